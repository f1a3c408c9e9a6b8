"""Helpers that build Qt actions, flat toolbars and buttons, and fill menus."""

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
    on_trigger: Callable[[], object],
    icon_name: str = "",
    keys: str | QKeySequence.StandardKey = "",
    meaning: Meaning = "text",
    first: Callable[[], object] | None = None,
) -> QAction:
    """Return an action that calls `on_trigger`, and whose tooltip names its first shortcut.

    `keys` may hold several shortcuts, separated by "; ". `meaning` chooses the icon's colour.
    `first` is called before `on_trigger`, usually to commit what the user is still typing.
    """
    command = QAction(text, owner)
    if first:
        command.triggered.connect(lambda: first())
    # The lambda drops the `checked` argument that Qt would pass.
    command.triggered.connect(lambda: on_trigger())
    if icon_name:
        command.setIcon(icon(icon_name, meaning))
    if keys:
        command.setShortcuts(QKeySequence.listFromString(keys) if isinstance(keys, str) else keys)
        native = command.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
        command.setToolTip(f"{command.iconText()} ({native})")
    return command


def extend_tooltip(command: QAction, explanation: str) -> None:
    """Add an explanation to an action's tooltip, under its name and shortcut."""
    command.setToolTip(plain_tooltip(f"{command.toolTip()}\n{explanation}"))


def flat_toolbar(icon_size: int) -> QToolBar:
    """Return a fixed toolbar without a border, whose icons are `icon_size` pixels square."""
    bar = QToolBar(movable=False, iconSize=QSize(icon_size, icon_size))
    bar.setStyleSheet("QToolBar { border: none; padding: 2px; spacing: 1px }")
    theme_overflow_button(bar)
    return bar


def theme_overflow_button(bar: QToolBar) -> None:
    """Give the button for commands that do not fit an icon that follows the theme.

    Qt's own icon is black, even in a dark window.
    """
    for button in bar.findChildren(QToolButton, "qt_toolbar_ext_button"):
        button.setIcon(icon("chevron-double-right"))


def flat_button(button_icon: QIcon, tip: str) -> QToolButton:
    """Return a tool button that has no frame until the pointer is over it."""
    button = QToolButton(autoRaise=True)
    button.setIcon(button_icon)
    button.setToolTip(plain_tooltip(tip))
    return button


def show_captions(bar: QToolBar, *entries: QAction) -> None:
    """Show the captions of some of a toolbar's actions beside their icons."""
    for button in map(bar.widgetForAction, entries):
        if isinstance(button, QToolButton):
            button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)


def add_actions(container: QMenu | QToolBar, entries: Iterable[QAction | None]) -> None:
    """Add actions to a menu or a toolbar, with a separator for each `None`."""
    for entry in entries:
        if entry is None:
            container.addSeparator()
        else:
            container.addAction(entry)
