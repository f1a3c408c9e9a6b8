"""How a table of failure records is read: its columns, its questions and its notices."""

from dataclasses import dataclass, field
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QDialog,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QSplitter,
    QVBoxLayout,
    QWidget,
)

from ismpn_desktop.exchange.lives.dates import hours_of
from ismpn_desktop.exchange.lives.field_data import LifeTable, build_lives, lasting, lives_table
from ismpn_desktop.exchange.lives.vocabulary import LIFE_FIELDS
from ismpn_desktop.exchange.reading.choices import Choices, Question, Reading, Step
from ismpn_desktop.exchange.reading.columns import Column
from ismpn_desktop.exchange.reading.mappings import by_heading
from ismpn_desktop.exchange.reading.source import Source, load_source
from ismpn_desktop.model.errors import InputError, Problem
from ismpn_desktop.model.text import tr
from ismpn_desktop.ui.tables.column_list import Chooser, ColumnList
from ismpn_desktop.ui.tables.mapping_button import MappingButton
from ismpn_desktop.ui.tables.message_list import MessageList
from ismpn_desktop.ui.tables.preview import stepper
from ismpn_desktop.ui.tasks import Task
from ismpn_desktop.ui.widgets.dialog_buttons import DialogButtons
from ismpn_desktop.ui.widgets.note import Note
from ismpn_desktop.ui.widgets.sizes import resize_within_screen


@dataclass
class Attempt:
    """As far as a reading got. Without `lives` there are problems."""

    origin: Path | Source
    choices: Choices
    sheet: str = ""
    columns: list[Column] = field(default_factory=list)
    lives: LifeTable | None = None
    problems: tuple[Problem, ...] = ()
    notices: tuple[str, ...] = ()

    @property
    def asks(self) -> bool:
        return any(isinstance(problem, Question) for problem in self.problems)


def attempt(origin: Path | Source, choices: Choices, step: Step) -> Attempt:
    reading, found = Reading(choices, step), Attempt(origin, choices)
    try:
        found.origin = origin if isinstance(origin, Source) else load_source(origin, reading)
        table = lives_table(found.origin, reading)
        found.sheet, found.columns = table.sheet.name, table.columns
        found.lives = build_lives(table)
    except InputError as error:
        found.problems = error.problems
    found.notices = tuple(reading.notices)
    return found


class LivesDialog(QDialog):
    """Once accepted, `attempt.lives` holds the records."""

    def __init__(self, first: Attempt, name: str, parent: QWidget | None) -> None:
        super().__init__(parent)
        self.attempt, self._choices = first, first.choices
        self._task = Task(self)
        self._task.succeeded.connect(self._show)
        self.columns, self.messages, self.status = ColumnList(LIFE_FIELDS), MessageList(), Note()
        self.columns.chosen.connect(lambda answer: self._answer("column", answer))
        self.messages.answered.connect(self._answer)
        self.setWindowTitle(tr("Field data: {name}", name=name))
        panes = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        panes.addWidget(self.columns)
        panes.addWidget(self.messages)
        panes.setSizes([1400, 1000])
        layout = QVBoxLayout(self)
        layout.addLayout(self._option_row())
        layout.addWidget(panes, 1)
        layout.addLayout(self._button_row())
        resize_within_screen(self, 1000, 560)
        self._show(first)
        (self.use_button if first.lives else self.messages).setFocus()

    def done(self, result: int) -> None:
        self._task.cancel()
        super().done(result)

    def _option_row(self) -> QHBoxLayout:
        self.sheet = Chooser(tr("The sheet that holds the records."), 16)
        self.sheet.activated.connect(lambda: self._answer("sheet", self.sheet.currentData()))
        self.dates = {
            option: QLineEdit(placeholderText=tr("year-month-day")) for option in ("since", "until")
        }
        titles = (tr("Sheet"), tr("All were new on"), tr("Known to run until"))
        editors: dict[str, QWidget] = {"sheet": self.sheet, **self.dates}
        self._labels, row = dict(zip(editors, map(QLabel, titles), strict=True)), QHBoxLayout()
        for option, editor in editors.items():
            self._labels[option].setBuddy(editor)
            row.addWidget(self._labels[option])
            row.addWidget(editor)
        for option, line in self.dates.items():
            line.textEdited.connect(lambda text, o=option: self._dated(o, text))
        row.addStretch(1)
        self.mapping = MappingButton(
            lambda: lasting(by_heading(self._choices, self.attempt.columns))
        )
        self.mapping.chosen.connect(self._choose)
        row.addWidget(self.mapping)
        return row

    def _button_row(self) -> QHBoxLayout:
        buttons = DialogButtons(self, tr("Use these records"))
        self.use_button = buttons.main
        row = QHBoxLayout()
        row.addWidget(self.status, 1)
        row.addWidget(buttons)
        return row

    def _dated(self, option: str, text: str) -> None:
        """Half a date answers nothing, so the question comes back."""
        self._answer(option, text if hours_of(text, "") else "")

    def _answer(self, option: str, answer: str) -> None:
        self._choose(self._choices.revised(option, answer))

    def _choose(self, choices: Choices) -> None:
        self._choices, origin = choices, self.attempt.origin
        self.use_button.setEnabled(False)
        self.status.say(tr("Reading the table…"), "muted")
        self._task.start(lambda progress, stop: attempt(origin, choices, stepper(progress, stop)))

    def _show(self, found: Attempt) -> None:
        self.attempt = found
        self.columns.show_columns(found.columns)
        self.messages.show_messages(found.problems, found.notices)
        sheets = found.origin.sheet_names if isinstance(found.origin, Source) else []
        self.sheet.offer({name: name for name in sheets}, found.sheet)
        self.sheet.setVisible(len(sheets) > 1)
        self._labels["sheet"].setVisible(len(sheets) > 1)
        asked = {p.option for p in found.problems if isinstance(p, Question)}
        for option, line in self.dates.items():
            if not line.hasFocus():
                given = found.choices.options.get(option, "")
                line.setText(given if hours_of(given, "") else "")
            for widget in (line, self._labels[option]):
                widget.setVisible(option in asked or option in found.choices.options)
        self.use_button.setEnabled(found.lives is not None)
        if found.lives:
            event = found.lives.records.event
            counts = tr(
                "Records: {count}; failures: {failed}.", count=len(event), failed=event.sum()
            )
            self.status.say(counts, "text")
        elif found.asks:
            self.status.say(tr("Answer the question above."), "warning")
        else:
            faults = tr(
                "Faults: {count}. Correct the table or the columns.", count=len(found.problems)
            )
            self.status.say(faults, "error")
