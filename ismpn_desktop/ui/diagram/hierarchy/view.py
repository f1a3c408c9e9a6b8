"""The view of the hierarchy diagram, in which a click selects an element or expands an assembly.

A node is an element or a pager, which is a box that stands for an assembly's children on other
pages. Its `skipped` counts those children, is negative for earlier ones, and is 0 for an element. A
`row` is an element's index in the structure's depth-first order. The current element is the first
of the selection. The shown variant is the alternative design that the window is displaying.
"""

from PySide6.QtCore import QEvent, QPoint, QPointF, QRectF, Qt
from PySide6.QtGui import QMouseEvent, QPainter, QPen
from PySide6.QtWidgets import QApplication, QGraphicsScene

from ismpn_desktop.editing.copy_paste import sibling_position
from ismpn_desktop.ui.diagram.folding import PAGE_SIZE
from ismpn_desktop.ui.diagram.folding_view import FoldingView
from ismpn_desktop.ui.diagram.hierarchy.drawing import (
    HierarchyDrawing,
    Node,
    lay_out,
    node_rect,
    toggle_rect,
)
from ismpn_desktop.ui.editor.analysis_cache import AnalysisCache
from ismpn_desktop.ui.widgets.colours import colour, is_dark, tint


class HierarchyView(FoldingView):
    """The hierarchy diagram of the shown variant, which expands to show the current element."""

    auto_expand_limit = 14

    def __init__(self, cache: AnalysisCache) -> None:
        super().__init__(cache)
        self.nodes: list[Node] = []
        self._revealed: tuple[str, ...] = ()
        """The id of the element that was last brought into view, as a tuple of at most one."""
        self._drawn_for: object = None
        """The analysis and the theme that the scene was drawn for."""
        self._pressed_at = QPoint()
        self.setScene(QGraphicsScene(self))
        self.scene().setItemIndexMethod(QGraphicsScene.ItemIndexMethod.NoIndex)

    def rect_of(self, node: Node) -> QRectF:
        """Return the rectangle of a node's box or circle in the scene."""
        return node_rect(node, not node.skipped and bool(self._simple[node.row]))

    def drawForeground(self, painter: QPainter, rect: QRectF) -> None:  # type: ignore[override]
        """Draw the selection over the scene and not in it, so that saved pictures leave it out."""
        selected = set(self.document.selection)
        painter.setPen(QPen(colour("accent"), 2))
        painter.setBrush(tint("accent", 30))
        for node in self.nodes:
            if not node.skipped and self._ids[node.row] in selected:
                painter.drawRoundedRect(self.rect_of(node).adjusted(-4, -4, 4, 4), 6, 6)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._pressed_at = event.position().toPoint()
        super().mousePressEvent(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        moved = (event.position().toPoint() - self._pressed_at).manhattanLength()
        if event.button() == Qt.MouseButton.LeftButton and moved < QApplication.startDragDistance():
            self.refresher.flush()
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
            element_id, inside = self._ids[node.row], self.rect_of(node).contains(at)
            is_assembly = not (node.skipped or self._simple[node.row])
            if is_assembly and toggle_rect(node).adjusted(-4, 0, 4, 4).contains(at):
                self._toggle_expanded(node.row)
            elif inside and node.skipped:
                self._turn_page(node.row, node.skipped > 0)
            elif inside:
                self.document.select([element_id])
                return
            else:
                continue
            screen_position = self.mapFromScene(node_rect(self._node_of_row(node.row)).center())
            self._redraw()
            self.pin_point(node_rect(self._node_of_row(node.row)).center(), screen_position)
            return

    def _node_of_row(self, row: int) -> Node:
        """Return the node of a row that is drawn. It comes before any pager with the same row."""
        return next(node for node in self.nodes if node.row == row)

    def _on_project_replaced(self) -> None:
        super()._on_project_replaced()
        self._revealed, self.nodes = (), []

    def _refresh(self) -> None:
        """Redraw, expanding the ancestors of a newly selected element and scrolling to it."""
        structure, selection = self.document.scenario.structure, self.document.selection
        tree, first_time = structure.tree, not self.nodes
        self._expand_top_levels()
        newly_selected = bool(selection) and selection[:1] != self._revealed
        self._revealed = selection[:1]
        if newly_selected:
            for row in tree.path_from_root(tree.row_of[selection[0]])[1:]:
                element = structure.elements[row]
                # Open the parent at the page that holds this element.
                self.expanded[element.parent] = (
                    sibling_position(structure, element.id) // PAGE_SIZE * PAGE_SIZE
                )
        self._redraw()
        if newly_selected:
            self._scroll_to_row(tree.row_of[selection[0]])
        elif first_time and self.nodes:
            self.centerOn(node_rect(self.nodes[0]).center())

    def _scroll_to_row(self, row: int) -> None:
        if any(node.row == row for node in self.nodes):
            self.ensureVisible(node_rect(self._node_of_row(row)), self.viewport().width() // 4, 30)

    def _redraw(self) -> None:
        """Lay out the nodes, and rebuild the scene if they, the analysis or the theme changed."""
        arrays = self.analysis_cache.analysis.arrays
        # Keep each row's id and whether it is a leaf, so that they always match `nodes`.
        self._ids, self._simple = arrays.tree.ids, arrays.is_leaf
        nodes = lay_out(arrays.tree, self.expanded)
        if nodes == self.nodes and self._drawn_for == (self.analysis_cache.analysis, is_dark()):
            self.viewport().update()
            return
        self.nodes, self._drawn_for = nodes, (self.analysis_cache.analysis, is_dark())
        HierarchyDrawing(self.scene(), self.analysis_cache).draw(self.nodes, self.expanded)
        self.refit()
