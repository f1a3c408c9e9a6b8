"""Lays out what depends on what: connections, standby branches, references, networks and outputs.

A node's *margin* is the number of its working children beyond those that it needs, which the kernel
keeps in three views (see `kernels.events.logic`). A *reference* is a node that stands for another,
its *target*. A network becomes a directed graph for the maximum flows of `kernels.events.networks`.

A *row* is an element's position in the structure, an *item* holds its inputs, and a *node* is one
physical copy of an item. An item's *form* is `BODY` for the element itself, or `GROUP` for a group
whose units are simulated one by one (see `nodes`). A *sampled* row has one life drawn for all that
is inside it. A network keeps a flow in each *layer*: the three views, and the output.

A row's `body_item` is its item of the form `BODY`, and its `whole_item` is its `GROUP` if it has
one, or else the same. A node `has_side_effects` if more than its parent's margin depends on it,
which sends the kernel down its general path. An index of −1 means none.
"""

import numpy as np

from ismpn_desktop.core.arrays import Rows
from ismpn_desktop.model.links import LinkNode, Terminal, directed_arcs, parse_links
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.simulation.kernels.events import codes
from ismpn_desktop.simulation.kernels.events.records import Arc
from ismpn_desktop.simulation.planning.events.layout import Layout
from ismpn_desktop.simulation.planning.events.nodes import BODY, GROUP, binary_tree_sizes


def lay_out_logic(layout: Layout) -> None:
    """Fill in how the nodes work together, with everything new and working."""
    arrays, tree, nodes, links = layout.arrays, layout.tree, layout.nodes, layout.links
    items, row = layout.items[: len(tree.row)], tree.row
    is_group, is_assembly = tree.form == GROUP, (tree.form == BODY) & ~layout.roles.sampled[row]
    is_standby = is_group & arrays.has_choice("redundancy", "cold")[row]
    is_standby |= is_assembly & arrays.has_connection("standby")[row]
    is_network = is_assembly & arrays.has_connection("network")[row]
    # The default, 0, is `COUNTED`: series, parallel or k out of n.
    items["connection"] = np.select([is_standby, is_network], [codes.STANDBY, codes.NETWORK])
    items["is_redundant"] = is_group | (is_assembly & arrays.is_redundant_assembly[row])
    items["needed"] = np.where(is_group, arrays.units_required[row], arrays.branches_needed[row])
    switch_failure = arrays.values_or("switch_failure", 0)[row]
    items["switch_failure"] = np.where(is_assembly & is_standby, switch_failure, 0)
    items["dormancy"] = tree.rows_to_items(tree.whole_item, arrays.values_or("dormancy", 0))

    nodes["parent"] = layout.padded(tree.parent, -1)
    # Nothing above a noncritical element depends on it, so it gets no parent.
    nodes["parent"][layout.rows_to_nodes(tree.whole_item, arrays.is_noncritical)] = -1
    parent = nodes["parent"]
    children = np.flatnonzero(parent >= 0)
    children = children[np.argsort(parent[children], kind="stable")]
    child_count = np.bincount(parent[children], minlength=len(nodes))
    layout.state["children"], links["position"][children] = children, np.arange(len(children))
    links["end_child"] = np.cumsum(child_count)
    links["first_child"] = links["end_child"] - child_count
    child_number = links["position"] - links["first_child"][parent]

    connection, needed = (layout.items[name][nodes["item"]] for name in ("connection", "needed"))
    counts_branches = (layout.items["is_redundant"][nodes["item"]] == 1) & (
        connection != codes.NETWORK
    )
    margins = np.repeat(np.where(counts_branches, child_count - needed, 0), codes.VIEWS)
    standby = connection == codes.STANDBY
    # In reality only the running branches count, and there are just enough of them.
    margins[codes.REAL :: codes.VIEWS][standby] = 0
    layout.state["margins"] = margins.astype(np.int64)
    is_standby_branch = (parent >= 0) & standby[parent]
    links["standby_branch"] = layout.padded(tree.nearest(is_standby_branch[: len(tree)]), -1)
    links["running"] = is_standby_branch & (child_number < needed[parent])
    links["branches_running"] = np.where(standby, needed, 0)
    is_network_block = (parent >= 0) & (connection[parent] == codes.NETWORK)
    nodes["has_side_effects"] = is_standby_branch | is_network_block

    target = _lay_out_references(layout)
    _lay_out_networks(layout, np.flatnonzero(is_network))
    # The capacity of the whole object is its demand, and is infinite if none is given.
    if np.isfinite(demand := arrays.capacity[0]):
        layout.run["demand"] = demand
        _lay_out_outputs(layout, child_count + (target >= 0))


def _lay_out_references(layout: Layout) -> Rows:
    """List the references by their targets, and return each node's target, or −1.

    Nodes are in depth-first order, so the references to the nodes inside a node follow its own.
    """
    arrays, tree, links = layout.arrays, layout.tree, layout.links
    target_of_row = np.where(arrays.is_reference, tree.whole_item[arrays.reference_target], -1)
    target_of_item = tree.rows_to_items(tree.body_item, target_of_row, -1)
    target = layout.padded(tree.related_nodes(target_of_item), -1)
    references = np.flatnonzero(target >= 0)
    references = references[np.argsort(target[references], kind="stable")]
    layout.state["references"] = references.astype(np.int64)
    node = np.arange(len(target))
    links["first_reference"] = np.searchsorted(target[references], node)
    links["own_references_end"] = np.searchsorted(target[references], node + 1)
    links["references_end"] = np.searchsorted(target[references], layout.nodes["end"])
    layout.nodes["has_side_effects"] |= links["own_references_end"] > links["first_reference"]
    layout.nodes["holds_referenced"] = links["references_end"] > links["own_references_end"]
    return target


