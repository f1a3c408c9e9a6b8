"""Which elements fail (the set E₀) and what is replaced when they do (the map W)."""

from dataclasses import dataclass

import numpy as np

from ismpn_desktop.model.makeup import Makeup, Mask
from ismpn_desktop.model.outline import Rows
from ismpn_desktop.reliability.standby import lawless


@dataclass(frozen=True)
class Roles:
    """Arrays over the rows."""

    failing: Mask
    replaced: Mask
    replaced_by: Rows
    """For a failing row and the rows inside it, the row that is replaced; otherwise −1."""
    drawn: Mask
    """The rows whose lives are drawn: the failing ones, or what is inside them in a group that
    is simulated unit by unit."""
    opened: Mask
    """The groups that are simulated unit by unit."""
    eventful: Mask
    """The parts of which more matters than when the first of their copies fails."""
    repaired: Mask
    """The redundant assemblies whose branches are repaired while the rest runs."""
    mender: Rows
    """The row that is replaced once this one is known to be down for good, or −1."""
    eventual: Rows
    """The row whose replacement a failure of this one waits for, or −1."""
    lasting: Mask
    """The rows that can be down with no repair in hand."""
    stranded: Mask
    """The rows whose failure needs a repair that nothing can make."""


def find_roles(makeup: Makeup, by_hand: bool = False) -> Roles:
    """Each part chooses the quickest replacement on its path upwards, the deepest of equals.

    That path ends at the root, a branch or a noncritical element. A group, and an assembly with
    no replacement time in its branches, count as parts. The failing elements are the topmost
    ones at or under a choice with no choice inside them. Whatever else happens inside a failing
    element splits it further, and leaves what is replaced as it was.
    """
    m, outline = makeup, makeup.outline
    rows, visible = np.arange(len(m.active)), m.active & ~m.in_group
    time = np.where(visible & ~m.reference, m.filled("replace_time", np.inf), np.inf)
    timed = np.isfinite(time)
    repaired = np.isin(rows, outline.parent[m.branch & (timed | outline.holds(timed))])
    unrepaired = m.in_group | (m.branch & ~outline.of_parent(repaired, False))
    choice = _quickest(m, time, m.branch | m.noncritical | m.in_group)
    if by_hand:
        marked = outline.nearest(m.active & m.flag("marked"))
        choice = np.where((marked >= 0) & visible & ~m.online, choice[marked], choice)
    choice[m.online & timed] = rows[m.online & timed]

    sources, lasting, struck = _spread(m, m.part | m.switched, choice)
    mender = np.where(struck, choice, -1)
    eventual, harmless = choice.copy(), m.noncritical.copy()
    for level in outline.levels[1:]:
        onward = level[(choice[level] < 0) & ~m.noncritical[level]]
        onward = onward[unrepaired[onward] | ~m.branch[onward]]
        eventual[onward] = eventual[outline.parent[onward]]
        harmless[onward] = harmless[outline.parent[onward]]
    spare = m.in_group & (eventual < 0) & harmless
    eventual[spare] = eventual[outline.nearest(m.group & visible)][spare]
    stranded = sources & (eventual < 0) & ~harmless

    replaced = np.isin(rows, mender[mender >= 0])
    seeds = m.active & m.flag("marked") if by_hand else replaced
    eventful = _eventful(m, replaced)
    detailed = _detailed(m, repaired) | eventful
    covered = outline.inherit(np.logical_or, seeds | m.noncritical)
    whole = m.active & ~m.reference & covered & ~outline.holds(seeds | detailed)
    drawn = whole & ~outline.of_parent(whole, False)
    by_unit = m.online | eventful | np.isfinite(m.capacity)
    opened = m.group & (outline.holds(detailed) | (drawn & by_unit))
    failing = visible & (drawn | opened)
    failing_above = outline.nearest(failing)
    replaced_by = np.where(m.active & (failing_above >= 0), eventual[failing_above], -1)
    return Roles(
        failing,
        replaced,
        replaced_by,
        drawn,
        opened,
        eventful,
        repaired,
        mender,
        eventual,
        lasting,
        stranded,
    )


def _quickest(m: Makeup, time: np.ndarray, tops: Mask) -> Rows:
    least, parent = time.copy(), m.outline.parent
    choice = np.where(np.isfinite(time), np.arange(len(time)), -1)
    for level in m.outline.levels[1:]:
        rows = level[~tops[level] & (least[parent[level]] < time[level])]
        least[rows], choice[rows] = least[parent[rows]], choice[parent[rows]]
    return choice


def _spread(m: Makeup, sources: Mask, choice: Rows) -> tuple[Mask, Mask, Mask]:
    """Follows failures upwards, and through references, until they meet a choice.

    Returns the rows that they start from, those that they pass, and those where they end.
    """
    while True:
        reached = sources.copy()
        for level in m.outline.levels[:0:-1]:
            onward = level[reached[level] & (choice[level] < 0) & ~m.noncritical[level]]
            reached[m.outline.parent[onward]] = True
        lasting = reached & (choice < 0)
        more = m.reference & (m.target >= 0) & lasting[m.target] & ~sources
        if not more.any():
            return sources, lasting, reached & (choice >= 0)
        sources = sources | more


def _eventful(m: Makeup, replaced: Mask) -> Mask:
    mended = m.outline.inherit(np.logical_or, replaced & m.imperfect)
    return m.part & (m.hidden | m.exposed | mended)


def _detailed(m: Makeup, repaired: Mask) -> Mask:
    """The rows that cannot be left inside the law of an assembly above them."""
    outline = m.outline
    upkept = ~m.in_group & (m.maintained | m.watched | m.online) | m.given("test_interval")
    linked = m.reference | m.referenced | m.noncritical | np.isfinite(m.capacity)
    apart = (m.always != outline.of_parent(m.always, False)) | outline.of_parent(repaired, False)
    apart |= outline.of_parent(lawless(m), False)
    return m.active & (upkept | linked | apart)
