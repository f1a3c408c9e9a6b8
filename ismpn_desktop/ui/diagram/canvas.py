"""A sheet on screen: opening, selecting and moving about, by mouse or keyboard."""

from PySide6.QtCore import QEvent, QPoint, QPointF, QRect, QRectF, Qt, Signal
from PySide6.QtGui import QHelpEvent, QKeyEvent, QMouseEvent, QPainter, QPen
from PySide6.QtWidgets import QApplication, QGraphicsView, QToolTip

from ismpn_desktop.model.text import tr
from ismpn_desktop.ui.diagram.layout import PAGE, open_levels
from ismpn_desktop.ui.diagram.painting import Look, percent, rect_of, toggle_of
from ismpn_desktop.ui.diagram.paper import SheetScene
from ismpn_desktop.ui.diagram.sheets import notes
from ismpn_desktop.ui.diagram.sheets.shapes import HEADER, Shape, Sheet, neighbour
from ismpn_desktop.ui.diagram.sheets.shares import downtime_shares
from ismpn_desktop.ui.diagram.zooming import ZoomView
from ismpn_desktop.ui.editor import facts
from ismpn_desktop.ui.editor.insight import Insight
from ismpn_desktop.ui.widgets.colours import colour, tint
from ismpn_desktop.ui.widgets.messages import plain_tooltip
from ismpn_desktop.ui.widgets.refresher import Refresher

Key, Modifier = Qt.Key, Qt.KeyboardModifier

_DIRECTIONS: dict[int, tuple[int, int]] = {
    Key.Key_Left: (-1, 0),
    Key.Key_Right: (1, 0),
    Key.Key_Up: (0, -1),
    Key.Key_Down: (0, 1),
}
_ADDING = Modifier.ControlModifier | Modifier.ShiftModifier
_OPEN_AT_MOST, _MOST_REVEALED = 400, 30


