"""List the units that a column may be in.

Most fields have only their declared units. An age in life data may also be a measure of usage, such
as kilometres or cycles, which cannot be converted to hours.

A field is the declaration of one input that a column can hold, such as the mean life. A `Unit` is
given by its key, its label, the numerator and denominator of its size, and its other spellings.
"""

from dataclasses import dataclass

from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.formatting.units import TIME_INPUT_UNITS, Unit, unit_named
from ismpn_desktop.model.fields import Field


@dataclass(frozen=True)
class AgeField(Field):
    """A field for an age in service, which may be in time, in usage or in an unstated unit."""


# fmt: off
AS_WRITTEN = Unit("unstated", _("as written"))
"""The unit of ages that are taken as they stand, with no conversion."""
USAGE_UNITS = (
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
"""The measures of usage. Multiples are converted to kilometres, miles or cycles."""
USAGE_WORDS = {"km", "mi", "miles", "cycles", "starts", "км", "цикли", "циклів", "циклы", "циклов"}
"""Words for measures of usage, which are recognised as units but cannot be turned into hours."""
# fmt: on


def units_of(field: Field) -> tuple[Unit, ...]:
    """Return the units that a column of this field may be in, with the default first.

    A field that is not numeric has none.
    """
    return (
        (AS_WRITTEN, *TIME_INPUT_UNITS, *USAGE_UNITS)
        if isinstance(field, AgeField)
        else field.units
    )


def find_unit(field: Field, text: str) -> Unit | None:
    """Return the unit of this field that the text names, or None if it names none."""
    return unit_named(units_of(field), text)
