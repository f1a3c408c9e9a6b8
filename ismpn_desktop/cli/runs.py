"""The options of the commands that simulate, and running variants under them."""

import argparse
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any, TypeVar

from ismpn_desktop.cli.common import add_field, note
from ismpn_desktop.model.errors import InputError, naming
from ismpn_desktop.model.project import Project, Scenario
from ismpn_desktop.model.results import Result
from ismpn_desktop.model.settings import SETTINGS, THREADS, run_overrides
from ismpn_desktop.model.text import tr
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.simulation.planning.plan import make_plan
from ismpn_desktop.simulation.running.cluster import choose_workers
from ismpn_desktop.simulation.running.runner import TooLong, require_shorter, simulate
from ismpn_desktop.simulation.running.workers import Workers
from ismpn_desktop.studies.job import Job

T = TypeVar("T")

ANNOUNCED = 60.0
"""Seconds of work from which the user is told how long it will take."""
_LONGEST = 6 * 3600
_SETTINGS = ("method", "horizon", "horizon_in", "seed", "downtime_cost")
_STOPS = ("runs", "precision")


def add_run_options(parser: argparse.ArgumentParser) -> None:
    """Options that override the project's settings, and say where the work runs."""
    for name in _SETTINGS:
        add_field(parser, SETTINGS[name])
    stop = parser.add_mutually_exclusive_group()
    for name in _STOPS:
        add_field(stop, SETTINGS[name])
    add_workers(parser)


def add_workers(parser: argparse.ArgumentParser) -> None:
    add_field(parser, THREADS, help="default: all cores")
    parser.add_argument("--scheduler", metavar="ADDRESS", help="run on this Dask scheduler")


def add_allow_long(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--allow-long", action="store_true", help="run a variant that takes over six hours"
    )


def run_settings(arguments: argparse.Namespace) -> dict[str, Any]:
    """The settings that `add_run_options` were given."""
    return run_overrides({name: getattr(arguments, name) for name in (*_SETTINGS, *_STOPS)})


def overridden(project: Project, arguments: argparse.Namespace) -> Project:
    """With the options' settings in the base and in every variant."""
    settings = run_settings(arguments)
    variants = tuple(
        replace(v, settings={key: x for key, x in v.settings.items() if key not in settings})
        for v in project.variants
    )
    return replace(project, settings=replace(project.settings, **settings), variants=variants)


def announced(study: Callable[[Job], T], workers: Workers) -> T:
    """Carry it out, having said how long that will take if it is long."""
    try:
        return study(Job(workers, longest=ANNOUNCED))
    except TooLong as warning:
        note(str(warning))
        return study(Job(workers))


def variant_place(name: str) -> str:
    return tr("Variant “{name}”", name=name)


def run_variants(scenarios: Sequence[Scenario], arguments: argparse.Namespace) -> list[Result]:
    with naming(arguments.file):
        _check(scenarios, arguments.file)
    workers = choose_workers(arguments.threads, arguments.scheduler)
    try:
        with naming(arguments.file):
            # A refusal must come before the first run, not hours later.
            for scenario in scenarios if len(scenarios) > 1 and not arguments.allow_long else ():
                with naming(variant_place(scenario.name)):
                    _refuse_if_long(scenario, workers)
            return [_run(scenario, workers, arguments.allow_long) for scenario in scenarios]
    except TooLong as error:
        raise InputError(*error.problems, tr("Add --allow-long to run it anyway.")) from None


def _check(scenarios: Sequence[Scenario], path: object) -> None:
    """A problem that variants share is told once, under the first of them."""
    blocking, seen = [], set()
    for scenario in scenarios:
        for problem in Analysis(scenario).problems:
            if problem not in seen:
                seen.add(problem)
                message = f"{variant_place(scenario.name)}: {problem.message}"
                if problem.blocking:
                    blocking.append(replace(problem, message=message))
                else:
                    note(f"{path}: {message}")
    if blocking:
        raise InputError(*blocking)


def _run(scenario: Scenario, workers: Workers, allow_long: bool) -> Result:
    place = variant_place(scenario.name)
    with naming(place):
        try:
            return simulate(scenario, workers, longest=ANNOUNCED)
        except TooLong as warning:
            if not allow_long:
                _refuse_if_long(scenario, workers)
            note(f"{place}: {warning}")
        return simulate(scenario, workers, longest=None if allow_long else _LONGEST)


def _refuse_if_long(scenario: Scenario, workers: Workers) -> None:
    work = make_plan(Analysis(scenario)).work * (scenario.settings.runs or 1)
    require_shorter(work, workers, _LONGEST)
