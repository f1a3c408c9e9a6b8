"""The syntax of a network's links, such as `in > A; A <> B; B > out`.

A network is an assembly that works while a path of working children leads from its terminal `in` to
its terminal `out`. A link joins two nodes, each a child or a terminal, in one direction or in both.
"""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import Enum
from functools import lru_cache

from ismpn_desktop.core.diagnostics import value_checks
from ismpn_desktop.core.errors import InputError


class Terminal(Enum):
    """The entry or exit of a network.

    It is not a string, so that an element can have the id `in` too. Such an id is written in
    quotes.
    """

    IN = "in"
    OUT = "out"


LinkNode = str | Terminal
"""What a link starts or ends at: a child's id, or a terminal."""

_TOKEN = re.compile(r'\s*(?:"((?:[^"]|"")*)"|(<->|<>|↔|->|>|→|<-|<|←)|((?:(?!->)[^<>"↔→←;\n])+))')
"""Matches a quoted id (group 1), an arrow (group 2) or an unquoted name (group 3)."""
_CHAIN = re.compile(r'(?:"[^"]*"|[^;\n])+')
"""Matches the text up to a semicolon or line break that is outside quotes."""
_TWO_WAY_ARROWS, _BACKWARD_ARROWS = ("<>", "<->", "↔"), ("<", "<-", "←")
_TERMINALS = {end.value: end for end in Terminal}


@dataclass(frozen=True)
class Link:
    """A link from `start` to `end`, and back again if `both_ways`."""

    start: LinkNode
    end: LinkNode
    both_ways: bool = False


@lru_cache(maxsize=256)
def parse_links(text: str) -> tuple[Link, ...]:
    """Return the distinct links in the text, or raise `InputError`.

    Chains such as `in > A > out` are accepted.
    """
    links = []
    for chain in filter(None, map(str.strip, _CHAIN.findall(text))):
        tokens = list(_TOKEN.finditer(chain))
        fully_read = sum(len(token[0]) for token in tokens) == len(chain)
        # A chain is node, arrow, node and so on. Its tokens are therefore odd in number and at
        # least three, with the arrows (group 2 of `_TOKEN`) at the odd positions.
        alternating = all(bool(token[2]) == bool(i % 2) for i, token in enumerate(tokens))
        if not (fully_read and alternating and len(tokens) % 2 and len(tokens) > 1):
            raise InputError(value_checks.MALFORMED_LINK(text=chain))
        nodes = [_parse_node(token) for token in tokens[::2]]
        for first, arrow, second in zip(nodes, tokens[1::2], nodes[1:], strict=False):
            pair = (second, first) if arrow[2] in _BACKWARD_ARROWS else (first, second)
            links.append(Link(*pair, arrow[2] in _TWO_WAY_ARROWS))
    return tuple(dict.fromkeys(links))


def format_links(links: Iterable[Link]) -> str:
    """Return the text for the links, without duplicates."""
    return "; ".join(
        f"{_format_node(link.start)} {'<>' if link.both_ways else '>'} {_format_node(link.end)}"
        for link in dict.fromkeys(links)
    )


def directed_arcs(links: Sequence[Link]) -> list[tuple[LinkNode, LinkNode]]:
    """Return each distinct pair of nodes (from, to) that the links allow.

    A two-way link gives two.
    """
    reverse = [(link.end, link.start) for link in links if link.both_ways]
    return list(dict.fromkeys([(link.start, link.end) for link in links] + reverse))


def reachable_from(edges: Iterable[tuple[LinkNode, LinkNode]], start: LinkNode) -> set[LinkNode]:
    """Return `start` and every node that can be reached from it along the (from, to) edges."""
    successors: dict[LinkNode, list[LinkNode]] = {}
    for tail, head in edges:
        successors.setdefault(tail, []).append(head)
    visited, pending = {start}, [start]
    while pending:
        new = set(successors.get(pending.pop(), ())) - visited
        visited |= new
        pending += new
    return visited


def _parse_node(token: re.Match[str]) -> LinkNode:
    """Return the id or terminal in a match of `_TOKEN`. A quoted name is never a terminal."""
    if token[1] is not None:
        # Inside quotes, a doubled quote stands for one.
        return token[1].replace('""', '"')
    name = token[3].strip()
    return _TERMINALS.get(name.casefold(), name)


def _format_node(node: LinkNode) -> str:
    """Return a node's text.

    An id is quoted if it could be mistaken for an arrow, a separator or a terminal.
    """
    if isinstance(node, Terminal):
        return node.value
    unambiguous = node == node.strip() and not re.search(r'[<>"↔→←;\n]|^-|-$', node)
    return (
        node
        if unambiguous and node.casefold() not in _TERMINALS
        else '"' + node.replace('"', '""') + '"'
    )
