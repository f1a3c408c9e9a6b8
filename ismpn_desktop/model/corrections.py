"""Marks saved results as stale if a fault that has since been fixed may have made them wrong.

This module changes no figure. A saved result is current while its fingerprint, a hash of the
inputs, equals its scenario's. Each rule here recognises the models that one fault affected, and its
name goes into their hash. A rule may match more models than were affected, but never fewer.
"""

from collections.abc import Callable

import numpy as np

from ismpn_desktop.model.resource_pools import crew_pools, pool_index_by_row, stock_pools
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.structure_arrays import StructureArrays


def _planned_work_can_wait(arrays: StructureArrays) -> bool:
    """Whether planned work can wait for a spare or a crew. Version 1.1 kept the element down."""
    if not arrays.is_maintained.any():
        return False
    has_stock = pool_index_by_row(arrays, stock_pools(arrays)) >= 0
    has_crew = pool_index_by_row(arrays, crew_pools(arrays), inherited=True) >= 0
    return bool((arrays.is_maintained & (has_stock | has_crew)).any())


def _inspections_can_coincide(arrays: StructureArrays) -> bool:
    """Whether several elements can be found worn at once. Version 1.1 let them share one stop."""
    inspected = arrays.has_value("inspection_interval")
    return bool(inspected.any() and arrays.copies[inspected].sum() > 1)


def _nested_failures_can_coincide(arrays: StructureArrays) -> bool:
    """Whether one shock or test can call for replacing both an assembly and a part inside it.

    Version 1.1 could pay for both.
    """
    found_together = arrays.has_hidden_failures | arrays.has_common_cause
    if not found_together.any():
        return False
    replaceable_levels = arrays.tree.accumulate_down(
        np.add, arrays.has_value("replace_time").astype(int)
    )
    return bool((found_together & (replaceable_levels > 1)).any())


def _redundancy_is_tested_as_one(arrays: StructureArrays) -> bool:
    """Whether a test that takes time covers an element that can work with a failure in it.

    Version 1.1 took such an element as failed once the test found any failure, and replaced it.
    """
    takes_time = arrays.has_value("test_interval") & (arrays.values_or("test_time", 0) > 0)
    if not (takes_time.any() and arrays.has_hidden_failures.any()):
        return False
    tolerates_failure = arrays.is_group | arrays.is_redundant_assembly | arrays.is_noncritical
    return bool((takes_time & arrays.tree.accumulate_up(np.logical_or, tolerates_failure)).any())


_RULES: dict[str, Callable[[StructureArrays], bool]] = {
    "planned work waits": _planned_work_can_wait,
    "inspections coincide": _inspections_can_coincide,
    "nested failures coincide": _nested_failures_can_coincide,
    "test holds down redundancy": _redundancy_is_tested_as_one,
}
"""The keys are hashed into saved results. Never rename one, or make its rule match fewer models."""


def corrections_for(structure: Structure) -> list[str]:
    """Return the names of the corrections that can change the figures of this structure."""
    arrays = StructureArrays(structure)
    return [name for name, applies in _RULES.items() if applies(arrays)]
