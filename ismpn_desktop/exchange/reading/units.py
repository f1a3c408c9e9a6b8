"""The units that tables come in, and the ways people write them."""

import re
import unicodedata
from dataclasses import dataclass

from ismpn_desktop.model.element import COUNT, HOURS, MONEY
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.text import deferred as _

PER_HOUR = _("1/h")


@dataclass(frozen=True)
class Unit:
    """A value in it is `times` / `over` of the field's own unit; 48 / 60 is exactly 0.8."""

    key: str
    label: str
    times: float = 1
    over: float = 1
    spellings: str = ""

    def convert(self, value: float) -> float:
        return value * self.times / self.over


@dataclass(frozen=True)
class Age(Field):
    """A time in service, which may also be measured by use, or in a unit that is not stated."""


# fmt: off
_TIMES = (
    Unit("h", _("hours"), 1, 1, "hr hrs hour hours operatinghours ч час часы часов часах "
                                "год годин година години годинах"),
    Unit("min", _("minutes"), 1, 60, "mins minute minutes хв хвилин хвилини хвилинах "
                                     "мин минут минуты минутах"),
    Unit("s", _("seconds"), 1, 3600, "sec secs second seconds с сек секунд секунди секунды"),
    Unit("days", _("days"), 24, 1, "d day дн день дні днів днях доба діб доби дни дней сут сутки "
                                   "суток"),
    Unit("weeks", _("weeks"), 168, 1, "wk wks week тиж тижні тижнів нед недели недель"),
    Unit("months", _("months"), 730, 1, "mo month міс місяці місяців мес месяцы месяцев"),
    Unit("years", _("years"), 8760, 1, "y yr yrs year р рік роки років роках лет годы года годах"),
    Unit("kh", _("thousands of hours"), 1e3, 1, "khr khrs 1000h 1000hours 103h thousandhours "
                                                "тисгод тисгодин тысч тысчас тысчасов"),
    Unit("mh", _("millions of hours"), 1e6, 1, "106h 106hours millionhours млнгод млнч млнчасов"),
)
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
_RATES = (
    Unit("per_hour", _("per hour")),
    Unit("per_thousand_hours", _("per thousand hours"), 1, 1e3),
    Unit("per_million_hours", _("per million hours"), 1, 1e6, "fpmh fpm fmh"),
    Unit("fit", _("FIT (per billion hours)"), 1, 1e9, "fits фіт фит"),
    Unit("per_year", _("per year"), 1, 8760, "fpy"),
)
_CURRENCIES = ("$ € £ ₴ ₽ ¥ us$ usd eur gbp uah rub pln chf cad aud jpy cny zł euro euros dollars "  # noqa: SIM905
               "грн гривень руб р дол долл євро евро уо уе").split()
_THOUSANDS = [k + name for k in ("k", "thousand", "тис", "тыс") for name in ("", *_CURRENCIES)]
_MONEY = (
    Unit("money", _("money"), 1, 1, " ".join([*_CURRENCIES, "each", "perunit"])),
    Unit("thousands", _("thousands"), 1e3, 1, " ".join(_THOUSANDS)),
)
_COUNTS = (Unit("pcs", COUNT, 1, 1, "pc pieces ea each units x шт штук од ед"),)
_RATIOS = (
    Unit("ratio", _("plain number"), 1, 1, "ν v cv β b"),
    Unit("percent", _("per cent"), 1, 100, "%"),
)
FOREIGN = {"km", "mi", "miles", "cycles", "starts", "км", "цикли", "циклів", "циклы", "циклов"}
"""Measures of use that no factor turns into hours."""
# fmt: on

_POWER = re.compile(r"(?:10\s*(?:\^|\*\*|e)?|1e)\s*\(?[-−–+]?0?([369])(?!\d)")
_NAMED_POWERS = (
    (9, re.compile(r"billion|млрд|1(\W?000){3}")),
    (6, re.compile(r"million|мільйон|миллион|млн|1(\W?000){2}")),
    (3, re.compile(r"thousand|тис\b|тыс\b|1\W?000")),
)
_RATE_FILLER = re.compile(r"\b(failures?|fails?|f|per|x|х|1|на|за|в|відмов|отказов|отк)\b")


def folded(text: str) -> str:
    return unicodedata.normalize("NFKC", text).casefold().replace("ё", "е").replace("_", " ")


def key_of(text: str) -> str:
    """Text without case, spaces and punctuation: what spellings are compared by."""
    return re.sub(r"[^\w#%$€£₴₽¥]|ʼ", "", folded(text))


def units_of(field: Field) -> tuple[Unit, ...]:
    """The units that a field may be given in, its own first. None unless it is a number."""
    if field.kind not in ("number", "integer"):
        return ()
    if isinstance(field, Age):
        return (AS_WRITTEN, *_TIMES, *USES)
    known = {HOURS: _TIMES, PER_HOUR: _RATES, MONEY: _MONEY, COUNT: _COUNTS}
    return known.get(field.unit, _RATIOS if field.kind == "number" else ())


def find_unit(field: Field, text: str) -> Unit | None:
    text = re.sub(r"^\W*(in|у|в)\s", "", folded(text))
    key = key_of(text)
    for unit in units_of(field):
        if key in (key_of(unit.key), *unit.spellings.split()):
            return unit
    return _rate_unit(text) if field.unit == PER_HOUR else None


def _rate_unit(text: str) -> Unit | None:
    """Both “λ·10⁶, 1/h” and “λ, 10⁻⁶/h” mean failures per million hours."""
    power = 0
    if found := _POWER.search(text):
        power, text = int(found[1]), _POWER.sub(" ", text, 1)
    for named, pattern in _NAMED_POWERS:
        if not power and pattern.search(text):
            power, text = named, pattern.sub(" ", text, 1)
    period = key_of(_RATE_FILLER.sub(" ", text)) or ("h" if power else "")
    for time in _TIMES:
        if period in (time.key, *time.spellings.split()):
            hours = 10**power * time.times / time.over
            return next((unit for unit in _RATES if unit.over == hours), None)
    return None
