"""A slow simulator of every part of a series object, which shares no calculation with the product.

It knows nothing of failing sets, combined distributions, tables or event queues. Its stops never
overlap, so planned work must not wait for a spare. `tests.plant` has the general one.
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
    """A scenario that is ready for this simulator, with its own random numbers."""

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

    def is_on(self, element):
        children = self.structure.children(element.id)
        return not element.off and (not children or any(map(self.is_on, children)))

    def mean(self, element):
        return element.mean_life / self.harshness[element.id]

    def life(self, element):
        if element.redundancy == "none":
            return self.unit_life(element)
        lives = sorted(self.unit_life(element) for _ in range(element.units))
        return (
            sum(lives)
            if element.redundancy == "cold"
            else lives[element.units - (element.required or 1)]
        )

    def unit_life(self, element):
        if children := self.children[element.id]:
            return min(self.life(child) for child in children for _ in range(child.quantity))
        mean = self.mean(element)
        if element.law == "dn":
            return self.rng.wald(mean, mean / element.variation**2)
        if element.law == "exponential":
            return self.rng.exponential(mean)
        if element.law == "weibull":
            shape = element.shape or weibull_shape(element.variation)
            return mean / math.gamma(1 + 1 / shape) * self.rng.weibull(shape)
        variance = math.log(1 + element.variation**2)
        return self.rng.lognormal(math.log(mean) - variance / 2, math.sqrt(variance))

    def price(self, element):
        parts = sum(self.price(child) * child.quantity for child in self.children[element.id])
        return (parts if element.cost is None else element.cost) * (element.units or 1)

    def quickest(self, path):
        steps = [path[:n] for n in range(len(path), 0, -1)]
        timed = [step for step in steps if self.element[step].replace_time is not None]
        return min(timed, key=lambda step: self.element[step].replace_time)

    def run(self):
        """Simulate one run, and return its failures, downtime after failures, whole downtime and
        cost.
        """
        return _Run(self).totals()


class _Run:
    """One run from new to the horizon, counted in operating hours."""

    def __init__(self, plain):
        self.plain, self.element, self.rng = plain, plain.element, plain.rng
        self.failures = self.repair = self.downtime = self.cost = self.now = 0.0
        self.due = {}
        """(What, where, which unit) → operating hours."""
        self.wear, self.repairs, self.orders, self.lead_time = {}, {}, {}, {}
        for path, element in self.element.items():
            if len(path) == 1:
                self.renew(path)
            if element.inspection_interval:
                self.due["inspection", path, 0] = element.inspection_interval
            if element.service:
                self.due["service", element.service, 0] = plain.structure.effective_value(
                    element, "service_interval"
                )
            if (spares := plain.structure.effective_value(element, "spares")) is not None:
                self.orders[element.part_number or element.id] = [0.0] * spares
                self.lead_time[element.part_number or element.id] = plain.structure.effective_value(
                    element, "lead_time"
                )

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
            element = self.element[path]
            if element.online_repair:
                self.repairs[path] = []
                self.due |= {("unit", path, unit): math.inf for unit in range(element.units)}
                self.start_units(path)
            elif path in self.plain.parts:
                self.due["failure", path, 0] = self.now + self.plain.life(element)
                if element.law == "dn" and element.redundancy == "none":
                    self.wear[path] = 0.0, self.now
            if element.replace_age:
                self.due["age", path, 0] = self.now + element.replace_age

    def start_units(self, path):
        element = self.element[path]
        idle = [unit for unit in range(element.units) if self.due["unit", path, unit] == math.inf]
        wanted = min(
            element.units - len(self.repairs[path]),
            1 if element.redundancy == "cold" else element.units,
        )
        for unit in idle[: wanted - (element.units - len(idle))]:
            self.due["unit", path, unit] = self.now + self.plain.unit_life(element)

    def wait_for(self, element, count):
        arrival = today = self.now + self.downtime
        stock = element.part_number or element.id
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
        time += max(self.wait_for(element, element.units or 1) for element in elements)
        for top in tops:
            self.renew(top)
        self.stop(time, work + sum(map(self.plain.price, elements)), failed)

    def on_failure(self, path, _):
        element = self.element[top := self.plain.quickest(path)]
        self.replace([top], element.replace_time, element.replace_cost or 0, True)

    def on_age(self, path, _):
        element = self.element[path]
        self.replace([path], element.preventive_time, element.preventive_cost)

    def on_service(self, name, _):
        element = self.plain.structure.resources["service", name]
        self.due["service", name, 0] += element.service_interval
        tops = [path for path, other in self.element.items() if other.service == name]
        self.replace(tops, element.service_time, element.service_cost)

    def on_unit(self, path, unit):
        element, ends, today = self.element[path], self.repairs[path], self.now + self.downtime
        ends.append(max([today + self.wait_for(element, 1), *ends]) + element.replace_time)
        self.due["unit", path, unit] = math.inf
        self.start_units(path)
        failed = element.units - len(ends) < (element.required or 1)
        money = self.plain.price(element) / element.units + (element.replace_cost or 0)
        self.stop(ends[0] - today if failed else 0.0, money, failed)

    def on_inspection(self, path, _):
        element = self.element[path]
        self.due["inspection", path, 0] += element.inspection_interval
        self.stop(element.inspection_time or 0, element.inspection_cost or 0)
        levels = [self.look_at(part) for part in self.plain.inside[path] if part in self.wear]
        if max(levels) >= element.inspection_threshold:
            self.on_age(path, 0)

    def look_at(self, path):
        """Try steps of the wear until one stays under 1, then draw the rest of the life anew."""
        element, (level, seen) = self.element[path], self.wear[path]
        mean = self.plain.mean(element)
        drift, after = (self.now - seen) / mean, level
        variance = drift * element.variation**2
        while variance:
            after = level + self.rng.normal(drift, math.sqrt(variance))
            if self.rng.exponential() < 2 * (1 - level) * (1 - after) / variance:
                break
        self.wear[path], left = (after, self.now), 1 - after
        rest = self.rng.wald(left * mean, left**2 * mean / element.variation**2)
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
