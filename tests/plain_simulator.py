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
            e.id: [c for c in self.structure.children(e.id) if self.is_on(c)]
            for e in self.structure
        }
        self.harshness = {"": 1.0}
        for e in self.structure:
            self.harshness[e.id] = self.harshness[e.parent] * math.prod(k for _, k in e.factors)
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

    def is_on(self, e):
        children = self.structure.children(e.id)
        return not e.off and (not children or any(map(self.is_on, children)))

    def mean(self, e):
        return e.mean_life / self.harshness[e.id]

    def life(self, e):
        if e.redundancy == "none":
            return self.unit_life(e)
        lives = sorted(self.unit_life(e) for _ in range(e.units))
        return sum(lives) if e.redundancy == "cold" else lives[e.units - (e.required or 1)]

    def unit_life(self, e):
        if children := self.children[e.id]:
            return min(self.life(child) for child in children for _ in range(child.quantity))
        mean = self.mean(e)
        if e.law == "dn":
            return self.rng.wald(mean, mean / e.variation**2)
        if e.law == "exponential":
            return self.rng.exponential(mean)
        if e.law == "weibull":
            shape = e.shape or weibull_shape(e.variation)
            return mean / math.gamma(1 + 1 / shape) * self.rng.weibull(shape)
        variance = math.log(1 + e.variation**2)
        return self.rng.lognormal(math.log(mean) - variance / 2, math.sqrt(variance))

    def price(self, e):
        parts = sum(self.price(child) * child.quantity for child in self.children[e.id])
        return (parts if e.cost is None else e.cost) * (e.units or 1)

    def quickest(self, path):
        steps = [path[:n] for n in range(len(path), 0, -1)]
        timed = [step for step in steps if self.element[step].replace_time is not None]
        return min(timed, key=lambda step: self.element[step].replace_time)

    def run(self):
        """Failures, downtime after failures, all downtime and cost."""
        return _Run(self).totals()


class _Run:
    def __init__(self, plain):
        self.plain, self.element, self.rng = plain, plain.element, plain.rng
        self.failures = self.repair = self.downtime = self.cost = self.now = 0.0
        self.due = {}
        """(What, where, which unit) → operating hours."""
        self.wear, self.repairs, self.orders, self.lead_time = {}, {}, {}, {}
        for path, e in self.element.items():
            if len(path) == 1:
                self.renew(path)
            if e.inspection_interval:
                self.due["inspection", path, 0] = e.inspection_interval
            if e.service:
                self.due["service", e.service, 0] = plain.structure.value(e, "service_interval")
            if (spares := plain.structure.value(e, "spares")) is not None:
                self.orders[e.part_number or e.id] = [0.0] * spares
                self.lead_time[e.part_number or e.id] = plain.structure.value(e, "lead_time")

    def totals(self):
        while True:
            event = min(self.due, key=self.due.get)
            done, group = min(
                ((ends[0] - self.downtime, path) for path, ends in self.repairs.items() if ends),
                default=(math.inf, None),
            )
            self.now = max(self.now, min(done, self.due[event]))
            if self.now >= self.plain.settings.horizon:
                return self.failures, self.repair, self.downtime, self.cost
            if done <= self.now:
                self.repairs[group].pop(0)
                self.start_units(group)
            else:
                getattr(self, f"on_{event[0]}")(*event[1:])

    def renew(self, top):
        for path in self.plain.inside[top]:
            e = self.element[path]
            if e.online_repair:
                self.repairs[path] = []
                self.due |= {("unit", path, unit): math.inf for unit in range(e.units)}
                self.start_units(path)
            elif path in self.plain.parts:
                self.due["failure", path, 0] = self.now + self.plain.life(e)
                if e.law == "dn" and e.redundancy == "none":
                    self.wear[path] = 0.0, self.now
            if e.replace_age:
                self.due["age", path, 0] = self.now + e.replace_age

    def start_units(self, path):
        e = self.element[path]
        idle = [unit for unit in range(e.units) if self.due["unit", path, unit] == math.inf]
        wanted = min(e.units - len(self.repairs[path]), 1 if e.redundancy == "cold" else e.units)
        for unit in idle[: wanted - (e.units - len(idle))]:
            self.due["unit", path, unit] = self.now + self.plain.unit_life(e)

    def wait_for(self, e, count):
        arrival = today = self.now + self.downtime
        stock = e.part_number or e.id
        for _ in range(count if stock in self.orders else 0):
            self.orders[stock].append(today + self.lead_time[stock])
            arrival = max(arrival, self.orders[stock].pop(0))
        return arrival - today

    def stop(self, time, money, failed=False):
        self.cost += money + time * self.plain.settings.downtime_cost
        self.downtime += time
        self.failures += failed
        self.repair += time * failed

    def replace(self, tops, time, work, failed=False):
        elements = [self.element[top] for top in tops]
        time += max(self.wait_for(e, e.units or 1) for e in elements)
        for top in tops:
            self.renew(top)
        self.stop(time, work + sum(map(self.plain.price, elements)), failed)

    def on_failure(self, path, _):
        e = self.element[top := self.plain.quickest(path)]
        self.replace([top], e.replace_time, e.replace_cost or 0, True)

    def on_age(self, path, _):
        e = self.element[path]
        self.replace([path], e.preventive_time, e.preventive_cost)

    def on_service(self, name, _):
        e = self.plain.structure.resources["service", name]
        self.due["service", name, 0] += e.service_interval
        tops = [path for path, other in self.element.items() if other.service == name]
        self.replace(tops, e.service_time, e.service_cost)

    def on_unit(self, path, unit):
        e, ends, today = self.element[path], self.repairs[path], self.now + self.downtime
        ends.append(max([today + self.wait_for(e, 1), *ends]) + e.replace_time)
        self.due["unit", path, unit] = math.inf
        self.start_units(path)
        failed = e.units - len(ends) < (e.required or 1)
        money = self.plain.price(e) / e.units + (e.replace_cost or 0)
        self.stop(ends[0] - today if failed else 0.0, money, failed)

    def on_inspection(self, path, _):
        e = self.element[path]
        self.due["inspection", path, 0] += e.inspection_interval
        self.stop(e.inspection_time or 0, e.inspection_cost or 0)
        levels = [self.look_at(part) for part in self.plain.inside[path] if part in self.wear]
        if max(levels) >= e.inspection_threshold:
            self.on_age(path, 0)

    def look_at(self, path):
        """Try steps of the wear until one stays under 1, then draw the rest of the life anew."""
        e, (level, seen) = self.element[path], self.wear[path]
        mean = self.plain.mean(e)
        drift, after = (self.now - seen) / mean, level
        variance = drift * e.variation**2
        while variance:
            after = level + self.rng.normal(drift, math.sqrt(variance))
            if self.rng.exponential() < 2 * (1 - level) * (1 - after) / variance:
                break
        self.wear[path], left = (after, self.now), 1 - after
        rest = self.rng.wald(left * mean, left**2 * mean / e.variation**2)
        self.due["failure", path, 0] = self.now + rest
        return after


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
