"""Helpers that turn a mask over the rows of the tree into problems.

A row is an element's position in the tree, and is active unless it is switched off. A mask has one
boolean for each row.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from ismpn_desktop.core.arrays import Mask
from ismpn_desktop.core.diagnostics import model_checks
from ismpn_desktop.core.diagnostics.diagnostic import (
    Diagnostic,
    Formatted,
    Severity,
)
from ismpn_desktop.core.translation import tr
from ismpn_desktop.model.element import ELEMENT_FIELDS
from ismpn_desktop.model.structure_arrays import StructureArrays

_MAX_REPORTED_ROWS = 100


class _Place(NamedTuple):
    """An element's id, with the label by which a message names it."""

    id: str
    label: str


def problems_at_rows(
    arrays: StructureArrays,
    mask: Mask,
    field: str,
    cause: Diagnostic | Callable[[int], Diagnostic],
) -> Iterator[Diagnostic]:
    """Yield a problem for each of the first hundred rows of a mask, and one for all the rest.

    `field` names the input that is wrong. `cause` is the diagnostic that says how, or a function
    that gives it for a row.
    """
    rows = mask.nonzero()[0]
    for count, row in enumerate(rows[: _MAX_REPORTED_ROWS + 1].tolist()):
        element = arrays.structure.elements[row]
        problem = cause if isinstance(cause, Diagnostic) else cause(row)
        place = _Place(element.id, element.label)
        if count == _MAX_REPORTED_ROWS and len(rows) > count + 1:
            label = tr("{names} and {count} more", names=place.label, count=len(rows) - count - 1)
            place = _Place(element.id, label)
        yield problem.about(place, field)


def error_if(blocking: bool, problem: Diagnostic) -> Diagnostic:
    """Return the problem as an error if it is `blocking`, and otherwise as a warning."""
    return replace(problem, severity=Severity.ERROR if blocking else Severity.WARNING)


def differs_from_default(arrays: StructureArrays, name: str) -> Mask:
    """Return the active rows in which the named input holds anything but its default.

    Named factors count only if their product is not 1. A number or a text counts whenever it is not
    empty, so this does not suit `quantity`, whose default is 1.
    """
    field = ELEMENT_FIELDS[name]
    if field.kind == "flag":
        return arrays.is_active & arrays.has_flag(name)
    if field.kind == "choice":
        return arrays.is_active & ~arrays.has_choice(name, field.default)
    if field.kind == "factors":
        return arrays.is_active & (arrays.values_or(name, 1) != 1)
    return arrays.has_value(name)


def ignored_input_warnings(
    arrays: StructureArrays, mask: Mask, names: Sequence[str], reason: Diagnostic
) -> Iterator[Diagnostic]:
    """Warn of each of the named inputs that is set in a row of the mask, where it has no effect.

    `reason` completes the sentence “… is ignored:”.
    """
    # With an empty mask, no input's column needs to be read.
    for name in names if mask.any() else ():
        cause = model_checks.INPUT_IGNORED(
            field=ELEMENT_FIELDS[name].placeholder, why=Formatted(reason.code, reason.cause)
        )
        yield from problems_at_rows(arrays, mask & differs_from_default(arrays, name), name, cause)
