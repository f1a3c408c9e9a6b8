"""The values of expressions: numbers, and what depends on the mission time."""

import math
import operator
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import reduce
from itertools import pairwise
from statistics import fmean

from ismpn_desktop.exchange.reading.choices import shortened
from ismpn_desktop.exchange.structures.open_psa.definitions import (
    Definition,
    Definitions,
    miscounted,
    unreadable,
)
from ismpn_desktop.exchange.structures.open_psa.remarks import Remarks
from ismpn_desktop.exchange.structures.open_psa.tags import MOST_NESTING, Tag
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import tr

UNITS = {"convert": _("Convert them to hours"), "ignore": _("Take the numbers as they stand")}
_IN_HOURS = {"years": 8760.0, "years-1": 1 / 8760, "fit": 1e-9}
_PLAIN_UNITS = ("", "bool", "int", "float", "hours", "hours-1", "demands")
_NUMBER = re.compile(r"[-+]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")
TRUTHS = {"true": True, "1": True, "false": False, "0": False}


@dataclass(frozen=True)
class Timed:
    """A value that depends on the mission time."""

    stated: float | None
    """At the mission time that the user stated, if any."""
    pace: float | None = None
    """Where it is this many times the mission time."""
    life: dict[str, float] | None = None
    """Where it is the chance that a life has ended: the inputs of its law."""


Value = float | Timed


class Unusable(Exception):
    """An expression has no value, and the remarks already say why."""


def _exponential(rate: float, time: float) -> float:
    if min(rate, time) < 0:
        raise ValueError
    return -math.expm1(-rate * time)


def _weibull(scale: float, shape: float, shift: float, time: float) -> float:
    if min(scale, shape) <= 0 or min(shift, time) < 0:
        raise ValueError
    return -math.expm1(-math.pow(max(time - shift, 0) / scale, shape))


def _repaired(on_demand: float, rate: float, repair_rate: float, time: float) -> float:
    if min(on_demand, rate, repair_rate) < 0:
        raise ValueError
    settled = _exponential(both := rate + repair_rate, time)
    return on_demand * (1 - settled) + (settled * rate / both if both else 0)


def _tested(rate: float, interval: float, first: float, time: float) -> float:
    if interval <= 0 or first < 0:
        raise ValueError
    return _exponential(rate, time if time <= first else (time - first) % interval or interval)


def _lognormal_mean(first: float, second: float, level: float | None = None) -> float:
    """Of a mean with its error factor, or of the μ and σ of the logarithm."""
    return math.exp(first + second**2 / 2) if level is None else first


def _histogram_mean(start: float, *bins: float) -> float:
    return fmean([(a + b) / 2 for a, b in pairwise((start, *bins[::2]))], bins[1::2])


def _folded(combine: Callable[[float, float], float]) -> Callable[..., float]:
    return lambda *values: reduce(combine, values)


_ANY = range(1, 10**9)
_OF_ONE = "acos asin atan ceil cos cosh exp floor log log10 sin sinh sqrt tan tanh"
_FUNCTIONS: dict[str, tuple[Sequence[int], Callable[..., float]]] = {
    **{name: ([1], getattr(math, name)) for name in _OF_ONE.split()},
    "pi": ([0], lambda: math.pi),
    "neg": ([1], operator.neg),
    "abs": ([1], abs),
    "pow": ([2], math.pow),
    "add": (_ANY, _folded(operator.add)),
    "sub": (_ANY, _folded(operator.sub)),
    "mul": (_ANY, _folded(operator.mul)),
    "div": (_ANY, _folded(operator.truediv)),
    "min": (_ANY, _folded(min)),
    "max": (_ANY, _folded(max)),
    "mean": (_ANY, lambda *values: fmean(values)),
    "exponential": ([2], _exponential),
    "Weibull": ([4], _weibull),
    "GLM": ([4], _repaired),
    "periodic-test": ([4], _tested),
    "uniform-deviate": ([2], lambda low, high: (low + high) / 2),
    "normal-deviate": ([2], lambda mean, deviation: mean),
    "lognormal-deviate": ([2, 3], _lognormal_mean),
    "gamma-deviate": ([2], operator.mul),
    "beta-deviate": ([2], lambda a, b: a / (a + b)),
    "histogram": (_ANY[2::2], _histogram_mean),
}
"""How many arguments each may have, and its value. That of a deviate is its mean."""


