"""How each cell of the tree looks."""

from functools import cache
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QFont

from ismpn_desktop.model.display import (
    SUITED,
    display,
    time_text,
    time_unit,
)
from ismpn_desktop.model.element import FIELDS
from ismpn_desktop.model.numbers import format_number, format_short_of_whole
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import tr
from ismpn_desktop.model.typing_in import applies
from ismpn_desktop.model.units import COUNT
from ismpn_desktop.ui.editor import facts
from ismpn_desktop.ui.editor.insight import Insight
from ismpn_desktop.ui.widgets.colours import colour, tint
from ismpn_desktop.ui.widgets.icons import icon
from ismpn_desktop.ui.widgets.messages import plain_tooltip
from ismpn_desktop.ui.widgets.table_view import in_two_lines

Role = Qt.ItemDataRole
Cell = dict[int, Any]

ROLE = "role"
USUAL_COLUMNS = (
    *("id", "name", ROLE, "quantity", "law", "mean_life", "variation"),
    *("replace_time", "replace_cost", "cost", "redundancy"),
)
_SHORTER = {
    "quantity": _("Qty"),
    "mean_life": _("Mean\nlife μ"),
    "replace_time": _("Replace time τ"),
    "replace_cost": _("Replace cost"),
}
COLUMNS = (
    *USUAL_COLUMNS,
    *(n for n in FIELDS if n not in (*USUAL_COLUMNS, "parent", "marked", "assumed")),
)

_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
_ALIGNED = {
    **dict.fromkeys(
        ("number", "integer"), Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
    ),
    **dict.fromkeys(("choice", "flag"), Qt.AlignmentFlag.AlignCenter),
}
_SHAPES = {
    "series": "cube-outline",
    "parallel": "source-fork",
    "standby": "electric-switch",
    "network": "graph-outline",
}
_MOST_CHARACTERS = 8
_icon = cache(icon)


def heading(name: str) -> Cell:
    if name == ROLE:
        tip = tr(
            "A failing element is one whose failures the simulator draws; the arrow names what "
            "is then replaced. Both follow from the replacement times."
        )
        return {Role.DisplayRole: tr("Role"), Role.ToolTipRole: plain_tooltip(tip)}
    field = FIELDS[name].shown()
    text = tr(_SHORTER.get(name, field.label))
    return {
        Role.DisplayRole: in_two_lines(text if field.unit == COUNT else field.headed(text)),
        Role.ToolTipRole: plain_tooltip(f"{field.title}\n{field.advice}"),
        Role.TextAlignmentRole: _ALIGNED.get(field.kind, _LEFT),
    }


def cell(insight: Insight, row: int, name: str) -> Cell:
    shown = _role_cell(insight, row) if name == ROLE else _field_cell(insight, row, name)
    shown[Role.ToolTipRole] = plain_tooltip(shown.get(Role.ToolTipRole, ""))
    element = insight.analysis.makeup.structure.elements[row]
    if element.id in insight.document.lit or element.same_as in insight.document.lit:
        shown[Role.BackgroundRole] = tint("lit", 60)
    if not insight.analysis.makeup.active[row]:
        shown[Role.ForegroundRole] = colour("muted")
        shown.setdefault(Role.FontRole, QFont()).setStrikeOut(name != ROLE)
    return shown


def field_at(insight: Insight, row: int, name: str) -> str:
    """The input that typing in a column goes to: two of them show another in some rows."""
    makeup = insight.analysis.makeup
    if name == "redundancy" and makeup.redundant[row] and not makeup.group[row]:
        return "connection"
    fixed = makeup.simple[row] and makeup.structure.elements[row].law == "probability"
    return "probability" if name == "mean_life" and fixed else name


