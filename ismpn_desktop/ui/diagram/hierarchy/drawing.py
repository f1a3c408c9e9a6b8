"""Laying out and drawing the hierarchy diagram.

An assembly is a rectangle and a part is a circle. A failing element, one whose failures the
simulator samples, is hatched. An arrow leads from it to the element that is then replaced, which
has a thick outline. A pager is a box that stands for the children on an assembly's other pages.

A toggle is the mark that expands and collapses an assembly. Lengths are in pixels.
"""

import math
from collections.abc import Container, Sequence
from dataclasses import dataclass

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainterPath, QPalette, QPen, QPolygonF
from PySide6.QtWidgets import QApplication, QGraphicsItem, QGraphicsScene

from ismpn_desktop.core.translation import tr
from ismpn_desktop.model.tree_index import TreeIndex
from ismpn_desktop.ui.diagram.folding import ExpandedPages, page_of
from ismpn_desktop.ui.diagram.symbols import sized_font
from ismpn_desktop.ui.editor import element_text
from ismpn_desktop.ui.editor.analysis_cache import AnalysisCache
from ismpn_desktop.ui.widgets.colours import Meaning, colour, tint
from ismpn_desktop.ui.widgets.messages import plain_tooltip

COLUMN_SPACING, LEVEL_SPACING = 96.0, 68.0
"""The distances between neighbouring columns and between levels, in pixels."""
WIDTH, HEIGHT = 84.0, 34.0
"""The size of an assembly's box, in pixels. A part's circle is `HEIGHT` across."""
_HATCH_GAP = 6.0


@dataclass
class Node:
    """An element or a pager in the diagram, at column `x` and level `depth`."""

    row: int
    """The element's index in the structure. For a pager, it is the assembly's."""
    parent_index: int
    """The parent's index in the list of nodes, or −1 for the root."""
    depth: int
    x: float = 0.0
    skipped: int = 0
    """How many children a pager stands for, negative for earlier ones. It is 0 for an element."""


def lay_out(tree: TreeIndex, opened: ExpandedPages) -> list[Node]:
    """Return the visible nodes in depth-first order. `opened` says what is expanded, at which page.

    Each node without visible children gets its own column, and each parent is centred over its
    first and last child.
    """
    nodes: list[Node] = []
    stack = [Node(0, -1, 0)] if tree.ids else []
    while stack:
        nodes.append(node := stack.pop())
        if node.skipped or tree.ids[node.row] not in opened:
            continue
        parent_index, depth = len(nodes) - 1, node.depth + 1
        before, shown, after = page_of(tree.children(node.row), opened[tree.ids[node.row]])
        children = [Node(row, parent_index, depth) for row in shown.tolist()]
        if before:
            children.insert(0, Node(node.row, parent_index, depth, skipped=-before))
        if after:
            children.append(Node(node.row, parent_index, depth, skipped=after))
        # Push them in reverse, so that the first child is taken next.
        stack += children[::-1]
    parents = {node.parent_index for node in nodes}
    for column, node in enumerate(n for index, n in enumerate(nodes) if index not in parents):
        node.x = column
    # Go backwards, so that children are placed before their parents.
    child_columns: dict[int, list[float]] = {}
    for index, node in reversed(list(enumerate(nodes))):
        if index in child_columns:
            node.x = (child_columns[index][0] + child_columns[index][-1]) / 2
        child_columns.setdefault(node.parent_index, []).append(node.x)
    return nodes


def centre(node: Node) -> QPointF:
    """Return the centre of a node in the scene."""
    return QPointF(node.x * COLUMN_SPACING, node.depth * LEVEL_SPACING)


def node_rect(node: Node, simple: bool = False) -> QRectF:
    """Return a node's rectangle in the scene. With `simple`, it is the square around a part."""
    width = HEIGHT if simple else WIDTH
    return QRectF(-width / 2, -HEIGHT / 2, width, HEIGHT).translated(centre(node))


def toggle_rect(node: Node) -> QRectF:
    """Return the rectangle of the mark under an assembly that expands and collapses it."""
    return QRectF(-5, HEIGHT / 2, 10, 10).translated(centre(node))


