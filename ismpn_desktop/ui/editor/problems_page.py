"""What blocks a run of the shown variant, and what would be ignored."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QVBoxLayout, QWidget

from ismpn_desktop.model.text import tr
from ismpn_desktop.ui.editor.insight import Insight
from ismpn_desktop.ui.widgets.icons import icon
from ismpn_desktop.ui.widgets.note import Note
from ismpn_desktop.ui.widgets.refresher import Refresher


class ProblemsPage(QWidget):
    chosen = Signal(object)
    """Carries the `Problem` to go to."""

    def __init__(self, insight: Insight) -> None:
        super().__init__()
        self._insight = insight
        self._listed = insight.problems
        self.summary, self.list = Note(), QListWidget()
        self.list.setWordWrap(True)
        self.list.setAccessibleName(tr("Problems"))
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setSpacing(2)
        layout = QVBoxLayout(self)
        layout.addWidget(self.summary)
        layout.addWidget(self.list, 1)
        self.list.itemClicked.connect(self._choose)
        self.list.itemActivated.connect(self._choose)
        self._refresher = Refresher(self, self._refresh)
        insight.problems_found.connect(self._refresher.request)

    def _refresh(self) -> None:
        problems, name = self._insight.problems, self._insight.document.variant
        if any(problem.blocking for problem in problems):
            text = tr("“{name}” cannot run yet. Click a problem to go to its field.", name=name)
        elif problems:
            text = tr("“{name}” can run, but see the warnings. Click one to go to it.", name=name)
        else:
            text = tr("No problems in “{name}”. Press Run to simulate it.", name=name)
        self.summary.say(text)
        if problems != self._listed:
            self._listed = problems
            self.list.clear()
            icons = {True: icon("close-circle", "error"), False: icon("alert", "warning")}
            for problem in problems:
                self.list.addItem(QListWidgetItem(icons[problem.blocking], problem.message))

    def _choose(self, item: QListWidgetItem) -> None:
        self.chosen.emit(self._listed[self.list.row(item)])
