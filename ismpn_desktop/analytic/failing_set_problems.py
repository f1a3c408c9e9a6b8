"""Errors and warnings about which elements fail and which are replaced.

The failing set is the set of elements whose failures are simulated. It is chosen automatically from
the replacement times, or marked by hand.

A *row* is an element's position in the structure. A *group* is one row with several identical
units, a *branch* is a child of a redundant assembly, and a *reference* is a row that stands for
another, its *target*. A row is *stranded* if its failure needs a repair that nothing can give.

The `roles` are arrays over the rows, in which −1 stands for no row:

- `repaired`: the redundant assemblies whose branches are repaired while the rest runs.
- `replaced`: the rows that some failure causes to be replaced.
- `replaced_unit`: the row that is replaced as soon as this one is known to be down.
- `renewed_by`: the row whose replacement renews this one, at once or after further failures.
- `stays_down`: the rows that can be down with no repair under way.
- `unreplaceable`: the stranded rows.
"""

from collections.abc import Iterator

import numpy as np

from ismpn_desktop.analytic.failing_set import FailureRoles
from ismpn_desktop.core.arrays import Mask
from ismpn_desktop.core.diagnostics import maintenance_checks
from ismpn_desktop.core.diagnostics.diagnostic import (
    Diagnostic,
)
from ismpn_desktop.model.resource_pools import stock_pools
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.model.validation.row_problems import problems_at_rows


def failing_set_problems(
    arrays: StructureArrays, roles: FailureRoles, by_hand: bool
) -> Iterator[Diagnostic]:
    """Yield the errors and warnings about failures that nothing repairs, and inputs that go unused.

    With `by_hand`, the user marked the failing set, and the marks are checked too.
    """
    # Groups, and redundant assemblies with neither repair nor a reference inside them, run until
    # they fail as a whole. An error inside one is reported at the group or assembly itself.
    fails_whole = (
        arrays.is_group
        | (
            arrays.is_redundant_assembly
            & ~roles.repaired
            & ~arrays.tree.any_descendant(arrays.is_reference)
        )
    ) & ~arrays.in_group
    inside_whole = arrays.tree.parent_values(
        arrays.tree.accumulate_down(np.logical_or, fails_whole), False
    )
    stranded = roles.unreplaceable
    if by_hand:
        marked = arrays.is_active & arrays.has_flag("marked")
        yield from _marking_problems(
            arrays, roles, marked, (arrays.is_part | fails_whole) & ~inside_whole, inside_whole
        )
        # Keep the marked elements that are stranded or hold a stranded row.
        stranded = marked & arrays.tree.accumulate_up(np.logical_or, stranded)
    yield from _unrepairable_problems(
        arrays,
        roles,
        (stranded | (fails_whole & arrays.tree.any_descendant(stranded))) & ~inside_whole,
    )
    yield from _repair_warnings(arrays, roles)


def _unrepairable_problems(
    arrays: StructureArrays, roles: FailureRoles, stranded: Mask
) -> Iterator[Diagnostic]:
    """Yield an error for each failure that nothing could repair."""
    tree = arrays.tree
    # The nearest branch of a repaired assembly at or above each row, or −1.
    branch = tree.nearest_at_or_above(arrays.is_branch & tree.parent_values(roles.repaired, False))

    def in_branch(row: int) -> Diagnostic:
        return maintenance_checks.NOTHING_IN_BRANCH_CAN_REPLACE(
            assembly=tree.ids[tree.parent[branch[row]]],
        )

    parts = stranded & (
        arrays.is_part | arrays.is_group | (arrays.is_redundant_assembly & ~roles.repaired)
    )
    cause = maintenance_checks.NOTHING_CAN_REPLACE()
    yield from problems_at_rows(arrays, parts & (branch < 0), "replace_time", cause)
    yield from problems_at_rows(arrays, parts & (branch >= 0), "replace_time", in_branch)
    cause = maintenance_checks.FAILED_START_WITHOUT_REPLACEMENT_TIME()
    untimed = (
        arrays.can_fail_to_start
        & tree.parent_values(roles.repaired, False)
        & ~arrays.has_value("replace_time")
    )
    yield from problems_at_rows(
        arrays, untimed & ~parts & ~arrays.is_reference, "replace_time", cause
    )
    cause = maintenance_checks.FAILED_START_OF_REFERENCE()
    yield from problems_at_rows(
        arrays, arrays.can_fail_to_start & arrays.is_reference, "same_as", cause
    )
    cause = maintenance_checks.FAILED_START_WITH_ONLINE_REPAIR()
    yield from problems_at_rows(
        arrays, arrays.can_fail_to_start & arrays.is_repaired_online, "online_repair", cause
    )

    def unrepaired_target(row: int) -> Diagnostic:
        return maintenance_checks.REFERENCE_TARGET_NEVER_REPLACED(
            id=tree.ids[arrays.reference_target[row]],
        )

    replaced_row = roles.renewed_by
    # The replacement that renews the reference does not include its target.
    target_outside = (replaced_row >= 0) & (
        (arrays.reference_target < replaced_row)
        | (arrays.reference_target >= tree.subtree_end[replaced_row])
    )
    target_stays_down = (
        arrays.is_reference
        & (arrays.reference_target >= 0)
        & roles.stays_down[arrays.reference_target]
    )
    yield from problems_at_rows(
        arrays,
        target_stays_down & (target_outside | roles.unreplaceable),
        "same_as",
        unrepaired_target,
    )


