"""The page of results: the answer in a sentence, over the tabs that bear it out."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QVBoxLayout, QWidget

from ismpn_desktop.model.text import tr
from ismpn_desktop.summary.answer import answer
from ismpn_desktop.ui.results.board import Board
from ismpn_desktop.ui.results.pages import result_pages
from ismpn_desktop.ui.widgets.lazy_tabs import LazyTabs
from ismpn_desktop.ui.widgets.messages import plain_label
from ismpn_desktop.ui.widgets.note import Note
from ismpn_desktop.ui.widgets.refresher import Refresher


class ResultsPage(QWidget):
    manual_page = "reference/results.md"

    def __init__(self, board: Board) -> None:
        super().__init__()
        self._board = board
        self.headline, self.reservations = plain_label(), Note(meaning="warning")
        self.tabs = LazyTabs(result_pages(board))
        font = self.headline.font()
        font.setBold(True)
        font.setPointSizeF(1.1 * font.pointSizeF())
        self.headline.setFont(font)
        self.headline.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        words = QVBoxLayout()
        words.setContentsMargins(10, 8, 10, 6)
        words.setSpacing(2)
        words.addWidget(self.headline)
        words.addWidget(self.reservations)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addLayout(words)
        layout.addWidget(self.tabs, 1)
        self.refresher = Refresher(self, self._refresh)
        for signal in (board.changed, board.controller.running_changed):
            signal.connect(self.refresher.request)

    def _refresh(self) -> None:
        board, rows = self._board, self._board.rows()
        project = board.document.project
        # Until the rows are checked, a stale result could pass for the answer.
        if board.settled and (found := answer(rows, project.baseline or project.base_name)):
            self.headline.setText(found.headline)
            self.reservations.say(" ".join(found.reservations))
            return
        if board.controller.running:
            text = tr("Running…")
        elif not board.settled:
            text = tr("Checking the results…")
        elif not len(project.structure):
            text = tr("Build or import a structure, then press Run.")
        elif project.results:
            text = tr("The inputs have changed since the last run. Press Run all.")
        else:
            text = tr("There are no results yet. Press Run all.")
        self.headline.setText(text)
        self.reservations.say("")
