"""The state of every node, and what follows from it. All of that is worked out afresh."""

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
        self.known = set()
        """Parts known to have failed, and branches that failed to start."""
        self.unseen = {}
        """Parts failed unseen → whether a test can find that."""
        self.replacing, self.checking = set(), set()
        self.running = set()
        """Standby branches."""
        self.renew(top)

    def renew(self, top, restoration=1.0):
        for n in top.inside:
            self.age[n] *= 1 - restoration
            self.clock[n] *= 1 - restoration
            self.known.discard(n)
            self.unseen.pop(n, None)
            if n is not top:
                self.running.discard(n)
            if n.kind == "part":
                self.life[n] = lives.life(self.rng, n.e, self.own_mean[n], self.age[n])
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

    def thought(self, also_stopped=()):
        return self.logic(self.known, self.replacing | self.checking | set(also_stopped))

    def real(self, thought):
        if not self.unseen:
            return thought
        idle = set(self.order) - self.running
        return self.logic(self.known | set(self.unseen), self.replacing | self.checking, idle)

    def must_wait(self, nodes):
        """Whether planned work on these would stop an object that only now lacks its reserve."""
        if not self.thought()[self.top] or self.thought(nodes)[self.top]:
            return False
        lasting = {n for n in self.known if not self.being_replaced(n)}
        return self.logic(lasting, set(nodes))[self.top]

    def speed(self, node, thought):
        """How fast it is thought to age."""
        if node in self.known or self.being_replaced(node):
            return 0.0
        if not node.always and not all(map(thought.get, node.path)):
            return 0.0
        speed = 1.0
        for branch in node.standby_branches:
            speed *= 1.0 if branch in self.running else branch.dormancy
        return speed

    def worn(self, top):
        """Look at the DN parts inside, outside groups."""
        levels = [0.0]
        for n in top.inside:
            if n.kind != "part" or n.e.law != "dn" or n.in_group or self.being_replaced(n):
                continue
            if n in self.unseen or n in self.known:
                levels.append(1.0)
                continue
            level, seen = self.wear[n]
            hours = self.age[n] - seen
            level, rest = lives.wear_after(self.rng, n.e, self.own_mean[n], level, hours)
            self.wear[n], self.life[n] = (level, self.age[n]), self.age[n] + rest
            levels.append(level)
        return max(levels) >= top.e.inspection_threshold

    def output(self, node, works):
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
        blocks[child.e.id] = min(flow, blocks.get(child.e.id, math.inf))
    sets = (ids for size in range(len(blocks) + 1) for ids in combinations(blocks, size))
    cuts = (ids for ids in sets if not network.has_path(ids))
    return min((sum(map(blocks.get, ids)) for ids in cuts), default=math.inf)
