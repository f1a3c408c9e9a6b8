"""The first page: ways to begin."""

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

from ismpn_desktop.model.text import tr
from ismpn_desktop.ui.files.recent import recent_files
from ismpn_desktop.ui.starts import EXAMPLES, IMPORT, MANUAL, NEW, OPEN, Offer
from ismpn_desktop.ui.widgets.icons import icon
from ismpn_desktop.ui.widgets.messages import APPLICATION, plain_tooltip
from ismpn_desktop.ui.widgets.note import Note


class WelcomePage(QWidget):
    needed = Signal()
    """Comes before each of the other two, for whatever must first be loaded to answer them."""
    chosen = Signal(str)
    """The title of an `Offer`, untranslated."""
    file_chosen = Signal(object)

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
            tr("Start"): [self._button(offer) for offer in (NEW, IMPORT, OPEN)],
            tr("Learn"): [self._button(offer) for offer in (*EXAMPLES.values(), MANUAL)],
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
        self.show_recent()

    def show_recent(self) -> None:
        self._paths = paths = recent_files()
        self.recent.clear()
        for path in paths:
            item = QListWidgetItem(icon("file-outline", "accent"), f"{path.name}\n{path.parent}")
            item.setToolTip(plain_tooltip(str(path)))
            self.recent.addItem(item)
        self.recent.setVisible(bool(paths))
        self._no_recent.setVisible(not paths)

    def _open(self, item: QListWidgetItem) -> None:
        if self.isVisible():
            path = self._paths[self.recent.row(item)]
            self.needed.emit()
            self.file_chosen.emit(path)

    def _button(self, offer: Offer) -> QCommandLinkButton:
        button = QCommandLinkButton(tr(offer.title), tr(offer.about))
        button.setIcon(icon(offer.picture))
        button.setIconSize(QSize(26, 26))
        button.clicked.connect(partial(self._choose, offer))
        return button

    def _choose(self, offer: Offer) -> None:
        self.needed.emit()
        self.chosen.emit(offer.title)


def _title(text: str, scale: float) -> Note:
    title = Note(text, "text")
    font = title.font()
    font.setPointSizeF(font.pointSizeF() * scale)
    font.setBold(True)
    title.setFont(font)
    return title
