"""A project beside a parts library, where the user takes what is to be filled in."""

import threading
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QHBoxLayout,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from ismpn_desktop.exchange.library.entries import (
    VOCABULARY_FIELDS,
    build_library,
    library_table,
    write_library,
)
from ismpn_desktop.exchange.library.filling import (
    Comparison,
    compare,
    fill,
    remembered,
    remembering,
)
from ismpn_desktop.exchange.library.findings import grouped, library_finding
from ismpn_desktop.exchange.reading.choices import Choices, Reading
from ismpn_desktop.exchange.reading.columns import Column
from ismpn_desktop.exchange.reading.mappings import by_heading
from ismpn_desktop.model.errors import Cancelled, InputError, Problem
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.text import tr
from ismpn_desktop.ui.tables.column_list import ColumnList
from ismpn_desktop.ui.tables.mapping_button import MappingButton
from ismpn_desktop.ui.tables.message_list import MessageList
from ismpn_desktop.ui.tables.preview import stepper
from ismpn_desktop.ui.widgets.dialog_buttons import DialogButtons, side_button
from ismpn_desktop.ui.widgets.file_dialogs import (
    choose_open,
    choose_save,
    table_filters,
    written_table_filters,
)
from ismpn_desktop.ui.widgets.messages import plain_tooltip, refusal_shown
from ismpn_desktop.ui.widgets.note import Note
from ismpn_desktop.ui.widgets.sizes import resize_within_screen
from ismpn_desktop.ui.widgets.table_view import TableView
from ismpn_desktop.ui.widgets.waiting import wait_for


