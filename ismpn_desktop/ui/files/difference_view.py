"""A list of differences with a filter."""

from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QLabel, QLineEdit, QStackedLayout, QVBoxLayout, QWidget

from ismpn_desktop.model.figures import Table
from ismpn_desktop.model.text import tr
from ismpn_desktop.ui.widgets.messages import plain_label
from ismpn_desktop.ui.widgets.table_view import TableView


class DifferenceView(QWidget):
    def __init__(self, when_empty: str) -> None:
        super().__init__()
        self._table = Table("", (), ())
        self.filter = QLineEdit(placeholderText=tr("Filter"), clearButtonEnabled=True)
        self.filter.setToolTip(tr("Show only the rows that hold this text."))
        self.filter.textChanged.connect(self._fill)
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
        self._table = table
        self._pages.setCurrentIndex(0 if table.rows else 1)
        self._fill()

    def _fill(self) -> None:
        rows = self._table.rows
        if wanted := self.filter.text().strip().casefold():
            rows = [row for row in rows if wanted in "\n".join(map(str, row)).casefold()]
        self.view.set_table(replace(self._table, rows=rows))
        self.count.setText(tr("Rows: {count}", count=len(rows)))
