"""Capacities. No output needs to be known beyond the demand, so none is infinite."""

import math

from ismpn_desktop.simulation.kernels.events.logic import mark_stale, slot_of, works
from ismpn_desktop.simulation.kernels.events.networks import greatest_flow, limit_block
from ismpn_desktop.simulation.kernels.events.records import FULL_FLOW, NETWORK, OUTPUT, World
from ismpn_desktop.simulation.kernels.jit import step


@step
def find_outputs(w: World) -> None:
    """Of the stale nodes, and of all that depends on them."""
    while w.run.stale:
        w.run.stale -= 1
        n = w.stale[w.run.stale]
        flow, tie, above = w.flows[n], w.ties[n], w.nodes[n].above
        flow.stale, output = 0, _output(w, n)
        if output != flow.output:
            flow.output = output
            for r in range(tie.first_reference, tie.own_references_end):
                _pass(w, w.references[r], 0, output)
        if above >= 0:
            _pass(w, above, slot_of(w, n), output if tie.branch != n or tie.running else 0.0)


@step
def _output(w: World, n: int) -> float:
    item, flow = w.items[w.nodes[n].item], w.flows[n]
    if not works(w, n, w.run.real):
        return 0.0
    if item.logic == NETWORK:
        return min(item.capacity, w.run.demand * (greatest_flow(w, n, OUTPUT) / FULL_FLOW))
    return min(item.capacity, w.outputs[flow.tree + 1]) if flow.size else item.capacity


@step
def _pass(w: World, n: int, slot: int, output: float) -> None:
    """Enter a child's output in a node's tree of sums or of minima."""
    tree, place = w.flows[n].tree, w.flows[n].size + slot
    if output == w.outputs[tree + place]:
        return
    item = w.items[w.nodes[n].item]
    if item.logic == NETWORK:
        limit_block(w, n, OUTPUT, slot, math.ceil(output / w.run.demand * FULL_FLOW))
    w.outputs[tree + place] = output
    while place > 1:
        other = w.outputs[tree + (place ^ 1)]
        output = output + other if item.sums else min(output, other)
        place >>= 1
        w.outputs[tree + place] = output
    mark_stale(w, n)
