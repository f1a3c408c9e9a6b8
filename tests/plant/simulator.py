"""The plain simulator: a slow simulation of every part, which shares no calculation with the
product.

It knows nothing of failing sets, combined distributions or event queues. Each step looks at
everything that could happen next, moves all clocks on to the first, and works out every state
again. A node's *apparent* state is what the operators believe, and its *real* state counts hidden
failures too.
"""

import math
from collections import Counter
from dataclasses import dataclass

import numpy as np

from tests.plant import lives
from tests.plant.state import State
from tests.plant.supply import Job, Stores, crew_of
from tests.plant.tree import expand_copies


@dataclass
class Totals:
    """The totals of one run. Times are in hours, and lost output is in hours of the whole
    demand.
    """

    failures: float = 0
    failure_downtime: float = 0
    downtime: float = 0
    cost: float = 0
    lost_output: float = 0
    part_failures: float = 0
    """All failures of parts and failed starts, whether or not they stopped the object."""
    crew_hours: float = 0
    crew_wait: float = 0
    backorder_hours: float = 0
    operating: float = 0

    @property
    def planned_downtime(self):
        return self.downtime - self.failure_downtime


class Plant:
    """A scenario that is ready for the plain simulator, with its own random numbers."""

    def __init__(self, scenario, seed=0):
        self.structure, self.settings = scenario.structure, scenario.settings
        self.rng, self.top = np.random.default_rng(seed), expand_copies(scenario.structure)
        self.parts = [n for n in self.top.inside if n.kind == "part"]
        self.maintainable = [n for n in self.top.inside if not n.in_group]
        self.aged = [n for n in self.maintainable if n.element.replace_age]
        self.own_mean = {n: n.mean for n in self.parts}
        self.shocks = {}
        """The parts of a common cause → its rate."""
        for parts in _sharing(self.parts, "common_cause", self.structure, "common_share"):
            rate = self.structure.effective_value(parts[0].element, "common_share") / max(
                n.mean for n in parts
            )
            self.shocks[parts] = rate
            self.own_mean |= {n: 1 / (1 / n.mean - rate) for n in parts}
        self.services = _sharing(self.maintainable, "service", self.structure, "service_interval")

    def run(self):
        return _Run(self).finish()


def _sharing(nodes, pointer, structure, field):
    """Return the groups of nodes that share a resource: one named by `pointer`, with a value for
    `field`.
    """
    groups = {}
    for n in nodes:
        if structure.effective_value(n.element, field):
            groups.setdefault(getattr(n.element, pointer) or (n.element.id,), []).append(n)
    return [tuple(members) for members in groups.values()]


def _given(*values):
    """Return the first value that is not None, or 0."""
    return next((value for value in values if value is not None), 0.0)


