"""How much each event matters to the whole, carried down from module to module."""

from dataclasses import dataclass

import numpy as np

from ismpn_desktop.model.makeup import Floats, Mask
from ismpn_desktop.reliability.bdd import Diagram, check
from ismpn_desktop.reliability.chances import others_in_vote
from ismpn_desktop.reliability.logic.minimal import minimal_sets, partner_chances
from ismpn_desktop.reliability.logic.solution import Solution


@dataclass(frozen=True)
class Importances:
    """Arrays over the events, for one copy of each. A ratio to a chance of 0 is not finite."""

    birnbaum: Floats
    criticality: Floats
    fussell_vesely: Floats
    """NaN too where it is too much work."""
    achievement: Floats
    reduction: Floats
    single_point: Mask


def importances(solution: Solution, weighed: Floats) -> Importances:
    """`weighed` is the solution's answer for one time."""
    size, events = weighed.shape[1], len(solution.events)
    # The whole is down with the chance `without` + `birnbaum` × the chance of each node.
    birnbaum, without, partners = np.ones(size), np.zeros(size), np.ones(size)
    alone = np.ones(size, bool)
    for number, module in reversed(list(enumerate(solution.modules, events))):
        check(solution.cancel)
        given, inputs = weighed[:, module.inputs], module.inputs
        if module.diagram:
            each = list(given.swapaxes(0, 1))
            critical, anyway = module.diagram.sensitivities(each)
            sets = minimal_sets(module.diagram, solution.cancel)
            ready = partner_chances(sets, each, solution.cancel)
            enough = np.isin(np.arange(len(inputs)), _singles(sets))
        elif inputs.size:
            critical, anyway, _ = others_in_vote(given, module.copies, module.fatal)
            ready, enough = critical + anyway, np.full(len(inputs), module.fatal == 1)
        else:
            continue
        birnbaum[inputs] = birnbaum[number] * critical
        without[inputs] = without[number] + birnbaum[number] * anyway
        partners[inputs], alone[inputs] = partners[number] * ready, alone[number] & enough
    down, whole = weighed[0, :events, 0], weighed[0, -1, 0]
    birnbaum, without, partners = birnbaum[:events], without[:events], partners[:events]
    with np.errstate(all="ignore"):
        return Importances(
            birnbaum,
            birnbaum * down / whole,
            partners * down / whole,
            (without + birnbaum) / whole,
            whole / without,
            alone[:events],
        )


def _singles(sets: Diagram) -> list[int]:
    """The variables that are a set by themselves. No other set holds them."""
    found, node = [], sets.root
    while node > 1:
        if sets.high[node] == 1:
            found.append(int(sets.variable[node]))
        node = sets.low[node]
    return found
