"""The fields of the element form: which are shown for a selection, their values, and their choices.

A selection is given as `rows`, the elements' indexes in depth-first order.

A section is a set of fields under one heading of the form. A part is a leaf of the tree. A
reference is a leaf that stands for a shared element elsewhere in the tree. A resource is a spares
stock, a service, a repair crew or a common cause.
"""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import numpy as np
from PySide6.QtWidgets import QMenu, QToolButton

from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.core.translation import tr
from ismpn_desktop.editing import resource_edits
from ismpn_desktop.editing.typed_input import input_applies
from ismpn_desktop.formatting.numbers import format_number
from ismpn_desktop.formatting.units import PER_HOUR
from ismpn_desktop.model.element import (
    ELEMENT_FIELDS,
    HIDDEN,
    LIFE,
    LOGIC,
    UNCERTAINTY_RANGES,
    VARIATION_PRESETS,
    Element,
)
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.resources import (
    COMMON_CAUSE,
    CREW,
    DEPOT,
    RESOURCE_KIND_OF_FIELD,
    RESOURCE_KINDS,
)
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.editor.variant_form import VariantForm
from ismpn_desktop.ui.widgets.field_editors import MIXED
from ismpn_desktop.ui.widgets.icons import icon

FAILURE_RATE = Field(
    "failure_rate",
    _("Failure rate λ"),
    unit=PER_HOUR,
    section=LIFE,
    low=1 / ELEMENT_FIELDS["mean_life"].high,
    high=1 / ELEMENT_FIELDS["mean_life"].low,
    help=_("Another way to type an exponential law: one over the mean life."),
)
"""A field that exists only in the form, and is stored as its reciprocal, the mean life."""

ADVANCED_SECTIONS = (LOGIC, CREW, HIDDEN, COMMON_CAUSE, DEPOT, UNCERTAINTY_RANGES)
"""The sections that are hidden until they hold a value, are needed, or are asked for."""

_STORED_FIELDS = [field for field in ELEMENT_FIELDS.values() if field.section]
"""The element's own inputs that the form shows. Those without a section are not in it."""
_AFTER_MEAN_LIFE = _STORED_FIELDS.index(ELEMENT_FIELDS["mean_life"]) + 1
FORM_FIELDS = (*_STORED_FIELDS[:_AFTER_MEAN_LIFE], FAILURE_RATE, *_STORED_FIELDS[_AFTER_MEAN_LIFE:])
"""All the fields of the element form, in order."""


def reciprocal(value: Any) -> Any:
    """Convert between a failure rate and a mean life, rounding away the division's stray digits.

    `MIXED`, `None` and zero are returned as they are.
    """
    return value if value is MIXED or not value else float(f"{1 / value:.12g}")


def shared_values(arrays: StructureArrays, rows: Sequence[int]) -> dict[str, Any]:
    """Return the value that the rows share for each field, or `MIXED` where they differ.

    If the rows include parts, only those count for the parameters of the life distribution. An
    input that an element leaves to a named resource has that resource's value.
    """
    structure, all_rows, values = arrays.structure, np.array(rows), {}
    parts = all_rows[arrays.is_leaf[all_rows]]
    for field in _STORED_FIELDS:
        parts_only = field.section == LIFE and field.kind != "factors" and len(parts)
        compared = parts if parts_only else all_rows
        value = structure.effective_value(structure.elements[compared[0]], field.name)
        if len(compared) == 1:
            same = True
        # The structure's columns serve for the quick comparison at the end. They hold neither the
        # list of operating conditions nor the values of named resources.
        elif field.kind == "factors":
            same = all(structure.elements[row].factors == value for row in rows)
        elif field.name in RESOURCE_KIND_OF_FIELD and structure.resources:
            same = all(
                structure.effective_value(structure.elements[r], field.name) == value for r in rows
            )
        else:
            # In a column, an empty number is NaN and a choice is its position among the choices.
            column = structure.column(field.name)[compared]
            same = bool((np.isnan(column) if value is None else column == column[0]).all())
        values[field.name] = value if same else MIXED
    return values | {FAILURE_RATE.name: reciprocal(values["mean_life"])}


