"""Variable-ordering heuristics for a binary decision diagram.

A diagram's size depends heavily on the order of its variables, and no heuristic is always best, so
there are three to try in turn.
"""

from collections import Counter
from collections.abc import Callable

import numpy as np

from ismpn_desktop.analytic.block_diagrams.connections import Feeds

Formula = tuple[tuple[int, Feeds, tuple[int, ...]], ...]
"""A fault tree as plain numbers: for each gate, its threshold, its links if it is a network, and
its inputs.

The gates are numbered on from the variables, and the last is the top.
"""

_MAX_RANKED_VARIABLES = 5000
"""With more variables than this, the inputs of a gate are not ranked at all."""
_MAX_RERANKED_INPUTS = 50
"""A gate with more inputs than this is ranked once, and not again after each input."""
_FORCE_ROUNDS = 30


def variable_order(variables: int, formula: Formula, heuristic: int) -> list[int]:
    """Return the variables in the order of one heuristic. Each is a depth-first walk.

    Heuristic 0 goes first to the input that has the smallest share of its variables still to place.
    Heuristic 1 goes first to the input with the fewest still to place, and then applies FORCE.
    Heuristic 2 goes first to the input with the most variables.

    With more than `_MAX_RANKED_VARIABLES`, all three take the inputs as they come.
    """
    if variables > _MAX_RANKED_VARIABLES:
        return _walk(variables, formula, lambda node, placed: ())
    uses = Counter(i for _, _, inputs in formula for i in inputs)
    # For each variable and then each gate, the bit set of the variables at or under it.
    variable_bits = [1 << i for i in range(variables)]
    for _, _, inputs in formula:
        variable_bits.append(0)
        for i in inputs:
            variable_bits[-1] |= variable_bits[i]
    size = [bits.bit_count() for bits in variable_bits]

    def unplaced(node: int, placed: int) -> int:
        return (variable_bits[node] & ~placed).bit_count()

    if heuristic == 0:
        return _walk(variables, formula, lambda i, p: (unplaced(i, p) / size[i], size[i], -uses[i]))
    if heuristic == 1:
        fewest_new = _walk(variables, formula, lambda i, p: (unplaced(i, p), -uses[i]))
        return _force_order(fewest_new, formula)
    return _walk(variables, formula, lambda i, _: (-size[i],))


def _walk(
    variables: int, formula: Formula, rank: Callable[[int, int], tuple[float, ...]]
) -> list[int]:
    """Return the variables in depth-first order, visiting the input of least rank first.

    `rank` takes a node and the bit set of the variables placed so far. A network's blocks keep
    their order, from `out` back.
    """
    seen: dict[int, None] = {}
    # An entry holds a gate's inputs still to visit, the next last, and whether to rank them anew.
    placed, stack = 0, [([variables + len(formula) - 1], False)]
    while stack:
        pending, rerank = stack[-1]
        if not pending:
            stack.pop()
            continue
        if rerank:
            pending.sort(key=lambda i: rank(i, placed), reverse=True)
        if (node := pending.pop()) in seen:
            continue
        seen[node] = None
        if node < variables:
            placed |= 1 << node
            continue
        _, feeds, inputs = formula[node - variables]
        pending = list(inputs) if feeds else sorted(inputs, key=lambda i: rank(i, placed))[::-1]
        stack.append((pending, not feeds and len(inputs) <= _MAX_RERANKED_INPUTS))
    return [node for node in seen if node < variables]


def _force_order(order: list[int], formula: Formula) -> list[int]:
    """Improve an order by the FORCE heuristic of Aloul, Markov and Sakallah.

    In each round, every node moves to the mean of the centres of the gates that it takes part in.
    """
    count = len(order)
    position = np.zeros(count + len(formula))
    position[order] = np.arange(count)
    for number, (_, _, inputs) in enumerate(formula, count):
        position[number] = position[list(inputs)].mean()
    pairs = [(j, i) for j, (_, _, inputs) in enumerate(formula) for i in (*inputs, count + j)]
    gate, node = np.array(pairs).T
    for _ in range(_FORCE_ROUNDS):
        centre = np.bincount(gate, position[node]) / np.bincount(gate)
        target = np.bincount(node, centre[gate]) / np.bincount(node)
        position[target.argsort(kind="stable")] = np.arange(len(position))
    return position[:count].argsort().tolist()
