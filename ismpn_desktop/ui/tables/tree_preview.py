"""A read-only view of the tree that an import would give, to check before accepting it.

An element's row in the structure is its position in the list of all elements, in which each
assembly is followed by everything inside it. A row of Qt's is a position among siblings. An
element's effective value of an input is its own or, if that is empty, that of the stock, crew or
service that it names.
"""

from typing import Any

import numpy as np
from PySide6.QtCore import QAbstractItemModel, QModelIndex, Qt
from PySide6.QtWidgets import QTreeView

from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.display import displayed_in_hours
from ismpn_desktop.formatting.numbers import format_number
from ismpn_desktop.model.element import ELEMENT_FIELDS
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.ui.widgets.indexes import NO_INDEX, Index, Role
from ismpn_desktop.ui.widgets.messages import plain_tooltip
from ismpn_desktop.ui.widgets.table_view import in_two_lines

_MAX_EXPANDED_ROWS = 2000
"""Levels below the second are shown at first only while the rows in sight stay within this."""
_SAMPLED_ELEMENTS = 2000
"""How many of the first elements are looked at to decide which columns to show."""
_COLUMN_GAP = 8


class TreePreview(QTreeView):
    """A tree of elements, with a column for each field that they use."""

    def __init__(self) -> None:
        super().__init__()
        self.setUniformRowHeights(True)
        self.setIndentation(14)
        # Measure a column's width from 60 rows, and not from all of them.
        self.header().setResizeContentsPrecision(60)
        self.header().setMaximumSectionSize(260)
        self.header().setStretchLastSection(False)
        self._model = _StructureModel(self)
        self.setModel(self._model)

    def show_structure(self, structure: Structure) -> None:
        """Show a structure, expanded to as many levels as a limited number of rows allows."""
        self._model.show(structure)
        rows_to_level = np.cumsum([len(level) for level in structure.tree.levels])
        levels_that_fit = int((rows_to_level <= _MAX_EXPANDED_ROWS).sum())
        # Expanding to depth 0 already shows two levels: the top elements and their children.
        self.expandToDepth(max(0, levels_that_fit - 2))
        for section in range(self._model.columnCount()):
            self.resizeColumnToContents(section)
            self.setColumnWidth(section, self.columnWidth(section) + _COLUMN_GAP)


class _StructureModel(QAbstractItemModel):
    """A structure as a Qt item model. An index's internal id is its row in the structure."""

    def __init__(self, parent: TreePreview) -> None:
        super().__init__(parent)
        self._structure = Structure()
        self._field_names = ["id"]
        """The field of each column. The first, "id", shows the element's id and its name."""

    def show(self, structure: Structure) -> None:
        """Show a structure, with a column for each field that any of its first elements sets."""
        self.beginResetModel()
        self._structure = structure
        sample = structure.elements[:_SAMPLED_ELEMENTS]
        self._field_names = ["id"] + [
            name
            for name, field in ELEMENT_FIELDS.items()
            if name not in ("id", "parent", "name")
            and any(structure.effective_value(element, name) != field.default for element in sample)
        ]
        self.endResetModel()

    def index(self, row: int, column: int, parent: Index = NO_INDEX) -> QModelIndex:
        """Return the index of a cell in the `row`-th child of `parent`."""
        children = self._children(parent)
        if not 0 <= row < len(children) or not 0 <= column < len(self._field_names):
            return QModelIndex()
        return self.createIndex(row, column, int(children[row]))

    def parent(self, index: Index = NO_INDEX) -> QModelIndex:  # type: ignore[override]
        """Return the index of the element's parent, which is invalid at the top level."""
        tree = self._structure.tree
        if not index.isValid() or (row := int(tree.parent[index.internalId()])) < 0:
            return QModelIndex()
        # `row` is the parent's row in the structure. Qt needs its position among its own siblings.
        return self.createIndex(int(tree.children(tree.parent[row]).searchsorted(row)), 0, row)

    def rowCount(self, parent: Index = NO_INDEX) -> int:
        return len(self._children(parent))

    def columnCount(self, parent: Index = NO_INDEX) -> int:
        return len(self._field_names)

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        """Return a cell's text, which is its tooltip too."""
        if role == Role.DisplayRole and index.isValid():
            return self._text(index)
        if role == Role.ToolTipRole and index.isValid():
            return plain_tooltip(self._text(index))
        return None

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole
    ) -> Any:
        if role != Role.DisplayRole or not 0 <= section < len(self._field_names):
            return None
        # `None` names no currency: the table's may not be that of the open project.
        with displayed_in_hours(None):
            return (
                in_two_lines(ELEMENT_FIELDS[self._field_names[section]].title)
                if section
                else tr("Element")
            )

    def _children(self, parent: Index) -> Any:
        """Return the structure's rows of the elements directly under an index."""
        # In a Qt tree, only the cells of the first column have children.
        if parent.column() > 0:
            return ()
        # The top elements have -1 as their parent's row.
        return self._structure.tree.children(parent.internalId() if parent.isValid() else -1)

    def _text(self, index: Index) -> str:
        """Return a cell's text, which is empty where the value does not apply to the element."""
        row, name = index.internalId(), self._field_names[index.column()]
        element = self._structure.elements[row]
        value = self._structure.effective_value(element, name)
        is_assembly = self._structure.tree.subtree_end[row] > row + 1
        # An assembly, or a row that stands for a shared element, has no distribution of its own.
        if name == "law" and (element.same_as or is_assembly):
            return ""
        if name == "connection" and not is_assembly and value == ELEMENT_FIELDS[name].default:
            return ""  # Otherwise a parallel branch would seem to be in series.
        if isinstance(value, float):
            return format_number(value, 6)
        text = (
            f"{element.id}  {element.name}" if name == "id" else ELEMENT_FIELDS[name].format(value)
        )
        return text[:200].replace("\n", " ")
