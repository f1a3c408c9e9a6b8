"""The window's commands that import and export structures, and that open the parts library.

A structure is the tree of assemblies and parts. A parts library is the user's own table of
distributions, times and prices by part number or type.
"""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QApplication, QWidget

from ismpn_desktop.core.diagnostics import table_reading
from ismpn_desktop.core.diagnostics.diagnostic import messages
from ismpn_desktop.core.errors import Cancelled, InputError
from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.reading.source import Source
from ismpn_desktop.exchange.structures.open_psa.writer import NeedsMissionTime
from ismpn_desktop.exchange.structures.table_export import write_structure
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.tables.import_dialog import ImportDialog
from ismpn_desktop.ui.tables.library_dialog import LibraryDialog
from ismpn_desktop.ui.tables.mission_dialog import MissionDialog
from ismpn_desktop.ui.tables.table_dialog import as_work
from ismpn_desktop.ui.widgets.file_dialogs import (
    choose_open,
    choose_save,
    structure_filters,
    written_table_filters,
)
from ismpn_desktop.ui.widgets.messages import announce_saved, show_error
from ismpn_desktop.ui.widgets.waiting import wait_for


class TableActions(QObject):
    """The File menu's commands for tables and fault trees.

    `may_discard` is called before an import replaces the project. It asks about unsaved work, and
    returns whether to go on.
    """

    def __init__(
        self, document: Document, window: QWidget, may_discard: Callable[[], bool]
    ) -> None:
        super().__init__(window)
        self._document, self._window, self._may_discard = document, window, may_discard

    def import_file(self, path: str | Path | None = None) -> None:
        """Import a parts list or a fault tree from a file, asking for the file if none is given."""
        if path := path or choose_open(
            self._window, tr("Import a parts list or fault tree"), structure_filters()
        ):
            self._import(Path(path))

    def import_clipboard(self) -> None:
        """Import the text on the clipboard as a parts list or a fault tree."""
        if (text := QApplication.clipboard().text()).strip():
            self._import(Source(text))
        else:
            show_error(self._window, table_reading.EMPTY_CLIPBOARD().message)

    def export_structure(self) -> None:
        """Export the structure as the window shows it, with the current variant's changes."""
        document = self._document
        title = tr("Export the structure of “{variant}”", variant=document.variant)
        # The project's name alone could overwrite the table that it was imported from.
        stem = tr("{name} - structure", name=document.name)
        self._export(document.scenario.structure, title, stem)

    def export_template(self) -> None:
        """Save a table that has only the headings, for the user to fill in."""
        self._export(Structure(), tr("Save an empty table to fill in"), tr("template"))

    def open_library(self) -> None:
        """Show the parts library and, if the user agrees, fill in the project in one undo step."""
        document = self._document
        dialog = LibraryDialog(document.project, self._window)
        if dialog.exec():
            # A run may have ended while the dialog was open.
            filled = dialog.filled_project().with_results(document.project.results)
            document.edit(tr("Fill in from the library"), filled)
        dialog.deleteLater()

    def _import(self, origin: Path | Source) -> None:
        """Show the import dialog for a file or pasted text, and apply the import in one undo step.

        Nothing changes if the user cancels, in the dialog or at the question about unsaved work
        that comes before an import as a new project.
        """
        document = self._document
        dialog = ImportDialog(
            origin, document.project, next(iter(document.selection), ""), self._window
        )
        accepted = dialog.exec()
        outcome, target = dialog.preview.outcome, dialog.target
        dialog.deleteLater()
        if not accepted or outcome is None:
            return
        if target == "new":
            if not self._may_discard():
                return
            document.open(Project(), name=origin.stem if isinstance(origin, Path) else "")
        # A run may have ended while the dialog was open.
        document.edit(tr("Import a table"), outcome.project.with_results(document.project.results))

    def _export(self, structure: Structure, title: str, stem: str) -> None:
        """Ask for a file, suggesting the name `stem`, and write the structure to it."""
        filters = written_table_filters()
        # An empty structure is the template, which can only be a table.
        filters += [tr("Open-PSA fault tree") + " (*.xml)"] if structure else []
        if path := choose_save(self._window, title, filters, f"{stem}.xlsx"):
            self._write(structure, path)

    def _write(self, structure: Structure, path: Path, mission_hours: float | None = None) -> None:
        """Write the structure, and show the writer's notices or its error.

        If a fault tree needs a mission time, ask for it and try again.
        """
        try:
            notices = wait_for(
                self._window,
                tr("Writing {name}…", name=path.name),
                as_work(lambda step: write_structure(structure, path, step, mission_hours)),
            )
            announce_saved(self._window, path)
            if notices:
                show_error(self._window, "\n".join(messages(notices)))
        except NeedsMissionTime as error:
            dialog = MissionDialog(str(error), self._window)
            if dialog.exec():
                self._write(structure, path, dialog.hours)
            dialog.deleteLater()
        except InputError as error:
            show_error(self._window, str(error))
        except Cancelled:
            pass
