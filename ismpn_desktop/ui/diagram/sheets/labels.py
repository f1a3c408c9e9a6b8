"""The short labels on the shapes of a diagram, and the explanations of a fault tree's symbols.

A `row` is an element's index in the structure's depth-first order.

A group is one element that stands for several identical units, in hot or cold redundancy. A branch
is a child of a parallel, standby or network assembly. A reference is a leaf that stands for a
shared element elsewhere in the tree. A pager is a box that turns to another page of an assembly's
children.
"""

from ismpn_desktop.analytic.failing_set import FailureRoles
from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.display import time_text
from ismpn_desktop.formatting.numbers import format_number
from ismpn_desktop.model.element import CONNECTION_LABELS
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.ui.diagram.sheets.shapes import Shape

_SYMBOL_EXPLANATIONS = {
    "or": _("OR gate: it fails when any input does."),
    "and": _("AND gate: it fails when all its inputs have failed."),
    "vote": _("Voting gate: it fails when {count} of its inputs have failed."),
    "spare": _("Spare gate: the inputs run in turn, and it fails when {count} have failed."),
    "network": _("It fails when no path of working inputs leads from in to out."),
    "basic": _("Basic event: a part fails."),
    "transfer": _("Transfer: this gate is closed, or is developed elsewhere in the tree."),
}


def element_note(arrays: StructureArrays, row: int) -> str:
    """Return a note of an element's tests or hidden failures, common cause and capacity, if any.

    It is empty for a reference, and for an element that is switched off.
    """
    element, words = arrays.structure.elements[row], []
    if arrays.is_reference[row] or not arrays.is_active[row]:
        return ""
    if element.test_interval:
        words.append(tr("tested every {hours}", hours=time_text(element.test_interval)))
    elif element.hidden:
        words.append(tr("hidden failures"))
    if arrays.has_common_cause[row]:
        words.append(tr("common cause"))
    if element.capacity:
        words.append(tr("capacity {amount}", amount=format_number(element.capacity)))
    return " · ".join(words)


def expanded_assembly_label(arrays: StructureArrays, roles: FailureRoles, row: int) -> str:
    """Return an assembly's connection and whether it is repaired on line, or empty for a series."""
    if not arrays.is_redundant_assembly[row]:
        return ""
    return _with_repair(
        tr(CONNECTION_LABELS[arrays.structure.elements[row].connection]), roles.repaired[row]
    )


def collapsed_assembly_label(arrays: StructureArrays, row: int) -> str:
    """Return an assembly's connection and its needed/total branches, or empty for a series.

    A network has no count.
    """
    if not arrays.is_redundant_assembly[row]:
        return ""
    connection = arrays.structure.elements[row].connection
    vote = (
        ""
        if connection == "network"
        else f" {arrays.branches_needed[row]:.0f}/{arrays.branch_count[row]:.0f}"
    )
    return tr(CONNECTION_LABELS[connection]) + vote


def group_label(arrays: StructureArrays, row: int) -> str:
    """Return whether a redundant group is hot or cold, and whether it is repaired on line."""
    cold = arrays.structure.elements[row].redundancy == "cold"
    return _with_repair(
        tr("Cold group") if cold else tr("Hot group"), arrays.is_repaired_online[row]
    )


def symbol_explanation(shape: Shape) -> str:
    """Return a sentence that explains a fault tree's symbol, or empty for any other shape."""
    return tr(_SYMBOL_EXPLANATIONS.get(shape.kind, ""), count=shape.title)


def pager_label(skipped: int) -> str:
    """Return the label of a pager for `skipped` later children, or earlier ones if negative."""
    if skipped > 0:
        return tr("{count} more ›", count=skipped)
    return tr("‹ {count} before", count=-skipped)


def _with_repair(kind: str, repaired: bool) -> str:
    return f"{kind} · {tr('repaired on line') if repaired else tr('runs until it fails')}"
