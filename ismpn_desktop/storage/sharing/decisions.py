"""The rules of a three-way merge, and the conflicts that they leave to a person.

A value that only one side, ours or theirs, has changed from the common ancestor `base` takes that
change. Different changes on both sides are a conflict. An item is an element or a variant, its
label is its id or name, and its key is the number that stands for it in all three projects.

`TOP` is the key that stands for the parent of an item that has none. `ABSENT` is the value of
something that a side does not have. An origin is the hidden identity by which an item is recognised
after its label changes.
"""

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import count
from typing import Any, Literal

from ismpn_desktop.core.diagnostics.diagnostic import (
    Diagnostic,
)
from ismpn_desktop.core.translation import tr
from ismpn_desktop.storage.sharing.comparable import ABSENT, Location
from ismpn_desktop.storage.sharing.matching import TOP, KeyedItems, ThreeWayItems

Side = Literal["ours", "theirs"]


@dataclass(frozen=True)
class Conflict:
    """A value that the two sides changed differently, with the side that was chosen, if one was."""

    key: Hashable
    """An identifier that is the same each time that the same three projects are merged."""
    place: Location
    base: Any
    ours: Any
    theirs: Any
    choice: Side | None


@dataclass
class Decisions:
    """The state of one merge: the user's choices, and the conflicts and notes that have come up.

    Where a conflict is undecided, the merge carries on with our side.
    """

    choices: Mapping[Hashable, Side]
    """The side that was chosen for each conflict, by the conflict's key."""
    prefer: Side | None
    """The side to take in all other conflicts, if any."""
    conflicts: list[Conflict] = field(default_factory=list)
    notes: list[Diagnostic] = field(default_factory=list)

    def record_conflict(
        self, key: Hashable, place: Location, base: Any, ours: Any, theirs: Any
    ) -> Side:
        """Record a conflict, and return the side to take: the chosen, the preferred, or else ours.

        `key` need only tell the conflict from others of the same kind and field, which are added to
        it.
        """
        key = (place.kind, place.field, key)
        choice = self.choices.get(key, self.prefer)
        self.conflicts.append(Conflict(key, place, base, ours, theirs, choice))
        return choice or "ours"

    def merge_value(
        self,
        key: Hashable,
        place: Location,
        values: Sequence[Any],
        shown: Callable[[Any], Any] = lambda value: value,
    ) -> Any:
        """Return the one that changed of the three `values`: the base's, ours and theirs.

        If both sides changed it differently, record a conflict and return the value of the side to
        take. `shown` converts each value to the form in which the conflict presents it.
        """
        base, ours, theirs = values
        if ours == theirs or theirs == base:
            return ours
        if ours == base:
            return theirs
        texts = (value if value is ABSENT else shown(value) for value in values)
        return ours if self.record_conflict(key, place, *texts) == "ours" else theirs

    def merge_label(self, matched: ThreeWayItems[Any], key: int, place: Location) -> str:
        """Return the merged id or name of an item that both sides have.

        Ours is kept without a conflict if the item is not in the base and their label belongs to
        another of our items.
        """
        ours, theirs = matched.ours.labels[key], matched.theirs.labels[key]
        if ours != theirs and key not in matched.base and theirs in matched.ours.keys:
            return ours  # An earlier merge of the same copy had to renumber it.
        return self.merge_value(key, place, (matched.base.labels.get(key, ABSENT), ours, theirs))

    def merge_order(
        self,
        key: Hashable,
        place: Location,
        lists: Sequence[list[int]],
        label: Callable[[int], str],
    ) -> list[int]:
        """Merge the three `lists` of items' keys: the base's order, ours and theirs.

        The side that reordered the items common to all three leads, or ours if neither did. If both
        did so differently, that is a conflict, identified by `key` and shown with `label`. An item
        that only the other side has goes before the shared item that follows it there, or else
        last.
        """
        _, ours, theirs = lists
        everywhere = set(lists[0]) & set(ours) & set(theirs)
        common_orders = [[item for item in keys if item in everywhere] for keys in lists]
        chosen = self.merge_value(
            key, place, common_orders, lambda keys: [label(item) for item in keys]
        )
        leading, other = (ours, theirs) if chosen == common_orders[1] else (theirs, ours)
        # The other side's extra items, by the item of the leading side that they go before.
        before: dict[int | None, list[int]] = {item: [] for item in leading}
        pending: list[int] = []
        for item in other:
            if item in before:
                before[item], pending = pending, []
            else:
                pending.append(item)
        return [item for anchor in leading for item in (*before[anchor], anchor)] + pending

    def break_cycles(
        self, matched: ThreeWayItems[Any], parents: dict[int, int], place: Callable[[int], Location]
    ) -> None:
        """Change the items' merged `parents` in place until they have no cycle.

        A cycle arises where one side has moved A into B and the other B into A. It is a conflict,
        because only one side's moves can stand. `place` gives the location at which to report an
        item.
        """

        def position(key: int, parent: int) -> str:
            return tr("{item} in {parent}", item=matched.label(key), parent=matched.label(parent))

        def ask(key: Hashable, cycle: list[int]) -> Side:
            """Record a conflict over the items that the sides place differently."""
            moved = [
                item
                for item in cycle
                if matched.ours.parents.get(item) != matched.theirs.parents.get(item)
            ]
            shown = (
                [position(item, side.parents[item]) for item in moved if item in side]
                for side in (matched.base, matched.ours, matched.theirs)
            )
            return self.record_conflict(key, place(moved[0] if moved else cycle[0]), *shown)

        def settle(cycle: list[int], side: Side) -> None:
            """Put the cycle's items back where they are on one side."""
            chosen = getattr(matched, side)
            parents.update(
                {
                    item: surviving_ancestor(chosen, item, parents)
                    for item in cycle
                    if item in chosen
                }
            )

        for cycle in _cycles(parents):
            settle(cycle, ask(("cycle", min(cycle)), cycle))
        # Choosing different sides can close new cycles. Taking one side for all of those is sure
        # to end, because that side's own tree has none.
        last: Side | None = None
        while cycles := _cycles(parents):
            last = last or ask("cycles", [key for cycle in cycles for key in cycle])
            for cycle in cycles:
                settle(cycle, last)


