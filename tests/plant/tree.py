"""Every copy of every element as a node of its own, with what never changes about it."""

import math
import re
from functools import cached_property

from ismpn_desktop.model.element import Element
from tests.plant.lives import entered_mean


class Node:
    """A group is a node whose children, its units, stand for the same element."""

    def __init__(self, structure, e, parent=None, unit=False):
        self.e, self.parent, self.unit = e, parent, unit
        self.path = [self, *(parent.path if parent else [])]
        self.group = e.redundancy != "none" and not unit
        self.in_group = any(n.unit for n in self.path)
        self.noncritical = e.noncritical and not unit
        self.kind, self.needed = e.connection, e.needed or 1
        self.capacity = math.inf if self.group else e.capacity or math.inf
        self.dormancy = 0.0 if unit else e.dormancy or 0.0
        self.switch_failure = 0.0 if self.group else e.switch_failure or 0.0
        if self.group:
            self.kind = "standby" if e.redundancy == "cold" else "parallel"
            self.needed = e.required or 1
            self.children = [Node(structure, e, self, unit=True) for _ in range(e.units)]
        else:
            rows = structure.children(e.id) if parent else structure.elements[:1]
            rows = [row for row in rows if is_on(structure, row)]
            self.children = [Node(structure, r, self) for r in rows for _ in range(r.quantity)]
        if not self.children:
            self.kind = "reference" if e.same_as else "part"
        self.critical = [child for child in self.children if not child.noncritical]
        self.inside = [self, *(n for child in self.children for n in child.inside)]
        self.hidden = any(n.e.hidden for n in self.path)
        self.always = next((n.e.ageing for n in self.path if n.e.ageing), "") == "always"
        self.site = next((n for n in self.path if n.e.site and not n.unit), None)
        self.tested_by = next((n for n in self.path if n.e.test_interval and not n.in_group), None)

    @cached_property
    def is_branch(self):
        return bool(self.parent) and self.parent.kind != "series" and not self.noncritical

    @cached_property
    def standby_branches(self):
        """Those on its path, itself included."""
        return [n for n in self.path if n.is_branch and n.parent.kind == "standby"]

    @cached_property
    def tau(self):
        """Its replacement time, where that counts."""
        if self.unit:
            counts = self.e.online_repair and not self.parent.in_group
        else:
            counts = not self.in_group and not (self.group and self.e.online_repair)
        return self.e.replace_time if counts else None

    @cached_property
    def repaired(self):
        return any(n.tau is not None for branch in self.critical for n in branch.inside)

    @cached_property
    def search(self):
        """The path along which the least τ is sought."""
        if not self.parent or self.noncritical or (self.is_branch and self.parent.repaired):
            return [self]
        return [self, *self.parent.search]

    @cached_property
    def whole(self):
        """What must be down for its failure to be mended: itself, or unrepaired redundancy."""
        return [self, *(n.parent for n in self.search[:-1] if n.is_branch)][-1]

    @cached_property
    def mender(self):
        timed = [n for n in self.search if n.tau is not None]
        return min(timed, key=lambda n: n.tau, default=None)

    @cached_property
    def price(self):
        if self.group or self.e.cost is None:
            return sum(child.price for child in self.children)
        return self.e.cost

    @cached_property
    def mean(self):
        factors = [k for n in self.path if not n.unit for _, k in n.e.factors]
        return entered_mean(self.e) / math.prod(factors)

    @cached_property
    def target(self):
        """What a reference stands for: the copy in the nearest assembly that holds both."""
        copies = (n for above in self.path for n in above.inside if n.e.id == self.e.same_as)
        return next(copies)

    @cached_property
    def around_target(self):
        """The assemblies that hold a reference's target but not the reference."""
        return [n for n in self.target.path[1:] if n not in self.path]

    @cached_property
    def links(self):
        found = {}
        for chain in self.e.links.split(";"):
            words = [word.strip() for word in re.split("(<>|>)", chain)]
            for a, arrow, b in zip(words[::2], words[1::2], words[2::2], strict=False):
                found.setdefault(a, []).append(b)
                if arrow == "<>":
                    found.setdefault(b, []).append(a)
        return found

    def has_path(self, blocked):
        """Whether a network leads from `in` to `out` without the children of these ids."""
        reached = ["in"]
        for at in reached:
            reached += [b for b in self.links.get(at, []) if b not in blocked and b not in reached]
        return "out" in reached

    def holds(self, works):
        """Whether an assembly works, given which nodes do."""
        if self.kind == "series":
            return all(map(works.get, self.critical))
        if self.kind == "network":
            return self.has_path({n.e.id for n in self.critical if not works[n]})
        return sum(map(works.get, self.critical)) >= self.needed


def is_on(structure, e):
    children = structure.children(e.id)
    return not e.off and (not children or any(is_on(structure, child) for child in children))


def grown(structure):
    """The object: the copies of the root, in series."""
    return Node(structure, Element(id=""))


def causes_first(top):
    """All nodes, each after those that its state depends on."""
    order = {}

    def visit(node):
        if node not in order:
            for other in [node.target] if node.kind == "reference" else node.children:
                visit(other)
            order[node] = None

    visit(top)
    return list(order)
