"""The base class of the decision variables, and the overrides that their values give.

A decision variable is one input that an optimiser may set, on one element or on several at once.
Its *grid* is the rising list of the values that are tried.

A *scenario* is the base design or one of its variants, with all its values filled in. *Overrides*
are new values by element id and then by input name. A *row* is an element's index in the structure.
A *resource* is a stock of spares, a scheduled service, a crew or a common cause, and its *pool* is
that resource with the rows that use it.
"""

import math
import threading
from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from enum import Enum, auto
from functools import cached_property
from typing import Any, ClassVar

import numpy as np

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.model.project import Overrides
from ismpn_desktop.model.resource_pools import ResourcePool
from ismpn_desktop.model.structure_arrays import StructureArrays

NEVER = math.inf
"""The replacement age of an element that runs to failure."""

Assignment = tuple[str, str, Any]
"""An element's id, the name of one of its inputs, and the value to give that input."""

VariableKey = tuple[str, ...]
"""What identifies a variable in any scenario: its kind, then the element or resource it is of."""


class Resolution(Enum):
    """How closely a grid is spaced, which depends on the search that asks for it."""

    COARSE = auto()
    """A few values over the whole range, for a search that fills in between them itself."""
    FINE = auto()
    """Every value that may be chosen, for a search that only steps along the grid."""


class DecisionVariable(ABC):
    """One input that an optimiser may set on some rows of an analysed scenario.

    A subclass's `find` lists the variables of its kind that a scenario has. An optimiser may also
    construct one for elements that the user chose.
    """

    kind: ClassVar[str]
    """The name of this kind of variable in an optimiser's answer."""
    input_name: str
    """The element's input that it sets."""

    def __init__(self, analysis: Analysis, rows: Sequence[int]) -> None:
        self.analysis, self.arrays = analysis, analysis.arrays
        self.rows = tuple(rows)
        """The rows that it affects."""
        self.elements = [self.arrays.structure.elements[row] for row in self.rows]

    @property
    def key(self) -> VariableKey:
        """Its kind and the id of its first element."""
        return self.kind, self.elements[0].id

    @property
    @abstractmethod
    def current(self) -> Any:
        """Its value in the scenario as it stands."""

    @property
    @abstractmethod
    def has_cost(self) -> bool:
        """Whether changing it has a cost. If not, its best value is only the end of its range."""

    @property
    def in_force(self) -> bool:
        """Whether its current value limits anything, which an unlimited stock's does not."""
        return True

    @property
    def strides(self) -> tuple[int, ...]:
        """How many places along the fine grid a local search should look to either side."""
        return 1, 2

    def grid(
        self, resolution: Resolution = Resolution.FINE, cancel: threading.Event | None = None
    ) -> Sequence[float]:
        """Return the values to try, in rising order."""
        return self._fine_values if resolution is Resolution.FINE else self._coarse_grid(cancel)

    def end_grid_at_current(self) -> None:
        """Drop the values above the current one from the fine grid."""
        self._fine_values = [value for value in self._fine_values if value <= self.current]

    def nearest_index(self, value: float | None) -> int:
        """Return the place in the fine grid nearest to a value. `None` and `NEVER` come last."""
        if value is None or value == NEVER:
            return len(self.grid()) - 1
        return int(np.abs(np.asarray(self.grid()) - value).argmin())

    def assignments(self, value: float | None) -> tuple[Assignment, ...]:
        """Return the inputs to set for a value, on each element. `NEVER` empties the input."""
        value = None if value == NEVER else value
        return tuple((element.id, self.input_name, value) for element in self.elements)

    @abstractmethod
    def _fine_grid(self) -> Sequence[float]:
        """Return every value that may be chosen, in rising order."""

    def _coarse_grid(self, cancel: threading.Event | None) -> Sequence[float]:
        """Return a few values over the whole range. By default this is the fine grid."""
        return self._fine_values

    @cached_property
    def _fine_values(self) -> Sequence[float]:
        return self._fine_grid()


class ResourceVariable(DecisionVariable):
    """An input of a service, a stock or a crew, which all the elements that use it share."""

    def __init__(self, analysis: Analysis, pool: ResourcePool) -> None:
        super().__init__(analysis, pool.rows)
        self.pool = pool

    @property
    def key(self) -> VariableKey:
        """Its kind and the resource's name, or the element's id if the resource has no name.

        A name has an empty text before it, which keeps it apart from an equal id.
        """
        return (self.kind, "", self.pool.name) if self.pool.key else (self.kind, self.pool.name)

    @property
    def current(self) -> Any:
        """The resource's value, or `None` if that is empty."""
        return self.pool.values.get(self.input_name)

    def assignments(self, value: float | None) -> tuple[Assignment, ...]:
        """Return the one input to set, on the element that holds the resource's inputs."""
        return ((holder_id(self.arrays, self.pool), self.input_name, value),)


def holder_id(arrays: StructureArrays, pool: ResourcePool) -> str:
    """Return the id of the element that takes a resource's overrides: the first that uses it."""
    return arrays.tree.ids[pool.rows[0]]


def as_overrides(assignments: Iterable[Assignment]) -> Overrides:
    """Group assignments by element, as a variant holds them. A later one replaces an earlier."""
    overrides: dict[str, dict[str, Any]] = {}
    for element_id, name, value in assignments:
        overrides.setdefault(element_id, {})[name] = value
    return overrides
