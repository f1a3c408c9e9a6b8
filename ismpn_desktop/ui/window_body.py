"""The window's document, controllers and pages: all that its menus and toolbar act on.

They are imported only as they are built, since the welcome page is shown before that.
"""

from collections.abc import Callable
from functools import cached_property, partial
from typing import TYPE_CHECKING

from PySide6.QtGui import QAction, QActionGroup
from PySide6.QtWidgets import QTabWidget, QWidget

from ismpn_desktop.model.text import tr
from ismpn_desktop.ui.manual import ManualWindow
from ismpn_desktop.ui.widgets.actions import action, flat_bar
from ismpn_desktop.ui.window_frame import WindowFrame

if TYPE_CHECKING:
    from ismpn_desktop.ui.tables.actions import TableActions


class WindowBody(WindowFrame):
    def build(self) -> None:
        from ismpn_desktop.ui.document import Document
        from ismpn_desktop.ui.editor.edits import Edits
        from ismpn_desktop.ui.files.controller import FileController
        from ismpn_desktop.ui.optimisers.pages import optimiser_pages
        from ismpn_desktop.ui.results.board import Board
        from ismpn_desktop.ui.results.pages import editing_pages
        from ismpn_desktop.ui.results.results_page import ResultsPage
        from ismpn_desktop.ui.results.run_controller import RunController
        from ismpn_desktop.ui.studies.pages import study_pages
        from ismpn_desktop.ui.window_pages import PageTabs
        from ismpn_desktop.ui.workbench import Workbench

        self.document = document = Document(self)
        self.edits = Edits(document)
        self.files = FileController(document, self)
        self.runs = RunController(document, self)
        board = Board(document, self.runs)
        self.results = ResultsPage(board)
        show_results = partial(self.show_page, self.results)
        self.workbench = Workbench(self.edits, editing_pages(board, show_results))
        self.studies = PageTabs(document, study_pages())
        self.optimisers = PageTabs(document, optimiser_pages())
        self.rail = flat_bar(24)
        self._places: dict[QWidget, QAction] = {}
        self._one_place = QActionGroup(self)
        self._add_page(self.workbench, tr("Structure"), "file-tree-outline")
        self._add_page(self.results, tr("Results"), "chart-box-outline")
        self._add_page(self.studies, tr("Studies"), "flask-outline")
        self._add_page(self.optimisers, tr("Optimise"), "target")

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
        self.studies.commit()
        self.optimisers.commit()

    def show_page(self, page: QWidget, tab: int | None = None) -> None:
        if isinstance(page, QTabWidget) and tab is not None:
            page.setCurrentIndex(tab)
        self.pages.setCurrentWidget(page)
        self.statusBar().clearMessage()
        if page in self._places:
            self._places[page].setChecked(True)

    def improve(self) -> None:
        """Show the best plan, and search for it unless it is up to date."""
        self.show_page(self.optimisers, 0)
        self.optimisers.bring_up_to_date()

    def show_settings(self) -> None:
        self.workbench.show_field(self.workbench.settings, "horizon")

    def show_manual(self) -> None:
        for page in self.findChildren(QWidget):
            if hasattr(page, "manual_page") and page.isVisible():
                self.manual.open_page(page.manual_page)
        self.manual.show()
        self.manual.raise_()
        self.manual.activateWindow()

    def start_run(self, run: Callable[[], None]) -> None:
        """Not while a field holds text that could not be read: the run would go without it."""
        reading = self.pages.currentWidget() is self.results
        if not reading:
            self.show_page(self.workbench)
        if self.workbench.show_unreadable():
            self.show_page(self.workbench)
        else:
            self.workbench.show_results()
            run()

    def save_report(self) -> None:
        from ismpn_desktop.ui.report_action import save_report  # Slow to import.

        save_report(self.document, self)

    def _add_page(self, page: QWidget, title: str, picture: str) -> None:
        self.pages.addWidget(page)
        keys = f"Ctrl+{len(self._places) + 1}"
        go = self._places[page] = action(self, title, partial(self.show_page, page), picture, keys)
        go.setCheckable(True)
        self._one_place.addAction(go)
        self.rail.addAction(go)
