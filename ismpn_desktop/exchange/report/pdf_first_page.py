"""The front of the PDF report: its title, its first page and its table of contents.

Lengths and type sizes are in tenths of a point.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter

from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.report.document import Report
from ismpn_desktop.exchange.report.pdf_layout import (
    ACCENT,
    MUTED,
    RULE,
    SHADE,
    WIDTH,
    PageFlow,
    TextStyle,
)
from ismpn_desktop.exchange.report.pdf_tables import TableBlock

_TYPE_SIZES = (92, 85, 78)
"""The sizes of body text that are tried for the first page, the largest first."""
_HEADLINE_PADDING = 70.0


@dataclass(frozen=True)
class Contents:
    """A table of contents: the sections' headings and their page numbers."""

    headings: Sequence[str]
    starts: Sequence[int]
    """The page that each section starts on. It may be filled in at any time before the drawing."""

    def place(self, pages: PageFlow, indices: Iterable[int], last: str = "") -> None:
        """Add the entries with these indices. `last`, if given, replaces the last one's heading."""
        style, entries = TextStyle(84), [(i, self.headings[i]) for i in indices]
        if last:
            entries[-1] = entries[-1][0], last
        for index, heading in entries:
            pages.make_room(style.line)

            # The defaults keep this turn's values, since the entry is drawn after the loop.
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


def place_title(pages: PageFlow, report: Report) -> None:
    """Add the report's title and byline."""
    pages.paragraph(report.title, TextStyle(180, bold=True, colour=ACCENT), 10)
    pages.paragraph(report.byline, TextStyle(84, colour=MUTED), 110)


def lay_out_first_page(report: Report, contents: Contents) -> PageFlow:
    """Lay out the answer in the largest type that keeps it to one page, or else the largest of all.

    The table of contents follows if there is room.
    """
    attempts = (_lay_out_answer(report, size) for size in _TYPE_SIZES)
    pages = next(
        (attempt for attempt in attempts if len(attempt.commands) == 1), None
    ) or _lay_out_answer(report, _TYPE_SIZES[0])
    # All the appendices share one entry, which gives the page of the first.
    count, style = len(report.sections) + bool(report.appendices), TextStyle(100, True, ACCENT)
    if count and pages.room > (count + 2) * style.line:
        pages.y += 60
        pages.paragraph(tr("Contents"), style, 30)
        contents.place(pages, range(count), tr("Appendices") if report.appendices else "")
    return pages


def shortened(text: str, style: TextStyle) -> str:
    """Return the text on one line, cut with an ellipsis to four fifths of the page's width."""
    return style.metrics.elidedText(
        " ".join(text.split()), Qt.TextElideMode.ElideRight, WIDTH * 0.8
    )


def _lay_out_answer(report: Report, size: int) -> PageFlow:
    """Lay out the title and the first page's sections, with body text of this size."""
    pages, body, heading = (
        PageFlow(),
        TextStyle(size),
        TextStyle(size + 16, bold=True, colour=ACCENT),
    )
    place_title(pages, report)
    for index, section in enumerate(report.answer):
        sentences = list(section.sentences)
        # The first section has no title, and opens with the headline instead.
        if index:
            pages.make_room(5 * body.line)
            pages.paragraph(section.title, heading, 30)
        else:
            _place_headline(pages, sentences.pop(0), TextStyle(size + 10, bold=True))
        for sentence in sentences:
            pages.paragraph(sentence, body, 28, bullet=bool(index) and not section.tables)
        pages.y += 30
        for table in section.tables:
            TableBlock(table).place(pages)
        # A table leaves a wide space below itself, some of which is taken back.
        pages.y += -60 if section.tables else 50
    return pages


def _place_headline(pages: PageFlow, text: str, style: TextStyle) -> None:
    """Add the headline in a shaded box, or as a plain paragraph if the box would not fit."""
    lines = style.wrap(text, WIDTH - 2 * _HEADLINE_PADDING)
    height = len(lines) * style.line + 2 * _HEADLINE_PADDING
    if height > pages.room:
        pages.paragraph(text, style, _HEADLINE_PADDING)
        return
    pages.fill(0, pages.y, WIDTH, height, SHADE)
    for number, line in enumerate(lines):
        pages.text(
            line, style, _HEADLINE_PADDING, pages.y + _HEADLINE_PADDING + number * style.line
        )
    pages.y += height + _HEADLINE_PADDING
