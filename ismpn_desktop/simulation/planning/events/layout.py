"""Holds the event kernel's arrays while the steps of planning fill them.

An *item* holds the inputs of one row of the structure, and a *node* is one copy of an item. After
the items and nodes of the tree come one of each for every service, and then for every common cause.
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.core.arrays import Rows
from ismpn_desktop.model.resource_pools import common_cause_pools, service_pools
from ismpn_desktop.simulation.kernels.arrays import Records
from ismpn_desktop.simulation.kernels.events import codes
from ismpn_desktop.simulation.kernels.events.state import DTYPES, StateArrays, new_array
from ismpn_desktop.simulation.planning.events.nodes import NodeTree


class Layout:
    """The kernel's state under construction, together with the inputs that it is built from."""

    def __init__(self, analysis: Analysis) -> None:
        # `roles` says which rows fail, and which are replaced when they do.
        self.analysis, self.roles = analysis, analysis.roles
        self.arrays = analysis.arrays
        """The structure's inputs, as arrays over its rows."""
        self.tree = tree = NodeTree(analysis)
        """The items and nodes of the structure, without those of services and common causes."""
        self.services, self.common_causes = (
            service_pools(self.arrays),
            common_cause_pools(self.arrays),
        )
        self.state: StateArrays = {name: new_array(name, 0) for name in DTYPES}
        """The kernel's arrays by name. Each is empty until some step makes it."""
        self._members: list[Rows] = []
        """The pieces of the kernel's array `members`, which have `_member_count` entries in all."""
        self._member_count = 0
        extra = len(self.services) + len(self.common_causes)
        # Shortcuts to the most used entries of `state`. `links` holds each node's other fields.
        self.run = self.allocate("run", 1)[0]
        self.items = self.allocate("items", len(tree.row) + extra)
        self.nodes = self.allocate("nodes", len(tree) + extra)
        self.links = self.allocate("links", len(self.nodes))
        self.allocate("jobs", len(self.nodes))
        self.nodes["item"] = np.append(tree.item, len(tree.row) + np.arange(extra))
        self.nodes["end"] = np.append(tree.end, len(tree) + 1 + np.arange(extra))
        self.run["tree_node_count"], self.run["node_count"] = len(tree), len(self.nodes)
        # The second half of the bits holds the sets and their sentinel, and the first the summary.
        half = max(64, 1 << (codes.BIT_SETS * len(self.nodes)).bit_length())
        self.run["first_set_bit"] = half
        self.allocate("bit_sets", 2 * half // 64)

    def allocate(self, name: str, size: int) -> Records:
        """Give the state a new array of this name, with its fields at their defaults. Return it."""
        self.state[name] = new_array(name, size)
        return self.state[name]

    def service_node(self, number: int) -> int:
        """Return the node of a service, by its position in `services`."""
        return len(self.tree) + number

    def common_cause_node(self, number: int) -> int:
        """Return the node of a common cause, by its position in `common_causes`."""
        return len(self.tree) + len(self.services) + number

    def padded(self, values: NDArray[Any], otherwise: float = 0) -> NDArray[Any]:
        """Extend values over the tree's nodes to all nodes, with `otherwise` for the rest."""
        return np.append(values, np.full(len(self.nodes) - len(values), otherwise, values.dtype))

    def rows_to_nodes(
        self, items: Rows, values: NDArray[Any], otherwise: float = 0
    ) -> NDArray[Any]:
        """Convert values over the rows to values over all nodes.

        `items` says which item of each row gets the row's value. The nodes of all other items get
        `otherwise`.
        """
        by_item = self.tree.rows_to_items(items, values, otherwise)
        return self.padded(by_item[self.tree.item], otherwise)

    def add_members(self, members: Rows) -> tuple[int, int]:
        """Append nodes to the future array `members`, and return where they begin and end in it."""
        self._members.append(members)
        self._member_count += len(members)
        return self._member_count - len(members), self._member_count

    def all_members(self) -> NDArray[np.int64]:
        """Return the array `members`: all the nodes that have been added, in order."""
        return np.concatenate([np.zeros(0, np.int64), *self._members]).astype(np.int64)
