"""Cuts a system into subproblems whose effects add up: exactly in plain series, otherwise nearly.

A *branch* here is an outermost element that is more than a heading, with all that it holds, and is
known by the row of its *root*. A subproblem is some branches and the decision variables that act on
them. Branches that share something go into one subproblem. Something that very many branches share,
such as a crew, gets a further subproblem of its own that spans them all.

A *heading* is an assembly that only collects its children in series. A *row* is an element's index
in the structure, in depth-first order with the top element at 0. A *scenario* is the base design or
one of its variants, with all its values filled in. A *move* gives one decision variable, known by
its *key*, a new value. A *reference* is an element that stands for another one.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.cluster.hierarchy import DisjointSet

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.core.arrays import Rows
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.resource_pools import common_cause_pools
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.studies.optimisers.decision_variables.variable import VariableKey
from ismpn_desktop.studies.optimisers.plan.moves import Move
from ismpn_desktop.studies.optimisers.splitting import branches_interact

_MAX_JOINED = 8
"""The most branches that are joined into one subproblem only because they share something."""
_REWIRING_INPUTS = {"off", "same_as", "links", "common_cause", "common_share"}
"""A change in one of these may affect any branch."""


@dataclass(frozen=True)
class Subproblem:
    """Some branches of a system, and the decision variables that are optimised on them alone."""

    whole: Scenario
    """The whole system."""
    roots: tuple[int, ...]
    """The rows of its branches in the whole system."""
    keys: frozenset[VariableKey]
    """The keys of its decision variables."""

    @property
    def size(self) -> int:
        """The number of rows in its branches."""
        return int(sum(self.whole.structure.tree.subtree_end[root] - root for root in self.roots))

    @cached_property
    def scenario(self) -> Scenario:
        """Its branches alone, under the assemblies that hold them."""
        structure, rows = self.whole.structure, set[int]()
        for row in self.roots:
            rows.update(range(row, structure.tree.subtree_end[row]))
            while (row := int(structure.tree.parent[row])) >= 0:
                rows.add(row)
        if len(rows) == len(structure):
            return self.whole
        elements = (structure.elements[row] for row in sorted(rows))
        part = Structure(elements, structure.resources.values())
        return self.whole.restricted_to(part)


def affected_rows(analysis: Analysis, moves: Iterable[Move]) -> set[int]:
    """Return the rows that the moves affect. Row 0 stands for the whole system."""
    row = analysis.arrays.tree.row_of
    assignments = (assignment for move in moves for assignment in move.assignments)
    return {0 if name in _REWIRING_INPUTS else row[i] for i, name, _value in assignments}


def decompose(
    analysis: Analysis, affected: Mapping[VariableKey, set[int]], sharing: Iterable[Sequence[int]]
) -> list[Subproblem]:
    """Return the subproblems, so that each decision variable belongs to exactly one.

    `affected` has the rows that each variable affects. `sharing` has the rows that use each stock,
    service and crew.
    """
    arrays, root_of_row = analysis.arrays, _branch_roots(analysis)

    def roots_of(rows: Iterable[int]) -> set[int]:
        subtrees = (root_of_row[row : arrays.tree.subtree_end[row]] for row in rows)
        return {int(root) for subtree in subtrees for root in np.unique(subtree) if root >= 0}

    # A reference cannot be simulated without its target, nor a common cause without its parts.
    inseparable = DisjointSet(sorted(roots_of([0])))
    referring = np.flatnonzero(arrays.is_reference & (arrays.reference_target >= 0)).tolist()
    references = [(row, int(arrays.reference_target[row])) for row in referring]
    for rows in (*references, *(cause.rows for cause in common_cause_pools(arrays))):
        _join(inseparable, roots_of(rows))
    scopes = {key: _closure(inseparable, roots_of(rows)) for key, rows in affected.items()}
    # A small system is searched whole if its branches' totals may not add up, as with shared crews,
    # limited stocks or a horizon in calendar hours.
    if len(inseparable) <= _MAX_JOINED and branches_interact(analysis.scenario):
        _join(inseparable, inseparable)
    # Join the branches that share a variable or a resource, while the groups stay small.
    groups = DisjointSet(inseparable)
    for subset in inseparable.subsets():
        _join(groups, subset)
    for scope in sorted([*scopes.values(), *map(roots_of, sharing)], key=len):
        if len(_closure(groups, scope)) <= _MAX_JOINED:
            _join(groups, scope)
    # A variable within one group joins that group's subproblem. One that spans several groups gets
    # a subproblem of only the branches that it affects, and those are sorted first.
    keys_by_scope: dict[tuple[bool, tuple[int, ...]], set[VariableKey]] = {}
    for key, scope in scopes.items():
        in_one_group = len({groups[root] for root in scope}) == 1
        scope = _closure(groups, scope) if in_one_group else scope
        keys_by_scope.setdefault((in_one_group, tuple(sorted(scope))), set()).add(key)
    return [
        Subproblem(analysis.scenario, roots, frozenset(keys))
        for (_in_one_group, roots), keys in sorted(keys_by_scope.items())
    ]


def _branch_roots(analysis: Analysis) -> Rows:
    """Return the root of each row's branch, or −1 for a heading above the branches."""
    arrays, roles, tree = analysis.arrays, analysis.roles, analysis.arrays.tree
    # More than a heading is any element that is replaced, has its life sampled as a whole
    # (`failing`) or is `marked` by the user for that, is maintained or tested, has or may get
    # redundancy, or is a leaf.
    indivisible = roles.replaced | roles.failing | arrays.is_maintained
    indivisible |= arrays.is_group | arrays.is_redundant_assembly | arrays.is_leaf
    indivisible |= (
        arrays.has_value("test_interval")
        | arrays.has_value("most_units")
        | arrays.has_flag("marked")
    )
    inside = tree.accumulate_down(np.logical_or, indivisible)
    return tree.nearest_at_or_above(inside & ~tree.parent_values(inside, False))


def _join(groups: DisjointSet, roots: Iterable[int]) -> None:
    """Merge the groups of all these branches."""
    members = list(roots)
    for root in members[1:]:
        groups.merge(members[0], root)


def _closure(groups: DisjointSet, roots: Iterable[int]) -> set[int]:
    """Return these branches together with all the others in their groups."""
    return {member for group in {groups[root] for root in roots} for member in groups.subset(group)}
