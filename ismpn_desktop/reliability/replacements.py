"""Which element is replaced when something fails.

Each part chooses the element with the least replacement time on its path towards the root, and of
equals the deepest. That element is its *replaced unit*. The path ends at the top of a branch of a
redundant assembly, or of a noncritical element, because the rest of the object runs on during that
repair. A redundant group, and a redundant assembly with no replacement time in its branches, run
until they fail as a whole, and then choose as a part does.
"""

from dataclasses import dataclass

import numpy as np

from ismpn_desktop.model.makeup import Floats, Makeup, Mask
from ismpn_desktop.model.outline import Rows


@dataclass(frozen=True)
class Replacements:
    """What failures lead to, as arrays over the structure's rows. −1 stands for no row."""

    replaced: Mask
    """The replaced units: the rows that some failure causes to be replaced."""
    repaired: Mask
    """The redundant assemblies whose branches are repaired while the rest runs."""
    mender: Rows
    """The row that is replaced as soon as this one is known to be down."""
    eventual: Rows
    """The row whose replacement renews this one after a failure. Inside redundancy that nobody
    repairs, that happens only once the whole of it has failed."""
    lasting: Mask
    """The rows that can be down with no repair under way."""
    stranded: Mask
    """The rows whose failure needs a repair, although nothing above them has a replacement time."""


def find_replacements(arrays: Makeup, by_hand: bool) -> Replacements:
    """Work out what each failure replaces.

    With `by_hand`, all parts inside a row that is marked as failing take that row's choice.
    """
    tree = arrays.outline
    rows, outside_groups = np.arange(len(arrays.active)), arrays.active & ~arrays.in_group
    time = np.where(
        outside_groups & ~arrays.reference, arrays.filled("replace_time", np.inf), np.inf
    )
    timed = np.isfinite(time)
    repaired = np.isin(rows, tree.parent[arrays.branch & (timed | tree.holds(timed))])
    unrepaired = arrays.in_group | (arrays.branch & ~tree.of_parent(repaired, False))
    choice = _quickest_on_path(arrays, time, arrays.branch | arrays.noncritical | arrays.in_group)
    if by_hand:
        marked = tree.nearest(arrays.active & arrays.flag("marked"))
        choice = np.where((marked >= 0) & outside_groups & ~arrays.online, choice[marked], choice)
    choice[arrays.online & timed] = rows[arrays.online & timed]

    sources, stays_down, starts_repair = _propagate_failures(
        arrays, arrays.part | arrays.switched, choice
    )
    replaced_unit = np.where(starts_repair, choice, -1)

    # A row with no choice of its own waits for its assembly's, unless that assembly expects its
    # branches to be repaired. Inside a noncritical element it is harmless to have none at all.
    eventual, harmless = choice.copy(), arrays.noncritical.copy()
    for level in tree.levels[1:]:
        waiting = level[(choice[level] < 0) & ~arrays.noncritical[level]]
        waiting = waiting[unrepaired[waiting] | ~arrays.branch[waiting]]
        eventual[waiting] = eventual[tree.parent[waiting]]
        harmless[waiting] = harmless[tree.parent[waiting]]
    renewed_with_group = arrays.in_group & (eventual < 0) & harmless
    group = tree.nearest(arrays.group & outside_groups)
    eventual[renewed_with_group] = eventual[group][renewed_with_group]
    return Replacements(
        replaced=np.isin(rows, replaced_unit[replaced_unit >= 0]),
        repaired=repaired,
        mender=replaced_unit,
        eventual=eventual,
        lasting=stays_down,
        stranded=sources & (eventual < 0) & ~harmless,
    )


def _quickest_on_path(arrays: Makeup, time: Floats, path_ends: Mask) -> Rows:
    """Return for each row the row with the least finite `time` at or above it, or −1.

    The search does not go above a row of `path_ends`, and a tie goes to the deeper row.
    """
    least, parent = time.copy(), arrays.outline.parent
    choice = np.where(np.isfinite(time), np.arange(len(time)), -1)
    for level in arrays.outline.levels[1:]:
        rows = level[~path_ends[level] & (least[parent[level]] < time[level])]
        least[rows], choice[rows] = least[parent[rows]], choice[parent[rows]]
    return choice


def _propagate_failures(arrays: Makeup, sources: Mask, choice: Rows) -> tuple[Mask, Mask, Mask]:
    """Follow failures up the tree, and through references, until they meet a row with a `choice`.

    Return the rows that failures start from (`sources`, and the references that they reach), the
    rows that they pass without causing a repair, and the rows where they cause one.
    """
    while True:
        reached = sources.copy()
        for level in arrays.outline.levels[:0:-1]:
            onward = level[reached[level] & (choice[level] < 0) & ~arrays.noncritical[level]]
            reached[arrays.outline.parent[onward]] = True
        stays_down = reached & (choice < 0)
        references = arrays.reference & (arrays.target >= 0) & stays_down[arrays.target] & ~sources
        if not references.any():
            return sources, stays_down, reached & (choice >= 0)
        sources = sources | references
