"""The Resources tab, which is visible only if the project has resources or the user asks for it.

A resource is a spares stock, a service, a repair crew or a common cause. Its `key` is its kind and
its name.
"""

from collections.abc import Callable

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QTabWidget

from ismpn_desktop.core.translation import tr
from ismpn_desktop.model.resources import ResourceKey
from ismpn_desktop.ui.editor.edits import Edits
from ismpn_desktop.ui.resources.page import ResourcesPage
from ismpn_desktop.ui.widgets.actions import action


class ResourcesTab(QObject):
    """The controller that adds the Resources page to the side pane, and shows or hides it.

    `show_side` is called to make the side pane visible before the tab is opened.
    """

    def __init__(self, edits: Edits, side: QTabWidget, show_side: Callable[[], object]) -> None:
        super().__init__(side)
        self._side, self._show_side = side, show_side
        self.page = ResourcesPage(edits)
        side.setUsesScrollButtons(False)  # The pane widens for one more tab instead.
        side.insertTab(1, self.page, tr("Resources"))
        self.command = action(self, tr("Resources"), self.open, "account-hard-hat", "Ctrl+R")
        # When an element that uses a resource is opened, go to the first tab: the element form.
        self.page.user_opened.connect(lambda: side.setCurrentIndex(0))
        edits.analysis_cache.changed.connect(self._update_visibility)
        side.currentChanged.connect(self._update_visibility)
        self._update_visibility()

    def open(self, key: ResourceKey | None = None, field: str = "") -> None:
        """Show the tab, select any resource `key`, and focus the named field or else the list."""
        self._show_side()
        self._side.setTabVisible(self._side.indexOf(self.page), True)
        self._side.setCurrentWidget(self.page)
        if key:
            self.page.choose(key)
        self.page.go_to(field)

    def _update_visibility(self) -> None:
        """Show the tab while it is the current one, or the project has resources to list."""
        tab = self._side.indexOf(self.page)
        visible = self._side.currentIndex() == tab or self.page.needed
        if visible != self._side.isTabVisible(tab):
            self._side.setTabVisible(tab, visible)
