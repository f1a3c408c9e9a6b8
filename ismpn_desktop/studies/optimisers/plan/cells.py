"""Cuts an object into cells whose effects add up: exactly in plain series, and otherwise nearly.

A cell is some outermost branches with the choices that belong to them. Branches that share
something are one cell. What very many share, such as a crew, gets a cell of its own over theirs.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.cluster.hierarchy import DisjointSet

from ismpn_desktop.model.outline import Rows
from ismpn_desktop.model.pools import common_causes
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.studies.optimisers.focus import coupled
from ismpn_desktop.studies.optimisers.plan.moves import Move, Slot

_MOST_JOINED = 8
"""Branches in a cell that is searched as one."""
_REWIRING = {"off", "same_as", "links", "common_cause", "common_share"}
"""A change in these may reach any branch."""


@dataclass(frozen=True)
class Cell:
    whole: Scenario
    tops: tuple[int, ...]
    """The rows of its branches."""
    slots: frozenset[Slot]

    @property
    def size(self) -> int:
        return int(sum(self.whole.structure.outline.end[top] - top for top in self.tops))

    @cached_property
    def scenario(self) -> Scenario:
        """Its branches alone, under the assemblies that hold them."""
        structure, rows = self.whole.structure, set[int]()
        for row in self.tops:
            rows.update(range(row, structure.outline.end[row]))
            while (row := int(structure.outline.parent[row])) >= 0:
                rows.add(row)
        if len(rows) == len(structure):
            return self.whole
        elements = (structure.elements[row] for row in sorted(rows))
        part = Structure(elements, structure.resources.values())
        return Scenario(self.whole.name, part, self.whole.settings)


def reach_of(analysis: Analysis, moves: Iterable[Move]) -> set[int]:
    """The rows that some moves bear on."""
    row = analysis.makeup.outline.row
    return {0 if name in _REWIRING else row[i] for move in moves for i, name, _ in move.values}


def cells(
    analysis: Analysis, reach: Mapping[Slot, set[int]], ties: Iterable[Sequence[int]]
) -> list[Cell]:
    """`reach` has the rows that each slot bears on, and `ties` those that share something else."""
    m, top_of = analysis.makeup, _tops(analysis)

    def tops(rows: Iterable[int]) -> set[int]:
        return {int(t) for r in rows for t in np.unique(top_of[r : m.outline.end[r]]) if t >= 0}

    bound = DisjointSet(sorted(tops([0])))
    referring = np.flatnonzero(m.reference & (m.target >= 0)).tolist()
    references = [(row, int(m.target[row])) for row in referring]
    for rows in (*references, *(cause.rows for cause in common_causes(m))):
        _join(bound, tops(rows))
    scopes = {slot: _closed(bound, tops(rows)) for slot, rows in reach.items()}
    if len(bound) <= _MOST_JOINED and coupled(analysis.scenario):
        _join(bound, bound)
    joined, found = DisjointSet(bound), dict[tuple[bool, tuple[int, ...]], set[Slot]]()
    for subset in bound.subsets():
        _join(joined, subset)
    for scope in sorted([*scopes.values(), *map(tops, ties)], key=len):
        if len(_closed(joined, scope)) <= _MOST_JOINED:
            _join(joined, scope)
    for slot, scope in scopes.items():
        inside = len({joined[top] for top in scope}) == 1
        scope = _closed(joined, scope) if inside else scope
        found.setdefault((inside, tuple(sorted(scope))), set()).add(slot)
    return [
        Cell(analysis.scenario, rows, frozenset(slots))
        for (_inside, rows), slots in sorted(found.items())
    ]


def _tops(analysis: Analysis) -> Rows:
    """For each row, the outermost one around it that is more than a heading; above those, −1."""
    m, roles, outline = analysis.makeup, analysis.roles, analysis.makeup.outline
    binding = roles.replaced | roles.failing | m.maintained | m.group | m.redundant | m.simple
    binding |= m.given("test_interval") | m.given("most_units") | m.flag("marked")
    inside = outline.inherit(np.logical_or, binding)
    return outline.nearest(inside & ~outline.of_parent(inside, False))


def _join(sets: DisjointSet, tops: Iterable[int]) -> None:
    members = list(tops)
    for top in members[1:]:
        sets.merge(members[0], top)


def _closed(sets: DisjointSet, tops: Iterable[int]) -> set[int]:
    return {top for root in {sets[each] for each in tops} for top in sets.subset(root)}
