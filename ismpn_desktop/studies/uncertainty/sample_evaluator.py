"""Works out the figures of one variant in one draw of the uncertain inputs.

It uses the instant estimate, from the renewal equations, where that applies. Otherwise it
simulates, and the *noise* is the precision in per cent that it aims at. Work is in the units of
`Plan.work`.

A *draw* is one sample of all the uncertain inputs. A *scenario* is the base design or one of its
variants, with all its values filled in. A *plan* is a scenario prepared for the simulator, and a
*tally* holds the totals of its runs.
"""

import math
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.core.arrays import Floats
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.model.fixed_costs import fixed_costs
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.results import Estimate
from ismpn_desktop.simulation.estimating.estimates import linearised, production_availability
from ismpn_desktop.simulation.estimating.renewal import expected_indicators
from ismpn_desktop.simulation.estimating.result_assembly import indicators_of
from ismpn_desktop.simulation.planning.plan import Plan, make_plan, warm_up
from ismpn_desktop.simulation.running.runner import choose_importance_sampling, runs_wanted
from ismpn_desktop.studies.job import StudyJob

_MIN_RUNS = 50
"""The runs of the first pilot simulation. A draw can always afford this many."""
_WORK = 1.2e8
"""The most work that one draw may take for a noise of 1%. It falls with the square of the noise."""
_GRID_ERROR = 1e-3
"""The relative numerical error of the instant estimate, which decides what is too close to call."""


@dataclass(frozen=True)
class SampleFigures:
    """One variant's indicators in one draw, by name. One that has no figure is left out."""

    values: Mapping[str, float]
    margins: Mapping[str, float]
    """Half the width of each indicator's 95% interval."""
    runs: int = 0
    """The number of runs that were simulated, or 0 for the instant estimate."""
    by_run: Mapping[str, Floats] = field(default_factory=dict)
    """Each simulated indicator as one value a run, for paired differences."""

    def difference_margin(self, other: "SampleFigures", name: str) -> float:
        """Return half the width of the 95% interval of an indicator's difference from another's.

        With equal numbers of runs the difference is paired, so that the luck which they share
        cancels. The margin is infinite if either figure's own margin is.
        """
        unpaired = math.hypot(self.margins[name], other.margins[name])
        if self.runs == other.runs and name in self.by_run and name in other.by_run:
            spread = float((self.by_run[name] - other.by_run[name]).std(ddof=1))
            # Two standard errors make about a 95% interval.
            return 2 * spread / math.sqrt(self.runs) if math.isfinite(unpaired) else unpaired
        return unpaired


