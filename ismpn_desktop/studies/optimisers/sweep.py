"""The sweep: one numeric input or setting, simulated at a series of values.

It also has what the tornado needs to read and to set any such input.

A *scenario* is the base design or one of its variants, with all its values filled in. A *row* is an
element's index in the structure. A *resource* is a stock of spares, a scheduled service, a crew or
a common cause, and its *pool* is that resource with the rows that use it. A `Field` declares one
input: its name, unit, range and help.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ismpn_desktop.core.arrays import Floats, Mask
from ismpn_desktop.core.diagnostics import optimiser_checks
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.formatting.numbers import round_significant
from ismpn_desktop.model.element import ELEMENT_FIELDS
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.project import Project, Scenario
from ismpn_desktop.model.resource_pools import (
    ResourcePool,
    build_pools,
    crew_pools,
    pool_index_by_row,
)
from ismpn_desktop.model.resources import RESOURCE_KIND_OF_FIELD
from ismpn_desktop.model.script_values import read_value
from ismpn_desktop.model.settings import SETTINGS
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.studies.inputs import StudyInputs, Values
from ismpn_desktop.studies.job import StudyJob
from ismpn_desktop.studies.optimisers.answer import Candidate, Change, Outcome
from ismpn_desktop.studies.optimisers.evaluator import CandidateEvaluator
from ismpn_desktop.studies.optimisers.fields import ELEMENTS, GOAL, rows_of

SWEPT = {
    name: field
    for name, field in (ELEMENT_FIELDS | SETTINGS).items()
    if field.kind in ("number", "integer")
    and field.computed_from
    and name not in ("precision", "runs", "seed", "probability")
}
"""The declaration of each input and setting that can be swept, by its name.

These are the numbers that simulated figures depend on, but for a fixed probability and those that
only control the runs.
"""

ENDS = ("low", "high")
"""The names of the inputs that give the two ends of the range."""


class _SweepInputs(StudyInputs):
    """The sweep's inputs, whose two ends are in the unit of whichever input is swept."""

    def end(self, name: str, swept: str) -> Field:
        """Return the declaration of one end of the range, in the unit of the `swept` input."""
        field = SWEPT[swept]
        return replace(self[name], unit=field.unit, always_in_hours=field.always_in_hours)

    def overridden(self, project: Project, values: Values) -> dict[str, Any]:
        """Return the saved values with these in their place, reading the ends in the swept unit."""
        # First find which input is swept, with the ends left empty since their unit is not yet
        # known.
        swept = super().overridden(project, {**values, **dict.fromkeys(ENDS)})["input"]
        ends = {n: read_value(self.end(n, swept), values[n]) for n in ENDS if n in values}
        return super().overridden(project, {**values, **ends})


SWEEP = _SweepInputs(
    "optimise_sweep",
    _("Sweep an input"),
    (
        Field(
            "input",
            _("Input"),
            "choice",
            default="mean_life",
            choices={name: field.label for name, field in SWEPT.items()},
            help=_("A numeric input of elements, or a setting."),
        ),
        ELEMENTS,
        Field("low", _("From"), help=_("The least value. Empty: half of the present one.")),
        Field("high", _("To"), help=_("The greatest value. Empty: twice the present one.")),
        Field(
            "points",
            _("Points"),
            "integer",
            default=11,
            low=2,
            high=200,
            help=_("How many values to try, the two ends included."),
        ),
        Field(
            "scale",
            _("Scale"),
            "choice",
            default="linear",
            choices={"linear": _("Linear"), "log": _("Logarithmic")},
            help=_("Whether the values lie equal steps or equal ratios apart."),
        ),
        GOAL,
    ),
)
"""The inputs of the sweep."""


def sweep(scenario: Scenario, values: Values, job: StudyJob) -> Outcome:
    """Simulate the input at each value of the range. The best two values are the finalists."""
    field, goal = SWEPT[values["input"]], values["goal"]
    arrays = StructureArrays(scenario.structure)
    ids: list[str] = []
    if field.name in SETTINGS:
        present = getattr(scenario.settings, field.name)
    else:
        if not (rows := rows_of(arrays, values["elements"])):
            raise InputError(optimiser_checks.NO_ELEMENTS_TO_SWEEP().at(field="elements"))
        _require_input_used(arrays, rows, field)
        ids = holders(arrays, rows, field.name)
        # The first element's value sets the default range for all of them.
        present = scenario.structure.effective_value(scenario.structure[ids[0]], field.name)
    points = _points(field, present, values)
    candidates = [Candidate("point", x, input_change(field.name, x, ids)) for x in points]
    ends = [candidates[0].change, candidates[-1].change]
    evaluator = CandidateEvaluator(scenario, job, len(points), ids, typical=ends)
    options = list(map(evaluator.option, candidates))
    ranked = sorted(options, key=lambda option: option.figures.loss(goal))
    return evaluator.final_comparison(goal, ranked[:2], 2, options)


