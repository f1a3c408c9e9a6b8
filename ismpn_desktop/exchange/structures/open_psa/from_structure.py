"""Expand a structure into a graph of gates and basic events, for export as a fault tree.

A fault tree has no quantities, so every copy of an element and every unit of a redundant group
becomes a node of its own. Static gates cannot express switching, so a cold group, or a standby
assembly with a branch to spare, becomes a single event with the life distribution of the whole.

A row is an element's index in the structure. Its quantity gives it several copies. A group is an
element each of whose copies is several identical units in hot or cold redundancy, and any other
copy is one unit. A branch is a child of a parallel, standby or network assembly, and a noncritical
child is one that its parent works without. A reference only stands for another element, its target.
A shock is the event by which a common cause fails all its parts at once. A law is a life
distribution. A gate occurs when `threshold` of its children do.

A row's subtree is the rows from it up to, but not including, its `subtree_end`. `of_unit` gives the
law of one unit of a row, and `of_row` that of one copy with all its units.
"""

from collections import deque
from collections.abc import Callable
from functools import partial

import numpy as np

from ismpn_desktop.analytic.block_diagrams.connections import network_of
from ismpn_desktop.analytic.block_diagrams.life_distributions import LifeDistributions
from ismpn_desktop.analytic.distributions.families import (
    EXPONENTIAL,
    WEIBULL,
    Distribution,
    PartDistribution,
)
from ismpn_desktop.analytic.system_distributions import SystemDistributions
from ismpn_desktop.core.diagnostics import fault_tree_files
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.reading.context import ReadingContext
from ismpn_desktop.exchange.structures.element_ids import IdAllocator
from ismpn_desktop.exchange.structures.open_psa.graph import Node
from ismpn_desktop.exchange.structures.open_psa.names import (
    COMMON_CAUSE_ROLE,
    REFERENCE_ROLE,
    reference_id,
)
from ismpn_desktop.exchange.structures.open_psa.networks import network_failure
from ismpn_desktop.model.resource_pools import common_cause_pools, pool_index_by_row, shock_rate
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.model.weibull import weibull_mean

MAX_NODES = 80_000
"""The most gates and events to export. With all their tags, this many can still be imported."""

InstancePath = tuple[tuple[int, bool, int], ...]
"""Which instance of an element is meant, as the steps down to it from the root.

Each step is (row, whether it selects a unit and not a copy, the number of that unit or copy). Steps
that select number 0 are left out.
"""


