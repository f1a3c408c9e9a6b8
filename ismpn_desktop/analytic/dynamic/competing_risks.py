"""Competing risks: the time and cause of the first failure among independent lives of any ages.

The sequence integral asks this of many failure sequences at once.

A life's *speed* is the hours that it ages in each hour: 1 while it runs, and its dormancy while it
waits as a spare.
"""

from collections.abc import Sequence

import numpy as np

from ismpn_desktop.analytic.distributions.curves import curve_of
from ismpn_desktop.analytic.distributions.families import Distribution, PartDistribution
from ismpn_desktop.core.arrays import Floats, Rows


class CompetingRisks:
    """Lives that have reached given ages and go on ageing at given speeds, for a limited time.

    `ages` and `speeds` have a row for each distribution and a column for each sequence. `time_left`
    is in hours, for each sequence.
    """

    def __init__(
        self, distributions: Sequence[Distribution], ages: Floats, speeds: Floats, time_left: Floats
    ) -> None:
        self._distributions = [
            distribution if isinstance(distribution, PartDistribution) else curve_of(distribution)
            for distribution in distributions
        ]
        self._ages, self._speeds, self._time_left = ages, speeds, time_left
        self._cumulative_now, _ = self._hazards(ages, speeds)
        reached, self.final_hazards = self._hazards(ages + speeds * time_left, speeds)
        """The hazard rate of each life at the end of the time left, scaled by its speed."""
        self.added_hazard = np.maximum(reached - self._cumulative_now, 0)
        """The cumulative hazard H over the time left. Nothing fails with probability e^(−H)."""

    def first_failure(
        self, columns: Rows, quantile: Floats, complement: Floats
    ) -> tuple[Floats, Floats]:
        """Return the wait until the first failure, and the probability that each life is its cause.

        The wait is a quantile of its distribution, given that a failure comes within the time left.
        `quantile` and `complement` add up to 1, and are both passed to keep their precision.
        `columns` selects the sequences.
        """
        total = self.added_hazard[columns]
        time_left = self._time_left[columns]
        final = self.final_hazards[:, columns]
        failed = quantile * -np.expm1(-total)
        # The cumulative hazard that must be added for this probability of a failure.
        target = -np.where(
            failed < 0.5, np.log1p(-failed), np.log(complement + quantile * np.exp(-total))
        )
        # Solve for x = ln(wait), starting as if the added hazard were a power of the wait.
        high = np.log(np.maximum(time_left, 1e-300))
        steepness = np.clip(time_left * final.sum(axis=0) / total, 0.1, 10)
        x = high + np.nan_to_num(np.log(target / total) / steepness).clip(-200, 0)
        low, hazards, unsolved = high - 700, np.zeros_like(final), np.arange(len(x))
        # Newton's method in logarithms, with bisection whenever a step would leave the bracket.
        for _ in range(50):
            wait, unsolved_columns = np.exp(x[unsolved]), columns[unsolved]
            speeds = self._speeds[:, unsolved_columns]
            reached, hazards[:, unsolved] = self._hazards(
                self._ages[:, unsolved_columns] + speeds * wait, speeds
            )
            gained = np.maximum(reached - self._cumulative_now[unsolved_columns], 1e-300)
            residual = np.log(gained / target[unsolved])
            newton = x[unsolved] - residual * gained / (wait * hazards[:, unsolved].sum(axis=0))
            inexact = (abs(residual) > 1e-5) & (
                abs(gained - target[unsolved]) > 1e-12 * reached + 1e-290
            )
            unsolved, residual, newton = unsolved[inexact], residual[inexact], newton[inexact]
            if not unsolved.size:
                break
            high[unsolved[residual > 0]], low[unsolved[residual < 0]] = (
                x[unsolved[residual > 0]],
                x[unsolved[residual < 0]],
            )
            bisected = np.maximum((low[unsolved] + high[unsolved]) / 2, high[unsolved] - 8)
            x[unsolved] = np.where(
                (low[unsolved] < newton) & (newton < high[unsolved]), newton, bisected
            )
        # If every hazard rate is 0 at that moment, share the causes by the rates at the end.
        hazards = np.where(hazards.any(axis=0), hazards, final)
        return np.minimum(np.exp(x), time_left), np.nan_to_num(hazards / hazards.sum(axis=0))

    def _hazards(self, ages: Floats, speeds: Floats) -> tuple[Floats, Floats]:
        """Return the summed cumulative hazard of the lives that are ageing, and the hazard rate of
        each, scaled by its speed.
        """
        total, hazards = np.zeros(ages.shape[1]), np.zeros(ages.shape)
        for distribution, age, speed, hazard in zip(
            self._distributions, ages, speeds, hazards, strict=True
        ):
            if (ageing := np.flatnonzero(speed * age > 0)).size:
                cumulative, rate = distribution.hazards(age[ageing])
                total[ageing] += cumulative
                hazard[ageing] = rate * speed[ageing]
        return total, hazards
