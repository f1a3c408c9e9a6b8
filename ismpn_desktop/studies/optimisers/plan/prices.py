"""What a plan pays for besides the purchase and the spares, which any simulation counts."""

from collections.abc import Iterable

import numpy as np

from ismpn_desktop.model.makeup import Makeup
from ismpn_desktop.model.pools import crews, pool_numbers, site_count
from ismpn_desktop.model.project import Overrides, Scenario
from ismpn_desktop.model.settings import Settings
from ismpn_desktop.simulation.kernels.tally import empty_bins
from ismpn_desktop.studies.optimisers.answer import Change
from ismpn_desktop.studies.optimisers.plan.moves import Move, overrides_of

_HARDWARE = {"quantity", "units", "redundancy", "off", "cost"}
_STAFF = {"crew", "crew_size", "crew_cost", "quantity", "site", "off"}
_PAID_AS_THEY_RUN = {
    *("replace_age", "service", "service_interval", "inspection_interval", "inspection_threshold"),
    *("service_time", "service_cost", "inspection_time", "inspection_cost"),
    *("test_interval", "test_offset"),
}


def priced(scenario: Scenario, moves: Iterable[Move]) -> Change:
    """With the outlay on redesigns, on hardware that a typed price hides, and on crews."""
    overrides = overrides_of(moves)
    names = {name for values in overrides.values() for name in values}
    outlay = _redesigns(scenario, overrides)
    if names & (_HARDWARE | _STAFF):
        before, after = (Makeup(s.structure) for s in (scenario, scenario.overridden(overrides)))
        outlay += _hidden_hardware(before, after, overrides)
        outlay += (_wages(after) - _wages(before)) * _years(scenario.settings)
    return Change(overrides, outlay=outlay)


def comes_free(step: Move, spent: float) -> bool:
    """Whether it is a variant's change for which the project names no price."""
    names = {name for _id, name, _value in step.values}
    stock_only = names <= {"spares", "depot_spares", "crew_size"} and spent < 0
    return step.kind == "variant" and spent <= 0 and not (names <= _PAID_AS_THEY_RUN or stock_only)


def mean_discount(settings: Settings) -> float:
    return float(empty_bins(settings)[:, 2].mean())


def _redesigns(scenario: Scenario, overrides: Overrides) -> float:
    """Any quicker replacement costs the element's redesign, whoever proposed it."""
    total = 0.0
    for element_id, values in overrides.items():
        element, time = scenario.structure[element_id], values.get("replace_time")
        if time is not None and (element.replace_time is None or time < element.replace_time):
            total += element.redesign_cost or 0.0
    return total


def _hidden_hardware(before: Makeup, after: Makeup, overrides: Overrides) -> float:
    """An assembly with a typed price costs the same whatever is added inside it."""
    outline = after.outline
    changed = np.zeros_like(after.active)
    changed[[outline.row[i] for i, values in overrides.items() if values.keys() & _HARDWARE]] = True
    covered = outline.of_parent(outline.inherit(np.logical_or, after.given("cost")), False)
    old, new = (m.price * m.units * m.copies * m.active for m in (before, after))
    return float(np.maximum(new - old, 0)[changed & covered].sum())


def _wages(m: Makeup) -> float:
    """Of all crews at all sites, for a year."""
    pools = crews(m)
    number = pool_numbers(m, pools, inherited=True)
    working = m.given("replace_time") | m.maintained
    return sum(
        pool.values.get("crew_cost", 0)
        * pool.values.get("crew_size", 0)
        * max(site_count(m, np.flatnonzero(working & (number == i)).tolist()), 1)
        for i, pool in enumerate(pools)
    )


def _years(settings: Settings) -> float:
    """In the horizon, each counted at its discount."""
    return settings.years * mean_discount(settings)
