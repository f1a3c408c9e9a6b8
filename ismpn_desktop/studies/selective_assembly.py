"""Selective assembly: series systems built from graded parts, at random or from one group each.

Parts fall into groups with shares Δⱼ and Weibull survival functions Rⱼ of one shape b. A series
system of n parts has the survival (ΣΔⱼRⱼ)ⁿ if it is assembled at random, and ΣΔⱼRⱼⁿ if all its
parts come from one group. The gain ψ is the second mean life divided by the first.
"""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy import special

from ismpn_desktop.analytic.distributions.families import Distribution, Hazards
from ismpn_desktop.core.arrays import Floats
from ismpn_desktop.core.diagnostics import study_checks
from ismpn_desktop.core.diagnostics.diagnostic import Formatted
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.formatting.numbers import format_number
from ismpn_desktop.model.element import COUNT, ELEMENT_FIELDS, HOURS
from ismpn_desktop.model.fields import Field
from ismpn_desktop.studies.inputs import NumberList, StudyInputs, Values

# fmt: off
SELECTION = StudyInputs("selection", _("Selective assembly"), (
    NumberList("shares", _("Shares Δ"), default=(0.2, 0.8), high=1,
               help=_("The share of the parts in each group, as in “0.2; 0.8”. They sum to 1.")),
    NumberList("scales", _("Weibull scales a"), unit=HOURS, default=(10000.0, 2000.0), low=1e-9,
               help=_("The scale of a part's life in each group, as in “10000; 2000”. The gain "
                      "depends only on their ratios.")),
    replace(ELEMENT_FIELDS["shape"], default=2.0, section="",
            help=_("The shape b that all groups share. The finer the grading, the greater it is.")),
    Field("series", _("Parts in series n"), "integer", COUNT, default=2, low=1, high=10**9,
          help=_("The system fails with the first of this many parts.")),
    Field("mean_life", _("Mean life at random assembly"), unit=HOURS, low=1e-9,
          help=_("The system's mean life as it is built now. When given, the scales count only "
                 "as ratios. Empty: the scales are times.")),
))
"""The inputs of the study of selective assembly."""
# fmt: on

_STEP = 0.2
"""The step of the trapezoid rule, in y = b·ln t."""
_PAIRS_AT_ONCE = 200_000
"""How many pairs of a time and a group are evaluated together, which bounds the memory used."""


