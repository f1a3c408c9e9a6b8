"""The spares optimiser: the cheapest kit that reaches a target of availability or backorders.

A *kit* gives each stock a level. Each stock is first simulated alone, with the others unlimited, to
find what it loses at each level. Marginal analysis of those losses gives the curve of merit against
money, and the first kit on it that meets the target. Cheaper kits are then tried, and only
simulation decides whether one meets the target.

A *level* is the number of spares at each site or, for a stock with a depot, at the sites and the
depot together. An *allocation* divides a level between them. *Backorders* are the mean number of
jobs that wait for a spare, which Sherbrooke's METRIC model estimates. An *option* is a simulated
kit, and its `value` is the kit's price. *Fresh* random numbers are ones that the search did not
use. A *scenario* is the base design or one of its variants, with all its values filled in.
"""

import math
from bisect import bisect_left
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import cast

import numpy as np

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.core.diagnostics import optimiser_checks
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.formatting.numbers import round_significant
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.studies.inputs import StudyInputs, Values
from ismpn_desktop.studies.job import StudyJob
from ismpn_desktop.studies.optimisers.answer import Candidate, Change, Option, Outcome, Withheld
from ismpn_desktop.studies.optimisers.decision_variables.resources import StockLevel
from ismpn_desktop.studies.optimisers.decision_variables.variable import Resolution, as_overrides
from ismpn_desktop.studies.optimisers.evaluator import CandidateEvaluator
from ismpn_desktop.studies.optimisers.fields import availability_field
from ismpn_desktop.studies.optimisers.kits import Kit, LossCurve, cheaper_kits, marginal_kits
from ismpn_desktop.studies.optimisers.safeguards import Safeguards, nothing_to_search
from ismpn_desktop.studies.optimisers.stocks import UNLIMITED, Allocation, SizedStock, sized_stocks
from ismpn_desktop.studies.optimisers.trials import BACKORDERS, Figures

MAX_STOCKS = 200
"""The most stocks that one search will size."""

SPARES = StudyInputs(
    "optimise_spares",
    _("Spares to stock"),
    (
        availability_field(
            "target",
            _("Target availability"),
            _("What the kit must reach. Empty: a tenth more downtime than with unlimited spares."),
        ),
        Field(
            BACKORDERS,
            _("Or most backorders"),
            above=True,
            help=_(
                "A target for a fleet: the mean number of jobs that wait for a spare, over all "
                "stocks and sites."
            ),
        ),
    ),
)
"""The inputs of the spares optimiser."""

_CURVE_POINTS = 20
"""The most kits that are shown on the curve of merit against money."""
_BISECTIONS, _MAX_TRIES = 8, 80
"""How many cheaper kits are picked by halving the range of prices, and how many in all."""
_MAX_CONFIRMATIONS = 4
"""How many kits in turn may be put to the test of fresh random numbers."""
_ALLOCATIONS_TRIED = 2
"""How many of METRIC's best allocations of a level are compared by simulation."""
_DEFAULT_WAITING = 0.1
"""The default target: waiting adds this share to the downtime, or this share of the backorders with
no spares remains."""
_NEGLIGIBLE_WAITING = 0.002
"""A loss below this share of the downtime, or of the backorders allowed, counts as none."""

Levels = tuple[int | None, ...]
"""A kit in which some stocks may be unlimited, which `None` stands for."""


