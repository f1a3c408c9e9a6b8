"""The preview of an import, where the user corrects how the table is read."""

import threading
from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QDialog,
    QHBoxLayout,
    QLabel,
    QProgressBar,
    QRadioButton,
    QSplitter,
    QVBoxLayout,
    QWidget,
)

from ismpn_desktop.exchange.reading.choices import Choices, Question, shortened
from ismpn_desktop.exchange.reading.decoding import ENCODINGS
from ismpn_desktop.exchange.reading.mappings import by_heading
from ismpn_desktop.exchange.reading.source import Source
from ismpn_desktop.exchange.reading.values import DECIMAL_MARKS
from ismpn_desktop.exchange.structures.open_psa.reader import MISSION_TIME
from ismpn_desktop.exchange.structures.vocabulary import structure_vocabulary
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.text import tr
from ismpn_desktop.ui.tables.column_list import Chooser, ColumnList
from ismpn_desktop.ui.tables.mapping_button import MappingButton
from ismpn_desktop.ui.tables.message_list import MessageList
from ismpn_desktop.ui.tables.mission_dialog import MissionDialog
from ismpn_desktop.ui.tables.preview import Preview, Target, placed, read, stepper
from ismpn_desktop.ui.tables.tree_preview import TreePreview
from ismpn_desktop.ui.tasks import Task
from ismpn_desktop.ui.widgets.dialog_buttons import DialogButtons, side_button
from ismpn_desktop.ui.widgets.messages import plain_caption, plain_tooltip
from ismpn_desktop.ui.widgets.note import Note
from ismpn_desktop.ui.widgets.sizes import resize_within_screen


