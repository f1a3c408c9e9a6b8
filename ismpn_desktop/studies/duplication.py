"""Passive duplication with accumulating damage, as a continuous-time Markov chain on five states.

A main unit has one unloaded reserve, and each is first damaged and then fails. In a state's name
the first digit is the main unit and the second the reserve: 0 is sound, 0′ damaged and 1 failed.

“The article” is the paper whose method this program implements.
"""

import math
import threading
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import special

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.core.arrays import Floats
from ismpn_desktop.core.diagnostics import study_checks
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.formatting.numbers import round_significant
from ismpn_desktop.formatting.units import HOURS, PER_HOUR
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.studies.element_life import life_moments
from ismpn_desktop.studies.inputs import StudyInputs, Values

STATES = {
    "00": _("Both sound"),
    "0′0": _("Main damaged"),
    "10": _("Main failed"),
    "10′": _("Reserve damaged"),
    "11": _("Both failed"),
}
"""The name and the meaning of each state, in the order of their indices."""
TRANSITIONS = ((0, 1), (1, 2), (2, 3), (3, 4), (2, 0), (4, 2))
"""The indices of the states that each transition leaves and enters, in the order of `RATES`."""
SYMBOLS = ("λ₀₀", "λ₀′₀", "λ₁₀", "λ₁₀′", "μ₁₀", "μ₁₁")
"""The article's symbol for each rate, in the order of `RATES`."""

_LEAST_RATE = 1e-18
"""The smallest rate above 0 that is accepted, per hour."""
_TERMS = np.arange(25)
"""The powers at which the uniformisation series is summed."""


def _rate_field(name: str, label: str, default: float, help: str) -> Field:
    return Field(name, label, unit=PER_HOUR, default=default, high=1e9, help=help)


# fmt: off
RATES = (
    _rate_field("main_damage", _("Main damage λ₀₀"), 0.002,
          _("The rate at which the sound main unit becomes damaged.")),
    _rate_field("main_failure", _("Main failure λ₀′₀"), 0.004,
          _("The rate at which the damaged main unit fails, and the reserve takes the load.")),
    _rate_field("reserve_damage", _("Reserve damage λ₁₀"), 0.003,
          _("The rate at which the loaded reserve becomes damaged.")),
    _rate_field("reserve_failure", _("Reserve failure λ₁₀′"), 0.006,
          _("The rate at which the damaged reserve fails.")),
    _rate_field("main_repair", _("Main repair μ₁₀"), 0.05,
          _("One over the mean time to repair the main unit. 0: it is not repaired.")),
    _rate_field("reserve_repair", _("Reserve repair μ₁₁"), 0.02,
          _("One over the mean time to get one unit working after both failed. 0: never.")),
)
"""The input fields of the six transition rates."""
DUPLICATION = StudyInputs("duplication", _("Passive duplication"), (
    *RATES,
    Field("since", _("From time t₁"), unit=HOURS, default=0.0,
          help=_("The start of the interval in which the time in state 00 is counted.")),
    Field("at", _("At time t₂"), unit=HOURS, default=1000.0,
          help=_("The time of the state probabilities, and the end of that interval.")),
))
"""The inputs of the study of passive duplication."""
# fmt: on


