"""The units that inputs can be given in, and the ways in which people spell them.

Each input has a base unit in which it is stored, such as hours. Any other unit is a factor on that.
Spellings cover English, Ukrainian and Russian, in imported tables and in the window alike.
"""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass

from ismpn_desktop.core.translation import deferred as _

HOURS, PER_HOUR, COUNT = _("h"), _("1/h"), _("pcs")
"""The symbols of base units, untranslated. An input declares one as its `unit`."""
MONEY, MONEY_PER_HOUR = "money", "money/h"
"""The base units of prices. They are never shown: the project's currency takes their place."""


@dataclass(frozen=True)
class Unit:
    """A unit that is `numerator` / `denominator` of its base unit.

    The two are kept apart so that conversion rounds only once: 48 min is exactly 0.8 h.
    """

    key: str
    label: str
    numerator: float = 1
    denominator: float = 1
    spellings: str = ""
    """The other accepted spellings, separated by spaces, in the form that `spelling_key` gives."""

    def to_base(self, value: float) -> float:
        """Convert a value from this unit to the base unit."""
        return value * self.numerator / self.denominator


# fmt: off
TIME_INPUT_UNITS = (
    Unit("h", _("hours"), 1, 1, "hr hrs hour hours operatinghours ч час часы часов часах "
                                "год годин година годину години годинах"),
    Unit("min", _("minutes"), 1, 60, "mins minute minutes хв хвилина хвилин хвилини хвилинах "
                                     "мин минут минуты минутах"),
    Unit("s", _("seconds"), 1, 3600, "sec secs second seconds с сек секунд секунди секунды"),
    Unit("days", _("days"), 24, 1, "d day д дн день дня дні днів днях доба добу діб доби дни дней "
                                   "сут сутки суток"),
    Unit("weeks", _("weeks"), 168, 1, "wk wks week тиж тиждень тижня тижні тижнів "
                                      "нед недели недель"),
    Unit("months", _("months"), 730, 1, "mo month міс місяць місяця місяці місяців "
                                        "мес месяцы месяцев"),
    Unit("years", _("years"), 8760, 1, "y yr yrs year р рік року роки років роках "
                                       "лет годы года годах"),
    Unit("kh", _("thousands of hours"), 1e3, 1, "khr khrs 1000h 1000hours 103h thousandhours "
                                                "тисгод тисгодин тысч тысчас тысчасов"),
    Unit("mh", _("millions of hours"), 1e6, 1, "106h 106hours millionhours млнгод млнч млнчасов"),
)
"""The units that a time can be given in, the base unit first."""
RATE_INPUT_UNITS = (
    Unit("per_hour", _("per hour")),
    Unit("per_thousand_hours", _("per thousand hours"), 1, 1e3),
    Unit("per_million_hours", _("per million hours"), 1, 1e6, "fpmh fpm fmh"),
    Unit("fit", _("FIT (per billion hours)"), 1, 1e9, "fits фіт фит"),
    Unit("per_year", _("per year"), 1, 8760, "fpy"),
    Unit("per_month", _("per month"), 1, 730),
    Unit("per_week", _("per week"), 1, 168),
    Unit("per_day", _("per day"), 1, 24),
    Unit("per_minute", _("per minute"), 60, 1),
)
"""The units that a rate can be given in, the base unit first."""
CURRENCIES = {
    "USD": "$ us$ usd dollar dollars дол долл", "CAD": "$ cad", "AUD": "$ aud",
    "EUR": "€ eur euro euros євро евро", "GBP": "£ gbp", "CHF": "chf", "PLN": "zł pln",
    "UAH": "₴ uah грн гривень гривня гривні", "RUB": "₽ rub руб р", "JPY": "¥ jpy", "CNY": "¥ cny",
}
"""The signs and names of each currency, separated by spaces, by its ISO code."""
THOUSAND_PREFIXES = ("k", "thousand", "тис", "тыс")
_SIGNS = [*" ".join(CURRENCIES.values()).split(), "уо", "уе"]
PRICE_INPUT_UNITS = (
    Unit("money", _("as priced"), 1, 1, " ".join([*_SIGNS, "each", "perunit"])),
    Unit("thousands", _("thousands"), 1e3, 1,
         " ".join(k + sign for k in THOUSAND_PREFIXES for sign in ("", *_SIGNS))),
)
"""The units that a price can be given in: as it is, or in thousands.

Currencies are never converted.
"""
_COUNTS = (Unit("pcs", COUNT, 1, 1, "pc pieces ea each units x шт штук од ед"),)
_RATIOS = (
    Unit("ratio", _("plain number"), 1, 1, "ν v cv β b"),
    Unit("percent", _("per cent"), 1, 100, "%"),
)
_PER_CENTS = (Unit("percent", _("per cent"), 1, 1, "%"),)
# fmt: on
_UNITS_BY_BASE = {
    HOURS: TIME_INPUT_UNITS,
    PER_HOUR: RATE_INPUT_UNITS,
    MONEY: PRICE_INPUT_UNITS,
    COUNT: _COUNTS,
}

