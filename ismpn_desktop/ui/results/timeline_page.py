"""The timeline of one simulated run: each element's state over time, and the events behind it.

The chart has a lane for each element, and the table under it has a row for each event. For each
such row, a history's `elements` gives the ids concerned, and its `spans` the hours at which the
event begins and ends. A scenario is the structure and settings of the design variant that the
window shows.
"""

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

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.display import current_display
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.simulation.running.compiling import compile_in_child_process
from ismpn_desktop.summary.timeline import RunHistory, describe_run
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.tasks import Task
from ismpn_desktop.ui.widgets.lazy_views import Refresher
from ismpn_desktop.ui.widgets.messages import plain_tooltip
from ismpn_desktop.ui.widgets.note import Note
from ismpn_desktop.ui.widgets.section_view import SectionView
from ismpn_desktop.ui.widgets.state_chart.view import StateView
from ismpn_desktop.ui.widgets.table_view import TableView

_FEW_LANES = 30
"""Up to this many lanes, those in which nothing happens are shown too."""


class TimelinePage(QWidget):
    """The chart and the events of one run of the current variant, chosen by its number.

    It simulates that run itself, so it needs no results and is never stale.
    """

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._history: RunHistory | None = None
        self._requested: object = None
        """The scenario, run number and display units that a run was last asked for with."""
        self.table, self.chart, self.note = TableView(), StateView(), Note()
        self.empty = SectionView()
        self.number = QSpinBox(minimum=1, maximum=999_999)
        self.number.setKeyboardTracking(False)
        self.number.setToolTip(plain_tooltip(tr("Each number is another possible history.")))
        self.eventful = QCheckBox(tr("Hide the uneventful"))
        self.eventful.setChecked(True)
        self.eventful.setToolTip(plain_tooltip(tr("Leave out elements whose state never changes.")))
        self._lay_out()
        self._task = Task(self)
        self._task.succeeded.connect(self._show_history)
        self._task.refused.connect(lambda error: self._clear(error.problems[0].message))
        self.refresher = Refresher(self, self._refresh)
        document.replaced.connect(self._reset)
        for signal in (document.changed, document.selection_changed, self.number.valueChanged):
            signal.connect(self.refresher.request)
        self.eventful.toggled.connect(self._draw_chart)
        self.table.rows_chosen.connect(self._select_elements)
        self.table.activated.connect(self._zoom_to)
        self.chart.picked.connect(lambda element: document.select([element]))
        self._reset()

    def _lay_out(self) -> None:
        """Put the controls above the chart and the table, whose place a message can take."""
        label = QLabel(tr("Run number"))
        label.setBuddy(self.number)
        controls = QHBoxLayout()
        controls.setContentsMargins(6, 3, 6, 3)
        controls.setSpacing(6)
        for widget in (label, self.number, self.note, self.eventful):
            # The second argument is the stretch, so only the note takes up spare width.
            controls.addWidget(widget, widget is self.note)
        for command in (self.chart.zoom_in, self.chart.zoom_out, self.chart.reset):
            button = QToolButton(autoRaise=True)
            button.setDefaultAction(command)
            controls.addWidget(button)
        self._chart_and_table = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        self._chart_and_table.addWidget(self.chart)
        self._chart_and_table.addWidget(self.table)
        self._chart_and_table.setSizes([6800, 3200])
        self._stack = QStackedLayout()
        self._stack.addWidget(self.empty)
        self._stack.addWidget(self._chart_and_table)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addLayout(controls)
        layout.addLayout(self._stack, 1)

    def _reset(self) -> None:
        self._task.cancel()
        self._requested = None
        self._clear(tr("Simulating one run…"))

    def _refresh(self) -> None:
        """Highlight the selection, and simulate again if the inputs, number or units changed."""
        self.chart.highlight(self._document.selection)
        scenario, number = self._document.scenario, self.number.value()
        if (request := (scenario, number, current_display())) != self._requested:
            self._requested = request
            self.note.setText(tr("Simulating one run…") if self._history else "")
            self._task.start(lambda _, stop: _simulate_one_run(scenario, number, stop))

    def _clear(self, message: str) -> None:
        """Show a message in place of the chart and the table."""
        self._history = None
        self.note.setText("")
        self.eventful.hide()
        self.empty.set_message(message)
        self._stack.setCurrentWidget(self.empty)

    def _show_history(self, history: RunHistory) -> None:
        """Show a run's chart and events, or only its sentence if it has no events."""
        if not history.elements:
            self._clear(history.sentence)
            return
        self._history = history
        hint = tr("Double-click an event to zoom in on it.")
        self.note.setText(f"{history.sentence} {hint}")
        self.table.set_table(history.table)
        self.table.select_rows([])
        self._stack.setCurrentWidget(self._chart_and_table)
        self._draw_chart()

    def _draw_chart(self) -> None:
        """Draw the lanes. If there are many, the user can hide those in which nothing happens."""
        if self._history:
            chart, eventful = self._history.chart, self._history.chart.without_constant_lanes()
            # There are many lanes, and at least one of them could be hidden.
            crowded = len(chart.lanes) > max(_FEW_LANES, len(eventful.lanes))
            self.eventful.setVisible(crowded)
            self.chart.set_chart(eventful if crowded and self.eventful.isChecked() else chart)

    def _select_elements(self, rows: list[int]) -> None:
        """Select the elements of these events, and point at the first event's time in the chart."""
        if history := self._history:
            self._document.select(
                list(dict.fromkeys(i for row in rows for i in history.elements[row]))
            )
            since, _ = history.spans[rows[0]]
            self.chart.point_at(since)

    def _zoom_to(self, index: QModelIndex) -> None:
        """Zoom in on an event, with a margin of its length before it and twice that after it."""
        if self._history:
            since, until = self._history.spans[index.row()]
            # An event with no duration counts as 1/200 of the chart's whole time.
            length = until - since or self.chart.chart.end / 200
            self.chart.show_span(since - length, since + 3 * length)


def _simulate_one_run(scenario: Scenario, number: int, stop: threading.Event) -> RunHistory:
    """Simulate the run with this number, counted from 1, and return its history."""
    Analysis(scenario).require_runnable()
    compile_in_child_process(stop)
    return describe_run(scenario, number, stop)
