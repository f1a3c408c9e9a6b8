"""Declares the inputs that several optimisers have: elements, a goal and an availability.

A `Field` declares one input: its name, unit, range and help. An element's *designation* is its id,
and its *row* is its index in the structure.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from ismpn_desktop.core.diagnostics import optimiser_checks
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.studies.optimisers.trials import GOALS

MAX_CHOSEN = 1000
"""The most elements that can be listed in one input."""


@dataclass(frozen=True)
class Designations(Field):
    """An input that holds a tuple of element ids, typed with semicolons between them."""

    def error_for(self, value: object) -> Diagnostic | None:
        """Return why a value is not acceptable, or `None` if it is."""
        if (
            isinstance(value, tuple)
            and len(value) <= MAX_CHOSEN
            and all(isinstance(item, str) for item in value)
        ):
            return None
        return optimiser_checks.DESIGNATION_LIST_EXPECTED(field=self.placeholder, limit=MAX_CHOSEN)

    def parse(self, text: str) -> Any:
        """Return the ids in typed text, or raise `InputError` if there are too many."""
        return self.checked(tuple(filter(None, map(str.strip, text.split(";")))))

    def format(self, value: Any) -> str:
        """Return the ids as they are typed."""
        return "; ".join(value)


ELEMENTS = Designations(
    "elements",
    _("Elements"),
    "text",
    default=(),
    help=_("Designations, with semicolons between them. All of them get the same value."),
)
GOAL = Field(
    "goal",
    _("Goal"),
    "choice",
    default="cost_per_hour",
    choices=GOALS,
    help=_("The indicator by which candidates are ranked."),
)


def availability_field(name: str, label: str, help: str) -> Field:
    """Declare an availability in per cent. A fraction like 0.99 is refused, not read as 0.99%."""
    return Field(name, label, unit="%", help=help, low=1, above=True, high=100, below=True)


def rows_of(arrays: StructureArrays, ids: Sequence[str]) -> list[int]:
    """Return the sorted rows of some elements. Raises `InputError` if one is missing or off."""
    row = arrays.tree.row_of
    if unusable := [i for i in ids if i not in row or not arrays.is_active[row[i]]]:
        problem = optimiser_checks.CHOSEN_ELEMENT_UNKNOWN_OR_OFF(id=unusable[0])
        raise InputError(problem.at(field=ELEMENTS.name))
    return sorted({row[i] for i in ids})
