"""A form that is built from declared inputs (`Field` objects).

Each input gets a row with its label and unit, an editor, its help as a tooltip, and room for a
message underneath.
"""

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

from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.display import current_display
from ismpn_desktop.model.fields import Field
from ismpn_desktop.ui.widgets.colours import Meaning
from ismpn_desktop.ui.widgets.field_editors import TextEditor, editor_for
from ismpn_desktop.ui.widgets.icons import icon
from ismpn_desktop.ui.widgets.messages import plain_caption, plain_tooltip
from ismpn_desktop.ui.widgets.note import Note


class FieldRow:
    """The widgets and the state of one field in a form."""

    def __init__(self, field: Field) -> None:
        self.field = field
        self.value: Any = field.default
        """The last value that was shown or was read without error."""
        self.wanted = True
        """Whether the form includes this field now, although its section may be collapsed."""
        self.fault = ""
        """Why the text in the editor cannot be read, or empty if it can."""
        self.remark: tuple[str, Meaning] = ("", "error")
        """The text and colour of the message under the field. Any `fault` is shown in its place."""
        self.label = Note("", "text")
        self.editor = editor_for(field)
        self.editor.setObjectName(field.name)
        self.editor.show_value(self.value)
        self.message = Note()
        self.line = QWidget()
        """The widget that holds the editor and any buttons beside it."""
        self.beside = QHBoxLayout(self.line)
        """The layout that holds the editor, to which small buttons for the field can be added."""
        self.beside.setContentsMargins(0, 0, 0, 0)
        self.beside.setSpacing(2)
        self.beside.addWidget(self.editor, 1)
        for widget in (self.label, self.editor):
            widget.setToolTip(plain_tooltip(field.help_text))
        self.set_field(field)

    def set_field(self, field: Field) -> None:
        """Give the label and the editor the current unit together, so that they never disagree."""
        self.field = field
        self.label.setText(title := field.in_display_units().title)
        self.editor.setAccessibleName(title)
        if isinstance(self.editor, TextEditor):
            self.editor.set_field(field)


