"""The decision variables of maintenance: ages, intervals and wear thresholds.

Ages and intervals are in hours. Those that are tried are rounded to a few digits, so that the
answer is a figure that somebody would type.

A variable's *grid* is the rising list of the values that are tried. The *coarse* one is for a
search that fills in between them, and the *fine* one has every value that may be chosen. A *row* is
an element's index in the structure. A *group* is one element that stands for several redundant
units. A *reference* is an element that stands for another one. A service's *pool* holds its inputs
and the rows that it replaces.
"""

import threading
from collections.abc import Sequence
from decimal import ROUND_CEILING, Context
from functools import cached_property, lru_cache

import numpy as np

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.core.arrays import Floats
from ismpn_desktop.formatting.numbers import round_significant
from ismpn_desktop.model.locks import locked_names
from ismpn_desktop.model.resource_pools import service_pools
from ismpn_desktop.studies.optimisers.decision_variables.variable import (
    NEVER,
    Assignment,
    DecisionVariable,
    ResourceVariable,
)
from ismpn_desktop.studies.optimisers.missing_benefits import tests_without_benefit, wearing_rows

_COARSE_POINTS = 12
_HORIZON_DIVISORS = (1.2, 1.4, 1.7, 2, 2.5, 3, 3.5, 4, 5, 6, 7, 8, 9, 10)
"""The long intervals of the fine grid are the horizon divided by these."""
_FINE_RATIO = 1.12
"""The ratio between neighbouring short intervals of the fine grid."""
_MULTIPLES = (1.5, 2, 3, 4, 6, 8, 12, 16, 24, 48, 96)
"""An existing inspection or test is tried this many times more often, and less often."""
_COARSE_THRESHOLDS = (0.2, 0.5, 0.7, 0.85)
_FINE_THRESHOLDS = (0.3, 0.4, 0.5, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9, 0.95)


class MaintenanceInterval(DecisionVariable):
    """The hours between planned stops, of any kind. All kinds have the same coarse grid."""

    @property
    def horizon(self) -> float:
        """The length of a run, in hours."""
        return self.analysis.scenario.settings.horizon

    @cached_property
    def shortest_life(self) -> float:
        """The least mean life of any part in its elements, in hours."""
        return float(self._part_lives(np.fmin).min())

    @staticmethod
    def snap(hours: float) -> float:
        """Round an interval to three significant digits."""
        return round_significant(hours, 3)

    def _coarse_grid(self, cancel: threading.Event | None) -> Sequence[float]:
        """Return intervals in equal ratios, from far below the elements' lives to well past them.

        They start at a thirtieth of the shortest mean life or of the horizon. They end at three
        times the longest life of an element or a part, but within 90% of the horizon.
        """
        lives, horizon = self.analysis.distributions, self.horizon
        # A row is `known` if its life distribution can be computed from its own parts. If none is,
        # a thirtieth of the horizon stands in for the mean life.
        known = [row for row in self.rows if lives.known(row)]
        means = [mean for mean, _ in lives.moments(known, cancel)] or [horizon / 30]
        low = max(min(*means, horizon) / 30, 1e-6)
        high = max(min(3 * max(*means, *self._part_lives(np.fmax)), 0.9 * horizon), 2 * low)
        return [self.snap(hours) for hours in np.geomspace(low, high, _COARSE_POINTS)]

    def _part_lives(self, extreme: np.ufunc) -> Floats:
        """Return the least or the greatest mean life of a part in each of its elements."""
        arrays = self.arrays
        lives = np.where(arrays.is_part, arrays.mean_life, np.nan)
        return arrays.tree.accumulate_up(extreme, lives)[list(self.rows)]

    def _intervals_for_life(self, *others: float) -> list[float]:
        """Return `others` and the standard intervals that suit the shortest life of a part.

        Those run from a hundredth of that life, or of the horizon if that is less, to ten lives.
        """
        life = self.shortest_life
        shortest = max(min(life, self.horizon) / 100, 1e-6)
        standard = _standard_intervals(self.horizon)
        return sorted({*(hours for hours in standard if shortest <= hours < 10 * life), *others})

    def _multiples_of_current(self, above: float) -> list[float]:
        """Return the current interval, with its multiples and fractions that exceed `above`."""
        current = self.current
        others = (
            round_significant(current * factor**side, 4)
            for factor in _MULTIPLES
            for side in (-1, 1)
        )
        return sorted({current, *(hours for hours in others if above < hours < 1e12)})


