"""How often things will fail, for foreseeing the work of a run."""

import threading
from collections.abc import Sequence

import numpy as np

from ismpn_desktop.model.makeup import Floats
from ismpn_desktop.model.outline import Rows
from ismpn_desktop.reliability.curves import tabulate
from ismpn_desktop.reliability.laws import Law
from ismpn_desktop.reliability.series import in_series

_CROWD = 50


def failure_rates(
    owner: Rows,
    laws: Sequence[Law],
    counts: Floats,
    mean_life: Floats,
    owners: int,
    cancel: threading.Event | None,
) -> Floats:
    """About how often an hour each owner is replaced, which is at the first failure among its laws.

    Rates add up only for exponential lives. For a crowd of others, their sum can be thousands
    of times off, either way, so the mean of the first failure is worked out.
    """
    rates = np.bincount(owner, counts / mean_life, owners).astype(float)
    crowded = np.bincount(owner, counts, owners) > _CROWD
    crowds: dict[int, list[tuple[Law, float]]] = {}
    for i in np.flatnonzero(crowded[owner]).tolist():
        crowds.setdefault(owner[i], []).append((laws[i], counts[i]))
    curves = tabulate([in_series(members) for members in crowds.values()], cancel)
    rates[list(crowds)] = [1 / curve.moments()[0] for curve in curves]
    return rates
