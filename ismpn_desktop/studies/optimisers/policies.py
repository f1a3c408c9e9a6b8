"""Turns a maintenance policy for some chosen elements into the overrides that apply it.

A policy is running to failure, replacement by age, a scheduled service, or inspection with a wear
threshold. It takes the place of whatever maintenance the elements have now.

A *scenario* is the base design or one of its variants, with all its values filled in. *Overrides*
are new values by element id and then by input name. An *assignment* is one such value, as (element
id, input name, value). A *row* is an element's index in the structure. A service's *pool* holds its
inputs and the rows that it replaces. `values` always holds the maintenance optimiser's inputs.
"""

from itertools import count
from typing import Any

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.core.diagnostics import optimiser_checks
from ismpn_desktop.core.diagnostics.diagnostic import Formatted, listing
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import tr
from ismpn_desktop.model.element import ELEMENT_FIELDS
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.resource_pools import ResourcePool, service_pools
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.studies.inputs import Values
from ismpn_desktop.studies.optimisers.answer import Candidate, Change, Withheld
from ismpn_desktop.studies.optimisers.decision_variables.maintenance import (
    InspectionInterval,
    ReplacementAge,
    ServiceInterval,
)
from ismpn_desktop.studies.optimisers.decision_variables.variable import (
    Assignment,
    as_overrides,
    holder_id,
)
from ismpn_desktop.studies.optimisers.fields import rows_of
from ismpn_desktop.studies.optimisers.safeguards import Safeguards

_NO_MAINTENANCE = {
    name: ELEMENT_FIELDS[name].default
    for name in (
        "replace_age",
        "service",
        "service_interval",
        "service_time",
        "service_cost",
        "inspection_interval",
        "inspection_threshold",
    )
}
"""The inputs that every policy clears unless it sets them."""


class Policies:
    """The policies for the elements that the maintenance optimiser's `values` choose.

    Its decision variables span all those elements, which therefore get one age or interval.
    """

    def __init__(self, scenario: Scenario, values: Values) -> None:
        self._structure, analysis = scenario.structure, Analysis(scenario)
        existing = service_pools(analysis.arrays)
        rows = _chosen_rows(analysis.arrays, existing, values)
        self.ids = [analysis.arrays.tree.ids[row] for row in rows]
        """The ids of the chosen elements."""
        self._replacement_inputs = _given(values, "preventive_time", "preventive_cost")
        self._inspection_inputs = _given(values, "inspection_time", "inspection_cost")
        self.age = ReplacementAge(analysis, rows)
        self.service = ServiceInterval(analysis, _service(self._structure, existing, rows, values))
        # The inspection's time and cost are set first, so that its variable can tell if it is free.
        inspected = scenario.overridden(dict.fromkeys(self.ids, self._inspection_inputs))
        self.inspection = InspectionInterval(Analysis(inspected), rows)
        # Planned work is judged with the times and costs that the optimiser was given for it.
        given = self._replacement_inputs | _given(values, "service_time", "service_cost")
        priced = Analysis(scenario.overridden(dict.fromkeys(self.ids, given)))
        self._safeguards = Safeguards(analysis, priced)
        self._permitted: dict[str, bool] = {}
        """Whether each change may be advised, by the text of its overrides."""
        self.withheld: dict[Withheld, None] = {}
        """The reasons, in order, for which `permits` has refused any policy."""

    def permits(self, policy: Candidate) -> bool:
        """Return whether a policy may be advised."""
        if (key := repr(policy.change.overrides)) not in self._permitted:
            objections = self._safeguards.against_change(policy.change)
            self.withheld |= dict.fromkeys(objections)
            self._permitted[key] = not objections
        return self._permitted[key]

    def locked_value(self, name: str) -> float | None:
        """Return the value at which a chosen element has an input locked, if there is one."""
        locks = self._safeguards.locks(self.age.rows, name)
        self.withheld |= dict.fromkeys(locks)
        return next((getattr(self._structure[lock.element], name) for lock in locks), None)

    def run_to_failure(self) -> Candidate:
        """Return the candidate with no maintenance."""
        return Candidate("failure", 0.0, self._change({}, []))

    def policy(self, kind: str, hours: float, threshold: float = 1.0) -> Candidate:
        """Return the candidate of this kind and interval. Only an inspection uses `threshold`."""
        common: dict[str, Any] = dict(self._replacement_inputs)
        if kind == ReplacementAge.kind:
            assignments = [*self.age.assignments(hours)]
        elif kind == ServiceInterval.kind:
            pool = self.service.pool
            # Every element names the service, and the first, its holder, takes its inputs.
            common["service"], holder = pool.name, holder_id(self.service.arrays, pool)
            assignments = [(holder, name, value) for name, value in pool.values.items()]
            assignments += self.service.assignments(hours)
        else:
            common |= self._inspection_inputs
            assignments = [*self.inspection.assignments(hours)]
            assignments += self.inspection.threshold.assignments(threshold)
        return Candidate(kind, hours, self._change(common, assignments))

    def _change(self, common: Values, assignments: list[Assignment]) -> Change:
        """Set `common` on every element, make the assignments, and clear all other maintenance.

        An input that is only cleared is left out if the element has it empty already.
        """
        assigned, overrides = as_overrides(assignments), {}
        # A service's inputs are assigned to its first element, and stated as empty on the others.
        stated = {*common, *(name for _id, name, _value in assignments)}
        for element_id in self.ids:
            wanted = {**_NO_MAINTENANCE, **common, **assigned.get(element_id, {})}
            overrides[element_id] = {
                name: value
                for name, value in wanted.items()
                if name in stated or getattr(self._structure[element_id], name) != value
            }
        return Change({element_id: inputs for element_id, inputs in overrides.items() if inputs})


def _given(values: Values, *names: str) -> dict[str, float]:
    """Return those of the named values that are not empty."""
    return {name: values[name] for name in names if values[name] is not None}


def _service(
    structure: Structure, existing: list[ResourcePool], rows: list[int], values: Values
) -> ResourcePool:
    """Return the service that the rows would form.

    If they are exactly an existing service, it keeps its name and its stop's time and cost, unless
    `values` give others. Otherwise it gets the first free name.
    """
    taken = {pool.name for pool in existing} | {name for _kind, name in structure.resources}
    numbered = (tr("Service {number}", number=number) for number in count(1))
    name, inputs = next(name for name in numbered if name not in taken), dict[str, float]()
    for pool in existing:
        if set(pool.rows) == set(rows):
            name, inputs = structure.elements[rows[0]].service or name, dict(pool.values)
    inputs |= _given(values, "service_time", "service_cost")
    # The last two arguments are the conflicts, of which there are none, and the kind with the name.
    return ResourcePool(name, tuple(rows), inputs, (), ("service", name))


def _chosen_rows(
    arrays: StructureArrays, existing: list[ResourcePool], values: Values
) -> list[int]:
    """Return the rows of the listed elements and of the named service, or raise `InputError`."""
    rows = set(rows_of(arrays, values["elements"]))
    if name := values["service"].strip():
        if not (named := [pool for pool in existing if pool.name == name]):
            problem = optimiser_checks.SERVICE_TO_OPTIMISE_UNKNOWN(
                name=name,
                names=listing([pool.name for pool in existing]) if existing else Formatted((), "—"),
            )
            raise InputError(problem.at(field="service"))
        rows.update(named[0].rows)
    if not rows:
        raise InputError(optimiser_checks.NO_ELEMENTS_TO_MAINTAIN().at(field="elements"))
    return sorted(rows)
