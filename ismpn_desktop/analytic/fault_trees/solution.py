"""A modularised fault tree, and the life distribution of its top event.

The arrays of state probabilities here have three axes: down, up and rate of going down; the events,
followed by the modules; and time.

A *module* is a subtree that shares no event with the rest, solved as a voting gate or by a decision
diagram.
"""

import threading
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from ismpn_desktop.analytic.bdd import check_cancelled
from ismpn_desktop.analytic.distributions.families import Distribution, Hazards
from ismpn_desktop.analytic.distributions.series import DistributionBatch
from ismpn_desktop.analytic.fault_trees.graph import Node
from ismpn_desktop.analytic.fault_trees.modules import Module
from ismpn_desktop.analytic.probabilities import (
    StateProbabilities,
    evaluate_vote,
    from_hazards,
    to_hazards,
)
from ismpn_desktop.core.arrays import Floats

_CELLS_AT_ONCE = 2_000_000
"""The most pairs of an event or module and a time that are evaluated together."""


@dataclass(frozen=True, eq=False)
class SolvedTree(Distribution):
    """The life of a fault tree that has been split into independent events and modules over them.

    Each module comes after its inputs. The top event is the last module, or the only event if there
    is no module.
    """

    events: list[Node]
    modules: list[Module]
    cancel: threading.Event | None = None

    @property
    def typical_life(self) -> float:
        """The shortest of the events' typical lives, as a start for searches."""
        return min(
            (distribution.typical_life for distribution in self._distributions.values()),
            default=1.0,
        )

    @property
    def time_independent(self) -> bool:
        """Whether every event has a fixed probability."""
        return not self._distributions

    @cached_property
    def end_probabilities(self) -> tuple[float, float]:
        """The probabilities that the top event holds from the start, and that it never occurs."""
        # The two times are the start and the infinitely distant future.
        event_states = self._fixed_states(2)
        for i, distribution in self._distributions.items():
            down_at_start, never_fails = distribution.end_probabilities
            event_states[:2, i] = (down_at_start, 1 - never_fails), (1 - down_at_start, never_fails)
        down, up, _ = self.evaluate(event_states)[:, -1]
        return float(down[0]), float(up[1])

    def hazards(self, t: Floats) -> Hazards:
        """Return the cumulative hazard and hazard rate of the top event."""
        if self.time_independent:
            return np.repeat(self._constant_cumulative_hazard, len(t)), np.zeros(len(t))
        return to_hazards(
            np.hstack(
                [self.evaluate_top(self.events_at(t[batch])) for batch in self.time_batches(t)]
            )
        )

    def numerical_error(self, t: float) -> float:
        """Return the events' numerical errors, summed with their Birnbaum importances as weights.

        The top event's rate is the same weighted sum of the events' rates, so the errors are put in
        place of those.
        """
        errors = [
            event.distribution.numerical_error(t) if event.distribution else 0.0
            for event in self.events
        ]
        if not any(errors):
            return 0.0
        event_states = self.events_at(np.array([float(t)]))
        event_states[2, :, 0] = errors
        return float(np.nan_to_num(self.evaluate_top(event_states)[2, 0]))

    def time_batches(self, t: Floats) -> list[slice]:
        """Return slices of the times, each small enough to evaluate in memory."""
        step = max(1, _CELLS_AT_ONCE // (len(self.events) + len(self.modules)))
        return [slice(start, start + step) for start in range(0, max(len(t), 1), step)]

    def events_at(self, t: Floats) -> Floats:
        """Return the state probabilities of the events at these times, without repair."""
        event_states, count = self._fixed_states(len(t)), len(self._distributions)
        if count and len(t):
            with np.errstate(all="ignore"):
                times = np.tile(np.maximum(t, 1e-300), count)
                timed_states = from_hazards(
                    self._batch.hazards(np.repeat(np.arange(count), len(t)), times)
                )
            event_states[:, list(self._distributions)] = timed_states.reshape(3, count, len(t))
        return event_states

    def evaluate(self, event_states: Floats) -> Floats:
        """Return the state probabilities of the events and modules, from those of the events."""
        states = np.concatenate(
            [event_states, np.empty((3, len(self.modules), event_states.shape[2]))], 1
        )
        for number, module in enumerate(self.modules, len(self.events)):
            check_cancelled(self.cancel)
            inputs = states[:, module.inputs]
            if module.diagram:
                states[:, number] = module.diagram.probabilities(
                    list(inputs.swapaxes(0, 1)), self.cancel
                )
            else:
                states[:, number] = evaluate_vote(inputs, module.copies, module.threshold)
        return states

    def evaluate_top(self, event_states: Floats) -> StateProbabilities:
        """Return the state probabilities of the top event, from those of the events."""
        return self.evaluate(event_states)[:, -1].copy()

    def _hazards_at(self, t: ArrayLike) -> Hazards:
        """Return the hazards, allowing for the probability of being down at time 0."""
        cumulative, hazard = super()._hazards_at(t)
        if not (started := np.asarray(t) > 0).all():
            with np.errstate(divide="ignore"):
                cumulative = np.where(started, cumulative, -np.log1p(-self.end_probabilities[0]))
        return cumulative, hazard

    def _fixed_states(self, times: int) -> Floats:
        """Return the events' state probabilities, with every event that has a life still up."""
        probability = np.array([event.probability for event in self.events], float)
        return np.repeat(
            np.array([probability, 1 - probability, 0 * probability])[..., None], times, 2
        )

    @cached_property
    def _constant_cumulative_hazard(self) -> Floats:
        """The top event's cumulative hazard, −ln P(up), if every event has a fixed probability."""
        return to_hazards(self.evaluate_top(self._fixed_states(1)))[0]

    @cached_property
    def _distributions(self) -> dict[int, Distribution]:
        """The distributions of the events that have one, by the event's number."""
        return {i: event.distribution for i, event in enumerate(self.events) if event.distribution}

    @cached_property
    def _batch(self) -> DistributionBatch:
        return DistributionBatch(list(self._distributions.values()), self.cancel)
