"""Builds the tables that the kernels draw lives from, and estimates how often they will draw.

Lives are drawn by inverse transform sampling. A draw is 52 random bits for a probability p < ½, and
one bit for the tail that p lies in. The distributions that are drawn from most often get a table of
cubics, one for each *cell*. There are eight cells to each octave of p, so that both tails are as
exact as the middle, down to p = 2⁻⁵⁴. The rest, and any distribution that cubics fit badly, are
read from the *knots* of their curves of cumulative hazard. Parts that differ only in mean life
share their tables.
"""

import hashlib
import threading
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from ismpn_desktop.analytic.distributions.curves import Curve, tabulate
from ismpn_desktop.analytic.distributions.families import Distribution, PartDistribution
from ismpn_desktop.analytic.distributions.series import in_series
from ismpn_desktop.core.arrays import Floats, Rows
from ismpn_desktop.simulation.kernels.arrays import CELL_BITS, CELLS_PER_TAIL, LifeTable, Records

_MAX_CUBIC_TABLES = 1024
"""The most distributions that get a table of cubics."""

_CACHE_SIZE = 400
"""The number of curves, and of tables, that are kept from one plan to the next."""

_FIT_POINTS = (1 - np.cos(np.pi * (np.arange(4) + 0.5) / 4)) / 2
"""The Chebyshev nodes between 0 and 1, at which a cell's cubic is fitted."""

_CHECK_POINTS = np.array([0.0, 0.5, 1.0])
"""The points at which the cubic's error is measured, which are where it is greatest."""

_MANY_PARTS = 50
"""The number of parts in series above which their failure rates are not simply added."""

_curve_cache: dict[Distribution, Curve] = {}
"""The curves of recent plans, with the most recently used last."""


@dataclass(frozen=True)
class Sampler:
    """The tables for drawing lives from a list of distributions."""

    life_tables: Records
    """A `LifeTable` for each distribution, which points into the next two arrays."""
    cubics: Floats
    """Four coefficients for each cell, from the constant term up, one cell after another."""
    knots: Floats
    """For each knot ln t, ln H and the slope, where H is the cumulative hazard at the time t."""
    mean_life: Floats
    """The mean of each distribution, in hours."""


def make_sampler(
    distributions: Sequence[Distribution],
    cancel: threading.Event | None,
    imperfectly_repaired: Sequence[int] = (),
    max_age: float = 0,
) -> Sampler:
    """Tabulate some distributions.

    Those whose positions are in `imperfectly_repaired` are tabulated up to `max_age` hours, however
    unlikely a new part would be to reach it.
    """
    scale = np.array(
        [law.mean_life if isinstance(law, PartDistribution) else 1.0 for law in distributions]
    )
    # A shape is a distribution apart from its scale. Each distinct one is tabulated once.
    shapes: dict[Distribution, int] = {}
    shape_of = np.array(
        [shapes.setdefault(_unscaled(law), len(shapes)) for law in distributions], np.intp
    )
    curves = _cached_curves(list(shapes), cancel)
    means = [
        1.0 if isinstance(law, PartDistribution) else _mean(curves[i]) for law, i in shapes.items()
    ]
    mean_life = scale * np.array(means)[shape_of]

    # A shape that gets no cubics keeps −1, and is drawn from its knots.
    first_cell = np.full(len(curves), -1)
    tables = [np.zeros((0, 4))]
    busiest_first = np.argsort(-np.bincount(shape_of, 1 / mean_life), kind="stable")
    for i in busiest_first[:_MAX_CUBIC_TABLES]:
        if (table := _fit_cubics(curves[i])) is not None:
            first_cell[i] = (len(tables) - 1) * len(table)
            tables.append(table)
    needed_age, repaired = np.zeros(len(curves)), list(imperfectly_repaired)
    np.maximum.at(needed_age, shape_of[repaired], max_age / scale[repaired])
    curves = list(map(_extended, shapes, curves, needed_age.tolist()))
    first_knot = np.cumsum([0, *(curve.knots.shape[1] for curve in curves)])
    life_tables = LifeTable.array(len(distributions))
    life_tables["scale"], life_tables["first_cell"] = scale, first_cell[shape_of]
    life_tables["first_knot"] = first_knot[shape_of]
    life_tables["last_knot"] = first_knot[shape_of + 1] - 1
    knots = np.hstack([curve.knots for curve in curves]).T.ravel()
    return Sampler(life_tables, np.vstack(tables).ravel(), knots, mean_life)


def stream_keys(ids: Iterable[str]) -> NDArray[np.uint64]:
    """Return for each id the key from which its random stream is started.

    An element's random numbers follow its id, so that variants share them where they can.
    """
    digests = (hashlib.blake2b(i.encode(errors="replace"), digest_size=8).digest() for i in ids)
    return np.frombuffer(b"".join(digests), "<u8").astype(np.uint64)


