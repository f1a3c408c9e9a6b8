"""The indicators, as every table and plot names them."""

import math
from dataclasses import dataclass

from ismpn_desktop.model.numbers import format_fixed, format_number, format_short_of_whole
from ismpn_desktop.model.results import Checkpoint, Estimate, Indicators, Result
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import tr
from ismpn_desktop.summary.estimates import ABSENT, decimals_for, format_all_but, format_estimate
from ismpn_desktop.summary.units import UNIT_OF, Shown, shown_in

Figures = Result | Indicators | Checkpoint


@dataclass(frozen=True)
class Indicator:
    """Its texts are untranslated. `label` has the article's symbol."""

    key: str
    name: str
    label: str
    title: str
    more_is_better: bool
    scale: float = 1.0
    change_heading: str = ""

    def of(self, figures: Figures | None) -> Estimate | None:
        """Times are in hours, and shares that have a `scale` in per cent."""
        if (found := getattr(figures, self.key, None)) is None:
            return None
        low, high = (None if end is None else end * self.scale for end in (found.low, found.high))
        return Estimate(found.value * self.scale, low, high)

    @property
    def unit(self) -> str:
        return UNIT_OF.get(self.key, "")

    def shown(self, *figures: Figures | None) -> Shown:
        """One unit for all of these."""
        return shown_in(self.unit, (found.value for found in map(self.of, figures) if found))

    def heading(self, *figures: Figures | None) -> str:
        return self.shown(*figures).head(tr(self.label))

    def spelt(self, figures: Figures) -> str:
        """With its unit, unless that is in the label."""
        return self.shown(figures).after(self.text(figures)) if self.of(figures) else ABSENT

    def text(self, figures: Figures, shown: Shown | None = None) -> str:
        """Under `heading`, or in the unit of a whole column."""
        if self.key == "availability" and (lack := getattr(figures, "unavailability", None)):
            return format_all_but(lack)
        factor = (shown or self.shown(figures)).factor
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
INDICATORS = (*ARTICLE_INDICATORS, AVAILABILITY)
"""Those that every object has."""


@dataclass(frozen=True)
class Change:
    """From the baseline, in per cent."""

    per_cent: float
    margin: float | None
    """Of the 95% interval, with the two results taken as independent."""

    @property
    def is_clear(self) -> bool:
        return self.margin is not None and abs(self.per_cent) > max(self.margin, 1e-7)

    def __str__(self) -> str:
        if self.margin is not None and not self.is_clear:
            return "≈ 0"
        if self.per_cent >= 900:
            return "×" + format_number(float(f"{1 + self.per_cent / 100:.2g}"))
        if self.margin is None:
            places = max(decimals_for(2 * abs(self.per_cent) or 2), 0)
        else:
            places = min(
                decimals_for(max(self.margin, 1e-9)), max(decimals_for(abs(self.per_cent)), 1)
            )
        text = format_fixed(abs(self.per_cent), places)
        if self.per_cent < 0 and round(-self.per_cent, places) >= 100:
            text = format_short_of_whole(-self.per_cent, 2)
        return f"{'−' if self.per_cent < 0 else '+'}{text}%"


def change(found: Estimate | None, baseline: Estimate | None) -> Change | None:
    """There is none from zero, and none to or from a mere bound."""
    if not (found and baseline and baseline.value):
        return None
    if found.is_lower_bound or baseline.is_lower_bound or (found.high and not found.value):
        return None
    ratio = found.value / baseline.value
    if found.low is None or found.high is None or baseline.low is None or baseline.high is None:
        return Change(100 * (ratio - 1), None)
    # Each interval's arm that reaches towards the other value.
    if ratio > 1:
        arms = found.value - found.low, baseline.high - baseline.value
    else:
        arms = found.high - found.value, baseline.value - baseline.low
    return Change(100 * (ratio - 1), 100 * math.hypot(*arms) / baseline.value)
