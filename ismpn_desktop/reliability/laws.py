"""The failure laws of simple elements.

Every law is known by its cumulative hazard H = −ln S and its hazard h = H′. Unlike F and S,
H keeps its digits in both tails, and both add up over parts in series.
"""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import special

from ismpn_desktop.model.element import LAWS
from ismpn_desktop.model.makeup import Floats
from ismpn_desktop.model.weibull import weibull_shape, weibull_variation

Hazards = tuple[Floats, Floats]
"""The cumulative hazard and the hazard."""

DN, EXPONENTIAL, WEIBULL, LOGNORMAL, PROBABILITY = range(len(LAWS) + 1)
"""Families, numbered as the `law` column is."""


class Law(ABC):
    """The distribution of a life."""

    @property
    def ends(self) -> tuple[float, float]:
        """The chance of being down from the start, and of never failing."""
        return 0.0, 0.0

    @abstractmethod
    def hazards(self, t: Floats) -> Hazards:
        """At a one-dimensional array of positive times."""

    @property
    @abstractmethod
    def typical_life(self) -> float:
        """A time of about the right size, for searches to start from."""

    def doubt(self, t: float) -> float:
        """How far off its chances may be, if it is less exact than a `Curve`."""
        return 0.0

    def log_survival(self, t: ArrayLike) -> Any:
        return -self._at(t)[0]

    def survival(self, t: ArrayLike) -> Any:
        return np.exp(self.log_survival(t))

    def cdf(self, t: ArrayLike) -> Any:
        return -np.expm1(self.log_survival(t))

    def hazard(self, t: ArrayLike) -> Any:
        return self._at(t)[1]

    def density(self, t: ArrayLike) -> Any:
        cumulative, hazard = self._at(t)
        survival = np.exp(-cumulative)
        return np.where(survival > 0, hazard, 0.0) * survival

    def _at(self, t: ArrayLike) -> Hazards:
        times = np.asarray(t, float)
        with np.errstate(all="ignore"):
            cumulative, hazard = self.hazards(np.maximum(times.ravel(), 1e-300))
        return np.where(times > 0, cumulative.reshape(times.shape), 0), hazard.reshape(times.shape)


@dataclass(frozen=True, slots=True)
class PartLaw(Law):
    """`spread` is the shape of a Weibull law, and the variation ν of any other."""

    family: int
    mean_life: float
    spread: float

    def hazards(self, t: Floats) -> Hazards:
        return family_hazards(self.family, t, self.mean_life, self.spread)

    @property
    def typical_life(self) -> float:
        return self.mean_life

    @property
    def variation(self) -> float:
        return float(weibull_variation(self.spread)) if self.family == WEIBULL else self.spread


def part_law(
    law: str, mean_life: float, variation: float | None = None, shape: float | None = None
) -> PartLaw:
    """A law from the inputs of an element. An empty variation is 1."""
    family = list(LAWS).index(law)
    spread = 1.0 if family == EXPONENTIAL else variation or 1.0
    if family == WEIBULL:
        spread = shape or float(weibull_shape(spread))
    return PartLaw(family, float(mean_life), float(spread))


def family_hazards(family: int, t: Floats, mean_life: Any, spread: Any) -> Hazards:
    """The parameters are numbers, or arrays like `t`."""
    with np.errstate(all="ignore"):
        cumulative, hazard = _FAMILIES[family](t / mean_life, spread)
        return cumulative, hazard / mean_life


def _dn(x: Floats, variation: Any) -> Hazards:
    """With a, b = (x ∓ 1)/(ν√(2x)), both terms of the textbook formula hold e^(−a²):

    F = e^(−a²)·(erfcx(−a) + erfcx(b))/2 and S = e^(−a²)·(erfcx(a) − erfcx(b))/2,
    so its e^(2/ν²), which overflows, is never formed.
    """
    width = variation * np.sqrt(2 * x)
    a, b = (x - 1) / width, (x + 1) / width
    late = a > 0
    scaled = (special.erfcx(np.abs(a)) + np.where(late, -1, 1) * special.erfcx(b)) / 2
    if (far := x > 1e8).any():
        # The difference has lost its digits; erfcx(z) is 1/(z√π) by now.
        scaled[far] = (1 / (math.sqrt(math.pi) * width * a * b))[far]
    bell = np.exp(-a * a)
    cumulative = np.where(late, a * a - np.log(scaled), -np.log1p(-bell * scaled))
    ratio = np.where(late, 1 / scaled, bell / (1 - bell * scaled))
    return cumulative, ratio / x / (math.sqrt(math.pi) * width)


def _exponential(x: Floats, _: Any) -> Hazards:
    return x, np.ones_like(x)


def _weibull(x: Floats, shape: Any) -> Hazards:
    cumulative = (x * special.gamma(1 + 1 / shape)) ** shape
    return cumulative, cumulative / x * shape


def _lognormal(x: Floats, variation: Any) -> Hazards:
    sigma = np.sqrt(np.log1p(np.square(variation)))
    z = np.log(x) / sigma + sigma / 2
    hazard = math.sqrt(2 / math.pi) / special.erfcx(z / math.sqrt(2)) / x / sigma
    return -special.log_ndtr(-z), hazard


_FAMILIES = (_dn, _exponential, _weibull, _lognormal)
