"""The alternatives for one cell, simulated as the search asks for them."""

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import cached_property
from itertools import combinations, pairwise, product

import numpy as np

from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.makeup import Floats
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.simulation.kernels import tally
from ismpn_desktop.studies.optimisers.answer import Change
from ismpn_desktop.studies.optimisers.bench import Bench
from ismpn_desktop.studies.optimisers.plan.cells import Cell
from ismpn_desktop.studies.optimisers.plan.dials import Dial, dials
from ismpn_desktop.studies.optimisers.plan.limits import mission_hazard
from ismpn_desktop.studies.optimisers.plan.moves import (
    EFFECTS,
    Move,
    Moves,
    Slot,
    ordered,
    overrides_of,
    picked,
    with_move,
)
from ismpn_desktop.studies.optimisers.plan.offers import Offers
from ismpn_desktop.studies.optimisers.plan.prices import priced

_MOST_STARTS, _MOST_PASSES, _MOST_PAIRED = 12, 4, 6
_TRIES_A_SLOT, _PATIENCE = 7, 12
_RISES = 2
"""After so many guesses in a row that are each worse, the rest are not tried."""
_WORTH_A_MOVE = 5e-4
"""The share of a cell's running cost that a move must save to be worth the trouble."""
_TOTALS = [tally.FAILURES, tally.REPAIR_DOWNTIME, tally.DOWNTIME, tally.COST]

Turn = tuple[Slot, Move | None]


class Tuner:
    """`effects` has every alternative that was tried and can run, against the cell as it is."""

    def __init__(
        self, cell: Cell, offers: Offers, make_bench: Callable[["Tuner", list[Change]], Bench]
    ) -> None:
        self.cell, self._make_bench = cell, make_bench
        self._picks = {
            slot: offers.slots[slot] for slot in sorted(cell.slots & offers.slots.keys())
        }
        self._every_start = math.prod(len(p) + 1 for p in self._picks.values()) <= _MOST_STARTS
        self._starts = [(), *(self.own(moves) for moves in offers.variants.values())]
        if self._every_start:
            self._starts = list(map(ordered, product(*([None, *p] for p in self._picks.values()))))
        self._starts = list(dict.fromkeys(self._starts))
        tuned = len(cell.slots) - len(self._picks)
        self.tries = len(self._starts) * (1 + _TRIES_A_SLOT * tuned) + 3 * len(self._picks)
        """About how many alternatives one search of it simulates."""
        self.effects: dict[Moves, Floats] = {(): np.zeros(len(EFFECTS))}
        self.cut_short = False
        self._refused: set[Moves] = set()
        self._dials: dict[Moves, dict[Slot, Dial]] = {}
        self._hazards: dict[Moves, float] = {}

    @cached_property
    def bench(self) -> Bench:
        """Made only if formulas leave something to try. The last start has the most units."""
        typical = next((s for s in self._starts[::-1] if self._analysis(s)), ())
        try:
            return self._make_bench(self, [priced(self.cell.scenario, typical)])
        except InputError:
            self.cut_short = True
            raise

    def own(self, moves: Moves) -> Moves:
        return tuple(move for move in moves if move.slot in self.cell.slots)

    def improve(self, weights: Floats) -> None:
        """Look for the alternative whose weighted effects are least."""

        def loss(moves: Moves) -> float:
            return float(weights @ self.effects[moves]) if self._try(moves) else math.inf

        known = sorted(self.effects, key=loss)
        for start in self._starts if self._every_start else [picked(known[0]), *self._starts]:
            best = next((moves for moves in known if picked(moves) == start), start)
            self._try(best)
            for _pass in range(_MOST_PASSES):
                before = best
                for slot, moves in () if self._every_start else self._picks.items():
                    best = min(
                        best, *(self._turned(best, (slot, m)) for m in (None, *moves)), key=loss
                    )
                for dial in self._dials_of(best).values():
                    best = _tuned(best, dial, weights, loss)
                if best == before:
                    break

    def surround(self, moves: Moves) -> None:
        """Try what is one turn away, and two in a small cell. Weights alone miss some of these,
        which a limit can make the best."""
        turns = list(dict.fromkeys(self._turns(moves)))
        for turn in turns:
            self._try(self._turned(moves, turn))
        if len(self.cell.slots) <= _MOST_PAIRED:
            for first, second in combinations(turns, 2):
                if first[0] != second[0]:
                    self._try(self._turned(moves, first, second))

    def _turns(self, moves: Moves) -> Iterator[Turn]:
        now = {move.slot: move for move in moves}
        for slot, offered in self._picks.items():
            yield from ((slot, move) for move in (None, *offered) if move != now.get(slot))
        for slot, dial in self._dials_of(moves).items():
            if slot in now or slot[0] != "age":
                place = dial.place(now.get(slot))
                yield from ((slot, dial.move(p)) for p in _around(dial, place, (1,)))
            if slot in now:
                yield slot, None

    def _turned(self, moves: Moves, *turns: Turn) -> Moves:
        """Without the dials that the new picks lack, or have at those values already."""
        for turn in turns:
            moves = with_move(moves, *turn)
        left = self._dials_of(moves)
        kept = ((left[move.slot], move) for move in moves if move.slot in left)
        return ordered([*picked(moves), *(dial.move(dial.place(move)) for dial, move in kept)])

    def _analysis(self, picks: Moves) -> Analysis | None:
        analysis = Analysis(self.cell.scenario.overridden(overrides_of(picks)))
        return None if picks and any(p.blocking for p in analysis.problems) else analysis

    def _dials_of(self, moves: Moves) -> dict[Slot, Dial]:
        if (picks := picked(moves)) not in self._dials:
            found = dials(analysis) if (analysis := self._analysis(picks)) else []
            self._dials[picks] = {
                d.slot: d for d in found if d.priced and d.slot in self.cell.slots
            }
        return self._dials[picks]

    def _try(self, moves: Moves) -> bool:
        if moves not in self.effects and moves not in self._refused:
            if len(self.effects) > _PATIENCE * self.tries:
                self.cut_short = True
                return False
            self._refused.add(moves)
            with suppress(InputError):
                self.effects[moves] = self._measured(moves)
        return moves in self.effects

    def _measured(self, moves: Moves) -> Floats:
        """Money is taken at the dear end of its interval, so that luck alone changes nothing.

        Giving up spares must also pay for the shortages that no run met.
        """
        trial, base = self.bench.trial(priced(self.cell.scenario, moves)), self.bench.baseline
        money, structure = trial.spread_from(base, "life_cycle_cost"), self.cell.scenario.structure
        if any(
            name in ("spares", "depot_spares")
            and value < (structure.value(structure[i], name) or 0)
            for move in moves
            for i, name, value in move.values
        ):
            money = trial.minus(base).life_cycle_cost
        fuss = _WORTH_A_MOVE * len(moves) * max(base.tally.mean[tally.DISCOUNTED_COST], 1e-6)
        totals = (trial.tally.mean - base.tally.mean)[_TOTALS]
        hazard = self._hazard(picked(moves)) - self._hazard(())
        return np.array([(money.high or 0.0) + fuss, *totals, trial.capital - base.capital, hazard])

    def _hazard(self, picks: Moves) -> float:
        if picks not in self._hazards:
            self._hazards[picks] = mission_hazard(self.cell.scenario, overrides_of(picks))
        return self._hazards[picks]


