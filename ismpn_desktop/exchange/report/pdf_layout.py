"""The layout of the PDF report: text and drawings that flow down a sequence of pages.

All lengths are in tenths of a point, from the top left of the printed area.
"""

import math
from collections.abc import Callable
from functools import cached_property

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QTextLayout, QTextOption

from ismpn_desktop.exchange.report.fonts import report_font

UNITS_PER_INCH = 720
LEFT, TOP, WIDTH, HEIGHT = 520.0, 520.0, 4960.0, 7240.0
"""The printed area of an A4 page."""

INK, MUTED, ACCENT, RULE, SHADE = "#1b1f24", "#59636e", "#005a8f", "#c9d1d9", "#e8f0f6"
"""The colours of text, of minor text, of headings, of lines and of backgrounds."""

DrawCommand = Callable[[QPainter], None]
"""A function that draws one thing on a page."""


class TextStyle:
    """A font and a colour, with the means to measure, wrap and draw text in them."""

    def __init__(self, size: int, bold: bool = False, colour: str = INK) -> None:
        self.font, self.colour = report_font(size, bold), QColor(colour)
        self.size = size
        self.line = 1.38 * size
        """The height of one line of text, with the space between lines."""

    @cached_property
    def metrics(self) -> QFontMetricsF:
        """The font's metrics."""
        return QFontMetricsF(self.font)

    def width(self, text: str) -> int:
        """Return the width of one line of text, rounded up."""
        return math.ceil(self.metrics.horizontalAdvance(text))

    def wrap(self, text: str, width: float) -> list[str]:
        """Break text into lines that fit the width. A word that is too long is broken too."""
        paragraphs = text.replace("\t", " ").splitlines() or [""]
        return [line for paragraph in paragraphs for line in self._wrap_paragraph(paragraph, width)]

    def _wrap_paragraph(self, text: str, width: float) -> list[str]:
        """Break one paragraph into lines that fit the width."""
        if self.width(text) <= width:
            return [text]
        option = QTextOption()
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        layout = QTextLayout(text, self.font)
        layout.setTextOption(option)
        layout.beginLayout()
        # Qt gives positions in UTF-16 code units of two bytes, so the text is sliced in that
        # encoding.
        encoded, lines = text.encode("utf-16-le", "replace"), []
        while (line := layout.createLine()).isValid():
            line.setLineWidth(width + 1)
            start = 2 * line.textStart()
            lines.append(
                encoded[start : start + 2 * line.textLength()].decode("utf-16-le").rstrip()
            )
        layout.endLayout()
        return lines

    def draw(self, painter: QPainter, text: str, left: float, top: float) -> None:
        """Draw one line of text with its top left corner at this position."""
        painter.setFont(self.font)
        painter.setPen(self.colour)
        # Qt places text by its baseline, which is put this far below the top of the line.
        painter.drawText(QPointF(left, top + 1.04 * self.size), text)


class PageFlow:
    """Pages being filled from the top down. Drawing is put off until their number is known."""

    def __init__(self) -> None:
        self.commands: list[list[DrawCommand]] = [[]]
        """For each page, the commands that draw it."""
        self.y = 0.0
        """How far down the last page is filled."""

    @property
    def room(self) -> float:
        """The height that is still free on the current page."""
        return HEIGHT - self.y

    def make_room(self, height: float) -> None:
        """Start a new page unless this height fits on the current one, or that is still empty.

        Asking for the whole `HEIGHT` is thus the way to force a page break.
        """
        if height > self.room and self.y:
            self.commands.append([])
            self.y = 0.0

    def add(self, command: DrawCommand) -> None:
        """Add a drawing command to the current page."""
        self.commands[-1].append(command)

    def text(self, text: str, style: TextStyle, left: float, top: float) -> None:
        """Place one line of text on the current page, without moving down."""
        if text:
            self.add(lambda painter: style.draw(painter, text, left, top))

    def fill(self, left: float, top: float, width: float, height: float, colour: str) -> None:
        """Place a filled rectangle on the current page, without moving down."""
        self.add(lambda painter: painter.fillRect(QRectF(left, top, width, height), QColor(colour)))

    def paragraph(self, text: str, style: TextStyle, after: float, bullet: bool = False) -> None:
        """Add a wrapped paragraph, and then leave a space of height `after`.

        Its first three lines stay together on one page.
        """
        left = 1.4 * style.size if bullet else 0
        lines = style.wrap(text, WIDTH - left)
        self.make_room(min(len(lines), 3) * style.line)
        self.text("•" if bullet else "", style, 0, self.y)
        for line in lines:
            self.make_room(style.line)
            self.text(line, style, left, self.y)
            self.y += style.line
        self.y += after
