"""Selecting, opening and moving about a sheet, by mouse or keyboard."""

from PySide6.QtCore import QEvent, QPoint, QRect, QRectF, Qt
from PySide6.QtGui import QHelpEvent, QKeyEvent, QMouseEvent, QPainter, QPen
from PySide6.QtWidgets import QApplication, QToolTip

from ismpn_desktop.ui.diagram.folding import PAGE
from ismpn_desktop.ui.diagram.painting import rect_of, toggle_of
from ismpn_desktop.ui.diagram.sheet_view import SheetView
from ismpn_desktop.ui.diagram.sheets.shapes import Shape, neighbour
from ismpn_desktop.ui.editor.insight import Insight
from ismpn_desktop.ui.widgets.colours import colour, tint
from ismpn_desktop.ui.widgets.messages import plain_tooltip

Key, Modifier = Qt.Key, Qt.KeyboardModifier

_DIRECTIONS: dict[int, tuple[int, int]] = {
    Key.Key_Left: (-1, 0),
    Key.Key_Right: (1, 0),
    Key.Key_Up: (0, -1),
    Key.Key_Down: (0, 1),
}
_ADDING = Modifier.ControlModifier | Modifier.ShiftModifier


class Canvas(SheetView):
    def __init__(self, insight: Insight) -> None:
        super().__init__(insight)
        self._pressed_at = QPoint()
        self._band: QRectF | None = None

    def click(self, at: QPoint, adding: bool) -> None:
        shape, selection = self.shape_at(at), self.document.selection
        if shape is None:
            self.document.light(())
        elif shape.kind == "pager":
            self._turn(shape.row, shape.step)
        elif shape.is_open is not None and self._on_toggle(shape, at):
            self._fold(shape)
        elif (name := self._id(shape.row)) in selection and adding:
            self._select([i for i in selection if i != name])
        else:
            self._select([name, *selection] if adding else [name])

    def drawForeground(self, painter: QPainter, rect: QRectF | QRect) -> None:
        """The selection is no part of the scene, so that saved pictures lack it."""
        rows = set(self._rows(self.document.selection))
        chosen = [s for s in self.sheet.shapes if s.selectable and s.row in rows]
        twins = {s.target for s in chosen if s.target >= 0} | rows
        for shape in self.sheet.shapes:
            if shape.selectable and {shape.row, shape.target} & twins:
                style = Qt.PenStyle.SolidLine if shape.row in rows else Qt.PenStyle.DotLine
                painter.setPen(QPen(colour("accent"), 2.2, style))
                painter.setBrush(Qt.BrushStyle.NoBrush)
                painter.drawRoundedRect(rect_of(shape).adjusted(-3, -3, 3, 3), 7, 7)
        if self._band:
            painter.setPen(QPen(colour("accent"), 0))
            painter.setBrush(tint("accent", 30))
            painter.drawRect(self._band)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._pressed_at = event.position().toPoint()
        if event.button() == Qt.MouseButton.LeftButton and event.modifiers() & _ADDING:
            self._band = QRectF()
        else:
            super().mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._band is None:
            super().mouseMoveEvent(event)
        else:
            ends = self.mapToScene(self._pressed_at), self.mapToScene(event.position().toPoint())
            self._band = QRectF(*ends).normalized()
            self.viewport().update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        band, self._band = self._band, None
        moved = (event.position().toPoint() - self._pressed_at).manhattanLength()
        if event.button() == Qt.MouseButton.LeftButton and moved < QApplication.startDragDistance():
            self.click(self._pressed_at, bool(event.modifiers() & _ADDING))
        elif band:
            rows = [s.row for s in self.sheet.shapes if s.selectable and band.contains(rect_of(s))]
            outline = self.document.scenario.structure.outline
            self._select([self._id(row) for row in outline.topmost(rows)])
        self.viewport().update()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        shape = self.shape_at(at := event.position().toPoint())
        folds = (
            shape
            and (shape.is_open is not None or shape.target >= 0)
            and not self._on_toggle(shape, at)
        )
        if shape and folds and event.button() == Qt.MouseButton.LeftButton:
            self._pressed_at = QPoint(-1000, -1000)  # So that its release is no click.
            self._fold(shape)
        else:
            self.mousePressEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, shape = event.key(), self.current_shape()
        outline = self.document.scenario.structure.outline
        above = int(outline.parent[shape.row]) if shape else -1
        if key in _DIRECTIONS and not event.modifiers() & Modifier.ControlModifier:
            found = neighbour(self.sheet, shape, *_DIRECTIONS[key]) if shape else self.sheet.find(0)
            if found:
                kept = self.document.selection if event.modifiers() & _ADDING else ()
                self._select(list(dict.fromkeys([self._id(found.row), *kept])))
                self._show(found.row)
        elif key in (Key.Key_Return, Key.Key_Enter, Key.Key_Space) and shape:
            self._fold(shape)
        elif key == Key.Key_Backspace and above >= 0:
            self.document.select([self._id(above)])
        elif key in (Key.Key_PageUp, Key.Key_PageDown) and shape and above >= 0:
            siblings = outline.children(above)
            place = int(siblings.searchsorted(shape.row))
            place += PAGE if key == Key.Key_PageDown else -PAGE
            self.document.select([self._id(siblings[min(max(place, 0), len(siblings) - 1)])])
        elif key == Key.Key_Asterisk:
            self.expand_branch()
        elif key == Key.Key_Escape:
            self.document.light(())
        else:
            super().keyPressEvent(event)

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            shape = self.shape_at(event.pos())
            QToolTip.showText(event.globalPos(), plain_tooltip(self.tip(shape)) if shape else "")
            return True
        return super().viewportEvent(event)

    def _on_toggle(self, shape: Shape, at: QPoint) -> bool:
        return toggle_of(shape).adjusted(-4, -4, 4, 4).contains(self.mapToScene(at))
