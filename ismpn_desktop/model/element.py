"""An element of the tree. Each of its inputs is declared here, once."""

import secrets
from dataclasses import dataclass, field

from ismpn_desktop.model.fields import Factors, declare, declared
from ismpn_desktop.model.text import deferred as _

MOST_ELEMENTS = 2_000_000
"""With quantities and the units of groups counted."""

LAWS = {
    "dn": _("DN"),
    "exponential": _("Exponential"),
    "weibull": _("Weibull"),
    "lognormal": _("Lognormal"),
}

VARIATION_PRESETS = (
    (_("Fatigue"), 0.40, 1.00),
    (_("Mechanical and chemical wear"), 0.20, 0.50),
    (_("Ageing"), 0.40, 1.00),
    (_("Electrical processes"), 0.70, 1.50),
)
"""Typical ranges of ν by degradation process. A higher load means a lower ν."""

HOURS, MONEY, COUNT = _("h"), _("money"), _("pcs")

GENERAL = _("General")
LIFE = _("Failure law")
REPLACEMENT = _("Replacement")
REDUNDANCY = _("Redundancy")
PREVENTIVE = _("Preventive replacement")
SERVICE = _("Scheduled service")
INSPECTION = _("Inspection")
SPARES = _("Spares")
REDESIGN = _("Possible redesign")
OTHER = _("Other")


