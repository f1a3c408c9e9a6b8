"""The status of each variant: its result, whether that is up to date, and what it meets.

A variant can be simulated by two methods: exactly, or by the roll-up, which is the article's DN
approximation of an assembly's life. Each `VariantStatus` is one variant by one method, and is one
row of the comparison table. A result is stale if the inputs have changed since it was run.
"""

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
    """The facts about a variant that take a pass over its whole structure to work out."""

    stale: bool = False
    """Whether it has a result whose inputs have since changed."""
    failing_count: int | None = None
    """The size of the failing set E₀. `None` if a problem blocks the run."""
    blocked_by: str = ""
    """The message of the first problem that blocks a run, or empty."""
    verdicts: tuple[Verdict, ...] = ()
    """One for each requirement that can be judged."""
    stated: int = 0
    """How many requirements its settings state, whether or not they can be judged."""
    assumed: int = 0
    """How many of its inputs still have a starting value that nobody typed."""
    warnings: tuple[Remark, ...] = ()
    """The problems that do not block a run. The warning about untyped values comes first."""
    approximate: bool = False
    """Whether its result is a roll-up that may be up to 5% from the exact figures."""
    redundant: bool = False
    """Whether any assembly has redundant branches."""
    hidden: bool = False
    """Whether the object can be down with nobody knowing."""

    @property
    def outcome(self) -> Outcome | Literal["open"]:
        """The verdict on all the requirements together: the worst of theirs.

        It is "open" if none is stated, or if some cannot be judged and the rest are met.
        """
        outcomes = [verdict.outcome for verdict in self.verdicts]
        if "missed" in outcomes:
            return "missed"
        if "close" in outcomes:
            return "close"
        return "met" if outcomes and len(outcomes) == self.stated else "open"


@dataclass(frozen=True)
class Standing:
    """One variant by one method, with its result if it has one."""

    name: str
    method: str
    own: bool
    """Whether this is the method that the variant's settings choose."""
    changes: str
    """A one-line description of what the variant overrides."""
    seed: int
    result: Result | None
    """The saved result, which may be stale."""
    check: Check = Check()
    live: Checkpoint | None = None
    """The latest estimates of a simulation that is still running."""
    beside: bool = False
    """Whether this is an extra row that shows the exact figures saved with a roll-up's `result`."""

    @property
    def figures(self) -> Figures | None:
        """The indicators to show: a running simulation's, or else the result's."""
        return self.live or (self.result.exact if self.result and self.beside else self.result)

    @property
    def figures_method(self) -> str:
        """The method by which `figures` were computed."""
        return "exact" if self.beside else self.method

    @property
    def rough(self) -> bool:
        """Whether the figures come from a roll-up that is over 5% from the exact ones."""
        return bool(self.result and self.result.exact and not self.beside and not self.live)

    @property
    def fresh(self) -> Result | None:
        """The result if it is up to date, and otherwise `None`."""
        return None if self.check.stale else self.result

    @property
    def label(self) -> str:
        """The variant's name with its method, marked if the result is stale."""
        method = tr(METHODS[self.figures_method])
        if self.check.stale:
            return tr("{name} ({method}, stale)", name=self.name, method=method)
        return f"{self.name} ({method})"


def unchecked(project: Project, running: tuple[str, str] | None = None) -> list[Standing]:
    """Return the variants' statuses quickly, with each `check` left at its default.

    Every variant has a row for its own method. It has one for the other method too if that has a
    result, or if the pair of variant and method is `running`.
    """
    statuses = []
    for name in project.variant_names:
        settings = project.settings
        for variant in project.lineage(name):
            settings = replace(settings, **variant.settings)
        changes = describe_changes(project, name)
        for method in METHODS:
            result, is_own = project.result(name, method), method == settings.method
            if is_own or result or (name, method) == running:
                statuses.append(Standing(name, method, is_own, changes, settings.seed, result))
    return statuses


def standings(project: Project, cancel: threading.Event | None = None) -> list[Standing]:
    """Return the fully checked status of every variant, in the project's order."""
    # Reading the fingerprint builds the structure's columns once, and the variants inherit them.
    project.structure.fingerprint  # noqa: B018
    checked = []
    for status in unchecked(project):
        if cancel and cancel.is_set():
            raise Cancelled
        scenario = project.scenario(status.name).overridden(method=status.method)
        checked.append(replace(status, check=_check(scenario, status.result)))
    return checked


def _check(scenario: Scenario, result: Result | None) -> Check:
    """Validate the scenario, see whether its result is stale, and judge its requirements."""
    stale = bool(result and result.fingerprint != scenario.fingerprint)
    current, analysis = None if stale else result, Analysis(scenario)
    problems, arrays = analysis.problems, analysis.makeup
    blocked_by = "" if current else next((p.message for p in problems if p.blocking), "")
    warnings = (*assumed_problems(arrays), *(p for p in problems if not p.blocking))
    on_standby = arrays.outline.inherit(np.logical_or, arrays.standby_branch)
    return Check(
        stale,
        current.failing_count if current else None if blocked_by else analysis.failing_count,
        blocked_by,
        tuple(verdicts(scenario, current)),
        stated=stated_count(scenario),
        assumed=len(assumed_values(arrays)),
        warnings=remarks(scenario.structure, warnings),
        approximate=bool(current and is_approximate(analysis, current)),
        redundant=bool(arrays.redundant.any()),
        hidden=bool((arrays.hidden & ~on_standby).any()),
    )


def stated_count(scenario: Scenario) -> int:
    """Return how many requirements the scenario's settings state."""
    return sum(getattr(scenario.settings, name) is not None for name in STATED)


def with_exact(rows: Sequence[Standing]) -> list[Standing]:
    """Return the rows, with a row of exact figures after each roll-up that is over 5% off.

    None is added for a variant that already has a running or up-to-date exact simulation.
    """
    have_exact = {
        row.name for row in rows if row.figures_method == "exact" and (row.fresh or row.live)
    }
    extended = []
    for row in rows:
        extended.append(row)
        if row.rough and row.name not in have_exact:
            extended.append(replace(row, beside=True))
    return extended


def best_of(rows: Iterable[Standing], name: str, method: str | None = None) -> Standing | None:
    """Return the row to show for the named variant, or `None` if it has no row.

    The preferences, strongest first, are: having a result, being by `method`, being up to date,
    being checked against the exact method and not off, and being by the variant's own method.
    """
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
    """Return the four indicators that every object has, and any others that suit these rows."""
    indicators, results = list(INDICATORS), [row.result for row in rows if row.result]
    if any(row.check.hidden for row in rows):
        indicators.append(PFD)
    elif any(row.check.redundant for row in rows) or any(
        0 < result.unavailability.value < NEXT_TO_WHOLE for result in results
    ):
        indicators.append(UNAVAILABILITY)
    if any(result.production_availability for result in results):
        indicators.append(PRODUCTION)
    return tuple(indicators)
