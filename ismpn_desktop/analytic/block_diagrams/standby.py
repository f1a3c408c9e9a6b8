"""The exact life of a standby assembly whose branches are independent, without repair.

The assembly has one or more running positions. When the branch in a position fails, the next spare
takes over. With one position, each spare extends the life so far by one convolution-like integral.
With several positions and identical spares, each position uses up spares independently, and the
assembly fails when together they need more than there are. Unlike spares for several positions
would need an integral of many dimensions, so they are not solved here.

A *row* is an element's position in the structure. *State probabilities* have three rows: the
probability of being down, that of being up, and the rate of going down.
"""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ismpn_desktop.analytic.block_diagrams.connections import Parallel
from ismpn_desktop.analytic.block_diagrams.groups import ColdGroup
from ismpn_desktop.analytic.distributions.curves import Curve, curve_of, gauss_points, tabulate
from ismpn_desktop.analytic.distributions.families import Distribution, Hazards
from ismpn_desktop.analytic.distributions.series import in_series
from ismpn_desktop.analytic.probabilities import FailureCount, from_hazards, sum_counts, to_hazards
from ismpn_desktop.core.arrays import Floats, Mask
from ismpn_desktop.model.structure_arrays import StructureArrays

MAX_SPARES = 100
"""The most spares that are solved for, except in a plain hot or cold group."""
_EDGE_SHARES = 0.5 ** np.array([*range(1, 8), *range(8, 38, 2)])
"""Shares of the time, from 1/2 down to 2⁻³⁶, at which quadrature intervals are cut."""
_LIFE_INPUTS = (
    "law", "variation", "shape", "probability", "redundancy", "connection", "needed",
    "switch_failure", "dormancy",
)  # fmt: skip
"""The columns that, with the mean life and the counts, decide whether two branches are alike."""


@dataclass(frozen=True)
class Spare:
    """A branch that waits to take over."""

    distribution: Distribution
    dormancy: float
    """How fast it ages while it waits, from 0 (cold) to 1 (hot)."""
    start_failure: float
    """The probability that it fails to start."""
    support: Distribution | None = None
    """The life of elements that only this spare needs, but which age from time 0 instead of waiting
    with it.
    """


def standby_distribution(
    running: Sequence[Distribution], spares: Sequence[Spare]
) -> Distribution | None:
    """Return the life of a standby in its simplest exact form, or `None` if it has none."""
    distinct_spares, positions = set(spares), tuple(Counter(running).items())
    if not spares:
        return in_series(positions)
    if all(
        spare.dormancy == 1 and not (spare.start_failure or spare.support)
        for spare in distinct_spares
    ):
        hot = Counter([*running, *(spare.distribution for spare in spares)])
        return Parallel(tuple(hot.items()), len(running))
    if len(running) == 1 and distinct_spares == {Spare(running[0], 0, 0)}:
        return ColdGroup(running[0], len(spares) + 1)
    if len(spares) > MAX_SPARES or (len(running) > 1 and len(distinct_spares) > 1):
        return None
    return Standby(positions, tuple(spares))


def unsolvable_standbys(arrays: StructureArrays) -> Mask:
    """Return the mask of the standby assemblies that may have no exact life.

    It judges from the inputs alone which cases `standby_distribution` would refuse.
    """
    unsolvable = np.zeros(len(arrays.structure), bool)
    standby = arrays.has_connection("standby")
    if not standby.any():
        return unsolvable
    dormancy, switch_failure = (
        arrays.values_or("dormancy", 0),
        arrays.values_or("switch_failure", 0),
    )
    columns = [arrays.structure.column(name) for name in _LIFE_INPUTS]
    life_inputs = np.column_stack(
        [
            *columns,
            arrays.mean_life,
            arrays.units,
            arrays.units_required,
            arrays.is_active,
            arrays.is_noncritical,
        ]
    )
    network = arrays.tree.accumulate_up(np.logical_or, arrays.has_connection("network"))

    def signature(row: int) -> object:
        """Return a key that is equal for identical branches. No network equals another."""
        inside = slice(row + 1, arrays.tree.subtree_end[row])
        shape = (arrays.tree.depth[inside].tobytes(), arrays.quantity[inside].tobytes())
        return row if network[row] else (life_inputs[row : inside.stop].tobytes(), shape)

    spares = arrays.branch_count - arrays.branches_needed
    # The rest are always solvable: one spare, or one position with up to `MAX_SPARES`.
    for row in np.flatnonzero(
        standby & (spares > np.where(arrays.branches_needed > 1, 1, MAX_SPARES))
    ):
        rows = arrays.tree.children(int(row))
        rows = rows[arrays.is_branch[rows]]
        waiting = rows[np.cumsum(arrays.quantity[rows]) > arrays.branches_needed[row]]
        # Hot spares that always start make a parallel assembly.
        if not switch_failure[row] and (dormancy[waiting] == 1).all():
            continue
        if spares[row] <= MAX_SPARES:
            unsolvable[row] = len(set(map(signature, waiting))) > 1
        else:
            simple_cold = (
                arrays.branches_needed[row] == 1
                and not switch_failure[row]
                and not dormancy[waiting].any()
            )
            unsolvable[row] = not simple_cold or len(set(map(signature, rows))) > 1
    return unsolvable


