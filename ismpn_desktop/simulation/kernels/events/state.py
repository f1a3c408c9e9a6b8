"""The event kernel's state: all the arrays that its functions read and write.

The arrays are declared in three groups, by how they are shared. `State` joins the groups, and is
the type of the `state` that every function of the kernel is given. In compiled code it is a pointer
to a list of addresses (see `pointers`), and in checked mode it is a `CheckedState`.

Lists that grow and shrink during a run have a fixed length, and a count in `Run`.
"""

import inspect
from typing import Any, TypeAlias, get_args, get_type_hints

import numpy as np

from ismpn_desktop.simulation.kernels.arrays import NUMPY_TYPES, Array, LifeTable, Record, Records
from ismpn_desktop.simulation.kernels.checked import CheckedArray
from ismpn_desktop.simulation.kernels.events.records import (
    Arc,
    Bias,
    BiasingGroup,
    CauseStatistics,
    Clock,
    Crew,
    CrewStatistics,
    GroupStatistics,
    Item,
    ItemStatistics,
    Job,
    KernelStatus,
    LogEntry,
    NetworkFlow,
    Node,
    NodeLinks,
    Output,
    Run,
    Stock,
    StockStatistics,
    Task,
    TimeDomain,
    Wear,
)

StateArrays: TypeAlias = dict[str, Records]
"""The state as planning sees it: a NumPy array for each attribute of `State`."""


class ChangingArrays:
    """The arrays that a run changes.

    They lie in one block of memory in this order, so that one copy starts a run or a biased path.
    """

    run: Run
    """The variables of the run as a whole. It must come first: its address is that of the block."""
    nodes: Array[Node]
    """Every copy of every item."""
    margins: Array[int]
    """Each node's margin in each view, at `VIEWS` × node + view: see `logic`."""
    clocks: Array[Clock]
    """The clocks, domain by domain."""
    tournament: Array[int]
    """The keys of each domain's tournament tree: see `clocks`."""
    domains: Array[TimeDomain]
    """The time domains."""
    jobs: Array[Job]
    """Each node's job."""
    crews: Array[Crew]
    """Each crew at each site, and then the repairers of groups that are repaired on line."""
    stocks: Array[Stock]
    """Each stock at each site, and then the depots."""
    shelves: Array[float]
    """For each stock, a min-heap of the times at which its spares came or will come."""
    links: Array[NodeLinks]
    """The rest of each node."""
    tasks: Array[Task]
    """The planned work."""
    deferred_tasks: Array[int]
    """The tasks that wait to begin, oldest first."""
    bit_sets: Array[int]
    """The words of the ordered sets: see `bit_sets`."""
    wear: Array[Wear]
    """Each node's wear. It is empty if no inspection sees any wear."""
    network_flows: Array[NetworkFlow]
    """The flow in each layer of each copy of a network."""
    residuals: Array[int]
    """How much more each arc can carry, in each of those flows."""
    outputs: Array[Output]
    """Each node's output. It is empty if the object has no demand."""
    output_trees: Array[float]
    """For each node, a binary tree of the sums or the minima of its children's outputs."""
    biasing_groups: Array[BiasingGroup]
    """The groups of importance sampling. It is empty without that."""
    excursions: Array[int]
    """The biasing groups that are in an excursion that can end."""


class FixedArrays:
    """The arrays that no run changes, which all threads share."""

    items: Array[Item]
    """The inputs of the rows, services and common causes."""
    life_tables: Array[LifeTable]
    """The life distributions."""
    cubics: Array[float]
    """The cubics that lives are drawn from: see `draws`."""
    knots: Array[float]
    """The knots of the curves of cumulative hazard: see `draws`."""
    members: Array[int]
    """The nodes of each service, common cause and biasing group, and each group's stocks."""
    children: Array[int]
    """The nodes that have a parent, sorted by that parent."""
    references: Array[int]
    """The nodes that stand for another node, sorted by that other node."""
    arcs: Array[Arc]
    """The arcs of all networks, sorted by the vertex that they leave."""
    first_arc: Array[int]
    """Where each vertex's arcs begin, and a last entry at which they all end."""


