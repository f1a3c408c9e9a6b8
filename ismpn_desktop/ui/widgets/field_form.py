"""A form made from declared fields, each with its unit, its help and room for a message."""

from collections.abc import Iterable, Mapping
from functools import partial
from typing import Any, cast

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import (
    QGridLayout,
    QHBoxLayout,
    QSizePolicy,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ismpn_desktop.model.display import display
from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.text import tr
from ismpn_desktop.ui.widgets.colours import Meaning
from ismpn_desktop.ui.widgets.field_editors import TextEditor, editor_for
from ismpn_desktop.ui.widgets.icons import icon
from ismpn_desktop.ui.widgets.messages import plain_caption, plain_tooltip
from ismpn_desktop.ui.widgets.note import Note


class FieldRow:
    """The widgets of one field. `beside` takes small buttons that belong to it."""

    def __init__(self, field: Field) -> None:
        self.field = field
        self.value: Any = field.default
        self.wanted = True
        self.fault = ""
        """Why the text in the editor cannot be read."""
        self.remark: tuple[str, Meaning] = ("", "error")
        self.label = Note("", "text")
        self.editor = editor_for(field)
        self.editor.setObjectName(field.name)
        self.editor.show_value(self.value)
        self.message = Note()
        self.line = QWidget()
        self.beside = QHBoxLayout(self.line)
        self.beside.setContentsMargins(0, 0, 0, 0)
        self.beside.setSpacing(2)
        self.beside.addWidget(self.editor, 1)
        for widget in (self.label, self.editor):
            widget.setToolTip(plain_tooltip(field.advice))
        self.set_field(field)

    def set_field(self, field: Field) -> None:
        """The label and the editor take their unit together, and so never disagree."""
        self.field = field
        self.label.setText(title := field.shown().title)
        self.editor.setAccessibleName(title)
        if isinstance(self.editor, TextEditor):
            self.editor.set_field(field)


class FieldForm(QWidget):
    """Text that cannot be read stays, with its message, and `values` keeps the last good value.

    Fields that name sections are grouped under headings that fold.
    """

    edited = Signal(str, object)
    retyped = Signal(str)
    """A field was typed in, and came out the same."""

    def __init__(self, fields: Iterable[Field], parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.rows = {field.name: FieldRow(field) for field in fields}
        self._display = display()
        self.headings: dict[str, QToolButton] = {}
        self._grid = grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(4)
        grid.setColumnStretch(0, 1)
        grid.setColumnStretch(1, 1)
        for name, row in self.rows.items():
            if (section := row.field.section) and section not in self.headings:
                # The row before stays free for `add_before`.
                grid.addWidget(self._heading(section), grid.rowCount() + 1, 0, 1, 2)
            at = grid.rowCount()
            grid.addWidget(row.label, at, 0)
            grid.addWidget(row.line, at, 1)
            grid.addWidget(row.message, at + 1, 0, 1, 2)
            row.editor.finished.connect(partial(self._finish, name))
        grid.setRowStretch(grid.rowCount(), 1)
        self._arrange()

    def add_before(self, section: str, widget: QWidget) -> None:
        place: Any = self._grid.getItemPosition(self._grid.indexOf(self.headings[section]))
        self._grid.addWidget(widget, place[0] - 1, 0, 1, 2)

    def add_under(self, name: str, widget: QWidget) -> None:
        """Between a field and its message."""
        message = self.rows[name].message
        place: Any = self._grid.getItemPosition(self._grid.indexOf(message))
        self._grid.removeWidget(message)
        self._grid.addLayout(both := QVBoxLayout(), place[0], 0, 1, 2)
        both.addWidget(widget)
        both.addWidget(message)

    def text_editor(self, name: str) -> TextEditor:
        return cast(TextEditor, self.rows[name].editor)

    def values(self) -> dict[str, Any]:
        return {name: row.value for name, row in self.rows.items()}

    def set_values(self, values: Mapping[str, Any], *, afresh: bool = False) -> None:
        """Typing in a field whose value is unchanged stays, unless the form starts `afresh`."""
        if self._display != display():
            self._display = display()
            for row in self.rows.values():
                row.set_field(row.field)
        for name, row in self.rows.items():
            if name in values and (afresh or values[name] != row.value):
                row.value, row.fault = values[name], ""
                row.editor.show_value(row.value)
        self.clear_errors()

    def show_error(self, name: str | None, message: str, meaning: Meaning = "error") -> None:
        """Shown until the next edit; under the last field if the form has no such name."""
        row = self.rows.get(name or "") or next(reversed(self.rows.values()))
        row.remark = (message, meaning)
        if message:
            self.unfold(row.field.section)
        self._arrange()

    def clear_errors(self) -> None:
        for row in self.rows.values():
            row.remark = ("", "error")
        self._arrange()

    def commit(self) -> None:
        """Take what is typed but not yet entered."""
        for name, row in self.rows.items():
            if row.editor.touched:
                self._finish(name)

    def show_only(self, names: Iterable[str]) -> None:
        wanted = set(names)
        for name, row in self.rows.items():
            row.wanted = name in wanted
        self._arrange()

    def unfold(self, section: str, unfolded: bool = True) -> None:
        if section:
            self.headings[section].setChecked(unfolded)

    def focus(self, name: str) -> None:
        self.unfold(self.rows[name].field.section)
        self.rows[name].editor.setFocus(Qt.FocusReason.TabFocusReason)

    def _finish(self, name: str) -> None:
        row = self.rows[name]
        touched = row.editor.touched
        try:
            value = row.editor.read() if touched else row.value
        except InputError as error:
            row.fault = str(error)
            self._arrange()
            return
        before, row.value, row.fault = row.value, value, ""
        row.editor.show_value(value)
        if value == before:
            self._arrange()
            if touched:
                self.retyped.emit(name)
        else:
            self.clear_errors()
            self.edited.emit(name, value)

    def _heading(self, section: str) -> QToolButton:
        heading = self.headings[section] = QToolButton()
        heading.setObjectName("heading")
        heading.setText(plain_caption(tr(section)))
        heading.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        heading.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        heading.setStyleSheet(
            "QToolButton { border: none; border-bottom: 1px solid rgba(128, 128, 128, 70);"
            " font-weight: bold; padding-top: 5px; background: transparent }"
            "QToolButton:focus { background: rgba(128, 128, 128, 50) }"
        )
        heading.setCheckable(True)
        heading.setChecked(True)
        heading.setIcon(icon("chevron-down"))
        heading.toggled.connect(
            lambda on: heading.setIcon(icon("chevron-down" if on else "chevron-right"))
        )
        heading.toggled.connect(self._arrange)
        return heading

    def _arrange(self) -> None:
        for row in self.rows.values():
            heading = self.headings.get(row.field.section)
            shown = row.wanted and (heading is None or heading.isChecked())
            row.label.setVisible(shown)
            row.line.setVisible(shown)
            text, meaning = row.remark
            row.message.say((row.fault or text) if shown else "", "error" if row.fault else meaning)
        used = {row.field.section for row in self.rows.values() if row.wanted}
        for section, heading in self.headings.items():
            heading.setVisible(section in used)
