"""Build the fault tree of a structure from its rows.

A row can stand for many elements: its quantity gives copies, and a redundant group has units. Where
those are independent, one node with a count stands for them all. Where references or common causes
couple them, each gets its own node, identified by its row and a `CopyPath`.

A *row* is an element's position in the structure, in depth-first order. A *reference* is a row that
stands for another, its *target*. A *branch* is a child of a redundant assembly, and a *spare* is a
standby branch or a cold unit that waits at first. A gate's children are pairs of a node and its
number of copies.

Among the `distributions`, a row is `complete` if it has a life as a block diagram of independent
parts, and has a `closed_form` if that life is one parametric distribution. A branch's *dormancy* is
how fast it ages while it waits, from 0 (cold) to 1 (hot). A `vote` gate is down once `threshold` of
its children are, and by default that is 1.
"""

import threading
from collections.abc import Callable
from functools import partial

import numpy as np

from ismpn_desktop.analytic.bdd import NotExact, check_cancelled
from ismpn_desktop.analytic.block_diagrams.connections import network_of
from ismpn_desktop.analytic.block_diagrams.life_distributions import LifeDistributions, depends_on
from ismpn_desktop.analytic.distributions.families import EXPONENTIAL, PartDistribution
from ismpn_desktop.analytic.distributions.series import in_series
from ismpn_desktop.analytic.fault_trees.graph import Kind, Node, SpareSlot, or_gate
from ismpn_desktop.core.arrays import Mask
from ismpn_desktop.core.diagnostics import engine_limits
from ismpn_desktop.model.resource_pools import common_cause_pools, pool_index_by_row, shock_rate
from ismpn_desktop.model.structure_arrays import StructureArrays

MAX_TREE_NODES = 400_000
"""The most nodes that a fault tree may have."""
_COPY, _UNIT = range(2)
"""The two ways in which a row is repeated: by its quantity, and as the units of a group."""

CopyPath = tuple[tuple[tuple[int, int], int], ...]
"""Which copy or unit is meant of each row on the way down from the root.

Each entry is ((row, `_COPY` or `_UNIT`), index). Entries with index 0 are left out.
"""


def self_contained(arrays: StructureArrays) -> Mask:
    """Return the mask of the rows whose contents are independent of everything outside them.

    Such a row depends on no reference or common cause, and nothing inside it is a target.
    """
    return (
        arrays.is_active
        & ~depends_on(arrays, arrays.is_reference | arrays.has_common_cause)
        & ~arrays.tree.any_descendant(arrays.is_referenced)
    )


def standby_rows(arrays: StructureArrays) -> Mask:
    """Return the mask of the standby assemblies that have a spare, and of the cold groups."""
    cold = arrays.has_choice("redundancy", "cold") & (arrays.units > 1)
    return (
        arrays.has_connection("standby") & (arrays.branch_count > arrays.branches_needed)
    ) | cold


