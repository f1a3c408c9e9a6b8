"""Copying a table to the clipboard, so that a spreadsheet keeps numbers and text apart."""

import html

from PySide6.QtCore import QMimeData
from PySide6.QtWidgets import QApplication

from ismpn_desktop.formatting.charts_and_tables import Table
from ismpn_desktop.formatting.numbers import format_exact

Cell = str | float | None


def copy_table(table: Table) -> None:
    """Copy a table and its headings, both as tab-separated text and as HTML.

    Spreadsheets prefer the HTML, which can state the type of each cell.
    """
    rows = [table.headings, *table.rows]
    html_rows = "".join(f"<tr>{''.join(map(_html_cell, row))}</tr>" for row in rows)
    data = QMimeData()
    data.setText("".join("\t".join(map(_text_cell, row)) + "\n" for row in rows))
    data.setHtml(
        '<html xmlns:x="urn:schemas-microsoft-com:office:excel"><head><meta charset="utf-8">'
        f"</head><body><table>{html_rows}</table></body></html>"
    )
    QApplication.clipboard().setMimeData(data)


def _text_cell(cell: Cell) -> str:
    """Return a cell as one line of plain text."""
    if not isinstance(cell, str):
        return "" if cell is None else format_exact(cell)
    text = " ".join(cell.split())
    # The apostrophe stops a spreadsheet from taking the text for a formula or a quoted cell.
    return "'" + text if text.startswith(tuple('=+-@"')) else text


def _html_cell(cell: Cell) -> str:
    """Return a cell as HTML, with its type stated twice: for Excel, and then for LibreOffice."""
    if cell is None:
        return "<td></td>"
    if isinstance(cell, str):
        text = html.escape(" ".join(cell.split()))
        # In both programs' number formats, "@" means text. 1033 is the code for US English.
        return f"""<td style='mso-number-format:"\\@"' sdnum="1033;0;@">{text}</td>"""
    return f'<td x:num="{float(cell)!r}" sdval="{float(cell)!r}">{format_exact(cell)}</td>'
