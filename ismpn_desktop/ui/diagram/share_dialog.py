"""Asks which of the selected elements the others need."""

from collections.abc import Sequence

from PySide6.QtWidgets import QCheckBox, QComboBox, QDialog, QFormLayout, QWidget

from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.ui.widgets.dialog_buttons import dialog_buttons
from ismpn_desktop.ui.widgets.messages import plain_label


class ShareDialog(QDialog):
    def __init__(self, parent: QWidget, structure: Structure, ids: Sequence[str]) -> None:
        super().__init__(parent)
        self._structure, self._ids = structure, ids
        self.setWindowTitle(tr("Share an element"))
        self.choice, self._users = QComboBox(), plain_label()
        self.choice.addItems([structure[i].label for i in ids])
        self.only = QCheckBox(tr("Only they need it: it is noncritical where it stands"))
        form = QFormLayout(self)
        form.addRow(tr("Shared element"), self.choice)
        form.addRow(tr("Needed by"), self._users)
        form.addRow(self.only)
        form.addRow(dialog_buttons(self))
        depth, row = structure.outline.depth, structure.outline.row
        # Most likely it is the one that is no branch, and stands highest.
        likeliest = min(ids, key=lambda i: (not self._in_series(i), depth[row[i]]))
        self.choice.setCurrentIndex(ids.index(likeliest))
        self.choice.currentIndexChanged.connect(self._describe)
        self._describe()

    @property
    def source(self) -> str:
        return self._ids[self.choice.currentIndex()]

    @property
    def users(self) -> list[str]:
        return [i for i in self._ids if i != self.source]

    def _in_series(self, element_id: str) -> bool:
        return self._structure[self._structure[element_id].parent].connection == "series"

    def _describe(self) -> None:
        self._users.setText(listed([self._structure[i].label for i in self.users]))
        outline, source = self._structure.outline, self._structure[self.source]
        around = all(outline.row[source.parent] in outline.path(outline.row[i]) for i in self.users)
        self.only.setChecked(source.noncritical or (around and self._in_series(source.id)))
        self.only.setEnabled(not source.noncritical)
