"""A network's links, as text: `in > A; A <> B; B > out`."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import Enum
from functools import lru_cache

from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.text import tr


class End(Enum):
    """Not text, so that an element can be designated `in` too. It is then written in quotes."""

    IN = "in"
    OUT = "out"


Place = str | End

_TOKEN = re.compile(r'\s*(?:"((?:[^"]|"")*)"|(<->|<>|↔|->|>|→|<-|<|←)|((?:(?!->)[^<>"↔→←;\n])+))')
_LINK = re.compile(r'(?:"[^"]*"|[^;\n])+')
_BOTH, _BACK = ("<>", "<->", "↔"), ("<", "<-", "←")
_ENDS = {end.value: end for end in End}


@dataclass(frozen=True)
class Link:
    start: Place
    end: Place
    both_ways: bool = False


@lru_cache(maxsize=256)
def parse_links(text: str) -> tuple[Link, ...]:
    """Chains such as `in > A > out` are read too. Raises `InputError`."""
    links = []
    for chain in filter(None, map(str.strip, _LINK.findall(text))):
        tokens = list(_TOKEN.finditer(chain))
        whole = sum(len(token[0]) for token in tokens) == len(chain)
        in_turn = all(bool(token[2]) == bool(i % 2) for i, token in enumerate(tokens))
        if not (whole and in_turn and len(tokens) % 2 and len(tokens) > 1):
            raise InputError(
                tr("“{text}” is not a link. Write them as in: in > A; A <> B; B > out", text=chain)
            )
        places = [_place(token) for token in tokens[::2]]
        for first, arrow, second in zip(places, tokens[1::2], places[1:], strict=False):
            pair = (second, first) if arrow[2] in _BACK else (first, second)
            links.append(Link(*pair, arrow[2] in _BOTH))
    return tuple(dict.fromkeys(links))


def format_links(links: Iterable[Link]) -> str:
    return "; ".join(
        f"{_written(link.start)} {'<>' if link.both_ways else '>'} {_written(link.end)}"
        for link in dict.fromkeys(links)
    )


def arcs(links: Sequence[Link]) -> list[tuple[Place, Place]]:
    """Each way that something can flow."""
    back = [(link.end, link.start) for link in links if link.both_ways]
    return list(dict.fromkeys([(link.start, link.end) for link in links] + back))


def reached(ways: Iterable[tuple[Place, Place]], start: Place) -> set[Place]:
    onward: dict[Place, list[Place]] = {}
    for a, b in ways:
        onward.setdefault(a, []).append(b)
    found, waiting = {start}, [start]
    while waiting:
        new = set(onward.get(waiting.pop(), ())) - found
        found |= new
        waiting += new
    return found


def _place(token: re.Match[str]) -> Place:
    if token[1] is not None:
        return token[1].replace('""', '"')
    name = token[3].strip()
    return _ENDS.get(name.casefold(), name)


def _written(place: Place) -> str:
    if isinstance(place, End):
        return place.value
    plain = place == place.strip() and not re.search(r'[<>"↔→←;\n]|^-|-$', place)
    return (
        place if plain and place.casefold() not in _ENDS else '"' + place.replace('"', '""') + '"'
    )
