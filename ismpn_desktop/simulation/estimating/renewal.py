"""Expected indicators without simulation, from the renewal equations.

This applies to an object in series with no maintenance and no limit on spares. A block is an
element that is replaced as a whole, which also renews the blocks inside it. Each failure earns a
reward c, which has three parts: one failure, its downtime and its cost.

Let a block's life have density f and survival function S, and let the blocks inside it earn r(t)
per hour from new. During one life it then earns at the rate g = c·f + S·r. Its renewals have the
density u = δ + f + f∗f + …, so over all its lives it earns at the rate u∗g, where ∗ is convolution.
The equations are solved on a grid by fast Fourier transform, innermost blocks first, and the grid
is refined until the answer stops changing.
"""

import threading
from dataclasses import dataclass

import numpy as np
from scipy import fft

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.analytic.distributions.curves import Curve, gauss_points, tabulate
from ismpn_desktop.analytic.distributions.families import Distribution
from ismpn_desktop.analytic.distributions.series import in_series
from ismpn_desktop.analytic.engines import RENEWAL_EQUATIONS
from ismpn_desktop.core.arrays import Floats
from ismpn_desktop.core.diagnostics import engine_limits
from ismpn_desktop.core.errors import Cancelled, InputError
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.simulation.planning.blocks import make_blocks

_TOLERANCE = 1e-3
"""The relative difference allowed between a grid and one twice as fine, which is well inside the
0.5% that is promised.
"""
_MIN_STEPS, _MAX_STEPS, _MAX_POINTS = 256, 2**19, 3e7
"""The least and most steps of one grid, and the most points on all the grids of one call."""
_MAX_BLOCKS = 20_000


@dataclass(frozen=True)
class Expectation:
    """The indicators that a simulation would converge to. Times are in hours."""

    mtbf: float
    mttr: float
    cost_per_hour: float
    availability: float


@dataclass(frozen=True)
class _BlockGroup:
    """An outermost block and the blocks inside it, which are independent of all others."""

    horizon: float
    distributions: tuple[Distribution, ...]
    blocks: tuple[tuple[float, float, int, int], ...]
    """For each block: its replacement time, its cost, the index of the block around it (or −1), and
    its number of copies.
    """


_cache: dict[_BlockGroup, Floats] = {}
"""The totals of groups already solved, since an edit leaves most of them as they were."""
_lock = threading.Lock()


def expected_indicators(scenario: Scenario, cancel: threading.Event | None = None) -> Expectation:
    """Return the indicators to within 0.5% of what a simulation would converge to.

    Raise `InputError`, with the reason, if they cannot be computed.
    """
    analysis = Analysis(scenario)
    analysis.require_runnable()
    RENEWAL_EQUATIONS.require(analysis.features)
    blocks, horizon = make_blocks(analysis), scenario.settings.horizon
    records = blocks.records
    if len(records) > _MAX_BLOCKS:
        raise InputError(engine_limits.TOO_MANY_REPLACED_UNITS())
    distributions = [
        blocks.member_distributions[first]
        if first == last
        else in_series(
            [(distribution, 1) for distribution in blocks.member_distributions[first : last + 1]]
        )
        for first, last in zip(records["first_member"], records["last_member"], strict=True)
    ]
    inputs = records[["time", "cost", "outer", "copies"]].tolist()
    groups = [
        _BlockGroup(
            horizon,
            tuple(distributions[top:end]),
            tuple((t, cost, max(outer - top, -1), n) for t, cost, outer, n in inputs[top:end]),
        )
        for top, end in enumerate(records["end"].tolist())
        # Only a block with no `outer` block begins a group.
        if inputs[top][2] < 0
    ]
    total = _totals(groups, cancel)
    failures, downtime, cost = total.tolist()
    if failures < 1e-9:
        raise InputError(engine_limits.NO_FAILURE_EXPECTED())
    return Expectation(
        horizon / failures, downtime / failures, cost / horizon, horizon / (horizon + downtime)
    )


def _totals(groups: list[_BlockGroup], cancel: threading.Event | None) -> Floats:
    """Return the expected failures, downtime and cost of all the groups within the horizon."""
    with _lock:
        if len(_cache) > 2 * _MAX_BLOCKS:
            _cache.clear()
        new = [group for group in dict.fromkeys(groups) if group not in _cache]
        curves = iter(
            tabulate(
                [distribution for group in new for distribution in group.distributions], cancel
            )
        )
        budget = _MAX_POINTS
        for group in new:
            group_curves = [next(curves) for _ in group.distributions]
            _cache[group], points = _solve_to_tolerance(group, group_curves, budget, cancel)
            budget -= points
        return np.sum([_cache[group] for group in groups], axis=0)


