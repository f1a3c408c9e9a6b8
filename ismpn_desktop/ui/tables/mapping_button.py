"""Saving the answers given for a table, and using them on the next one."""

from collections.abc import Callable

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QMenu, QPushButton

from ismpn_desktop.exchange.reading.choices import Choices
from ismpn_desktop.exchange.reading.mappings import read_mapping, write_mapping
from ismpn_desktop.model.text import tr
from ismpn_desktop.ui.widgets.file_dialogs import choose_open, choose_save
from ismpn_desktop.ui.widgets.messages import refusal_shown


class MappingButton(QPushButton):
    chosen = Signal(object)
    """Carries the `Choices` that take the place of all answers so far."""

    def __init__(self, current: Callable[[], Choices]) -> None:
        """`current` gives the answers so far, as `by_heading` returns them."""
        super().__init__(tr("Mapping"))
        self.setToolTip(tr("Keep your answers for the next export from the same system."))
        self._current = current
        self._menu = QMenu(self)
        self._menu.addAction(tr("Use a saved mapping…"), self.load)
        self._menu.addAction(tr("Save this mapping…"), self.save)
        self._menu.addAction(tr("Forget the answers"), lambda: self.chosen.emit(Choices()))
        self.setMenu(self._menu)

    def load(self) -> None:
        if path := choose_open(self, tr("Use a saved mapping"), _filters()):
            with refusal_shown(self):
                self.chosen.emit(read_mapping(path))

    def save(self) -> None:
        if path := choose_save(self, tr("Save this mapping"), _filters(), "mapping.json"):
            with refusal_shown(self):
                write_mapping(self._current(), path)


def _filters() -> list[str]:
    return [tr("Saved mapping") + " (*.json)"]
