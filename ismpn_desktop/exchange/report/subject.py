"""The subject of a report: the variant that it shows in detail, and what is known about it.

Some projects, such as fault trees with fixed probabilities, are "logic only": they have no
operation to simulate. Their variants are compared by the exact probability of failure.

A scenario is the full set of inputs of one variant, and `StructureArrays` holds its elements'
inputs as arrays. A reference is an element that stands for another one elsewhere in the tree. A
group is an element made of identical redundant units.
"""

import threading
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.analytic.system_distributions import accuracy_notes
from ismpn_desktop.core.diagnostics.diagnostic import (
    Diagnostic,
)
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.numbers import format_probability
from ismpn_desktop.model.project import Project, Scenario
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.summary.conclusion import choose_variant
from ismpn_desktop.summary.cut_sets import CUT_SETS, CutSetAnalysis, analyse_cut_sets, mission_hours
from ismpn_desktop.summary.variant_status import VariantStatus, preferred_row, variant_statuses


@dataclass(frozen=True)
class FailureProbabilities:
    """The exact probability that each variant fails without repair."""

    hours: float | None
    """The mission time. `None` if every event has a fixed probability."""
    by_variant: dict[str, float]
    refusals: dict[str, Diagnostic]
    """For each variant that could not be evaluated, the reason."""
    error_warnings: dict[str, list[Diagnostic]]
    """For each variant that was evaluated, any warnings about numerical error."""


@dataclass(frozen=True)
class ReportSubject:
    """The variant that a report shows in detail, with the project and every variant's status."""

    project: Project
    rows: Sequence[VariantStatus]
    """The rows of the comparison, each of which is one variant by one method."""
    baseline: str
    """The name of the variant that the others are compared with."""
    row: VariantStatus
    """The chosen variant's row. Of two, it is the one whose result is the more trustworthy."""
    scenario: Scenario
    arrays: StructureArrays
    reason: str
    """A sentence on why it was chosen. Empty unless it was picked from several simulated ones."""
    probabilities: FailureProbabilities | None
    """What stands in for the results if no variant can be simulated, and otherwise `None`."""
    cut_sets: CutSetAnalysis | None
    """Its cut sets and importance measures. `None` if they are not wanted or could not be found."""
    cut_sets_refusal: Diagnostic | None
    """Why the cut sets could not be found, if they were wanted."""

    @property
    def name(self) -> str:
        """The chosen variant's name."""
        return self.scenario.name


def is_logic_only(arrays: StructureArrays) -> bool:
    """Return whether the structure has nothing to simulate, as with a fault tree.

    That is so if any part has a fixed probability, or if it has redundant branches or references
    but no replacement times.
    """
    fixed = (arrays.is_part & arrays.has_choice("law", "probability")).any()
    return bool(
        fixed
        or (
            _has_branches_or_references(arrays)
            and not (arrays.is_active & arrays.has_value("replace_time")).any()
        )
    )


def has_logic(arrays: StructureArrays) -> bool:
    """Return whether a diagram would show more than that everything is in series."""
    return bool(
        _has_branches_or_references(arrays) or arrays.is_group.any() or is_logic_only(arrays)
    )


