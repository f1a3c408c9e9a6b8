"""The life of a dynamic module of exponential parts, as a continuous-time Markov chain.

Exponential lives have no memory, so the module's state alone decides its future. A transition's
rate is the event's failure rate, times its speed of ageing in that state, times the probability of
that outcome. State 0, in which the module is down, is absorbing.

The chain is solved by uniformisation (Jensen's method). It is treated as a discrete chain that
takes a step at each event of a Poisson process, whose rate is the highest exit rate of any state.
Long times are reached by repeatedly squaring the transition matrix. Both add only positive terms,
so very small probabilities keep their precision.

A *dynamic module* is a part of a fault tree in which the order of failures matters.
"""

from functools import cached_property

import numpy as np
from scipy import special

from ismpn_desktop.analytic.distributions.families import Distribution, Hazards
from ismpn_desktop.analytic.distributions.series import constant_rate
from ismpn_desktop.analytic.dynamic.states import DynamicModule
from ismpn_desktop.analytic.probabilities import to_hazards
from ismpn_desktop.core.arrays import Floats

MAX_STATES = 600
"""The most states in a module that is solved as a Markov chain."""


def markov_life(module: DynamicModule) -> "MarkovLife | None":
    """Return a module's life as a Markov chain.

    Return `None` if a part is not exponential, or if there are too many states.
    """
    rates = np.array([constant_rate(distribution) for distribution in module.distributions])
    explored = 0
    # A rate of 0 marks a part that is not exponential. `len(module)` counts the states reached so
    # far, and grows as their transitions are asked for.
    while rates.all() and explored < len(module) <= MAX_STATES:
        explored = len(module)
        transitions = module.transitions(np.arange(explored))
    if explored < len(module):
        return None
    transition_rates, initial = np.zeros((explored, explored)), np.zeros(explored)
    speeds = module.speeds(np.arange(explored))[transitions.event, transitions.origin]
    np.add.at(
        transition_rates,
        (transitions.origin, transitions.target),
        rates[transitions.event] * speeds * transitions.share,
    )
    initial_states, initial_probabilities = module.initial
    initial[initial_states] = initial_probabilities
    return MarkovLife(transition_rates, initial, module.max_transitions)


class MarkovLife(Distribution):
    """The time until an acyclic Markov chain reaches state 0.

    `rates[i, j]` is the rate per hour from state i to state j, and `initial` holds the
    probabilities at time 0. No path has more than `max_transitions` transitions. Internally the
    unit of time is the mean time between the steps of the uniformised chain.
    """

    def __init__(self, rates: Floats, initial: Floats, max_transitions: int) -> None:
        # The Poisson series runs 22 terms past the longest path, and 1/22! is about 1e-21.
        self._rates, self._initial, self._series_terms = rates, initial, max_transitions + 22
        self._exit_rates = rates.sum(1)
        self._uniform_rate = float(self._exit_rates.max()) or 1.0

    @property
    def typical_life(self) -> float:
        """The mean stay in the state that is left soonest, as a start for searches."""
        return 1 / self._uniform_rate

    @cached_property
    def end_probabilities(self) -> tuple[float, float]:
        """The probabilities of starting in state 0, and of never reaching it."""
        return float(self._initial[0]), float(
            (self._initial @ self._doubling_matrices[-1])[1:].sum()
        )

    def hazards(self, t: Floats) -> Hazards:
        """Return the cumulative hazard and hazard rate of the time to reach state 0."""
        # The Poisson series covers the fraction of a unit, and a matrix each bit of the rest.
        whole_units, fraction = np.divmod(
            np.minimum(t * self._uniform_rate, 2.0 ** (len(self._doubling_matrices) - 1)), 1
        )
        probabilities = _poisson(fraction[:, None], self._series_terms) @ self._after_steps
        for matrix in self._doubling_matrices:
            whole_units, odd = np.divmod(whole_units, 2)
            probabilities[odd > 0] = probabilities[odd > 0] @ matrix
        rate = probabilities @ self._rates[:, 0]
        return to_hazards(np.array([probabilities[:, 0], probabilities[:, 1:].sum(1), rate]))

    @cached_property
    def _step_matrix(self) -> Floats:
        """The transition matrix of one step of the uniformised chain."""
        return self._rates / self._uniform_rate + np.diag(1 - self._exit_rates / self._uniform_rate)

    @cached_property
    def _after_steps(self) -> Floats:
        """Row k holds the state probabilities after k steps."""
        rows = [self._initial]
        for _ in range(1, self._series_terms):
            rows.append(rows[-1] @ self._step_matrix)
        return np.array(rows)

    @cached_property
    def _doubling_matrices(self) -> list[Floats]:
        """The transition matrices over 1, 2, 4… units of time, until nothing is left to happen."""
        matrix, power = np.zeros_like(self._step_matrix), np.eye(len(self._step_matrix))
        for weight in _poisson(np.ones(1), self._series_terms):
            matrix += weight * power
            power = power @ self._step_matrix
        matrices: list[Floats] = []
        while not matrices or matrices[-1][:, self._exit_rates > 0].any():
            # No state is ever entered twice, so the diagonal is known, and rounding cannot grow.
            np.fill_diagonal(
                matrix, np.exp(-self._exit_rates / self._uniform_rate * 2.0 ** len(matrices))
            )
            matrices.append(np.where(matrix < 1e-150, 0, matrix))
            matrix = matrices[-1] @ matrices[-1]
        return matrices


def _poisson(mean: Floats, terms: int) -> Floats:
    """Return the Poisson probabilities of the counts from 0 to `terms` − 1."""
    k = np.arange(terms)
    return np.exp(special.xlogy(k, mean) - mean - special.gammaln(k + 1))
