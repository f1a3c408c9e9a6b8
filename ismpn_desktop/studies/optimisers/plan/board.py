"""All the cells of an object, and the plans that can be put together from them."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from ismpn_desktop.model.makeup import Floats
from ismpn_desktop.model.pools import crews, services, stocks
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.studies.job import Job
from ismpn_desktop.studies.optimisers.answer import Change
from ismpn_desktop.studies.optimisers.bench import Bench
from ismpn_desktop.studies.optimisers.plan.cells import cells, reach_of
from ismpn_desktop.studies.optimisers.plan.choice import Choice
from ismpn_desktop.studies.optimisers.plan.dials import dials
from ismpn_desktop.studies.optimisers.plan.moves import (
    DOWN_HOURS,
    EFFECTS,
    MONEY,
    Moves,
    ordered,
    overrides_of,
)
from ismpn_desktop.studies.optimisers.plan.offers import Offers
from ismpn_desktop.studies.optimisers.plan.tuning import Tuner
from ismpn_desktop.studies.optimisers.stores import stocks_to_size

WORK = 8e8
"""Of simulating all the cells' alternatives once."""

_LEAST_WORK = 1e6
_MOST_PRICINGS, _MOST_LOOKS, _MOST_SURROUNDED = 4, 6, 100
_ONLY = np.eye(len(EFFECTS))


class Board:
    """`progress` is told what share of one search of all the cells has just been done."""

    def __init__(
        self, scenario: Scenario, offers: Offers, job: Job, progress: Callable[[float], None]
    ) -> None:
        self._job, self._progress = replace(job, progress=None, longest=None), progress
        analysis = Analysis(scenario)
        m = analysis.makeup
        reach = {slot: reach_of(analysis, moves) for slot, moves in offers.slots.items()}
        for other in _outlooks(analysis, offers):
            for dial in dials(other):
                if dial.priced:
                    reach.setdefault(dial.slot, set()).update(dial.rows)
                else:
                    offers.note("stock" if dial.slot[0] == "depot" else dial.slot[0], dial.slot[-1])
        for pool in stocks_to_size(scenario):
            if "spares" not in pool.values:
                offers.note("unlimited", pool.name)
        ties = [pool.rows for pool in (*stocks(m), *services(m), *crews(m))]
        self.tuners = [Tuner(cell, offers, self._bench) for cell in cells(analysis, reach, ties)]
        self.tries = sum(tuner.tries for tuner in self.tuners)
        self._searched: list[Floats] = []

    @property
    def tried(self) -> int:
        return sum(len(tuner.effects) - 1 for tuner in self.tuners)

    def effects(self, plan: Moves) -> Floats:
        """Of a plan that this board gave."""
        return sum(
            (t.effects[own] for t, own in self.by_cell(plan).items()), np.zeros(len(EFFECTS))
        )

    def by_cell(self, plan: Moves) -> dict[Tuner, Moves]:
        owner = {slot: tuner for tuner in self.tuners for slot in tuner.cell.slots}
        found: dict[Tuner, Moves] = {}
        for move in plan:
            found[owner[move.slot]] = (*found.get(owner[move.slot], ()), move)
        return found

    def best(self, slopes: Floats, excess: Floats, scale: float) -> Moves:
        """For the arguments, see `Choice`.

        The limits put a price on each effect, the cells look for what is best at those prices,
        and what they find moves the prices.
        """

        def choice() -> Choice:
            tables = [np.array(list(tuner.effects.values())) for tuner in self.tuners]
            return Choice(tables, slopes, excess, scale)

        self.improve(_ONLY[MONEY])
        for _pricing in range(_MOST_PRICINGS):
            if not self.improve(choice().weights):
                break
        for _look in range(_MOST_LOOKS):
            places, tried = choice().best(), self.tried
            chosen = [list(t.effects)[place] for t, place in zip(self.tuners, places, strict=True)]
            # Among very many cells, a better use of what is left in one hardly counts.
            if len(self.tuners) <= _MOST_SURROUNDED:
                for tuner, moves in zip(self.tuners, chosen, strict=True):
                    tuner.surround(moves)
            if self.tried == tried:
                break
        return ordered(move for moves in chosen for move in moves)

    def improve(self, weights: Floats) -> bool:
        """Whether anything new was tried."""
        if any(np.allclose(weights, other, 0.1, 0) for other in self._searched):
            return False
        self._searched.append(weights)
        tried = self.tried
        for tuner in self.tuners:
            before = len(tuner.effects)
            tuner.improve(weights)
            done = tuner.tries if len(self._searched) == 1 else len(tuner.effects) - before
            self._progress(done / self.tries)
        return self.tried > tried

    def frontier(self, hour: float, count: int) -> list[Moves]:
        """From the cheapest plan to ever more available ones, each the cheapest that is so.

        `hour` is a typical price for an hour of downtime.
        """
        self.improve(_ONLY[MONEY])
        if len(self.tuners) <= _MOST_SURROUNDED:
            self.improve(_ONLY[MONEY] + 10 * hour * _ONLY[DOWN_HOURS])
        prices = np.append(0, hour * np.geomspace(1e-3, 30, 60))
        places, down = [], np.zeros(len(prices))
        for tuner in self.tuners:
            money, hours = np.array(list(tuner.effects.values()))[:, [MONEY, DOWN_HOURS]].T
            places.append((money + prices[:, None] * hours).argmin(axis=1))
            down += hours[places[-1]]
        spaced = {int(abs(down - each).argmin()) for each in np.linspace(down[0], down[-1], count)}
        known = [list(tuner.effects) for tuner in self.tuners]
        return [
            ordered(m for own, at in zip(known, places, strict=True) for m in own[at[price]])
            for price in sorted(spaced)
        ]

    def _bench(self, tuner: Tuner, typical: Sequence[Change]) -> Bench:
        work = max(WORK * tuner.tries / self.tries, _LEAST_WORK)
        return Bench(tuner.cell.scenario, self._job, tuner.tries, typical=typical, work=work)


def _outlooks(analysis: Analysis, offers: Offers) -> Iterator[Analysis]:
    """The object as it is, and with the changes that can bring more to tune."""
    yield analysis
    kinds = [[m[-1] for s, m in offers.slots.items() if s[0] == k] for k in ("redesign", "units")]
    for moves in filter(None, [*kinds, *offers.variants.values()]):
        yield Analysis(analysis.scenario.overridden(overrides_of(moves)))
