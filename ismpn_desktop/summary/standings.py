"""How each variant stands: its results, whether they still hold, and what they meet."""

import threading
from collections.abc import Iterable
from dataclasses import dataclass, replace

from ismpn_desktop.model.errors import Cancelled
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.results import Checkpoint, Result
from ismpn_desktop.model.settings import METHODS
from ismpn_desktop.model.text import tr
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.studies.requirements import STATED, Verdict, verdicts
from ismpn_desktop.summary.changes import describe_changes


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

    @property
    def fresh(self) -> Result | None:
        return None if self.check.stale else self.result

    @property
    def label(self) -> str:
        method = tr(METHODS[self.method])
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
        stale = bool(standing.result and standing.result.fingerprint != scenario.fingerprint)
        fresh, analysis = None if stale else standing.result, Analysis(scenario)
        problem = "" if fresh else next((p.message for p in analysis.problems if p.blocking), "")
        count = fresh.failing_count if fresh else None if problem else analysis.failing_count
        stated = sum(getattr(scenario.settings, name) is not None for name in STATED)
        check = Check(stale, count, problem, tuple(verdicts(scenario, fresh)), stated)
        checked.append(replace(standing, check=check))
    return checked


def best_of(rows: Iterable[Standing], name: str, method: str | None = None) -> Standing | None:
    """The variant's row to show: one with a result, by `method` or else up to date and its own."""
    return max(
        (row for row in rows if row.name == name),
        key=lambda row: (bool(row.result), row.method == method, bool(row.fresh), row.own),
        default=None,
    )
