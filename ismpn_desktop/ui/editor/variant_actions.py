"""Adding, renaming, deleting and choosing variants."""

from collections.abc import Callable
from functools import partial
from itertools import count

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QComboBox, QDialog, QFormLayout, QLineEdit, QWidget

from ismpn_desktop.model import variants
from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.text import tr
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.widgets.actions import action
from ismpn_desktop.ui.widgets.dialog_buttons import dialog_buttons
from ismpn_desktop.ui.widgets.note import Note


class VariantActions(QObject):
    def __init__(self, document: Document, window: QWidget, commit: Callable[[], object]) -> None:
        super().__init__(window)
        self._document, self._window = document, window

        def make(text: str, do: Callable[[], None], picture: str = "", keys: str = "") -> QAction:
            return action(self, text, do, picture, keys, first=commit)

        self.add = make(tr("New variant…"), self._add, "source-branch-plus", "Ctrl+T")
        self.rename = make(tr("Rename…"), self._rename, "rename-box")
        self.delete = make(tr("Delete this variant"), self._delete, "trash-can-outline")
        self.previous = make(tr("Previous variant"), partial(self._step, -1), keys="Ctrl+PgUp")
        self.next = make(tr("Next variant"), partial(self._step, 1), keys="Ctrl+PgDown")
        self.entries = [self.add, self.rename, self.delete, None, self.previous, self.next]
        document.changed.connect(self._update)
        self._update()

    def _update(self) -> None:
        project, shown = self._document.project, self._document.variant
        self.delete.setEnabled(shown != project.base_name)
        self.previous.setEnabled(bool(project.variants))
        self.next.setEnabled(bool(project.variants))

    def _add(self) -> None:
        document, names = self._document, self._document.project.variant_names
        parent = QComboBox()
        parent.setToolTip(tr("The new variant follows this one in all that it does not override."))
        parent.addItems(names)
        parent.setCurrentIndex(names.index(document.variant))

        def add(name: str) -> None:
            project = variants.add_variant(document.project, name, parent.currentText())
            document.edit(tr("Add a variant"), project, name.strip())

        numbered = (tr("Variant {number}", number=number) for number in count(len(names)))
        suggested = next(name for name in numbered if name not in names)
        NameDialog(self._window, tr("New variant"), suggested, add, parent).exec()

    def _rename(self) -> None:
        document = self._document

        def rename(name: str) -> None:
            project = variants.rename_variant(document.project, document.variant, name)
            document.edit(tr("Rename a variant"), project, name.strip())

        NameDialog(self._window, tr("Rename the variant"), document.variant, rename).exec()

    def _delete(self) -> None:
        project, name = self._document.project, self._document.variant
        shown = project.variant(name).parent or project.base_name
        self._document.edit(tr("Delete a variant"), variants.remove_variant(project, name), shown)

    def _step(self, step: int) -> None:
        names = self._document.project.variant_names
        self._document.show_variant(
            names[(names.index(self._document.variant) + step) % len(names)]
        )


class NameDialog(QDialog):
    """Stays open, with the reason, while `use` refuses the name."""

    def __init__(
        self,
        window: QWidget,
        title: str,
        name: str,
        use: Callable[[str], None],
        built_on: QComboBox | None = None,
    ) -> None:
        super().__init__(window)
        self.setWindowTitle(title)
        self.setMinimumWidth(380)
        self._use = use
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
        try:
            self._use(self.name.text())
        except InputError as error:
            self.message.say(str(error))
        else:
            super().accept()
