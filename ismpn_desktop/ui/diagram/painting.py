"""Painting a sheet (a laid-out block diagram or fault tree) on screen or in a picture.

After a run, each element is coloured by its share of the object's downtime. A `row` is an element's
index in depth-first order, and lengths are pixels at full size.

The object is the whole system that is modelled. A reference is a leaf that stands for a shared
element elsewhere in the tree. Of a shape, `target` is the row that a reference stands for (or else
−1), and `subject` is that target or else the shape's own row. `is_open` is `None` if it cannot be
expanded, `repeat` marks a further copy of a row that is drawn already, and `off_path` marks an
element that is noncritical or switched off. A `stacked` shape stands for several copies. A shape
of no element, such as a cut set's box, has the row −1. A toggle is the mark that expands and
collapses an assembly.
"""

import math
from bisect import bisect_right
from dataclasses import dataclass, field
from itertools import pairwise

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QPainterPath, QPalette, QPen

from ismpn_desktop.core.arrays import Floats
from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.numbers import format_fixed
from ismpn_desktop.ui.diagram.sheets.downtime import SHARE_BOUNDS
from ismpn_desktop.ui.diagram.sheets.shapes import HEADER_HEIGHT, Shape, Sheet, Wire
from ismpn_desktop.ui.diagram.symbols import (
    arrowheads,
    gate_path,
    sized_font,
    switch_path,
    wire_path,
)
from ismpn_desktop.ui.widgets.colours import colour, is_dark, palette, tint

Align = Qt.AlignmentFlag

LEGEND_HEIGHT = 20.0
_SHARE_COLOURS = (
    ("#fffbe6", "#fee9a0", "#fdbf5a", "#ec7a1c", "#9c3606"),
    ("#38352e", "#5c4a22", "#8f5f17", "#d98324", "#ffd27f"),
)
"""The colour of each class of downtime share, for light and then for dark windows.

Lightness alone is enough to tell the classes apart.
"""
_MIN_TEXT_SCALE = 0.3
"""The scale below which text is too small to be worth painting."""


@dataclass
class SheetStyle:
    """The state of each row that decides how a sheet is coloured."""

    shares: Floats | None = None
    """Each row's share of the downtime, from 0 to 1, or `None` if the sheet is not coloured."""
    highlighted: set[int] = field(default_factory=set)
    """The rows that are highlighted, such as those of a cut set."""
    holding_highlighted: set[int] = field(default_factory=set)
    """The rows that are or contain a highlighted row, or a reference to one."""
    faulty: set[int] = field(default_factory=set)
    """The rows that have an error in their inputs."""
    editable: bool = False
    """Whether to draw the aids for editing: ports, and the toggles of expanded assemblies."""

    def share(self, shape: Shape) -> float:
        """Return the share of the downtime of a shape's element, or NaN if it has none."""
        if self.shares is None or shape.row < 0:
            return math.nan
        return float(self.shares[shape.subject])

    def highlights(self, shape: Shape) -> bool:
        """Return whether a shape is highlighted, or is collapsed around one that is."""
        rows = {shape.row, shape.target}
        return bool(
            rows & self.highlighted or (shape.is_open is False and rows & self.holding_highlighted)
        )


def rect_of(shape: Shape) -> QRectF:
    """Return a shape's bounding rectangle."""
    return QRectF(shape.x, shape.y, shape.width, shape.height)


def toggle_rect(shape: Shape) -> QRectF:
    """Return the rectangle of the mark that expands and collapses an assembly."""
    return QRectF(shape.x + 5, shape.y + (5.5 if shape.kind == "frame" else 4), 11, 11)


def format_share(share: float) -> str:
    """Write a share from 0 to 1 as a percentage, with one decimal place under 10%.

    A share above zero but under 0.1% is written as "<0.1%".
    """
    if 0 < share < 0.001:
        return f"<{format_fixed(0.1, 1)}%"
    # From 9.95% upwards, one decimal place would round to 10.0%.
    return format_fixed(100 * share, int(0 < share < 0.0995)) + "%"