def relevant_fields(arrays: StructureArrays, rows: Sequence[int], by_hand: bool) -> set[str]:
    """Return the names of the fields that have an effect on at least one of the rows.

    The failure rate is included only if all the parts among the rows are exponential. The id and a
    network's links are left out for several rows. `by_hand` says whether the user marks the failing
    elements by hand, without which the field "marked" is left out.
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
            is_leaf,
        ): e
        for e, is_leaf in zip(
            map(elements.__getitem__, rows), arrays.is_leaf[rows].tolist(), strict=True
        )
    }
    names = {
        f.name
        for f in _STORED_FIELDS
        for (*_traits, is_leaf), e in representatives.items()
        if input_applies(f.name, e, bool(is_leaf))
    }
    leaf_laws = {law for law, *_traits, is_leaf in representatives if is_leaf}
    if leaf_laws == {"exponential"} and "law" in names:
        names.add(FAILURE_RATE.name)
    # Dormancy is how fast a standby branch ages while it waits.
    if not arrays.is_standby_branch[rows].any():
        names.discard("dormancy")
    if len(rows) > 1:
        names -= {"id", "links"}
    if not by_hand:
        names.discard("marked")
    return names


def needed_sections(arrays: StructureArrays, rows: Sequence[int]) -> set[str]:
    """Return the advanced sections that the rest of the structure makes useful for these rows.

    The logic section is useful for a standby branch, or if any element has a capacity. That on
    hidden failures is useful if one of the rows has or contains them, and the depot's if any
    element is a site, which means that each copy of it has its own stocks and crews.
    """
    has_hidden_failures = (
        arrays.has_hidden_failures.any()
        and (arrays.has_hidden_failures | arrays.tree.any_descendant(arrays.has_hidden_failures))[
            rows
        ].any()
    )
    is_needed = {
        LOGIC: arrays.is_standby_branch[rows].any() or arrays.has_value("capacity").any(),
        HIDDEN: has_hidden_failures,
        DEPOT: arrays.has_flag("site").any(),
    }
    return {section for section, needed in is_needed.items() if needed}


def _presence_flags(element: Element) -> tuple[bool, ...]:
    """Return whether an element is a reference, has a parent, and lacks a test interval."""
    return bool(element.same_as), bool(element.parent), element.test_interval is None


def add_variation_presets(form: VariantForm, on_chosen: Callable[[float], None]) -> QToolButton:
    """Add and return a button with a menu of typical coefficients of variation.

    The values are listed by degradation process and load. Choosing one passes it to `on_chosen`.
    """
    tip = tr("Typical ν by degradation process. A higher load means a lower ν.")
    button = form.add_button("variation", icon("format-list-bulleted"), tip)
    menu = QMenu(button)
    for process, low, high in VARIATION_PRESETS:
        submenu = menu.addMenu(f"{tr(process)}: {format_number(low)}–{format_number(high)}")
        middle = round((low + high) / 2, 2)
        for text, value in (
            (tr("High load: {value}", value=format_number(low)), low),
            (tr("Medium load: {value}", value=format_number(middle)), middle),
            (tr("Low load: {value}", value=format_number(high)), high),
        ):
            submenu.addAction(text).triggered.connect(partial(on_chosen, value))
    button.setMenu(menu)
    button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
    return button


def add_completions(
    form: VariantForm, document: Document, shown_ids: Callable[[], Sequence[str]]
) -> None:
    """Give completions to the fields that name a resource, and to the one that names an element.

    `shown_ids` returns the ids of the elements that the form is showing.
    """

    def resource_names(kind: str) -> dict[str, str]:
        sorted_names = sorted(
            resource_edits.resource_names(document.project, kind), key=str.casefold
        )
        return dict(zip(sorted_names, sorted_names, strict=True))

    def reference_targets() -> dict[str, str]:
        """Return ids by label, except those of the shown elements and their ancestors."""
        structure = document.scenario.structure
        rows = (structure.tree.row_of[i] for i in shown_ids() if i in structure)
        barred = {ancestor for row in rows for ancestor in structure.tree.path_from_root(row)}
        return {e.label: e.id for row, e in enumerate(structure) if row not in barred}

    for kind in RESOURCE_KINDS.values():
        form.text_editor(kind.name_field).set_completions(partial(resource_names, kind.kind))
    form.text_editor("same_as").set_completions(reference_targets, restricted=True)
