"""Mouse and keyboard handling for the block diagram and the fault tree.

A sheet is the laid-out diagram, and its shapes are the blocks, frames and symbols on it. A pager is
a shape that turns to another page of an assembly's children.

A shape's `row` is its element's index in depth-first order. Its `target` is the row of the shared
element that it stands for if it is a reference, and otherwise −1. Its `is_open` is `None` if it
cannot be expanded, and it is `selectable` if it is an element's block or frame. A toggle is the
mark that expands and collapses an assembly.
"""

from PySide6.QtCore import QEvent, QPoint, QRect, QRectF, Qt
from PySide6.QtGui import QHelpEvent, QKeyEvent, QMouseEvent, QPainter, QPen
from PySide6.QtWidgets import QApplication, QToolTip

from ismpn_desktop.ui.diagram.folding import PAGE_SIZE
from ismpn_desktop.ui.diagram.painting import rect_of, toggle_rect
from ismpn_desktop.ui.diagram.sheet_view import SheetView
from ismpn_desktop.ui.diagram.sheets.shapes import Shape, neighbour
from ismpn_desktop.ui.editor.analysis_cache import AnalysisCache
from ismpn_desktop.ui.widgets.colours import colour, tint
from ismpn_desktop.ui.widgets.messages import plain_tooltip

Key, Modifier = Qt.Key, Qt.KeyboardModifier

_DIRECTIONS: dict[int, tuple[int, int]] = {
    Key.Key_Left: (-1, 0),
    Key.Key_Right: (1, 0),
    Key.Key_Up: (0, -1),
    Key.Key_Down: (0, 1),
}
_EXTEND_SELECTION = Modifier.ControlModifier | Modifier.ShiftModifier
"""The modifier keys, either of which extends the selection."""


