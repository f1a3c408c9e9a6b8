"""The view of the reliability block diagram, in which the user also edits a network's links.

A network is an assembly whose children are joined by explicit links between its ends, "in" and
"out". A port is the small ring on a block or an end from which a new link is dragged. A wire is a
drawn line, which may show a link.

A place is a block's id or one of the two ends. A `row` is an element's index in the structure's
depth-first order. That of a wire or a port is its network's. The shown variant is the alternative
design that the window is displaying.
"""

from functools import partial
from itertools import pairwise

from PySide6.QtCore import QEvent, QPoint, QPointF, QRect, QRectF, Qt
from PySide6.QtGui import QAction, QKeyEvent, QMouseEvent, QPainter, QPainterPathStroker, QPen
from PySide6.QtWidgets import QMenu

from ismpn_desktop.core.translation import tr
from ismpn_desktop.editing import link_edits
from ismpn_desktop.model.links import Link, LinkNode, Terminal
from ismpn_desktop.model.project import Project
from ismpn_desktop.ui.diagram.canvas import InteractiveSheetView
from ismpn_desktop.ui.diagram.painting import rect_of
from ismpn_desktop.ui.diagram.sheets.block_diagram import (
    block_diagram_sheet,
    children_in_page_order,
)
from ismpn_desktop.ui.diagram.sheets.shapes import Shape, Sheet, Wire
from ismpn_desktop.ui.diagram.symbols import wire_path
from ismpn_desktop.ui.editor.edits import Edits
from ismpn_desktop.ui.widgets.actions import action, add_actions
from ismpn_desktop.ui.widgets.colours import colour
from ismpn_desktop.ui.widgets.messages import plain_caption

_LINK_HIT_WIDTH = 10.0
"""The width in pixels of the strip along a link in which a click selects it."""
_MIN_WRAP_WIDTH = 1150.0
"""The least width, in pixels at full size, that a series may take before it wraps."""
_READABLE_SCALE = 0.85
"""The scale at which the diagram should fill the width of a wide view."""


