"""Selective assembly: series systems built from graded parts, at random or group by group."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy import special

from ismpn_desktop.model.element import COUNT, FIELDS, HOURS
from ismpn_desktop.model.errors import InputError, Problem
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.makeup import Floats
from ismpn_desktop.model.numbers import format_number
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import tr
from ismpn_desktop.reliability.laws import Hazards, Law
from ismpn_desktop.studies.inputs import Inputs, NumberList, Values

# fmt: off
SELECTION = Inputs("selection", _("Selective assembly"), (
    NumberList("shares", _("Shares Δ"), default=(0.2, 0.8), high=1,
               help=_("The share of the parts in each group, as in “0.2; 0.8”. They sum to 1.")),
    NumberList("scales", _("Weibull scales a"), unit=HOURS, default=(10000.0, 2000.0), low=1e-9,
               help=_("The scale of a part's life in each group, as in “10000; 2000”. The gain "
                      "depends only on their ratios.")),
    replace(FIELDS["shape"], default=2.0, section="",
            help=_("The shape b that all groups share. The finer the grading, the greater it is.")),
    Field("series", _("Parts in series n"), "integer", COUNT, default=2, low=1, high=10**9,
          help=_("The system fails with the first of this many parts.")),
    Field("mean_life", _("Mean life at random assembly"), unit=HOURS, low=1e-9,
          help=_("The system's mean life as it is built now. When given, the scales count only "
                 "as ratios. Empty: the scales are times.")),
))
# fmt: on

_STEP = 0.2
_PAIRS_AT_ONCE = 200_000


@dataclass(frozen=True, eq=False)
class Mixture(Law):
    """The shortest of `count` lives, each drawn from a mixture of Weibull laws of one shape."""

    shares: Floats
    log_scales: Floats
    shape: float
    count: int = 1

    @property
    def typical_life(self) -> float:
        return self.moments[0]

    def hazards(self, t: Floats) -> Hazards:
        cumulative, slope = self._along(self.shape * np.log(t))
        return cumulative, slope * self.shape / t

    @cached_property
    def moments(self) -> tuple[float, float]:
        """The mean life and its variation.

        Against y = b·ln t the density is a sum of smooth bells of one width, whatever the
        shape and the count. The trapezoid rule is then right to eight digits, and needs points
        only near each group.
        """
        near = np.arange(-(40 + math.log(self.count)) // _STEP, 6 // _STEP)
        centres = np.unique(np.round(self.shape * self.log_scales / _STEP))
        y = np.unique(np.add.outer(centres, near)) * _STEP
        cumulative, slope = self._along(y)
        weights, lives = np.exp(-cumulative) * slope, np.exp(y / self.shape)
        mean = float(np.average(lives, weights=weights))
        return mean, math.sqrt(np.average((lives / mean - 1) ** 2, weights=weights))

    def _along(self, y: Floats) -> Hazards:
        """The cumulative hazard and its derivative with respect to y."""
        found = []
        for block in np.array_split(y, 1 + len(y) * len(self.shares) // _PAIRS_AT_ONCE):
            z = np.exp(np.clip(block[:, None] - self.shape * self.log_scales, -600, 6))
            alive = np.exp(-z) * self.shares
            survival, failed = alive.sum(1), -np.expm1(-z) @ self.shares
            own = np.where(failed < 0.5, -np.log1p(-np.minimum(failed, 0.5)), -np.log(survival))
            found.append([own, (alive * z).sum(1) / survival])
        cumulative, slope = self.count * np.concatenate(found, axis=1)
        return cumulative, slope


@dataclass(frozen=True, eq=False)
class Batch:
    """Graded parts, `series` of which make a system."""

    shares: Floats
    scales: Floats
    shape: float
    series: int

    @cached_property
    def at_random(self) -> Mixture:
        return Mixture(self.shares, np.log(self.scales), self.shape, self.series)

    @cached_property
    def selective(self) -> Mixture:
        """n parts of one group in series are Weibull again, with the scale over n^(1/b)."""
        shortening = math.log(self.series) / self.shape
        return Mixture(self.shares, np.log(self.scales) - shortening, self.shape)

    @property
    def gain(self) -> float:
        """ψ, the ratio of the two mean lives."""
        part = self.shares @ self.scales * special.gamma(1 + 1 / self.shape)
        return float(part / self.series ** (1 / self.shape) / self.at_random.moments[0])

    def with_first_share(self, share: float) -> "Batch":
        """The other groups keep their proportions."""
        rest = self.shares[1:] if self.shares[1:].any() else np.ones(len(self.shares) - 1)
        return replace(self, shares=np.append(share, (1 - share) * rest / rest.sum()))

    def with_scale_ratio(self, ratio: float) -> "Batch":
        """Of the weakest group to the strongest; the others keep their places, in logarithms."""
        below = np.log(self.scales.max() / self.scales)
        places = below / below.max() if below.any() else np.linspace(0, 1, len(below))
        return replace(self, scales=ratio**places)


def batch_of(values: Values) -> Batch:
    shares, scales = np.array(values["shares"], float), np.array(values["scales"], float)
    if abs(shares.sum() - 1) > 1e-6:
        message = tr("The shares must sum to 1, not {sum}.", sum=format_number(shares.sum(), 7))
        raise InputError(Problem(message, field="shares"))
    if len(shares) != len(scales):
        message = tr(
            "Give one scale for each share. Shares: {shares}; scales: {scales}.",
            shares=len(shares),
            scales=len(scales),
        )
        raise InputError(Problem(message, field="scales"))
    batch = Batch(shares / shares.sum(), scales, values["shape"], values["series"])
    if values["mean_life"] is None:
        return batch
    return replace(batch, scales=scales * (values["mean_life"] / batch.at_random.moments[0]))
