"""The declaration of an input: its label, kind, unit, limits and help.

Each input is declared once, with `declare`, as an attribute of a dataclass. Forms, tables,
variants, comparison and the manual all read that declaration as a `Field`, which also parses,
checks and formats the input's values.

A value is stored in its input's base unit, such as hours, whatever unit it is typed or shown in.
"""

import dataclasses
import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from ismpn_desktop.core.diagnostics import value_checks
from ismpn_desktop.core.diagnostics.diagnostic import (
    Diagnostic,
    Formatted,
)
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.display import current_display
from ismpn_desktop.formatting.notation import Notation
from ismpn_desktop.formatting.numbers import format_exact, format_number, parse_number
from ismpn_desktop.formatting.units import HOURS, PER_HOUR, Unit, units_for

Kind = Literal["text", "number", "integer", "choice", "flag", "factors"]
Factors = tuple[tuple[str, float], ...]
"""Named multipliers, as pairs of a name and a factor."""

_UNIT_HINTS = {
    HOURS: _("You can type a unit: 30 min, 2 d, 5 years. A year is 8760 hours."),
    PER_HOUR: _("You can type a unit: 3 /year, 50 FIT."),
}


@dataclass(frozen=True)
class Field:
    """The declaration of one input.

    `label`, `unit`, `help`, `section` and the labels of the choices are untranslated. A value may
    be `None`, which means empty, only if the default is.
    """

    name: str
    label: str
    kind: Kind = "number"
    unit: str = ""
    """The base unit in which values are stored, such as `HOURS`."""
    help: str = ""
    section: str = ""
    """The title of the part of the form that shows the input."""
    default: Any = None
    low: float = 0.0
    high: float = 1e15
    above: bool = False
    """Whether a value must be strictly above `low`."""
    below: bool = False
    """Whether a value must be strictly below `high`."""
    choices: Mapping[str, str] = dataclasses.field(default_factory=dict)
    """The label of each value that a choice can store."""
    headings: tuple[str, ...] = ()
    """The column headings that an import accepts besides the name and the label, in lower case."""
    computed_from: bool = True
    """Whether simulated figures depend on the input, so that changing it makes results stale."""
    ends_in: str = ""
    """The base unit of a range's ends, if the input is the text of an uncertainty range."""
    always_in_hours: bool = False
    """Whether the input is shown in hours whatever unit of time the user has chosen."""
    times: str = "h"
    """The unit of time in which values are written and read. Only `in_display_units` sets it."""

    def in_display_units(self) -> "Field":
        """Return the field with `title`, `format` and `parse` following the user's unit of time.

        An input that involves no time, or is `always_in_hours`, stays as it was declared.
        """
        times = "h" if self.always_in_hours else current_display().times
        involves_time = (self.ends_in or self.unit) in (HOURS, PER_HOUR)
        return (
            dataclasses.replace(self, times=times)
            if involves_time and times != self.times
            else self
        )

    @property
    def units(self) -> tuple[Unit, ...]:
        """The units that a value may be given in, the base unit first. Only numbers have any."""
        numeric = self.kind in ("number", "integer")
        return units_for(self.unit, self.kind == "integer") if numeric else ()

    @property
    def title(self) -> str:
        """The translated label with its unit."""
        return self.heading(tr(self.label))

    @property
    def placeholder(self) -> Formatted:
        """The input as a diagnostic's value: its name, which the message shows as its label."""
        return Formatted(self.name, tr(self.label))

    @property
    def help_text(self) -> str:
        """The translated help, followed for a time or a rate by a hint about typing its unit."""
        hint = "" if self.always_in_hours else _UNIT_HINTS.get(self.unit, "")
        return f"{tr(self.help)}\n{tr(hint)}".strip()

    def heading(self, label: str) -> str:
        """Return any label with this input's unit added."""
        return self._notation.heading(label)

    def in_range(self, value: Any) -> Any:
        """Return whether a number, or each number of an array, is within the limits."""
        over_low = value > self.low if self.above else value >= self.low
        return over_low & (value < self.high if self.below else value <= self.high)

    def error_for(self, value: object) -> Diagnostic | None:
        """Return why the value is not allowed, or `None` if it is allowed."""
        if value is None and self.default is None:
            return None
        match self.kind, value:
            case ("text", str()) | ("flag", bool()):
                return None
            case "choice", str() if value in self.choices or value == self.default:
                return None
            case "choice", _:
                return value_checks.VALUE_NOT_A_CHOICE(
                    field=self.placeholder,
                    choices=Formatted(tuple(self.choices), ", ".join(self.choices)),
                    value=value,
                )
            case "factors", tuple(pairs):
                return _factors_error(pairs)
            case "number" | "integer", int(number) | float(number) if not isinstance(value, bool):
                return self._number_error(number)
        if value is None:
            return value_checks.VALUE_REQUIRED(field=self.placeholder)
        return value_checks.VALUE_OF_WRONG_TYPE(field=self.placeholder, value=value)

    def checked(self, value: Any) -> Any:
        """Return the value if it is allowed, or raise an `InputError` that names this field.

        A NumPy scalar becomes a Python one, and an integer input's value becomes an `int`.
        """
        value = value.item() if isinstance(value, np.generic) else value
        if problem := self.error_for(value):
            raise InputError(problem.at(field=self.name))
        return int(value) if self.kind == "integer" and value is not None else value

    def parse(self, text: str) -> Any:
        """Return the value that typed text stands for, or raise `InputError`.

        A text input keeps what was typed. The exception is an uncertainty range, whose bare ends
        gain their unit of time unless that is hours, and whose prices must be in the project's
        currency. For any other kind, empty text gives the default.
        """
        if self.kind == "text":
            return Notation(self.ends_in, self.times).range_to_store(text) if self.ends_in else text
        if not (text := text.strip()):
            return self.default
        try:
            value = self._parse_unchecked(text)
        except InputError as error:
            problem = error.problems[0].within(tr(self.label))
            raise InputError(problem.at(field=self.name)) from None
        return self.checked(value)

    def format(self, value: Any) -> str:
        """Return text that `parse` reads back as the same value.

        A time or rate that is not shown in hours is rounded to six digits.
        """
        if value is None:
            return ""
        match self.kind:
            case "number":
                return self._notation.format_value(value)
            case "text" if self.ends_in:
                return Notation(self.ends_in, self.times).range_text(value)
            case "choice":
                return tr(self.choices.get(value, ""))
            case "flag":
                return tr("yes") if value else tr("no")
            case "factors":
                return "; ".join(f"{name} = {format_exact(factor)}" for name, factor in value)
        return str(value)

    def format_with_unit(self, value: Any) -> str:
        """Format a value with its unit, to stand alone or in a sentence."""
        return self._notation.with_unit(self.format(value))

    @property
    def _notation(self) -> Notation:
        """The reader and writer of numbers in this input's unit, with times in the unit `times`."""
        return Notation(self.unit, self.times)

    def _parse_unchecked(self, text: str) -> Any:
        """Convert text to a value of this kind, without checking it against the limits.

        An unknown word for a choice or a flag is returned as text, for `checked` to refuse.
        """
        word = text.casefold()
        match self.kind:
            case "choice":
                values_by_label = {
                    tr(label).casefold(): value for value, label in self.choices.items()
                }
                return values_by_label.get(word, word)
            case "flag":
                words = {"1": True, "true": True, "yes": True, tr("yes"): True}
                words |= {"0": False, "false": False, "no": False, tr("no"): False}
                return words.get(word, text)
            case "factors":
                pairs = (part.rpartition("=") for part in text.split(";") if part.strip())
                return tuple((name.strip(), parse_number(factor)) for name, _, factor in pairs)
        return self._notation.parse_value(text, self.units)

    def _number_error(self, value: float) -> Diagnostic | None:
        """Return the error for a number that is not finite, not whole or out of range, if any."""
        placeholders: dict[str, object] = {"field": self.placeholder, "value": value}
        if isinstance(value, float):
            if not math.isfinite(value):
                return value_checks.VALUE_NOT_FINITE(**placeholders)
            placeholders["value"] = Formatted(value, self._notation.format_value(value))
            if self.kind == "integer" and not value.is_integer():
                return value_checks.VALUE_NOT_WHOLE(**placeholders)
        if self.in_range(value):
            return None
        # In any unit but hours, the limit needs its unit beside it, which the notation adds.
        format_limit = format_number if self.times == "h" else self._notation.format_value
        if value <= self.low:
            placeholders["limit"] = Formatted(self.low, format_limit(self.low))
            if self.above:
                return value_checks.VALUE_NOT_ABOVE_LIMIT(**placeholders)
            return value_checks.VALUE_BELOW_MINIMUM(**placeholders)
        placeholders["limit"] = Formatted(self.high, format_limit(self.high))
        if self.below:
            return value_checks.VALUE_NOT_BELOW_LIMIT(**placeholders)
        return value_checks.VALUE_ABOVE_MAXIMUM(**placeholders)


