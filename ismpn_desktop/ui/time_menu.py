"""View → Show times in."""

from collections.abc import Callable
from functools import partial

from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QMenu, QWidget

from ismpn_desktop.model.display import TIME_CHOICES
from ismpn_desktop.model.text import tr
from ismpn_desktop.ui import preferences
from ismpn_desktop.ui.document import Document

_TIME_UNIT_KEY = "preferences/times"


class TimeMenu(QMenu):
    """The menu View → Show times in, which sets and remembers the unit that times are shown in.

    `commit` is called before the unit changes, so that a bare number that is being typed is still
    read in the old unit.
    """

    def __init__(self, document: Document, commit: Callable[[], object], parent: QWidget) -> None:
        super().__init__(tr("Show times in"), parent)
        self._document, self._commit = document, commit
        self.setToolTipsVisible(True)
        stored = str(preferences.store().value(_TIME_UNIT_KEY, ""))
        current, group = stored if stored in TIME_CHOICES else "h", QActionGroup(self)
        for key, label in TIME_CHOICES.items():
            choice = group.addAction(tr(label))
            choice.setCheckable(True)
            choice.setChecked(key == current)
            choice.setToolTip(tr("A year is 8760 hours. Files, reports and exports stay in hours."))
            choice.triggered.connect(partial(self._choose, key))
        self.addActions(group.actions())
        document.show_times_in(current)

    def _choose(self, key: str) -> None:
        self._commit()
        preferences.store().setValue(_TIME_UNIT_KEY, key)
        self._document.show_times_in(key)
