"""Evaluate the expressions that give an Open-PSA model's probabilities and parameters.

A value is either a number or a `TimeDependent`, which depends on the mission time. That dependence
is followed just far enough to recognise exponential and Weibull lives. A random deviate is replaced
by its mean.

A tag is an XML element, and a definition is a named event or parameter. `owner` is the definition
in which a tag stands, and `depth` counts the expressions and parameters around the tag. A tag's
`body` is its children other than the label and the attributes.
"""

import math
import operator
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import reduce
from itertools import pairwise
from statistics import fmean

from ismpn_desktop.core.diagnostics import fault_tree_files
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic
from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.reading.cells import shortened
from ismpn_desktop.exchange.structures.open_psa.definitions import (
    Definition,
    Definitions,
    unsupported_error,
    wrong_count_error,
)
from ismpn_desktop.exchange.structures.open_psa.message_log import MessageLog
from ismpn_desktop.exchange.structures.open_psa.tags import MAX_NESTING, Tag

UNIT_ANSWERS = {
    "convert": _("Convert them to hours"),
    "ignore": _("Take the numbers as they stand"),
}
"""The ways to treat parameters whose unit is not hours, with their labels."""
_IN_HOURS = {"years": 8760.0, "years-1": 1 / 8760, "fit": 1e-9}
"""The factor that converts each unit to hours, or to a rate per hour."""
_PLAIN_UNITS = ("", "bool", "int", "float", "hours", "hours-1", "demands")
"""The units of parameters that need no conversion."""
_NUMBER = re.compile(r"[-+]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")
"""Matches a decimal number with an optional exponent, but not “inf” or “nan”."""
XML_BOOLEANS = {"true": True, "1": True, "false": False, "0": False}
"""The spellings of true and false in XML."""


@dataclass(frozen=True)
class TimeDependent:
    """A value that depends on the mission time."""

    stated_value: float | None
    """The value at the mission time that the user stated, or None if they stated none."""
    time_factor: float | None = None
    """The factor k, if the value is k times the mission time."""
    life: dict[str, float] | None = None
    """The inputs of a life distribution, if the value is its probability of failure.

    They are `mean_life` for an exponential life, and `scale` and `shape` for a Weibull one.
    """


Value = float | TimeDependent


class EvaluationError(Exception):
    """Raised when an expression has no usable value. The reason has already been recorded."""


def _exponential(rate: float, time: float) -> float:
    """Return the probability of failure by `time` at a constant rate."""
    if min(rate, time) < 0:
        raise ValueError
    return -math.expm1(-rate * time)


def _weibull(scale: float, shape: float, shift: float, time: float) -> float:
    """Return the probability of failure by `time` for a Weibull life that starts at `shift`."""
    if min(scale, shape) <= 0 or min(shift, time) < 0:
        raise ValueError
    return -math.expm1(-math.pow(max(time - shift, 0) / scale, shape))


def _glm_unavailability(on_demand: float, rate: float, repair_rate: float, time: float) -> float:
    """Return Open-PSA's GLM: the unavailability of a repairable part that may fail on demand."""
    if min(on_demand, rate, repair_rate) < 0:
        raise ValueError
    # The unavailability moves from `on_demand` towards λ / (λ + μ), and has gone this share of the
    # way.
    convergence = _exponential(total_rate := rate + repair_rate, time)
    return on_demand * (1 - convergence) + (convergence * rate / total_rate if total_rate else 0)


def _periodic_test_unavailability(
    rate: float, interval: float, first_test: float, time: float
) -> float:
    """Return the probability of a failure since the last test. Tests and repairs take no time."""
    if interval <= 0 or first_test < 0:
        raise ValueError
    # At the very moment of a test, the value is that just before it.
    return _exponential(
        rate, time if time <= first_test else (time - first_test) % interval or interval
    )


def _lognormal_mean(first: float, second: float, level: float | None = None) -> float:
    """Return the mean, given (mean, error factor, level) or else the μ and σ of the logarithm."""
    return math.exp(first + second**2 / 2) if level is None else first


def _histogram_mean(start: float, *bins: float) -> float:
    """Return a histogram's mean. `bins` alternates each bin's upper bound with its weight."""
    return fmean([(a + b) / 2 for a, b in pairwise((start, *bins[::2]))], bins[1::2])


def _variadic(combine: Callable[[float, float], float]) -> Callable[..., float]:
    """Extend a function of two numbers to any count of them, from left to right."""
    return lambda *values: reduce(combine, values)


