"""The block diagram on screen, where a network's links are drawn and removed."""

from functools import partial
from itertools import pairwise

from PySide6.QtCore import QEvent, QPoint, QPointF, QRect, QRectF, Qt
from PySide6.QtGui import QAction, QKeyEvent, QMouseEvent, QPainter, QPainterPathStroker, QPen
from PySide6.QtWidgets import QMenu

from ismpn_desktop.model import linking
from ismpn_desktop.model.links import End, Link, Place
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.text import tr
from ismpn_desktop.ui.diagram.canvas import Canvas
from ismpn_desktop.ui.diagram.painting import rect_of
from ismpn_desktop.ui.diagram.sheets.blocks import block_sheet, children_of
from ismpn_desktop.ui.diagram.sheets.shapes import Shape, Sheet, Wire
from ismpn_desktop.ui.diagram.symbols import wire_path
from ismpn_desktop.ui.editor.edits import Edits
from ismpn_desktop.ui.widgets.actions import action, fill
from ismpn_desktop.ui.widgets.colours import colour
from ismpn_desktop.ui.widgets.messages import plain_caption

_REACH = 10.0
_LEAST_ROOM, _READABLE = 1150.0, 0.85


class BlockView(Canvas):
    def __init__(self, edits: Edits) -> None:
        super().__init__(edits.insight)
        self._edits = edits
        self.wire: Wire | None = None
        """The selected link."""
        self._port: Shape | None = None
        self._pointer = QPoint()
        edits.insight.changed.connect(self._drop_wire)
        self.document.selection_changed.connect(self._drop_wire)

    def lay_out(self) -> Sheet:
        self.wire = None
        room = max(self.viewport().width() / _READABLE, _LEAST_ROOM)
        return block_sheet(self.insight.analysis, self.opened, room)

    def way_to(self, row: int) -> dict[int, int]:
        m = self.insight.analysis.makeup
        steps = pairwise(m.outline.path(row))
        return {above: int((children_of(m, above) == below).argmax()) for above, below in steps}

    def click(self, at: QPoint, adding: bool) -> None:
        shape, point = self.shape_at(at), self.mapToScene(at)
        stroker = QPainterPathStroker(QPen(Qt.GlobalColor.black, _REACH))
        links = (w for w in self.sheet.wires if w.link and shape and w.row == shape.row)
        wire = next((w for w in links if stroker.createStroke(wire_path(w)).contains(point)), None)
        if wire:
            self.document.select(())  # So that Delete can only mean the link.
        else:
            super().click(at, adding)
        self.wire = wire
        self.viewport().update()

    def link_entries(self, menu: QMenu) -> list[QAction | None]:
        """For the selected link; or else for the current block, if it is in a network."""
        if (wire := self.wire) and (link := wire.link):
            choices: dict[str, Link | None] = {tr("Remove the link"): None}
            if not {link.start, link.end} & set(End):
                ways = Link(link.start, link.end), Link(link.end, link.start)
                for way in (*ways, Link(link.start, link.end, both_ways=True)):
                    if way != link:
                        choices[tr("Change it to {link}", link=_caption(way))] = way
            return [
                action(menu, text, partial(self._exchange, wire.row, link, new))
                for text, new in choices.items()
            ]
        shape, outline = self.current_shape(), self.document.scenario.structure.outline
        if not shape:
            return []
        row, name = int(outline.parent[shape.row]), outline.ids[shape.row]
        places = [
            s.place for s in self.sheet.shapes if s.kind == "port" and s.row == row and s.place
        ]
        if name not in places:
            return []
        adding, removing = QMenu(tr("Add a link"), menu), QMenu(tr("Remove a link"), menu)
        new = [Link(End.IN, name), *(Link(name, p) for p in places if p not in (name, End.IN))]
        fill(
            adding, [action(menu, _caption(k), partial(self._exchange, row, None, k)) for k in new]
        )
        old = [w.link for w in self.sheet.wires if w.link and w.row == row]
        old = [link for link in old if name in (link.start, link.end)]
        fill(
            removing,
            [action(menu, _caption(k), partial(self._exchange, row, k, None)) for k in old],
        )
        removing.setEnabled(bool(old))
        return [adding.menuAction(), removing.menuAction(), None]

    def event(self, event: QEvent) -> bool:
        """Delete is for the selected link, and must not reach the command for elements."""
        if event.type() == QEvent.Type.ShortcutOverride and self._deletes_link(event):
            event.accept()
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if self.wire and self._deletes_link(event):
            self._exchange(self.wire.row, self.wire.link, None)
        elif self._port and event.key() == Qt.Key.Key_Escape:
            self._port = None
            self.viewport().update()
        else:
            super().keyPressEvent(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._pointer = event.position().toPoint()
        shape = self.shape_at(self._pointer)
        if shape and shape.kind == "port" and event.button() == Qt.MouseButton.LeftButton:
            self._port = shape
        else:
            super().mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._pointer = event.position().toPoint()
        if self._port:
            at = self.mapToScene(self._pointer)
            self.ensureVisible(QRectF(at, at), 8, 8)
            self.viewport().update()
            return
        super().mouseMoveEvent(event)
        if not event.buttons():
            shape, cursor = self.shape_at(self._pointer), Qt.CursorShape
            on_port = shape and shape.kind == "port"
            self.viewport().setCursor(cursor.CrossCursor if on_port else cursor.ArrowCursor)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if not (port := self._port):
            super().mouseReleaseEvent(event)
            return
        self._pointer = event.position().toPoint()
        aim, self._port = self._aim(), None
        self.viewport().update()
        if aim and port.place:
            ends = port.place, aim[0]
            backwards = ends[0] is End.OUT or ends[1] is End.IN
            self._exchange(port.row, None, Link(*(ends[::-1] if backwards else ends)))

    def drawForeground(self, painter: QPainter, rect: QRectF | QRect) -> None:
        pen = QPen(colour("accent"), 3)
        if self.wire:
            painter.strokePath(wire_path(self.wire), pen)
            return
        super().drawForeground(painter, rect)
        if self._port:
            painter.setPen(QPen(colour("accent"), 2, Qt.PenStyle.DashLine))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawLine(QPointF(*self._port.middle), self.mapToScene(self._pointer))
            if aim := self._aim():
                painter.setPen(pen)
                painter.drawRoundedRect(rect_of(aim[1]).adjusted(-3, -3, 3, 3), 7, 7)

    def _aim(self) -> tuple[Place, Shape] | None:
        """The other block or end, of the same network, that a link is being dragged to."""
        outline, point = self.document.scenario.structure.outline, self.mapToScene(self._pointer)
        if not (port := self._port):
            return None
        for shape in self.sheet.at(point.x(), point.y()):
            place: Place | None = shape.place if shape.row == port.row else None
            if shape.selectable and outline.parent[shape.row] == port.row and not shape.aside:
                place = outline.ids[shape.row]
            if place:
                return None if place == port.place else (place, shape)
        return None

    def _deletes_link(self, event: QEvent) -> bool:
        return isinstance(event, QKeyEvent) and event.key() == Qt.Key.Key_Delete and bool(self.wire)

    def _exchange(self, row: int, old: Link | None, new: Link | None) -> None:
        name, variant = self.document.scenario.structure.outline.ids[row], self.document.variant

        def change(project: Project) -> tuple[Project, None]:
            return linking.exchange_link(project, variant, name, old, new), None

        self._edits.make(tr("Change a network's links"), change)

    def _drop_wire(self) -> None:
        self.wire = self._port = None


def _caption(link: Link) -> str:
    start, end = (p.value if isinstance(p, End) else p for p in (link.start, link.end))
    return plain_caption(f"{start} {'↔' if link.both_ways else '→'} {end}")
