"""The dialog that shows how a table of life data is read, and asks what is unclear in it.

Life data are records of units' ages or dates at failure, and of units that are still running. The
`choices` are the user's answers so far on how to read the table. Each new answer starts another
reading, and a preview is what one reading gave.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QSplitter,
    QVBoxLayout,
    QWidget,
)

from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.life_data.date_parsing import is_date
from ismpn_desktop.exchange.life_data.importing import (
    ImportedLifeData,
    build_life_data,
    life_data_table,
    reusable_choices,
)
from ismpn_desktop.exchange.life_data.vocabulary import LIFE_FIELDS
from ismpn_desktop.exchange.reading.context import (
    ImportChoices,
    ProgressCallback,
    Question,
    ReadingContext,
)
from ismpn_desktop.exchange.reading.source import Source, load_source
from ismpn_desktop.ui.tables.column_list import Chooser
from ismpn_desktop.ui.tables.table_dialog import TableDialog, TablePreview
from ismpn_desktop.ui.widgets.dialog_buttons import DialogButtons
from ismpn_desktop.ui.widgets.note import Note
from ismpn_desktop.ui.widgets.window_size import resize_within_screen


@dataclass
class LifeDataPreview(TablePreview):
    """What one reading of life data gave. With no `life_data`, it has problems."""

    origin: Path | Source
    """The loaded table, or still its path if the file could not be loaded."""
    sheet: str = ""
    life_data: ImportedLifeData | None = None


def preview_life_data(
    origin: Path | Source, choices: ImportChoices, step: ProgressCallback
) -> LifeDataPreview:
    """Read a file or pasted text as life data. Bad input goes into the preview's `problems`."""
    reading, preview = ReadingContext(choices, step), LifeDataPreview(origin, choices=choices)
    try:
        preview.origin = origin if isinstance(origin, Source) else load_source(origin, reading)
        table = life_data_table(preview.origin, reading)
        preview.sheet, preview.columns = table.sheet.name, table.columns
        preview.life_data = build_life_data(table)
    except InputError as error:
        preview.problems = error.problems
    preview.notices = tuple(reading.notices)
    return preview


class LifeDataDialog(TableDialog[LifeDataPreview]):
    """The columns and messages of a table of life data, with its sheet and dates of observation.

    Once it is accepted, `preview.life_data` holds the records.
    """

    def __init__(self, first: LifeDataPreview, name: str, parent: QWidget | None) -> None:
        """Start from a reading that is already made. `name` names the table in the title."""
        super().__init__(LIFE_FIELDS, first, parent)
        self.status = Note()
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
        self.show_preview(first)
        (self.use_button if first.life_data else self.messages).setFocus()

    def reader(self) -> Callable[[ProgressCallback], LifeDataPreview]:
        """Return a function that reads the same table with the present answers."""
        return partial(preview_life_data, self.preview.origin, self.choices)

    def choices_to_save(self) -> ImportChoices:
        """Return the answers to keep for a later table, without a fixed end date of observation.

        That date would cut short the lives in a later table.
        """
        return reusable_choices(super().choices_to_save())

    def show_busy(self) -> None:
        """Disable the button that accepts the records."""
        self.use_button.setEnabled(False)
        self.status.show_text(tr("Reading the table…"), "muted")

    def show_preview(self, preview: LifeDataPreview) -> None:
        """Show a reading, with the sheets and dates that it needs and a count of its records."""
        super().show_preview(preview)
        sheets = preview.origin.sheet_names if isinstance(preview.origin, Source) else []
        self.sheet.offer({name: name for name in sheets}, preview.sheet)
        self.sheet.setVisible(len(sheets) > 1)
        self._labels["sheet"].setVisible(len(sheets) > 1)
        asked_options = {
            problem.option for problem in preview.problems if isinstance(problem, Question)
        }
        for option, line in self.dates.items():
            # A date that is being typed must not be overwritten.
            if not line.hasFocus():
                answer = preview.choices.options.get(option, "")
                line.setText(answer if is_date(answer) else "")
            # A date is shown only if it is being asked for, or has been answered.
            for widget in (line, self._labels[option]):
                widget.setVisible(option in asked_options or option in preview.choices.options)
        self.use_button.setEnabled(preview.life_data is not None)
        if preview.life_data:
            # For each record, whether it ended in a failure.
            event = preview.life_data.records.event
            counts = tr(
                "Records: {count}; failures: {failed}.", count=len(event), failed=event.sum()
            )
            self.status.show_text(counts, "text")
        elif preview.has_question:
            self.status.show_text(tr("Answer the question above."), "warning")
        else:
            error_text = tr(
                "Faults: {count}. Correct the table or the columns.", count=len(preview.problems)
            )
            self.status.show_text(error_text, "error")

    def _option_row(self) -> QHBoxLayout:
        """Build the top row, with the sheet, the start and end of observation, and the mapping."""
        self.sheet = Chooser(tr("The sheet that holds the records."), 16)
        self.sheet.activated.connect(lambda: self.answer("sheet", self.sheet.currentData()))
        self.dates = {
            option: QLineEdit(placeholderText=tr("year-month-day")) for option in ("since", "until")
        }
        """The lines for the dates when all units were new, and until when they were observed."""
        titles = (tr("Sheet"), tr("All were new on"), tr("Known to run until"))
        editors: dict[str, QWidget] = {"sheet": self.sheet, **self.dates}
        self._labels, row = dict(zip(editors, map(QLabel, titles), strict=True)), QHBoxLayout()
        for option, editor in editors.items():
            self._labels[option].setBuddy(editor)
            row.addWidget(self._labels[option])
            row.addWidget(editor)
        for option, line in self.dates.items():
            line.textEdited.connect(lambda text, o=option: self._answer_date(o, text))
        row.addStretch(1)
        row.addWidget(self.mapping)
        return row

    def _button_row(self) -> QHBoxLayout:
        """Build the bottom row, with the status and the dialog's buttons."""
        buttons = DialogButtons(self, tr("Use these records"))
        self.use_button = buttons.main
        row = QHBoxLayout()
        row.addWidget(self.status, 1)
        row.addWidget(buttons)
        return row

    def _answer_date(self, option: str, text: str) -> None:
        """Answer with a date as it is typed. Half a date is no answer, so the question returns."""
        self.answer(option, text if is_date(text) else "")
