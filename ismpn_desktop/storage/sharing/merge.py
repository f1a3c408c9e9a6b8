"""The three-way merge of whole projects.

`base` is the common ancestor, and `ours` and `theirs` are the two sides that descend from it.
Wherever three things are passed together, they are in that order. Elements and variants are first
matched, so that each has one numeric key in all three projects.

A variant overrides inputs of a project's base design, whose name is `base_name` and which is not to
be confused with the ancestor. The key `TOP` stands for that design. The baseline is the variant
that the others are compared with. A resource is a stock, service, crew or common cause. `ABSENT` is
the value of something that a project does not have.
"""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ismpn_desktop.core.diagnostics.diagnostic import (
    Diagnostic,
)
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.editing.element_edits import with_structure
from ismpn_desktop.model.currency import currencies_conflict, currency_warning
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.resources import RESOURCE_KINDS
from ismpn_desktop.model.results import Result
from ismpn_desktop.model.settings import SETTINGS, Settings
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.storage.sharing.comparable import (
    ABSENT,
    VARIANT_KIND,
    FlatVariant,
    Location,
    flat_variants,
    same_study,
)
from ismpn_desktop.storage.sharing.decisions import Conflict, Decisions, Side
from ismpn_desktop.storage.sharing.matching import TOP, ThreeWayItems, match_three
from ismpn_desktop.storage.sharing.merge_elements import merge_elements
from ismpn_desktop.storage.sharing.merge_faults import Fault, KeyedProject, new_faults
from ismpn_desktop.storage.sharing.merge_resources import align_resources, merge_resources
from ismpn_desktop.storage.sharing.merge_variants import merge_variants, newly_overridden
from ismpn_desktop.storage.sharing.references import wrap_references
from ismpn_desktop.storage.sharing.stamps import element_kind


@dataclass(frozen=True)
class MergeOutcome:
    """A merged project, with the conflicts that came up, whether decided or not."""

    project: Project
    """The merged project. It is final only if no conflict is `unresolved`, and the user must
    agree to any `faults`."""
    conflicts: tuple[Conflict, ...]
    notes: tuple[Diagnostic, ...]
    """Sentences about what had to be renumbered or moved so that nothing collides."""
    faults: tuple[Fault, ...]
    """The errors in the project that neither side had. They depend on the sides chosen, so they
    are looked for only once no conflict is `unresolved`."""

    @property
    def unresolved(self) -> list[Conflict]:
        """The conflicts for which no side has been chosen."""
        return [conflict for conflict in self.conflicts if conflict.choice is None]


def merge(
    base: Project,
    ours: Project,
    theirs: Project,
    choices: Mapping[Hashable, Side] | None = None,
    prefer: Side | None = None,
    by_designation: bool = False,
) -> MergeOutcome:
    """Combine everything that either side did to `base`.

    `choices` decides conflicts by their keys, and `prefer` decides all others. A choice can bring
    up a further conflict. `by_designation` also matches elements by their ids alone, for tables,
    which do not carry the elements' origins.
    """
    decisions = Decisions(choices or {}, prefer)
    our_original, their_original = ours, theirs
    # Renames and contested deletions of resources are settled first, in all three projects.
    base, ours, theirs = projects = align_resources((base, ours, theirs), decisions)
    base_elements, our_elements, their_elements = (
        project.structure.elements for project in projects
    )
    elements = match_three(
        element_kind(projects), base_elements, our_elements, their_elements, by_designation
    )
    # Links and `same_as` are to be compared by the elements that they name, and not by their text.
    for side in (elements.base, elements.ours, elements.theirs):
        wrap_references(side)
    variants = match_three(
        VARIANT_KIND,
        flat_variants(base, elements.base),
        flat_variants(ours, elements.ours),
        flat_variants(theirs, elements.theirs),
        by_label=False,
    )

    def merge_attribute(name: str) -> Any:
        return decisions.merge_value(
            TOP, Location("project", name), [getattr(project, name) for project in projects]
        )

    def merge_setting(name: str) -> Any:
        values = [getattr(project.settings, name) for project in projects]
        return decisions.merge_value(None, Location("setting", name), values)

    base_name, description, currency = map(
        merge_attribute, ("base_name", "description", "currency")
    )
    settings = Settings(**{name: merge_setting(name) for name in SETTINGS})
    overridden: dict[Side, set[int]] = {
        "ours": newly_overridden(variants.base, variants.ours),
        "theirs": newly_overridden(variants.base, variants.theirs),
    }
    merged_elements, ids = merge_elements(elements, overridden, decisions)
    merged_variants = merge_variants(variants, elements, ids, base_name, decisions)
    names = {key: variant.name for key, variant in merged_variants.items()}
    project = Project(
        structure=Structure(merged_elements, merge_resources(projects, decisions)),
        settings=settings,
        base_name=base_name,
        variants=tuple(merged_variants.values()),
        baseline=_merge_baseline(projects, variants, names, decisions),
        description=description,
        currency=currency,
        studies=_merge_studies([project.studies for project in projects], decisions),
    )
    project = project.with_results(
        _merge_results(projects, variants, names | {TOP: base_name}, project)
    )
    sides = (
        KeyedProject(our_original, elements.ours.labels, variants.ours.labels),
        KeyedProject(their_original, elements.theirs.labels, variants.theirs.labels),
    )
    is_decided = all(conflict.choice for conflict in decisions.conflicts)
    faults = new_faults(KeyedProject(project, ids, names), sides) if is_decided else ()
    return MergeOutcome(project, tuple(decisions.conflicts), tuple(decisions.notes), faults)


