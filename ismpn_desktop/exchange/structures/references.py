"""Links and references that follow their elements when an import gives these other ids."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ismpn_desktop.model.element import Element
from ismpn_desktop.model.pointers import POINTERS, renamed


def with_ids(element: Element, ids: Mapping[str, str]) -> Element:
    """Return the element with its id, parent, links and references translated by `ids`.

    The parent becomes empty if `ids` lacks it. Any other reference that `ids` lacks stays as it is.
    """
    pointers: dict[str, Any] = {
        name: renamed(name, text, ids) for name in POINTERS if (text := getattr(element, name))
    }
    new_id, parent = ids[element.id], ids.get(element.parent, "")
    if not pointers and (new_id, parent) == (element.id, element.parent):
        return element
    return replace(element, id=new_id, parent=parent, **pointers)


def link_made_ids(values: dict[str, list[Any]], names: list[str]) -> None:
    """Rewrite the networks' links in `values` to use their children's final ids.

    Links name the children as the table does, but `R1` may have become `R1@A`.
    """
    if not any(values.get("links", ())):
        return
    children: dict[str, dict[str, str]] = {}
    for parent, name, child_id in zip(values["parent"], names, values["id"], strict=True):
        children.setdefault(parent, {})[name] = child_id
    rows = zip(values["id"], values["links"], strict=True)
    values["links"] = [
        text and renamed("links", text, children.get(network_id, {})) for network_id, text in rows
    ]
