"""The view of the hierarchy diagram, in which a click selects an element or expands an assembly."""

from PySide6.QtCore import QEvent, QPoint, QPointF, QRectF, Qt
from PySide6.QtGui import QMouseEvent, QPainter, QPen
from PySide6.QtWidgets import QApplication, QGraphicsScene

from ismpn_desktop.model.branches import position_of
from ismpn_desktop.ui.diagram.folding import PAGE
from ismpn_desktop.ui.diagram.folding_view import FoldingView
from ismpn_desktop.ui.diagram.hierarchy.drawing import Drawing, box, toggle_box
from ismpn_desktop.ui.diagram.hierarchy.layout import Node, lay_out
from ismpn_desktop.ui.editor.insight import Insight
from ismpn_desktop.ui.widgets.colours import colour, is_dark, tint


class HierarchyView(FoldingView):
    """The hierarchy diagram of the shown variant, which expands to show the current element."""

    open_at_first = 14

    def __init__(self, cache: Insight) -> None:
        super().__init__(cache)
        self.nodes: list[Node] = []
        self._revealed: tuple[str, ...] = ()
        """The id of the element that was last brought into view, as a tuple of at most one."""
        self._drawn: object = None
        """The analysis and the theme that the scene was drawn for."""
        self._pressed_at = QPoint()
        self.setScene(QGraphicsScene(self))
        self.scene().setItemIndexMethod(QGraphicsScene.ItemIndexMethod.NoIndex)

    def frame_of(self, node: Node) -> QRectF:
        """Return the rectangle of a node's box or circle in the scene."""
        return box(node, not node.skipped and bool(self._simple[node.row]))

    def drawForeground(self, painter: QPainter, rect: QRectF) -> None:  # type: ignore[override]
        """Draw the selection over the scene and not in it, so that saved pictures leave it out."""
        selected = set(self.document.selection)
        painter.setPen(QPen(colour("accent"), 2))
        painter.setBrush(tint("accent", 30))
        for node in self.nodes:
            if not node.skipped and self._ids[node.row] in selected:
                painter.drawRoundedRect(self.frame_of(node).adjusted(-4, -4, 4, 4), 6, 6)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._pressed_at = event.position().toPoint()
        super().mousePressEvent(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        moved = (event.position().toPoint() - self._pressed_at).manhattanLength()
        if event.button() == Qt.MouseButton.LeftButton and moved < QApplication.startDragDistance():
            self.refresher.now()
            self._click(self.mapToScene(self._pressed_at))

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange and self.nodes:
            self.refresher.request()
        super().changeEvent(event)

    def _click(self, at: QPointF) -> None:
        """Toggle an assembly, turn a page or select an element, by what is at a point of the scene.

        After a toggle or a page turn, the assembly keeps its place on screen.
        """
        for node in self.nodes:
            element_id, inside = self._ids[node.row], self.frame_of(node).contains(at)
            is_assembly = not (node.skipped or self._simple[node.row])
            if is_assembly and toggle_box(node).adjusted(-4, 0, 4, 4).contains(at):
                self._toggle(node.row)
            elif inside and node.skipped:
                self._turn_page(node.row, node.skipped > 0)
            elif inside:
                self.document.select([element_id])
                return
            else:
                continue
            screen_position = self.mapFromScene(box(self._node(node.row)).center())
            self._redraw()
            self.keep(box(self._node(node.row)).center(), screen_position)
            return

    def _node(self, row: int) -> Node:
        return next(node for node in self.nodes if node.row == row)

    def _forget(self) -> None:
        super()._forget()
        self._revealed, self.nodes = (), []

    def _refresh(self) -> None:
        """Redraw, expanding the ancestors of a newly selected element and scrolling to it."""
        structure, selection = self.document.scenario.structure, self.document.selection
        tree, first_time = structure.outline, not self.nodes
        self._open_first_levels()
        newly_selected = bool(selection) and selection[:1] != self._revealed
        self._revealed = selection[:1]
        if newly_selected:
            for row in tree.path(tree.row[selection[0]])[1:]:
                element = structure.elements[row]
                self.opened[element.parent] = position_of(structure, element.id) // PAGE * PAGE
        self._redraw()
        if newly_selected:
            self._show(tree.row[selection[0]])
        elif first_time and self.nodes:
            self.centerOn(box(self.nodes[0]).center())

    def _show(self, row: int) -> None:
        if any(node.row == row for node in self.nodes):
            self.ensureVisible(box(self._node(row)), self.viewport().width() // 4, 30)

    def _redraw(self) -> None:
        """Lay out the nodes, and rebuild the scene if they, the analysis or the theme changed."""
        arrays = self.insight.analysis.makeup
        self._ids, self._simple = arrays.outline.ids, arrays.simple
        nodes = lay_out(arrays.outline, self.opened)
        if nodes == self.nodes and self._drawn == (self.insight.analysis, is_dark()):
            self.viewport().update()
            return
        self.nodes, self._drawn = nodes, (self.insight.analysis, is_dark())
        Drawing(self.scene(), self.insight).draw(self.nodes, self.opened)
        self.refit()
