"""View → Show times in."""

from collections.abc import Callable
from functools import partial

from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QMenu, QWidget

from ismpn_desktop.model.display import TIME_CHOICES
from ismpn_desktop.model.text import tr
from ismpn_desktop.ui import preferences
from ismpn_desktop.ui.document import Document

_KEY = "preferences/times"


class TimeMenu(QMenu):
    """`commit` takes what is being typed, while a bare number still has the old unit."""

    def __init__(self, document: Document, commit: Callable[[], object], parent: QWidget) -> None:
        super().__init__(tr("Show times in"), parent)
        self._document, self._commit = document, commit
        self.setToolTipsVisible(True)
        stored = str(preferences.store().value(_KEY, ""))
        chosen, group = stored if stored in TIME_CHOICES else "h", QActionGroup(self)
        for key, label in TIME_CHOICES.items():
            choice = group.addAction(tr(label))
            choice.setCheckable(True)
            choice.setChecked(key == chosen)
            choice.setToolTip(tr("A year is 8760 hours. Files, reports and exports stay in hours."))
            choice.triggered.connect(partial(self._choose, key))
        self.addActions(group.actions())
        document.show_times_in(chosen)

    def _choose(self, key: str) -> None:
        self._commit()
        preferences.store().setValue(_KEY, key)
        self._document.show_times_in(key)
