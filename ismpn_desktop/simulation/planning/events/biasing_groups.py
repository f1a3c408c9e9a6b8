"""Chooses the groups of nodes whose hazards importance sampling raises, and when it does so.

A *biasing group* is a set of nodes that can bring the object down together: those that redundancy,
references, a common replacement or a stock join. Single points of failure and common causes that
are themselves rare make one more group. An *excursion* of a group begins when its failures and
jobs, or its spares on order, reach a *threshold*, and is then simulated again as a *biased path*.
`kernels.events.importance_sampling` explains the method.

The choices here are heuristic. They affect the variance and the work, but not the expectations.

A *node* is one physical copy of an element. After the nodes of the tree comes one for each service
and each common cause. A *reference* is a node that stands for another. An index of −1 means none,
so a value that is appended to an array before it is indexed is the value for none.
"""

import numpy as np

from ismpn_desktop.core.arrays import Floats, Mask, Rows
from ismpn_desktop.simulation.kernels.events import codes
from ismpn_desktop.simulation.kernels.events.records import BiasingGroup
from ismpn_desktop.simulation.kernels.events.state import StateArrays, new_array

_RARE_FAILURES = 0.02
"""The expected failures in a run below which a group is biased from the start of the run."""

_MAX_WORK_RATIO = 6
"""The most work that biased paths may take, as a multiple of that of the main run."""

BYTES_PER_EVENT = 2000
"""The amount of the state that can be copied in about the time of one event."""


def with_biasing_groups(
    state: StateArrays, parent: Rows, failures: Floats
) -> tuple[StateArrays, Mask]:
    """Return a completed initial state with biasing groups added, and a mask over its nodes.

    The mask has the nodes whose failure can still stop the object in the unweighted main run.
    `parent` is each tree node's physical parent, and `failures` each node's expected failures in a
    run.
    """
    state = state | {name: state[name].copy() for name in ("nodes", "run")}
    nodes, stocks, run = state["nodes"], state["stocks"], state["run"][0]
    # A part that wears out fails far less often at first than its mean life says.
    failures = np.minimum(failures, np.expm1(np.minimum(_hazards_at_horizon(state), 50)))
    can_fail, single_point = nodes["life_clock"] >= 0, state["links"]["is_single_point"] == 1
    is_shock = can_fail & (np.arange(len(nodes)) >= run["tree_node_count"])
    replaced_unit = nodes["replaced_unit"]
    stock = np.where(replaced_unit >= 0, nodes["stock"][replaced_unit], nodes["stock"])
    has_spares = (stock >= 0) & (np.append(stocks["size"], 0)[stock] > 0)
    label = _connected_labels(state, parent, np.where(has_spares, stock, -1))
    # These give no warning before a stop, so they are biased only if they are rare themselves.
    is_sudden = is_shock | (can_fail & single_point & ~has_spares)
    label[is_sudden] = -1
    # Drop the groups in which nothing fails, and then add one of the rarest sudden failures.
    label[~np.isin(label, label[can_fail])] = -1
    label[_rarest(failures, is_sudden)] = label.max() + 1
    grouped = np.flatnonzero(label >= 0)
    group_of = nodes["biasing_group"]
    group_of[grouped] = np.unique(label[grouped], return_inverse=True)[1]

    groups = state["biasing_groups"] = BiasingGroup.array(group_of.max() + 1)
    by_group = grouped[np.argsort(group_of[grouped], kind="stable")]
    members_by_group = np.split(by_group, np.cumsum(np.bincount(group_of[grouped]))[:-1])
    # What each node adds, on average, to its group's outages or spares on order.
    load = failures * _outage_hours(state, stock) / run["horizon"]
    # A node can have several spares on order, but is at most one outage.
    load = np.minimum(load, np.where(has_spares, np.inf, 1))
    # Each group appends its nodes and then its stocks to `members`, whose length is `listed`.
    member_lists, listed, work = [state["members"]], len(state["members"]), np.zeros(len(groups))
    for number, (group, members) in enumerate(zip(groups, members_by_group, strict=False)):
        group_stocks = np.unique(stock[members][has_spares[members]])
        stock_sizes = stocks["size"][group_stocks]
        mean_load, expected_failures = load[members].sum(), failures[members].sum()
        # The threshold lies a standard deviation above the usual load, but within the reserves.
        reserves = stock_sizes.min() if len(group_stocks) else max(can_fail[members].sum() - 1, 1)
        is_rare = expected_failures < _RARE_FAILURES or is_sudden[members].any()
        group["threshold"] = 0 if is_rare else min(int(mean_load + mean_load**0.5) + 1, reserves)
        # The more nodes and spares a group has, the more often a path may raise its hazards.
        group["max_steps"] = 40 + 10 * min(stock_sizes.sum() + len(members), 100)
        group["first_member"] = listed
        group["end_member"] = group["first_stock"] = listed + len(members)
        group["end_stock"] = listed = listed + len(members) + len(group_stocks)
        member_lists += [members, group_stocks]
        # Forecast the work in events. A rare group has one path, which lasts the whole run.
        paths = 1 if is_rare else expected_failures
        events_per_path = 2 * failures.sum() * is_rare + 4 * len(members)
        work[number] = paths * (events_per_path + run["state_bytes"] / BYTES_PER_EVENT)
    main_work = 2 * failures.sum() + len(nodes)
    groups["sampling_probability"] = min(1, _MAX_WORK_RATIO * main_work / max(work.sum(), 1))
    state["members"] = np.concatenate(member_lists).astype(np.int64)
    for name in ("excursions", "touched_groups", "group_statistics"):
        state[name] = new_array(name, len(groups))
    state["biases"] = new_array("biases", len(nodes))
    # The fast path for plain parts keeps no ages and no count of outages.
    run["group_count"], nodes["is_plain"] = len(groups), 0

    # A node in no group is treated as having the threshold 1.
    threshold = np.append(groups["threshold"], 1)[group_of]
    # The main run counts a stop that begins before an excursion has. That is possible for a node
    # that stops the object alone, or if one outage is not enough to begin an excursion.
    stops_main_run = can_fail & (threshold > 0) & (single_point | is_shock | (threshold > 1))
    # A shock that can stop the main run does so through the parts that it strikes.
    for cause in state["items"][nodes["item"][is_shock & stops_main_run]]:
        stops_main_run[state["members"][cause["first_member"] : cause["end_member"]]] = True
    return state, stops_main_run


