"""Warnings about references that share a standby's spare.

A reference is a row that is up whenever another element, its target, is up. That suits a supply
that several elements need at once. It does not suit a spare: a reference neither starts its target
nor takes it away from anybody else, so one spare would stand in at several places together.

A *spare* here is a branch of a standby assembly that waits at first. A row is an element's position
in the tree, and a noncritical row is one that its parent works without.
"""

from collections.abc import Iterator

import numpy as np

from ismpn_desktop.core.arrays import Mask, Rows
from ismpn_desktop.core.diagnostics import model_checks
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic, DiagnosticKind
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.model.validation.row_problems import problems_at_rows


def shared_spare_problems(arrays: StructureArrays, among: Mask) -> Iterator[Diagnostic]:
    """Warn of the references in the mask `among` that make a spare better than it can be.

    A supply that a running element needs too draws no warning, unless it is itself in a spare.
    """
    rows = np.flatnonzero(
        arrays.is_reference & (arrays.reference_target >= 0) & ~arrays.is_noncritical
    )
    if not (rows.size and arrays.is_standby_branch.any()):
        return
    tree, targets = arrays.tree, arrays.reference_target[rows]

    def holds_only(holders: Rows, others: Rows) -> Mask:
        """Return which holders exist, and do not contain the corresponding one of `others`."""
        return (holders >= 0) & ((others < holders) | (others >= tree.subtree_end[holders]))

    def warnings(kind: DiagnosticKind, chosen: Mask) -> Iterator[Diagnostic]:
        mask = among & np.isin(np.arange(len(among)), rows[chosen])
        return problems_at_rows(
            arrays, mask, "same_as", lambda row: kind(id=tree.ids[arrays.reference_target[row]])
        )

    some_copy_waits, every_copy_waits = _spares(arrays)
    spare_around = tree.nearest_at_or_above(every_copy_waits)
    # A spare that holds both the reference and its target starts them together.
    reference_waits = holds_only(spare_around[rows], targets)
    target_waits = holds_only(spare_around[targets], rows)

    # The spare consists of nothing but the reference.
    leaves = tree.accumulate_up(
        np.add, (arrays.is_active & arrays.is_leaf & ~arrays.is_noncritical).astype(int)
    )
    is_whole_spare = tree.nearest_at_or_above(some_copy_waits & (leaves == 1))[rows] >= 0
    # The target is in a spare of another standby.
    other_standby = tree.parent[spare_around[rows]] != tree.parent[spare_around[targets]]
    # The target stands aside as noncritical, and only spares of several standbys need it.
    stands_aside = holds_only(tree.nearest_at_or_above(arrays.is_noncritical)[targets], rows)
    only_for_spares = stands_aside & ~np.isin(targets, targets[~reference_waits])
    serves_several = _standbys_served(arrays, every_copy_waits, rows, targets) > 1
    shared = is_whole_spare | reference_waits & (
        (target_waits & other_standby) | (only_for_spares & serves_several)
    )
    yield from warnings(model_checks.SHARED_SPARE_NOT_USED_UP, shared)

    # A spare whose dormancy is 1 ages as fast while it waits as while it runs.
    ages_slowly = every_copy_waits & (arrays.values_or("dormancy", 0) < 1)
    target_rests = holds_only(tree.nearest_at_or_above(ages_slowly)[targets], rows)
    yield from warnings(
        model_checks.REFERENCE_TO_WAITING_SPARE, target_rests & ~reference_waits & ~shared
    )


def _spares(arrays: StructureArrays) -> tuple[Mask, Mask]:
    """Return the standby branches of which some copy waits at first, and those of which all do."""
    parent = arrays.tree.parent
    rows = np.flatnonzero(arrays.is_standby_branch)
    rows = rows[np.argsort(parent[rows], kind="stable")]
    quantity, needed = arrays.quantity[rows], arrays.branches_needed[parent[rows]]
    # Count the copies before each branch, starting again at its standby's first branch.
    before = np.cumsum(quantity) - quantity
    before -= before[np.searchsorted(parent[rows], parent[rows])]
    some, every = np.zeros((2, len(parent)), bool)
    some[rows], every[rows] = before + quantity > needed, before >= needed
    return some, every


def _standbys_served(arrays: StructureArrays, spares: Mask, rows: Rows, targets: Rows) -> Rows:
    """Return, for each reference in `rows`, how many standbys have its target in a spare.

    Of nested standbys only the outermost counts, with all its copies.
    """
    tree = arrays.tree
    outermost = spares & ~tree.parent_values(tree.accumulate_down(np.logical_or, spares), False)
    spare = tree.nearest_at_or_above(outermost)[rows]
    target, standby = np.unique([targets[spare >= 0], tree.parent[spare[spare >= 0]]], axis=1)
    # Copies that each have a target of their own do not share it.
    copies = np.clip(arrays.copies[standby] / arrays.copies[target], 1, 2)
    return np.bincount(target, copies, len(spares)).astype(np.intp)[targets]
