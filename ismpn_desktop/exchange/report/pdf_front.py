"""The front of the PDF report: its title, its first page and its table of contents.

Lengths and type sizes are in tenths of a point.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter

from ismpn_desktop.exchange.report.pages import ACCENT, MUTED, RULE, SHADE, WIDTH, Pages, Style
from ismpn_desktop.exchange.report.parts import Report
from ismpn_desktop.exchange.report.pdf_tables import TableBlock
from ismpn_desktop.model.text import tr

_SIZES = (92, 85, 78)
_AROUND = 70.0


@dataclass(frozen=True)
class Contents:
    """A table of contents: the sections' headings and their page numbers."""

    headings: Sequence[str]
    starts: Sequence[int]
    """The page that each section starts on. It may be filled in later, before the pages are
    drawn.
    """

    def place(self, pages: Pages, indices: Iterable[int], last: str = "") -> None:
        """Add the entries with these indices. `last`, if given, replaces the last one's heading."""
        style, entries = Style(84), [(i, self.headings[i]) for i in indices]
        if last:
            entries[-1] = entries[-1][0], last
        for index, heading in entries:
            pages.need(style.line)

            def entry(
                painter: QPainter, index: int = index, heading: str = heading, top: float = pages.y
            ) -> None:
                start = str(self.starts[index])
                style.draw(painter, shortened(heading, style), 0, top)
                style.draw(painter, start, WIDTH - style.width(start), top)

            pages.add(entry)
            pages.y += style.line + 12
            pages.fill(0, pages.y - 8, WIDTH, 2, RULE)
        pages.y += 160


def title(pages: Pages, report: Report) -> None:
    """Add the report's title and byline."""
    pages.paragraph(report.title, Style(180, bold=True, colour=ACCENT), 10)
    pages.paragraph(report.byline, Style(84, colour=MUTED), 110)


def answer_pages(report: Report, contents: Contents) -> Pages:
    """Lay out the answer in the largest type that keeps it to one page, or else the largest of all.

    The table of contents follows if there is room.
    """
    attempts = (_answer(report, size) for size in _SIZES)
    pages = next((attempt for attempt in attempts if len(attempt.marks) == 1), None) or _answer(
        report, _SIZES[0]
    )
    count, style = len(report.sections) + bool(report.appendices), Style(100, True, ACCENT)
    if count and pages.room > (count + 2) * style.line:
        pages.y += 60
        pages.paragraph(tr("Contents"), style, 30)
        contents.place(pages, range(count), tr("Appendices") if report.appendices else "")
    return pages


def shortened(text: str, style: Style) -> str:
    """Return the text on one line, cut with an ellipsis to four fifths of the page's width."""
    return style.metrics.elidedText(
        " ".join(text.split()), Qt.TextElideMode.ElideRight, WIDTH * 0.8
    )


def _answer(report: Report, size: int) -> Pages:
    """Lay out the title and the first page's sections, with body text of this size."""
    pages, body, heading = Pages(), Style(size), Style(size + 16, bold=True, colour=ACCENT)
    title(pages, report)
    for index, section in enumerate(report.answer):
        sentences = list(section.sentences)
        if index:
            pages.need(5 * body.line)
            pages.paragraph(section.title, heading, 30)
        else:
            _headline(pages, sentences.pop(0), Style(size + 10, bold=True))
        for sentence in sentences:
            pages.paragraph(sentence, body, 28, bullet=bool(index) and not section.tables)
        pages.y += 30
        for table in section.tables:
            TableBlock(table).place(pages)
        pages.y += -60 if section.tables else 50
    return pages


def _headline(pages: Pages, text: str, style: Style) -> None:
    """Add the headline in a shaded box, or as a plain paragraph if the box would not fit."""
    lines = style.wrap(text, WIDTH - 2 * _AROUND)
    height = len(lines) * style.line + 2 * _AROUND
    if height > pages.room:
        pages.paragraph(text, style, _AROUND)
        return
    pages.fill(0, pages.y, WIDTH, height, SHADE)
    for number, line in enumerate(lines):
        pages.text(line, style, _AROUND, pages.y + _AROUND + number * style.line)
    pages.y += height + _AROUND
