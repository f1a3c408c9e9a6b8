"""Text and drawings flowing down numbered pages. Lengths are tenths of a point."""

import math
from collections.abc import Callable
from functools import cached_property

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QTextLayout, QTextOption

from ismpn_desktop.exchange.report.fonts import report_font

UNITS_AN_INCH = 720
LEFT, TOP, WIDTH, HEIGHT = 520.0, 520.0, 4960.0, 7240.0
"""The part of an A4 page that is written on."""

INK, MUTED, ACCENT, RULE, SHADE = "#1b1f24", "#59636e", "#005a8f", "#c9d1d9", "#e8f0f6"

Mark = Callable[[QPainter], None]


class Style:
    def __init__(self, size: int, bold: bool = False, colour: str = INK) -> None:
        self.font, self.colour = report_font(size, bold), QColor(colour)
        self.size, self.line = size, 1.38 * size

    @cached_property
    def metrics(self) -> QFontMetricsF:
        return QFontMetricsF(self.font)

    def width(self, text: str) -> int:
        return math.ceil(self.metrics.horizontalAdvance(text))

    def wrap(self, text: str, width: float) -> list[str]:
        """Lines that fit: a word that is too long is broken."""
        paragraphs = text.replace("\t", " ").splitlines() or [""]
        return [line for paragraph in paragraphs for line in self._lines(paragraph, width)]

    def _lines(self, text: str, width: float) -> list[str]:
        if self.width(text) <= width:
            return [text]
        option = QTextOption()
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        layout = QTextLayout(text, self.font)
        layout.setTextOption(option)
        layout.beginLayout()
        # Qt counts in UTF-16.
        units, lines = text.encode("utf-16-le", "replace"), []
        while (line := layout.createLine()).isValid():
            line.setLineWidth(width + 1)
            start = 2 * line.textStart()
            lines.append(units[start : start + 2 * line.textLength()].decode("utf-16-le").rstrip())
        layout.endLayout()
        return lines

    def draw(self, painter: QPainter, text: str, left: float, top: float) -> None:
        painter.setFont(self.font)
        painter.setPen(self.colour)
        painter.drawText(QPointF(left, top + 1.04 * self.size), text)


class Pages:
    """Each page is a list of marks, kept until the number of pages is known."""

    def __init__(self) -> None:
        self.marks: list[list[Mark]] = [[]]
        self.y = 0.0

    @property
    def room(self) -> float:
        return HEIGHT - self.y

    def need(self, height: float) -> None:
        """Turn the page unless so much fits on this one."""
        if height > self.room and self.y:
            self.marks.append([])
            self.y = 0.0

    def add(self, mark: Mark) -> None:
        self.marks[-1].append(mark)

    def text(self, text: str, style: Style, left: float, top: float) -> None:
        if text:
            self.add(lambda painter: style.draw(painter, text, left, top))

    def fill(self, left: float, top: float, width: float, height: float, colour: str) -> None:
        self.add(lambda painter: painter.fillRect(QRectF(left, top, width, height), QColor(colour)))

    def paragraph(self, text: str, style: Style, after: float, bullet: bool = False) -> None:
        left = 1.4 * style.size if bullet else 0
        lines = style.wrap(text, WIDTH - left)
        self.need(min(len(lines), 3) * style.line)
        self.text("•" * bullet, style, 0, self.y)
        for line in lines:
            self.need(style.line)
            self.text(line, style, left, self.y)
            self.y += style.line
        self.y += after
