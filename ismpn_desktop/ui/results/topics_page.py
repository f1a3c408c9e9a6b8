"""A page with a short list of topics, each a finding about the results."""

from collections.abc import Callable
from dataclasses import dataclass

from PySide6.QtWidgets import QGridLayout, QListWidget, QSizePolicy, QWidget

from ismpn_desktop.model.display import display
from ismpn_desktop.model.figures import Finding
from ismpn_desktop.model.text import tr
from ismpn_desktop.summary.notices import caution, stale_warning
from ismpn_desktop.summary.standings import Standing, best_of
from ismpn_desktop.ui.results.board import Board
from ismpn_desktop.ui.widgets.finding_view import FindingView
from ismpn_desktop.ui.widgets.note import Note
from ismpn_desktop.ui.widgets.refresher import Refresher


@dataclass(frozen=True)
class Topic:
    title: str
    find: Callable[[list[Standing], Standing], Finding | None]
    """From all the rows and the one on show. `None` until there are results."""
    of_all: bool = False
    live: bool = False
    applies: Callable[[list[Standing]], bool] = bool
    has_exact: bool = False
    """Whether it shows the exact figures beside those of a roll-up that is off."""


class TopicsPage(QWidget):
    def __init__(self, board: Board, topics: list[Topic]) -> None:
        super().__init__()
        self._board, self._topics = board, topics
        self._drawn: object = None
        self.topics, self.view, self.note = QListWidget(), FindingView(), Note(meaning="warning")
        self.topics.addItems([topic.title for topic in topics])
        self.topics.setSpacing(2)
        self.topics.setCurrentRow(0)
        self.topics.setFixedWidth(self.topics.sizeHintForColumn(0) + 24)
        self.topics.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Ignored)
        self.note.setContentsMargins(6, 2, 6, 0)
        layout = QGridLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.topics, 0, 0, 2, 1)
        layout.addWidget(self.note, 0, 1)
        layout.addWidget(self.view, 1, 1)
        layout.setRowStretch(1, 1)
        self.refresher = Refresher(self, self._refresh)
        for signal in (self.topics.currentRowChanged, board.changed):
            signal.connect(self.refresher.request)
        board.controller.progressed.connect(self._follow_run)

    def _follow_run(self) -> None:
        if self._topics[self.topics.currentRow()].live:
            self.refresher.request()

    def _refresh(self) -> None:
        rows = self._board.rows()
        for i, each in enumerate(self._topics):
            self.topics.setRowHidden(i, not each.applies(rows))
        if self.topics.isRowHidden(self.topics.currentRow()):
            self.topics.setCurrentRow(0)
        topic = self._topics[self.topics.currentRow()]
        shown = self._board.shown(rows)
        live = self._board.controller.live if topic.live else None
        stale = any(row.check.stale for row in (rows if topic.of_all else [shown]))
        if topic.has_exact:
            warning = stale_warning() if stale else ""
        else:
            warning = next(filter(None, map(caution, _drawn_rows(topic, rows, shown))), "")
        self.note.say("" if live else warning)
        # An edit that changes nothing here must not undo the reader's zoom.
        drawn = (topic, shown.label, live, display(), [(row.label, row.result) for row in rows])
        if drawn == self._drawn:
            return
        self._drawn = drawn
        if finding := topic.find(rows, shown):
            self.view.set_finding(finding)
        else:
            self.view.set_message(not_run(shown))


def _drawn_rows(topic: Topic, rows: list[Standing], shown: Standing) -> list[Standing]:
    if not topic.of_all:
        return [shown]
    return [row for row in rows if row is best_of(rows, row.name, shown.method)]


def not_run(row: Standing) -> str:
    return tr("“{name}” has no results yet. Press Run.", name=row.name)
