"""Availability or backorders against money in stock, and the cheapest kit for a target."""

import math
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import replace
from typing import cast

import numpy as np

from ismpn_desktop.model.errors import InputError, Problem
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.makeup import Makeup
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import tr
from ismpn_desktop.studies.element_life import rounded
from ismpn_desktop.studies.inputs import Inputs, Values
from ismpn_desktop.studies.job import Job
from ismpn_desktop.studies.optimisers.answer import Candidate, Change, Option, Outcome
from ismpn_desktop.studies.optimisers.bench import Bench
from ismpn_desktop.studies.optimisers.fields import availability_field
from ismpn_desktop.studies.optimisers.kits import Kit, Shelf, cheaper_kits, marginal_kits
from ismpn_desktop.studies.optimisers.stores import (
    MOST_SPARES,
    Stocked,
    Store,
    stocks_to_size,
    stores,
)
from ismpn_desktop.studies.optimisers.trials import BACKORDERS, Figures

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

_CURVE_POINTS, _HALVINGS, _MOST_TRIES = 20, 8, 80
_ONE_BY_ONE, _CONFIRMATIONS, _WAYS_TRIED = 12, 4, 2
_DEFAULT_WAITING, _NEGLIGIBLE_WAITING = 0.1, 0.002


Levels = tuple[int | None, ...]
"""A kit in which some stocks may be unlimited."""


def optimise_spares(scenario: Scenario, values: Values, job: Job) -> Outcome:
    sized = _stores(scenario)
    target, most = (values["target"] or 0) / 100, values[BACKORDERS]
    if target and most:
        message = tr("Give one target: an availability or a number of backorders.")
        raise InputError(Problem(message, field=BACKORDERS))
    fleet = bool(most) or any(store.has_depot for store in sized)
    counted = fleet and not any(store.price for store in sized)
    if counted:
        sized = [replace(store, spare_price=1.0) for store in sized]
    if not most and _stops_nothing(scenario, sized):
        if target:
            message = tr(
                "No wait for these spares stops the object, since their elements are noncritical. "
                "Give a number of backorders as the target instead."
            )
            raise InputError(Problem(message, field="target"))
        bare = sum(store.backorders(store.ways(0)[0]) for store in sized)
        most = rounded(_DEFAULT_WAITING * bare, 2)
    search = _Search(scenario, sized, job, target, most)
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
        search.goal,
        [search.option(best), search.unlimited],
        0,
        [search.option(kits[i]) for i in shown],
        exhaustive=exhaustive and search.every_way,
        least_availability=None if most else search.target,
        most_backorders=most or None,
        attainable=attainable,
        left_out={"too_close": unsure} if unsure else {},
        cautions=("counted",) if counted else (),
    )


def _stores(scenario: Scenario) -> list[Store]:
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
    return stores(scenario, pools)


def _stops_nothing(scenario: Scenario, sized: list[Store]) -> bool:
    m = Makeup(scenario.structure)
    aside = m.outline.inherit(np.logical_or, m.noncritical)
    return not m.reference.any() and all(aside[list(store.pool.rows)].all() for store in sized)


