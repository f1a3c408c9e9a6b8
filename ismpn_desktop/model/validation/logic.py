"""Validation of the inputs that say how elements work together.

These are connections, the links of networks, capacities, and references. A reference is a row that
stands for another element, its target, which its `same_as` names.
"""

from collections.abc import Iterator

import numpy as np

from ismpn_desktop.core.arrays import Mask
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic
from ismpn_desktop.core.errors import InputError, uncoded
from ismpn_desktop.core.translation import join_names, tr
from ismpn_desktop.model.element import ELEMENT_FIELDS, GENERAL, OTHER
from ismpn_desktop.model.links import Terminal, directed_arcs, parse_links, reachable_from
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.model.validation.row_problems import ignored_input_warnings, problems_at_rows

_IGNORED_ON_REFERENCES = [
    name
    for name, field in ELEMENT_FIELDS.items()
    if field.section not in ("", GENERAL, OTHER)
    and name not in ("same_as", "noncritical", "law", "part_number")
]


def logic_problems(arrays: StructureArrays) -> Iterator[Diagnostic]:
    """Yield the problems of connections, networks, references and capacities."""
    yield from _connection_problems(arrays)
    for row in np.flatnonzero(arrays.has_connection("network")).tolist():
        yield from _network_problems(arrays, row)
    yield from _reference_problems(arrays)
    yield from _capacity_problems(arrays)


def _connection_problems(arrays: StructureArrays) -> Iterator[Diagnostic]:
    """Yield the problems of the number of branches needed, and of inputs that a connection
    ignores.
    """
    k_out_of_n = arrays.has_connection("parallel") | arrays.has_connection("standby")

    def too_few(row: int) -> str:
        return tr(
            "It needs more branches than it has: {needed} needed, {count} there.",
            needed=int(arrays.branches_needed[row]),
            count=int(arrays.branch_count[row]),
        )

    yield from problems_at_rows(
        arrays, k_out_of_n & (arrays.branches_needed > arrays.branch_count), "needed", too_few
    )
    cause = tr("It needs all its branches, so it has no reserve and works as a series does.")
    yield from problems_at_rows(
        arrays,
        k_out_of_n & (arrays.branches_needed == arrays.branch_count),
        "needed",
        cause,
        blocking=False,
    )
    reason = tr("it has no children to connect. For identical units, use Redundancy.")
    yield from ignored_input_warnings(arrays, arrays.is_part, ["connection"], reason)
    not_reference = ~arrays.is_reference
    yield from ignored_input_warnings(
        arrays,
        not_reference & ~k_out_of_n,
        ["needed"],
        tr("it is not a parallel or standby assembly."),
    )
    yield from ignored_input_warnings(
        arrays,
        not_reference & ~arrays.has_connection("network"),
        ["links"],
        tr("it is not a network."),
    )
    reason = tr("it is not a standby assembly.")
    yield from ignored_input_warnings(
        arrays, not_reference & ~arrays.has_connection("standby"), ["switch_failure"], reason
    )
    reason = tr("it is not a branch of a standby assembly.")
    yield from ignored_input_warnings(
        arrays, not_reference & ~arrays.is_standby_branch, ["dormancy"], reason
    )
    yield from ignored_input_warnings(
        arrays, arrays.tree.parent < 0, ["noncritical"], tr("it is the whole object.")
    )


def _network_problems(arrays: StructureArrays, row: int) -> Iterator[Diagnostic]:
    """Yield the problems of the links of the network in this row."""
    ids, network = arrays.tree.ids, arrays.structure.elements[row]

    def problem(cause: str, blocking: bool = True) -> Diagnostic:
        message = tr("Element {id}: {cause}", id=network.label, cause=cause)
        return uncoded(message, network.id, "links", blocking)

    try:
        edges = directed_arcs(parse_links(network.links))
    except InputError as error:
        yield problem(str(error))
        return
    children = {ids[child]: child for child in arrays.tree.children(row).tolist()}
    linked = dict.fromkeys(node for edge in edges for node in edge if isinstance(node, str))
    if unknown := [name for name in linked if name not in children]:
        yield problem(tr("Its links name what is not its child: {ids}.", ids=join_names(unknown)))
        return
    if noncritical := [name for name in linked if arrays.is_noncritical[children[name]]]:
        yield problem(
            tr("Its links pass through noncritical children: {ids}.", ids=join_names(noncritical))
        )
    blocks = [name for name, child in children.items() if arrays.is_branch[child]]
    usable = {*blocks, *Terminal}
    edges = [edge for edge in edges if usable.issuperset(edge)]
    if (Terminal.IN, Terminal.OUT) in edges:
        yield problem(tr("A link leads straight from in to out, so it could never fail."))
    from_entry, to_exit = (
        reachable_from(edges, Terminal.IN),
        reachable_from([(head, tail) for tail, head in edges], Terminal.OUT),
    )
    if Terminal.OUT not in from_entry:
        yield problem(tr("No path of links leads from in to out."))
    elif off_path := [name for name in blocks if name not in from_entry or name not in to_exit]:
        cause = tr(
            "These children lie on no path from in to out: {ids}. Link them, or mark them as "
            "noncritical.",
            ids=join_names(off_path),
        )
        yield problem(cause, blocking=not linked.keys() >= set(off_path))


