"""Warnings about inputs that a scenario states, but that some of its figures do not allow for.

A *scenario* is the base design or one of its variants, with all its values filled in. No function
here needs a result, and all accept incomplete input.
"""

from collections.abc import Callable, Iterable, Sequence

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.analytic.system_distributions import critical_rows
from ismpn_desktop.core.diagnostics import result_cautions
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic, Formatted, grouped, listing
from ismpn_desktop.formatting.numbers import format_number
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.features import Feature
from ismpn_desktop.model.project import Project, Scenario
from ismpn_desktop.model.resource_pools import stock_pools
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.model.validation.shared_spares import shared_spare_problems

_FULL_YEAR = 8760
_SUPPLY_TIMES = ("lead_time", "local_time", "depot_time")
"""The inputs of a stock that are in calendar time."""
_CHECK_INPUTS = (("test_interval", "test_cost"), ("inspection_interval", "inspection_cost"))


def mission_cautions(scenario: Scenario) -> list[Diagnostic]:
    """Return a warning if a required survival probability P ignores work that would change it.

    That is the repair of redundancy while the object runs, and any planned replacement.
    """
    if scenario.settings.mission_probability is None or scenario.settings.mission_time is None:
        return []
    analysis = Analysis(scenario)
    arrays = analysis.arrays
    repaired = analysis.features.rows(Feature.REPAIRED_BRANCH) | arrays.is_repaired_online
    critical = critical_rows(arrays)
    if (critical & repaired).any():
        return [result_cautions.MISSION_IGNORES_REPAIR()]
    if (critical & arrays.is_maintained).any():
        return [result_cautions.MISSION_IGNORES_PLANNED_WORK()]
    return []


def shared_spare_cautions(scenario: Scenario) -> list[Diagnostic]:
    """Return the warnings about references that make a standby's spare better than it can be."""
    arrays = StructureArrays(scenario.structure)
    return grouped(shared_spare_problems(arrays, arrays.is_active))


def shared_spare_cautions_in(project: Project, names: Iterable[str]) -> list[Diagnostic]:
    """Return those warnings once each for several variants, skipping any that no longer exist."""
    return _cautions_in(project, names, [shared_spare_cautions])


def all_cautions_in(project: Project, names: Iterable[str]) -> list[Diagnostic]:
    """Return every warning of this module once for several variants, skipping any that are gone."""
    finders = [shared_spare_cautions, mission_cautions, simulation_limitations]
    return _cautions_in(project, names, finders)


def _cautions_in(
    project: Project,
    names: Iterable[str],
    finders: Sequence[Callable[[Scenario], list[Diagnostic]]],
) -> list[Diagnostic]:
    """Return what the `finders` warn of in the named variants that exist, with repeats merged."""
    scenarios = [project.scenario(name) for name in names if name in project.variant_names]
    return grouped(caution for find in finders for one in scenarios for caution in find(one))


def simulation_limitations(scenario: Scenario) -> list[Diagnostic]:
    """Return the warnings about calendar times and about added units that are checked for free."""
    return [*_calendar_time_cautions(scenario), *_unit_cost_cautions(scenario)]


def _unit_cost_cautions(scenario: Scenario) -> list[Diagnostic]:
    """Return a warning if a variant adds redundant units under a check whose cost it keeps.

    The cost of a test or an inspection is paid for each copy of its element, however many units or
    branches that holds.
    """
    if not (change := scenario.design_change):
        return []
    structure, names = scenario.structure, dict[str, None]()
    for element_id in sorted(change.changed):
        if element_id not in structure or element_id not in change.base:
            continue
        new, old = structure[element_id], change.base[element_id]
        path = structure.tree.path_from_root(structure.tree.row_of[element_id])
        if _units(new) > _units(old):
            holders = path
        elif new.quantity > old.quantity and new.parent:
            holders = path[:-1] if structure[new.parent].connection != "series" else []
        else:
            continue
        for holder in (structure.elements[row] for row in holders):
            before = change.base[holder.id]
            if any(
                getattr(holder, interval)
                and 0 < (getattr(holder, cost) or 0) == getattr(before, cost)
                for interval, cost in _CHECK_INPUTS
            ):
                names[holder.label] = None
    if not names:
        return []
    return [result_cautions.ADDED_UNITS_CHECKED_FOR_NOTHING(names=listing(list(names)))]


def _units(element: Element) -> int:
    """Return the number of units in an element's group, or 1 if it is not a group."""
    return 1 if element.redundancy == "none" else element.units or 1


def _calendar_time_cautions(scenario: Scenario) -> list[Diagnostic]:
    """Return a warning for each kind of calendar time in an object that runs for part of the year.

    A simulation has no idle hours, so the object runs throughout any calendar time.
    """
    settings = scenario.settings
    if settings.hours_per_year >= _FULL_YEAR:
        return []
    arrays = StructureArrays(scenario.structure)
    applies = {
        result_cautions.CALENDAR_HORIZON_RUNS_ALL_YEAR: settings.horizon_in == "calendar",
        result_cautions.LEAD_TIMES_RUN_ALL_YEAR: any(
            stock.values.get(name) for stock in stock_pools(arrays) for name in _SUPPLY_TIMES
        ),
        result_cautions.TEST_INTERVALS_RUN_ALL_YEAR: (arrays.tested_by >= 0).any(),
    }
    hours = Formatted(settings.hours_per_year, format_number(settings.hours_per_year))
    return [kind(hours=hours) for kind, is_used in applies.items() if is_used]
