"""The dialog that asks which of the selected elements is shared, and so is needed by the others.

The shared element is called the `source`, and the elements that need it are its `users`.
"""

from collections.abc import Sequence

from PySide6.QtWidgets import QCheckBox, QComboBox, QDialog, QFormLayout, QWidget

from ismpn_desktop.core.translation import join_names, tr
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.ui.widgets.dialog_buttons import dialog_buttons
from ismpn_desktop.ui.widgets.messages import plain_label


class ShareDialog(QDialog):
    """A dialog for choosing the shared element. `only` is ticked if only its users need it."""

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
        depth, row = structure.tree.depth, structure.tree.row_of
        # Suggest the element that is not a redundant branch and is highest in the tree.
        likeliest = min(ids, key=lambda i: (not self._in_series(i), depth[row[i]]))
        self.choice.setCurrentIndex(ids.index(likeliest))
        self.choice.currentIndexChanged.connect(self._on_choice_changed)
        self._on_choice_changed()

    @property
    def source(self) -> str:
        """The id of the element to share."""
        return self._ids[self.choice.currentIndex()]

    @property
    def users(self) -> list[str]:
        """The ids of the other selected elements, which need the shared one."""
        return [i for i in self._ids if i != self.source]

    def _in_series(self, element_id: str) -> bool:
        """Return whether an element's parent connects its children in series."""
        return self._structure[self._structure[element_id].parent].connection == "series"

    def _on_choice_changed(self) -> None:
        """List the users, and suggest whether only they need the shared element.

        That is suggested if it is noncritical already, or is in series in an assembly that holds
        them all.
        """
        self._users.setText(join_names([self._structure[i].label for i in self.users]))
        tree, source = self._structure.tree, self._structure[self.source]
        parent_holds_users = all(
            tree.row_of[source.parent] in tree.path_from_root(tree.row_of[i]) for i in self.users
        )
        self.only.setChecked(
            source.noncritical or (parent_holds_users and self._in_series(source.id))
        )
        self.only.setEnabled(not source.noncritical)
