"""Validation of the inputs that an object's life distribution depends on.

A group is an element that stands for several identical redundant units. An assumed value is a
starting value that the application filled in and nobody has confirmed.
"""

from collections.abc import Iterator

import numpy as np

from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic
from ismpn_desktop.core.errors import uncoded
from ismpn_desktop.core.translation import join_names, tr
from ismpn_desktop.model.element import ELEMENT_FIELDS, MAX_ELEMENTS
from ismpn_desktop.model.resource_pools import common_cause_pools
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.model.validation.logic import logic_problems
from ismpn_desktop.model.validation.row_problems import ignored_input_warnings, problems_at_rows


def life_problems(arrays: StructureArrays) -> Iterator[Diagnostic]:
    """Yield the problems of invalid values, size, distributions, groups, common causes and
    logic.
    """
    if not len(arrays.structure):
        yield uncoded(tr("The structure is empty. Add an element or import a parts list."))
        return
    if not arrays.is_active.any():
        yield uncoded(tr("Every part is switched off."), arrays.tree.ids[0], "off")
    for name, field in ELEMENT_FIELDS.items():
        if field.kind != "text":
            yield from _invalid_value_problems(arrays, name)
    with np.errstate(over="ignore"):
        instances = arrays.tree.accumulate_down(np.multiply, arrays.quantity * arrays.units)
        total = instances[arrays.is_active].sum()
    if total > MAX_ELEMENTS:
        cause = tr(
            "With quantities and units counted, the object has more than the limit of {limit} "
            "elements. This one has the most copies.",
            limit=MAX_ELEMENTS,
        )
        most_numerous = np.arange(len(instances)) == np.argmax(
            np.where(arrays.is_active, instances, 0)
        )
        yield from problems_at_rows(arrays, most_numerous, "quantity", cause)
    yield from _distribution_problems(arrays)
    yield from _group_problems(arrays)
    yield from _common_cause_problems(arrays)
    yield from logic_problems(arrays)


def _invalid_value_problems(arrays: StructureArrays, name: str) -> Iterator[Diagnostic]:
    """Return a problem for each invalid value of the named input, which its column marks as −∞."""

    def error_at(row: int) -> str | None:
        return ELEMENT_FIELDS[name].error_for(getattr(arrays.structure.elements[row], name))

    return problems_at_rows(arrays, arrays.structure.column(name) == -np.inf, name, error_at)


def _distribution_problems(arrays: StructureArrays) -> Iterator[Diagnostic]:
    """Yield the problems of missing or ignored parameters of life distributions."""
    fixed_probability = arrays.is_part & arrays.has_choice("law", "probability")
    parts, weibull = arrays.is_part & ~fixed_probability, arrays.has_choice("law", "weibull")
    has_scale = weibull & arrays.has_value("scale")
    no_mean_life = parts & ~arrays.has_value("mean_life") & ~has_scale
    yield from problems_at_rows(arrays, no_mean_life, "mean_life", tr("It has no mean life."))
    cause = tr("It has no probability.")
    yield from problems_at_rows(
        arrays, fixed_probability & ~arrays.has_value("probability"), "probability", cause
    )
    has_spread = (
        arrays.has_value("variation")
        | arrays.has_choice("law", "exponential")
        | (weibull & arrays.has_value("shape"))
    )
    yield from problems_at_rows(
        arrays, parts & ~has_spread, "variation", tr("Its law needs a variation ν.")
    )
    cause = tr("Its operating conditions take the mean life outside 1e-15 to 1e21 hours.")
    yield from problems_at_rows(
        arrays, parts & ((arrays.mean_life < 1e-15) | (arrays.mean_life > 1e21)), "factors", cause
    )
    cause = tr("Its mean life is ignored: an assembly's life follows from its parts.")
    yield from problems_at_rows(
        arrays, ~arrays.is_leaf & arrays.has_value("mean_life"), "mean_life", cause, blocking=False
    )
    cause = tr("Its shape is ignored: only the Weibull law has one.")
    yield from problems_at_rows(
        arrays, parts & arrays.has_value("shape") & ~weibull, "shape", cause, blocking=False
    )
    yield from ignored_input_warnings(
        arrays, parts & ~weibull, ["scale"], tr("only the Weibull law has one.")
    )
    yield from ignored_input_warnings(
        arrays, parts & has_scale, ["mean_life"], tr("the scale η is used instead.")
    )
    yield from ignored_input_warnings(
        arrays, parts, ["probability"], tr("its law is not a fixed probability.")
    )
    reason = tr("its law is a fixed probability.")
    yield from ignored_input_warnings(
        arrays, fixed_probability, ["mean_life", "shape", "scale"], reason
    )
    reason = tr("an assembly's life follows from its parts.")
    yield from ignored_input_warnings(
        arrays, ~arrays.is_leaf, ["shape", "scale", "probability"], reason
    )
    contradictory = (
        parts & arrays.has_choice("law", "exponential") & (arrays.values_or("variation", 1) != 1)
    )
    yield from ignored_input_warnings(
        arrays, contradictory, ["variation"], tr("the exponential law's is always 1.")
    )


