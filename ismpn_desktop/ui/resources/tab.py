"""The Resources tab, which is there only for a project that has some, or when it is asked for."""

from collections.abc import Callable

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QTabWidget

from ismpn_desktop.model.resources import Key
from ismpn_desktop.model.text import tr
from ismpn_desktop.ui.editor.edits import Edits
from ismpn_desktop.ui.resources.page import ResourcesPage
from ismpn_desktop.ui.widgets.actions import action


class ResourcesTab(QObject):
    def __init__(self, edits: Edits, side: QTabWidget, uncover: Callable[[], object]) -> None:
        super().__init__(side)
        self._side, self._uncover = side, uncover
        self.page = ResourcesPage(edits)
        side.setUsesScrollButtons(False)  # The pane widens for one more tab instead.
        side.insertTab(1, self.page, tr("Resources"))
        self.command = action(self, tr("Resources"), self.open, "account-hard-hat", "Ctrl+R")
        self.page.user_opened.connect(lambda: side.setCurrentIndex(0))
        edits.insight.changed.connect(self._follow)
        side.currentChanged.connect(self._follow)
        self._follow()

    def open(self, key: Key | None = None, field: str = "") -> None:
        self._uncover()
        self._side.setTabVisible(self._side.indexOf(self.page), True)
        self._side.setCurrentWidget(self.page)
        if key:
            self.page.choose(key)
        self.page.go_to(field)

    def _follow(self) -> None:
        tab = self._side.indexOf(self.page)
        wanted = self._side.currentIndex() == tab or self.page.needed
        if wanted != self._side.isTabVisible(tab):
            self._side.setTabVisible(tab, wanted)
