"""The columns of the structure tree, and the text, colours, icon and tooltip of each cell.

Every column but Role shows one input of an element, and is named after it. Computed values are grey
and italic, starting values that nobody typed end in "?", and a variant's overrides are tinted. Each
`row` is an element's index in depth-first order.

A variant is an alternative design. It takes the values of the base design, or of the variant that
it is built on, except for those that it overrides. A failing element is one whose failures the
simulator samples. A group is one element that stands for several identical units, in hot or cold
redundancy. A reference is a leaf that stands for a shared element elsewhere in the tree.
"""

import functools
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QFont

from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.core.translation import tr
from ismpn_desktop.editing.typed_input import input_applies
from ismpn_desktop.formatting.display import AUTOMATIC_UNIT, current_display, time_text, time_unit
from ismpn_desktop.formatting.numbers import format_number, format_without_rounding_up
from ismpn_desktop.formatting.units import COUNT
from ismpn_desktop.model.element import ELEMENT_FIELDS
from ismpn_desktop.ui.editor import element_text
from ismpn_desktop.ui.editor.analysis_cache import AnalysisCache
from ismpn_desktop.ui.widgets.colours import colour, tint
from ismpn_desktop.ui.widgets.icons import icon
from ismpn_desktop.ui.widgets.messages import plain_tooltip
from ismpn_desktop.ui.widgets.table_view import in_two_lines

Role = Qt.ItemDataRole
CellData = dict[int, Any]
"""What a cell or a heading shows, keyed by Qt item data role."""

ROLE_COLUMN = "role"
"""The name of the column that says whether an element fails, and what is then replaced."""
DEFAULT_COLUMNS = (
    *("id", "name", ROLE_COLUMN, "quantity", "law", "mean_life", "variation"),
    *("replace_time", "replace_cost", "cost", "redundancy"),
)
"""The columns that are visible until the user chooses others."""
_SHORT_HEADINGS = {
    "quantity": _("Qty"),
    "mean_life": _("Mean\nlife μ"),
    "replace_time": _("Replace time τ"),
    "replace_cost": _("Replace cost"),
}
COLUMNS = (
    *DEFAULT_COLUMNS,
    *(n for n in ELEMENT_FIELDS if n not in (*DEFAULT_COLUMNS, "parent", "marked", "assumed")),
)
"""The names of all the columns, in the model's order."""

_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
_ALIGNMENT_BY_KIND = {
    **dict.fromkeys(
        ("number", "integer"), Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
    ),
    **dict.fromkeys(("choice", "flag"), Qt.AlignmentFlag.AlignCenter),
}
_CONNECTION_ICONS = {
    "series": "cube-outline",
    "parallel": "source-fork",
    "standby": "electric-switch",
    "network": "graph-outline",
}
_MAX_NUMBER_LENGTH = 8
"""A number with more characters is rounded in its cell, and given in full as the tooltip."""
_icon = functools.cache(icon)


def heading_data(name: str) -> CellData:
    """Return what the heading of the named column shows."""
    if name == ROLE_COLUMN:
        tip = tr(
            "A failing element is one whose failures the simulator draws; the arrow names what "
            "is then replaced. Both follow from the replacement times."
        )
        return {Role.DisplayRole: tr("Role"), Role.ToolTipRole: plain_tooltip(tip)}
    field = ELEMENT_FIELDS[name].in_display_units()
    text = tr(_SHORT_HEADINGS.get(name, field.label))
    return {
        # `field.heading` adds the unit to the text.
        Role.DisplayRole: in_two_lines(text if field.unit == COUNT else field.heading(text)),
        Role.ToolTipRole: plain_tooltip(f"{field.title}\n{field.help_text}"),
        Role.TextAlignmentRole: _ALIGNMENT_BY_KIND.get(field.kind, _LEFT),
    }


