"""Errors and warnings about which elements fail and which are replaced.

The failing set is the set of elements whose failures are simulated. It is chosen automatically from
the replacement times, or marked by hand.
"""

from collections.abc import Iterator

import numpy as np

from ismpn_desktop.analytic.failing_set import FailureRoles
from ismpn_desktop.core.arrays import Mask
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic
from ismpn_desktop.core.translation import tr
from ismpn_desktop.model.resource_pools import stock_pools
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.model.validation.row_problems import problems_at_rows


def failing_set_problems(
    arrays: StructureArrays, roles: FailureRoles, by_hand: bool
) -> Iterator[Diagnostic]:
    """Yield the errors and warnings about failures that nothing repairs, and inputs that go unused.

    With `by_hand`, the user marked the failing set, and the marks are checked too.
    """
    # Groups, and redundant assemblies without repair, run until they fail as a whole.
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
    branch = tree.nearest_at_or_above(arrays.is_branch & tree.parent_values(roles.repaired, False))

    def in_branch(row: int) -> str:
        return tr(
            "Nothing within its branch can replace it, while other branches of {assembly} are "
            "repaired. Give it, or an assembly in its branch, a replacement time.",
            assembly=tree.ids[tree.parent[branch[row]]],
        )

    parts = stranded & (
        arrays.is_part | arrays.is_group | (arrays.is_redundant_assembly & ~roles.repaired)
    )
    cause = tr("Nothing can replace it. Give it, or an assembly above it, a replacement time.")
    yield from problems_at_rows(arrays, parts & (branch < 0), "replace_time", cause)
    yield from problems_at_rows(arrays, parts & (branch >= 0), "replace_time", in_branch)
    cause = tr("It can fail to start, so it needs a replacement time of its own.")
    untimed = (
        arrays.can_fail_to_start
        & tree.parent_values(roles.repaired, False)
        & ~arrays.has_value("replace_time")
    )
    yield from problems_at_rows(
        arrays, untimed & ~parts & ~arrays.is_reference, "replace_time", cause
    )
    cause = tr(
        "A reference cannot fail to start. Put it inside an assembly with a replacement time."
    )
    yield from problems_at_rows(
        arrays, arrays.can_fail_to_start & arrays.is_reference, "same_as", cause
    )
    cause = tr(
        "It can fail to start, but its replacement time is that of one unit. Put it inside an "
        "assembly with the time to mend a failed start."
    )
    yield from problems_at_rows(
        arrays, arrays.can_fail_to_start & arrays.is_repaired_online, "online_repair", cause
    )

    def unrepaired_target(row: int) -> str:
        return tr(
            "It stands for {id}, which nothing would replace when it stops this branch. Give "
            "that a replacement time.",
            id=tree.ids[arrays.reference_target[row]],
        )

    replaced_row = roles.renewed_by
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
    cause = tr(
        "Nobody repairs its units while it runs: it runs until it fails, and is then replaced "
        "whole. If failed units are replaced meanwhile, choose On-line repair."
    )
    affected = (
        arrays.is_group
        & ~arrays.is_repaired_online
        & ~arrays.in_group
        & (arrays.units > arrays.units_required)
    )
    yield from problems_at_rows(arrays, affected, "online_repair", cause, blocking=False)
    cause = tr(
        "Nobody repairs its branches while it runs: it runs until it fails, and is then replaced "
        "whole. If they are repaired meanwhile, give them replacement times."
    )
    affected = (
        arrays.is_redundant_assembly
        & ~roles.repaired
        & (roles.replaced_unit >= 0)
        & ~arrays.in_group
    )
    yield from problems_at_rows(arrays, affected, "replace_time", cause, blocking=False)
    cause = tr(
        "Its replacement time is never used: its branches are repaired instead, or hold only "
        "references."
    )
    unused = (
        arrays.has_value("replace_time")
        & ~roles.replaced
        & ~arrays.is_maintained
        & ~arrays.in_group
    )
    yield from problems_at_rows(
        arrays, unused & arrays.is_redundant_assembly, "replace_time", cause, blocking=False
    )
    cause = tr("Nothing replaces it: it stays failed until an assembly around it is replaced.")
    affected = arrays.is_noncritical & roles.stays_down & ~arrays.is_referenced & ~arrays.in_group
    yield from problems_at_rows(arrays, affected, "replace_time", cause, blocking=False)
    uses_spares = (roles.replaced & ~arrays.has_imperfect_repair) | arrays.is_maintained
    affected = np.zeros_like(uses_spares)
    for stock in stock_pools(arrays):
        affected[stock.rows[0]] = not uses_spares[list(stock.rows)].any()
    cause = tr("Its spares are never used, because it is never replaced on its own.")
    yield from problems_at_rows(arrays, affected, "spares", cause, blocking=False)


def _marking_problems(
    arrays: StructureArrays, roles: FailureRoles, marked: Mask, parts: Mask, inside_whole: Mask
) -> Iterator[Diagnostic]:
    """Yield the errors in a failing set marked by hand.

    Every path from the root to a part must hold exactly one marked element, and that element must
    fail as a whole.
    """
    tree = arrays.tree
    marked_above = tree.parent_values(tree.nearest_at_or_above(marked), -1)

    def path(row: int) -> str:
        return " / ".join(tree.ids[step] for step in tree.path_from_root(row))

    def incomplete(row: int) -> str:
        return tr("The failing set is incomplete: nothing on {path} is marked.", path=path(row))

    def redundant(row: int) -> str:
        return tr(
            "The failing set is redundant: on {path}, both it and {other} are marked.",
            path=path(row),
            other=tree.ids[marked_above[row]],
        )

    yield from problems_at_rows(arrays, parts & ~marked & (marked_above < 0), "marked", incomplete)
    yield from problems_at_rows(arrays, marked & (marked_above >= 0), "marked", redundant)
    cause = tr("It is inside a redundant group, which fails as a whole. Mark the group instead.")
    yield from problems_at_rows(arrays, marked & inside_whole, "marked", cause)
    cause = tr("It does not fail as a whole: what is inside it is repaired while it runs.")
    repaired_inside = roles.repaired | tree.any_descendant(roles.repaired | arrays.is_noncritical)
    yield from problems_at_rows(arrays, marked & repaired_inside, "marked", cause)