class InteractiveSheetView(SheetView):
    """A view of a sheet in which the user selects, expands and moves between elements."""

    def __init__(self, cache: AnalysisCache) -> None:
        super().__init__(cache)
        self._pressed_at = QPoint()
        self._rubber_band: QRectF | None = None
        """The selection rectangle that is being dragged, in scene coordinates."""

    def click(self, at: QPoint, adding: bool) -> None:
        """Act on a click at a point of the viewport: turn a page, toggle an assembly or select.

        With `adding`, the element is added to the selection or taken out of it. A click on the
        background clears the highlight.
        """
        shape, selection = self.shape_at(at), self.document.selection
        if shape is None:
            self.document.highlight(())
        elif shape.kind == "pager":
            self._turn_and_redraw(shape.row, shape.step)
        elif shape.is_open is not None and self._hits_toggle(shape, at):
            self._activate(shape)
        elif (element_id := self._id_of_row(shape.row)) in selection and adding:
            self._select([i for i in selection if i != element_id])
        else:
            self._select([element_id, *selection] if adding else [element_id])

    def drawForeground(self, painter: QPainter, rect: QRectF | QRect) -> None:
        """Draw the selection over the scene and not in it, so that saved pictures leave it out.

        Other appearances of a selected shared element get a dotted outline.
        """
        rows = set(self._rows_of(self.document.selection))
        selected_shapes = [s for s in self.sheet.shapes if s.selectable and s.row in rows]
        related_rows = {s.target for s in selected_shapes if s.target >= 0} | rows
        for shape in self.sheet.shapes:
            if shape.selectable and {shape.row, shape.target} & related_rows:
                style = Qt.PenStyle.SolidLine if shape.row in rows else Qt.PenStyle.DotLine
                painter.setPen(QPen(colour("accent"), 2.2, style))
                painter.setBrush(Qt.BrushStyle.NoBrush)
                painter.drawRoundedRect(rect_of(shape).adjusted(-3, -3, 3, 3), 7, 7)
        if self._rubber_band:
            painter.setPen(QPen(colour("accent"), 0))
            painter.setBrush(tint("accent", 30))
            painter.drawRect(self._rubber_band)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        """Start a selection rectangle if Ctrl or Shift is held, or else let the view pan."""
        self._pressed_at = event.position().toPoint()
        if event.button() == Qt.MouseButton.LeftButton and event.modifiers() & _EXTEND_SELECTION:
            self._rubber_band = QRectF()
        else:
            super().mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._rubber_band is None:
            super().mouseMoveEvent(event)
        else:
            ends = self.mapToScene(self._pressed_at), self.mapToScene(event.position().toPoint())
            self._rubber_band = QRectF(*ends).normalized()
            self.viewport().update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        """Finish a click, or select the outermost elements inside the rubber band."""
        super().mouseReleaseEvent(event)
        band, self._rubber_band = self._rubber_band, None
        moved = (event.position().toPoint() - self._pressed_at).manhattanLength()
        if event.button() == Qt.MouseButton.LeftButton and moved < QApplication.startDragDistance():
            self.click(self._pressed_at, bool(event.modifiers() & _EXTEND_SELECTION))
        elif band:
            rows = [s.row for s in self.sheet.shapes if s.selectable and band.contains(rect_of(s))]
            tree = self.document.scenario.structure.tree
            self._select([self._id_of_row(row) for row in tree.topmost(rows)])
        self.viewport().update()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        """Toggle an assembly, or go from a reference to the element that it stands for.

        On the toggle itself, or on anything else, the second press counts as an ordinary one.
        """
        shape = self.shape_at(at := event.position().toPoint())
        can_activate = (
            shape
            and (shape.is_open is not None or shape.target >= 0)
            and not self._hits_toggle(shape, at)
        )
        if shape and can_activate and event.button() == Qt.MouseButton.LeftButton:
            self._pressed_at = QPoint(-1000, -1000)  # The release must not count as a click.
            self._activate(shape)
        else:
            self.mousePressEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Handle the keys that move about the diagram.

        The arrows select a neighbour, or the root if no selected element is drawn. With Shift they
        extend the selection. Enter and Space toggle an assembly or follow a reference, Backspace
        selects the parent, and Page Up and Page Down jump through the siblings. * expands the
        branch, and Escape clears the highlight. With Ctrl, the arrows scroll the view instead.
        """
        key, shape = event.key(), self.current_shape()
        tree = self.document.scenario.structure.tree
        parent_row = int(tree.parent[shape.row]) if shape else -1
        if key in _DIRECTIONS and not event.modifiers() & Modifier.ControlModifier:
            destination = (
                neighbour(self.sheet, shape, *_DIRECTIONS[key]) if shape else self.sheet.find(0)
            )
            if destination:
                still_selected = (
                    self.document.selection if event.modifiers() & _EXTEND_SELECTION else ()
                )
                self._select(
                    list(dict.fromkeys([self._id_of_row(destination.row), *still_selected]))
                )
                self._scroll_to_row(destination.row)
        elif key in (Key.Key_Return, Key.Key_Enter, Key.Key_Space) and shape:
            self._activate(shape)
        elif key == Key.Key_Backspace and parent_row >= 0:
            self.document.select([self._id_of_row(parent_row)])
        elif key in (Key.Key_PageUp, Key.Key_PageDown) and shape and parent_row >= 0:
            siblings = tree.children(parent_row)
            position = int(siblings.searchsorted(shape.row))
            position += PAGE_SIZE if key == Key.Key_PageDown else -PAGE_SIZE
            self.document.select(
                [self._id_of_row(siblings[min(max(position, 0), len(siblings) - 1)])]
            )
        elif key == Key.Key_Asterisk:
            self.expand_branch()
        elif key == Key.Key_Escape:
            self.document.highlight(())
        else:
            super().keyPressEvent(event)

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            shape = self.shape_at(event.pos())
            QToolTip.showText(
                event.globalPos(), plain_tooltip(self.tooltip_for(shape)) if shape else ""
            )
            return True
        return super().viewportEvent(event)

    def _hits_toggle(self, shape: Shape, at: QPoint) -> bool:
        """Return whether a point of the viewport is within 4 pixels of a shape's toggle."""
        return toggle_rect(shape).adjusted(-4, -4, 4, 4).contains(self.mapToScene(at))
