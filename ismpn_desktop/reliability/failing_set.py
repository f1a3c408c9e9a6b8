"""Which elements fail (the set E₀) and what is replaced when they do (the map W)."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ismpn_desktop.model.errors import Problem
from ismpn_desktop.model.makeup import Makeup, Mask
from ismpn_desktop.model.outline import Rows
from ismpn_desktop.model.text import tr
from ismpn_desktop.model.validation import at_rows


@dataclass(frozen=True)
class Roles:
    """Arrays over the rows."""

    failing: Mask
    replaced: Mask
    replaced_by: Rows
    """For a failing row and the rows inside it, the row that is replaced; otherwise −1."""
    problems: tuple[Problem, ...]


def find_roles(makeup: Makeup, by_hand: bool = False) -> Roles:
    """Each part chooses the quickest replacement on its path to the root, the deepest of equals.

    The failing elements are the topmost ones at or under a choice with no choice inside them.
    A group counts as a part. Maintenance and on-line repair inside a failing element split
    it further, and leave what is replaced as it was.
    """
    m, outline = makeup, makeup.outline
    visible = m.active & ~m.in_group
    parts = visible & (m.simple | m.group)
    time = np.where(visible, m.filled("replace_time", np.inf), np.inf)
    choice = outline.nearest(np.isfinite(time) & (time == outline.inherit(np.minimum, time)))
    online = m.online & visible & np.isfinite(time)
    detailed = visible & (m.maintained | m.watched | online)
    problems: list[Problem] = []
    if by_hand:
        seeds = m.active & m.flag("marked")
        problems += _marking_problems(m, seeds, parts)
        marked_above = outline.nearest(seeds)
        choice = np.where(marked_above >= 0, choice[marked_above], -1)
        stranded = seeds & visible & (choice < 0)
    choice[online] = np.flatnonzero(online)
    if not by_hand:
        seeds = np.zeros_like(parts)
        seeds[choice[parts & (choice >= 0)]] = True
        stranded = parts & (choice < 0)
    cause = tr("Nothing can replace it. Give it, or an assembly above it, a replacement time.")
    problems += at_rows(m, stranded, "replace_time", cause)

    whole = visible & outline.inherit(np.logical_or, seeds) & ~outline.holds(seeds | detailed)
    failing = whole & ~outline.of_parent(whole, False)
    replaced = np.zeros_like(failing)
    replaced[choice[failing & (choice >= 0)]] = True
    failing_above = outline.nearest(failing)
    replaced_by = np.where(m.active & (failing_above >= 0), choice[failing_above], -1)
    return Roles(failing, replaced, replaced_by, tuple(problems))


def _marking_problems(m: Makeup, marked: Mask, parts: Mask) -> Iterator[Problem]:
    outline = m.outline
    marked_above = outline.of_parent(outline.nearest(marked), -1)

    def path(row: int) -> str:
        return " / ".join(outline.ids[step] for step in outline.path(row))

    def incomplete(row: int) -> str:
        return tr("The failing set is incomplete: nothing on {path} is marked.", path=path(row))

    def redundant(row: int) -> str:
        return tr(
            "The failing set is redundant: on {path}, both it and {other} are marked.",
            path=path(row),
            other=outline.ids[marked_above[row]],
        )

    yield from at_rows(m, parts & ~marked & (marked_above < 0), "marked", incomplete)
    yield from at_rows(m, marked & (marked_above >= 0), "marked", redundant)
    cause = tr("It is inside a redundant group, which fails as a whole. Mark the group instead.")
    yield from at_rows(m, marked & m.in_group, "marked", cause)
