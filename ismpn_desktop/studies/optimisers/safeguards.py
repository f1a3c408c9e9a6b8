"""Decides which changes an optimiser may not advise.

It may not change a locked input, nor *cut* anything whose benefit the model lacks. To cut is to
lengthen or empty an interval or an age, to raise a wear threshold, to hold fewer spares, or to
leave out an element or some of its units.

A *row* is an element's index in the structure. A *scenario* is the base design or one of its
variants, with all its values filled in. A *branch* is a child of a redundant assembly.
"""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import cache, cached_property
from typing import Any, NamedTuple, TypeVar

import numpy as np

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.analytic.system_distributions import critical_rows
from ismpn_desktop.core.arrays import Mask
from ismpn_desktop.core.diagnostics import withheld_options
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic, Formatted, listing
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.model.element import ELEMENT_FIELDS
from ismpn_desktop.model.locks import LOCKABLE, Locks
from ismpn_desktop.model.resources import RESOURCE_KINDS
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.studies.optimisers import missing_benefits
from ismpn_desktop.studies.optimisers.answer import Change, Withheld
from ismpn_desktop.studies.optimisers.decision_variables.variable import DecisionVariable

LOCKED = "locked"
REASONS = (LOCKED, *missing_benefits.MISSING_INPUTS)
"""The reasons for which an input may be withheld."""

_Variable = TypeVar("_Variable", bound=DecisionVariable)
_UNIT_COUNTS = ("quantity", "units", "redundancy")
"""A lock on any of these forbids adding units, in whichever way they would be added."""
_SPARES = ("spares", "depot_spares")
_NOT_ADVISED = {
    **dict.fromkeys(("test_interval", "test_offset"), withheld_options.TEST_BENEFIT_MISSING),
    **dict.fromkeys(
        ("inspection_interval", "inspection_threshold"), withheld_options.INSPECTION_BENEFIT_MISSING
    ),
    **dict.fromkeys(
        ("replace_age", "service_interval"), withheld_options.PLANNED_REPLACEMENT_BENEFIT_MISSING
    ),
    **dict.fromkeys(_SPARES, withheld_options.SPARES_BENEFIT_MISSING),
}
"""The warning for each input that was not cut. Any other input would leave an element out."""
_MAX_NAMED = 20


class Removal(NamedTuple):
    """The switching off of some children of one assembly, and the switching on of any others."""

    assembly: str
    ids: list[str]
    """The elements whose switches are changed."""
    objections: list[Withheld]


