"""The life of a tangle of any laws: a curve through those of its integrals that can be trusted."""

import math
import threading
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ismpn_desktop.model.makeup import Floats
from ismpn_desktop.reliability.chances import from_hazards, to_hazards
from ismpn_desktop.reliability.curves import curve_through
from ismpn_desktop.reliability.laws import Hazards, Law
from ismpn_desktop.reliability.logic.histories import SETS, Aim, Integral
from ismpn_desktop.reliability.logic.markov import Chain
from ismpn_desktop.reliability.logic.tangle import Tangle, TooTangled

_LOWEST, _HIGHEST, _MOST_KNOTS = -46.0, 3.0, 150
_STUDENT = 4.3
"""Standard errors in 99.8% of cases, when judged from ten sets."""
MOST_EVENTS, WORST_DOUBT = 64, 0.05


class _Knot(NamedTuple):
    """As in a `Curve`, with the doubt about ln H."""

    x: float
    y: float
    slope: float
    doubt: float
    aim: Aim

    @property
    def sound(self) -> bool:
        return (
            self.doubt * max(1, math.exp(min(self.y, 9)) / 4) < WORST_DOUBT
            and 0 < self.slope < math.inf
        )

    @property
    def side(self) -> int:
        """−1 or 1 if no knot is wanted before it, or after it."""
        low, high = (_LOWEST, _HIGHEST) if self.sound else (-3, 0)
        return int(self.y > high) - int(self.y < low)


def integrated_life(tangle: Tangle, cancel: threading.Event | None = None) -> Law:
    """Raises `TooTangled` if even the middle of it is in doubt."""
    if len(tangle.laws) > MOST_EVENTS:
        raise TooTangled
    integral, (states, chances) = Integral(tangle, cancel), tangle.first
    ends = float(chances[states == 0].sum()), integral.never()
    if sum(ends) > 1 - 1e-12:
        return Chain(np.zeros((2, 2)), np.array(ends), 0)
    knots = [knot for knot in _Knots(integral, *ends).found() if knot.sound]
    if len(knots) < 2:
        raise TooTangled
    return _Life(knots, *ends)


class _Life(Law):
    def __init__(self, knots: list[_Knot], first: float, never: float) -> None:
        self._first, self._never = first, never
        self._x, y, slope, doubt = np.array([knot[:4] for knot in knots]).T
        self._curve = curve_through(np.array([self._x, y, slope]))
        self._doubt = np.maximum(doubt[:-1], doubt[1:]) + _allowed(y[:-1]) / 2

    @property
    def typical_life(self) -> float:
        return self._curve.typical_life

    @property
    def ends(self) -> tuple[float, float]:
        return self._first, self._never

    def hazards(self, t: Floats) -> Hazards:
        if not any(self.ends):
            return self._curve.hazards(t)
        chances = from_hazards(self._curve.hazards(t)) * (1 - self._first - self._never)
        return to_hazards(chances + np.array([[self._first], [self._never], [0]]))

    def doubt(self, t: float) -> float:
        span = np.searchsorted(self._x, math.log(t) if t > 0 else -math.inf) - 1
        nearest = min(max(t, math.exp(self._x[0])), math.exp(self._x[-1]))
        cumulative = -float(self._curve.log_survival(nearest))
        if 0 <= span < len(self._doubt):
            return float(self._doubt[span]) * cumulative * math.exp(-cumulative)
        # Beyond the knots, it is known only to be further out than the last.
        return (t > 0) * (-math.expm1(-cumulative) if span < 0 else math.exp(-cumulative))


class _Knots:
    """Of the life of those that are up at the start, and do fail."""

    def __init__(self, integral: Integral, first: float, never: float) -> None:
        self._integral, self._never, self._mass = integral, never, 1 - first - never

    def found(self) -> list[_Knot]:
        found = [self._knot(math.log(self._integral.typical_life), self._integral.plain)]
        for side in (-1, 1):
            edge, step = found[0], side
            while edge.side != side and abs(edge.x) < 600:
                found.append(edge := self._knot(min(max(edge.x + step, -600), 600), edge.aim))
                step *= 2
        found.sort()
        spans = list(pairwise(found))
        for left, right in spans:
            if len(found) > _MOST_KNOTS:
                raise TooTangled
            if _has_room(left, right):
                nearer = min(left, right, key=lambda knot: (not knot.sound, abs(knot.y)))
                found.append(middle := self._knot((left.x + right.x) / 2, nearer.aim))
                if not _foreseen(left, middle, right):
                    spans += [(left, middle), (middle, right)]
        return sorted(found)

    def _knot(self, x: float, aim: Aim) -> _Knot:
        sets, aim = self._integral.chances(math.exp(x), aim)
        sets[1] = np.maximum(sets[1] - self._never, 0)
        sets = np.column_stack([sets.mean(axis=1), sets])
        down, up, _ = sets / self._mass
        down, up = (down, 1 - down) if down[0] < up[0] else (1 - up, up)
        with np.errstate(all="ignore"):
            cumulative, hazard = to_hazards(np.array([down, up, sets[2] / self._mass]))
            y = np.log(cumulative)
            doubt = _STUDENT * y[1:].std(ddof=1) / math.sqrt(SETS)
            knot = _Knot(x, y[0], math.exp(x) * hazard[0] / cumulative[0], doubt, aim)
        if not (knot.sound or knot.side or doubt < WORST_DOUBT):
            raise TooTangled
        return knot


def _has_room(left: _Knot, right: _Knot) -> bool:
    """For a knot that is worth having."""
    width = right.x - left.x
    if left.side == 1 or right.side == -1 or width < 1e-6:
        return False
    if left.sound == right.sound:
        return True
    if right.sound:
        return width * right.slope > 1
    return width * left.slope > 0.2 or left.y < 0


def _foreseen(left: _Knot, middle: _Knot, right: _Knot) -> bool:
    """Whether a cubic through the outer two would have done."""
    if not (left.sound and middle.sound and right.sound):
        return False
    width = right.x - left.x
    y = (left.y + right.y) / 2 + width * (left.slope - right.slope) / 8
    slope = 1.5 * (right.y - left.y) / width - (left.slope + right.slope) / 4
    error = max(abs(y - middle.y), abs(slope - middle.slope) * width / 8)
    least, _, most = sorted([left.doubt, middle.doubt, right.doubt])
    # A knot in much doubt is not to spoil a long stretch.
    even = most < 5 * least + _allowed(right.y) or right.y - left.y < (0.7 if right.y > 0 else 4)
    return bool(even and error < 4 * _allowed(right.y) + 2 * most)


def _allowed(y: float | Floats) -> Floats:
    """Between knots."""
    return np.where(y < -18, 1e-3, 2e-5)