# fmt: off
@dataclass(frozen=True, slots=True, kw_only=True)
class Element:
    """A part or an assembly. Times are in hours; `None` is an empty field."""

    id: str = declare(
        _("Designation"), "text", "", section=GENERAL,
        help=_("The element's unique id, such as 1.2 or A7."))
    parent: str = declare(
        _("Parent"), "text", "",
        help=_("The designation of the assembly that holds it. Empty for the whole object."))
    name: str = declare(
        _("Name"), "text", "", section=GENERAL, computed_from=False,
        help=_("What the element is called."))
    quantity: int = declare(
        _("Quantity"), "integer", 1, unit=COUNT, section=GENERAL, low=1, high=MOST_ELEMENTS,
        help=_("Identical copies in series, each replaced on its own."))

    law: str = declare(
        _("Law"), "choice", "dn", section=LIFE, choices=LAWS,
        help=_("The distribution of a part's life. An assembly's follows from its parts."))
    mean_life: float | None = declare(
        _("Mean life μ"), unit=HOURS, section=LIFE, low=1e-9,
        help=_("Mean operating time to failure of one part, or of one unit of a group."))
    variation: float | None = declare(
        _("Variation ν"), section=LIFE, low=0.001, high=10,
        help=_("Standard deviation of the life over its mean. The exponential law's is always 1."))
    shape: float | None = declare(
        _("Weibull shape"), section=LIFE, low=0.1, high=1000,
        help=_("For the Weibull law. When given, it is used instead of the variation."))
    factors: Factors = declare(
        _("Operating conditions"), "factors", (), section=LIFE,
        help=_("Named factors, as in “heat = 1.5; dust = 1.2”. They multiply down the tree "
               "and divide the mean life of every part."))

    replace_time: float | None = declare(
        _("Replacement time τ"), unit=HOURS, section=REPLACEMENT,
        help=_("Time to replace it after a failure. Empty: it cannot be replaced on its own."))
    replace_cost: float | None = declare(
        _("Replacement cost"), unit=MONEY, section=REPLACEMENT,
        help=_("Cost of the work of replacing it, without the new element. Empty: 0."))
    cost: float | None = declare(
        _("Price"), unit=MONEY, section=REPLACEMENT,
        help=_("Price of one new element, or of one unit of a group. Empty: the sum of its "
               "parts, or 0 for a part."))

    redundancy: str = declare(
        _("Redundancy"), "choice", "none", section=REDUNDANCY,
        choices={"none": _("None"), "hot": _("Hot"), "cold": _("Cold")},
        help=_("Hot: all units run and age. Cold: one runs while the others wait unloaded."))
    units: int | None = declare(
        _("Units"), "integer", unit=COUNT, section=REDUNDANCY, low=1, high=1000,
        help=_("How many identical units the redundant group has."))
    required: int | None = declare(
        _("Units required"), "integer", unit=COUNT, section=REDUNDANCY, low=1, high=1000,
        help=_("How many units of a hot group must work. Empty: 1."))
    online_repair: bool = declare(
        _("On-line repair"), "flag", False, section=REDUNDANCY,
        help=_("One repairer replaces each failed unit, in the replacement time, while the "
               "object runs."))

    replace_age: float | None = declare(
        _("Replace at age"), unit=HOURS, section=PREVENTIVE, low=1e-9,
        help=_("Replace the element when its own age reaches this. Empty: run to failure."))
    preventive_time: float | None = declare(
        _("Preventive time"), unit=HOURS, section=PREVENTIVE,
        help=_("How long a planned replacement stops the object. Empty: the replacement time."))
    preventive_cost: float | None = declare(
        _("Preventive cost"), unit=MONEY, section=PREVENTIVE,
        help=_("Cost of the work of a planned replacement. Empty: the replacement cost."))

    service: str = declare(
        _("Service name"), "text", "", section=SERVICE,
        help=_("Elements with one service name are replaced in one stop. Give its interval, "
               "duration and cost on any one of them."))
    service_interval: float | None = declare(
        _("Service interval"), unit=HOURS, section=SERVICE, low=1e-9,
        help=_("Operating hours between services."))
    service_time: float | None = declare(
        _("Service duration"), unit=HOURS, section=SERVICE,
        help=_("How long the whole stop lasts. Empty: the sum of its elements' preventive times."))
    service_cost: float | None = declare(
        _("Service cost"), unit=MONEY, section=SERVICE,
        help=_("Cost of the whole stop's work, without the new elements. Empty: the sum of "
               "their preventive costs."))

    inspection_interval: float | None = declare(
        _("Inspection interval"), unit=HOURS, section=INSPECTION, low=1e-9,
        help=_("Operating hours between inspections of the wear of its DN parts."))
    inspection_threshold: float | None = declare(
        _("Wear threshold"), section=INSPECTION, above=True, high=1,
        help=_("Replace the element when an inspection finds this much wear: 0 is new, 1 is "
               "failed."))
    inspection_time: float | None = declare(
        _("Inspection duration"), unit=HOURS, section=INSPECTION,
        help=_("How long inspecting one copy stops the object. Empty: 0."))
    inspection_cost: float | None = declare(
        _("Inspection cost"), unit=MONEY, section=INSPECTION,
        help=_("Cost of inspecting one copy. Empty: 0."))

    part_number: str = declare(
        _("Part number"), "text", "", section=SPARES,
        help=_("Elements with one part number share one stock of spares."))
    spares: int | None = declare(
        _("Spares in stock"), "integer", unit=COUNT, section=SPARES, high=10_000,
        help=_("Each spare taken is reordered at once. Empty: unlimited."))
    lead_time: float | None = declare(
        _("Lead time"), unit=HOURS, section=SPARES,
        help=_("Calendar hours from ordering a spare to its arrival. Empty: 0."))

    redesign_time: float | None = declare(
        _("Replacement time if redesigned"), unit=HOURS, section=REDESIGN, computed_from=False,
        help=_("A quicker replacement that could be designed in. Only the optimiser reads it."))
    redesign_cost: float | None = declare(
        _("Cost of the redesign"), unit=MONEY, section=REDESIGN, computed_from=False,
        help=_("What designing in the quicker replacement would cost, once."))

    off: bool = declare(
        _("Switched off"), "flag", False, section=OTHER,
        help=_("Leave the element and everything in it out of every calculation."))
    marked: bool = declare(
        _("Marked as failing"), "flag", False, section=OTHER,
        help=_("Puts it in the failing set, when the settings say that the set is marked by hand."))
    notes: str = declare(
        _("Notes"), "text", "", section=OTHER, computed_from=False,
        help=_("Anything worth remembering, such as where the figures come from."))

    origin: str = field(default="", compare=False, repr=False)
    """Tells a merge which elements of two files are the same one. Empty: the id does."""

    @property
    def label(self) -> str:
        """The designation with the name, for messages."""
        return f"{self.id} ({self.name})" if self.name else self.id
# fmt: on


FIELDS = declared(Element)
OVERRIDABLE = tuple(name for name in FIELDS if name not in ("id", "parent"))


def new_origin() -> str:
    """An identity that nobody else's copy of the project will produce."""
    return "#" + secrets.token_hex(8)
