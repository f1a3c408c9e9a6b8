"""Differences and conflicts as translated tables, for people to read.

A location (`place`) says what differs. With no `field` it means a whole element, variant, resource
or study. A variant overrides inputs of the base design, and a resource is a stock, service, crew or
common cause. `ABSENT` is the value of something that a project does not have, and `None` is an
empty input.
"""

from collections.abc import Mapping, Sequence
from typing import Any

from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.core.translation import join_names, tr
from ismpn_desktop.formatting.charts_and_tables import Table
from ismpn_desktop.formatting.display import displayed_in_hours, time_text
from ismpn_desktop.formatting.numbers import format_exact, format_number
from ismpn_desktop.model.currency import CURRENCY
from ismpn_desktop.model.element import ELEMENT_FIELDS
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.resources import RESOURCE_KINDS
from ismpn_desktop.model.settings import METHODS, SETTINGS
from ismpn_desktop.storage.sharing.comparable import ABSENT, Location
from ismpn_desktop.storage.sharing.decisions import Conflict
from ismpn_desktop.storage.sharing.differences import Difference

_FIELDS_BY_KIND = {
    "element": ELEMENT_FIELDS,
    "override": ELEMENT_FIELDS,
    "resource": ELEMENT_FIELDS,
    "setting": SETTINGS,
}
"""The declarations of the inputs at each kind of location. An element's include a resource's."""
_OTHER_LABELS = {
    ("project", "base_name"): _("Name of the base"),
    ("project", "description"): _("Description"),
    ("project", "currency"): CURRENCY.label,
    ("project", "baseline"): _("Baseline"),
    ("project", "order"): _("Order of the variants"),
    ("element", "order"): _("Order of its parts"),
    ("variant", "name"): _("Name"),
    ("variant", "parent"): _("Built on"),
}
"""The labels of what can differ but is not a declared input, by a location's kind and field."""
_FIGURE_LABELS = {"mtbf": _("MTBF"), "mttr": _("MTTR"), "cost_per_hour": _("Cost per hour")}
_TIME_FIGURES = ("mtbf", "mttr")
_MAX_CELL_LENGTH = 300


def difference_table(
    differences: Sequence[Difference], first: str, second: str, projects: Sequence[Project] = ()
) -> Table:
    """Return a table with a row for each difference.

    `first` and `second` head the columns of the two projects. Any `projects` supply the elements'
    names.
    """
    rows = [
        (
            _describe_owner(difference.place, projects),
            _describe_change(difference),
            _cell_text(difference.place, difference.old),
            _cell_text(difference.place, difference.new),
        )
        for difference in differences
    ]
    return Table(tr("Differences"), (tr("Where"), tr("What"), first, second), rows)


def conflict_table(
    conflicts: Sequence[Conflict],
    base: str,
    ours: str,
    theirs: str,
    projects: Sequence[Project] = (),
) -> Table:
    """Return a table with a row for each conflict.

    `base`, `ours` and `theirs` head the columns of the three versions. Any `projects` supply the
    elements' names.
    """

    def row(conflict: Conflict) -> tuple[str, ...]:
        place, values = conflict.place, (conflict.ours, conflict.theirs)
        # Only a study can conflict as a whole while both sides have it. Show the inputs that
        # differ.
        if place.field is None and ABSENT not in values:
            ours, theirs = values
            names = [name for name in {**ours, **theirs} if ours.get(name) != theirs.get(name)]
            shown = (_cell_text(place, {name: side.get(name) for name in names}) for side in values)
            return (_describe_owner(place, projects), tr("The whole study"), "", *shown)
        if place.field is None:
            return (
                _describe_owner(place, projects),
                tr("Deleted and changed"),
                "",
                *map(_describe_deletion, values),
            )
        return (
            _describe_owner(place, projects),
            _describe_field(place),
            *(_cell_text(place, value) for value in (conflict.base, *values)),
        )

    headings = (tr("Where"), tr("What"), base, ours, theirs)
    return Table(tr("Conflicts"), headings, list(map(row, conflicts)))


