"""The status of each variant: its result, whether that is up to date, and what it meets.

A variant can be simulated by two methods: exactly, or by the roll-up, which is the article's DN
approximation of an assembly's life. Each `VariantStatus` is one variant by one method, and is one
row of the comparison table. A result is stale if the inputs have changed since it was run.

A variant is the base design or an alternative that overrides some of its inputs, and a scenario is
the full set of inputs of one variant. A result holds `exact` figures beside its own only if it is a
roll-up that is over 5% from them. A roll-up from an old file was never `compared` in that way.
"""

import threading
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.analytic.steady_state import is_protective_function
from ismpn_desktop.core.diagnostics.diagnostic import (
    Diagnostic,
    grouped,
)
from ismpn_desktop.core.errors import Cancelled
from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.numbers import NEAR_ONE
from ismpn_desktop.model.project import Project, Scenario
from ismpn_desktop.model.results import Checkpoint, Result
from ismpn_desktop.model.settings import METHODS
from ismpn_desktop.model.validation.life import assumed_problems, assumed_values
from ismpn_desktop.studies.limitations import mission_cautions, simulation_limitations
from ismpn_desktop.studies.requirements import (
    REQUIREMENT_INDICATORS,
    Outcome,
    Verdict,
    is_approximate,
    judge_requirements,
)
from ismpn_desktop.summary.indicators import (
    INDICATORS,
    PFD,
    PRODUCTION,
    UNAVAILABILITY,
    Figures,
    Indicator,
)
from ismpn_desktop.summary.long_run_cautions import long_run_cautions
from ismpn_desktop.summary.variant_changes import describe_changes


@dataclass(frozen=True)
class VariantCheck:
    """The facts about a variant that take a pass over its whole structure to work out."""

    stale: bool = False
    """Whether it has a result whose inputs have since changed."""
    failing_count: int | None = None
    """The size of the failing set E₀, whose failures are drawn. `None` if the run is blocked."""
    blocked_by: Diagnostic | None = None
    """The first problem that blocks a run, if any. It is `None` while the result is up to date."""
    verdicts: tuple[Verdict, ...] = ()
    """One for each requirement that can be judged."""
    requirement_count: int = 0
    """How many requirements its settings state, whether or not they can be judged."""
    assumed_count: int = 0
    """How many of its inputs still have a starting value that nobody typed."""
    warnings: tuple[Diagnostic, ...] = ()
    """The problems that do not block a run, grouped by cause. That of untyped values is first."""
    approximate: bool = False
    """Whether its up-to-date result is a roll-up that is known only to be within 5% of exact."""
    has_redundancy: bool = False
    """Whether any assembly has redundant branches."""
    has_hidden_failures: bool = False
    """Whether the object can be down with nobody knowing."""
    is_protective: bool = False
    """Whether every failure that stops it is hidden, which makes its unavailability a PFDavg."""
    long_run_cautions: tuple[Diagnostic, ...] = ()
    """Why its up-to-date result is far from the long run, if it is, and the long run's figures."""
    simulation_limitations: tuple[Diagnostic, ...] = ()
    """The warnings about what its simulated figures do not allow for, such as an idle season."""
    mission_cautions: tuple[Diagnostic, ...] = ()
    """The warning that the required survival probability ignores its repair or maintenance."""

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
        return "met" if outcomes and len(outcomes) == self.requirement_count else "open"


@dataclass(frozen=True)
class VariantStatus:
    """One variant by one method, with its result if it has one."""

    name: str
    method: str
    is_own_method: bool
    """Whether this is the method that the variant's settings choose."""
    changes: str
    """A one-line description of what the variant overrides."""
    seed: int
    """The seed in the variant's present settings, which a stale result may not have used."""
    result: Result | None
    """The saved result, which may be stale."""
    check: VariantCheck = VariantCheck()
    live: Checkpoint | None = None
    """The latest estimates of a simulation that is still running."""
    is_exact_companion: bool = False
    """Whether this is an extra row that shows the exact figures saved with a roll-up's `result`."""

    @property
    def figures(self) -> Figures | None:
        """The indicators to show: a running simulation's, or else the result's."""
        return self.live or (
            self.result.exact if self.result and self.is_exact_companion else self.result
        )

    @property
    def figures_method(self) -> str:
        """The method by which `figures` were computed."""
        return "exact" if self.is_exact_companion else self.method

    @property
    def roll_up_is_off(self) -> bool:
        """Whether the figures come from a roll-up that is over 5% from the exact ones."""
        return bool(
            self.result and self.result.exact and not self.is_exact_companion and not self.live
        )

    @property
    def current_result(self) -> Result | None:
        """The result if it is up to date, and otherwise `None`."""
        return None if self.check.stale else self.result

    @property
    def label(self) -> str:
        """The variant's name with its method, marked if the result is stale."""
        method = tr(METHODS[self.figures_method])
        if self.check.stale:
            return tr("{name} ({method}, stale)", name=self.name, method=method)
        return f"{self.name} ({method})"


