"""The life of a dynamic module with any distributions, interpolated between sequence integrals.

A sequence integral gives the module's failure probability at one time, with a random numerical
error. This module evaluates it at adaptively chosen times, called knots. Through them it passes a
spline of ln H against ln t, where H is the cumulative hazard.

A knot's error is a 99.8% Student interval for ln H, from the integral's replicates. Far out in a
tail, a knot whose error is too large is dropped, and the curve is extrapolated from the last
reliable one. Nearer the middle such a knot means that the module cannot be solved. Between two
knots, the error is taken as the larger of theirs plus an allowance for interpolation.

A *dynamic module* is a part of a fault tree in which the order of failures matters. In its state 0
it is down. The spline describes its life given that it starts up and does fail.
"""

import math
import threading
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ismpn_desktop.analytic.distributions.curves import curve_through
from ismpn_desktop.analytic.distributions.families import Distribution, Hazards
from ismpn_desktop.analytic.dynamic.markov import MarkovLife
from ismpn_desktop.analytic.dynamic.sequence_integral import REPLICATES, Proposal, SequenceIntegral
from ismpn_desktop.analytic.dynamic.states import DynamicModule, TooComplex
from ismpn_desktop.analytic.probabilities import from_hazards, to_hazards
from ismpn_desktop.core.arrays import Floats

_MIN_LOG_H, _MAX_LOG_H = -46.0, 3.0
"""The range of ln H that the knots should cover."""
_MAX_KNOTS = 150
_STUDENT = 4.3
"""The half-width of a 99.8% Student interval from ten replicates, in standard errors."""
MAX_EVENTS = 64
"""The most events in a module that is solved by sequence integrals."""
MAX_ERROR = 0.05
"""The largest error in ln H, which is a relative error in H, that a knot may have."""


class _Knot(NamedTuple):
    """One evaluation of the integral: x = ln t, y = ln H, the slope dy/dx, and the error of y.

    It keeps its importance-sampling proposal, from which its neighbours start.
    """

    x: float
    y: float
    slope: float
    error: float
    proposal: Proposal

    @property
    def reliable(self) -> bool:
        """Whether it is accurate enough to use.

        The limit tightens once H passes 4, because the survival probability's relative error is H
        times the error of ln H.
        """
        return (
            self.error * max(1, math.exp(min(self.y, 9)) / 4) < MAX_ERROR
            and 0 < self.slope < math.inf
        )

    @property
    def side(self) -> int:
        """−1 if no earlier knot is wanted, 1 if no later one is, and otherwise 0.

        An unreliable knot ends the search much nearer the middle than a reliable one does.
        """
        low, high = (_MIN_LOG_H, _MAX_LOG_H) if self.reliable else (-3, 0)
        return int(self.y > high) - int(self.y < low)


def integrated_life(module: DynamicModule, cancel: threading.Event | None = None) -> Distribution:
    """Return the life of a dynamic module.

    Raise `TooComplex` if it has too many events or needs too many knots, or if even the middle of
    its distribution cannot be computed accurately.
    """
    if len(module.distributions) > MAX_EVENTS:
        raise TooComplex
    integral, (states, probabilities) = SequenceIntegral(module, cancel), module.initial
    end_probabilities = float(probabilities[states == 0].sum()), integral.never_fails()
    if sum(end_probabilities) > 1 - 1e-12:
        # Nothing changes with time, which a chain of two states with no transitions expresses.
        return MarkovLife(np.zeros((2, 2)), np.array(end_probabilities), 0)
    knots = [
        knot for knot in _KnotSearch(integral, *end_probabilities).place_knots() if knot.reliable
    ]
    if len(knots) < 2:
        raise TooComplex
    return _InterpolatedLife(knots, *end_probabilities)


class _InterpolatedLife(Distribution):
    """A life given by reliable knots, and by the probabilities of being down from the start and of
    never failing.
    """

    def __init__(self, knots: list[_Knot], down_at_start: float, never_fails: float) -> None:
        self._down_at_start, self._never_fails = down_at_start, never_fails
        # `knot[:4]` is a knot without its proposal.
        self._x, y, slope, error = np.array([knot[:4] for knot in knots]).T
        self._curve = curve_through(np.array([self._x, y, slope]))
        self._interval_errors = (
            np.maximum(error[:-1], error[1:]) + _interpolation_tolerance(y[:-1]) / 2
        )

    @property
    def typical_life(self) -> float:
        """The time at which the spline's cumulative hazard reaches 1."""
        return self._curve.typical_life

    @property
    def end_probabilities(self) -> tuple[float, float]:
        """The probabilities of being down from the start, and of never failing."""
        return self._down_at_start, self._never_fails

    def hazards(self, t: Floats) -> Hazards:
        """Return the hazards of the spline, with the end probabilities added."""
        if not any(self.end_probabilities):
            return self._curve.hazards(t)
        probabilities = from_hazards(self._curve.hazards(t)) * (
            1 - self._down_at_start - self._never_fails
        )
        return to_hazards(
            probabilities + np.array([[self._down_at_start], [self._never_fails], [0]])
        )

    def numerical_error(self, t: float) -> float:
        """Return the error of the failure probability, which is H·exp(−H) times that of ln H."""
        span = np.searchsorted(self._x, math.log(t) if t > 0 else -math.inf) - 1
        nearest = min(max(t, math.exp(self._x[0])), math.exp(self._x[-1]))
        cumulative = -float(self._curve.log_survival(nearest))
        if 0 <= span < len(self._interval_errors):
            return float(self._interval_errors[span]) * cumulative * math.exp(-cumulative)
        # Beyond the knots, the tail's probability is known only to be less than at the last.
        return (t > 0) * (-math.expm1(-cumulative) if span < 0 else math.exp(-cumulative))