def _field_cell(insight: Insight, row: int, name: str) -> Cell:
    makeup, field = insight.analysis.makeup, FIELDS[name].shown()
    element, simple = makeup.structure.elements[row], makeup.simple[row]
    value = makeup.structure.value(element, name) if applies(name, element, simple) else None
    shown: Cell = {Role.DisplayRole: field.format(value), Role.EditRole: value}
    shown[Role.TextAlignmentRole] = _ALIGNED.get(field.kind, _LEFT)
    if name == "id":
        shape = _SHAPES[element.connection]
        if simple:
            shape = "circle-outline" if element.noncritical else "circle-medium"
            shape = "link-variant" if element.same_as else shape
        changed = any(element.id in variant.overrides for variant in insight.lineage)
        shown[Role.DecorationRole] = _icon(shape, "accent" if changed else "muted")
    elif name == "redundancy":
        shown[Role.DisplayRole] = shown[Role.ToolTipRole] = facts.logic_text(makeup, row)
        name = field_at(insight, row, name)
        shown[Role.EditRole] = getattr(element, name)
    elif name != field_at(insight, row, name):
        name = "probability"
        shown[Role.EditRole] = chance = element.probability
        shown[Role.DisplayRole] = "" if chance is None else f"p = {format_number(chance)}"
    if field.kind in ("text", "choice"):
        shown[Role.ToolTipRole] = shown[Role.DisplayRole]
    elif field.times != "h" and value is not None:
        shown[Role.ToolTipRole] = FIELDS[name].spelt(value)
        shown[Role.DisplayRole] = _time_in_cell(value)
    elif field.kind == "number" and value and len(shown[Role.DisplayRole]) > _MOST_CHARACTERS:
        shown[Role.ToolTipRole] = shown[Role.DisplayRole]
        shown[Role.DisplayRole] = _brief(value)
    if value in (None, "") and (text := facts.computed(insight, row, name, _time_in_cell)):
        shown[Role.DisplayRole], shown[Role.ForegroundRole] = text, colour("muted")
        shown.setdefault(Role.FontRole, QFont()).setItalic(True)
        shown[Role.ToolTipRole] = (
            tr("The sum of its parts' prices.")
            if name == "cost"
            else facts.life_sentence(insight, row)
        )
    elif value is not None and name in element.assumed.split():
        shown[Role.ForegroundRole], shown[Role.ToolTipRole] = (
            colour("warning"),
            facts.assumed_sentence(),
        )
        shown[Role.DisplayRole] += "?"
        shown.setdefault(Role.FontRole, QFont()).setItalic(True)
    return _marked(shown, insight, element.id, name)


def _brief(value: float) -> str:
    """Cut off by the column, a long number could lose its exponent."""
    text = format_number(value)
    return text if len(text) < _MOST_CHARACTERS else format_short_of_whole(value, 3)


def _time_in_cell(hours: float) -> str:
    """Bare if the heading has the unit."""
    return time_text(hours, 3) if display().times == SUITED else _brief(time_unit().of(hours))


def _role_cell(insight: Insight, row: int) -> Cell:
    makeup, roles = insight.analysis.makeup, insight.analysis.roles
    element = makeup.structure.elements[row]
    shown: Cell = {Role.ToolTipRole: facts.role_sentence(insight, row)}
    if insight.analysis.scenario.settings.failing_by_hand:
        checked = Qt.CheckState.Checked if element.marked else Qt.CheckState.Unchecked
        shown[Role.CheckStateRole] = checked
    if not makeup.active[row]:
        shown[Role.DisplayRole] = tr("off")
    elif makeup.reference[row]:
        shown[Role.DisplayRole] = f"= {element.same_as}"
    elif roles.failing[row]:
        replaced = roles.replaced_by[row]
        harmless = (
            makeup.noncritical[makeup.outline.path(row)].any() or element.law == "probability"
        )
        other = makeup.outline.ids[replaced] if replaced >= 0 else "—" if harmless else "?"
        shown[Role.DisplayRole] = tr("→ itself") if replaced == row else f"→ {other}"
        shown[Role.DecorationRole] = _icon("flash", "failing")
    elif roles.replaced[row]:
        shown[Role.DisplayRole] = tr("replaced")
        shown[Role.DecorationRole] = _icon("autorenew", "replaced")
    if Role.CheckStateRole in shown and element.marked:
        # The tick says the same, and the column has no room for both.
        shown.pop(Role.DecorationRole, None)
    name = "off" if element.off or Role.CheckStateRole not in shown else "marked"
    return _marked(shown, insight, element.id, name)


def _marked(shown: Cell, insight: Insight, element_id: str, name: str) -> Cell:
    """With the look of an override, if the variant has one."""
    owner = insight.owner(element_id, name)
    source, _variant = insight.source(owner, name)
    if source != "base":
        shown[Role.ForegroundRole] = colour("accent")
        shown[Role.BackgroundRole] = tint("accent", 60 if source == "own" else 18)
        shown[Role.ToolTipRole] = facts.override_sentence(insight, owner, FIELDS[name])
        shown.setdefault(Role.FontRole, QFont()).setBold(source == "own")
    return shown
