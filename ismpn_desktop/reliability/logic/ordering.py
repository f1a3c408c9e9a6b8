"""Orders for the variables of a formula. A diagram's size hangs on it, and none is always best."""

from collections import Counter
from collections.abc import Callable

import numpy as np

from ismpn_desktop.reliability.connections import Feeds

Formula = tuple[tuple[int, Feeds, tuple[int, ...]], ...]
"""For each gate: how many inputs must be down, or a network's feeds; and its inputs.
The gates are numbered on from the variables, and the last is the whole."""

_MOST_WEIGHED, _WIDE, _ROUNDS = 5000, 50, 30


def order_of(variables: int, formula: Formula, way: int) -> list[int]:
    """Way 0 goes first where most is begun, 1 keeps each gate's inputs close, and 2 goes first
    to the largest."""
    if variables > _MOST_WEIGHED:
        return _walk(variables, formula, lambda node, placed: ())
    uses = Counter(i for _, _, inputs in formula for i in inputs)
    under = [1 << i for i in range(variables)]
    for _, _, inputs in formula:
        under.append(0)
        for i in inputs:
            under[-1] |= under[i]
    size = [each.bit_count() for each in under]

    def new(node: int, placed: int) -> int:
        return (under[node] & ~placed).bit_count()

    if way == 0:
        return _walk(variables, formula, lambda i, p: (new(i, p) / size[i], size[i], -uses[i]))
    if way == 1:
        fewest_new = _walk(variables, formula, lambda i, p: (new(i, p), -uses[i]))
        return _drawn_together(fewest_new, formula)
    return _walk(variables, formula, lambda i, _: (-size[i],))


def _walk(
    variables: int, formula: Formula, rank: Callable[[int, int], tuple[float, ...]]
) -> list[int]:
    """Depth first, to the input of least rank, given the variables placed so far as bits.

    A network's blocks keep their order, from `out` back.
    """
    seen: dict[int, None] = {}
    placed, stack = 0, [([variables + len(formula) - 1], False)]
    while stack:
        waiting, again = stack[-1]
        if not waiting:
            stack.pop()
            continue
        if again:
            waiting.sort(key=lambda i: rank(i, placed), reverse=True)
        if (node := waiting.pop()) in seen:
            continue
        seen[node] = None
        if node < variables:
            placed |= 1 << node
            continue
        _, feeds, inputs = formula[node - variables]
        waiting = list(inputs) if feeds else sorted(inputs, key=lambda i: rank(i, placed))[::-1]
        stack.append((waiting, not feeds and len(inputs) <= _WIDE))
    return [node for node in seen if node < variables]


def _drawn_together(order: list[int], formula: Formula) -> list[int]:
    """Each node moves towards the gates that it takes part in (Aloul and others' FORCE)."""
    count = len(order)
    place = np.zeros(count + len(formula))
    place[order] = np.arange(count)
    for number, (_, _, inputs) in enumerate(formula, count):
        place[number] = place[list(inputs)].mean()
    pairs = [(j, i) for j, (_, _, inputs) in enumerate(formula) for i in (*inputs, count + j)]
    gate, node = np.array(pairs).T
    for _ in range(_ROUNDS):
        centre = np.bincount(gate, place[node]) / np.bincount(gate)
        wanted = np.bincount(node, centre[gate]) / np.bincount(node)
        place[wanted.argsort(kind="stable")] = np.arange(len(place))
    return place[:count].argsort().tolist()