def optimise_spares(scenario: Scenario, values: Values, job: StudyJob) -> Outcome:
    """Find the cheapest kit that meets the target. The options are the curve of marginal kits.

    If no kit is shown to meet the target, the best is the first with a negligible loss.
    """
    analysis = Analysis(scenario)
    availability, most_backorders = (values["target"] or 0) / 100, values[BACKORDERS]
    stocks, withheld = _stocks_to_size(analysis, bool(most_backorders))
    if availability and most_backorders:
        raise InputError(optimiser_checks.TWO_SPARES_TARGETS().at(field=BACKORDERS))
    # A study with a target of backorders, or with any depot, is taken to be of a fleet.
    is_fleet = bool(most_backorders) or any(stock.has_depot for stock in stocks)
    # If a fleet's spares have no prices at all, the kit with the fewest spares is sought.
    only_counted = is_fleet and not any(stock.variable.has_cost for stock in stocks)
    if only_counted:
        stocks = [replace(stock, spare_price=1.0) for stock in stocks]
    # If shortages stop nothing, no kit can change the availability, so the target has to be one of
    # backorders.
    if not most_backorders and _shortages_stop_nothing(
        analysis.arrays, (s.variable for s in stocks)
    ):
        if availability:
            raise InputError(
                optimiser_checks.AVAILABILITY_TARGET_FOR_NONCRITICAL_SPARES().at(field="target")
            )
        with_no_spares = sum(stock.backorders(stock.allocations(0)[0]) for stock in stocks)
        most_backorders = round_significant(_DEFAULT_WAITING * with_no_spares, 2)
    search = _KitSearch(scenario, stocks, job, availability, most_backorders)
    marginal = marginal_kits(search.loss_curves)
    kits = [kit for kit, _loss in marginal]
    # The curve ends at the first kit with a negligible loss, or at a later one that the target
    # needs.
    last = next((i for i, (_kit, loss) in enumerate(marginal) if loss <= search.negligible), 0)
    best, exhaustive, attainable = kits[last], False, False
    # A kit that fails on fresh numbers no longer counts as meeting the target, so the next attempt
    # finds another.
    for _attempt in range(_MAX_CONFIRMATIONS):
        if not search.meets(kits[-1]):
            break
        first = bisect_left(kits, True, key=search.meets)
        cheapest, is_proven = search.cheapest(kits[first])
        if search.confirm(cheapest):
            best, exhaustive, attainable, last = cheapest, is_proven, True, max(last, first)
            break
    undecided = search.count_undecided(search.option(best).value) if attainable else 0
    shown = np.unique(np.linspace(0, last, _CURVE_POINTS).round().astype(int))
    # The 0 lets no finalist overtake the first, so unlimited spares are only for comparison.
    return search.evaluator.final_comparison(
        search.goal,
        [search.option(best), search.unlimited],
        0,
        [search.option(kits[i]) for i in shown],
        exhaustive=exhaustive and search.allocations_are_unique,
        least_availability=None if most_backorders else search.target,
        most_backorders=most_backorders or None,
        attainable=attainable,
        left_out={"too_close": undecided} if undecided else {},
        cautions=("counted",) if only_counted else (),
        withheld=tuple(withheld),
    )


def _stocks_to_size(
    analysis: Analysis, counts_backorders: bool
) -> tuple[list[SizedStock], list[Withheld]]:
    """Return the stocks that can run out and may be changed, and why the others may not.

    Raises `InputError` if there are none or too many.
    """
    if not (found := StockLevel.find(analysis)):
        raise InputError(optimiser_checks.NO_STOCKS_TO_SIZE())
    safeguards = Safeguards(analysis)
    reasons = {
        stock: safeguards.locks(stock.rows, "spares", *["depot_spares"] * stock.has_depot)
        for stock in found
    }
    free = [stock for stock in found if not reasons[stock]]
    # A target of availability would empty any stock whose shortages stop nothing.
    if not counts_backorders and not _shortages_stop_nothing(analysis.arrays, free):
        reasons |= {s: safeguards.missing(s.rows, "spares") for s in free if s.current}
    withheld = [reason for stock in found for reason in reasons[stock]]
    if not (variables := [stock for stock in found if not reasons[stock]]):
        raise nothing_to_search(withheld, analysis.arrays.structure)
    if len(variables) > MAX_STOCKS:
        problem = optimiser_checks.TOO_MANY_STOCKS_TO_SIZE(count=len(variables), limit=MAX_STOCKS)
        raise InputError(problem)
    return sized_stocks(analysis, variables), withheld


def _shortages_stop_nothing(arrays: StructureArrays, stocks: Iterable[StockLevel]) -> bool:
    """Return whether the system works without any of the stocked elements.

    Each must be at or under a noncritical element. The answer is false if any element is a
    reference to another, since that could make a noncritical one critical.
    """
    noncritical = arrays.tree.accumulate_down(np.logical_or, arrays.is_noncritical)
    rows = [row for stock in stocks for row in stock.rows]
    return not arrays.is_reference.any() and bool(noncritical[rows].all())