class FaultTree:
    """The fault tree of one copy of a row, or of the whole object if the row is `None`.

    A self-contained row in the mask `as_events` becomes one basic event. Any other self-contained
    row is built once, however many copies it has. With `merge_series`, basic events in series
    become one, which is quicker but hides them from cut sets.
    """

    def __init__(
        self,
        arrays: StructureArrays,
        distributions: LifeDistributions,
        row: int | None,
        as_events: Mask,
        merge_series: bool = False,
        cancel: threading.Event | None = None,
    ) -> None:
        self._arrays, self._distributions, self._merge_series = arrays, distributions, merge_series
        rows = np.arange(len(arrays.structure))
        self._encloses_top = (
            (rows <= row) & (arrays.tree.subtree_end > row) if row is not None else rows < 0
        )
        """The top row and its ancestors, of which only one copy is being analysed."""
        self._self_contained, standbys = self_contained(arrays), standby_rows(arrays)
        self._as_event = as_events & self._self_contained & distributions.complete
        """The rows that become one basic event."""
        self._built_once = self._self_contained
        """The rows whose copies share one node."""
        if (standbys & ~(self._self_contained & distributions.complete)).any():
            # The tree may have a dynamic module, which needs a node for each part.
            self._as_event &= distributions.closed_form & ~arrays.tree.accumulate_up(
                np.logical_or, standbys
            )
            self._built_once = self._as_event & ~arrays.is_branch
        self._in_standby = arrays.tree.accumulate_down(np.logical_or, standbys)
        self._needs_copy_number = arrays.tree.accumulate_down(
            np.logical_or, (arrays.quantity * arrays.units > 1) & ~self._built_once
        )
        self.causes = common_cause_pools(arrays)
        """The structure's common causes, which shock nodes refer to by index."""
        self._cause = pool_index_by_row(arrays, self.causes)
        """The index of each row's common cause, or −1."""
        self._shocked_in_turn = [
            self._in_one_cold_standby(cause.rows, standbys) for cause in self.causes
        ]
        """For each common cause, whether its parts lie in one cold standby that runs one branch at
        a time.
        """
        self._position = self._positions()
        self._node_cache: dict[object, Node] = {}
        """The nodes built so far, so that all the references to an element share its node."""
        self._pending: list[Callable[[], None]] = []
        """Steps that will give gates their children. Deferring them avoids deep recursion."""
        self._count = 0
        """The number of nodes that count towards `MAX_TREE_NODES`."""
        self.standbys: dict[Node, Node] = {}
        """Each standby gate, with the OR gate that wraps it and stands for it in the tree."""
        self.refers_into_spare = False
        """Whether something inside a spare is referred to from outside that spare."""
        self.top = or_gate(self._copies(0, ()) if row is None else [(self._node(row, ()), 1)])
        """The top event."""
        while self._pending:
            check_cancelled(cancel)
            self._pending.pop()()

    def _copies(self, row: int, copy_path: CopyPath) -> list[tuple[Node, int]]:
        """Return the nodes for all the copies of a row, as a gate's children."""
        count = int(self._arrays.quantity[row])
        if count == 1 or self._built_once[row]:
            return [(self._node(row, copy_path), count)]
        return [(self._node(row, _extend_path(copy_path, row, _COPY, i)), 1) for i in range(count)]

    def _node(self, row: int, copy_path: CopyPath) -> Node:
        """Return the node of one copy of a row. For a spare, it includes the failure to start."""
        arrays = self._arrays
        if (node := self._node_cache.get((row, copy_path))) is not None:
            return node
        if arrays.is_reference[row]:
            node = self._new_node("vote", row)
            self._pending.append(partial(self._resolve_reference, node, copy_path))
        elif self._as_event[row]:
            node = self._event("life", row, copy_path)
            node.distribution = self._distributions.of_row(row)
        else:
            node = (
                self._group(row, copy_path) if arrays.units[row] > 1 else self._unit(row, copy_path)
            )
        if arrays.is_standby_branch[row] and self._spare_position(row, copy_path) is not None:
            probability = arrays.structure.elements[arrays.tree.parent[row]].switch_failure or 0.0
            start = Node(
                "start",
                row,
                probability=probability,
                spare_slots=self._enclosing_spares(row, copy_path),
            )
            node = or_gate([(node, 1), (start, 1)]) if probability else node
        self._node_cache[row, copy_path] = node
        return node

    def _resolve_reference(self, node: Node, copy_path: CopyPath) -> None:
        """Make the target of a reference the only child of its node."""
        target = int(self._arrays.reference_target[node.row])
        # The reference means the target in its own copy of every assembly that holds them both.
        target_path = copy_path and self._path_to(copy_path, target)
        node.children = [(self._node(target, target_path), 1)]
        if target_slots := self._enclosing_spares(target, target_path):
            self.refers_into_spare |= not set(target_slots) <= set(
                self._enclosing_spares(node.row, copy_path)
            )

    def _group(self, row: int, copy_path: CopyPath) -> Node:
        """Return the gate over the units of a hot or cold group."""
        if (node := self._node_cache.get(key := ("group", row, copy_path))) is not None:
            return node
        arrays, units = self._arrays, int(self._arrays.units[row])
        cold = arrays.structure.elements[row].redundancy == "cold"
        gate = self._new_node("standby" if cold else "vote", row)
        gate.threshold = units - int(arrays.units_required[row]) + 1
        if cold:
            gate.dormancy, gate.copy = (0.0,) * units, self._copy_number(row, copy_path, False)

        def fill() -> None:
            if self._built_once[row] and not cold:
                gate.children = [(self._unit(row, copy_path), units)]
                return
            unit_paths = (_extend_path(copy_path, row, _UNIT, i) for i in range(units))
            gate.children = [(self._unit(row, unit_path), 1) for unit_path in unit_paths]

        self._pending.append(fill)
        return self._node_cache.setdefault(key, self._wrap_standby(gate))

    def _unit(self, row: int, copy_path: CopyPath) -> Node:
        """Return the node of one unit of a row: a part's event, or an assembly's gate."""
        arrays = self._arrays
        if arrays.is_leaf[row]:
            return self._part(row, copy_path)
        if (node := self._node_cache.get(key := ("unit", row, copy_path))) is not None:
            return node
        connection = arrays.structure.elements[row].connection
        gate = self._new_node("network" if connection == "network" else "vote", row)
        if connection == "standby" and arrays.branch_count[row] > arrays.branches_needed[row]:
            gate.kind = "standby"
            rows = arrays.tree.children(int(row))
            dormancy = [arrays.structure.elements[child].dormancy or 0.0 for child in rows]
            counts = (arrays.quantity[rows] * arrays.is_branch[rows]).astype(int)
            gate.dormancy = tuple(np.repeat(dormancy, counts).tolist())
            gate.copy = self._copy_number(row, copy_path)
        self._pending.append(partial(self._connect, gate, copy_path))
        return self._node_cache.setdefault(key, self._wrap_standby(gate))

    def _wrap_standby(self, gate: Node) -> Node:
        """Return the gate itself, or for a standby the OR gate that wraps it.

        Failures that stop every branch of the standby can later be moved into that wrapper.
        """
        if gate.kind != "standby":
            return gate
        return self.standbys.setdefault(gate, or_gate([(gate, 1)]))

    def _connect(self, gate: Node, copy_path: CopyPath) -> None:
        """Give an assembly's gate its children and its threshold."""
        arrays, row = self._arrays, gate.row
        if gate.kind == "network":
            # The blocks are the rows of the network's branches, and `feeds` are their links.
            blocks, gate.feeds = network_of(arrays, row)
            gate.children = [(or_gate(self._copies(block, copy_path)), 1) for block in blocks]
            return
        rows = arrays.tree.children(row)
        rows = rows[arrays.is_active[rows] & ~arrays.is_noncritical[rows]]
        if self._merge_series and not arrays.is_redundant_assembly[row]:
            # A target keeps its own node, which its references share.
            mergeable = rows[self._as_event[rows] & ~arrays.is_referenced[rows]]
            if len(mergeable) > 1:
                event = self._event("life", row, copy_path)
                event.distribution = in_series(
                    [(self._distributions.of_row(i), arrays.quantity[i]) for i in mergeable]
                )
                gate.children.append((event, 1))
                rows = np.setdiff1d(rows, mergeable)
        for child in rows.tolist():
            gate.children += self._copies(child, copy_path)
        if arrays.is_redundant_assembly[row]:
            gate.threshold = gate.size - int(arrays.branches_needed[row]) + 1

    def _part(self, row: int, copy_path: CopyPath) -> Node:
        """Return a simple part's failure: its own, or a shock from its common cause."""
        element = self._arrays.structure.elements[row]
        if element.law == "probability":
            event = self._event("fixed", row, copy_path)
            event.probability = element.probability or 0.0
            return event
        own_failure = self._event("life", row, copy_path)
        own_failure.distribution = self._distributions.of_unit(row)
        if (cause := int(self._cause[row])) < 0:
            return own_failure
        # Where only one branch ages at a time, no shock hits two, so each has its own shock event.
        spare_slots = own_failure.spare_slots if self._shocked_in_turn[cause] else ()
        if (shock := self._node_cache.get(key := ("shock", cause, spare_slots))) is None:
            if not (rate := shock_rate(self._arrays, self.causes[cause])):
                return own_failure
            law = PartDistribution(EXPONENTIAL, 1 / rate, 1.0)
            shock = self._node_cache[key] = Node(
                "shock", distribution=law, cause=cause, spare_slots=spare_slots
            )
        if not spare_slots and any(gate.dormancy[i] == 0 for gate, i in own_failure.spare_slots):
            # The part can wait cold, and a shock fails it only while it is ageing.
            shock = Node("struck", row, [(shock, 1)], spare_slots=own_failure.spare_slots)
        return or_gate([(own_failure, 1), (shock, 1)])

    def _in_one_cold_standby(self, rows: tuple[int, ...], standbys: Mask) -> bool:
        """Return whether these parts are all in one cold standby that runs one branch at a time."""
        arrays = self._arrays
        standby_paths = {
            tuple(r for r in arrays.tree.path_from_root(row) if standbys[r]) for row in rows
        }
        if len(standby_paths) > 1 or len(path := standby_paths.pop()) != 1:
            return False
        # `row` is now the standby. It must have one copy in the whole object.
        row, children = path[0], arrays.tree.children(path[0])
        if (
            arrays.tree.accumulate_down(np.multiply, arrays.quantity * arrays.units)[row]
            > arrays.units[row]
        ):
            return False
        # A cold group qualifies, unless each of its units is a standby assembly too.
        if arrays.units[row] > 1:
            return not arrays.has_connection("standby")[row]
        # An assembly must run one branch, have only cold spares, and hold each part in a branch.
        warm = arrays.values_or("dormancy", 0)[children] > 0
        first = np.cumsum(arrays.quantity[children] * arrays.is_branch[children]) <= 1
        critical = arrays.is_branch[
            [arrays.tree.path_from_root(part)[arrays.tree.depth[row] + 1] for part in rows]
        ]
        return bool(
            arrays.branches_needed[row] == 1 and not (warm & ~first).any() and critical.all()
        )

    def _event(self, kind: Kind, row: int, copy_path: CopyPath) -> Node:
        """Return a new basic event, which knows its copy and the spares that it is part of."""
        event = self._new_node(kind, row)
        event.copy = self._copy_number(row, copy_path)
        event.spare_slots = self._enclosing_spares(row, copy_path)
        return event

    def _new_node(self, kind: Kind, row: int) -> Node:
        """Return a new node, or raise `NotExact` if the tree has grown too large."""
        self._count += 1
        if self._count > MAX_TREE_NODES:
            raise NotExact(
                engine_limits.FAULT_TREE_TOO_LARGE(
                    limit=MAX_TREE_NODES,
                )
            )
        return Node(kind, row)

    def _copy_number(self, row: int, copy_path: CopyPath, own_unit: bool = True) -> tuple[int, ...]:
        """Return which copy or unit this is, from 1, of each row at or above `row`.

        Only the repeated rows that are built copy by copy count. Without `own_unit`, the row's own
        unit is left out.
        """
        if not self._needs_copy_number[row]:
            return ()
        arrays, indices = self._arrays, dict(copy_path)
        return tuple(
            indices.get((step, axis), 0) + 1
            for step in arrays.tree.path_from_root(row)
            for axis, count in enumerate(
                # The counts for `_COPY` and `_UNIT`. Of a row around the top, one copy is analysed.
                (arrays.quantity[step] * ~self._encloses_top[step], arrays.units[step])
            )
            if count > 1
            and not self._built_once[step]
            and (own_unit or (step, axis) != (row, _UNIT))
        )

    def _enclosing_spares(self, row: int, copy_path: CopyPath) -> tuple[SpareSlot, ...]:
        """Return the spares that this copy of a row is part of, outermost first."""
        if not self._in_standby[row]:
            return ()
        arrays, indices, slots = self._arrays, dict(copy_path), []
        for step in arrays.tree.path_from_root(row):
            above = int(arrays.tree.parent[step])
            if (
                arrays.is_standby_branch[step]
                and (position := self._spare_position(step, copy_path)) is not None
            ):
                gate = self._unit(above, self._path_to(copy_path, above, units=True))
                # `gate` is the standby's wrapper, whose first child is the standby gate itself.
                slots.append((gate.children[0][0], position))
            unit = indices.get((step, _UNIT))
            # Unit 0 of a cold group runs from the start, and is left out of copy paths.
            if unit and arrays.structure.elements[step].redundancy == "cold":
                slots.append(
                    (self._group(step, self._path_to(copy_path, step)).children[0][0], unit)
                )
        return tuple(slots)

    def _spare_position(self, row: int, copy_path: CopyPath) -> int | None:
        """Return a standby branch's position among its assembly's branches.

        Return `None` if it runs from the start, as it is taken to if it is the top row or holds it.
        """
        arrays = self._arrays
        position = int(self._position[row]) + dict(copy_path).get((row, _COPY), 0)
        is_spare = (
            position >= arrays.branches_needed[arrays.tree.parent[row]]
            and not self._encloses_top[row]
        )
        return position if is_spare else None

    def _path_to(self, copy_path: CopyPath, row: int, units: bool = False) -> CopyPath:
        """Return the entries of a copy path that belong to a row or its ancestors.

        The row's own unit is included only with `units`.
        """
        end = self._arrays.tree.subtree_end
        return tuple(
            ((step, axis), i)
            for (step, axis), i in copy_path
            if step <= row < end[step] and (units or (step, axis) != (row, _UNIT))
        )

    def _positions(self) -> np.ndarray:
        """Return the position of each standby branch's first copy among its assembly's branches."""
        arrays, position = self._arrays, np.zeros(len(self._arrays.structure))
        for row in np.flatnonzero(arrays.has_connection("standby")):
            rows = arrays.tree.children(int(row))
            counts = arrays.quantity[rows] * arrays.is_branch[rows]
            position[rows] = np.cumsum(counts) - counts
        return position


def _extend_path(copy_path: CopyPath, row: int, axis: int, index: int) -> CopyPath:
    """Return a copy path with one more step, which is left out if its index is 0."""
    return (*copy_path, ((row, axis), index)) if index else copy_path
