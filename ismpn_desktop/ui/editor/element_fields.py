"""The fields of the element form, and what they show for a selection."""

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

RATE = Field(
    "failure_rate",
    _("Failure rate λ"),
    unit=PER_HOUR,
    section=LIFE,
    low=1 / FIELDS["mean_life"].high,
    high=1 / FIELDS["mean_life"].low,
    help=_("Another way to type an exponential law: one over the mean life."),
)

FURTHER = (LOGIC, CREW, HIDDEN, COMMON_CAUSE, DEPOT, DOUBT)
"""The sections that stay out of sight until they are filled, called for or asked for."""

_SHOWN = [field for field in FIELDS.values() if field.section]
_AFTER_MEAN_LIFE = _SHOWN.index(FIELDS["mean_life"]) + 1
FORM_FIELDS = (*_SHOWN[:_AFTER_MEAN_LIFE], RATE, *_SHOWN[_AFTER_MEAN_LIFE:])


def reciprocal(value: Any) -> Any:
    """Between a rate and a mean life, without the division's last stray digits."""
    return value if value is MIXED or not value else float(f"{1 / value:.12g}")


def shared_values(makeup: Makeup, rows: Sequence[int]) -> dict[str, Any]:
    """Each field's value among the rows that it can apply to, or `MIXED`."""
    structure, everything, values = makeup.structure, np.array(rows), {}
    parts = everything[makeup.simple[everything]]
    for field in _SHOWN:
        only_of_parts = field.section == LIFE and field.kind != "factors" and len(parts)
        among = parts if only_of_parts else everything
        value = structure.value(structure.elements[among[0]], field.name)
        if len(among) == 1:
            same = True
        elif field.kind == "factors":
            same = all(structure.elements[row].factors == value for row in rows)
        elif field.name in KIND_OF and structure.resources:
            same = all(structure.value(structure.elements[r], field.name) == value for r in rows)
        else:
            column = structure.column(field.name)[among]
            same = bool((np.isnan(column) if value is None else column == column[0]).all())
        values[field.name] = value if same else MIXED
    return values | {RATE.name: reciprocal(values["mean_life"])}


def relevant_fields(makeup: Makeup, rows: Sequence[int], by_hand: bool) -> set[str]:
    """Those that have an effect on some of the rows."""
    elements = makeup.structure.elements
    kinds = {
        (e.law, e.shape is None, e.redundancy, e.connection, e.replace_law, *_given(e), simple): e
        for e, simple in zip(
            map(elements.__getitem__, rows), makeup.simple[rows].tolist(), strict=True
        )
    }
    names = {
        f.name for f in _SHOWN for kind, e in kinds.items() if applies(f.name, e, bool(kind[-1]))
    }
    if {law for law, *_rest, simple in kinds if simple} == {"exponential"} and "law" in names:
        names.add(RATE.name)
    if not makeup.standby_branch[rows].any():
        names.discard("dormancy")
    if len(rows) > 1:
        names -= {"id", "links"}
    return names - {"" if by_hand else "marked"}


def called_for(makeup: Makeup, rows: Sequence[int]) -> set[str]:
    """The further sections that the rest of the structure gives these rows a use for."""
    hidden = (
        makeup.hidden.any() and (makeup.hidden | makeup.outline.holds(makeup.hidden))[rows].any()
    )
    wanted = {
        LOGIC: makeup.standby_branch[rows].any() or makeup.given("capacity").any(),
        HIDDEN: hidden,
        DEPOT: makeup.flag("site").any(),
    }
    return {section for section, needed in wanted.items() if needed}


def _given(element: Element) -> tuple[bool, ...]:
    return bool(element.same_as), bool(element.parent), element.test_interval is None
