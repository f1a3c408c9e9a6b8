"""Problems that keep an object's life from being known."""

from collections.abc import Iterator

import numpy as np

from ismpn_desktop.model.element import FIELDS, MOST_ELEMENTS
from ismpn_desktop.model.errors import Problem
from ismpn_desktop.model.makeup import Makeup
from ismpn_desktop.model.pools import common_causes
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.model.validation.logic import logic_problems
from ismpn_desktop.model.validation.rows import at_rows, ignored


def life_problems(makeup: Makeup) -> Iterator[Problem]:
    if not len(makeup.structure):
        yield Problem(tr("The structure is empty. Add an element or import a parts list."))
        return
    if not makeup.active.any():
        yield Problem(tr("Every part is switched off."), makeup.outline.ids[0], "off")
    for name, field in FIELDS.items():
        if field.kind != "text":
            yield from _faulty_values(makeup, name)
    with np.errstate(over="ignore"):
        counted = makeup.outline.inherit(np.multiply, makeup.quantity * makeup.units)
        total = counted[makeup.active].sum()
    if total > MOST_ELEMENTS:
        cause = tr(
            "With quantities and units counted, the object has more than the limit of {limit} "
            "elements. This one has the most copies.",
            limit=MOST_ELEMENTS,
        )
        most = np.arange(len(counted)) == np.argmax(np.where(makeup.active, counted, 0))
        yield from at_rows(makeup, most, "quantity", cause)
    yield from _law_problems(makeup)
    yield from _group_problems(makeup)
    yield from _cause_problems(makeup)
    yield from logic_problems(makeup)


def _faulty_values(makeup: Makeup, name: str) -> Iterator[Problem]:
    def fault(row: int) -> str | None:
        return FIELDS[name].fault(getattr(makeup.structure.elements[row], name))

    return at_rows(makeup, makeup.structure.column(name) == -np.inf, name, fault)


def _law_problems(m: Makeup) -> Iterator[Problem]:
    fixed = m.part & m.chosen("law", "probability")
    parts, weibull = m.part & ~fixed, m.chosen("law", "weibull")
    scaled = weibull & m.given("scale")
    lifeless = parts & ~m.given("mean_life") & ~scaled
    yield from at_rows(m, lifeless, "mean_life", tr("It has no mean life."))
    cause = tr("It has no probability.")
    yield from at_rows(m, fixed & ~m.given("probability"), "probability", cause)
    spread = m.given("variation") | m.chosen("law", "exponential") | (weibull & m.given("shape"))
    yield from at_rows(m, parts & ~spread, "variation", tr("Its law needs a variation ν."))
    cause = tr("Its operating conditions take the mean life outside 1e-15 to 1e21 hours.")
    yield from at_rows(m, parts & ((m.mean_life < 1e-15) | (m.mean_life > 1e21)), "factors", cause)
    cause = tr("Its mean life is ignored: an assembly's life follows from its parts.")
    yield from at_rows(m, ~m.simple & m.given("mean_life"), "mean_life", cause, blocking=False)
    cause = tr("Its shape is ignored: only the Weibull law has one.")
    yield from at_rows(m, parts & m.given("shape") & ~weibull, "shape", cause, blocking=False)
    yield from ignored(m, parts & ~weibull, ["scale"], tr("only the Weibull law has one."))
    yield from ignored(m, parts & scaled, ["mean_life"], tr("the scale η is used instead."))
    yield from ignored(m, parts, ["probability"], tr("its law is not a fixed probability."))
    why = tr("its law is a fixed probability.")
    yield from ignored(m, fixed, ["mean_life", "shape", "scale"], why)
    why = tr("an assembly's life follows from its parts.")
    yield from ignored(m, ~m.simple, ["shape", "scale", "probability"], why)
    stray = parts & m.chosen("law", "exponential") & (m.filled("variation", 1) != 1)
    yield from ignored(m, stray, ["variation"], tr("the exponential law's is always 1."))


def _group_problems(m: Makeup) -> Iterator[Problem]:
    cause = tr("A redundant group needs its number of units.")
    yield from at_rows(m, m.group & ~m.given("units"), "units", cause)
    cause = tr("It requires more units than it has.")
    yield from at_rows(m, m.given("units") & (m.required > m.units), "required", cause)
    cause = tr("In a cold group one unit works at a time, so only 1 can be required.")
    yield from at_rows(m, m.chosen("redundancy", "cold") & (m.required > 1), "required", cause)
    cause = tr("Its number of units is ignored until the redundancy is hot or cold.")
    idle = m.active & ~m.group & (m.filled("units", 1) > 1)
    yield from at_rows(m, idle, "redundancy", cause, blocking=False)


def _cause_problems(m: Makeup) -> Iterator[Problem]:
    named = m.given("common_cause") | m.given("common_share")
    cause = tr("A common cause strikes parts. Name it on the parts inside this assembly.")
    yield from at_rows(m, named & ~m.simple, "common_cause", cause)
    cause = tr("A common cause needs parts with a mean life, not a fixed probability.")
    yield from at_rows(m, m.exposed & m.chosen("law", "probability"), "common_cause", cause)
    shareless, alone = np.zeros((2, len(named)), bool)
    for pool in common_causes(m):
        yield from pool.conflicts
        shareless[pool.rows[0]] = "common_share" not in pool.values
        only = pool.rows[0] if len(pool.rows) == 1 else None
        alone[pool.rows[0]] = (
            only is not None and m.copies[only] == 1 and not (m.group | m.in_group)[only]
        )
    yield from at_rows(m, shareless, "common_share", tr("Its common cause has no share β."))
    cause = tr("No other part has its common cause. Check the name's spelling.")
    yield from at_rows(m, alone, "common_cause", cause, blocking=False)


def assumed_values(makeup: Makeup) -> list[tuple[str, str]]:
    """The designation and field of each value in use that nobody typed."""
    elements = map(makeup.structure.elements.__getitem__, np.flatnonzero(makeup.given("assumed")))
    return [
        (element.id, name)
        for element in elements
        for name in element.assumed.split()
        if name in FIELDS and getattr(element, name) is not None
    ]


def assumed_problems(makeup: Makeup) -> Iterator[Problem]:
    if values := assumed_values(makeup):
        message = tr(
            "The figures rest on starting values that nobody typed. Values: {count}; elements: "
            "{ids}.",
            count=len(values),
            ids=listed([makeup.structure[i].label for i in dict(values)]),
        )
        yield Problem(message, *values[0], blocking=False)
