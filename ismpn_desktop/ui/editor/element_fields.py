"""The fields of the element form, and what they show for a selection."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ismpn_desktop.model.element import FIELDS, LIFE
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.makeup import Makeup
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.ui.editor.facts import applies
from ismpn_desktop.ui.widgets.field_editors import MIXED

RATE = Field(
    "failure_rate",
    _("Failure rate λ"),
    unit=_("1/h"),
    section=LIFE,
    low=1 / FIELDS["mean_life"].high,
    high=1 / FIELDS["mean_life"].low,
    help=_("Another way to type an exponential law: one over the mean life."),
)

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
        value = getattr(structure.elements[among[0]], field.name)
        if len(among) == 1:
            same = True
        elif field.kind == "factors":
            same = all(structure.elements[row].factors == value for row in rows)
        else:
            column = structure.column(field.name)[among]
            same = bool((np.isnan(column) if value is None else column == column[0]).all())
        values[field.name] = value if same else MIXED
    return values | {RATE.name: reciprocal(values["mean_life"])}


def relevant_fields(makeup: Makeup, rows: Sequence[int], by_hand: bool) -> set[str]:
    """Those that have an effect on some of the rows."""
    elements = makeup.structure.elements
    kinds = {
        (e.law, e.shape is None, e.redundancy, simple): e
        for e, simple in zip(
            map(elements.__getitem__, rows), makeup.simple[rows].tolist(), strict=True
        )
    }
    names = {f.name for f in _SHOWN for kind, e in kinds.items() if applies(f.name, e, kind[-1])}
    if {law for law, *_rest, simple in kinds if simple} == {"exponential"}:
        names.add(RATE.name)
    return names - {"id" if len(rows) > 1 else "", "" if by_hand else "marked"}
