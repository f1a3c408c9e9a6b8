"""Lists the design moves open to a plan: redesigns, added units, and what the variants change.

A variant is split into moves that can be taken one at a time, so that a plan can combine the good
parts of several variants.

A *move* gives one decision variable a new value, and a *plan* is a set of moves. Its *key*
identifies the variable, and starts with the variable's kind. A *variant* is a named set of
*overrides*, which are changed values, on top of the base design or of another variant. A *scenario*
is the base design or one of its variants, with all its values filled in. A *resource* is a stock of
spares, a scheduled service, a crew or a common cause. Its inputs are changed on its *holder*, the
first element that names it.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from scipy.cluster.hierarchy import DisjointSet

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.core.diagnostics import optimiser_cautions
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.model.element import ELEMENT_FIELDS, OVERRIDABLE
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.resources import RESOURCE_FIELDS, RESOURCE_KIND_OF_FIELD, RESOURCE_KINDS
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.studies.optimisers.answer import Candidate, Change, Untried, Withheld
from ismpn_desktop.studies.optimisers.decision_variables.design import (
    MAX_ADDED_UNITS,
    AddedUnits,
    Redesign,
    slower_redesigns,
)
from ismpn_desktop.studies.optimisers.decision_variables.variable import VariableKey, as_overrides
from ismpn_desktop.studies.optimisers.plan.moves import Move, Moves, ordered, overrides_of
from ismpn_desktop.studies.optimisers.plan.outlay import RESOURCE_SIZES, check_units, plan_change
from ismpn_desktop.studies.optimisers.safeguards import Removal, Safeguards

_ELEMENT_INPUTS = [
    n for n in OVERRIDABLE if ELEMENT_FIELDS[n].computed_from and n not in RESOURCE_KIND_OF_FIELD
]
"""The inputs that affect results and belong to an element itself, not to a resource."""

_Changes = dict[str, dict[str, Any]]
"""The inputs in which a variant differs, with its values, by element id."""


@dataclass
class DesignOptions:
    """The design moves that a plan may choose from, and notes on what has no price."""

    moves: dict[VariableKey, list[Move]] = field(default_factory=dict)
    """The alternatives for each variable, of which a plan takes at most one."""
    variants: dict[str, Moves] = field(default_factory=dict)
    """The moves that make each variant, by its name. One that repeats another is left out."""
    unpriced: dict[str, list[str]] = field(default_factory=dict)
    """For each kind of option that has no price, the ids or names concerned."""
    withheld: list[Withheld] = field(default_factory=list)
    """The inputs that the safeguards keep from the plan."""
    variants_in_part: list[str] = field(default_factory=list)
    """The names of the variants of which some move is withheld. They are not in `variants`."""

    untried: list[Untried] = field(default_factory=list)
    """The options that are not offered because they cannot be tried."""

    def add(self, move: Move) -> None:
        """Offer a move, unless it is offered already."""
        if move not in (moves := self.moves.setdefault(move.key, [])):
            moves.append(move)

    def note_unpriced(self, kind: str, name: str) -> None:
        """Record, for the answer to mention, that an option has no price."""
        if name not in (names := self.unpriced.setdefault(kind, [])):
            names.append(name)


def design_options(
    scenario: Scenario, variants: Sequence[Scenario], arrangement: str
) -> DesignOptions:
    """Collect a scenario's design moves. `arrangement` is the group that added units form.

    A redesign or a variant's change with no price is offered all the same, but free units are not.
    """
    options, analysis = DesignOptions(), Analysis(scenario)
    safeguards = Safeguards(analysis)
    for redesign in safeguards.permitted(Redesign.find(analysis), options.withheld):
        options.add(Move(redesign.key, redesign.assignments(redesign.time)))
        if not redesign.has_cost:
            options.note_unpriced(*redesign.key)
    options.untried += slower_redesigns(scenario)
    for units in safeguards.permitted(AddedUnits.find(analysis, arrangement), options.withheld):
        if units.has_cost:
            _offer_units(options, units)
        else:
            options.note_unpriced(*units.key)
    offered = {move.assignments: move for moves in options.moves.values() for move in moves}

    def as_offered(move: Move) -> Move:
        """Return the offered move that sets just what a variant's does, or else the variant's."""
        # Added units may raise other costs too, but a variant keeps those that were typed in it.
        same = offered.get(move.assignments)
        is_alike = same and plan_change(scenario, [same]).overrides == overrides_of([move])
        return same if same and is_alike else move

    for variant in variants:
        changes = _differences(scenario.structure, variant.structure)
        if _drop_unlimited(changes, variant.structure):
            options.note_unpriced("unlimited_variant", variant.name)
        removals = list(safeguards.removals(StructureArrays(variant.structure)))
        moves = list(map(as_offered, _as_moves(changes, variant, removals)))
        count = len(options.withheld)
        for move in moves:
            objections = [w for r in removals if r.ids[0] in move.ids for w in r.objections]
            if objections := objections or safeguards.against_inputs(variant.structure, move.ids):
                options.withheld += objections
            else:
                options.add(move)
        if len(options.withheld) > count:
            options.variants_in_part.append(variant.name)
        elif moves and ordered(moves) not in options.variants.values():
            options.variants[variant.name] = ordered(moves)
    return options


def _offer_units(options: DesignOptions, units: AddedUnits) -> None:
    """Offer each number of units that an element allows, or record why that cannot be tried."""

    def refuse(count: int, reason: Diagnostic) -> None:
        change = Change(as_overrides(units.assignments(count)))
        options.untried.append(Candidate(units.kind, 0.0, change).refused(reason))

    if not (counts := units.grid()):
        return
    try:
        check_units(units.arrays, units.rows[0], dict(a[1:] for a in units.assignments(counts[0])))
    except InputError as error:
        refuse(int(counts[0]), error.problems[0])
        return
    for count in counts:
        options.add(Move(units.key, units.assignments(count)))
    if (most := units.elements[0].most_units or 0) > counts[-1]:
        refuse(most, optimiser_cautions.TOO_MANY_ADDED_UNITS(limit=MAX_ADDED_UNITS))


def _differences(base: Structure, variant: Structure) -> _Changes:
    """Return the overrides that turn one structure into the other, resources included."""
    changes: _Changes = {}
    for old, new in zip(base, variant, strict=True):
        if old is not new and old != new:
            names = [*_ELEMENT_INPUTS, *RESOURCE_KIND_OF_FIELD]
            changes[new.id] = {n: v for n in names if (v := getattr(new, n)) != getattr(old, n)}
    for key, holder in _holders(variant).items():
        # A resource's key is its kind and its name.
        for name in RESOURCE_FIELDS[key[0]]:
            before, after = (getattr(s.resources.get(key), name, None) for s in (base, variant))
            # On the holder, the change in the resource itself takes the place of any in the
            # element.
            changes.get(holder, {}).pop(name, None)
            if before != after:
                changes.setdefault(holder, {})[name] = after
    return changes


def _drop_unlimited(changes: _Changes, variant: Structure) -> bool:
    """Remove the changes that make a stock or a crew unlimited, and return whether there were any.

    No money buys an unlimited resource.
    """
    dropped = False
    for element_id, inputs in changes.items():
        for name in RESOURCE_SIZES:
            if name in inputs and variant.effective_value(variant[element_id], name) is None:
                dropped = True
                del inputs[name]
    return dropped


def _as_moves(changes: _Changes, variant: Scenario, removals: list[Removal]) -> list[Move]:
    """Return one move for each changed element, or for all that join or change one resource.

    A removal is one move too, so that nothing is switched off without what takes its place. All
    removals from one assembly have one key, so that no two of them can together leave it empty.
    """
    structure = variant.structure
    changed = [i for i in sorted(changes, key=structure.tree.row_of.__getitem__) if changes[i]]
    together = DisjointSet(changed)
    for kind in RESOURCE_KINDS.values():
        first_element: dict[str, str] = {}
        for element_id in changed:
            # `name_field` is the input in which an element names its resource of this kind.
            resource = getattr(structure[element_id], kind.name_field)
            if resource and changes[element_id].keys() & {
                kind.name_field,
                *RESOURCE_FIELDS[kind.kind],
            }:
                together.merge(first_element.setdefault(resource, element_id), element_id)
    for removal in removals:
        for element_id in removal.ids:
            together.merge(removal.ids[0], element_id)
    keys = {together[removal.ids[0]]: ("variant", "", removal.assembly) for removal in removals}
    groups: dict[str, list[str]] = {}
    for element_id in changed:
        groups.setdefault(together[element_id], []).append(element_id)
    return [
        Move(
            keys.get(group) or ("variant", *ids, *sorted(changes[ids[0]])),
            tuple((i, name, value) for i in ids for name, value in changes[i].items()),
            variant.name,
        )
        for group, ids in groups.items()
    ]


def _holders(structure: Structure) -> dict[tuple[str, str], str]:
    """Return, by each resource's kind and name, the id of the first element that names it."""
    arrays, holders = StructureArrays(structure), dict[tuple[str, str], str]()
    for kind in RESOURCE_KINDS.values():
        names = structure.column(kind.name_field)
        for row in np.flatnonzero(arrays.has_value(kind.name_field)).tolist():
            holders.setdefault((kind.kind, names[row]), arrays.tree.ids[row])
    return holders
