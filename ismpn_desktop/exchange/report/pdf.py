"""The report as a PDF file of A4 pages.

The layout is our own, because QTextDocument cannot keep a heading with its table or divide a wide
table. Lengths are in tenths of a point.
"""

from PySide6.QtCore import QBuffer, QMarginsF, QRectF
from PySide6.QtGui import QPageSize, QPainter, QPdfWriter

from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.report.document import Figure, ProgressCallback, Report, ReportSection
from ismpn_desktop.exchange.report.pdf_first_page import (
    Contents,
    lay_out_first_page,
    place_title,
    shortened,
)
from ismpn_desktop.exchange.report.pdf_layout import (
    ACCENT,
    HEIGHT,
    LEFT,
    MUTED,
    RULE,
    TOP,
    UNITS_PER_INCH,
    WIDTH,
    DrawCommand,
    PageFlow,
    TextStyle,
)
from ismpn_desktop.exchange.report.pdf_tables import TableBlock

_RESOLUTION = 120
"""In dots per inch. Nothing is rounded to it, but a chart's axes are one such dot wide."""


def as_pdf(report: Report, progress: ProgressCallback) -> bytes:
    """Return the report as the bytes of a PDF file.

    The layout counts as the first half of the progress, and the drawing as the second.
    """
    pages = _lay_out(report, progress)
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setTitle(report.title)
    writer.setCreator(report.byline)
    writer.setResolution(_RESOLUTION)
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    writer.setPageMargins(QMarginsF())
    with QPainter(writer) as painter:
        painter.scale(*[_RESOLUTION / UNITS_PER_INCH] * 2)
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


def _lay_out(report: Report, progress: ProgressCallback) -> list[list[DrawCommand]]:
    """Lay the report out, and return the drawing commands of each page.

    A report with no first page (`answer`) opens with its title and contents, above the first
    section.
    """
    numbered, main_count = report.numbered(), len(report.sections)
    body = PageFlow()
    starts: list[int] = []  # The page on which each section starts.
    contents = Contents([heading for heading, _section in numbered], starts)
    if not report.answer:
        place_title(body, report)
        contents.place(body, range(main_count))
    for index, (heading, section) in enumerate(numbered):
        progress(0.5 * index / len(numbered))
        if index == main_count:
            body.make_room(HEIGHT)  # The appendices start on a new page.
            body.paragraph(tr("Appendices"), TextStyle(170, bold=True, colour=ACCENT), 80)
            contents.place(body, range(main_count, len(numbered)))
        starts.append(_place_section(body, heading, section))
    if not report.answer:
        return body.commands
    front = lay_out_first_page(report, contents)
    # Changed in place, since the contents read this list when they are drawn.
    starts[:] = [start + len(front.commands) for start in starts]
    return [*front.commands, *(commands for commands in body.commands if commands)]


def _place_section(pages: PageFlow, name: str, section: ReportSection) -> int:
    """Add a section under the heading `name`, and return the page that it starts on, from 1."""
    heading, body = TextStyle(130, bold=True, colour=ACCENT), TextStyle(92)
    blocks = [TableBlock(table) for table in section.tables]
    opening_heights = [block.opening_height for block in blocks] + [
        _figure_scale(drawing) * drawing.size.height() for drawing in section.figures
    ]
    pages.y += 100 if pages.y else 0  # No space is left above a heading at the top of a page.
    # The heading and an introduction of under five lines stay on the page of the table or figure
    # that follows. A longer introduction only keeps four lines with the heading. Each sentence is
    # counted with one more line, for the space after it.
    lines = sum(len(body.wrap(sentence, WIDTH)) + 1 for sentence in section.sentences[:5])
    pages.make_room(
        2 * heading.line
        + (lines * body.line + sum(opening_heights[:1]) if lines < 5 else 4 * body.line)
    )
    start = len(pages.commands)
    pages.paragraph(name, heading, 70)
    for sentence in section.sentences:
        pages.paragraph(sentence, body, 50)
    pages.y += 50 if section.sentences else 0
    for block in blocks:
        block.place(pages)
    for figure in section.figures:
        _place_figure(pages, figure)
    return start


def _figure_scale(figure: Figure) -> float:
    """Return the scale at which the figure fills the page's width, or nine tenths of its height."""
    return min(WIDTH / figure.size.width(), 0.9 * HEIGHT / figure.size.height())


def _place_figure(pages: PageFlow, figure: Figure) -> None:
    """Add a figure, on a new page if it does not fit on this one."""
    scale = _figure_scale(figure)
    pages.make_room(height := scale * figure.size.height())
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
    style = TextStyle(76, colour=MUTED)
    painter.fillRect(QRectF(0, HEIGHT + 150, WIDTH, 4), RULE)
    style.draw(painter, shortened(name, style), 0, HEIGHT + 190)
    style.draw(painter, page_label, WIDTH - style.width(page_label), HEIGHT + 190)