def find_subject(
    project: Project, variant: str | None, cancel: threading.Event | None
) -> ReportSubject:
    """Gather what the report needs about the named variant, or about the best if that is `None`.

    The baseline is taken if there is nothing to choose by. Cut sets are sought only if the variant
    has redundant branches or references, or is logic only, or if the project has saved inputs for
    them.
    """
    rows, baseline = variant_statuses(project, cancel), project.baseline or project.base_name
    scenarios = map(project.scenario, project.variant_names)
    logic_only = all(is_logic_only(StructureArrays(candidate.structure)) for candidate in scenarios)
    probabilities, reason = (
        _failure_probabilities(project, baseline, cancel) if logic_only else None,
        "",
    )
    if variant is None and probabilities and probabilities.by_variant:
        # The baseline stays unless another is better.
        variant = min(
            probabilities.by_variant,
            key=lambda name: (probabilities.by_variant[name], name != baseline),
        )
    elif variant is None:
        variant, reason = choose_variant(rows, baseline) or (baseline, "")
    scenario = project.scenario(variant)
    arrays, cut_sets, refusal = StructureArrays(scenario.structure), None, None
    if (
        _has_branches_or_references(arrays)
        or is_logic_only(arrays)
        or CUT_SETS.key in project.studies
    ):
        try:
            cut_sets = _subject_cut_sets(project, scenario, arrays, probabilities, cancel)
        except InputError as error:
            refusal = error.problems[0]
    row = preferred_row(rows, variant)
    assert row
    return ReportSubject(
        project, rows, baseline, row, scenario, arrays, reason, probabilities, cut_sets, refusal
    )


def _has_branches_or_references(arrays: StructureArrays) -> bool:
    """Return whether a parallel, standby or network assembly, or a reference, is switched on."""
    return bool(
        arrays.is_redundant_assembly.any() or (arrays.is_active & arrays.is_reference).any()
    )


def _failure_probabilities(
    project: Project, baseline: str, cancel: threading.Event | None
) -> FailureProbabilities:
    """Compute each variant's exact probability of failing within one mission time.

    That is the time saved for the cut sets, or else the baseline's required mission time, or else a
    year. An `InputError` for one variant is recorded as its refusal, and is not raised.
    """
    cut_set_inputs, _problems = CUT_SETS.read(project)
    hours = mission_hours(project.scenario(baseline), cut_set_inputs)
    by_variant, refusals, warnings, timed = {}, {}, {}, False
    for name in project.variant_names:
        analysis = Analysis(project.scenario(name).overridden(method="exact"))
        # Time matters if any part of any variant has a life, and not a fixed probability.
        timed |= bool(
            (analysis.arrays.is_part & ~analysis.arrays.has_choice("law", "probability")).any()
        )
        try:
            law = analysis.life_distribution(None, cancel)  # `None` is the whole object.
            by_variant[name], warnings[name] = float(law.cdf(hours)), accuracy_notes(law, hours)
        except InputError as error:
            refusals[name] = error.problems[0]
    return FailureProbabilities(hours if timed else None, by_variant, refusals, warnings)


def _subject_cut_sets(
    project: Project,
    scenario: Scenario,
    arrays: StructureArrays,
    probabilities: FailureProbabilities | None,
    cancel: threading.Event | None,
) -> CutSetAnalysis:
    """Find the cut sets and importance measures, on a basis that suits the object.

    If no variant can be simulated, the basis is the mission of `probabilities`. Otherwise the
    project's saved inputs for cut sets are used. With none saved, a repairable object gets the long
    run if possible, and otherwise a mission, which lasts for the shortest test interval if it has
    any.

    The analysis's `subject` is its opening sentence, which is reworded here to suit the report.
    """
    # The saved inputs or their defaults. "at" is the mission's length in hours.
    values = CUT_SETS.checked(project)
    if probabilities:
        values |= {"basis": "mission", "at": probabilities.hours}
    elif CUT_SETS.key not in project.studies and not is_logic_only(arrays):
        with suppress(InputError):
            return analyse_cut_sets(scenario, None, values | {"basis": "long_run"}, cancel)
        if (tested := arrays.is_active & arrays.has_value("test_interval")).any():
            values["at"] = float(arrays.values_or("test_interval", 0)[tested].min())
    analysis = analyse_cut_sets(scenario, None, values, cancel)
    if probabilities and probabilities.hours is None:
        probability = format_probability(analysis.points.probability)
        return replace(analysis, subject=tr("Chance of being down: {chance}.", chance=probability))
    if values["basis"] == "mission" and not is_logic_only(arrays):
        repair_note = tr("These chances leave repair out, unlike the simulation's figures.")
        return replace(analysis, subject=f"{analysis.subject} {repair_note}")
    return analysis
