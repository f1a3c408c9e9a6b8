"""The four indicators, as every table and plot names them."""

import math
from dataclasses import dataclass

from ismpn_desktop.model.numbers import format_fixed
from ismpn_desktop.model.results import Checkpoint, Estimate, Result
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import tr
from ismpn_desktop.summary.estimates import decimals_for


@dataclass(frozen=True)
class Indicator:
    """`heading` and `title` are untranslated."""

    key: str
    heading: str
    title: str
    more_is_better: bool
    scale: float = 1.0

    @property
    def symbol(self) -> str:
        """Translated: the heading without its unit."""
        return tr(self.heading).partition(",")[0]

    def of(self, figures: Result | Checkpoint | None) -> Estimate | None:
        """In the heading's unit."""
        if (found := getattr(figures, self.key, None)) is None:
            return None
        low, high = (None if end is None else end * self.scale for end in (found.low, found.high))
        return Estimate(found.value * self.scale, low, high)


INDICATORS = (
    Indicator("mtbf", _("T₀, h"), _("Mean time between failures"), True),
    Indicator("mttr", _("T_r, h"), _("Mean time to repair"), False),
    Indicator("cost_per_hour", _("c_e, money/h"), _("Cost per operating hour"), False),
    Indicator("availability", _("A, %"), _("Availability"), True, 100.0),
)
ARTICLE_INDICATORS = INDICATORS[:3]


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
        if self.margin is None:
            places = 0
        else:
            places = min(
                decimals_for(max(self.margin, 1e-9)), max(decimals_for(abs(self.per_cent)), 1)
            )
        text = format_fixed(abs(self.per_cent), places)
        return f"{'−' if self.per_cent < 0 else '+'}{text}%"


def change(found: Estimate | None, baseline: Estimate | None) -> Change | None:
    """There is none from zero, and none to or from a mere bound."""
    if not (found and baseline and baseline.value):
        return None
    if found.is_lower_bound or baseline.is_lower_bound:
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