def _factors_error(pairs: tuple[object, ...]) -> Diagnostic | None:
    """Return why (name, factor) pairs are not allowed, or `None` if they are.

    A name cannot be blank or hold a semicolon, which separates the pairs in typed text.
    """
    for pair in pairs:
        match pair:
            case (str(name), int(factor) | float(factor)) if name.strip() and ";" not in name:
                if not 1e-6 <= factor <= 1e6:
                    return value_checks.FACTOR_OUT_OF_RANGE(
                        name=name,
                        value=factor,
                    )
            case _:
                return value_checks.MALFORMED_FACTORS()
    return None


def declare(label: str, kind: Kind = "number", default: Any = None, **details: Any) -> Any:
    """Return a dataclass attribute that declares an input.

    `details` are further attributes of `Field`.
    """
    details |= {"label": label, "kind": kind, "default": default}
    return dataclasses.field(default=default, metadata={"input": details})


def declared_by(owner: type, name: str) -> Any:
    """Return a dataclass attribute that repeats the input `name` of the dataclass `owner`."""
    attribute = next(candidate for candidate in dataclasses.fields(owner) if candidate.name == name)
    return dataclasses.field(default=attribute.default, metadata=attribute.metadata)


def declared_fields(owner: type) -> dict[str, Field]:
    """Return the inputs that a dataclass declares, by name, in the order of their declaration."""
    return {
        attribute.name: Field(attribute.name, **attribute.metadata["input"])
        for attribute in dataclasses.fields(owner)
        if "input" in attribute.metadata
    }