def table_as_descendant(base: Project, table: Project) -> Project:
    """Return `base` with the structure that was read from a table, to be one side of a merge.

    What a table cannot hold, such as variants and resources that none of `base`'s elements names,
    is kept from `base`. Variants lose their overrides of elements that the table lacks. Raises
    `InputError` if the table's prices are in another currency.
    """
    if currencies_conflict(table.currency, base.currency):
        raise InputError(currency_warning(table.currency, base.currency))
    structure = table.structure
    names_in_use = {
        kind: set(base.structure.column(resource_class.name_field))
        for kind, resource_class in RESOURCE_KINDS.items()
    }
    unused = {
        (kind, name): resource
        for (kind, name), resource in base.structure.resources.items()
        if name not in names_in_use[kind]
    }
    return with_structure(base, structure.with_resources({**unused, **structure.resources}))


def _merge_baseline(
    projects: Sequence[Project],
    variants: ThreeWayItems[FlatVariant],
    names: dict[int, str],
    decisions: Decisions,
) -> str | None:
    """Return the name of the merged baseline, or `None` for the base design.

    `names` holds the surviving variants' names by key. A baseline that did not survive counts as
    the base design.
    """
    sides = (variants.base, variants.ours, variants.theirs)
    keys = [
        side.keys.get(project.baseline, TOP) for project, side in zip(projects, sides, strict=True)
    ]
    surviving = [key if key in names else TOP for key in keys]
    return names.get(
        decisions.merge_value(TOP, Location("project", "baseline"), surviving, names.get)
    )


def _merge_studies(
    versions: Sequence[Mapping[str, Mapping[str, Any]]], decisions: Decisions
) -> dict[str, Mapping[str, Any]]:
    """Merge the saved inputs of each study, one input at a time.

    `versions` holds the three projects' studies. A study that one side lacks is merged as one
    value. So is one with lists or records, because its columns must not come from two people.
    """
    _, our_studies, their_studies = versions
    studies = {}
    for study in {**our_studies, **their_studies}:
        inputs = [side.get(study, {}) for side in versions]
        nested = any(
            isinstance(input_value, list | tuple | Mapping)
            for side_inputs in inputs
            for input_value in side_inputs.values()
        )
        if study in our_studies and study in their_studies and not nested:
            _, our_inputs, their_inputs = inputs
            merged = {
                name: decisions.merge_value(
                    study,
                    Location("study", name, study=study),
                    [side_inputs.get(name, ABSENT) for side_inputs in inputs],
                )
                for name in {**our_inputs, **their_inputs}
            }
            studies[study] = {name: value for name, value in merged.items() if value is not ABSENT}
        else:
            base, ours, theirs = (side.get(study, ABSENT) for side in versions)
            # `same_study` ignores a saved answer's fingerprint, the hash of the model that it was
            # found for. Make versions that differ only in that equal, so that they do not conflict.
            if same_study(ours, theirs):
                agreed = theirs if ours == base else ours
                whole = [base, agreed, agreed]
            else:
                whole = [
                    base,
                    *(base if same_study(version, base) else version for version in (ours, theirs)),
                ]
            studies[study] = decisions.merge_value(study, Location("study", study=study), whole)
    return {study: inputs for study, inputs in studies.items() if inputs is not ABSENT}


def _merge_results(
    projects: Sequence[Project],
    variants: ThreeWayItems[FlatVariant],
    names: dict[int, str],
    merged: Project,
) -> list[Result]:
    """Return the surviving variants' results, under the merged names that `names` gives by key.

    Results never conflict. Of two for one variant and method, one wins if its fingerprint, a hash
    of the inputs that it was run with, fits the project `merged`. If both or neither fit, theirs
    wins only if ours is unchanged since the common ancestor.
    """
    sides = (variants.base, variants.ours, variants.theirs)
    base, ours, theirs = (
        {
            (key, saved.settings.method): saved
            if saved.name == names[key]
            else replace(saved, name=names[key])
            for saved in project.results
            if (key := side.keys.get(saved.name, TOP)) in names
        }
        for project, side in zip(projects, sides, strict=True)
    )
    results = []
    # A slot is a variant's key and a method. Where both sides have it, `result` starts as theirs.
    for slot, result in (ours | theirs).items():
        _, method = slot
        if slot in ours and ours[slot] != result:
            candidates = (
                [result, ours[slot]] if ours[slot] == base.get(slot) else [ours[slot], result]
            )
            current_fingerprint = merged.scenario(result.name).overridden(method=method).fingerprint
            result = next(
                (
                    candidate
                    for candidate in candidates
                    if candidate.fingerprint == current_fingerprint
                ),
                candidates[0],
            )
        # Of two equal results, keep our own object.
        results.append(ours[slot] if ours.get(slot) == result else result)
    return results
