"""Actions for menus and toolbars."""

from collections.abc import Callable, Iterable

from PySide6.QtCore import QObject, QSize, Qt
from PySide6.QtGui import QAction, QIcon, QKeySequence
from PySide6.QtWidgets import QMenu, QToolBar, QToolButton

from ismpn_desktop.ui.widgets.colours import Meaning
from ismpn_desktop.ui.widgets.icons import icon
from ismpn_desktop.ui.widgets.messages import plain_tooltip


def action(
    owner: QObject,
    text: str,
    do: Callable[[], object],
    picture: str = "",
    keys: str | QKeySequence.StandardKey = "",
    meaning: Meaning = "text",
    first: Callable[[], object] | None = None,
) -> QAction:
    """Its tooltip names its keys. Several are given with "; " between."""
    made = QAction(text, owner)
    if first:
        made.triggered.connect(lambda: first())
    made.triggered.connect(lambda: do())
    if picture:
        made.setIcon(icon(picture, meaning))
    if keys:
        made.setShortcuts(QKeySequence.listFromString(keys) if isinstance(keys, str) else keys)
        native = made.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
        made.setToolTip(f"{made.iconText()} ({native})")
    return made


def explain(command: QAction, about: str) -> None:
    """In its tooltip, under its name and keys."""
    command.setToolTip(plain_tooltip(f"{command.toolTip()}\n{about}"))


def flat_bar(icon_size: int) -> QToolBar:
    bar = QToolBar(movable=False, iconSize=QSize(icon_size, icon_size))
    bar.setStyleSheet("QToolBar { border: none; padding: 2px; spacing: 1px }")
    show_overflow(bar)
    return bar


def show_overflow(bar: QToolBar) -> None:
    """Qt's own sign for the commands that do not fit is black, even on dark."""
    for button in bar.findChildren(QToolButton, "qt_toolbar_ext_button"):
        button.setIcon(icon("chevron-double-right"))


def flat_button(picture: QIcon, tip: str) -> QToolButton:
    button = QToolButton(autoRaise=True)
    button.setIcon(picture)
    button.setToolTip(plain_tooltip(tip))
    return button


def show_text(bar: QToolBar, *entries: QAction) -> None:
    """Beside the icons of these of a toolbar's actions."""
    for button in map(bar.widgetForAction, entries):
        if isinstance(button, QToolButton):
            button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)


def fill(holder: QMenu | QToolBar, entries: Iterable[QAction | None]) -> None:
    """`None` is a separator."""
    for entry in entries:
        if entry is None:
            holder.addSeparator()
        else:
            holder.addAction(entry)
