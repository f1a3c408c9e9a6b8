"""Validation of the inputs that say how elements work together.

These are connections, the links of networks, capacities, and references. A reference is a row that
stands for another element, its target, which its `same_as` names.

A row is an element's position in the tree. A branch is a child of a parallel, standby or network
assembly, unless it is noncritical, which means that the assembly works without it. A `cause` is the
diagnostic to report at each row of a mask, and a `reason` says why an input is ignored there.
"""

from collections.abc import Iterator

import numpy as np

from ismpn_desktop.core.arrays import Mask
from ismpn_desktop.core.diagnostics import model_checks
from ismpn_desktop.core.diagnostics.diagnostic import (
    Diagnostic,
    listing,
)
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.model.element import ELEMENT_FIELDS, GENERAL, OTHER
from ismpn_desktop.model.links import Terminal, directed_arcs, parse_links, reachable_from
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.model.validation.row_problems import (
    error_if,
    ignored_input_warnings,
    problems_at_rows,
)
from ismpn_desktop.model.validation.shared_spares import shared_spare_problems

_IGNORED_ON_REFERENCES = [
    name
    for name, field in ELEMENT_FIELDS.items()
    if field.section not in ("", GENERAL, OTHER)
    and name not in ("same_as", "noncritical", "law", "part_number")
]
"""The inputs that draw a warning if they are set on a reference, where they have no effect."""


def logic_problems(arrays: StructureArrays) -> Iterator[Diagnostic]:
    """Yield the problems of connections, networks, references and capacities."""
    yield from _connection_problems(arrays)
    for row in np.flatnonzero(arrays.has_connection("network")).tolist():
        yield from _network_problems(arrays, row)
    yield from _reference_problems(arrays)
    yield from shared_spare_problems(arrays, arrays.is_active)
    yield from _capacity_problems(arrays)


def _connection_problems(arrays: StructureArrays) -> Iterator[Diagnostic]:
    """Yield the problems of the number of branches needed, and of inputs that have no effect."""
    k_out_of_n = arrays.has_connection("parallel") | arrays.has_connection("standby")

    def too_few(row: int) -> Diagnostic:
        return model_checks.TOO_FEW_BRANCHES(
            needed=int(arrays.branches_needed[row]),
            count=int(arrays.branch_count[row]),
        )

    yield from problems_at_rows(
        arrays, k_out_of_n & (arrays.branches_needed > arrays.branch_count), "needed", too_few
    )
    cause = model_checks.ALL_BRANCHES_NEEDED()
    yield from problems_at_rows(
        arrays, k_out_of_n & (arrays.branches_needed == arrays.branch_count), "needed", cause
    )
    reason = model_checks.HAS_NO_CHILDREN()
    yield from ignored_input_warnings(arrays, arrays.is_part, ["connection"], reason)
    not_reference = ~arrays.is_reference
    yield from ignored_input_warnings(
        arrays,
        not_reference & ~k_out_of_n,
        ["needed"],
        model_checks.IS_NOT_PARALLEL_OR_STANDBY(),
    )
    yield from ignored_input_warnings(
        arrays,
        not_reference & ~arrays.has_connection("network"),
        ["links"],
        model_checks.IS_NOT_A_NETWORK(),
    )
    reason = model_checks.IS_NOT_A_STANDBY_ASSEMBLY()
    yield from ignored_input_warnings(
        arrays, not_reference & ~arrays.has_connection("standby"), ["switch_failure"], reason
    )
    reason = model_checks.IS_NOT_A_STANDBY_BRANCH()
    yield from ignored_input_warnings(
        arrays, not_reference & ~arrays.is_standby_branch, ["dormancy"], reason
    )
    yield from ignored_input_warnings(
        arrays, arrays.tree.parent < 0, ["noncritical"], model_checks.IS_THE_WHOLE_OBJECT()
    )