class FaultTreeExpansion:
    """The fault tree of a structure, which is built on construction.

    The structure must have passed validation, with no problem that blocks a calculation.
    """

    def __init__(self, arrays: StructureArrays, context: ReadingContext) -> None:
        self._arrays, self._lives = arrays, LifeDistributions(arrays, "exact")
        self._full_lives = SystemDistributions(arrays, self._lives)
        """The rows' lives with their references and common causes, which `_lives` cannot solve."""
        self._laws = dict[int, Distribution]()
        """The distribution of each row that is exported as a single standby event."""
        self._elements, self._free = arrays.structure.elements, IdAllocator(arrays.structure)
        self._nodes: dict[tuple[int, InstancePath], Node] = {}
        """The node of each instance, so that references share their target's."""
        self._unfilled: deque[Callable[[], None]] = deque()
        """The calls that will fill in the nodes which have been created but are still empty."""
        self._count, self._context = 0, context
        self.unsupported: dict[Node, tuple[int, Distribution]] = {}
        """The row and distribution of each event that Open-PSA has no expression for."""
        self.written = np.zeros(len(self._elements), bool)
        """Which rows are represented in the fault tree."""
        self._standby = arrays.has_connection("standby") & (
            arrays.branch_count > arrays.branches_needed
        )
        """Which rows are standby assemblies that have a branch to spare."""
        causes = common_cause_pools(arrays)
        self._cause = pool_index_by_row(arrays, causes)
        """The index of each row's common cause, which is negative if it has none."""
        self._shocks = [self._shock(cause.name, shock_rate(arrays, cause)) for cause in causes]
        """The event of each common cause, by the index in `_cause`. It is None if the rate is 0."""
        copies = self._copies(0, ())  # Row 0 is the root.
        while self._unfilled:
            self._unfilled.popleft()()
        # The top must be one gate, so several copies, or a single event, get an OR gate above them.
        lone = len(copies) == 1 and copies[0].children
        self.top = copies[0] if lone else Node(self._free.take("top"), copies)
        """The top gate, which is the failure of the whole object."""

    def _shock(self, name: str, rate: float) -> Node | None:
        """Return the event of a common cause with this rate per hour, or None if the rate is 0."""
        if not rate:
            return None
        values = {"name": name, "law": "exponential", "mean_life": 1 / rate}
        return Node(self._free.take(name), values=values)

    def _new_node(self) -> Node:
        """Return an empty node and report progress. Raise `InputError` if there are too many."""
        self._count += 1
        if not self._count % 2048:
            self._context.progress(0.5 * self._count / MAX_NODES)
        if self._count > MAX_NODES:
            raise InputError(fault_tree_files.EXPORTED_TREE_TOO_LARGE(limit=MAX_NODES))
        return Node("")

    def _copies(self, row: int, instance: InstancePath) -> list[Node]:
        """Return a node for each copy of the row, as many as its quantity."""
        count = int(self._arrays.quantity[row])
        return [self._copy(row, _extend_path(instance, row, False, i)) for i in range(count)]

    def _copy(self, row: int, instance: InstancePath) -> Node:
        """Return the node of one copy of the row, creating it if it is new.

        It is filled in later and not by recursion, since references can be chained to any depth.
        """
        if not (node := self._nodes.get((row, instance))):
            node, element = (
                self._nodes.setdefault((row, instance), self._new_node()),
                self._elements[row],
            )
            node.id, node.values = element.id, {"name": element.name, "notes": element.notes}
            self.written[row] = True
            self._unfilled.append(partial(self._fill, node, row, instance))
        return node

    def _target(self, row: int, instance: InstancePath) -> Node:
        """Return the node that a reference stands for: its target in the same enclosing copies."""
        target, end = int(self._arrays.reference_target[row]), self._arrays.tree.subtree_end
        # Keep the steps through the target's ancestors and its own copies, but not its units.
        shared_steps = (
            (step_row, of_units, number)
            for step_row, of_units, number in instance
            if step_row <= target < end[step_row] and (step_row, of_units) != (target, True)
        )
        return self._copy(target, tuple(shared_steps))

    def _fill(self, node: Node, row: int, instance: InstancePath) -> None:
        """Fill in the node of one copy: a reference, a single unit, or a group of units.

        A hot group is a gate over its units. A cold group is a single event, and so is a group of
        standby assemblies that are not self-contained.
        """
        arrays, units = self._arrays, int(self._arrays.units[row])
        if arrays.is_reference[row]:
            node.children, node.role = [self._target(row, instance)], REFERENCE_ROLE
        elif units == 1:
            self._fill_unit(node, row, instance)
        elif self._elements[row].redundancy == "cold" or (
            self._standby[row] and not self._is_self_contained(row)
        ):
            self._fill_standby(node, row)
        else:
            node.threshold = units - int(arrays.units_required[row]) + 1
            for number in range(units):
                node.children.append(unit := self._new_node())
                unit.values["name"] = self._elements[row].name
                self._fill_unit(unit, row, _extend_path(instance, row, True, number))

    def _fill_unit(self, node: Node, row: int, instance: InstancePath) -> None:
        """Fill in the node of one unit, which is a part or an assembly of any connection."""
        arrays, connection = self._arrays, self._elements[row].connection
        if arrays.is_leaf[row]:
            self._fill_part(node, row)
        elif self._standby[row]:
            self._fill_standby(node, row)
        elif connection == "network":
            self._fill_network(node, row, instance)
        else:
            self._fill_assembly(node, row, instance)

    def _fill_assembly(self, node: Node, row: int, instance: InstancePath) -> None:
        """Make the node a gate over the row's critical children that are switched on.

        With no such children it becomes an event of probability 0.
        """
        arrays = self._arrays
        rows = arrays.tree.children(row)
        # This serves as an ordered set. A target that is in it already needs the reference's own
        # gate, so that it still counts twice.
        children: dict[Node, None] = {}
        for child in rows[arrays.is_active[rows] & ~arrays.is_noncritical[rows]].tolist():
            if (
                self._is_implicit_reference(child)
                and (target := self._target(child, instance)) not in children
            ):
                children[target], self.written[child] = None, True
            else:
                children |= dict.fromkeys(self._copies(child, instance))
        node.children = list(children)
        if not children:
            node.values |= {"law": "probability", "probability": 0.0}
        elif arrays.is_redundant_assembly[row]:
            node.threshold = len(children) - int(arrays.branches_needed[row]) + 1

    def _is_implicit_reference(self, row: int) -> bool:
        """Return whether the row is a reference that importing will create again, just as it is.

        Such a reference needs no gate of its own. It has the id that an import generates, no name
        or notes, a quantity of 1, and a target under another parent.
        """
        arrays, element = self._arrays, self._elements[row]
        return (
            element.id == reference_id(element.same_as, element.parent)
            and (element.name, element.notes, element.quantity) == ("", "", 1)
            and bool(
                arrays.is_reference[row]
                and arrays.tree.parent[arrays.reference_target[row]] != arrays.tree.parent[row]
            )
        )

    def _fill_network(self, node: Node, row: int, instance: InstancePath) -> None:
        """Make the node the gate that occurs when no path through the row's network works."""
        # `rows` are the network's blocks, and `feeds` its links. A block fails if any copy does.
        rows, feeds = network_of(self._arrays, row)
        copies = [self._copies(block, instance) for block in rows]
        blocks = [
            block_copies[0] if len(block_copies) == 1 else Node("", block_copies)
            for block_copies in copies
        ]
        if cut := network_failure(feeds, blocks, self._new_node):
            # A node with an id is a block's own, and becomes the input. Any other gives its logic.
            node.children, node.threshold = ([cut], 1) if cut.id else (cut.children, cut.threshold)

    def _fill_part(self, node: Node, row: int) -> None:
        """Make the node a part's basic event, or an OR gate of that and the part's common cause.

        A distribution that is neither exponential nor Weibull is listed in `unsupported`.
        """
        element = self._elements[row]
        if element.law == "probability":
            node.values |= {"law": "probability", "probability": element.probability}
            return
        if self._cause[row] >= 0 and (shock := self._shocks[self._cause[row]]):
            node.children, node.role = [self._new_node(), shock], COMMON_CAUSE_ROLE
            node = node.children[0]
            node.values["name"] = tr("Own failure")
        law = self._lives.of_unit(row)
        if isinstance(law, PartDistribution) and law.family == EXPONENTIAL:
            node.values |= {"law": "exponential", "mean_life": law.mean_life}
        elif isinstance(law, PartDistribution) and law.family == WEIBULL:
            # The `spread` of a Weibull distribution is its shape.
            scale = law.mean_life / weibull_mean(1.0, law.spread)
            node.values |= {"law": "weibull", "scale": scale, "shape": law.spread}
        else:
            self.unsupported[node] = row, law

    def _fill_standby(self, node: Node, row: int) -> None:
        """Make the node one event, listed in `unsupported`, for a standby assembly or cold group.

        Raise `InputError` unless that event is independent of all the others.
        """
        arrays, element = self._arrays, self._elements[row]
        inside = slice(row, arrays.tree.subtree_end[row])
        if row not in self._laws:
            if self._shares_with_outside(row):
                problem = fault_tree_files.EXPORTED_STANDBY_NOT_INDEPENDENT(id=element.label)
                raise InputError(problem.at(element.id))
            # `_fill` expands a self-contained hot group, so this node is only one of its units.
            as_unit = element.redundancy == "hot" and self._is_self_contained(row)
            self._laws[row] = self._lives.of_unit(row) if as_unit else self._full_lives.of_row(row)
            self.written[inside] |= arrays.is_active[inside]
        self.unsupported[node] = row, self._laws[row]

    def _is_self_contained(self, row: int) -> bool:
        """Return whether the row has a distribution that involves no reference or common cause.

        It has none (is not `known`) if it is switched off or incomplete, or depends on a fixed
        probability, an unsolvable standby or an assembly that cannot fail.
        """
        return self._lives.known(row) and not self._full_lives.shared[row]

    def _shares_with_outside(self, row: int) -> bool:
        """Return whether a reference or a common cause links the row's inside with its outside."""
        arrays, end = self._arrays, self._arrays.tree.subtree_end[row]
        rows = np.flatnonzero(arrays.is_reference)
        # The rows inside are those after `row` and before `end`.
        from_inside = (row < rows) & (rows < end)
        to_inside = (row < arrays.reference_target[rows]) & (arrays.reference_target[rows] < end)
        if (from_inside != to_inside).any():
            return True
        causes = self._cause[row:end][self._cause[row:end] >= 0]
        # A common cause reaches outside if it strikes a row outside, or other copies of this row.
        # `total_units` counts the row's units in the whole object, through all its ancestors.
        total_units = (
            arrays.tree.accumulate_down(np.multiply, arrays.quantity * arrays.units)[row]
            if causes.size
            else 0
        )
        return bool(
            total_units > arrays.units[row] or np.isin(self._cause, causes).sum() > causes.size
        )


def _extend_path(instance: InstancePath, row: int, of_units: bool, number: int) -> InstancePath:
    """Return the path with one more step, which is left out if it selects number 0."""
    return (*instance, (row, of_units, number)) if number else instance
