"""The dialog that previews an import, and in which the user corrects how the table is read.

The target says where the imported elements go: into a new project, under the selected element, or
into the open project as a revision of it. The `choices` are the user's answers so far on how to
read the table. Each new answer starts another reading, and a preview is what one reading gave.
"""

from collections.abc import Callable, Sequence
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QHBoxLayout,
    QLabel,
    QProgressBar,
    QRadioButton,
    QSplitter,
    QVBoxLayout,
    QWidget,
)

from ismpn_desktop.core.diagnostics import import_outcomes
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic
from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.reading.cells import shorten
from ismpn_desktop.exchange.reading.context import ImportChoices, ProgressCallback
from ismpn_desktop.exchange.reading.decoding import ENCODINGS
from ismpn_desktop.exchange.reading.source import Source
from ismpn_desktop.exchange.reading.values import DECIMAL_MARKS
from ismpn_desktop.exchange.structures.open_psa.reader import MISSION_TIME
from ismpn_desktop.exchange.structures.vocabulary import structure_vocabulary
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.ui.tables.column_list import Chooser
from ismpn_desktop.ui.tables.import_preview import ImportPreview, Target, place_import, read_import
from ismpn_desktop.ui.tables.mission_dialog import MissionDialog
from ismpn_desktop.ui.tables.table_dialog import TableDialog
from ismpn_desktop.ui.tables.tree_preview import TreePreview
from ismpn_desktop.ui.widgets.dialog_buttons import DialogButtons, side_button
from ismpn_desktop.ui.widgets.messages import plain_caption, plain_tooltip
from ismpn_desktop.ui.widgets.note import Note
from ismpn_desktop.ui.widgets.window_size import resize_within_screen


