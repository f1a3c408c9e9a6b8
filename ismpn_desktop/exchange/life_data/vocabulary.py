"""Declare the columns that life data can have, and recognise their headings.

A heading is either listed for its field or, less surely, guessed from its words by a pattern. The
unit may stand anywhere in it, as in “Hours to failure”.

A field is the declaration of what a column holds, and an `AgeField` is one that holds ages. A rank
says how sure a match is, and the lowest is the surest. In the functions here, a unit is a unit of
measure.
"""

import re
from dataclasses import replace
from functools import cache

from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.reading.cells import Cell
from ismpn_desktop.exchange.reading.headings import HeadingMeaning, Vocabulary, meaning_with_unit
from ismpn_desktop.exchange.reading.units import AgeField, units_of
from ismpn_desktop.formatting.units import fold_case, spelling_key
from ismpn_desktop.model.element import ELEMENT_FIELDS, HOURS
from ismpn_desktop.model.fields import Field

_GUESSED_RANK = 1000
"""The rank of a heading that is only guessed from its words."""

# fmt: off
_COUNT = replace(ELEMENT_FIELDS["quantity"], low=0, default=None, headings=())
_TIME = AgeField("time", _("Time"), unit=HOURS, headings=(
    "t", "life", "lifetime", "lives", "age", "duration", "hours", "operating time",
    "operating hours", "time to failure", "failure time", "ttf", "exit", "exit age", "stop",
    "час", "напрацювання", "напрацювання до відмови", "час роботи", "тривалість", "вік",
    "время", "наработка", "наработка до отказа", "время работы", "возраст"))
LIFE_FIELDS = {field.name: field for field in (
    _TIME,
    Field("event", _("Event"), "text", headings=(
        "failed", "failure", "status", "state", "observed", "f/s", "f or s", "state f or s",
        "fail", "is failed", "is failure", "broken", "event observed", "dead", "death", "died",
        "подія", "відмова", "стан", "статус", "событие", "отказ", "состояние")),
    Field("censored", _("Censored"), "text", headings=(
        "suspended", "suspension", "right censored", "is censored", "running", "survived",
        "цензуровано", "цензурировано")),
    AgeField("entry", _("Entry age"), unit=HOURS, default=0.0, headings=(
        "entry time", "age at entry", "start", "start age", "truncation", "left truncation",
        "вхід", "початковий вік", "початок", "вход", "начальный возраст", "начало")),
    replace(_COUNT, headings=(
        *ELEMENT_FIELDS["quantity"].headings, "counts", "freq", "frequency", "number in state",
        "number of units", "no of units", "частота")),
    replace(_COUNT, name="failures", label=_("Number failed"), headings=(
        "number of failures", "no of failures", "n failed", "failure count", "deaths",
        "відмов", "кількість відмов", "число відмов", "отказов", "число отказов",
        "количество отказов")),
    replace(_COUNT, name="survivors", label=_("Number still running"), headings=(
        "suspensions", "number censored", "number suspended", "number of suspensions",
        "n censored", "withdrawn", "withdrawals", "справних", "исправных")),
    replace(_COUNT, name="inspected", label=_("Number inspected once")),
    AgeField("lower", _("Last seen working"), unit=HOURS, headings=(
        "lower bound", "lower limit", "interval start", "last inspection", "last inspected",
        "previous inspection", "last good", "нижня межа", "нижняя граница")),
    AgeField("upper", _("Found failed"), unit=HOURS, headings=(
        "upper bound", "upper limit", "interval end", "верхня межа", "верхняя граница")),
    AgeField("running_age", _("Unit's age at the repair"), unit=HOURS, headings=(
        "cumulative time", "cumulative age", "cumulative hours", "cum time", "system age",
        "сумарне напрацювання", "суммарная наработка", "напрацювання з початку експлуатації",
        "наработка с начала эксплуатации")),
    AgeField("gap", _("Time since the last repair"), unit=HOURS, headings=(
        "time between failures", "tbf", "gap time", "interarrival time",
        "напрацювання між відмовами", "наработка между отказами")),
    AgeField("readout", _("Inspection that found the failures"), unit=HOURS, headings=(
        "inspection time", "inspection age", "readout time")),
    AgeField("survivor_age", _("Ages of survivors"), unit=HOURS),
    AgeField("meter", _("Meter at installation"), unit=HOURS, default=0.0),
    Field("serial", _("Unit's serial number"), "text", headings=(
        "serial number", "serial no", "s/n", "unit", "unit id", "unit no", "unit number", "asset",
        "asset id", "asset no", "machine", "machine id", "system", "system id", "equipment",
        "equipment id", "vehicle", "vehicle id", "vin", "engine", "tag", "заводський номер",
        "зав №", "серійний номер", "інвентарний номер", "інв №", "машина", "заводской номер",
        "серийный номер", "инвентарный номер", "инв №", "id")),
    Field("mode", _("Failure mode"), "text", headings=(
        "failure cause", "cause", "cause of failure", "failure type", "failure code", "fault",
        "defect", "вид відмови", "причина відмови", "причина", "несправність", "дефект",
        "вид отказа", "причина отказа", "неисправность")),
    Field("part", _("Part number"), "text", headings=(
        *ELEMENT_FIELDS["part_number"].headings, "pn", "failed part", "part name", "component",
        "деталь", "вузол", "елемент", "узел", "элемент")),
    Field("installed", _("Date installed"), "text", headings=(
        "install date", "installation date", "in service date", "start date", "commissioned",
        "дата встановлення", "дата введення в експлуатацію", "дата установки",
        "дата ввода в эксплуатацию")),
    Field("removed", _("End date"), "text", headings=(
        "date removed", "removal date", "end date", "last seen", "retired",
        "дата зняття", "дата демонтажу",
        "дата снятия", "дата демонтажа", "date", "datetime", "timestamp", "дата")),
    Field("failed_on", _("Date of failure"), "text", headings=(
        "failure date", "date failed", "fail date", "дата відмови", "дата отказа")),
)}
"""The fields that a column of life data can hold, by name."""

