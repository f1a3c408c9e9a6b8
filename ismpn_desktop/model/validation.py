"""What in a scenario's inputs blocks a run, and what would be ignored."""

from collections.abc import Callable, Iterator

import numpy as np

from ismpn_desktop.model.element import FIELDS, MOST_ELEMENTS
from ismpn_desktop.model.errors import Problem
from ismpn_desktop.model.makeup import Makeup, Mask
from ismpn_desktop.model.pools import services, stocks
from ismpn_desktop.model.settings import SETTINGS, Settings
from ismpn_desktop.model.text import tr

_MOST_OF_A_KIND = 100


def at_rows(
    makeup: Makeup,
    mask: Mask,
    field: str,
    cause: str | Callable[[int], str | None],
    blocking: bool = True,
) -> Iterator[Problem]:
    """A problem for each row of a mask; past the first hundred, one for all the rest."""
    rows = np.flatnonzero(mask)
    for count, row in enumerate(rows[: _MOST_OF_A_KIND + 1].tolist()):
        element = makeup.structure.elements[row]
        text = cause if isinstance(cause, str) else cause(row)
        place = element.label
        if count == _MOST_OF_A_KIND and len(rows) > count + 1:
            place = tr("{names} and {count} more", names=place, count=len(rows) - count - 1)
        message = tr("Element {id}: {cause}", id=place, cause=text)
        yield Problem(message, element.id, field, blocking)


def life_problems(makeup: Makeup) -> Iterator[Problem]:
    """Those that keep the object's life from being known."""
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


def upkeep_problems(makeup: Makeup) -> Iterator[Problem]:
    """Those of on-line repair, maintenance and spares."""
    m = makeup
    inspected = m.given("inspection_interval")
    cause = tr("On-line repair needs the time to replace one unit.")
    yield from at_rows(m, m.online & ~m.given("replace_time"), "replace_time", cause)
    cause = tr("On-line repair is ignored: it is not a redundant group.")
    idle = m.active & m.flag("online_repair") & ~m.group
    yield from at_rows(m, idle, "online_repair", cause, blocking=False)
    cause = tr(
        "It is inside a redundant group, whose units are renewed whole. Set maintenance and "
        "on-line repair on the group instead."
    )
    for field, mask in {
        "online_repair": m.online,
        "replace_age": m.given("replace_age"),
        "service_interval": m.serviced,
        "inspection_interval": inspected,
    }.items():
        yield from at_rows(m, mask & m.in_group, field, cause)
    cause = tr("An inspection needs a wear threshold.")
    yield from at_rows(
        m, inspected & ~m.given("inspection_threshold"), "inspection_threshold", cause
    )
    cause = tr("The wear threshold is ignored without an inspection interval.")
    idle = m.given("inspection_threshold") & ~inspected
    yield from at_rows(m, idle, "inspection_interval", cause, blocking=False)
    cause = tr("An inspection sees only the wear of DN parts outside groups, and it has none.")
    blind = inspected & ~m.in_group & ~m.watched & ~m.outline.holds(m.watched)
    yield from at_rows(m, blind, "inspection_interval", cause)

    timed = m.given("replace_age") | inspected
    unscheduled = np.zeros_like(timed)
    for service in services(m):
        yield from service.conflicts
        timed[list(service.rows)] |= "service_time" not in service.values
        unscheduled[service.rows[0]] = "service_interval" not in service.values
    cause = tr("Its service has no interval. Give one on any of the service's elements.")
    yield from at_rows(m, unscheduled, "service_interval", cause)
    cause = tr("A preventive replacement needs a preventive time or a replacement time.")
    yield from at_rows(m, timed & np.isnan(m.preventive_time), "preventive_time", cause)
    prompt = np.zeros_like(timed)
    for stock in stocks(m):
        yield from stock.conflicts
        prompt[stock.rows[0]] = "lead_time" not in stock.values
    cause = tr("With no lead time, its spares never run out.")
    yield from at_rows(m, prompt, "lead_time", cause, blocking=False)


def settings_problems(settings: Settings) -> Iterator[Problem]:
    for name, setting in SETTINGS.items():
        if fault := setting.fault(getattr(settings, name)):
            yield Problem(fault, field=name)
    if (settings.mission_probability is None) != (settings.mission_time is None):
        message = tr("The requirement on P needs both a probability and a running time.")
        yield Problem(message, field="mission_time", blocking=False)


def _faulty_values(makeup: Makeup, name: str) -> Iterator[Problem]:
    def fault(row: int) -> str | None:
        return FIELDS[name].fault(getattr(makeup.structure.elements[row], name))

    return at_rows(makeup, makeup.structure.column(name) == -np.inf, name, fault)


def _law_problems(m: Makeup) -> Iterator[Problem]:
    parts = m.active & m.simple
    weibull = m.chosen("law", "weibull")
    yield from at_rows(m, parts & ~m.given("mean_life"), "mean_life", tr("It has no mean life."))
    spread = m.given("variation") | m.chosen("law", "exponential") | (weibull & m.given("shape"))
    yield from at_rows(m, parts & ~spread, "variation", tr("Its law needs a variation ν."))
    cause = tr("Its operating conditions take the mean life outside 1e-15 to 1e21 hours.")
    yield from at_rows(m, parts & ((m.mean_life < 1e-15) | (m.mean_life > 1e21)), "factors", cause)
    cause = tr("Its mean life is ignored: an assembly's life follows from its parts.")
    yield from at_rows(m, ~m.simple & m.given("mean_life"), "mean_life", cause, blocking=False)
    cause = tr("Its shape is ignored: only the Weibull law has one.")
    yield from at_rows(m, parts & m.given("shape") & ~weibull, "shape", cause, blocking=False)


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
