"""Simulate variants one after another in the background, and add their results to the document.

A variant is one of the project's alternative designs, and its scenario is its complete inputs. A
job is the simulation of one variant by one method. A run of jobs has three stages: checking the
inputs, preparing the simulator and its workers, and simulating each job in turn. A refusal is the
`InputError` that says why a job cannot run. The user can go on editing meanwhile, and can even
rename or delete the variants that are being run.
"""

import threading
import time
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import partial

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QWidget

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.core.errors import Cancelled, InputError
from ismpn_desktop.core.translation import join_names, tr
from ismpn_desktop.model.project import Project, Scenario
from ismpn_desktop.model.results import Checkpoint, Result
from ismpn_desktop.model.settings import METHODS
from ismpn_desktop.simulation.running.compiling import compile_in_child_process
from ismpn_desktop.simulation.running.runner import Progress, TooLong, simulate
from ismpn_desktop.simulation.running.workers import Workers
from ismpn_desktop.ui import preferences
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.results.run_status import RunStatus
from ismpn_desktop.ui.tasks import Task
from ismpn_desktop.ui.widgets.messages import ask, show_error

ASK_ABOVE_SECONDS = 600
"""The estimated duration of a simulation from which the user is asked before it starts."""


@dataclass(frozen=True)
class _Job:
    """The simulation of one variant by one method."""

    identity: str | None
    """What identifies the variant, whatever it is renamed to. `None` is the base variant."""
    scenario: Scenario
    """The variant's inputs as they were when the run was asked for."""


@dataclass(frozen=True)
class LiveRun:
    """The simulation that is going on: its variant, its method and its estimates so far."""

    name: str
    method: str
    convergence: tuple[Checkpoint, ...]


