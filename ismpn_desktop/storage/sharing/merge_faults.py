"""Find the errors that a merge creates, and that neither side had.

Two edits can each be valid and yet not fit together, as when one person wires a network and the
other moves one of its blocks away. No input was changed twice, so only validation can find that.

The two sides are `ours` and `theirs`. A key is the number that stands for one element or variant in
both sides and in the merged project.
"""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from operator import attrgetter

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic
from ismpn_desktop.core.translation import join_names, tr
from ismpn_desktop.model.project import Project


@dataclass(frozen=True)
class Fault:
    """An error that prevents a run of the merged project, and that neither side had."""

    problem: Diagnostic
    variants: tuple[str, ...]
    """The names of the variants that have it, which may include the base design's."""

    def __str__(self) -> str:
        if len(self.variants) == 1:
            return self.problem.within(tr("Variant “{name}”", name=self.variants[0])).message
        return self.problem.within(tr("Variants {names}", names=join_names(self.variants))).message


@dataclass(frozen=True)
class KeyedProject:
    """A project with the keys by which its elements and variants are recognised in the others."""

    project: Project
    ids: Mapping[int, str]
    """The id of each element, by its key."""
    names: Mapping[int, str]
    """The name of each variant, by its key. The base design is left out."""


def new_faults(merged: KeyedProject, sides: Sequence[KeyedProject]) -> tuple[Fault, ...]:
    """Validate every variant of the merged project, and return the errors that no side has.

    A variant that a side lacks is compared with the nearest one that it is built on there, so that
    it is not blamed for an error that it inherits. A side is validated only where that is needed.
    """
    model_of = attrgetter("settings", "variants", "structure")
    if any(model_of(side.project) == model_of(merged.project) for side in sides):
        return ()
    variant_keys = {name: key for key, name in merged.names.items()}

    @cache
    def errors_of_side(number: int, name: str | None) -> set[Hashable]:
        return {identity for identity, _ in _errors(sides[number], name)}

    variants_by_problem: dict[Diagnostic, list[str]] = {}
    for name in merged.project.variant_names:
        if not (errors := _errors(merged, name)):
            continue
        lineage = [variant_keys[variant.name] for variant in merged.project.lineage(name)]
        known: set[Hashable] = set()
        for number, side in enumerate(sides):
            nearest = next((side.names[key] for key in lineage[::-1] if key in side.names), None)
            known |= errors_of_side(number, nearest)
        for problem in dict.fromkeys(error for identity, error in errors if identity not in known):
            variants_by_problem.setdefault(problem, []).append(name)
    return tuple(Fault(problem, tuple(names)) for problem, names in variants_by_problem.items())


def _errors(keyed: KeyedProject, variant: str | None) -> list[tuple[Hashable, Diagnostic]]:
    """Return a variant's errors, each after an identity that no renaming changes."""
    problems = Analysis(keyed.project.scenario(variant)).problems
    if not (errors := [problem for problem in problems if problem.blocking]):
        return []
    keys: dict[str | None, int] = {element_id: key for key, element_id in keyed.ids.items()}
    return [((error.code, error.field, keys.get(error.element)), error) for error in errors]