class _Search:
    """A kit's merit is its availability, or its backorders with a minus."""

    def __init__(
        self, scenario: Scenario, sized: list[Store], job: Job, target: float, most: float | None
    ) -> None:
        self._stores, self.goal = sized, BACKORDERS if most else "availability"
        count = sum(40 if store.has_depot else 6 for store in sized) + _CURVE_POINTS + 2 * _HALVINGS
        now = Candidate("current", sum(store.money_now for store in sized), Change())
        typical = [Change({store.holder: store.ways(store.echelons.sites)[0] for store in sized})]
        self.bench = Bench(scenario, job, count, (), now, typical, backorders=bool(most))
        self.every_way = True
        """Whether no way to share spares with a depot was left to METRIC alone."""
        self._ways: dict[tuple[int, int | None], Stocked] = {}
        self.unlimited = self.bench.option(
            Candidate("unlimited", 0.0, self._change([None] * len(sized)))
        )
        downtime = 1 - (self.unlimited.figures.availability.low or 0.0)
        self.target = -most if most else target or 1 - rounded(downtime * (1 + _DEFAULT_WAITING), 3)
        self.negligible = _NEGLIGIBLE_WAITING * (most or max(downtime, (1 - self.target) / 10))
        self._verdicts: dict[Levels, bool | None] = {}
        self._runs_taken: dict[Levels, int] = {}
        self._losses = list(map(self._levels, range(len(sized))))
        self.shelves = [_shelf(s.price, own) for s, own in zip(sized, self._losses, strict=True)]

    def option(self, kit: Kit) -> Option:
        money = math.fsum(store.price * n for store, n in zip(self._stores, kit, strict=True))
        return self.bench.option(Candidate("kit", money, self._change(kit)))

    def meets(self, kit: Kit) -> bool:
        return self._verdict(kit) is True

    def confirms(self, kit: Kit) -> bool:
        """Whether fresh numbers show it too. If they do not, the kit is undecided from now on."""
        self.bench.fresh_runs = max(self.bench.fresh_runs, self._runs_taken.get(kit, 0))
        if not self._judged(self.bench.fresh(self._change(kit)).figures):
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
        spare = self._merit(self.unlimited.figures)[1] - self.target
        for level, loss in reversed(self._losses[number].items()):
            likely = level < enough and loss > spare
            if likely and self._verdict(self._alone(number, level)) is False:
                return level + 1
        return 0

    def _merit(self, figures: Figures) -> tuple[float, float, float]:
        """Its low end, value and high end."""
        found = figures[self.goal]
        assert found
        if self.goal == BACKORDERS:
            return -(found.high or 0.0), -found.value, -(found.low or 0.0)
        return found.low or 0.0, found.value, found.high or 1.0

    def _judged(self, figures: Figures) -> bool | None:
        low, _value, high = self._merit(figures)
        return False if high < self.target else low >= self.target or None

    def _verdict(self, kit: Levels) -> bool | None:
        """Whether it meets the target; `None` if the interval holds that even after more runs."""
        if kit not in self._verdicts:
            change = self._change(kit)
            verdict = self._judged(self._figures(change))
            for runs, figures in self.bench.closer(change) if verdict is None else ():
                verdict, self._runs_taken[kit] = self._judged(figures), runs
                if verdict is not None:
                    break
            self._verdicts[kit] = verdict
        return self._verdicts[kit]

    def _figures(self, change: Change) -> Figures:
        return self.bench.option(Candidate("kit", 0.0, change)).figures

    def _alone(self, number: int, level: int) -> Levels:
        return tuple(level if i == number else None for i in range(len(self._stores)))

    def _change(self, kit: Sequence[int | None]) -> Change:
        return Change({self._stores[i].holder: self._way(i, level) for i, level in enumerate(kit)})

    def _way(self, number: int, level: int | None) -> Stocked:
        """METRIC proposes how to share a level with the depot, and simulation picks."""
        if (number, level) not in self._ways:
            store = self._stores[number]
            unlimited = {other.holder: {"spares": None} for other in self._stores}

            def merit(way: Stocked) -> float:
                return self._merit(self._figures(Change({**unlimited, store.holder: way})))[1]

            ways = store.ways(level)
            self.every_way &= len(ways) == 1
            self._ways[number, level] = max(ways[:_WAYS_TRIED], key=merit) if ways[1:] else ways[0]
        return self._ways[number, level]

    def _levels(self, number: int) -> dict[int, float]:
        """The merit lost by one stock, from empty until it is practically never short.

        Where the runs met too few shortages to tell, Erlang's formula or METRIC places the loss
        within what they allow.
        """
        store, losses, level = self._stores[number], {}, 0
        least, unlimited, _high = self._merit(self.unlimited.figures)
        negligible = self.negligible / len(self._stores)
        while True:
            low, value, high = self._merit(self._figures(self._change(self._alone(number, level))))
            seen = unlimited - value if unlimited - value > 1e-13 else 0.0
            reckoned = store.backorders(way := self._way(number, level))
            if self.goal != BACKORDERS:
                wait = unlimited * store.waiting(way)
                reckoned = unlimited * wait / (1 + wait)
            reckoned = min(reckoned, unlimited - low)
            losses[level] = seen if high < least else max(seen, reckoned)
            spent = seen <= negligible if store.has_depot or self.goal == BACKORDERS else not seen
            if level == MOST_SPARES or (spent and reckoned <= negligible):
                return losses
            singly = level < _ONE_BY_ONE * (2 if store.has_depot else 1)
            level = min(level + 1 if singly else round(level * 1.25), MOST_SPARES)


def _shelf(price: float, levels: dict[int, float]) -> Shelf:
    losses = np.maximum.accumulate(list(levels.values())[::-1])[::-1]
    return Shelf(price, np.interp(range(max(levels) + 1), list(levels), losses - losses[-1]))