class HierarchyDrawing:
    """A painter of the hierarchy as Qt's own items, so that the scene saves as true vectors."""

    def __init__(self, scene: QGraphicsScene, cache: AnalysisCache) -> None:
        self._scene, self._cache = scene, cache
        self._arrays, self._roles = cache.analysis.arrays, cache.analysis.roles
        self._background = QApplication.palette().color(QPalette.ColorRole.Base)

    def draw(self, nodes: Sequence[Node], opened: Container[str]) -> None:
        """Redraw the scene with these nodes. `opened` holds the expanded assemblies' ids."""
        self._scene.clear()
        self._scene.setBackgroundBrush(self._background)
        by_row = {node.row: node for node in nodes if not node.skipped}
        self._scene.addPath(_connector_path(nodes), QPen(colour("muted"), 1))
        for node in by_row.values():
            # `replaced_by` is the row that is replaced when this one fails, or −1 if none is.
            if self._roles.failing[node.row] and self._roles.replaced_by[node.row] >= 0:
                self._draw_arrow(node, by_row[self._roles.replaced_by[node.row]])
        for node in nodes:
            if node.skipped:
                self._draw_pager(node)
            else:
                self._draw_element(node, opened)
        self._scene.setSceneRect(self._scene.itemsBoundingRect().adjusted(-12, -10, 12, 10))

    def _rect_of(self, node: Node) -> QRectF:
        return node_rect(node, bool(self._arrays.is_leaf[node.row]) and not node.skipped)

    def _draw_element(self, node: Node, opened: Container[str]) -> None:
        """Draw an element's shape, labels and toggle, and its quantity or redundancy.

        A part's id goes inside its circle if it fits, and otherwise underneath. An element that is
        switched off is grey and dashed.
        """
        row, frame = node.row, self._rect_of(node)
        element, is_leaf = self._arrays.structure.elements[row], bool(self._arrays.is_leaf[row])
        ink: Meaning = "text" if self._arrays.is_active[row] else "muted"
        pen = QPen(colour("replaced"), 2.4) if self._roles.replaced[row] else QPen(colour(ink), 1.2)
        if not self._arrays.is_active[row]:
            pen.setStyle(Qt.PenStyle.DashLine)
        add_shape = self._scene.addEllipse if is_leaf else self._scene.addRect
        add_shape(frame, QPen(Qt.PenStyle.NoPen), self._background)
        if self._roles.failing[row]:
            self._scene.addPath(_hatching(frame, is_leaf), QPen(tint("failing", 190), 1.1))
        tip = f"{element.label}\n{element_text.role_sentence(self._cache, row)}"
        add_shape(frame, pen).setToolTip(plain_tooltip(tip))
        middle, room = frame.center(), COLUMN_SPACING - 6
        if is_leaf:
            fits = QFontMetricsF(sized_font(11, True)).horizontalAdvance(element.id) <= HEIGHT - 6
            # A leaf with `same_as` only stands for the shared element that has that id.
            name = f"= {element.same_as}" if element.same_as else element.name
            lines_below = [name] if fits else [element.id, name]
            self._draw_text(element.id if fits else "", middle, room, ink, 11, bold=True)
            for line, text in enumerate(lines_below):
                self._draw_text(
                    text, middle + QPointF(0, HEIGHT / 2 + 9 + 12 * line), room, ink, 10
                )
        else:
            shift = QPointF(0, 7 if element.name else 0)
            self._draw_text(element.id, middle - shift, WIDTH - 6, ink, 11, bold=True)
            self._draw_text(element.name, middle + shift, WIDTH - 6, ink, 10)
            self._draw_toggle(toggle_rect(node), element.id in opened)
        quantity_text = f"×{element.quantity}" if element.quantity != 1 else ""
        badge = " ".join(filter(None, [quantity_text, element_text.group_text(element)]))
        if item := self._draw_text(badge, QPointF(middle.x(), frame.top() - 8), room, "accent", 9):
            # Move the badge to the right of the line that comes down from the parent.
            item.setX(middle.x() + 4)

    def _draw_pager(self, node: Node) -> None:
        frame, pen = node_rect(node), QPen(colour("accent"), 1, Qt.PenStyle.DashLine)
        item = self._scene.addRect(frame, pen, self._background)
        item.setToolTip(tr("More elements of this assembly. Click to show them."))
        text = f"… {node.skipped} ›" if node.skipped > 0 else f"‹ {-node.skipped} …"
        self._draw_text(text, frame.center(), WIDTH - 6, "accent", 11)

    def _draw_toggle(self, frame: QRectF, is_open: bool) -> None:
        """Draw a box with a minus sign if the assembly is expanded, and otherwise a plus sign."""
        pen, middle = QPen(colour("muted"), 1), frame.center()
        self._scene.addRect(frame, pen, self._background)
        for arm in [QPointF(3, 0)] if is_open else [QPointF(3, 0), QPointF(0, 3)]:
            self._scene.addLine(QLineF(middle - arm, middle + arm), QPen(colour("text"), 1))

    def _draw_arrow(self, failing: Node, replaced: Node) -> None:
        """Draw a curved arrow from a failing element to the replaced one, which may be itself."""
        failing_rect, replaced_rect = self._rect_of(failing), self._rect_of(replaced)
        if failing is replaced:
            start = QPointF(failing_rect.left() + 1, failing_rect.center().y() - 4)
            end = QPointF(failing_rect.left() + 10, failing_rect.top() + 1)
            control_points = start + QPointF(-14, -6), end + QPointF(-12, -18)
        else:
            # The arrow reaches the replaced element from the left (−1) or from the right (1).
            side = -1 if failing.x <= replaced.x else 1
            start = QPointF(failing_rect.center().x() + side * 9, failing_rect.top() + 2)
            end = QPointF(replaced_rect.center().x() + side * WIDTH / 2, replaced_rect.center().y())
            reach = max(side * (start.x() - end.x()), 24)
            control_points = (
                QPointF(start.x() + side * 12, (start.y() + end.y()) / 2),
                end + QPointF(side * reach, 0),
            )
        path = QPainterPath(start)
        path.cubicTo(*control_points, end)
        self._scene.addPath(path, QPen(colour("replaced"), 1.3))
        # The arrowhead's sides are 8 pixels long, at 22° to each side of the curve's end.
        barbs = [
            QLineF.fromPolar(8, QLineF(end, control_points[1]).angle() + turn) for turn in (-22, 22)
        ]
        head = QPolygonF([end, *(end + barb.p2() for barb in barbs)])
        self._scene.addPolygon(head, QPen(Qt.PenStyle.NoPen), colour("replaced"))

    def _draw_text(
        self, text: str, at: QPointF, room: float, ink: Meaning, size: int, bold: bool = False
    ) -> QGraphicsItem | None:
        """Draw centred text, cut to `room` pixels, on a patch that hides any hatching.

        Return the patch, which holds the text, or `None` if there is no text.
        """
        if not text:
            return None
        font = sized_font(size, bold)
        # Bold text is an id, and ids differ most at their ends, so cut its start.
        elide_mode = Qt.TextElideMode.ElideLeft if bold else Qt.TextElideMode.ElideRight
        text = QFontMetricsF(font).elidedText(" ".join(text.split()), elide_mode, room)
        item = self._scene.addSimpleText(text, font)
        item.setBrush(colour(ink))
        frame, background = item.boundingRect(), QColor(self._background)
        background.setAlpha(225)
        patch = self._scene.addRect(
            frame.adjusted(-1, 2, 1, -2), QPen(Qt.PenStyle.NoPen), background
        )
        item.setParentItem(patch)
        patch.setPos(at - frame.center())
        return patch


