"""The box in which field data is typed, pasted or opened."""

from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtGui import QFocusEvent
from PySide6.QtWidgets import QPlainTextEdit

from ismpn_desktop.exchange.lives.field_data import LifeTable, pasted
from ismpn_desktop.exchange.lives.text import records_text
from ismpn_desktop.exchange.reading.choices import Caution, Choices, marked
from ismpn_desktop.exchange.reading.source import Source
from ismpn_desktop.model.errors import Cancelled, InputError
from ismpn_desktop.model.text import tr
from ismpn_desktop.studies.field_data import FIT, GROUPINGS, LIVES, saved_lives, with_lives
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.studies.lives_dialog import LifeDataPreview, LivesDialog, read_life_data
from ismpn_desktop.ui.tables.table_dialog import as_work
from ismpn_desktop.ui.tasks import Task, Work
from ismpn_desktop.ui.widgets.colours import Meaning
from ismpn_desktop.ui.widgets.messages import plain_tooltip
from ismpn_desktop.ui.widgets.note import Note
from ismpn_desktop.ui.widgets.waiting import wait_for

_PAUSE_MS = 700
_MOST_LINES = 6


class LivesEditor(QPlainTextEdit):
    """What can be read goes into the project. What cannot stays here, with its `message`."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._shown: object = None
        """The saved lives that the text stands for."""
        self._opened: tuple[LifeDataPreview, str] | None = None
        """The reading and the name of the table that the text was written from, until an edit."""
        self.message = Note()
        self.message.say("")
        self.faulty = False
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
        self.textChanged.connect(self._edited)
        self._pause.timeout.connect(self._read)
        self.reader.succeeded.connect(self._take)
        self.reader.refused.connect(self._refuse)
        document.replaced.connect(self._forget)

    @property
    def pending(self) -> bool:
        return self._pause.isActive() or self.reader.running

    def follow(self) -> None:
        """Show the project's lives, if they are no longer those typed here."""
        saved = self._document.project.studies.get(LIVES)
        if saved == self._shown:
            return
        self._forget()
        self._shown = saved
        try:
            lives = saved_lives(self._document.project)
        except InputError as error:
            self._refuse(error)
            return
        self._write(records_text(lives) if lives else "")

    def open_file(self, path: Path) -> None:
        """A table that leaves no doubt is taken at once."""
        preview = wait_for(self, tr("Reading the lives…"), _work(path))
        if preview.life_data and not any(isinstance(notice, Caution) for notice in preview.notices):
            self._adopt(preview, path.name)
        elif isinstance(preview.origin, Path):
            raise InputError(*preview.problems)
        else:
            self._settle(preview, path.name)

    def review(self) -> None:
        """Show how the table is read, and let the user answer its questions or correct it."""
        self.commit()
        if self._opened:
            self._settle(*self._opened)
        elif preview := wait_for(self, tr("Reading the lives…"), self._reading()):
            self._settle(preview, tr("Lives"), typed=True)
        else:
            raise InputError(tr("Paste or open the lives first."))

    def commit(self) -> None:
        """Take what is typed but not yet read, without the pause."""
        if self.pending:
            self._pause.stop()
            self.reader.cancel()
            try:
                self._take(wait_for(self, tr("Reading the lives…"), self._reading()))
            except InputError as error:
                self._refuse(error)
            except Cancelled:
                self._pause.start()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        if self._pause.isActive():
            self._read()

    def _read(self) -> None:
        self._pause.stop()
        self.reader.start(self._reading())

    def _reading(self) -> Work:
        text = self.toPlainText()
        return _work(pasted(text)) if text.strip() else lambda *_: None

    def _edited(self) -> None:
        self._opened = None
        self._pause.start()

    def _settle(self, preview: LifeDataPreview, name: str, typed: bool = False) -> None:
        dialog = LivesDialog(preview, name, self)
        if dialog.exec():
            self._adopt(dialog.preview, name, typed)
        dialog.deleteLater()

    def _adopt(self, preview: LifeDataPreview, name: str, typed: bool = False) -> None:
        assert preview.life_data
        self._forget()
        self._write(records_text(preview.life_data.records))
        self._opened = (preview, name)
        self._keep(preview.life_data, opened=not typed)

    def _take(self, preview: LifeDataPreview | None) -> None:
        if preview and preview.problems:
            how = [tr("Press “Columns…” to answer.")] if preview.has_question else []
            self._refuse(InputError(*how, *preview.problems))
        else:
            self._keep(preview.life_data if preview else None)

    def _keep(self, table: LifeTable | None, opened: bool = False) -> None:
        project = with_lives(self._document.project, table.records if table else None)
        before, _ = FIT.read(project)
        values = dict(before)
        # What was stated of other lives must not be taken for theirs.
        if table and (opened or table.unit != "unstated"):
            values["unit"] = table.unit
        if opened:
            values |= {"use": None, "despite_trend": False}
        if table and values["by"] in GROUPINGS and table.records.labels(values["by"]) is None:
            values["by"] = "none"
        if values != before:
            project = FIT.saved(project, values)
        self._shown, self.faulty = project.studies.get(LIVES), False
        notices = sorted(table.notices if table else (), key=lambda n: not isinstance(n, Caution))
        weighty = bool(notices) and isinstance(notices[0], Caution)
        self._say([*map(marked, notices)], "warning" if weighty else "muted")
        self._document.edit(tr("Edit field data"), project)

    def _refuse(self, error: InputError) -> None:
        self.faulty = True
        self._say(str(error).splitlines(), "error")

    def _say(self, lines: list[str], meaning: Meaning) -> None:
        if (more := len(lines) - _MOST_LINES) > 0:
            lines[_MOST_LINES:] = [tr("… and {count} more.", count=more)]
        self.message.say("\n".join(lines), meaning)

    def _forget(self) -> None:
        self.reader.cancel()
        self._write("")
        self._shown, self.faulty = None, False
        self.message.say("")

    def _write(self, text: str) -> None:
        self.setPlainText(text)
        self._pause.stop()


def _work(origin: Path | Source) -> Work:
    return as_work(lambda step: read_life_data(origin, Choices(), step))
