"""The declaration of an input, which forms, tables, variants and comparison all read."""

import dataclasses
import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from ismpn_desktop.model.display import display
from ismpn_desktop.model.errors import InputError, Problem
from ismpn_desktop.model.notation import Notation
from ismpn_desktop.model.numbers import format_number, format_typed, parse_number
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import tr
from ismpn_desktop.model.units import HOURS, PER_HOUR, Unit, units_for

Kind = Literal["text", "number", "integer", "choice", "flag", "factors"]
Factors = tuple[tuple[str, float], ...]

_TYPED_IN = {
    HOURS: _("You can type a unit: 30 min, 2 d, 5 years. A year is 8760 hours."),
    PER_HOUR: _("You can type a unit: 3 /year, 50 FIT."),
}


@dataclass(frozen=True)
class Field:
    """One input. `label`, `unit`, `help`, `section` and the choices' labels are untranslated."""

    name: str
    label: str
    kind: Kind = "number"
    unit: str = ""
    help: str = ""
    section: str = ""
    default: Any = None
    low: float = 0.0
    high: float = 1e15
    above: bool = False
    """Whether `low` itself is out of range."""
    below: bool = False
    """Whether `high` itself is out of range."""
    choices: Mapping[str, str] = dataclasses.field(default_factory=dict)
    """Stored value → label."""
    headings: tuple[str, ...] = ()
    """Column headings accepted besides the name and the label, in lower case."""
    computed_from: bool = True
    """Whether simulated figures depend on it."""
    ends_in: str = ""
    """For the text of a range: the unit of its ends."""
    always_in_hours: bool = False
    times: str = "h"
    """How its times and rates are written and read. Only `shown` sets it."""

    def shown(self) -> "Field":
        """For the window: its title, `format` and `parse` follow the user's unit of time."""
        times = "h" if self.always_in_hours else display().times
        timed = (self.ends_in or self.unit) in (HOURS, PER_HOUR)
        return dataclasses.replace(self, times=times) if timed and times != self.times else self

    @property
    def units(self) -> tuple[Unit, ...]:
        """Those that a value may be given in, its own first."""
        numeric = self.kind in ("number", "integer")
        return units_for(self.unit, self.kind == "integer") if numeric else ()

    @property
    def title(self) -> str:
        """The translated label with its unit."""
        return self.headed(tr(self.label))

    @property
    def advice(self) -> str:
        """The translated help, and which units it can be typed in."""
        units = "" if self.always_in_hours else _TYPED_IN.get(self.unit, "")
        return f"{tr(self.help)}\n{tr(units)}".strip()

    def headed(self, label: str) -> str:
        return self._notation.headed(label)

    def in_range(self, value: Any) -> Any:
        """Whether a number, or each number of an array, is allowed."""
        over_low = value > self.low if self.above else value >= self.low
        return over_low & (value < self.high if self.below else value <= self.high)

    def fault(self, value: object) -> str | None:
        """Why the value cannot stand in this field, if it cannot."""
        if value is None and self.default is None:
            return None
        match self.kind, value:
            case ("text", str()) | ("flag", bool()):
                return None
            case "choice", str() if value in self.choices or value == self.default:
                return None
            case "choice", _:
                return tr(
                    "{field} must be one of {choices}, not “{value}”.",
                    field=tr(self.label),
                    choices=", ".join(self.choices),
                    value=value,
                )
            case "factors", tuple(pairs):
                return _factors_fault(pairs)
            case "number" | "integer", int(number) | float(number) if not isinstance(value, bool):
                return self._number_fault(number)
        if value is None:
            return tr("{field} cannot be empty.", field=tr(self.label))
        return tr("{field} cannot be “{value}”.", field=tr(self.label), value=value)

    def checked(self, value: Any) -> Any:
        """The value, if it is allowed; otherwise an `InputError` that carries the field."""
        value = value.item() if isinstance(value, np.generic) else value
        if fault := self.fault(value):
            raise InputError(Problem(fault, field=self.name))
        return int(value) if self.kind == "integer" and value is not None else value

    def parse(self, text: str) -> Any:
        """The checked value that typed text stands for. Empty text is the default."""
        if self.kind == "text":
            return Notation(self.ends_in, self.times).read_range(text) if self.ends_in else text
        if not (text := text.strip()):
            return self.default
        try:
            value = self._read(text)
        except InputError as error:
            raise InputError(Problem(f"{tr(self.label)}: {error}", field=self.name)) from None
        return self.checked(value)

    def format(self, value: Any) -> str:
        """Text that `parse` reads back as the same value; to six digits, if not in hours."""
        if value is None:
            return ""
        match self.kind:
            case "number":
                return self._notation.text(value)
            case "text" if self.ends_in:
                return Notation(self.ends_in, self.times).range_text(value)
            case "choice":
                return tr(self.choices.get(value, ""))
            case "flag":
                return tr("yes") if value else tr("no")
            case "factors":
                return "; ".join(f"{name} = {format_typed(factor)}" for name, factor in value)
        return str(value)

    def spelt(self, value: Any) -> str:
        """With its unit, to stand alone or in a sentence."""
        return self._notation.spelt(self.format(value))

    @property
    def _notation(self) -> Notation:
        return Notation(self.unit, self.times)

    def _read(self, text: str) -> Any:
        word = text.casefold()
        match self.kind:
            case "choice":
                named = {tr(label).casefold(): value for value, label in self.choices.items()}
                return named.get(word, word)
            case "flag":
                words = {"1": True, "true": True, "yes": True, tr("yes"): True}
                words |= {"0": False, "false": False, "no": False, tr("no"): False}
                return words.get(word, text)
            case "factors":
                pairs = (part.rpartition("=") for part in text.split(";") if part.strip())
                return tuple((name.strip(), parse_number(factor)) for name, _, factor in pairs)
        return self._notation.read(text, self.units)

    def _number_fault(self, value: float) -> str | None:
        shown = {"field": tr(self.label), "value": value}
        if isinstance(value, float):
            if not math.isfinite(value):
                return tr("{field} must be a finite number, not {value}.", **shown)
            shown["value"] = self._notation.text(value)
            if self.kind == "integer" and not value.is_integer():
                return tr("{field} must be a whole number, not {value}.", **shown)
        if self.in_range(value):
            return None
        limit = format_number if self.times == "h" else self._notation.text
        if value <= self.low:
            shown["limit"] = limit(self.low)
            if self.above:
                return tr("{field} must be greater than {limit}, not {value}.", **shown)
            return tr("{field} must be at least {limit}, not {value}.", **shown)
        shown["limit"] = limit(self.high)
        if self.below:
            return tr("{field} must be less than {limit}, not {value}.", **shown)
        return tr("{field} must be at most {limit}, not {value}.", **shown)