def _solve_to_tolerance(
    group: _BlockGroup,
    curves: list[Curve],
    budget: float,
    cancel: threading.Event | None,
) -> tuple[Floats, int]:
    """Return a group's expected failures, downtime and cost, and the grid points spent on them.

    Raise `InputError` if that would take more points than `budget`, or too fine a grid.
    """
    blocks, horizon = group.blocks, group.horizon
    # Two coarse grids can agree on a wrong answer, so each life and its spread must span steps.
    # The quartiles of a life lie at the cumulative hazards −ln 0.75 and −ln 0.25.
    quartiles = np.array([curve.time_at(np.array([0.29, 1.39])) for curve in curves])
    step = np.diff(quartiles).min() / 2
    if len(blocks) == 1 and horizon > _MIN_STEPS * step:
        # By Lorden's bounds, the renewals lie between horizon/mean − 1 and horizon/mean + ν².
        mean, variation = curves[0].moments()
        # If those bounds are close enough, the renewal function's asymptote will do.
        if 1 + variation**2 < 4 * _TOLERANCE * horizon / mean:
            time, cost, _, copies = blocks[0]
            renewals = horizon / mean + (variation**2 - 1) / 2
            return copies * renewals * np.array([1, time, cost]), 0
    steps, spent = max(_MIN_STEPS, 1 << int(np.ceil(np.log2(max(horizon / step, 1))))), 0
    coarse = None
    while steps <= _MAX_STEPS and (spent := spent + steps * len(blocks)) <= budget:
        fine = _solve_on_grid(group, curves, steps, cancel)
        if coarse is not None and np.allclose(fine, coarse, _TOLERANCE, 1e-13):
            return fine, spent
        coarse, steps = fine, 2 * steps
    raise InputError(engine_limits.RENEWAL_GRID_TOO_FINE())


def _solve_on_grid(
    group: _BlockGroup,
    curves: list[Curve],
    steps: int,
    cancel: threading.Event | None,
) -> Floats:
    """Return a group's expected failures, downtime and cost, on a grid of this many steps.

    Rewards are held as masses at the grid's points, each of which stands for the hours around it.
    """
    grid = np.linspace(0, group.horizon * (1 + 1 / steps), steps + 2)
    # By a block's index, the rewards of the blocks directly inside it. Key −1 has the outermost's.
    inside: dict[int, Floats] = {}
    for i, (time, cost, outer, copies) in reversed(list(enumerate(group.blocks))):
        if cancel and cancel.is_set():
            raise Cancelled
        mass = _masses(curves[i], grid)
        earned = np.outer([1, time, cost], mass)
        if i in inside:
            # Inner blocks earn only while this one survives, which is the second factor.
            earned += inside.pop(i) * (1 - np.cumsum(mass) + mass / 2)
        earned = copies * _with_renewals(mass, earned)
        inside[outer] = inside.get(outer, 0) + earned
    # The last point lies on the horizon, so only half of its mass is within it.
    return np.maximum(inside[-1].sum(axis=1) - inside[-1][:, -1] / 2, 0)


def _masses(curve: Curve, grid: Floats) -> Floats:
    """Return a life's probability, shared between grid points so as to keep its mean."""
    # The curve is a spline, and the first row of its knots holds ln t.
    knots = np.exp(curve.knots[0])
    edges = np.union1d(grid[grid < 2 * knots[-1]], knots[knots < grid[-1]])
    # The nodes and weights of Gauss–Legendre quadrature between the edges.
    t, widths = gauss_points(edges)
    cell = np.minimum((t / grid[1]).astype(np.intp), len(grid) - 2)
    # Quadrature stops soon after the last knot. In the rest of a cell the CDF is taken as 1.
    covered = np.bincount(cell, widths, len(grid) - 1) / grid[1]
    mean_cdf = np.bincount(cell, widths * curve.cdf(t), len(grid) - 1) / grid[1]
    return np.diff(mean_cdf + np.where(grid[1:] > knots[-1], 1 - covered, 0), prepend=0)


def _with_renewals(mass: Floats, earned: Floats) -> Floats:
    """Return u∗g, the rewards of all successive lives, from the rewards g of one.

    Its transform is that of g divided by 1 minus that of f. Exponential damping keeps the circular
    convolution from wrapping round.
    """
    size = len(mass)
    length = fft.next_fast_len(4 * size, real=True)
    # What wraps round is thus reduced by e⁻²⁸, which is about 1e-12.
    damping = np.exp(-28 / length * np.arange(size))
    transform = fft.rfft(earned * damping, length) / (1 - fft.rfft(mass * damping, length))
    return fft.irfft(transform, length)[:, :size] / damping
