"""A label for a line or two of coloured plain text."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QLabel

from ismpn_desktop.ui.widgets.colours import Meaning, colour


class Note(QLabel):
    """A plain-text label that looks its colour up each time it is painted, to follow the theme."""

    def __init__(self, text: str = "", meaning: Meaning = "muted") -> None:
        super().__init__()
        self.meaning = meaning
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setWordWrap(True)
        self.setText(text)

    def show_text(self, text: str, meaning: Meaning | None = None) -> None:
        """Show text, in a new colour if `meaning` is given. Empty text hides the label."""
        self.meaning = meaning or self.meaning
        self.setText(text)
        self.setVisible(bool(text))
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setPen(colour(self.meaning))
            flags = self.alignment().value | (Qt.TextFlag.TextWordWrap if self.wordWrap() else 0)
            painter.drawText(self.contentsRect(), flags, self.text())