def input_change(name: str, value: float, ids: Sequence[str]) -> Change:
    """Return the change that sets one input on some elements or, with no `ids`, in the settings."""
    value = SWEPT[name].checked(value)
    return Change({i: {name: value} for i in ids}) if ids else Change(settings={name: value})


def life_inputs(arrays: StructureArrays) -> dict[str, Mask]:
    """Return, for each input of a life distribution, the rows whose distribution uses it."""
    weibull = arrays.is_part & arrays.has_choice("law", "weibull")
    return {
        "mean_life": arrays.is_part & ~(weibull & arrays.has_value("scale")),
        "scale": weibull,
        "variation": arrays.is_part
        & ~(weibull & arrays.has_value("shape"))
        & ~arrays.has_choice("law", "exponential"),
        "shape": weibull,
    }


def _require_input_used(arrays: StructureArrays, rows: list[int], field: Field) -> None:
    """Raise `InputError` if a row's distribution ignores the input.

    Otherwise a flat curve would say that the input does not matter.
    """
    read = life_inputs(arrays).get(field.name, arrays.is_active)
    if idle := [row for row in rows if not read[row]]:
        problem = optimiser_checks.SWEPT_INPUT_UNUSED(
            id=arrays.structure.elements[idle[0]].label, field=field.placeholder
        )
        raise InputError(problem.at(field="elements"))


def holders(arrays: StructureArrays, rows: list[int], name: str) -> list[str]:
    """Return the ids on which to set an input for some rows.

    A resource's input is set on the first element that names the resource.
    """
    if name in RESOURCE_KIND_OF_FIELD:
        resources = pools_with_input(arrays, name)
        # Each row's index among the resources, or −1. Only a crew is inherited from an assembly
        # above.
        number = pool_index_by_row(
            arrays, resources, inherited=RESOURCE_KIND_OF_FIELD[name].kind == "crew"
        )
        rows = [resources[number[row]].rows[0] if number[row] >= 0 else row for row in rows]
    return [arrays.tree.ids[row] for row in sorted(set(rows))]


def present_values(arrays: StructureArrays, name: str) -> Floats:
    """Return an input's value in each row, or 0. A resource's is where `holders` would set it."""
    # `values_or` returns a new array, so it may be changed.
    values = arrays.values_or(name, 0)
    for pool in pools_with_input(arrays, name):
        values[pool.rows[0]] = pool.values.get(name, 0)
    return values


def pools_with_input(arrays: StructureArrays, name: str) -> list[ResourcePool]:
    """Return the resources through which elements may share an input, if it is of that kind."""
    if not (kind := RESOURCE_KIND_OF_FIELD.get(name)):
        return []
    if kind.kind == "crew":
        return crew_pools(arrays)
    return build_pools(arrays, kind.kind, arrays.has_value(kind.name_field) & ~arrays.is_reference)


def _points(field: Field, present: float | None, values: Values) -> list[float]:
    """Return the rising values to try, or raise `InputError` if the range is not usable.

    An empty end is half or twice the `present` value. Rounding may merge points, so that there are
    fewer than were asked for.
    """
    ends = []
    for end, factor in (("low", 0.5), ("high", 2)):
        value = values[end]
        if value is None:
            if not present:
                raise InputError(optimiser_checks.SWEEP_RANGE_INCOMPLETE().at(field=end))
            value = nearest_allowed(field, present * factor)
        if problem := field.error_for(value):
            raise InputError(problem.at(field=end))
        ends.append(value)
    if ends[0] >= ends[1]:
        raise InputError(optimiser_checks.SWEEP_RANGE_NOT_RISING().at(field="high"))
    if values["scale"] == "log" and not ends[0]:
        raise InputError(optimiser_checks.LOGARITHMIC_SWEEP_FROM_ZERO().at(field="low"))
    spaced = np.geomspace if values["scale"] == "log" else np.linspace
    inner = (nearest_allowed(field, x) for x in spaced(ends[0], ends[1], values["points"])[1:-1])
    return sorted({float(x) for x in (*ends, *inner) if ends[0] <= x <= ends[1]})


def nearest_allowed(field: Field, value: float) -> float:
    """Round a computed value, and bring it within an input's range."""
    # If the upper limit is itself not allowed, stop just short of it.
    value = min(
        max(round_significant(value), field.low), field.high * (0.999 if field.below else 1)
    )
    return float(round(value)) if field.kind == "integer" else value
