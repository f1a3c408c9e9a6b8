"""The title, the answer and the contents, on pages."""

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
    headings: Sequence[str]
    starts: Sequence[int]
    """The sections' pages, which need be known only when the pages are drawn."""

    def place(self, pages: Pages, indices: Iterable[int], last: str = "") -> None:
        """`last` takes the place of the last heading."""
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
    pages.paragraph(report.title, Style(180, bold=True, colour=ACCENT), 10)
    pages.paragraph(report.byline, Style(84, colour=MUTED), 110)


def answer_pages(report: Report, contents: Contents) -> Pages:
    """In the largest type that keeps it to one page. The contents follow if there is room."""
    tries = (_answer(report, size) for size in _SIZES)
    pages = next((each for each in tries if len(each.marks) == 1), None) or _answer(
        report, _SIZES[0]
    )
    count, style = len(report.sections) + bool(report.appendices), Style(100, True, ACCENT)
    if count and pages.room > (count + 2) * style.line:
        pages.y += 60
        pages.paragraph(tr("Contents"), style, 30)
        contents.place(pages, range(count), tr("Appendices") if report.appendices else "")
    return pages


def shortened(text: str, style: Style) -> str:
    return style.metrics.elidedText(
        " ".join(text.split()), Qt.TextElideMode.ElideRight, WIDTH * 0.8
    )


def _answer(report: Report, size: int) -> Pages:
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
    lines = style.wrap(text, WIDTH - 2 * _AROUND)
    height = len(lines) * style.line + 2 * _AROUND
    if height > pages.room:
        pages.paragraph(text, style, _AROUND)
        return
    pages.fill(0, pages.y, WIDTH, height, SHADE)
    for number, line in enumerate(lines):
        pages.text(line, style, _AROUND, pages.y + _AROUND + number * style.line)
    pages.y += height + _AROUND
