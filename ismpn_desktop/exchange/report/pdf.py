"""The report on A4 pages.

QTextDocument cannot keep a heading with its table or divide a wide one, hence our own layout.
"""

from PySide6.QtCore import QBuffer, QMarginsF, QRectF
from PySide6.QtGui import QPageSize, QPainter, QPdfWriter

from ismpn_desktop.exchange.report import pages as page
from ismpn_desktop.exchange.report.pages import HEIGHT, WIDTH, Mark, Pages, Style
from ismpn_desktop.exchange.report.parts import Figure, Pace, Report, Section
from ismpn_desktop.exchange.report.pdf_front import Contents, answer_pages, shortened, title
from ismpn_desktop.exchange.report.pdf_tables import TableBlock
from ismpn_desktop.model.text import tr

_RESOLUTION = 120
"""Nothing is rounded to it, but a chart's axes are one such dot wide."""


def as_pdf(report: Report, pace: Pace) -> bytes:
    sheets = _sheets(report, pace)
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
        for number, marks in enumerate(sheets, 1):
            pace(0.5 + 0.5 * number / len(sheets))
            if number > 1:
                writer.newPage()
            for mark in marks:
                mark(painter)
            place = tr("Page {number} of {count}", number=number, count=len(sheets))
            _footer(painter, report.title, place)
    return bytes(buffer.data().data())


def _sheets(report: Report, pace: Pace) -> list[list[Mark]]:
    numbered, main = report.numbered(), len(report.sections)
    body = Pages()
    starts: list[int] = []
    contents = Contents([heading for heading, _section in numbered], starts)
    if not report.answer:
        title(body, report)
        contents.place(body, range(main))
    for index, (heading, section) in enumerate(numbered):
        pace(0.5 * index / len(numbered))
        if index == main:
            body.need(HEIGHT)
            body.paragraph(tr("Appendices"), Style(170, bold=True, colour=page.ACCENT), 80)
            contents.place(body, range(main, len(numbered)))
        starts.append(_section(body, heading, section))
    if not report.answer:
        return body.marks
    front = answer_pages(report, contents)
    starts[:] = [start + len(front.marks) for start in starts]
    return [*front.marks, *(marks for marks in body.marks if marks)]


def _section(pages: Pages, name: str, section: Section) -> int:
    """Gives the page that it starts on."""
    heading, body = Style(130, bold=True, colour=page.ACCENT), Style(92)
    blocks = [TableBlock(table) for table in section.tables]
    first = [block.opening for block in blocks] + [
        _scale(f) * f.size.height() for f in section.figures
    ]
    pages.y += 100 if pages.y else 0
    # A few lines stay with what they introduce.
    lines = sum(len(body.wrap(sentence, WIDTH)) + 1 for sentence in section.sentences[:5])
    pages.need(
        2 * heading.line + (lines * body.line + sum(first[:1]) if lines < 5 else 4 * body.line)
    )
    start = len(pages.marks)
    pages.paragraph(name, heading, 70)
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


def _footer(painter: QPainter, name: str, place: str) -> None:
    style = Style(76, colour=page.MUTED)
    painter.fillRect(QRectF(0, HEIGHT + 150, WIDTH, 4), page.RULE)
    style.draw(painter, shortened(name, style), 0, HEIGHT + 190)
    style.draw(painter, place, WIDTH - style.width(place), HEIGHT + 190)