def _reference_problems(arrays: StructureArrays) -> Iterator[Diagnostic]:
    """Yield the problems of references that are misplaced, unknown, ambiguous or circular."""
    cause = tr(
        "An assembly cannot stand for another element. Put the reference in a row of its own."
    )
    yield from problems_at_rows(
        arrays, arrays.has_value("same_as") & ~arrays.is_leaf, "same_as", cause
    )
    if not arrays.is_reference.any():
        return

    def unknown(row: int) -> str:
        return tr(
            "It stands for {id}, and there is no such element.",
            id=arrays.structure.elements[row].same_as,
        )

    yield from problems_at_rows(
        arrays, arrays.is_reference & (arrays.reference_target < 0), "same_as", unknown
    )
    yield from ignored_input_warnings(
        arrays, arrays.is_reference, _IGNORED_ON_REFERENCES, tr("it stands for another element.")
    )
    rows = np.flatnonzero(arrays.is_reference & (arrays.reference_target >= 0))
    targets, tree = arrays.reference_target[rows], arrays.tree
    has_several_copies, ancestor = np.zeros(len(arrays.reference_target), bool), targets
    # Climb from each target to the assembly that holds the reference too. A quantity or a group
    # on the way means that the reference could stand for any of several copies.
    while (outside := (rows < ancestor) | (rows >= tree.subtree_end[ancestor])).any():
        units = np.where(ancestor == targets, 1, arrays.units[ancestor])
        has_several_copies[rows] |= outside & (arrays.quantity[ancestor] * units > 1)
        ancestor = np.where(outside, tree.parent[ancestor], ancestor)

    def ambiguous(row: int) -> str:
        return tr(
            "It stands for {id}, of which there are several copies.",
            id=tree.ids[arrays.reference_target[row]],
        )

    yield from problems_at_rows(arrays, has_several_copies, "same_as", ambiguous)
    cause = tr("It is in a loop of references: what it stands for depends on it.")
    yield from problems_at_rows(arrays, _circular_references(arrays), "same_as", cause)


def _circular_references(arrays: StructureArrays) -> Mask:
    """Return the references whose targets depend on them.

    These lie in the same strongly connected component as their targets, in the graph that leads
    from each assembly to its critical children and from each reference to its target.
    """
    from scipy.sparse import coo_array, csgraph  # Slow to import.

    size = len(arrays.reference_target)
    children = np.flatnonzero(arrays.is_active & ~arrays.is_noncritical & (arrays.tree.parent >= 0))
    references = np.flatnonzero(arrays.is_reference & (arrays.reference_target >= 0))
    edges = (
        np.concatenate([arrays.tree.parent[children], references]).astype(np.int32),
        np.concatenate([children, arrays.reference_target[references]]).astype(np.int32),
    )
    graph = coo_array((np.ones(len(edges[0])), edges), (size, size))
    _, component = csgraph.connected_components(graph, connection="strong")
    return (
        arrays.is_reference
        & (arrays.reference_target >= 0)
        & (component == component[arrays.reference_target])
    )


def _capacity_problems(arrays: StructureArrays) -> Iterator[Diagnostic]:
    """Yield one warning if there are capacities although the root has none."""
    if not np.isfinite(arrays.capacity[0]):
        cause = tr("Capacities are ignored until the whole object has one, which is the demand.")
        has_capacity = arrays.has_value("capacity")
        yield from problems_at_rows(
            arrays, has_capacity & (np.cumsum(has_capacity) == 1), "capacity", cause, blocking=False
        )
