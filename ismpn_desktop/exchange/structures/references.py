"""Links and references that follow their elements when an import gives these other ids."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

from ismpn_desktop.model.element import Element
from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.links import Link, Place, format_links, parse_links


def relinked(links: str, new_id: Callable[[str], str]) -> str:
    """As they were written, if no id changes or they cannot be read."""

    def moved(place: Place) -> Place:
        return new_id(place) if isinstance(place, str) else place

    try:
        old = list(parse_links(links))
    except InputError:
        return links
    new = [Link(moved(link.start), moved(link.end), link.both_ways) for link in old]
    return links if new == old else format_links(new)


def with_ids(element: Element, ids: Mapping[str, str]) -> Element:
    """Its parent is empty unless `ids` has it. A reference to no row of the table stays."""
    return replace(
        element,
        id=ids[element.id],
        parent=ids.get(element.parent, ""),
        same_as=ids.get(element.same_as, element.same_as),
        links=element.links and relinked(element.links, lambda old: ids.get(old, old)),
    )


def link_made_ids(values: dict[str, list[Any]], names: list[str]) -> None:
    """A network's links name its children as the table does, and `R1` may have become `R1@A`."""
    if not any(values.get("links", ())):
        return
    ids = dict(zip(zip(values["parent"], names, strict=True), values["id"], strict=True))
    for position, (own, links) in enumerate(zip(values["id"], values["links"], strict=True)):
        if links:
            values["links"][position] = relinked(links, lambda n, own=own: ids.get((own, n), n))  # type: ignore[misc]
