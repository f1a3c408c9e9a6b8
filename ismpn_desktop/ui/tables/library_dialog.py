"""The dialog that compares a project with a parts library, and fills in values from it.

A parts library is the user's own table of distributions, times and prices by part number or type. A
comparison is of one part with the library: the values that the part lacks, and those that differ.
The `choices` are the user's answers so far on how to read the table.
"""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import (
    QCheckBox,
    QHBoxLayout,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from ismpn_desktop.core.errors import Cancelled, InputError
from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.library.filling import (
    LibraryComparison,
    compare_with_library,
    fill_from_library,
    remembered_library_path,
    with_library_path,
)
from ismpn_desktop.exchange.library.library_file import (
    LIBRARY_FIELDS,
    build_library,
    library_table,
    write_library,
)
from ismpn_desktop.exchange.library.summary import group_comparisons, library_section
from ismpn_desktop.exchange.reading.context import ImportChoices, ProgressCallback, ReadingContext
from ismpn_desktop.model.project import Project
from ismpn_desktop.ui.tables.table_dialog import TableDialog, TablePreview, as_work
from ismpn_desktop.ui.widgets.dialog_buttons import DialogButtons, side_button
from ismpn_desktop.ui.widgets.file_dialogs import (
    choose_open,
    choose_save,
    table_filters,
    written_table_filters,
)
from ismpn_desktop.ui.widgets.messages import plain_tooltip, showing_input_errors
from ismpn_desktop.ui.widgets.note import Note
from ismpn_desktop.ui.widgets.table_view import TableView
from ismpn_desktop.ui.widgets.waiting import wait_for
from ismpn_desktop.ui.widgets.window_size import resize_within_screen


@dataclass
class LibraryPreview(TablePreview):
    """What one reading of a parts library gave."""

    comparisons: list[LibraryComparison] = field(default_factory=list)
    """How the project's parts compare with the library. Empty if the reading did not finish."""


def read_library(
    path: Path, project: Project, choices: ImportChoices, step: ProgressCallback
) -> LibraryPreview:
    """Read a library and compare the project with it. If cancelled, return what has been read."""
    reading, preview = ReadingContext(choices, step), LibraryPreview(choices=choices)
    try:
        table = library_table(path, reading)
        preview.columns = table.columns
        preview.comparisons = compare_with_library(
            project.structure, build_library(table, project.currency)
        )
    except InputError as error:
        preview.problems = error.problems
    except Cancelled:
        pass
    preview.notices = tuple(reading.notices)
    return preview


class LibraryDialog(TableDialog[LibraryPreview]):
    """Lists the parts in three tabs: those with values to fill in, that differ, and unmatched.

    A fourth tab shows the library's columns. Once the dialog is accepted, `filled_project` gives
    the new project.
    """

    def __init__(self, project: Project, parent: QWidget | None) -> None:
        super().__init__(LIBRARY_FIELDS, LibraryPreview(), parent)
        self.setWindowTitle(tr("Parts library"))
        self._project, self._path = project, remembered_library_path(project)
        self._left_out_ids: set[str] = set()
        """The parts that the user has chosen not to fill in. Each new reading clears them."""
        self._tab_comparisons = group_comparisons([])
        """The comparison behind each row, for each of the first three tabs."""
        self._reread = QTimer(self, singleShot=True, interval=0)
        """A timer that turns several requests in a row into one reading."""
        self._reread.timeout.connect(self.read)
        self.name, self.summary = Note(meaning="text"), Note(meaning="text")
        self.views = [TableView(), TableView(), TableView()]
        self.messages.setMaximumHeight(9 * self.fontMetrics().height())
        self.tabs = QTabWidget()
        for view in self.views:
            self.tabs.addTab(view, "")
            view.selectionModel().selectionChanged.connect(self._enable_buttons)
        self.tabs.addTab(self.columns, tr("Columns of the library"))
        self.tabs.currentChanged.connect(self._enable_buttons)
        layout = QVBoxLayout(self)
        layout.addLayout(self._file_row())
        layout.addWidget(self.summary)
        layout.addWidget(self.tabs, 1)
        layout.addWidget(self.messages)
        layout.addLayout(self._button_row())
        resize_within_screen(self, 1180, 620)
        self._show_comparisons()
        self._reread.start()

    def filled_project(self) -> Project:
        """Return the project with the library's values filled in, and its path remembered.

        Values that differ from the library's are replaced only if the box `overrule` is ticked.
        """
        project = fill_from_library(
            self._project, self._accepted_comparisons(), self.overrule.isChecked()
        )
        return with_library_path(project, self._path) if self._path else project

    def reader(self) -> Callable[[ProgressCallback], LibraryPreview]:
        """Return a function that reads the library and compares the project with it."""
        assert self._path
        return partial(read_library, self._path, self._project, self.choices)

    def set_choices(self, choices: ImportChoices) -> None:
        """Replace the answers. The reading is put off, since several answers may come at once."""
        self.choices = choices
        self._reread.start()

    def read(self) -> None:
        """Read the library, if one is chosen, and wait for it behind a progress dialog."""
        if not self._path:
            return
        try:
            preview = wait_for(self, tr("Reading the table…"), as_work(self.reader()))
        except Cancelled:
            preview = LibraryPreview(choices=self.choices)
        self.show_preview(preview)

    def show_preview(self, preview: LibraryPreview) -> None:
        """Show a reading, at the first tab that lists parts, or at the columns if it failed."""
        super().show_preview(preview)
        self._left_out_ids = set()
        self.messages.setVisible(bool(preview.problems or preview.notices))
        self._show_comparisons()
        tabs_with_rows = (tab for tab, view in enumerate(self.views) if view.table.rows)
        # The tab of the columns comes straight after those of `views`.
        self.tabs.setCurrentIndex(len(self.views) if preview.problems else next(tabs_with_rows, 0))
        # The focus stays where it is while the user is correcting the columns.
        if self.fill_button.isEnabled() and not self.columns.isAncestorOf(self.focusWidget()):
            self.fill_button.setFocus()

    def _file_row(self) -> QHBoxLayout:
        """Build the top row, with the library's name and the buttons that choose and read it."""
        self.choose = side_button(tr("Choose a library…"), self._choose_library)
        self.start = side_button(tr("Start one from this project…"), self._start_library)
        self.start.setToolTip(tr("A table with a row for each kind of part, for you to fill in."))
        self.reload = side_button(tr("Read the file again"), self.read)
        self.messages.hide()
        row = QHBoxLayout()
        row.addWidget(self.name, 1)
        for button in (self.choose, self.start, self.mapping, self.reload):
            row.addWidget(button)
        return row

    def _button_row(self) -> QHBoxLayout:
        """Build the bottom row, with the controls for what to take and the dialog's buttons."""
        self.leave_out = side_button(tr("Leave out the selected"), self._leave_out)
        self.overrule = QCheckBox(tr("Also take the library's values where they differ"))
        self.overrule.toggled.connect(self._enable_buttons)
        buttons = DialogButtons(self, tr("Fill in"), tr("Close"))
        self.fill_button = buttons.main
        row = QHBoxLayout()
        row.addWidget(self.leave_out)
        row.addWidget(self.overrule, 1)
        row.addWidget(buttons)
        return row

    def _choose_library(self) -> None:
        if path := choose_open(self, tr("Parts library"), table_filters()):
            self._open(path)

    def _start_library(self) -> None:
        """Write a new library with a row for each kind of part in the project, and open it."""
        filters = written_table_filters()
        if path := choose_save(self, tr("Parts library"), filters, f"{tr('library')}.xlsx"):
            with showing_input_errors(self):
                write_library(self._project.structure, path)
                self._open(path)
                advice = tr("Fill it in with a spreadsheet, then press Read the file again.")
                self.summary.show_text(advice)

    def _open(self, path: Path) -> None:
        """Read another library, forgetting the answers that were given for the last one."""
        self._path, self.choices = path, ImportChoices()
        self.read()

    def _accepted_comparisons(self) -> list[LibraryComparison]:
        """Return the comparisons, with nothing to fill in for the parts that the user left out."""
        return [
            replace(comparison, missing={}, differing={})
            if comparison.element.id in self._left_out_ids
            else comparison
            for comparison in self.preview.comparisons
        ]

    def _selected_ids(self) -> list[str]:
        """Return the ids of the parts that are selected in the current tab.

        Only the first two tabs have values to leave out, so the others give no ids.
        """
        if (tab := self.tabs.currentIndex()) > 1:
            return []
        comparisons = self._tab_comparisons[tab]
        return [comparisons[row].element.id for row in self.views[tab].selected_rows()]

    def _leave_out(self) -> None:
        self._left_out_ids.update(self._selected_ids())
        self._show_comparisons()

    def _show_comparisons(self) -> None:
        """Refresh the three tables, the library's name, the summary and the buttons."""
        for view in self.views:
            view.clearSelection()
        comparisons = self._accepted_comparisons()
        self._tab_comparisons, section = (
            group_comparisons(comparisons),
            library_section(comparisons),
        )
        for tab, (view, table) in enumerate(zip(self.views, section.tables, strict=True)):
            view.set_table(table)
            self.tabs.setTabText(tab, f"{table.title} ({len(table.rows)})")
        self.name.show_text(self._path.name if self._path else tr("No library is chosen."))
        self.name.setToolTip(plain_tooltip(str(self._path or "")))
        about = tr(
            "A library is your own table of laws, times and prices by part number or type, with "
            "their sources. It fills in what the parts of the base variant lack."
        )
        self.summary.show_text("\n".join(section.sentences) if self.preview.comparisons else about)
        for button in (self.mapping, self.reload):
            button.setEnabled(self._path is not None)
        self._enable_buttons()

    def _enable_buttons(self) -> None:
        lacking, differing, _ = self._tab_comparisons
        self.overrule.setEnabled(bool(differing))
        self.fill_button.setEnabled(bool(lacking or (differing and self.overrule.isChecked())))
        self.leave_out.setEnabled(bool(self._selected_ids()))
