"""What follows from a model about its long run, once the effect of starting new has died away.

By the elementary renewal theorem, an element with the mean life μ fails H/μ times in H hours of the
long run. A new one fails less often than that if it wears, and more often if it is prone to early
failure.

A *row* is an element's position in the structure. A *replaced unit* is an element that is replaced
as a whole when something in it fails.
"""

import threading
from dataclasses import dataclass

import numpy as np

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.analytic.distributions.curves import tabulate
from ismpn_desktop.analytic.engines import SERIES_LONG_RUN
from ismpn_desktop.analytic.steady_state import SteadyStateModel
from ismpn_desktop.core.arrays import Floats, Rows
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.model.features import Feature

_MAX_UNITS = 500
"""The most replaced units whose lives are integrated for an exact figure, to keep it quick."""


@dataclass(frozen=True)
class LongRun:
    """The exact indicators of the long run."""

    mtbf: float
    unavailability: float | None
    """`None` if it depends on waiting for spares."""


@dataclass(frozen=True)
class Renewals:
    """The lives of some rows, and how often one copy of each fails within a horizon."""

    mean_life: Floats
    variation: Floats
    from_new: Floats
    """An approximation of the expected failures, starting new."""
    in_long_run: Floats
    """The expected failures in as many hours of the long run."""


def exact_long_run(analysis: Analysis, cancel: threading.Event | None = None) -> LongRun | None:
    """Return the long run's indicators by the exact method, or `None` if there are none at hand.

    They are known for an object in series and for one whose units are independent, unless it is
    very large.
    """
    arrays, replaced = analysis.arrays, analysis.roles.replaced
    distributions, rows = analysis.exact_distributions, np.flatnonzero(replaced)
    try:
        if (
            SERIES_LONG_RUN.supports(analysis.features)
            and not (replaced & arrays.tree.any_descendant(replaced)).any()
            and distributions.complete[rows].all()
            and (~distributions.closed_form[rows]).sum() <= _MAX_UNITS
        ):
            return _series_long_run(analysis, rows, cancel)
        if len(rows) > _MAX_UNITS:
            return None
        exact = Analysis(analysis.scenario.overridden(method="exact"))
        state = SteadyStateModel(exact, cancel).solve()
    except InputError:
        return None
    if not state.frequency:
        return None
    return LongRun(state.availability / state.frequency, state.unavailability)


def count_renewals(
    analysis: Analysis, rows: Rows, hours: float, cancel: threading.Event | None = None
) -> Renewals:
    """Return how often the rows would fail in so many hours, if only their failures renewed them.

    Each row must have a life of its own. For a redundant group that is simulated unit by unit, the
    figures are those of one unit.
    """
    distributions, by_unit = analysis.exact_distributions, analysis.roles.simulated_by_unit
    lives = [
        distributions.of_unit(row) if by_unit[row] else distributions.of_row(row) for row in rows
    ]
    mean_life, variation = np.array([curve.moments() for curve in tabulate(lives, cancel)]).T
    failed = np.array([float(life.cdf(hours)) for life in lives])
    # The renewal function tends to this asymptote, and always lies between F and F/(1 − F).
    asymptote = hours / mean_life + (variation**2 - 1) / 2
    with np.errstate(divide="ignore"):
        from_new = np.clip(asymptote, failed, failed / (1 - failed))
    return Renewals(mean_life, variation, from_new, hours / mean_life)


def _series_long_run(analysis: Analysis, rows: Rows, cancel: threading.Event | None) -> LongRun:
    """Return the long run of replaced units in series, none of which ages during a stop."""
    arrays = analysis.arrays
    moments = analysis.exact_distributions.moments(rows.tolist(), cancel)
    rates = arrays.copies[rows] / np.array([mean for mean, _ in moments])
    repair_hours = (arrays.values_or("replace_time", 0) + arrays.values_or("delay", 0))[rows]
    downtime = float((rates * repair_hours).sum())  # For each operating hour.
    waits = analysis.features.uses(Feature.LIMITED_SPARES)
    return LongRun(1 / float(rates.sum()), None if waits else downtime / (1 + downtime))