class Safeguards:
    """The locks and the missing benefits of one analysed scenario.

    The benefits are sought in `completed` instead, if an optimiser adds inputs of its own.
    """

    def __init__(self, analysis: Analysis, completed: Analysis | None = None) -> None:
        self._analysis, self._arrays = analysis, analysis.arrays
        self._structure, self._ids = analysis.arrays.structure, analysis.arrays.tree.ids
        self._locks = Locks(analysis.arrays)
        self._reasons: Callable[..., missing_benefits.Reasons] = cache(
            lambda find: find(completed or analysis)
        )

    def locks(self, rows: Iterable[int], *names: str) -> list[Withheld]:
        """Return the locks on any of the named inputs of these rows."""
        held = ((h, name) for row in rows for name in names for h in self._locks.holders(row, name))
        return [Withheld(self._ids[row], name, LOCKED) for row, name in dict.fromkeys(held)]

    def missing(self, rows: Iterable[int], name: str) -> list[Withheld]:
        """Return the missing benefits for which the named input of these rows may not be cut."""
        find = missing_benefits.BY_INPUT.get(name)
        reasons = self._reasons(find) if find else {}
        return [Withheld(self._ids[row], name, reasons[row]) for row in rows if row in reasons]

    def permitted(
        self, variables: Iterable[_Variable], withheld: list[Withheld]
    ) -> list[_Variable]:
        """Return the variables that may be searched, and add to `withheld` why others may not.

        Where the model lacks the benefit of some work, its variable keeps only the values that do
        as much as now or more. Such spares are left as they are.
        """
        permitted = []
        for variable in variables:
            names = _UNIT_COUNTS if variable.kind == "units" else (variable.input_name,)
            if locks := self.locks(variable.rows, *names):
                withheld += locks
                continue
            if variable.has_cost and (missing := self.missing(variable.rows, variable.input_name)):
                if variable.input_name in _SPARES:
                    withheld += missing if variable.current else []
                    continue
                withheld += missing
                variable.end_grid_at_current()
            permitted.append(variable)
        return permitted

    def against_change(self, change: Change) -> list[Withheld]:
        """Return why a change that switches nothing off may not be advised, if it may not."""
        after = change.applied(self._analysis.scenario).structure
        return self.against_inputs(after, change.overrides)

    def against_inputs(self, after: Structure, ids: Iterable[str]) -> list[Withheld]:
        """Return why these elements and their resources may not get their values in `after`."""
        objections: list[Withheld] = []
        for row in self._with_other_users(after, ids):
            before, element = self._structure.elements[row], after.elements[row]
            for name in LOCKABLE:
                old = self._structure.effective_value(before, name)
                if (new := after.effective_value(element, name)) != old:
                    objections += self.locks([row], name) or self._against_cut(row, name, old, new)
        return objections

    def removals(self, after: StructureArrays) -> Iterator[Removal]:
        """Yield a removal for each assembly that has lost a child in `after`.

        A branch may go, since the model has its benefit. So may elements in series that make way
        for as many others.
        """
        before, tree = self._arrays, self._arrays.tree
        lost, gained = before.is_active & ~after.is_active, after.is_active & ~before.is_active
        topmost = lost & ~tree.parent_values(lost, False)
        switched = before.has_flag("off") != after.has_flag("off")
        # An element that fails unseen protects something, so only its like can take its place.
        protected, protects, is_shared = (
            tree.accumulate_up(np.logical_or, mask)
            for mask in (
                before.has_hidden_failures,
                after.has_hidden_failures,
                before.is_referenced,
            )
        )
        for parent in np.unique(tree.parent[topmost]).tolist():
            gone, new = topmost & (tree.parent == parent), gained & (tree.parent == parent)
            is_swap = new.sum() >= gone.sum() and protects[new].sum() >= protected[gone].sum()
            objections: list[Withheld] = []
            for row in np.flatnonzero(gone).tolist():
                inside = row + np.flatnonzero(lost[row : tree.subtree_end[row]])
                objections += (locks := self.locks(inside.tolist(), "off"))
                if not locks and (not is_swap or is_shared[row]):
                    is_reserve = before.is_branch[row] and not is_shared[row]
                    objections += self._against_removal(row, "off", is_reserve)
            rows = np.flatnonzero(switched & tree.accumulate_down(np.logical_or, gone | new))
            if len(rows):
                yield Removal(self._ids[max(parent, 0)], [self._ids[r] for r in rows], objections)

    def _with_other_users(self, after: Structure, ids: Iterable[str]) -> list[int]:
        """Return the rows of these elements, and of all who share a resource that they change."""
        rows = {self._arrays.tree.row_of[i] for i in ids}
        for kind in RESOURCE_KINDS.values():
            for name in {getattr(after.elements[row], kind.name_field) for row in rows}:
                key = kind.kind, name
                if self._structure.resources.get(key) != after.resources.get(key):
                    users = self._structure.column(kind.name_field) == name
                    rows.update(np.flatnonzero(users & self._arrays.is_active).tolist())
        return sorted(rows)

    def _against_cut(self, row: int, name: str, old: Any, new: Any) -> list[Withheld]:
        """Return why an input may not go from its `old` value to the `new`, if that is a cut."""
        arrays = self._arrays
        if not arrays.is_active[row]:
            return []
        if name in _SPARES:
            is_cut = old is not None and new is not None and new < old
        elif name == "test_offset":
            interval = self._structure.elements[row].test_interval or math.inf
            is_cut = (new or 0) > max(old or 0, interval)
        elif name in missing_benefits.BY_INPUT:
            is_cut = old is not None and (new is None or new > old)
        elif (name == "noncritical" and new) or (name == "quantity" and new < old):
            return self._against_removal(row, name, arrays.is_branch[row])
        elif arrays.is_group[row] and (
            (name == "units" and (new or 1) < (old or 1)) or (name, new) == ("redundancy", "none")
        ):
            return self._against_removal(row, name, is_reserve=True)
        else:
            return []
        return self.missing([row], name) if is_cut else []

    def _against_removal(self, row: int, name: str, is_reserve: bool) -> list[Withheld]:
        """Return why an element may not be left out, unless it is a reserve that counts."""
        settings = self._analysis.scenario.settings
        limits_failures = settings.least_mtbf or settings.mission_probability
        if not self._critical[row]:
            reason = "noncritical"
        elif not is_reserve:
            reason = "purpose"
        elif not (missing_benefits.values_downtime(self._analysis) or limits_failures):
            reason = "downtime_cost"
        else:
            return []
        return [Withheld(self._ids[row], name, reason)]

    @cached_property
    def _critical(self) -> Mask:
        return critical_rows(self._arrays)


def nothing_to_search(withheld: Iterable[Withheld], structure: Structure) -> InputError:
    """Return the error for an optimiser whose every option is withheld."""
    reasons = withheld_diagnostics(withheld, structure)
    return InputError(withheld_options.EVERY_OPTION_WITHHELD(), *reasons)


def withheld_diagnostics(
    withheld: Iterable[Withheld], structure: Structure
) -> Iterator[Diagnostic]:
    """Yield one diagnostic for each cause, with the elements that it concerns. Locks come last."""
    ids_by_cause: dict[tuple[str, Any], dict[str, None]] = {}
    for entry in sorted(withheld, key=lambda entry: entry.reason == LOCKED):
        kind = _NOT_ADVISED.get(entry.input, withheld_options.ELEMENT_BENEFIT_MISSING)
        subject = entry.input if entry.reason == LOCKED else kind
        ids_by_cause.setdefault((entry.reason, subject), {})[entry.element] = None
    for (reason, subject), ids in ids_by_cause.items():
        names = listing([structure[i].label if i in structure else i for i in ids], _MAX_NAMED)
        if reason == LOCKED:
            field = ELEMENT_FIELDS[subject].placeholder
            diagnostic = withheld_options.INPUT_LOCKED(field=field, names=names)
        else:
            why = Formatted(reason, missing_benefits.MISSING_INPUTS[reason]().message)
            diagnostic = subject(names=names, why=why)
        yield replace(diagnostic, elements=tuple(ids))