@dataclass(frozen=True, eq=False)
class WeibullMixture(Distribution):
    """The shortest of `count` lives, each from a mixture of Weibull distributions of one shape."""

    shares: Floats
    log_scales: Floats
    shape: float
    count: int = 1

    @property
    def typical_life(self) -> float:
        """The mean life in hours."""
        return self.moments[0]

    def hazards(self, t: Floats) -> Hazards:
        """Return the cumulative hazard and the hazard rate at the times `t`."""
        cumulative, slope = self._hazards_in_log_time(self.shape * np.log(t))
        return cumulative, slope * self.shape / t

    @cached_property
    def moments(self) -> tuple[float, float]:
        """The mean life in hours and its coefficient of variation.

        As a function of y = b·ln t, the density is a sum of smooth bells of one width, whatever the
        shape and the count. The trapezoid rule is then right to eight digits, and needs points only
        near each group.
        """
        # The points run from e⁻⁴⁰ to e⁶ in each group's cumulative hazard, and `count` lives in
        # series start that much earlier. They are counted in steps, so that those of near groups
        # coincide.
        offsets = np.arange(-(40 + math.log(self.count)) // _STEP, 6 // _STEP)
        centres = np.unique(np.round(self.shape * self.log_scales / _STEP))
        y = np.unique(np.add.outer(centres, offsets)) * _STEP
        cumulative, slope = self._hazards_in_log_time(y)
        weights, lives = np.exp(-cumulative) * slope, np.exp(y / self.shape)
        mean = float(np.average(lives, weights=weights))
        return mean, math.sqrt(np.average((lives / mean - 1) ** 2, weights=weights))

    def _hazards_in_log_time(self, y: Floats) -> Hazards:
        """Return the cumulative hazard and its derivative with respect to y = b·ln t."""
        blocks = []
        for block in np.array_split(y, 1 + len(y) * len(self.shares) // _PAIRS_AT_ONCE):
            # Each group's cumulative hazard, (t / scale)^b.
            group_hazards = np.exp(np.clip(block[:, None] - self.shape * self.log_scales, -600, 6))
            alive = np.exp(-group_hazards) * self.shares
            survival, failed = alive.sum(1), -np.expm1(-group_hazards) @ self.shares
            # −ln S, from whichever of S and 1 − S is smaller and so has the more digits.
            part_hazard = np.where(
                failed < 0.5, -np.log1p(-np.minimum(failed, 0.5)), -np.log(survival)
            )
            blocks.append([part_hazard, (alive * group_hazards).sum(1) / survival])
        cumulative, slope = self.count * np.concatenate(blocks, axis=1)
        return cumulative, slope


@dataclass(frozen=True, eq=False)
class GradedBatch:
    """A batch of parts graded into groups, from which series systems are built."""

    shares: Floats
    """The fraction of the parts in each group."""
    scales: Floats
    """Each group's Weibull scale, in hours."""
    shape: float
    series: int
    """The number n of parts in one system."""

    @cached_property
    def at_random(self) -> WeibullMixture:
        """The life of a system whose parts are taken at random from the whole batch."""
        return WeibullMixture(self.shares, np.log(self.scales), self.shape, self.series)

    @cached_property
    def selective(self) -> WeibullMixture:
        """The life of a system whose parts all come from one group.

        A series of n such parts is Weibull again, with its scale divided by n^(1/b).
        """
        shortening = math.log(self.series) / self.shape
        return WeibullMixture(self.shares, np.log(self.scales) - shortening, self.shape)

    @property
    def gain(self) -> float:
        """The gain ψ: the mean life with selective assembly over that with random assembly."""
        part_mean_life = self.shares @ self.scales * special.gamma(1 + 1 / self.shape)
        return float(part_mean_life / self.series ** (1 / self.shape) / self.at_random.moments[0])

    def with_first_share(self, share: float) -> "GradedBatch":
        """Return the batch with this share in its first group.

        The other groups keep their proportions, or share the rest equally if they were all empty.
        """
        rest = self.shares[1:] if self.shares[1:].any() else np.ones(len(self.shares) - 1)
        return replace(self, shares=np.append(share, (1 - share) * rest / rest.sum()))

    def with_scale_ratio(self, ratio: float) -> "GradedBatch":
        """Return the batch with this ratio of the weakest group's scale to the strongest's.

        The strongest scale becomes 1, and the others keep their relative places on a log scale.
        Scales that were all equal are spaced evenly on it.
        """
        below = np.log(self.scales.max() / self.scales)
        places = below / below.max() if below.any() else np.linspace(0, 1, len(below))
        return replace(self, scales=ratio**places)


def build_batch(values: Values) -> GradedBatch:
    """Build the batch from the study's inputs, or raise `InputError` if they are inconsistent.

    If a mean life is given, the scales are multiplied so that random assembly gives it.
    """
    shares, scales = np.array(values["shares"], float), np.array(values["scales"], float)
    if abs(shares.sum() - 1) > 1e-6:
        total = Formatted(float(shares.sum()), format_number(shares.sum(), 7))
        raise InputError(study_checks.GROUP_SHARES_DO_NOT_SUM_TO_ONE(sum=total).at(field="shares"))
    if len(shares) != len(scales):
        problem = study_checks.SCALES_DO_NOT_MATCH_SHARES(shares=len(shares), scales=len(scales))
        raise InputError(problem.at(field="scales"))
    batch = GradedBatch(shares / shares.sum(), scales, values["shape"], values["series"])
    if values["mean_life"] is None:
        return batch
    return replace(batch, scales=scales * (values["mean_life"] / batch.at_random.moments[0]))
