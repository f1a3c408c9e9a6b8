"""A slow simulator of every part, which shares no calculation with the product.

It knows nothing of failing sets, exact laws, tables or queues.
"""

import math
from functools import cache

import numpy as np
from scipy import optimize


@cache
def weibull_shape(variation):
    def gap(k):
        return math.gamma(1 + 2 / k) / math.gamma(1 + 1 / k) ** 2 - 1 - variation**2

    return optimize.brentq(gap, 0.2, 100)


class PlainSimulator:
    def __init__(self, scenario, seed=0):
        self.settings, self.rng = scenario.settings, np.random.default_rng(seed)
        self.structure = scenario.structure
        self.children = {
            e.id: [c for c in self.structure if c.parent == e.id] for e in self.structure
        }
        self.nodes = []
        """Every copy of every element outside groups, as its path of (element, copy) steps."""
        waiting = [((), self.structure.elements[0])]
        while waiting:
            above, element = waiting.pop(0)
            for copy in range(element.quantity):
                self.nodes.append(path := (*above, (element.id, copy)))
                if element.redundancy == "none":
                    waiting += [(path, child) for child in self.children[element.id]]
        self.element = {path: self.structure[path[-1][0]] for path in self.nodes}
        self.inside = {a: [b for b in self.nodes if b[: len(a)] == a] for a in self.nodes}
        self.parts = {path for path in self.nodes if len(self.inside[path]) == 1}

    def life(self, e):
        if e.redundancy == "none":
            return self.unit_life(e)
        lives = sorted(self.unit_life(e) for _ in range(e.units))
        return sum(lives) if e.redundancy == "cold" else lives[e.units - (e.required or 1)]

    def unit_life(self, e):
        if children := self.children[e.id]:
            return min(self.life(child) for child in children for _ in range(child.quantity))
        if e.law == "dn":
            return self.rng.wald(e.mean_life, e.mean_life / e.variation**2)
        if e.law == "exponential":
            return self.rng.exponential(e.mean_life)
        if e.law == "weibull":
            shape = e.shape or weibull_shape(e.variation)
            return e.mean_life / math.gamma(1 + 1 / shape) * self.rng.weibull(shape)
        variance = math.log(1 + e.variation**2)
        return self.rng.lognormal(math.log(e.mean_life) - variance / 2, math.sqrt(variance))

    def price(self, e):
        parts = sum(self.price(child) * child.quantity for child in self.children[e.id])
        return (parts if e.cost is None else e.cost) * (e.units or 1)

    def quickest(self, path):
        steps = [path[:n] for n in range(len(path), 0, -1)]
        timed = [step for step in steps if self.element[step].replace_time is not None]
        return min(timed, key=lambda step: self.element[step].replace_time)

    def run(self):
        """Failures, downtime after failures, all downtime and cost."""
        due, orders = {}, {e.id: [0.0] * e.spares for e in self.structure if e.spares is not None}
        failures = repair = downtime = cost = now = 0.0

        def renew(top):
            for path in self.inside[top]:
                if path in self.parts:
                    due["failure", path] = now + self.life(self.element[path])
                if self.element[path].replace_age:
                    due["age", path] = now + self.element[path].replace_age

        def wait_for(e):
            arrival = today = now + downtime
            for _ in range(e.units or 1) if e.id in orders else ():
                orders[e.id].append(today + e.lead_time)
                arrival = max(arrival, orders[e.id].pop(0))
            return arrival - today

        for path in self.nodes:
            if len(path) == 1:
                renew(path)
        for e in self.structure:
            if e.service_interval:
                due["service", e.id] = e.service_interval
        while (now := min(due.values())) < self.settings.horizon:
            kind, where = min(due, key=due.get)
            if kind == "service":
                e = self.structure[where]
                due[kind, where] += e.service_interval
                tops = [path for path in self.nodes if self.element[path].service == e.service]
                time, work = e.service_time, e.service_cost
            else:
                tops = [self.quickest(where) if kind == "failure" else where]
                e = self.element[tops[0]]
                time = e.replace_time if kind == "failure" else e.preventive_time
                work = (e.replace_cost or 0) if kind == "failure" else e.preventive_cost
            time += max(wait_for(self.element[top]) for top in tops)
            for top in tops:
                renew(top)
                cost += self.price(self.element[top])
            cost += work + time * self.settings.downtime_cost
            downtime += time
            failures += kind == "failure"
            repair += time * (kind == "failure")
        return failures, repair, downtime, cost


def assert_agrees(result, totals):
    """The product's means lie within four standard errors of the plain simulator's."""
    horizon, totals = result.settings.horizon, np.array(totals)
    failures = horizon / result.mtbf.value
    ours = [
        failures,
        failures * result.mttr.value,
        horizon / result.availability.value - horizon,
        horizon * result.cost_per_hour.value,
    ]
    error = totals.std(axis=0, ddof=1) * math.sqrt(1 / len(totals) + 1 / result.runs)
    assert (abs(ours - totals.mean(axis=0)) <= 4 * error).all(), (ours, totals.mean(axis=0), error)
