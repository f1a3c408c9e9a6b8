"""Splits an object into the branches that candidates change and the rest.

In a plain series object, outermost replaced elements do not affect one another. The rest is then
simulated once, and its totals are added to those of each candidate's few branches.
"""

from collections.abc import Iterable

import numpy as np

from ismpn_desktop.model.makeup import Makeup
from ismpn_desktop.model.pools import crews, services, stocks
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.structure import Structure


def coupled(scenario: Scenario) -> bool:
    """Whether anything may keep the branches' totals from simply adding up.

    They add up in a series object that stands during every repair. Redundancy breaks that, and
    so does whatever is shared or runs in calendar hours, which any downtime adds to.
    """
    m = Makeup(scenario.structure)
    logic = m.redundant | m.noncritical | m.reference | np.isfinite(m.capacity) | m.exposed
    calendar = m.online | m.hidden | m.always | m.given("test_interval")
    return bool(
        scenario.settings.horizon_in == "calendar"
        or (logic | calendar | (m.in_group & m.maintained)).any()
        or stocks(m)
        or crews(m)
    )


def split(scenario: Scenario, ids: Iterable[str]) -> tuple[Scenario, Scenario | None]:
    """The part that holds these elements, and the rest; or the whole, if it cannot be split."""
    m = Makeup(scenario.structure)
    outline = m.outline
    chosen = np.zeros(len(m.active), bool)
    chosen[[outline.row[i] for i in ids]] = True
    binding = chosen | m.given("replace_time") | m.maintained | m.group | m.flag("marked")
    above = outline.gather(np.logical_or, chosen)
    inside = outline.inherit(np.logical_or, above & binding)
    if (
        not chosen.any()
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
