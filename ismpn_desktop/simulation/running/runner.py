"""Runs a scenario until it has its runs or its precision."""

import math
import threading
import time
from collections.abc import Callable, Generator
from contextlib import closing
from dataclasses import dataclass, fields, replace
from functools import reduce
from itertools import accumulate
from operator import add

from ismpn_desktop.model.errors import InputError, Problem
from ismpn_desktop.model.numbers import format_duration
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.results import Checkpoint, Indicators, Result
from ismpn_desktop.model.settings import MOST_RUNS
from ismpn_desktop.model.text import tr
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.simulation.estimating.estimates import shortage_of_runs
from ismpn_desktop.simulation.estimating.outcome import checkpoint, indicators_of, make_result
from ismpn_desktop.simulation.estimating.roll_up import NOTABLE_GAP, approximated, widest_gap
from ismpn_desktop.simulation.kernels.tally import Tally
from ismpn_desktop.simulation.planning.plan import Plan, chunks, make_plan, warm_up
from ismpn_desktop.simulation.running.workers import Workers, local_threads

_SECONDS_A_DRAW = 6e-9
_FEWEST_RUNS, _FEWEST_FAILURES = 50, 200
"""Below these, a narrow interval may be luck."""
_PATIENCE, _OUT_OF_REACH = 1e9, 2e11
"""After the first amount of work, a precision that needs more than the second is given up."""
_WORTH_A_CHUNK = 3e5
"""Less work than this takes less time than handing it to a thread."""
_FINEST_COMPARISON = 0.5
"""Per cent: the exact figures beside a roll-up's need be no more precise than this."""
_PILOT, _SLOW = 5e7, 1e9
"""After the first amount of work, side trips are tried if plain runs need more than the second."""


class TooLong(InputError):
    """Raised before a run that would take longer than its caller allows."""


@dataclass(frozen=True)
class Progress:
    fraction: float
    seconds_left: float
    convergence: tuple[Checkpoint, ...]
    """The last is the estimate so far."""


Report = Callable[[Progress], None]


def simulate(
    scenario: Scenario,
    workers: Workers | None = None,
    progress: Report | None = None,
    cancel: threading.Event | None = None,
    longest: float | None = None,
) -> Result:
    """`longest` is in seconds. Raises `InputError`, `TooLong` or `Cancelled`."""
    workers, began = workers or local_threads(), time.perf_counter()
    analysis = Analysis(scenario)
    plan = make_plan(analysis, cancel)
    planning = time.perf_counter() - began
    if longest is not None:
        require_shorter(plan.work * (scenario.settings.runs or _FEWEST_RUNS), workers, longest)
    warm_up(plan)
    began = time.perf_counter()
    rough = bool(approximated(analysis).any())

    def first_half(now: Progress) -> None:
        if progress:
            left = 2 * now.seconds_left + time.perf_counter() - began
            progress(Progress(now.fraction / 2, left, now.convergence) if rough else now)

    done = _converge(plan, workers, first_half, cancel)
    result = make_result(analysis, done.plan, done.tally, done.convergence, done.precise, cancel)
    result = replace(result, seconds=planning + time.perf_counter() - began)

    def second_half(now: Progress) -> None:
        if progress:
            progress(Progress((1 + now.fraction) / 2, now.seconds_left, result.convergence))

    if rough:
        precision = max(scenario.settings.precision, _FINEST_COMPARISON)
        exact = Analysis(scenario.overridden(method="exact", precision=precision))
        done = _converge(make_plan(exact, cancel), workers, second_half, cancel)
        true = indicators_of(exact, done.plan, done.tally)
        ours = Indicators(*(getattr(result, field.name) for field in fields(Indicators)))
        result = replace(result, exact=true if widest_gap(ours, true) > NOTABLE_GAP else None)
    return result


def sample(
    plan: Plan, runs: int, workers: Workers | None = None, cancel: threading.Event | None = None
) -> Tally:
    """Just the tally of a number of runs. Plans with one seed share their random numbers."""
    workers = workers or local_threads()
    smallest = math.ceil(max(runs / 8, _WORTH_A_CHUNK / plan.work))
    with closing(workers.tallies(plan, chunks(plan, runs, smallest), cancel)) as parts:
        return reduce(add, parts)


