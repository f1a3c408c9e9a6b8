"""The declaration of an input, which forms, tables, variants and comparison all read."""

import dataclasses
import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from ismpn_desktop.model.errors import InputError, Problem
from ismpn_desktop.model.numbers import format_number, format_typed, parse_number
from ismpn_desktop.model.text import tr

Kind = Literal["text", "number", "integer", "choice", "flag", "factors"]
Factors = tuple[tuple[str, float], ...]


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

    @property
    def title(self) -> str:
        """The translated label with its unit."""
        return f"{tr(self.label)}, {tr(self.unit)}" if self.unit else tr(self.label)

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
            return text
        if not (text := text.strip()):
            return self.default
        try:
            value = self._read(text)
        except InputError as error:
            raise InputError(Problem(f"{tr(self.label)}: {error}", field=self.name)) from None
        return self.checked(value)

    def format(self, value: Any) -> str:
        """Text that `parse` reads back as the same value."""
        if value is None:
            return ""
        match self.kind:
            case "number":
                return format_typed(value)
            case "choice":
                return tr(self.choices.get(value, ""))
            case "flag":
                return tr("yes") if value else tr("no")
            case "factors":
                return "; ".join(f"{name} = {format_typed(factor)}" for name, factor in value)
        return str(value)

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
        return parse_number(text)

    def _number_fault(self, value: float) -> str | None:
        shown = {"field": tr(self.label), "value": value}
        if isinstance(value, float):
            if not math.isfinite(value):
                return tr("{field} must be a finite number, not {value}.", **shown)
            shown["value"] = format_typed(value)
            if self.kind == "integer" and not value.is_integer():
                return tr("{field} must be a whole number, not {value}.", **shown)
        if self.in_range(value):
            return None
        if value <= self.low:
            shown["limit"] = format_number(self.low)
            if self.above:
                return tr("{field} must be greater than {limit}, not {value}.", **shown)
            return tr("{field} must be at least {limit}, not {value}.", **shown)
        shown["limit"] = format_number(self.high)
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
