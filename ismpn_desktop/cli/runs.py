"""The flags that the simulating commands share, and the simulation of variants under them.

Work that is expected to take over a minute is announced on standard error, and any work reports its
progress there once a minute. A variant's simulation that would take over six hours, by its forecast
or at its measured pace, is refused unless `--allow-long` is given. A study has no limit.

A *scenario* is the base design or one of its variants, with all its values filled in. *Workers* are
the local threads or the Dask cluster that do the simulating. `naming(x)` puts x before the message
of any `InputError` from its block.
"""

import argparse
import time
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any, TypeVar

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.cli.common import add_field_flag, print_note
from ismpn_desktop.core.diagnostics import engine_limits
from ismpn_desktop.core.errors import InputError, naming
from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.numbers import format_duration
from ismpn_desktop.model.project import Project, Scenario
from ismpn_desktop.model.results import Result
from ismpn_desktop.model.settings import SETTINGS, THREADS, run_overrides
from ismpn_desktop.simulation.planning.plan import make_plan
from ismpn_desktop.simulation.running.cluster import choose_workers
from ismpn_desktop.simulation.running.runner import Progress, TooLong, require_shorter, simulate
from ismpn_desktop.simulation.running.workers import Workers
from ismpn_desktop.studies.job import StudyJob

T = TypeVar("T")

ANNOUNCE_SECONDS = 60.0
"""The expected duration above which the user is told how long the work will take."""
_MAX_SECONDS = 6 * 3600
"""The longest expected simulation of one variant that is run without `--allow-long`."""
_OVERRIDABLE_SETTINGS = ("method", "horizon", "horizon_in", "seed", "downtime_cost")
_STOPPING_RULES = ("runs", "precision")
"""The settings that say when a simulation stops. Only one of them may be given."""


def add_run_options(parser: argparse.ArgumentParser) -> None:
    """Add the flags that override the project's settings, and those that say where work runs."""
    for name in _OVERRIDABLE_SETTINGS:
        add_field_flag(parser, SETTINGS[name])
    stopping_rule = parser.add_mutually_exclusive_group()
    for name in _STOPPING_RULES:
        add_field_flag(stopping_rule, SETTINGS[name])
    add_worker_flags(parser)


def add_worker_flags(parser: argparse.ArgumentParser) -> None:
    """Add `--threads` and `--scheduler`."""
    add_field_flag(parser, THREADS, help="default: all cores")
    parser.add_argument("--scheduler", metavar="ADDRESS", help="run on this Dask scheduler")


def add_allow_long(parser: argparse.ArgumentParser) -> None:
    """Add `--allow-long`, which lifts the limit on a simulation's expected duration."""
    parser.add_argument(
        "--allow-long", action="store_true", help="run a variant that takes over six hours"
    )


def run_settings(arguments: argparse.Namespace) -> dict[str, Any]:
    """Return the settings that the flags of `add_run_options` override, by name.

    Flags that were not given are left out. `--precision` also clears any saved number of runs.
    """
    return run_overrides(
        {name: getattr(arguments, name) for name in (*_OVERRIDABLE_SETTINGS, *_STOPPING_RULES)}
    )


def with_run_settings(project: Project, arguments: argparse.Namespace) -> Project:
    """Return the project with the flags' settings in force in the base and in every variant."""
    settings = run_settings(arguments)
    # Drop the variants' own values of these settings, so that they inherit the base's.
    variants = tuple(
        replace(
            variant,
            settings={key: value for key, value in variant.settings.items() if key not in settings},
        )
        for variant in project.variants
    )
    return replace(project, settings=replace(project.settings, **settings), variants=variants)


