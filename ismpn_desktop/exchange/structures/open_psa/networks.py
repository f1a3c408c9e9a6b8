"""Convert a network of blocks, which may have loops, into AND and OR gates.

The method is node elimination, as used to turn an automaton into a regular expression. Blocks are
removed one by one, and each path through a block becomes a direct edge around it. That takes of the
order of n³ gates at most, where listing the paths could take 2ⁿ.

A network works if a path of working blocks leads from its terminal `in` to its terminal `out`. A
place is a block's index, `IN` (−1) for `in`, or the number of blocks for `out`. A node is an event,
or a gate that occurs when `threshold` of its children do. Gates made here have an empty id.
"""

import heapq
from collections.abc import Callable, Sequence

from ismpn_desktop.analytic.block_diagrams.connections import IN, Feeds
from ismpn_desktop.exchange.structures.open_psa.graph import Node

EdgeFailure = Node | None
"""The event that breaks an edge between two places. None is a plain link, which never breaks."""
_MAX_MERGED_INPUTS = 50
"""A gate with this many inputs or more is kept as one input, and is not flattened."""


def network_failure(
    feeds: Feeds, blocks: Sequence[Node], new_node: Callable[[], Node]
) -> EdgeFailure:
    """Return the event that no path of working blocks leads from `in` to `out`.

    `feeds` lists the sources of each block and then of `out`. `blocks` holds each block's failure,
    and `new_node` makes an empty node. The result is None if plain links alone join the two ends.
    """
    out = len(blocks)
    successors: dict[int, dict[int, EdgeFailure]] = {place: {} for place in range(IN, out + 1)}
    predecessors: dict[int, dict[int, None]] = {place: {} for place in successors}
    for end, sources in enumerate(feeds):
        for start in sources:
            if start != end:
                successors[start][end] = predecessors[end][start] = None

    def combine(edges: list[EdgeFailure], every: bool) -> Node:
        """Return the AND of the events if `every` is set, else their OR. None is left out.

        An unnamed gate with the same operator contributes its inputs in place of itself.
        """
        children: dict[Node, None] = {}
        for edge in filter(None, edges):
            same_operator = not edge.id and edge.threshold == (len(edge.children) if every else 1)
            merged = same_operator and 1 < len(edge.children) < _MAX_MERGED_INPUTS
            children |= dict.fromkeys(edge.children if merged else [edge])
        if len(children) == 1:
            return next(iter(children))
        gate = new_node()
        gate.children, gate.threshold = list(children), len(children) if every else 1
        return gate

    def cost(block: int) -> int:
        """Return how many edges removing the block could create. The cheapest goes first."""
        return len(predecessors[block]) * len(successors[block])

    queue = sorted((cost(block), block) for block in range(out))
    while queue:
        queued_cost, block = heapq.heappop(queue)
        if block not in successors or queued_cost != cost(block):
            continue  # This entry of the queue is out of date.
        starts, ends = predecessors.pop(block), successors.pop(block)
        for end in ends:
            del predecessors[end][block]
        for start in starts:
            before = successors[start].pop(block)
            for end, after in ends.items():
                # A loop adds no path, and a plain link that never breaks cannot be improved.
                if start == end or (end in successors[start] and successors[start][end] is None):
                    continue
                # The path breaks if any piece of it does, and the edge if all its paths do.
                through = combine([before, blocks[block], after], every=False)
                successors[start][end] = combine([successors[start].get(end), through], every=True)
                predecessors[end][start] = None
        for neighbour in {*starts, *ends} - {IN, out}:
            heapq.heappush(queue, (cost(neighbour), neighbour))
    return successors[IN][out]
