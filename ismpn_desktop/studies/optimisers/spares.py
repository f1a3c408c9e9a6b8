"""Availability against money in stock, and the cheapest kit for a target."""

import math
from bisect import bisect_left
from collections.abc import Sequence

import numpy as np

from ismpn_desktop.model.element import FIELDS
from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.makeup import Makeup
from ismpn_desktop.model.pools import Pool, stocks
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import tr
from ismpn_desktop.studies.element_life import rounded
from ismpn_desktop.studies.inputs import Inputs, Values
from ismpn_desktop.studies.optimisers.answer import Candidate, Change, Option, Outcome
from ismpn_desktop.studies.optimisers.bench import Bench, Job, spare_price
from ismpn_desktop.studies.optimisers.fields import availability_field
from ismpn_desktop.studies.optimisers.kits import Kit, Shelf, cheaper_kits, marginal_kits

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
_ONE_BY_ONE = 12
_DEFAULT_WAITING, _NEGLIGIBLE_WAITING = 0.1, 0.002


def stocks_to_size(scenario: Scenario) -> list[Pool]:
    """Those with a lead time, whether or not they are limited now."""
    m = Makeup(scenario.structure)
    unlimited = np.flatnonzero(m.given("lead_time") & ~m.given("spares"))
    limited = scenario.overridden({m.outline.ids[row]: {"spares": 0} for row in unlimited})
    return [pool for pool in stocks(Makeup(limited.structure)) if pool.values.get("lead_time")]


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
    search = _Search(scenario, pools, job)
    unlimited = search.unlimited
    downtime = 1 - (unlimited.figures.availability.low or 0.0)
    target = (values["target"] or 0) / 100 or 1 - rounded(downtime * (1 + _DEFAULT_WAITING), 3)
    steps = marginal_kits(search.shelves)
    kits = [kit for kit, _loss in steps]
    attainable = not search.option(kits[-1]).figures.shortfall(target)
    last = next(i for i, (_kit, loss) in enumerate(steps) if loss <= _NEGLIGIBLE_WAITING * downtime)
    best, exhaustive = kits[last], False
    if attainable:
        first = bisect_left(kits, True, key=lambda kit: search.meets(kit, target))
        best, exhaustive = search.cheapest(kits[first], target)
        last = max(last, first)
    shown = np.unique(np.linspace(0, last, _CURVE_POINTS).round().astype(int))
    return search.bench.conclude(
        "availability",
        [search.option(best), unlimited],
        0,
        [search.option(kits[i]) for i in shown],
        exhaustive=exhaustive,
        least_availability=target,
        attainable=attainable,
    )


class _Search:
    def __init__(self, scenario: Scenario, pools: list[Pool], job: Job) -> None:
        m = Makeup(scenario.structure)
        members = [[m.outline.ids[row] for row in pool.rows] for pool in pools]
        self._prices = [spare_price(m, pool) for pool in pools]
        # The stock goes on the elements that give one now, or else on its first.
        self._holders = [
            [i for i in ids if scenario.structure[i].spares is not None] or ids[:1]
            for ids in members
        ]
        now = sum(pool.values["spares"] * spare_price(m, pool) for pool in stocks(m))
        count = 6 * len(pools) + _CURVE_POINTS + 2 * _HALVINGS
        typical = [self._change([1] * len(pools))]
        self.bench = Bench(scenario, job, count, (), Candidate("current", now, Change()), typical)
        self._none_short: list[int | None] = [None] * len(pools)
        self.unlimited = self.bench.option(
            Candidate("unlimited", 0.0, self._change(self._none_short))
        )
        self._alone = [self._levels(number) for number in range(len(pools))]
        self.shelves = list(map(self._shelf, self._prices, self._alone))

    def option(self, kit: Kit) -> Option:
        money = math.fsum(price * n for price, n in zip(self._prices, kit, strict=True))
        return self.bench.option(Candidate("kit", money, self._change(kit)))

    def meets(self, kit: Kit, target: float) -> bool:
        return not self.option(kit).figures.shortfall(target)

    def cheapest(self, best: Kit, target: float) -> tuple[Kit, bool]:
        """Improve on a kit that meets the target. Also: whether all cheaper ones are ruled out.

        Fewer spares never help, so a kit that fails rules out every kit within it.
        """
        fewest = tuple(
            1
            + max(
                (n for n, option in levels.items() if option.figures.shortfall(target)), default=-1
            )
            for levels in self._alone
        )
        fewest = tuple(map(min, fewest, best))
        kits, prices, complete = cheaper_kits(self.shelves, fewest, self.option(best).value)
        too_little = 0.0
        for attempt in range(_MOST_TRIES if complete else 2 * _HALVINGS):
            if not len(kits):
                break
            low = max(too_little, prices.min())
            limit = (low + prices.max()) / 2 if attempt < _HALVINGS else math.inf
            at = int(np.argmax(prices <= limit))
            if self.meets(kit := tuple(kits[at].tolist()), target):
                best, open_still = kit, prices < prices[at] * (1 - 1e-12)
            else:
                too_little, open_still = prices[at], (kits > kits[at]).any(axis=1)
            kits, prices = kits[open_still], prices[open_still]
        return best, complete and not len(kits)

    def _change(self, kit: Sequence[int | None]) -> Change:
        pairs = zip(self._holders, kit, strict=True)
        return Change({i: {"spares": spares} for ids, spares in pairs for i in ids})

    def _levels(self, number: int) -> dict[int, Option]:
        """One stock from empty until it is never short, with all the others unlimited."""
        levels, level, most = {}, 0, int(FIELDS["spares"].high)
        while True:
            kit = self._none_short.copy()
            kit[number] = level
            levels[level] = self.bench.option(Candidate("alone", level, self._change(kit)))
            if level == most or not self._loss(levels[level]):
                return levels
            level = min(level + 1 if level < _ONE_BY_ONE else round(level * 1.25), most)

    def _loss(self, option: Option) -> float:
        lost = self.unlimited.figures.availability.value - option.figures.availability.value
        return lost if lost > 1e-13 else 0.0

    def _shelf(self, price: float, levels: dict[int, Option]) -> Shelf:
        losses = np.array([self._loss(option) for option in levels.values()])
        return Shelf(price, np.interp(range(max(levels) + 1), list(levels), losses - losses[-1]))