class FieldForm(QWidget):
    """A form with one row for each field, grouped under collapsible headings by section.

    Text that cannot be read stays in its editor with a message, and `values` goes on returning the
    field's last good value.
    """

    edited = Signal(str, object)
    """Emitted with a field's name and its new value when the user changes it."""
    retyped = Signal(str)
    """Emitted with a field's name when the user types in it and the value comes out the same."""

    def __init__(self, fields: Iterable[Field], parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.rows = {field.name: FieldRow(field) for field in fields}
        self._display = current_display()
        """The user's display units, as they were when the labels were last written."""
        self.headings: dict[str, QToolButton] = {}
        """The button that heads each section, by name. It is checked while expanded."""
        self._grid = grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(4)
        grid.setColumnStretch(0, 1)
        grid.setColumnStretch(1, 1)
        for name, row in self.rows.items():
            if (section := row.field.section) and section not in self.headings:
                # Leave an empty grid row above the heading, for `add_before` to fill.
                grid.addWidget(self._build_heading(section), grid.rowCount() + 1, 0, 1, 2)
            grid_row = grid.rowCount()
            grid.addWidget(row.label, grid_row, 0)
            grid.addWidget(row.line, grid_row, 1)
            grid.addWidget(row.message, grid_row + 1, 0, 1, 2)
            row.editor.finished.connect(partial(self._commit_field, name))
        grid.setRowStretch(grid.rowCount(), 1)
        self._update_visibility()

    def add_before(self, section: str, widget: QWidget) -> None:
        """Put a widget across the form, just above a section's heading."""
        position: Any = self._grid.getItemPosition(self._grid.indexOf(self.headings[section]))
        heading_row = position[0]
        self._grid.addWidget(widget, heading_row - 1, 0, 1, 2)

    def add_under(self, name: str, widget: QWidget) -> None:
        """Put a widget across the form, between a field and its message."""
        message = self.rows[name].message
        position: Any = self._grid.getItemPosition(self._grid.indexOf(message))
        message_row = position[0]
        self._grid.removeWidget(message)
        self._grid.addLayout(column := QVBoxLayout(), message_row, 0, 1, 2)
        column.addWidget(widget)
        column.addWidget(message)

    def text_editor(self, name: str) -> TextEditor:
        """Return the editor of a field that is known to be a text box."""
        return cast(TextEditor, self.rows[name].editor)

    def values(self) -> dict[str, Any]:
        """Return every field's last good value, by name."""
        return {name: row.value for name, row in self.rows.items()}

    def set_values(self, values: Mapping[str, Any], *, afresh: bool = False) -> None:
        """Show values by field name, and clear the messages that `show_error` set.

        Typing stays in a field whose value has not changed, unless `afresh` is true.
        """
        if self._display != current_display():
            self._display = current_display()
            for row in self.rows.values():
                row.set_field(row.field)
        for name, row in self.rows.items():
            if name in values and (afresh or values[name] != row.value):
                row.value, row.fault = values[name], ""
                row.editor.show_value(row.value)
        self.clear_errors()

    def show_error(self, name: str | None, message: str, meaning: Meaning = "error") -> None:
        """Show a message under a field until the next edit, expanding the field's section.

        It replaces the field's previous message. `meaning` chooses the colour, so it can also be a
        warning or a plain note. If the form has no field of that name, the message goes under the
        last field.
        """
        row = self.rows.get(name or "") or next(reversed(self.rows.values()))
        row.remark = (message, meaning)
        if message:
            self.set_expanded(row.field.section)
        self._update_visibility()

    def clear_errors(self) -> None:
        """Remove the messages that `show_error` set. Those about unreadable text stay."""
        for row in self.rows.values():
            row.remark = ("", "error")
        self._update_visibility()

    def commit(self) -> None:
        """Apply whatever has been typed but not yet entered."""
        for name, row in self.rows.items():
            if row.editor.touched:
                self._commit_field(name)

    def show_only(self, names: Iterable[str]) -> None:
        """Show the named fields and hide the rest."""
        wanted = set(names)
        for name, row in self.rows.items():
            row.wanted = name in wanted
        self._update_visibility()

    def set_expanded(self, section: str, expanded: bool = True) -> None:
        """Expand or collapse a section. An empty name does nothing."""
        if section:
            self.headings[section].setChecked(expanded)

    def focus_field(self, name: str) -> None:
        """Give a field the keyboard focus, expanding its section."""
        self.set_expanded(self.rows[name].field.section)
        self.rows[name].editor.setFocus(Qt.FocusReason.TabFocusReason)

    def _commit_field(self, name: str) -> None:
        """Read a field's editor, and emit `edited` or `retyped`, or show why it cannot be read.

        If the editor has not been touched, neither signal is emitted.
        """
        row = self.rows[name]
        touched = row.editor.touched
        try:
            value = row.editor.read() if touched else row.value
        except InputError as error:
            row.fault = str(error)
            self._update_visibility()
            return
        before, row.value, row.fault = row.value, value, ""
        row.editor.show_value(value)
        if value == before:
            self._update_visibility()
            if touched:
                self.retyped.emit(name)
        else:
            self.clear_errors()
            self.edited.emit(name, value)

    def _build_heading(self, section: str) -> QToolButton:
        """Build and register the button that collapses and expands a section."""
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
        heading.toggled.connect(self._update_visibility)
        return heading

    def _update_visibility(self) -> None:
        """Show the wanted rows of the expanded sections, with their messages and headings."""
        for row in self.rows.values():
            heading = self.headings.get(row.field.section)
            shown = row.wanted and (heading is None or heading.isChecked())
            row.label.setVisible(shown)
            row.line.setVisible(shown)
            text, meaning = row.remark
            row.message.show_text(
                (row.fault or text) if shown else "", "error" if row.fault else meaning
            )
        used_sections = {row.field.section for row in self.rows.values() if row.wanted}
        for section, heading in self.headings.items():
            heading.setVisible(section in used_sections)
