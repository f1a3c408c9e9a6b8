"""Compare the open project with another file, and list the differences."""

from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QStackedLayout,
    QVBoxLayout,
    QWidget,
)

from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.charts_and_tables import Table
from ismpn_desktop.storage.project_file import read_project
from ismpn_desktop.storage.sharing.differences import compare
from ismpn_desktop.storage.sharing.table_output import difference_table
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.files.file_work import project_filter, try_work
from ismpn_desktop.ui.widgets import file_dialogs
from ismpn_desktop.ui.widgets.messages import plain_label
from ismpn_desktop.ui.widgets.table_view import TableView
from ismpn_desktop.ui.widgets.window_size import resize_within_screen


def compare_with_file(window: QWidget, document: Document) -> None:
    """Ask for a project file, and show how it differs from the open project."""
    if not (path := file_dialogs.choose_open(window, tr("Compare with"), project_filter())):
        return
    project = document.project

    def work(_: object) -> Table:
        other = read_project(path)
        differences = compare(project, other)
        # The last argument gives the projects in which the elements' names are looked up.
        return difference_table(differences, tr("Open project"), path.name, (other, project))

    if table := try_work(window, tr("Comparing…"), work):
        dialog = CompareDialog(window, table, path.name)
        dialog.exec()
        dialog.deleteLater()


class CompareDialog(QDialog):
    """Shows the table of changes that would turn the open project into the file `name`."""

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


class DifferenceView(QWidget):
    """A table of differences with a text filter, or the message `when_empty` if there are none."""

    def __init__(self, when_empty: str) -> None:
        super().__init__()
        self._table = Table("", (), ())
        self.filter = QLineEdit(placeholderText=tr("Filter"), clearButtonEnabled=True)
        self.filter.setToolTip(tr("Show only the rows that hold this text."))
        self.filter.textChanged.connect(self._apply_filter)
        self.count = QLabel()
        self.view = TableView()
        top = QHBoxLayout()
        top.addWidget(self.filter, 1)
        top.addWidget(self.count)
        listing = QWidget()
        layout = QVBoxLayout(listing)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(top)
        layout.addWidget(self.view, 1)
        empty = plain_label(when_empty)
        empty.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._pages = QStackedLayout(self)
        self._pages.addWidget(listing)
        self._pages.addWidget(empty)

    def set_table(self, table: Table) -> None:
        """Show a table of differences, keeping the present filter."""
        self._table = table
        self._pages.setCurrentIndex(0 if table.rows else 1)  # The listing, or the message.
        self._apply_filter()

    def _apply_filter(self) -> None:
        rows = self._table.rows
        if search_text := self.filter.text().strip().casefold():
            rows = [row for row in rows if search_text in "\n".join(map(str, row)).casefold()]
        self.view.set_table(replace(self._table, rows=rows))
        self.count.setText(tr("Rows: {count}", count=len(rows)))
