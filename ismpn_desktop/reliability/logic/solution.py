"""A solved graph, and the life that follows from it."""

import threading
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from ismpn_desktop.model.makeup import Floats
from ismpn_desktop.reliability.bdd import check
from ismpn_desktop.reliability.chances import Chances, from_hazards, to_hazards, weigh_vote
from ismpn_desktop.reliability.laws import Hazards, Law
from ismpn_desktop.reliability.logic.graph import Node
from ismpn_desktop.reliability.logic.modules import Module
from ismpn_desktop.reliability.series import LawBatch

_CELLS_AT_ONCE = 2_000_000


@dataclass(frozen=True, eq=False)
class Solution(Law):
    """Independent events, and modules over them. The last of all these is the whole."""

    events: list[Node]
    modules: list[Module]
    cancel: threading.Event | None = None

    @property
    def typical_life(self) -> float:
        return min((law.typical_life for law in self._laws.values()), default=1.0)

    @property
    def timeless(self) -> bool:
        return not self._laws

    @cached_property
    def ends(self) -> tuple[float, float]:
        given = self._fixed(2)
        for i, law in self._laws.items():
            first, never = law.ends
            given[:2, i] = (first, 1 - never), (1 - first, never)
        down, up, _ = self.weigh(given)[:, -1]
        return float(down[0]), float(up[1])

    def hazards(self, t: Floats) -> Hazards:
        if self.timeless:
            return np.repeat(self._for_ever, len(t)), np.zeros(len(t))
        return to_hazards(np.hstack([self.whole(self.events_at(t[at])) for at in self.spans(t)]))

    def doubt(self, t: float) -> float:
        """An event's error reaches the whole as its rate of failing does."""
        doubts = [event.law.doubt(t) if event.law else 0.0 for event in self.events]
        if not any(doubts):
            return 0.0
        given = self.events_at(np.array([float(t)]))
        given[2, :, 0] = doubts
        return float(np.nan_to_num(self.whole(given)[2, 0]))

    def spans(self, t: Floats) -> list[slice]:
        """Of as many times as fit in memory together."""
        step = max(1, _CELLS_AT_ONCE // (len(self.events) + len(self.modules)))
        return [slice(start, start + step) for start in range(0, max(len(t), 1), step)]

    def events_at(self, t: Floats) -> Floats:
        """The `Chances` of the events without repair, along the second axis."""
        given, count = self._fixed(len(t)), len(self._laws)
        if count and len(t):
            with np.errstate(all="ignore"):
                times = np.tile(np.maximum(t, 1e-300), count)
                found = from_hazards(
                    self._batch.hazards(np.repeat(np.arange(count), len(t)), times)
                )
            given[:, list(self._laws)] = found.reshape(3, count, len(t))
        return given

    def weigh(self, given: Floats) -> Floats:
        """From the chances of the events, those of the events and modules."""
        found = np.concatenate([given, np.empty((3, len(self.modules), given.shape[2]))], 1)
        for number, module in enumerate(self.modules, len(self.events)):
            check(self.cancel)
            inputs = found[:, module.inputs]
            if module.diagram:
                found[:, number] = module.diagram.chances(list(inputs.swapaxes(0, 1)), self.cancel)
            else:
                found[:, number] = weigh_vote(inputs, module.copies, module.fatal)
        return found

    def whole(self, given: Floats) -> Chances:
        return self.weigh(given)[:, -1].copy()

    def _at(self, t: ArrayLike) -> Hazards:
        cumulative, hazard = super()._at(t)
        if not (started := np.asarray(t) > 0).all():
            with np.errstate(divide="ignore"):
                cumulative = np.where(started, cumulative, -np.log1p(-self.ends[0]))
        return cumulative, hazard

    def _fixed(self, times: int) -> Floats:
        chance = np.array([event.probability for event in self.events], float)
        return np.repeat(np.array([chance, 1 - chance, 0 * chance])[..., None], times, 2)

    @cached_property
    def _for_ever(self) -> Floats:
        return to_hazards(self.whole(self._fixed(1)))[0]

    @cached_property
    def _laws(self) -> dict[int, Law]:
        return {i: event.law for i, event in enumerate(self.events) if event.law}

    @cached_property
    def _batch(self) -> LawBatch:
        return LawBatch(list(self._laws.values()), self.cancel)
