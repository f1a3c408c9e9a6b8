"""Runs a scenario until it has its runs or its precision."""

import math
import threading
import time
from collections.abc import Callable
from contextlib import closing
from dataclasses import dataclass, replace
from functools import reduce
from itertools import accumulate
from operator import add

from ismpn_desktop.model.errors import InputError, Problem
from ismpn_desktop.model.numbers import format_duration
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.results import Checkpoint, Result
from ismpn_desktop.model.settings import MOST_RUNS
from ismpn_desktop.model.text import tr
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.simulation.estimating.estimates import Extremes, checkpoint, relative_margin
from ismpn_desktop.simulation.estimating.outcome import make_result
from ismpn_desktop.simulation.kernels.tally import FAILURES, Tally
from ismpn_desktop.simulation.planning.plan import Plan, chunks, make_plan, warm_up
from ismpn_desktop.simulation.running.workers import Workers, local_threads

_SECONDS_A_DRAW = 6e-9
_FEWEST_RUNS, _FEWEST_FAILURES = 50, 200
"""Below these, a narrow interval may be luck."""
_PATIENCE, _OUT_OF_REACH = 1e9, 2e11
"""After the first amount of work, a precision that needs more than the second is given up."""


class TooLong(InputError):
    """Raised before a run that would take longer than its caller allows."""


@dataclass(frozen=True)
class Progress:
    fraction: float
    seconds_left: float
    convergence: tuple[Checkpoint, ...]
    """The last is the estimate so far."""


def simulate(
    scenario: Scenario,
    workers: Workers | None = None,
    progress: Callable[[Progress], None] | None = None,
    cancel: threading.Event | None = None,
    longest: float | None = None,
) -> Result:
    """`longest` is in seconds. Raises `InputError`, `TooLong` or `Cancelled`."""
    workers, settings = workers or local_threads(), scenario.settings
    began = time.perf_counter()
    analysis = Analysis(scenario)
    plan = make_plan(analysis, cancel)
    planning = time.perf_counter() - began
    if longest is not None:
        require_shorter(plan.work * (settings.runs or _FEWEST_RUNS), workers, longest)
    warm_up(plan)
    began = told = time.perf_counter()
    convergence: list[Checkpoint] = []
    extremes = Extremes.of(analysis)
    with closing(workers.tallies(plan, chunks(plan, settings.runs or MOST_RUNS), cancel)) as parts:
        for tally in accumulate(parts):
            plain = checkpoint(tally, settings.horizon)
            point = extremes.widened(plain, tally, settings.horizon)
            wanted = settings.runs or _runs_wanted(tally, plain, point, settings.precision)
            work = plan.workload.counted(tally)
            reachable = settings.runs or wanted * work <= _OUT_OF_REACH
            goal = wanted if reachable else min(wanted, max(_PATIENCE / work, _FEWEST_RUNS))
            if tally.runs >= goal:
                break
            if not convergence or tally.runs > 1.1 * convergence[-1].runs:
                convergence.append(point)
            if progress and (now := time.perf_counter()) - told > 0.1:
                fraction, told = tally.runs / goal, now
                left = (now - began) * (1 / fraction - 1)
                progress(Progress(fraction, left, (*convergence, point)))
    precise = tally.runs >= wanted
    result = make_result(analysis, plan.rows, tally, [*convergence, point], precise, cancel)
    return replace(result, seconds=planning + time.perf_counter() - began)


def sample(
    plan: Plan, runs: int, workers: Workers | None = None, cancel: threading.Event | None = None
) -> Tally:
    """Just the tally of a number of runs. Plans with one seed share their random numbers."""
    workers = workers or local_threads()
    with closing(workers.tallies(plan, chunks(plan, runs, -(-runs // 8)), cancel)) as parts:
        return reduce(add, parts)


def require_shorter(work: float, workers: Workers, longest: float) -> None:
    """Raise `TooLong` if an amount of `Plan.work` would take more than `longest` seconds."""
    if (seconds := work * _SECONDS_A_DRAW / workers.threads) > longest:
        message = tr(
            "This would take about {duration}. Fewer runs or a shorter horizon are quicker.",
            duration=format_duration(seconds),
        )
        raise TooLong(Problem(message, field="runs"))


def _runs_wanted(tally: Tally, plain: Checkpoint, widened: Checkpoint, precision: float) -> float:
    if not (failures := tally.mean[FAILURES]):
        return math.inf
    # Noise falls with the root of the runs, and the room left for the unseen with the runs.
    noise, room = (100 * relative_margin(point) / precision for point in (plain, widened))
    return float(max(tally.runs * max(noise**2, room), _FEWEST_RUNS, _FEWEST_FAILURES / failures))
