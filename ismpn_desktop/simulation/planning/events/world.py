"""The world being laid out: what the steps that fill it share."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from ismpn_desktop.model.pools import common_causes, services
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.simulation.kernels.arrays import Record, Records
from ismpn_desktop.simulation.kernels.events.records import ARRAYS, MARKS
from ismpn_desktop.simulation.planning.events.nodes import NodeTree

_POINTING = {
    "nodes": "above mender clock timer task crew stock focus cover",
    "ties": "branch tester test_clock whole use_domain idle_domain",
    "tasks": "clock end_clock",
    "stocks": "depot",
    "crews": "first last",
    "run": "focus side",
}


class Layout:
    """After the tree's items and nodes come one of each for every service and common cause."""

    def __init__(self, analysis: Analysis) -> None:
        self.analysis, self.makeup, self.roles = analysis, analysis.makeup, analysis.roles
        self.tree = tree = NodeTree(analysis)
        self.services, self.causes = services(self.makeup), common_causes(self.makeup)
        self.arrays: dict[str, Records] = {name: np.zeros(0, kind) for name, kind in ARRAYS.items()}
        self._members: list[NDArray[Any]] = []
        self._listed = 0
        extra = len(self.services) + len(self.causes)
        self.run: Record = self.make("run", 1)[0]
        self.items = self.make("items", len(tree.row) + extra)
        self.nodes, self.ties = (self.make(name, len(tree) + extra) for name in ("nodes", "ties"))
        self.make("jobs", len(self.nodes))
        self.nodes["item"] = np.append(tree.item, len(tree.row) + np.arange(extra))
        self.nodes["end"] = np.append(tree.end, len(tree) + 1 + np.arange(extra))
        self.run["tree_nodes"], self.run["nodes"] = len(tree), len(self.nodes)
        self.run["first_mark"] = bits = max(64, 1 << (len(MARKS) * len(self.nodes)).bit_length())
        self.make("marks", 2 * bits // 64)

    def make(self, name: str, size: int) -> Records:
        self.arrays[name] = array = np.zeros(size, ARRAYS[name])
        for field in _POINTING.get(name, "").split():
            array[field] = -1
        return array

    def service_node(self, number: int) -> int:
        return len(self.tree) + number

    def cause_node(self, number: int) -> int:
        return len(self.tree) + len(self.services) + number

    def padded(self, values: NDArray[Any], otherwise: float = 0) -> NDArray[Any]:
        """Values over the tree's nodes as values over all nodes."""
        return np.append(values, np.full(len(self.nodes) - len(values), otherwise, values.dtype))

    def at_nodes(self, items: NDArray[Any], values: NDArray[Any], otherwise: float = 0) -> Any:
        """Values over the rows as values over all nodes, as `NodeTree.on` places them."""
        return self.padded(self.tree.on(items, values, otherwise)[self.tree.item], otherwise)

    def list_members(self, members: NDArray[Any]) -> tuple[int, int]:
        """Returns where they begin and end in `members`."""
        self._members.append(members)
        self._listed += len(members)
        return self._listed - len(members), self._listed

    def all_members(self) -> NDArray[Any]:
        return np.concatenate([np.zeros(0, np.int64), *self._members]).astype(np.int64)
