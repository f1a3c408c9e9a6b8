"""The Markov chain of a small system whose lives and repair times are all exponential.

A state is the failed parts, in the order in which they failed, and the standby parts that run.
Each part is repaired on its own, and the branches of a standby assembly are parts.
"""

import math

import numpy as np
from scipy.linalg import expm


class Chain:
    """The chain of one scenario, which gives its exact figures."""

    def __init__(self, case):
        self.structure, self.root = case.structure, case.structure.elements[0]
        self.horizon = case.settings.horizon
        self.parts = [element for element in case.structure if element.mean_life]
        self.crew = case.structure.effective_value(self.root, "crew_size")
        self.exposed = [element for element in self.parts if element.common_cause]
        self.shock = 0.0
        if self.exposed:
            share = case.structure.effective_value(self.exposed[0], "common_share")
            self.shock = share / max(element.mean_life for element in self.exposed)
        self.standby = next(
            (element for element in case.structure if element.connection == "standby"), None
        )
        self.reserve = (
            [element.id for element in self.branches(self.standby)] if self.standby else []
        )
        self.needed = (self.standby.needed or 1) if self.standby else 0

    def branches(self, element):
        return [child for child in self.structure.children(element.id) if not child.noncritical]

    def output(self, element, state):
        """Return an element's output, which is above 0 exactly when it works."""
        if element.same_as:
            return self.output(self.structure[element.same_as], state)
        if element.id in state[0] or (element.id in self.reserve and element.id not in state[1]):
            return 0.0
        flows = [self.output(child, state) for child in self.branches(element)]
        if element.connection == "series":
            passed = min(flows, default=math.inf)
        else:
            passed = sum(flows) if np.count_nonzero(flows) >= (element.needed or 1) else 0.0
        return min(passed, element.capacity or math.inf)

    def speed(self, element, state):
        """Return how fast a part ages in a state, as a share of its running speed."""
        above = element
        while above.parent and self.root.ageing != "always":
            if not self.output(above := self.structure[above.parent], state):
                return 0.0
        if element.id in self.reserve and element.id not in state[1]:
            return (element.dormancy or 0.0) * (element.id not in state[0])
        return float(element.id not in state[0])

    def started(self, failed, running, risk):
        """The chances of the states in which filling the running places can end."""
        running = frozenset(running) - set(failed)
        ready = [id for id in self.reserve if id not in failed and id not in running]
        if len(running) == self.needed or not ready:
            return [(1.0, (failed, running))]
        ends = [(1 - risk, self.started(failed, running | {ready[0]}, risk))]
        ends += [(risk, self.started((*failed, ready[0]), running, risk))] if risk else []
        return [(chance * p, state) for chance, states in ends for p, state in states]

    def moves(self, state):
        """Yield each transition out of a state, as its rate and the next state."""
        failed, running = state
        risk = (self.standby.switch_failure or 0.0) if self.standby else 0.0
        struck = [element.id for element in self.exposed if self.speed(element, state)]
        events = [(self.shock, (*failed, *struck), risk)] if struck else []
        for element in self.parts:
            rate = 1 / element.mean_life - self.shock * (element in self.exposed)
            events.append((rate * self.speed(element, state), (*failed, element.id), risk))
        for id in failed[: self.crew]:
            rest = tuple(other for other in failed if other != id)
            events.append((1 / self.structure[id].replace_time, rest, 0.0))
        for rate, down, chance in events:
            for p, (queue, on) in self.started(down, running, chance) if rate else ():
                yield rate * p, (queue if self.crew else tuple(sorted(queue)), on)

    def figures(self):
        """Means over the horizon, from everything new."""
        states, moves = [self.started((), (), 0.0)[0][1]], []
        for i, state in enumerate(states):
            for rate, after in self.moves(state):
                if after not in states:
                    states.append(after)
                moves.append((i, states.index(after), rate))
        size = len(states)
        rates = np.zeros((size, size))
        for i, j, rate in moves:
            rates[i, j] += rate
        # The hours spent in each state are the last row of one larger matrix exponential.
        block = np.zeros((size + 1, size + 1))
        block[:size, :size], block[size, 0] = rates - np.diag(rates.sum(axis=1)), 1.0
        hours = expm(block * self.horizon)[size, :size]
        output = np.array([self.output(self.root, state) for state in states])
        up = output > 0
        figures = {
            "unavailability": hours[~up].sum() / self.horizon,
            "mtbf": hours[up].sum() / (hours[up] @ rates[up][:, ~up]).sum(),
        }
        if self.root.capacity:
            figures["production_availability"] = hours @ output / self.horizon / self.root.capacity
        return figures
