"""The main window, which only assembles."""

from collections.abc import Callable
from functools import cached_property, partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QByteArray, QSize, Qt
from PySide6.QtGui import QAction, QActionGroup, QCloseEvent
from PySide6.QtWidgets import QHeaderView, QMainWindow, QSplitter, QStackedWidget, QWidget

from ismpn_desktop.model.text import tr
from ismpn_desktop.ui import preferences
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.editor.edits import Edits
from ismpn_desktop.ui.editor.workbench import Workbench
from ismpn_desktop.ui.files.controller import FileController
from ismpn_desktop.ui.manual import ManualWindow
from ismpn_desktop.ui.menus import Commands
from ismpn_desktop.ui.optimisers.pages import optimiser_pages
from ismpn_desktop.ui.results.pages import result_pages
from ismpn_desktop.ui.results.run_controller import RunController
from ismpn_desktop.ui.studies.page import StudyPage
from ismpn_desktop.ui.studies.pages import study_pages
from ismpn_desktop.ui.welcome import WelcomePage
from ismpn_desktop.ui.widgets.actions import action, flat_bar
from ismpn_desktop.ui.widgets.messages import APPLICATION
from ismpn_desktop.ui.window_pages import PageTabs
from ismpn_desktop.ui.window_toolbar import MainToolBar

if TYPE_CHECKING:
    from ismpn_desktop.ui.tables.actions import TableActions


class MainWindow(QMainWindow):
    def __init__(self) -> None:
        super().__init__()
        self.document = document = Document(self)
        self.edits = Edits(document)
        self.files = FileController(document, self)
        self.runs = RunController(document, self)
        self.workbench = Workbench(self.edits, result_pages(document, self.runs))
        self.studies = PageTabs(document, study_pages())
        self.optimisers = PageTabs(document, optimiser_pages())
        self.pages = QStackedWidget()
        self.rail = flat_bar(24)
        self._places: dict[QWidget, QAction] = {}
        self._one_place = QActionGroup(self)
        self._add_page(self.workbench, tr("Structure"), "file-tree-outline")
        self._add_page(self.studies, tr("Studies"), "flask-outline")
        self._add_page(self.optimisers, tr("Optimise"), "target")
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
        for leaving in (document.replaced, self.studies.left, self.optimisers.left):
            leaving.connect(show_structure)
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

    @cached_property
    def tables(self) -> "TableActions":
        from ismpn_desktop.ui.tables.actions import TableActions  # Slow to import.

        return TableActions(self.document, self, self.files.may_discard)

    @cached_property
    def manual(self) -> ManualWindow:
        return ManualWindow()

    def commit(self) -> None:
        """Take whatever is typed but not yet entered, on any page."""
        self.workbench.commit()
        for page in self.findChildren(StudyPage):
            page.commit()

    def show_page(self, page: QWidget, tab: int | None = None) -> None:
        if isinstance(page, PageTabs) and tab is not None:
            page.setCurrentIndex(tab)
        self.pages.setCurrentWidget(page)
        self.statusBar().clearMessage()
        for bar in (self.rail, self.toolbar, self.runs.status_widget):
            bar.setVisible(page is not self.welcome)
        if page in self._places:
            self._places[page].setChecked(True)

    def show_settings(self) -> None:
        self.workbench.show_field(self.workbench.settings, "horizon")

    def show_manual(self) -> None:
        for page in self.findChildren(StudyPage):
            if page.isVisible():
                self.manual.open_page(page.manual_page)
        self.manual.show()
        self.manual.raise_()
        self.manual.activateWindow()

    def start_run(self, run: Callable[[], None]) -> None:
        """Not while a field holds text that could not be read: the run would go without it."""
        self.show_page(self.workbench)
        if not self.workbench.show_unreadable():
            self.workbench.show_results()
            run()

    def save_report(self) -> None:
        from ismpn_desktop.ui.report_action import save_report  # Slow to import.

        save_report(self.document, self)

    def closeEvent(self, event: QCloseEvent) -> None:
        self.commit()
        if not self.files.close():
            event.ignore()
            return
        self.runs.cancel()
        if "manual" in vars(self):  # Only if it was ever opened.
            self.manual.close()
        self.workbench.restore_panes()
        stored = preferences.store()
        stored.setValue("layout/window", self.saveGeometry())
        for name, part in self._remembered().items():
            stored.setValue(f"layout/{name}", part.saveState())
        event.accept()

    def _add_page(self, page: QWidget, title: str, picture: str) -> None:
        self.pages.addWidget(page)
        keys = f"Ctrl+{len(self._places) + 1}"
        go = self._places[page] = action(self, title, partial(self.show_page, page), picture, keys)
        go.setCheckable(True)
        self._one_place.addAction(go)
        self.rail.addAction(go)

    def _welcome_page(self) -> WelcomePage:
        commands = self.commands
        starts = [
            (commands.new, tr("Build an object from its assemblies and parts.")),
            (commands.import_file, tr("From a spreadsheet or a CSV file.")),
            (commands.open, tr("A project that you or a colleague saved.")),
        ]
        examples = [
            (commands.table_1, tr("Eleven parts in four variants. Open it and press Run all.")),
            (
                commands.radar,
                tr("An illustrative station with redundancy, maintenance and spares."),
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
        return {"side": bench, "lower": bench.rows, "columns": bench.structure.view.header()}

    def _restore_layout(self) -> None:
        stored = preferences.store()
        geometry = stored.value("layout/window")
        if not (isinstance(geometry, QByteArray) and self.restoreGeometry(geometry)):
            self.resize(QSize(1500, 900).boundedTo(self.screen().availableSize() - QSize(8, 40)))
        for name, part in self._remembered().items():
            if isinstance(state := stored.value(f"layout/{name}"), QByteArray):
                part.restoreState(state)
        self.workbench.structure.view.fit_headings()