def _factors_fault(pairs: tuple[object, ...]) -> str | None:
    for pair in pairs:
        match pair:
            case (str(name), int(factor) | float(factor)) if name.strip() and ";" not in name:
                if not 1e-6 <= factor <= 1e6:
                    return tr(
                        "The factor “{name}” must be between 1e-6 and 1e6, not {value}.",
                        name=name,
                        value=factor,
                    )
            case _:
                return tr("Write each factor as a name and a number: heat = 1.5; dust = 1.2")
    return None


def declare(label: str, kind: Kind = "number", default: Any = None, **details: Any) -> Any:
    """A dataclass attribute that is also a `Field`."""
    details |= {"label": label, "kind": kind, "default": default}
    return dataclasses.field(default=default, metadata={"input": details})


def declared_by(owner: type, name: str) -> Any:
    """A dataclass attribute for an input that another dataclass declares."""
    attribute = next(each for each in dataclasses.fields(owner) if each.name == name)
    return dataclasses.field(default=attribute.default, metadata=attribute.metadata)


def declared(owner: type) -> dict[str, Field]:
    """The fields that a dataclass declares, by name, in order."""
    return {
        attribute.name: Field(attribute.name, **attribute.metadata["input"])
        for attribute in dataclasses.fields(owner)
        if "input" in attribute.metadata
    }
