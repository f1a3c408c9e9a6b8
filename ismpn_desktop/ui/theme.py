"""The light and the dark look."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication

Role = QPalette.ColorRole

_COLOURS = {
    (Role.Window,): ("#f3f4f6", "#2a2d32"),
    (Role.Base, Role.ToolTipBase): ("#ffffff", "#1e2024"),
    (Role.AlternateBase,): ("#f7f8fa", "#24262b"),
    (Role.Button,): ("#f3f4f6", "#363a41"),
    (Role.WindowText, Role.Text, Role.ButtonText, Role.ToolTipText): ("#1c2128", "#e4e7eb"),
    (Role.PlaceholderText,): ("#6e7781", "#a3acb6"),
    (Role.Highlight, Role.Accent): ("#2670c4", "#2f6cb3"),
    (Role.HighlightedText,): ("#ffffff", "#ffffff"),
    (Role.Link, Role.LinkVisited): ("#0b62b8", "#74b6ff"),
}
_SELECTED_ROW = ("#cfe3f8", "#2b4768")
_DISABLED = ("#a3a9b1", "#6b727b")
_DARK_OUTLINE = "#7f8791"
"""Fusion outlines a check box in a darker Window colour, which would leave it unseen on dark."""


def apply_theme(name: str) -> None:
    """The name is "light", "dark", or empty to be as the system is."""
    scheme = Qt.ColorScheme
    hints = QApplication.styleHints()
    # This also colours the title bar on Windows.
    hints.setColorScheme({"light": scheme.Light, "dark": scheme.Dark}.get(name, scheme.Unknown))
    dark = name == "dark" or (not name and hints.colorScheme() == scheme.Dark)
    palette = QPalette(QColor(_COLOURS[Role.Button,][dark]), QColor(_COLOURS[Role.Window,][dark]))
    for roles, shades in _COLOURS.items():
        for role in roles:
            palette.setColor(role, QColor(shades[dark]))
    for role in (Role.WindowText, Role.Text, Role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, role, QColor(_DISABLED[dark]))
    QApplication.setPalette(palette)
    rows = QPalette(palette)
    # A pale selection leaves a row's icons and coloured figures readable.
    rows.setColor(Role.Highlight, QColor(_SELECTED_ROW[dark]))
    rows.setColor(Role.HighlightedText, palette.color(Role.Text))
    QApplication.setPalette(rows, "QTableView")  # type: ignore[arg-type]
    QApplication.setPalette(palette, "QHeaderView")  # type: ignore[arg-type]
    boxed = {"QCheckBox": palette, "QRadioButton": palette, "QTreeView": rows, "ConflictView": rows}
    for kind, own in boxed.items():
        if dark:
            own.setColor(Role.Window, QColor(_DARK_OUTLINE))
        QApplication.setPalette(own, kind)  # type: ignore[arg-type]
    for widget in QApplication.allWidgets():
        # A style sheet keeps the colours that it was first applied with.
        if sheet := widget.styleSheet():
            widget.setStyleSheet(sheet)