def replacement_rates(
    owner: Rows,
    distributions: Sequence[Distribution],
    counts: Floats,
    mean_life: Floats,
    owner_count: int,
    cancel: threading.Event | None,
) -> Floats:
    """Estimate how often per hour each owner is replaced, for predicting the work of a run.

    An *owner* is replaced at the first failure among its parts. For each distribution, `owner` says
    which that is, `counts` how many such parts it has, and `mean_life` their mean.

    Rates add up only for exponential lives. For many parts with other lives the sum can be wrong by
    a factor of thousands, either way, so the mean of the first failure is then computed.
    """
    rates = np.bincount(owner, counts / mean_life, owner_count).astype(float)
    has_many = np.bincount(owner, counts, owner_count) > _MANY_PARTS
    parts_by_owner: dict[int, list[tuple[Distribution, float]]] = {}
    for i in np.flatnonzero(has_many[owner]).tolist():
        parts_by_owner.setdefault(owner[i], []).append((distributions[i], counts[i]))
    curves = tabulate([in_series(parts) for parts in parts_by_owner.values()], cancel)
    rates[list(parts_by_owner)] = [1 / curve.moments()[0] for curve in curves]
    return rates


def _unscaled(law: Distribution) -> Distribution:
    """Return a part's distribution with a mean life of 1, or any other distribution as it is."""
    return (
        PartDistribution(law.family, 1.0, law.spread) if isinstance(law, PartDistribution) else law
    )


def _cached_curves(
    distributions: list[Distribution], cancel: threading.Event | None
) -> list[Curve]:
    """Return the curve of each distribution.

    Those of a modest object are cached, because an optimiser plans hundreds of similar ones.
    """
    if len(distributions) > _CACHE_SIZE // 2:
        return tabulate(distributions, cancel)
    # The curves are taken out and put back, which makes them the most recently used.
    cached = {law: _curve_cache.pop(law, None) for law in distributions}
    missing = [law for law, curve in cached.items() if curve is None]
    new_curves = iter(tabulate(missing, cancel))
    curves = [curve or next(new_curves) for curve in cached.values()]
    _curve_cache.update(zip(distributions, curves, strict=True))
    for law in list(_curve_cache)[:-_CACHE_SIZE]:
        _curve_cache.pop(law, None)
    return curves


@lru_cache(maxsize=_CACHE_SIZE)
def _mean(curve: Curve) -> float:
    return curve.moments()[0]


def _extended(law: Distribution, curve: Curve, age: float) -> Curve:
    """Return a distribution's curve with more knots, if it needs them to reach an age."""
    last_log_time = curve.knots[0, -1]
    if age <= np.exp(last_log_time):
        return curve
    # Steps grow from those of a narrow distribution's curve to 5% of the age.
    steps = np.minimum(1e-4 * 1.1 ** np.minimum(np.arange(1500), 70), 0.05)
    log_times = last_log_time + np.cumsum(steps)
    log_times = log_times[: np.searchsorted(log_times, np.log(age)) + 1]
    times = np.exp(log_times)
    with np.errstate(all="ignore"):
        cumulative, hazard = law.hazards(times)
        new_knots = np.array([log_times, np.log(cumulative), times * hazard / cumulative])
    return Curve(np.hstack([curve.knots, new_knots[:, np.isfinite(new_knots).all(axis=0)]]))


@lru_cache(maxsize=_CACHE_SIZE)
def _fit_cubics(curve: Curve) -> Floats | None:
    """Return four coefficients for each cell, or None if some cell's cubic is not exact enough."""
    times = curve.time_at(_CELL_HAZARDS)
    cubics = times[:, :4] @ np.linalg.inv(np.vander(_FIT_POINTS, increasing=True)).T
    error = abs(cubics @ np.vander(_CHECK_POINTS, 4, increasing=True).T / times[:, 4:] - 1)
    # The relative error allowed is looser for lives so short that they are almost never drawn.
    return cubics if (error < np.where(_CELL_HAZARDS[:, 4:] > 1e-7, 1e-5, 1e-3)).all() else None


def _cell_hazards() -> Floats:
    """Return the cumulative hazards at each cell's four fitting points and three checking points.

    The cells of the tail of short lives come first.
    """
    octave, cell = np.divmod(np.arange(CELLS_PER_TAIL)[:, None], 1 << CELL_BITS)
    points = np.append(_FIT_POINTS, _CHECK_POINTS)
    p = 2.0 ** (octave - 54) * (1 + (cell + points) / (1 << CELL_BITS))
    return np.vstack([-np.log1p(-p), -np.log(p)])


_CELL_HAZARDS = _cell_hazards()
