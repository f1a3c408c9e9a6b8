"""Who depends on whom: connections, references, networks and capacities."""

import numpy as np

from ismpn_desktop.model.outline import Rows
from ismpn_desktop.simulation.kernels.events import records
from ismpn_desktop.simulation.planning.events.networks import lay_out_networks
from ismpn_desktop.simulation.planning.events.nodes import BODY, GROUP, tree_sizes
from ismpn_desktop.simulation.planning.events.world import Layout


def lay_out_logic(layout: Layout) -> None:
    m, tree, nodes, ties = layout.makeup, layout.tree, layout.nodes, layout.ties
    items, row = layout.items[: len(tree.row)], tree.row
    group, open_body = tree.form == GROUP, (tree.form == BODY) & ~layout.roles.drawn[row]
    standby = (group & m.chosen("redundancy", "cold")[row]) | (
        open_body & m.connected("standby")[row]
    )
    network = open_body & m.connected("network")[row]
    items["logic"] = np.select([standby, network], [records.STANDBY, records.NETWORK])
    items["sums"] = group | (open_body & m.redundant[row])
    items["needed"] = np.where(group, m.required[row], m.needed[row])
    items["switch_failure"] = np.where(open_body & standby, m.filled("switch_failure", 0)[row], 0)
    items["dormancy"] = tree.on(tree.whole, m.filled("dormancy", 0))

    nodes["above"] = layout.padded(tree.parent, -1)
    nodes["above"][layout.at_nodes(tree.whole, m.noncritical)] = -1
    children = np.flatnonzero(nodes["above"] >= 0)
    children = children[np.argsort(nodes["above"][children], kind="stable")]
    count = np.bincount(nodes["above"][children], minlength=len(nodes))
    layout.arrays["children"], ties["place"][children] = children, np.arange(len(children))
    ties["end_child"] = np.cumsum(count)
    ties["first_child"] = ties["end_child"] - count
    place = ties["place"] - ties["first_child"][nodes["above"]]

    own = layout.items[["logic", "sums", "needed"]][nodes["item"]]
    counted = (own["sums"] == 1) & (own["logic"] != records.NETWORK)
    margins = np.repeat(np.where(counted, count - own["needed"], 0), records.VIEWS)
    waits = own["logic"] == records.STANDBY
    margins[records.REAL :: records.VIEWS][waits] = 0
    layout.arrays["margins"] = margins.astype(np.int64)
    branch = (nodes["above"] >= 0) & waits[nodes["above"]]
    ties["branch"] = layout.padded(tree.nearest(branch[: len(tree)]), -1)
    ties["running"] = branch & (place < own["needed"][nodes["above"]])
    ties["branches_running"] = np.where(waits, own["needed"], 0)
    in_network = (nodes["above"] >= 0) & (own["logic"][nodes["above"]] == records.NETWORK)
    nodes["involved"] = branch | in_network

    target = _lay_out_references(layout)
    lay_out_networks(layout, np.flatnonzero(network))
    if np.isfinite(demand := m.capacity[0]):
        layout.run["demand"] = demand
        _lay_out_outputs(layout, count + (target >= 0))


def _lay_out_references(layout: Layout) -> Rows:
    """Returns each node's target."""
    m, tree, ties = layout.makeup, layout.tree, layout.ties
    stands_for = tree.on(tree.body, np.where(m.reference, tree.whole[m.target], -1), -1)
    target = layout.padded(tree.related(stands_for), -1)
    references = np.flatnonzero(target >= 0)
    references = references[np.argsort(target[references], kind="stable")]
    layout.arrays["references"] = references.astype(np.int64)
    number = np.arange(len(target))
    ties["first_reference"] = np.searchsorted(target[references], number)
    ties["own_references_end"] = np.searchsorted(target[references], number + 1)
    ties["references_end"] = np.searchsorted(target[references], layout.nodes["end"])
    layout.nodes["involved"] |= ties["own_references_end"] > ties["first_reference"]
    layout.nodes["holds_shared"] = ties["references_end"] > ties["own_references_end"]
    return target


def _lay_out_outputs(layout: Layout, inputs: Rows) -> None:
    tree, demand = layout.tree, layout.run["demand"]
    capacity = tree.on(tree.body, layout.makeup.capacity, np.inf)
    layout.items["capacity"][: len(capacity)] = np.minimum(capacity, demand)
    flows = layout.make("flows", len(layout.nodes))
    flows["size"], flows["output"] = tree_sizes(inputs), -1
    flows["tree"] = 2 * (np.cumsum(flows["size"]) - flows["size"])
    sums = layout.items["sums"][layout.nodes["item"]]
    layout.arrays["outputs"] = np.repeat(np.where(sums, 0.0, demand), 2 * flows["size"])
    layout.nodes["involved"] = 1
