"""Simulates a scenario until it has the runs or the precision that its settings ask for.

Runs are made in chunks, and the stopping rule is checked after each. If failures prove too rare for
plain runs, the simulation starts again with importance sampling. *Work* is counted in the units of
`Plan.work`. Every such decision follows from counted work and never from the clock, so that figures
repeat exactly. The clock only says how long a simulation will take.

A *plan* is a scenario laid out for a simulation kernel, a *chunk* is a range of consecutive runs,
and a *tally* holds their summed results. A *pilot* is a short trial that measures how much work a
precision would need.
"""

import math
import threading
import time
from collections.abc import Callable, Generator
from contextlib import closing
from dataclasses import dataclass, fields, replace
from functools import reduce
from itertools import accumulate
from operator import add

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.core.diagnostics import engine_limits
from ismpn_desktop.core.diagnostics.diagnostic import (
    Formatted,
)
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.formatting.numbers import format_duration
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.results import Checkpoint, Indicators, Result
from ismpn_desktop.model.settings import MAX_RUNS
from ismpn_desktop.simulation.estimating.estimates import runs_factor_needed
from ismpn_desktop.simulation.estimating.result_assembly import (
    checkpoint,
    indicators_of,
    make_result,
)
from ismpn_desktop.simulation.estimating.roll_up_error import NOTABLE_GAP, approximated, widest_gap
from ismpn_desktop.simulation.kernels.tally import Tally
from ismpn_desktop.simulation.planning.plan import Plan, chunks, make_plan, warm_up
from ismpn_desktop.simulation.running.workers import Workers, local_threads

_SECONDS_PER_WORK = 6e-9
"""About how long one thread takes for one unit of work."""
_LEAST_MEASURED_SECONDS = 2.0
"""The time after which the pace of a simulation is taken to show how long it will last."""
_MIN_RUNS, _MIN_FAILURES = 50, 200
"""With fewer runs or fewer failures than these, a narrow interval may be luck."""
_PATIENCE, _OUT_OF_REACH = 1e9, 2e11
"""A precision that needs more work than the second amount is given up after the first amount."""
_LEAST_CHUNK_WORK = 3e5
"""Less work than this takes less time than handing it to a thread."""
_FINEST_COMPARISON = 0.5
"""The finest precision, in per cent, of the exact figures that accompany approximate ones."""
_PILOT_WORK = 5e7
"""The work of a pilot, whether of plain runs or of importance sampling."""
_AFFORDABLE_WORK = 1e9
"""Importance sampling is not tried if plain runs need no more work than this."""


class TooLong(InputError):
    """The error raised when a simulation would take longer than its caller allows."""


@dataclass(frozen=True)
class Progress:
    """How far a simulation has got, as a fraction from 0 to 1 and as the time that remains."""

    fraction: float
    seconds_left: float
    convergence: tuple[Checkpoint, ...]
    """The estimates at growing numbers of runs. The last is the estimate so far."""


ProgressCallback = Callable[[Progress], None]
"""A function that is told of a simulation's progress."""


def simulate(
    scenario: Scenario,
    workers: Workers | None = None,
    progress: ProgressCallback | None = None,
    cancel: threading.Event | None = None,
    longest: float | None = None,
) -> Result:
    """Simulate a scenario to its runs or its precision, and return the result.

    If the roll-up, which is the article's DN approximation, changes any life distribution, the
    scenario is then simulated by the exact method too, for comparison. Raises `InputError` or
    `Cancelled`.

    `TooLong` is raised at the outset if the fixed number of runs, or else `_MIN_RUNS`, is forecast
    to take more than `longest` seconds. It is raised later if the measured pace shows that more
    than that is still to come, unless half is done by then.
    """
    workers, began = workers or local_threads(), time.perf_counter()
    analysis = Analysis(scenario)
    plan = make_plan(analysis, cancel)
    planning_seconds = time.perf_counter() - began
    if longest is not None:
        require_shorter(plan.work * (scenario.settings.runs or _MIN_RUNS), workers, longest)
    warm_up(plan)
    began = time.perf_counter()
    is_approximate = bool(approximated(analysis).any())

    def first_half(now: Progress) -> None:
        """Report the main simulation's progress, as the first half if a comparison follows."""
        if progress:
            left = 2 * now.seconds_left + time.perf_counter() - began
            progress(Progress(now.fraction / 2, left, now.convergence) if is_approximate else now)

    stage = _converge(plan, workers, first_half, cancel, longest)
    result = make_result(
        analysis, stage.plan, stage.tally, stage.convergence, stage.precise, cancel
    )
    result = replace(result, seconds=planning_seconds + time.perf_counter() - began)

    def second_half(now: Progress) -> None:
        """Report the progress of the comparison by the exact method, as the second half."""
        if progress:
            progress(Progress((1 + now.fraction) / 2, now.seconds_left, result.convergence))

    if is_approximate:
        precision = max(scenario.settings.precision, _FINEST_COMPARISON)
        exact = Analysis(scenario.overridden(method="exact", precision=precision))
        stage = _converge(make_plan(exact, cancel), workers, second_half, cancel, longest)
        exact_figures = indicators_of(exact, stage.plan, stage.tally)
        own_figures = Indicators(*(getattr(result, field.name) for field in fields(Indicators)))
        # The exact figures are kept only where they differ enough to be worth showing.
        result = replace(
            result,
            exact=exact_figures if widest_gap(own_figures, exact_figures) > NOTABLE_GAP else None,
        )
    return result


def sample(
    plan: Plan, runs: int, workers: Workers | None = None, cancel: threading.Event | None = None
) -> Tally:
    """Return only the tally of so many runs. Plans with one seed share their random numbers."""
    workers = workers or local_threads()
    smallest = math.ceil(max(runs / 8, _LEAST_CHUNK_WORK / plan.work))
    with closing(workers.tallies(plan, chunks(plan, runs, smallest), cancel)) as parts:
        return reduce(add, parts)