class _Run:
    """One run from new to the horizon."""

    def __init__(self, plant):
        self.plant, self.top, self.rng = plant, plant.top, plant.rng
        self.value = plant.structure.effective_value
        self.state = State(plant.top, plant.own_mean, plant.rng)
        self.stores, self.totals = Stores(plant.structure, plant.rng), Totals()
        self.now = self.apparent_uptime = 0.0
        self.jobs, self.postponed = [], []
        self.checks = {}
        """(“test” or “inspection”, node) → when it ends."""
        self.next_shock = {parts: self.rng.exponential(1 / r) for parts, r in plant.shocks.items()}
        self.next_test, self.next_visit = {}, {}
        """By the calendar, and by the hours in which the object is thought to work."""
        for n in plant.maintainable:
            if n.element.test_interval:
                self.next_test[n] = _given(n.element.test_offset, n.element.test_interval)
            if n.element.inspection_interval:
                self.next_visit["inspection", n] = n.element.inspection_interval
        for members in plant.services:
            self.next_visit["service", members] = self.value(members[0].element, "service_interval")
        self.retry_is_due = False
        self.new_failures, self.by_failure = [], False
        """Failures that have just become known, and whether this event holds any failure."""
        self.apparent = self.state.apparent()
        self.settle()

    def finish(self):
        """Simulate to the horizon, and return the totals."""
        settings, totals, state = self.plant.settings, self.totals, self.state
        worked, failure_outage = True, False
        while True:
            real = state.real(self.apparent)
            if worked and not real[self.top]:
                failure_outage = self.by_failure
                totals.failures += failure_outage
            worked, self.by_failure = real[self.top], False

            self.speed = {n: state.speed(n, self.apparent) for n in self.plant.parts}
            self.speed |= {n: state.speed(n, self.apparent) for n in self.plant.aged}
            hours, happen, subject = min(self.coming(), key=lambda event: max(event[0], 0))
            if settings.horizon_in == "calendar":
                left = settings.horizon - self.now
            else:
                left = settings.horizon - totals.operating if worked else math.inf
            assert min(hours, left) < math.inf, "The object stands for ever."
            self.pass_time(max(min(hours, left), 0), real, failure_outage)
            if left <= hours:
                totals.cost += settings.downtime_cost * totals.lost_output
                return totals
            happen(subject)

    def coming(self):
        """Yield (hours from now, handler, its argument) for everything that can happen next."""
        state, now = self.state, self.now
        yield 0 if self.retry_is_due else math.inf, self.try_again, None
        for job in self.jobs:
            if job.end is not None:
                yield job.end - now, self.start_planned if job.work else self.end_job, job
            elif job.ready > now:
                yield job.ready - now, self.get_ready, job
        for check, end in self.checks.items():
            yield end - now, self.end_check, check
        for n in self.plant.parts:
            if self.speed[n] and n not in state.hidden_failures:
                yield (state.life[n] - state.age[n]) / self.speed[n], self.fail, [n]
        for parts, time in self.next_shock.items():
            yield time - now, self.shock, parts
        for n in self.plant.aged:
            if self.speed[n] and not self.is_waiting(("replacement", n)):
                yield (n.element.replace_age - state.clock[n]) / self.speed[n], self.reach_age, n
        for n, time in self.next_test.items():
            yield time - now, self.test_due, n
        if self.apparent[self.top]:
            for work, hours in self.next_visit.items():
                yield hours - self.apparent_uptime, self.visit_due, work

    def pass_time(self, hours, real, failure_outage):
        """Add the hours to the totals and to the ages of the parts that are ageing."""
        totals, root = self.totals, self.top.children[0]
        if real[self.top]:
            totals.operating += hours
            if demand := root.element.capacity:
                totals.lost_output += hours * (1 - self.state.output(self.top, real) / demand)
        else:
            totals.downtime += hours
            totals.lost_output += hours
            totals.failure_downtime += hours * failure_outage
        awaited = [job.spares_come.get(n, 0) for job in self.jobs for n in job.nodes]
        for time in (*awaited, *self.stores.reserved.values()):
            totals.backorder_hours += min(max(time - self.now, 0), hours)
        for job in self.jobs:
            if job.crew.name and job.end is not None:
                totals.crew_hours += hours
            elif job.crew.name and job.ready <= self.now and not job.deferred:
                totals.crew_wait += hours
        for n, speed in self.speed.items():
            self.state.clock[n] += hours * speed
            if n not in self.state.hidden_failures:
                self.state.age[n] += hours * speed
        self.apparent_uptime += hours * self.apparent[self.top]
        self.now += hours

    def shock(self, parts):
        self.next_shock[parts] += self.rng.exponential(1 / self.plant.shocks[parts])
        self.fail([n for n in parts if self.speed[n] and n not in self.state.hidden_failures])

    def fail(self, parts):
        """Fail these parts at one moment, unnoticed where their failures are hidden."""
        for n in parts:
            self.totals.part_failures += 1
            self.by_failure = True
            if n.hidden and (not n.standby_branches or self.state.waits(n)):
                coverage = _given(n.tested_by and n.tested_by.element.test_coverage, 1.0)
                self.state.hidden_failures[n] = self.rng.random() < coverage
            else:
                self.learn(n)
        self.settle()

    def learn(self, node):
        """Make a node's failure known, so that `settle` acts on it."""
        self.state.hidden_failures.pop(node, None)
        self.state.known_failures.add(node)
        self.new_failures.append(node)
        self.by_failure = True

    def settle(self):
        """Open the jobs and make the switch-overs that the event calls for; then set crews on."""
        before = self.apparent
        while True:
            for n in sorted(
                self.new_failures, key=lambda n: len(n.replaced_unit.path) if n.replaced_unit else 0
            ):
                if n.failing_whole is n:
                    self.repair(n.replaced_unit)
            self.apparent = self.state.apparent()
            if not self.switch_over() and not self.replace_whole(before):
                break
        self.new_failures = []
        busy = Counter(job.crew for job in self.jobs if job.end is not None)
        for job in sorted(self.jobs, key=lambda job: (job.ready, job.turn)):
            can_start = job.end is None and job.ready <= self.now and not job.deferred
            if can_start and busy[job.crew] < job.crew.size:
                # Planned work begins in an event of its own, so its stop is not a failure's.
                job.end = self.now + (0 if job.work else job.hours)
                busy[job.crew] += 1

    def is_waiting(self, work):
        """Whether planned work has fallen due and not yet begun."""
        return work in self.postponed or any(job.work == work for job in self.jobs)

    def defers(self, job):
        """Whether a job is planned work that must now wait for a reserve, which is then noted."""
        if job.work:
            kind, what = job.work
            job.deferred = self.state.must_wait(what if kind == "service" else job.nodes)
        return job.deferred

    def start_planned(self, job):
        """Begin and pay for planned work that has its spares and its crew, or else defer it."""
        if self.defers(job):
            job.end = None
        else:
            nodes, job.work, job.end = job.nodes, None, self.now + job.hours
            self.jobs.remove(job)
            self.take_down(nodes)
            self.totals.cost += job.work_cost + sum(n.price for n in nodes)
            self.stores.withdraw(nodes, self.now)
            self.jobs.append(job)
        self.settle()

    def start_if_free(self, job):
        """Let planned work that is ready ask for its crew, and begin it if that is free."""
        self.settle()
        if job.work and job.end is not None:
            self.start_planned(job)

    def switch_over(self):
        """Make one overdue switch-over, innermost first, and return whether there was one."""
        state, sound = self.state, self.apparent
        for n in state.order:
            if n.kind != "standby" or state.being_replaced(n):
                continue
            lost = [b for b in n.critical if b in state.running and not sound[b]]
            ready = [b for b in n.critical if b not in state.running and sound[b]]
            if not lost and (not ready or len(state.running.intersection(n.critical)) >= n.needed):
                continue
            if lost and ready and self.rng.random() < n.switch_failure:
                state.known_failures.add(ready[0])
                self.by_failure = True
                self.totals.part_failures += 1
                if ready[0].replace_time is None:
                    self.new_failures.append(ready[0])
                else:
                    self.repair(ready[0])
                return True
            state.running.difference_update(lost[:1])
            if ready:
                self.start(ready[0])
            return True
        return False

    def start(self, branch):
        """Start a standby branch, which reveals the failures that were hidden while it waited."""
        self.state.running.add(branch)
        for n in branch.inside:
            inner = [b for b in n.standby_branches if branch in b.path]
            if n in self.state.hidden_failures and self.state.running.issuperset(inner):
                self.learn(n)

    def replace_whole(self, before):
        """Open the job of unrepaired redundancy that a failure has just left down.

        If it was already down for planned work, a new failure counts only if it brings down
        everything between itself and the redundancy.
        """
        for n in self.top.inside if self.by_failure else ():
            if (
                n not in self.state.known_failures
                or not n.replaced_unit
                or self.state.being_replaced(n)
            ):
                continue
            whole = n.failing_whole
            between = [above for above in n.path if whole in above.path]
            reaches = n in self.new_failures and not any(map(self.apparent.get, between))
            if not self.apparent[whole] and (before[whole] or reaches):
                self.repair(n.replaced_unit)
                return True
        return False

    def repair(self, node):
        if node and not self.state.being_replaced(node):
            element = node.element
            hours, share = lives.repair_time(self.rng, element), _given(element.restoration, 1.0)
            self.take_down([node])
            new = [node] if share == 1 else []
            self.totals.cost += (element.replace_cost or 0) + sum(n.price for n in new)
            come = self.stores.withdraw(new, self.now)
            ready = max([self.now + (element.delay or 0), *come.values()])
            self.add_job([node], hours, node, ready, spares_come=come, restoration=share)

    def add_job(self, nodes, hours, crew_from, ready, **details):
        turn = self.top.inside.index(nodes[0]) if ready > self.now else 0
        crew = crew_of(self.plant.structure, crew_from)
        self.jobs.append(Job(nodes, hours, crew, ready, turn, **details))

    def take_down(self, nodes):
        """Take nodes down for a job, which supersedes the work inside them."""
        inside = {n for node in nodes for n in node.inside}
        for job in self.jobs:
            job.nodes = [n for n in job.nodes if n not in inside]
            if job.work and job.ready > self.now:
                job.ready = max([self.now, *(self.stores.reserved.get(n, 0) for n in job.nodes)])
                job.turn = math.inf
        self.jobs = [job for job in self.jobs if job.nodes]
        self.checks = {check: end for check, end in self.checks.items() if check[1] not in inside}
        self.postponed = [w for w in self.postponed if w[0] != "replacement" or w[1] not in inside]
        self.state.checking -= inside
        # No test can find a failure in a part that has been taken out.
        for n in inside:
            self.state.hidden_failures.pop(n, None)
        self.state.replacing = (self.state.replacing - inside) | set(nodes)

    def get_ready(self, job):
        self.now = max(self.now, job.ready)
        self.defers(job)
        self.start_if_free(job)

    def end_job(self, job):
        self.jobs.remove(job)
        for n in job.nodes:
            self.state.replacing.remove(n)
            self.state.renew(n, job.restoration)
        self.settle()
        self.retry_is_due = True

    def reach_age(self, node):
        self.plan(("replacement", node))

    def test_due(self, node):
        self.next_test[node] += node.element.test_interval
        self.plan(("test", node))

    def visit_due(self, work):
        kind, what = work
        self.next_visit[work] += (
            self.value(what[0].element, "service_interval")
            if kind == "service"
            else what.element.inspection_interval
        )
        self.plan(work)

    def plan(self, work):
        """Begin planned work that has fallen due, or postpone it until the reserve is back."""
        if not self.is_waiting(work) and work not in self.checks and not self.attempt(work):
            self.postponed.append(work)

    def try_again(self, _):
        """Begin what planned work can now begin, in an event of its own after some work ended."""
        self.retry_is_due = False
        for job in [job for job in self.jobs if job.deferred]:
            if job in self.jobs and not self.defers(job):
                job.ready, job.turn = self.now, math.inf
                self.start_if_free(job)
        for work in list(self.postponed):
            if work in self.postponed and self.attempt(work) and work in self.postponed:
                self.postponed.remove(work)

    def attempt(self, work):
        """Begin or skip planned work, unless it must wait."""
        kind, what = work
        nodes = what if kind == "service" else [what]
        if not (nodes := [n for n in nodes if not self.state.being_replaced(n)]):
            return True
        element, check = nodes[0].element, kind in ("test", "inspection")
        hours = getattr(element, f"{kind}_time") or 0 if check else None
        if hours != 0 and self.state.must_wait(what if kind == "service" else nodes):
            return False
        if check:
            self.totals.cost += getattr(element, f"{kind}_cost") or 0
            self.checks[work] = self.now + hours
            self.state.checking.update(nodes if hours else ())
        else:
            hours = sum(_given(n.element.preventive_time, n.element.replace_time) for n in nodes)
            cost = sum(_given(n.element.preventive_cost, n.element.replace_cost) for n in nodes)
            if kind == "service":
                hours = _given(self.value(element, "service_time"), hours)
                cost = _given(self.value(element, "service_cost"), cost)
            self.stores.reserved |= (come := self.stores.withdraw(nodes, self.now))
            # A service has the crew of its first member, even if that is being repaired.
            crew_from = what[0] if kind == "service" else what
            ready = max([self.now, *come.values()])
            self.add_job(nodes, hours, crew_from, ready, work=work, work_cost=cost)
            self.start_if_free(self.jobs[-1])
        self.settle()
        return True

    def end_check(self, check):
        """End a test or an inspection, and act on what it found."""
        kind, node = check
        del self.checks[check]
        if not any(other is node for _, other in self.checks):
            self.state.checking.discard(node)
        if kind == "test":
            for n in node.inside:
                if n.tested_by is node and self.state.hidden_failures.get(n):
                    self.learn(n)
        elif self.state.worn(node):
            self.plan(("replacement", node))
        self.settle()
        self.retry_is_due = True
