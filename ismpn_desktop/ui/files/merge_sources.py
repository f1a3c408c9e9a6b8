"""Ask for the two other files of a three-way merge: a colleague's copy, and the common ancestor."""

from pathlib import Path

from PySide6.QtWidgets import (
    QDialog,
    QFormLayout,
    QHBoxLayout,
    QLineEdit,
    QWidget,
)

from ismpn_desktop.core.translation import tr
from ismpn_desktop.ui.files.file_work import project_filter
from ismpn_desktop.ui.widgets import file_dialogs
from ismpn_desktop.ui.widgets.dialog_buttons import DialogButtons, side_button
from ismpn_desktop.ui.widgets.messages import plain_label, plain_tooltip


def choose_sources(window: QWidget) -> tuple[Path, Path] | None:
    """Return the paths of the common ancestor and of the other copy, or `None` for Cancel."""
    dialog = SourcesDialog(window)
    accepted = dialog.exec()
    dialog.deleteLater()
    return (_path(dialog.ancestor), _path(dialog.other)) if accepted else None


class SourcesDialog(QDialog):
    """A form for the two files' paths.

    The ancestor has no default, because a wrong one would silently undo somebody's work.
    """

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Merge"))
        self.setMinimumWidth(720)
        self._form = QFormLayout(self)
        self._form.addRow(
            plain_label(
                tr(
                    "Bring the changes made in another copy into the open project. The file that "
                    "both started from shows who changed what. Neither file is altered."
                )
            )
        )
        self.other = self._add_file(
            tr("The other copy"), tr("The file that your colleague changed")
        )
        self.ancestor = self._add_file(
            tr("The common ancestor"), tr("The file as it was when you sent or received it")
        )
        buttons = DialogButtons(self, tr("Next"))
        self._next = buttons.main
        self._form.addRow(buttons)
        self._enable_next()

    def _add_file(self, label: str, hint: str) -> QLineEdit:
        """Add a row with a line for a path and a Browse button, and return the line."""
        line = QLineEdit(placeholderText=hint)
        line.setToolTip(plain_tooltip(hint))
        line.setAccessibleName(label)
        line.textChanged.connect(self._enable_next)

        def browse() -> None:
            if path := file_dialogs.choose_open(self, label, project_filter()):
                line.setText(str(path))

        row = QHBoxLayout()
        row.addWidget(line)
        row.addWidget(side_button(tr("Browse…"), browse))
        self._form.addRow(label, row)
        return line

    def _enable_next(self) -> None:
        self._next.setEnabled(bool(self.other.text().strip() and self.ancestor.text().strip()))


def _path(line: QLineEdit) -> Path:
    return Path(line.text().strip().strip('"'))  # Windows copies a path with quotes round it.
