"""Which element one unit of the failure records is, and how many copies of a part run in it.

A *logged unit* is what one serial number in the records stands for, such as one pump of a fleet. It
fails whenever any running copy of a part in it does. The user's *answer* names it: `WHOLE_OBJECT`,
`EACH_PART`, or an element's id, which means one copy of that element or one unit of its group.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from ismpn_desktop.core.translation import tr
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.structure import Structure

WHOLE_OBJECT, EACH_PART = "whole-object", "each-part"


@dataclass
class LoggedUnit:
    """What one possible logged unit holds of the parts that a fit is for."""

    label: str
    """How a sentence names it."""
    ids: list[str]
    """The parts that lie inside it."""
    copies: float = 0.0
    """How many copies of those parts run in it."""


def possible_logged_units(structure: Structure, ids: Sequence[str]) -> dict[str, LoggedUnit]:
    """Return every logged unit that holds any of these parts, by the answer that names it."""
    whole = LoggedUnit(tr("the whole object"), list(ids))
    elements: dict[str, LoggedUnit] = {}
    for part_id in ids:
        copies, element_id = 1.0, part_id
        while element_id:
            element = structure[element_id]
            label = tr("one copy of {element}", element=element.label)
            unit = elements.setdefault(element_id, LoggedUnit(label, []))
            unit.ids.append(part_id)
            unit.copies += copies
            copies, element_id = copies * _running_copies(structure, element), element.parent
        whole.copies += copies
    each_part = LoggedUnit(tr("one copy of the part itself"), list(ids), 1.0)
    return {WHOLE_OBJECT: whole, EACH_PART: each_part, **elements}


def answers_to_offer(structure: Structure, answers: Sequence[str]) -> list[str]:
    """Return the answers from the largest unit to the smallest, less those that repeat another.

    `EACH_PART` stands for the parts, and `WHOLE_OBJECT` for a top element that has only one copy.
    """
    tree = structure.tree
    rows = {tree.row_of[answer] for answer in answers if answer in structure}
    if _running_copies(structure, structure.elements[0]) == 1:
        rows.discard(0)
    assemblies = [tree.ids[row] for row in sorted(rows) if tree.subtree_end[row] > row + 1]
    return [WHOLE_OBJECT, *assemblies, EACH_PART]


def is_in_standby(structure: Structure, element_id: str) -> bool:
    """Return whether the element, or an assembly above it, has copies that wait in standby."""
    path = structure.tree.path_from_root(structure.tree.row_of[element_id])
    return any(_standby_copies(structure, structure.elements[row]) for row in path)


def _running_copies(structure: Structure, element: Element) -> float:
    """Return how many copies of the element run in one copy of its parent.

    A copy in a standby assembly that waits counts as a fraction of one: its dormancy, or relative
    rate of ageing. Redundant units all count if they are hot, and as one if they are cold. The
    count is 0 if the element is switched off.
    """
    units = (element.units or 1) if element.redundancy == "hot" else 1
    idle = _standby_copies(structure, element) * (1 - (element.dormancy or 0))
    return 0 if element.off else (element.quantity - idle) * units


def _standby_copies(structure: Structure, element: Element) -> int:
    """Return how many of the element's copies wait in standby when the object is new.

    A standby assembly runs its first `needed` branches, and the others wait. The count is 0 under
    any other kind of parent, and for a noncritical element.
    """
    parent = structure[element.parent] if element.parent else None
    if parent is None or parent.connection != "standby" or element.noncritical:
        return 0
    tree = structure.tree
    rows = tree.children(tree.row_of[parent.id])
    earlier = (structure.elements[row] for row in rows[rows < tree.row_of[element.id]])
    already_running = sum(
        other.quantity for other in earlier if not (other.off or other.noncritical)
    )
    return max(element.quantity - max((parent.needed or 1) - already_running, 0), 0)