class Expressions:
    def __init__(self, definitions: Definitions, remarks: Remarks, time: float | None) -> None:
        self._definitions, self._remarks, self._time = definitions, remarks, time
        self._parameters: dict[Definition, tuple[Value | None, bool]] = {}
        """Each one's value, and whether a unit was converted on the way to it."""
        self._open: set[Definition] = set()
        self._converted = 0

    def inside(self, holder: Tag, owner: Definition, depth: int = 0) -> Value:
        """Of the one expression in a tag. Raises `Unusable`."""
        if len(holder.body) != 1:
            raise self._fault(miscounted(holder), holder, owner)
        return self._value(holder.body[0], owner, depth)

    def _fault(self, text: str, tag: Tag, owner: Definition) -> Unusable:
        self._remarks.fault(text, tag.place(owner.id))
        return Unusable()

    def _value(self, tag: Tag, owner: Definition, depth: int) -> Value:
        if depth > MOST_NESTING:
            text = tr("Parameters can be nested at most {limit} deep.", limit=MOST_NESTING)
            raise self._fault(text, tag, owner)
        if tag.kind in ("float", "int", "bool"):
            text = tag.attributes.get("value", "").strip()
            if tag.kind == "bool" and text in TRUTHS:
                return float(TRUTHS[text])
            if not (_NUMBER.fullmatch(text) and math.isfinite(float(text))):
                raise self._fault(tr("A value is not a number such as 1.5e-3."), tag, owner)
            return float(text)
        if tag.kind == "system-mission-time":
            if tag.attributes.get("unit", "hours") != "hours":
                raise self._fault(tr("The mission time must be in hours."), tag, owner)
            return Timed(self._time, pace=1.0)
        if tag.kind == "parameter":
            return self._parameter(tag, owner, depth)
        if tag.kind not in _FUNCTIONS:
            raise self._fault(unreadable(tag), tag, owner)
        counts, function = _FUNCTIONS[tag.kind]
        inner = [t for c in tag.children for t in (c.children if c.kind == "bin" else [c])]
        if len(inner) not in counts:
            fuller = tag.kind == "periodic-test" and len(inner) > 4
            raise self._fault(unreadable(tag) if fuller else miscounted(tag), tag, owner)
        if tag.kind.endswith("deviate") or tag.kind == "histogram":
            notice = tr("<{tag}> is taken at its mean. Its spread is not kept.", tag=tag.kind)
            self._remarks.warn(notice, tag.place(owner.id))
        arguments = [self._value(child, owner, depth + 1) for child in inner]
        try:
            return _applied(tag.kind, function, arguments)
        except (ValueError, ArithmeticError):
            text = tr("<{tag}> has no value for the numbers in it.", tag=tag.kind)
            raise self._fault(text, tag, owner) from None

    def _parameter(self, use: Tag, owner: Definition, depth: int) -> Value:
        if not (found := self._definitions.find(use, owner.scope)):
            self._remarks.undefined(use)
            raise Unusable
        unit = found.tag.attributes.get("unit", "")
        if use.attributes.get("unit", unit) != unit:
            raise self._fault(
                tr("A parameter is used with a unit that is not its own."), use, found
            )
        if found in self._open:
            raise self._fault(tr("A definition depends on itself."), found.tag, found)
        if found not in self._parameters:
            self._parameters[found], before = (None, False), self._converted
            self._open.add(found)
            try:
                own = self.inside(found.tag, found, depth + 1)
            finally:
                self._open.remove(found)
            if unit not in _PLAIN_UNITS and self._converted == before:
                own = self._in_hours(own, unit, found)
            self._parameters[found] = own, self._converted > before
        value, converted = self._parameters[found]
        if value is None:
            raise Unusable
        self._converted += converted
        return value

    def _in_hours(self, value: Value, unit: str, parameter: Definition) -> Value:
        """The format does not say whether a unit is more than a comment, and tools differ."""
        answer, place = self._remarks.answer("units"), parameter.place
        if answer == "ignore":
            self._remarks.warn(tr("The unit {unit} is ignored.", unit=shortened(unit)), place)
            return value
        convertible = unit in _IN_HOURS and not isinstance(value, Timed)
        if answer == "convert" and convertible:
            self._converted += 1
            self._remarks.note(tr("The unit {unit} is converted to hours.", unit=unit), place)
            return _applied("mul", operator.mul, [value, _IN_HOURS[unit]])
        question = tr(
            "Parameters have the unit {unit}, while the mission time and numbers without a unit "
            "are in hours. SCRAM takes such numbers as they stand.",
            unit=shortened(unit),
        )
        answers = {key: tr(text) for key, text in UNITS.items() if convertible or key == "ignore"}
        self._remarks.ask(question, place, "units", answers)
        raise Unusable


def at_stated_time(value: Value) -> float | None:
    return value.stated if isinstance(value, Timed) else value


def _applied(kind: str, function: Callable[..., float], arguments: list[Value]) -> Value:
    stated, result = list(map(at_stated_time, arguments)), None
    if None not in stated and not math.isfinite(result := float(function(*stated))):
        raise OverflowError
    timed = [(place, value) for place, value in enumerate(arguments) if isinstance(value, Timed)]
    if not timed and result is not None:
        return result
    place, pace = timed[0][0], timed[0][1].pace
    if len(timed) > 1 or pace is None:
        return Timed(result)
    numbers = [pace if isinstance(value, Timed) else value for value in arguments]
    if kind == "mul" or (kind, place) == ("div", 0):
        return Timed(result, pace=function(*numbers))
    if kind in ("exponential", "Weibull", "GLM") and place == len(numbers) - 1:
        function(*numbers)  # It refuses numbers out of range.
        match kind, numbers:
            case ("exponential", [rate, _]) | ("GLM", [0, rate, 0, _]):
                return Timed(result, life={"mean_life": 1 / rate / pace}) if rate * pace else 0.0
            case "Weibull", [scale, shape, 0, _] if pace:
                return Timed(result, life={"scale": scale / pace, "shape": shape})
    return Timed(result)
