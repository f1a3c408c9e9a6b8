"""The cautions for a result that is far from the long run, because its parts start new.

There are three kinds of evidence, and the first that is available decides:

1. The exact long-run MTBF and unavailability.
2. A projection of the simulated failures and downtime, in which each failing element fails as often
   as its mean life implies. It is rough, so it is never shown.
3. A simulated failure intensity that differs widely between the two halves of the horizon.

A *row* is an element's position in the structure. A row is *unsettled* if starting new changes its
number of failures within the horizon notably.
"""

import math
import threading
from dataclasses import dataclass, replace

import numpy as np

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.analytic.long_run import LongRun, count_renewals, exact_long_run
from ismpn_desktop.analytic.system_distributions import critical_rows
from ismpn_desktop.core.arrays import Floats, Mask, Rows
from ismpn_desktop.core.diagnostics import result_cautions
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic, Formatted, listing
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.formatting.display import time_text
from ismpn_desktop.formatting.numbers import format_number, format_probability, round_significant
from ismpn_desktop.model.results import Estimate, Result

_FAR = 2.0
"""The factor between a simulated figure and the long run's from which the user is told."""
_UNSETTLED = 1.1
"""The factor by which starting new must change a row's failures. Redundancy compounds it."""
_STEEP = 2.5
"""The factor between the failures in the two halves of the horizon from which the user is told."""
_SETTLING_TIMES = 10
"""How many mean lives, or test intervals, bring the figures to within about 5% of the long run."""
_MAX_ROWS = 100
"""The most rows whose lives are examined. A larger object is judged by a sample."""


@dataclass(frozen=True)
class _Unsettled:
    """The rows that start by failing too seldom, or else too often, and what that changes."""

    rows: Rows
    """Those that matter most come first."""
    settling_hours: float
    """A horizon over which they would be close to their long run."""
    is_far: bool
    """Whether the projection of the object's figures is far from the simulated ones."""


def long_run_cautions(
    analysis: Analysis, result: Result, cancel: threading.Event | None = None
) -> list[Diagnostic]:
    """Return why a result is far from the long run, followed by the long run's figures if known.

    The list is empty unless it is far. The result must be up to date for the analysis's scenario.
    """
    if result.mtbf.low is None or not result.compared:  # Noise or the roll-up could be to blame.
        return []
    arrays = analysis.arrays
    critical = critical_rows(arrays)
    try:
        wearing, early = _unsettled_rows(analysis, result, critical, cancel)
    except InputError:  # Some life cannot be calculated.
        wearing = early = None
    times = ("test_interval", "replace_time", "delay")
    longest_time = max(arrays.values_or(name, 0)[critical].max(initial=0) for name in times)
    settling_hours = _SETTLING_TIMES * float(longest_time)
    may_differ = wearing or early or settling_hours > result.settings.horizon
    if not (long_run := exact_long_run(analysis, cancel) if may_differ else None):
        if wearing and wearing.is_far:
            return [_life_caution(analysis, wearing, wears=True)]
        if early and early.is_far:
            return [_life_caution(analysis, early, wears=False)]
        return _trend_cautions(result)
    is_worse, is_better = _compare_with_long_run(result, long_run)
    # Lives that are only a little unsettled are not blamed if a test or a repair is slow enough.
    is_slow = _FAR * longest_time > result.settings.horizon
    if is_worse and wearing and (wearing.is_far or not is_slow):
        cause = _life_caution(analysis, wearing, wears=True)
    elif is_better and early and (early.is_far or not is_slow):
        cause = _life_caution(analysis, early, wears=False)
    elif is_worse or is_better:
        horizon = _rounded_up(max(settling_hours, _SETTLING_TIMES * result.settings.horizon))
        cause = result_cautions.HORIZON_SHORT_FOR_TESTS_OR_REPAIRS(horizon=horizon)
    else:
        return []
    return [cause, _long_run_note(long_run)]


def _compare_with_long_run(result: Result, long_run: LongRun) -> tuple[bool, bool]:
    """Return whether the long run's MTBF or unavailability is far worse, and whether far better."""
    figures = result.exact or result
    worse = _is_far_below(long_run.mtbf, figures.mtbf)
    better = _is_far_above(long_run.mtbf, figures.mtbf)
    # With no failure seen, the simulated unavailability says nothing.
    if long_run.unavailability and not figures.mtbf.is_lower_bound:
        worse |= _is_far_above(long_run.unavailability, figures.unavailability)
        better |= _is_far_below(long_run.unavailability, figures.unavailability)
    return worse, better