class LibraryDialog(QDialog):
    def __init__(self, project: Project, parent: QWidget | None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Parts library"))
        self._project, self._path, self._choices = project, remembered(project), Choices()
        self._found: list[Comparison] = []
        self._columns: list[Column] = []
        self._left_out: set[str] = set()
        self._groups = grouped(self._found)
        # Several answers may come at once.
        self._reread = QTimer(self, singleShot=True, interval=0)
        self._reread.timeout.connect(self.read)
        self.name, self.summary = Note(meaning="text"), Note(meaning="text")
        self.views = [TableView(), TableView(), TableView()]
        self.columns, self.messages = ColumnList(VOCABULARY_FIELDS), MessageList()
        self.columns.chosen.connect(lambda answer: self._answer("column", answer))
        self.messages.answered.connect(self._answer)
        self.messages.setMaximumHeight(9 * self.fontMetrics().height())
        self.tabs = QTabWidget()
        for view in self.views:
            self.tabs.addTab(view, "")
            view.selectionModel().selectionChanged.connect(self._enable)
        self.tabs.addTab(self.columns, tr("Columns of the library"))
        self.tabs.currentChanged.connect(self._enable)
        layout = QVBoxLayout(self)
        layout.addLayout(self._file_row())
        layout.addWidget(self.summary)
        layout.addWidget(self.tabs, 1)
        layout.addWidget(self.messages)
        layout.addLayout(self._button_row())
        resize_within_screen(self, 1180, 620)
        self._show()
        self._reread.start()

    def filled(self) -> Project:
        project = fill(self._project, self._taken(), self.overrule.isChecked())
        return remembering(project, self._path) if self._path else project

    def read(self) -> None:
        """Read the library, if one is chosen, and compare the project with it."""
        if not (path := self._path):
            return
        reading, structure = Reading(self._choices), self._project.structure
        columns: list[Column] = []
        problems: tuple[Problem, ...] = ()

        def work(progress: Callable[[float], None], stop: threading.Event) -> list[Comparison]:
            reading.step = stepper(progress, stop)
            table = library_table(path, reading)
            columns.extend(table.columns)
            return compare(structure, build_library(table, self._project.currency))

        self._found, self._left_out = [], set()
        try:
            self._found = wait_for(self, tr("Reading the table…"), work)
        except InputError as error:
            problems = error.problems
        except Cancelled:
            pass
        self._columns = columns
        self.columns.show_columns(columns)
        self.messages.show_messages(problems, reading.notices)
        self.messages.setVisible(bool(problems or reading.notices))
        self._show()
        filled = (n for n, view in enumerate(self.views) if view.table.rows)
        self.tabs.setCurrentIndex(len(self.views) if problems else next(filled, 0))
        if self.fill_button.isEnabled() and not self.columns.isAncestorOf(self.focusWidget()):
            self.fill_button.setFocus()

    def _file_row(self) -> QHBoxLayout:
        self.choose = side_button(tr("Choose a library…"), self._choose)
        self.start = side_button(tr("Start one from this project…"), self._start)
        self.start.setToolTip(tr("A table with a row for each kind of part, for you to fill in."))
        self.reload = side_button(tr("Read the file again"), self.read)
        self.messages.hide()
        row = QHBoxLayout()
        row.addWidget(self.name, 1)
        self.mapping = MappingButton(lambda: by_heading(self._choices, self._columns))
        self.mapping.chosen.connect(self._use)
        for button in (self.choose, self.start, self.mapping, self.reload):
            row.addWidget(button)
        return row

    def _button_row(self) -> QHBoxLayout:
        self.leave_out = side_button(tr("Leave out the selected"), self._leave_out)
        self.overrule = QCheckBox(tr("Also take the library's values where they differ"))
        self.overrule.toggled.connect(self._enable)
        buttons = DialogButtons(self, tr("Fill in"), tr("Close"))
        self.fill_button = buttons.main
        row = QHBoxLayout()
        row.addWidget(self.leave_out)
        row.addWidget(self.overrule, 1)
        row.addWidget(buttons)
        return row

    def _choose(self) -> None:
        if path := choose_open(self, tr("Parts library"), table_filters()):
            self._open(path)

    def _start(self) -> None:
        filters = written_table_filters()
        if path := choose_save(self, tr("Parts library"), filters, f"{tr('library')}.xlsx"):
            with refusal_shown(self):
                write_library(self._project.structure, path)
                self._open(path)
                advice = tr("Fill it in with a spreadsheet, then press Read the file again.")
                self.summary.say(advice)

    def _open(self, path: Path) -> None:
        self._path, self._choices = path, Choices()
        self.read()

    def _answer(self, option: str, answer: str) -> None:
        self._use(self._choices.revised(option, answer))

    def _use(self, choices: Choices) -> None:
        self._choices = choices
        self._reread.start()

    def _taken(self) -> list[Comparison]:
        return [
            replace(each, lacking={}, differing={}) if each.element.id in self._left_out else each
            for each in self._found
        ]

    def _selected(self) -> list[str]:
        if (tab := self.tabs.currentIndex()) > 1:
            return []
        shown = self._groups[tab]
        return [shown[row].element.id for row in self.views[tab].selected_rows()]

    def _leave_out(self) -> None:
        self._left_out.update(self._selected())
        self._show()

    def _show(self) -> None:
        for view in self.views:
            view.clearSelection()
        taken = self._taken()
        self._groups, finding = grouped(taken), library_finding(taken)
        for number, (view, table) in enumerate(zip(self.views, finding.tables, strict=True)):
            view.set_table(table)
            self.tabs.setTabText(number, f"{table.title} ({len(table.rows)})")
        self.name.say(self._path.name if self._path else tr("No library is chosen."))
        self.name.setToolTip(plain_tooltip(str(self._path or "")))
        about = tr(
            "A library is your own table of laws, times and prices by part number or type, with "
            "their sources. It fills in what the parts of the base variant lack."
        )
        self.summary.say("\n".join(finding.sentences) if self._found else about)
        for button in (self.mapping, self.reload):
            button.setEnabled(self._path is not None)
        self._enable()

    def _enable(self) -> None:
        lacking, differing, _ = self._groups
        self.overrule.setEnabled(bool(differing))
        self.fill_button.setEnabled(bool(lacking or (differing and self.overrule.isChecked())))
        self.leave_out.setEnabled(bool(self._selected()))
