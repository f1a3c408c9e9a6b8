"""From findings to a file, in the format that its suffix names."""

import threading
from collections.abc import Callable, Sequence
from datetime import date
from pathlib import Path

from ismpn_desktop.exchange.report.fonts import require_fonts
from ismpn_desktop.exchange.report.parts import Figure, Report, Section
from ismpn_desktop.exchange.report.pdf import as_pdf
from ismpn_desktop.exchange.report.web_page import as_html
from ismpn_desktop.exchange.report.workbook import as_xlsx
from ismpn_desktop.model.atomic import replacing
from ismpn_desktop.model.errors import Cancelled, InputError
from ismpn_desktop.model.figures import Chart, Finding
from ismpn_desktop.model.text import tr
from ismpn_desktop.version import VERSION

_FORMATS = {".pdf": as_pdf, ".html": as_html, ".xlsx": as_xlsx}


def illustrate(name: str, findings: Sequence[Finding], draw: Callable[[Chart], Figure]) -> Report:
    """The report on the project called `name`. Only this step needs the window's thread."""
    if not findings:
        raise InputError(tr("There is nothing to report yet. Add elements, or open a study."))
    require_fonts()
    return Report(
        # A file's name may hold bytes that are no text.
        tr("Reliability report: {name}", name=name.encode(errors="replace").decode()),
        f"ISMPN Desktop {VERSION}, {date.today().isoformat()}",
        [Section(f.title, f.sentences, f.tables, list(map(draw, f.charts))) for f in findings],
    )


def write_report(
    report: Report,
    path: Path,
    progress: Callable[[float], None] | None = None,
    cancel: threading.Event | None = None,
) -> None:
    def pace(fraction: float) -> None:
        if cancel and cancel.is_set():
            raise Cancelled
        if progress:
            progress(fraction)

    content = _FORMATS[path.suffix.lower()](report, pace)
    pace(1.0)
    with replacing(path) as temporary:
        temporary.write_bytes(content)
