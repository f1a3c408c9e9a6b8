"""How far the product's figures are from the plain simulator's."""

import math

import numpy as np

from tests.plant.simulator import Plant

FEWEST_RUNS = 10
"""A figure that fewer runs add to has no standard error to speak of."""


def means(result):
    """The product's figures as means per run, named as in `Totals`."""
    horizon, share = result.settings.horizon, result.availability.value
    hours = horizon if result.settings.horizon_in == "calendar" else horizon / share
    operating, failures = hours * share, result.failures / result.runs
    output = result.production_availability or result.availability
    return {
        "failures": failures,
        "failure_downtime": failures * result.mttr.value if result.mttr else 0.0,
        "downtime": hours - operating,
        "cost": operating * result.cost_per_hour.value,
        "lost_output": hours * (1 - output.value),
        "part_failures": result.part_failures / result.runs,
        "crew_hours": hours * sum(crew.busy for crew in result.crews),
        "crew_wait": sum(crew.mean_wait * crew.jobs for crew in result.crews),
        "backorder_hours": hours * sum(stock.backorders for stock in result.stocks),
    }


def gaps(case, result, runs, seed=0):
    """Figure → the product's mean, the plain one, and their distance in standard errors."""
    plant = Plant(case, seed)
    totals, found = [plant.run() for _ in range(runs)], {}
    ours = means(result)
    if not any(e.capacity for e in case.structure.elements[:1]):
        del ours["lost_output"]
    if any(n.whole is not n for n in plant.parts):
        # Redundancy that nobody repairs may be drawn as one life, and counted as one failure.
        del ours["part_failures"]
    for name, mean in ours.items():
        values = np.array([getattr(run, name) for run in totals], float)
        error = values.std(ddof=1) * math.sqrt(1 / runs + 1 / result.runs)
        if np.count_nonzero(values) >= FEWEST_RUNS:
            gap = (mean - values.mean()) / max(error, 1e-9 * values.mean())
            found[name] = mean, values.mean(), gap
    return found


def disagreements(case, result, runs, seed=0):
    """The figures over four standard errors apart.

    A few runs of skewed totals can mislead, so whatever looks doubtful gets five times as many.
    """
    if all(abs(gap) <= 3 for _, _, gap in gaps(case, result, runs, seed).values()):
        return {}
    closer = gaps(case, result, 5 * runs, seed + 1)
    return {name: row for name, row in closer.items() if abs(row[2]) > 4}
