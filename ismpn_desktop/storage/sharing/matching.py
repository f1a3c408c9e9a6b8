"""Recognising the same element, or the same variant, in several projects.

An item is an element or a variant, and its label is its id or name. Labels can change, so an item
is known by its origin if it has one. An origin that starts with “#” is unique to the item. Any
other is the label that an imported item had before it was renamed. Matching gives each item a key:
a number that is the same in every project that has the item.

An origin is a hidden identity that is saved with the item. Items that are created in the
application get a unique one, and imported items start with none. A side is one of the projects, and
a row is a position in its list of items.
"""

import hashlib
from collections import deque
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass
from itertools import count
from typing import Generic, Protocol, TypeVar

TOP = -1
"""The key that stands for the parent of the root, and of variants that are built on the base."""
STAMP_PREFIX = "#="
"""The start of an origin that is a stamp: a hash of an imported item's identity and values."""


class Item(Protocol):
    """An element or a variant, as far as matching is concerned."""

    @property
    def origin(self) -> str: ...
    @property
    def parent(self) -> str | None: ...


T = TypeVar("T", bound=Item)


@dataclass(frozen=True)
class ItemKind(Generic[T]):
    """The functions that identify items of one kind."""

    label: Callable[[T], str]
    """Returns an item's id or name."""
    stamp: Callable[[T], str]
    """Returns an origin for an imported item, by which its copies in other files can be matched."""


def make_stamp(identity: str, values: Iterable[object]) -> str:
    """Return the stamp for an identity and its values.

    An integer gives the same stamp as the equal float.
    """
    text = ascii((identity, [float(value) if type(value) is int else value for value in values]))
    return STAMP_PREFIX + hashlib.sha256(text.encode()).hexdigest()[:16]


class KeyedItems(Generic[T]):
    """One project's items, parents first, under keys that are shared with the other projects."""

    def __init__(self, kind: ItemKind[T], items: Sequence[T], keys: Iterable[int]) -> None:
        self.items = dict(zip(keys, items, strict=True))
        self.labels = {key: kind.label(item) for key, item in self.items.items()}
        self.keys: dict[str | None, int] = {label: key for key, label in self.labels.items()}
        """The key of each item, by its label."""
        self.parents = {key: self.keys.get(item.parent, TOP) for key, item in self.items.items()}
        """The key of each item's parent, or `TOP`, by the item's key."""

    def __contains__(self, key: int) -> bool:
        return key in self.items

    def children(self) -> dict[int, list[int]]:
        """Return the keys of each item's children in order, by the parent's key."""
        children: dict[int, list[int]] = {}
        for key, parent in self.parents.items():
            children.setdefault(parent, []).append(key)
        return children


@dataclass(frozen=True)
class ThreeWayItems(Generic[T]):
    """The matched items of a merge: those of the common ancestor `base` and its two descendants."""

    kind: ItemKind[T]
    base: KeyedItems[T]
    ours: KeyedItems[T]
    theirs: KeyedItems[T]

    def label(self, key: int) -> str:
        """Return an item's label in ours, or else theirs, or else the base, or else empty text."""
        sides = (self.ours, self.theirs, self.base)
        return next((side.labels[key] for side in sides if key in side), "")


def match_two(
    kind: ItemKind[T], old: Sequence[T], new: Sequence[T]
) -> tuple[KeyedItems[T], KeyedItems[T]]:
    """Return the items of two projects under shared keys, for a comparison.

    The projects need not be related, so items with equal labels match too.
    """
    old_rows = _ancestor_rows(kind, old, new, by_label=True)
    # An old item's key is its row. An item with no match gets a key beyond those.
    keys = [len(old) + row if key is None else key for row, key in enumerate(old_rows)]
    return KeyedItems(kind, old, range(len(old))), KeyedItems(kind, new, keys)


