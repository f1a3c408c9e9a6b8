"""The decision variables of shared resources: spares at the sites and the depot, and crew sizes.

Their values are whole numbers. An empty value means that the resource is unlimited.

A resource's *pool* holds its inputs and the elements that use it. A variable's *fine grid* has
every value that may be chosen, its *coarse grid* only some, and its *strides* are the numbers of
places that a local search steps along the fine one.
"""

import threading
from collections.abc import Sequence

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.model.element import ELEMENT_FIELDS
from ismpn_desktop.model.resource_pools import build_pools, crew_pools, spare_price
from ismpn_desktop.studies.optimisers.decision_variables.variable import ResourceVariable
from ismpn_desktop.studies.optimisers.demand import resupply_time

_LEVELS_ONE_BY_ONE = 12
"""The coarse grid has every level up to this one, or up to twice this one with a depot."""
_COARSE_RATIO = 1.25
"""The ratio between the higher levels of the coarse grid."""


class SpareCount(ResourceVariable):
    """A number of spares of one stock, wherever they are held."""

    @property
    def unit_price(self) -> float:
        """The price of one spare."""
        return spare_price(self.arrays, self.pool)

    @property
    def has_cost(self) -> bool:
        """Whether a spare has a price."""
        return bool(self.unit_price)

    @property
    def has_depot(self) -> bool:
        """Whether some failed units go to a depot that takes time to repair them."""
        inputs = self.pool.values
        return bool(inputs.get("depot_time")) and inputs.get("local_share", 0) < 1

    @property
    def in_force(self) -> bool:
        """Whether this number and the sites' stock are limited, and resupply takes time."""
        limited = self.pool.values.keys() >= {"spares", self.input_name}
        return limited and bool(resupply_time(self.pool))

    @property
    def strides(self) -> tuple[int, ...]:
        """One, two, and the size of a group that takes its spares several at a time."""
        return tuple(sorted({1, 2, int(self.arrays.units[list(self.rows)].max())}))

    def _fine_grid(self) -> Sequence[int]:
        return range(int(ELEMENT_FIELDS[self.input_name].high) + 1)

    def _coarse_grid(self, cancel: threading.Event | None) -> Sequence[int]:
        one_by_one = _LEVELS_ONE_BY_ONE * (2 if self.has_depot else 1)
        levels, highest = list(range(one_by_one + 1)), self._fine_grid()[-1]
        while levels[-1] < highest:
            levels.append(min(round(levels[-1] * _COARSE_RATIO), highest))
        return levels


class StockLevel(SpareCount):
    """The number of spares that each site holds."""

    kind, input_name = "stock", "spares"

    @classmethod
    def find(cls, analysis: Analysis) -> list["StockLevel"]:
        """Return one for each stock whose spares take time to come back, limited now or not.

        Elements with one part number share a stock, and an element with none has its own. A
        reference, which only stands for another element, uses no spares.
        """
        arrays = analysis.arrays
        stocked = arrays.has_value("part_number") | arrays.has_value("lead_time")
        stocked |= arrays.has_value("local_time") | arrays.has_value("depot_time")
        levels = (
            cls(analysis, p) for p in build_pools(arrays, "stock", stocked & ~arrays.is_reference)
        )
        return [level for level in levels if resupply_time(level.pool) or level.has_depot]

    @property
    def depot(self) -> "DepotLevel":
        """The number of the same spares at the depot."""
        return DepotLevel(self.analysis, self.pool)


class DepotLevel(SpareCount):
    """The number of spares at the one depot that supplies all the sites."""

    kind, input_name = "depot", "depot_spares"


class CrewSize(ResourceVariable):
    """The number of jobs that a repair crew can do at once."""

    kind, input_name = "crew", "crew_size"

    @classmethod
    def find(cls, analysis: Analysis) -> list["CrewSize"]:
        """Return one for each crew."""
        return [cls(analysis, pool) for pool in crew_pools(analysis.arrays)]

    @property
    def has_cost(self) -> bool:
        """Whether the crew has a yearly cost."""
        return bool(self.pool.values.get("crew_cost"))

    @property
    def in_force(self) -> bool:
        """Whether the crew has a size."""
        return bool(self.current)

    @property
    def strides(self) -> tuple[int, ...]:
        """Only one more and one fewer."""
        return (1,)

    def _fine_grid(self) -> Sequence[int]:
        """Return the sizes from 1 to 50 more than ten times the present one, within the limit."""
        largest = min(10 * int(self.current) + 50, int(ELEMENT_FIELDS[self.input_name].high))
        return range(1, largest + 1)