@dataclass(frozen=True)
class Standby(Distribution):
    """The life of a standby with warm or unlike spares, or spares that may fail to start."""

    running: tuple[tuple[Distribution, int], ...]
    """The distributions of the branches that run from the start, each with its count."""
    spares: tuple[Spare, ...]
    """The spares in the order of their use. They are all alike if several branches run."""

    @property
    def typical_life(self) -> float:
        """The first running branch's typical life, as a start for searches."""
        return self.running[0][0].typical_life

    def hazards(self, t: Floats) -> Hazards:
        """Return the cumulative hazard and hazard rate of the time until the spares run out."""
        # With one position, the life is that of the position with all the spares.
        if len(self.running) == self.running[0][1] == 1:
            return _position_lives(self.running[0][0], self.spares)[-1].hazards(t)
        counts = (
            self._branches_used(distribution, t).times(count)
            for distribution, count in self.running
        )
        return to_hazards(sum_counts(counts).at_limit())

    def _branches_used(self, first: Distribution, t: Floats) -> FailureCount:
        """Return the distribution of the number of branches that have failed in one position."""
        distributions = (first, *_position_lives(first, self.spares))
        down, up, rate = np.stack(
            [from_hazards(distribution.hazards(t)) for distribution in distributions], 1
        )
        # Exactly j have failed if j lives are over and j + 1 are not. Subtract the smaller pair.
        between = np.where(down[:-1] < up[1:], down[:-1] - down[1:], up[1:] - up[:-1])
        return FailureCount(
            np.vstack([up[:1], np.maximum(between, 0)]), down[-1], rate, len(distributions)
        )


@lru_cache(maxsize=4096)
def _position_lives(first: Distribution, spares: tuple[Spare, ...]) -> tuple[Curve, ...]:
    """Return the life of one position with the first spare, with the first two, and so on."""
    curves = [curve_of(first)]
    for spare in spares:
        step = _TakeOver(
            curves[-1],
            curve_of(spare.distribution),
            spare.dormancy,
            spare.start_failure,
            spare.support,
        )
        curves += tabulate([step])
    return tuple(curves[1:])


@dataclass(frozen=True)
class _TakeOver(Distribution):
    """The life `before`, extended by one spare that takes over when it ends.

    A spare that starts at time s has, by time t, the age t − (1 − dormancy)·s. Its probabilities at
    that age are integrated over the density of s.
    """

    before: Curve
    spare: Curve
    dormancy: float
    start_failure: float
    support: Distribution | None

    @property
    def typical_life(self) -> float:
        """The typical life without the spare, as a start for searches."""
        return self.before.typical_life

    def hazards(self, t: Floats) -> Hazards:
        """Return the hazards, allowing for a failed start and for the spare's support."""
        with np.errstate(all="ignore"):
            without_spare = from_hazards(self.before.hazards(t))
            early_starts = self._integrate_starts(t, late=False)
            with_spare = early_starts + self._integrate_starts(t, late=True)
            # The integrals omit a sliver at each end, where a density may be infinite.
            sliver, age_saved = t * _EDGE_SHARES[-1], 1 - self.dormancy
            with_spare += self.before.cdf(sliver) * from_hazards(self.spare.hazards(t))
            failed_waiting = self.spare.cdf(self.dormancy * t)
            fails_at_once = self.spare.cdf(sliver) if age_saved == 1 else failed_waiting
            up_on_spare = with_spare[1].copy()
            # Add the case of no take-over yet: up, and going down if the spare would fail at once.
            with_spare[1:] += without_spare[1], without_spare[2] * fails_at_once
            # If the support has failed, it is as if there were no spare.
            if self.support:
                down, up, rate = from_hazards(self.support.hazards(t))
                with_spare = down * without_spare + up * with_spare
                with_spare[2] += rate * up_on_spare
            return to_hazards(
                self.start_failure * without_spare + (1 - self.start_failure) * with_spare
            )

    def _integrate_starts(self, t: Floats, late: bool) -> Floats:
        """Return the spare's state probabilities, integrated over starts before t/2, or over those
        after it if `late`.

        The variable of integration is the distance from 0 or from t, whichever is nearer, so that
        no small age is computed as a difference.
        """
        t, age_saved = t[:, None], 1 - self.dormancy
        # Row 0 of a curve's knots is ln t. The quadrature is cut at the knots of both curves.
        starts, ages = np.exp(self.before.knots[0]), np.exp(self.spare.knots[0])
        spare_edges = np.nan_to_num((ages - self.dormancy * t if late else t - ages) / age_saved)
        edges = np.hstack([t - starts if late else starts + 0 * t, spare_edges, t * _EDGE_SHARES])
        x, widths = gauss_points(np.log(np.sort(np.clip(edges, t * _EDGE_SHARES[-1], t / 2))))
        point, node = np.nonzero(widths)
        gap, now = np.exp(x[point, node]), t[point, 0]
        mass = widths[point, node] * gap * self.before.density(now - gap if late else gap)
        age = self.dormancy * now + age_saved * gap if late else now - age_saved * gap
        terms = from_hazards(self.spare.hazards(age))
        return np.array([np.bincount(point, mass * term, len(t)) for term in terms])