def _repair_warnings(arrays: StructureArrays, roles: FailureRoles) -> Iterator[Diagnostic]:
    """Yield warnings about redundancy that is never repaired, and times and spares never used."""
    cause = maintenance_checks.UNITS_NOT_REPAIRED()
    affected = (
        arrays.is_group
        & ~arrays.is_repaired_online
        & ~arrays.in_group
        & (arrays.units > arrays.units_required)
    )
    yield from problems_at_rows(arrays, affected, "online_repair", cause)
    cause = maintenance_checks.BRANCHES_NOT_REPAIRED()
    affected = (
        arrays.is_redundant_assembly
        & ~roles.repaired
        & (roles.replaced_unit >= 0)
        & ~arrays.in_group
    )
    yield from problems_at_rows(arrays, affected, "replace_time", cause)
    cause = maintenance_checks.REPLACEMENT_TIME_NEVER_USED()
    unused = (
        arrays.has_value("replace_time")
        & ~roles.replaced
        & ~arrays.is_maintained
        & ~arrays.in_group
    )
    yield from problems_at_rows(
        arrays, unused & arrays.is_redundant_assembly, "replace_time", cause
    )
    cause = maintenance_checks.NONCRITICAL_NEVER_REPLACED()
    affected = arrays.is_noncritical & roles.stays_down & ~arrays.is_referenced & ~arrays.in_group
    yield from problems_at_rows(arrays, affected, "replace_time", cause)
    # An imperfect repair uses no spare. `is_maintained` marks the rows with preventive replacement.
    uses_spares = (roles.replaced & ~arrays.has_imperfect_repair) | arrays.is_maintained
    affected = np.zeros_like(uses_spares)
    # Warn once for each stock, at the first row that draws on it.
    for stock in stock_pools(arrays):
        affected[stock.rows[0]] = not uses_spares[list(stock.rows)].any()
    cause = maintenance_checks.SPARES_NEVER_USED()
    yield from problems_at_rows(arrays, affected, "spares", cause)


def _marking_problems(
    arrays: StructureArrays, roles: FailureRoles, marked: Mask, parts: Mask, inside_whole: Mask
) -> Iterator[Diagnostic]:
    """Yield the errors in a failing set marked by hand.

    Every path from the root to a part must hold exactly one marked element, and that element must
    fail as a whole. `inside_whole` has the rows inside a group or a redundant assembly that fails
    as a whole. `parts` has the outermost such groups and assemblies, and the parts outside them.
    """
    tree = arrays.tree
    marked_above = tree.parent_values(tree.nearest_at_or_above(marked), -1)

    def path(row: int) -> str:
        return " / ".join(tree.ids[step] for step in tree.path_from_root(row))

    def incomplete(row: int) -> Diagnostic:
        return maintenance_checks.FAILING_SET_INCOMPLETE(path=path(row))

    def redundant(row: int) -> Diagnostic:
        return maintenance_checks.FAILING_SET_REDUNDANT(
            path=path(row),
            other=tree.ids[marked_above[row]],
        )

    yield from problems_at_rows(arrays, parts & ~marked & (marked_above < 0), "marked", incomplete)
    yield from problems_at_rows(arrays, marked & (marked_above >= 0), "marked", redundant)
    cause = maintenance_checks.MARKED_INSIDE_GROUP()
    yield from problems_at_rows(arrays, marked & inside_whole, "marked", cause)
    cause = maintenance_checks.MARKED_BUT_REPAIRED_INSIDE()
    repaired_inside = roles.repaired | tree.any_descendant(roles.repaired | arrays.is_noncritical)
    yield from problems_at_rows(arrays, marked & repaired_inside, "marked", cause)
