"""Building and changing the links of a network.

A network works while a path of working blocks, which are its children, leads from `in` to `out`.
"""

from collections.abc import Sequence
from itertools import pairwise

from ismpn_desktop.core.diagnostics import model_checks
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.editing import cross_references, element_edits
from ismpn_desktop.model.links import (
    Link,
    LinkNode,
    Terminal,
    directed_arcs,
    format_links,
    parse_links,
)
from ismpn_desktop.model.project import Project


def replace_link(
    project: Project, variant: str, network: str, old: Link | None, new: Link | None
) -> Project:
    """Remove the link `old` from a network and add the link `new`. Either may be `None`.

    The change is made in the named variant, or in the base design if that is its name. A new link
    merges with any that join the same two nodes, and is two-way if together they lead both ways. A
    link straight between `in` and `out` raises `InputError`.
    """
    links = [
        link
        for link in parse_links(project.scenario(variant).structure[network].links)
        if link != old
    ]
    if new and {new.start, new.end} == set(Terminal):
        raise InputError(model_checks.LINK_FROM_IN_TO_OUT())
    if new:
        between = [link for link in links if {link.start, link.end} == {new.start, new.end}]
        position = links.index(between[0]) if between else len(links)
        links = [link for link in links if link not in between]
        links.insert(position, Link(new.start, new.end, len(directed_arcs([*between, new])) > 1))
    return element_edits.set_values(project, variant, {network: {"links": format_links(links)}})


def series_links(blocks: Sequence[str]) -> str:
    """Return the text of links that put the blocks one after another."""
    nodes: list[LinkNode] = [Terminal.IN, *blocks, Terminal.OUT]
    return format_links(Link(*pair) for pair in pairwise(nodes))


def parallel_links(blocks: Sequence[str]) -> str:
    """Return the text of links that put the blocks side by side."""
    return format_links(
        link for block in blocks for link in (Link(Terminal.IN, block), Link(block, Terminal.OUT))
    )


def links_with_twin(text: str, block: str, twin: str) -> str:
    """Return the text of the links, extended so that `twin` has the same neighbours as `block`.

    The text is unchanged if it does not name `block`.
    """
    if block not in cross_references.referenced_ids("links", text):
        return text
    twinned = cross_references.with_ids_renamed("links", text, {block: twin})
    # Links that do not touch the block appear twice here, and `format_links` drops the repeats.
    return format_links([*parse_links(text), *parse_links(twinned)])


def links_with_blocks_merged(text: str, blocks: Sequence[str], into: str) -> str:
    """Return the text of the links with the block `into` taking the place of several blocks.

    Links among those blocks are dropped.
    """
    if (
        new := cross_references.with_ids_renamed("links", text, dict.fromkeys(blocks, into))
    ) == text:
        return text
    return format_links(link for link in parse_links(new) if link.start != link.end)
