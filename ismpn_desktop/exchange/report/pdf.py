"""The report as a PDF file of A4 pages.

The layout is our own, because QTextDocument cannot keep a heading with its table or divide a wide
table. Lengths are in tenths of a point.
"""

from PySide6.QtCore import QBuffer, QMarginsF, QRectF
from PySide6.QtGui import QPageSize, QPainter, QPdfWriter

from ismpn_desktop.exchange.report.pages import (
    ACCENT,
    HEIGHT,
    LEFT,
    MUTED,
    RULE,
    TOP,
    UNITS_AN_INCH,
    WIDTH,
    Mark,
    Pages,
    Style,
)
from ismpn_desktop.exchange.report.parts import Figure, Pace, Report, Section
from ismpn_desktop.exchange.report.pdf_front import Contents, answer_pages, shortened, title
from ismpn_desktop.exchange.report.pdf_tables import TableBlock
from ismpn_desktop.model.text import tr

_RESOLUTION = 120
"""In dots per inch. Nothing is rounded to it, but a chart's axes are one such dot wide."""


def as_pdf(report: Report, progress: Pace) -> bytes:
    """Return the report as the bytes of a PDF file."""
    pages = _sheets(report, progress)
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setTitle(report.title)
    writer.setCreator(report.byline)
    writer.setResolution(_RESOLUTION)
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    writer.setPageMargins(QMarginsF())
    with QPainter(writer) as painter:
        painter.scale(*[_RESOLUTION / UNITS_AN_INCH] * 2)
        painter.translate(LEFT, TOP)
        for number, commands in enumerate(pages, 1):
            progress(0.5 + 0.5 * number / len(pages))
            if number > 1:
                writer.newPage()
            for command in commands:
                command(painter)
            page_label = tr("Page {number} of {count}", number=number, count=len(pages))
            _draw_footer(painter, report.title, page_label)
    return bytes(buffer.data().data())


def _sheets(report: Report, progress: Pace) -> list[list[Mark]]:
    """Lay the report out, and return the drawing commands of each page."""
    numbered, main_count = report.numbered(), len(report.sections)
    body = Pages()
    starts: list[int] = []
    contents = Contents([heading for heading, _section in numbered], starts)
    if not report.answer:
        title(body, report)
        contents.place(body, range(main_count))
    for index, (heading, section) in enumerate(numbered):
        progress(0.5 * index / len(numbered))
        if index == main_count:
            body.need(HEIGHT)
            body.paragraph(tr("Appendices"), Style(170, bold=True, colour=ACCENT), 80)
            contents.place(body, range(main_count, len(numbered)))
        starts.append(_section(body, heading, section))
    if not report.answer:
        return body.marks
    front = answer_pages(report, contents)
    # Changed in place, since the contents read this list when they are drawn.
    starts[:] = [start + len(front.marks) for start in starts]
    return [*front.marks, *(commands for commands in body.marks if commands)]


def _section(pages: Pages, name: str, section: Section) -> int:
    """Add a section under the heading `name`, and return the number of the page that it starts
    on.
    """
    heading, body = Style(130, bold=True, colour=ACCENT), Style(92)
    blocks = [TableBlock(table) for table in section.tables]
    opening_heights = [block.opening for block in blocks] + [
        _scale(drawing) * drawing.size.height() for drawing in section.figures
    ]
    pages.y += 100 if pages.y else 0
    # The heading and a short introduction stay on the page of the table or figure that follows.
    lines = sum(len(body.wrap(sentence, WIDTH)) + 1 for sentence in section.sentences[:5])
    pages.need(
        2 * heading.line
        + (lines * body.line + sum(opening_heights[:1]) if lines < 5 else 4 * body.line)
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
    """Return the scale at which the figure fills the page's width, or nine tenths of its height."""
    return min(WIDTH / figure.size.width(), 0.9 * HEIGHT / figure.size.height())


def _figure(pages: Pages, figure: Figure) -> None:
    """Add a figure, on a new page if it does not fit on this one."""
    scale = _scale(figure)
    pages.need(height := scale * figure.size.height())
    top = pages.y

    def draw(painter: QPainter) -> None:
        painter.save()
        painter.translate(0, top)
        figure.paint(painter, scale)
        painter.restore()

    pages.add(draw)
    pages.y += height + 120


def _draw_footer(painter: QPainter, name: str, page_label: str) -> None:
    """Draw a rule below the printed area, with the report's name and the page number under it."""
    style = Style(76, colour=MUTED)
    painter.fillRect(QRectF(0, HEIGHT + 150, WIDTH, 4), RULE)
    style.draw(painter, shortened(name, style), 0, HEIGHT + 190)
    style.draw(painter, page_label, WIDTH - style.width(page_label), HEIGHT + 190)