class ReplacementAge(MaintenanceInterval):
    """The age at which an element is replaced before it fails, or `NEVER`."""

    kind, input_name = "age", "replace_age"

    @classmethod
    def find(cls, analysis: Analysis) -> list["ReplacementAge"]:
        """Return one for each element that has an age, or that wears and could be given one.

        It could if its failures replace it or it has a time for planned replacement, and it is in
        no scheduled service. References and the elements inside a group are always left out.
        """
        arrays, roles = analysis.arrays, analysis.roles
        wears = wearing_rows(analysis)
        possible = (
            (roles.replaced | arrays.has_value("preventive_time")) & wears & ~arrays.is_serviced
        )
        has_age = (
            (possible | arrays.has_value("replace_age")) & ~arrays.in_group & ~arrays.is_reference
        )
        return [cls(analysis, [row]) for row in np.flatnonzero(has_age).tolist()]

    @property
    def current(self) -> float:
        """The age of its first element, or `NEVER` if that runs to failure."""
        return self.elements[0].replace_age or NEVER

    @property
    def has_cost(self) -> bool:
        """Whether a planned replacement takes a priced part, paid work or time."""
        arrays = self.arrays
        costs = (arrays.price, arrays.preventive_cost, arrays.preventive_time)
        return any(column[row] for column in costs for row in self.rows)

    def _fine_grid(self) -> Sequence[float]:
        return self._intervals_for_life(self.current, NEVER)


class ServiceInterval(ResourceVariable, MaintenanceInterval):
    """The interval of a scheduled service, which replaces all its elements in one stop."""

    kind, input_name = "service", "service_interval"

    @classmethod
    def find(cls, analysis: Analysis) -> list["ServiceInterval"]:
        """Return one for each scheduled service."""
        return [cls(analysis, pool) for pool in service_pools(analysis.arrays)]

    @property
    def current(self) -> float:
        """The service's interval, or the horizon if it has none."""
        return self.pool.values.get(self.input_name, self.horizon)

    @property
    def has_cost(self) -> bool:
        """Whether the parts, their replacement or the stop itself have a price or a duration."""
        arrays, rows = self.arrays, list(self.rows)
        work = np.nansum(arrays.preventive_time[rows] + arrays.preventive_cost[rows])
        stop = self.pool.values.keys() & {"service_time", "service_cost"}
        return bool(arrays.price[rows].any() or work or stop)

    def _fine_grid(self) -> Sequence[float]:
        return self._intervals_for_life(self.current)


class InspectionInterval(MaintenanceInterval):
    """The interval between inspections of an element's wear."""

    kind, input_name = "inspection", "inspection_interval"

    @classmethod
    def find(cls, analysis: Analysis) -> list["InspectionInterval"]:
        """Return one for each element that is inspected now."""
        inspected = analysis.arrays.has_value(cls.input_name) & ~analysis.arrays.is_reference
        return [cls(analysis, [row]) for row in np.flatnonzero(inspected).tolist()]

    @property
    def threshold(self) -> "InspectionThreshold":
        """The wear threshold of the same inspections."""
        return InspectionThreshold(self.analysis, self.rows)

    @property
    def current(self) -> float:
        """The interval of its first element, or 1 hour if that has none."""
        return self.elements[0].inspection_interval or 1.0

    @property
    def has_cost(self) -> bool:
        """Whether inspecting any of its elements takes time or money."""
        return any(element.inspection_time or element.inspection_cost for element in self.elements)

    def _fine_grid(self) -> Sequence[float]:
        return self._multiples_of_current(above=1e-6)