_POWER_OF_TEN = re.compile(r"(?:10\s*(?:\^|\*\*|e)?|1e)\s*\(?[-−–+]?0?([369])(?!\d)")
"""Matches 10³, 10⁶ or 10⁹ in forms such as 10^6, 1e-6 or 106, and captures the 3, 6 or 9.

The last form is what `fold_case` makes of a superscript. The exponent's sign is ignored.
"""
_NAMED_POWERS = (
    (9, re.compile(r"billion|млрд|1(\W?000){3}")),
    (6, re.compile(r"million|мільйон|миллион|млн|1(\W?000){2}")),
    (3, re.compile(r"thousand|тис\b|тыс\b|1\W?000")),
)
"""Each exponent with a pattern for its power of ten in words or in full, the largest first."""
_RATE_FILLER = re.compile(r"\b(failures?|fails?|f|per|x|х|1|на|за|в|відмов|отказов|отк)\b")
"""The words in a rate's unit that say nothing about its size."""


def fold_case(text: str) -> str:
    """Return text in lower case and normalised Unicode, with ё as е and underscores as spaces."""
    return unicodedata.normalize("NFKC", text).casefold().replace("ё", "е").replace("_", " ")


def spelling_key(text: str) -> str:
    """Return text without case, spaces or punctuation, which is how spellings are compared.

    Currency signs, # and % are kept.
    """
    return re.sub(r"[^\w#%$€£₴₽¥]|ʼ", "", fold_case(text))


def units_for(base_unit: str, whole: bool = False) -> tuple[Unit, ...]:
    """Return the units that a number with this base unit may be given in, the base unit first.

    A number with no unit may be given in per cent, unless it must be `whole`. A base unit that has
    no table here, such as a price per hour, gives none.
    """
    if base_unit.startswith("%"):
        return _PER_CENTS
    return _UNITS_BY_BASE.get(base_unit, () if base_unit or whole else _RATIOS)


def unit_named(units: Sequence[Unit], text: str) -> Unit | None:
    """Return the one of `units` that the text names, as in “min” or “in hours”, or `None`.

    For `RATE_INPUT_UNITS`, a power of ten with a unit of time is understood too.
    """
    text = re.sub(r"^\W*(in|у|в)\s", "", fold_case(text))
    key = spelling_key(text)
    for unit in units:
        if key in (spelling_key(unit.key), *unit.spellings.split()):
            return unit
    return _parse_rate_unit(text) if units is RATE_INPUT_UNITS else None


def currency_codes(text: str) -> set[str]:
    """Return the ISO codes of the currencies that a sign or name may stand for, if any."""
    return {code for code, signs in CURRENCIES.items() if spelling_key(text) in signs.split()}


def currency_mark(text: str) -> str:
    """Return the currency within a price's unit, such as “€” for “k€”, or else empty text.

    An ISO code is returned in capitals, and any other name in lower case.
    """
    key = re.sub(f"^({'|'.join(THOUSAND_PREFIXES)})", "", spelling_key(text))
    codes = currency_codes(key)
    return key.upper() if key.upper() in codes else key if codes else ""


def same_currency(one: str, other: str) -> bool:
    """Return whether two signs or names can stand for the same currency."""
    return spelling_key(one) == spelling_key(other) or bool(
        currency_codes(one) & currency_codes(other)
    )


def _parse_rate_unit(text: str) -> Unit | None:
    """Return the rate unit that a power of ten and a unit of time make up, or `None`.

    Both “λ·10⁶, 1/h” and “λ, 10⁻⁶/h” mean failures per million hours. A combination that equals
    none of `RATE_INPUT_UNITS`, such as per thousand days, gives `None`.
    """
    power = 0
    if match := _POWER_OF_TEN.search(text):
        power, text = int(match[1]), _POWER_OF_TEN.sub(" ", text, 1)
    for named_power, pattern in _NAMED_POWERS:
        if not power and pattern.search(text):
            power, text = named_power, pattern.sub(" ", text, 1)
    # What is left names the unit of time. A power of ten alone is taken to count hours.
    period = spelling_key(_RATE_FILLER.sub(" ", text)) or ("h" if power else "")
    for time_unit in TIME_INPUT_UNITS:
        if period in (time_unit.key, *time_unit.spellings.split()):
            hours = 10**power * time_unit.numerator / time_unit.denominator
            return next(
                (unit for unit in RATE_INPUT_UNITS if unit.denominator / unit.numerator == hours),
                None,
            )
    return None
