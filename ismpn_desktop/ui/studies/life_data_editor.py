"""The text box in which life data (failure and censoring records) is typed, pasted or opened.

A preview is what one reading of the text or of a file gave: the records, or else its problems.
"""

from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtGui import QFocusEvent
from PySide6.QtWidgets import QPlainTextEdit

from ismpn_desktop.core.diagnostics import fitting
from ismpn_desktop.core.errors import Cancelled, InputError
from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.life_data.importing import ImportedLifeData, pasted_source
from ismpn_desktop.exchange.life_data.text_export import records_to_text
from ismpn_desktop.exchange.reading.context import ImportChoices, format_notice, is_warning
from ismpn_desktop.exchange.reading.source import Source
from ismpn_desktop.studies.life_data_inputs import (
    FIT,
    GROUPINGS,
    LIFE_DATA_KEY,
    saved_life_data,
    with_life_data,
)
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.studies.life_data_dialog import (
    LifeDataDialog,
    LifeDataPreview,
    preview_life_data,
)
from ismpn_desktop.ui.tables.table_dialog import as_work
from ismpn_desktop.ui.tasks import Task, Work
from ismpn_desktop.ui.widgets.colours import Meaning
from ismpn_desktop.ui.widgets.messages import plain_tooltip
from ismpn_desktop.ui.widgets.note import Note
from ismpn_desktop.ui.widgets.waiting import wait_for

_PAUSE_MS = 700
"""How long typing must pause before the text is read."""
_MAX_MESSAGE_LINES = 6


