"""The inputs that name other elements, `links` and `same_as`, and how they follow an edit."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.links import End, Link, Place, arcs, format_links, parse_links, reached
from ismpn_desktop.model.project import Project

POINTERS = ("links", "same_as")

Rewrite = Callable[[str, str, str], str]
"""From an element's id, a field's name and its text to the text that it is to have."""


def named_by(field: str, text: str) -> list[str]:
    """The designations in one of these inputs. Links that cannot be read name none."""
    if field == "same_as":
        return [text] if text else []
    places = (place for link in _readable(text) for place in (link.start, link.end))
    return [place for place in dict.fromkeys(places) if isinstance(place, str)]


def renamed(field: str, text: str, ids: Mapping[str, str]) -> str:
    """With new designations for old ones. Text that holds none of those stays as typed."""
    if all(ids.get(name, name) == name for name in named_by(field, text)):
        return text
    if field == "same_as":
        return ids[text]

    def place(old: Place) -> Place:
        return ids.get(old, old) if isinstance(old, str) else old

    return format_links(Link(place(k.start), place(k.end), k.both_ways) for k in _readable(text))


def renamed_in(values: Mapping[str, Any], ids: Mapping[str, str]) -> dict[str, Any]:
    return {f: renamed(f, value, ids) if f in POINTERS else value for f, value in values.items()}


def unlinked(text: str, gone: Collection[str]) -> str:
    """Links without some blocks. A chain closes up, while one of several paths just goes."""
    if not (leaving := [name for name in named_by("links", text) if name in gone]):
        return text
    links = list(_readable(text))
    for block in leaving:
        links = _without(links, block)
    return format_links(links)


def given(project: Project, fields: Iterable[str]) -> Iterator[tuple[str, str, str]]:
    """The element, field and text of each of these inputs, in the base and in any variant."""
    for field in fields:
        column = project.structure.column(field)
        for row in np.flatnonzero(column).tolist():
            yield project.structure.outline.ids[row], field, column[row]
        for variant in project.variants:
            for element_id, values in variant.overrides.items():
                if field in values:
                    yield element_id, field, values[field]


def awaited(project: Project) -> set[str]:
    """Designations that are named though nothing has them. A new element must not take one."""
    names = (name for _, *value in given(project, POINTERS) for name in named_by(*value))
    return {name for name in names if name not in project.structure}


def rewritten(project: Project, fields: Collection[str], rewrite: Rewrite) -> Project:
    """With other text in these inputs, wherever the base or a variant gives them."""
    new = {key: text for key in given(project, fields) if (text := rewrite(*key)) != key[2]}
    if not new:
        return project
    structure, ids = project.structure, {element_id for element_id, _, _ in new}

    def exchanged(element_id: str, values: Mapping[str, Any]) -> dict[str, Any]:
        return {name: new.get((element_id, name, old), old) for name, old in values.items()}

    elements = [
        replace(structure[i], **exchanged(i, {f: getattr(structure[i], f) for f in fields}))
        for i in ids
    ]
    variants = tuple(
        replace(
            v, overrides={i: exchanged(i, x) if i in ids else x for i, x in v.overrides.items()}
        )
        for v in project.variants
    )
    return replace(project, structure=structure.updated(elements), variants=variants)


def _readable(text: str) -> tuple[Link, ...]:
    try:
        return parse_links(text)
    except InputError:
        return ()


def _without(links: list[Link], block: str) -> list[Link]:
    """Its neighbours are joined only where one of them would be left on no path."""
    ways, kept = arcs(links), [link for link in links if block not in (link.start, link.end)]
    left = arcs(kept)
    fed, drained = reached(left, End.IN), reached([(b, a) for a, b in left], End.OUT)
    before = [a for a, b in ways if b == block != a and a is not End.OUT]
    after = [b for a, b in ways if a == block != b and b is not End.IN]
    joins = [
        (a, b)
        for a in before
        for b in after
        if (a not in drained or b not in fed)
        and a != b
        and (a, b) not in (*left, (End.IN, End.OUT))
    ]
    new = [
        Link(a, b, (b, a) in joins) for at, (a, b) in enumerate(joins) if (b, a) not in joins[:at]
    ]
    first = next((at for at, link in enumerate(links) if block in (link.start, link.end)), 0)
    return kept[:first] + new + kept[first:]
