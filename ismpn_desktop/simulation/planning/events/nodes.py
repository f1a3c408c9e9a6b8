"""Expands the structure's rows into the items and nodes that the event kernel simulates.

A row can stand for many physical things, through its quantity, the quantities above it and the
units of a group. An *item* is a row in one role, or *form*, and a *node* is one physical copy of an
item. A row has up to three items, each inside the one before:

- a `SERIES_BLOCK` holds the row's copies in series, where they make one block of a network;
- a `GROUP` holds the units of one copy, where a group is simulated unit by unit;
- the `BODY` is the element itself, or one unit of such a group.

Item 0 and node 0 have the form `OBJECT`, and stand for the whole object. A series assembly that
plays no part of its own is left out, and its children move up. Items and nodes are both in
depth-first order.

A *sampled* row has one life drawn for all that is inside it, and a *reference* is a row that stands
for another element. A `replaced` row is one that is swapped as a unit after a failure. Each copy of
a *site* has stocks and crews of its own. A *branch* is a child of a parallel, standby or network
assembly. A row's `copies` are the product of the quantities from the root down, without the units
of groups.
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.core.arrays import Mask, Rows

OBJECT, SERIES_BLOCK, GROUP, BODY = range(4)
"""The forms of an item, from the outermost in."""


class NodeTree:
    """The items and nodes of a structure, with the arrays that lead between them and its rows."""

    def __init__(self, analysis: Analysis) -> None:
        arrays, roles, tree_index = analysis.arrays, analysis.roles, analysis.arrays.tree
        # The rows whose copies must be told apart, because something happens to each on its own.
        individual = roles.replaced | arrays.is_maintained | arrays.has_value("test_interval")
        individual |= (
            arrays.is_branch | arrays.is_noncritical | arrays.is_reference | arrays.is_referenced
        )
        individual |= roles.simulated_by_unit | arrays.has_flag("site")
        # Nothing inside a sampled row is needed, since that row's distribution covers it.
        reached = roles.sampled | arrays.is_reference
        reached |= tree_index.any_descendant(reached)
        plays_part = (
            individual | roles.sampled | arrays.is_redundant_assembly | np.isfinite(arrays.capacity)
        )
        # Every assembly around a reference is kept too, even if it is a plain series.
        plays_part |= tree_index.any_descendant(arrays.is_reference)
        included = arrays.is_active & reached & plays_part
        above = tree_index.parent_values(tree_index.nearest_at_or_above(included), -1)
        # Each row's copies in one copy of the nearest included row above it.
        copies = arrays.copies / np.where(above >= 0, arrays.copies[above], 1)
        # Copies that are only ever renewed together fail as one, with the first of them.
        # `needs_each_copy` marks the rows whose copies have histories of their own, through hidden
        # failures, tests, maintenance, imperfect repair or a common cause.
        fail_as_one = roles.sampled & ~(
            individual | arrays.is_wear_inspected | roles.needs_each_copy
        )
        self.merged_copies = np.where(fail_as_one, copies, 1)
        """For each row, how many of its copies one node stands for."""
        copies = copies / self.merged_copies

        in_network = arrays.is_branch & tree_index.parent_values(
            arrays.has_connection("network"), False
        )
        # Which of the forms `SERIES_BLOCK`, `GROUP` and `BODY` each row has.
        has_form = np.column_stack([in_network & (copies > 1), roles.simulated_by_unit, included])
        has_form &= included[:, None]
        rows, forms = np.nonzero(has_form)
        self.row: Rows = np.append(0, rows)
        """The row of each item."""
        self.form: Rows = np.append(OBJECT, forms + SERIES_BLOCK)
        """The form of each item."""
        self.body_item: Rows = np.where(included, np.cumsum(has_form.sum(axis=1)), -1)
        """For each row, its item of the form `BODY`, or −1 if the row is left out."""
        self.whole_item: Rows = self.body_item - (included & roles.simulated_by_unit)
        """For each row, the item for one whole copy: its `GROUP` if it has one, else its body."""
        outermost_item = self.whole_item - has_form[:, 0]
        # Each item lies in the one before it. But a row's outermost item lies in the body of the
        # included row above, or in the object.
        outer_item = np.arange(len(self.row)) - 1
        outer_item[outermost_item[included]] = np.where(above >= 0, self.body_item[above], 0)[
            included
        ]
        copies_in_outer = np.ones(len(self.row), np.intp)
        copies_in_outer[self.whole_item[included]] = copies[included]
        by_unit = included & roles.simulated_by_unit
        copies_in_outer[self.body_item[by_unit]] = arrays.units[by_unit]
        self._make_nodes(outer_item, copies_in_outer)

    def _make_nodes(self, outer_item: Rows, copies_in_outer: Rows) -> None:
        """Make the nodes, given the item around each item and its copies in one node of that."""
        # From the last item back, count the nodes at and inside one node of each item, and the
        # nodes from an item's first copy to the end of the node around it.
        item_count = len(outer_item)
        size, to_end = [1] * item_count, [0] * item_count
        backwards = (
            range(item_count - 1, 0, -1),
            outer_item[::-1].tolist(),
            copies_in_outer[::-1].tolist(),
        )
        for i, outer, copies in zip(*backwards, strict=False):
            size[outer] += size[i] * copies
            to_end[i] = size[outer] - 1
        sizes = np.array(size)
        # How far each item's first copy comes after the node around it.
        offsets = sizes[outer_item] - to_end
        by_outer = np.argsort(outer_item, kind="stable")
        first_inner = np.searchsorted(outer_item[by_outer], np.arange(item_count + 1))
        self.item: Rows = np.zeros(size[0], np.intp)
        """The item of each node."""
        self.parent: Rows = np.full(size[0], -1)
        """The node that physically holds each node, or −1 for the object."""
        self.levels = [np.zeros(1, np.intp)]
        """The nodes at each depth, from the object down."""
        # Make one level at a time: list the items directly inside each node, then their copies.
        while len(level := self.levels[-1]):
            holder, position = _enumerate_counts(np.diff(first_inner)[self.item[level]])
            inner = by_outer[first_inner[self.item[level[holder]]] + position]
            which, copy = _enumerate_counts(copies_in_outer[inner])
            inner, parent = inner[which], level[holder[which]]
            nodes = parent + offsets[inner] + copy * sizes[inner]
            self.item[nodes], self.parent[nodes] = inner, parent
            self.levels.append(nodes)
        self.end: Rows = np.arange(size[0]) + sizes[self.item]
        """For each node, the first node after those that are inside it."""
        self.node_count: Rows = np.bincount(self.item)
        """The number of nodes of each item."""
        self._by_item = np.argsort(self.item, kind="stable")
        self._first_of_item = np.cumsum(self.node_count) - self.node_count
        self.copy: Rows = np.empty_like(self.item)
        """The number of each node among those of its item, from 0."""
        self.copy[self._by_item] = _enumerate_counts(self.node_count)[1]

    def __len__(self) -> int:
        return len(self.item)

    def rows_to_items(
        self, items: Rows, values: NDArray[Any], otherwise: float = 0
    ) -> NDArray[Any]:
        """Convert values over the rows to values over the items.

        `items` says which item of each row gets its value, and is usually `whole_item` or
        `body_item`. All other items get `otherwise`.
        """
        by_item = np.full(len(self.row), otherwise, values.dtype)
        by_item[items[items >= 0]] = values[items >= 0]
        return by_item

    def related_nodes(self, items: Rows) -> Rows:
        """Given another item for each item, return for each node its own copy of that other item.

        That is the copy around it, or beside it in the nearest common assembly. −1 stays −1.
        """
        other = items[self.item]
        # Copies are numbered in depth-first order, so their numbers scale with the items' counts.
        copy = self.copy * self.node_count[other] // self.node_count[self.item]
        return np.where(other >= 0, self._by_item[self._first_of_item[other] + copy], -1)

    def nodes_of(self, item: int) -> Rows:
        """Return all the nodes of an item, in order."""
        first = self._first_of_item[item]
        return self._by_item[first : first + self.node_count[item]]

    def nearest(self, mask: Mask) -> Rows:
        """Return for each node the nearest node at or above it that is in a mask, or −1."""
        nearest = np.where(mask, np.arange(len(self)), -1)
        for level in self.levels[1:]:
            # A node comes after all those above it, so the greater number is the nearer.
            nearest[level] = np.maximum(nearest[level], nearest[self.parent[level]])
        return nearest

    def holds(self, mask: Mask) -> Mask:
        """Return for each node whether it, or any node inside it, is in a mask."""
        count_before = np.append(0, np.cumsum(mask))
        return count_before[self.end] > count_before[:-1]


def _enumerate_counts(counts: Rows) -> tuple[Rows, Rows]:
    """Return, for each thing that some counts count, which count it is in and its position there.

    The counts [2, 0, 1] give [0, 0, 2] and [0, 1, 0].
    """
    owner = np.repeat(np.arange(len(counts)), counts)
    return owner, np.arange(len(owner)) - (np.cumsum(counts) - counts)[owner]


def binary_tree_sizes(leaves: Rows) -> Rows:
    """Return numbers of leaves rounded up to powers of two. Zero stays zero."""
    return np.where(leaves > 0, 2 ** np.ceil(np.log2(np.maximum(leaves, 1))), 0).astype(np.intp)