class _KnotSearch:
    """The search for the knots of a life, given that the module starts up and does fail."""

    def __init__(
        self, integral: SequenceIntegral, down_at_start: float, never_fails: float
    ) -> None:
        self._integral = integral
        self._never_fails = never_fails
        self._mass = 1 - down_at_start - never_fails
        """The probability that the module starts up and does fail."""

    def place_knots(self) -> list[_Knot]:
        """Return the knots in order of time, including the unreliable ones.

        The search steps outwards from a typical life until both tails are covered, and then bisects
        each interval until a cubic predicts its middle.
        """
        knots = [
            self._evaluate_knot(math.log(self._integral.typical_life), self._integral.unbiased)
        ]
        for side in (-1, 1):
            edge, step = knots[0], side
            while edge.side != side and abs(edge.x) < 600:
                knots.append(
                    edge := self._evaluate_knot(min(max(edge.x + step, -600), 600), edge.proposal)
                )
                step *= 2
        knots.sort()
        spans = list(pairwise(knots))
        # `spans` grows as it is walked.
        for left, right in spans:
            if len(knots) > _MAX_KNOTS:
                raise TooComplex
            if _worth_bisecting(left, right):
                # Start from the proposal of a reliable end, and of the one whose H is nearer to 1.
                nearer = min(left, right, key=lambda knot: (not knot.reliable, abs(knot.y)))
                knots.append(middle := self._evaluate_knot((left.x + right.x) / 2, nearer.proposal))
                if not _well_interpolated(left, middle, right):
                    spans += [(left, middle), (middle, right)]
        return sorted(knots)

    def _evaluate_knot(self, x: float, proposal: Proposal) -> _Knot:
        """Evaluate the integral at ln t = `x`.

        Raise `TooComplex` if the error is too large and the knot is not in a tail.
        """
        estimates, proposal = self._integral.probabilities(math.exp(x), proposal)
        # Row 1 is the probability of being up. The rows around it are those of down and the rate.
        estimates[1] = np.maximum(estimates[1] - self._never_fails, 0)
        estimates = np.column_stack([estimates.mean(axis=1), estimates])
        # Column 0 is now the mean. The smaller probability is the more precise, and sets the other.
        down, up, _ = estimates / self._mass
        down, up = (down, 1 - down) if down[0] < up[0] else (1 - up, up)
        with np.errstate(all="ignore"):
            cumulative, hazard = to_hazards(np.array([down, up, estimates[2] / self._mass]))
            y = np.log(cumulative)
            error = _STUDENT * y[1:].std(ddof=1) / math.sqrt(REPLICATES)
            knot = _Knot(x, y[0], math.exp(x) * hazard[0] / cumulative[0], error, proposal)
        if not (knot.reliable or knot.side or error < MAX_ERROR):
            raise TooComplex
        return knot


def _worth_bisecting(left: _Knot, right: _Knot) -> bool:
    """Return whether a knot between these two could add anything."""
    width = right.x - left.x
    if left.side == 1 or right.side == -1 or width < 1e-6:
        return False
    if left.reliable == right.reliable:
        return True
    # Only one end is reliable. Go on while ln H may still change much between the two.
    if right.reliable:
        return width * right.slope > 1
    return width * left.slope > 0.2 or left.y < 0


def _well_interpolated(left: _Knot, middle: _Knot, right: _Knot) -> bool:
    """Return whether the cubic through the outer knots predicts the middle, within its error."""
    if not (left.reliable and middle.reliable and right.reliable):
        return False
    width = right.x - left.x
    # The value and slope of the Hermite cubic at the middle.
    y = (left.y + right.y) / 2 + width * (left.slope - right.slope) / 8
    slope = 1.5 * (right.y - left.y) / width - (left.slope + right.slope) / 4
    misfit = max(abs(y - middle.y), abs(slope - middle.slope) * width / 8)
    min_error, _, max_error = sorted([left.error, middle.error, right.error])
    # An interval takes the larger error of its ends, so keep it short if they differ much.
    short_rise = 0.7 if right.y > 0 else 4
    errors_even = (
        max_error < 5 * min_error + _interpolation_tolerance(right.y)
        or right.y - left.y < short_rise
    )
    return bool(errors_even and misfit < 4 * _interpolation_tolerance(right.y) + 2 * max_error)


def _interpolation_tolerance(y: float | Floats) -> Floats:
    """Return the error in ln H that interpolation may add, which is looser where H is tiny."""
    return np.where(y < -18, 1e-3, 2e-5)
