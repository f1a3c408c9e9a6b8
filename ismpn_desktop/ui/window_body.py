"""The two base classes of the main window: its frame, which is shown first, and its body.

The body is the document, the controllers and the pages, which is all that the menus and the toolbar
act on. They are imported only as they are built, because the welcome page is shown before that and
must wait for nothing slow.
"""

from collections.abc import Callable
from functools import cached_property, partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QByteArray, Qt
from PySide6.QtGui import QAction, QActionGroup, QCloseEvent
from PySide6.QtWidgets import QMainWindow, QStackedWidget, QTabWidget, QWidget

from ismpn_desktop.core.translation import tr
from ismpn_desktop.ui import preferences
from ismpn_desktop.ui.manual import ManualWindow
from ismpn_desktop.ui.welcome import WelcomePage
from ismpn_desktop.ui.widgets.actions import action, flat_toolbar
from ismpn_desktop.ui.widgets.messages import APPLICATION
from ismpn_desktop.ui.widgets.window_size import resize_within_screen

if TYPE_CHECKING:
    from ismpn_desktop.ui.tables.actions import TableActions


class WindowFrame(QMainWindow):
    """The part of the window that is shown first: the welcome page, under menus that are empty."""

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
        self.statusBar()  # The first call makes the bar.
        geometry = preferences.store().value("layout/window")
        if not (isinstance(geometry, QByteArray) and self.restoreGeometry(geometry)):
            resize_within_screen(self, 1500, 900)

    def closeEvent(self, event: QCloseEvent) -> None:
        preferences.store().setValue("layout/window", self.saveGeometry())
        event.accept()


class WindowBody(WindowFrame):
    """The window with its document, its controllers and its four pages, but no commands yet."""

    def build(self) -> None:
        """Import and make the document, the controllers and the pages."""
        from ismpn_desktop.ui.document import Document
        from ismpn_desktop.ui.editor.edits import Edits
        from ismpn_desktop.ui.files.controller import FileController
        from ismpn_desktop.ui.optimisers.pages import optimiser_pages
        from ismpn_desktop.ui.results.pages import editing_pages
        from ismpn_desktop.ui.results.results_page import ResultsPage
        from ismpn_desktop.ui.results.run_controller import RunController
        from ismpn_desktop.ui.results.status_cache import StatusCache
        from ismpn_desktop.ui.studies.pages import study_pages
        from ismpn_desktop.ui.study_tabs import StudyTabs
        from ismpn_desktop.ui.workbench import Workbench

        self.document = document = Document(self)
        self.edits = Edits(document)
        self.files = FileController(document, self)
        self.runs = RunController(document, self)
        status_cache = StatusCache(document, self.runs)
        self.results = ResultsPage(status_cache)
        show_results = partial(self.show_page, self.results)
        self.workbench = Workbench(self.edits, editing_pages(status_cache, show_results))
        self.studies = StudyTabs(document, study_pages())
        self.optimisers = StudyTabs(document, optimiser_pages())
        self.rail = flat_toolbar(24)
        """The bar at the side of the window, with a button for each page."""
        self._page_actions: dict[QWidget, QAction] = {}
        """The checkable action that shows each page. The welcome page has none."""
        self._page_group = QActionGroup(self)
        self._add_page(self.workbench, tr("Structure"), "file-tree-outline")
        self._add_page(self.results, tr("Results"), "chart-box-outline")
        self._add_page(self.studies, tr("Studies"), "flask-outline")
        self._add_page(self.optimisers, tr("Optimise"), "target")

    @cached_property
    def tables(self) -> "TableActions":
        """The commands that import and export tables, made on first use."""
        from ismpn_desktop.ui.tables.actions import TableActions  # Slow to import.

        return TableActions(self.document, self, self.files.may_discard)

    @cached_property
    def manual(self) -> ManualWindow:
        """The manual's window, made on first use."""
        return ManualWindow()

    def commit(self) -> None:
        """Commit whatever is typed but not yet entered, on any page."""
        self.workbench.commit()
        self.studies.commit()
        self.optimisers.commit()

    def show_page(self, page: QWidget, tab: int | None = None) -> None:
        """Bring a page to the front, at the tab with the given index if it has tabs."""
        if isinstance(page, QTabWidget) and tab is not None:
            page.setCurrentIndex(tab)
        self.pages.setCurrentWidget(page)
        self.statusBar().clearMessage()
        if page in self._page_actions:
            self._page_actions[page].setChecked(True)

    def improve(self) -> None:
        """Show the page of the best plan, and search for the plan unless it is up to date."""
        # The best plan is the first of the optimisers' tabs.
        self.show_page(self.optimisers, 0)
        self.optimisers.bring_up_to_date()

    def show_settings(self) -> None:
        """Show the settings form, with the cursor in the horizon, which is the time simulated."""
        self.workbench.show_field(self.workbench.settings, "horizon")

    def show_manual(self) -> None:
        """Open the manual, at the `manual_page` of a visible widget if any names one."""
        for page in self.findChildren(QWidget):
            if hasattr(page, "manual_page") and page.isVisible():
                self.manual.open_page(page.manual_page)
        self.manual.show()
        self.manual.raise_()
        self.manual.activateWindow()

    def start_run(self, run: Callable[[], None]) -> None:
        """Call `run`, with the results in sight.

        If a field holds text that could not be read, show that field instead, because the run would
        go without its value.
        """
        on_results_page = self.pages.currentWidget() is self.results
        if not on_results_page:
            self.show_page(self.workbench)
        if self.workbench.show_unreadable():
            self.show_page(self.workbench)
        else:
            self.workbench.show_results()
            run()

    def save_report(self) -> None:
        """Ask what a report is to hold, and write it."""
        from ismpn_desktop.ui.report_action import save_report  # Slow to import.

        save_report(self.document, self)

    def _add_page(self, page: QWidget, title: str, icon_name: str) -> None:
        """Add a page, with its button in the side bar and its shortcut of Ctrl and a digit."""
        self.pages.addWidget(page)
        keys = f"Ctrl+{len(self._page_actions) + 1}"
        command = self._page_actions[page] = action(
            self, title, partial(self.show_page, page), icon_name, keys
        )
        command.setCheckable(True)
        self._page_group.addAction(command)
        self.rail.addAction(command)
