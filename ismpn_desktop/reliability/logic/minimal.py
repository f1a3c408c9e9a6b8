"""The minimal cut sets of a diagram, held as a zero-suppressed diagram however many they are."""

import threading
from collections.abc import Sequence
from weakref import WeakKeyDictionary

import numpy as np
from oxidd.bdd import BDDManager
from oxidd.util import DDMemoryError
from oxidd.zbdd import ZBDDManager

from ismpn_desktop.model.makeup import Floats
from ismpn_desktop.reliability.bdd import MOST_NODES, Diagram, as_arrays, check, too_large
from ismpn_desktop.reliability.chances import Chances

_MOST_STEPS, _MOST_UNION_NODES = 400_000, 500_000
_sets: WeakKeyDictionary[Diagram, Diagram] = WeakKeyDictionary()
_unions: WeakKeyDictionary[Diagram, Diagram | None] = WeakKeyDictionary()


def minimal_sets(diagram: Diagram, cancel: threading.Event | None) -> Diagram:
    """Each path to node 1 is a set: that of the variables whose high edges it takes.

    No failure mends anything, so the sets that need a variable are those of its high side less
    those of its low side.
    """
    if diagram not in _sets:
        manager = ZBDDManager(MOST_NODES, min(max(8 * len(diagram.low), 1 << 14), 1 << 21), 1)
        manager.add_vars(int(diagram.variable.max()) + 1)
        sets = [manager.empty(), manager.base()]
        try:
            for variable, span in diagram.levels:
                check(cancel)
                node = manager.singleton(variable).make_node
                edges = zip(diagram.high[span].tolist(), diagram.low[span].tolist(), strict=True)
                sets += [node(sets[low].imp_strict(sets[high]), sets[low]) for high, low in edges]
        except DDMemoryError:
            raise too_large() from None
        _sets[diagram] = as_arrays(sets[diagram.root])
    return _sets[diagram]


def partner_chances(
    sets: Diagram, given: Sequence[Chances], cancel: threading.Event | None
) -> Floats:
    """For each variable, the chance that all its partners in some minimal cut set are down.

    That takes a diagram for each variable. Where they are too large, the answers are NaN.
    """
    if sets not in _unions:
        steps = sum(len(sets.low) - span.stop for _, span in sets.levels)
        try:
            _unions[sets] = _partners(sets, len(given), cancel) if steps < _MOST_STEPS else None
        except DDMemoryError:
            _unions[sets] = None
    if (unions := _unions[sets]) is None:
        return np.full(len(given), np.nan)
    return unions.weigh(given)[0, list(unions.roots), 0]


def _partners(sets: Diagram, variables: int, cancel: threading.Event | None) -> Diagram:
    manager = BDDManager(_MOST_UNION_NODES, min(max(len(sets.low) ** 2, 1 << 12), 1 << 20), 1)
    manager.add_vars(variables)
    never, down = manager.false(), [manager.var(i) for i in range(variables)]
    nodes = list(zip(sets.variable.tolist(), sets.high.tolist(), sets.low.tolist(), strict=True))
    some = [never, manager.true()]
    for variable, high, low in nodes[2:]:
        check(cancel)
        some.append(some[low] | down[variable] & some[high])
    found = [never] * variables
    for own, span in sets.levels:
        check(cancel)
        partners = [never] * span.start + [some[high] for _, high, _ in nodes[span]]
        for variable, high, low in nodes[span.stop :]:
            if (rest := partners[high]) is never:
                partners.append(partners[low])
            else:
                partners.append(partners[low] | down[variable] & rest)
        found[own] = partners[sets.root]
    return as_arrays(*found)