def _is_far_above(value: float, estimate: Estimate) -> bool:
    return estimate.high is not None and value > _FAR * estimate.high


def _is_far_below(value: float, estimate: Estimate) -> bool:
    return estimate.low is not None and _FAR * value < estimate.low


def _unsettled_rows(
    analysis: Analysis, result: Result, critical: Mask, cancel: threading.Event | None
) -> tuple[_Unsettled | None, _Unsettled | None]:
    """Return the rows whose wear is still to come, and those with early failures, if any."""
    arrays, tree, roles = analysis.arrays, analysis.arrays.tree, analysis.roles
    if not (candidates := np.flatnonzero(critical & _renewed_by_failure(analysis))).size:
        return None, None
    hours = result.settings.horizon
    if result.settings.horizon_in == "calendar":
        hours *= result.availability.value
    stops, downtime, replacements = _simulated_amounts(analysis, result)
    part_rates = np.where(arrays.is_part, arrays.copies / arrays.mean_life, 0)
    sizes = hours * tree.accumulate_up(np.add, part_rates) + stops
    rows, weights = _sample(candidates, sizes[candidates])
    renewals = count_renewals(analysis, rows, hours, cancel)
    with np.errstate(all="ignore"):
        growth = np.minimum(renewals.in_long_run / renewals.from_new, 1e9)
    # Replacing an assembly renews all inside it, which may then never grow old.
    renewals_above = tree.parent_values(
        tree.accumulate_down(np.add, replacements / arrays.copies), 0
    )
    weights = weights * np.exp(-renewals_above[rows] / renewals.in_long_run)
    added_failures = weights * arrays.copies[rows] * (renewals.in_long_run - renewals.from_new)
    # Every failure in series is a stop. Behind redundancy, stops grow at least as failures do.
    survivable = tree.accumulate_down(np.logical_or, arrays.is_branch | arrays.is_noncritical)
    in_series = ~(survivable | roles.simulated_by_unit)[rows]
    repair_hours = arrays.values_or("replace_time", 0) + arrays.values_or("delay", 0)
    hours_per_stop = np.divide(
        downtime[rows],
        stops[rows],
        out=repair_hours[roles.replaced_by[rows]],
        where=stops[rows] > 0,
    )
    later_stops = np.where(
        in_series, arrays.copies[rows] * renewals.in_long_run, growth * stops[rows]
    )
    added_stops = weights * (later_stops - stops[rows])
    added = np.array([added_stops, added_stops * hours_per_stop])
    # The relative change that each row makes to the object's stops and to its downtime.
    totals = np.array([[stops.sum()], [downtime.sum()]])
    changes = np.divide(added, totals, out=np.zeros_like(added), where=totals > 0)
    projected = 1 + changes.sum(axis=1)
    settling = _SETTLING_TIMES * renewals.mean_life * np.maximum(renewals.variation**2 - 1, 1)

    def gather(chosen: Mask, is_far: bool) -> _Unsettled | None:
        if not (chosen := chosen & (added_failures != 0)).any():
            return None
        # A row that has never stopped the object in the simulation may yet explain an exact figure.
        effect = chosen * (abs(changes).max(axis=0) if is_far else abs(added_failures))
        if not effect.any():
            effect = chosen * abs(added_failures)
        main = np.argsort(-effect, kind="stable")[: (effect >= effect.max() / 10).sum()]
        return _Unsettled(rows[main], float(settling[main].max()), is_far)

    if result.exact:  # The elements' shares come from a roll-up that is off.
        projected = np.ones(2)
    if result.mtbf.is_lower_bound:
        far_worse = bool(((growth > _FAR) & (added_failures > 0)).any())
    else:
        # The simulated stops are known only to within the interval of MTBF.
        far_worse = _is_far_below(result.mtbf.value / max(projected.max(), 1), result.mtbf)
    far_better = _is_far_above(result.mtbf.value / max(projected.min(), 1e-9), result.mtbf)
    return gather(growth > _UNSETTLED, far_worse), gather(growth < 1 / _UNSETTLED, far_better)