def _connector_path(nodes: Sequence[Node]) -> QPainterPath:
    """Return the lines that join each assembly to its children through a horizontal bar."""
    path = QPainterPath()
    child_centres: dict[int, list[QPointF]] = {}
    for node in nodes[1:]:
        child_centres.setdefault(node.parent_index, []).append(centre(node))
    for parent_index, ends in child_centres.items():
        start = centre(nodes[parent_index])
        bar_y = start.y() + LEVEL_SPACING * 0.49
        path.moveTo(ends[0].x(), bar_y)
        path.lineTo(ends[-1].x(), bar_y)
        for point in (start, *ends):
            path.moveTo(point)
            path.lineTo(point.x(), bar_y)
    return path


def _hatching(frame: QRectF, is_circle: bool) -> QPainterPath:
    """Return lines at 45° that fill a rectangle, or the circle inside it.

    They are drawn one by one, because a pattern brush blurs when it is zoomed or saved.
    """
    path, middle = QPainterPath(), frame.center()
    half_width, half_height = frame.width() / 2, frame.height() / 2
    max_step = int((half_width + half_height) / _HATCH_GAP)
    for total in (step * _HATCH_GAP for step in range(-max_step, max_step + 1)):
        # Along each line x + y = total.
        # Find the x at which the line enters and leaves the circle or the rectangle.
        if is_circle:
            half = math.sqrt(max(half_width**2 / 2 - total**2 / 4, 0))
            left, right = total / 2 - half, total / 2 + half
        else:
            left, right = (
                max(-half_width, total - half_height),
                min(half_width, total + half_height),
            )
        if left < right:
            path.moveTo(middle + QPointF(left, total - left))
            path.lineTo(middle + QPointF(right, total - right))
    return path
