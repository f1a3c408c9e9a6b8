"""The words that tables use for choices, for yes and no, and for nothing."""

from typing import Any

from ismpn_desktop.exchange.reading.cells import readings
from ismpn_desktop.exchange.reading.choices import shortened
from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.text import tr
from ismpn_desktop.model.units import folded, key_of

BLANKS = {"", "-", "--", "–", "—", "n/a", "na", "null", "none", "н/д", "немає", "нет"}
"""The texts, in lower case, that stand for an empty cell."""

YES = ("1", "true", "yes", "y", "x", "так", "да", "істина", "истина")
NO = ("0", "false", "no", "n", "ні", "нет", "хибність", "ложь")

# fmt: off
_SPELLINGS = {
    "dn": "дн inversegaussian wald dnрозподіл dnраспределение",
    "exponential": "e е exp expon експ експоненційний експоненціальний експоненційне "
                   "эксп экспоненциальный экспоненциальное",
    "weibull": "w вейбулл вейбулла вейбул вейбула",
    "lognormal": "ln lognorm логнормальний логнормальне логнормальный логнормальное",
    "none": "no 0 ні без",
    "hot": "active loaded hotstandby гаряче гарячий навантажене навантажений "
           "горячее горячий нагруженное нагруженный",
    "cold": "standby unloaded coldstandby холодне холодний ненавантажене ненавантажений "
            "холодное холодный ненагруженное ненагруженный",
}
"""Other words for the values of choice fields, without case, spaces or punctuation."""
# fmt: on


def yes_or_no(text: str) -> bool | None:
    """Return True for a word for yes or the number 1, False for no or 0, and otherwise None."""
    number = readings(text)[1 if "," in text else 0]
    key = key_of(text) if number is None else f"{number:g}"
    return key in YES if key in YES or key in NO else None


def word_value(text: str, field: Field) -> Any:
    """Return the value of a choice or yes/no field that the text names, or raise `InputError`.

    A blank gives the field's default.
    """
    key = key_of(text)
    if field.kind == "flag" and (is_yes := yes_or_no(text)) is not None:
        return is_yes
    for value, label in field.choices.items():
        if key in (value, key_of(tr(label)), *_SPELLINGS.get(value, "").split()):
            return value
    if folded(text) in BLANKS:
        return field.default
    if field.kind == "flag":
        raise InputError(tr("“{text}” is neither 1 (yes) nor 0 (no).", text=shortened(text)))
    return field.checked(shortened(text))