def paint_legend(painter: QPainter, at: QPointF) -> None:
    """Paint the legend of the downtime colours in one line, from its top left corner."""
    bounds = [f"{100 * bound:.0f}" for bound in SHARE_BOUNDS]
    ranges = [f"{low}–{high}%" for low, high in pairwise(bounds)]
    painter.setFont(sized_font(11, False))
    x, metrics = at.x(), QFontMetricsF(painter.font())
    texts = [tr("Share of the downtime:"), f"<{bounds[0]}%", *ranges, f"≥{bounds[-1]}%"]
    for text, swatch in zip(texts, (None, *_SHARE_COLOURS[is_dark()]), strict=True):
        if swatch:
            painter.setPen(QPen(colour("muted"), 1))
            painter.setBrush(QColor(swatch))
            painter.drawRoundedRect(QRectF(x, at.y() + 4, 16, 12), 2, 2)
            x += 20
        painter.setPen(colour("text"))
        painter.drawText(QRectF(x, at.y(), 300, LEGEND_HEIGHT), Align.AlignVCenter, text)
        x += metrics.horizontalAdvance(text) + 10


class SheetPainter:
    """A painter of a sheet's shapes and wires, in the current theme."""

    def __init__(self, painter: QPainter, style: SheetStyle) -> None:
        self._painter, self._style = painter, style
        self._background = palette().color(QPalette.ColorRole.Base)
        self._ink, self._muted = colour("text"), colour("muted")
        # The fonts are keyed by their size in pixels and whether they are bold.
        self._fonts = {(s, b): sized_font(s, b) for s in (10, 11, 12) for b in (False, True)}
        # `m11` is the painter's horizontal scale.
        self._legible = painter.worldTransform().m11() >= _MIN_TEXT_SCALE

    def paint(self, sheet: Sheet, area: QRectF) -> None:
        """Paint an area of a sheet: frames first, then wires, then blocks and symbols."""
        # Include shapes just outside the area, whose notes and remarks may reach into it.
        area = area.adjusted(-80, -30, 80, 30)
        shapes = [shape for shape in sheet.shapes if area.intersects(rect_of(shape))]
        for shape in shapes:
            if shape.kind == "frame":
                self._paint_frame(shape)
        for wire in sheet.wires:
            xs, ys = zip(*wire.points, strict=True)
            # The extra pixel gives a level or upright wire an area, which `intersects` needs.
            if area.intersects(
                QRectF(QPointF(min(xs) - 1, min(ys) - 1), QPointF(max(xs), max(ys)))
            ):
                self._paint_wire(wire)
        for shape in shapes:
            if shape.kind == "block":
                self._paint_block(shape)
            elif shape.kind != "frame":
                self._paint_symbol(shape)

    def _paint_wire(self, wire: Wire) -> None:
        """Paint a wire: dashed to a waiting standby branch, and with arrowheads if it is a link."""
        pen = QPen(self._muted, 1.4)
        if wire.waiting:
            pen.setDashPattern([3, 2.5])
        path = wire_path(wire)
        self._painter.strokePath(path, pen)
        if wire.link:
            self._painter.fillPath(arrowheads(path, wire.link.both_ways), self._ink)

    def _share_colour(self, shape: Shape) -> QColor | None:
        """Return the colour for a shape's share of the downtime, or `None` if it has no share."""
        share = self._style.share(shape)
        return (
            None
            if math.isnan(share)
            else QColor(_SHARE_COLOURS[is_dark()][bisect_right(SHARE_BOUNDS, share)])
        )

    def _ink_on(self, fill: QColor | None) -> QColor:
        """Return a text colour that can be read on a fill."""
        if fill is None:
            return self._ink
        return QColor("#ffffff" if fill.lightness() < 110 else "#16181c")

    def _paint_body(self, shape: Shape, fill: QColor, pen: QPen, radius: float) -> None:
        """Paint a block's or frame's rounded rectangle, with its highlight, stack and note.

        The outline is coloured if the element is shared or has an error, and dashed if it is on no
        path.
        """
        painter, rect = self._painter, rect_of(shape)
        if shape.shared:
            pen = QPen(colour("replaced"), 1.8)
        if shape.row in self._style.faulty:
            pen = QPen(colour("error"), 1.8)
        if shape.off_path:
            pen.setDashPattern([4, 3])
        if self._style.highlights(shape):
            painter.setPen(QPen(colour("lit"), 2.5))
            painter.setBrush(tint("lit", 90))
            painter.drawRoundedRect(rect.adjusted(-5, -5, 5, 5), radius + 4, radius + 4)
        painter.setPen(pen)
        painter.setBrush(self._background)
        for shift in (6, 3, 0) if shape.stacked else (0,):
            painter.drawRoundedRect(rect.translated(shift, shift), radius, radius)
        painter.setBrush(fill)
        painter.drawRoundedRect(rect, radius, radius)
        # Move the note down, clear of any stack or highlight.
        gap = 2 + max(5 * shape.stacked, 4 * self._style.highlights(shape))
        note_rect = QRectF(rect.left() - 8, rect.bottom() + gap, rect.width() + 16, 14)
        self._paint_text(shape.note, note_rect, self._muted, 10, Align.AlignHCenter)

    def _paint_frame(self, shape: Shape) -> None:
        """Paint the frame of an expanded assembly or a group, with its title and downtime share."""
        self._paint_body(shape, tint("muted", 14), QPen(tint("muted", 130), 1), 7)
        line = QRectF(shape.x + 7, shape.y + 1, shape.width - 12, HEADER_HEIGHT - 2)
        self._paint_text(shape.text, line.translated(0, 15), self._muted, 10)
        # The root, row 0, gets no badge: its share is always 100%.
        if (fill := self._share_colour(shape)) and shape.row and not shape.repeat:
            badge = QRectF(line.right() - 36, line.top() + 3, 36, 14)
            self._painter.setPen(QPen(tint("muted", 130), 0.8))
            self._painter.setBrush(fill)
            self._painter.drawRoundedRect(badge, 4, 4)
            share = format_share(self._style.share(shape))
            self._paint_text(share, badge, self._ink_on(fill), 10, Align.AlignHCenter)
            line.setRight(badge.left() - 2)
        self._paint_text(shape.title, self._paint_toggle(shape, line), self._ink, 11, bold=True)

    def _paint_block(self, shape: Shape) -> None:
        """Paint a block, with its id and downtime share above its name.

        An expanded block has no colour or share, and a repeated one has the colour only.
        """
        fill = None if shape.is_open else self._share_colour(shape)
        ink = self._ink_on(fill)
        default_fill = tint("accent", 0 if shape.off_path or shape.is_open or shape.row < 0 else 22)
        pen = QPen(self._muted if shape.off_path else tint("text", 170), 1.2)
        self._paint_body(shape, fill or default_fill, pen, 12 if shape.target >= 0 else 4)
        line = QRectF(shape.x + 6, shape.y + 2, shape.width - 11, 15)
        if fill and not shape.repeat:
            share = format_share(self._style.share(shape))
            # A reference's share is in brackets, so that the reader does not count it twice.
            share = f"({share})" if shape.target >= 0 else share
            self._paint_text(share, line, ink, 11, Align.AlignRight)
            width = QFontMetricsF(self._fonts[11, False]).horizontalAdvance(share)
            line.setRight(line.right() - width - 3)
        self._paint_text(shape.title, self._paint_toggle(shape, line), ink, 11, bold=True)
        if self._legible:
            lines = self._wrap_text(shape.text, shape.width - 8)
            # Lines are 14 pixels apart, so a single line goes 7 lower to stay centred.
            top = shape.y + (16 if shape.title else 9) + 7 * (2 - len(lines))
            for number, text in enumerate(lines):
                line = QRectF(shape.x + 4, top + 14 * number, shape.width - 8, 15)
                self._paint_text(text, line, ink, 12, Align.AlignHCenter)

    def _paint_toggle(self, shape: Shape, line: QRectF) -> QRectF:
        """Paint a shape's toggle if it shows one, and return the rest of the title's line."""
        if shape.is_open is None or (shape.is_open and not self._style.editable):
            return line
        painter, box = self._painter, toggle_rect(shape)
        painter.setPen(QPen(self._muted, 1))
        painter.setBrush(self._background)
        painter.drawRoundedRect(box, 2, 2)
        painter.setPen(QPen(self._ink, 1.1))
        for arm in [QPointF(3, 0)] if shape.is_open else [QPointF(3, 0), QPointF(0, 3)]:
            painter.drawLine(box.center() - arm, box.center() + arm)
        return line.adjusted(14, 0, 0, 0)

    def _paint_symbol(self, shape: Shape) -> None:
        """Paint any shape but a block or a frame, with its label and the remarks beside it.

        A port, the ring from which a network's link is dragged, is painted only for editing.
        """
        painter, rect, ink = self._painter, rect_of(shape), self._ink
        path, pen, fill = QPainterPath(), QPen(self._ink, 1.2), self._background
        if shape.kind == "port":
            if not self._style.editable:
                return
            pen = QPen(colour("accent"), 1.6)
        elif shape.kind == "pager":
            pen, ink = QPen(colour("accent"), 1, Qt.PenStyle.DashLine), colour("accent")
        # The whole diagram's two ends are plain dots, whereas a network's have titles.
        elif shape.kind == "terminal" and not shape.title:
            pen, fill = QPen(self._muted, 1), self._muted
        elif shape.shared:
            pen = QPen(colour("replaced"), 1.8)
        if shape.kind in ("port", "pager", "terminal", "node", "switch"):
            radius = 4 if shape.kind == "pager" else shape.height / 2
            path.addRoundedRect(rect, radius, radius)
        else:
            path = gate_path(shape.kind, rect, shape.shared)
        painter.setPen(pen)
        painter.setBrush(fill)
        painter.drawPath(path)
        if shape.kind == "switch":
            painter.strokePath(switch_path(rect), QPen(self._ink, 1.3))
        # A spare gate's label goes 4 pixels lower, clear of the bar across its top.
        label = rect.adjusted(-20, 4 * (shape.kind == "spare"), 20, 4 * (shape.kind == "spare"))
        self._paint_text(
            shape.title, label, ink, 11 if shape.kind == "pager" else 10, Align.AlignHCenter
        )
        if shape.text and self._legible:
            for number, text in enumerate(shape.text.split(" · ")):
                beside = QRectF(rect.right() + 3, rect.top() + 3 + 12 * number, 76, 13)
                self._paint_text(text, beside, self._muted, 10)

    def _wrap_text(self, text: str, room: float) -> list[str]:
        """Split text into at most two lines, of which the first takes as many words as fit.

        Only the first 200 characters are used.
        """
        words, metrics = text[:200].split(), QFontMetricsF(self._fonts[12, False])
        count = len(words)
        while count > 1 and metrics.horizontalAdvance(" ".join(words[:count])) > room:
            count -= 1
        return [" ".join(line) for line in (words[:count], words[count:]) if line]

    def _paint_text(
        self,
        text: str,
        rect: QRectF,
        ink: QColor,
        size: int,
        align: Align = Align.AlignLeft,
        bold: bool = False,
    ) -> None:
        """Paint one line of text, shortened to fit, unless the scale is too small to read it."""
        if text and self._legible:
            font = self._fonts[size, bold]
            elide_mode = Qt.TextElideMode.ElideMiddle if bold else Qt.TextElideMode.ElideRight
            text = QFontMetricsF(font).elidedText(
                text[:200].replace("\n", " "), elide_mode, rect.width()
            )
            self._painter.setFont(font)
            self._painter.setPen(ink)
            flags = (align | Align.AlignVCenter).value | Qt.TextFlag.TextDontClip
            self._painter.drawText(rect, flags, text)
