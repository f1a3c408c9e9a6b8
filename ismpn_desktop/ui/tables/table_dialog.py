"""The loop that every table dialog shares: read a table, ask the user about it, read it again.

A table often cannot be read without help: the unit of a column may be unclear, or the decimal mark.
The reader then stops with a question. The user's answers so far are the `ImportChoices`, and each
new answer starts another reading with them. A preview is what one reading gave, complete or not.
"""

import threading
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Generic, TypeVar

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QDialog, QMenu, QPushButton, QWidget

from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic
from ismpn_desktop.core.errors import Cancelled
from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.reading.columns import Column
from ismpn_desktop.exchange.reading.context import ImportChoices, ProgressCallback, Question
from ismpn_desktop.exchange.reading.mappings import keyed_by_heading, read_mapping, write_mapping
from ismpn_desktop.model.fields import Field
from ismpn_desktop.ui.tables.column_list import ColumnList
from ismpn_desktop.ui.tables.message_list import MessageList
from ismpn_desktop.ui.tasks import Task, Work
from ismpn_desktop.ui.widgets.file_dialogs import choose_open, choose_save
from ismpn_desktop.ui.widgets.messages import showing_input_errors


@dataclass(kw_only=True)
class TablePreview:
    """What one reading of a table gave, as far as it got. A subclass adds the table's content."""

    choices: ImportChoices = field(default_factory=ImportChoices)
    """The answers that the table was read with."""
    columns: list[Column] = field(default_factory=list)
    problems: tuple[Diagnostic, ...] = ()
    """The errors in the table, and the questions, that stopped the reading."""
    notices: tuple[Diagnostic, ...] = ()
    """What the reader assumed or left out."""

    @property
    def has_question(self) -> bool:
        """Whether any of the problems is a question that the user can answer."""
        return any(isinstance(problem, Question) for problem in self.problems)


PreviewT = TypeVar("PreviewT", bound=TablePreview)


class TableDialog(QDialog, Generic[PreviewT]):
    """A dialog that reads a table in the background, and reads it again after each answer.

    It makes and connects the three widgets through which the user answers: `columns`, `messages`
    and `mapping`. A subclass lays them out, implements `reader`, and extends `show_preview`.
    A reading is ignored if another has begun since, or if the dialog has closed.
    """

    def __init__(
        self, fields: Mapping[str, Field], preview: PreviewT, parent: QWidget | None
    ) -> None:
        """Start from `preview` and its answers. `fields` are what a column may be read as."""
        super().__init__(parent)
        self.preview = preview
        """What the last finished reading gave."""
        self.choices = preview.choices
        """The answers so far. While a reading runs, they may be newer than those of `preview`."""
        self.task = Task(self)
        self.columns, self.messages = ColumnList(fields), MessageList()
        self.mapping = MappingButton(self.choices_to_save)
        """The button that saves the answers to a file, loads them or forgets them."""
        self.task.succeeded.connect(self.show_preview)
        self.columns.chosen.connect(lambda answer: self.answer("column", answer))
        self.messages.answered.connect(self.answer)
        self.mapping.chosen.connect(self.set_choices)

    def reader(self) -> Callable[[ProgressCallback], PreviewT]:
        """Return a function that reads the table with the present `choices`.

        It runs in another thread, so it must not touch the dialog. It reports bad input in the
        preview's `problems`, and does not raise it.
        """
        raise NotImplementedError

    def answer(self, option: str, answer: str) -> None:
        """Add an answer about an option, such as "sheet" or "column", and read the table again.

        Choosing a sheet forgets the answers about columns and values. Giving a column a field takes
        that field from any other column that was given it.
        """
        self.set_choices(self.choices.with_revised_answer(option, answer))

    def set_choices(self, choices: ImportChoices) -> None:
        """Replace all the answers, and read the table again."""
        self.choices = choices
        self.read()

    def choices_to_save(self) -> ImportChoices:
        """Return the answers with columns named by heading, so that they fit a later table too."""
        return keyed_by_heading(self.choices, self.preview.columns)

    def read(self) -> None:
        """Start reading the table in the background, abandoning any reading that still runs."""
        self.show_busy()
        self.task.start(as_work(self.reader()))

    def show_busy(self) -> None:
        """Show that a reading has begun, and that the preview is out of date."""

    def show_preview(self, preview: PreviewT) -> None:
        """Keep what a reading gave, and show its columns, question, errors and notices."""
        self.preview = preview
        self.columns.show_columns(preview.columns)
        self.messages.show_messages(preview.problems, self.notices_to_show())

    def notices_to_show(self) -> Sequence[Diagnostic]:
        """Return the notices that are listed under the preview's errors."""
        return self.preview.notices

    def done(self, result: int) -> None:
        """Close the dialog, abandoning any reading that still runs."""
        self.task.cancel()
        super().done(result)


class MappingButton(QPushButton):
    """A button whose menu saves the answers as a mapping, loads a mapping, or forgets the answers.

    A mapping is a file of answers, kept for the next export from the same system.
    """

    chosen = Signal(object)
    """Carries the `ImportChoices` that replace all the answers so far."""

    def __init__(self, current: Callable[[], ImportChoices]) -> None:
        """`current` returns the answers so far, with the columns named by their headings."""
        super().__init__(tr("Mapping"))
        self.setToolTip(tr("Keep your answers for the next export from the same system."))
        self._current_choices = current
        self._menu = QMenu(self)
        self._menu.addAction(tr("Use a saved mapping…"), self.load)
        self._menu.addAction(tr("Save this mapping…"), self.save)
        self._menu.addAction(tr("Forget the answers"), lambda: self.chosen.emit(ImportChoices()))
        self.setMenu(self._menu)

    def load(self) -> None:
        """Ask for a saved mapping, and emit its answers."""
        if path := choose_open(self, tr("Use a saved mapping"), _mapping_filters()):
            with showing_input_errors(self):
                self.chosen.emit(read_mapping(path))

    def save(self) -> None:
        """Ask for a file, and save the answers so far in it."""
        if path := choose_save(self, tr("Save this mapping"), _mapping_filters(), "mapping.json"):
            with showing_input_errors(self):
                write_mapping(self._current_choices(), path)


def _mapping_filters() -> list[str]:
    return [tr("Saved mapping") + " (*.json)"]


def as_work(job: Callable[[ProgressCallback], object]) -> Work:
    """Turn a table's reader or writer into background work that can be cancelled.

    The job reports the fraction done to a `ProgressCallback`, which raises `Cancelled` once it is
    to stop.
    """

    def work(progress: Callable[[float], None], stop: threading.Event) -> object:
        def step(fraction: float) -> None:
            if stop.is_set():
                raise Cancelled
            progress(fraction)

        return job(step)

    return work
