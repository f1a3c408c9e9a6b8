"""Validation of the inputs that say how elements work together.

These are connections, the links of networks, capacities, and references. A reference is a row that
stands for another element, its target, which its `same_as` names.
"""

from collections.abc import Iterator

import numpy as np

from ismpn_desktop.model.element import FIELDS, GENERAL, OTHER
from ismpn_desktop.model.errors import InputError, Problem
from ismpn_desktop.model.links import End, arcs, parse_links, reached
from ismpn_desktop.model.makeup import Makeup, Mask
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.model.validation.rows import at_rows, ignored

_IGNORED_ON_REFERENCES = [
    name
    for name, field in FIELDS.items()
    if field.section not in ("", GENERAL, OTHER)
    and name not in ("same_as", "noncritical", "law", "part_number")
]


def logic_problems(arrays: Makeup) -> Iterator[Problem]:
    """Yield the problems of connections, networks, references and capacities."""
    yield from _connection_problems(arrays)
    for row in np.flatnonzero(arrays.connected("network")).tolist():
        yield from _network_problems(arrays, row)
    yield from _reference_problems(arrays)
    yield from _capacity_problems(arrays)


def _connection_problems(arrays: Makeup) -> Iterator[Problem]:
    """Yield the problems of the number of branches needed, and of inputs that a connection
    ignores.
    """
    k_out_of_n = arrays.connected("parallel") | arrays.connected("standby")

    def too_few(row: int) -> str:
        return tr(
            "It needs more branches than it has: {needed} needed, {count} there.",
            needed=int(arrays.needed[row]),
            count=int(arrays.branches[row]),
        )

    yield from at_rows(arrays, k_out_of_n & (arrays.needed > arrays.branches), "needed", too_few)
    cause = tr("It needs all its branches, so it has no reserve and works as a series does.")
    yield from at_rows(
        arrays, k_out_of_n & (arrays.needed == arrays.branches), "needed", cause, blocking=False
    )
    reason = tr("it has no children to connect. For identical units, use Redundancy.")
    yield from ignored(arrays, arrays.part, ["connection"], reason)
    not_reference = ~arrays.reference
    yield from ignored(
        arrays,
        not_reference & ~k_out_of_n,
        ["needed"],
        tr("it is not a parallel or standby assembly."),
    )
    yield from ignored(
        arrays, not_reference & ~arrays.connected("network"), ["links"], tr("it is not a network.")
    )
    reason = tr("it is not a standby assembly.")
    yield from ignored(
        arrays, not_reference & ~arrays.connected("standby"), ["switch_failure"], reason
    )
    reason = tr("it is not a branch of a standby assembly.")
    yield from ignored(arrays, not_reference & ~arrays.standby_branch, ["dormancy"], reason)
    yield from ignored(
        arrays, arrays.outline.parent < 0, ["noncritical"], tr("it is the whole object.")
    )


def _network_problems(arrays: Makeup, row: int) -> Iterator[Problem]:
    """Yield the problems of the links of the network in this row."""
    ids, network = arrays.outline.ids, arrays.structure.elements[row]

    def problem(cause: str, blocking: bool = True) -> Problem:
        message = tr("Element {id}: {cause}", id=network.label, cause=cause)
        return Problem(message, network.id, "links", blocking)

    try:
        edges = arcs(parse_links(network.links))
    except InputError as error:
        yield problem(str(error))
        return
    children = {ids[child]: child for child in arrays.outline.children(row).tolist()}
    linked = dict.fromkeys(node for edge in edges for node in edge if isinstance(node, str))
    if unknown := [name for name in linked if name not in children]:
        yield problem(tr("Its links name what is not its child: {ids}.", ids=listed(unknown)))
        return
    if noncritical := [name for name in linked if arrays.noncritical[children[name]]]:
        yield problem(
            tr("Its links pass through noncritical children: {ids}.", ids=listed(noncritical))
        )
    blocks = [name for name, child in children.items() if arrays.branch[child]]
    usable = {*blocks, *End}
    edges = [edge for edge in edges if usable.issuperset(edge)]
    if (End.IN, End.OUT) in edges:
        yield problem(tr("A link leads straight from in to out, so it could never fail."))
    from_entry, to_exit = (
        reached(edges, End.IN),
        reached([(head, tail) for tail, head in edges], End.OUT),
    )
    if End.OUT not in from_entry:
        yield problem(tr("No path of links leads from in to out."))
    elif off_path := [name for name in blocks if name not in from_entry or name not in to_exit]:
        cause = tr(
            "These children lie on no path from in to out: {ids}. Link them, or mark them as "
            "noncritical.",
            ids=listed(off_path),
        )
        yield problem(cause, blocking=not linked.keys() >= set(off_path))