def match_three(
    kind: ItemKind[T], base: Sequence[T], ours: Sequence[T], theirs: Sequence[T], by_label: bool
) -> ThreeWayItems[T]:
    """Return the items of three projects under shared keys, for a merge.

    Items that both sides added are one item only if they have the same unique origin, or are
    identical and have the same parent. With `by_label`, an item also matches one of the base's by
    its label alone.
    """
    # The key of one of the base's items is its row. Added items get the keys beyond those.
    new_keys = count(len(base))
    our_base_rows = _ancestor_rows(kind, base, ours, by_label)
    our_items = KeyedItems(
        kind, ours, [next(new_keys) if key is None else key for key in our_base_rows]
    )
    their_base_rows = _ancestor_rows(kind, base, theirs, by_label)

    def signature_of(item: T) -> str:
        return item.origin if item.origin.startswith("#") else kind.stamp(item)

    # Index the items that we added, so that those which they added can be looked up among them.
    unmatched = (
        {key for key in our_items.items if key >= len(base)} if None in their_base_rows else set()
    )
    our_additions: dict[Hashable, deque[int]] = {}
    for key in sorted(unmatched):
        item = our_items.items[key]
        signature = signature_of(item)
        our_additions.setdefault((signature, our_items.parents[key]), deque()).append(key)
        # An item with a unique origin can also be found under any other parent.
        if item.origin == signature:
            our_additions.setdefault(signature, deque()).append(key)

    def key_for_added(item: T, parent: int) -> int:
        """Return the key of our addition that matches one of theirs, or else a new key."""
        signature = signature_of(item) if unmatched else ""
        for candidates in (our_additions.get((signature, parent)), our_additions.get(signature)):
            while candidates:
                if (key := candidates.popleft()) in unmatched:
                    unmatched.remove(key)
                    return key
        return next(new_keys)

    keys: dict[str | None, int] = {}
    for item, base_key in zip(theirs, their_base_rows, strict=True):
        keys[kind.label(item)] = (
            key_for_added(item, keys.get(item.parent, TOP)) if base_key is None else base_key
        )
    return ThreeWayItems(
        kind,
        KeyedItems(kind, base, range(len(base))),
        our_items,
        KeyedItems(kind, theirs, keys.values()),
    )


def _ancestor_rows(
    kind: ItemKind[T], old: Sequence[T], new: Sequence[T], by_label: bool
) -> list[int | None]:
    """Return, for each new item, the position of the old one that it comes from, or `None`.

    Each old item is matched at most once. With `by_label`, equal labels are enough as a last
    resort, even if the origins differ.
    """
    label = kind.label

    def origin_and_label(item: T) -> Hashable:
        return item.origin and (item.origin, label(item))

    def origin(item: T) -> str:
        return item.origin

    def label_without_origin(item: T) -> str:
        return "" if item.origin else label(item)

    def saved_stamp(item: T) -> str:
        return item.origin if item.origin.startswith(STAMP_PREFIX) else ""

    # Each rule matches an old item with a new one if its first function gives for the old what its
    # second gives for the new. An empty signature matches nothing. The surest rules come first.
    rules: list[tuple[Callable[[T], Hashable], Callable[[T], Hashable]]] = [
        (origin_and_label, origin_and_label),
        (origin, origin),
        # A merge gave the new item a stamp.
        (kind.stamp, saved_stamp),
        # The new item was renamed, and keeps its old label as its origin.
        (label_without_origin, origin),
        (label_without_origin, label_without_origin),
        # The old item was renamed, and the new one still has the former label.
        (origin, label_without_origin),
    ]
    ancestors: list[int | None] = [None] * len(new)
    unmatched = set(range(len(old)))
    for old_signature, new_signature in [*rules, (label, label)] if by_label else rules:
        seeking = [
            (new_row, wanted)
            for new_row, item in enumerate(new)
            if ancestors[new_row] is None and (wanted := new_signature(item))
        ]
        # In reverse, so that the first of several old items with one signature wins.
        offered = (
            {old_signature(old[row]): row for row in sorted(unmatched, reverse=True)}
            if seeking
            else {}
        )
        for row, signature in seeking:
            if (old_row := offered.pop(signature, None)) is not None:
                ancestors[row] = old_row
                unmatched.remove(old_row)
    return ancestors
