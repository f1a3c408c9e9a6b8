"""A form whose values a variant can override, and helpers for putting it in a scrolling page.

The form's subject is any value that identifies what it is showing, such as a selection of elements
in one variant.

A variant is an alternative design. It takes the values of the base design, or of the variant that
it is built on, except for those that it overrides. A value's source is "base", "own" if the shown
variant overrides it, or "inherited" if a variant that it is built on does. A starting value is one
that the application filled in, and that the user has not yet typed or accepted. Each of `rows`
holds one field's widgets, and its `fault` is the message that says why the field's text was
refused.
"""

from collections.abc import Collection, Hashable, Iterable, Mapping
from functools import partial
from typing import Any

from PySide6.QtCore import QEvent, Qt, QTimer, Signal
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QFrame, QScrollArea, QToolButton, QVBoxLayout, QWidget

from ismpn_desktop.core.translation import tr
from ismpn_desktop.model.fields import Field
from ismpn_desktop.ui.editor.analysis_cache import ValueSource
from ismpn_desktop.ui.editor.element_text import assumed_sentence
from ismpn_desktop.ui.widgets.actions import flat_button
from ismpn_desktop.ui.widgets.colours import colour
from ismpn_desktop.ui.widgets.field_editors import TextEditor
from ismpn_desktop.ui.widgets.field_form import FieldForm
from ismpn_desktop.ui.widgets.icons import icon
from ismpn_desktop.ui.widgets.messages import plain_tooltip


class VariantForm(FieldForm):
    """A form in which an overridden field is coloured, and has a button to undo the override."""

    reverted = Signal(str)
    """Emitted with a field's name when the user wants to remove the variant's own override."""
    reset = Signal(str)
    """Emitted with a field's name when the user wants the base's value, not the inherited one."""
    accepted = Signal(str)
    """Emitted with a field's name when the user accepts its starting value."""

    def __init__(self, fields: Iterable[Field]) -> None:
        super().__init__(fields)
        self.buttons: dict[str, QToolButton] = {}
        """Each field's button for undoing an override, which is hidden while there is none."""
        self.accepting: dict[str, QToolButton] = {}
        """The buttons that accept starting values, by field. Each is made when first needed."""
        self._sources: dict[str, ValueSource] = {}
        """Each field's source as last marked. A field that is missing here counts as "base"."""
        self.subject: Hashable = None
        """What the form is showing, or `None` if it has not been filled for this project."""
        self._drafts: dict[Hashable, dict[str, tuple[str, str]]] = {}
        """For each subject not on show, its fields' unreadable text and the reasons."""
        for name in self.rows:
            self.buttons[name] = self.add_button(name, QIcon(), "")
            self.buttons[name].clicked.connect(partial(self._undo_override, name))
            self.buttons[name].hide()

    def add_button(self, name: str, button_icon: QIcon, tip: str) -> QToolButton:
        """Add a small button beside a field's editor, and return it."""
        button = flat_button(button_icon, tip)
        button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.rows[name].beside.addWidget(button)
        QWidget.setTabOrder(self.rows[name].editor, button)
        return button

    def show_subject(self, subject: Hashable, values: Mapping[str, Any]) -> None:
        """Show a subject's values.

        For the same subject as before, typing stays in the fields whose values have not changed.
        For another, all typing is dropped, except that refused text is kept until its own subject
        is shown again.
        """
        if subject == self.subject:
            self.set_values(values)
            return
        if self.subject is not None:
            self._drafts[self.subject] = {
                name: (row.editor.text(), row.fault)
                for name, row in self.rows.items()
                if row.fault and isinstance(row.editor, TextEditor)
            }
        self.subject = subject
        self.set_values(values, afresh=True)
        for name, (text, fault) in self._drafts.pop(subject, {}).items():
            self.keep_refused_text(name, text, fault)

    def keep_refused_text(self, name: str, text: str, fault: str) -> None:
        """Put refused text back in its text box, with the reason, `fault`, underneath.

        The form's other messages are cleared. Nothing happens if the field is not a text box.
        """
        if isinstance(editor := self.rows[name].editor, TextEditor):
            editor.setText(text)
            self.rows[name].fault = fault
            self.set_expanded(self.rows[name].field.section)
            self.clear_errors()

    def discard_typing(self) -> None:
        """Drop all typing and drafts, as when another project is opened."""
        self.subject, self._drafts = None, {}
        self.set_values(self.values(), afresh=True)

    def unreadable(self) -> str | None:
        """Return the name of the first field whose text cannot be read, or `None`.

        Only the fields that the form includes now count, even if their section is collapsed.
        """
        return next((name for name, row in self.rows.items() if row.fault and row.wanted), None)

    def mark_source(self, name: str, source: ValueSource, explanation: str) -> None:
        """Style a field by its value's source, with `explanation` in its button's tooltip."""
        row, button = self.rows[name], self.buttons[name]
        if source != self._sources.get(name, "base"):
            self._sources[name] = source
            row.label.meaning = "text" if source == "base" else "accent"
            font = row.label.font()
            font.setBold(source == "own")
            row.label.setFont(font)
            row.label.update()
            button.setIcon(icon("backup-restore" if source == "own" else "source-branch", "accent"))
            button.setVisible(source != "base")
        if source == "own":
            button.setToolTip(plain_tooltip(explanation + "\n" + tr("Click to revert it.")))
        elif source == "inherited":
            advice = tr("Click to use the base's value in this variant.")
            button.setToolTip(plain_tooltip(explanation + "\n" + advice))

    def mark_assumed(self, names: Collection[str]) -> None:
        """Mark the named fields, and no others, as holding starting values that nobody typed.

        They are in italics, and have a button that accepts the value.
        """
        for name in self.rows.keys() & {*names, *self.accepting}:
            if name not in self.accepting:
                tip = assumed_sentence() + "\n" + tr("Click to accept it.")
                self.accepting[name] = self.add_button(name, icon("check-bold", "warning"), tip)
                self.accepting[name].clicked.connect(lambda _=False, n=name: self.accepted.emit(n))
            self.accepting[name].setVisible(name in names)
            style = f"QLineEdit {{ font-style: italic; color: {colour('warning').name()} }}"
            self.rows[name].editor.setStyleSheet(style if name in names else "")

    def changeEvent(self, event: QEvent) -> None:
        """Recolour the starting values when the theme changes."""
        # The event may arrive before `__init__` has set `accepting`.
        if event.type() == QEvent.Type.PaletteChange and hasattr(self, "accepting"):
            self.mark_assumed(
                [name for name, button in self.accepting.items() if not button.isHidden()]
            )
        super().changeEvent(event)

    def _undo_override(self, name: str) -> None:
        """Ask to revert the variant's own override, or to reset an inherited one to the base."""
        (self.reverted if self._sources[name] == "own" else self.reset).emit(name)


def scroll_into_view(area: QScrollArea, widget: QWidget) -> None:
    """Scroll to a widget after a short delay, in which newly expanded sections are laid out."""
    QTimer.singleShot(20, widget, lambda: area.ensureWidgetVisible(widget, 0, 80))


def scrolling_column(*widgets: QWidget) -> QScrollArea:
    """Return a scroll area with the widgets one under another, as wide as there is room for."""
    area, content = QScrollArea(widgetResizable=True), QWidget()
    layout = QVBoxLayout(content)
    layout.setContentsMargins(8, 4, 8, 8)
    layout.setSpacing(4)
    for widget in widgets:
        layout.addWidget(widget)
    layout.addStretch(1)
    area.setWidget(content)
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    return area
