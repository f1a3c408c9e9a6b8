"""Diagnostics of one value that was typed or read: its number, unit, currency, limits or syntax."""

from ismpn_desktop.core.diagnostics.diagnostic import error, warning
from ismpn_desktop.core.translation import deferred as _

# Numbers and their units.

NOT_A_NUMBER = error("not_a_number", _("“{text}” is not a finite number."))
AMBIGUOUS_COMMA = error(
    "ambiguous_comma", _("“{text}” could mean {whole} or {fraction}. Type one of those.")
)
UNIT_NEEDED = error("unit_needed", _("Add the unit: {examples}."))
NOT_A_KNOWN_UNIT = error(
    "not_a_known_unit", _("“{text}” is not a number with a known unit, such as {examples}.")
)
MINUTES_OR_MONTHS = error(
    "minutes_or_months",
    _("“{text}” could be minutes or months. Write {number} min or {number} months."),
)
RATE_INSTEAD_OF_TIME = error(
    "rate_instead_of_time", _("“{text}” is a rate, but a time is wanted, such as 5 years.")
)
TIME_INSTEAD_OF_RATE = error(
    "time_instead_of_rate", _("“{text}” is a time, but a rate is wanted, such as 3 /year.")
)
UNEXPECTED_RATE = error("unexpected_rate", _("“{text}” is a rate, which does not belong here."))
UNEXPECTED_TIME = error("unexpected_time", _("“{text}” is a time, which does not belong here."))

# Currencies.

AMOUNT_IN_OTHER_CURRENCY = error(
    "amount_in_other_currency",
    _(
        "“{text}” is not in the project's currency, {currency}. Nothing is converted: type the "
        "amount in that currency."
    ),
)
CURRENCY_WITHOUT_PROJECT = error(
    "currency_without_project", _("“{text}”: give the number alone, in the project's currency.")
)
PROJECT_HAS_NO_CURRENCY = error(
    "project_has_no_currency",
    _(
        "“{text}” has a currency, but the project names none. Name it in the Settings, or type "
        "the number alone."
    ),
)
INVALID_CURRENCY = error(
    "invalid_currency",
    _(
        "A currency is a sign or a short name, such as € or UAH: at most {limit} characters, and "
        "no digits."
    ),
)
PRICES_IN_OTHER_CURRENCY = warning(
    "prices_in_other_currency",
    _(
        "The prices that are brought in are in {marked}, but the project's are in {own}. Nothing "
        "is converted."
    ),
)

# The kind and the limits of a declared input. The value of `field` is the input's name.

VALUE_REQUIRED = error("value_required", _("{field} cannot be empty."))
VALUE_OF_WRONG_TYPE = error("value_of_wrong_type", _("{field} cannot be “{value}”."))
VALUE_NOT_A_CHOICE = error(
    "value_not_a_choice", _("{field} must be one of {choices}, not “{value}”.")
)
VALUE_NOT_FINITE = error("value_not_finite", _("{field} must be a finite number, not {value}."))
VALUE_NOT_WHOLE = error("value_not_whole", _("{field} must be a whole number, not {value}."))
VALUE_NOT_ABOVE_LIMIT = error(
    "value_not_above_limit", _("{field} must be greater than {limit}, not {value}.")
)
VALUE_BELOW_MINIMUM = error(
    "value_below_minimum", _("{field} must be at least {limit}, not {value}.")
)
VALUE_NOT_BELOW_LIMIT = error(
    "value_not_below_limit", _("{field} must be less than {limit}, not {value}.")
)
VALUE_ABOVE_MAXIMUM = error(
    "value_above_maximum", _("{field} must be at most {limit}, not {value}.")
)

# Operating conditions and links, which are typed as text.

FACTOR_OUT_OF_RANGE = error(
    "factor_out_of_range", _("The factor “{name}” must be between 1e-6 and 1e6, not {value}.")
)
MALFORMED_FACTORS = error(
    "malformed_factors", _("Write each factor as a name and a number: heat = 1.5; dust = 1.2")
)
MALFORMED_LINK = error(
    "malformed_link", _("“{text}” is not a link. Write them as in: in > A; A <> B; B > out")
)

# Uncertainty ranges.

MALFORMED_RANGE = error(
    "malformed_range",
    _(
        "“{text}” is not a range. Type a factor such as x3, a share such as ±20%, or two ends "
        "such as 500..4000."
    ),
)
INVALID_RANGE_ENDS = error(
    "invalid_range_ends", _("A range's ends must be above 0, with the lower one first.")
)
RANGE_TOO_WIDE = error(
    "range_too_wide", _("A range can reach at most 1000 times above or below its value.")
)
VALUE_OUTSIDE_ITS_RANGE = error(
    "value_outside_its_range", _("The value {value} is outside its range, {low} to {high}.")
)
ASSEMBLY_RANGE_NOT_A_FACTOR = error(
    "assembly_range_not_a_factor",
    _("On an assembly, the range of the mean lives must be a factor."),
)
RANGE_WITHOUT_VALUE = error(
    "range_without_value", _("It has a range, but no value above 0 for the range to lie around.")
)
RANGE_OF_UNUSED_SPREAD = error(
    "range_of_unused_spread",
    _("The life of this element does not depend on “{field}”, so the range cannot be used."),
)
CORRELATION_WITHOUT_TWO_RANGES = error(
    "correlation_without_two_ranges",
    _(
        "The correlation of the life's ranges cannot be used without both a range of the mean life "
        "and a range of the shape or variation."
    ),
)

# Values from a script or a list.

UNKNOWN_NAME = error("unknown_name", _("“{name}” is not known. Try: {names}."))
VALUES_WITHOUT_NAMES = error(
    "values_without_names", _("Give its new values by the names of their columns.")
)
NOT_IN_LIST = error("not_in_list", _("“{text}” is not in the list. Choose from it."))
