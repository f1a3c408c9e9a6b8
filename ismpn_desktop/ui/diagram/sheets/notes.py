"""The few words that a drawing has room for."""

from ismpn_desktop.model.display import time_text
from ismpn_desktop.model.element import CONNECTIONS
from ismpn_desktop.model.makeup import Makeup
from ismpn_desktop.model.numbers import format_number
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import tr
from ismpn_desktop.reliability.failing_set import Roles
from ismpn_desktop.ui.diagram.sheets.shapes import Shape

_SYMBOLS = {
    "or": _("OR gate: it fails when any input does."),
    "and": _("AND gate: it fails when all its inputs have failed."),
    "vote": _("Voting gate: it fails when {count} of its inputs have failed."),
    "spare": _("Spare gate: the inputs run in turn, and it fails when {count} have failed."),
    "network": _("It fails when no path of working inputs leads from in to out."),
    "basic": _("Basic event: a part fails."),
    "transfer": _("Transfer: this gate is closed, or is developed elsewhere in the tree."),
}


def of_element(m: Makeup, row: int) -> str:
    element, words = m.structure.elements[row], []
    if m.reference[row] or not m.active[row]:
        return ""
    if element.test_interval:
        words.append(tr("tested every {hours}", hours=time_text(element.test_interval)))
    elif element.hidden:
        words.append(tr("hidden failures"))
    if m.exposed[row]:
        words.append(tr("common cause"))
    if element.capacity:
        words.append(tr("capacity {amount}", amount=format_number(element.capacity)))
    return " · ".join(words)


def of_logic(m: Makeup, roles: Roles, row: int) -> str:
    """Empty for a series."""
    if not m.redundant[row]:
        return ""
    return _with_repair(tr(CONNECTIONS[m.structure.elements[row].connection]), roles.repaired[row])


def of_closed(m: Makeup, row: int) -> str:
    if not m.redundant[row]:
        return ""
    connection = m.structure.elements[row].connection
    vote = "" if connection == "network" else f" {m.needed[row]:.0f}/{m.branches[row]:.0f}"
    return tr(CONNECTIONS[connection]) + vote


def of_group(m: Makeup, row: int) -> str:
    cold = m.structure.elements[row].redundancy == "cold"
    return _with_repair(tr("Cold group") if cold else tr("Hot group"), m.online[row])


def of_symbol(shape: Shape) -> str:
    return tr(_SYMBOLS.get(shape.kind, ""), count=shape.title)


def of_pager(skipped: int) -> str:
    if skipped > 0:
        return tr("{count} more ›", count=skipped)
    return tr("‹ {count} before", count=-skipped)


def _with_repair(kind: str, repaired: bool) -> str:
    return f"{kind} · {tr('repaired on line') if repaired else tr('runs until it fails')}"
