"""A one-line description of what a variant changes.

A variant is built on the base design or on a parent variant, and overrides some of its settings and
some inputs of its elements and resources. A resource is a named stock, crew, service or common
cause, and its inputs are declared in `ELEMENT_FIELDS` too.
"""

from typing import Any

from ismpn_desktop.core.translation import join_names, tr
from ismpn_desktop.model.element import ELEMENT_FIELDS, Element
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.resources import blank_resource
from ismpn_desktop.model.settings import SETTINGS

_MAX_CHANGES, _MAX_ELEMENTS = 12, 4


def describe_changes(project: Project, name: str) -> str:
    """Return a line such as `Replacement time τ (2 Pump) = 0.2 h, on top of “2”`.

    Elements that get the same value are listed together. The line is empty for the base design.

    Only the variant's own changes are listed, up to `_MAX_CHANGES`, and any more are counted.
    """
    if name == project.base_name:
        return ""
    variant = project.variant(name)
    labels_by_change: dict[tuple[str, Any], list[str]] = {}
    for element_id, values in variant.overrides.items():
        for input_name, new_value in values.items():
            # "assumed" only records which of an element's values nobody has typed.
            if input_name != "assumed":
                labels_by_change.setdefault((input_name, new_value), []).append(
                    _short_label(project.structure[element_id])
                )
    for resource, values in variant.resources.items():
        for override in values.items():
            labels_by_change.setdefault(override, []).append(blank_resource(resource).label)
    changes = [
        f"{tr(SETTINGS[key].label)} = {_format_value(SETTINGS[key], value)}"
        for key, value in variant.settings.items()
    ]
    count = len(changes) + len(labels_by_change)
    changes += [
        _describe_change(*override, labels)
        for override, labels in list(labels_by_change.items())[:_MAX_CHANGES]
    ]
    text = "; ".join(changes[:_MAX_CHANGES])
    if count > _MAX_CHANGES:
        text = tr("{names} and {count} more", names=text, count=count - _MAX_CHANGES)
    if not text:
        return tr("the same as “{name}”", name=variant.parent or project.base_name)
    if variant.parent is None:
        return text
    return tr("{changes}, on top of “{name}”", changes=text, name=variant.parent)


def _short_label(element: Element) -> str:
    """Return the element's designation and name, or just the name if that holds the designation."""
    name = " ".join(element.name.split())
    return name if element.id in name.split() else f"{element.id} {name}".strip()


def _describe_change(key: str, value: Any, labels: list[str]) -> str:
    """Return the words for one input set to one value on all the labelled elements.

    Switching elements off reads “without” and their labels.
    """
    field, elements = ELEMENT_FIELDS[key], join_names(labels, _MAX_ELEMENTS)
    if key == "off" and value:
        return tr("without {elements}", elements=elements)
    return f"{tr(field.label)} ({elements}) = {_format_value(field, value)}"


def _format_value(field: Field, value: Any) -> str:
    """Return an input's value on one line, with its unit. An invalid value is shown as it is."""
    text = " ".join(
        (
            str(value)
            if field.error_for(value)
            else field.in_display_units().format_with_unit(value)
        ).split()
    )
    if value is None or not text:
        return tr("empty")
    # Factors are written with “=” and “;”, as the line itself is, so brackets set them apart.
    if field.kind == "factors":
        return f"[{text}]"
    return text
