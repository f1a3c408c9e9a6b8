"""A form whose values a variant can override."""

from collections.abc import Collection, Hashable, Iterable, Mapping
from functools import partial
from typing import Any

from PySide6.QtCore import QEvent, Qt, QTimer, Signal
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QFrame, QScrollArea, QToolButton, QVBoxLayout, QWidget

from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.text import tr
from ismpn_desktop.ui.editor.facts import assumed_sentence
from ismpn_desktop.ui.editor.insight import Source
from ismpn_desktop.ui.widgets.actions import flat_button
from ismpn_desktop.ui.widgets.colours import colour
from ismpn_desktop.ui.widgets.field_editors import TextEditor
from ismpn_desktop.ui.widgets.field_form import FieldForm
from ismpn_desktop.ui.widgets.icons import icon
from ismpn_desktop.ui.widgets.messages import plain_tooltip


class VariantForm(FieldForm):
    """An overridden field is coloured, and has a button that takes the override back."""

    reverted = Signal(str)
    reset = Signal(str)
    """The user wants the base's value in place of an inherited override."""
    accepted = Signal(str)
    """A value that nobody typed is to stay."""

    def __init__(self, fields: Iterable[Field]) -> None:
        super().__init__(fields)
        self.buttons: dict[str, QToolButton] = {}
        self.accepting: dict[str, QToolButton] = {}
        self._sources: dict[str, Source] = {}
        self.subject: Hashable = None
        self._drafts: dict[Hashable, dict[str, tuple[str, str]]] = {}
        for name in self.rows:
            self.buttons[name] = self.add_button(name, QIcon(), "")
            self.buttons[name].clicked.connect(partial(self._take_back, name))
            self.buttons[name].hide()

    def add_button(self, name: str, picture: QIcon, tip: str) -> QToolButton:
        button = flat_button(picture, tip)
        button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.rows[name].beside.addWidget(button)
        QWidget.setTabOrder(self.rows[name].editor, button)
        return button

    def show_subject(self, subject: Hashable, values: Mapping[str, Any]) -> None:
        """Text that could not be read waits until its subject is shown again."""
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
            self.hold(name, text, fault)

    def hold(self, name: str, text: str, fault: str) -> None:
        """Keep refused text in its field, with the reason."""
        if isinstance(editor := self.rows[name].editor, TextEditor):
            editor.setText(text)
            self.rows[name].fault = fault
            self.unfold(self.rows[name].field.section)
            self.clear_errors()

    def forget(self) -> None:
        """Drop all typing, which was meant for another project."""
        self.subject, self._drafts = None, {}
        self.set_values(self.values(), afresh=True)

    def unreadable(self) -> str | None:
        """The first field whose text cannot be read."""
        return next((name for name, row in self.rows.items() if row.fault and row.wanted), None)

    def mark(self, name: str, source: Source, explanation: str) -> None:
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
        """Values that nobody typed are in italics, with a button that accepts them."""
        for name in self.rows.keys() & {*names, *self.accepting}:
            if name not in self.accepting:
                tip = assumed_sentence() + "\n" + tr("Click to accept it.")
                self.accepting[name] = self.add_button(name, icon("check-bold", "warning"), tip)
                self.accepting[name].clicked.connect(lambda _=False, n=name: self.accepted.emit(n))
            self.accepting[name].setVisible(name in names)
            look = f"QLineEdit {{ font-style: italic; color: {colour('warning').name()} }}"
            self.rows[name].editor.setStyleSheet(look if name in names else "")

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange and hasattr(self, "accepting"):
            self.mark_assumed([name for name, b in self.accepting.items() if not b.isHidden()])
        super().changeEvent(event)

    def _take_back(self, name: str) -> None:
        (self.reverted if self._sources[name] == "own" else self.reset).emit(name)


def bring_into_sight(area: QScrollArea, widget: QWidget) -> None:
    """Once the sections that were just unfolded have been laid out."""
    QTimer.singleShot(20, widget, lambda: area.ensureWidgetVisible(widget, 0, 80))


def scrolled(*widgets: QWidget) -> QScrollArea:
    """The widgets one under another, as wide as there is room for."""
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
