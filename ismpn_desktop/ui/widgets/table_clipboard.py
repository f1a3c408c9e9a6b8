"""A table on the clipboard, so that a spreadsheet takes numbers as numbers and text as text."""

import html

from PySide6.QtCore import QMimeData
from PySide6.QtWidgets import QApplication

from ismpn_desktop.model.figures import Table
from ismpn_desktop.model.numbers import format_typed

Cell = str | float | None


def copy_table(table: Table) -> None:
    """With its headings. Spreadsheets prefer the HTML, which can state each cell's type."""
    rows = [table.headings, *table.rows]
    marked_up = "".join(f"<tr>{''.join(map(_marked_up, row))}</tr>" for row in rows)
    data = QMimeData()
    data.setText("".join("\t".join(map(_plain, row)) + "\n" for row in rows))
    data.setHtml(
        '<html xmlns:x="urn:schemas-microsoft-com:office:excel"><head><meta charset="utf-8">'
        f"</head><body><table>{marked_up}</table></body></html>"
    )
    QApplication.clipboard().setMimeData(data)


def _plain(cell: Cell) -> str:
    if not isinstance(cell, str):
        return "" if cell is None else format_typed(cell)
    text = " ".join(cell.split())
    # The apostrophe keeps a spreadsheet from reading a formula, or a quoted cell.
    return "'" + text if text.startswith(tuple('=+-@"')) else text


def _marked_up(cell: Cell) -> str:
    """Each type is stated twice: for Excel, then for LibreOffice."""
    if cell is None:
        return "<td></td>"
    if isinstance(cell, str):
        text = html.escape(" ".join(cell.split()))
        return f"""<td style='mso-number-format:"\\@"' sdnum="1033;0;@">{text}</td>"""
    return f'<td x:num="{float(cell)!r}" sdval="{float(cell)!r}">{format_typed(cell)}</td>'
