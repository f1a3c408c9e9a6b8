"""Saves an optimiser's answer in a project, reads it back, and keeps it as a variant.

A *variant* is a named set of *overrides*, which are changed values, on top of the base design or of
another variant. A *fingerprint* is a hash of the inputs from which an answer was worked out. A
*plan* is the answer of the `plan` optimiser, which may take changes from other variants.
"""

from dataclasses import replace

from ismpn_desktop.core.diagnostics import optimiser_checks
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import tr
from ismpn_desktop.editing.added_units import add_variant_with_units
from ismpn_desktop.editing.variant_edits import add_variant, unused_variant_name
from ismpn_desktop.model.element import ELEMENT_FIELDS, OVERRIDABLE, UNIT_CONNECTIONS
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.settings import METHODS, SETTINGS
from ismpn_desktop.studies.inputs import read_saved_answer, with_saved_answer
from ismpn_desktop.studies.optimisers.answer import Answer, Change
from ismpn_desktop.studies.optimisers.catalogue import Optimiser
from ismpn_desktop.studies.optimisers.safeguards import REASONS
from ismpn_desktop.studies.optimisers.trials import BACKORDERS, GOALS
from ismpn_desktop.studies.requirements import REQUIREMENT_INDICATORS

_LARGEST = 1e100
"""A saved number larger than this shows that the answer is damaged."""


def answer_key(optimiser: Optimiser) -> str:
    """Return the key of an optimiser's answer in `Project.studies`."""
    return f"{optimiser.inputs.key}_answer"


def with_answer(project: Project, optimiser: Optimiser, answer: Answer) -> Project:
    """Return the project with this answer saved in it, in place of any earlier one."""
    return with_saved_answer(project, answer_key(optimiser), answer)


def saved_answer(project: Project, optimiser: Optimiser) -> Answer | None:
    """Return the saved answer, or `None` if there is none. Raises `InputError` if it is damaged."""
    if answer_key(optimiser) not in project.studies:
        return None
    try:
        answer = read_saved_answer(
            project, answer_key(optimiser), Answer, optimiser.inputs, _LARGEST
        )
        outcome = answer.outcome
        options = (outcome.best, outcome.reference, *outcome.finalists, *outcome.options)
        changes = [option.change for option in (*options, *outcome.payoffs, *outcome.untried)]
        for change in (Change(settings=answer.settings), *changes):
            _check(change)
        is_fleet_goal = outcome.goal == BACKORDERS and optimiser.name == "spares"
        _expect(outcome.goal in GOALS or is_fleet_goal)
        _expect(outcome.verdicts.keys() <= outcome.required.keys() & set(REQUIREMENT_INDICATORS))
        _expect(outcome.method in METHODS and outcome.horizon > 0)
        if outcome.independence:
            _expect(outcome.independence.fails in ("", "life_cycle_cost", *outcome.verdicts))
        _expect(all(w.input in OVERRIDABLE and w.reason in REASONS for w in outcome.withheld))
    except (ValueError, LookupError):
        raise InputError(optimiser_checks.OPTIMISER_ANSWER_DAMAGED()) from None
    return answer


def source_variant(project: Project, optimiser: Optimiser, answer: Answer) -> str | None:
    """Return the name of the variant that an answer holds for, even if it has been renamed.

    `None` means that the variant has changed since, or is gone.
    """
    names = [answer.variant] if answer.variant in project.variant_names else project.variant_names
    return next(
        (n for n in names if optimiser.fingerprint(project.scenario(n)) == answer.fingerprint), None
    )


def is_stale(project: Project, optimiser: Optimiser, answer: Answer) -> bool:
    """Return whether the inputs, the variant, or a variant that a plan drew on has changed."""
    # `read` gives the saved inputs and then their problems.
    inputs_changed = optimiser.inputs.read(project)[0] != answer.inputs
    structures = (project.scenario(name).structure for name in project.variant_names)
    # A plan that drew on the variants is also stale once any variant has a structure new to it.
    if answer.covers and any(
        structure.fingerprint.hex() not in answer.covers for structure in structures
    ):
        return True
    return inputs_changed or source_variant(project, optimiser, answer) is None


def with_best_as_variant(
    project: Project, optimiser: Optimiser, answer: Answer, name: str
) -> Project:
    """Return the project with the answer's best candidate added as its last variant.

    If the search had settings of its own, the new variant's parent is one that has only those
    settings, so that like is compared with like. That parent is added too if it is missing. Raises
    `InputError` if the answer is out of date or changes nothing.
    """
    parent, change = source_variant(project, optimiser, answer), answer.outcome.best.change
    if parent is None or any(i not in project.structure for i in change.overrides):
        raise InputError(optimiser_checks.CANNOT_KEEP_STALE_ANSWER())
    if not change:
        raise InputError(optimiser_checks.ANSWER_CHANGES_NOTHING())
    searched = parent
    if answer.settings:
        alike = (
            v.name
            for v in project.variants
            if (v.parent or project.base_name, v.settings) == (parent, answer.settings)
            and not v.overrides
        )
        if (twin := next(alike, None)) is None:
            wanted = tr("{variant}, other settings", variant=parent)
            if answer.settings == {"method": "exact"}:
                wanted = tr("{variant}, exact", variant=parent)
            twin = unused_variant_name(project, wanted)
            project = add_variant(project, twin, parent, settings=answer.settings)
        parent = twin
    kept = add_variant_with_units(project, name, parent, change.overrides, change.settings)
    if len(kept.structure) > len(project.structure) and saved_answer(project, optimiser) == answer:
        # The assemblies that were inserted for added units change no figure, so the answer stands.
        covers = [
            kept.scenario(n).structure.fingerprint.hex()
            for n in project.variant_names
            if project.scenario(n).structure.fingerprint.hex() in answer.covers
        ]
        if covers:
            covers.append(kept.scenario(kept.variants[-1].name).structure.fingerprint.hex())
        fingerprint = optimiser.fingerprint(kept.scenario(searched))
        answer = replace(answer, fingerprint=fingerprint, covers=tuple(covers))
        kept = with_answer(kept, optimiser, answer)
    return kept


def _check(change: Change) -> None:
    """Raise `ValueError` or `LookupError` if a saved change has an invalid input or value."""
    for name, value in change.settings.items():
        SETTINGS[name].checked(value)
    for values in change.overrides.values():
        _expect(bool(values))
        for name, value in values.items():
            _expect(name in OVERRIDABLE or name in UNIT_CONNECTIONS)
            ELEMENT_FIELDS["quantity" if name in UNIT_CONNECTIONS else name].checked(value)


def _expect(holds: bool) -> None:
    """Raise `ValueError` unless a condition holds, which marks the saved answer as damaged."""
    if not holds:
        raise ValueError
