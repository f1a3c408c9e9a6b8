"""The main window's commands, and the menus that hold them.

To commit is to apply text that the user has typed into a field but has not yet entered.
"""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QMenu, QWidget
from shiboken6 import isValid

from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.display import TIME_CHOICES
from ismpn_desktop.ui import preferences, start_commands
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.editor.variant_actions import VariantActions
from ismpn_desktop.ui.files.recent import recent_files
from ismpn_desktop.ui.manual import show_about
from ismpn_desktop.ui.preferences_dialog import PreferencesDialog
from ismpn_desktop.ui.widgets.actions import action, add_actions, extend_tooltip
from ismpn_desktop.ui.widgets.colours import Meaning
from ismpn_desktop.ui.widgets.messages import plain_caption, plain_tooltip
from ismpn_desktop.ui.window_body import WindowBody

Keys = QKeySequence.StandardKey

_TIME_UNIT_KEY = "preferences/times"


class Commands(QObject):
    """The actions behind the window's menus, toolbar and welcome page.

    Each first commits whatever the user has typed but not yet entered.
    """

    def __init__(self, window: WindowBody) -> None:
        super().__init__(window)
        self._window = window
        files, runs, stack = window.files, window.runs, window.document.undo_stack
        make = self._command
        self.variants = VariantActions(window.document, window, window.commit)
        self._start_actions: dict[str, QAction] = {}
        """The actions that the welcome page can trigger, by their untranslated titles."""
        self.new = self._start_command(start_commands.NEW, files.new, Keys.New)
        self.open = self._start_command(start_commands.OPEN, files.open_dialog, Keys.Open)
        self._project_commands: list[QAction] = []
        """The actions that are disabled while the welcome page is shown."""
        self.save = self._project_command(tr("Save"), files.save, "content-save-outline", Keys.Save)
        # Here and in the menus, a lambda puts off the slow import behind `window.tables`.
        self.import_file = self._start_command(
            start_commands.IMPORT, lambda: window.tables.import_file(), "Ctrl+I"
        )
        self.table_1 = self._example_command(start_commands.TABLE_1)
        self.radar = self._example_command(start_commands.RADAR)
        self.station = self._example_command(start_commands.STATION)
        self.station.triggered.connect(self._show_station_diagram)
        self.undo = make(tr("Undo"), stack.undo, "undo", Keys.Undo)
        self.redo = make(tr("Redo"), stack.redo, "redo", "Ctrl+Y; Ctrl+Shift+Z")
        self.settings = make(tr("Settings and requirements"), window.show_settings, "tune-variant")
        self.run = self._run_command(tr("Run"), runs.run_current, "play", "F5")
        self.run_all = self._run_command(tr("Run all"), runs.run_all, "fast-forward", "Ctrl+F5")
        self.run_both = self._run_command(
            tr("Run both methods"), runs.run_both_methods, "compare-horizontal", ""
        )
        # The last argument, "run" or "error", chooses the icon's colour.
        self.improve = make(tr("Improve"), window.improve, "target", "F6", "run")
        self.stop = make(tr("Stop"), runs.cancel, "stop", "Shift+F5", "error")
        self.manual = self._start_command(start_commands.MANUAL, window.show_manual, "F1")
        self.times = TimeMenu(window.document, window.commit, window)
        self._add_run_tooltips()
        self._fill_menus()
        window.pages.currentChanged.connect(self._enable_project_commands)
        window.welcome.chosen.connect(lambda title: self._start_actions[title].trigger())
        stack.indexChanged.connect(self._update_undo_redo)
        runs.running_changed.connect(self._show_running)
        self._enable_project_commands()
        self._update_undo_redo()
        self._show_running(False)

    def _command(
        self,
        text: str,
        handler: Callable[[], object],
        icon_name: str = "",
        keys: str | Keys = "",
        meaning: Meaning = "text",
    ) -> QAction:
        """Make an action that commits pending edits and then calls `handler`."""
        return action(self, text, handler, icon_name, keys, meaning, self._window.commit)

    def _project_command(
        self, text: str, handler: Callable[[], object], icon_name: str = "", keys: str | Keys = ""
    ) -> QAction:
        """Make an action that needs a project, and so is disabled on the welcome page."""
        self._project_commands.append(self._command(text, handler, icon_name, keys))
        return self._project_commands[-1]

    def _start_command(
        self,
        start: start_commands.StartCommand,
        handler: Callable[[], object],
        keys: str | Keys = "",
    ) -> QAction:
        """Make the action for a command that the welcome page offers too."""
        self._start_actions[start.title] = self._command(
            tr(start.title), handler, start.icon_name, keys
        )
        return self._start_actions[start.title]

    def _example_command(self, start: start_commands.StartCommand) -> QAction:
        """Make the action that opens one of the bundled example projects."""
        return self._start_command(
            start, partial(self._window.files.open_path, start_commands.example_path(start))
        )

    def _run_command(
        self, text: str, run: Callable[[], None], icon_name: str, keys: str
    ) -> QAction:
        """Make an action that brings the results into sight and calls `run` to simulate."""
        return self._command(text, partial(self._window.start_run, run), icon_name, keys, "run")

    def _add_run_tooltips(self) -> None:
        """Give the commands that simulate or optimise their tooltips."""
        for command, about in (
            (self.run, tr("Simulate the variant that is shown.")),
            (self.run_all, tr("Simulate every variant, to compare them.")),
            (self.run_both, tr("Simulate by the article's method and by the exact one.")),
            (self.improve, tr("Search for the maintenance, spares and redesigns that pay best.")),
        ):
            extend_tooltip(command, about)
        self._window.menus["run"].setToolTipsVisible(True)

    def _fill_menus(self) -> None:
        """Fill the window's menus. `None` in a list of entries is a separator."""
        window, make, project_command = self._window, self._command, self._project_command
        workbench, structure = window.workbench, window.workbench.structure
        self._recent_menu, examples = (
            QMenu(tr("Recent files"), window),
            QMenu(tr("Examples"), window),
        )
        add_actions(examples, [self.table_1, self.radar, self.station])
        menus: dict[str, list[QAction | None]] = {
            "file": [
                *(self.new, self.open, self._recent_menu.menuAction(), examples.menuAction(), None),
                self.save,
                project_command(tr("Save as…"), window.files.save_as, keys="Ctrl+Shift+S"),
                None,
                self.import_file,
                make(tr("Import from the clipboard…"), lambda: window.tables.import_clipboard()),
                project_command(tr("Parts library…"), lambda: window.tables.open_library()),
                project_command(
                    tr("Export the structure…"), lambda: window.tables.export_structure()
                ),
                make(tr("Save an empty template…"), lambda: window.tables.export_template()),
                project_command(
                    tr("Save a report…"), window.save_report, "file-document-outline", "Ctrl+P"
                ),
                None,
                project_command(tr("Compare with a file…"), window.files.compare, "file-compare"),
                project_command(
                    tr("Merge a colleague's copy…"), window.files.merge, "source-merge"
                ),
                None,
                make(
                    tr("Preferences…"),
                    lambda: PreferencesDialog(window).exec(),
                    "cog-outline",
                    "Ctrl+,",
                ),
                make(tr("Quit"), window.close, keys="Ctrl+Q"),
            ],
            "edit": [
                *(self.undo, self.redo, None, *structure.commands.entries, None),
                # `by_hand` lets the user mark the elements whose failures are simulated.
                *(structure.commands.by_hand, structure.find_action),
            ],
            "variant": [*self.variants.entries, None, self.settings],
            "run": [self.run, self.run_all, self.run_both, self.stop, None, self.improve],
            "studies": [
                *(
                    make(title, partial(window.show_page, window.studies, n))
                    for n, title in enumerate(window.studies.titles)
                ),
                None,
                *(
                    make(title, partial(window.show_page, window.optimisers, n))
                    for n, title in enumerate(window.optimisers.titles)
                ),
            ],
            "view": [
                # The rail is the bar with a button for each page.
                *(*window.rail.actions(), None, structure.expand, structure.collapse, None),
                *(*workbench.views.entries, None, self.times.menuAction(), None),
                *(
                    workbench.enlarge,
                    workbench.maximise,
                    make(tr("Reset the layout"), workbench.reset_layout),
                ),
            ],
            "help": [
                self.manual,
                make(tr("About"), partial(show_about, window), "information-outline"),
            ],
        }
        for name, entries in menus.items():
            add_actions(window.menus[name], entries)
        window.files.recent_changed.connect(self._list_recent)
        self._list_recent()

    def _enable_project_commands(self) -> None:
        for command in self._project_commands:
            command.setEnabled(self._window.pages.currentWidget() is not self._window.welcome)

    def _show_station_diagram(self) -> None:
        """Show the pumping station as a diagram, unless the user kept the project that was open."""
        if self._window.document.name == tr(start_commands.STATION.title):
            self._window.workbench.show_drawing()

    def _list_recent(self) -> None:
        """Rebuild the menu of recent files."""
        for old_action in self._recent_menu.actions():
            self._recent_menu.removeAction(old_action)
            old_action.deleteLater()
        for path in recent_files():
            open_file = partial(self._window.files.open_path, path)
            self._recent_menu.addAction(self._command(plain_caption(str(path)), open_file))
        self._recent_menu.setEnabled(not self._recent_menu.isEmpty())

    def _update_undo_redo(self) -> None:
        """Make Undo and Redo name their steps, and disable either if it has no step."""
        stack = self._window.document.undo_stack
        if not isValid(stack):  # The stack signals once more as it is destroyed.
            return
        undo = tr("Undo: {step}", step=stack.undoText()) if stack.canUndo() else tr("Undo")
        redo = tr("Redo: {step}", step=stack.redoText()) if stack.canRedo() else tr("Redo")
        for command, text, enabled in (
            (self.undo, undo, stack.canUndo()),
            (self.redo, redo, stack.canRedo()),
        ):
            command.setText(plain_caption(text))
            command.setToolTip(plain_tooltip(text))
            command.setEnabled(enabled)

    def _show_running(self, running: bool) -> None:
        """Enable Stop during a simulation, and the commands that start one at other times."""
        self.stop.setEnabled(running)
        for start in (self.run, self.run_all, self.run_both):
            start.setEnabled(not running)


class TimeMenu(QMenu):
    """The menu View → Show times in, which sets and remembers the unit that times are shown in.

    `commit` is called before the unit changes, so that a bare number that is being typed is still
    read in the old unit.
    """

    def __init__(self, document: Document, commit: Callable[[], object], parent: QWidget) -> None:
        super().__init__(tr("Show times in"), parent)
        self._document, self._commit = document, commit
        self.setToolTipsVisible(True)
        stored = str(preferences.store().value(_TIME_UNIT_KEY, ""))
        current = stored if stored in TIME_CHOICES else "h"
        group = QActionGroup(self)
        for key, label in TIME_CHOICES.items():
            choice = group.addAction(tr(label))
            choice.setCheckable(True)
            choice.setChecked(key == current)
            choice.setToolTip(tr("A year is 8760 hours. Files, reports and exports stay in hours."))
            choice.triggered.connect(partial(self._choose, key))
        self.addActions(group.actions())
        document.show_times_in(current)

    def _choose(self, key: str) -> None:
        """Show times in the unit that `key` names in `TIME_CHOICES`, and remember the choice."""
        self._commit()
        preferences.store().setValue(_TIME_UNIT_KEY, key)
        self._document.show_times_in(key)
