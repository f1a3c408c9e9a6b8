"""How each variant stands: its results, whether they still hold, and what they meet."""

import threading
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from ismpn_desktop.model.errors import Cancelled
from ismpn_desktop.model.numbers import NEXT_TO_WHOLE
from ismpn_desktop.model.project import Project, Scenario
from ismpn_desktop.model.results import Checkpoint, Result
from ismpn_desktop.model.settings import METHODS
from ismpn_desktop.model.text import tr
from ismpn_desktop.model.validation.life import assumed_problems, assumed_values
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.studies.requirements import STATED, Outcome, Verdict, is_approximate, verdicts
from ismpn_desktop.summary.changes import describe_changes
from ismpn_desktop.summary.indicators import (
    INDICATORS,
    PFD,
    PRODUCTION,
    UNAVAILABILITY,
    Figures,
    Indicator,
)
from ismpn_desktop.summary.remarks import Remark, remarks


@dataclass(frozen=True)
class Check:
    """What takes a pass over the whole structure to know."""

    stale: bool = False
    failing_count: int | None = None
    blocked_by: str = ""
    """The first problem that blocks a run."""
    verdicts: tuple[Verdict, ...] = ()
    stated: int = 0
    """How many requirements there are, judged or not."""
    assumed: int = 0
    """How many of its values nobody typed."""
    warnings: tuple[Remark, ...] = ()
    """The problems that do not block a run, that of the untyped values first."""
    approximate: bool = False
    """Whether its result is a roll-up that may be up to 5% off."""
    redundant: bool = False
    hidden: bool = False
    """Whether the object can be down with nobody knowing."""

    @property
    def outcome(self) -> Outcome | Literal["open"]:
        """Of all the requirements together."""
        outcomes = [verdict.outcome for verdict in self.verdicts]
        if "missed" in outcomes:
            return "missed"
        if "close" in outcomes:
            return "close"
        return "met" if outcomes and len(outcomes) == self.stated else "open"


@dataclass(frozen=True)
class Standing:
    """One variant by one method."""

    name: str
    method: str
    own: bool
    """Whether this is the method that the variant's settings choose."""
    changes: str
    seed: int
    result: Result | None
    check: Check = Check()
    live: Checkpoint | None = None
    """The estimates so far of a run that is going on."""
    beside: bool = False
    """It stands for the exact figures that came with the roll-up's `result`."""

    @property
    def figures(self) -> Figures | None:
        return self.live or (self.result.exact if self.result and self.beside else self.result)

    @property
    def figures_method(self) -> str:
        return "exact" if self.beside else self.method

    @property
    def rough(self) -> bool:
        """Whether its figures are a roll-up's that is over 5% off."""
        return bool(self.result and self.result.exact and not self.beside and not self.live)

    @property
    def fresh(self) -> Result | None:
        return None if self.check.stale else self.result

    @property
    def label(self) -> str:
        method = tr(METHODS[self.figures_method])
        if self.check.stale:
            return tr("{name} ({method}, stale)", name=self.name, method=method)
        return f"{self.name} ({method})"


def unchecked(project: Project, running: tuple[str, str] | None = None) -> list[Standing]:
    """Every variant by its own method, and by the other if that has a result or is `running`."""
    found = []
    for name in project.variant_names:
        settings = project.settings
        for variant in project.lineage(name):
            settings = replace(settings, **variant.settings)
        changes = describe_changes(project, name)
        for method in METHODS:
            result, own = project.result(name, method), method == settings.method
            if own or result or (name, method) == running:
                found.append(Standing(name, method, own, changes, settings.seed, result))
    return found


def standings(project: Project, cancel: threading.Event | None = None) -> list[Standing]:
    # The variants inherit the columns that this builds.
    project.structure.fingerprint  # noqa: B018
    checked = []
    for standing in unchecked(project):
        if cancel and cancel.is_set():
            raise Cancelled
        scenario = project.scenario(standing.name).overridden(method=standing.method)
        checked.append(replace(standing, check=_check(scenario, standing.result)))
    return checked


def _check(scenario: Scenario, result: Result | None) -> Check:
    stale = bool(result and result.fingerprint != scenario.fingerprint)
    fresh, analysis = None if stale else result, Analysis(scenario)
    problems, m = analysis.problems, analysis.makeup
    blocked_by = "" if fresh else next((p.message for p in problems if p.blocking), "")
    warnings = (*assumed_problems(m), *(p for p in problems if not p.blocking))
    on_standby = m.outline.inherit(np.logical_or, m.standby_branch)
    return Check(
        stale,
        fresh.failing_count if fresh else None if blocked_by else analysis.failing_count,
        blocked_by,
        tuple(verdicts(scenario, fresh)),
        stated=stated_count(scenario),
        assumed=len(assumed_values(m)),
        warnings=remarks(scenario.structure, warnings),
        approximate=bool(fresh and is_approximate(analysis, fresh)),
        redundant=bool(m.redundant.any()),
        hidden=bool((m.hidden & ~on_standby).any()),
    )


def stated_count(scenario: Scenario) -> int:
    return sum(getattr(scenario.settings, name) is not None for name in STATED)


def with_exact(rows: Sequence[Standing]) -> list[Standing]:
    """After each roll-up that is off, a row of its exact figures, unless a run has given one."""
    run = {row.name for row in rows if row.figures_method == "exact" and (row.fresh or row.live)}
    found = []
    for row in rows:
        found.append(row)
        if row.rough and row.name not in run:
            found.append(replace(row, beside=True))
    return found


def best_of(rows: Iterable[Standing], name: str, method: str | None = None) -> Standing | None:
    """The variant's row to show: with a result, by `method`, up to date, sound, and its own."""
    return max(
        (row for row in rows if row.name == name),
        key=lambda row: (
            bool(row.result),
            row.figures_method == method,
            bool(row.fresh),
            bool(row.result and row.result.compared) and not row.rough,
            row.own,
        ),
        default=None,
    )


def indicators_for(rows: Sequence[Standing]) -> tuple[Indicator, ...]:
    """The four that every object has, and those others that say something about these."""
    found, results = list(INDICATORS), [row.result for row in rows if row.result]
    if any(row.check.hidden for row in rows):
        found.append(PFD)
    elif any(row.check.redundant for row in rows) or any(
        0 < result.unavailability.value < NEXT_TO_WHOLE for result in results
    ):
        found.append(UNAVAILABILITY)
    if any(result.production_availability for result in results):
        found.append(PRODUCTION)
    return tuple(found)