def _describe_owner(place: Location, projects: Sequence[Project]) -> str:
    """Return the name of the element, variant, resource or other thing at a location."""
    element = place.element or ""
    element = next(
        (project.structure[element].label for project in projects if element in project.structure),
        element,
    )
    match place.kind:
        case "element":
            return tr("Element {id}", id=element)
        case "override":
            return tr("Variant “{name}”, element {id}", name=place.variant, id=element)
        case "resource":
            label = RESOURCE_KINDS[str(place.resource_kind)](str(place.resource)).label
            if place.variant is None:
                return label
            return tr("Variant “{name}”: {resource}", name=place.variant, resource=label)
        case "study":
            return tr("Study “{name}”", name=place.study)
    if place.variant is not None:
        return tr("Variant “{name}”", name=place.variant)
    return tr("Settings") if place.kind == "setting" else tr("Project")


def _describe_change(difference: Difference) -> str:
    """Return the label of the input that differs, or “Added” or “Removed” for a whole thing."""
    if difference.place.field is not None:
        return _describe_field(difference.place)
    return tr("Added") if difference.old is ABSENT else tr("Removed")


def _describe_field(place: Location) -> str:
    """Return the label of the input or result at a location, or its bare name if it has no label.

    The field of a result's location is the simulation method.
    """
    name = str(place.field)
    if place.kind == "result":
        return tr("Result ({method})", method=tr(METHODS[name]))
    if field := _FIELDS_BY_KIND.get(place.kind, {}).get(name):
        # The title gives the unit. `None` leaves out the currency, in which projects may differ.
        with displayed_in_hours(None):
            return field.title
    return tr(_OTHER_LABELS[place.kind, name]) if (place.kind, name) in _OTHER_LABELS else name


def _describe_deletion(value: Any) -> str:
    """Say what one side did with a thing that one deleted and the other changed.

    `value` is `ABSENT` for the side that deleted it. For the other it is a dictionary, which may
    list the ids or names of what changed under "changed".
    """
    if value is ABSENT:
        return tr("Deleted")
    if isinstance(changed := value.get("changed"), list):
        return tr("Kept, with changes to: {names}", names=join_names(list(map(str, changed))))
    return tr("Kept, with changes")


def _cell_text(place: Location, value: Any) -> str:
    """Format a value on one line, cut short if it is long."""
    text = " ".join(_format_value(place, value).splitlines())
    return text if len(text) <= _MAX_CELL_LENGTH else text[:_MAX_CELL_LENGTH] + "…"


def _format_value(place: Location, value: Any) -> str:
    """Format one side's value in a difference or a conflict at this location.

    The value may be `ABSENT`, a result's figures by name, a whole thing's inputs by name, a list
    such as an order of ids, or the value of one input.
    """
    if value is ABSENT:
        # A variant that lacks an override inherits the value. Anything else is simply not there.
        is_override = (
            place.kind in ("override", "setting", "resource") and place.variant is not None
        )
        return tr("(inherited)") if is_override else "—"
    if place.kind == "result":
        return "; ".join(
            f"{tr(_FIGURE_LABELS[name])} = "
            f"{(time_text if name in _TIME_FIGURES else format_number)(figure)}"
            for name, figure in value.items()
            if figure is not None
        )
    if isinstance(value, Mapping):
        # Show each input as “label: value”, formatted as if it were at a location of its own.
        parts = ((Location(place.kind, name), inner) for name, inner in value.items())
        return "; ".join(
            f"{_describe_field(part)}: {_format_value(part, inner)}" for part, inner in parts
        )
    if isinstance(value, list):
        # No inputs are declared for a study, so this location formats the items as plain values.
        return "; ".join(_format_value(Location("study"), inner) for inner in value)
    if value is None and place.kind in ("variant", "project"):
        # A variant's parent and the project's baseline are `None` when they are the base design.
        return tr("(the base)")
    if field := _FIELDS_BY_KIND.get(place.kind, {}).get(str(place.field)):
        # A declared input is written as in its form. An empty one gives empty text.
        value = field.format(value)
    if value is None or value == "":
        return tr("(empty)")
    return format_exact(value) if isinstance(value, float) else str(value)