_ANY_COUNT = range(1, 10**9)
_UNARY_FUNCTIONS = "acos asin atan ceil cos cosh exp floor log log10 sin sinh sqrt tan tanh"
_FUNCTIONS: dict[str, tuple[Sequence[int], Callable[..., float]]] = {
    **{name: ([1], getattr(math, name)) for name in _UNARY_FUNCTIONS.split()},
    "pi": ([0], lambda: math.pi),
    "neg": ([1], operator.neg),
    "abs": ([1], abs),
    "pow": ([2], math.pow),
    "add": (_ANY_COUNT, _variadic(operator.add)),
    "sub": (_ANY_COUNT, _variadic(operator.sub)),
    "mul": (_ANY_COUNT, _variadic(operator.mul)),
    "div": (_ANY_COUNT, _variadic(operator.truediv)),
    "min": (_ANY_COUNT, _variadic(min)),
    "max": (_ANY_COUNT, _variadic(max)),
    "mean": (_ANY_COUNT, lambda *values: fmean(values)),
    "exponential": ([2], _exponential),
    "Weibull": ([4], _weibull),
    "GLM": ([4], _glm_unavailability),
    "periodic-test": ([4], _periodic_test_unavailability),
    "uniform-deviate": ([2], lambda low, high: (low + high) / 2),
    "normal-deviate": ([2], lambda mean, deviation: mean),
    "lognormal-deviate": ([2, 3], _lognormal_mean),
    "gamma-deviate": ([2], operator.mul),
    "beta-deviate": ([2], lambda a, b: a / (a + b)),
    # The start, and then two numbers for each bin: 3, 5, 7 and so on.
    "histogram": (_ANY_COUNT[2::2], _histogram_mean),
}
"""For each tag, the numbers of arguments that it may have and the function that evaluates it."""


class ExpressionEvaluator:
    """An evaluator of a model's expressions, which computes each parameter only once.

    `time` is the mission time that the user stated, in hours, or None.
    """

    def __init__(self, definitions: Definitions, log: MessageLog, time: float | None) -> None:
        self._definitions, self._log, self._time = definitions, log, time
        self._parameters: dict[Definition, tuple[Value | None, bool]] = {}
        """Each parameter's value (None if it has none), and whether a unit was converted in it."""
        self._in_progress: set[Definition] = set()
        """The parameters that are being evaluated, by which a circular definition is detected."""
        self._conversions = 0
        """A count that rises whenever a converted value is used."""

    def evaluate_body(self, tag: Tag, owner: Definition, depth: int = 0) -> Value:
        """Return the value of the single expression inside a tag, or raise `EvaluationError`.

        `owner` is the definition in which the tag stands.
        """
        if len(tag.body) != 1:
            raise self._error(wrong_count_error(tag), tag, owner)
        return self._evaluate(tag.body[0], owner, depth)

    def _error(self, error: Diagnostic, tag: Tag, owner: Definition) -> EvaluationError:
        """Record an error at the tag, and return the exception for the caller to raise."""
        self._log.add_error(error, tag.location(owner.id))
        return EvaluationError()

    def _evaluate(self, tag: Tag, owner: Definition, depth: int) -> Value:
        """Return the value of an expression's tag, or raise `EvaluationError`."""
        if depth > MAX_NESTING:
            raise self._error(
                fault_tree_files.PARAMETERS_NESTED_TOO_DEEP(limit=MAX_NESTING), tag, owner
            )
        if tag.kind in ("float", "int", "bool"):
            text = tag.attributes.get("value", "").strip()
            if tag.kind == "bool" and text in XML_BOOLEANS:
                return float(XML_BOOLEANS[text])
            if not (_NUMBER.fullmatch(text) and math.isfinite(float(text))):
                raise self._error(fault_tree_files.EXPRESSION_NOT_A_NUMBER(), tag, owner)
            return float(text)
        if tag.kind == "system-mission-time":
            if tag.attributes.get("unit", "hours") != "hours":
                raise self._error(fault_tree_files.MISSION_TIME_NOT_IN_HOURS(), tag, owner)
            return TimeDependent(self._time, time_factor=1.0)
        if tag.kind == "parameter":
            return self._parameter(tag, owner, depth)
        if tag.kind not in _FUNCTIONS:
            raise self._error(unsupported_error(tag), tag, owner)
        counts, function = _FUNCTIONS[tag.kind]
        operands = [
            operand
            for child in tag.children
            for operand in (child.children if child.kind == "bin" else [child])
        ]
        if len(operands) not in counts:
            # The standard also has longer forms of this, with repair and imperfect tests.
            is_longer_form = tag.kind == "periodic-test" and len(operands) > 4
            raise self._error(
                unsupported_error(tag) if is_longer_form else wrong_count_error(tag), tag, owner
            )
        if tag.kind.endswith("deviate") or tag.kind == "histogram":
            notice = fault_tree_files.DEVIATE_TAKEN_AT_MEAN(tag=tag.kind)
            self._log.add_notice(notice, tag.location(owner.id))
        arguments = [self._evaluate(child, owner, depth + 1) for child in operands]
        try:
            return _apply(tag.kind, function, arguments)
        except (ValueError, ArithmeticError):
            error = fault_tree_files.EXPRESSION_WITHOUT_VALUE(tag=tag.kind)
            raise self._error(error, tag, owner) from None

    def _parameter(self, use: Tag, owner: Definition, depth: int) -> Value:
        """Return the value of the parameter that a tag refers to, converted to hours if need be."""
        if not (parameter := self._definitions.find(use, owner.scope)):
            self._log.add_undefined(use)
            raise EvaluationError
        unit = parameter.tag.attributes.get("unit", "")
        if use.attributes.get("unit", unit) != unit:
            raise self._error(fault_tree_files.PARAMETER_UNIT_CONFLICT(), use, parameter)
        if parameter in self._in_progress:
            raise self._error(fault_tree_files.CIRCULAR_DEFINITION(), parameter.tag, parameter)
        if parameter not in self._parameters:
            # None stays if the evaluation raises, so that a bad parameter is evaluated only once.
            self._parameters[parameter], before = (None, False), self._conversions
            self._in_progress.add(parameter)
            try:
                computed = self.evaluate_body(parameter.tag, parameter, depth + 1)
            finally:
                self._in_progress.remove(parameter)
            # A parameter that is computed from converted ones is in hours already.
            if unit not in _PLAIN_UNITS and self._conversions == before:
                computed = self._in_hours(computed, unit, parameter)
            self._parameters[parameter] = computed, self._conversions > before
        value, converted = self._parameters[parameter]
        if value is None:
            raise EvaluationError
        self._conversions += converted
        return value

    def _in_hours(self, value: Value, unit: str, parameter: Definition) -> Value:
        """Convert a parameter's value to hours or leave it, as the user said.

        Without a usable answer, ask and raise `EvaluationError`. The format does not say whether a
        unit is more than a comment, and tools differ.
        """
        answer, location = self._log.answer("units"), parameter.location
        if answer == "ignore":
            self._log.add_notice(
                fault_tree_files.PARAMETER_UNIT_IGNORED(unit=shortened(unit)), location
            )
            return value
        convertible = unit in _IN_HOURS and not isinstance(value, TimeDependent)
        if answer == "convert" and convertible:
            self._conversions += 1
            self._log.add_notice(fault_tree_files.PARAMETER_UNIT_CONVERTED(unit=unit), location)
            return _apply("mul", operator.mul, [value, _IN_HOURS[unit]])
        question = fault_tree_files.PARAMETER_NOT_IN_HOURS(unit=shortened(unit))
        answers = {
            key: tr(text) for key, text in UNIT_ANSWERS.items() if convertible or key == "ignore"
        }
        self._log.ask(question, location, "units", answers)
        raise EvaluationError


