"""One run of the current variant: each element's state over time, and the events behind them."""

import threading

from PySide6.QtCore import QModelIndex, Qt
from PySide6.QtWidgets import (
    QCheckBox,
    QHBoxLayout,
    QLabel,
    QSpinBox,
    QSplitter,
    QStackedLayout,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ismpn_desktop.model.display import display
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.text import tr
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.simulation.running.compiling import compile_apart
from ismpn_desktop.summary.timeline import Story, tell
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.tasks import Task
from ismpn_desktop.ui.widgets.finding_view import FindingView
from ismpn_desktop.ui.widgets.messages import plain_tooltip
from ismpn_desktop.ui.widgets.note import Note
from ismpn_desktop.ui.widgets.refresher import Refresher
from ismpn_desktop.ui.widgets.states.view import StateView
from ismpn_desktop.ui.widgets.table_view import TableView

_FEW_LANES = 30
"""Among so few, those in which nothing happens are no bother."""


class TimelinePage(QWidget):
    """It simulates its run itself, so it needs no results and is never stale."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._story: Story | None = None
        self._asked: object = None
        self.table, self.chart, self.note = TableView(), StateView(), Note()
        self.empty = FindingView()
        self.number = QSpinBox(minimum=1, maximum=999_999)
        self.number.setKeyboardTracking(False)
        self.number.setToolTip(plain_tooltip(tr("Each number is another possible history.")))
        self.eventful = QCheckBox(tr("Hide the uneventful"))
        self.eventful.setChecked(True)
        self.eventful.setToolTip(plain_tooltip(tr("Leave out elements whose state never changes.")))
        self._lay_out()
        self._task = Task(self)
        self._task.succeeded.connect(self._show)
        self._task.refused.connect(lambda error: self._clear(error.problems[0].message))
        self.refresher = Refresher(self, self._refresh)
        document.replaced.connect(self._forget)
        for signal in (document.changed, document.selection_changed, self.number.valueChanged):
            signal.connect(self.refresher.request)
        self.eventful.toggled.connect(self._draw)
        self.table.rows_chosen.connect(self._select)
        self.table.activated.connect(self._zoom_to)
        self.chart.picked.connect(lambda element: document.select([element]))
        self._forget()

    def _lay_out(self) -> None:
        label = QLabel(tr("Run number"))
        label.setBuddy(self.number)
        choices = QHBoxLayout()
        choices.setContentsMargins(6, 3, 6, 3)
        choices.setSpacing(6)
        for widget in (label, self.number, self.note, self.eventful):
            choices.addWidget(widget, widget is self.note)
        for command in (self.chart.zoom_in, self.chart.zoom_out, self.chart.reset):
            button = QToolButton(autoRaise=True)
            button.setDefaultAction(command)
            choices.addWidget(button)
        self._both = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        self._both.addWidget(self.chart)
        self._both.addWidget(self.table)
        self._both.setSizes([6800, 3200])
        self._stack = QStackedLayout()
        self._stack.addWidget(self.empty)
        self._stack.addWidget(self._both)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addLayout(choices)
        layout.addLayout(self._stack, 1)

    def _forget(self) -> None:
        self._task.cancel()
        self._asked = None
        self._clear(tr("Simulating one run…"))

    def _refresh(self) -> None:
        self.chart.highlight(self._document.selection)
        if (asked := (self._document.scenario, self.number.value(), display())) != self._asked:
            self._asked = asked
            self.note.setText(tr("Simulating one run…") if self._story else "")
            self._task.start(lambda _, stop: _story(*asked[:2], stop))

    def _clear(self, message: str) -> None:
        self._story = None
        self.note.setText("")
        self.eventful.hide()
        self.empty.set_message(message)
        self._stack.setCurrentWidget(self.empty)

    def _show(self, story: Story) -> None:
        if not story.elements:
            self._clear(story.sentence)
            return
        self._story = story
        hint = tr("Double-click an event to zoom in on it.")
        self.note.setText(f"{story.sentence} {hint}")
        self.table.set_table(story.table)
        self.table.mark_rows([])
        self._stack.setCurrentWidget(self._both)
        self._draw()

    def _draw(self) -> None:
        if self._story:
            chart, eventful = self._story.chart, self._story.chart.eventful()
            crowded = len(chart.lanes) > max(_FEW_LANES, len(eventful.lanes))
            self.eventful.setVisible(crowded)
            self.chart.set_chart(eventful if crowded and self.eventful.isChecked() else chart)

    def _select(self, rows: list[int]) -> None:
        if story := self._story:
            self._document.select(list(dict.fromkeys(i for r in rows for i in story.elements[r])))
            self.chart.point_at(story.spans[rows[0]][0])

    def _zoom_to(self, index: QModelIndex) -> None:
        if self._story:
            since, until = self._story.spans[index.row()]
            length = until - since or self.chart.chart.end / 200
            self.chart.show_span(since - length, since + 3 * length)


def _story(scenario: Scenario, number: int, stop: threading.Event) -> Story:
    Analysis(scenario).require_runnable()
    compile_apart(stop)
    return tell(scenario, number, stop)
