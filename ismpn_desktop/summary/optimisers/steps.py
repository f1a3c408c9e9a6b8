"""The steps of an optimised plan, described in plain words.

A step is one change within the plan: new values for some inputs of one or more elements.

`step.change.overrides` holds those values by element id and input name. `step.source`, if set,
names the project's variant that the step is taken from. A resource is a named stock, crew, service
or common cause. It holds some inputs, such as the crew's size, for all the elements that name it.
An element's `effective_value` of an input is its own, or else its resource's.
"""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.core.translation import join_names, tr
from ismpn_desktop.model.element import ELEMENT_FIELDS, Element
from ismpn_desktop.model.resources import RESOURCE_KIND_OF_FIELD
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.studies.optimisers.answer import Candidate

_PHRASES = {
    "replace_time": (
        _("redesign for replacement in {new}, not {old}"),
        _("make it replaceable in {new}"),
    ),
    "replace_age": (
        _("replace at the age of {new}, not {old}"),
        _("replace at the age of {new}"),
    ),
    "preventive_time": (None, _("a planned replacement takes {new}")),
    "service": (None, _("replace in the service “{new}”")),
    "service_interval": (_("service every {new}, not {old}"), _("service every {new}")),
    "inspection_interval": (_("inspect every {new}, not {old}"), _("inspect every {new}")),
    "inspection_threshold": (None, _("replace at a wear of {new}")),
    "test_interval": (_("test every {new}, not {old}"), _("test every {new}")),
    "test_offset": (None, _("first at {new}")),
    "spares": (_("keep {new} in stock, not {old}"), _("keep {new} in stock")),
    "depot_spares": (_("keep {new} at the depot, not {old}"), _("keep {new} at the depot")),
    "crew_size": (_("a crew of {new}, not {old}"), _("a crew of {new}")),
    "units": (_("{new} units, not {old}"), _("{new} units")),
    "quantity": (_("{new} copies, not {old}"), _("{new} copies")),
}
"""For each input: the phrase if it has a value now (or `None`), and the phrase otherwise."""
_VALUE_PHRASES = {
    ("replace_age", None): _("run to failure"),
    ("redundancy", "hot"): _("hot redundancy"),
    ("redundancy", "cold"): _("cold redundancy"),
    ("online_repair", True): _("repair on-line"),
    ("off", True): _("leave out"),
}
"""The phrases for particular values of an input."""
_UNIT_PHRASES = {
    "parallel_units": _("{count} units in parallel, each repaired on its own"),
    "standby_units": _("{count} units, of which one runs and the rest stand by"),
}
"""The phrases for added units that are the branches of a new assembly."""
_DETAILS = {"service_time", "service_cost", "inspection_time", "inspection_cost"}
"""Minor inputs, which are mentioned only if the step changes nothing else on the element.

A step that sets them comes from a variant and names it, so the reader can look them up there.
"""
_MAX_ELEMENTS = 3


def describe_step(step: Candidate, structure: Structure) -> str:
    """Return a step in words, such as “Pump (5.1): replace at the age of 14600 h”.

    Elements that get the same change are listed together. A resource is named in place of its
    element if the change is all the resource's.
    """
    names_by_action: dict[str, list[str]] = {}
    for element_id, values in step.change.overrides.items():
        element = structure[element_id] if element_id in structure else Element(id=element_id)
        resource = resource_name(structure, element_id, values)
        action = "; ".join(_phrases(values, element, structure))
        names_by_action.setdefault(action, []).append(resource or _name_then_id(element))
    parts = [
        f"{join_names(names, _MAX_ELEMENTS)}: {action}" for action, names in names_by_action.items()
    ]
    text = ". ".join(parts[:_MAX_ELEMENTS])
    if parts[_MAX_ELEMENTS:]:
        text = tr("{names} and {count} more", names=text, count=len(parts) - _MAX_ELEMENTS)
    return tr("{step} (from “{name}”)", step=text, name=step.source) if step.source else text


def resource_name(structure: Structure, element_id: str, names: Iterable[str]) -> str:
    """Return the name of the element's resource, such as a crew, that owns all the inputs `names`.

    Return an empty string if no single resource does, or if the element is not in the structure.
    """
    # For each input, the element's input that names its resource, or "" if it belongs to none.
    name_fields = {
        RESOURCE_KIND_OF_FIELD[name].name_field if name in RESOURCE_KIND_OF_FIELD else ""
        for name in names
    }
    if "" in name_fields or len(name_fields) != 1 or element_id not in structure:
        return ""
    return str(getattr(structure[element_id], name_fields.pop()))


def _name_then_id(element: Element) -> str:
    """Return the element's name with its id in brackets, or just the id if it has no name.

    An id in front would be confusing next to a step's number.
    """
    return f"{element.name} ({element.id})" if element.name else element.id


def _phrases(values: Mapping[str, Any], element: Element, structure: Structure) -> Iterator[str]:
    """Yield a phrase for each input of the element that the step changes.

    The inputs in `_DETAILS` are left out unless there are no others. An input whose value stays the
    same is left out unless it is the only one.
    """
    names = [name for name in values if name not in _DETAILS] or list(values)
    # These two inputs only qualify the others, so they go last.
    for name in sorted(names, key=lambda name: name in ("preventive_time", "online_repair")):
        if name in _UNIT_PHRASES:
            yield tr(_UNIT_PHRASES[name], count=values[name])
            continue
        field, value, old = (
            ELEMENT_FIELDS[name].in_display_units(),
            values[name],
            structure.effective_value(element, name),
        )
        if value == old and len(names) > 1:
            continue
        if (name, value) in _VALUE_PHRASES:
            yield tr(_VALUE_PHRASES[name, value])
        elif name in _PHRASES and value not in (None, ""):
            if_replacing, if_new = _PHRASES[name]
            text = if_replacing if if_replacing and old is not None else if_new
            yield tr(text, new=field.format_with_unit(value), old=field.format_with_unit(old))
        else:
            yield f"{tr(field.label)} = {field.format_with_unit(value) or tr('empty')}"
