"""Laws as the tables that the kernels draw lives from.

A draw is 52 random bits for a probability p < ½, and one for the tail that p lies in. The
busiest laws get a table of cubics, eight to each octave of p, so that both tails are as
exact as the middle, down to p = 2⁻⁵⁴. The rest, and any law that cubics fit badly, are read
from their curves. Parts that differ only in mean life share a table.
"""

import hashlib
import threading
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ismpn_desktop.model.makeup import Floats
from ismpn_desktop.reliability.curves import Curve, tabulate
from ismpn_desktop.reliability.laws import Law, PartLaw
from ismpn_desktop.simulation.kernels.arrays import CELL_BITS, CELLS_A_TAIL, LIFE

_MOST_TABLES, _REMEMBERED = 1024, 400
_remembered: dict[Law, Curve] = {}
_FITTED = (1 - np.cos(np.pi * (np.arange(4) + 0.5) / 4)) / 2
_CHECKED = np.array([0.0, 0.5, 1.0])


@dataclass(frozen=True)
class Sampler:
    lives: NDArray[Any]
    """A `LIFE` for each law."""
    cubics: Floats
    """Four coefficients for each cell, one cell after another."""
    knots: Floats
    """Those of the laws' curves: ln t, ln H and the slope, one knot after another."""
    mean_life: Floats


def make_sampler(
    laws: Sequence[Law],
    cancel: threading.Event | None,
    mended: Sequence[int] = (),
    oldest: float = 0,
) -> Sampler:
    """The laws numbered in `mended` are tabulated up to the age `oldest`, however unlikely."""
    scale = np.array([law.mean_life if isinstance(law, PartLaw) else 1.0 for law in laws])
    numbers: dict[Law, int] = {}
    number = np.array([numbers.setdefault(_unscaled(law), len(numbers)) for law in laws], np.intp)
    curves = _curves(list(numbers), cancel)
    means = [1.0 if isinstance(law, PartLaw) else _mean(curves[i]) for law, i in numbers.items()]
    mean_life = scale * np.array(means)[number]

    cells = np.full(len(curves), -1)
    tables = [np.zeros((0, 4))]
    for i in np.argsort(-np.bincount(number, 1 / mean_life), kind="stable")[:_MOST_TABLES]:
        if (table := _cubics(curves[i])) is not None:
            cells[i] = (len(tables) - 1) * len(table)
            tables.append(table)
    reach = np.zeros(len(curves))
    np.maximum.at(reach, number[list(mended)], oldest / scale[list(mended)])
    curves = list(map(_extended, numbers, curves, reach.tolist()))
    edges = np.cumsum([0, *(curve.knots.shape[1] for curve in curves)])
    lives = np.zeros(len(laws), LIFE)
    lives["scale"], lives["cells"] = scale, cells[number]
    lives["first_knot"], lives["last_knot"] = edges[number], edges[number + 1] - 1
    knots = np.hstack([curve.knots for curve in curves]).T.ravel()
    return Sampler(lives, np.vstack(tables).ravel(), knots, mean_life)


def stream_keys(ids: Iterable[str]) -> NDArray[np.uint64]:
    """An element's random numbers follow its id, so variants share them where they can."""
    digests = (hashlib.blake2b(i.encode(errors="replace"), digest_size=8).digest() for i in ids)
    return np.frombuffer(b"".join(digests), "<u8").astype(np.uint64)


def _unscaled(law: Law) -> Law:
    return PartLaw(law.family, 1.0, law.spread) if isinstance(law, PartLaw) else law


def _curves(laws: list[Law], cancel: threading.Event | None) -> list[Curve]:
    """Those of a modest object are remembered: an optimiser plans hundreds of like ones."""
    if len(laws) > _REMEMBERED // 2:
        return tabulate(laws, cancel)
    known = {law: _remembered.pop(law, None) for law in laws}
    new = [law for law, curve in known.items() if curve is None]
    curves = iter(tabulate(new, cancel))
    found = [curve or next(curves) for curve in known.values()]
    _remembered.update(zip(laws, found, strict=True))
    for law in list(_remembered)[:-_REMEMBERED]:
        _remembered.pop(law, None)
    return found


@lru_cache(maxsize=_REMEMBERED)
def _mean(curve: Curve) -> float:
    return curve.moments()[0]


def _extended(law: Law, curve: Curve, age: float) -> Curve:
    last = curve.knots[0, -1]
    if age <= np.exp(last):
        return curve
    # Steps grow from those of a narrow law's curve to 5% of the age.
    x = last + np.cumsum(np.minimum(1e-4 * 1.1 ** np.minimum(np.arange(1500), 70), 0.05))
    t = np.exp(x := x[: np.searchsorted(x, np.log(age)) + 1])
    with np.errstate(all="ignore"):
        cumulative, hazard = law.hazards(t)
        more = np.array([x, np.log(cumulative), t * hazard / cumulative])
    return Curve(np.hstack([curve.knots, more[:, np.isfinite(more).all(axis=0)]]))


@lru_cache(maxsize=_REMEMBERED)
def _cubics(curve: Curve) -> Floats | None:
    times = curve.time_at(_CELL_HAZARDS)
    cubics = times[:, :4] @ np.linalg.inv(np.vander(_FITTED, increasing=True)).T
    error = abs(cubics @ np.vander(_CHECKED, 4, increasing=True).T / times[:, 4:] - 1)
    return cubics if (error < np.where(_CELL_HAZARDS[:, 4:] > 1e-7, 1e-5, 1e-3)).all() else None


def _cell_hazards() -> Floats:
    octave, step = np.divmod(np.arange(CELLS_A_TAIL)[:, None], 1 << CELL_BITS)
    p = 2.0 ** (octave - 54) * (1 + (step + np.append(_FITTED, _CHECKED)) / (1 << CELL_BITS))
    return np.vstack([-np.log1p(-p), -np.log(p)])


_CELL_HAZARDS = _cell_hazards()
