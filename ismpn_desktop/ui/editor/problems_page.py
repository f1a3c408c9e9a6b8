"""The page that lists the shown variant's problems: errors that block a run, and warnings.

The shown variant is the alternative design that the window is displaying.
"""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QVBoxLayout, QWidget

from ismpn_desktop.core.translation import tr
from ismpn_desktop.ui.editor.analysis_cache import AnalysisCache
from ismpn_desktop.ui.widgets.icons import icon
from ismpn_desktop.ui.widgets.lazy_views import Refresher
from ismpn_desktop.ui.widgets.note import Note


class ProblemsPage(QWidget):
    """A list of problems under a one-line summary. Clicking a problem emits `chosen`."""

    chosen = Signal(object)
    """Emitted with the `Diagnostic` whose field the user wants to go to."""

    def __init__(self, cache: AnalysisCache) -> None:
        super().__init__()
        self._cache = cache
        self._listed_problems = cache.problems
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
        cache.problems_ready.connect(self._refresher.request)

    def _refresh(self) -> None:
        """Update the summary, and rebuild the list if the problems have changed."""
        problems, name = self._cache.problems, self._cache.document.variant
        if any(problem.blocking for problem in problems):
            text = tr("“{name}” cannot run yet. Click a problem to go to its field.", name=name)
        elif problems:
            text = tr("“{name}” can run, but see the warnings. Click one to go to it.", name=name)
        else:
            text = tr("No problems in “{name}”. Press Run to simulate it.", name=name)
        self.summary.show_text(text)
        if problems != self._listed_problems:
            self._listed_problems = problems
            self.list.clear()
            icons = {True: icon("close-circle", "error"), False: icon("alert", "warning")}
            for problem in problems:
                self.list.addItem(QListWidgetItem(icons[problem.blocking], problem.message))

    def _choose(self, item: QListWidgetItem) -> None:
        self.chosen.emit(self._listed_problems[self.list.row(item)])
