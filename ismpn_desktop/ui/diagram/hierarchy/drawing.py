"""Its boxes, circles, hatching and arrows."""

import math
from collections.abc import Container, Sequence

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainterPath, QPalette, QPen, QPolygonF
from PySide6.QtWidgets import QApplication, QGraphicsItem, QGraphicsScene

from ismpn_desktop.model.text import tr
from ismpn_desktop.ui.diagram.hierarchy.layout import Node
from ismpn_desktop.ui.diagram.symbols import sized_font
from ismpn_desktop.ui.editor import facts
from ismpn_desktop.ui.editor.insight import Insight
from ismpn_desktop.ui.widgets.colours import Meaning, colour, tint
from ismpn_desktop.ui.widgets.messages import plain_tooltip

COLUMN, LEVEL = 96.0, 68.0
WIDTH, HEIGHT = 84.0, 34.0
_HATCH_GAP = 6.0


def centre(node: Node) -> QPointF:
    return QPointF(node.x * COLUMN, node.depth * LEVEL)


def box(node: Node, simple: bool = False) -> QRectF:
    width = HEIGHT if simple else WIDTH
    return QRectF(-width / 2, -HEIGHT / 2, width, HEIGHT).translated(centre(node))


def toggle_box(node: Node) -> QRectF:
    """The mark under an assembly that opens and closes it."""
    return QRectF(-5, HEIGHT / 2, 10, 10).translated(centre(node))


