"""The inputs that name other elements, and how they follow when those are renamed or deleted.

There are two: a network's `links`, and a reference's `same_as`. A block is a child of a network.
"""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ismpn_desktop.core.errors import InputError
from ismpn_desktop.model.links import (
    Link,
    LinkNode,
    Terminal,
    directed_arcs,
    format_links,
    parse_links,
    reachable_from,
)
from ismpn_desktop.model.project import Project

REFERENCE_FIELDS = ("links", "same_as")
"""The names of the inputs whose text holds the ids of other elements."""

Rewrite = Callable[[str, str, str], str]
"""A function from an element's id, an input's name and its text to the input's new text."""


def referenced_ids(field: str, text: str) -> list[str]:
    """Return the element ids in the text of one of these inputs.

    Links that cannot be parsed have none.
    """
    if field == "same_as":
        return [text] if text else []
    nodes = (node for link in _parse_or_empty(text) for node in (link.start, link.end))
    return [node for node in dict.fromkeys(nodes) if isinstance(node, str)]


def with_ids_renamed(field: str, text: str, ids: Mapping[str, str]) -> str:
    """Return an input's text with new ids for old ones.

    Text in which no id changes stays as it was typed.
    """
    if all(ids.get(name, name) == name for name in referenced_ids(field, text)):
        return text
    if field == "same_as":
        return ids[text]

    def new_node(old: LinkNode) -> LinkNode:
        return ids.get(old, old) if isinstance(old, str) else old

    return format_links(
        Link(new_node(link.start), new_node(link.end), link.both_ways)
        for link in _parse_or_empty(text)
    )


def values_with_ids_renamed(values: Mapping[str, Any], ids: Mapping[str, str]) -> dict[str, Any]:
    """Return inputs by name, with new ids for old ones in any `links` and `same_as` among them."""
    return {
        field: with_ids_renamed(field, value, ids) if field in REFERENCE_FIELDS else value
        for field, value in values.items()
    }


def links_without(text: str, removed: Collection[str]) -> str:
    """Return the text of links without some blocks.

    A chain closes up, whereas one of several paths just goes.
    """
    if not (leaving := [name for name in referenced_ids("links", text) if name in removed]):
        return text
    links = list(_parse_or_empty(text))
    for block in leaving:
        links = _without_block(links, block)
    return format_links(links)


def input_occurrences(project: Project, fields: Iterable[str]) -> Iterator[tuple[str, str, str]]:
    """Yield the element id, input name and text wherever the base or a variant gives one of these
    text inputs.

    An override with empty text is included.
    """
    for field in fields:
        column = project.structure.column(field)
        for row in np.flatnonzero(column).tolist():
            yield project.structure.tree.ids[row], field, column[row]
        for variant in project.variants:
            for element_id, values in variant.overrides.items():
                if field in values:
                    yield element_id, field, values[field]


def dangling_ids(project: Project) -> set[str]:
    """Return the ids that links or references name but no element has.

    A new element must not take one.
    """
    names = (
        name
        for _, *value in input_occurrences(project, REFERENCE_FIELDS)
        for name in referenced_ids(*value)
    )
    return {name for name in names if name not in project.structure}


def rewrite_inputs(project: Project, fields: Collection[str], rewrite: Rewrite) -> Project:
    """Return the project with `rewrite` applied to these inputs, wherever the base or a variant
    gives them.
    """
    new_texts = {
        key: text for key in input_occurrences(project, fields) if (text := rewrite(*key)) != key[2]
    }
    if not new_texts:
        return project
    structure, ids = project.structure, {element_id for element_id, _, _ in new_texts}

    def with_new_texts(element_id: str, values: Mapping[str, Any]) -> dict[str, Any]:
        return {name: new_texts.get((element_id, name, old), old) for name, old in values.items()}

    elements = [
        replace(
            structure[owner],
            **with_new_texts(owner, {field: getattr(structure[owner], field) for field in fields}),
        )
        for owner in ids
    ]
    variants = tuple(
        replace(
            variant,
            overrides={
                owner: with_new_texts(owner, overridden) if owner in ids else overridden
                for owner, overridden in variant.overrides.items()
            },
        )
        for variant in project.variants
    )
    return replace(project, structure=structure.updated(elements), variants=variants)


def _parse_or_empty(text: str) -> tuple[Link, ...]:
    try:
        return parse_links(text)
    except InputError:
        return ()


def _without_block(links: list[Link], block: str) -> list[Link]:
    """Return the links without one block.

    A block before it is joined to one after it only if one of the two would otherwise be cut off
    from its end of the network.
    """
    all_arcs, other_links = (
        directed_arcs(links),
        [link for link in links if block not in (link.start, link.end)],
    )
    kept_arcs = directed_arcs(other_links)
    from_entry, to_exit = (
        reachable_from(kept_arcs, Terminal.IN),
        reachable_from([(head, tail) for tail, head in kept_arcs], Terminal.OUT),
    )
    before = [tail for tail, head in all_arcs if head == block != tail and tail is not Terminal.OUT]
    after = [head for tail, head in all_arcs if tail == block != head and head is not Terminal.IN]
    joins = [
        (tail, head)
        for tail in before
        for head in after
        if (tail not in to_exit or head not in from_entry)
        and tail != head
        and (tail, head) not in (*kept_arcs, (Terminal.IN, Terminal.OUT))
    ]
    # Two joins in opposite directions become one two-way link.
    new = [
        Link(tail, head, (head, tail) in joins)
        for index, (tail, head) in enumerate(joins)
        if (head, tail) not in joins[:index]
    ]
    first = next((index for index, link in enumerate(links) if block in (link.start, link.end)), 0)
    return other_links[:first] + new + other_links[first:]
