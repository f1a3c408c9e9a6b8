"""Validation of the inputs that an object's life distribution depends on.

A group is an element that stands for several identical redundant units. An assumed value is a
starting value that the application filled in and nobody has confirmed.

A row is an element's position in the tree, and masks have one entry for each row. A part is a leaf
with a life of its own. A `cause` is the diagnostic to report at each row of a mask, and a `reason`
says why an input is ignored there.
"""

from collections.abc import Iterator

import numpy as np

from ismpn_desktop.core.diagnostics import model_checks
from ismpn_desktop.core.diagnostics.diagnostic import (
    Diagnostic,
    listing,
)
from ismpn_desktop.model.element import ELEMENT_FIELDS, MAX_ELEMENTS
from ismpn_desktop.model.resource_pools import common_cause_pools
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.model.validation.logic import logic_problems
from ismpn_desktop.model.validation.row_problems import (
    ignored_input_warnings,
    problems_at_rows,
)


def life_problems(arrays: StructureArrays) -> Iterator[Diagnostic]:
    """Yield the problems of invalid values, size, distributions, groups, common causes and logic.

    An empty structure gives one problem and no others. An object with too many copies is reported
    at the element that has the most.
    """
    if not len(arrays.structure):
        yield model_checks.EMPTY_STRUCTURE()
        return
    if not arrays.is_active.any():
        yield model_checks.ALL_PARTS_SWITCHED_OFF().at(arrays.tree.ids[0], "off")
    for name, field in ELEMENT_FIELDS.items():
        if field.kind != "text":
            yield from _invalid_value_problems(arrays, name)
    with np.errstate(over="ignore"):
        instances = arrays.tree.accumulate_down(np.multiply, arrays.quantity * arrays.units)
        total = instances[arrays.is_active].sum()
    if total > MAX_ELEMENTS:
        cause = model_checks.TOO_MANY_COPIES(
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

    def error_at(row: int) -> Diagnostic:
        problem = ELEMENT_FIELDS[name].error_for(getattr(arrays.structure.elements[row], name))
        assert problem
        return problem

    return problems_at_rows(arrays, arrays.structure.column(name) == -np.inf, name, error_at)


def _distribution_problems(arrays: StructureArrays) -> Iterator[Diagnostic]:
    """Yield the problems of missing or ignored parameters of life distributions."""
    fixed_probability = arrays.is_part & arrays.has_choice("law", "probability")
    parts, weibull = arrays.is_part & ~fixed_probability, arrays.has_choice("law", "weibull")
    has_scale = weibull & arrays.has_value("scale")
    no_mean_life = parts & ~arrays.has_value("mean_life") & ~has_scale
    yield from problems_at_rows(
        arrays, no_mean_life, "mean_life", model_checks.PART_WITHOUT_MEAN_LIFE()
    )
    cause = model_checks.PART_WITHOUT_PROBABILITY()
    yield from problems_at_rows(
        arrays, fixed_probability & ~arrays.has_value("probability"), "probability", cause
    )
    has_spread = (
        arrays.has_value("variation")
        | arrays.has_choice("law", "exponential")
        | (weibull & arrays.has_value("shape"))
    )
    yield from problems_at_rows(
        arrays, parts & ~has_spread, "variation", model_checks.PART_WITHOUT_VARIATION()
    )
    # `arrays.mean_life` is already divided by the factors of the operating conditions.
    cause = model_checks.CONDITIONS_TOO_EXTREME()
    yield from problems_at_rows(
        arrays, parts & ((arrays.mean_life < 1e-15) | (arrays.mean_life > 1e21)), "factors", cause
    )
    cause = model_checks.ASSEMBLY_MEAN_LIFE_IGNORED()
    yield from problems_at_rows(
        arrays, ~arrays.is_leaf & arrays.has_value("mean_life"), "mean_life", cause
    )
    cause = model_checks.SHAPE_IGNORED()
    yield from problems_at_rows(
        arrays, parts & arrays.has_value("shape") & ~weibull, "shape", cause
    )
    yield from ignored_input_warnings(
        arrays, parts & ~weibull, ["scale"], model_checks.LAW_IS_NOT_WEIBULL()
    )
    yield from ignored_input_warnings(
        arrays, parts & has_scale, ["mean_life"], model_checks.SCALE_IS_USED_INSTEAD()
    )
    yield from ignored_input_warnings(
        arrays, parts, ["probability"], model_checks.LAW_IS_NOT_FIXED_PROBABILITY()
    )
    reason = model_checks.LAW_IS_FIXED_PROBABILITY()
    yield from ignored_input_warnings(
        arrays, fixed_probability, ["mean_life", "shape", "scale"], reason
    )
    reason = model_checks.IS_AN_ASSEMBLY()
    yield from ignored_input_warnings(
        arrays, ~arrays.is_leaf, ["shape", "scale", "probability"], reason
    )
    contradictory = (
        parts & arrays.has_choice("law", "exponential") & (arrays.values_or("variation", 1) != 1)
    )
    yield from ignored_input_warnings(
        arrays, contradictory, ["variation"], model_checks.LAW_IS_EXPONENTIAL()
    )


def _group_problems(arrays: StructureArrays) -> Iterator[Diagnostic]:
    """Yield the problems of the numbers of units in redundant groups."""
    cause = model_checks.GROUP_WITHOUT_UNITS()
    yield from problems_at_rows(
        arrays, arrays.is_group & ~arrays.has_value("units"), "units", cause
    )
    cause = model_checks.TOO_FEW_UNITS()
    yield from problems_at_rows(
        arrays,
        arrays.has_value("units") & (arrays.units_required > arrays.units),
        "required",
        cause,
    )
    cause = model_checks.COLD_GROUP_REQUIRES_SEVERAL()
    yield from problems_at_rows(
        arrays,
        arrays.has_choice("redundancy", "cold") & (arrays.units_required > 1),
        "required",
        cause,
    )
    cause = model_checks.UNITS_WITHOUT_REDUNDANCY()
    unused_units = arrays.is_active & ~arrays.is_group & (arrays.values_or("units", 1) > 1)
    yield from problems_at_rows(arrays, unused_units, "redundancy", cause)


def _common_cause_problems(arrays: StructureArrays) -> Iterator[Diagnostic]:
    """Yield the problems of common causes that are misplaced, incomplete or have only one part.

    Values on a part that contradict those of its common cause are reported too.
    """
    has_cause = arrays.has_value("common_cause") | arrays.has_value("common_share")
    cause = model_checks.COMMON_CAUSE_ON_ASSEMBLY()
    yield from problems_at_rows(arrays, has_cause & ~arrays.is_leaf, "common_cause", cause)
    cause = model_checks.COMMON_CAUSE_ON_FIXED_PROBABILITY()
    yield from problems_at_rows(
        arrays,
        arrays.has_common_cause & arrays.has_choice("law", "probability"),
        "common_cause",
        cause,
    )
    # A pool is one common cause with its parts. Its problems are reported at its first part.
    no_share, alone = np.zeros((2, len(has_cause)), bool)
    for pool in common_cause_pools(arrays):
        yield from pool.conflicts
        no_share[pool.rows[0]] = "common_share" not in pool.values
        # One row still means several parts if it has copies, or is or lies in a group.
        only_row = pool.rows[0] if len(pool.rows) == 1 else None
        alone[pool.rows[0]] = (
            only_row is not None
            and arrays.copies[only_row] == 1
            and not (arrays.is_group | arrays.in_group)[only_row]
        )
    yield from problems_at_rows(
        arrays, no_share, "common_share", model_checks.COMMON_CAUSE_WITHOUT_SHARE()
    )
    cause = model_checks.COMMON_CAUSE_OF_ONE_PART()
    yield from problems_at_rows(arrays, alone, "common_cause", cause)


def assumed_values(arrays: StructureArrays) -> list[tuple[str, str]]:
    """Return the element id and input name of each assumed value of an element that is switched on.

    An input that has since been emptied is left out.
    """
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
    """Yield one warning if the figures rest on any assumed values. It points to the first."""
    if values := assumed_values(arrays):
        problem = model_checks.STARTING_VALUES_IN_USE(
            count=len(values),
            # `dict` keeps each element's id once.
            ids=listing([arrays.structure[element_id].label for element_id in dict(values)]),
        )
        yield problem.at(*values[0])
