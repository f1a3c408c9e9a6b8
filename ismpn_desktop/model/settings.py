"""The settings that say how a project is simulated and which requirements it must meet."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from ismpn_desktop.core.diagnostics import model_checks
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic
from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.formatting.units import HOURS, MONEY_PER_HOUR
from ismpn_desktop.model.fields import Field, declare, declared_fields

METHODS = {"article": _("Article"), "exact": _("Exact")}
"""The untranslated label of each method of finding an assembly's life distribution.

"article" is the roll-up, the published approximation that replaces an assembly's parts with one DN
distribution. "exact" combines the parts' own distributions.
"""
MAX_RUNS = 10**10

# The titles of the sections of the settings form.
OPERATION = _("Upkeep and downtime")
SIMULATION = _("Simulation")
LIFE_CYCLE = _("Life-cycle cost")
REQUIREMENTS = _("Requirements")


# fmt: off
@dataclass(frozen=True, kw_only=True)
class Settings:
    """The settings of a project, any of which a variant can override. Times are in hours."""
    horizon: float = declare(
        _("Horizon"), default=87_600.0, unit=HOURS, section=OPERATION, low=1e-9, high=1e12,
        help=_("The length of one run, from everything new. Ten years are 87600 hours."))
    horizon_in: str = declare(
        _("Horizon counted in"), "choice", "operating", section=OPERATION,
        choices={"operating": _("Operating time"), "calendar": _("Calendar time")},
        help=_("Operating time leaves out the time that the object stands. Calendar time "
               "counts it."))
    downtime_cost: float = declare(
        _("Downtime cost"), default=0.0, unit=MONEY_PER_HOUR, section=OPERATION,
        help=_("What each hour costs that the object stands. With capacities, it is charged "
               "on the share of the demand that is not met."))

    method: str = declare(
        _("Method"), "choice", "article", section=SIMULATION, choices=METHODS,
        help=_("Article: an assembly's parts are rolled up into one law, an approximation. "
               "Exact: the same as simulating every part."))
    failing_by_hand: bool = declare(
        _("Failing set marked by hand"), "flag", False, section=SIMULATION,
        help=_("Use the elements marked as failing instead of working the set out."))
    precision: float = declare(
        _("Precision"), default=0.5, unit="%", section=SIMULATION, low=0.001, high=50,
        help=_("Stop when the 95% intervals of MTBF, MTTR, unavailability and cost are within "
               "this share."))
    runs: int | None = declare(
        _("Runs"), "integer", section=SIMULATION, low=1, high=MAX_RUNS,
        help=_("Stop after exactly this many runs. Empty: stop at the precision."))
    seed: int = declare(
        _("Seed"), "integer", 1, section=SIMULATION, high=2**53 - 1,
        help=_("One seed gives the same figures on any number of threads."))

    hours_per_year: float = declare(
        _("Operating hours a year"), default=8760.0, unit=HOURS, section=LIFE_CYCLE, low=1,
        high=8784, always_in_hours=True,
        help=_("Turns operating hours into years, for discounting."))
    discount_rate: float = declare(
        _("Discount rate"), default=0.0, unit=_("% a year"), section=LIFE_CYCLE, high=100,
        help=_("A cost paid n years on counts 1/(1 + rate)ⁿ of its amount."))

    mission_probability: float | None = declare(
        _("Least probability P"), section=REQUIREMENTS, above=True, high=1, below=True,
        computed_from=False,
        help=_("The new object must run the stated time without failure with this probability."))
    mission_time: float | None = declare(
        _("Running time for P"), unit=HOURS, section=REQUIREMENTS, above=True,
        computed_from=False, help=_("The continuous running time that P applies to."))
    least_mtbf: float | None = declare(
        _("Least MTBF T₀"), unit=HOURS, section=REQUIREMENTS, above=True, computed_from=False,
        help=_("The required mean time between failures."))
    greatest_mttr: float | None = declare(
        _("Greatest MTTR Tᵣ"), unit=HOURS, section=REQUIREMENTS, computed_from=False,
        help=_("The longest acceptable mean time to repair."))
    greatest_cost_per_hour: float | None = declare(
        _("Greatest cost cₑ"), unit=MONEY_PER_HOUR, section=REQUIREMENTS, computed_from=False,
        help=_("The highest acceptable cost per operating hour."))
    least_availability: float | None = declare(
        _("Least availability"), unit="%", section=REQUIREMENTS, low=1, above=True, high=100,
        below=True, computed_from=False,
        help=_("The required share of the time that the object works, in per cent."))

    @property
    def years(self) -> float:
        """The years of service that the horizon covers.

        A year has 8760 calendar hours, or `hours_per_year` operating hours.
        """
        return self.horizon / (8760 if self.horizon_in == "calendar" else self.hours_per_year)
# fmt: on


SETTINGS = declared_fields(Settings)
"""The declaration of each setting, by name."""

THREADS = Field(
    "threads",
    _("Threads"),
    "integer",
    low=1,
    high=1024,
    help=_("How many processor cores a run uses. Empty: all of them."),
)
"""The declaration of the number of threads.

It belongs to the machine and not to the project, because no figure depends on it.
"""


def run_overrides(values: Mapping[str, Any]) -> dict[str, Any]:
    """Return those of a caller's settings that are not `None`, checked.

    Giving a precision also clears any saved number of runs, which would otherwise take precedence.
    """
    checked = {
        name: SETTINGS[name].checked(value) for name, value in values.items() if value is not None
    }
    return {"runs": None, **checked} if "precision" in checked else checked


def settings_problems(settings: Settings) -> Iterator[Diagnostic]:
    """Yield a problem for each invalid setting.

    Also yield a warning if only one of the mission's probability and time is given.
    """
    for name, setting in SETTINGS.items():
        if error := setting.error_for(getattr(settings, name)):
            yield error.at(field=name)
    if (settings.mission_probability is None) != (settings.mission_time is None):
        yield model_checks.INCOMPLETE_MISSION_REQUIREMENT().at(field="mission_time")