class BlockDiagramView(InteractiveSheetView):
    """The shown variant's structure as a reliability block diagram, with editable networks."""

    def __init__(self, edits: Edits) -> None:
        super().__init__(edits.analysis_cache)
        self._edits = edits
        self.selected_wire: Wire | None = None
        """The wire of the selected link, if any."""
        self._dragged_port: Shape | None = None
        """The port from which a new link is being dragged, if any."""
        self._pointer = QPoint()
        """The pointer's last position in the viewport."""
        edits.analysis_cache.changed.connect(self._clear_link_state)
        self.document.selection_changed.connect(self._clear_link_state)

    def lay_out(self) -> Sheet:
        """Return the block diagram, wrapped to suit the view's width, and deselect any link."""
        self.selected_wire = None
        max_width = max(self.viewport().width() / _READABLE_SCALE, _MIN_WRAP_WIDTH)
        return block_diagram_sheet(self.analysis_cache.analysis, self.expanded, max_width)

    def ancestor_positions(self, row: int) -> dict[int, int]:
        """Return a row's ancestors, each with the position of the child that leads to the row."""
        arrays = self.analysis_cache.analysis.arrays
        steps = pairwise(arrays.tree.path_from_root(row))
        return {
            parent: int((children_in_page_order(arrays, parent) == child).argmax())
            for parent, child in steps
        }

    def click(self, at: QPoint, adding: bool) -> None:
        """Select the link at a point of the viewport, or else handle the click as usual."""
        shape, point = self.shape_at(at), self.mapToScene(at)
        stroker = QPainterPathStroker(QPen(Qt.GlobalColor.black, _LINK_HIT_WIDTH))
        # Try only the links of the network that the topmost shape belongs to, such as its frame.
        links = (
            candidate
            for candidate in self.sheet.wires
            if candidate.link and shape and candidate.row == shape.row
        )
        wire = next(
            (
                candidate
                for candidate in links
                if stroker.createStroke(wire_path(candidate)).contains(point)
            ),
            None,
        )
        if wire:
            self.document.select(())  # With no element selected, Delete can only mean the link.
        else:
            super().click(at, adding)
        self.selected_wire = wire
        self.viewport().update()

    def link_entries(self, menu: QMenu) -> list[QAction | None]:
        """Return context menu entries that change the selected link.

        With no link selected, return submenus that add and remove the links of the current block,
        or nothing if it is not in a network.

        A selected link can be removed. If it joins two blocks, its direction can also be changed.
        """
        if (wire := self.selected_wire) and (link := wire.link):
            choices: dict[str, Link | None] = {tr("Remove the link"): None}
            if not {link.start, link.end} & set(Terminal):
                directions = Link(link.start, link.end), Link(link.end, link.start)
                for alternative in (*directions, Link(link.start, link.end, both_ways=True)):
                    if alternative != link:
                        choices[tr("Change it to {link}", link=_link_caption(alternative))] = (
                            alternative
                        )
            return [
                action(menu, text, partial(self._replace_link, wire.row, link, new))
                for text, new in choices.items()
            ]
        shape, tree = self.current_shape(), self.document.scenario.structure.tree
        if not shape:
            return []
        row, element_id = int(tree.parent[shape.row]), tree.ids[shape.row]
        places = [
            s.place for s in self.sheet.shapes if s.kind == "port" and s.row == row and s.place
        ]
        if element_id not in places:
            return []
        add_menu, remove_menu = QMenu(tr("Add a link"), menu), QMenu(tr("Remove a link"), menu)
        # Offer a link from "in" to this block, and from it to every other block and to "out".
        new = [
            Link(Terminal.IN, element_id),
            *(Link(element_id, p) for p in places if p not in (element_id, Terminal.IN)),
        ]
        add_actions(
            add_menu,
            [
                action(
                    menu,
                    _link_caption(candidate),
                    partial(self._replace_link, row, None, candidate),
                )
                for candidate in new
            ],
        )
        old_links = [drawn.link for drawn in self.sheet.wires if drawn.link and drawn.row == row]
        old_links = [link for link in old_links if element_id in (link.start, link.end)]
        add_actions(
            remove_menu,
            [
                action(
                    menu,
                    _link_caption(candidate),
                    partial(self._replace_link, row, candidate, None),
                )
                for candidate in old_links
            ],
        )
        remove_menu.setEnabled(bool(old_links))
        return [add_menu.menuAction(), remove_menu.menuAction(), None]

    def event(self, event: QEvent) -> bool:
        """Keep the Delete key for the selected link, so that it deletes no elements."""
        if event.type() == QEvent.Type.ShortcutOverride and self._deletes_link(event):
            event.accept()
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Make Delete remove the selected link, and Escape abandon a link that is being dragged."""
        if self.selected_wire and self._deletes_link(event):
            self._replace_link(self.selected_wire.row, self.selected_wire.link, None)
        elif self._dragged_port and event.key() == Qt.Key.Key_Escape:
            self._dragged_port = None
            self.viewport().update()
        else:
            super().keyPressEvent(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._pointer = event.position().toPoint()
        shape = self.shape_at(self._pointer)
        if shape and shape.kind == "port" and event.button() == Qt.MouseButton.LeftButton:
            self._dragged_port = shape
        else:
            super().mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        """Follow a link that is being dragged, or else show a cross over a port."""
        self._pointer = event.position().toPoint()
        if self._dragged_port:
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
        """Finish dragging a link, reversing it if it would leave "out" or enter "in"."""
        if not (port := self._dragged_port):
            super().mouseReleaseEvent(event)
            return
        self._pointer = event.position().toPoint()
        target, self._dragged_port = self._drag_target(), None
        self.viewport().update()
        if target and port.place:
            start, (end, _end_shape) = port.place, target
            backwards = start is Terminal.OUT or end is Terminal.IN
            self._replace_link(port.row, None, Link(end, start) if backwards else Link(start, end))

    def drawForeground(self, painter: QPainter, rect: QRectF | QRect) -> None:
        """Draw the selected link, or else the selection and any link that is being dragged."""
        pen = QPen(colour("accent"), 3)
        if self.selected_wire:
            painter.strokePath(wire_path(self.selected_wire), pen)
            return
        super().drawForeground(painter, rect)
        if self._dragged_port:
            painter.setPen(QPen(colour("accent"), 2, Qt.PenStyle.DashLine))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawLine(QPointF(*self._dragged_port.middle), self.mapToScene(self._pointer))
            if target := self._drag_target():
                _place, target_shape = target
                painter.setPen(pen)
                painter.drawRoundedRect(rect_of(target_shape).adjusted(-3, -3, 3, 3), 7, 7)

    def _drag_target(self) -> tuple[LinkNode, Shape] | None:
        """Return the block or end that a link is being dragged onto, as its place and its shape.

        Return `None` unless it is another place in the same network. A noncritical or switched-off
        block is on no path, and cannot be linked.
        """
        tree, point = self.document.scenario.structure.tree, self.mapToScene(self._pointer)
        if not (port := self._dragged_port):
            return None
        for shape in self.sheet.shapes_at(point.x(), point.y()):
            # Ports and ends carry their place. A block or a frame (`selectable`) goes by its id.
            place: LinkNode | None = shape.place if shape.row == port.row else None
            if shape.selectable and tree.parent[shape.row] == port.row and not shape.off_path:
                place = tree.ids[shape.row]
            if place:
                return None if place == port.place else (place, shape)
        return None

    def _deletes_link(self, event: QEvent) -> bool:
        return (
            isinstance(event, QKeyEvent)
            and event.key() == Qt.Key.Key_Delete
            and bool(self.selected_wire)
        )

    def _replace_link(self, row: int, old: Link | None, new: Link | None) -> None:
        """Replace a link of the network in `row`, or add or remove one if the other is `None`."""
        network_id, variant = (
            self.document.scenario.structure.tree.ids[row],
            self.document.variant,
        )

        def change(project: Project) -> tuple[Project, None]:
            return link_edits.replace_link(project, variant, network_id, old, new), None

        self._edits.apply(tr("Change a network's links"), change)

    def _clear_link_state(self) -> None:
        self.selected_wire = self._dragged_port = None


def _link_caption(link: Link) -> str:
    """Return a link as text for a menu, such as "in → A"."""
    start, end = (p.value if isinstance(p, Terminal) else p for p in (link.start, link.end))
    return plain_caption(f"{start} {'↔' if link.both_ways else '→'} {end}")