def value_at_stated_time(value: Value) -> float | None:
    """Return the value as a number, or None if it needs a mission time and none was stated."""
    return value.stated_value if isinstance(value, TimeDependent) else value


def _apply(kind: str, function: Callable[..., float], arguments: list[Value]) -> Value:
    """Apply the function of a tag of this kind to arguments that may depend on the mission time.

    If just one argument does, and is a multiple of that time, the result records whether it is
    again a multiple, or is an exponential or Weibull probability of failure.
    """
    stated, result = list(map(value_at_stated_time, arguments)), None
    if None not in stated and not math.isfinite(result := float(function(*stated))):
        raise OverflowError
    timed = [
        (index, value) for index, value in enumerate(arguments) if isinstance(value, TimeDependent)
    ]
    if not timed and result is not None:
        return result
    index, factor = timed[0][0], timed[0][1].time_factor
    if len(timed) > 1 or factor is None:
        return TimeDependent(result)
    # The argument is k times the mission time. Put k in its place.
    numbers = [factor if isinstance(value, TimeDependent) else value for value in arguments]
    if kind == "mul" or (kind, index) == ("div", 0):
        return TimeDependent(result, time_factor=function(*numbers))
    if kind in ("exponential", "Weibull", "GLM") and index == len(numbers) - 1:
        function(*numbers)  # Called only to raise if the numbers are out of range.
        match kind, numbers:
            # A GLM with no failure on demand and no repair is exponential. A rate of 0 never fails.
            case ("exponential", [rate, _]) | ("GLM", [0, rate, 0, _]):
                return (
                    TimeDependent(result, life={"mean_life": 1 / rate / factor})
                    if rate * factor
                    else 0.0
                )
            # Only a Weibull life with no shift in time is recognised.
            case "Weibull", [scale, shape, 0, _] if factor:
                return TimeDependent(result, life={"scale": scale / factor, "shape": shape})
    return TimeDependent(result)
