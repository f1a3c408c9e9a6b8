"""Which element is replaced when something fails.

Each part chooses the element with the least replacement time on its path towards the root, and of
equals the deepest. That element is its *replaced unit*. The path ends at the top of a branch of a
redundant assembly, or of a noncritical element, because the rest of the object runs on during that
repair. A redundant group, and a redundant assembly with no replacement time in its branches, run
until they fail as a whole, and then choose as a part does.

A *row* is an element's position in the structure. A *group* is one row with several identical
units, a *noncritical* element is one that its parent works without, and a *reference* is a row that
stands for another. A row's *choice* is the row that it would have replaced, or −1.
"""

from dataclasses import dataclass

import numpy as np

from ismpn_desktop.core.arrays import Floats, Mask, Rows
from ismpn_desktop.model.structure_arrays import StructureArrays


@dataclass(frozen=True)
class Replacements:
    """What failures lead to, as arrays over the structure's rows. −1 stands for no row."""

    replaced: Mask
    """The replaced units: the rows that some failure causes to be replaced."""
    repaired: Mask
    """The redundant assemblies whose branches are repaired while the rest runs."""
    replaced_unit: Rows
    """The row that is replaced as soon as this one is known to be down."""
    renewed_by: Rows
    """The row whose replacement renews this one after a failure. Inside redundancy that nobody
    repairs, that happens only once the whole of it has failed."""
    stays_down: Mask
    """The rows that can be down with no repair under way."""
    unreplaceable: Mask
    """The rows whose failure needs a repair, although nothing above them has a replacement time."""


def find_replacements(arrays: StructureArrays, by_hand: bool) -> Replacements:
    """Work out what each failure replaces.

    With `by_hand`, all parts inside a row that is marked as failing take that row's choice.
    """
    tree = arrays.tree
    rows, outside_groups = np.arange(len(arrays.is_active)), arrays.is_active & ~arrays.in_group
    time = np.where(
        outside_groups & ~arrays.is_reference, arrays.values_or("replace_time", np.inf), np.inf
    )
    timed = np.isfinite(time)
    repaired = np.isin(rows, tree.parent[arrays.is_branch & (timed | tree.any_descendant(timed))])
    unrepaired = arrays.in_group | (arrays.is_branch & ~tree.parent_values(repaired, False))
    choice = _quickest_on_path(
        arrays, time, arrays.is_branch | arrays.is_noncritical | arrays.in_group
    )
    if by_hand:
        marked = tree.nearest_at_or_above(arrays.is_active & arrays.has_flag("marked"))
        choice = np.where(
            (marked >= 0) & outside_groups & ~arrays.is_repaired_online, choice[marked], choice
        )
    # A group that is repaired on line replaces its own units, whatever is quicker above it.
    choice[arrays.is_repaired_online & timed] = rows[arrays.is_repaired_online & timed]

    # Failures start at parts, and at standby branches that may fail when they are called on.
    sources, stays_down, starts_repair = _propagate_failures(
        arrays, arrays.is_part | arrays.can_fail_to_start, choice
    )
    replaced_unit = np.where(starts_repair, choice, -1)

    # A row with no choice of its own waits for its assembly's, unless that assembly expects its
    # branches to be repaired. Inside a noncritical element it is harmless to have none at all.
    eventual, harmless = choice.copy(), arrays.is_noncritical.copy()
    for level in tree.levels[1:]:
        waiting = level[(choice[level] < 0) & ~arrays.is_noncritical[level]]
        waiting = waiting[unrepaired[waiting] | ~arrays.is_branch[waiting]]
        eventual[waiting] = eventual[tree.parent[waiting]]
        harmless[waiting] = harmless[tree.parent[waiting]]
    renewed_with_group = arrays.in_group & (eventual < 0) & harmless
    group = tree.nearest_at_or_above(arrays.is_group & outside_groups)
    eventual[renewed_with_group] = eventual[group][renewed_with_group]
    return Replacements(
        replaced=np.isin(rows, replaced_unit[replaced_unit >= 0]),
        repaired=repaired,
        replaced_unit=replaced_unit,
        renewed_by=eventual,
        stays_down=stays_down,
        unreplaceable=sources & (eventual < 0) & ~harmless,
    )


def _quickest_on_path(arrays: StructureArrays, time: Floats, path_ends: Mask) -> Rows:
    """Return for each row the row with the least finite `time` at or above it, or −1.

    The search does not go above a row of `path_ends`, and a tie goes to the deeper row.
    """
    least, parent = time.copy(), arrays.tree.parent
    choice = np.where(np.isfinite(time), np.arange(len(time)), -1)
    for level in arrays.tree.levels[1:]:
        rows = level[~path_ends[level] & (least[parent[level]] < time[level])]
        least[rows], choice[rows] = least[parent[rows]], choice[parent[rows]]
    return choice


def _propagate_failures(
    arrays: StructureArrays, sources: Mask, choice: Rows
) -> tuple[Mask, Mask, Mask]:
    """Follow failures up the tree, and through references, until they meet a row with a `choice`.

    They do not pass from a noncritical row to its parent. Return the rows that failures start from
    (`sources`, and the references that they reach), the rows that they pass without causing a
    repair, and the rows where they cause one.
    """
    while True:
        reached = sources.copy()
        # From the deepest level up, leaving out the root, which has no parent.
        for level in arrays.tree.levels[:0:-1]:
            onward = level[reached[level] & (choice[level] < 0) & ~arrays.is_noncritical[level]]
            reached[arrays.tree.parent[onward]] = True
        stays_down = reached & (choice < 0)
        references = (
            arrays.is_reference
            & (arrays.reference_target >= 0)
            & stays_down[arrays.reference_target]
            & ~sources
        )
        if not references.any():
            return sources, stays_down, reached & (choice >= 0)
        sources = sources | references
