"""A table beside a chart, under a row of choices."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QLabel, QSplitter, QStackedLayout, QVBoxLayout, QWidget

from ismpn_desktop.model.figures import Chart, Table
from ismpn_desktop.ui.widgets.chart_view import ChartView
from ismpn_desktop.ui.widgets.finding_view import FindingView
from ismpn_desktop.ui.widgets.messages import plain_tooltip
from ismpn_desktop.ui.widgets.note import Note
from ismpn_desktop.ui.widgets.table_view import TableView


class TableAndChart(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.table, self.chart, self.note = TableView(), ChartView(), Note()
        self.empty = FindingView()
        self._choices = QHBoxLayout()
        self._choices.setContentsMargins(6, 3, 6, 3)
        self._choices.setSpacing(6)
        self._choices.addWidget(self.note, 1)
        self._stack = QStackedLayout()
        self._stack.addWidget(self.empty)
        self._stack.addWidget(self.table)
        left = QWidget()
        column = QVBoxLayout(left)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addLayout(self._choices)
        column.addLayout(self._stack, 1)
        splitter = QSplitter(Qt.Orientation.Horizontal, childrenCollapsible=False)
        splitter.addWidget(left)
        splitter.addWidget(self.chart)
        splitter.setSizes([6400, 3600])
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(splitter)

    def add_choice(self, text: str, tooltip: str, widget: QWidget) -> None:
        label = QLabel(text)
        label.setBuddy(widget)
        widget.setToolTip(plain_tooltip(tooltip))
        for each in (label, widget):
            self._choices.insertWidget(self._choices.count() - 1, each)

    def fill(self, table: Table, chart: Chart) -> None:
        self.table.set_table(table)
        self.chart.set_chart(chart)
        self.chart.show()
        self._stack.setCurrentWidget(self.table)

    def say(self, text: str) -> None:
        """In place of the table and the chart."""
        self.empty.set_message(text)
        self.chart.hide()
        self._stack.setCurrentWidget(self.empty)
