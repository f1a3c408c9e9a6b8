"""The finished report with its charts drawn, which each format's writer is given.

The template resources/report.html reads the attributes of these classes by name.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from PySide6.QtCore import QBuffer, QSize, Qt
from PySide6.QtGui import QImage, QImageWriter, QPainter, QPicture

from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.charts_and_tables import Table

ProgressCallback = Callable[[float], None]
"""A function that is told the fraction of the work done. It may raise `Cancelled`."""

PNG_SCALE = 2
"""How many pixels of a PNG stand for one pixel of a figure, in each direction."""


@dataclass(frozen=True)
class Figure:
    """A chart or diagram, recorded once as vector drawing and replayed for any format."""

    title: str
    picture: QPicture
    size: QSize

    def paint(self, painter: QPainter, scale: float) -> None:
        """Draw the figure at the painter's origin, with `scale` painter units to a pixel."""
        # A picture scales itself by the ratio of the two resolutions.
        scale *= self.picture.logicalDpiX() / painter.device().logicalDpiX()
        painter.save()
        painter.scale(scale, scale)
        painter.drawPicture(0, 0, self.picture)
        painter.restore()

    def png(self) -> bytes:
        """Return the figure as a PNG image on a white background."""
        image = QImage(self.size * PNG_SCALE, QImage.Format.Format_RGB32)
        image.fill(Qt.GlobalColor.white)
        with QPainter(image) as painter:
            self.paint(painter, PNG_SCALE)
        # Spreadsheets size a picture by its resolution, where 96 an inch is one to one.
        image.setDotsPerMeterX(per_metre := round(96 * PNG_SCALE / 0.0254))
        image.setDotsPerMeterY(per_metre)
        buffer = QBuffer()
        QImageWriter(buffer, b"png").write(image)
        return bytes(buffer.data().data())


@dataclass(frozen=True)
class ReportSection:
    """A titled block of sentences, tables and figures that are already drawn."""

    title: str
    sentences: Sequence[str]
    tables: Sequence[Table]
    figures: Sequence[Figure]


@dataclass(frozen=True)
class Report:
    """A whole report: its title, first page, main sections and appendices."""

    title: str
    byline: str
    """The program that wrote it, and the date."""
    answer: Sequence[ReportSection]
    """The first page's sections. The first sentence is the headline.

    The sentences of a later section are set as a list, unless it has tables.
    """
    sections: Sequence[ReportSection]
    appendices: Sequence[ReportSection]

    def numbered(self) -> list[tuple[str, ReportSection]]:
        """Return the main sections and then the appendices, as pairs of heading and section.

        The headings are numbered from 1 for the main sections, and from A1 for the appendices.
        """
        main = [
            (f"{number}. {section.title}", section)
            for number, section in enumerate(self.sections, 1)
        ]
        return main + [
            (tr("A{number}. {title}", number=number, title=section.title), section)
            for number, section in enumerate(self.appendices, 1)
        ]
