"""The units that a column may be in: those of its field, and measures of use."""

from dataclasses import dataclass

from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.units import TIMES, Unit, unit_named


@dataclass(frozen=True)
class Age(Field):
    """A time in service, which may also be measured by use, or in a unit that is not stated."""


# fmt: off
AS_WRITTEN = Unit("unstated", _("as written"))
USES = (
    Unit("km", _("kilometres"), 1, 1, "kms kilometres kilometers kilometre kilometer км "
                                      "кілометри кілометрів километры километров"),
    Unit("thousand_km", _("thousands of kilometres"), 1e3, 1, "1000km kkm тискм тыскм"),
    Unit("miles", _("miles"), 1, 1, "mi mile милі миль мили"),
    Unit("thousand_miles", _("thousands of miles"), 1e3, 1, "1000miles kmiles"),
    Unit("cycles", _("cycles"), 1, 1, "cycle starts operations actuations landings revolutions "
                                      "цикли циклів циклы циклов спрацювань срабатываний"),
    Unit("thousand_cycles", _("thousands of cycles"), 1e3, 1, "kilocycles kcycles 1000cycles "
                                                              "тисциклів тысциклов"),
    Unit("million_cycles", _("millions of cycles"), 1e6, 1, "megacycles megacycle млнциклів "
                                                            "млнциклов"),
)
FOREIGN = {"km", "mi", "miles", "cycles", "starts", "км", "цикли", "циклів", "циклы", "циклов"}
"""Measures of use that no factor turns into hours."""
# fmt: on


def units_of(field: Field) -> tuple[Unit, ...]:
    """The units that a column may be given in, its own first. None unless it is a number."""
    return (AS_WRITTEN, *TIMES, *USES) if isinstance(field, Age) else field.units


def find_unit(field: Field, text: str) -> Unit | None:
    return unit_named(units_of(field), text)