def cell_data(cache: AnalysisCache, row: int, name: str) -> CellData:
    """Return what a row shows in the named column.

    A row is tinted if it is highlighted, or is a reference to one that is. A row that is switched
    off is grey, and is struck out except in the Role column.
    """
    data = _role_cell(cache, row) if name == ROLE_COLUMN else _field_cell(cache, row, name)
    data[Role.ToolTipRole] = plain_tooltip(data.get(Role.ToolTipRole, ""))
    element = cache.analysis.arrays.structure.elements[row]
    if element.id in cache.document.highlighted or element.same_as in cache.document.highlighted:
        data[Role.BackgroundRole] = tint("lit", 60)
    if not cache.analysis.arrays.is_active[row]:
        data[Role.ForegroundRole] = colour("muted")
        data.setdefault(Role.FontRole, QFont()).setStrikeOut(name != ROLE_COLUMN)
    return data


def field_at(cache: AnalysisCache, row: int, name: str) -> str:
    """Return the name of the input that typing in a cell changes.

    That is the column's own input, with two exceptions. For a parallel, standby or network assembly
    that is not a group, the redundancy column edits the connection. For a part with a fixed
    probability, the mean life column edits that probability.
    """
    arrays = cache.analysis.arrays
    if name == "redundancy" and arrays.is_redundant_assembly[row] and not arrays.is_group[row]:
        return "connection"
    has_fixed_probability = (
        arrays.is_leaf[row] and arrays.structure.elements[row].law == "probability"
    )
    return "probability" if name == "mean_life" and has_fixed_probability else name


def _field_cell(cache: AnalysisCache, row: int, name: str) -> CellData:
    """Return what a row shows in the column of an input: its value, or else a computed one.

    A value that has no effect on the element is not shown. The id column also has an icon for the
    kind of element, which is coloured if any of its inputs is overridden.
    """
    arrays, field = cache.analysis.arrays, ELEMENT_FIELDS[name].in_display_units()
    element, is_leaf = arrays.structure.elements[row], arrays.is_leaf[row]
    # The effective value is the element's own, or else that of a resource that it names.
    value = (
        arrays.structure.effective_value(element, name)
        if input_applies(name, element, is_leaf)
        else None
    )
    data: CellData = {Role.DisplayRole: field.format(value), Role.EditRole: value}
    data[Role.TextAlignmentRole] = _ALIGNMENT_BY_KIND.get(field.kind, _LEFT)
    if name == "id":
        icon_name = _CONNECTION_ICONS[element.connection]
        if is_leaf:
            icon_name = "circle-outline" if element.noncritical else "circle-medium"
            icon_name = "link-variant" if element.same_as else icon_name
        overridden = any(element.id in variant.overrides for variant in cache.lineage)
        data[Role.DecorationRole] = _icon(icon_name, "accent" if overridden else "muted")
    elif name == "redundancy":
        data[Role.DisplayRole] = data[Role.ToolTipRole] = element_text.logic_text(arrays, row)
        name = field_at(cache, row, name)
        data[Role.EditRole] = getattr(element, name)
    elif name != field_at(cache, row, name):
        # This is the mean life column of a part that has a fixed probability of failure.
        name = "probability"
        data[Role.EditRole] = probability = element.probability
        data[Role.DisplayRole] = "" if probability is None else f"p = {format_number(probability)}"
    if field.kind in ("text", "choice"):
        data[Role.ToolTipRole] = data[Role.DisplayRole]
    elif field.times != "h" and value is not None:
        # This is a time, and the user's unit is not hours. The tooltip gives it in hours.
        data[Role.ToolTipRole] = ELEMENT_FIELDS[name].format_with_unit(value)
        data[Role.DisplayRole] = _time_in_cell(value)
    elif field.kind == "number" and value and len(data[Role.DisplayRole]) > _MAX_NUMBER_LENGTH:
        data[Role.ToolTipRole] = data[Role.DisplayRole]
        data[Role.DisplayRole] = _short_number(value)
    if value in (None, "") and (
        text := element_text.computed_text(cache, row, name, _time_in_cell)
    ):
        data[Role.DisplayRole], data[Role.ForegroundRole] = text, colour("muted")
        data.setdefault(Role.FontRole, QFont()).setItalic(True)
        data[Role.ToolTipRole] = (
            tr("The sum of its parts' prices.")
            if name == "cost"
            else element_text.life_sentence(cache, row)
        )
    # `assumed` lists the names of the inputs that hold starting values.
    elif value is not None and name in element.assumed.split():
        data[Role.ForegroundRole], data[Role.ToolTipRole] = (
            colour("warning"),
            element_text.assumed_sentence(),
        )
        data[Role.DisplayRole] += "?"
        data.setdefault(Role.FontRole, QFont()).setItalic(True)
    return _with_override_style(data, cache, element.id, name)