def require_shorter(work: float, workers: Workers, longest: float) -> None:
    """Raise `TooLong` if an amount of `Plan.work` would take more than `longest` seconds."""
    if (seconds := work * _SECONDS_PER_WORK / workers.threads) > longest:
        raise _too_long(seconds)


def _too_long(seconds: float) -> TooLong:
    duration = Formatted(seconds, format_duration(seconds))
    return TooLong(engine_limits.SIMULATION_TOO_LONG(duration=duration).at(field="runs"))


def runs_wanted(plan: Plan, tally: Tally, precision: float) -> float:
    """Return the total runs needed for a precision in per cent, judging by the runs so far.

    It is infinite if no failure has been seen.
    """
    if not tally.simulated_failures:
        return math.inf
    # The factor by which the runs must grow. `_MIN_FAILURES` and `_MIN_RUNS` may ask for more.
    shortage = runs_factor_needed(tally, plan.settings, plan.extremes, precision / 100)
    return max(tally.runs * max(shortage, _MIN_FAILURES / tally.simulated_failures), _MIN_RUNS)


def choose_importance_sampling(
    plan: Plan,
    plain_work: float,
    precision: float,
    workers: Workers,
    cancel: threading.Event | None,
    *,
    affordable_work: float = _AFFORDABLE_WORK,
    pilot_work: float = _PILOT_WORK,
) -> Plan | None:
    """Return the plan with importance sampling if that is worth using, and otherwise `None`.

    This is the one rule for simulations, optimisers and the uncertainty analysis. `plain_work` is
    what plain runs would need to reach `precision`, in per cent. If that is more than
    `affordable_work`, a pilot tries importance sampling, which is chosen if it needs less than half
    as much. The pilot takes about `pilot_work`, or `affordable_work` if that is less.
    """
    if plain_work <= affordable_work or not (biased := plan.with_importance_sampling()):
        return None
    enough = min(pilot_work, affordable_work)
    with closing(workers.tallies(biased, chunks(biased, MAX_RUNS), cancel)) as parts:
        pilot = next(t for t in accumulate(parts) if t.work >= enough and t.runs >= _MIN_RUNS)
    biased_work = runs_wanted(biased, pilot, precision) * pilot.work / pilot.runs
    return biased if biased_work < plain_work / 2 else None


@dataclass(frozen=True)
class _Stage:
    """The state of a simulation after some chunks of runs."""

    plan: Plan
    tally: Tally
    wanted: float
    """The runs that the settings ask for, or that their precision seems to need."""
    goal: float
    """The runs that will be made, which are fewer if those wanted are out of reach."""
    convergence: tuple[Checkpoint, ...]

    @property
    def precise(self) -> bool:
        """Whether all the wanted runs have been made."""
        return self.tally.runs >= self.wanted


def _converge(
    plan: Plan,
    workers: Workers,
    progress: ProgressCallback,
    cancel: threading.Event | None,
    longest: float | None,
) -> _Stage:
    """Run a plan to its goal, and return the last stage.

    It starts with plain runs. After a pilot's worth of them, they give way to importance sampling
    if that proves much quicker, unless the settings fix the number of runs. Raises `TooLong` if,
    at its measured pace, it has over `longest` seconds to go and is less than half done.
    """
    began = reported = time.perf_counter()
    may_switch, stages = not plan.settings.runs, _stages(plan, workers, cancel)
    try:
        while (stage := next(stages)).tally.runs < stage.goal:
            tally, now = stage.tally, time.perf_counter()
            if longest is not None and (spent := now - began) >= _LEAST_MEASURED_SECONDS:
                # Until the pilot is over, only its own runs are sure to be made.
                sure_runs = _MIN_RUNS if may_switch else stage.goal
                if (left := spent * (sure_runs / tally.runs - 1)) > max(longest, spent):
                    raise _too_long(spent + left)
            if may_switch and tally.work >= _PILOT_WORK and tally.runs >= _MIN_RUNS:
                may_switch, plain_work = False, stage.wanted * tally.work / tally.runs
                precision = plan.settings.precision
                if biased := choose_importance_sampling(
                    plan, plain_work, precision, workers, cancel
                ):
                    stages.close()
                    stages, began = _stages(biased, workers, cancel), time.perf_counter()
            # Report at most ten times a second.
            elif now - reported > 0.1:
                fraction, reported = tally.runs / stage.goal, now
                progress(Progress(fraction, (now - began) * (1 / fraction - 1), stage.convergence))
    finally:
        stages.close()
    return stage


def _stages(
    plan: Plan, workers: Workers, cancel: threading.Event | None
) -> Generator[_Stage, None, None]:
    """Yield the stage after each chunk of runs, with the goal worked out afresh."""
    settings, history = plan.settings, list[Checkpoint]()
    with closing(workers.tallies(plan, chunks(plan, settings.runs or MAX_RUNS), cancel)) as parts:
        for tally in accumulate(parts):
            wanted = settings.runs or runs_wanted(plan, tally, settings.precision)
            work_per_run, point = tally.work / tally.runs, checkpoint(plan, tally)
            reachable = settings.runs or wanted * work_per_run <= _OUT_OF_REACH
            goal = wanted if reachable else min(wanted, max(_PATIENCE / work_per_run, _MIN_RUNS))
            yield _Stage(plan, tally, wanted, min(goal, MAX_RUNS), (*history, point))
            # The convergence history keeps a point only when the runs have grown by a tenth.
            if not history or tally.runs > 1.1 * history[-1].runs:
                history.append(point)
