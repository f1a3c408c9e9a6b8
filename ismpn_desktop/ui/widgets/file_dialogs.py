"""Dialogs for choosing a file to open or save, which start in the folder that was last used."""

import re
from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication, QFileDialog, QWidget

from ismpn_desktop.core.diagnostics import window_messages
from ismpn_desktop.core.translation import tr
from ismpn_desktop.ui.preferences import store
from ismpn_desktop.ui.widgets.messages import ask

Filters = str | Sequence[str]
"""File filters such as "Tables (*.csv *.xlsx)": a list, or one string with ";;" between them."""

TABLE_PATTERNS = "*.csv *.tsv *.txt *.xlsx *.xlsm *.xls *.ods"
STRUCTURE_PATTERNS = f"{TABLE_PATTERNS} *.xml"

_LAST_FOLDER_KEY = "files/folder"


def table_filters() -> list[str]:
    """Return the file filters for opening a table."""
    return [tr("Tables") + f" ({TABLE_PATTERNS})", tr("All files (*)")]


def written_table_filters() -> list[str]:
    """Return the file filters for saving a table."""
    return [tr("Excel workbook (*.xlsx)"), tr("CSV table") + " (*.csv)"]


def structure_filters() -> list[str]:
    """Return the file filters for opening a table or a fault tree."""
    return [tr("Tables and fault trees") + f" ({STRUCTURE_PATTERNS})", tr("All files (*)")]


def choose_open(parent: QWidget | None, title: str, filters: Filters) -> Path | None:
    """Ask for a file to open, and return its path, or `None` on Cancel."""
    QTimer.singleShot(0, _translate_labels)
    name, _ = QFileDialog.getOpenFileName(parent, title, str(_last_folder()), _joined(filters))
    return _remember_folder(Path(name)) if name else None


def choose_save(
    parent: QWidget | None, title: str, filters: Filters, suggested: str | Path
) -> Path | None:
    """Ask where to save a file, and return the path, or `None` on Cancel.

    A name that has none of the filters' suffixes is given the suffix of the chosen filter. If that
    file exists, the user is asked before it is chosen, and declining also returns `None`.
    """
    QTimer.singleShot(0, _translate_labels)
    name, chosen_filter = QFileDialog.getSaveFileName(
        parent, title, str(_last_folder() / suggested), _joined(filters)
    )
    if not name:
        return None
    # The chosen filter's suffixes come first, so that the first of them is the one to add.
    path, suffixes = Path(name), _suffixes(chosen_filter) + _suffixes(_joined(filters))
    if suffixes and path.suffix.lower() not in suffixes:
        path = path.with_name(path.name + suffixes[0])
        # The dialog only checked for an existing file under the name without this suffix.
        question = window_messages.FILE_WOULD_BE_REPLACED(name=path.name)
        if path.exists() and not ask(parent, question, {"replace": tr("Replace")}):
            return None
    return _remember_folder(path)


def _translate_labels() -> None:
    """Translate the two labels of Qt's own file dialog that its Ukrainian translation lacks.

    Qt uses that dialog where the system has none. Callers run this from a timer, so that the dialog
    is open by then.
    """
    if isinstance(dialog := QApplication.activeModalWidget(), QFileDialog):
        dialog.setLabelText(QFileDialog.DialogLabel.LookIn, tr("Look in:"))
        dialog.setLabelText(QFileDialog.DialogLabel.FileType, tr("Files of type:"))


def _joined(filters: Filters) -> str:
    return filters if isinstance(filters, str) else ";;".join(filters)


def _suffixes(filters: str) -> list[str]:
    return re.findall(r"\*(\.\w+)", filters)


def _last_folder() -> Path:
    return Path(str(store().value(_LAST_FOLDER_KEY, "")) or Path.home())


def _remember_folder(path: Path) -> Path:
    """Store the path's folder for the next dialog, and return the path."""
    store().setValue(_LAST_FOLDER_KEY, str(path.parent))
    return path
