"""Choosing files, from the folder last used."""

import re
from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication, QFileDialog, QWidget

from ismpn_desktop.model.text import tr
from ismpn_desktop.ui.preferences import store
from ismpn_desktop.ui.widgets.messages import ask

Filters = str | Sequence[str]
"""Such as "Tables (*.csv *.xlsx)": a list of them, or one string with ;; between."""

TABLE_PATTERNS = "*.csv *.tsv *.txt *.xlsx *.xlsm *.xls *.ods"
STRUCTURE_PATTERNS = f"{TABLE_PATTERNS} *.xml"

_FOLDER = "files/folder"


def table_filters() -> list[str]:
    return [tr("Tables") + f" ({TABLE_PATTERNS})", tr("All files (*)")]


def written_table_filters() -> list[str]:
    return [tr("Excel workbook (*.xlsx)"), tr("CSV table") + " (*.csv)"]


def structure_filters() -> list[str]:
    return [tr("Tables and fault trees") + f" ({STRUCTURE_PATTERNS})", tr("All files (*)")]


def choose_open(parent: QWidget | None, title: str, filters: Filters) -> Path | None:
    QTimer.singleShot(0, _translate_labels)
    name, _ = QFileDialog.getOpenFileName(parent, title, str(_folder()), _joined(filters))
    return _remembered(Path(name)) if name else None


def choose_save(
    parent: QWidget | None, title: str, filters: Filters, suggested: str | Path
) -> Path | None:
    """A name without one of the filters' suffixes gets the chosen filter's."""
    QTimer.singleShot(0, _translate_labels)
    name, chosen = QFileDialog.getSaveFileName(
        parent, title, str(_folder() / suggested), _joined(filters)
    )
    if not name:
        return None
    path, suffixes = Path(name), _suffixes(chosen) + _suffixes(_joined(filters))
    if suffixes and path.suffix.lower() not in suffixes:
        path = path.with_name(path.name + suffixes[0])
        # The dialog's own question was about the name as it was typed.
        question = tr("{name} already exists. Replace it?", name=path.name)
        if path.exists() and not ask(parent, question, {"replace": tr("Replace")}):
            return None
    return _remembered(path)


def _translate_labels() -> None:
    """Of Qt's own dialog, where the system has none: Qt's Ukrainian lacks these two."""
    if isinstance(dialog := QApplication.activeModalWidget(), QFileDialog):
        dialog.setLabelText(QFileDialog.DialogLabel.LookIn, tr("Look in:"))
        dialog.setLabelText(QFileDialog.DialogLabel.FileType, tr("Files of type:"))


def _joined(filters: Filters) -> str:
    return filters if isinstance(filters, str) else ";;".join(filters)


def _suffixes(filters: str) -> list[str]:
    return re.findall(r"\*(\.\w+)", filters)


def _folder() -> Path:
    return Path(str(store().value(_FOLDER, "")) or Path.home())


def _remembered(path: Path) -> Path:
    store().setValue(_FOLDER, str(path.parent))
    return path