class ImportDialog(TableDialog[ImportPreview]):
    """The preview of a parts list or fault tree, with its columns, its tree and its messages.

    Once it is accepted, `preview.outcome` holds the project that importing at `target` gives.
    """

    def __init__(
        self, origin: Path | Source, project: Project, selected: str, parent: QWidget | None
    ) -> None:
        """Start reading a file or pasted text. `selected` is an element's id, or is empty."""
        super().__init__(structure_vocabulary().fields, ImportPreview(), parent)
        self._origin, self._project, self._selected_id = origin, project, selected

        self.options = {
            "sheet": Chooser(tr("The sheet that holds the parts list."), 16),
            "encoding": Chooser(tr("Change it if the names look garbled."), 18),
            "decimal": Chooser(tr("Settles numbers such as 1,000 and 1.000."), 14),
        }
        self.tree = TreePreview()
        self.status = Note()
        self.status.setWordWrap(False)
        self._progress = QProgressBar(maximum=100, textVisible=False)
        self.task.progressed.connect(lambda done: self._progress.setValue(round(100 * done)))
        self.task.running_changed.connect(self._progress.setVisible)

        name = origin.name if isinstance(origin, Path) else tr("Clipboard")
        self.setWindowTitle(tr("Import: {name}", name=name))
        layout = QVBoxLayout(self)
        layout.addLayout(self._option_row())
        layout.addWidget(self._panes(), 1)
        layout.addLayout(self._target_row())
        layout.addLayout(self._button_row())
        resize_within_screen(self, 1240, 660)
        self._show_options()
        self.read()

    @property
    def target(self) -> Target:
        """Where the user has chosen to put the imported elements."""
        return next(target for target, button in self.targets.items() if button.isChecked())

    def reader(self) -> Callable[[ProgressCallback], ImportPreview]:
        """Return a function that reads the table and places it at the chosen target."""
        # A table that is loaded already is not loaded from its file again.
        last, choices, origin = self.preview, self.choices, self.preview.source or self._origin
        destination = self.target, self._project, self._selected_id

        def read(step: ProgressCallback) -> ImportPreview:
            # If only the target has changed, the last reading still holds.
            reusable = last.imported and last.choices == choices
            preview = last if reusable else read_import(origin, choices, step)
            return place_import(preview, *destination)

        return read

    def show_busy(self) -> None:
        """Disable Import and restart the progress bar."""
        self.import_button.setEnabled(False)
        self.status.show_text(tr("Reading the table…"), "muted")
        self._progress.setValue(0)

    def notices_to_show(self) -> Sequence[Diagnostic]:
        """Return the notices, or a reassurance if there are neither notices nor problems."""
        clean = import_outcomes.NOTHING_ASSUMED()
        return self.preview.notices or (() if self.preview.problems else (clean,))

    def show_preview(self, preview: ImportPreview) -> None:
        """Show a reading with its resulting tree, and enable Import if it gave a tree.

        Otherwise the status line points to the open question, or counts the errors in the input.
        """
        super().show_preview(preview)
        structure = preview.outcome.project.structure if preview.outcome else Structure()
        self._show_options()
        self.tree.show_structure(structure)
        self.import_button.setEnabled(preview.outcome is not None)
        if preview.outcome:
            self.status.show_text(
                tr("Elements after the import: {count}", count=len(structure)), "text"
            )
        elif preview.has_question:
            self.status.show_text(tr("Answer the question above to see the tree."), "warning")
        else:
            error_text = tr(
                "Faults: {count}. Correct the table or the columns.", count=len(preview.problems)
            )
            if not preview.tabular:
                error_text = tr("Faults: {count}. Correct the file.", count=len(preview.problems))
            self.status.show_text(error_text, "error")

    def _option_row(self) -> QHBoxLayout:
        """Build the top row, with the choosers of the reading options, and their buttons."""
        row = QHBoxLayout()
        labels = {"sheet": tr("Sheet"), "encoding": tr("Encoding"), "decimal": tr("Decimal mark")}
        self._labels = {option: QLabel(text) for option, text in labels.items()}
        for option, chooser in self.options.items():
            chooser.activated.connect(
                lambda _, o=option, c=chooser: self.answer(o, c.currentData())
            )
            self._labels[option].setBuddy(chooser)
            row.addWidget(self._labels[option])
            row.addWidget(chooser)
        row.addStretch()
        row.addWidget(self.mapping)
        self.mission = side_button(
            tr("Mission time…"), self._ask_mission_time, tr(MISSION_TIME.help)
        )
        row.addWidget(self.mission)
        self.forget = side_button(
            tr("Forget the answers"), lambda: self.set_choices(ImportChoices())
        )
        row.addWidget(self.forget)
        tip = tr("After you have corrected and saved it in another program.")
        self.reload = side_button(tr("Read the file again"), self._reload, tip)
        row.addWidget(self.reload)
        if not isinstance(self._origin, Path):
            self.reload.hide()
        return row

    def _panes(self) -> QSplitter:
        """Build the middle of the dialog: the columns beside the tree, above the messages."""
        sides, panes = QSplitter(), QSplitter(Qt.Orientation.Vertical)
        self._column_pane = _titled(tr("Columns of the table"), self.columns)
        sides.addWidget(self._column_pane)
        sides.addWidget(_titled(tr("Resulting tree"), self.tree))
        sides.setSizes([1000, 1000])
        panes.addWidget(sides)
        panes.addWidget(self.messages)
        panes.setSizes([2500, 1000])
        for splitter in (sides, panes):
            splitter.setChildrenCollapsible(False)
        return panes

    def _target_row(self) -> QHBoxLayout:
        """Build the row of radio buttons for the targets. Those that do not apply are disabled."""
        under_label = tr("Under the selected element")
        if self._selected_id:
            under_label = tr(
                "Under {element}",
                element=shorten(self._project.structure[self._selected_id].label),
            )
        # Each target's label, its tooltip, and whether it can be chosen.
        descriptions: dict[Target, tuple[str, str, bool]] = {
            "new": (tr("As a new project"), tr("The open project is closed."), True),
            "under": (
                under_label,
                tr("The table's top rows become parts of the element selected in the tree."),
                bool(self._selected_id),
            ),
            "update": (
                tr("As a revision of this project"),
                tr(
                    "Elements are updated by id, added and removed to match the table. Variants, "
                    "and values that the table has no column for, are kept."
                ),
                bool(self._project.structure),
            ),
        }
        row = QHBoxLayout()
        self.targets: dict[Target, QRadioButton] = {}
        for target, (label, tooltip, possible) in descriptions.items():
            button = self.targets[target] = QRadioButton(plain_caption(label))
            button.setToolTip(plain_tooltip(tooltip))
            button.setEnabled(possible)
            button.setChecked(target == "new")
            button.toggled.connect(lambda checked: self.read() if checked else None)
            row.addWidget(button)
        row.addStretch()
        return row

    def _button_row(self) -> QHBoxLayout:
        """Build the bottom row, with the status, the progress bar and the dialog's buttons."""
        buttons = DialogButtons(self, tr("Import"))
        self.import_button = buttons.main
        row = QHBoxLayout()
        row.addWidget(self.status, 2)
        row.addWidget(self._progress, 1)
        row.addWidget(buttons)
        return row

    def _ask_mission_time(self) -> None:
        dialog = MissionDialog(tr(MISSION_TIME.help), self)
        if dialog.exec():
            self.answer("mission-time", MISSION_TIME.format(dialog.hours))
        dialog.deleteLater()

    def _reload(self) -> None:
        """Load the file again, keeping the answers by heading in case its columns have moved."""
        choices = self.choices_to_save()
        # An empty preview holds no loaded table, so `reader` goes back to the file.
        self.preview = ImportPreview()
        self.set_choices(choices)

    def _show_options(self) -> None:
        """Show the reading options that apply to this kind of file, with their present values."""
        source, choices = self.preview.source, self.choices
        sheets = source.sheet_names if source else []
        automatic = {"": tr("Automatic")}
        self.options["sheet"].offer({name: name for name in sheets}, self.preview.sheet)
        for option, labels in (("encoding", ENCODINGS), ("decimal", DECIMAL_MARKS)):
            offered = automatic | {key: tr(label) for key, label in labels.items()}
            self.options[option].offer(offered, getattr(choices, option))
        is_text_file = source is not None and isinstance(source.content, bytes)
        # A fault tree is not tabular. It has no Mapping menu, so it gets its own button to forget
        # the answers.
        tabular = self.preview.tabular
        self._column_pane.setVisible(tabular)
        self.mapping.setVisible(tabular)
        self.mission.setVisible(not tabular)
        self.forget.setVisible(not tabular and choices != ImportChoices())
        applies = {"sheet": bool(sheets), "encoding": is_text_file, "decimal": tabular}
        for option, needed in applies.items():
            self.options[option].setVisible(needed)
            self._labels[option].setVisible(needed)


def _titled(title: str, widget: QWidget) -> QWidget:
    """Return a pane that holds the widget under a title."""
    pane = QWidget()
    layout = QVBoxLayout(pane)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.addWidget(QLabel(title))
    layout.addWidget(widget)
    return pane