def _hazards_at_horizon(state: StateArrays) -> Floats:
    """Return each failing node's cumulative hazard at an age equal to the horizon."""
    tables, knots = state["life_tables"], state["knots"].reshape(-1, 3)
    log_ages = np.log(state["run"]["horizon"][0] / tables["scale"])
    spans = zip(
        log_ages.tolist(), tables["first_knot"].tolist(), tables["last_knot"].tolist(), strict=True
    )
    # A knot holds ln t, ln H and a slope, where H is the cumulative hazard.
    log_hazards = [np.interp(age, *knots[first : last + 1, :2].T) for age, first, last in spans]
    return np.exp(log_hazards)[state["items"]["life_table"][state["nodes"]["item"]]]


def _connected_labels(state: StateArrays, parent: Rows, stock: Rows) -> Rows:
    """Give one label to all the nodes that redundancy, references, a replacement or a stock join.

    `stock` is the stock that each node's failure draws on, or −1. Nodes that can neither stop the
    object nor empty a stock get the label −1.
    """
    from scipy.sparse import coo_array, csgraph  # Slow to import.

    nodes, links, node_count = state["nodes"], state["links"], len(state["nodes"])
    single_point = links["is_single_point"] == 1
    # These join their parents. Node 0, the object, joins nothing, and −1 marks a noncritical node.
    redundant = np.flatnonzero(~single_point[: len(parent)] & (nodes["parent"][: len(parent)] > 0))
    reference_counts = links["own_references_end"] - links["first_reference"]
    stocked = np.flatnonzero(stock >= 0)
    replaced = stocked[nodes["replaced_unit"][stocked] >= 0]
    # The graph has a vertex for each node, and then one for each stock.
    edges = np.hstack(
        [
            (redundant, parent[redundant]),
            (state["references"], np.repeat(np.arange(node_count), reference_counts)),
            (stocked, node_count + stock[stocked]),
            (replaced, nodes["replaced_unit"][replaced]),
        ]
    ).astype(np.int32)
    vertices = node_count + len(state["stocks"])
    graph = coo_array((np.ones(edges.shape[1]), tuple(edges)), (vertices, vertices))
    label = csgraph.connected_components(graph, directed=False)[1][:node_count].astype(np.intp)
    # A noncritical part that nothing depends on cannot stop the object.
    return np.where(np.isin(label, label[single_point | (stock >= 0)]), label, -1)


def _rarest(failures: Floats, candidates: Mask) -> Rows:
    """Return the rarest of the rare candidates, up to half an expected failure a run in all."""
    rare = np.flatnonzero(candidates & (failures < _RARE_FAILURES))
    rare = rare[np.argsort(failures[rare], kind="stable")]
    return rare[np.cumsum(failures[rare]) < 0.5]


def _outage_hours(state: StateArrays, stock: Rows) -> Floats:
    """Estimate for how long each node's failure counts towards its group's threshold."""
    nodes, links, items, tasks = (state[name] for name in ("nodes", "links", "items", "tasks"))
    horizon, replaced_item = (
        state["run"]["horizon"][0],
        items[nodes["item"][nodes["replaced_unit"]]],
    )
    repair_hours = replaced_item["repair_time"] + replaced_item["delay"]
    # A failure that nobody repairs lasts half the run on average.
    hours = np.where(nodes["replaced_unit"] >= 0, repair_hours, horizon / 2)
    # The repair of a single point of failure is a stop, and not a period with less reserve.
    hours[links["is_single_point"] == 1] = 0
    # A hidden failure first lasts half a test interval. The last entry is for those with no test.
    tests = tasks[tasks["kind"] == codes.TEST_TASK]
    test_interval = np.full(len(nodes) + 1, horizon)
    test_interval[tests["node"]] = tests["interval"]
    hours += (items["hidden"][nodes["item"]] > 0) * test_interval[links["tested_by"]] / 2
    # A failure also counts for as long as its spare is on order.
    return np.maximum(hours, np.append(state["stocks"]["lead_time"], 0)[stock])
