"""The part of the window that is shown first, and so imports nothing slow."""

from PySide6.QtCore import QByteArray, Qt
from PySide6.QtGui import QCloseEvent
from PySide6.QtWidgets import QMainWindow, QStackedWidget

from ismpn_desktop.model.text import tr
from ismpn_desktop.ui import preferences
from ismpn_desktop.ui.welcome import WelcomePage
from ismpn_desktop.ui.widgets.messages import APPLICATION
from ismpn_desktop.ui.widgets.sizes import resize_within_screen


class WindowFrame(QMainWindow):
    """The welcome page, under menus that are still empty."""

    def __init__(self) -> None:
        super().__init__()
        self.setWindowTitle(APPLICATION)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        titles = {
            "file": tr("&File"),
            "edit": tr("&Edit"),
            "variant": tr("V&ariant"),
            "run": tr("&Run"),
            "studies": tr("&Studies"),
            "view": tr("&View"),
            "help": tr("&Help"),
        }
        self.menus = {name: self.menuBar().addMenu(title) for name, title in titles.items()}
        self.welcome = WelcomePage()
        self.pages = QStackedWidget()
        self.pages.addWidget(self.welcome)
        # The largest page's own minimum would otherwise be the window's, whichever is shown.
        self.pages.setMinimumSize(760, 420)
        self.setCentralWidget(self.pages)
        self.statusBar()
        geometry = preferences.store().value("layout/window")
        if not (isinstance(geometry, QByteArray) and self.restoreGeometry(geometry)):
            resize_within_screen(self, 1500, 900)

    def closeEvent(self, event: QCloseEvent) -> None:
        preferences.store().setValue("layout/window", self.saveGeometry())
        event.accept()