def require_shorter(work: float, workers: Workers, longest: float) -> None:
    """Raise `TooLong` if an amount of `Plan.work` would take more than `longest` seconds."""
    if (seconds := work * _SECONDS_A_DRAW / workers.threads) > longest:
        message = tr(
            "This would take about {duration}. Fewer runs or a shorter horizon are quicker.",
            duration=format_duration(seconds),
        )
        raise TooLong(Problem(message, field="runs"))


def runs_wanted(plan: Plan, tally: Tally, precision: float) -> float:
    """For a precision in per cent, judging by the runs so far."""
    if not tally.seen:
        return math.inf
    shortage = shortage_of_runs(tally, plan.settings, plan.extremes, precision / 100)
    return max(tally.runs * max(shortage, _FEWEST_FAILURES / tally.seen), _FEWEST_RUNS)


def quicker_by_side_trips(
    plan: Plan,
    work: float,
    precision: float,
    workers: Workers,
    cancel: threading.Event | None,
    trial: float = _PILOT,
) -> Plan | None:
    """The plan with side trips, if a pilot needs well under this much work with them.

    The pilot itself takes the work `trial`.
    The choice follows from counted work and never from the clock, so that figures repeat.
    """
    if work <= _SLOW or not (other := plan.with_side_trips()):
        return None
    with closing(workers.tallies(other, chunks(other, MOST_RUNS), cancel)) as parts:
        pilot = next(t for t in accumulate(parts) if t.work >= trial and t.runs >= _FEWEST_RUNS)
    needed = runs_wanted(other, pilot, precision) * pilot.work / pilot.runs
    return other if needed < work / 2 else None


@dataclass(frozen=True)
class _Stage:
    plan: Plan
    tally: Tally
    wanted: float
    goal: float
    """The runs that will be made, which are fewer if those wanted are out of reach."""
    convergence: tuple[Checkpoint, ...]

    @property
    def precise(self) -> bool:
        return self.tally.runs >= self.wanted


def _converge(
    plan: Plan, workers: Workers, progress: Report, cancel: threading.Event | None
) -> _Stage:
    """Plain runs first. They give way to side trips if those prove much quicker."""
    began = told = time.perf_counter()
    may_switch, stages = not plan.settings.runs, _stages(plan, workers, cancel)
    try:
        while (stage := next(stages)).tally.runs < stage.goal:
            tally, now = stage.tally, time.perf_counter()
            if may_switch and tally.work >= _PILOT and tally.runs >= _FEWEST_RUNS:
                may_switch, work = False, stage.wanted * tally.work / tally.runs
                precision = plan.settings.precision
                if other := quicker_by_side_trips(plan, work, precision, workers, cancel):
                    stages.close()
                    stages, began = _stages(other, workers, cancel), time.perf_counter()
            elif now - told > 0.1:
                fraction, told = tally.runs / stage.goal, now
                progress(Progress(fraction, (now - began) * (1 / fraction - 1), stage.convergence))
    finally:
        stages.close()
    return stage


def _stages(
    plan: Plan, workers: Workers, cancel: threading.Event | None
) -> Generator[_Stage, None, None]:
    settings, history = plan.settings, list[Checkpoint]()
    with closing(workers.tallies(plan, chunks(plan, settings.runs or MOST_RUNS), cancel)) as parts:
        for tally in accumulate(parts):
            wanted = settings.runs or runs_wanted(plan, tally, settings.precision)
            work, point = tally.work / tally.runs, checkpoint(plan, tally)
            reachable = settings.runs or wanted * work <= _OUT_OF_REACH
            goal = wanted if reachable else min(wanted, max(_PATIENCE / work, _FEWEST_RUNS))
            yield _Stage(plan, tally, wanted, min(goal, MOST_RUNS), (*history, point))
            if not history or tally.runs > 1.1 * history[-1].runs:
                history.append(point)