class RunController(QObject):
    """Runs the jobs, and reports their progress in `status_widget`."""

    running_changed = Signal(bool)
    blocked = Signal()
    """Emitted when a variant cannot run, once it is current so that Problems lists why."""
    progressed = Signal()
    """Emitted when `live` has changed."""

    def __init__(self, document: Document, window: QWidget) -> None:
        super().__init__(window)
        self.running = False
        self.status_widget = RunStatus(document, self.cancel)
        self._document, self._window = document, window
        self._jobs: list[_Job] = []
        """The jobs that are still to finish. The first is the one being simulated."""
        self._convergence: tuple[Checkpoint, ...] = ()
        """The successive estimates of the job that is being simulated. Empty between jobs."""
        self._done_count, self._start_time = 0, 0.0
        self._workers: Workers
        self._checking, self._preparing, self._simulating = Task(self), Task(self), Task(self)
        self._checking.succeeded.connect(self._on_checked)
        self._preparing.progressed.connect(self.status_widget.show_progress)
        self._preparing.succeeded.connect(self._on_prepared)
        self._preparing.refused.connect(self._on_prepare_failed)
        self._simulating.progressed.connect(self._on_progress)
        self._simulating.succeeded.connect(self._on_result)
        self._simulating.refused.connect(self._on_refused)
        for task in self._tasks():
            task.running_changed.connect(self._schedule_idle_check)
        document.replaced.connect(self.cancel)
        document.changed.connect(self._drop_deleted)

    @property
    def live(self) -> LiveRun | None:
        """The simulation that is going on, or `None` until there is one that has estimates."""
        if self._convergence and (name := self._current_name(self._jobs[0])):
            return LiveRun(name, self._jobs[0].scenario.settings.method, self._convergence)
        return None

    def run_current(self) -> None:
        """Simulate the current variant."""
        self.run([self._document.variant])

    def run_all(self) -> None:
        """Simulate every variant."""
        self.run(self._document.project.variant_names)

    def run_both_methods(self) -> None:
        """Simulate every variant by each method."""
        self.run(self._document.project.variant_names, tuple(METHODS))

    def run(self, names: Iterable[str], methods: tuple[str, ...] = ()) -> None:
        """Simulate the named variants by each of `methods`, or by default each by its own method.

        This replaces any run that is going on.
        """
        self._clear_jobs()
        project = self._document.project
        for name in names:
            scenario = project.scenario(name)
            self._jobs += [
                _Job(_variant_identity(project, name), scenario.overridden(method=method))
                for method in methods or [scenario.settings.method]
            ]
        jobs = tuple(self._jobs)
        self.status_widget.show_progress(tr("Checking the inputs…"))
        self._checking.start(lambda _, stop: _find_refusals(jobs, stop))
        self._set_running(True)

    def cancel(self) -> None:
        """Stop the run. The results of the jobs that have finished are kept."""
        self._clear_jobs()
        self._set_running(False)

    def _tasks(self) -> tuple[Task, ...]:
        return self._checking, self._preparing, self._simulating

    def _clear_jobs(self) -> None:
        for task in self._tasks():
            task.cancel()
        self._jobs, self._done_count = [], 0
        self._set_convergence(())

    def _set_running(self, running: bool) -> None:
        if running != self.running:
            self.running = running
            self.status_widget.set_running(running)
            self.running_changed.emit(running)

    def _schedule_idle_check(self) -> None:
        """Check, once pending signals are handled, that some stage of the run is still working.

        After an unexpected error no stage follows, and the run must not seem to go on.
        """
        QTimer.singleShot(0, self, self._end_if_idle)

    def _end_if_idle(self) -> None:
        if self.running and not any(task.running for task in self._tasks()):
            self.cancel()

    def _current_name(self, job: _Job) -> str | None:
        """Return what the job's variant is called now, or `None` if it has been deleted."""
        project = self._document.project
        names = (n for n in project.variant_names if _variant_identity(project, n) == job.identity)
        return next(names, None)

    def _on_checked(self, refusals: list[tuple[_Job, InputError]]) -> None:
        """Drop and report the variants that cannot run, and go on to prepare for the others."""
        refused = {job.identity for job, _ in refusals}
        self._jobs = [job for job in self._jobs if job.identity not in refused]
        if self._jobs:
            self._preparing.start(partial(_prepare, [job.scenario for job in self._jobs]))
        else:
            self.cancel()
        self._report_refusals(refusals)

    def _on_prepared(self, workers: Workers) -> None:
        self._workers, self._start_time = workers, time.monotonic()
        self._start_next_job()

    def _start_next_job(self, however_long: bool = False) -> None:
        """Simulate the first job whose variant still exists, or end the run if there is none.

        Unless `however_long` is set, a job that would take over `ASK_ABOVE_SECONDS` goes to
        `_on_refused`.
        """
        self._set_convergence(())
        self._jobs = [job for job in self._jobs if self._current_name(job)]
        if not self._jobs:
            self.cancel()
            return
        scenario, workers = self._jobs[0].scenario, self._workers
        time_limit = None if however_long else ASK_ABOVE_SECONDS
        self._simulating.start(
            lambda report_progress, stop: simulate(
                scenario, workers, report_progress, stop, time_limit
            )
        )
        self._set_running(True)
        self.status_widget.show_progress(self._caption(), self._done_count / self._job_count())

    def _job_count(self) -> int:
        return self._done_count + len(self._jobs)

    def _caption(self) -> str:
        """Return the status bar's text for the job that is being simulated."""
        job = self._jobs[0]
        return tr(
            "Running “{name}”, {method} ({number} of {count})",
            name=self._current_name(job),
            method=tr(METHODS[job.scenario.settings.method]),
            number=self._done_count + 1,
            count=self._job_count(),
        )

    def _on_progress(self, progress: Progress) -> None:
        """Show the progress of the whole run. Later jobs are taken to last as long as the mean."""
        # The mean over the finished jobs and this one, including the time that this one has left.
        seconds_per_job = (time.monotonic() - self._start_time + progress.seconds_left) / (
            self._done_count + 1
        )
        seconds_left = progress.seconds_left + seconds_per_job * (len(self._jobs) - 1)
        fraction = (self._done_count + progress.fraction) / self._job_count()
        self.status_widget.show_progress(self._caption(), fraction, seconds_left)
        self._set_convergence(progress.convergence)

    def _set_convergence(self, convergence: tuple[Checkpoint, ...]) -> None:
        """Store the current job's estimates and signal them, unless they were and are empty."""
        if convergence or self._convergence:
            self._convergence = convergence
            self.progressed.emit()

    def _on_result(self, result: Result) -> None:
        """Add a job's result under its variant's present name, and start the next job."""
        if name := self._current_name(self._finish_job()):
            self._document.add_results([replace(result, name=name)])
        self._start_next_job()

    def _finish_job(self) -> _Job:
        """Count the first job as done, take it off the list, and return it."""
        self._set_convergence(())
        self._done_count += 1
        return self._jobs.pop(0)

    def _drop_deleted(self) -> None:
        """Move on to the next job if the variant that is being simulated has been deleted."""
        if self._simulating.running and not self._current_name(self._jobs[0]):
            self._start_next_job()

    def _on_refused(self, error: InputError) -> None:
        """End the run with the error or, if the job would only take too long, ask whether to go on.

        The user's answer is ignored if another run has started, or the project has changed,
        meanwhile.
        """
        job, jobs, done = self._jobs[0], self._jobs, self._done_count
        seconds_spent = time.monotonic() - self._start_time
        self.cancel()
        if not isinstance(error, TooLong):
            self._report_refusals([(job, error)], listed_as_problems=False)
            return
        choices = {"run": tr("Run anyway")} | ({"skip": tr("Skip it")} if jobs[1:] else {})
        question = tr("Variant “{name}”: {question}", name=self._current_name(job), question=error)
        project = self._document.project
        answer = ask(self._window, question, choices)
        if answer and not self.running and self._document.project is project:
            # `cancel` has cleared the jobs, so put them back.
            self._jobs = jobs[1:] if answer == "skip" else jobs[:]
            self._done_count = done
            # The time that the user took to answer does not count towards the time of a job.
            self._start_time = time.monotonic() - seconds_spent
            self._start_next_job(however_long=answer == "run")

    def _on_prepare_failed(self, error: InputError) -> None:
        self.cancel()
        show_error(self._window, str(error))

    def _report_refusals(
        self, refusals: list[tuple[_Job, InputError]], listed_as_problems: bool = True
    ) -> None:
        """Say which variants cannot run, and give the reason for the first.

        Variants that have been deleted are left out. `listed_as_problems` says that the errors are
        among those that the Problems list shows. The first variant then becomes the current one,
        and `blocked` is emitted.
        """
        errors = {name: error for job, error in refusals if (name := self._current_name(job))}
        if not errors:
            return
        first, *others = errors
        lines = [tr("“{name}” cannot run.", name=first)]
        if others:
            lines.append(tr("Nor can: {names}.", names=join_names(others)))
        if listed_as_problems:
            self._document.show_variant(first)
            self.blocked.emit()
        show_error(self._window, f"{' '.join(lines)}\n{errors[first]}")


def _variant_identity(project: Project, name: str) -> str | None:
    """Return what identifies a variant across renames, which is `None` for the base variant."""
    # A variant's origin is an identifier that survives a rename. Without one, its name serves.
    return None if name == project.base_name else project.variant(name).origin or name


def _find_refusals(jobs: Iterable[_Job], stop: threading.Event) -> list[tuple[_Job, InputError]]:
    """Return one job, with its error, for each variant whose inputs do not let it run."""
    refusals = []
    # A variant that is run by several methods is checked only once, by its last job.
    for job in {job.identity: job for job in jobs}.values():
        if stop.is_set():
            raise Cancelled
        try:
            Analysis(job.scenario).require_runnable()
        except InputError as error:
            refusals.append((job, error))
    return refusals


def _prepare(
    scenarios: list[Scenario], report_progress: Callable[[str], None], stop: threading.Event
) -> Workers:
    """Compile the simulator if this installation has not yet, and return the workers to use."""
    report_progress(tr("Compiling the simulator, once for this installation…"))
    compile_in_child_process(stop, scenarios)
    report_progress(tr("Starting…"))
    return preferences.workers()
