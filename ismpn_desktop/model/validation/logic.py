"""Problems of connections, references and capacities."""

from collections.abc import Iterator

import numpy as np

from ismpn_desktop.model.element import FIELDS, GENERAL, OTHER
from ismpn_desktop.model.errors import InputError, Problem
from ismpn_desktop.model.links import End, arcs, parse_links, reached
from ismpn_desktop.model.makeup import Makeup, Mask
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.model.validation.rows import at_rows, ignored

_NOT_OF_A_REFERENCE = [
    name
    for name, field in FIELDS.items()
    if field.section not in ("", GENERAL, OTHER)
    and name not in ("same_as", "noncritical", "law", "part_number")
]


def logic_problems(makeup: Makeup) -> Iterator[Problem]:
    yield from _connection_problems(makeup)
    for row in np.flatnonzero(makeup.connected("network")).tolist():
        yield from _network_problems(makeup, row)
    yield from _reference_problems(makeup)
    yield from _capacity_problems(makeup)


def _connection_problems(m: Makeup) -> Iterator[Problem]:
    counted = m.connected("parallel") | m.connected("standby")

    def too_few(row: int) -> str:
        return tr(
            "It needs more branches than it has: {needed} needed, {count} there.",
            needed=int(m.needed[row]),
            count=int(m.branches[row]),
        )

    yield from at_rows(m, counted & (m.needed > m.branches), "needed", too_few)
    cause = tr("It needs all its branches, so it has no reserve and works as a series does.")
    yield from at_rows(m, counted & (m.needed == m.branches), "needed", cause, blocking=False)
    why = tr("it has no children to connect. For identical units, use Redundancy.")
    yield from ignored(m, m.part, ["connection"], why)
    own = ~m.reference
    yield from ignored(
        m, own & ~counted, ["needed"], tr("it is not a parallel or standby assembly.")
    )
    yield from ignored(m, own & ~m.connected("network"), ["links"], tr("it is not a network."))
    why = tr("it is not a standby assembly.")
    yield from ignored(m, own & ~m.connected("standby"), ["switch_failure"], why)
    why = tr("it is not a branch of a standby assembly.")
    yield from ignored(m, own & ~m.standby_branch, ["dormancy"], why)
    yield from ignored(m, m.outline.parent < 0, ["noncritical"], tr("it is the whole object."))


def _network_problems(m: Makeup, row: int) -> Iterator[Problem]:
    ids, network = m.outline.ids, m.structure.elements[row]

    def problem(cause: str, blocking: bool = True) -> Problem:
        message = tr("Element {id}: {cause}", id=network.label, cause=cause)
        return Problem(message, network.id, "links", blocking)

    try:
        ways = arcs(parse_links(network.links))
    except InputError as error:
        yield problem(str(error))
        return
    children = {ids[child]: child for child in m.outline.children(row).tolist()}
    linked = dict.fromkeys(p for way in ways for p in way if isinstance(p, str))
    if strangers := [name for name in linked if name not in children]:
        yield problem(tr("Its links name what is not its child: {ids}.", ids=listed(strangers)))
        return
    if idle := [name for name in linked if m.noncritical[children[name]]]:
        yield problem(tr("Its links pass through noncritical children: {ids}.", ids=listed(idle)))
    blocks = [name for name, child in children.items() if m.branch[child]]
    usable = {*blocks, *End}
    ways = [way for way in ways if usable.issuperset(way)]
    if (End.IN, End.OUT) in ways:
        yield problem(tr("A link leads straight from in to out, so it could never fail."))
    onward, back = reached(ways, End.IN), reached([(b, a) for a, b in ways], End.OUT)
    if End.OUT not in onward:
        yield problem(tr("No path of links leads from in to out."))
    elif loose := [name for name in blocks if name not in onward or name not in back]:
        cause = tr(
            "These children lie on no path from in to out: {ids}. Link them, or mark them as "
            "noncritical.",
            ids=listed(loose),
        )
        yield problem(cause, blocking=not linked.keys() >= set(loose))


def _reference_problems(m: Makeup) -> Iterator[Problem]:
    cause = tr(
        "An assembly cannot stand for another element. Put the reference in a row of its own."
    )
    yield from at_rows(m, m.given("same_as") & ~m.simple, "same_as", cause)
    if not m.reference.any():
        return

    def unknown(row: int) -> str:
        return tr(
            "It stands for {id}, and there is no such element.",
            id=m.structure.elements[row].same_as,
        )

    yield from at_rows(m, m.reference & (m.target < 0), "same_as", unknown)
    yield from ignored(m, m.reference, _NOT_OF_A_REFERENCE, tr("it stands for another element."))
    rows = np.flatnonzero(m.reference & (m.target >= 0))
    targets, outline = m.target[rows], m.outline
    several, at = np.zeros(len(m.target), bool), targets
    # Up from the target, until the assembly that holds the reference too.
    while (apart := (rows < at) | (rows >= outline.end[at])).any():
        units = np.where(at == targets, 1, m.units[at])
        several[rows] |= apart & (m.quantity[at] * units > 1)
        at = np.where(apart, outline.parent[at], at)

    def ambiguous(row: int) -> str:
        return tr(
            "It stands for {id}, of which there are several copies.", id=outline.ids[m.target[row]]
        )

    yield from at_rows(m, several, "same_as", ambiguous)
    cause = tr("It is in a loop of references: what it stands for depends on it.")
    yield from at_rows(m, _looped(m), "same_as", cause)


def _looped(m: Makeup) -> Mask:
    from scipy.sparse import coo_array, csgraph  # Slow to import.

    size = len(m.target)
    children = np.flatnonzero(m.active & ~m.noncritical & (m.outline.parent >= 0))
    references = np.flatnonzero(m.reference & (m.target >= 0))
    ends = (
        np.concatenate([m.outline.parent[children], references]).astype(np.int32),
        np.concatenate([children, m.target[references]]).astype(np.int32),
    )
    graph = coo_array((np.ones(len(ends[0])), ends), (size, size))
    _, loop = csgraph.connected_components(graph, connection="strong")
    return m.reference & (m.target >= 0) & (loop == loop[m.target])


def _capacity_problems(m: Makeup) -> Iterator[Problem]:
    if not np.isfinite(m.capacity[0]):
        cause = tr("Capacities are ignored until the whole object has one, which is the demand.")
        given = m.given("capacity")
        yield from at_rows(m, given & (np.cumsum(given) == 1), "capacity", cause, blocking=False)
