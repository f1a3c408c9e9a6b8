"""The window's commands, and the menus that hold them."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMenu
from shiboken6 import isValid

from ismpn_desktop.model.text import tr
from ismpn_desktop.ui import starts
from ismpn_desktop.ui.editor.variant_actions import VariantActions
from ismpn_desktop.ui.files.recent import recent_files
from ismpn_desktop.ui.manual import show_about
from ismpn_desktop.ui.preferences_dialog import PreferencesDialog
from ismpn_desktop.ui.time_menu import TimeMenu
from ismpn_desktop.ui.widgets.actions import action, explain, fill
from ismpn_desktop.ui.widgets.colours import Meaning
from ismpn_desktop.ui.widgets.messages import plain_caption, plain_tooltip
from ismpn_desktop.ui.window_body import WindowBody

Keys = QKeySequence.StandardKey


class Commands(QObject):
    """Each first takes whatever is typed but not yet entered."""

    def __init__(self, window: WindowBody) -> None:
        super().__init__(window)
        self._window = w = window
        make, files, runs, stack = self._make, w.files, w.runs, w.document.undo_stack
        self.variants = VariantActions(w.document, w, w.commit)
        self._offered: dict[str, QAction] = {}
        self.new = self._offer(starts.NEW, files.new, Keys.New)
        self.open = self._offer(starts.OPEN, files.open_dialog, Keys.Open)
        self._of_project: list[QAction] = []
        self.save = self._on_project(tr("Save"), files.save, "content-save-outline", Keys.Save)
        self.import_file = self._offer(starts.IMPORT, lambda: w.tables.import_file(), "Ctrl+I")
        self.table_1 = self._example(starts.TABLE_1)
        self.radar = self._example(starts.RADAR)
        self.station = self._example(starts.STATION)
        self.station.triggered.connect(self._draw_station)
        self.undo = make(tr("Undo"), stack.undo, "undo", Keys.Undo)
        self.redo = make(tr("Redo"), stack.redo, "redo", "Ctrl+Y; Ctrl+Shift+Z")
        self.settings = make(tr("Settings and requirements"), w.show_settings, "tune-variant")
        self.run = self._run(tr("Run"), runs.run_current, "play", "F5")
        self.run_all = self._run(tr("Run all"), runs.run_all, "fast-forward", "Ctrl+F5")
        self.run_both = self._run(
            tr("Run both methods"), runs.run_both_methods, "compare-horizontal", ""
        )
        self.improve = make(tr("Improve"), w.improve, "target", "F6", "run")
        self.stop = make(tr("Stop"), runs.cancel, "stop", "Shift+F5", "error")
        self.manual = self._offer(starts.MANUAL, w.show_manual, "F1")
        self.times = TimeMenu(w.document, w.commit, w)
        self._explain_runs()
        self._fill_menus()
        w.pages.currentChanged.connect(self._follow_page)
        w.welcome.chosen.connect(lambda title: self._offered[title].trigger())
        stack.indexChanged.connect(self._name_steps)
        runs.running_changed.connect(self._show_running)
        self._follow_page()
        self._name_steps()
        self._show_running(False)

    def _make(
        self,
        text: str,
        do: Callable[[], object],
        picture: str = "",
        keys: str | Keys = "",
        meaning: Meaning = "text",
    ) -> QAction:
        return action(self, text, do, picture, keys, meaning, self._window.commit)

    def _on_project(
        self, text: str, do: Callable[[], object], picture: str = "", keys: str | Keys = ""
    ) -> QAction:
        """One that has nothing to work on until the welcome page is left."""
        self._of_project.append(self._make(text, do, picture, keys))
        return self._of_project[-1]

    def _offer(
        self, offer: starts.Offer, do: Callable[[], object], keys: str | Keys = ""
    ) -> QAction:
        self._offered[offer.title] = self._make(tr(offer.title), do, offer.picture, keys)
        return self._offered[offer.title]

    def _example(self, offer: starts.Offer) -> QAction:
        return self._offer(offer, partial(self._window.files.open_path, starts.example_path(offer)))

    def _run(self, text: str, run: Callable[[], None], picture: str, keys: str) -> QAction:
        return self._make(text, partial(self._window.start_run, run), picture, keys, "run")

    def _explain_runs(self) -> None:
        for command, about in (
            (self.run, tr("Simulate the variant that is shown.")),
            (self.run_all, tr("Simulate every variant, to compare them.")),
            (self.run_both, tr("Simulate by the article's method and by the exact one.")),
            (self.improve, tr("Search for the maintenance, spares and redesigns that pay best.")),
        ):
            explain(command, about)
        self._window.menus["run"].setToolTipsVisible(True)

    def _fill_menus(self) -> None:
        w, make, on_project = self._window, self._make, self._on_project
        bench, structure = w.workbench, w.workbench.structure
        self._recent, examples = QMenu(tr("Recent files"), w), QMenu(tr("Examples"), w)
        fill(examples, [self.table_1, self.radar, self.station])
        menus: dict[str, list[QAction | None]] = {
            "file": [
                *(self.new, self.open, self._recent.menuAction(), examples.menuAction(), None),
                self.save,
                on_project(tr("Save as…"), w.files.save_as, keys="Ctrl+Shift+S"),
                None,
                self.import_file,
                make(tr("Import from the clipboard…"), lambda: w.tables.import_clipboard()),
                on_project(tr("Parts library…"), lambda: w.tables.open_library()),
                on_project(tr("Export the structure…"), lambda: w.tables.export_structure()),
                make(tr("Save an empty template…"), lambda: w.tables.export_template()),
                on_project(tr("Save a report…"), w.save_report, "file-document-outline", "Ctrl+P"),
                None,
                on_project(tr("Compare with a file…"), w.files.compare, "file-compare"),
                on_project(tr("Merge a colleague's copy…"), w.files.merge, "source-merge"),
                None,
                make(
                    tr("Preferences…"), lambda: PreferencesDialog(w).exec(), "cog-outline", "Ctrl+,"
                ),
                make(tr("Quit"), w.close, keys="Ctrl+Q"),
            ],
            "edit": [
                *(self.undo, self.redo, None, *structure.commands.entries, None),
                *(structure.commands.by_hand, structure.find_action),
            ],
            "variant": [*self.variants.entries, None, self.settings],
            "run": [self.run, self.run_all, self.run_both, self.stop, None, self.improve],
            "studies": [
                *(
                    make(title, partial(w.show_page, w.studies, n))
                    for n, title in enumerate(w.studies.titles)
                ),
                None,
                *(
                    make(title, partial(w.show_page, w.optimisers, n))
                    for n, title in enumerate(w.optimisers.titles)
                ),
            ],
            "view": [
                *(*w.rail.actions(), None, structure.expand, structure.collapse, None),
                *(*bench.views.entries, None, self.times.menuAction(), None),
                *(bench.enlarge, bench.maximise, make(tr("Reset the layout"), bench.reset_layout)),
            ],
            "help": [
                self.manual,
                make(tr("About"), partial(show_about, w), "information-outline"),
            ],
        }
        for name, entries in menus.items():
            fill(w.menus[name], entries)
        w.files.recent_changed.connect(self._list_recent)
        self._list_recent()

    def _follow_page(self) -> None:
        for command in self._of_project:
            command.setEnabled(self._window.pages.currentWidget() is not self._window.welcome)

    def _draw_station(self) -> None:
        """Unless the user chose to keep the project that was open."""
        if self._window.document.name == tr(starts.STATION.title):
            self._window.workbench.show_drawing()

    def _list_recent(self) -> None:
        for old in self._recent.actions():
            self._recent.removeAction(old)
            old.deleteLater()
        for path in recent_files():
            opening = partial(self._window.files.open_path, path)
            self._recent.addAction(self._make(plain_caption(str(path)), opening))
        self._recent.setEnabled(not self._recent.isEmpty())

    def _name_steps(self) -> None:
        stack = self._window.document.undo_stack
        if not isValid(stack):  # It signals once more as it is destroyed.
            return
        undo = tr("Undo: {step}", step=stack.undoText()) if stack.canUndo() else tr("Undo")
        redo = tr("Redo: {step}", step=stack.redoText()) if stack.canRedo() else tr("Redo")
        for step, text, possible in (
            (self.undo, undo, stack.canUndo()),
            (self.redo, redo, stack.canRedo()),
        ):
            step.setText(plain_caption(text))
            step.setToolTip(plain_tooltip(text))
            step.setEnabled(possible)

    def _show_running(self, running: bool) -> None:
        self.stop.setEnabled(running)
        for start in (self.run, self.run_all, self.run_both):
            start.setEnabled(not running)
