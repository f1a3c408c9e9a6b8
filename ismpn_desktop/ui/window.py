"""The main window, which only assembles: its body, with the menus, bars and welcome page."""

from functools import partial

from PySide6.QtCore import QByteArray, QSize, Qt
from PySide6.QtGui import QCloseEvent
from PySide6.QtWidgets import QHeaderView, QSplitter, QWidget

from ismpn_desktop.model.text import tr
from ismpn_desktop.ui import preferences
from ismpn_desktop.ui.menus import Commands
from ismpn_desktop.ui.welcome import WelcomePage
from ismpn_desktop.ui.widgets.messages import APPLICATION
from ismpn_desktop.ui.window_body import WindowBody
from ismpn_desktop.ui.window_toolbar import MainToolBar


class MainWindow(WindowBody):
    def __init__(self) -> None:
        super().__init__()
        document = self.document
        self.commands = Commands(self)
        self.toolbar = MainToolBar(self.edits, self.commands)
        self.welcome = self._welcome_page()
        self.pages.addWidget(self.welcome)

        self.setCentralWidget(self.pages)
        # The largest page's own minimum would otherwise be the window's, whichever is shown.
        self.pages.setMinimumSize(760, 420)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        self.rail.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextUnderIcon)
        self.addToolBar(self.toolbar)
        self.addToolBar(Qt.ToolBarArea.LeftToolBarArea, self.rail)
        self.statusBar().addWidget(self.runs.status_widget, 1)

        show_structure = partial(self.show_page, self.workbench)
        document.replaced.connect(show_structure)
        document.replaced.connect(self.workbench.structure.view.setFocus)
        document.changed.connect(self._leave_welcome)
        document.state_changed.connect(self._show_title)
        self.workbench.structure.commands.table_pasted.connect(
            lambda: self.tables.import_clipboard()
        )
        self.workbench.wanted.connect(show_structure)
        self.runs.blocked.connect(self.workbench.show_problems)
        self.show_page(self.welcome)
        self._show_title()
        self._restore_layout()

    def show_page(self, page: QWidget, tab: int | None = None) -> None:
        super().show_page(page, tab)
        for bar in (self.rail, self.toolbar, self.runs.status_widget):
            bar.setVisible(page is not self.welcome)

    def closeEvent(self, event: QCloseEvent) -> None:
        self.commit()
        if not self.files.close():
            event.ignore()
            return
        self.runs.cancel()
        if "manual" in vars(self):  # Only if it was ever opened.
            self.manual.close()
        self.workbench.show_tree()
        stored = preferences.store()
        stored.setValue("layout/window", self.saveGeometry())
        for name, part in self._remembered().items():
            stored.setValue(f"layout/{name}", part.saveState())
        event.accept()

    def _welcome_page(self) -> WelcomePage:
        commands = self.commands
        starts = [
            (commands.new, tr("Build an object from its assemblies and parts.")),
            (commands.import_file, tr("From a spreadsheet, a CSV file or a fault tree.")),
            (commands.open, tr("A project that you or a colleague saved.")),
        ]
        examples = [
            (commands.table_1, tr("Eleven parts in four variants. Open it and press Run all.")),
            (
                commands.radar,
                tr("An illustrative station with redundancy, maintenance and spares."),
            ),
            (
                commands.station,
                tr("An illustrative plant with a standby diesel, a crew and a proof-tested trip."),
            ),
            (commands.manual, tr("A ten-minute tutorial, the model and its assumptions.")),
        ]
        page = WelcomePage(starts, examples, self.files.open_path)
        self.files.recent_changed.connect(lambda: page.show_recent(self.files.recent()))
        page.show_recent(self.files.recent())
        return page

    def _leave_welcome(self) -> None:
        if self.pages.currentWidget() is self.welcome:
            self.show_page(self.workbench)

    def _show_title(self) -> None:
        name = self.document.path.name if self.document.path else tr("Untitled")
        if self.document.read_only:
            name = tr("{name} (read-only)", name=name)
        self.setWindowTitle(f"{name.replace('[*]', '[*][*]')}[*] — {APPLICATION}")
        self.setWindowModified(self.document.modified)

    def _remembered(self) -> dict[str, QSplitter | QHeaderView]:
        bench = self.workbench
        return {"side": bench, "lower": bench.rows, "columns-2": bench.structure.view.header()}

    def _restore_layout(self) -> None:
        stored = preferences.store()
        geometry = stored.value("layout/window")
        if not (isinstance(geometry, QByteArray) and self.restoreGeometry(geometry)):
            self.resize(QSize(1500, 900).boundedTo(self.screen().availableSize() - QSize(8, 40)))
        for name, part in self._remembered().items():
            if isinstance(state := stored.value(f"layout/{name}"), QByteArray):
                part.restoreState(state)
        self.workbench.structure.view.fit_headings()
