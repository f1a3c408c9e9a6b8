"""Ordered sets of small integers, so that an event need not search an assembly for a few nodes.

Nodes are in depth-first order, so "the next hidden failure inside this assembly" is the next member
of a set from the assembly's own number on.

The sets lie end to end in one row of bits, each as long as there are nodes, from the bit
`run.first_set_bit`. After the last comes a sentinel bit that is always set. The bits before the
sets are a summary: bit i says whether the 64-bit word i holds any bit. The summary covers its own
words too, so it is a tree with 64 branches at each level, and a search skips empty stretches in a
few steps.
"""

from ismpn_desktop.simulation.kernels.events.codes import (
    HIDDEN_FAILURES,
    UNDETECTABLE,
    UNDETECTED,
    UNREPAIRED,
    UNREPAIRED_NODES,
)
from ismpn_desktop.simulation.kernels.events.state import State
from ismpn_desktop.simulation.kernels.jit import lowest_bit, step


@step
def set_membership(state: State, bit_set: int, number: int, is_member: bool) -> None:
    """Add a number to one of the sets, or remove it."""
    position = state.run.first_set_bit + bit_set * state.run.node_count + number
    while position:
        # A word has 64 bits, so `>> 6` gives a position's word and `& 63` its bit in that word.
        word, bit = position >> 6, 1 << (position & 63)
        before = state.bit_sets[word]
        state.bit_sets[word] = after = before | bit if is_member else before & ~bit
        # The summary changes only if the word has become empty, or has ceased to be.
        position = word if (before == 0) != (after == 0) else 0


@step
def next_member(state: State, bit_set: int, number: int) -> int:
    """Return a set's least member from `number` on.

    If there is none, the result is at least the number of nodes.
    """
    first = state.run.first_set_bit + bit_set * state.run.node_count
    position = first + number
    # Climb the summary until some later bit of the word is set, then descend to that member.
    while not state.bit_sets[position >> 6] >> (position & 63):
        position = (position >> 6) + 1
    position += lowest_bit(state.bit_sets[position >> 6] >> (position & 63))
    while position < state.run.first_set_bit:
        position = (position << 6) + lowest_bit(state.bit_sets[position])
    return position - first


@step
def set_failure(state: State, n: int, failure: int) -> None:
    """Set the `failure` of node `n`, and keep the two sets of failed nodes in step with it."""
    state.nodes[n].failure = failure
    set_membership(state, HIDDEN_FAILURES, n, failure in (UNDETECTED, UNDETECTABLE))
    set_membership(state, UNREPAIRED_NODES, n, failure == UNREPAIRED)
