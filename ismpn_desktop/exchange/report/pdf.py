"""The report on A4 pages.

QTextDocument cannot keep a heading with its table or divide a wide one, hence our own layout.
"""

from PySide6.QtCore import QBuffer, QMarginsF, QRectF, Qt
from PySide6.QtGui import QPageSize, QPainter, QPdfWriter

from ismpn_desktop.exchange.report import pages as page
from ismpn_desktop.exchange.report.pages import HEIGHT, WIDTH, Pages, Style
from ismpn_desktop.exchange.report.parts import Figure, Pace, Report, Section
from ismpn_desktop.exchange.report.pdf_tables import TableBlock
from ismpn_desktop.model.text import tr

_RESOLUTION = 120
"""Nothing is rounded to it, but a chart's axes are one such dot wide."""


def as_pdf(report: Report, pace: Pace) -> bytes:
    pages = Pages()
    starts: list[int] = []
    _front(pages, report, starts_of=starts)
    for number, section in enumerate(report.sections, 1):
        pace(0.5 * number / len(report.sections))
        starts.append(_section(pages, number, section))
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setTitle(report.title)
    writer.setCreator(report.byline)
    writer.setResolution(_RESOLUTION)
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    writer.setPageMargins(QMarginsF())
    with QPainter(writer) as painter:
        painter.scale(*[_RESOLUTION / page.UNITS_AN_INCH] * 2)
        painter.translate(page.LEFT, page.TOP)
        for number, marks in enumerate(pages.marks, 1):
            pace(0.5 + 0.5 * number / len(pages.marks))
            if number > 1:
                writer.newPage()
            for mark in marks:
                mark(painter)
            place = tr("Page {number} of {count}", number=number, count=len(pages.marks))
            _footer(painter, report.title, place)
    return bytes(buffer.data().data())


def _front(pages: Pages, report: Report, starts_of: list[int]) -> None:
    """The title and the contents. `starts_of` gets the sections' pages before they are drawn."""
    pages.paragraph(report.title, Style(200, bold=True, colour=page.ACCENT), 30)
    pages.paragraph(report.byline, Style(90, colour=page.MUTED), 200)
    pages.paragraph(tr("Contents"), Style(100, bold=True), 40)
    style = Style(90)
    for index, section in enumerate(report.sections):
        pages.need(style.line)

        def entry(
            painter: QPainter, index: int = index, title: str = section.title, top: float = pages.y
        ) -> None:
            start = str(starts_of[index])
            style.draw(painter, _shortened(f"{index + 1}. {title}", style), 0, top)
            style.draw(painter, start, WIDTH - style.width(start), top)

        pages.add(entry)
        pages.y += style.line + 16
        pages.fill(0, pages.y - 10, WIDTH, 2, page.RULE)
    pages.y += 200


def _section(pages: Pages, number: int, section: Section) -> int:
    """Gives the page that it starts on."""
    heading, body = Style(130, bold=True, colour=page.ACCENT), Style(92)
    blocks = [TableBlock(table) for table in section.tables]
    first = [block.opening for block in blocks] + [
        _scale(f) * f.size.height() for f in section.figures
    ]
    pages.y += 100
    pages.need(2 * heading.line + (4 * body.line if section.sentences else sum(first[:1])))
    start = len(pages.marks)
    pages.paragraph(f"{number}. {section.title}", heading, 70)
    for sentence in section.sentences:
        pages.paragraph(sentence, body, 50)
    pages.y += 50 if section.sentences else 0
    for block in blocks:
        block.place(pages)
    for figure in section.figures:
        _figure(pages, figure)
    return start


def _scale(figure: Figure) -> float:
    return min(WIDTH / figure.size.width(), 0.9 * HEIGHT / figure.size.height())


def _figure(pages: Pages, figure: Figure) -> None:
    scale = _scale(figure)
    pages.need(height := scale * figure.size.height())
    top = pages.y

    def mark(painter: QPainter) -> None:
        painter.save()
        painter.translate(0, top)
        figure.paint(painter, scale)
        painter.restore()

    pages.add(mark)
    pages.y += height + 120


def _footer(painter: QPainter, title: str, place: str) -> None:
    style = Style(76, colour=page.MUTED)
    painter.fillRect(QRectF(0, HEIGHT + 150, WIDTH, 4), page.RULE)
    style.draw(painter, _shortened(title, style), 0, HEIGHT + 190)
    style.draw(painter, place, WIDTH - style.width(place), HEIGHT + 190)


def _shortened(text: str, style: Style) -> str:
    return style.metrics.elidedText(
        " ".join(text.split()), Qt.TextElideMode.ElideRight, WIDTH * 0.8
    )