def _short_number(value: float) -> str:
    """Write a number briefly, since a long one could lose its exponent at the column's edge."""
    text = format_number(value)
    return text if len(text) < _MAX_NUMBER_LENGTH else format_without_rounding_up(value, 3)


def _time_in_cell(hours: float) -> str:
    """Write a time in the user's unit, naming the unit only if the heading does not."""
    return (
        time_text(hours, 3)
        if current_display().times == AUTOMATIC_UNIT
        else _short_number(time_unit().from_hours(hours))
    )


def _role_cell(cache: AnalysisCache, row: int) -> CellData:
    """Return what a row shows in the Role column.

    For a failing element, that is an arrow to what is replaced. If nothing is, the arrow leads to a
    dash where that is harmless, and otherwise to a question mark.

    Other rows say that they are switched off, are references or are replaced, or else are empty. If
    the user marks the failing elements by hand, every cell also has a check box.
    """
    arrays, roles = cache.analysis.arrays, cache.analysis.roles
    element = arrays.structure.elements[row]
    data: CellData = {Role.ToolTipRole: element_text.role_sentence(cache, row)}
    if cache.analysis.scenario.settings.failing_by_hand:
        checked = Qt.CheckState.Checked if element.marked else Qt.CheckState.Unchecked
        data[Role.CheckStateRole] = checked
    if not arrays.is_active[row]:
        data[Role.DisplayRole] = tr("off")
    elif arrays.is_reference[row]:
        data[Role.DisplayRole] = f"= {element.same_as}"
    elif roles.failing[row]:
        replaced_row = roles.replaced_by[row]  # This is −1 if nothing is replaced.
        harmless = (
            arrays.is_noncritical[arrays.tree.path_from_root(row)].any()
            or element.law == "probability"
        )
        replaced_id = (
            arrays.tree.ids[replaced_row] if replaced_row >= 0 else "—" if harmless else "?"
        )
        data[Role.DisplayRole] = tr("→ itself") if replaced_row == row else f"→ {replaced_id}"
        data[Role.DecorationRole] = _icon("flash", "failing")
    elif roles.replaced[row]:
        data[Role.DisplayRole] = tr("replaced")
        data[Role.DecorationRole] = _icon("autorenew", "replaced")
    if Role.CheckStateRole in data and element.marked:
        # The tick says the same as the icon, and the column has no room for both.
        data.pop(Role.DecorationRole, None)
    # The cell stands for two inputs, so choose the one whose override it shows.
    name = "off" if element.off or Role.CheckStateRole not in data else "marked"
    return _with_override_style(data, cache, element.id, name)


def _with_override_style(
    data: CellData, cache: AnalysisCache, element_id: str, name: str
) -> CellData:
    """Style a cell as an override if the variant overrides its input, and return it.

    The shown variant's own override is bold, and one that it inherits has a paler tint.
    """
    # The input is held by the element, or by a shared resource that it names, such as a stock.
    owner = cache.owner(element_id, name)
    source, _variant = cache.source(owner, name)
    if source != "base":
        data[Role.ForegroundRole] = colour("accent")
        data[Role.BackgroundRole] = tint("accent", 60 if source == "own" else 18)
        data[Role.ToolTipRole] = element_text.override_sentence(cache, owner, ELEMENT_FIELDS[name])
        data.setdefault(Role.FontRole, QFont()).setBold(source == "own")
    return data