def surviving_ancestor(side: KeyedItems[Any], key: int, surviving: Mapping[int, object]) -> int:
    """Return the key of an item's nearest ancestor on one side that is in `surviving`, or `TOP`."""
    parent = side.parents[key]
    while parent != TOP and parent not in surviving:
        parent = side.parents[parent]
    return parent


def make_labels_unique(
    matched: ThreeWayItems[Any], labels: dict[int, str], pattern: str, reserved: Iterable[str] = ()
) -> dict[int, str]:
    """Make `labels` unique, in place, and return the old labels of the changed items, by key.

    Of the items that share a label, the one that has it on our side keeps it, or else the first.
    None may keep a `reserved` label. The others get a number from 2 up, which `pattern` formats
    with the label.
    """
    # The key of the item that keeps each label. No item has the key `TOP`.
    owners = dict.fromkeys(reserved, TOP)
    # False sorts first, so the items that have their label on our side claim it first.
    for key in sorted(labels, key=lambda key: matched.ours.labels.get(key) != labels[key]):
        owners.setdefault(labels[key], key)
    renamed = {key: label for key, label in labels.items() if owners[label] != key}
    for key, label in renamed.items():
        numbered = (pattern.format(label, number) for number in count(2))
        labels[key] = next(free for free in numbered if free not in owners)
        owners[labels[key]] = key
    return renamed


def merged_origin(matched: ThreeWayItems[Any], key: int, label: str, contested: bool) -> str:
    """Return the origin for a merged item, by which a later merge can recognise it on either side.

    `label` is its merged label, and `contested` says that another item had the same one.

    The item keeps the first origin that ours, theirs or the base gives it. If it has none and its
    label has changed since the base, the old label serves. A new item whose label is contested gets
    a stamp, a hash of its values, unless its origin is already unique (starts with “#”).
    """
    items = [
        side.items[key] for side in (matched.ours, matched.theirs, matched.base) if key in side
    ]
    origin: str = next((item.origin for item in items if item.origin), "")
    if key in matched.base:
        old = matched.base.labels[key]
        return origin or (old if old != label else "")
    return matched.kind.stamp(items[0]) if contested and not origin.startswith("#") else origin


def _cycles(parents: Mapping[int, int]) -> list[list[int]]:
    """Return the keys of each cycle that following the parents leads to."""
    cycles = []
    # The start of the walk that first reached each key. A walk that meets itself has found a cycle.
    walk_of = {TOP: TOP}
    for start in parents:
        current, walked = start, []
        while current not in walk_of:
            walk_of[current] = start
            walked.append(current)
            current = parents[current]
        if walked and walk_of[current] == start:
            cycles.append(walked[walked.index(current) :])
    return cycles
