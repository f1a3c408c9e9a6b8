"""The editors of one declared input (a `Field`): a text box, a drop-down list or a check box.

All three are used in the same way. `show_value` displays a value, `touched` says whether the user
has changed it since, `read` returns what is entered, and `finished` is emitted when the user has
completed an entry.
"""

from collections.abc import Callable, Mapping
from typing import Any

from PySide6.QtCore import QEvent, QStringListModel, Qt, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent, QKeySequence, QWheelEvent
from PySide6.QtWidgets import QCheckBox, QComboBox, QCompleter, QLineEdit

from ismpn_desktop.core.diagnostics import value_checks
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import tr
from ismpn_desktop.model.fields import Field
from ismpn_desktop.ui.widgets.icons import icon

MIXED: Any = object()
"""The value of a field that differs between the elements that are being edited together."""


class TextEditor(QLineEdit):
    """A text box for a number or for text, with optional completion. Escape undoes the typing."""

    finished = Signal()

    def __init__(self, field: Field) -> None:
        super().__init__()
        # `_value` is the value last shown, to which Escape returns.
        self.field, self._value, self._hint = field.in_display_units(), field.default, ""
        self._typed = False
        """Whether the text has changed since `_value` was shown."""
        self._completions: Callable[[], Mapping[str, str]] | None = None
        self._restricted = False
        """Whether the text must be empty or one of the completions."""
        # Qt would otherwise cut the text at 32,767 characters.
        self.setMaxLength(1 << 24)
        self.textChanged.connect(self._text_changed)
        self.editingFinished.connect(self.finished)

    @property
    def touched(self) -> bool:
        """Whether the text has changed since a value was last shown."""
        return self._typed

    def read(self) -> Any:
        """Return the value that the text stands for, or raise `InputError` if it cannot be read.

        If the completions are restricted, any text must be one of their values or labels. A label
        is read as its value.
        """
        text = self.text()
        # `times` is the unit of time in which the field is shown.
        if self.field.times != "h" and self._value is not MIXED and text == self._shown_text():
            return self._value  # Parsing would lose digits, as times not in hours are rounded.
        if not (self._restricted and self._completions and text.strip()):
            return self.field.parse(text)
        completions = self._completions()
        for typed in (text, text.strip()):
            if typed in completions or typed in completions.values():
                return typed if typed in completions.values() else completions[typed]
        raise InputError(value_checks.NOT_IN_LIST(text=text))

    def set_completions(
        self, completions: Callable[[], Mapping[str, str]], restricted: bool = False
    ) -> None:
        """Complete typing from a list, which the Down key opens.

        `completions` returns the labels to list, each with its value. With `restricted`, the text
        must be empty or one of those labels or values, and the box gets a drop-down arrow.
        """
        self._completions, self._restricted = completions, restricted
        self._labels = QStringListModel(self)
        self._completer = QCompleter(self._labels, self)
        self._completer.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
        self._completer.setFilterMode(Qt.MatchFlag.MatchContains)
        self.setCompleter(self._completer)
        self._completer.activated.connect(self._on_completion_chosen)
        if restricted:
            arrow = self.addAction(icon("menu-down"), QLineEdit.ActionPosition.TrailingPosition)
            arrow.triggered.connect(self.open_list)

    def open_list(self) -> None:
        """Show the whole list of completions, whatever has been typed."""
        self.setFocus()
        self._fill_list()
        self._completer.setCompletionPrefix("")
        self._completer.complete()

    def focusInEvent(self, event: QFocusEvent) -> None:
        if event.reason() != Qt.FocusReason.PopupFocusReason:
            self._fill_list()
        super().focusInEvent(event)

    def show_value(self, value: Any) -> None:
        """Display a value, or `MIXED`, in place of any typing."""
        self._value = value
        text = self._shown_text()
        if text != self.text():
            self.setText(text)
            self.setCursorPosition(0)
        self._typed = False
        self.set_hint(self._hint)

    def set_field(self, field: Field) -> None:
        """Switch to the user's unit of time, and rewrite the value unless it was typed over."""
        self.field = field.in_display_units()
        if not self._typed:
            self.show_value(self._value)

    def set_hint(self, hint: str) -> None:
        """Set the placeholder text, which says what an empty box stands for."""
        self._hint = hint
        self.setPlaceholderText(tr("(mixed)") if self._value is MIXED else hint)

    def event(self, event: QEvent) -> bool:
        """Leave the Undo and Redo keys to the project until something is typed."""
        if event.type() == QEvent.Type.ShortcutOverride and isinstance(event, QKeyEvent):
            keys = QKeySequence.StandardKey
            if not self._typed and (event.matches(keys.Undo) or event.matches(keys.Redo)):
                return False
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Make Escape undo the typing, and Down open the completions if nothing has been typed."""
        if event.key() == Qt.Key.Key_Escape and self._typed:
            self.show_value(self._value)
            self.finished.emit()
        elif event.key() == Qt.Key.Key_Down and self._completions and not self._typed:
            self.open_list()
        else:
            super().keyPressEvent(event)

    def _shown_text(self) -> str:
        return "" if self._value is MIXED else self.field.format(self._value)

    def _fill_list(self) -> None:
        if self._completions:
            self._labels.setStringList(list(self._completions()))

    def _on_completion_chosen(self, label: str) -> None:
        self.setText(label)
        self.finished.emit()

    def _text_changed(self) -> None:
        self._typed = True


class ChoiceEditor(QComboBox):
    """A drop-down list for an input that has a fixed set of choices."""

    finished = Signal()

    def __init__(self, field: Field) -> None:
        super().__init__()
        self._shown = -1
        """The index of the value last shown, or −1 for `MIXED`."""
        self.setPlaceholderText(tr("(mixed)"))
        for value, label in field.choices.items():
            self.addItem(tr(label), value)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(6)
        self.currentIndexChanged.connect(self._index_changed)

    @property
    def touched(self) -> bool:
        """Whether the choice differs from the value last shown."""
        return self.currentIndex() != self._shown

    def read(self) -> Any:
        """Return the stored value of the current choice."""
        return self.currentData()

    def show_value(self, value: Any) -> None:
        """Display a value, or `MIXED`, without emitting `finished`."""
        self._shown = -1 if value is MIXED else self.findData(value)
        self.setCurrentIndex(self._shown)

    def wheelEvent(self, event: QWheelEvent) -> None:
        """Ignore the wheel, so that scrolling through a form does not change the choice."""
        event.ignore()

    def _index_changed(self) -> None:
        if self.touched:
            self.finished.emit()


class FlagEditor(QCheckBox):
    """A check box for a yes-or-no input."""

    finished = Signal()

    def __init__(self, field: Field) -> None:
        super().__init__()
        self._shown = Qt.CheckState.Unchecked
        """The state for the value last shown."""
        self.checkStateChanged.connect(self._state_changed)

    @property
    def touched(self) -> bool:
        """Whether the box's state differs from the value last shown."""
        return self.checkState() != self._shown

    def read(self) -> Any:
        """Return whether the box is ticked."""
        return self.isChecked()

    def show_value(self, value: Any) -> None:
        """Display a value without emitting `finished`. `MIXED` is shown as partly ticked."""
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
    """Return a new editor of the type that suits the field."""
    if field.kind == "choice":
        return ChoiceEditor(field)
    return FlagEditor(field) if field.kind == "flag" else TextEditor(field)
