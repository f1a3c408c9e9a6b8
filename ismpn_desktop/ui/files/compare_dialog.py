"""The open project beside another file."""

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QVBoxLayout, QWidget

from ismpn_desktop.model.figures import Table
from ismpn_desktop.model.text import tr
from ismpn_desktop.storage.project_file import read_project
from ismpn_desktop.storage.sharing.differences import compare
from ismpn_desktop.storage.sharing.wording import difference_table
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.files.difference_view import DifferenceView
from ismpn_desktop.ui.files.reading import attempt, project_filter
from ismpn_desktop.ui.widgets import file_dialogs
from ismpn_desktop.ui.widgets.messages import plain_label
from ismpn_desktop.ui.widgets.sizes import resize_within_screen


def compare_with_file(window: QWidget, document: Document) -> None:
    if not (path := file_dialogs.choose_open(window, tr("Compare with"), project_filter())):
        return
    project = document.project

    def work(_: object) -> Table:
        other = read_project(path)
        differences = compare(project, other)
        return difference_table(differences, tr("Open project"), path.name, (other, project))

    if table := attempt(window, tr("Comparing…"), work):
        dialog = CompareDialog(window, table, path.name)
        dialog.exec()
        dialog.deleteLater()


class CompareDialog(QDialog):
    def __init__(self, parent: QWidget, table: Table, name: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Compare with {name}", name=name))
        resize_within_screen(self, 980, 560)
        self.differences = DifferenceView(tr("No differences."))
        self.differences.set_table(table)
        buttons = QDialogButtonBox()
        buttons.addButton(tr("Close"), QDialogButtonBox.ButtonRole.RejectRole)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addWidget(plain_label(tr("What turns the open project into {name}:", name=name)))
        layout.addWidget(self.differences, 1)
        layout.addWidget(buttons)
