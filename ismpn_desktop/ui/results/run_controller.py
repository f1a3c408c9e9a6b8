"""Runs variants one after another in the background, and hands their results to the document."""

import threading
import time
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import partial

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QWidget

from ismpn_desktop.model.errors import Cancelled, InputError
from ismpn_desktop.model.project import Project, Scenario
from ismpn_desktop.model.results import Checkpoint, Result
from ismpn_desktop.model.settings import METHODS
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.simulation.running.compiling import compile_apart
from ismpn_desktop.simulation.running.runner import Progress, TooLong, simulate
from ismpn_desktop.simulation.running.workers import Workers
from ismpn_desktop.ui import preferences
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.results.run_status import RunStatus
from ismpn_desktop.ui.tasks import Task
from ismpn_desktop.ui.widgets.messages import ask, show_error

LONGEST_UNASKED = 600
"""Seconds that a run may take without asking."""


@dataclass(frozen=True)
class _Job:
    identity: str | None
    """Of the variant, whatever it is renamed to. `None` is the base."""
    scenario: Scenario
    """As it was when the run was asked for."""


@dataclass(frozen=True)
class Live:
    """The run that is going on."""

    name: str
    method: str
    convergence: tuple[Checkpoint, ...]


class RunController(QObject):
    running_changed = Signal(bool)
    blocked = Signal()
    """A variant cannot run. It is now the current one, so the Problems list says why."""
    progressed = Signal()
    """`live` changed."""

    def __init__(self, document: Document, window: QWidget) -> None:
        super().__init__(window)
        self.running = False
        self.status_widget = RunStatus(document, self.cancel)
        self._document, self._window = document, window
        self._jobs: list[_Job] = []
        """The first is the one at work."""
        self._convergence: tuple[Checkpoint, ...] = ()
        self._done, self._began = 0, 0.0
        self._workers: Workers
        self._checking, self._preparing, self._simulating = Task(self), Task(self), Task(self)
        self._checking.succeeded.connect(self._checked)
        self._preparing.progressed.connect(self.status_widget.show_progress)
        self._preparing.succeeded.connect(self._prepared)
        self._preparing.refused.connect(self._give_up)
        self._simulating.progressed.connect(self._advance)
        self._simulating.succeeded.connect(self._land)
        self._simulating.refused.connect(self._refused)
        for task in self._tasks():
            task.running_changed.connect(self._watch)
        document.replaced.connect(self.cancel)
        document.changed.connect(self._drop_deleted)

    @property
    def live(self) -> Live | None:
        if self._convergence and (name := self._name(self._jobs[0])):
            return Live(name, self._jobs[0].scenario.settings.method, self._convergence)
        return None

    def run_current(self) -> None:
        self.run([self._document.variant])

    def run_all(self) -> None:
        self.run(self._document.project.variant_names)

    def run_both_methods(self) -> None:
        """Every variant by each method."""
        self.run(self._document.project.variant_names, tuple(METHODS))

    def run(self, names: Iterable[str], methods: tuple[str, ...] = ()) -> None:
        """By default each by its own method. It takes the place of any run that is going on."""
        self._halt()
        project = self._document.project
        for name in names:
            scenario = project.scenario(name)
            self._jobs += [
                _Job(_identity(project, name), scenario.overridden(method=method))
                for method in methods or [scenario.settings.method]
            ]
        jobs = tuple(self._jobs)
        self.status_widget.show_progress(tr("Checking the inputs…"))
        self._checking.start(lambda _, stop: _refusals(jobs, stop))
        self._set_running(True)

    def cancel(self) -> None:
        """Results that have landed stay."""
        self._halt()
        self._set_running(False)

    def _tasks(self) -> tuple[Task, ...]:
        return self._checking, self._preparing, self._simulating

    def _halt(self) -> None:
        for task in self._tasks():
            task.cancel()
        self._jobs, self._done = [], 0
        self._show(())

    def _set_running(self, running: bool) -> None:
        if running != self.running:
            self.running = running
            self.status_widget.set_running(running)
            self.running_changed.emit(running)

    def _watch(self) -> None:
        """After an unexpected error no step follows, and the run must not seem to go on."""
        QTimer.singleShot(0, self, self._end_if_idle)

    def _end_if_idle(self) -> None:
        if self.running and not any(task.running for task in self._tasks()):
            self.cancel()

    def _name(self, job: _Job) -> str | None:
        """What the job's variant is called now; `None` once it is deleted."""
        project = self._document.project
        names = (n for n in project.variant_names if _identity(project, n) == job.identity)
        return next(names, None)

    def _checked(self, refusals: list[tuple[_Job, InputError]]) -> None:
        refused = {job.identity for job, _ in refusals}
        self._jobs = [job for job in self._jobs if job.identity not in refused]
        if self._jobs:
            self._preparing.start(partial(_prepare, [job.scenario for job in self._jobs]))
        else:
            self.cancel()
        self._report(refusals)

    def _prepared(self, workers: Workers) -> None:
        self._workers, self._began = workers, time.monotonic()
        self._start()

    def _start(self, however_long: bool = False) -> None:
        self._show(())
        self._jobs = [job for job in self._jobs if self._name(job)]
        if not self._jobs:
            self.cancel()
            return
        scenario, workers = self._jobs[0].scenario, self._workers
        longest = None if however_long else LONGEST_UNASKED
        self._simulating.start(lambda tell, stop: simulate(scenario, workers, tell, stop, longest))
        self._set_running(True)
        self.status_widget.show_progress(self._caption(), self._done / self._count())

    def _count(self) -> int:
        return self._done + len(self._jobs)

    def _caption(self) -> str:
        job = self._jobs[0]
        return tr(
            "Running “{name}”, {method} ({number} of {count})",
            name=self._name(job),
            method=tr(METHODS[job.scenario.settings.method]),
            number=self._done + 1,
            count=self._count(),
        )

    def _advance(self, progress: Progress) -> None:
        each = (time.monotonic() - self._began + progress.seconds_left) / (self._done + 1)
        left = progress.seconds_left + each * (len(self._jobs) - 1)
        fraction = (self._done + progress.fraction) / self._count()
        self.status_widget.show_progress(self._caption(), fraction, left)
        self._show(progress.convergence)

    def _show(self, convergence: tuple[Checkpoint, ...]) -> None:
        if convergence or self._convergence:
            self._convergence = convergence
            self.progressed.emit()

    def _land(self, result: Result) -> None:
        if name := self._name(self._finish_job()):
            self._document.add_results([replace(result, name=name)])
        self._start()

    def _finish_job(self) -> _Job:
        self._show(())
        self._done += 1
        return self._jobs.pop(0)

    def _drop_deleted(self) -> None:
        if self._simulating.running and not self._name(self._jobs[0]):
            self._start()

    def _refused(self, error: InputError) -> None:
        job, jobs, done = self._jobs[0], self._jobs, self._done
        self.cancel()
        if not isinstance(error, TooLong):
            self._report([(job, error)], listed_as_problems=False)
            return
        choices = {"run": tr("Run anyway")} | ({"skip": tr("Skip it")} if jobs[1:] else {})
        question = tr("Variant “{name}”: {question}", name=self._name(job), question=error)
        project = self._document.project
        answer = ask(self._window, question, choices)
        if answer and not self.running and self._document.project is project:
            self._jobs, self._done = jobs[answer == "skip" :], done
            self._began = time.monotonic()
            self._start(however_long=answer == "run")

    def _give_up(self, error: InputError) -> None:
        self.cancel()
        show_error(self._window, str(error))

    def _report(
        self, refusals: list[tuple[_Job, InputError]], listed_as_problems: bool = True
    ) -> None:
        errors = {name: error for job, error in refusals if (name := self._name(job))}
        if not errors:
            return
        first, *others = errors
        lines = [tr("“{name}” cannot run.", name=first)]
        if others:
            lines.append(tr("Nor can: {names}.", names=listed(others)))
        if listed_as_problems:
            self._document.show_variant(first)
            self.blocked.emit()
        show_error(self._window, f"{' '.join(lines)}\n{errors[first]}")


def _identity(project: Project, name: str) -> str | None:
    return None if name == project.base_name else project.variant(name).origin or name


def _refusals(jobs: Iterable[_Job], stop: threading.Event) -> list[tuple[_Job, InputError]]:
    refusals = []
    for job in {job.identity: job for job in jobs}.values():
        if stop.is_set():
            raise Cancelled
        try:
            Analysis(job.scenario).require_runnable()
        except InputError as error:
            refusals.append((job, error))
    return refusals


def _prepare(
    scenarios: list[Scenario], tell: Callable[[str], None], stop: threading.Event
) -> Workers:
    tell(tr("Compiling the simulator, once for this installation…"))
    compile_apart(stop, scenarios)
    tell(tr("Starting…"))
    return preferences.workers()
