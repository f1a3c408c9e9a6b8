"""What a chunk of runs adds up to. Its size does not depend on how many failures it saw."""

from dataclasses import dataclass, field, replace

import numpy as np

from ismpn_desktop.model.makeup import Floats
from ismpn_desktop.model.results import CAUSES
from ismpn_desktop.model.settings import Settings

FAILURES, REPAIR_DOWNTIME, DOWNTIME, COST, DISCOUNTED_COST, LOST = TOTALS = range(6)
"""The totals of one run. Repair downtime is all that follows failures, waiting included.
Lost output is in hours of the whole demand."""

FAILURE, PREVENTIVE, INSPECTION, WAITING = range(len(CAUSES))

BINS = 1000
"""Equal parts of the horizon. A cost is discounted by the mean factor of its part."""

KEPT_RUNS = 100_000
"""The totals of this many first runs are kept one by one."""

_SUMMED = ("bins", "shares", "causes", "stocks", "crews", "foci", "seen", "work")


def _none(columns: int) -> Floats:
    return np.zeros((0, columns))


@dataclass
class Tally:
    """Sums over runs."""

    runs: int
    mean: Floats
    """Of each of `TOTALS`."""
    scatter: Floats
    """The sums of products of their deviations from the means."""
    totals: Floats
    """`TOTALS` × those of its runs that are among the `KEPT_RUNS`."""
    bins: Floats = field(default_factory=lambda: _none(2))
    """`BINS` × (failures, cost)."""
    shares: Floats = field(default_factory=lambda: _none(5))
    """The plan's rows × (failures, downtime, cost, replacements, own failures)."""
    causes: Floats = field(default_factory=lambda: _none(3))
    """Causes × (count, downtime, cost)."""
    stocks: Floats = field(default_factory=lambda: _none(4))
    """Stocks × (withdrawals, those that found none, runs in which one did, hours waited)."""
    crews: Floats = field(default_factory=lambda: _none(4))
    """Crews × (jobs, those that waited for it, hours waited, hours worked)."""
    foci: Floats = field(default_factory=lambda: _none(2))
    """For each focus of side trips: the trips, and those that found what they look for."""
    seen: float = 0.0
    """The object's failures that were simulated, whatever their weights."""
    work: float = 0.0
    """In lives drawn by the quickest kernel."""
    peaks: Floats = field(default_factory=lambda: np.zeros(2))
    """The most that a side trip's stop added to the failures, and to the downtime."""

    @classmethod
    def of_runs(cls, first_run: int, totals: Floats) -> "Tally":
        mean = totals.mean(axis=1)
        deviations = totals - mean[:, None]
        # Not `@`: the threads of a BLAS could change the order of the sums.
        scatter = np.einsum("in,jn->ij", deviations, deviations)
        kept = totals[:, : max(0, KEPT_RUNS - first_run)].copy()
        return cls(totals.shape[1], mean, scatter, kept)

    def with_totals(self, totals: Floats) -> "Tally":
        """For intervals from other totals, with what this one's side trips have found."""
        return replace(Tally.of_runs(0, totals), foci=self.foci, peaks=self.peaks)

    def __add__(self, later: "Tally") -> "Tally":
        runs, shift = self.runs + later.runs, later.mean - self.mean
        return Tally(
            runs,
            self.mean + shift * (later.runs / runs),
            self.scatter + later.scatter + np.outer(shift, shift) * (self.runs * later.runs / runs),
            np.hstack([self.totals, later.totals]) if later.totals.size else self.totals,
            peaks=np.maximum(self.peaks, later.peaks),
            **{name: getattr(self, name) + getattr(later, name) for name in _SUMMED},
        )


def empty_bins(settings: Settings) -> Floats:
    """`BINS` × (failures, cost, discount factor), side by side for the kernels' sake."""
    decay = np.log1p(settings.discount_rate / 100) * settings.years / BINS
    bins = np.zeros((BINS, 3))
    bins[:, 2] = np.exp(-decay * np.arange(BINS)) * (-np.expm1(-decay) / decay if decay else 1)
    return bins
