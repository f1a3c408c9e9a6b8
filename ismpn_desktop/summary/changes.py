"""What a variant changes, in a line."""

from typing import Any

from ismpn_desktop.model.element import FIELDS, Element
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.resources import blank
from ismpn_desktop.model.settings import SETTINGS
from ismpn_desktop.model.text import listed, tr

_MOST_CHANGES, _MOST_ELEMENTS = 12, 4


def describe_changes(project: Project, name: str) -> str:
    """Such as `Replacement time τ (2 Pump) = 0.2 h, on top of “2”`. Empty for the base."""
    if name == project.base_name:
        return ""
    variant = project.variant(name)
    alike: dict[tuple[str, Any], list[str]] = {}
    for element_id, values in variant.overrides.items():
        for change in values.items():
            if change[0] != "assumed":
                alike.setdefault(change, []).append(_named(project.structure[element_id]))
    for resource, values in variant.resources.items():
        for change in values.items():
            alike.setdefault(change, []).append(blank(resource).label)
    changes = [
        f"{tr(SETTINGS[key].label)} = {_value(SETTINGS[key], value)}"
        for key, value in variant.settings.items()
    ]
    count = len(changes) + len(alike)
    changes += [_change(*change, ids) for change, ids in list(alike.items())[:_MOST_CHANGES]]
    text = "; ".join(changes[:_MOST_CHANGES])
    if count > _MOST_CHANGES:
        text = tr("{names} and {count} more", names=text, count=count - _MOST_CHANGES)
    if not text:
        return tr("the same as “{name}”", name=variant.parent or project.base_name)
    if variant.parent is None:
        return text
    return tr("{changes}, on top of “{name}”", changes=text, name=variant.parent)


def _named(element: Element) -> str:
    """The designation, with the name unless one of them says all that the other does."""
    name = " ".join(element.name.split())
    return name if element.id in name.split() else f"{element.id} {name}".strip()


def _change(key: str, value: Any, ids: list[str]) -> str:
    field, elements = FIELDS[key], listed(ids, _MOST_ELEMENTS)
    if key == "off" and value:
        return tr("without {elements}", elements=elements)
    return f"{tr(field.label)} ({elements}) = {_value(field, value)}"


def _value(field: Field, value: Any) -> str:
    text = " ".join((str(value) if field.fault(value) else field.shown().spelt(value)).split())
    if value is None or not text:
        return tr("empty")
    if field.kind == "factors":
        return f"[{text}]"
    return text
