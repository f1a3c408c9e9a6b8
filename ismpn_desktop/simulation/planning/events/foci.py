"""Which parts side trips look after, and when they set out: see `kernels.events.side_trips`."""

import numpy as np

from ismpn_desktop.model.makeup import Floats
from ismpn_desktop.model.outline import Rows
from ismpn_desktop.simulation.kernels.arrays import Records
from ismpn_desktop.simulation.kernels.events import records

_RARE = 0.02
"""Failures in a run. Fewer than this are forced from the run's start."""
_TRIPS_TO_A_RUN = 6
"""The most work that side trips may take, as a multiple of the run's own."""
BYTES_AN_EVENT = 2000
"""Copying this much of the world takes about as long as an event."""


def with_foci(
    arrays: dict[str, Records], parent: Rows, failures: Floats
) -> tuple[dict[str, Records], np.ndarray]:
    """A surveyed world with its foci, given each node's failures in a run.

    Also returns the nodes whose failure can still stop the object in the run itself.
    """
    arrays = arrays | {name: arrays[name].copy() for name in ("nodes", "run")}
    nodes, ties, stocks, run = arrays["nodes"], arrays["ties"], arrays["stocks"], arrays["run"][0]
    failures = np.minimum(failures, np.expm1(np.minimum(_hazards_by_the_horizon(arrays), 50)))
    fails, alone = nodes["clock"] >= 0, ties["alone"] == 1
    shock = fails & (np.arange(len(nodes)) >= run["tree_nodes"])
    stock = np.where(nodes["mender"] >= 0, nodes["stock"][nodes["mender"]], nodes["stock"])
    shelved = (stock >= 0) & (np.append(stocks["size"], 0)[stock] > 0)
    group = _groups(arrays, parent, np.where(shelved, stock, -1))
    single = shock | (fails & alone & ~shelved)
    group[single] = -1
    group[~np.isin(group, group[fails])] = -1
    group[_rarest(failures, single)] = group.max() + 1
    used = np.flatnonzero(group >= 0)
    nodes["focus"][used] = np.unique(group[used], return_inverse=True)[1]

    foci = arrays["foci"] = np.zeros(nodes["focus"].max() + 1, records.FOCUS)
    order = used[np.argsort(nodes["focus"][used], kind="stable")]
    load = np.minimum(
        failures * _trouble_hours(arrays, stock) / run["horizon"], np.where(shelved, np.inf, 1)
    )
    lists, listed, trips = [arrays["members"]], len(arrays["members"]), np.zeros(len(foci))
    groups = np.split(order, np.cumsum(np.bincount(nodes["focus"][used]))[:-1])
    for number, (focus, members) in enumerate(zip(foci, groups, strict=False)):
        own = np.unique(stock[members][shelved[members]])
        busy, expected = load[members].sum(), failures[members].sum()
        deepest = stocks["size"][own].min() if len(own) else max(fails[members].sum() - 1, 1)
        rare = expected < _RARE or single[members].any()
        focus["level"] = 0 if rare else min(int(busy + busy**0.5) + 1, deepest)
        focus["most_steps"] = 40 + 10 * min(stocks["size"][own].sum() + len(members), 100)
        focus["first_member"] = listed
        focus["end_member"] = focus["first_stock"] = listed + len(members)
        focus["end_stock"] = listed = listed + len(members) + len(own)
        lists += [members, own]
        events = 2 * failures.sum() * rare + 4 * len(members)
        trips[number] = (1 if rare else expected) * (events + run["bytes"] / BYTES_AN_EVENT)
    foci["share"] = min(
        1, _TRIPS_TO_A_RUN * (2 * failures.sum() + len(nodes)) / max(trips.sum(), 1)
    )
    arrays["members"] = np.concatenate(lists).astype(np.int64)
    for name in ("spells", "touched", "focus_use"):
        arrays[name] = np.zeros(len(foci), records.ARRAYS[name])
    arrays["biases"] = np.zeros(len(nodes), records.BIAS)
    run["foci"], nodes["plain"] = len(foci), 0
    level = np.append(foci["level"], 1)[nodes["focus"]]
    in_the_run = fails & (level > 0) & (alone | shock | (level > 1))
    for item in arrays["items"][nodes["item"][shock & in_the_run]]:
        in_the_run[arrays["members"][item["first_member"] : item["end_member"]]] = True
    return arrays, in_the_run


def _hazards_by_the_horizon(arrays: dict[str, Records]) -> Floats:
    """Of each node. A part that wears out fails far less at first than its mean life says."""
    lives, knots = arrays["lives"], arrays["knots"].reshape(-1, 3)
    ages = np.log(arrays["run"]["horizon"][0] / lives["scale"])
    spans = zip(
        ages.tolist(), lives["first_knot"].tolist(), lives["last_knot"].tolist(), strict=True
    )
    logarithms = [np.interp(age, *knots[first : last + 1, :2].T) for age, first, last in spans]
    return np.exp(logarithms)[arrays["items"]["life"][arrays["nodes"]["item"]]]


def _groups(arrays: dict[str, Records], parent: Rows, stock: Rows) -> Rows:
    """Numbers the nodes that redundancy, references, a replacement or a stock join together."""
    from scipy.sparse import coo_array, csgraph  # Slow to import.

    nodes, ties, size = arrays["nodes"], arrays["ties"], len(arrays["nodes"])
    number, references = np.arange(size), arrays["references"]
    inner = np.flatnonzero(
        (ties["alone"][: len(parent)] == 0) & (nodes["above"][: len(parent)] > 0)
    )
    shared = ties["own_references_end"] - ties["first_reference"]
    stocked = np.flatnonzero(stock >= 0)
    mended = stocked[nodes["mender"][stocked] >= 0]
    ends = np.hstack(
        [
            (inner, parent[inner]),
            (references, np.repeat(number, shared)),
            (stocked, size + stock[stocked]),
            (mended, nodes["mender"][mended]),
        ]
    ).astype(np.int32)
    total = size + len(arrays["stocks"])
    graph = coo_array((np.ones(ends.shape[1]), tuple(ends)), (total, total))
    group = csgraph.connected_components(graph, directed=False)[1][:size].astype(np.intp)
    # A noncritical part that is in nobody's way cannot stop the object.
    return np.where(np.isin(group, group[(ties["alone"] == 1) | (stock >= 0)]), group, -1)


def _rarest(failures: Floats, candidates: np.ndarray) -> Rows:
    """The rare ones, for as long as all together they are unlikely in a run."""
    rare = np.flatnonzero(candidates & (failures < _RARE))
    rare = rare[np.argsort(failures[rare], kind="stable")]
    return rare[np.cumsum(failures[rare]) < 0.5]


def _trouble_hours(arrays: dict[str, Records], stock: Rows) -> Floats:
    """About how long each node's failure counts against its focus."""
    nodes, ties, items, tasks = (arrays[name] for name in ("nodes", "ties", "items", "tasks"))
    horizon, mender = arrays["run"]["horizon"][0], items[nodes["item"][nodes["mender"]]]
    hours = np.where(nodes["mender"] >= 0, mender["time"] + mender["delay"], horizon / 2)
    hours[ties["alone"] == 1] = 0
    tests = tasks[tasks["kind"] == records.TEST]
    interval = np.full(len(nodes) + 1, horizon)
    interval[tests["node"]] = tests["interval"]
    hours += (items["hidden"][nodes["item"]] > 0) * interval[ties["tester"]] / 2
    return np.maximum(hours, np.append(arrays["stocks"]["lead_time"], 0)[stock])
