"""Availability against money in stock, and the cheapest kit for a target."""

import math
from bisect import bisect_left
from collections.abc import Sequence
from typing import cast

import numpy as np

from ismpn_desktop.model.element import FIELDS
from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.makeup import Makeup
from ismpn_desktop.model.pools import Pool, site_count, spare_price
from ismpn_desktop.model.pools import pools as every_pool
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import tr
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.studies.element_life import rounded
from ismpn_desktop.studies.inputs import Inputs, Values
from ismpn_desktop.studies.optimisers.answer import Candidate, Change, Option, Outcome
from ismpn_desktop.studies.optimisers.bench import Bench, Job
from ismpn_desktop.studies.optimisers.demand import failures, resupply_time, waiting
from ismpn_desktop.studies.optimisers.fields import availability_field
from ismpn_desktop.studies.optimisers.kits import Kit, Shelf, cheaper_kits, marginal_kits
from ismpn_desktop.studies.optimisers.trials import Figures

MOST_STOCKS = 200

SPARES = Inputs(
    "optimise_spares",
    _("Spares to stock"),
    (
        availability_field(
            "target",
            _("Target availability"),
            _("What the kit must reach. Empty: a tenth more downtime than with unlimited spares."),
        ),
    ),
)

_CURVE_POINTS, _HALVINGS, _MOST_TRIES = 20, 8, 80
_ONE_BY_ONE, _CONFIRMATIONS = 12, 4
_DEFAULT_WAITING, _NEGLIGIBLE_WAITING = 0.1, 0.002


Levels = tuple[int | None, ...]
"""A kit in which some stocks may be unlimited."""


def stocks_to_size(scenario: Scenario) -> list[Pool]:
    """Those with a lead time, whether or not they are limited now."""
    m = Makeup(scenario.structure)
    stocked = m.given("part_number") | m.given("lead_time") | m.given("local_time")
    stocked |= m.given("depot_time")
    return [pool for pool in every_pool(m, "stock", stocked & ~m.reference) if resupply_time(pool)]


def optimise_spares(scenario: Scenario, values: Values, job: Job) -> Outcome:
    pools = stocks_to_size(scenario)
    if not pools:
        raise InputError(
            tr("No element has a lead time, so spares never run out. Give some elements one.")
        )
    if len(pools) > MOST_STOCKS:
        message = tr(
            "There are {count} stocks with a lead time, and the limit is {limit}.",
            count=len(pools),
            limit=MOST_STOCKS,
        )
        raise InputError(message)
    search = _Search(scenario, pools, job, (values["target"] or 0) / 100)
    steps = marginal_kits(search.shelves)
    kits = [kit for kit, _loss in steps]
    last = next((i for i, (_kit, loss) in enumerate(steps) if loss <= search.negligible), 0)
    best, exhaustive, attainable = kits[last], False, False
    for _attempt in range(_CONFIRMATIONS):
        if not search.meets(kits[-1]):
            break
        first = bisect_left(kits, True, key=search.meets)
        found, ruled_out = search.cheapest(kits[first])
        if search.confirms(found):
            best, exhaustive, attainable, last = found, ruled_out, True, max(last, first)
            break
    unsure = search.undecided(search.option(best).value) if attainable else 0
    shown = np.unique(np.linspace(0, last, _CURVE_POINTS).round().astype(int))
    return search.bench.conclude(
        "availability",
        [search.option(best), search.unlimited],
        0,
        [search.option(kits[i]) for i in shown],
        exhaustive=exhaustive,
        least_availability=search.target,
        attainable=attainable,
        left_out={"too_close": unsure} if unsure else {},
    )


