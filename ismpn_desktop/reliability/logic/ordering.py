"""Orders for the variables of a formula. A diagram's size hangs on it, and none is always best."""

from collections import Counter
from collections.abc import Callable, Iterator

import numpy as np

from ismpn_desktop.reliability.connections import Feeds

Formula = tuple[tuple[int, Feeds, tuple[int, ...]], ...]
"""For each gate: how many inputs must be down, or a network's feeds; and its inputs.
The gates are numbered on from the variables, and the last is the whole."""

_MOST_WEIGHED, _WIDE, _ROUNDS = 5000, 50, 30


def orders(variables: int, formula: Formula) -> Iterator[list[int]]:
    """The most promising first. Each is worked out when it is asked for."""
    if variables > _MOST_WEIGHED:
        yield _walk(variables, formula, lambda node, placed: ())
        return
    uses = Counter(i for _, _, inputs in formula for i in inputs)
    under = [1 << i for i in range(variables)]
    for _, _, inputs in formula:
        under.append(0)
        for i in inputs:
            under[-1] |= under[i]
    size = [each.bit_count() for each in under]

    def most_begun(node: int, placed: int) -> tuple[float, ...]:
        return (under[node] & ~placed).bit_count() / size[node], size[node], -uses[node]

    yield _walk(variables, formula, most_begun)
    yield _drawn_together(largest := _walk(variables, formula, lambda i, _: (-size[i],)), formula)
    yield largest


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
