"""The tree, which keeps its open branches, its place and its selection through every change."""

from collections.abc import Iterable

import numpy as np
from PySide6.QtCore import QEvent, QItemSelection, QItemSelectionModel, QModelIndex, QPoint, Qt
from PySide6.QtGui import QKeyEvent, QResizeEvent
from PySide6.QtWidgets import QAbstractItemDelegate, QTreeView

from ismpn_desktop.model.text import tr
from ismpn_desktop.ui.editor.cell_delegate import CellDelegate
from ismpn_desktop.ui.editor.cells import COLUMNS
from ismpn_desktop.ui.editor.edits import Edits
from ismpn_desktop.ui.editor.tree_columns import TreeColumns
from ismpn_desktop.ui.editor.tree_model import TreeModel
from ismpn_desktop.ui.widgets.field_editors import TextEditor

Select = QItemSelectionModel.SelectionFlag

_OPEN_AT_FIRST, _OPEN_AT_MOST, _MATCHES_REVEALED = 60, 5000, 300


class TreeView(QTreeView):
    def __init__(self, edits: Edits) -> None:
        super().__init__()
        self._document = edits.document
        self.tree = TreeModel(edits)
        self.delegate = CellDelegate(edits, self)
        self._open: set[str] = set()
        """The branches that the user has open, which a filter leaves as they are."""
        self._following = False
        self._selected: tuple[str, ...] = ()
        self._top = ""
        self._nearby: list[str] = []
        """What to select if a change of shape takes the selection away, the best first."""
        self._filter: str | None = None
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
        self.expanded.connect(self._note_state)
        self.collapsed.connect(self._note_state)
        self.tree.dataChanged.connect(self._repaint)
        self.tree.headerDataChanged.connect(self._follow_units)
        self.tree.rearranging.connect(self._hold)
        self.tree.rearranged.connect(self._restore)
        self._document.replaced.connect(self._forget)
        self._document.selection_changed.connect(self._follow_selection)
        self._document.lit_changed.connect(self._show_lit)

    def commit(self) -> bool:
        """Take what is being typed in a cell. False if it cannot be read."""
        if editor := self.indexWidget(self.currentIndex()):
            if not self.delegate.readable(editor):
                return False
            self.commitData(editor)
            if self.indexWidget(self.currentIndex()):
                self.closeEditor(editor, QAbstractItemDelegate.EndEditHint.NoHint)
        return True

    def go_to_column(self, name: str) -> None:
        index = self.currentIndex().siblingAtColumn(COLUMNS.index(name))
        if not self.isColumnHidden(index.column()):
            self.selectionModel().setCurrentIndex(index, Select.NoUpdate)

    def expand_branch(self) -> None:
        """As many whole levels as stay quick to show."""
        current = self.currentIndex()
        if self.tree.rowCount():
            row = current.internalId() if current.isValid() else 0
            self._expand(self.tree.shown.levels_to_open(row, _OPEN_AT_MOST))

    def collapse_branches(self) -> None:
        self.collapseAll()
        self._open.clear()
        self.expand(self.tree.index(0, 0))

    def selectionChanged(self, selected: QItemSelection, deselected: QItemSelection) -> None:
        self._repaint()
        if self._following:
            return
        shown, rows = self.tree.shown, []
        for span in self.selectionModel().selection():  # type: ignore[attr-defined]
            above = shown.parent[span.topLeft().internalId()]
            rows += [shown.child(above, at) for at in range(span.top(), span.bottom() + 1)]
        if self.currentIndex().isValid() and (current := self.currentIndex().internalId()) in rows:
            rows.insert(0, current)
        self._selected = tuple(shown.outline.ids[row] for row in dict.fromkeys(rows))
        self._document.select(self._selected)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Left and Right walk along a row, and fold only in the first column."""
        current, key = self.currentIndex(), event.key()
        first = current.siblingAtColumn(0)
        folded = self.tree.hasChildren(first) and not self.isExpanded(first)
        if key == Qt.Key.Key_Left and current.column() > 0:
            self._step(-1)
        elif key == Qt.Key.Key_Right and (current.column() > 0 or not folded):
            self._step(1)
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
        """Tab in a cell goes on to the row's next cell that can be edited."""
        steps = {QTreeView.CursorAction.MoveNext: 1, QTreeView.CursorAction.MovePrevious: -1}
        if action not in steps:
            return super().moveCursor(action, modifiers)
        cells = self._cells_beside(steps[action])
        return next((c for c in cells if c.flags() & Qt.ItemFlag.ItemIsEditable), QModelIndex())

    def keyboardSearch(self, search: str) -> None:
        """Typing edits a cell; the filter finds elements."""

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self.columns.fit_names()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self.tree.refresh()
        super().changeEvent(event)

    def _follow_units(self) -> None:
        self.columns.fit_headings()
        if isinstance(editor := self.indexWidget(self.currentIndex()), TextEditor):
            editor.set_field(editor.field)

    def _cells_beside(self, step: int) -> list[QModelIndex]:
        current, header = self.currentIndex(), self.header()
        start = header.visualIndex(current.column()) + step
        columns = map(header.logicalIndex, range(start, len(COLUMNS) if step > 0 else -1, step))
        return [current.siblingAtColumn(c) for c in columns if not self.isColumnHidden(c)]

    def _step(self, step: int) -> None:
        if cells := self._cells_beside(step):
            self.selectionModel().setCurrentIndex(cells[0], Select.NoUpdate)

    def _repaint(self) -> None:
        self.viewport().update()

    def _note_state(self, index: QModelIndex) -> None:
        if not self.tree.filter:
            (self._open.add if self.isExpanded(index) else self._open.discard)(
                self.tree.id_at(index)
            )

    def _expand(self, rows: Iterable[int]) -> None:
        closed = [
            i for i in map(self.tree.index_of, rows) if i.isValid() and not self.isExpanded(i)
        ]
        if len(closed) > 1:
            # With a layout pending, Qt only notes each branch instead of laying it out.
            self.scheduleDelayedItemsLayout()
        for index in closed:
            self.expand(index)
        if closed:
            self.columns.make_room(
                max(self.tree.shown.outline.depth[i.internalId()] for i in closed) + 1
            )

    def _forget(self) -> None:
        self._following = True
        self.reset()
        self._open, self._following = set(), False
        self._selected, self._filter = (), None

    def _hold(self) -> None:
        self._following = True
        top = self.indexAt(QPoint(1, 1))
        self._top = self.tree.id_at(top) if top.isValid() else ""
        current = self.currentIndex()
        near = (current.siblingAtRow(current.row() - 1), current.parent()) if self._selected else ()
        self._nearby = [self.tree.id_at(index) for index in near if index.isValid()]
        self.selectionModel().clearSelection()

    def _restore(self) -> None:
        shown, same_filter = self.tree.shown, self._filter == self.tree.filter
        outline, self._filter = shown.outline, self.tree.filter
        if not same_filter:
            self.blockSignals(True)
            self.collapseAll()
            self.blockSignals(False)
        if shown.matches is not None:
            first = np.flatnonzero(shown.matches)[:_MATCHES_REVEALED].tolist()
            self._expand({above for row in first for above in outline.path(row)[:-1]})
        elif self._open:
            self._expand(outline.row[i] for i in self._open if i in outline.row)
        elif outline.ids:
            self._expand(shown.levels_to_open(0, _OPEN_AT_FIRST))
        if same_filter and (top := self.tree.find(self._top)).isValid():
            self._scroll_back_to(top)
        if self._document.selection:
            self._nearby = []
        elif self._selected and self.currentIndex().isValid():
            self._nearby.insert(0, self.tree.id_at(self.currentIndex()))
        self._show_selection(reveal=not same_filter and not self.tree.filter)

    def _scroll_back_to(self, top: QModelIndex) -> None:
        across = self.horizontalScrollBar().value()
        self.scrollTo(top, QTreeView.ScrollHint.PositionAtTop)
        self.horizontalScrollBar().setValue(across)

    def _follow_selection(self) -> None:
        nearby, self._nearby = self._nearby, []
        if nearby and not self._document.selection:
            self._document.select([i for i in nearby if i in self._document.project.structure][:1])
        elif self._document.selection != self._selected:
            self._show_selection(reveal=True)

    def _show_lit(self) -> None:
        self.tree.refresh()
        outline = self.tree.shown.outline
        if rows := [outline.row[i] for i in self._document.lit[:_MATCHES_REVEALED]]:
            self._expand({above for row in rows for above in outline.path(row)[:-1]})
            for row in (max(rows), min(rows)):
                self.scrollTo(self.tree.index_of(row))

    def _show_selection(self, reveal: bool) -> None:
        self._selected = self._document.selection
        shown, selection = self.tree.shown, QItemSelection()
        rows = [shown.outline.row.get(i, -1) for i in self._selected]
        rows = [row for row in rows if row >= 0 and shown.position[row] >= 0]
        spans: list[list[int]] = []
        for above, position, row in sorted((shown.parent[r], shown.position[r], r) for r in rows):
            if spans and position and spans[-1][1] == shown.child(above, position - 1):
                spans[-1][1] = row
            else:
                spans.append([row, row])
        for first, last in spans:
            selection.select(self.tree.index_of(first), self.tree.index_of(last, len(COLUMNS) - 1))
        self._following = True
        self.selectionModel().select(selection, Select.ClearAndSelect)
        if rows and reveal:
            self._expand(shown.outline.path(rows[0])[:-1])
            current = self.tree.index_of(rows[0], max(self.currentIndex().column(), 0))
            self.selectionModel().setCurrentIndex(current, Select.NoUpdate)
            self.scrollTo(current)
        self._following = False
