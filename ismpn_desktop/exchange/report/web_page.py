"""The report as one HTML page with its pictures embedded, from resources/report.html."""

from base64 import b64encode

import jinja2

from ismpn_desktop.core.paths import bundled
from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.report.document import ProgressCallback, Report
from ismpn_desktop.exchange.report.table_cells import cell_texts, numeric_columns


def as_html(report: Report, progress: ProgressCallback) -> bytes:
    """Return the report as the bytes of an HTML file."""
    numbered, pictures = report.numbered(), []
    for number, (_heading, section) in enumerate(numbered):
        progress(number / len(numbered))
        pictures.append([b64encode(figure.png()).decode() for figure in section.figures])
    template = jinja2.Template(
        bundled("resources", "report.html").read_text(encoding="utf-8"),
        autoescape=True,
        trim_blocks=True,
        undefined=jinja2.StrictUndefined,
    )
    page = template.render(
        report=report,
        numbered=numbered,
        pictures=pictures,
        appendices=tr("Appendices"),
        contents=tr("Contents"),
        texts=cell_texts,
        numeric_columns=numeric_columns,
        zip=zip,
    )
    return page.encode("utf-8", "replace")
