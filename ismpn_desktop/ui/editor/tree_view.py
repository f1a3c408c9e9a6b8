"""The structure tree's view, which keeps its expansion, scrolling and selection through edits.

The document owns the selection, and this view keeps Qt's selection in step with it. A `row` is an
element's index in the structure's depth-first order.

A branch is an element with everything inside it. The shown variant is the alternative design that
the window is displaying.
"""

from collections.abc import Iterable

import numpy as np
from PySide6.QtCore import QEvent, QItemSelection, QItemSelectionModel, QModelIndex, QPoint, Qt
from PySide6.QtGui import QKeyEvent, QResizeEvent
from PySide6.QtWidgets import QAbstractItemDelegate, QTreeView

from ismpn_desktop.core.translation import tr
from ismpn_desktop.ui.editor.cell_delegate import CellDelegate
from ismpn_desktop.ui.editor.edits import Edits
from ismpn_desktop.ui.editor.tree_cells import COLUMNS
from ismpn_desktop.ui.editor.tree_columns import TreeColumns
from ismpn_desktop.ui.editor.tree_model import TreeModel
from ismpn_desktop.ui.widgets.field_editors import TextEditor

Select = QItemSelectionModel.SelectionFlag

_INITIAL_ROW_LIMIT, _EXPAND_ROW_LIMIT = 60, 5000
"""How many rows may be shown by expanding whole levels: in a new project, and on request."""
_MATCHES_REVEALED = 300
"""How many filter matches or highlighted elements have their ancestors expanded."""


