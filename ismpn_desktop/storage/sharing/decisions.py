"""The three-way rules, and the conflicts that they leave to a person."""

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import count
from typing import Any, Literal

from ismpn_desktop.model.text import tr
from ismpn_desktop.storage.sharing.matching import TOP, Family, Keyed
from ismpn_desktop.storage.sharing.parts import ABSENT, Place

Side = Literal["ours", "theirs"]


@dataclass(frozen=True)
class Conflict:
    key: Hashable
    """The same each time that the same three projects are merged."""
    place: Place
    base: Any
    ours: Any
    theirs: Any
    choice: Side | None


@dataclass
class Decisions:
    """Collects conflicts. Until one is decided, the merge carries on with our side."""

    choices: Mapping[Hashable, Side]
    prefer: Side | None
    conflicts: list[Conflict] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def side(self, key: Hashable, place: Place, base: Any, ours: Any, theirs: Any) -> Side:
        key = (place.kind, place.field, key)
        choice = self.choices.get(key, self.prefer)
        self.conflicts.append(Conflict(key, place, base, ours, theirs, choice))
        return choice or "ours"

    def value(
        self,
        key: Hashable,
        place: Place,
        values: Sequence[Any],
        shown: Callable[[Any], Any] = lambda value: value,
    ) -> Any:
        """Of base, ours and theirs: the one that changed."""
        base, ours, theirs = values
        if ours == theirs or theirs == base:
            return ours
        if ours == base:
            return theirs
        texts = (value if value is ABSENT else shown(value) for value in values)
        return ours if self.side(key, place, *texts) == "ours" else theirs

    def label(self, family: Family[Any], key: int, place: Place) -> str:
        """The designation or name of an item that both sides have."""
        ours, theirs = family.ours.labels[key], family.theirs.labels[key]
        if ours != theirs and key not in family.base and theirs in family.ours.keys:
            return ours  # An earlier merge of the same copy had to renumber it.
        return self.value(key, place, (family.base.labels.get(key, ABSENT), ours, theirs))

    def order(
        self, key: Hashable, place: Place, lists: Sequence[list[int]], label: Callable[[int], str]
    ) -> list[int]:
        """The order of the side that changed it, with the other side's additions woven in."""
        _, ours, theirs = lists
        everywhere = set(lists[0]) & set(ours) & set(theirs)
        shared = [[k for k in keys if k in everywhere] for keys in lists]
        chosen = self.value(key, place, shared, lambda keys: [label(k) for k in keys])
        leading, other = (ours, theirs) if chosen == shared[1] else (theirs, ours)
        before: dict[int | None, list[int]] = {k: [] for k in leading}
        waiting: list[int] = []
        for k in other:
            if k in before:
                before[k], waiting = waiting, []
            else:
                waiting.append(k)
        return [k for anchor in leading for k in (*before[anchor], anchor)] + waiting

    def untangle(
        self, family: Family[Any], parents: dict[int, int], place: Callable[[int], Place]
    ) -> None:
        """Where each side has moved an item into the other's, only one side's moves can stand."""

        def position(key: int, parent: int) -> str:
            return tr("{item} in {parent}", item=family.label(key), parent=family.label(parent))

        def ask(key: Hashable, cycle: list[int]) -> Side:
            moved = [k for k in cycle if family.ours.parents.get(k) != family.theirs.parents.get(k)]
            shown = (
                [position(k, side.parents[k]) for k in moved if k in side]
                for side in (family.base, family.ours, family.theirs)
            )
            return self.side(key, place(moved[0] if moved else cycle[0]), *shown)

        def settle(cycle: list[int], side: Side) -> None:
            chosen = getattr(family, side)
            parents.update({k: living_parent(chosen, k, parents) for k in cycle if k in chosen})

        for cycle in _cycles(parents):
            settle(cycle, ask(("cycle", min(cycle)), cycle))
        # Mixed answers can close a new cycle. One answer for all of those is sure to end.
        last: Side | None = None
        while cycles := _cycles(parents):
            last = last or ask("cycles", [key for cycle in cycles for key in cycle])
            for cycle in cycles:
                settle(cycle, last)


def living_parent(side: Keyed[Any], key: int, alive: Mapping[int, object]) -> int:
    """The nearest item above, on one side, that the merge keeps."""
    parent = side.parents[key]
    while parent != TOP and parent not in alive:
        parent = side.parents[parent]
    return parent


def make_unique(
    family: Family[Any], labels: dict[int, str], pattern: str, reserved: Iterable[str] = ()
) -> dict[int, str]:
    """Number the labels that several items want; ours keeps its own. Gives their old labels."""
    owners = dict.fromkeys(reserved, TOP)
    for key in sorted(labels, key=lambda key: family.ours.labels.get(key) != labels[key]):
        owners.setdefault(labels[key], key)
    renamed = {key: label for key, label in labels.items() if owners[label] != key}
    for key, label in renamed.items():
        numbered = (pattern.format(label, number) for number in count(2))
        labels[key] = next(free for free in numbered if free not in owners)
        owners[labels[key]] = key
    return renamed


def merged_origin(family: Family[Any], key: int, label: str, contested: bool) -> str:
    """An origin that a later merge can follow back to either side."""
    items = [side.items[key] for side in (family.ours, family.theirs, family.base) if key in side]
    origin: str = next((item.origin for item in items if item.origin), "")
    if key in family.base:
        old = family.base.labels[key]
        return origin or (old if old != label else "")
    return family.kind.stamp(items[0]) if contested and not origin.startswith("#") else origin


def _cycles(parents: Mapping[int, int]) -> list[list[int]]:
    cycles = []
    walk_of = {TOP: TOP}
    for start in parents:
        at, walked = start, []
        while at not in walk_of:
            walk_of[at] = start
            walked.append(at)
            at = parents[at]
        if walked and walk_of[at] == start:
            cycles.append(walked[walked.index(at) :])
    return cycles
