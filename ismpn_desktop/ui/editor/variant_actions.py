"""The commands that add, rename, delete and switch variants, and the dialog that names one.

A variant is an alternative design. It takes the values of the base design, or of the variant that
it is built on, except for those that it overrides.
"""

from collections.abc import Callable
from functools import partial
from itertools import count

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QComboBox, QDialog, QFormLayout, QLineEdit, QWidget

from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import tr
from ismpn_desktop.editing import variant_edits
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.widgets.actions import action
from ismpn_desktop.ui.widgets.dialog_buttons import dialog_buttons
from ismpn_desktop.ui.widgets.note import Note


class VariantActions(QObject):
    """The actions of the menu for variants. `commit` is called before each, to apply any typing."""

    def __init__(self, document: Document, window: QWidget, commit: Callable[[], object]) -> None:
        super().__init__(window)
        self._document, self._window = document, window

        def make_action(
            text: str, on_trigger: Callable[[], None], icon_name: str = "", keys: str = ""
        ) -> QAction:
            return action(self, text, on_trigger, icon_name, keys, first=commit)

        self.add = make_action(tr("New variant…"), self._add, "source-branch-plus", "Ctrl+T")
        self.rename = make_action(tr("Rename…"), self._rename, "rename-box")
        self.delete = make_action(tr("Delete this variant"), self._delete, "trash-can-outline")
        self.previous = make_action(
            tr("Previous variant"), partial(self._step, -1), keys="Ctrl+PgUp"
        )
        self.next = make_action(tr("Next variant"), partial(self._step, 1), keys="Ctrl+PgDown")
        self.entries = [self.add, self.rename, self.delete, None, self.previous, self.next]
        """The actions in menu order, with `None` for a separator."""
        document.changed.connect(self._update_enabled)
        self._update_enabled()

    def _update_enabled(self) -> None:
        project, shown = self._document.project, self._document.variant
        self.delete.setEnabled(shown != project.base_name)
        self.previous.setEnabled(bool(project.variants))
        self.next.setEnabled(bool(project.variants))

    def _add(self) -> None:
        """Ask for a new variant's name and for the variant to build it on, and add it.

        The new variant is then shown. The name that is suggested has the first free number,
        counting from the number of variants.
        """
        document, names = self._document, self._document.project.variant_names
        parent_choice = QComboBox()
        parent_choice.setToolTip(
            tr("The new variant follows this one in all that it does not override.")
        )
        parent_choice.addItems(names)
        parent_choice.setCurrentIndex(names.index(document.variant))

        def add(name: str) -> None:
            project = variant_edits.add_variant(document.project, name, parent_choice.currentText())
            document.edit(tr("Add a variant"), project, name.strip())

        numbered = (tr("Variant {number}", number=number) for number in count(len(names)))
        suggested = next(name for name in numbered if name not in names)
        NameDialog(self._window, tr("New variant"), suggested, add, parent_choice).exec()

    def _rename(self) -> None:
        """Ask for a new name for the shown variant, and rename it."""
        document = self._document

        def rename(name: str) -> None:
            project = variant_edits.rename_variant(document.project, document.variant, name)
            document.edit(tr("Rename a variant"), project, name.strip())

        NameDialog(self._window, tr("Rename the variant"), document.variant, rename).exec()

    def _delete(self) -> None:
        """Delete the shown variant, and show the one that it was built on."""
        project, name = self._document.project, self._document.variant
        parent = project.variant(name).parent or project.base_name
        self._document.edit(
            tr("Delete a variant"), variant_edits.remove_variant(project, name), parent
        )

    def _step(self, step: int) -> None:
        """Show the variant `step` places further on, wrapping round at the ends."""
        names = self._document.project.variant_names
        self._document.show_variant(
            names[(names.index(self._document.variant) + step) % len(names)]
        )


class NameDialog(QDialog):
    """A dialog that asks for a variant's name and, given `built_on`, for the variant to build on.

    OK passes the name to `use_name`. If that raises `InputError`, the dialog shows the reason and
    stays open.
    """

    def __init__(
        self,
        window: QWidget,
        title: str,
        name: str,
        use_name: Callable[[str], None],
        built_on: QComboBox | None = None,
    ) -> None:
        super().__init__(window)
        self.setWindowTitle(title)
        self.setMinimumWidth(380)
        self._use_name = use_name
        self.name = QLineEdit(name)
        self.name.setToolTip(tr("What the comparison table calls it."))
        self.name.selectAll()
        self.message = Note("", "error")
        layout = QFormLayout(self)
        layout.addRow(tr("Name"), self.name)
        if built_on is not None:
            layout.addRow(tr("Built on"), built_on)
        layout.addRow(self.message)
        layout.addRow(dialog_buttons(self))
        self.finished.connect(self.deleteLater)

    def accept(self) -> None:
        """Use the name and close, or stay open with the reason if it is refused."""
        try:
            self._use_name(self.name.text())
        except InputError as error:
            self.message.show_text(str(error))
        else:
            super().accept()