class _KitSearch:
    """The simulated kits, and the verdicts on whether they meet the target.

    A kit's *merit* is its availability, or minus its backorders, so that more is always better. An
    `availability` of 0 with no `most_backorders` asks for the default target.
    """

    def __init__(
        self,
        scenario: Scenario,
        stocks: list[SizedStock],
        job: StudyJob,
        availability: float,
        most_backorders: float | None,
    ) -> None:
        self._stocks, self.goal = stocks, BACKORDERS if most_backorders else "availability"
        # About how many kits will be simulated, by which the evaluator shares out its effort.
        trials = sum(40 if stock.has_depot else 6 for stock in stocks)
        trials += _CURVE_POINTS + 2 * _BISECTIONS
        current = Candidate("current", sum(stock.current_cost for stock in stocks), Change())
        # The evaluator sets its runs from a small kit, with each level at the number of sites.
        typical = [self._allocated(stock.allocations(stock.echelons.sites)[0] for stock in stocks)]
        self.evaluator = CandidateEvaluator(
            scenario, job, trials, (), current, typical, backorders=bool(most_backorders)
        )
        self.allocations_are_unique = True
        """Whether every level so far had only one allocation, so that METRIC ruled none out."""
        self._allocations: dict[tuple[int, int | None], Allocation] = {}
        """The allocation chosen, by the stock's index and its level."""
        self.unlimited = self.evaluator.option(
            Candidate("unlimited", 0.0, self._change([None] * len(stocks)))
        )
        """The system with unlimited spares, which no kit can beat."""
        downtime = 1 - (self.unlimited.figures.availability.low or 0.0)
        availability = availability or 1 - round_significant(downtime * (1 + _DEFAULT_WAITING), 3)
        self.target = -most_backorders if most_backorders else availability
        """The merit that a kit must reach."""
        loss_scale = most_backorders or max(downtime, (1 - self.target) / 10)
        self.negligible = _NEGLIGIBLE_WAITING * loss_scale
        """The loss of merit, over all stocks, that counts as none."""
        self._verdicts: dict[Levels, bool | None] = {}
        """Whether each kit meets the target. `None` is undecided."""
        self._runs_taken: dict[Levels, int] = {}
        """The runs that a kit was given, if it was a close call that needed more than the usual."""
        self._losses = list(map(self._losses_by_level, range(len(stocks))))
        """For each stock, the merit that it alone loses at each level tried."""
        self.loss_curves = [
            _loss_curve(stock.level_price, losses)
            for stock, losses in zip(stocks, self._losses, strict=True)
        ]

    def option(self, kit: Kit) -> Option:
        """Simulate a kit on the search's random numbers. The option's value is the kit's price."""
        price = math.fsum(stock.level_price * n for stock, n in zip(self._stocks, kit, strict=True))
        return self.evaluator.option(Candidate("kit", price, self._change(kit)))

    def meets(self, kit: Kit) -> bool:
        """Return whether the whole 95% interval of a kit's merit reaches the target."""
        return self._verdict(kit) is True

    def confirm(self, kit: Kit) -> bool:
        """Return whether a kit meets the target on fresh numbers too. If not, it is undecided."""
        evaluator = self.evaluator
        # A close call needs as many fresh runs as it took to settle it.
        evaluator.fresh_runs = max(evaluator.fresh_runs, self._runs_taken.get(kit, 0))
        if not self._judge(evaluator.fresh_trial(self._change(kit)).figures):
            self._verdicts[kit] = None
        return self.meets(kit)

    def count_undecided(self, price: float) -> int:
        """Count the kits tried below a price that were shown neither to meet nor to miss."""
        kits = (cast(Kit, k) for k, met in self._verdicts.items() if met is None and None not in k)
        return sum(self.option(kit).value < price for kit in kits)

    def cheapest(self, best: Kit) -> tuple[Kit, bool]:
        """Improve on a kit that meets the target, and say if all cheaper kits were shown to miss.

        Fewer spares never help, so a kit that misses rules out every kit contained in it.
        """
        fewest = tuple(self._lowest_level(number, level) for number, level in enumerate(best))
        kits, prices, complete = cheaper_kits(self.loss_curves, fewest, self.option(best).value)
        cheapest_undecided, last_miss_price = math.inf, 0.0
        for attempt in range(_MAX_TRIES if complete else 2 * _BISECTIONS):
            if not len(kits):
                break
            # The first attempts bisect the range of prices. Later ones may take a kit at any price.
            low = max(last_miss_price, prices.min())
            limit = (low + prices.max()) / 2 if attempt < _BISECTIONS else math.inf
            i = int(np.argmax(prices <= limit))  # The most promising kit within the limit.
            if self.meets(kit := tuple(kits[i].tolist())):
                best, remaining = kit, prices < prices[i] * (1 - 1e-12)
            else:
                contained = (kits <= kits[i]).all(axis=1)
                if self._verdict(kit) is None:
                    cheapest_undecided = min(cheapest_undecided, prices[contained].min())
                last_miss_price, remaining = prices[i], ~contained
            kits, prices = kits[remaining], prices[remaining]
        all_tried = complete and not len(kits)
        return best, bool(all_tried and cheapest_undecided >= self.option(best).value)

    def _lowest_level(self, number: int, enough: int) -> int:
        """Return the level below which a stock misses the target even with the others unlimited.

        `number` is the stock's index, and `enough` is a level known to suffice. The result is 0 if
        no lower level is shown to miss.
        """
        # The merit that may be lost, from its value with unlimited spares.
        slack = self._merit(self.unlimited.figures)[1] - self.target
        for level, loss in reversed(self._losses[number].items()):
            likely_to_miss = level < enough and loss > slack
            if likely_to_miss and self._verdict(self._only_limited(number, level)) is False:
                return level + 1
        return 0

    def _merit(self, figures: Figures) -> tuple[float, float, float]:
        """Return the low end, the value and the high end of the merit."""
        estimate = figures[self.goal]
        assert estimate
        if self.goal == BACKORDERS:
            return -(estimate.high or 0.0), -estimate.value, -(estimate.low or 0.0)
        return estimate.low or 0.0, estimate.value, estimate.high or 1.0

    def _judge(self, figures: Figures) -> bool | None:
        """Return whether figures meet the target, or `None` if their interval contains it."""
        low, _value, high = self._merit(figures)
        # `or None` turns an interval that neither misses nor wholly meets the target into `None`.
        return False if high < self.target else low >= self.target or None

    def _verdict(self, kit: Levels) -> bool | None:
        """Return whether a kit meets the target, or `None` if even more runs cannot tell."""
        if kit not in self._verdicts:
            change = self._change(kit)
            verdict = self._judge(self._figures(change))
            for runs, figures in self.evaluator.with_more_runs(change) if verdict is None else ():
                verdict, self._runs_taken[kit] = self._judge(figures), runs
                if verdict is not None:
                    break
            self._verdicts[kit] = verdict
        return self._verdicts[kit]

    def _figures(self, change: Change) -> Figures:
        return self.evaluator.option(Candidate("kit", 0.0, change)).figures

    def _only_limited(self, number: int, level: int) -> Levels:
        """Return the kit with one stock at this level and all the others unlimited."""
        return tuple(level if i == number else None for i in range(len(self._stocks)))

    def _change(self, kit: Sequence[int | None]) -> Change:
        """Return the change that holds a kit, with each stock's level in its best allocation."""
        return self._allocated(self._allocation(i, level) for i, level in enumerate(kit))

    def _allocated(self, allocations: Iterable[Allocation]) -> Change:
        """Return the change that gives each stock its allocation."""
        pairs = zip(self._stocks, allocations, strict=True)
        return Change(as_overrides(a for stock, held in pairs for a in stock.assignments(held)))

    def _allocation(self, number: int, level: int | None) -> Allocation:
        """Return how to hold a level of the stock with this index, between sites and depot.

        METRIC ranks the allocations. If there are several, the first two are simulated with the
        other stocks unlimited, and the better is taken.
        """

        def merit(allocation: Allocation) -> float:
            alone = (allocation if i == number else UNLIMITED for i in range(len(self._stocks)))
            return self._merit(self._figures(self._allocated(alone)))[1]

        if (number, level) not in self._allocations:
            ranked = self._stocks[number].allocations(level)
            self.allocations_are_unique &= len(ranked) == 1
            best = max(ranked[:_ALLOCATIONS_TRIED], key=merit) if ranked[1:] else ranked[0]
            self._allocations[number, level] = best
        return self._allocations[number, level]

    def _losses_by_level(self, number: int) -> dict[int, float]:
        """Return the merit that one stock loses, from empty until it is practically never short.

        Where the runs met too few shortages to tell, Erlang's formula or METRIC places the loss
        within what they allow.
        """
        stock, losses = self._stocks[number], {}
        unlimited_low, unlimited, _high = self._merit(self.unlimited.figures)
        negligible = self.negligible / len(self._stocks)
        # The simulated loss at which the levels may stop. For availability with no depot, they go
        # on until the runs show no loss at all.
        tolerated = negligible if stock.has_depot or self.goal == BACKORDERS else 0.0
        for level in map(int, stock.variable.grid(Resolution.COARSE)):
            change = self._change(self._only_limited(number, level))
            low, value, high = self._merit(self._figures(change))
            simulated = unlimited - value if unlimited - value > 1e-13 else 0.0
            by_formula = stock.backorders(allocation := self._allocation(number, level))
            if self.goal != BACKORDERS:
                # Turn the waiting per operating hour into a loss of availability.
                wait = unlimited * stock.waiting(allocation)
                by_formula = unlimited * wait / (1 + wait)
            by_formula = min(by_formula, unlimited - low)
            # The simulation is trusted alone if its interval lies wholly below that of unlimited
            # spares.
            losses[level] = simulated if high < unlimited_low else max(simulated, by_formula)
            if simulated <= tolerated and by_formula <= negligible:
                break
        return losses


def _loss_curve(price: float, losses: dict[int, float]) -> LossCurve:
    """Interpolate losses at some levels into a curve that never rises and ends at 0."""
    # Raise each loss to the greatest at any higher level.
    falling = np.maximum.accumulate(list(losses.values())[::-1])[::-1]
    return LossCurve(price, np.interp(range(max(losses) + 1), list(losses), falling - falling[-1]))
