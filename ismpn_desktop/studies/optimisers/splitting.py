"""Split an object into the branches that an optimiser's candidates change, and the rest.

In a plain series object, the outermost replaced units do not affect one another. The rest is then
simulated once, and its totals are added to those of each candidate's few branches.

A *branch* here is a subtree that can be simulated apart from the others. A *scenario* is the base
design or one of its variants, with all its values filled in. A *row* is an element's index in the
structure. A *group* is one element that stands for several redundant units. A *stop* is a period in
which the object is down, and `Extremes` bound the length and cost of any one stop.
"""

from collections.abc import Collection, Iterable

import numpy as np

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.analytic.engines import ADDITIVE_BRANCHES, LOCAL_CHANGES
from ismpn_desktop.core.arrays import Mask
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.resource_pools import service_pools
from ismpn_desktop.model.resources import RESOURCE_KIND_OF_FIELD
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.simulation.planning.extremes import Extremes

_PRICES_AND_DURATIONS = (
    "replace_time",
    "replace_cost",
    "cost",
    "preventive_time",
    "preventive_cost",
)


def branches_interact(scenario: Scenario) -> bool:
    """Return whether anything may keep the totals of the object's branches from adding up.

    That is any feature in use that `ADDITIVE_BRANCHES` does not list, such as a redundant assembly,
    a crew, a limited stock or a horizon in calendar hours.
    """
    return not ADDITIVE_BRANCHES.supports(Analysis(scenario).features)


def affected_extremes(
    analysis: Analysis, whole: Extremes, inputs: Collection[tuple[str, str]]
) -> Extremes:
    """Return the bounds of only those stops that can go differently when `inputs` change.

    Each input is an element's id, or the empty text for a setting, with the name of a field.
    `whole` has the bounds for the whole object, and is returned unless the change is known to be
    local. A price or a duration leaves a wait for a spare as it was, unless it changes what is
    replaced.
    """
    arrays = analysis.arrays
    # A change is not local if it is to a setting, or to an input of a stock, a service, a crew or a
    # common cause. Nor is it if the object has a feature, such as a crew, that `LOCAL_CHANGES` does
    # not list as leaving the stops in other branches alone.
    if any(
        not i or name in RESOURCE_KIND_OF_FIELD for i, name in inputs
    ) or not LOCAL_CHANGES.supports(analysis.features):
        return whole
    inside, _above = _branches(arrays, [i for i, _name in inputs])
    timed = inside & arrays.has_value("replace_time")
    # Where one replaceable element holds another, their times decide which of them is replaced.
    may_change_unit = bool((timed & arrays.tree.any_descendant(timed)).any())
    # The last argument says whether waits for spares count.
    return Extremes.of(
        analysis,
        inside,
        may_change_unit or any(name not in _PRICES_AND_DURATIONS for _, name in inputs),
    )


def split_scenario(scenario: Scenario, ids: Iterable[str]) -> tuple[Scenario, Scenario | None]:
    """Return a scenario of the branches that hold the elements `ids`, and one of the rest.

    The object cannot be split if there are no `ids`, if its branches interact, if nothing would be
    left over, or if a scheduled service spans both sides. Then return the whole scenario and
    `None`.
    """
    arrays = StructureArrays(scenario.structure)
    tree, (inside, above) = arrays.tree, _branches(arrays, ids)
    if (
        not above.any()
        or branches_interact(scenario)
        or not (arrays.is_active & arrays.is_leaf & ~inside).any()
        or any(len(set(inside[list(service.rows)])) > 1 for service in service_pools(arrays))
    ):
        return scenario, None
    elements, resources = scenario.structure.elements, scenario.structure.resources.values()
    part = Structure((elements[row] for row in np.flatnonzero(inside | above)), resources)
    tops = np.flatnonzero(inside & ~tree.parent_values(inside, False))
    rest = scenario.overridden({tree.ids[row]: {"off": True} for row in tops})
    return scenario.restricted_to(part), rest


def _branches(arrays: StructureArrays, ids: Iterable[str]) -> tuple[Mask, Mask]:
    """Return masks of the branches that hold the elements `ids`, and of the paths down to them.

    A path runs from the root to one of those elements. The branch begins at the topmost row on it
    that is replaced, maintained, a group, or marked by hand as failing whole, or else at the
    element itself.
    """
    tree = arrays.tree
    chosen = np.zeros(len(arrays.is_active), bool)
    chosen[[tree.row_of[i] for i in ids]] = True
    binding = (
        chosen
        | arrays.has_value("replace_time")
        | arrays.is_maintained
        | arrays.is_group
        | arrays.has_flag("marked")
    )
    above = tree.accumulate_up(np.logical_or, chosen)
    return tree.accumulate_down(np.logical_or, above & binding), above