_DATE = r"(?=.*(\bdat[ae]|\bdt\b|дата|\bon\b))"
"""A look-ahead that requires a word for a date, or “on”, somewhere in the heading."""
_GUESSES = {name: re.compile(pattern) for name, pattern in {
    "installed": _DATE + r".*(instal|start|commission|in service|deploy|fitted|встанов|установ"
                         r"|введен|ввод|\bмонтаж|пуск|почат|начал)",
    "failed_on": _DATE + r".*(fail|break|fault|відмов|отказ|полом)",
    "removed": _DATE + r".*(remov|end|replac|repair|last|retire|stop|event|знят|снят|демонт"
                       r"|замін|замен|ремонт|закінч|оконч|кінц)",
    "mode": r".*(\bmode\b|\bcause\b|причин)",
    "survivor_age": r"(right )?(suspension|suspended|censored|survivor)s?( times?| ages?)?$",
    "event": r".*(\bcens|status\b|цензур|\b(failure|event) (indicator|flag)$)",
    "lower": r"(time |age )?(lower|left|from|low|l|min|від|от|з)( time| age)?$",
    "upper": r"(time |age )?(upper|right|to|high|r|u|max|до|по)( time| age)?$",
    "entry": r"(t ?start|begin|start time|time start|entry|start)$",
    "meter": r"(at )?install(ed|ation)?$",
    "gap": r"(time )?between (failures|repairs)$",
    "running_age": r"cum(ulative)?( operating)?( failure)?( time)?$",
    "time": r"((total|operating|running|run|service|survival|event|end|stop|failure|fatigue|state"
            r"|time|times|life|age|to|at|until|before|fail|removal|t|number) ?)+$"
            r"|(mileage|odometer|distance|runtime|пробіг|пробег|наробіток|ресурс)( .*)?$",
    "quantity": r"(n|num|number|units|weights?|no of items|number of items|шт)$",
}.items()}
"""The pattern from which each field is guessed. They are tried in this order.

Each is matched from the start of a heading's lower-case words, without its unit and fillers.
"""
# fmt: on
_NO_TIME = re.compile(
    r"((total|running|run|service|event|failure|state|at|fail|number|survivors?"
    r"|(right )?(susp|cens)[a-z]+) ?)+$"
)
"""Matches words that name an age only if a unit goes with them, such as “total” or “service”."""
_UNIT_WORDS = {
    word
    for unit in units_of(_TIME)[1:]
    for word in (spelling_key(unit.key), *unit.spellings.split())
    if len(word) > 1 and word not in ("min", "час", "second", "mi")
}
"""The words that are taken for a unit wherever they stand in a heading.

Single letters are left out, and so are a few words such as “min”, which may be a minimum, and
“час”, which is Ukrainian for “time”.
"""
_UNSPLIT = re.compile(r",\S|[;\t|]")
"""Matches several headings in one cell, as they appear while a wrong delimiter is being tried."""
_FILLERS = {"in", "of", "the", "в", "у"}
"""The words that are dropped from a heading before it is guessed."""
_CALENDAR = {"year", "month", "week", "day", "hour", "cycle", "рік", "день"}
"""Units that, alone in a heading, more often number the rows than measure a life."""