def _network_problems(arrays: StructureArrays, row: int) -> Iterator[Diagnostic]:
    """Yield the problems of the links of the network in this row.

    If the links cannot be read, or name something that is not a child, nothing else is checked.
    """
    ids, network = arrays.tree.ids, arrays.structure.elements[row]

    try:
        edges = directed_arcs(parse_links(network.links))
    except InputError as error:
        yield error.problems[0].about(network, "links")
        return
    children = {ids[child]: child for child in arrays.tree.children(row).tolist()}
    linked = dict.fromkeys(node for edge in edges for node in edge if isinstance(node, str))
    if unknown := [name for name in linked if name not in children]:
        yield model_checks.LINK_TO_NON_CHILD(ids=listing(unknown)).about(network, "links")
        return
    if noncritical := [name for name in linked if arrays.is_noncritical[children[name]]]:
        yield model_checks.LINK_THROUGH_NONCRITICAL(ids=listing(noncritical)).about(
            network, "links"
        )
    # Paths can lead only through branches, and not through noncritical or switched-off children.
    blocks = [name for name, child in children.items() if arrays.is_branch[child]]
    usable = {*blocks, *Terminal}
    edges = [edge for edge in edges if usable.issuperset(edge)]
    if (Terminal.IN, Terminal.OUT) in edges:
        yield model_checks.LINK_FROM_IN_TO_OUT().about(network, "links")
    from_entry, to_exit = (
        reachable_from(edges, Terminal.IN),
        reachable_from([(head, tail) for tail, head in edges], Terminal.OUT),
    )
    if Terminal.OUT not in from_entry:
        yield model_checks.NETWORK_WITHOUT_PATH().about(network, "links")
    elif off_path := [name for name in blocks if name not in from_entry or name not in to_exit]:
        cause = model_checks.CHILDREN_ON_NO_PATH(
            ids=listing(off_path),
        )
        # A branch that no link names is an error. If all are linked but lead nowhere, it is a
        # warning.
        yield error_if(not linked.keys() >= set(off_path), cause).about(network, "links")


def _reference_problems(arrays: StructureArrays) -> Iterator[Diagnostic]:
    """Yield the problems of references that are misplaced, unknown, ambiguous or circular."""
    cause = model_checks.ASSEMBLY_AS_REFERENCE()
    yield from problems_at_rows(
        arrays, arrays.has_value("same_as") & ~arrays.is_leaf, "same_as", cause
    )
    if not arrays.is_reference.any():
        return

    def unknown(row: int) -> Diagnostic:
        return model_checks.REFERENCE_TO_UNKNOWN_ELEMENT(
            id=arrays.structure.elements[row].same_as,
        )

    yield from problems_at_rows(
        arrays, arrays.is_reference & (arrays.reference_target < 0), "same_as", unknown
    )
    yield from ignored_input_warnings(
        arrays, arrays.is_reference, _IGNORED_ON_REFERENCES, model_checks.IS_A_REFERENCE()
    )
    rows = np.flatnonzero(arrays.is_reference & (arrays.reference_target >= 0))
    targets, tree = arrays.reference_target[rows], arrays.tree
    has_several_copies, ancestor = np.zeros(len(arrays.reference_target), bool), targets
    # Climb from each target to the assembly that holds the reference too. A quantity or a group
    # on the way means that the reference could stand for any of several copies.
    while (outside := (rows < ancestor) | (rows >= tree.subtree_end[ancestor])).any():
        # The target's own units do not count, because the reference stands for the whole group.
        units = np.where(ancestor == targets, 1, arrays.units[ancestor])
        has_several_copies[rows] |= outside & (arrays.quantity[ancestor] * units > 1)
        ancestor = np.where(outside, tree.parent[ancestor], ancestor)

    def ambiguous(row: int) -> Diagnostic:
        return model_checks.REFERENCE_TO_SEVERAL_COPIES(
            id=tree.ids[arrays.reference_target[row]],
        )

    yield from problems_at_rows(arrays, has_several_copies, "same_as", ambiguous)
    cause = model_checks.CIRCULAR_REFERENCE()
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
    """Yield one warning if there are capacities although the root, row 0, has none.

    The root's capacity is the demand, without which no other counts. The warning is placed at the
    first row that has a capacity.
    """
    # An empty capacity is held as infinity.
    if not np.isfinite(arrays.capacity[0]):
        cause = model_checks.CAPACITY_WITHOUT_DEMAND()
        has_capacity = arrays.has_value("capacity")
        yield from problems_at_rows(
            arrays, has_capacity & (np.cumsum(has_capacity) == 1), "capacity", cause
        )
