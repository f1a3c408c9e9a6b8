"""One run of the current variant: what failed, what was replaced and why the object stood."""

import threading

from PySide6.QtWidgets import QSpinBox

from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.text import tr
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.simulation.running.compiling import compile_apart
from ismpn_desktop.summary.timeline import Story, tell
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.results.table_and_chart import TableAndChart
from ismpn_desktop.ui.tasks import Task
from ismpn_desktop.ui.widgets.refresher import Refresher


class TimelinePage(TableAndChart):
    """It simulates its run itself, so it needs no results and is never stale."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._elements: tuple[tuple[str, ...], ...] = ()
        self._asked: object = None
        self.number = QSpinBox(minimum=1, maximum=999_999)
        self.number.setKeyboardTracking(False)
        self.add_choice(
            tr("Run number"), tr("Each number is another possible history."), self.number
        )
        self._task = Task(self)
        self._task.succeeded.connect(self._show)
        self._task.refused.connect(lambda error: self._clear(error.problems[0].message))
        self.refresher = Refresher(self, self._refresh)
        document.replaced.connect(self._forget)
        document.changed.connect(self.refresher.request)
        self.number.valueChanged.connect(self.refresher.request)
        self.table.rows_chosen.connect(self._select)
        self._forget()

    def _forget(self) -> None:
        self._task.cancel()
        self._asked = None
        self._clear(tr("Simulating one run…"))

    def _refresh(self) -> None:
        if (asked := (self._document.scenario, self.number.value())) != self._asked:
            self._asked = asked
            self.note.setText(tr("Simulating one run…") if self._elements else "")
            self._task.start(lambda _, stop: _story(*asked, stop))

    def _clear(self, message: str) -> None:
        self._elements = ()
        self.note.setText("")
        self.say(message)

    def _show(self, story: Story) -> None:
        if not story.elements:
            self._clear(story.sentence)
            return
        self._elements = story.elements
        self.note.setText(story.sentence)
        self.fill(story.table, story.chart)
        self.table.mark_rows([])

    def _select(self, rows: list[int]) -> None:
        self._document.select(list(dict.fromkeys(i for row in rows for i in self._elements[row])))


def _story(scenario: Scenario, number: int, stop: threading.Event) -> Story:
    Analysis(scenario).require_runnable()
    compile_apart(stop)
    return tell(scenario, number, stop)
