"""The failing set E₀, whose lives a simulation samples, and the map W to what each replaces.

An assembly that is always renewed whole can be sampled from one life distribution, however many
parts it has. The failing set is the topmost such elements. Every path from the root to a part holds
exactly one of them.
"""

from dataclasses import dataclass

import numpy as np

from ismpn_desktop.model.makeup import Mask
from ismpn_desktop.model.outline import Rows
from ismpn_desktop.reliability.engines import (
    ASSEMBLY_DISTRIBUTION,
    GROUP_DISTRIBUTION,
    MERGED_COPIES,
)
from ismpn_desktop.reliability.feature_use import FeatureUse
from ismpn_desktop.reliability.replacements import Replacements


@dataclass(frozen=True)
class Roles(Replacements):
    """The part that each row plays in a simulation, as arrays over the structure's rows."""

    failing: Mask
    """The failing set E₀."""
    replaced_by: Rows
    """The map W: for a failing row and all inside it, the row that is replaced, or else −1."""
    drawn: Mask
    """The rows whose lives are sampled: the failing ones, or what is inside them in a group that is
    simulated unit by unit."""
    opened: Mask
    """The redundant groups that are simulated unit by unit."""
    eventful: Mask
    """The rows of which more matters than when the first of their copies fails."""


def find_roles(features: FeatureUse) -> Roles:
    """Find the failing set, and all else that `Roles` holds.

    The failing elements are the topmost ones at or under a replaced unit with no replaced unit
    inside them, unless the user has marked them by hand. A feature that an assembly's distribution
    cannot express splits a failing element further, and leaves what is replaced as it was.
    """
    arrays, tree, replacements = features.arrays, features.arrays.outline, features.replacements
    tops = replacements.replaced
    if features.settings.failing_by_hand:
        tops = arrays.active & arrays.flag("marked")
    needs_own_life = arrays.active & ~ASSEMBLY_DISTRIBUTION.supported_rows(features)
    covered = tree.inherit(np.logical_or, tops | arrays.noncritical)
    undivided = arrays.active & ~arrays.reference & covered & ~tree.holds(tops | needs_own_life)
    sampled = undivided & ~tree.of_parent(undivided, False)
    needs_units = sampled & ~GROUP_DISTRIBUTION.supported_rows(features)
    by_unit = arrays.group & (tree.holds(needs_own_life) | needs_units)
    failing = arrays.active & ~arrays.in_group & (sampled | by_unit)
    failing_above = tree.nearest(failing)
    in_failing = arrays.active & (failing_above >= 0)
    return Roles(
        **vars(replacements),
        failing=failing,
        replaced_by=np.where(in_failing, replacements.eventual[failing_above], -1),
        drawn=sampled,
        opened=by_unit,
        eventful=~MERGED_COPIES.supported_rows(features),
    )
