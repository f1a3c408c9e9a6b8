"""A step of a plan in plain words."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from ismpn_desktop.model.element import FIELDS, Element
from ismpn_desktop.model.resources import KIND_OF
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.studies.optimisers.answer import Option

_PHRASES = {
    # With a value now, and without.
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
_WHOLE = {
    ("replace_age", None): _("run to failure"),
    ("redundancy", "hot"): _("hot redundancy"),
    ("redundancy", "cold"): _("cold redundancy"),
    ("online_repair", True): _("repair on-line"),
    ("off", True): _("leave out"),
}
_DETAILS = {"service_time", "service_cost", "inspection_time", "inspection_cost"}
"""Of a variant's step, which names the variant for these."""
_MOST_ELEMENTS = 3


def step_words(step: Option, structure: Structure) -> str:
    """Such as “Pump (5.1): replace at the age of 14600 h”."""
    alike: dict[str, list[str]] = {}
    for element_id, values in step.change.overrides.items():
        element = structure[element_id] if element_id in structure else Element(id=element_id)
        shared = resource_of(structure, element_id, values)
        what = "; ".join(_phrases(values, element, structure))
        alike.setdefault(what, []).append(shared or _named(element))
    parts = [f"{listed(names, _MOST_ELEMENTS)}: {what}" for what, names in alike.items()]
    text = ". ".join(parts[:_MOST_ELEMENTS])
    if parts[_MOST_ELEMENTS:]:
        text = tr("{names} and {count} more", names=text, count=len(parts) - _MOST_ELEMENTS)
    return tr("{step} (from “{name}”)", step=text, name=step.source) if step.source else text


def resource_of(structure: Structure, element_id: str, names: Iterable[str]) -> str:
    """The name of the element's resource that all these inputs belong to, if there is one."""
    pointers = {KIND_OF[name].pointer if name in KIND_OF else "" for name in names}
    if "" in pointers or len(pointers) != 1 or element_id not in structure:
        return ""
    return str(getattr(structure[element_id], pointers.pop()))


def _named(element: Element) -> str:
    """The name first, since a step's number stands before it."""
    return f"{element.name} ({element.id})" if element.name else element.id


def _phrases(values: Mapping[str, Any], element: Element, structure: Structure) -> Iterator[str]:
    names = [name for name in values if name not in _DETAILS] or list(values)
    for name in sorted(names, key=lambda name: name in ("preventive_time", "online_repair")):
        field, value, old = FIELDS[name].shown(), values[name], structure.value(element, name)
        if value == old and names[1:]:
            continue
        if (name, value) in _WHOLE:
            yield tr(_WHOLE[name, value])
        elif name in _PHRASES and value not in (None, ""):
            instead, anew = _PHRASES[name]
            text = instead if instead and old is not None else anew
            yield tr(text, new=field.spelt(value), old=field.spelt(old))
        else:
            yield f"{tr(field.label)} = {field.spelt(value) or tr('empty')}"
