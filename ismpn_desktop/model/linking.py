"""Changes to a network's links."""

from collections.abc import Sequence
from itertools import pairwise

from ismpn_desktop.model import editing, pointers
from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.links import End, Link, Place, arcs, format_links, parse_links
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.text import tr


def exchange_link(
    project: Project, variant: str, network: str, old: Link | None, new: Link | None
) -> Project:
    """Remove a link, add one, or both. One that is added against another makes that two-way."""
    links = [k for k in parse_links(project.scenario(variant).structure[network].links) if k != old]
    if new and {new.start, new.end} == set(End):
        raise InputError(tr("A link leads straight from in to out, so it could never fail."))
    if new:
        between = [k for k in links if {k.start, k.end} == {new.start, new.end}]
        place = links.index(between[0]) if between else len(links)
        links = [link for link in links if link not in between]
        links.insert(place, Link(new.start, new.end, len(arcs([*between, new])) > 1))
    return editing.set_values(project, variant, {network: {"links": format_links(links)}})


def chain(blocks: Sequence[str]) -> str:
    places: list[Place] = [End.IN, *blocks, End.OUT]
    return format_links(Link(*pair) for pair in pairwise(places))


def abreast(blocks: Sequence[str]) -> str:
    return format_links(k for block in blocks for k in (Link(End.IN, block), Link(block, End.OUT)))


def with_twin(text: str, block: str, twin: str) -> str:
    """Links in which `twin` has the same neighbours as `block`."""
    if block not in pointers.named_by("links", text):
        return text
    twinned = pointers.renamed("links", text, {block: twin})
    return format_links([*parse_links(text), *parse_links(twinned)])


def merged(text: str, blocks: Sequence[str], into: str) -> str:
    """Links in which one block takes the place of several."""
    if (new := pointers.renamed("links", text, dict.fromkeys(blocks, into))) == text:
        return text
    return format_links(link for link in parse_links(new) if link.start != link.end)
