"""Find where the roll-up is only an approximation, and measure its error.

The roll-up is the DN approximation of the ISMPN articles, which replaces several DN (inverse
Gaussian) parts by one DN distribution. It is used by the `article` method and not by `exact`.

A *row* is an element's position in the structure. A redundant group has its life sampled either
whole or one unit at a time (`simulated_by_unit`).
"""

import threading

import numpy as np

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.analytic.block_diagrams.life_distributions import LifeDistributions
from ismpn_desktop.analytic.distributions.curves import tabulate
from ismpn_desktop.core.arrays import Mask
from ismpn_desktop.model.results import Indicators, RollUpGap

NOTABLE_GAP = 0.05
"""The relative difference from the exact method above which the user is told."""


def approximated(analysis: Analysis) -> Mask:
    """Return the mask of the rows whose lives are sampled from an approximate distribution."""
    arrays, roles = analysis.arrays, analysis.roles
    if analysis.scenario.settings.method == "exact":
        return np.zeros_like(arrays.is_active)
    # These rows have one parametric distribution only because of the approximation.
    rolled = analysis.distributions.closed_form & ~analysis.exact_distributions.closed_form
    # In a group that is simulated unit by unit, only a roll-up inside a unit can mislead.
    return (
        roles.sampled
        & arrays.tree.accumulate_up(np.logical_or, rolled)
        & ~(roles.simulated_by_unit & arrays.is_leaf)
    )


def roll_up_gaps(analysis: Analysis, cancel: threading.Event | None) -> tuple[RollUpGap, ...]:
    """Return the elements whose mean life the roll-up gets notably wrong, the worst first."""
    arrays, approximate = analysis.arrays, approximated(analysis)
    whole = np.flatnonzero(approximate & ~analysis.roles.simulated_by_unit).tolist()
    by_unit = np.flatnonzero(approximate & analysis.roles.simulated_by_unit).tolist()
    if not approximate.any():
        return ()

    def means(distributions: LifeDistributions) -> list[float]:
        """Return the mean life of each row in `whole`, then of one unit of each in `by_unit`."""
        units = tabulate([distributions.of_unit(row) for row in by_unit], cancel)
        return [
            mean
            for mean, _ in (
                *distributions.moments(whole, cancel),
                *(curve.moments() for curve in units),
            )
        ]

    both = zip(
        whole + by_unit,
        means(analysis.distributions),
        means(analysis.exact_distributions),
        strict=True,
    )
    gaps = [
        RollUpGap(arrays.tree.ids[row], rolled_up, exact)
        for row, rolled_up, exact in both
        if abs(rolled_up / exact - 1) > NOTABLE_GAP
    ]
    return tuple(sorted(gaps, key=lambda gap: -abs(gap.rolled_up / gap.exact - 1)))


def widest_gap(rolled_up: Indicators, exact: Indicators) -> float:
    """Return the greatest difference between two sets of indicators, as a share of the exact one.

    It is infinite if only one of them has some indicator, or if only the exact one is 0.
    """
    widest = 0.0
    for name, exact_estimate in vars(exact).items():
        rolled_up_estimate = getattr(rolled_up, name)
        if (rolled_up_estimate is None) != (exact_estimate is None) or (
            rolled_up_estimate and rolled_up_estimate.value and not exact_estimate.value
        ):
            return np.inf
        if rolled_up_estimate and exact_estimate.value:
            widest = max(widest, abs(rolled_up_estimate.value / exact_estimate.value - 1))
    return widest
