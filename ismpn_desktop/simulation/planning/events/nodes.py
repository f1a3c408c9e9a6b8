"""The structure's rows as items, and every copy of an item as a node."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from ismpn_desktop.model.makeup import Mask
from ismpn_desktop.model.outline import Rows
from ismpn_desktop.reliability.analysis import Analysis

TOP, BLOCK, GROUP, BODY = range(4)
"""What an item is of its row. `TOP` is the object. A `BLOCK` holds a row's copies in series in a
network, a `GROUP` its units, and the `BODY` is the element itself or one unit of it."""


class NodeTree:
    """A series assembly with no part to play is left out, and its children move up.

    Arrays over items: `row`, `form`, `count`. Over rows: `whole` and `body`, the items for one
    copy and for one unit, and `merged`, how many copies fail as one node.
    Over nodes: `item`, `parent`, `end`, and `copy`, which numbers an item's nodes.
    """

    def __init__(self, analysis: Analysis) -> None:
        m, roles, outline = analysis.makeup, analysis.roles, analysis.makeup.outline
        apart = (
            roles.replaced | m.maintained | m.given("test_interval") | m.branch | m.noncritical
        ) | (m.reference | m.referenced | roles.opened | m.flag("site"))
        reached = roles.drawn | m.reference
        reached |= outline.holds(reached)
        kept = (
            m.active
            & reached
            & (
                apart
                | roles.drawn
                | m.redundant
                | outline.holds(m.reference)
                | np.isfinite(m.capacity)
            )
        )
        above = outline.of_parent(outline.nearest(kept), -1)
        copies = m.copies / np.where(above >= 0, m.copies[above], 1)
        # Copies that are only ever renewed together fail as one, with the first of them.
        alike = roles.drawn & ~(apart | m.watched | roles.eventful)
        self.merged = np.where(alike, copies, 1)
        copies = copies / self.merged

        in_network = m.branch & outline.of_parent(m.connected("network"), False)
        present = np.column_stack([in_network & (copies > 1), roles.opened, kept]) & kept[:, None]
        rows, forms = np.nonzero(present)
        self.row: Rows = np.append(0, rows)
        self.form: Rows = np.append(TOP, forms + BLOCK)
        self.body: Rows = np.where(kept, np.cumsum(present.sum(axis=1)), -1)
        self.whole: Rows = self.body - (kept & roles.opened)
        outermost = self.whole - present[:, 0]
        outer = np.arange(len(self.row)) - 1
        outer[outermost[kept]] = np.where(above >= 0, self.body[above], 0)[kept]
        each = np.ones(len(self.row), np.intp)
        each[self.whole[kept]] = copies[kept]
        each[self.body[kept & roles.opened]] = m.units[kept & roles.opened]
        self._expand(outer, each)

    def _expand(self, outer: Rows, each: Rows) -> None:
        size, offset = [1] * len(outer), [0] * len(outer)
        for i, above, copies in zip(
            range(len(outer) - 1, 0, -1), outer[::-1].tolist(), each[::-1].tolist(), strict=False
        ):
            size[above] += size[i] * copies
            offset[i] = size[above] - 1
        sizes = np.array(size)
        offsets = sizes[outer] - offset
        by_outer = np.argsort(outer, kind="stable")
        starts = np.searchsorted(outer[by_outer], np.arange(len(outer) + 1))
        self.item: Rows = np.zeros(size[0], np.intp)
        self.parent: Rows = np.full(size[0], -1)
        self.levels = [np.zeros(1, np.intp)]
        while len(level := self.levels[-1]):
            holder, place = spread(np.diff(starts)[self.item[level]])
            inner = by_outer[starts[self.item[level[holder]]] + place]
            which, copy = spread(each[inner])
            inner, parent = inner[which], level[holder[which]]
            nodes = parent + offsets[inner] + copy * sizes[inner]
            self.item[nodes], self.parent[nodes] = inner, parent
            self.levels.append(nodes)
        self.end: Rows = np.arange(size[0]) + sizes[self.item]
        self.count: Rows = np.bincount(self.item)
        self._by_item = np.argsort(self.item, kind="stable")
        self._first = np.cumsum(self.count) - self.count
        self.copy: Rows = np.empty_like(self.item)
        self.copy[self._by_item] = spread(self.count)[1]

    def __len__(self) -> int:
        return len(self.item)

    def on(self, items: Rows, values: NDArray[Any], otherwise: float = 0) -> NDArray[Any]:
        """Values over the rows as values over the items, on `whole` or `body`."""
        found = np.full(len(self.row), otherwise, values.dtype)
        found[items[items >= 0]] = values[items >= 0]
        return found

    def related(self, items: Rows) -> Rows:
        """Given another item for each item, or −1: each node's own copy of that other."""
        other = items[self.item]
        copy = self.copy * self.count[other] // self.count[self.item]
        return np.where(other >= 0, self._by_item[self._first[other] + copy], -1)

    def nodes_of(self, item: int) -> Rows:
        return self._by_item[self._first[item] : self._first[item] + self.count[item]]

    def nearest(self, mask: Mask) -> Rows:
        """For each node, the nearest at or above it where `mask` holds, or −1."""
        found = np.where(mask, np.arange(len(self)), -1)
        for level in self.levels[1:]:
            found[level] = np.maximum(found[level], found[self.parent[level]])
        return found

    def holds(self, mask: Mask) -> Mask:
        """Whether `mask` holds for a node or for anything inside it."""
        before = np.append(0, np.cumsum(mask))
        return before[self.end] > before[:-1]


def spread(counts: Rows) -> tuple[Rows, Rows]:
    """For all that the counts count: which count it belongs to, and its place in that."""
    owner = np.repeat(np.arange(len(counts)), counts)
    return owner, np.arange(len(owner)) - (np.cumsum(counts) - counts)[owner]


def tree_sizes(leaves: Rows) -> Rows:
    """Rounded up to powers of two."""
    return np.where(leaves > 0, 2 ** np.ceil(np.log2(np.maximum(leaves, 1))), 0).astype(np.intp)
