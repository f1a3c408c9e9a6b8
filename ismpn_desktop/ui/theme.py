"""The light and dark colour themes, which are set as palettes for Qt's Fusion style."""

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
"""The light and the dark colour of each group of palette roles.

`_SELECTED_ROW` and `_DISABLED` are such pairs too.
"""
_SELECTED_ROW = ("#cfe3f8", "#2b4768")
_DISABLED = ("#a3a9b1", "#6b727b")
_DARK_OUTLINE = "#7f8791"
"""The Window colour that check boxes and radio buttons get in the dark theme.

Fusion outlines them in a darker shade of that colour, and the usual one would leave them unseen.
"""


def apply_theme(name: str) -> None:
    """Colour the whole application. `name` is "light", "dark", or empty to follow the system."""
    scheme = Qt.ColorScheme
    hints = QApplication.styleHints()
    # This also colours the title bar on Windows.
    hints.setColorScheme({"light": scheme.Light, "dark": scheme.Dark}.get(name, scheme.Unknown))
    dark = name == "dark" or (not name and hints.colorScheme() == scheme.Dark)
    # As an index into a pair of colours, `dark` picks the light one (0) or the dark one (1).
    palette = QPalette(QColor(_COLOURS[Role.Button,][dark]), QColor(_COLOURS[Role.Window,][dark]))
    for roles, shades in _COLOURS.items():
        for role in roles:
            palette.setColor(role, QColor(shades[dark]))
    for role in (Role.WindowText, Role.Text, Role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, role, QColor(_DISABLED[dark]))
    QApplication.setPalette(palette)
    row_palette = QPalette(palette)
    # A pale selection leaves a row's icons and coloured figures readable.
    row_palette.setColor(Role.Highlight, QColor(_SELECTED_ROW[dark]))
    row_palette.setColor(Role.HighlightedText, palette.color(Role.Text))
    # A palette that is set with a class's name applies only to the widgets of that class.
    QApplication.setPalette(row_palette, "QTableView")  # type: ignore[arg-type]
    # Headings keep the strong selection colour.
    QApplication.setPalette(palette, "QHeaderView")  # type: ignore[arg-type]
    with_check_boxes = {
        "QCheckBox": palette,
        "QRadioButton": palette,
        "QTreeView": row_palette,
        "ConflictView": row_palette,
    }
    for class_name, class_palette in with_check_boxes.items():
        if dark:
            class_palette.setColor(Role.Window, QColor(_DARK_OUTLINE))
        QApplication.setPalette(class_palette, class_name)  # type: ignore[arg-type]
    for widget in QApplication.allWidgets():
        # A style sheet keeps the colours that it was first applied with.
        if sheet := widget.styleSheet():
            widget.setStyleSheet(sheet)