def _progress_notes() -> Callable[[float], None]:
    """Return a function that is told the share of some work that is done, and prints it if due.

    It prints at most once in `ANNOUNCE_SECONDS`, with the time left at the pace so far.
    """
    began = printed = time.monotonic()

    def note(share: float) -> None:
        nonlocal printed
        if (now := time.monotonic()) - printed > ANNOUNCE_SECONDS and 0 < share < 1:
            printed, left = now, format_duration((now - began) * (1 / share - 1))
            text = tr(
                "Still running: {percent}% is done, and about {duration} is left.",
                percent=int(100 * share),
                duration=left,
            )
            print_note(text)

    return note


def run_announcing_duration(study: Callable[[StudyJob], T], workers: Workers) -> T:
    """Run a study and return its answer, first saying how long it will take if that is long.

    A study that expects to exceed its job's time limit raises `TooLong`. It is then started again
    with no limit.
    """
    try:
        return study(StudyJob(workers, _progress_notes(), longest=ANNOUNCE_SECONDS))
    except TooLong as warning:
        print_note(str(warning))
        return study(StudyJob(workers, _progress_notes()))


def variant_label(name: str) -> str:
    """Return the words that name a variant at the start of a message."""
    return tr("Variant “{name}”", name=name)


def run_variants(scenarios: Sequence[Scenario], arguments: argparse.Namespace) -> list[Result]:
    """Simulate the scenarios in order, and return their results.

    `arguments` gives the file's name for messages, the workers and `--allow-long`. Warnings are
    printed first. `InputError` is raised before any run if a scenario has a blocking problem or,
    without `--allow-long`, if its planned runs would take over six hours. A scenario that runs to a
    precision may be refused as too long only once its turn has come.
    """
    with naming(arguments.file):
        _check_scenarios(scenarios, arguments.file)
    workers = choose_workers(arguments.threads, arguments.scheduler)
    try:
        with naming(arguments.file):
            # A refusal must come before the first run, not hours later.
            # A single scenario needs no check here, since `_simulate_variant` makes the same one.
            if len(scenarios) > 1 and not arguments.allow_long:
                for scenario in scenarios:
                    with naming(variant_label(scenario.name)):
                        _refuse_if_long(scenario, workers)
            return [
                _simulate_variant(scenario, workers, arguments.allow_long) for scenario in scenarios
            ]
    except TooLong as error:
        # Add the advice to give `--allow-long`.
        raise InputError(*error.problems, engine_limits.LONG_RUN_NOT_ALLOWED()) from None


def _check_scenarios(scenarios: Sequence[Scenario], path: object) -> None:
    """Print the scenarios' warnings, and raise `InputError` with any problems that block a run.

    A problem that several variants share is reported once, under the first of them.
    """
    blocking, seen = [], set()
    for scenario in scenarios:
        for problem in Analysis(scenario).problems:
            if problem not in seen:
                seen.add(problem)
                placed = problem.within(variant_label(scenario.name))
                if problem.blocking:
                    blocking.append(placed)
                else:
                    print_note(f"{path}: {placed}")
    if blocking:
        raise InputError(*blocking)


def _simulate_variant(scenario: Scenario, workers: Workers, allow_long: bool) -> Result:
    """Simulate one scenario, announcing a long run and refusing a very long one unless allowed."""
    label, note = variant_label(scenario.name), _progress_notes()

    def report(progress: Progress) -> None:
        note(progress.fraction)

    with naming(label):
        try:
            # This gives up with `TooLong` once it expects to take longer, and is then started
            # again.
            return simulate(scenario, workers, report, longest=ANNOUNCE_SECONDS)
        except TooLong as warning:
            if not allow_long:
                _refuse_if_long(scenario, workers)
            print_note(f"{label}: {warning}")
        return simulate(scenario, workers, report, longest=None if allow_long else _MAX_SECONDS)


def _refuse_if_long(scenario: Scenario, workers: Workers) -> None:
    """Raise `TooLong` if the planned runs would exceed the limit.

    A scenario that runs to a precision has no set number of runs, and counts as one run.
    """
    work = make_plan(Analysis(scenario)).work * (scenario.settings.runs or 1)
    require_shorter(work, workers, _MAX_SECONDS)
