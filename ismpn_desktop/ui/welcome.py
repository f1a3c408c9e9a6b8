"""The first page: ways to begin."""

from collections.abc import Callable, Sequence
from pathlib import Path

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction, QPalette
from PySide6.QtWidgets import (
    QApplication,
    QCommandLinkButton,
    QFrame,
    QGridLayout,
    QLabel,
    QListWidget,
    QListWidgetItem,
    QVBoxLayout,
    QWidget,
)

from ismpn_desktop.model.text import tr
from ismpn_desktop.ui.widgets.icons import icon
from ismpn_desktop.ui.widgets.messages import APPLICATION, plain_tooltip
from ismpn_desktop.ui.widgets.note import Note

Offer = tuple[QAction, str]
"""An action, and a line about it."""


class WelcomePage(QWidget):
    def __init__(
        self, starts: Sequence[Offer], examples: Sequence[Offer], open_path: Callable[[Path], None]
    ) -> None:
        super().__init__()
        self.recent = QListWidget()
        self.recent.setFrameShape(QListWidget.Shape.NoFrame)
        self.recent.setSpacing(3)
        self.recent.setAccessibleName(tr("Recent files"))
        self.recent.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.recent.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.recent.setIconSize(QSize(24, 24))
        self._paths: Sequence[Path] = ()
        self._open_path = open_path
        self._no_recent = Note(tr("The projects that you open or save will be listed here."))
        self.recent.itemClicked.connect(self._open)
        self.recent.itemActivated.connect(self._open)

        grid = QGridLayout(self)
        grid.setContentsMargins(80, 70, 80, 40)
        grid.setHorizontalSpacing(24)
        logo, masthead = QLabel(), QGridLayout()
        logo.setPixmap(QApplication.windowIcon().pixmap(64))
        masthead.setHorizontalSpacing(16)
        masthead.addWidget(logo, 0, 0, 2, 1)
        masthead.addWidget(_title(APPLICATION, 2.4), 0, 1)
        masthead.setColumnStretch(1, 1)
        grid.addLayout(masthead, 0, 0, 1, 3)
        summary = tr(
            "Reliability, maintenance and cost of machines built from assemblies and parts."
        )
        masthead.addWidget(Note(summary), 1, 1)
        grid.setRowMinimumHeight(1, 36)
        columns: dict[str, Sequence[QWidget]] = {
            tr("Start"): [_button(*offer) for offer in starts],
            tr("Learn"): [_button(*offer) for offer in examples],
            tr("Recent files"): [self._no_recent, self.recent],
        }
        for column, (title, widgets) in enumerate(columns.items()):
            card = QFrame(frameShape=QFrame.Shape.StyledPanel)
            card.setBackgroundRole(QPalette.ColorRole.Base)
            card.setAutoFillBackground(True)
            stack = QVBoxLayout(card)
            stack.setContentsMargins(18, 16, 18, 16)
            stack.setSpacing(12)
            for widget in (_title(title, 1.3), *widgets):
                stack.addWidget(widget, 100 if widget is self.recent else 0)
            stack.addStretch(1)
            grid.addWidget(card, 2, column)
            grid.setColumnStretch(column, 1)
        grid.setRowStretch(2, 3)
        grid.setRowStretch(3, 2)

    def show_recent(self, paths: Sequence[Path]) -> None:
        self._paths = paths
        self.recent.clear()
        for path in paths:
            item = QListWidgetItem(icon("file-outline", "accent"), f"{path.name}\n{path.parent}")
            item.setToolTip(plain_tooltip(str(path)))
            self.recent.addItem(item)
        self.recent.setVisible(bool(paths))
        self._no_recent.setVisible(not paths)

    def _open(self, item: QListWidgetItem) -> None:
        if self.isVisible():
            self._open_path(self._paths[self.recent.row(item)])


def _title(text: str, scale: float) -> Note:
    title = Note(text, "text")
    font = title.font()
    font.setPointSizeF(font.pointSizeF() * scale)
    font.setBold(True)
    title.setFont(font)
    return title


def _button(action: QAction, description: str) -> QCommandLinkButton:
    button = QCommandLinkButton(action.iconText(), description)
    button.setIcon(action.icon())
    button.setIconSize(QSize(26, 26))
    button.clicked.connect(action.trigger)
    return button
