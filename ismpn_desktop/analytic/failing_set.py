"""The failing set E₀, whose lives a simulation samples, and the map W to what each replaces.

An assembly that is always renewed whole can be sampled from one life distribution, however many
parts it has. The failing set is the topmost such elements. Every path from the root to a part holds
exactly one of them.

A *row* is an element's position in the structure. A *replaced unit* is an element that some failure
causes to be replaced. A redundant group is simulated *unit by unit* if one life for the whole group
will not do.
"""

from dataclasses import dataclass

import numpy as np

from ismpn_desktop.analytic.engines import ASSEMBLY_DISTRIBUTION, GROUP_DISTRIBUTION, MERGED_COPIES
from ismpn_desktop.analytic.feature_use import FeatureUse
from ismpn_desktop.analytic.replacements import Replacements
from ismpn_desktop.core.arrays import Mask, Rows


@dataclass(frozen=True)
class FailureRoles(Replacements):
    """The part that each row plays in a simulation, as arrays over the structure's rows."""

    failing: Mask
    """The failing set E₀."""
    replaced_by: Rows
    """The map W: for a failing row and all inside it, the row that is replaced, or else −1."""
    sampled: Mask
    """The rows whose lives are sampled: the failing ones, or what is inside them in a group that is
    simulated unit by unit."""
    simulated_by_unit: Mask
    """The redundant groups that are simulated unit by unit."""
    needs_each_copy: Mask
    """The rows of which more matters than when the first of their copies fails."""


def find_roles(features: FeatureUse) -> FailureRoles:
    """Find the failing set, and all else that `FailureRoles` holds.

    The failing elements are the topmost ones at or under a replaced unit with no replaced unit
    inside them, unless the user has marked them by hand. A feature that an assembly's distribution
    cannot express splits a failing element further, and leaves what is replaced as it was.
    """
    arrays, tree, replacements = features.arrays, features.arrays.tree, features.replacements
    tops = replacements.replaced
    if features.settings.failing_by_hand:
        tops = arrays.is_active & arrays.has_flag("marked")
    # The rows that use a feature, such as a proof test, which an assembly's life cannot express.
    needs_own_life = arrays.is_active & ~ASSEMBLY_DISTRIBUTION.supported_rows(features)
    # `covered` rows lie at or under a top or a noncritical row. They are `undivided` if nothing
    # inside them must be simulated separately, and the topmost of those are sampled.
    covered = tree.accumulate_down(np.logical_or, tops | arrays.is_noncritical)
    undivided = (
        arrays.is_active
        & ~arrays.is_reference
        & covered
        & ~tree.any_descendant(tops | needs_own_life)
    )
    sampled = undivided & ~tree.parent_values(undivided, False)
    # The rows that use a feature, such as on-line repair, which one life for a group cannot
    # express.
    needs_units = sampled & ~GROUP_DISTRIBUTION.supported_rows(features)
    by_unit = arrays.is_group & (tree.any_descendant(needs_own_life) | needs_units)
    failing = arrays.is_active & ~arrays.in_group & (sampled | by_unit)
    failing_above = tree.nearest_at_or_above(failing)
    in_failing = arrays.is_active & (failing_above >= 0)
    return FailureRoles(
        **vars(replacements),
        failing=failing,
        # `renewed_by` is the row whose replacement renews each row after a failure.
        replaced_by=np.where(in_failing, replacements.renewed_by[failing_above], -1),
        sampled=sampled,
        simulated_by_unit=by_unit,
        needs_each_copy=~MERGED_COPIES.supported_rows(features),
    )
