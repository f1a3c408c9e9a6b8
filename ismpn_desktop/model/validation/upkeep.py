"""Problems of repair, maintenance, tests, crews and spares."""

from collections.abc import Iterator

import numpy as np

from ismpn_desktop.model.display import money_text
from ismpn_desktop.model.errors import Problem
from ismpn_desktop.model.makeup import Makeup
from ismpn_desktop.model.pools import crews, pool_numbers, services, stocks
from ismpn_desktop.model.resources import KINDS, RESOURCE_FIELDS
from ismpn_desktop.model.settings import Settings
from ismpn_desktop.model.text import tr
from ismpn_desktop.model.validation.rows import at_rows, ignored


def upkeep_problems(makeup: Makeup, settings: Settings) -> Iterator[Problem]:
    yield from _maintenance_problems(makeup)
    yield from _repair_problems(makeup)
    yield from _price_problems(makeup)
    yield from _stock_problems(makeup)
    yield from _test_problems(makeup, settings)
    yield from _unused_resources(makeup)


def timeless_problems(makeup: Makeup) -> list[Problem]:
    """One for all the fixed probabilities, beside which repairs are of no account."""
    fixed = makeup.part & makeup.chosen("law", "probability")
    cause = tr(
        "A fixed probability has no time to failure, so it cannot be simulated. The object's "
        "reliability and cut sets need no simulation."
    )
    return list(at_rows(makeup, fixed & (np.cumsum(fixed) == 1), "law", cause))