class Drawing:
    """Fills a scene with Qt's own items, so that it saves as true vector graphics."""

    def __init__(self, scene: QGraphicsScene, insight: Insight) -> None:
        self._scene, self._insight = scene, insight
        self._makeup, self._roles = insight.analysis.makeup, insight.analysis.roles
        self._paper = QApplication.palette().color(QPalette.ColorRole.Base)

    def draw(self, nodes: Sequence[Node], opened: Container[str]) -> None:
        self._scene.clear()
        self._scene.setBackgroundBrush(self._paper)
        by_row = {node.row: node for node in nodes if not node.skipped}
        self._scene.addPath(_links(nodes), QPen(colour("muted"), 1))
        for node in by_row.values():
            if self._roles.failing[node.row] and self._roles.replaced_by[node.row] >= 0:
                self._arrow(node, by_row[self._roles.replaced_by[node.row]])
        for node in nodes:
            if node.skipped:
                self._pager(node)
            else:
                self._element(node, opened)
        self._scene.setSceneRect(self._scene.itemsBoundingRect().adjusted(-12, -10, 12, 10))

    def _box(self, node: Node) -> QRectF:
        return box(node, bool(self._makeup.simple[node.row]) and not node.skipped)

    def _element(self, node: Node, opened: Container[str]) -> None:
        row, frame = node.row, self._box(node)
        element, simple = self._makeup.structure.elements[row], bool(self._makeup.simple[row])
        ink: Meaning = "text" if self._makeup.active[row] else "muted"
        pen = QPen(colour("replaced"), 2.4) if self._roles.replaced[row] else QPen(colour(ink), 1.2)
        if not self._makeup.active[row]:
            pen.setStyle(Qt.PenStyle.DashLine)
        add = self._scene.addEllipse if simple else self._scene.addRect
        add(frame, QPen(Qt.PenStyle.NoPen), self._paper)
        if self._roles.failing[row]:
            self._scene.addPath(_hatching(frame, simple), QPen(tint("failing", 190), 1.1))
        tip = f"{element.label}\n{facts.role_sentence(self._insight, row)}"
        add(frame, pen).setToolTip(plain_tooltip(tip))
        middle, room = frame.center(), COLUMN - 6
        if simple:
            fits = QFontMetricsF(sized_font(11, True)).horizontalAdvance(element.id) <= HEIGHT - 6
            name = f"= {element.same_as}" if element.same_as else element.name
            below = [name] if fits else [element.id, name]
            self._text(element.id if fits else "", middle, room, ink, 11, bold=True)
            for line, text in enumerate(below):
                self._text(text, middle + QPointF(0, HEIGHT / 2 + 9 + 12 * line), room, ink, 10)
        else:
            shift = QPointF(0, 7 if element.name else 0)
            self._text(element.id, middle - shift, WIDTH - 6, ink, 11, bold=True)
            self._text(element.name, middle + shift, WIDTH - 6, ink, 10)
            self._toggle(toggle_box(node), element.id in opened)
        count = f"×{element.quantity}" if element.quantity != 1 else ""
        badge = " ".join(filter(None, [count, facts.group_text(element)]))
        if item := self._text(badge, QPointF(middle.x(), frame.top() - 8), room, "accent", 9):
            item.setX(middle.x() + 4)

    def _pager(self, node: Node) -> None:
        frame, pen = box(node), QPen(colour("accent"), 1, Qt.PenStyle.DashLine)
        item = self._scene.addRect(frame, pen, self._paper)
        item.setToolTip(tr("More elements of this assembly. Click to show them."))
        text = f"… {node.skipped} ›" if node.skipped > 0 else f"‹ {-node.skipped} …"
        self._text(text, frame.center(), WIDTH - 6, "accent", 11)

    def _toggle(self, frame: QRectF, is_open: bool) -> None:
        pen, middle = QPen(colour("muted"), 1), frame.center()
        self._scene.addRect(frame, pen, self._paper)
        for arm in [QPointF(3, 0)] if is_open else [QPointF(3, 0), QPointF(0, 3)]:
            self._scene.addLine(QLineF(middle - arm, middle + arm), QPen(colour("text"), 1))

    def _arrow(self, failing: Node, replaced: Node) -> None:
        source, target = self._box(failing), self._box(replaced)
        if failing is replaced:
            start = QPointF(source.left() + 1, source.center().y() - 4)
            end = QPointF(source.left() + 10, source.top() + 1)
            bends = start + QPointF(-14, -6), end + QPointF(-12, -18)
        else:
            side = -1 if failing.x <= replaced.x else 1
            start = QPointF(source.center().x() + side * 9, source.top() + 2)
            end = QPointF(target.center().x() + side * WIDTH / 2, target.center().y())
            reach = max(side * (start.x() - end.x()), 24)
            bends = (
                QPointF(start.x() + side * 12, (start.y() + end.y()) / 2),
                end + QPointF(side * reach, 0),
            )
        path = QPainterPath(start)
        path.cubicTo(*bends, end)
        self._scene.addPath(path, QPen(colour("replaced"), 1.3))
        barbs = [QLineF.fromPolar(8, QLineF(end, bends[1]).angle() + turn) for turn in (-22, 22)]
        head = QPolygonF([end, *(end + barb.p2() for barb in barbs)])
        self._scene.addPolygon(head, QPen(Qt.PenStyle.NoPen), colour("replaced"))

    def _text(
        self, text: str, at: QPointF, room: float, ink: Meaning, size: int, bold: bool = False
    ) -> QGraphicsItem | None:
        """Centred, on a patch of paper that keeps it clear of hatching."""
        if not text:
            return None
        font = sized_font(size, bold)
        # Designations, in bold, differ most at their ends.
        cut = Qt.TextElideMode.ElideLeft if bold else Qt.TextElideMode.ElideRight
        text = QFontMetricsF(font).elidedText(" ".join(text.split()), cut, room)
        item = self._scene.addSimpleText(text, font)
        item.setBrush(colour(ink))
        frame, paper = item.boundingRect(), QColor(self._paper)
        paper.setAlpha(225)
        patch = self._scene.addRect(frame.adjusted(-1, 2, 1, -2), QPen(Qt.PenStyle.NoPen), paper)
        item.setParentItem(patch)
        patch.setPos(at - frame.center())
        return patch


def _links(nodes: Sequence[Node]) -> QPainterPath:
    path = QPainterPath()
    inside: dict[int, list[QPointF]] = {}
    for node in nodes[1:]:
        inside.setdefault(node.above, []).append(centre(node))
    for above, ends in inside.items():
        start = centre(nodes[above])
        bus = start.y() + LEVEL * 0.49
        path.moveTo(ends[0].x(), bus)
        path.lineTo(ends[-1].x(), bus)
        for point in (start, *ends):
            path.moveTo(point)
            path.lineTo(point.x(), bus)
    return path


def _hatching(frame: QRectF, round_: bool) -> QPainterPath:
    """Lines at 45°, drawn one by one because a pattern brush blurs when zoomed or saved."""
    path, middle = QPainterPath(), frame.center()
    across, down = frame.width() / 2, frame.height() / 2
    most = int((across + down) / _HATCH_GAP)
    for total in (step * _HATCH_GAP for step in range(-most, most + 1)):
        # Along each line x + y = total.
        if round_:
            half = math.sqrt(max(across**2 / 2 - total**2 / 4, 0))
            left, right = total / 2 - half, total / 2 + half
        else:
            left, right = max(-across, total - down), min(across, total + down)
        if left < right:
            path.moveTo(middle + QPointF(left, total - left))
            path.lineTo(middle + QPointF(right, total - right))
    return path
