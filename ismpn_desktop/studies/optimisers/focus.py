"""Splits an object into the branches that candidates change and the rest.

In a plain series object, outermost replaced elements do not affect one another. The rest is then
simulated once, and its totals are added to those of each candidate's few branches.
"""

from collections.abc import Collection, Iterable

import numpy as np

from ismpn_desktop.model.makeup import Makeup, Mask
from ismpn_desktop.model.pools import crews, services, stocks
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.resources import KIND_OF
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.simulation.planning.extremes import Extremes

_TARIFFS = ("replace_time", "replace_cost", "cost", "preventive_time", "preventive_cost")


def coupled(scenario: Scenario) -> bool:
    """Whether anything may keep the branches' totals from simply adding up.

    They add up in a series object that stands during every repair. Redundancy breaks that, and
    so does whatever is shared or runs in calendar hours, which any downtime adds to.
    """
    m = Makeup(scenario.structure)
    calendar = scenario.settings.horizon_in == "calendar" or m.online.any()
    return bool(calendar or stocks(m) or _interlocked(m))


def touched(analysis: Analysis, whole: Extremes, inputs: Collection[tuple[str, str]]) -> Extremes:
    """Of the events that may go otherwise when these inputs, each an id and a name, change.

    A price or a duration leaves a wait for a spare as it was, unless it changes what is replaced.
    """
    m = analysis.makeup
    if any(not i or name in KIND_OF for i, name in inputs) or _interlocked(m):
        return whole
    inside = _branches(m, [i for i, _name in inputs])[0]
    timed = inside & m.given("replace_time")
    rivals = bool((timed & m.outline.holds(timed)).any())
    return Extremes.of(analysis, inside, rivals or any(name not in _TARIFFS for _, name in inputs))


def split(scenario: Scenario, ids: Iterable[str]) -> tuple[Scenario, Scenario | None]:
    """The part that holds these elements, and the rest; or the whole, if it cannot be split."""
    m = Makeup(scenario.structure)
    outline, (inside, above) = m.outline, _branches(m, ids)
    if (
        not above.any()
        or coupled(scenario)
        or not (m.active & m.simple & ~inside).any()
        or any(len(set(inside[list(service.rows)])) > 1 for service in services(m))
    ):
        return scenario, None
    elements, resources = scenario.structure.elements, scenario.structure.resources.values()
    part = Structure((elements[row] for row in np.flatnonzero(inside | above)), resources)
    tops = np.flatnonzero(inside & ~outline.of_parent(inside, False))
    rest = scenario.overridden({outline.ids[row]: {"off": True} for row in tops})
    return Scenario(scenario.name, part, scenario.settings), rest


def _branches(m: Makeup, ids: Iterable[str]) -> tuple[Mask, Mask]:
    """The rows of the branches that hold these elements, and the rows on the way to them."""
    outline = m.outline
    chosen = np.zeros(len(m.active), bool)
    chosen[[outline.row[i] for i in ids]] = True
    binding = chosen | m.given("replace_time") | m.maintained | m.group | m.flag("marked")
    above = outline.gather(np.logical_or, chosen)
    return outline.inherit(np.logical_or, above & binding), above


def _interlocked(m: Makeup) -> bool:
    logic = m.redundant | m.noncritical | m.reference | np.isfinite(m.capacity) | m.exposed
    calendar = m.hidden | m.always | m.given("test_interval")
    return bool((logic | calendar | (m.in_group & m.maintained)).any() or crews(m))