def _renewed_by_failure(analysis: Analysis) -> Mask:
    """Return the failing rows that are renewed after each failure, and never as planned work.

    Those whose parts are all exponential and in series are left out, as their age does not matter.
    """
    arrays, tree = analysis.arrays, analysis.arrays.tree
    ages = (
        (arrays.is_part & ~arrays.has_choice("law", "exponential"))
        | arrays.is_redundant_assembly
        | (arrays.is_group & ~analysis.roles.simulated_by_unit)
    )
    otherwise = arrays.is_maintained | arrays.has_imperfect_repair
    return (
        analysis.roles.failing
        & (analysis.roles.replaced_by >= 0)
        & analysis.exact_distributions.complete
        & tree.accumulate_up(np.logical_or, ages)
        & ~tree.accumulate_down(np.logical_or, otherwise)
        & ~(arrays.has_hidden_failures & (arrays.tested_by < 0))
    )


def _simulated_amounts(analysis: Analysis, result: Result) -> Floats:
    """Return three arrays over the rows: the stops, the downtime and the replacements in a run."""
    row_of = analysis.arrays.tree.row_of
    amounts = np.zeros((len(row_of), 3))
    shares = [share for share in result.elements if share.id in row_of]
    if shares:
        amounts[[row_of[share.id] for share in shares]] = [
            (share.failures, share.downtime, share.replacements) for share in shares
        ]
    return amounts.T


def _sample(rows: Rows, sizes: Floats) -> tuple[Rows, Floats]:
    """Return at most `_MAX_ROWS` of the rows, with weights that make their sums stand for all.

    This is systematic sampling with probability proportional to size, so no large row is missed.
    """
    if len(rows) <= _MAX_ROWS:
        return rows, np.ones(len(rows))
    step = sizes.sum() / _MAX_ROWS
    hits = np.searchsorted(np.cumsum(sizes), step * (np.arange(_MAX_ROWS) + 0.5))
    chosen, counts = np.unique(hits, return_counts=True)
    return rows[chosen], counts * step / sizes[chosen]


def _trend_cautions(result: Result) -> list[Diagnostic]:
    """Return a warning if one half of the horizon clearly has far more failures than the other."""
    mtbf, middle = result.mtbf, len(result.failure_flow) // 2
    first, second = sum(result.failure_flow[:middle]), sum(result.failure_flow[middle:])
    if mtbf.low is None or mtbf.high is None or not first + second:
        return []
    # Under importance sampling failures are weighted, and are worth only as many plain ones as
    # would give the same interval.
    count = min(result.failures, (4 * mtbf.value / max(mtbf.high - mtbf.low, 1e-100)) ** 2)
    fewer, more = sorted(count * half / (first + second) for half in (first, second))
    if more - _STEEP * fewer < 3 * math.sqrt(more + _STEEP**2 * fewer):  # Three standard errors.
        return []
    share = 100 * more / count
    kind = (
        result_cautions.FAILURE_INTENSITY_RISING
        if second > first
        else result_cautions.FAILURE_INTENSITY_FALLING
    )
    return [kind(share=Formatted(share, format_number(math.floor(share))))]


def _life_caution(analysis: Analysis, unsettled: _Unsettled, wears: bool) -> Diagnostic:
    """Return the warning that names the rows whose wear, or whose early failures, are the cause."""
    elements = [analysis.arrays.structure.elements[row] for row in unsettled.rows]
    kind = (
        result_cautions.HORIZON_SHORT_FOR_WEAR
        if wears
        else result_cautions.HORIZON_SHORT_FOR_EARLY_FAILURES
    )
    caution = kind(
        names=listing([element.label for element in elements[:3]]),
        horizon=_rounded_up(unsettled.settling_hours),
    )
    return replace(caution, elements=tuple(element.id for element in elements[:3]))


def _long_run_note(long_run: LongRun) -> Diagnostic:
    """Return the note that gives the long run's figures."""
    mtbf = Formatted(long_run.mtbf, time_text(round_significant(long_run.mtbf, 3), 3))
    if not long_run.unavailability:
        return result_cautions.LONG_RUN_MTBF(mtbf=mtbf)
    unavailability = Formatted(long_run.unavailability, format_probability(long_run.unavailability))
    return result_cautions.LONG_RUN_FIGURES(mtbf=mtbf, unavailability=unavailability)


def _rounded_up(hours: float) -> Formatted:
    """Return a suggested horizon, rounded up to one significant digit."""
    step = 10.0 ** math.floor(math.log10(hours))
    rounded = math.ceil(hours / step - 1e-3) * step  # The allowance is for numerical error.
    return Formatted(rounded, time_text(rounded, 2))