class LifeDataEditor(QPlainTextEdit):
    """A box of records as text, which is read in the background after each pause in the typing.

    Text that can be read is saved in the project. Text that cannot stays here, and `message` says
    why.
    """

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._shown_data: object = None
        """The project's saved life data that the text stands for."""
        self._opened_table: tuple[LifeDataPreview, str] | None = None
        """The preview and name of the table that the text came from, until the text is edited."""
        self.message = Note()
        self.message.show_text("")
        self.has_error = False
        """Whether the text, or the saved life data, could not be read."""
        self.reader, self._pause = Task(self), QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self.setPlaceholderText("time, event, entry\n1200, 1, 0\n3400, 0, 500")
        self.setAccessibleName(tr("Lives"))
        self.setToolTip(
            plain_tooltip(
                tr(
                    "One unit a row. time: its age at failure, or now. event: 1 if it failed, 0 "
                    "if it still runs. entry, which may be left out: its age when watching began."
                )
            )
        )
        self.setTabChangesFocus(True)
        self.setLineWrapMode(QPlainTextEdit.LineWrapMode.NoWrap)
        self.textChanged.connect(self._on_edited)
        self._pause.timeout.connect(self._start_reading)
        self.reader.succeeded.connect(self._use_typed_text)
        self.reader.refused.connect(self._show_error)
        document.replaced.connect(self._reset)

    @property
    def pending(self) -> bool:
        """Whether some typed text has not been read yet."""
        return self._pause.isActive() or self.reader.running

    def follow(self) -> None:
        """Show the project's life data, if it is no longer what was typed here."""
        saved = self._document.project.studies.get(LIFE_DATA_KEY)
        if saved == self._shown_data:
            return
        self._reset()
        self._shown_data = saved
        try:
            records = saved_life_data(self._document.project)
        except InputError as error:
            self._show_error(error)
            return
        self._set_text(records_to_text(records) if records else "")

    def open_file(self, path: Path) -> None:
        """Read a file of life data. Its dialog opens only if there is a problem or a warning.

        Raise `InputError` if the file itself cannot be loaded.
        """
        preview = wait_for(self, tr("Reading the lives…"), _work_for(path))
        if preview.life_data and not any(map(is_warning, preview.notices)):
            self._use_table(preview, path.name)
        # The origin is still a path only if the file could not be loaded.
        elif isinstance(preview.origin, Path):
            raise InputError(*preview.problems)
        else:
            self._review_in_dialog(preview, path.name)

    def review(self) -> None:
        """Show how the table is read, and let the user answer its questions or correct it.

        Raise `InputError` if the box is empty.
        """
        self.commit()
        if self._opened_table:
            self._review_in_dialog(*self._opened_table)
        elif preview := wait_for(self, tr("Reading the lives…"), self._reading_work()):
            self._review_in_dialog(preview, tr("Lives"), typed=True)
        else:
            raise InputError(fitting.NO_LIFE_DATA_TO_REVIEW())

    def commit(self) -> None:
        """Read any pending text now, and wait for it. If the user cancels, it stays pending."""
        if self.pending:
            self._pause.stop()
            self.reader.cancel()
            try:
                self._use_typed_text(wait_for(self, tr("Reading the lives…"), self._reading_work()))
            except InputError as error:
                self._show_error(error)
            except Cancelled:
                self._pause.start()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        if self._pause.isActive():
            self._start_reading()

    def _start_reading(self) -> None:
        self._pause.stop()
        self.reader.start(self._reading_work())

    def _reading_work(self) -> Work:
        """Return the work that reads the text. Its value is `None` if the box is empty."""
        text = self.toPlainText()
        return _work_for(pasted_source(text)) if text.strip() else lambda *_: None

    def _on_edited(self) -> None:
        self._opened_table = None
        self._pause.start()

    def _review_in_dialog(self, preview: LifeDataPreview, name: str, typed: bool = False) -> None:
        """Show a reading in the dialog, and use its records if the dialog is accepted.

        `typed` says that the reading is of this box's text, and not of a file.
        """
        dialog = LifeDataDialog(preview, name, self)
        if dialog.exec():
            self._use_table(dialog.preview, name, typed)
        dialog.deleteLater()

    def _use_table(self, preview: LifeDataPreview, name: str, typed: bool = False) -> None:
        """Replace the text with a table's records, and save them in the project.

        `typed` says that the table was read from this box's text, and not from a file.
        """
        assert preview.life_data
        self._reset()
        self._set_text(records_to_text(preview.life_data.records))
        self._opened_table = (preview, name)
        self._save_in_project(preview.life_data, opened=not typed)

    def _use_typed_text(self, preview: LifeDataPreview | None) -> None:
        """Save the records read from the text, or show its problems.

        `None` stands for an empty box, and removes the project's life data.
        """
        if preview and preview.problems:
            advice = [tr("Press “Columns…” to answer.")] if preview.has_question else []
            self._show_error(InputError(*preview.problems), *advice)
        else:
            self._save_in_project(preview.life_data if preview else None)

    def _save_in_project(self, table: ImportedLifeData | None, opened: bool = False) -> None:
        """Save the records in one undo step, adjust the fit's options to them, and show notices.

        A `table` of `None` removes the life data. `opened` says that the records come from a file,
        and are not an edit of the earlier ones.
        """
        project = with_life_data(self._document.project, table.records if table else None)
        before, _ = FIT.read(project)
        values = dict(before)
        # Options that were set for the earlier records must not carry over to these. Only typed
        # text that names no unit keeps the unit that was chosen before.
        if table and (opened or table.unit != "unstated"):
            values["unit"] = table.unit
        if opened:
            # "use" is the distance or cycles per operating hour. "despite_trend" lets a fit be
            # applied although the times between repairs show a trend.
            values |= {"use": None, "despite_trend": False, "logged_unit": ""}
        # The records cannot be grouped by a failure mode or a part number that they lack.
        if table and values["by"] in GROUPINGS and table.records.labels(values["by"]) is None:
            values["by"] = "none"
        if values != before:
            project = FIT.saved_in(project, values)
        self._shown_data, self.has_error = project.studies.get(LIFE_DATA_KEY), False
        # Warnings come first.
        notices = sorted(table.notices if table else (), key=lambda notice: not is_warning(notice))
        has_warning = any(map(is_warning, notices))
        self._show_message([*map(format_notice, notices)], "warning" if has_warning else "muted")
        self._document.edit(tr("Edit field data"), project)

    def _show_error(self, error: InputError, *advice: str) -> None:
        """Show why the records cannot be read, below any lines of `advice`."""
        self.has_error = True
        self._show_message([*advice, *str(error).splitlines()], "error")

    def _show_message(self, lines: list[str], meaning: Meaning) -> None:
        """Show the first few lines in the colour for `meaning`, with a count of any others."""
        if (more := len(lines) - _MAX_MESSAGE_LINES) > 0:
            lines[_MAX_MESSAGE_LINES:] = [tr("… and {count} more.", count=more)]
        self.message.show_text("\n".join(lines), meaning)

    def _reset(self) -> None:
        """Empty the box and its message, and abandon any reading. The project is not changed."""
        self.reader.cancel()
        self._set_text("")
        self._shown_data, self.has_error = None, False
        self.message.show_text("")

    def _set_text(self, text: str) -> None:
        """Replace the text, without the reading that typing it would start."""
        self.setPlainText(text)
        self._pause.stop()


def _work_for(origin: Path | Source) -> Work:
    """Return the work that reads a file or text as life data, with no questions answered yet."""
    return as_work(lambda step: preview_life_data(origin, ImportChoices(), step))