def _lay_out_networks(layout: Layout, network_items: Rows) -> None:
    """Make the arcs of each network, and the residual capacities of each layer of each copy.

    Every arc has a reverse arc, for undoing flow. Nothing flows yet, and in the output layer no
    block has any capacity until the kernel has computed its output.
    """
    tree, layers = layout.tree, codes.FLOW_LAYERS
    flows = layout.allocate("network_flows", layers * tree.node_count[network_items].sum())
    flows["may_grow"] = 1
    all_arcs, first_arcs, residuals = (
        [Arc.array(0)],
        [np.zeros(1, np.int64)],
        [np.zeros(0, np.int64)],
    )
    first_vertex = first_arc = first_flow = first_residual = 0
    for item in network_items.tolist():
        blocks, edges = _network_edges(layout.arrays, tree.row[item])
        # Arc 2i runs along edge i, and arc 2i + 1 against it. They are then sorted by their tails.
        tails, vertex_count = edges.ravel(), 2 + 2 * blocks
        order = np.argsort(tails, kind="stable")
        item_arcs = Arc.array(len(order))
        # `^ 1` gives the opposite arc, whose tail is this one's head.
        item_arcs["to"] = tails[order ^ 1]
        item_arcs["reverse"] = first_arc + np.argsort(order)[order ^ 1]
        all_arcs.append(item_arcs)
        first_arcs.append(first_arc + np.cumsum(np.bincount(tails, minlength=vertex_count)))
        layout.items["first_vertex"][item] = first_vertex

        # Forward arcs have no limit and reverse arcs no room. The first edges are the blocks.
        capacities = np.tile(codes.FULL_FLOW * (order % 2 == 0).astype(np.int64), (layers, 1))
        capacities[codes.OUTPUT_LAYER, order < 2 * blocks] = 0
        nodes = tree.nodes_of(item)
        residuals.append(np.tile(capacities.ravel(), len(nodes)))
        item_flows = np.arange(layers * len(nodes))
        layout.links["first_flow"][nodes] = first_flow + item_flows[::layers]
        offsets = first_residual - first_arc + len(item_arcs) * item_flows
        flows["residual_offset"][first_flow + item_flows] = offsets
        first_vertex += vertex_count
        first_arc += len(item_arcs)
        first_flow += len(item_flows)
        first_residual += len(residuals[-1])
    for name, pieces in (("arcs", all_arcs), ("first_arc", first_arcs), ("residuals", residuals)):
        layout.state[name] = np.concatenate(pieces)


def _network_edges(arrays: StructureArrays, row: int) -> tuple[int, Rows]:
    """Return a network's number of blocks, and its edges as pairs of vertices: blocks, then links.

    Vertex 0 is `in` and vertex 1 is `out`. Block i leads from vertex 2 + 2i to the next one.
    """
    tree_index = arrays.tree
    blocks = [
        tree_index.ids[child] for child in tree_index.children(row) if arrays.is_branch[child]
    ]
    inlet: dict[LinkNode, int] = {block: 2 + 2 * i for i, block in enumerate(blocks)}
    edges = [(vertex, vertex + 1) for vertex in inlet.values()]
    outlet = {block: vertex + 1 for block, vertex in inlet.items()} | {
        Terminal.IN: 0,
        Terminal.OUT: 1,
    }
    inlet |= {Terminal.IN: 0, Terminal.OUT: 1}
    links = directed_arcs(parse_links(arrays.structure.elements[row].links))
    # A link to a child that is not a block, being switched off or noncritical, is left out.
    edges += [
        (outlet[tail], inlet[head]) for tail, head in links if tail in outlet and head in inlet
    ]
    return len(blocks), np.array(edges, np.intp)


def _lay_out_outputs(layout: Layout, input_count: Rows) -> None:
    """Give each node its capacity, and a binary tree with a leaf for each of its inputs."""
    tree, demand = layout.tree, layout.run["demand"]
    capacity = tree.rows_to_items(tree.body_item, layout.arrays.capacity, np.inf)
    layout.items["capacity"][: len(capacity)] = np.minimum(capacity, demand)
    outputs = layout.allocate("outputs", len(layout.nodes))
    # No real output is −1, so the kernel's first computation counts as a change.
    outputs["size"], outputs["value"] = binary_tree_sizes(input_count), -1
    outputs["tree"] = 2 * (np.cumsum(outputs["size"]) - outputs["size"])
    # Unused leaves must change neither a sum nor a minimum.
    adds_up = layout.items["is_redundant"][layout.nodes["item"]]
    layout.state["output_trees"] = np.repeat(np.where(adds_up, 0.0, demand), 2 * outputs["size"])
    layout.nodes["has_side_effects"] = 1
