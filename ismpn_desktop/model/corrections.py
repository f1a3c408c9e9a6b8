"""The kinds of model for which a released version of the program gave other figures than today's.

A saved result is current while its fingerprint, a hash of the inputs, equals its scenario's. The
names of the corrections that apply to a scenario go into that hash, so its older results become
stale and those of other scenarios do not. A rule may take in more models than were really affected,
but never fewer. Never rename or narrow one, because that would change the hash again.
"""

from collections.abc import Callable

import numpy as np

from ismpn_desktop.model.resource_pools import crew_pools, pool_index_by_row, stock_pools
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.structure_arrays import StructureArrays


def _planned_work_can_wait(arrays: StructureArrays) -> bool:
    """Whether a planned replacement can wait for a spare or a crew, with its element running."""
    if not arrays.is_maintained.any():
        return False
    has_stock = pool_index_by_row(arrays, stock_pools(arrays)) >= 0
    has_crew = pool_index_by_row(arrays, crew_pools(arrays), inherited=True) >= 0
    return bool((arrays.is_maintained & (has_stock | has_crew)).any())


def _inspections_can_coincide(arrays: StructureArrays) -> bool:
    """Whether several elements can be found worn at one moment, each with a stop of its own."""
    inspected = arrays.has_value("inspection_interval")
    return bool(inspected.any() and arrays.copies[inspected].sum() > 1)


def _nested_failures_can_coincide(arrays: StructureArrays) -> bool:
    """Whether one shock or one test can call for both an assembly and something inside it."""
    found_together = arrays.has_hidden_failures | arrays.has_common_cause
    if not found_together.any():
        return False
    replaceable_levels = arrays.tree.accumulate_down(
        np.add, arrays.has_value("replace_time").astype(int)
    )
    return bool((found_together & (replaceable_levels > 1)).any())


def _test_can_hold_down_redundancy(arrays: StructureArrays) -> bool:
    """Whether a test that takes time can find a failure that leaves its element working."""
    takes_time = arrays.has_value("test_interval") & (arrays.values_or("test_time", 0) > 0)
    if not (takes_time.any() and arrays.has_hidden_failures.any()):
        return False
    tolerates_failure = arrays.is_group | arrays.is_redundant_assembly | arrays.is_noncritical
    return bool((takes_time & arrays.tree.accumulate_up(np.logical_or, tolerates_failure)).any())


_RULES: dict[str, Callable[[StructureArrays], bool]] = {
    "planned work waits": _planned_work_can_wait,
    "inspections coincide": _inspections_can_coincide,
    "nested failures coincide": _nested_failures_can_coincide,
    "test holds down redundancy": _test_can_hold_down_redundancy,
}


def corrections_for(structure: Structure) -> list[str]:
    """Return the names of the corrections that can change the figures of this structure."""
    arrays = StructureArrays(structure)
    return [name for name, applies in _RULES.items() if applies(arrays)]