class LifeVocabulary(Vocabulary):
    """The vocabulary of life data, which also guesses fields from headings that are not listed."""

    def __init__(self) -> None:
        super().__init__(LIFE_FIELDS.values(), min_headings=1)
        self._taken: set[str] = set()
        """The names of the fields that may not be guessed, as a listed heading has them."""

    def reserve_listed_fields(self, headings: list[Cell]) -> None:
        """Stop guessing any field that one of these headings names outright.

        A table has only one main age, so naming any of the four fields for it reserves them all.
        """
        meanings = [meaning for meaning in map(self.meaning, headings) if meaning]
        self._taken = {meaning.field.name for meaning in meanings if meaning.rank < _GUESSED_RANK}
        if self._taken & (time_fields := {"time", "running_age", "gap", "readout"}):
            self._taken |= time_fields

    def meaning(self, heading: Cell, ukrainian: bool = True) -> HeadingMeaning | None:
        """Return a heading's listed meaning, else a guess at an unreserved field, else None.

        `ukrainian` says whether the table is in that language, in which “год” is an hour.
        """
        if not isinstance(heading, str) or len(heading) > 120:
            return None
        known = super().meaning(heading, ukrainian)
        if known and (known.unit or known.unit_text):
            return known
        words = [word for word in heading_words(heading) if word not in _FILLERS]
        unit, rest = split_unit(words)
        if known:
            # A listed heading may be a unit itself, as “Hours” is.
            return meaning_with_unit(known.field, unit, ukrainian, known.rank) if unit else known
        if _UNSPLIT.search(heading) or (not rest and (not unit or unit in _CALENDAR)):
            return None
        # Without its unit the heading may be a listed age. A unit alone stands for the time.
        listed = super().meaning(rest or "time") if unit else None
        name = (
            listed.field.name
            if listed and isinstance(listed.field, AgeField)
            else _guess_field(rest, unit)
        )
        if name is None or name in self._taken:
            return None
        return meaning_with_unit(self.fields[name], unit, ukrainian, _GUESSED_RANK)


def is_listed(heading: str) -> bool:
    """Return whether the heading names a field outright, rather than by a guess from its words."""
    meaning = _vocabulary(tr(_TIME.label)).meaning(heading)
    return meaning is not None and meaning.rank < _GUESSED_RANK


@cache
def _vocabulary(language: str) -> LifeVocabulary:
    """Return a vocabulary that is cached for each language, as translated labels are headings.

    `language` is only the cache's key: any text that differs from one language to another.
    """
    return LifeVocabulary()


def heading_words(heading: str) -> list[str]:
    """Split a heading into lower-case words, at punctuation and at the capitals of camelCase."""
    return re.findall(r"[^\W_]+", fold_case(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", heading)))


def split_unit(words: list[str]) -> tuple[str, str]:
    """Return the words that name a unit, as in “Years Lower”, and the remaining words.

    Each is joined by spaces. The first is empty if no unit is named.
    """
    words = [
        word.removesuffix("s") if word in ("thousands", "millions") else word for word in words
    ]
    # Try two words first, so that “thousand km” is not taken for “km”.
    for length in (2, 1):
        for start in range(len(words) - length + 1):
            text = " ".join(words[start : start + length])
            if text.replace(" ", "") in _UNIT_WORDS:
                return text, " ".join(words[:start] + words[start + length :])
    return "", " ".join(words)


def _guess_field(text: str, unit: str) -> str | None:
    """Return the name of the first field whose pattern fits the words in `text`, or None.

    `unit` is the heading's unit, or is empty. Only an age may have one. A meter reading must, and
    so must an age that is named only by words in `_NO_TIME`.
    """
    for name, pattern in _GUESSES.items():
        is_age = isinstance(LIFE_FIELDS[name], AgeField)
        if pattern.match(text) and (is_age or not unit):
            if not unit and (name == "meter" or (is_age and _NO_TIME.match(text))):
                continue
            return name
    return None
