"""Links and references that follow their elements when an import gives these other ids."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ismpn_desktop.model.element import Element
from ismpn_desktop.model.pointers import POINTERS, renamed


def with_ids(element: Element, ids: Mapping[str, str]) -> Element:
    """Its parent is empty unless `ids` has it. A reference to no row of the table stays."""
    pointers: dict[str, Any] = {
        name: renamed(name, text, ids) for name in POINTERS if (text := getattr(element, name))
    }
    own, parent = ids[element.id], ids.get(element.parent, "")
    if not pointers and (own, parent) == (element.id, element.parent):
        return element
    return replace(element, id=own, parent=parent, **pointers)


def link_made_ids(values: dict[str, list[Any]], names: list[str]) -> None:
    """A network's links name its children as the table does, and `R1` may have become `R1@A`."""
    if not any(values.get("links", ())):
        return
    children: dict[str, dict[str, str]] = {}
    for parent, name, own in zip(values["parent"], names, values["id"], strict=True):
        children.setdefault(parent, {})[name] = own
    rows = zip(values["id"], values["links"], strict=True)
    values["links"] = [text and renamed("links", text, children.get(i, {})) for i, text in rows]