class SampleEvaluator:
    """The evaluator of one variant's draws.

    Every draw gets the same runs of the same random numbers, so only the inputs move its figures.
    """

    def __init__(self, scenario: Scenario, noise: float, job: StudyJob) -> None:
        self._scenario, self._noise, self._job = scenario, noise, job
        analysis = Analysis(scenario)
        analysis.require_runnable()
        self.runs = self.most_runs = 0
        """The runs that each draw gets, and the most that it can afford. 0 until calibrated."""
        self._importance_sampling = False
        self._has_instant_estimate = self._instant_estimate(analysis) is not None
        if not self._has_instant_estimate:
            self._calibrate()

    def evaluate(self, scenario: Scenario) -> SampleFigures:
        """Return the figures of the variant with some drawn values.

        They include the probability of surviving the mission, if there is one and it can be
        computed.
        """
        analysis = Analysis(scenario)
        figures = (
            self._has_instant_estimate and self._instant_estimate(analysis)
        ) or self._simulated(analysis)
        if (time := scenario.settings.mission_time) is None:
            return figures
        try:
            survival = float(analysis.life_distribution(cancel=self._job.cancel).survival(time))
        except InputError:
            return figures
        values, margins = (
            {**figures.values, "survival": survival},
            {**figures.margins, "survival": 0},
        )
        return SampleFigures(values, margins, figures.runs, figures.by_run)

    def _instant_estimate(self, analysis: Analysis) -> SampleFigures | None:
        """Return the figures by the instant estimate, or `None` if it does not apply.

        It does not apply to discounted costs, or to a design that the renewal equations refuse.
        """
        arrays, settings = analysis.arrays, analysis.scenario.settings
        if not settings.discount_rate:
            with suppress(InputError):
                expected = expected_indicators(analysis.scenario, self._job.cancel)
                fixed = fixed_costs(analysis.scenario, arrays).total
                values = {
                    "mtbf": expected.mtbf,
                    "mttr": expected.mttr,
                    "cost_per_hour": expected.cost_per_hour,
                    "unavailability": expected.mttr / (expected.mtbf + expected.mttr),
                    "life_cycle_cost": fixed + expected.cost_per_hour * settings.horizon,
                }
                return SampleFigures(values, {name: _GRID_ERROR * x for name, x in values.items()})
        return None

    def _simulated(self, analysis: Analysis) -> SampleFigures:
        """Return the figures by simulation, calibrating first if no draw has needed that yet."""
        if not self.runs:
            self._calibrate()
        plan = make_plan(analysis, self._job.cancel)
        plan = (self._importance_sampling and plan.with_importance_sampling()) or plan
        tally = self._job.sample(plan, self.runs)
        estimates: dict[str, Estimate | None] = {**vars(indicators_of(analysis, plan, tally))}
        # The caller works it out from the unavailability.
        del estimates["availability"]
        # Production is counted only if the top element has a capacity, which is the demand.
        if math.isfinite(analysis.arrays.capacity[0]):
            estimates["production_availability"] = production_availability(
                tally, plan.settings, plan.extremes
            )
        # One value a run, by the delta method. The purchase price is given as 0, as it has no
        # spread.
        by_run = linearised(tally.totals, plan.settings, 0.0)
        # Only the spread of these values is used, and the two indicators have the same.
        by_run["unavailability"] = by_run.pop("availability")
        return SampleFigures(
            {name: estimate.value for name, estimate in estimates.items() if estimate},
            {name: _margin(estimate) for name, estimate in estimates.items() if estimate},
            self.runs,
            by_run,
        )

    def _calibrate(self) -> None:
        """Set the runs, and decide on importance sampling, from the values as typed."""
        plan = make_plan(Analysis(self._scenario), self._job.cancel)
        self._job.require_shorter(plan.work * _MIN_RUNS)
        # Compile the simulator's code, or load it from its cache.
        warm_up(plan)
        wanted, most, work_per_run = self._pilot(plan)
        # This gives a plan only if plain runs are unaffordable and it would more than halve the
        # work.
        if biased := choose_importance_sampling(
            plan,
            wanted * work_per_run,
            self._noise,
            self._job.workers,
            self._job.cancel,
            affordable_work=most * work_per_run,
        ):
            self._importance_sampling = True
            wanted, most, _work_per_run = self._pilot(biased)
        self.runs, self.most_runs = math.ceil(min(wanted, most)), most

    def _pilot(self, plan: Plan) -> tuple[float, int, float]:
        """Return the runs that the noise needs, the runs that are affordable, and a run's work.

        The pilot grows, at most eightfold at a time, until it has half of the runs needed or all
        that are affordable.
        """
        runs = _MIN_RUNS
        while True:
            tally = self._job.sample(plan, runs)
            most = max(int(_WORK / self._noise**2 * runs / tally.work), _MIN_RUNS)
            wanted = runs_wanted(plan, tally, self._noise)
            if runs >= min(wanted / 2, most):
                return wanted, most, tally.work / runs
            runs = math.ceil(min(8 * runs, wanted, most))


def _margin(estimate: Estimate) -> float:
    """Return half the width of an estimate's interval, which is infinite if it lacks an end."""
    return (
        math.inf
        if estimate.low is None or estimate.high is None
        else (estimate.high - estimate.low) / 2
    )
