"""The widget for each kind of field."""

from collections.abc import Callable, Mapping
from typing import Any

from PySide6.QtCore import QEvent, QStringListModel, Qt, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent, QKeySequence, QWheelEvent
from PySide6.QtWidgets import QCheckBox, QComboBox, QCompleter, QLineEdit

from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.text import tr
from ismpn_desktop.ui.widgets.icons import icon

MIXED: Any = object()
"""The value of a field in which the things being edited differ."""


class TextEditor(QLineEdit):
    """Escape takes back what was typed."""

    finished = Signal()

    def __init__(self, field: Field) -> None:
        super().__init__()
        self.field, self._value, self._hint = field.shown(), field.default, ""
        self._typed = False
        self._offered: Callable[[], Mapping[str, str]] | None = None
        self._only_those = False
        self.setMaxLength(1 << 24)
        self.textChanged.connect(self._text_changed)
        self.editingFinished.connect(self.finished)

    @property
    def touched(self) -> bool:
        return self._typed

    def read(self) -> Any:
        text = self.text()
        if self.field.times != "h" and self._value is not MIXED and text == self._shown_text():
            return self._value  # The text is rounded.
        if not (self._only_those and self._offered and text.strip()):
            return self.field.parse(text)
        offered = self._offered()
        for typed in (text, text.strip()):
            if typed in offered or typed in offered.values():
                return typed if typed in offered.values() else offered[typed]
        raise InputError(tr("“{text}” is not in the list. Choose from it.", text=text))

    def offer(self, offered: Callable[[], Mapping[str, str]], only_those: bool = False) -> None:
        """Complete from a list of labels, each with its value. The down arrow opens it."""
        self._offered, self._only_those = offered, only_those
        self._labels = QStringListModel(self)
        self._list = QCompleter(self._labels, self)
        self._list.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
        self._list.setFilterMode(Qt.MatchFlag.MatchContains)
        self.setCompleter(self._list)
        self._list.activated.connect(self._chosen)
        if only_those:
            opening = self.addAction(icon("menu-down"), QLineEdit.ActionPosition.TrailingPosition)
            opening.triggered.connect(self.open_list)

    def open_list(self) -> None:
        self.setFocus()
        self._fill_list()
        self._list.setCompletionPrefix("")
        self._list.complete()

    def focusInEvent(self, event: QFocusEvent) -> None:
        if event.reason() != Qt.FocusReason.PopupFocusReason:
            self._fill_list()
        super().focusInEvent(event)

    def show_value(self, value: Any) -> None:
        self._value = value
        text = self._shown_text()
        if text != self.text():
            self.setText(text)
            self.setCursorPosition(0)
        self._typed = False
        self.set_hint(self._hint)

    def set_field(self, field: Field) -> None:
        """The same input, in another unit. Typing stays."""
        self.field = field.shown()
        if not self._typed:
            self.show_value(self._value)

    def set_hint(self, hint: str) -> None:
        """What an empty field stands for."""
        self._hint = hint
        self.setPlaceholderText(tr("(mixed)") if self._value is MIXED else hint)

    def event(self, event: QEvent) -> bool:
        """Until something is typed, Undo and Redo are the project's."""
        if event.type() == QEvent.Type.ShortcutOverride and isinstance(event, QKeyEvent):
            keys = QKeySequence.StandardKey
            if not self._typed and (event.matches(keys.Undo) or event.matches(keys.Redo)):
                return False
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self._typed:
            self.show_value(self._value)
            self.finished.emit()
        elif event.key() == Qt.Key.Key_Down and self._offered and not self._typed:
            self.open_list()
        else:
            super().keyPressEvent(event)

    def _shown_text(self) -> str:
        return "" if self._value is MIXED else self.field.format(self._value)

    def _fill_list(self) -> None:
        if self._offered:
            self._labels.setStringList(list(self._offered()))

    def _chosen(self, label: str) -> None:
        self.setText(label)
        self.finished.emit()

    def _text_changed(self) -> None:
        self._typed = True


class ChoiceEditor(QComboBox):
    finished = Signal()

    def __init__(self, field: Field) -> None:
        super().__init__()
        self._shown = -1
        self.setPlaceholderText(tr("(mixed)"))
        for value, label in field.choices.items():
            self.addItem(tr(label), value)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(6)
        self.currentIndexChanged.connect(self._index_changed)

    @property
    def touched(self) -> bool:
        return self.currentIndex() != self._shown

    def read(self) -> Any:
        return self.currentData()

    def show_value(self, value: Any) -> None:
        self._shown = -1 if value is MIXED else self.findData(value)
        self.setCurrentIndex(self._shown)

    def wheelEvent(self, event: QWheelEvent) -> None:
        """Scrolling past it in a form must not change it."""
        event.ignore()

    def _index_changed(self) -> None:
        if self.touched:
            self.finished.emit()


class FlagEditor(QCheckBox):
    finished = Signal()

    def __init__(self, field: Field) -> None:
        super().__init__()
        self._shown = Qt.CheckState.Unchecked
        self.checkStateChanged.connect(self._state_changed)

    @property
    def touched(self) -> bool:
        return self.checkState() != self._shown

    def read(self) -> Any:
        return self.isChecked()

    def show_value(self, value: Any) -> None:
        self._shown = Qt.CheckState.Checked if value else Qt.CheckState.Unchecked
        if value is MIXED:
            self._shown = Qt.CheckState.PartiallyChecked
        self.setTristate(value is MIXED)
        self.setCheckState(self._shown)

    def _state_changed(self) -> None:
        if self.touched:
            self.finished.emit()


Editor = TextEditor | ChoiceEditor | FlagEditor


def editor_for(field: Field) -> Editor:
    if field.kind == "choice":
        return ChoiceEditor(field)
    return FlagEditor(field) if field.kind == "flag" else TextEditor(field)
