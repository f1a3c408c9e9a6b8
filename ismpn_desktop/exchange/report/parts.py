"""What each format is given to write."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from PySide6.QtCore import QBuffer, QSize, Qt
from PySide6.QtGui import QImage, QImageWriter, QPainter, QPicture

from ismpn_desktop.model.figures import Table
from ismpn_desktop.model.text import tr

Pace = Callable[[float], None]
"""Told the fraction done. It may raise `Cancelled`."""

SHARPNESS = 2
"""How many pixels of a PNG stand for one of a figure's."""


@dataclass(frozen=True)
class Figure:
    """A chart, drawn once for every format."""

    title: str
    picture: QPicture
    size: QSize

    def paint(self, painter: QPainter, scale: float) -> None:
        """At the painter's origin, `scale` of its units to a pixel."""
        # A picture scales itself by the ratio of the two resolutions.
        scale *= self.picture.logicalDpiX() / painter.device().logicalDpiX()
        painter.save()
        painter.scale(scale, scale)
        painter.drawPicture(0, 0, self.picture)
        painter.restore()

    def png(self) -> bytes:
        image = QImage(self.size * SHARPNESS, QImage.Format.Format_RGB32)
        image.fill(Qt.GlobalColor.white)
        with QPainter(image) as painter:
            self.paint(painter, SHARPNESS)
        # Spreadsheets size a picture by its resolution, where 96 an inch is one to one.
        image.setDotsPerMeterX(per_metre := round(96 * SHARPNESS / 0.0254))
        image.setDotsPerMeterY(per_metre)
        buffer = QBuffer()
        QImageWriter(buffer, b"png").write(image)
        return bytes(buffer.data().data())


@dataclass(frozen=True)
class Section:
    title: str
    sentences: Sequence[str]
    tables: Sequence[Table]
    figures: Sequence[Figure]


@dataclass(frozen=True)
class Report:
    title: str
    byline: str
    """What wrote it, and when."""
    answer: Sequence[Section]
    """Page one. Its first sentence is the headline, and its later sections are lists."""
    sections: Sequence[Section]
    appendices: Sequence[Section]

    def numbered(self) -> list[tuple[str, Section]]:
        """The sections and then the appendices, each with its heading."""
        main = [(f"{n}. {each.title}", each) for n, each in enumerate(self.sections, 1)]
        return main + [
            (tr("A{number}. {title}", number=n, title=each.title), each)
            for n, each in enumerate(self.appendices, 1)
        ]
