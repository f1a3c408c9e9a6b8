"""The plain simulator's state of every node, and what follows from it, worked out afresh each
time.
"""

import math
from itertools import combinations

from tests.plant import lives
from tests.plant.tree import causes_first


class State:
    def __init__(self, top, own_mean, rng):
        self.top, self.own_mean, self.rng = top, own_mean, rng
        self.order = causes_first(top)
        self.age = dict.fromkeys(top.inside, 0.0)
        self.clock = dict.fromkeys(top.inside, 0.0)
        """The age that `replace_age` counts: a failure that nobody knows of does not stop it."""
        self.life, self.wear = {}, {}
        self.known_failures = set()
        """Parts known to have failed, and branches that failed to start."""
        self.hidden_failures = {}
        """Parts failed unseen → whether a test can find that."""
        self.replacing, self.checking = set(), set()
        self.running = set()
        """Standby branches."""
        self.renew(top)

    def renew(self, top, restoration=1.0):
        """Remove the share `restoration` of the age of everything inside `top`, and sample new
        lives.
        """
        for n in top.inside:
            self.age[n] *= 1 - restoration
            self.clock[n] *= 1 - restoration
            self.known_failures.discard(n)
            self.hidden_failures.pop(n, None)
            if n is not top:
                self.running.discard(n)
            if n.kind == "part":
                self.life[n] = lives.life(self.rng, n.element, self.own_mean[n], self.age[n])
                self.wear[n] = 0.0, 0.0

    def being_replaced(self, node):
        return not self.replacing.isdisjoint(node.path)

    def waits(self, node):
        return not self.running.issuperset(node.standby_branches)

    def logic(self, failed, stopped, idle=()):
        """Node → whether it works. An `idle` standby branch counts for nothing."""
        works = {}
        for n in self.order:
            if n in failed or n in stopped:
                works[n] = False
            elif n.kind == "part":
                works[n] = True
            elif n.kind == "reference":
                works[n] = works[n.target] and stopped.isdisjoint(n.around_target)
            elif n.kind == "standby":
                works[n] = sum(works[b] for b in n.critical if b not in idle) >= n.needed
            else:
                works[n] = n.holds(works)
        return works

    def apparent(self, also_stopped=()):
        """Return for each node whether the operators believe that it works."""
        return self.logic(self.known_failures, self.replacing | self.checking | set(also_stopped))

    def real(self, apparent):
        """Return for each node whether it works, with hidden failures counted."""
        if not self.hidden_failures:
            return apparent
        idle = set(self.order) - self.running
        return self.logic(
            self.known_failures | set(self.hidden_failures), self.replacing | self.checking, idle
        )

    def must_wait(self, nodes):
        """Whether planned work on these would stop an object that only now lacks its reserve."""
        if not self.apparent()[self.top] or self.apparent(nodes)[self.top]:
            return False
        lasting = {n for n in self.known_failures if not self.being_replaced(n)}
        return self.logic(lasting, set(nodes))[self.top]

    def speed(self, node, apparent):
        """Return how fast a node ages, as a share of its running speed."""
        if node in self.known_failures or self.being_replaced(node):
            return 0.0
        if not node.always and not all(map(apparent.get, node.path)):
            return 0.0
        speed = 1.0
        for branch in node.standby_branches:
            speed *= 1.0 if branch in self.running else branch.dormancy
        return speed

    def worn(self, top):
        """Inspect the DN parts inside `top`, outside groups, and return whether any has reached the
        wear threshold.
        """
        levels = [0.0]
        for n in top.inside:
            if n.kind != "part" or n.element.law != "dn" or n.in_group or self.being_replaced(n):
                continue
            if n in self.hidden_failures or n in self.known_failures:
                levels.append(1.0)
                continue
            level, seen = self.wear[n]
            hours = self.age[n] - seen
            level, rest = lives.wear_after(self.rng, n.element, self.own_mean[n], level, hours)
            self.wear[n], self.life[n] = (level, self.age[n]), self.age[n] + rest
            levels.append(level)
        return max(levels) >= top.element.inspection_threshold

    def output(self, node, works):
        """Return what a node puts out, given which nodes work."""
        if not works[node]:
            return 0.0
        if node.kind == "reference":
            return self.output(node.target, works)
        flows = {child: self.output(child, works) for child in node.critical}
        if node.kind == "parallel":
            passed = sum(flows.values())
        elif node.kind == "standby":
            passed = sum(flow for child, flow in flows.items() if child in self.running)
        elif node.kind == "network":
            passed = least_cut(node, flows)
        else:
            passed = min(flows.values(), default=math.inf)
        return min(passed, node.capacity)


def least_cut(network, flows):
    """The maximum flow is the least capacity of any set of blocks that cuts every path."""
    blocks = {}
    for child, flow in flows.items():
        blocks[child.element.id] = min(flow, blocks.get(child.element.id, math.inf))
    sets = (ids for size in range(len(blocks) + 1) for ids in combinations(blocks, size))
    cuts = (ids for ids in sets if not network.has_path(ids))
    return min((sum(map(blocks.get, ids)) for ids in cuts), default=math.inf)
