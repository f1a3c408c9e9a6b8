"""The changes that a plan is made of, and the totals by which they are weighed."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any

from ismpn_desktop.model.project import Overrides

MONEY, FAILURES, REPAIR_HOURS, DOWN_HOURS, RUNNING_COST, SPENT, HAZARD = EFFECTS = range(7)
"""What some moves add to the life-cycle cost, to four totals of a run, to the money spent at the
start, and to −ln P. Each adds up over branches in series."""

PICKED = ("variant", "redesign", "units")
"""The kinds that change what the object is. The other kinds tune it, and are laid over these."""

Slot = tuple[str, ...]
"""A kind, and what it applies to. A plan has at most one move for each."""


@dataclass(frozen=True)
class Move:
    slot: Slot
    values: tuple[tuple[str, str, Any], ...]
    """Each an element's id, an input and its value."""
    variant: str = field(default="", compare=False)
    """The one that it comes from."""

    @property
    def kind(self) -> str:
        return self.slot[0]

    @property
    def ids(self) -> list[str]:
        return list(dict.fromkeys(i for i, _name, _value in self.values))


Moves = tuple[Move, ...]
"""In the order in which they are laid over one another."""


def ordered(moves: Iterable[Move | None]) -> Moves:
    def place(move: Move) -> tuple[int, Slot]:
        return PICKED.index(move.kind) if move.kind in PICKED else len(PICKED), move.slot

    return tuple(sorted(filter(None, moves), key=place))


def with_move(moves: Moves, slot: Slot, move: Move | None) -> Moves:
    return ordered([*(other for other in moves if other.slot != slot), move])


def picked(moves: Moves) -> Moves:
    return tuple(move for move in moves if move.kind in PICKED)


def overrides_of(moves: Iterable[Move]) -> Overrides:
    found: dict[str, dict[str, Any]] = {}
    for move in moves:
        for element_id, name, value in move.values:
            found.setdefault(element_id, {})[name] = value
    return found


def as_steps(moves: Moves) -> Moves:
    """Moves that set the same input make one step, so that each step can be left out alone."""
    steps: dict[Slot, Move] = {}
    owner: dict[tuple[str, str], Slot] = {}
    for move in moves:
        earlier = dict.fromkeys(owner[v[:2]] for v in move.values if v[:2] in owner)
        joined = [*(steps.pop(slot) for slot in earlier), move]
        step = replace(joined[0], values=tuple(v for each in joined for v in each.values))
        steps[step.slot] = step
        owner |= {value[:2]: step.slot for value in step.values}
    return tuple(steps.values())