class ImportDialog(QDialog):
    """Once accepted, `preview.outcome` is what `target` gives."""

    def __init__(
        self, origin: Path | Source, project: Project, selected: str, parent: QWidget | None
    ) -> None:
        super().__init__(parent)
        self._origin, self._project, self._selected = origin, project, selected
        self._choices = Choices()
        self.preview = Preview()
        self._task = Task(self)
        self._task.succeeded.connect(self._show)

        self.options = {
            "sheet": Chooser(tr("The sheet that holds the parts list."), 16),
            "encoding": Chooser(tr("Change it if the names look garbled."), 18),
            "decimal": Chooser(tr("Settles numbers such as 1,000 and 1.000."), 14),
        }
        self.columns = ColumnList(structure_vocabulary().fields)
        self.tree, self.messages = TreePreview(), MessageList()
        self.columns.chosen.connect(lambda answer: self._answer("column", answer))
        self.messages.answered.connect(self._answer)
        self.status = Note()
        self.status.setWordWrap(False)
        self._progress = QProgressBar(maximum=100, textVisible=False)
        self._task.progressed.connect(lambda done: self._progress.setValue(round(100 * done)))
        self._task.running_changed.connect(self._progress.setVisible)

        name = origin.name if isinstance(origin, Path) else tr("Clipboard")
        self.setWindowTitle(tr("Import: {name}", name=name))
        layout = QVBoxLayout(self)
        layout.addLayout(self._option_row())
        layout.addWidget(self._panes(), 1)
        layout.addLayout(self._target_row())
        layout.addLayout(self._button_row())
        resize_within_screen(self, 1240, 660)
        self._show_options()
        self._refresh()

    @property
    def target(self) -> Target:
        return next(target for target, button in self.targets.items() if button.isChecked())

    def done(self, result: int) -> None:
        self._task.cancel()
        super().done(result)

    def _option_row(self) -> QHBoxLayout:
        row = QHBoxLayout()
        labels = {"sheet": tr("Sheet"), "encoding": tr("Encoding"), "decimal": tr("Decimal mark")}
        self._labels = {option: QLabel(text) for option, text in labels.items()}
        for option, chooser in self.options.items():
            chooser.activated.connect(
                lambda _, o=option, c=chooser: self._answer(o, c.currentData())
            )
            self._labels[option].setBuddy(chooser)
            row.addWidget(self._labels[option])
            row.addWidget(chooser)
        row.addStretch()
        self.mapping = MappingButton(lambda: by_heading(self._choices, self.preview.columns))
        self.mapping.chosen.connect(self._choose)
        row.addWidget(self.mapping)
        self.mission = side_button(
            tr("Mission time…"), self._ask_mission_time, tr(MISSION_TIME.help)
        )
        row.addWidget(self.mission)
        self.forget = side_button(tr("Forget the answers"), lambda: self._choose(Choices()))
        row.addWidget(self.forget)
        tip = tr("After you have corrected and saved it in another program.")
        self.reload = side_button(tr("Read the file again"), self._reload, tip)
        row.addWidget(self.reload)
        if not isinstance(self._origin, Path):
            self.reload.hide()
        return row

    def _panes(self) -> QSplitter:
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
        under = tr("Under the selected element")
        if self._selected:
            under = tr(
                "Under {element}", element=shortened(self._project.structure[self._selected].label)
            )
        offers: dict[Target, tuple[str, str, bool]] = {
            "new": (tr("As a new project"), tr("The open project is closed."), True),
            "under": (
                under,
                tr("The table's top rows become parts of the element selected in the tree."),
                bool(self._selected),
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
        for target, (label, tooltip, possible) in offers.items():
            button = self.targets[target] = QRadioButton(plain_caption(label))
            button.setToolTip(plain_tooltip(tooltip))
            button.setEnabled(possible)
            button.setChecked(target == "new")
            button.toggled.connect(lambda checked: self._refresh() if checked else None)
            row.addWidget(button)
        row.addStretch()
        return row

    def _button_row(self) -> QHBoxLayout:
        buttons = DialogButtons(self, tr("Import"))
        self.import_button = buttons.main
        row = QHBoxLayout()
        row.addWidget(self.status, 2)
        row.addWidget(self._progress, 1)
        row.addWidget(buttons)
        return row

    def _answer(self, option: str, answer: str) -> None:
        self._choose(self._choices.revised(option, answer))

    def _ask_mission_time(self) -> None:
        dialog = MissionDialog(tr(MISSION_TIME.help), self)
        if dialog.exec():
            self._answer("mission-time", MISSION_TIME.format(dialog.hours))
        dialog.deleteLater()

    def _choose(self, choices: Choices) -> None:
        self._choices = choices
        self._refresh()

    def _reload(self) -> None:
        kept = by_heading(self._choices, self.preview.columns)
        self.preview = Preview()
        self._choose(kept)

    def _refresh(self) -> None:
        last, choices, origin = self.preview, self._choices, self.preview.source or self._origin
        destination = self.target, self._project, self._selected

        def work(progress: Callable[[float], None], stop: threading.Event) -> Preview:
            known = last.imported and last.choices == choices
            return placed(
                last if known else read(origin, choices, stepper(progress, stop)), *destination
            )

        self.import_button.setEnabled(False)
        self.status.say(tr("Reading the table…"), "muted")
        self._progress.setValue(0)
        self._task.start(work)

    def _show(self, preview: Preview) -> None:
        self.preview = preview
        structure = preview.outcome.project.structure if preview.outcome else Structure()
        self._show_options()
        self.columns.show_columns(preview.columns)
        self.tree.show_structure(structure)
        clean = tr("Nothing was left out or assumed. Check the tree, then press Import.")
        notices = preview.notices or (() if preview.problems else (clean,))
        self.messages.show_messages(preview.problems, notices)
        self.import_button.setEnabled(preview.outcome is not None)
        if preview.outcome:
            self.status.say(tr("Elements after the import: {count}", count=len(structure)), "text")
        elif any(isinstance(problem, Question) for problem in preview.problems):
            self.status.say(tr("Answer the question above to see the tree."), "warning")
        else:
            faults = tr(
                "Faults: {count}. Correct the table or the columns.", count=len(preview.problems)
            )
            if not preview.tabular:
                faults = tr("Faults: {count}. Correct the file.", count=len(preview.problems))
            self.status.say(faults, "error")

    def _show_options(self) -> None:
        source, choices = self.preview.source, self._choices
        sheets = source.sheet_names if source else []
        automatic = {"": tr("Automatic")}
        self.options["sheet"].offer({name: name for name in sheets}, self.preview.sheet)
        for option, labels in (("encoding", ENCODINGS), ("decimal", DECIMAL_MARKS)):
            offered = automatic | {key: tr(label) for key, label in labels.items()}
            self.options[option].offer(offered, getattr(choices, option))
        is_text_file = source is not None and isinstance(source.content, bytes)
        tabular = self.preview.tabular
        self._column_pane.setVisible(tabular)
        self.mapping.setVisible(tabular)
        self.mission.setVisible(not tabular)
        self.forget.setVisible(not tabular and choices != Choices())
        shown = {"sheet": bool(sheets), "encoding": is_text_file, "decimal": tabular}
        for option, needed in shown.items():
            self.options[option].setVisible(needed)
            self._labels[option].setVisible(needed)


def _titled(title: str, widget: QWidget) -> QWidget:
    pane = QWidget()
    layout = QVBoxLayout(pane)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.addWidget(QLabel(title))
    layout.addWidget(widget)
    return pane