def _reference_problems(arrays: Makeup) -> Iterator[Problem]:
    """Yield the problems of references that are misplaced, unknown, ambiguous or circular."""
    cause = tr(
        "An assembly cannot stand for another element. Put the reference in a row of its own."
    )
    yield from at_rows(arrays, arrays.given("same_as") & ~arrays.simple, "same_as", cause)
    if not arrays.reference.any():
        return

    def unknown(row: int) -> str:
        return tr(
            "It stands for {id}, and there is no such element.",
            id=arrays.structure.elements[row].same_as,
        )

    yield from at_rows(arrays, arrays.reference & (arrays.target < 0), "same_as", unknown)
    yield from ignored(
        arrays, arrays.reference, _IGNORED_ON_REFERENCES, tr("it stands for another element.")
    )
    rows = np.flatnonzero(arrays.reference & (arrays.target >= 0))
    targets, tree = arrays.target[rows], arrays.outline
    has_several_copies, ancestor = np.zeros(len(arrays.target), bool), targets
    # Climb from each target to the assembly that holds the reference too. A quantity or a group
    # on the way means that the reference could stand for any of several copies.
    while (outside := (rows < ancestor) | (rows >= tree.end[ancestor])).any():
        units = np.where(ancestor == targets, 1, arrays.units[ancestor])
        has_several_copies[rows] |= outside & (arrays.quantity[ancestor] * units > 1)
        ancestor = np.where(outside, tree.parent[ancestor], ancestor)

    def ambiguous(row: int) -> str:
        return tr(
            "It stands for {id}, of which there are several copies.",
            id=tree.ids[arrays.target[row]],
        )

    yield from at_rows(arrays, has_several_copies, "same_as", ambiguous)
    cause = tr("It is in a loop of references: what it stands for depends on it.")
    yield from at_rows(arrays, _circular_references(arrays), "same_as", cause)


def _circular_references(arrays: Makeup) -> Mask:
    """Return the references whose targets depend on them.

    These lie in the same strongly connected component as their targets, in the graph that leads
    from each assembly to its critical children and from each reference to its target.
    """
    from scipy.sparse import coo_array, csgraph  # Slow to import.

    size = len(arrays.target)
    children = np.flatnonzero(arrays.active & ~arrays.noncritical & (arrays.outline.parent >= 0))
    references = np.flatnonzero(arrays.reference & (arrays.target >= 0))
    edges = (
        np.concatenate([arrays.outline.parent[children], references]).astype(np.int32),
        np.concatenate([children, arrays.target[references]]).astype(np.int32),
    )
    graph = coo_array((np.ones(len(edges[0])), edges), (size, size))
    _, component = csgraph.connected_components(graph, connection="strong")
    return arrays.reference & (arrays.target >= 0) & (component == component[arrays.target])


def _capacity_problems(arrays: Makeup) -> Iterator[Problem]:
    """Yield one warning if there are capacities although the root has none."""
    if not np.isfinite(arrays.capacity[0]):
        cause = tr("Capacities are ignored until the whole object has one, which is the demand.")
        has_capacity = arrays.given("capacity")
        yield from at_rows(
            arrays, has_capacity & (np.cumsum(has_capacity) == 1), "capacity", cause, blocking=False
        )
