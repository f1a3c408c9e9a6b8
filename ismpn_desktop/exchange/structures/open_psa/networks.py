"""A network, loops and all, as gates."""

import heapq
from collections.abc import Callable, Sequence

from ismpn_desktop.exchange.structures.open_psa.graph import Node
from ismpn_desktop.reliability.connections import IN, Feeds

Way = Node | None
"""The event that cuts the way between two places. Nothing cuts a plain link."""
_MOST_MERGED = 50


def cut_off(feeds: Feeds, blocks: Sequence[Node], new: Callable[[], Node]) -> Way:
    """When no path of working blocks leads to `out`.

    Blocks are taken out one by one, and each way through one becomes a way around it. That takes
    at most n³ gates, where listing the paths could take 2ⁿ.
    """
    out = len(blocks)
    onward: dict[int, dict[int, Way]] = {place: {} for place in range(IN, out + 1)}
    back: dict[int, dict[int, None]] = {place: {} for place in onward}
    for end, sources in enumerate(feeds):
        for start in sources:
            if start != end:
                onward[start][end] = back[end][start] = None

    def joined(ways: list[Way], every: bool) -> Node:
        children: dict[Node, None] = {}
        for way in filter(None, ways):
            alike = not way.id and way.fatal == (len(way.children) if every else 1)
            merged = alike and 1 < len(way.children) < _MOST_MERGED
            children |= dict.fromkeys(way.children if merged else [way])
        if len(children) == 1:
            return next(iter(children))
        gate = new()
        gate.children, gate.fatal = list(children), len(children) if every else 1
        return gate

    def cost(block: int) -> int:
        return len(back[block]) * len(onward[block])

    queue = sorted((cost(block), block) for block in range(out))
    while queue:
        known, block = heapq.heappop(queue)
        if block not in onward or known != cost(block):
            continue
        starts, ends = back.pop(block), onward.pop(block)
        for end in ends:
            del back[end][block]
        for start in starts:
            before = onward[start].pop(block)
            for end, after in ends.items():
                if start == end or (end in onward[start] and onward[start][end] is None):
                    continue
                through = joined([before, blocks[block], after], every=False)
                onward[start][end] = joined([onward[start].get(end), through], every=True)
                back[end][start] = None
        for neighbour in {*starts, *ends} - {IN, out}:
            heapq.heappush(queue, (cost(neighbour), neighbour))
    return onward[IN][out]
