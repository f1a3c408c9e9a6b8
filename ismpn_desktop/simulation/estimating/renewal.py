"""Expected indicators without simulation, from the renewal equations.

A block with lives F, a reward c for each failure, and blocks inside it that earn r(t) per
hour from new, earns g = c·f + S·r during one life. Its renewals u = δ + f + f∗f + … make
that u∗g. The equations are solved on a grid, innermost blocks first, and the grid is refined
until the answer stands still.
"""

import threading
from dataclasses import dataclass

import numpy as np
from scipy import fft

from ismpn_desktop.model.errors import Cancelled, InputError
from ismpn_desktop.model.makeup import Floats
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.text import tr
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.reliability.curves import Curve, gauss_points, tabulate
from ismpn_desktop.reliability.laws import Law
from ismpn_desktop.reliability.series import in_series
from ismpn_desktop.simulation.planning.blocks import make_blocks
from ismpn_desktop.simulation.planning.plan import needs_events

_AGREEMENT = 1e-3
"""Between a grid and one twice as fine: well inside the 0.5% that is promised."""
_FEWEST_STEPS, _MOST_STEPS, _MOST_POINTS = 256, 2**19, 3e7
_MOST_BLOCKS = 20_000


@dataclass(frozen=True)
class Expectation:
    mtbf: float
    mttr: float
    cost_per_hour: float
    availability: float


@dataclass(frozen=True)
class _Family:
    """An outermost block and those inside it."""

    horizon: float
    laws: tuple[Law, ...]
    blocks: tuple[tuple[float, float, int, int], ...]
    """Replacement time, cost, the position of the block around it (or −1), copies."""


_solved: dict[_Family, Floats] = {}
"""Kept between calls, since an edit leaves most families as they were."""
_solving = threading.Lock()


def expect(scenario: Scenario, cancel: threading.Event | None = None) -> Expectation:
    """Within 0.5% of the simulation's limit; otherwise an `InputError` says why there is none."""
    analysis = Analysis(scenario)
    analysis.require_runnable()
    if needs_events(analysis) or analysis.makeup.maintained.any():
        raise InputError(tr("Maintenance, spares and on-line repair need a simulation."))
    blocks, horizon = make_blocks(analysis), scenario.settings.horizon
    records = blocks.records
    if len(records) > _MOST_BLOCKS:
        raise InputError(tr("There are too many replaced elements for it. Run the simulation."))
    laws = [
        blocks.member_laws[first]
        if first == last
        else in_series([(law, 1) for law in blocks.member_laws[first : last + 1]])
        for first, last in zip(records["first_member"], records["last_member"], strict=True)
    ]
    inputs = records[["time", "cost", "outer", "copies"]].tolist()
    families = [
        _Family(
            horizon,
            tuple(laws[top:end]),
            tuple((t, cost, max(outer - top, -1), n) for t, cost, outer, n in inputs[top:end]),
        )
        for top, end in enumerate(records["end"].tolist())
        if inputs[top][2] < 0
    ]
    total = _totals(families, cancel)
    failures, downtime, cost = total.tolist()
    if failures < 1e-9:
        raise InputError(tr("Practically no failure is expected within the horizon."))
    return Expectation(
        horizon / failures, downtime / failures, cost / horizon, horizon / (horizon + downtime)
    )


def _totals(families: list[_Family], cancel: threading.Event | None) -> Floats:
    with _solving:
        if len(_solved) > 2 * _MOST_BLOCKS:
            _solved.clear()
        new = [family for family in dict.fromkeys(families) if family not in _solved]
        curves = iter(tabulate([law for family in new for law in family.laws], cancel))
        budget = _MOST_POINTS
        for family in new:
            own = [next(curves) for _ in family.laws]
            _solved[family], points = _refined(family, own, budget, cancel)
            budget -= points
        return np.sum([_solved[family] for family in families], axis=0)


def _refined(
    family: _Family,
    curves: list[Curve],
    budget: float,
    cancel: threading.Event | None,
) -> tuple[Floats, int]:
    """Failures, downtime and cost of an outermost block, and the grid points spent on them."""
    blocks, horizon = family.blocks, family.horizon
    # Two coarse grids can agree on a wrong answer, so each life and its spread must span steps.
    quartiles = np.array([curve.time_at(np.array([0.29, 1.39])) for curve in curves])
    step = np.diff(quartiles).min() / 2
    if len(blocks) == 1 and horizon > _FEWEST_STEPS * step:
        # By Lorden's bounds, the renewals lie between horizon/mean − 1 and horizon/mean + ν².
        mean, variation = curves[0].moments()
        if 1 + variation**2 < 4 * _AGREEMENT * horizon / mean:
            time, cost, _, copies = blocks[0]
            renewals = horizon / mean + (variation**2 - 1) / 2
            return copies * renewals * np.array([1, time, cost]), 0
    steps, spent = max(_FEWEST_STEPS, 1 << int(np.ceil(np.log2(max(horizon / step, 1))))), 0
    coarse = None
    while steps <= _MOST_STEPS and (spent := spent + steps * len(blocks)) <= budget:
        fine = _solve(family, curves, steps, cancel)
        if coarse is not None and np.allclose(fine, coarse, _AGREEMENT, 1e-13):
            return fine, spent
        coarse, steps = fine, 2 * steps
    raise InputError(
        tr("It cannot reach 0.5% here: some lives are too short or too regular for the horizon.")
    )


def _solve(
    family: _Family,
    curves: list[Curve],
    steps: int,
    cancel: threading.Event | None,
) -> Floats:
    """Rewards are held as masses at the grid's points, each standing for the hours around it."""
    grid = np.linspace(0, family.horizon * (1 + 1 / steps), steps + 2)
    inside: dict[int, Floats] = {}
    for i, (time, cost, outer, copies) in reversed(list(enumerate(family.blocks))):
        if cancel and cancel.is_set():
            raise Cancelled
        mass = _masses(curves[i], grid)
        earned = np.outer([1, time, cost], mass)
        if i in inside:
            earned += inside.pop(i) * (1 - np.cumsum(mass) + mass / 2)
        earned = copies * _renewed(mass, earned)
        inside[outer] = inside.get(outer, 0) + earned
    return np.maximum(inside[-1].sum(axis=1) - inside[-1][:, -1] / 2, 0)


def _masses(curve: Curve, grid: Floats) -> Floats:
    """The law's probability shared between neighbouring points so that its mean is kept."""
    knots = np.exp(curve.knots[0])
    edges = np.union1d(grid[grid < 2 * knots[-1]], knots[knots < grid[-1]])
    t, widths = gauss_points(edges)
    cell = np.minimum((t / grid[1]).astype(np.intp), len(grid) - 2)
    covered = np.bincount(cell, widths, len(grid) - 1) / grid[1]
    mean_cdf = np.bincount(cell, widths * curve.cdf(t), len(grid) - 1) / grid[1]
    return np.diff(mean_cdf + np.where(grid[1:] > knots[-1], 1 - covered, 0), prepend=0)


def _renewed(mass: Floats, earned: Floats) -> Floats:
    """u∗g, as the transform of g over 1 − that of f. Damping keeps it from wrapping round."""
    size = len(mass)
    length = fft.next_fast_len(4 * size, real=True)
    damping = np.exp(-28 / length * np.arange(size))
    transform = fft.rfft(earned * damping, length) / (1 - fft.rfft(mass * damping, length))
    return fft.irfft(transform, length)[:, :size] / damping
