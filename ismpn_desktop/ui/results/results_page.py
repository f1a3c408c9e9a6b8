"""The window's Results page: the answer in one sentence, above the tabs that support it.

A row is the status of one design variant by one method, with its result. Rows are checked in the
background for whether their results are stale, which means that the inputs have changed since.
"""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QVBoxLayout, QWidget

from ismpn_desktop.core.diagnostics.diagnostic import (
    messages,
)
from ismpn_desktop.core.translation import tr
from ismpn_desktop.summary.conclusion import draw_conclusion
from ismpn_desktop.ui.results.pages import result_pages
from ismpn_desktop.ui.results.status_cache import StatusCache
from ismpn_desktop.ui.widgets.lazy_views import LazyTabs, Refresher
from ismpn_desktop.ui.widgets.messages import plain_label
from ismpn_desktop.ui.widgets.note import Note


class ResultsPage(QWidget):
    """A headline with its basis and reservations, above the tabs of comparisons and details."""

    manual_page = "reference/results.md"

    def __init__(self, status_cache: StatusCache) -> None:
        super().__init__()
        self._status_cache = status_cache
        self.headline, self.reservations = plain_label(), Note(meaning="warning")
        self.basis = Note()
        self.tabs = LazyTabs(result_pages(status_cache))
        font = self.headline.font()
        font.setBold(True)
        font.setPointSizeF(1.1 * font.pointSizeF())
        self.headline.setFont(font)
        self.headline.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        header = QVBoxLayout()
        header.setContentsMargins(10, 8, 10, 6)
        header.setSpacing(2)
        header.addWidget(self.headline)
        header.addWidget(self.basis)
        header.addWidget(self.reservations)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addLayout(header)
        layout.addWidget(self.tabs, 1)
        self.refresher = Refresher(self, self._refresh)
        for signal in (status_cache.changed, status_cache.controller.running_changed):
            signal.connect(self.refresher.request)

    def _refresh(self) -> None:
        """Show the answer, or say why there is none yet."""
        status_cache, rows = self._status_cache, self._status_cache.rows()
        project = status_cache.document.project
        # Until the rows are checked, a stale result could pass for the answer.
        if status_cache.is_checked and (
            conclusion := draw_conclusion(rows, project.baseline or project.base_name)
        ):
            self.headline.setText(conclusion.headline)
            self.basis.show_text(conclusion.basis)
            self.reservations.show_text(" ".join(messages(conclusion.reservations)))
            return
        if status_cache.controller.running:
            text = tr("Running…")
        elif not status_cache.is_checked:
            text = tr("Checking the results…")
        elif not len(project.structure):
            text = tr("Build or import a structure, then press Run.")
        elif project.results:
            text = tr("The inputs have changed since the last run. Press Run all.")
        else:
            text = tr("There are no results yet. Press Run all.")
        self.headline.setText(text)
        self.basis.show_text("")
        self.reservations.show_text("")
