"""The welcome page, which offers ways to start, the examples and the recent files.

It is painted before the slow libraries are imported, so its own imports must stay light.
"""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QPalette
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

from ismpn_desktop.core.translation import tr
from ismpn_desktop.ui.files.recent import recent_files
from ismpn_desktop.ui.start_commands import EXAMPLES, IMPORT, MANUAL, NEW, OPEN, StartCommand
from ismpn_desktop.ui.widgets.icons import icon
from ismpn_desktop.ui.widgets.messages import APPLICATION, plain_tooltip
from ismpn_desktop.ui.widgets.note import Note


class WelcomePage(QWidget):
    """The page that the window shows until a project is opened."""

    about_to_choose = Signal()
    """Emitted before `chosen` and `file_chosen`, so that the rest of the window can load first."""
    chosen = Signal(str)
    """Carries the untranslated title of the `StartCommand` that was clicked."""
    file_chosen = Signal(object)
    """Carries the path of the recent file that was chosen."""

    def __init__(self) -> None:
        super().__init__()
        self.recent = QListWidget()
        self.recent.setFrameShape(QListWidget.Shape.NoFrame)
        self.recent.setSpacing(3)
        self.recent.setAccessibleName(tr("Recent files"))
        self.recent.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.recent.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.recent.setIconSize(QSize(24, 24))
        self._paths: Sequence[Path] = ()
        """The file behind each row of the list `recent`."""
        self._no_recent = Note(tr("The projects that you open or save will be listed here."))
        self.recent.itemClicked.connect(self._open_recent)
        self.recent.itemActivated.connect(self._open_recent)

        grid = QGridLayout(self)
        grid.setContentsMargins(80, 70, 80, 40)
        grid.setHorizontalSpacing(24)
        logo, masthead = QLabel(), QGridLayout()
        logo.setPixmap(QApplication.windowIcon().pixmap(64))
        masthead.setHorizontalSpacing(16)
        masthead.addWidget(logo, 0, 0, 2, 1)
        masthead.addWidget(_heading(APPLICATION, 2.4), 0, 1)
        masthead.setColumnStretch(1, 1)
        grid.addLayout(masthead, 0, 0, 1, 3)
        summary = tr(
            "Reliability, maintenance and cost of machines built from assemblies and parts."
        )
        masthead.addWidget(Note(summary), 1, 1)
        grid.setRowMinimumHeight(1, 36)
        columns: dict[str, Sequence[QWidget]] = {
            tr("Start"): [self._button(command) for command in (NEW, IMPORT, OPEN)],
            tr("Learn"): [self._button(command) for command in (*EXAMPLES.values(), MANUAL)],
            tr("Recent files"): [self._no_recent, self.recent],
        }
        # Each column is a framed card. Only the list of recent files grows to fill its card.
        for column, (title, widgets) in enumerate(columns.items()):
            card = QFrame(frameShape=QFrame.Shape.StyledPanel)
            card.setBackgroundRole(QPalette.ColorRole.Base)
            card.setAutoFillBackground(True)
            stack = QVBoxLayout(card)
            stack.setContentsMargins(18, 16, 18, 16)
            stack.setSpacing(12)
            for widget in (_heading(title, 1.3), *widgets):
                stack.addWidget(widget, 100 if widget is self.recent else 0)
            stack.addStretch(1)
            grid.addWidget(card, 2, column)
            grid.setColumnStretch(column, 1)
        grid.setRowStretch(2, 3)
        grid.setRowStretch(3, 2)
        self.show_recent()

    def show_recent(self) -> None:
        """Refresh the list of recent files."""
        self._paths = paths = recent_files()
        self.recent.clear()
        for path in paths:
            item = QListWidgetItem(icon("file-outline", "accent"), f"{path.name}\n{path.parent}")
            item.setToolTip(plain_tooltip(str(path)))
            self.recent.addItem(item)
        self.recent.setVisible(bool(paths))
        self._no_recent.setVisible(not paths)

    def _open_recent(self, item: QListWidgetItem) -> None:
        """Ask for a recent file to be opened, unless the page is no longer shown.

        One click can signal both "clicked" and "activated", and must open the file only once.
        """
        if self.isVisible():
            path = self._paths[self.recent.row(item)]
            self.about_to_choose.emit()
            self.file_chosen.emit(path)

    def _button(self, command: StartCommand) -> QCommandLinkButton:
        button = QCommandLinkButton(tr(command.title), tr(command.description))
        button.setIcon(icon(command.icon_name))
        button.setIconSize(QSize(26, 26))
        button.clicked.connect(partial(self._choose, command))
        return button

    def _choose(self, command: StartCommand) -> None:
        self.about_to_choose.emit()
        self.chosen.emit(command.title)


def _heading(text: str, scale: float) -> Note:
    """Return a bold label whose text is `scale` times the usual size."""
    title = Note(text, "text")
    font = title.font()
    font.setPointSizeF(font.pointSizeF() * scale)
    font.setBold(True)
    title.setFont(font)
    return title
