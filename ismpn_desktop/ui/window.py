"""The main window, which adds the menus and toolbars to its body and remembers its layout.

The welcome page is painted before SciPy, SQLAlchemy and pyqtgraph are imported, so the imports at
the top of this module must stay light.
"""

from functools import partial

from PySide6.QtCore import QByteArray, Qt
from PySide6.QtGui import QCloseEvent
from PySide6.QtWidgets import QHeaderView, QSplitter, QWidget

from ismpn_desktop.core.translation import tr
from ismpn_desktop.ui import preferences
from ismpn_desktop.ui.widgets.messages import APPLICATION
from ismpn_desktop.ui.window_body import WindowBody


class MainWindow(WindowBody):
    """The application's window, complete with its commands, toolbar and status bar."""

    def __init__(self, *, welcome_only: bool = False) -> None:
        """With `welcome_only`, only the welcome page is made, and the rest waits for `build`."""
        super().__init__()
        self.built = False
        """Whether `build` has finished, so that the document and the commands exist."""
        if not welcome_only:
            self.build()

    def build(self) -> None:
        """Build the pages, commands and toolbars, connect them, and restore the saved layout."""
        from ismpn_desktop.ui.menus import Commands
        from ismpn_desktop.ui.window_toolbar import MainToolBar

        super().build()
        document = self.document
        self.commands = Commands(self)
        self.toolbar = MainToolBar(self.edits, self.commands)
        self.rail.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextUnderIcon)
        self.addToolBar(self.toolbar)
        # The rail is the bar with a button for each page.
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
        self.welcome.file_chosen.connect(self.files.open_path)
        self.files.recent_changed.connect(self.welcome.show_recent)
        self.show_page(self.welcome)
        self._restore_layout()
        self.built = True

    def show_page(self, page: QWidget, tab: int | None = None) -> None:
        """Show a page. The toolbars and the run status are hidden while it is the welcome page."""
        super().show_page(page, tab)
        for bar in (self.rail, self.toolbar, self.runs.status_widget):
            bar.setVisible(page is not self.welcome)

    def closeEvent(self, event: QCloseEvent) -> None:
        if self.built and not self._prepare_to_close():
            event.ignore()
        else:
            super().closeEvent(event)

    def _prepare_to_close(self) -> bool:
        """Close the project, stop any run and save the layout.

        Return False, and do none of that, if the user cancels at the question about unsaved work or
        the save fails.
        """
        self.commit()
        if not self.files.close():
            return False
        self.runs.cancel()
        if "manual" in vars(self):  # Only if it was ever opened.
            self.manual.close()
        # The sizes to save are those of the tree's layout, with no pane maximised.
        self.workbench.show_tree()
        stored = preferences.store()
        for name, part in self._layout_parts().items():
            stored.setValue(f"layout/{name}", part.saveState())
        return True

    def _leave_welcome(self) -> None:
        if self.pages.currentWidget() is self.welcome:
            self.show_page(self.workbench)

    def _show_title(self) -> None:
        name = self.document.title
        if self.document.read_only:
            name = tr("{name} (read-only)", name=name)
        # Qt shows its modified mark at "[*]", so that text must be doubled within a name.
        self.setWindowTitle(f"{name.replace('[*]', '[*][*]')}[*] — {APPLICATION}")
        self.setWindowModified(self.document.modified)

    def _layout_parts(self) -> dict[str, QSplitter | QHeaderView]:
        """Return the widgets whose sizes are kept between starts, by their keys in the settings.

        They are the splitters of the side pane and of the lower pane, and the tree's column
        headings.
        """
        workbench = self.workbench
        return {
            "side": workbench,
            "lower": workbench.rows,
            "columns-2": workbench.structure.view.header(),
        }

    def _restore_layout(self) -> None:
        stored = preferences.store()
        for name, part in self._layout_parts().items():
            if isinstance(state := stored.value(f"layout/{name}"), QByteArray):
                part.restoreState(state)
        self.workbench.structure.view.columns.fit_headings()
