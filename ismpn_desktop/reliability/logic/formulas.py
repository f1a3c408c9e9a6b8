"""The decision diagram of a formula. Recent ones are kept, since most edits change only numbers."""

import threading
from collections import Counter

from oxidd.bdd import BDDFunction, BDDManager

from ismpn_desktop.reliability.bdd import MOST_KEPT, Diagram, NotExact, check, solve, too_large
from ismpn_desktop.reliability.connections import Feeds, cut_off

Formula = tuple[tuple[int, Feeds, tuple[int, ...]], ...]
"""For each gate: how many inputs must be down, or a network's feeds; and its inputs.
The gates are numbered on from the variables, and the last is the whole."""

_MOST_FORMULAS = 500
_kept: dict[Formula, Diagram | None] = {}
_solving = threading.Lock()


def diagram_of(variables: int, formula: Formula, cancel: threading.Event | None) -> Diagram:
    """One at a time, which caps the memory and spares a second asker the work."""
    while not _solving.acquire(timeout=0.1):
        check(cancel)
    try:
        if formula not in _kept:
            nodes = sum(len(diagram.low) for diagram in _kept.values() if diagram)
            if nodes > MOST_KEPT or len(_kept) > _MOST_FORMULAS:
                _kept.clear()
            try:
                _kept[formula] = solve(variables, lambda m: _built(m, formula, cancel))
            except NotExact:
                _kept[formula] = None
        if diagram := _kept[formula]:
            return diagram
        raise too_large()
    finally:
        _solving.release()


def forget() -> None:
    """For timing from a cold start."""
    _kept.clear()


def _built(manager: BDDManager, formula: Formula, cancel: threading.Event | None) -> BDDFunction:
    down = {i: manager.var(i) for i in range(manager.num_vars())}
    uses = Counter(i for _, _, inputs in formula for i in inputs)
    for gate, (fatal, feeds, inputs) in enumerate(formula, len(down)):
        given = [down[i] for i in inputs]
        if feeds:
            down[gate] = cut_off(manager, feeds, given, cancel)
        else:
            down[gate] = _at_least(manager, fatal, given, cancel)
        for i in inputs:
            uses[i] -= 1
            if not uses[i]:
                del down[i]
    return down[gate]


def _at_least(
    manager: BDDManager, fatal: int, given: list[BDDFunction], cancel: threading.Event | None
) -> BDDFunction:
    """From the deepest up, so that each step adds near the root."""
    given = sorted(given, key=lambda f: -(f.node_level() or 0))
    reached = [manager.true()] + [manager.false()] * fatal
    for done, down in enumerate(given):
        check(cancel)
        least = max(1, fatal - (len(given) - done) + 1)
        for count in range(min(done + 1, fatal), least - 1, -1):
            reached[count] |= down & reached[count - 1]
    return reached[fatal]
