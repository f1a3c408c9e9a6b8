"""The inputs that name other elements, and how they follow when those are renamed or deleted.

There are two. A network's `links` join its children, called blocks, into paths from `in` to `out`.
A reference is an element that stands for the one that its `same_as` names.

An input's text can stand in the base design, or in an override: a value that a variant gives in
place of the base's.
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
    """Return the distinct element ids in the text of the input `field`, `links` or `same_as`.

    Links that cannot be parsed have none.
    """
    if field == "same_as":
        return [text] if text else []
    nodes = (node for link in _parse_or_empty(text) for node in (link.start, link.end))
    return [node for node in dict.fromkeys(nodes) if isinstance(node, str)]


def with_ids_renamed(field: str, text: str, ids: Mapping[str, str]) -> str:
    """Return the text of a `links` or `same_as` with new ids, which `ids` gives by the old ones.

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
    """Return the text of links without the blocks in `removed`.

    The neighbours of a block in a chain are joined, so `in > A > B > out` without A is `in > B >
    out`. A block on one of several parallel paths goes without a new link.
    """
    if not (leaving := [name for name in referenced_ids("links", text) if name in removed]):
        return text
    links = list(_parse_or_empty(text))
    for block in leaving:
        links = _without_block(links, block)
    return format_links(links)


def input_occurrences(project: Project, fields: Iterable[str]) -> Iterator[tuple[str, str, str]]:
    """Yield (element id, input name, text) for these text inputs, in the base and all variants.

    Empty text is left out in the base, but is included as an override.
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

    A new element must not take one, or it would be linked or referred to by accident.
    """
    names = (
        name
        for _, field, text in input_occurrences(project, REFERENCE_FIELDS)
        for name in referenced_ids(field, text)
    )
    return {name for name in names if name not in project.structure}


def rewrite_inputs(project: Project, fields: Collection[str], rewrite: Rewrite) -> Project:
    """Return the project with `rewrite` applied to each of the `input_occurrences` of `fields`."""
    # The texts that change, by (element id, input name, old text).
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
    # An arc leads from its tail to its head. These are the block's neighbours on either side.
    before = [tail for tail, head in all_arcs if head == block != tail and tail is not Terminal.OUT]
    after = [head for tail, head in all_arcs if tail == block != head and head is not Terminal.IN]
    # No join may loop, repeat an arc, or lead straight from `in` to `out`.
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
    # The new links go where the block's first link stood.
    first = next((index for index, link in enumerate(links) if block in (link.start, link.end)), 0)
    return other_links[:first] + new + other_links[first:]
