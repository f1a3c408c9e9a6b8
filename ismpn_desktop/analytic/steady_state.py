"""The steady-state availability and failure frequency of an object with independent repairs.

Each replaced unit is an alternating renewal process, down for the share τ/(μ + τ) of the time. The
object's fault tree combines these probabilities exactly. A unit with hidden failures has a
probability that varies between its proof tests, so the result is averaged over the tests' common
period.

A *replaced unit* is an element that is replaced as a whole when something in it fails. Above, μ is
its mean life and τ its repair time with any delay. A *row* is an element's position in the
structure, in depth-first order.
"""

import math
import threading
from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.analytic.bdd import NotExact, check_cancelled
from ismpn_desktop.analytic.distributions.curves import gauss_points
from ismpn_desktop.analytic.engines import STEADY_STATE
from ismpn_desktop.analytic.fault_trees.building import FaultTree, self_contained, standby_rows
from ismpn_desktop.analytic.periodic_testing import TestedElement
from ismpn_desktop.analytic.solver import solve_tree
from ismpn_desktop.analytic.system_distributions import critical_rows
from ismpn_desktop.core.arrays import Floats, Mask
from ismpn_desktop.core.diagnostics import engine_limits
from ismpn_desktop.core.diagnostics.diagnostic import (
    Diagnostic,
)
from ismpn_desktop.model.resource_pools import crew_pools, pool_index_by_row
from ismpn_desktop.model.structure_arrays import StructureArrays

_NEGLIGIBLE_REPAIR = 1e-100
"""The share of a life that stands for a repair of no time, which still counts as a failure."""
_MAX_TESTS, _MAX_POINTS, _TOLERANCE = 2000, 100_000, 1e-5
"""The limits of the average over time: tests in a period, points evaluated, and the relative
error.
"""


@dataclass(frozen=True)
class SteadyState:
    """The object's indicators once the effect of starting new has died away."""

    unavailability: float
    availability: float
    frequency: float
    """The object's failures per calendar hour."""
    is_protective: bool
    """Whether the object is a protective function, which makes the unavailability a PFDavg."""


def is_protective_function(arrays: StructureArrays) -> bool:
    """Return whether every failure that can stop the object stays hidden until a test finds it.

    Only then is its unavailability the mean probability of failure on demand, PFDavg. A failure in
    a standby branch is hidden only while the branch waits, so such a branch rules that out.
    """
    if not arrays.has_hidden_failures.any():
        return False
    critical = critical_rows(arrays)
    on_standby = arrays.tree.accumulate_down(np.logical_or, arrays.is_standby_branch)
    hidden = (arrays.has_hidden_failures & ~on_standby)[critical & arrays.is_part]
    return bool(hidden.size and hidden.all())


class SteadyStateModel:
    """The object's fault tree with one event for each replaced unit being down.

    Creating it raises `NotExact`, with the reason, unless the units are independent.
    """

    def __init__(self, analysis: Analysis, cancel: threading.Event | None = None) -> None:
        analysis.require_runnable()
        arrays = analysis.arrays
        self._cancel, repair_hours = (
            cancel,
            arrays.values_or("replace_time", 0) + arrays.values_or("delay", 0),
        )
        _require_independence(analysis, repair_hours)
        self._is_protective = is_protective_function(arrays)
        # The tree is of the whole object (`None`), with the replaced units as its basic events.
        self.graph = FaultTree(
            arrays, analysis.distributions, None, analysis.roles.replaced, cancel=cancel
        )
        self.solution = solve_tree(arrays, self.graph, cancel)
        rows = [event.row for event in self.solution.events]
        mean_lives = np.array([mean for mean, _ in analysis.distributions.moments(rows, cancel)])
        repair = np.maximum(repair_hours[rows], mean_lives * _NEGLIGIBLE_REPAIR)
        self.event_probabilities: Floats = (
            np.array([repair, mean_lives, 0 * mean_lives + 1]) / (mean_lives + repair)
        )[..., None]
        """For each event, the probabilities of being down and up and the frequency of failing. For
        the events of `tested` these are only placeholders.
        """
        self.tested: dict[TestedElement, list[int]] = {}
        """The kinds of unit with hidden failures, each with the numbers of its events."""
        part_rows = np.flatnonzero(arrays.is_part)
        for i, row in enumerate(rows):
            # A unit's first part speaks for it, since all its parts are under one test.
            if arrays.has_hidden_failures[part := part_rows[np.searchsorted(part_rows, row)]]:
                tester = arrays.structure.elements[arrays.tested_by[part]]
                times = (
                    tester.test_interval or 0.0,
                    tester.test_offset or 0.0,
                    float(repair_hours[row]),
                )
                self.tested.setdefault(
                    TestedElement(analysis.distributions.of_row(row), *times), []
                ).append(i)

    def solve(self) -> SteadyState:
        """Compute the steady-state indicators."""
        down, up, rate = (
            self._average_over_tests()
            if self.tested
            else self.solution.evaluate_top(self.event_probabilities)[:, 0]
        )
        # What is left of repairs that take no time is reported as 0.
        down = down if down > _NEGLIGIBLE_REPAIR * 1e10 else 0.0
        return SteadyState(float(down), float(up), float(rate), self._is_protective)

    def _average_over_tests(self) -> Floats:
        """Return the unavailability, availability and frequency, averaged over the time after which
        all tests repeat.

        The period is cut wherever a test or a repair makes a probability jump. Each span is then
        halved until Gauss quadrature over it agrees with that over its halves.
        """
        intervals = {Fraction(str(unit.interval)) for unit in self.tested}
        # The least common multiple of the intervals, taken as the decimals that were typed.
        period = Fraction(
            math.lcm(*(i.numerator for i in intervals)),
            math.gcd(*(i.denominator for i in intervals)),
        )
        if period / min(intervals) > _MAX_TESTS:
            raise NotExact(engine_limits.TESTS_WITHOUT_COMMON_PERIOD())
        jumps = [unit.jumps(float(period)) for unit in self.tested]
        edges = np.unique(np.concatenate([[0, float(period)], *jumps]))
        spans, total, scale = np.column_stack([edges[:-1], edges[1:]]), np.zeros(3), None
        coarse, points = self._integrals(spans), 0
        while spans.size:
            # Each span is about to be evaluated at six Gauss points in each half.
            if (points := points + 12 * len(spans)) > _MAX_POINTS:
                raise NotExact(engine_limits.TOO_MANY_DIFFERENT_TESTS())
            middle = spans.mean(1)
            halves = np.column_stack([spans[:, 0], middle, middle, spans[:, 1]]).reshape(-1, 2)
            by_half = self._integrals(halves)
            finer = by_half[:, ::2] + by_half[:, 1::2]
            scale = finer.mean(1, keepdims=True) if scale is None else scale
            unsettled = (abs(finer - coarse) > _TOLERANCE * scale).any(0)
            total += finer[:, ~unsettled].sum(1)
            spans, coarse = halves[unsettled.repeat(2)], by_half[:, unsettled.repeat(2)]
        return total / float(period)

    def _integrals(self, spans: Floats) -> Floats:
        """Integrate the unavailability, availability and frequency over each (start, end) span."""
        nodes, weights = gauss_points(spans)
        t, values = nodes.ravel(), []
        for batch in self.solution.time_batches(t):
            probabilities = np.repeat(self.event_probabilities, len(t[batch]), 2)
            for unit, events in self.tested.items():
                check_cancelled(self._cancel)
                probabilities[:, events] = unit.probabilities(t[batch])[:, None]
            values.append(self.solution.evaluate_top(probabilities))
        return (np.hstack(values).reshape(3, *nodes.shape) * weights).sum(2)


