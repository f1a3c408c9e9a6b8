"""Compare the product's figures with those of the plain simulator, in standard errors."""

import math
from typing import NamedTuple

import numpy as np

from ismpn_desktop.simulation.running.runner import simulate
from tests.plant.simulator import Plant

MIN_CONTRIBUTING_RUNS = 10
"""A figure that fewer runs add to has no standard error to speak of."""

MAX_GAP = 4
"""Figures that are more standard errors apart than this disagree."""

DETECTED_ERRORS = {"downtime": 0.02, "crew_wait": 0.10}
"""The relative errors that the thorough comparison must detect in each system."""

DETECTION_GAP = MAX_GAP + 2
"""An error of this many standard errors exceeds `MAX_GAP` 98 times in 100."""


class Comparison(NamedTuple):
    """One figure's mean per run by both simulators, and the standard error of their difference."""

    product: float
    plain: float
    standard_error: float

    @property
    def gap(self):
        return (self.product - self.plain) / self.standard_error

    @property
    def detectable_error(self):
        """The least relative error in the product's figure that this comparison would detect."""
        return DETECTION_GAP * self.standard_error / self.plain


def means_per_run(result):
    """Return the product's figures as means per run, named as in the plain simulator's `Totals`."""
    horizon, availability = result.settings.horizon, result.availability.value
    hours = horizon if result.settings.horizon_in == "calendar" else horizon / availability
    operating, failures = hours * availability, result.failures / result.runs
    output = result.production_availability or result.availability
    failure_downtime = failures * result.mttr.value if result.mttr else 0.0
    return {
        "failures": failures,
        "failure_downtime": failure_downtime,
        "planned_downtime": hours - operating - failure_downtime,
        "downtime": hours - operating,
        "cost": operating * result.cost_per_hour.value,
        "lost_output": hours * (1 - output.value),
        "part_failures": result.part_failures / result.runs,
        "crew_hours": hours * sum(crew.busy for crew in result.crews),
        "crew_wait": sum(crew.mean_wait * crew.jobs for crew in result.crews),
        "backorder_hours": hours * sum(stock.backorders for stock in result.stocks),
    }


def compare(result, plant, plain_runs):
    """Return a `Comparison` for each figure that both simulators define in the same way."""
    means, comparisons = means_per_run(result), {}
    if not plant.structure.elements[0].capacity:
        del means["lost_output"]
    if any(node.failing_whole is not node for node in plant.parts):
        # Redundancy that nobody repairs may be sampled as one life, and counted as one failure.
        del means["part_failures"]
    for name, mean in means.items():
        values = np.array([getattr(run, name) for run in plain_runs], float)
        if np.count_nonzero(values) >= MIN_CONTRIBUTING_RUNS:
            error = values.std(ddof=1) * math.sqrt(1 / len(values) + 1 / result.runs)
            comparisons[name] = Comparison(mean, values.mean(), max(error, 1e-9 * values.mean()))
    return comparisons


def disagreements(comparisons):
    return {name: figure for name, figure in comparisons.items() if abs(figure.gap) > MAX_GAP}


def quick_comparison(case, result, runs):
    """Compare with `runs` plain runs, or with five times as many if any figure looks suspect.

    The second pass is needed because a few runs of skewed totals can mislead.
    """

    def with_runs(count, seed):
        plant = Plant(case, seed)
        return compare(result, plant, [plant.run() for _ in range(count)])

    first = with_runs(runs, seed=0)
    if all(abs(figure.gap) <= 3 for figure in first.values()):
        return first
    return with_runs(5 * runs, seed=1)


def thorough_comparison(case):
    """Compare with as many plain runs as it takes to detect the `DETECTED_ERRORS`.

    The number of runs follows from the spread of the figures, and never from their gap.
    """
    result = simulate(case.overridden(runs=400_000))
    plant, plain_runs, wanted = Plant(case, seed=2), [], 500
    while True:
        plain_runs += [plant.run() for _ in range(wanted - len(plain_runs))]
        comparisons = compare(result, plant, plain_runs)
        shortfall = max(
            comparisons[name].detectable_error / error
            for name, error in DETECTED_ERRORS.items()
            if name in comparisons
        )
        if shortfall <= 1:
            return comparisons
        wanted = math.ceil(1.02 * wanted * min(shortfall**2, 4))
        assert wanted < result.runs / 2, f"A figure is too noisy to compare: {comparisons}"