def _group_problems(arrays: StructureArrays) -> Iterator[Diagnostic]:
    """Yield the problems of the numbers of units in redundant groups."""
    cause = tr("A redundant group needs its number of units.")
    yield from problems_at_rows(
        arrays, arrays.is_group & ~arrays.has_value("units"), "units", cause
    )
    cause = tr("It requires more units than it has.")
    yield from problems_at_rows(
        arrays,
        arrays.has_value("units") & (arrays.units_required > arrays.units),
        "required",
        cause,
    )
    cause = tr("In a cold group one unit works at a time, so only 1 can be required.")
    yield from problems_at_rows(
        arrays,
        arrays.has_choice("redundancy", "cold") & (arrays.units_required > 1),
        "required",
        cause,
    )
    cause = tr("Its number of units is ignored until the redundancy is hot or cold.")
    unused_units = arrays.is_active & ~arrays.is_group & (arrays.values_or("units", 1) > 1)
    yield from problems_at_rows(arrays, unused_units, "redundancy", cause, blocking=False)


def _common_cause_problems(arrays: StructureArrays) -> Iterator[Diagnostic]:
    """Yield the problems of common causes that are misplaced, incomplete or strike only one
    part.
    """
    has_cause = arrays.has_value("common_cause") | arrays.has_value("common_share")
    cause = tr("A common cause strikes parts. Name it on the parts inside this assembly.")
    yield from problems_at_rows(arrays, has_cause & ~arrays.is_leaf, "common_cause", cause)
    cause = tr("A common cause needs parts with a mean life, not a fixed probability.")
    yield from problems_at_rows(
        arrays,
        arrays.has_common_cause & arrays.has_choice("law", "probability"),
        "common_cause",
        cause,
    )
    no_share, alone = np.zeros((2, len(has_cause)), bool)
    for pool in common_cause_pools(arrays):
        yield from pool.conflicts
        no_share[pool.rows[0]] = "common_share" not in pool.values
        only_row = pool.rows[0] if len(pool.rows) == 1 else None
        alone[pool.rows[0]] = (
            only_row is not None
            and arrays.copies[only_row] == 1
            and not (arrays.is_group | arrays.in_group)[only_row]
        )
    yield from problems_at_rows(
        arrays, no_share, "common_share", tr("Its common cause has no share β.")
    )
    cause = tr("No other part has its common cause. Check the name's spelling.")
    yield from problems_at_rows(arrays, alone, "common_cause", cause, blocking=False)


def assumed_values(arrays: StructureArrays) -> list[tuple[str, str]]:
    """Return the element id and input name of each assumed value that is in use."""
    elements = map(
        arrays.structure.elements.__getitem__, np.flatnonzero(arrays.has_value("assumed"))
    )
    return [
        (element.id, name)
        for element in elements
        for name in element.assumed.split()
        if name in ELEMENT_FIELDS and getattr(element, name) is not None
    ]


def assumed_problems(arrays: StructureArrays) -> Iterator[Diagnostic]:
    """Yield one warning if the figures rest on any assumed values."""
    if values := assumed_values(arrays):
        message = tr(
            "The figures rest on starting values that nobody typed. Values: {count}; elements: "
            "{ids}.",
            count=len(values),
            ids=join_names([arrays.structure[element_id].label for element_id in dict(values)]),
        )
        yield uncoded(message, *values[0], blocking=False)