class Canvas(ZoomView):
    """A subclass says how the sheet is laid out, and what must be open to show a row."""

    redrawn = Signal()
    open_at_first = 30
    """Levels open by themselves while they show no more elements than this."""

    def __init__(self, insight: Insight) -> None:
        super().__init__()
        self.insight, self.document = insight, insight.document
        self.opened: dict[str, int] = {}
        self._closed: set[str] = set()
        self._revealed: tuple[tuple[str, ...], tuple[str, ...]] = ((), ())
        self._laid_out: object = None
        self._pressed_at = QPoint()
        self._band: QRectF | None = None
        self.drawing = SheetScene()
        self.drawing.setParent(self)
        self.setScene(self.drawing)
        self.setViewportUpdateMode(QGraphicsView.ViewportUpdateMode.FullViewportUpdate)
        self.refresher = Refresher(self, self._refresh)
        self.document.replaced.connect(self._forget)
        for signal in (
            *(insight.changed, insight.problems_found, self.document.results_changed),
            *(self.document.selection_changed, self.document.lit_changed),
        ):
            signal.connect(self.refresher.request)

    @property
    def sheet(self) -> Sheet:
        return self.drawing.sheet

    def lay_out(self) -> Sheet:
        raise NotImplementedError

    def levels(self, top: int, most: int) -> dict[str, int]:
        """What to open from a row down, so as to show about `most` elements at most."""
        return open_levels(self.document.scenario.structure.outline, top, most)

    def way_to(self, row: int) -> dict[int, int]:
        """The assemblies above a row, each with the place among its children of what leads on."""
        raise NotImplementedError

    def expand_branch(self) -> None:
        outline = self.document.scenario.structure.outline
        if outline.ids:
            top = outline.row[(self.document.selection or outline.ids)[0]]
            self.opened = self.levels(top, _OPEN_AT_MOST) | self.opened
            self._redraw()
            self._show(top)

    def collapse_branches(self) -> None:
        self._closed |= set(self.opened)
        self.opened = dict.fromkeys(self.document.scenario.structure.outline.ids[:1], 0)
        self._redraw()

    def shape_at(self, at: QPoint) -> Shape | None:
        self.refresher.now()
        point = self.mapToScene(at)
        return next((s for s in self.sheet.at(point.x(), point.y()) if s.row >= 0), None)

    def current_shape(self) -> Shape | None:
        self.refresher.now()
        rows = self._rows(self.document.selection[:1])
        return self._find(rows[0]) if rows else None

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

    def tip(self, shape: Shape) -> str:
        if shape.kind == "pager":
            return tr("More elements of this assembly. Click to show them.")
        if shape.kind == "port":
            return tr("Drag from here to another block, or to out, to link them.")
        makeup, share = self.insight.analysis.makeup, self.drawing.look.share(shape)
        row = shape.subject
        lines = [makeup.structure.elements[row].label, notes.of_symbol(shape), shape.note]
        lines.append(facts.role_sentence(self.insight, row))
        if share >= 0:
            lines.append(tr("Share of the downtime, all copies: {share}", share=percent(share)))
        lines += [p.message for p in self.insight.problems if p.element == self._id(shape.row)][:3]
        return "\n".join(filter(None, lines))

    def _id(self, row: int) -> str:
        return self.document.scenario.structure.outline.ids[row]

    def _rows(self, ids: tuple[str, ...]) -> list[int]:
        known = self.document.scenario.structure.outline.row
        return [known[i] for i in ids if i in known]

    def _find(self, row: int) -> Shape | None:
        standing_for = (s for s in self.sheet.shapes if s.target == row)
        return self.sheet.find(row) or next(standing_for, None)

    def _on_toggle(self, shape: Shape, at: QPoint) -> bool:
        return toggle_of(shape).adjusted(-4, -4, 4, 4).contains(self.mapToScene(at))

    def _select(self, ids: list[str]) -> None:
        """What was picked here is in sight already, so nothing opens or scrolls for it."""
        self._revealed = tuple(ids[:1]), self._revealed[1]
        self.document.select(ids)

    def _fold(self, shape: Shape) -> None:
        """Open or close an assembly, or go from a reference to what it stands for."""
        shape = next(
            (s for s in self.sheet.shapes if s.row == shape.row and s.is_open is not None), shape
        )
        if shape.is_open is not None:
            name = self._id(shape.subject)
            if self.opened.pop(name, None) is None:
                self.opened[name] = 0
            else:
                self._closed.add(name)
            self._redraw_around(shape.row)
        elif shape.target >= 0:
            self.document.select([self._id(shape.target)])

    def _turn(self, row: int, step: int) -> None:
        self.opened[self._id(row)] = max(self.opened[self._id(row)] + step, 0)
        self._redraw_around(row)

    def _redraw_around(self, row: int) -> None:
        before = self._find(row)
        at = self.mapFromScene(QPointF(before.x, before.y)) if before else QPoint()
        self._redraw()
        if after := self._find(row):
            self.keep(QPointF(after.x, after.y), at)

    def _forget(self) -> None:
        self.opened, self._closed, self._revealed, self.fitting = {}, set(), ((), ()), True
        self._laid_out = None

    def _refresh(self) -> None:
        document, first_time = self.document, self._laid_out is None
        outline = document.scenario.structure.outline
        if outline.ids:
            small = self.levels(0, self.open_at_first)
            self.opened = {i: 0 for i in small if i not in self._closed} | self.opened
        wanted = document.selection[:1], document.lit[:_MOST_REVEALED]
        news = [ids for ids, old in zip(wanted, self._revealed, strict=True) if ids != old]
        self._revealed = wanted
        rows = [row for ids in news[::-1] for row in self._rows(ids)]
        for row in rows[::-1]:
            self.opened |= {self._id(r): at // PAGE * PAGE for r, at in self.way_to(row).items()}
        self._redraw()
        if rows or first_time:
            self._show(rows[0] if rows else 0)
        if shape := self._find(rows[0]) if rows else None:
            self.setAccessibleDescription(self.tip(shape))

    def _show(self, row: int) -> None:
        if shape := self._find(row):
            area = rect_of(shape)
            if shape.kind == "frame":
                area = QRectF(shape.x, shape.y, min(shape.width, 300), HEADER)
            self.ensureVisible(area, 60, 60)

    def _redraw(self) -> None:
        analysis, document, sheet = self.insight.analysis, self.document, self.sheet
        if self._laid_out != (wanted := (analysis, dict(self.opened))):
            sheet, self._laid_out = self.lay_out(), wanted
        scenario, lit = analysis.scenario, self._rows(document.lit)
        result = document.project.result(scenario.name, scenario.settings.method)
        faulty = tuple(p.element for p in self.insight.problems if p.blocking and p.element)
        look = Look(
            downtime_shares(scenario, result),
            set(lit),
            {above for row in lit for above in analysis.makeup.outline.path(row)},
            set() if facts.is_blank(scenario.structure) else set(self._rows(faulty)),
            editable=True,
        )
        self.drawing.show_sheet(sheet, look)
        self.refit()
        self.viewport().update()
        self.redrawn.emit()
