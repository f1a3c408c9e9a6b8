"""The decision diagram of a formula. Recent ones are kept, since most edits change only numbers."""

import threading
from collections import Counter
from functools import cache, partial

from oxidd.bdd import BDDFunction, BDDManager

from ismpn_desktop.reliability.bdd import (
    MOST_KEPT,
    Diagram,
    NotExact,
    check,
    in_turn,
    solve,
    too_large,
)
from ismpn_desktop.reliability.connections import cut_off
from ismpn_desktop.reliability.logic.ordering import Formula, order_of

_MOST_FORMULAS = 500
_kept: dict[Formula, tuple[list[int], Diagram] | None] = {}
_solving = threading.Lock()


def diagram_of(
    variables: int, formula: Formula, cancel: threading.Event | None
) -> tuple[list[int], Diagram]:
    """With the formula's variables in the diagram's order.

    One is built at a time, which caps the memory and spares a second asker the work.
    """
    with in_turn(_solving, cancel):
        if formula not in _kept:
            nodes = sum(len(each[1].low) for each in _kept.values() if each)
            if nodes > MOST_KEPT or len(_kept) > _MOST_FORMULAS:
                _kept.clear()
            _kept[formula] = _solved(variables, formula, cancel)
        if found := _kept[formula]:
            return found
        raise too_large()


def _solved(
    variables: int, formula: Formula, cancel: threading.Event | None
) -> tuple[list[int], Diagram] | None:
    order = cache(partial(order_of, variables, formula))
    try:
        way, diagram = solve(variables, lambda m, way: _built(formula, order(way), cancel, m))
    except NotExact:
        return None
    return order(way), diagram


def forget() -> None:
    """For timing from a cold start."""
    _kept.clear()


def _built(
    formula: Formula, order: list[int], cancel: threading.Event | None, manager: BDDManager
) -> BDDFunction:
    down = {variable: manager.var(level) for level, variable in enumerate(order)}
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
    if fatal in (1, len(given)):
        whole = given[0]
        for down in given[1:]:
            check(cancel)
            whole = whole | down if fatal == 1 else whole & down
        return whole
    reached = [manager.true()] + [manager.false()] * fatal
    for done, down in enumerate(given):
        check(cancel)
        least = max(1, fatal - (len(given) - done) + 1)
        for count in range(min(done + 1, fatal), least - 1, -1):
            reached[count] = down.ite(reached[count - 1], reached[count])
    return reached[fatal]