class InspectionThreshold(DecisionVariable):
    """The wear at which an inspection replaces an element, as a share of the wear at failure."""

    kind, input_name = "threshold", "inspection_threshold"

    @property
    def current(self) -> float:
        """The threshold of its first element, or 1 if that has none."""
        return self.elements[0].inspection_threshold or 1.0

    @property
    def has_cost(self) -> bool:
        """Always true, since a lower threshold throws away more of each life."""
        return True

    @staticmethod
    def snap(wear: float) -> float:
        """Round a threshold to a whole per cent from 1 to 99."""
        return round(min(max(wear, 0.01), 0.99), 2)

    def _fine_grid(self) -> Sequence[float]:
        return sorted({self.current, *_FINE_THRESHOLDS})

    def _coarse_grid(self, cancel: threading.Event | None) -> Sequence[float]:
        return _COARSE_THRESHOLDS


class ProofTestInterval(MaintenanceInterval):
    """The interval between the proof tests that reveal hidden failures."""

    kind, input_name = "test", "test_interval"

    @classmethod
    def find(cls, analysis: Analysis) -> list["ProofTestInterval"]:
        """Return one for each tested element.

        Redundant branches that are tested as often as each other share one, so that they stay so.
        A test that is locked, or has no benefit, shares it only with its like.
        """
        arrays, idle = analysis.arrays, tests_without_benefit(analysis)
        together: dict[tuple[object, ...], list[int]] = {}
        for row in np.flatnonzero(arrays.has_value(cls.input_name) & ~arrays.is_reference).tolist():
            # An element that is no branch gets a negative number of its own.
            assembly = arrays.tree.parent[row] if arrays.is_branch[row] else -1 - row
            element = arrays.structure.elements[row]
            held = cls.input_name in locked_names(element.locked), row in idle
            together.setdefault((assembly, element.test_interval, *held), []).append(row)
        return [cls(analysis, rows) for rows in together.values()]

    @property
    def current(self) -> float:
        """The interval that all its elements have."""
        return self.elements[0].test_interval or 1.0

    @property
    def has_cost(self) -> bool:
        """Whether testing any of its elements takes time or money."""
        return any(element.test_time or element.test_cost for element in self.elements)

    def assignments(self, value: float | None) -> tuple[Assignment, ...]:
        """Return the intervals to set, with offsets scaled so that staggered tests stay so."""
        assert value is not None
        assignments: list[Assignment] = []
        for element in self.elements:
            assignments.append((element.id, self.input_name, value))
            if element.test_offset and "test_offset" not in locked_names(element.locked):
                offset = round_significant(element.test_offset * value / self.current)
                assignments.append((element.id, "test_offset", offset))
        return tuple(assignments)

    def _fine_grid(self) -> Sequence[float]:
        longest_test = max(element.test_time or 0 for element in self.elements)
        # An interval must be more than twice as long as the test itself.
        return self._multiples_of_current(above=max(1e-6, 2 * longest_test))


def even_spacing(horizon: float, count: float) -> float:
    """Return the interval that divides the horizon into `count` equal parts.

    It is rounded up to four significant digits. Rounded down, it would put one more stop just
    before the end.
    """
    return float(Context(4, ROUND_CEILING).create_decimal(repr(horizon / count)))


@lru_cache(16)
def _standard_intervals(horizon: float) -> tuple[float, ...]:
    """Return the intervals from which the fine grids of ages and services are cut.

    Up to ten stops do best when they divide the horizon evenly. Shorter intervals fall by a
    constant ratio.
    """
    short = (MaintenanceInterval.snap(horizon / 10 / _FINE_RATIO**n) for n in range(1, 130))
    return tuple(sorted({*short, *(even_spacing(horizon, n) for n in _HORIZON_DIVISORS)}))
