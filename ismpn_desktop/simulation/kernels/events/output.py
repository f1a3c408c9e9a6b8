"""Computes the output of each node from capacities, when the object has a demand.

A node's *output* is 0 while it is really down. Otherwise a series passes the least of its
children's outputs, a redundant assembly their sum, and a network its maximum flow, up to the node's
own capacity. A waiting standby branch gives nothing, and a reference gives what its target does. No
output needs to be known beyond the demand, so none is infinite.

Each node keeps its children's outputs in the leaves of a binary tree of sums or of minima, so that
a change in one of many children takes few steps. An event only marks outputs as *stale*, and they
are computed once it has been handled.

A *node* is one physical copy of an element, and a *reference* is a node that stands for another,
its *target*. Entry 1 of a tree is its root, and the entries under entry i are 2i and 2i + 1.
"""

import math

from ismpn_desktop.simulation.kernels.events.codes import FULL_FLOW, NETWORK, OUTPUT_LAYER
from ismpn_desktop.simulation.kernels.events.logic import child_number, mark_output_stale, works
from ismpn_desktop.simulation.kernels.events.networks import maximum_flow, set_block_capacity
from ismpn_desktop.simulation.kernels.events.state import State
from ismpn_desktop.simulation.kernels.jit import step


@step
def update_outputs(state: State) -> None:
    """Compute the outputs of the stale nodes, and of all the nodes that depend on them."""
    while state.run.stale_count:
        state.run.stale_count -= 1
        n = state.stale_outputs[state.run.stale_count]
        output, links, parent = state.outputs[n], state.links[n], state.nodes[n].parent
        output.stale, value = 0, _compute_output(state, n)
        if value != output.value:
            output.value = value
            for position in range(links.first_reference, links.own_references_end):
                _set_input(state, state.references[position], 0, value)
        if parent >= 0:
            # Every node delivers, except a standby branch that is waiting.
            is_delivering = links.standby_branch != n or links.running != 0
            _set_input(state, parent, child_number(state, n), value if is_delivering else 0.0)


@step
def _compute_output(state: State, n: int) -> float:
    """Return the output of node `n`, from its capacity and the inputs in its tree."""
    item, output = state.items[state.nodes[n].item], state.outputs[n]
    if not works(state, n, state.run.real_view):
        return 0.0
    if item.connection == NETWORK:
        share_of_demand = maximum_flow(state, n, OUTPUT_LAYER) / FULL_FLOW
        return min(item.capacity, state.run.demand * share_of_demand)
    # A node with no inputs, such as a part, has a tree of size 0.
    return min(item.capacity, state.output_trees[output.tree + 1]) if output.size else item.capacity


@step
def _set_input(state: State, n: int, leaf: int, value: float) -> None:
    """Enter the output of a child, or of a reference's target, in the tree of node `n`."""
    tree, position = state.outputs[n].tree, state.outputs[n].size + leaf
    if value == state.output_trees[tree + position]:
        return
    item = state.items[state.nodes[n].item]
    if item.connection == NETWORK:
        # A network's flows are whole numbers, in which `FULL_FLOW` stands for the demand.
        capacity = math.ceil(value / state.run.demand * FULL_FLOW)
        set_block_capacity(state, n, OUTPUT_LAYER, leaf, capacity)
    state.output_trees[tree + position] = value
    while position > 1:
        sibling = state.output_trees[tree + (position ^ 1)]
        value = value + sibling if item.is_redundant else min(value, sibling)
        position >>= 1
        state.output_trees[tree + position] = value
    mark_output_stale(state, n)
