"""The fields of the element form: which are shown for a selection, their values, and their choices.

A selection is given as `rows`, the elements' indexes in depth-first order.
"""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ismpn_desktop.model.element import DOUBT, FIELDS, HIDDEN, LIFE, LOGIC, Element
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.makeup import Makeup
from ismpn_desktop.model.resources import COMMON_CAUSE, CREW, DEPOT, KIND_OF
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.typing_in import applies
from ismpn_desktop.model.units import PER_HOUR
from ismpn_desktop.ui.widgets.field_editors import MIXED

FAILURE_RATE = Field(
    "failure_rate",
    _("Failure rate λ"),
    unit=PER_HOUR,
    section=LIFE,
    low=1 / FIELDS["mean_life"].high,
    high=1 / FIELDS["mean_life"].low,
    help=_("Another way to type an exponential law: one over the mean life."),
)
"""A field that exists only in the form, and is stored as its reciprocal, the mean life."""

ADVANCED_SECTIONS = (LOGIC, CREW, HIDDEN, COMMON_CAUSE, DEPOT, DOUBT)
"""The sections that are hidden until they hold a value, are needed, or are asked for."""

_STORED_FIELDS = [field for field in FIELDS.values() if field.section]
_AFTER_MEAN_LIFE = _STORED_FIELDS.index(FIELDS["mean_life"]) + 1
FORM_FIELDS = (*_STORED_FIELDS[:_AFTER_MEAN_LIFE], FAILURE_RATE, *_STORED_FIELDS[_AFTER_MEAN_LIFE:])
"""All the fields of the element form, in order."""


def reciprocal(value: Any) -> Any:
    """Convert between a failure rate and a mean life, rounding away the division's stray digits.

    `MIXED`, `None` and zero are returned as they are.
    """
    return value if value is MIXED or not value else float(f"{1 / value:.12g}")


def shared_values(arrays: Makeup, rows: Sequence[int]) -> dict[str, Any]:
    """Return the value that the rows share for each field, or `MIXED` where they differ.

    If the rows include parts, only those count for the parameters of the life distribution.
    """
    structure, all_rows, values = arrays.structure, np.array(rows), {}
    parts = all_rows[arrays.simple[all_rows]]
    for field in _STORED_FIELDS:
        parts_only = field.section == LIFE and field.kind != "factors" and len(parts)
        compared = parts if parts_only else all_rows
        value = structure.value(structure.elements[compared[0]], field.name)
        if len(compared) == 1:
            same = True
        elif field.kind == "factors":
            same = all(structure.elements[row].factors == value for row in rows)
        elif field.name in KIND_OF and structure.resources:
            same = all(structure.value(structure.elements[r], field.name) == value for r in rows)
        else:
            column = structure.column(field.name)[compared]
            same = bool((np.isnan(column) if value is None else column == column[0]).all())
        values[field.name] = value if same else MIXED
    return values | {FAILURE_RATE.name: reciprocal(values["mean_life"])}


def relevant_fields(arrays: Makeup, rows: Sequence[int], by_hand: bool) -> set[str]:
    """Return the names of the fields that have an effect on at least one of the rows.

    `by_hand` says whether the user marks the failing elements by hand.
    """
    elements = arrays.structure.elements
    # One element stands for all that agree in the inputs that decide which fields apply.
    representatives = {
        (
            e.law,
            e.shape is None,
            e.redundancy,
            e.connection,
            e.replace_law,
            *_presence_flags(e),
            simple,
        ): e
        for e, simple in zip(
            map(elements.__getitem__, rows), arrays.simple[rows].tolist(), strict=True
        )
    }
    names = {
        f.name
        for f in _STORED_FIELDS
        for traits, e in representatives.items()
        if applies(f.name, e, bool(traits[-1]))
    }
    if {law for law, *_rest, simple in representatives if simple} == {
        "exponential"
    } and "law" in names:
        names.add(FAILURE_RATE.name)
    if not arrays.standby_branch[rows].any():
        names.discard("dormancy")
    if len(rows) > 1:
        names -= {"id", "links"}
    return names - {"" if by_hand else "marked"}


def needed_sections(arrays: Makeup, rows: Sequence[int]) -> set[str]:
    """Return the advanced sections that the rest of the structure makes useful for these rows."""
    has_hidden_failures = (
        arrays.hidden.any() and (arrays.hidden | arrays.outline.holds(arrays.hidden))[rows].any()
    )
    is_needed = {
        LOGIC: arrays.standby_branch[rows].any() or arrays.given("capacity").any(),
        HIDDEN: has_hidden_failures,
        DEPOT: arrays.flag("site").any(),
    }
    return {section for section, needed in is_needed.items() if needed}


def _presence_flags(element: Element) -> tuple[bool, ...]:
    """Return whether an element is a reference, has a parent, and lacks a test interval."""
    return bool(element.same_as), bool(element.parent), element.test_interval is None
