"""The three-way merge of whole projects."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ismpn_desktop.model.currency import at_odds, other_currency
from ismpn_desktop.model.editing import with_structure
from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.resources import KINDS
from ismpn_desktop.model.results import Result
from ismpn_desktop.model.settings import SETTINGS, Settings
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.storage.sharing.decisions import Conflict, Decisions, Side
from ismpn_desktop.storage.sharing.matching import TOP, Family, line_up
from ismpn_desktop.storage.sharing.merge_elements import merge_elements
from ismpn_desktop.storage.sharing.merge_resources import agree_on_resources, merge_resources
from ismpn_desktop.storage.sharing.merge_variants import merge_variants, newly_overridden
from ismpn_desktop.storage.sharing.naming import by_meaning
from ismpn_desktop.storage.sharing.parts import (
    ABSENT,
    VARIANTS,
    FlatVariant,
    Place,
    flat_variants,
    same_study,
)
from ismpn_desktop.storage.sharing.stamps import element_kind


@dataclass(frozen=True)
class Merge:
    project: Project
    """Final only when no conflict is `open`."""
    conflicts: tuple[Conflict, ...]
    notes: tuple[str, ...]
    """What had to be renumbered or moved so that nothing collides."""

    @property
    def open(self) -> list[Conflict]:
        return [conflict for conflict in self.conflicts if conflict.choice is None]


def merge(
    base: Project,
    ours: Project,
    theirs: Project,
    choices: Mapping[Hashable, Side] | None = None,
    prefer: Side | None = None,
    by_designation: bool = False,
) -> Merge:
    """Everything that either side did to `base`.

    `choices` decides conflicts by their keys, and `prefer` all others. A choice can bring up a
    further conflict. `by_designation` is for tables, which do not carry the elements' origins.
    """
    decisions = Decisions(choices or {}, prefer)
    base, ours, theirs = three = agree_on_resources((base, ours, theirs), decisions)
    old, mine, other = (project.structure.elements for project in three)
    elements = line_up(element_kind(three), old, mine, other, by_designation)
    for side in (elements.base, elements.ours, elements.theirs):
        by_meaning(side)
    variants = line_up(
        VARIANTS,
        flat_variants(base, elements.base),
        flat_variants(ours, elements.ours),
        flat_variants(theirs, elements.theirs),
        by_label=False,
    )

    def own(name: str) -> Any:
        return decisions.value(TOP, Place("project", name), [getattr(p, name) for p in three])

    def setting(name: str) -> Any:
        values = [getattr(project.settings, name) for project in three]
        return decisions.value(None, Place("setting", name), values)

    base_name, description, currency = map(own, ("base_name", "description", "currency"))
    settings = Settings(**{name: setting(name) for name in SETTINGS})
    overridden: dict[Side, set[int]] = {
        "ours": newly_overridden(variants.base, variants.ours),
        "theirs": newly_overridden(variants.base, variants.theirs),
    }
    placed, ids = merge_elements(elements, overridden, decisions)
    kept = merge_variants(variants, elements, ids, base_name, decisions)
    names = {key: variant.name for key, variant in kept.items()}
    project = Project(
        structure=Structure(placed, merge_resources(three, decisions)),
        settings=settings,
        base_name=base_name,
        variants=tuple(kept.values()),
        baseline=_baseline(three, variants, names, decisions),
        description=description,
        currency=currency,
        studies=_studies([project.studies for project in three], decisions),
    )
    project = project.with_results(_results(three, variants, names | {TOP: base_name}, project))
    return Merge(project, tuple(decisions.conflicts), tuple(decisions.notes))


def revised(base: Project, table: Project) -> Project:
    """A table as a descendant of `base`: what a table cannot hold is not deleted by it."""
    if at_odds(table.currency, base.currency):
        raise InputError(other_currency(table.currency, base.currency))
    structure = table.structure
    named = {kind: set(base.structure.column(of.pointer)) for kind, of in KINDS.items()}
    unused = {k: r for k, r in base.structure.resources.items() if k[1] not in named[k[0]]}
    return with_structure(base, structure.with_resources({**unused, **structure.resources}))


def _baseline(
    three: Sequence[Project],
    variants: Family[FlatVariant],
    names: dict[int, str],
    decisions: Decisions,
) -> str | None:
    sides = (variants.base, variants.ours, variants.theirs)
    keys = [side.keys.get(p.baseline, TOP) for p, side in zip(three, sides, strict=True)]
    living = [key if key in names else TOP for key in keys]
    return names.get(decisions.value(TOP, Place("project", "baseline"), living, names.get))


def _studies(
    three: Sequence[Mapping[str, Mapping[str, Any]]], decisions: Decisions
) -> dict[str, Mapping[str, Any]]:
    """A study with lists or records is one value: its columns must not come from two people."""
    studies = {}
    for study in {**three[1], **three[2]}:
        inputs = [side.get(study, {}) for side in three]
        nested = any(isinstance(v, list | tuple | Mapping) for i in inputs for v in i.values())
        if study in three[1] and study in three[2] and not nested:
            merged = {
                name: decisions.value(
                    study, Place("study", name, study=study), [i.get(name, ABSENT) for i in inputs]
                )
                for name in {**inputs[1], **inputs[2]}
            }
            studies[study] = {name: value for name, value in merged.items() if value is not ABSENT}
        else:
            base, ours, theirs = (side.get(study, ABSENT) for side in three)
            if same_study(ours, theirs):
                whole = [base, *[theirs if ours == base else ours] * 2]
            else:
                whole = [base, *(base if same_study(s, base) else s for s in (ours, theirs))]
            studies[study] = decisions.value(study, Place("study", study=study), whole)
    return {study: inputs for study, inputs in studies.items() if inputs is not ABSENT}


def _results(
    three: Sequence[Project], variants: Family[FlatVariant], names: dict[int, str], merged: Project
) -> list[Result]:
    """Never a conflict: one that fits the merged inputs wins, else the newly made one."""
    sides = (variants.base, variants.ours, variants.theirs)
    base, ours, theirs = (
        {
            (key, r.settings.method): r if r.name == names[key] else replace(r, name=names[key])
            for r in project.results
            if (key := side.keys.get(r.name, TOP)) in names
        }
        for project, side in zip(three, sides, strict=True)
    )
    results = []
    for slot, result in (ours | theirs).items():
        if slot in ours and ours[slot] != result:
            rivals = [result, ours[slot]] if ours[slot] == base.get(slot) else [ours[slot], result]
            fitting = merged.scenario(result.name).overridden(method=slot[1]).fingerprint
            result = next((rival for rival in rivals if rival.fingerprint == fitting), rivals[0])
        results.append(ours[slot] if ours.get(slot) == result else result)
    return results
