"""Differences and conflicts as tables for people."""

from collections.abc import Mapping, Sequence
from typing import Any

from ismpn_desktop.model.currency import CURRENCY
from ismpn_desktop.model.display import (
    in_hours,
    time_text,
)
from ismpn_desktop.model.element import FIELDS
from ismpn_desktop.model.figures import Table
from ismpn_desktop.model.numbers import format_number, format_typed
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.resources import KINDS
from ismpn_desktop.model.settings import METHODS, SETTINGS
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.storage.sharing.decisions import Conflict
from ismpn_desktop.storage.sharing.differences import Difference
from ismpn_desktop.storage.sharing.parts import ABSENT, Place

_FIELDS = {"element": FIELDS, "override": FIELDS, "resource": FIELDS, "setting": SETTINGS}
_OTHER_FIELDS = {
    ("project", "base_name"): _("Name of the base"),
    ("project", "description"): _("Description"),
    ("project", "currency"): CURRENCY.label,
    ("project", "baseline"): _("Baseline"),
    ("project", "order"): _("Order of the variants"),
    ("element", "order"): _("Order of its parts"),
    ("variant", "name"): _("Name"),
    ("variant", "parent"): _("Built on"),
}
_FIGURES = {"mtbf": _("MTBF"), "mttr": _("MTTR"), "cost_per_hour": _("Cost per hour")}
_TIMES = ("mtbf", "mttr")
_LONGEST = 300


def difference_table(
    differences: Sequence[Difference], first: str, second: str, projects: Sequence[Project] = ()
) -> Table:
    """`first` and `second` head the columns. Any `projects` give the elements' names."""
    rows = [
        (_where(d.place, projects), _change(d), _shown(d.place, d.old), _shown(d.place, d.new))
        for d in differences
    ]
    return Table(tr("Differences"), (tr("Where"), tr("What"), first, second), rows)


def conflict_table(
    conflicts: Sequence[Conflict],
    base: str,
    ours: str,
    theirs: str,
    projects: Sequence[Project] = (),
) -> Table:
    def row(conflict: Conflict) -> tuple[str, ...]:
        place, values = conflict.place, (conflict.ours, conflict.theirs)
        if place.field is None and ABSENT not in values:
            ours, theirs = values
            names = [name for name in {**ours, **theirs} if ours.get(name) != theirs.get(name)]
            shown = (_shown(place, {name: side.get(name) for name in names}) for side in values)
            return (_where(place, projects), tr("The whole study"), "", *shown)
        if place.field is None:
            return (_where(place, projects), tr("Deleted and changed"), "", *map(_fate, values))
        return (
            _where(place, projects),
            _what(place),
            *(_shown(place, v) for v in (conflict.base, *values)),
        )

    headings = (tr("Where"), tr("What"), base, ours, theirs)
    return Table(tr("Conflicts"), headings, list(map(row, conflicts)))


def _where(place: Place, projects: Sequence[Project]) -> str:
    element = place.element or ""
    element = next(
        (p.structure[element].label for p in projects if element in p.structure), element
    )
    match place.kind:
        case "element":
            return tr("Element {id}", id=element)
        case "override":
            return tr("Variant “{name}”, element {id}", name=place.variant, id=element)
        case "resource":
            named = KINDS[str(place.resource_kind)](str(place.resource)).label
            if place.variant is None:
                return named
            return tr("Variant “{name}”: {resource}", name=place.variant, resource=named)
        case "study":
            return tr("Study “{name}”", name=place.study)
    if place.variant is not None:
        return tr("Variant “{name}”", name=place.variant)
    return tr("Settings") if place.kind == "setting" else tr("Project")


def _change(difference: Difference) -> str:
    if difference.place.field is not None:
        return _what(difference.place)
    return tr("Added") if difference.old is ABSENT else tr("Removed")


def _what(place: Place) -> str:
    name = str(place.field)
    if place.kind == "result":
        return tr("Result ({method})", method=tr(METHODS[name]))
    if field := _FIELDS.get(place.kind, {}).get(name):
        with in_hours(None):  # The projects may differ in their currencies.
            return field.title
    return tr(_OTHER_FIELDS[place.kind, name]) if (place.kind, name) in _OTHER_FIELDS else name


def _fate(value: Any) -> str:
    if value is ABSENT:
        return tr("Deleted")
    if isinstance(changed := value.get("changed"), list):
        return tr("Kept, with changes to: {names}", names=listed(list(map(str, changed))))
    return tr("Kept, with changes")


def _shown(place: Place, value: Any) -> str:
    text = " ".join(_text(place, value).splitlines())
    return text if len(text) <= _LONGEST else text[:_LONGEST] + "…"


def _text(place: Place, value: Any) -> str:
    if value is ABSENT:
        overrides = place.kind in ("override", "setting", "resource") and place.variant is not None
        return tr("(inherited)") if overrides else "—"
    if place.kind == "result":
        return "; ".join(
            f"{tr(_FIGURES[name])} = {(time_text if name in _TIMES else format_number)(figure)}"
            for name, figure in value.items()
            if figure is not None
        )
    if isinstance(value, Mapping):
        parts = ((Place(place.kind, name), inner) for name, inner in value.items())
        return "; ".join(f"{_what(part)}: {_text(part, inner)}" for part, inner in parts)
    if isinstance(value, list):
        return "; ".join(_text(Place("study"), inner) for inner in value)
    if value is None and place.kind in ("variant", "project"):
        return tr("(the base)")
    if field := _FIELDS.get(place.kind, {}).get(str(place.field)):
        value = field.format(value)
    if value is None or value == "":
        return tr("(empty)")
    return format_typed(value) if isinstance(value, float) else str(value)
