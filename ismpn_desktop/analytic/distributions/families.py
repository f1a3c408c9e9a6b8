"""The base class of life distributions, and the parametric families of simple elements.

The families are DN (the diffusion non-monotonic distribution, which is the inverse Gaussian),
exponential, Weibull and lognormal. Each is given by its mean life and a spread parameter.

Every distribution is defined by its cumulative hazard H = −ln S and its hazard rate h = H′. Unlike
the failure probability F and the survival probability S, H keeps its precision in both tails, and
both H and h add up over parts in series. Times are in hours.
"""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import special

from ismpn_desktop.core.arrays import Floats
from ismpn_desktop.model.element import DISTRIBUTION_LABELS
from ismpn_desktop.model.weibull import weibull_shape, weibull_variation

Hazards = tuple[Floats, Floats]
"""The cumulative hazard and the hazard rate (per hour), each at the same times."""

DN, EXPONENTIAL, WEIBULL, LOGNORMAL, PROBABILITY = range(len(DISTRIBUTION_LABELS) + 1)
"""The distribution families, numbered as in the `law` column."""


class Distribution(ABC):
    """The distribution of a time to failure.

    A subclass supplies `hazards` and `typical_life`. The other functions follow from those, and
    accept a time or an array of times of any shape.
    """

    @property
    def end_probabilities(self) -> tuple[float, float]:
        """The probabilities of being down from the start, and of never failing."""
        return 0.0, 0.0

    @abstractmethod
    def hazards(self, t: Floats) -> Hazards:
        """Return the cumulative hazard and hazard rate at a 1-D array of positive times."""

    @property
    @abstractmethod
    def typical_life(self) -> float:
        """A time of about the right size, from which numerical searches start."""

    def numerical_error(self, t: float) -> float:
        """Return the possible absolute error of the failure probability at time `t`.

        It is 0 for a distribution that is at least as accurate as a `Curve`.
        """
        return 0.0

    def log_survival(self, t: ArrayLike) -> Any:
        """Return ln S(t), which is minus the cumulative hazard."""
        return -self._hazards_at(t)[0]

    def survival(self, t: ArrayLike) -> Any:
        """Return S(t), the probability of still working at time `t`."""
        return np.exp(self.log_survival(t))

    def cdf(self, t: ArrayLike) -> Any:
        """Return F(t), the probability of having failed by time `t`."""
        return -np.expm1(self.log_survival(t))

    def hazard(self, t: ArrayLike) -> Any:
        """Return the hazard rate h(t), per hour."""
        return self._hazards_at(t)[1]

    def density(self, t: ArrayLike) -> Any:
        """Return the probability density f(t), per hour."""
        cumulative, hazard = self._hazards_at(t)
        survival = np.exp(-cumulative)
        return np.where(survival > 0, hazard, 0.0) * survival

    def _hazards_at(self, t: ArrayLike) -> Hazards:
        """Return `hazards` for times of any shape. The cumulative hazard is 0 up to time 0."""
        times = np.asarray(t, float)
        with np.errstate(all="ignore"):
            cumulative, hazard = self.hazards(np.maximum(times.ravel(), 1e-300))
        return np.where(times > 0, cumulative.reshape(times.shape), 0), hazard.reshape(times.shape)


@dataclass(frozen=True, slots=True)
class PartDistribution(Distribution):
    """A distribution from one of the parametric families."""

    family: int
    mean_life: float
    spread: float
    """The shape of a Weibull distribution, or the coefficient of variation ν of any other."""

    def hazards(self, t: Floats) -> Hazards:
        """Return the cumulative hazard and hazard rate, from the family's formula."""
        return family_hazards(self.family, t, self.mean_life, self.spread)

    @property
    def typical_life(self) -> float:
        """The mean life."""
        return self.mean_life

    @property
    def variation(self) -> float:
        """The coefficient of variation ν: the standard deviation divided by the mean life."""
        return float(weibull_variation(self.spread)) if self.family == WEIBULL else self.spread


def part_distribution(
    law: str, mean_life: float, variation: float | None = None, shape: float | None = None
) -> PartDistribution:
    """Build a distribution from an element's inputs, in which `law` names the family.

    An empty variation is taken as 1. A Weibull shape, if given, takes the place of the variation.
    """
    family = list(DISTRIBUTION_LABELS).index(law)
    spread = 1.0 if family == EXPONENTIAL else variation or 1.0
    if family == WEIBULL:
        spread = shape or float(weibull_shape(spread))
    return PartDistribution(family, float(mean_life), float(spread))


def family_hazards(family: int, t: Floats, mean_life: Any, spread: Any) -> Hazards:
    """Return a family's cumulative hazard and hazard rate at the times `t`.

    The parameters may be numbers, or arrays of the same shape as `t`.
    """
    with np.errstate(all="ignore"):
        cumulative, hazard = _FAMILIES[family](t / mean_life, spread)
        return cumulative, hazard / mean_life


def _dn(x: Floats, variation: Any) -> Hazards:
    """Return the hazards of the DN distribution with mean 1 at the times `x`.

    With a, b = (x ∓ 1)/(ν√(2x)), both terms of the textbook formula have the factor e^(−a²):

        F = e^(−a²)·(erfcx(−a) + erfcx(b))/2
        S = e^(−a²)·(erfcx(a) − erfcx(b))/2

    F is used before the mean and S after it. The textbook's e^(2/ν²), which overflows for small ν,
    is never formed.
    """
    width = variation * np.sqrt(2 * x)
    a, b = (x - 1) / width, (x + 1) / width
    past_mean = a > 0
    scaled = (special.erfcx(np.abs(a)) + np.where(past_mean, -1, 1) * special.erfcx(b)) / 2
    if (far := x > 1e8).any():
        # The difference has lost its precision this far out, where erfcx(z) ≈ 1/(z√π).
        scaled[far] = (1 / (math.sqrt(math.pi) * width * a * b))[far]
    gaussian = np.exp(-a * a)
    cumulative = np.where(past_mean, a * a - np.log(scaled), -np.log1p(-gaussian * scaled))
    ratio = np.where(past_mean, 1 / scaled, gaussian / (1 - gaussian * scaled))
    return cumulative, ratio / x / (math.sqrt(math.pi) * width)


def _exponential(x: Floats, _: Any) -> Hazards:
    """Return the hazards of the exponential distribution with mean 1 at the times `x`."""
    return x, np.ones_like(x)


def _weibull(x: Floats, shape: Any) -> Hazards:
    """Return the hazards of the Weibull distribution with mean 1 at the times `x`."""
    cumulative = (x * special.gamma(1 + 1 / shape)) ** shape
    return cumulative, cumulative / x * shape


def _lognormal(x: Floats, variation: Any) -> Hazards:
    """Return the hazards of the lognormal distribution with mean 1 at the times `x`."""
    sigma = np.sqrt(np.log1p(np.square(variation)))
    z = np.log(x) / sigma + sigma / 2
    hazard = math.sqrt(2 / math.pi) / special.erfcx(z / math.sqrt(2)) / x / sigma
    return -special.log_ndtr(-z), hazard


_FAMILIES = (_dn, _exponential, _weibull, _lognormal)
"""Each family's hazards at a mean life of 1, indexed by the family's number."""
