"""Which elements, or variants, of several projects are the same one.

An item is known by its `origin or label`. An origin that starts with “#” is unique to the item;
any other is the label that an imported item had before it was renamed.
"""

import hashlib
from collections import deque
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass
from itertools import count
from typing import Generic, Protocol, TypeVar

TOP = -1
"""The parent of the root, and of variants that are built on the base."""
STAMP = "#="


class Item(Protocol):
    @property
    def origin(self) -> str: ...
    @property
    def parent(self) -> str | None: ...


T = TypeVar("T", bound=Item)


@dataclass(frozen=True)
class Kind(Generic[T]):
    label: Callable[[T], str]
    stamp: Callable[[T], str]
    """An origin for an imported item, which its copies in other files can be matched with."""


def stamp_of(identity: str, values: Iterable[object]) -> str:
    text = ascii((identity, [float(v) if type(v) is int else v for v in values]))
    return STAMP + hashlib.sha256(text.encode()).hexdigest()[:16]


class Keyed(Generic[T]):
    """One project's items, parents first, under keys that are shared with the other projects."""

    def __init__(self, kind: Kind[T], items: Sequence[T], keys: Iterable[int]) -> None:
        self.items = dict(zip(keys, items, strict=True))
        self.labels = {key: kind.label(item) for key, item in self.items.items()}
        self.keys: dict[str | None, int] = {label: key for key, label in self.labels.items()}
        self.parents = {key: self.keys.get(item.parent, TOP) for key, item in self.items.items()}

    def __contains__(self, key: int) -> bool:
        return key in self.items

    def children(self) -> dict[int, list[int]]:
        children: dict[int, list[int]] = {}
        for key, parent in self.parents.items():
            children.setdefault(parent, []).append(key)
        return children


@dataclass(frozen=True)
class Family(Generic[T]):
    kind: Kind[T]
    base: Keyed[T]
    ours: Keyed[T]
    theirs: Keyed[T]

    def label(self, key: int) -> str:
        sides = (self.ours, self.theirs, self.base)
        return next((side.labels[key] for side in sides if key in side), "")


def pair(kind: Kind[T], old: Sequence[T], new: Sequence[T]) -> tuple[Keyed[T], Keyed[T]]:
    """For a comparison, where the projects need not be related: equal labels match too."""
    found = _descent(kind, old, new, by_label=True)
    keys = [len(old) + row if key is None else key for row, key in enumerate(found)]
    return Keyed(kind, old, range(len(old))), Keyed(kind, new, keys)


def line_up(
    kind: Kind[T], base: Sequence[T], ours: Sequence[T], theirs: Sequence[T], by_label: bool
) -> Family[T]:
    """For a merge. What both added is one item only if it has one origin, or is the same."""
    fresh = count(len(base))
    found = _descent(kind, base, ours, by_label)
    mine = Keyed(kind, ours, [next(fresh) if key is None else key for key in found])
    found = _descent(kind, base, theirs, by_label)

    def mark(item: T) -> str:
        return item.origin if item.origin.startswith("#") else kind.stamp(item)

    waiting = {key for key in mine.items if key >= len(base)} if None in found else set()
    added: dict[Hashable, deque[int]] = {}
    for key in sorted(waiting):
        item = mine.items[key]
        sign = mark(item)
        added.setdefault((sign, mine.parents[key]), deque()).append(key)
        if item.origin == sign:
            added.setdefault(sign, deque()).append(key)

    def twin(item: T, parent: int) -> int:
        sign = mark(item) if waiting else ""
        for candidates in (added.get((sign, parent)), added.get(sign)):
            while candidates:
                if (key := candidates.popleft()) in waiting:
                    waiting.remove(key)
                    return key
        return next(fresh)

    keys: dict[str | None, int] = {}
    for item, known in zip(theirs, found, strict=True):
        keys[kind.label(item)] = twin(item, keys.get(item.parent, TOP)) if known is None else known
    return Family(
        kind, Keyed(kind, base, range(len(base))), mine, Keyed(kind, theirs, keys.values())
    )


def _descent(kind: Kind[T], old: Sequence[T], new: Sequence[T], by_label: bool) -> list[int | None]:
    """For each new item, the row of the old one that it comes from. The surest rules go first."""
    label = kind.label

    def both(item: T) -> Hashable:
        return item.origin and (item.origin, label(item))

    def origin(item: T) -> str:
        return item.origin

    def bare_label(item: T) -> str:
        return "" if item.origin else label(item)

    def stamped(item: T) -> str:
        return item.origin if item.origin.startswith(STAMP) else ""

    rules: list[tuple[Callable[[T], Hashable], Callable[[T], Hashable]]] = [
        (both, both),
        (origin, origin),
        (kind.stamp, stamped),
        (bare_label, origin),
        (bare_label, bare_label),
        (origin, bare_label),
    ]
    found: list[int | None] = [None] * len(new)
    free = set(range(len(old)))
    for of_old, of_new in [*rules, (label, label)] if by_label else rules:
        asking = [(r, s) for r, item in enumerate(new) if found[r] is None and (s := of_new(item))]
        offered = {of_old(old[row]): row for row in sorted(free, reverse=True)} if asking else {}
        for row, sign in asking:
            if (source := offered.pop(sign, None)) is not None:
                found[row] = source
                free.remove(source)
    return found
