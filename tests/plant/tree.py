"""Every copy of every element as a node of its own, with what never changes about it."""

import math
import re
from functools import cached_property

from ismpn_desktop.model.element import Element
from tests.plant.lives import entered_mean


class Node:
    """One copy of an element. A group is a node whose children, its units, stand for the same
    element.
    """

    def __init__(self, structure, element, parent=None, unit=False):
        self.element, self.parent, self.unit = element, parent, unit
        self.path = [self, *(parent.path if parent else [])]
        self.group = element.redundancy != "none" and not unit
        self.in_group = any(n.unit for n in self.path)
        self.noncritical = element.noncritical and not unit
        self.kind, self.needed = element.connection, element.needed or 1
        self.capacity = math.inf if self.group else element.capacity or math.inf
        self.dormancy = 0.0 if unit else element.dormancy or 0.0
        self.switch_failure = 0.0 if self.group else element.switch_failure or 0.0
        if self.group:
            self.kind = "standby" if element.redundancy == "cold" else "parallel"
            self.needed = element.required or 1
            self.children = [
                Node(structure, element, self, unit=True) for _ in range(element.units)
            ]
        else:
            rows = structure.children(element.id) if parent else structure.elements[:1]
            rows = [row for row in rows if is_on(structure, row)]
            self.children = [Node(structure, r, self) for r in rows for _ in range(r.quantity)]
        if not self.children:
            self.kind = "reference" if element.same_as else "part"
        self.critical = [child for child in self.children if not child.noncritical]
        self.inside = [self, *(n for child in self.children for n in child.inside)]
        self.hidden = any(n.element.hidden for n in self.path)
        self.always = (
            next((n.element.ageing for n in self.path if n.element.ageing), "") == "always"
        )
        self.site = next((n for n in self.path if n.element.site and not n.unit), None)
        self.tested_by = next(
            (n for n in self.path if n.element.test_interval and not n.in_group), None
        )

    @cached_property
    def is_branch(self):
        return bool(self.parent) and self.parent.kind != "series" and not self.noncritical

    @cached_property
    def standby_branches(self):
        """The standby branches on its path to the root, itself included."""
        return [n for n in self.path if n.is_branch and n.parent.kind == "standby"]

    @cached_property
    def replace_time(self):
        """Its replacement time, where that counts."""
        if self.unit:
            counts = self.element.online_repair and not self.parent.in_group
        else:
            counts = not self.in_group and not (self.group and self.element.online_repair)
        return self.element.replace_time if counts else None

    @cached_property
    def repaired(self):
        return any(n.replace_time is not None for branch in self.critical for n in branch.inside)

    @cached_property
    def search_path(self):
        """The nodes among which the least replacement time is sought when it fails."""
        if not self.parent or self.noncritical or (self.is_branch and self.parent.repaired):
            return [self]
        return [self, *self.parent.search_path]

    @cached_property
    def failing_whole(self):
        """What must be down before its failure is repaired: itself, or the unrepaired redundancy
        around it.
        """
        return [self, *(n.parent for n in self.search_path[:-1] if n.is_branch)][-1]

    @cached_property
    def replaced_unit(self):
        timed = [n for n in self.search_path if n.replace_time is not None]
        return min(timed, key=lambda n: n.replace_time, default=None)

    @cached_property
    def price(self):
        if self.group or self.element.cost is None:
            return sum(child.price for child in self.children)
        return self.element.cost

    @cached_property
    def mean(self):
        factors = [k for n in self.path if not n.unit for _, k in n.element.factors]
        return entered_mean(self.element) / math.prod(factors)

    @cached_property
    def target(self):
        """What a reference stands for: the copy in the nearest assembly that holds both."""
        copies = (
            n for above in self.path for n in above.inside if n.element.id == self.element.same_as
        )
        return next(copies)

    @cached_property
    def around_target(self):
        """The assemblies that hold a reference's target but not the reference."""
        return [n for n in self.target.path[1:] if n not in self.path]

    @cached_property
    def links(self):
        """For each vertex of a network, the vertices that it leads to."""
        successors = {}
        for chain in self.element.links.split(";"):
            words = [word.strip() for word in re.split("(<>|>)", chain)]
            for a, arrow, b in zip(words[::2], words[1::2], words[2::2], strict=False):
                successors.setdefault(a, []).append(b)
                if arrow == "<>":
                    successors.setdefault(b, []).append(a)
        return successors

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
            return self.has_path({n.element.id for n in self.critical if not works[n]})
        return sum(map(works.get, self.critical)) >= self.needed


def is_on(structure, element):
    children = structure.children(element.id)
    return not element.off and (not children or any(is_on(structure, child) for child in children))


def expand_copies(structure):
    """Return the node of the whole object, which holds the copies of the root in series."""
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