class _Search:
    def __init__(self, scenario: Scenario, pools: list[Pool], job: Job, target: float) -> None:
        analysis = Analysis(scenario)
        m = analysis.makeup
        self._prices = [spare_price(m, pool) * site_count(m, pool) for pool in pools]
        self._holders = [m.outline.ids[pool.rows[0]] for pool in pools]
        pairs = zip(pools, self._prices, strict=True)
        now = sum(pool.values.get("spares", 0) * price for pool, price in pairs)
        count = 6 * len(pools) + _CURVE_POINTS + 2 * _HALVINGS
        typical = [self._change([1] * len(pools))]
        self.bench = Bench(scenario, job, count, (), Candidate("current", now, Change()), typical)
        self.unlimited = self.bench.option(
            Candidate("unlimited", 0.0, self._change([None] * len(pools)))
        )
        downtime = 1 - (self.unlimited.figures.availability.low or 0.0)
        self.target = target or 1 - rounded(downtime * (1 + _DEFAULT_WAITING), 3)
        self.negligible = _NEGLIGIBLE_WAITING * downtime
        self._verdicts: dict[Levels, bool | None] = {}
        self._runs_taken: dict[Levels, int] = {}
        self._losses = [self._levels(i, load) for i, load in enumerate(_loads(analysis, pools))]
        self.shelves = list(map(_shelf, self._prices, self._losses))

    def option(self, kit: Kit) -> Option:
        money = math.fsum(price * n for price, n in zip(self._prices, kit, strict=True))
        return self.bench.option(Candidate("kit", money, self._change(kit)))

    def meets(self, kit: Kit) -> bool:
        return self._verdict(kit) is True

    def confirms(self, kit: Kit) -> bool:
        """Whether fresh numbers show it too. If they do not, the kit is undecided from now on."""
        self.bench.fresh_runs = max(self.bench.fresh_runs, self._runs_taken.get(kit, 0))
        if self.bench.fresh(self._change(kit)).figures.shortfall(self.target):
            self._verdicts[kit] = None
        return self.meets(kit)

    def undecided(self, money: float) -> int:
        """How many kits for less were tried, and shown neither to meet the target nor to miss."""
        kits = (cast(Kit, k) for k, met in self._verdicts.items() if met is None and None not in k)
        return sum(self.option(kit).value < money for kit in kits)

    def cheapest(self, best: Kit) -> tuple[Kit, bool]:
        """Improve on a kit that meets the target. Also: whether all cheaper ones are shown to miss.

        Fewer spares never help, so a kit that misses rules out every kit within it.
        """
        fewest = tuple(self._fewest(number, level) for number, level in enumerate(best))
        kits, prices, complete = cheaper_kits(self.shelves, fewest, self.option(best).value)
        doubtful = math.inf
        too_little = 0.0
        for attempt in range(_MOST_TRIES if complete else 2 * _HALVINGS):
            if not len(kits):
                break
            low = max(too_little, prices.min())
            limit = (low + prices.max()) / 2 if attempt < _HALVINGS else math.inf
            at = int(np.argmax(prices <= limit))
            if self.meets(kit := tuple(kits[at].tolist())):
                best, open_still = kit, prices < prices[at] * (1 - 1e-12)
            else:
                if self._verdict(kit) is None:
                    doubtful = min(doubtful, prices[(kits <= kits[at]).all(axis=1)].min())
                too_little, open_still = prices[at], (kits > kits[at]).any(axis=1)
            kits, prices = kits[open_still], prices[open_still]
        return best, bool(complete and not len(kits) and doubtful >= self.option(best).value)

    def _fewest(self, number: int, enough: int) -> int:
        """Below this, a stock misses the target even with all the others unlimited."""
        spare = self.unlimited.figures.availability.value - self.target
        for level, loss in reversed(self._losses[number].items()):
            likely = level < enough and loss > spare
            if likely and self._verdict(self._alone(number, level)) is False:
                return level + 1
        return 0

    def _verdict(self, kit: Levels) -> bool | None:
        """Whether it meets the target; `None` if the interval holds that even after more runs."""

        def judged(figures: Figures) -> bool | None:
            if (figures.availability.high or 1.0) < self.target:
                return False
            return None if figures.shortfall(self.target) else True

        if kit not in self._verdicts:
            change = self._change(kit)
            verdict = judged(self.bench.option(Candidate("kit", 0.0, change)).figures)
            for runs, figures in self.bench.closer(change) if verdict is None else ():
                verdict, self._runs_taken[kit] = judged(figures), runs
                if verdict is not None:
                    break
            self._verdicts[kit] = verdict
        return self._verdicts[kit]

    def _alone(self, number: int, level: int) -> Levels:
        return tuple(level if i == number else None for i in range(len(self._prices)))

    def _change(self, kit: Sequence[int | None]) -> Change:
        pairs = zip(self._holders, kit, strict=True)
        return Change({i: {"spares": spares} for i, spares in pairs})

    def _levels(self, number: int, load: float) -> dict[int, float]:
        """The availability lost by one stock, from empty until it is practically never short.

        Where the runs met too few shortages to tell, Erlang's formula places the loss within
        what they allow.
        """
        losses, level, most = {}, 0, int(FIELDS["spares"].high)
        unlimited = self.unlimited.figures.availability.value
        while True:
            change = self._change(self._alone(number, level))
            found = self.bench.option(Candidate("alone", level, change)).figures.availability
            seen = unlimited - found.value if unlimited - found.value > 1e-13 else 0.0
            wait = unlimited * waiting(load, level)
            reckoned = min(unlimited * wait / (1 + wait), unlimited - (found.low or 0.0))
            clear = (found.high or 1.0) < (self.unlimited.figures.availability.low or 0.0)
            losses[level] = seen if clear else max(seen, reckoned)
            if level == most or (not seen and reckoned <= self.negligible / len(self._prices)):
                return losses
            level = min(level + 1 if level < _ONE_BY_ONE else round(level * 1.25), most)


def _loads(analysis: Analysis, pools: list[Pool]) -> list[float]:
    """The failures that draw on each stock, at one site, while a spare is on its way."""
    horizon, replaced = analysis.scenario.settings.horizon, analysis.roles.replaced_by
    rates = failures(analysis.makeup, horizon) / horizon
    return [
        float(rates[np.isin(replaced, pool.rows)].sum() * resupply_time(pool))
        / site_count(analysis.makeup, pool)
        for pool in pools
    ]


def _shelf(price: float, levels: dict[int, float]) -> Shelf:
    losses = np.maximum.accumulate(list(levels.values())[::-1])[::-1]
    return Shelf(price, np.interp(range(max(levels) + 1), list(levels), losses - losses[-1]))
