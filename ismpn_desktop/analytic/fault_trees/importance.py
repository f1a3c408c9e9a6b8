"""The importance measures of the basic events of a fault tree.

Each module gives the importance of its inputs to itself. Since modules are independent, the chain
rule carries that down from the top event to the basic events. Below, Q is the probability of the
top event and q is that of a basic event.

A *module* is a subtree that shares no event with the rest. Arrays of states have three axes: down,
up and rate of going down; the events, followed by the modules; and time. An event's *partners* are
the other members of a minimal cut set that holds it.
"""

from dataclasses import dataclass

import numpy as np

from ismpn_desktop.analytic.bdd import Diagram, check_cancelled
from ismpn_desktop.analytic.fault_trees.solution import SolvedTree
from ismpn_desktop.analytic.fault_trees.zbdd import minimal_sets, partner_probabilities
from ismpn_desktop.analytic.probabilities import others_in_vote
from ismpn_desktop.core.arrays import Floats, Mask


@dataclass(frozen=True)
class Importances:
    """Importance measures as arrays over the events, for one copy of each.

    A ratio to a probability of 0 is infinite or NaN.
    """

    birnbaum: Floats
    """Birnbaum's importance ∂Q/∂q: the probability that the event decides the top event."""
    criticality: Floats
    """Birnbaum's importance × q/Q."""
    fussell_vesely: Floats
    """The probability that a minimal cut set with the event is down, divided by Q.

    It is also NaN where it would be too much work.
    """
    achievement: Floats
    """The risk achievement worth: Q given that the event has occurred, divided by Q."""
    reduction: Floats
    """The risk reduction worth: Q divided by Q given that the event has not occurred."""
    single_point: Mask
    """Whether the event causes the top event by itself."""


def importances(solution: SolvedTree, states: Floats) -> Importances:
    """Return the events' importance measures, from what `solution.evaluate` gave for one time."""
    size, events = states.shape[1], len(solution.events)
    # For each event or module of probability q, the top's is `down_without` + `birnbaum` × q.
    # `partners` is the probability that all its partners in some cut set are down.
    birnbaum, down_without, partners = np.ones(size), np.zeros(size), np.ones(size)
    single_point = np.ones(size, bool)
    for number, module in reversed(list(enumerate(solution.modules, events))):
        check_cancelled(solution.cancel)
        input_states, inputs = states[:, module.inputs], module.inputs
        # For each input, `critical` is the probability that it decides the module, and
        # `down_anyway` that the module is down with it up. A module with no diagram is a voting
        # gate, which is down once `threshold` inputs are.
        if module.diagram:
            by_variable = list(input_states.swapaxes(0, 1))
            critical, down_anyway = module.diagram.sensitivities(by_variable)
            sets = minimal_sets(module.diagram, solution.cancel)
            partners_down = partner_probabilities(sets, by_variable, solution.cancel)
            suffices = np.isin(np.arange(len(inputs)), _single_event_sets(sets))
        elif inputs.size:
            critical, down_anyway, _ = others_in_vote(input_states, module.copies, module.threshold)
            partners_down = critical + down_anyway
            suffices = np.full(len(inputs), module.threshold == 1)
        else:
            continue
        birnbaum[inputs] = birnbaum[number] * critical
        down_without[inputs] = down_without[number] + birnbaum[number] * down_anyway
        partners[inputs], single_point[inputs] = (
            partners[number] * partners_down,
            single_point[number] & suffices,
        )
    down, top_down = states[0, :events, 0], states[0, -1, 0]
    birnbaum, down_without, partners = birnbaum[:events], down_without[:events], partners[:events]
    with np.errstate(all="ignore"):
        return Importances(
            birnbaum,
            birnbaum * down / top_down,
            partners * down / top_down,
            (down_without + birnbaum) / top_down,
            top_down / down_without,
            single_point[:events],
        )


def _single_event_sets(sets: Diagram) -> list[int]:
    """Return the variables that are a cut set by themselves.

    No other minimal set holds them, so they all lie along the ZBDD's path of low edges.
    """
    # Nodes 0 and 1 are the terminals. A high edge straight to node 1 ends a set.
    variables, node = [], sets.root
    while node > 1:
        if sets.high[node] == 1:
            variables.append(int(sets.variable[node]))
        node = sets.low[node]
    return variables
