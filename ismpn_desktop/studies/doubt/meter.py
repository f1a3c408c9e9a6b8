"""The figures of one variant in one draw: by the instant estimate, or else by simulation."""

import math
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field

from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.makeup import Floats
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.results import Estimate
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.simulation.estimating.estimates import linearised, production
from ismpn_desktop.simulation.estimating.outcome import indicators_of
from ismpn_desktop.simulation.estimating.renewal import expect
from ismpn_desktop.simulation.planning.plan import Plan, make_plan, warm_up
from ismpn_desktop.simulation.running.runner import runs_wanted
from ismpn_desktop.studies.job import Job

_FEWEST_RUNS = 50
_WORK = 1.2e8
"""The most that a draw may take for a noise of 1%, in lives drawn."""
_GRID_ERROR = 1e-3
"""Of the instant estimate. It decides what is too close to call."""


@dataclass(frozen=True)
class Reading:
    """An indicator that there is no figure for is left out. `runs` is 0 if nothing was run."""

    values: Mapping[str, float]
    margins: Mapping[str, float]
    """Half the width of each one's 95% interval."""
    runs: int = 0
    by_run: Mapping[str, Floats] = field(default_factory=dict)

    def margin_from(self, other: "Reading", name: str) -> float:
        """Of the difference, in which the luck that equal numbers of runs share cancels."""
        apart = math.hypot(self.margins[name], other.margins[name])
        if self.runs == other.runs and name in self.by_run and name in other.by_run:
            spread = float((self.by_run[name] - other.by_run[name]).std(ddof=1))
            return 2 * spread / math.sqrt(self.runs) if math.isfinite(apart) else apart
        return apart


class Meter:
    """Every draw gets the same runs of the same random numbers, so only the inputs move it."""

    def __init__(self, scenario: Scenario, noise: float, job: Job) -> None:
        self._scenario, self._noise, self._job = scenario, noise, job
        analysis = Analysis(scenario)
        analysis.require_runnable()
        self.runs = self.most_runs = 0
        self._side_trips = False
        self._instant = self._expected(analysis) is not None
        if not self._instant:
            self._calibrate()

    def read(self, scenario: Scenario) -> Reading:
        analysis = Analysis(scenario)
        found = (self._instant and self._expected(analysis)) or self._simulated(analysis)
        if (time := scenario.settings.mission_time) is None:
            return found
        try:
            survival = float(analysis.law(cancel=self._job.cancel).survival(time))
        except InputError:
            return found
        values, margins = {**found.values, "survival": survival}, {**found.margins, "survival": 0}
        return Reading(values, margins, found.runs, found.by_run)

    def _expected(self, analysis: Analysis) -> Reading | None:
        m, settings = analysis.makeup, analysis.scenario.settings
        if not settings.discount_rate:
            with suppress(InputError):
                found = expect(analysis.scenario, self._job.cancel)
                purchase = float(m.price[0] * m.units[0] * m.quantity[0])
                values = {
                    "mtbf": found.mtbf,
                    "mttr": found.mttr,
                    "cost_per_hour": found.cost_per_hour,
                    "unavailability": found.mttr / (found.mtbf + found.mttr),
                    "life_cycle_cost": purchase + found.cost_per_hour * settings.horizon,
                }
                return Reading(values, {name: _GRID_ERROR * x for name, x in values.items()})
        return None

    def _simulated(self, analysis: Analysis) -> Reading:
        if not self.runs:
            self._calibrate()
        plan = make_plan(analysis, self._job.cancel)
        plan = (self._side_trips and plan.with_side_trips()) or plan
        tally = self._job.sample(plan, self.runs)
        found: dict[str, Estimate | None] = {**vars(indicators_of(analysis, plan, tally))}
        del found["availability"]
        if math.isfinite(analysis.makeup.capacity[0]):
            found["production_availability"] = production(tally, plan.settings, plan.extremes)
        by_run = linearised(tally.totals, plan.settings, 0.0)
        by_run["unavailability"] = by_run.pop("availability")
        return Reading(
            {name: each.value for name, each in found.items() if each},
            {name: _margin(each) for name, each in found.items() if each},
            self.runs,
            by_run,
        )

    def _calibrate(self) -> None:
        """From the values as typed: the runs, and whether failures are rare enough for trips."""
        plan = make_plan(Analysis(self._scenario), self._job.cancel)
        self._job.require_shorter(plan.work * _FEWEST_RUNS)
        warm_up(plan)
        wanted, most = self._pilot(plan)
        if wanted > most and (other := plan.with_side_trips()):
            with_trips = self._pilot(other)
            if with_trips[0] / with_trips[1] < wanted / most:
                self._side_trips, (wanted, most) = True, with_trips
        self.runs, self.most_runs = math.ceil(min(wanted, most)), most

    def _pilot(self, plan: Plan) -> tuple[float, int]:
        """The runs that are wanted, and those that can be afforded."""
        runs = _FEWEST_RUNS
        while True:
            tally = self._job.sample(plan, runs)
            most = max(int(_WORK / self._noise**2 * runs / tally.work), _FEWEST_RUNS)
            wanted = runs_wanted(plan, tally, self._noise)
            if runs >= min(wanted / 2, most):
                return wanted, most
            runs = math.ceil(min(8 * runs, wanted, most))


def _margin(found: Estimate) -> float:
    return math.inf if found.low is None or found.high is None else (found.high - found.low) / 2