def _tuned(moves: Moves, dial: Dial, weights: Floats, loss: Callable[[Moves], float]) -> Moves:
    """From the best of its guesses, step while that helps, and stride while that goes on."""

    def at(place: int) -> Moves:
        return with_move(moves, dial.slot, dial.move(place))

    def best_of(places: Sequence[int]) -> int:
        return min(places, key=lambda place: loss(at(place)))

    if (guesses := dial.guesses(weights)) is None:
        return with_move(moves, dial.slot, None)
    now = dial.place(next((move for move in moves if move.slot == dial.slot), None))
    places = list(dict.fromkeys(map(dial.nearest, guesses)))
    for count in range(_RISES + 1, len(places)):
        last = [loss(at(place)) for place in places[count - _RISES - 1 : count]]
        if all(a < b for a, b in pairwise(last)):
            del places[count:]
            break
    best = best_of([now, *places])
    while (found := best_of([best, *_around(dial, best, dial.strides)])) != best:
        stride, best = found - best, found
        while abs(stride) >= max(dial.strides) and 0 <= best + 2 * stride < len(dial.rungs):
            if best_of([best, best + 2 * stride]) == best:
                break
            stride *= 2
            best += stride
    return at(best)


def _around(dial: Dial, place: int, strides: Sequence[int]) -> list[int]:
    near = (place + side * stride for stride in strides for side in (-1, 1))
    return [each for each in near if 0 <= each < len(dial.rungs)]