def unchecked_statuses(
    project: Project, running: tuple[str, str] | None = None
) -> list[VariantStatus]:
    """Return the variants' statuses quickly, with each `check` left at its default.

    Every variant has a row for its own method. It has one for the other method too if that has a
    result, or if the pair of variant and method is `running`.
    """
    statuses = []
    for name in project.variant_names:
        settings = project.settings
        # The variants that it is built on come first, so that its own settings win.
        for variant in project.lineage(name):
            settings = replace(settings, **variant.settings)
        changes = describe_changes(project, name)
        for method in METHODS:
            result, is_own = project.result(name, method), method == settings.method
            if is_own or result or (name, method) == running:
                statuses.append(VariantStatus(name, method, is_own, changes, settings.seed, result))
    return statuses


def variant_statuses(
    project: Project, cancel: threading.Event | None = None
) -> list[VariantStatus]:
    """Return the fully checked status of every variant, in the project's order."""
    # Reading the fingerprint builds the structure's columns once, and the variants inherit them.
    project.structure.fingerprint  # noqa: B018
    checked = []
    for status in unchecked_statuses(project):
        if cancel and cancel.is_set():
            raise Cancelled
        scenario = project.scenario(status.name).overridden(method=status.method)
        checked.append(replace(status, check=_check_variant(scenario, status.result, cancel)))
    return checked


def _check_variant(
    scenario: Scenario, result: Result | None, cancel: threading.Event | None
) -> VariantCheck:
    """Validate the scenario, see whether its result is stale, and judge its requirements."""
    stale = bool(result and result.fingerprint != scenario.fingerprint)
    current, analysis = None if stale else result, Analysis(scenario)
    problems, arrays = analysis.problems, analysis.arrays
    blocked_by = None if current else next((p for p in problems if p.blocking), None)
    # An assumed value is a starting value that nobody has typed over.
    warnings = (*assumed_problems(arrays), *(p for p in problems if not p.blocking))
    # Hidden failures in or under a branch of a standby assembly do not count as the object's.
    on_standby = arrays.tree.accumulate_down(np.logical_or, arrays.is_standby_branch)
    return VariantCheck(
        stale,
        current.failing_count if current else None if blocked_by else analysis.failing_count,
        blocked_by,
        tuple(judge_requirements(scenario, current)),
        requirement_count=count_requirements(scenario),
        assumed_count=len(assumed_values(arrays)),
        warnings=tuple(grouped(warnings)),
        approximate=bool(current and is_approximate(analysis, current)),
        has_redundancy=bool(arrays.is_redundant_assembly.any()),
        has_hidden_failures=bool((arrays.has_hidden_failures & ~on_standby).any()),
        is_protective=is_protective_function(arrays),
        long_run_cautions=tuple(long_run_cautions(analysis, current, cancel) if current else ()),
        simulation_limitations=tuple(simulation_limitations(scenario)),
        mission_cautions=tuple(mission_cautions(scenario)),
    )


def count_requirements(scenario: Scenario) -> int:
    """Return how many requirements the scenario's settings state."""
    return sum(getattr(scenario.settings, name) is not None for name in REQUIREMENT_INDICATORS)


def with_exact_rows(rows: Sequence[VariantStatus]) -> list[VariantStatus]:
    """Return the rows, with a row of exact figures after each roll-up that is over 5% off.

    None is added for a variant that already has a running or up-to-date exact simulation.

    The added rows have `is_exact_companion` set.
    """
    have_exact = {
        row.name
        for row in rows
        if row.figures_method == "exact" and (row.current_result or row.live)
    }
    extended = []
    for row in rows:
        extended.append(row)
        if row.roll_up_is_off and row.name not in have_exact:
            extended.append(replace(row, is_exact_companion=True))
    return extended


def preferred_row(
    rows: Iterable[VariantStatus], name: str, method: str | None = None
) -> VariantStatus | None:
    """Return the row to show for the named variant, or `None` if it has no row.

    The preferences, strongest first, are: having a result, being by `method`, being up to date,
    being checked against the exact method and not off, and being by the variant's own method.
    """
    return max(
        (row for row in rows if row.name == name),
        key=lambda row: (
            bool(row.result),
            row.figures_method == method,
            bool(row.current_result),
            bool(row.result and row.result.compared) and not row.roll_up_is_off,
            row.is_own_method,
        ),
        default=None,
    )


def indicators_for(rows: Sequence[VariantStatus]) -> tuple[Indicator, ...]:
    """Return the four indicators that every object has, and any others that suit these rows.

    PFDavg is added if every row is a protective function. Otherwise unavailability is added if
    there is redundancy or a hidden failure, or if it is too small to show in an availability.
    Production is added if any result has it.
    """
    indicators, results = list(INDICATORS), [row.result for row in rows if row.result]
    if rows and all(row.check.is_protective for row in rows):
        indicators.append(PFD)
    elif any(row.check.has_redundancy or row.check.has_hidden_failures for row in rows) or any(
        0 < result.unavailability.value < NEAR_ONE for result in results
    ):
        indicators.append(UNAVAILABILITY)
    if any(result.production_availability for result in results):
        indicators.append(PRODUCTION)
    return tuple(indicators)