def _maintenance_problems(m: Makeup) -> Iterator[Problem]:
    inspected = m.given("inspection_interval")
    cause = tr("On-line repair needs the time to replace one unit.")
    yield from at_rows(m, m.online & ~m.given("replace_time"), "replace_time", cause)
    cause = tr("On-line repair is ignored: it is not a redundant group.")
    idle = m.active & m.flag("online_repair") & ~m.group
    yield from at_rows(m, idle, "online_repair", cause, blocking=False)
    cause = tr(
        "It is inside a redundant group, whose units are renewed whole. Set maintenance and "
        "on-line repair on the group instead, or turn the group into branches."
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
    cause = tr("Its service has no interval.")
    yield from at_rows(m, unscheduled, "service_interval", cause)
    cause = tr("A preventive replacement needs a preventive time or a replacement time.")
    yield from at_rows(m, timed & np.isnan(m.preventive_time), "preventive_time", cause)


def _repair_problems(m: Makeup) -> Iterator[Problem]:
    cause = tr("A lognormal replacement time needs its variation.")
    yield from at_rows(m, m.active & np.isnan(m.replace_variation), "replace_variation", cause)
    stated = m.chosen("replace_law", "fixed") | m.chosen("replace_law", "exponential")
    why = tr("only a lognormal replacement time has one.")
    yield from ignored(m, stated, ["replace_variation"], why)
    why = tr("it is inside a redundant group, whose units are replaced whole.")
    yield from ignored(m, m.in_group & ~m.online, ["replace_time"], why)
    why = tr("it has no replacement time of its own.")
    names = ["delay", "replace_law", "replace_variation", "restoration"]
    yield from ignored(m, (~m.given("replace_time") | m.in_group) & ~m.reference, names, why)
    crewless = ~m.given("crew") & ~m.given("crew_size") & ~m.reference
    yield from ignored(m, crewless, ["crew_cost"], tr("it has no crew of its own."))
    endless = np.zeros_like(m.active)
    for crew in crews(m):
        yield from crew.conflicts
        endless[crew.rows[0]] = "crew_size" not in crew.values
    cause = tr("Its crew has no size, so no job ever waits for it.")
    yield from at_rows(m, endless, "crew_size", cause, blocking=False)


def _price_problems(m: Makeup) -> Iterator[Problem]:
    """A price typed one row too high would make a variant look cheap."""
    rows = np.flatnonzero(m.active & (m.outline.parent >= 0))
    with np.errstate(over="ignore", invalid="ignore"):
        each = (m.price * m.quantity * m.units)[rows]
    inside = np.bincount(m.outline.parent[rows], each, len(m.price))

    def cheap(row: int) -> str:
        return tr(
            "Its price, {price}, stands for all that it holds, which adds up to {sum}. Clear it "
            "to use that sum.",
            price=money_text(m.price[row]),
            sum=money_text(inside[row]),
        )

    yield from at_rows(m, m.given("cost") & (m.price < inside / 2), "cost", cheap, blocking=False)


def _stock_problems(m: Makeup) -> Iterator[Problem]:
    limited = stocks(m)
    prompt, instant, unmended = np.zeros((3, len(m.active)), bool)
    for stock in limited:
        yield from stock.conflicts
        row, values = stock.rows[0], stock.values
        prompt[row] = not values.keys() & {"lead_time", "local_time", "depot_time"}
        instant[row] = ("depot_spares" in values) != ("depot_time" in values)
        unmended[row] = bool(values.get("local_share")) != ("local_time" in values)
    cause = tr("With no lead time, its spares never run out.")
    yield from at_rows(m, prompt, "lead_time", cause, blocking=False)
    cause = tr("Its depot never runs out until it has both a number of spares and a turnaround.")
    yield from at_rows(m, instant, "depot_spares", cause, blocking=False)
    cause = tr("Mending at the site needs both its share and its time. What is empty counts as 0.")
    yield from at_rows(m, unmended, "local_share", cause, blocking=False)
    unlimited = (pool_numbers(m, limited) < 0) & ~m.reference
    why = tr("its number of spares is empty, which means unlimited. Type 0 if none is kept.")
    names = [name for name in RESOURCE_FIELDS["stock"] if name != "spares"]
    yield from ignored(m, unlimited, names, why)
    for (kind, name), resource in m.structure.resources.items():
        if kind == "stock" and resource.values and "spares" not in resource.values:
            message = tr(
                "The stock “{name}” never runs out: its number of spares is empty, which means "
                "unlimited. Type 0 if none is kept.",
                name=name,
            )
            yield Problem(message, field="spares", blocking=False, resource=resource.key)


def _test_problems(m: Makeup, settings: Settings) -> Iterator[Problem]:
    outline, tested = m.outline, m.given("test_interval") & ~m.reference
    names = ["test_offset", "test_time", "test_cost", "test_coverage"]
    yield from ignored(m, ~tested & ~m.reference, names, tr("it has no test interval."))
    overlong = tested & (m.filled("test_time", 0) >= m.filled("test_interval", np.inf))
    yield from at_rows(
        m, overlong, "test_time", tr("Its test lasts as long as its interval, or longer.")
    )
    hidden = m.part & m.hidden
    cause = tr("Its test finds nothing, because no failure that it covers is marked as hidden.")
    useless = tested & ~np.isin(np.arange(len(tested)), m.tested_by[hidden])
    yield from at_rows(m, useless, "hidden", cause, blocking=False)

    waits = m.standby_branch | (m.chosen("redundancy", "cold") & m.group)
    waits = outline.inherit(np.logical_or, waits)
    planned = outline.inherit(np.logical_or, m.given("replace_age") | m.serviced)
    lasting = hidden & ~waits & ~planned
    # The object could stand for good, and its operating hours would never reach the horizon.
    blocking = settings.horizon_in == "operating"
    advice = " " + tr("Or count the horizon in calendar hours.") if blocking else ""
    cause = tr(
        "Nothing ever finds its hidden failure. Give it, or an assembly above it, a test interval."
    )
    yield from at_rows(m, lasting & (m.tested_by < 0), "test_interval", cause + advice, blocking)
    partial = (m.tested_by >= 0) & (m.filled("test_coverage", 1)[m.tested_by] < 1)
    cause = tr(
        "Nothing ever finds the failures that its tests miss. Replace it by age or in a service."
    )
    yield from at_rows(m, lasting & partial, "replace_age", cause + advice, blocking)


def _unused_resources(m: Makeup) -> Iterator[Problem]:
    named = {
        kind: set(m.structure.column(KINDS[kind].pointer))
        for kind in {kind for kind, _ in m.structure.resources}
    }
    for (kind, name), resource in m.structure.resources.items():
        if resource.values and name not in named[kind]:
            message = tr("{kind} “{name}”: no element uses it.", kind=tr(resource.title), name=name)
            yield Problem(message, blocking=False, resource=resource.key)
