"""Drawing a report's charts, and writing the report in the format that a file's suffix names."""

import threading
from collections.abc import Callable
from datetime import date
from itertools import count
from pathlib import Path

from ismpn_desktop.core.atomic_write import replacing_file
from ismpn_desktop.core.diagnostics import engine_limits
from ismpn_desktop.core.errors import Cancelled, InputError
from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.report.content import Diagram, ReportContent
from ismpn_desktop.exchange.report.document import Figure, ProgressCallback, Report, ReportSection
from ismpn_desktop.exchange.report.fonts import require_fonts
from ismpn_desktop.exchange.report.pdf import as_pdf
from ismpn_desktop.exchange.report.web_page import as_html
from ismpn_desktop.exchange.report.workbook import as_xlsx
from ismpn_desktop.formatting.charts_and_tables import Chart, Section
from ismpn_desktop.version import VERSION

_FORMATS = {".pdf": as_pdf, ".html": as_html, ".xlsx": as_xlsx}


def illustrate(
    name: str,
    content: ReportContent,
    draw: Callable[[Chart | Diagram], Figure],
    progress: Callable[[float], None] | None = None,
    cancel: threading.Event | None = None,
) -> Report:
    """Turn the content into the report on the project called `name`, using `draw` for its pictures.

    Raise `InputError` if there is nothing to report.
    """
    if not content.main and not content.answer:
        raise InputError(engine_limits.NOTHING_TO_REPORT())
    require_fonts()
    advance, drawn = _progress_callback(progress, cancel), count()
    # The 1 allows for the diagram, of which there is at most one.
    total = 1 + sum(len(block.charts) for block in content.all_sections)

    def figure(picture: Chart | Diagram) -> Figure:
        advance(next(drawn) / total)
        return draw(picture)

    def section(part: Section | Diagram) -> ReportSection:
        if isinstance(part, Diagram):
            return ReportSection(part.title, (), (), [figure(part)])
        return ReportSection(
            part.title, part.sentences, part.tables, list(map(figure, part.charts))
        )

    return Report(
        # A file's name may hold bytes that are no text.
        tr("Reliability report: {name}", name=name.encode(errors="replace").decode()),
        f"ISMPN Desktop {VERSION}, {date.today().isoformat()}",
        *(
            list(map(section, parts))
            for parts in (content.answer, content.main, content.appendices)
        ),
    )


def write_report(
    report: Report,
    path: Path,
    progress: Callable[[float], None] | None = None,
    cancel: threading.Event | None = None,
) -> None:
    """Write the report as PDF, HTML or XLSX. An existing file is replaced only on success."""
    advance = _progress_callback(progress, cancel)
    content = _FORMATS[path.suffix.lower()](report, advance)
    advance(1.0)
    with replacing_file(path) as temporary:
        temporary.write_bytes(content)


def _progress_callback(
    progress: Callable[[float], None] | None, cancel: threading.Event | None
) -> ProgressCallback:
    """Return a function that reports the fraction done, or raises `Cancelled` on `cancel`."""

    def advance(fraction: float) -> None:
        if cancel and cancel.is_set():
            raise Cancelled
        if progress:
            progress(fraction)

    return advance
