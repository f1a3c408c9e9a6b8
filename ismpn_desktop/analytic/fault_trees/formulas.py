"""Build the binary decision diagram (BDD) of a Boolean formula of voting and network gates.

Recent diagrams are cached by formula, since most edits change only numbers and not the logic.

A `Formula` lists its gates from the bottom up, each as its threshold, its links if it is a network,
and the numbers of its inputs. The gates are numbered on from the variables.
"""

import threading
from collections import Counter
from functools import cache, partial

from oxidd.bdd import BDDFunction, BDDManager

from ismpn_desktop.analytic.bdd import (
    MAX_FINAL_NODES,
    Diagram,
    NotExact,
    build_diagram,
    cancellable_lock,
    check_cancelled,
    too_large_error,
)
from ismpn_desktop.analytic.block_diagrams.connections import network_failure
from ismpn_desktop.analytic.fault_trees.ordering import Formula, variable_order
from ismpn_desktop.analytic.large_stack import on_large_stack

_MAX_CACHED = 500
_cache: dict[Formula, tuple[list[int], Diagram] | None] = {}
"""The variable order and diagram of each formula, or `None` if it proved too large."""
_lock = threading.Lock()


def diagram_of(
    variables: int, formula: Formula, cancel: threading.Event | None
) -> tuple[list[int], Diagram]:
    """Return the formula's variables in the order of its diagram, and that diagram.

    Only one is built at a time, which caps the memory and saves a second caller from repeating the
    work. Raise `NotExact` if it is too large.
    """
    with cancellable_lock(_lock, cancel):
        if formula not in _cache:
            # An entry is a variable order and a diagram, which has a `low` edge for each node.
            nodes = sum(len(entry[1].low) for entry in _cache.values() if entry)
            if nodes > MAX_FINAL_NODES or len(_cache) > _MAX_CACHED:
                _cache.clear()
            _cache[formula] = on_large_stack(
                variables, partial(_try_diagram, variables, formula), cancel
            )
        if cached := _cache[formula]:
            return cached
        raise too_large_error()


def _try_diagram(
    variables: int, formula: Formula, cancel: threading.Event | None
) -> tuple[list[int], Diagram] | None:
    """Return the variable order and the diagram, or `None` if no order is small enough."""
    order = cache(partial(variable_order, variables, formula))
    try:
        # This tries each ordering heuristic, by its number, until a diagram fits the node limits.
        heuristic, diagram = build_diagram(
            variables,
            lambda manager, heuristic: _formula_bdd(formula, order(heuristic), cancel, manager),
        )
    except NotExact:
        return None
    return order(heuristic), diagram


def clear_cache() -> None:
    """Empty the cache, so that a calculation can be timed from a cold start."""
    _cache.clear()


def _formula_bdd(
    formula: Formula, order: list[int], cancel: threading.Event | None, manager: BDDManager
) -> BDDFunction:
    """Build the formula's BDD gate by gate, releasing each input after its last use."""
    down = {variable: manager.var(level) for level, variable in enumerate(order)}
    uses = Counter(i for _, _, inputs in formula for i in inputs)
    for gate, (threshold, feeds, inputs) in enumerate(formula, len(down)):
        inputs_down = [down[i] for i in inputs]
        if feeds:
            down[gate] = network_failure(manager, feeds, inputs_down, cancel)
        else:
            down[gate] = _at_least(manager, threshold, inputs_down, cancel)
        for i in inputs:
            uses[i] -= 1
            if not uses[i]:
                del down[i]
    return down[gate]


def _at_least(
    manager: BDDManager,
    threshold: int,
    inputs_down: list[BDDFunction],
    cancel: threading.Event | None,
) -> BDDFunction:
    """Return the BDD of "at least `threshold` of the inputs are down".

    The inputs are taken from the deepest up, so that each step adds nodes near the root.
    """
    inputs_down = sorted(inputs_down, key=lambda f: -(f.node_level() or 0))
    if threshold in (1, len(inputs_down)):
        combined = inputs_down[0]
        for down in inputs_down[1:]:
            check_cancelled(cancel)
            combined = combined | down if threshold == 1 else combined & down
        return combined
    # Entry j is "at least j of the inputs so far are down".
    at_least = [manager.true()] + [manager.false()] * threshold
    for done, down in enumerate(inputs_down):
        check_cancelled(cancel)
        # A lower count could not reach the threshold with the inputs that are left.
        min_useful = max(1, threshold - (len(inputs_down) - done) + 1)
        for count in range(min(done + 1, threshold), min_useful - 1, -1):
            at_least[count] = down.ite(at_least[count - 1], at_least[count])
    return at_least[threshold]