class TreeView(QTreeView):
    """An editable tree of the shown variant's elements, with a column for each input."""

    def __init__(self, edits: Edits) -> None:
        super().__init__()
        self._document = edits.document
        self.tree = TreeModel(edits)
        self.delegate = CellDelegate(edits, self)
        self._expanded_ids: set[str] = set()
        """The branches that are expanded without a filter. Filtering does not change this set."""
        self._syncing_selection = False
        """Whether Qt's selection is being changed by code, and must not be sent to the document."""
        self._selected: tuple[str, ...] = ()
        """The ids that Qt's selection stands for, as last sent to or taken from the document."""
        self._top_id = ""
        """The element at the top of the viewport before the tree's shape changed."""
        self._fallback_ids: list[str] = []
        """What to select if a change of shape removes the selection, in order of preference."""
        self._last_filter: str | None = None
        """The filter's text at the last rebuild, or `None` if this project has had none yet."""
        self.setModel(self.tree)
        self.setItemDelegate(self.delegate)
        self.setAccessibleName(tr("Structure"))
        self.setUniformRowHeights(True)
        self.setAlternatingRowColors(True)
        self.setIndentation(16)
        self.setExpandsOnDoubleClick(False)
        self.setSelectionMode(QTreeView.SelectionMode.ExtendedSelection)
        self.setDragDropMode(QTreeView.DragDropMode.InternalMove)
        self.setAutoExpandDelay(700)
        trigger = QTreeView.EditTrigger
        self.setEditTriggers(trigger.DoubleClicked | trigger.EditKeyPressed | trigger.AnyKeyPressed)
        self.columns = TreeColumns(self)
        self.expanded.connect(self._remember_expansion)
        self.collapsed.connect(self._remember_expansion)
        self.tree.dataChanged.connect(self._repaint)
        self.tree.headerDataChanged.connect(self._on_units_changed)
        self.tree.rearranging.connect(self._save_view_state)
        self.tree.rearranged.connect(self._restore_view_state)
        self._document.replaced.connect(self._on_project_replaced)
        self._document.selection_changed.connect(self._follow_selection)
        self._document.highlighted_changed.connect(self._reveal_highlighted)

    def commit(self) -> bool:
        """Apply what is being typed in a cell. Return false if it cannot be read."""
        if editor := self.indexWidget(self.currentIndex()):
            if not self.delegate.check_readable(editor):
                return False
            self.commitData(editor)
            if self.indexWidget(self.currentIndex()):
                self.closeEditor(editor, QAbstractItemDelegate.EndEditHint.NoHint)
        return True

    def go_to_column(self, name: str) -> None:
        """Make the current row's cell in the named column current, unless that column is hidden."""
        index = self.currentIndex().siblingAtColumn(COLUMNS.index(name))
        if not self.isColumnHidden(index.column()):
            self.selectionModel().setCurrentIndex(index, Select.NoUpdate)

    def expand_branch(self) -> None:
        """Expand the current branch, or else the root, by as many levels as are quick to show."""
        current = self.currentIndex()
        if self.tree.rowCount():
            row = current.internalId() if current.isValid() else 0
            self._expand_rows(self.tree.shown.rows_to_expand(row, _EXPAND_ROW_LIMIT))

    def collapse_branches(self) -> None:
        """Collapse everything but the root."""
        self.collapseAll()
        self._expanded_ids.clear()
        self.expand(self.tree.index(0, 0))

    def selectionChanged(self, selected: QItemSelection, deselected: QItemSelection) -> None:
        """Send the user's selection to the document, with the current element first."""
        self._repaint()
        if self._syncing_selection:
            return
        shown, rows = self.tree.shown, []
        for span in self.selectionModel().selection():  # type: ignore[attr-defined]
            parent_row = shown.parent[span.topLeft().internalId()]
            rows += [
                shown.child(parent_row, position)
                for position in range(span.top(), span.bottom() + 1)
            ]
        if self.currentIndex().isValid() and (current := self.currentIndex().internalId()) in rows:
            rows.insert(0, current)
        self._selected = tuple(shown.tree_index.ids[row] for row in dict.fromkeys(rows))
        self._document.select(self._selected)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Make Left and Right move along a row, and collapse or expand only in the first column.

        Enter edits the current cell, and * expands the branch.
        """
        current, key = self.currentIndex(), event.key()
        first_cell = current.siblingAtColumn(0)
        collapsed = self.tree.hasChildren(first_cell) and not self.isExpanded(first_cell)
        if key == Qt.Key.Key_Left and current.column() > 0:
            self._move_sideways(-1)
        elif key == Qt.Key.Key_Right and (current.column() > 0 or not collapsed):
            self._move_sideways(1)
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            if self.state() != QTreeView.State.EditingState:
                self.edit(current, QTreeView.EditTrigger.EditKeyPressed, event)
        elif key == Qt.Key.Key_Asterisk:
            self.expand_branch()
        else:
            super().keyPressEvent(event)

    def moveCursor(
        self, action: QTreeView.CursorAction, modifiers: Qt.KeyboardModifier
    ) -> QModelIndex:
        """Make Tab and Shift+Tab move to the row's next or previous editable cell."""
        steps = {QTreeView.CursorAction.MoveNext: 1, QTreeView.CursorAction.MovePrevious: -1}
        if action not in steps:
            return super().moveCursor(action, modifiers)
        cells = self._cells_beside(steps[action])
        return next((c for c in cells if c.flags() & Qt.ItemFlag.ItemIsEditable), QModelIndex())

    def keyboardSearch(self, search: str) -> None:
        """Do nothing: typing edits a cell, and the filter is for finding elements."""

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self.columns.fit_names()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self.tree.refresh()
        super().changeEvent(event)

    def _on_units_changed(self) -> None:
        """Fit the columns to their new headings, and give any open editor the new unit of time."""
        self.columns.fit_headings()
        if isinstance(editor := self.indexWidget(self.currentIndex()), TextEditor):
            editor.set_field(editor.field)

    def _cells_beside(self, step: int) -> list[QModelIndex]:
        """Return the visible cells to the right (`step` 1) or left (−1), the nearest first."""
        current, header = self.currentIndex(), self.header()
        start = header.visualIndex(current.column()) + step
        columns = map(header.logicalIndex, range(start, len(COLUMNS) if step > 0 else -1, step))
        return [current.siblingAtColumn(c) for c in columns if not self.isColumnHidden(c)]

    def _move_sideways(self, step: int) -> None:
        if cells := self._cells_beside(step):
            self.selectionModel().setCurrentIndex(cells[0], Select.NoUpdate)

    def _repaint(self) -> None:
        self.viewport().update()

    def _remember_expansion(self, index: QModelIndex) -> None:
        """Record that a branch was expanded or collapsed, unless a filter is on."""
        if not self.tree.filter:
            (self._expanded_ids.add if self.isExpanded(index) else self._expanded_ids.discard)(
                self.tree.id_at(index)
            )

    def _expand_rows(self, rows: Iterable[int]) -> None:
        """Expand those of these rows that pass the filter, and widen the first column to suit."""
        collapsed = [
            i for i in map(self.tree.index_of, rows) if i.isValid() and not self.isExpanded(i)
        ]
        if len(collapsed) > 1:
            # With a layout pending, Qt only notes each branch instead of laying it out.
            self.scheduleDelayedItemsLayout()
        for index in collapsed:
            self.expand(index)
        if collapsed:
            self.columns.fit_depth(
                max(self.tree.shown.tree_index.depth[i.internalId()] for i in collapsed) + 1
            )

    def _on_project_replaced(self) -> None:
        self._syncing_selection = True
        self.reset()
        self._expanded_ids, self._syncing_selection = set(), False
        self._selected, self._last_filter = (), None

    def _save_view_state(self) -> None:
        """Note the scroll position and the current element's neighbours before a rebuild.

        Qt's selection is cleared, without telling the document, until `_restore_view_state`.
        """
        self._syncing_selection = True
        top = self.indexAt(QPoint(1, 1))
        self._top_id = self.tree.id_at(top) if top.isValid() else ""
        current = self.currentIndex()
        neighbours = (
            (current.siblingAtRow(current.row() - 1), current.parent()) if self._selected else ()
        )
        self._fallback_ids = [self.tree.id_at(index) for index in neighbours if index.isValid()]
        self.selectionModel().clearSelection()

    def _restore_view_state(self) -> None:
        """Restore the expansion, scroll position and selection, or reveal a filter's matches.

        If nothing was expanded before, the top levels are expanded.
        """
        shown, same_filter = self.tree.shown, self._last_filter == self.tree.filter
        tree_index, self._last_filter = shown.tree_index, self.tree.filter
        if not same_filter:
            # Start from a collapsed tree, without recording that in `_expanded_ids`.
            self.blockSignals(True)
            self.collapseAll()
            self.blockSignals(False)
        if shown.matches is not None:
            first_matches = np.flatnonzero(shown.matches)[:_MATCHES_REVEALED].tolist()
            self._expand_rows(
                {
                    ancestor
                    for row in first_matches
                    for ancestor in tree_index.path_from_root(row)[:-1]
                }
            )
        elif self._expanded_ids:
            self._expand_rows(
                tree_index.row_of[i] for i in self._expanded_ids if i in tree_index.row_of
            )
        elif tree_index.ids:
            self._expand_rows(shown.rows_to_expand(0, _INITIAL_ROW_LIMIT))
        if same_filter and (top := self.tree.find(self._top_id)).isValid():
            self._scroll_back_to(top)
        if self._document.selection:
            self._fallback_ids = []
        elif self._selected and self.currentIndex().isValid():
            # The selected id is gone but Qt's current row survives, as when the id was changed.
            self._fallback_ids.insert(0, self.tree.id_at(self.currentIndex()))
        # Scroll to the selection only if the filter has just been cleared, or the project is new.
        self._show_selection(reveal=not same_filter and not self.tree.filter)

    def _scroll_back_to(self, top: QModelIndex) -> None:
        """Scroll an index to the top of the view, without scrolling sideways."""
        horizontal = self.horizontalScrollBar().value()
        self.scrollTo(top, QTreeView.ScrollHint.PositionAtTop)
        self.horizontalScrollBar().setValue(horizontal)

    def _follow_selection(self) -> None:
        """Show the document's selection, or select a neighbour if an edit has removed it."""
        fallback_ids, self._fallback_ids = self._fallback_ids, []
        if fallback_ids and not self._document.selection:
            self._document.select(
                [i for i in fallback_ids if i in self._document.project.structure][:1]
            )
        elif self._document.selection != self._selected:
            self._show_selection(reveal=True)

    def _reveal_highlighted(self) -> None:
        """Repaint the highlighted elements, expand their ancestors and scroll to them."""
        self.tree.refresh()
        tree_index = self.tree.shown.tree_index
        if rows := [tree_index.row_of[i] for i in self._document.highlighted[:_MATCHES_REVEALED]]:
            self._expand_rows(
                {ancestor for row in rows for ancestor in tree_index.path_from_root(row)[:-1]}
            )
            # Scroll to the last and then to the first, to show as many as fit.
            for row in (max(rows), min(rows)):
                self.scrollTo(self.tree.index_of(row))

    def _show_selection(self, reveal: bool) -> None:
        """Copy the document's selection into Qt's. With `reveal`, expand and scroll to it too."""
        self._selected = self._document.selection
        shown, selection = self.tree.shown, QItemSelection()
        rows = [shown.tree_index.row_of.get(i, -1) for i in self._selected]
        rows = [row for row in rows if row >= 0 and shown.position[row] >= 0]
        # Merge adjacent siblings into ranges, each held as its first and last row.
        spans: list[list[int]] = []
        for parent_row, position, row in sorted(
            (shown.parent[r], shown.position[r], r) for r in rows
        ):
            if spans and position and spans[-1][1] == shown.child(parent_row, position - 1):
                spans[-1][1] = row
            else:
                spans.append([row, row])
        for first, last in spans:
            selection.select(self.tree.index_of(first), self.tree.index_of(last, len(COLUMNS) - 1))
        self._syncing_selection = True
        self.selectionModel().select(selection, Select.ClearAndSelect)
        if rows and reveal:
            self._expand_rows(shown.tree_index.path_from_root(rows[0])[:-1])
            current = self.tree.index_of(rows[0], max(self.currentIndex().column(), 0))
            self.selectionModel().setCurrentIndex(current, Select.NoUpdate)
            self.scrollTo(current)
        self._syncing_selection = False