def _require_independence(analysis: Analysis, repair_hours: Floats) -> None:
    """Raise `NotExact` unless each replaced unit fails and is renewed whatever the others do."""
    arrays, tree, replaced = analysis.arrays, analysis.arrays.tree, analysis.roles.replaced

    def refuse(rows: Mask, reason: Diagnostic) -> None:
        if rows.any():
            raise NotExact(reason.about(arrays.structure.elements[int(np.argmax(rows))]))

    # Only the rows on which the object's working depends matter.
    critical = critical_rows(arrays)
    STEADY_STATE.require(analysis.features, critical)
    # The replaced unit at or above each row, or −1.
    unit = tree.nearest_at_or_above(replaced)
    above_units, parts, units = (
        critical & (unit < 0),
        critical & arrays.is_part,
        critical & replaced,
    )
    refuse(
        above_units & standby_rows(arrays),
        engine_limits.STANDBY_NOT_INDEPENDENT(),
    )
    crew_of_row = pool_index_by_row(arrays, all_crews := crew_pools(arrays), inherited=True)
    for number, crew in enumerate(all_crews):
        served = replaced & (crew_of_row == number)
        if arrays.copies[served].sum() > crew.values.get("crew_size", math.inf):
            refuse(served, engine_limits.MAY_WAIT_FOR_CREW())
    # Each part must be in a unit. A unit must hold no other unit, and must be `self_contained`: no
    # reference or common cause ties its contents to anything else.
    refuse(
        (above_units & arrays.is_part)
        | (units & (tree.any_descendant(replaced) | ~self_contained(arrays))),
        engine_limits.RENEWED_WITH_OTHERS(),
    )
    # `complete` marks the rows that have a life as a block diagram of independent parts.
    refuse(
        units & ~analysis.distributions.complete,
        engine_limits.UNIT_WITHOUT_EXACT_LIFE(),
    )
    # A part stops ageing while an assembly above it is down, unless it `ages_always`. That makes no
    # difference if all repairs take no time.
    if repair_hours[replaced].any():
        # Nothing stops a unit if every assembly above it is down only when the unit is.
        one_is_enough = arrays.has_connection("parallel") & (arrays.branches_needed == 1)
        stopped_by_others = ~tree.parent_values(one_is_enough, True) | arrays.is_noncritical
        # The root has no assembly above it, but its own copies are in series.
        stopped_by_others[0] = arrays.quantity[0] > 1
        refuse(
            parts
            & ~arrays.ages_always
            & tree.accumulate_down(np.logical_or, stopped_by_others)[unit],
            engine_limits.AGEING_STOPS_WITH_ASSEMBLY(),
        )

    # A unit with hidden failures must be in series, with all its parts under one test.
    # The least and greatest testing row over a unit's parts agree only if there is one test.
    test = np.where(arrays.has_hidden_failures, arrays.tested_by, -1)
    first_test = tree.accumulate_up(np.minimum, np.where(parts, test, len(test)))
    last_test = tree.accumulate_up(np.maximum, np.where(parts, test, -1))
    not_in_series = tree.accumulate_up(
        np.logical_or,
        arrays.is_redundant_assembly | arrays.is_group | (arrays.is_noncritical & ~replaced),
    )
    hidden_units = units & tree.accumulate_up(np.logical_or, parts & arrays.has_hidden_failures)
    refuse(
        hidden_units & ((first_test != last_test) | (first_test < 0) | not_in_series),
        engine_limits.HIDDEN_FAILURES_NOT_UNDER_ONE_TEST(),
    )
    refuse(
        hidden_units & (arrays.replace_variation > 0) & (arrays.values_or("replace_time", 0) > 0),
        engine_limits.HIDDEN_FAILURES_WITH_RANDOM_REPAIR(),
    )