class WorkingArrays:
    """The statistics and scratch space of one call of the kernel.

    All its runs and their biased paths share these arrays.
    """

    totals: Array[float]
    """The `TOTALS` of the present run."""
    bins: Array[float]
    """The time bins, one row of `BIN_COLUMNS` after another."""
    item_statistics: Array[ItemStatistics]
    """What is charged to each item."""
    cause_statistics: Array[CauseStatistics]
    """What is charged to each cause."""
    stock_statistics: Array[StockStatistics]
    """The use of each named stock."""
    crew_statistics: Array[CrewStatistics]
    """The use of each named crew, and a last entry for repairers that belong to none."""
    group_statistics: Array[GroupStatistics]
    """The biased paths of each biasing group."""
    status: KernelStatus
    """What the kernel reports about itself."""
    log: Array[LogEntry]
    """The log of a run that is to be shown. Otherwise it is empty."""
    shown_states: Array[int]
    """The state that was last logged for each node, or −1."""
    biases: Array[Bias]
    """Each node's raised hazard on the present biased path."""
    pending_references: Array[int]
    """A stack of the references to which a change has still to be passed."""
    standby_reviews: Array[int]
    """A stack of the standby assemblies that must choose their running branches."""
    stale_outputs: Array[int]
    """A stack of the nodes whose output must be computed again."""
    search_stack: Array[int]
    """The references that a search for assemblies to replace whole has still to follow."""
    touched_groups: Array[int]
    """A stack of the biasing groups in which the last event may have begun an excursion."""
    reached_by: Array[int]
    """For each vertex in a search of a network, 1 + the arc that reached it, or 0 if none has."""
    search_queue: Array[int]
    """The vertices that this search has reached, in order."""
    upcoming_clocks: Array[int]
    """A ring buffer of clocks that will soon be due: see `prefetch`."""


class State(ChangingArrays, FixedArrays, WorkingArrays):
    """All the arrays of the event kernel, as attributes: `state.nodes[n].end`."""


def _entry_types(group: type) -> dict[str, Any]:
    """Return the type of the entries of each array that a class declares, in order."""
    annotations = inspect.get_annotations(group)
    return {name: (get_args(kind) or [kind])[0] for name, kind in annotations.items()}


CHANGING, FIXED, WORKING = map(_entry_types, (ChangingArrays, FixedArrays, WorkingArrays))
"""For each group, the names of its arrays and the types of their entries."""

ENTRY_TYPES = CHANGING | FIXED | WORKING
"""The type of the entries of every array, in the order of the kernel's list of addresses."""

DTYPES: dict[str, np.dtype[Any]] = {
    name: kind.dtype if issubclass(kind, Record) else np.dtype(NUMPY_TYPES[kind])
    for name, kind in ENTRY_TYPES.items()
}
"""The NumPy type of every array, in the same order."""

SINGLE_RECORDS = {name for name, kind in get_type_hints(State).items() if not get_args(kind)}
"""The attributes that are one record. Each is stored as an array of length 1."""


def new_array(name: str, size: int) -> Records:
    """Return a new array for an attribute of the state, with its records at their defaults."""
    kind = ENTRY_TYPES[name]
    return kind.array(size) if issubclass(kind, Record) else np.zeros(size, DTYPES[name])


class CheckedState(State):
    """The state in checked mode, in which each array refuses any index outside itself."""

    def __init__(self, arrays: StateArrays) -> None:
        self._arrays = arrays
        for name in DTYPES:
            array = CheckedArray(name, arrays[name])
            setattr(self, name, array[0] if name in SINGLE_RECORDS else array)

    def copy_from(self, source: "CheckedState", size: int) -> None:
        """Copy another state's changing arrays, which must take up exactly `size` bytes."""
        actual_size = sum(self._arrays[name].nbytes for name in CHANGING)
        if size != actual_size:
            raise IndexError(f"{size} bytes are copied into changing arrays of {actual_size}.")
        for name in CHANGING:
            self._arrays[name][:] = source._arrays[name]
