"""Validation of the inputs that an object's life distribution depends on.

A group is an element that stands for several identical redundant units. An assumed value is a
starting value that the application filled in and nobody has confirmed.
"""

from collections.abc import Iterator

import numpy as np

from ismpn_desktop.model.element import FIELDS, MOST_ELEMENTS
from ismpn_desktop.model.errors import Problem
from ismpn_desktop.model.makeup import Makeup
from ismpn_desktop.model.pools import common_causes
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.model.validation.logic import logic_problems
from ismpn_desktop.model.validation.rows import at_rows, ignored


def life_problems(arrays: Makeup) -> Iterator[Problem]:
    """Yield the problems of invalid values, size, distributions, groups, common causes and
    logic.
    """
    if not len(arrays.structure):
        yield Problem(tr("The structure is empty. Add an element or import a parts list."))
        return
    if not arrays.active.any():
        yield Problem(tr("Every part is switched off."), arrays.outline.ids[0], "off")
    for name, field in FIELDS.items():
        if field.kind != "text":
            yield from _invalid_value_problems(arrays, name)
    with np.errstate(over="ignore"):
        instances = arrays.outline.inherit(np.multiply, arrays.quantity * arrays.units)
        total = instances[arrays.active].sum()
    if total > MOST_ELEMENTS:
        cause = tr(
            "With quantities and units counted, the object has more than the limit of {limit} "
            "elements. This one has the most copies.",
            limit=MOST_ELEMENTS,
        )
        most_numerous = np.arange(len(instances)) == np.argmax(
            np.where(arrays.active, instances, 0)
        )
        yield from at_rows(arrays, most_numerous, "quantity", cause)
    yield from _distribution_problems(arrays)
    yield from _group_problems(arrays)
    yield from _common_cause_problems(arrays)
    yield from logic_problems(arrays)


def _invalid_value_problems(arrays: Makeup, name: str) -> Iterator[Problem]:
    """Return a problem for each invalid value of the named input, which its column marks as −∞."""

    def error_at(row: int) -> str | None:
        return FIELDS[name].fault(getattr(arrays.structure.elements[row], name))

    return at_rows(arrays, arrays.structure.column(name) == -np.inf, name, error_at)


def _distribution_problems(arrays: Makeup) -> Iterator[Problem]:
    """Yield the problems of missing or ignored parameters of life distributions."""
    fixed_probability = arrays.part & arrays.chosen("law", "probability")
    parts, weibull = arrays.part & ~fixed_probability, arrays.chosen("law", "weibull")
    has_scale = weibull & arrays.given("scale")
    no_mean_life = parts & ~arrays.given("mean_life") & ~has_scale
    yield from at_rows(arrays, no_mean_life, "mean_life", tr("It has no mean life."))
    cause = tr("It has no probability.")
    yield from at_rows(
        arrays, fixed_probability & ~arrays.given("probability"), "probability", cause
    )
    has_spread = (
        arrays.given("variation")
        | arrays.chosen("law", "exponential")
        | (weibull & arrays.given("shape"))
    )
    yield from at_rows(arrays, parts & ~has_spread, "variation", tr("Its law needs a variation ν."))
    cause = tr("Its operating conditions take the mean life outside 1e-15 to 1e21 hours.")
    yield from at_rows(
        arrays, parts & ((arrays.mean_life < 1e-15) | (arrays.mean_life > 1e21)), "factors", cause
    )
    cause = tr("Its mean life is ignored: an assembly's life follows from its parts.")
    yield from at_rows(
        arrays, ~arrays.simple & arrays.given("mean_life"), "mean_life", cause, blocking=False
    )
    cause = tr("Its shape is ignored: only the Weibull law has one.")
    yield from at_rows(
        arrays, parts & arrays.given("shape") & ~weibull, "shape", cause, blocking=False
    )
    yield from ignored(arrays, parts & ~weibull, ["scale"], tr("only the Weibull law has one."))
    yield from ignored(arrays, parts & has_scale, ["mean_life"], tr("the scale η is used instead."))
    yield from ignored(arrays, parts, ["probability"], tr("its law is not a fixed probability."))
    reason = tr("its law is a fixed probability.")
    yield from ignored(arrays, fixed_probability, ["mean_life", "shape", "scale"], reason)
    reason = tr("an assembly's life follows from its parts.")
    yield from ignored(arrays, ~arrays.simple, ["shape", "scale", "probability"], reason)
    contradictory = (
        parts & arrays.chosen("law", "exponential") & (arrays.filled("variation", 1) != 1)
    )
    yield from ignored(
        arrays, contradictory, ["variation"], tr("the exponential law's is always 1.")
    )


def _group_problems(arrays: Makeup) -> Iterator[Problem]:
    """Yield the problems of the numbers of units in redundant groups."""
    cause = tr("A redundant group needs its number of units.")
    yield from at_rows(arrays, arrays.group & ~arrays.given("units"), "units", cause)
    cause = tr("It requires more units than it has.")
    yield from at_rows(
        arrays, arrays.given("units") & (arrays.required > arrays.units), "required", cause
    )
    cause = tr("In a cold group one unit works at a time, so only 1 can be required.")
    yield from at_rows(
        arrays, arrays.chosen("redundancy", "cold") & (arrays.required > 1), "required", cause
    )
    cause = tr("Its number of units is ignored until the redundancy is hot or cold.")
    unused_units = arrays.active & ~arrays.group & (arrays.filled("units", 1) > 1)
    yield from at_rows(arrays, unused_units, "redundancy", cause, blocking=False)


def _common_cause_problems(arrays: Makeup) -> Iterator[Problem]:
    """Yield the problems of common causes that are misplaced, incomplete or strike only one
    part.
    """
    has_cause = arrays.given("common_cause") | arrays.given("common_share")
    cause = tr("A common cause strikes parts. Name it on the parts inside this assembly.")
    yield from at_rows(arrays, has_cause & ~arrays.simple, "common_cause", cause)
    cause = tr("A common cause needs parts with a mean life, not a fixed probability.")
    yield from at_rows(
        arrays, arrays.exposed & arrays.chosen("law", "probability"), "common_cause", cause
    )
    no_share, alone = np.zeros((2, len(has_cause)), bool)
    for pool in common_causes(arrays):
        yield from pool.conflicts
        no_share[pool.rows[0]] = "common_share" not in pool.values
        only_row = pool.rows[0] if len(pool.rows) == 1 else None
        alone[pool.rows[0]] = (
            only_row is not None
            and arrays.copies[only_row] == 1
            and not (arrays.group | arrays.in_group)[only_row]
        )
    yield from at_rows(arrays, no_share, "common_share", tr("Its common cause has no share β."))
    cause = tr("No other part has its common cause. Check the name's spelling.")
    yield from at_rows(arrays, alone, "common_cause", cause, blocking=False)


def assumed_values(arrays: Makeup) -> list[tuple[str, str]]:
    """Return the element id and input name of each assumed value that is in use."""
    elements = map(arrays.structure.elements.__getitem__, np.flatnonzero(arrays.given("assumed")))
    return [
        (element.id, name)
        for element in elements
        for name in element.assumed.split()
        if name in FIELDS and getattr(element, name) is not None
    ]


def assumed_problems(arrays: Makeup) -> Iterator[Problem]:
    """Yield one warning if the figures rest on any assumed values."""
    if values := assumed_values(arrays):
        message = tr(
            "The figures rest on starting values that nobody typed. Values: {count}; elements: "
            "{ids}.",
            count=len(values),
            ids=listed([arrays.structure[element_id].label for element_id in dict(values)]),
        )
        yield Problem(message, *values[0], blocking=False)
