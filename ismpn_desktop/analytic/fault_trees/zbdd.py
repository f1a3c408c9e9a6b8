"""The minimal cut sets of a binary decision diagram (BDD), held as a zero-suppressed BDD (ZBDD).

A ZBDD stores a family of sets compactly, however many they are. Each path to node 1 is one set,
made of the variables whose high edges it takes.

A `Diagram` holds either kind as arrays over its nodes, of which 0 and 1 are the terminals. Its
`levels` give each variable with the slice of its nodes, from the bottom up.
"""

import threading
from collections.abc import Sequence
from functools import partial
from weakref import WeakKeyDictionary

import numpy as np
from oxidd.bdd import BDDManager
from oxidd.util import DDMemoryError
from oxidd.zbdd import ZBDDManager

from ismpn_desktop.analytic.bdd import (
    MAX_NODES,
    Diagram,
    as_arrays,
    check_cancelled,
    too_large_error,
)
from ismpn_desktop.analytic.large_stack import on_large_stack
from ismpn_desktop.analytic.probabilities import StateProbabilities
from ismpn_desktop.core.arrays import Floats

_MAX_STEPS, _MAX_UNION_NODES = 400_000, 500_000
"""The limits of the diagrams for `partner_probabilities`: the steps of building them, and their
nodes.
"""
_zbdd_cache: WeakKeyDictionary[Diagram, Diagram] = WeakKeyDictionary()
_partner_cache: WeakKeyDictionary[Diagram, Diagram | None] = WeakKeyDictionary()


def minimal_sets(diagram: Diagram, cancel: threading.Event | None) -> Diagram:
    """Return the ZBDD of a BDD's minimal cut sets."""
    if diagram not in _zbdd_cache:
        variables = int(diagram.variable.max()) + 1
        try:
            _zbdd_cache[diagram] = on_large_stack(
                variables, partial(_build_minimal_sets, diagram, variables), cancel
            )
        except DDMemoryError:
            raise too_large_error() from None
    return _zbdd_cache[diagram]


def _build_minimal_sets(
    diagram: Diagram, variables: int, cancel: threading.Event | None
) -> Diagram:
    """Build the ZBDD of a BDD's minimal cut sets, from the bottom up.

    The logic is coherent, since no failure repairs anything. So at each node, the sets that need
    its variable are those of the high child less those of the low child.
    """
    # The arguments are the most nodes, the size of the operation cache, and one thread.
    manager = ZBDDManager(MAX_NODES, min(max(8 * len(diagram.low), 1 << 14), 1 << 21), 1)
    manager.add_vars(variables)
    # The cut sets of each node of the BDD: none for "up", and the empty set for "down".
    sets = [manager.empty(), manager.base()]
    for variable, span in diagram.levels:
        check_cancelled(cancel)
        node = manager.singleton(variable).make_node
        edges = zip(diagram.high[span].tolist(), diagram.low[span].tolist(), strict=True)
        # `a.imp_strict(b)` is the sets of b that are not in a.
        sets += [node(sets[low].imp_strict(sets[high]), sets[low]) for high, low in edges]
    return as_arrays(sets[diagram.root])


def partner_probabilities(
    sets: Diagram, inputs: Sequence[StateProbabilities], cancel: threading.Event | None
) -> Floats:
    """Return, for each variable, the probability that the rest of one of its cut sets is down.

    `inputs` holds one time. The Fussell–Vesely importance follows from this. It takes a BDD for
    each variable, and the answers are NaN if those are too large.
    """
    if sets not in _partner_cache:
        steps = sum(len(sets.low) - span.stop for _, span in sets.levels)
        build = partial(_partner_diagrams, sets, len(inputs))
        try:
            _partner_cache[sets] = (
                on_large_stack(len(inputs), build, cancel) if steps < _MAX_STEPS else None
            )
        except DDMemoryError:
            _partner_cache[sets] = None
    if (unions := _partner_cache[sets]) is None:
        return np.full(len(inputs), np.nan)
    # Row 0 is the probability of being down, and there is a root for each variable.
    return unions.evaluate(inputs)[0, list(unions.roots), 0]


def _partner_diagrams(sets: Diagram, variables: int, cancel: threading.Event | None) -> Diagram:
    """Build the diagram from which the Fussell–Vesely importance of each basic event is found.

    It has one root for each event, which is true when all the other events of at least one of its
    minimal cut sets have occurred.
    """
    manager = BDDManager(_MAX_UNION_NODES, min(max(len(sets.low) ** 2, 1 << 12), 1 << 20), 1)
    manager.add_vars(variables)
    never, down = manager.false(), [manager.var(i) for i in range(variables)]
    nodes = list(zip(sets.variable.tolist(), sets.high.tolist(), sets.low.tolist(), strict=True))
    any_set_down = [never, manager.true()]
    for variable, high, low in nodes[2:]:
        check_cancelled(cancel)
        any_set_down.append(any_set_down[low] | down[variable] & any_set_down[high])
    roots = [never] * variables
    for subject, span in sets.levels:
        check_cancelled(cancel)
        # For each node: "the rest of a set with `subject` is down". No set below its level has it.
        partners = [never] * span.start + [any_set_down[high] for _, high, _ in nodes[span]]
        for variable, high, low in nodes[span.stop :]:
            if (rest := partners[high]) is never:
                partners.append(partners[low])
            else:
                partners.append(partners[low] | down[variable] & rest)
        roots[subject] = partners[sets.root]
    return as_arrays(*roots)
