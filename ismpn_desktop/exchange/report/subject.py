"""The variant that a report shows in detail, and what is known about it."""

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
    """Of failing without repair, by variant."""

    hours: float | None
    """`None` where every event has a fixed probability."""
    found: dict[str, float]
    refusals: dict[str, str]
    doubts: dict[str, list[str]]


@dataclass(frozen=True)
class Subject:
    project: Project
    rows: Sequence[Standing]
    baseline: str
    row: Standing
    """The chosen variant's soundest."""
    scenario: Scenario
    makeup: Makeup
    reason: str
    """Why it was chosen, if there was a choice and the user left it open."""
    chances: Chances | None
    """What stands in for the results, where no variant can be simulated."""
    logic: Weaknesses | None
    logic_refusal: str

    @property
    def name(self) -> str:
        return self.scenario.name


def is_logic_only(m: Makeup) -> bool:
    """A fault tree, say: it has fixed probabilities, or logic and no repairs to simulate."""
    fixed = (m.part & m.chosen("law", "probability")).any()
    return bool(fixed or (_is_connected(m) and not (m.active & m.given("replace_time")).any()))


def has_logic(m: Makeup) -> bool:
    """Whether a diagram says more than that everything is in series."""
    return bool(_is_connected(m) or m.group.any() or is_logic_only(m))


def find_subject(project: Project, variant: str | None, cancel: threading.Event | None) -> Subject:
    rows, baseline = standings(project, cancel), project.baseline or project.base_name
    scenarios = map(project.scenario, project.variant_names)
    logic_only = all(is_logic_only(Makeup(each.structure)) for each in scenarios)
    chances, reason = _chances(project, baseline, cancel) if logic_only else None, ""
    if variant is None and chances and chances.found:
        # The baseline stays unless another is better.
        variant = min(chances.found, key=lambda name: (chances.found[name], name != baseline))
    elif variant is None:
        variant, reason = pick(rows, baseline) or (baseline, "")
    scenario = project.scenario(variant)
    makeup, logic, refusal = Makeup(scenario.structure), None, ""
    if _is_connected(makeup) or is_logic_only(makeup) or CUT_SETS.key in project.studies:
        try:
            logic = _weaknesses(project, scenario, makeup, chances, cancel)
        except InputError as error:
            refusal = error.problems[0].message
    row = best_of(rows, variant)
    assert row
    return Subject(project, rows, baseline, row, scenario, makeup, reason, chances, logic, refusal)


def _is_connected(m: Makeup) -> bool:
    return bool(m.redundant.any() or (m.active & m.reference).any())


def _chances(project: Project, baseline: str, cancel: threading.Event | None) -> Chances:
    hours = mission_hours(project.scenario(baseline), CUT_SETS.read(project)[0])
    found, refusals, doubted, timed = {}, {}, {}, False
    for name in project.variant_names:
        analysis = Analysis(project.scenario(name).overridden(method="exact"))
        timed |= bool((analysis.makeup.part & ~analysis.makeup.chosen("law", "probability")).any())
        try:
            law = analysis.law(None, cancel)
            found[name], doubted[name] = float(law.cdf(hours)), doubts(law, hours)
        except InputError as error:
            refusals[name] = error.problems[0].message
    return Chances(hours if timed else None, found, refusals, doubted)


def _weaknesses(
    project: Project,
    scenario: Scenario,
    m: Makeup,
    chances: Chances | None,
    cancel: threading.Event | None,
) -> Weaknesses:
    """As the project has saved them, or else on the basis that suits the object."""
    values = CUT_SETS.checked(project)
    if chances:
        values |= {"basis": "mission", "at": chances.hours}
    elif CUT_SETS.key not in project.studies and not is_logic_only(m):
        with suppress(InputError):
            return weaknesses(scenario, None, values | {"basis": "long_run"}, cancel)
        if (tested := m.active & m.given("test_interval")).any():
            values["at"] = float(m.filled("test_interval", 0)[tested].min())
    found = weaknesses(scenario, None, values, cancel)
    if chances and chances.hours is None:
        chance = format_probability(found.points.probability)
        return replace(found, subject=tr("Chance of being down: {chance}.", chance=chance))
    if values["basis"] == "mission" and not is_logic_only(m):
        without = tr("These chances leave repair out, unlike the simulation's figures.")
        return replace(found, subject=f"{found.subject} {without}")
    return found