@dataclass(frozen=True)
class DuplicationChain:
    """The Markov chain of a duplicated unit, which starts in state 00."""

    rates: tuple[float, ...]
    """Per hour, in the order of `RATES`."""
    down: int = 4
    """The index of the state in which the unit is down."""

    @property
    def without_reserve(self) -> "DuplicationChain":
        """The chain of the main unit alone, with the same rates of damage, failure and repair.

        It is down in state 10, which has the index 2.
        """
        return DuplicationChain((*self.rates[:2], 0, 0, self.rates[4], 0), down=2)

    def probabilities(self, times: ArrayLike) -> Floats:
        """Return the probabilities at these times in hours, with the states on the last axis."""
        # The chain starts in state 00, so the probabilities are the transition matrix's first row.
        return self._transition_matrices(times)[0][..., 0, :]

    def availability(self, probabilities: Floats) -> Any:
        """Return the probability of being in any state but `down`, from the state probabilities."""
        return np.minimum(np.delete(probabilities, self.down, -1).sum(-1), 1)

    def hours_sound(self, since: float, until: float) -> float:
        """Return the mean number of hours spent in state 00 between two times."""
        # Column 0 of the mean matrix is the share of the time spent in state 00, from each state.
        mean = self._transition_matrices(until - since)[1]
        return float((until - since) * self.probabilities(since) @ mean[:, 0])

    @property
    def steady_state(self) -> Floats:
        """The long-run state probabilities, from the balance of flows.

        If the chain reaches a state with no way out, the first such state has probability 1.
        """
        damage, failure, reserve_damage, reserve_failure, repair, reserve_repair = self.rates
        # Each state's probability, relative to that of state 10, is its rate in over its rate out.
        # The keys are the states' indices. State 10 has the index 2, and starts with the weight 1.
        flows = {0: (repair, damage), 1: (repair, failure)}
        if reserve_damage:
            flows |= {3: (reserve_damage, reserve_failure), 4: (reserve_damage, reserve_repair)}
        weights = np.eye(5)[2]
        for state, (arriving, leaving) in flows.items():
            if not leaving:
                return np.eye(5)[state]
            weights[state] = arriving / leaving
        return weights / weights.sum()

    @property
    def mean_time_to_failure(self) -> float | None:
        """The mean number of hours until the unit is first down, or `None` if it never is."""
        if not all(self.rates[: self.down]):
            return None
        # Each repair from state 10 adds another passage through the first two states.
        stays = [1 / rate for rate in self.rates[: self.down]]
        # The mean number of repairs before the reserve is damaged is μ₁₀ / λ₁₀.
        repairs = self.rates[4] * stays[2] if self.down > 2 else 0
        return sum(stays) + repairs * sum(stays[:2])

    def _transition_matrices(self, times: ArrayLike) -> tuple[Floats, Floats]:
        """Return the transition matrix exp(Qt) and its mean from 0 to t, for each time t.

        A short step is computed by uniformisation and then doubled repeatedly, with the rows kept
        at a sum of 1. Nothing is subtracted, so a small probability keeps its digits and its sign,
        which Padé's method does not promise when the rates are far apart.
        """
        generator = np.zeros((5, 5))
        generator[tuple(zip(*TRANSITIONS, strict=True))] = self.rates
        generator -= np.diag(generator.sum(1))
        scaled = np.multiply.outer(np.asarray(times, float), generator)
        # Halve the time until no state's rate out, multiplied by the step, exceeds 1/2.
        doublings = math.ceil(math.log2(max(-2 * scaled.min(), 1)))
        jump = np.eye(5) + scaled / 2.0**doublings
        powers = np.stack([np.linalg.matrix_power(jump, k) for k in _TERMS], -1)
        # The number of jumps in one step is Poisson with a mean of 1.
        step = powers @ (math.exp(-1) / special.factorial(_TERMS))
        mean = powers @ special.gammainc(_TERMS + 1, 1)
        for _doubling in range(doublings):
            mean, step = _normalise_rows(mean + step @ mean), _normalise_rows(step @ step)
        return _normalise_rows(step), _normalise_rows(mean)


def build_chain(values: Values) -> DuplicationChain:
    """Build the chain from the study's inputs, or raise `InputError` if they are unusable."""
    problems = []
    for rate in RATES:
        if 0 < values[rate.name] < _LEAST_RATE:
            problem = study_checks.TRANSITION_RATE_TOO_SMALL(
                field=rate.placeholder, limit=_LEAST_RATE
            )
            problems.append(problem.at(field=rate.name))
    if values["since"] > values["at"]:
        problems.append(study_checks.INTERVAL_ENDS_BEFORE_START().at(field="since"))
    if problems:
        raise InputError(*problems)
    return DuplicationChain(tuple(values[rate.name] for rate in RATES))


def inputs_from_element(scenario: Scenario, element_id: str, cancel: threading.Event) -> Values:
    """Return inputs for two of the element's units, each damaged half-way through its mean life.

    The repair time is the least replacement time on the path from the element to the top. If there
    is none, there is no repair. The time of interest is about two mean lives.
    """
    analysis = Analysis(scenario.overridden(method="exact"))
    # `independent_row` raises `InputError` unless the element's life follows from its own parts
    # alone. `of_unit` is the life of one unit, without any redundancy of its own.
    tree, row = scenario.structure.tree, analysis.independent_row(element_id)
    mean_life, _variation = life_moments(analysis.distributions.of_unit(row), cancel)
    times = [scenario.structure.elements[above].replace_time for above in tree.path_from_root(row)]
    quickest = min((time for time in times if time is not None), default=math.inf)
    # The four rates of damage and failure, and then the two of repair.
    rates = [2 / mean_life] * 4 + [1 / max(quickest, 1e-9)] * 2
    values = {field.name: round_significant(rate) for field, rate in zip(RATES, rates, strict=True)}
    return DUPLICATION.validated(
        {**values, "since": 0.0, "at": round_significant(2 * mean_life, 1)}
    )


def _normalise_rows(matrices: Floats) -> Floats:
    return matrices / matrices.sum(-1, keepdims=True)
