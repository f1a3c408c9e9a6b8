"""The subject of a report: the variant that it shows in detail, and what is known about it.

Some projects, such as fault trees with fixed probabilities, are "logic only": they have no
operation to simulate. Their variants are compared by the exact probability of failure.
"""

import threading
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.makeup import Makeup
from ismpn_desktop.model.numbers import format_probability
from ismpn_desktop.model.project import Project, Scenario
from ismpn_desktop.model.text import tr
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.reliability.logic.full_lives import doubts
from ismpn_desktop.summary.answer import pick
from ismpn_desktop.summary.cut_sets import CUT_SETS, Weaknesses, mission_hours, weaknesses
from ismpn_desktop.summary.standings import Standing, best_of, standings


@dataclass(frozen=True)
class Chances:
    """The exact probability that each variant fails without repair."""

    hours: float | None
    """The mission time. `None` if every event has a fixed probability."""
    found: dict[str, float]
    refusals: dict[str, str]
    """For each variant that could not be evaluated, the reason."""
    doubts: dict[str, list[str]]
    """For each variant that was evaluated, any warnings about numerical error."""


@dataclass(frozen=True)
class Subject:
    """The variant that a report shows in detail, with the project and the other variants'
    statuses.
    """

    project: Project
    rows: Sequence[Standing]
    baseline: str
    row: Standing
    """The most reliable of the chosen variant's rows."""
    scenario: Scenario
    makeup: Makeup
    reason: str
    """Why it was chosen. Empty unless it was chosen from among several simulated variants."""
    chances: Chances | None
    """What stands in for the results if no variant can be simulated, and otherwise `None`."""
    logic: Weaknesses | None
    """Its cut sets and importance measures. `None` if they are not wanted or could not be found."""
    logic_refusal: str
    """Why the cut sets could not be found, or empty."""

    @property
    def name(self) -> str:
        """The chosen variant's name."""
        return self.scenario.name


def is_logic_only(arrays: Makeup) -> bool:
    """Return whether the structure has nothing to simulate, as with a fault tree.

    That is so if any part has a fixed probability, or if it has redundant branches or references
    but no replacement times.
    """
    fixed = (arrays.part & arrays.chosen("law", "probability")).any()
    return bool(
        fixed
        or (
            _has_branches_or_references(arrays)
            and not (arrays.active & arrays.given("replace_time")).any()
        )
    )


def has_logic(arrays: Makeup) -> bool:
    """Return whether a diagram would show more than that everything is in series."""
    return bool(_has_branches_or_references(arrays) or arrays.group.any() or is_logic_only(arrays))


def find_subject(project: Project, variant: str | None, cancel: threading.Event | None) -> Subject:
    """Gather what the report needs about the named variant, or about the best if that is `None`."""
    rows, baseline = standings(project, cancel), project.baseline or project.base_name
    scenarios = map(project.scenario, project.variant_names)
    logic_only = all(is_logic_only(Makeup(candidate.structure)) for candidate in scenarios)
    probabilities, reason = _chances(project, baseline, cancel) if logic_only else None, ""
    if variant is None and probabilities and probabilities.found:
        # The baseline stays unless another is better.
        variant = min(
            probabilities.found, key=lambda name: (probabilities.found[name], name != baseline)
        )
    elif variant is None:
        variant, reason = pick(rows, baseline) or (baseline, "")
    scenario = project.scenario(variant)
    arrays, cut_sets, refusal = Makeup(scenario.structure), None, ""
    if (
        _has_branches_or_references(arrays)
        or is_logic_only(arrays)
        or CUT_SETS.key in project.studies
    ):
        try:
            cut_sets = _subject_cut_sets(project, scenario, arrays, probabilities, cancel)
        except InputError as error:
            refusal = error.problems[0].message
    row = best_of(rows, variant)
    assert row
    return Subject(
        project, rows, baseline, row, scenario, arrays, reason, probabilities, cut_sets, refusal
    )


def _has_branches_or_references(arrays: Makeup) -> bool:
    return bool(arrays.redundant.any() or (arrays.active & arrays.reference).any())


def _chances(project: Project, baseline: str, cancel: threading.Event | None) -> Chances:
    """Compute each variant's exact probability of failing within the baseline's mission time."""
    hours = mission_hours(project.scenario(baseline), CUT_SETS.read(project)[0])
    by_variant, refusals, warnings, timed = {}, {}, {}, False
    for name in project.variant_names:
        analysis = Analysis(project.scenario(name).overridden(method="exact"))
        timed |= bool((analysis.makeup.part & ~analysis.makeup.chosen("law", "probability")).any())
        try:
            law = analysis.law(None, cancel)
            by_variant[name], warnings[name] = float(law.cdf(hours)), doubts(law, hours)
        except InputError as error:
            refusals[name] = error.problems[0].message
    return Chances(hours if timed else None, by_variant, refusals, warnings)


def _subject_cut_sets(
    project: Project,
    scenario: Scenario,
    arrays: Makeup,
    probabilities: Chances | None,
    cancel: threading.Event | None,
) -> Weaknesses:
    """Find the cut sets with the project's saved inputs, or else on a basis that suits the object.

    A repairable object gets the long run if possible, and otherwise a mission, which lasts for the
    shortest test interval if it has any.
    """
    values = CUT_SETS.checked(project)
    if probabilities:
        values |= {"basis": "mission", "at": probabilities.hours}
    elif CUT_SETS.key not in project.studies and not is_logic_only(arrays):
        with suppress(InputError):
            return weaknesses(scenario, None, values | {"basis": "long_run"}, cancel)
        if (tested := arrays.active & arrays.given("test_interval")).any():
            values["at"] = float(arrays.filled("test_interval", 0)[tested].min())
    analysis = weaknesses(scenario, None, values, cancel)
    if probabilities and probabilities.hours is None:
        probability = format_probability(analysis.points.probability)
        return replace(analysis, subject=tr("Chance of being down: {chance}.", chance=probability))
    if values["basis"] == "mission" and not is_logic_only(arrays):
        repair_note = tr("These chances leave repair out, unlike the simulation's figures.")
        return replace(analysis, subject=f"{analysis.subject} {repair_note}")
    return analysis
