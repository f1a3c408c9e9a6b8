"""The reliability indicators as tables and plots name them, and their changes from a baseline.

The baseline is the variant that the others are compared with.
"""

import math
from dataclasses import dataclass

from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.numbers import format_fixed, format_number, format_without_rounding_up
from ismpn_desktop.model.results import Checkpoint, Estimate, Indicators, Result
from ismpn_desktop.summary.estimates import ABSENT, decimals_for, format_complement, format_estimate
from ismpn_desktop.summary.units import UNIT_OF, DisplayUnit, choose_display_unit

Figures = Result | Indicators | Checkpoint
"""Anything that holds estimates of the indicators as attributes."""


@dataclass(frozen=True)
class Indicator:
    """One indicator, such as MTBF: how to read it from a result, name it and format it.

    Its texts are untranslated.
    """

    key: str
    """The attribute of a result that holds its estimate."""
    name: str
    """The short name, for sentences."""
    label: str
    """The name with the article's symbol, for headings and axes."""
    title: str
    """The name written out in full."""
    more_is_better: bool
    scale: float = 1.0
    """100 for a share that is shown in per cent."""
    change_heading: str = ""
    """The heading of its change from the baseline. Empty if the comparison has no such column."""

    def estimate(self, figures: Figures | None) -> Estimate | None:
        """Return its estimate times `scale`, or `None` if the figures lack it. Times are hours."""
        if (unscaled := getattr(figures, self.key, None)) is None:
            return None
        low, high = (
            None if end is None else end * self.scale for end in (unscaled.low, unscaled.high)
        )
        return Estimate(unscaled.value * self.scale, low, high)

    @property
    def unit(self) -> str:
        """The unit that it is computed in, or empty if it has none."""
        return UNIT_OF.get(self.key, "")

    def display_unit(self, *figures: Figures | None) -> DisplayUnit:
        """Return one unit that suits its values in all these figures."""
        return choose_display_unit(
            self.unit, (estimate.value for estimate in map(self.estimate, figures) if estimate)
        )

    def heading(self, *figures: Figures | None) -> str:
        """Return its translated label, with the unit that suits these figures."""
        return self.display_unit(*figures).heading(tr(self.label))

    def text_with_unit(self, figures: Figures) -> str:
        """Return its estimate as text followed by its unit of time or money, or a dash if absent.

        No “%” or “per hour” is added, because the label or the sentence gives those.
        """
        return (
            self.display_unit(figures).append_to(self.text(figures))
            if self.estimate(figures)
            else ABSENT
        )

    def text(self, figures: Figures, unit: DisplayUnit | None = None) -> str:
        """Return its estimate as text without a unit, to stand under a heading that gives one.

        The number is in `unit`, or else in the unit that `heading` chooses for these figures.
        """
        # Unavailability keeps the digits that an availability close to 1 has lost.
        if self.key == "availability" and (
            unavailability := getattr(figures, "unavailability", None)
        ):
            return format_complement(unavailability)
        factor = (unit or self.display_unit(figures)).factor
        return format_estimate(getattr(figures, self.key, None), self.scale * factor)


# fmt: off
MTBF = Indicator("mtbf", _("MTBF"), _("MTBF T₀"), _("Mean time between failures"), True,
                 change_heading=_("MTBF change"))
MTTR = Indicator("mttr", _("MTTR"), _("MTTR Tᵣ"), _("Mean time to repair"), False,
                 change_heading=_("MTTR change"))
COST = Indicator("cost_per_hour", _("Cost per hour"), _("Cost per hour cₑ"),
                 _("Cost per operating hour"), False, change_heading=_("Cost change"))
AVAILABILITY = Indicator("availability", _("Availability"), _("Availability A, %"),
                         _("Availability"), True, 100.0)
UNAVAILABILITY = Indicator("unavailability", _("Unavailability"), _("Unavailability"),
                           _("Share of the time out of operation"), False,
                           change_heading=_("Downtime change"))
PFD = Indicator("unavailability", _("PFDavg"), _("Unavailability, PFDavg"),
                _("Mean probability of failure on demand"), False,
                change_heading=_("PFDavg change"))
PRODUCTION = Indicator("production_availability", _("Production"), _("Production, %"),
                       _("Production availability: mean output over demand"), True, 100.0)
LIFE_CYCLE_COST = Indicator("life_cycle_cost", _("Life-cycle cost"), _("Life-cycle cost"),
                            _("Life-cycle cost"), False)
# fmt: on

ARTICLE_INDICATORS = (MTBF, MTTR, COST)
"""The three indicators that the ISMPN article reports."""
INDICATORS = (*ARTICLE_INDICATORS, AVAILABILITY)
"""The indicators that every object has."""


@dataclass(frozen=True)
class RelativeChange:
    """A change from the baseline's value, in per cent of that value.

    As text it reads `+37%`, or `×12` if it is tenfold or more, or `≈ 0` if it is within the noise.
    """

    per_cent: float
    margin: float | None
    """The margin of its 95% interval, taking the results as independent. `None` if unknown."""

    @property
    def is_significant(self) -> bool:
        """Whether the change is larger than its margin, and than rounding error (1e-7%).

        It is false if the margin is unknown.
        """
        return self.margin is not None and abs(self.per_cent) > max(self.margin, 1e-7)

    def __str__(self) -> str:
        if self.margin is not None and not self.is_significant:
            return "≈ 0"
        if self.per_cent >= 900:  # Tenfold or more.
            return "×" + format_number(float(f"{1 + self.per_cent / 100:.2g}"))
        if self.margin is None:
            # One significant digit, or whole per cent if that is finer.
            places = max(decimals_for(2 * abs(self.per_cent) or 2), 0)
        else:
            # As many places as the margin supports, but only one unless a small change needs more.
            places = min(
                decimals_for(max(self.margin, 1e-9)), max(decimals_for(abs(self.per_cent)), 1)
            )
        text = format_fixed(abs(self.per_cent), places)
        # A fall that is short of the whole must not read as −100%.
        if self.per_cent < 0 and round(-self.per_cent, places) >= 100:
            text = format_without_rounding_up(-self.per_cent, 2)
        return f"{'−' if self.per_cent < 0 else '+'}{text}%"


def relative_change(estimate: Estimate | None, baseline: Estimate | None) -> RelativeChange | None:
    """Return an estimate's change from the baseline's.

    Return `None` if either is missing or is only a bound, or if the baseline is 0.

    An estimate of 0 with a positive upper end counts as a bound. The change has no margin if either
    has no interval.
    """
    if not (estimate and baseline and baseline.value):
        return None
    if estimate.is_lower_bound or baseline.is_lower_bound or (estimate.high and not estimate.value):
        return None
    ratio = estimate.value / baseline.value
    if (
        estimate.low is None
        or estimate.high is None
        or baseline.low is None
        or baseline.high is None
    ):
        return RelativeChange(100 * (ratio - 1), None)
    # The margin combines, from each interval, the arm that points towards the other value.
    if ratio > 1:
        arms = estimate.value - estimate.low, baseline.high - baseline.value
    else:
        arms = estimate.high - estimate.value, baseline.value - baseline.low
    return RelativeChange(100 * (ratio - 1), 100 * math.hypot(*arms) / baseline.value)
