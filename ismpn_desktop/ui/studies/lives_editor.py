"""The box in which field data is typed, pasted or opened."""

from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtGui import QFocusEvent
from PySide6.QtWidgets import QPlainTextEdit

from ismpn_desktop.exchange.lives.field_data import LifeTable, read_lives
from ismpn_desktop.model.errors import Cancelled, InputError
from ismpn_desktop.model.text import tr
from ismpn_desktop.reliability.observed import Observed
from ismpn_desktop.studies.field_data import FIT, LIVES, saved_lives, with_lives
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.tasks import Task, Work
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
        self.textChanged.connect(self._pause.start)
        self._pause.timeout.connect(self._read)
        self.reader.succeeded.connect(self._keep)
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
        self._write(_text(lives) if lives else "")

    def open_file(self, path: Path) -> None:
        table = wait_for(self, tr("Reading the lives…"), lambda *_: read_lives(path))
        self._forget()
        self._keep(table, opened=True)

    def commit(self) -> None:
        """Take what is typed but not yet read, without the pause."""
        if self.pending:
            self._pause.stop()
            self.reader.cancel()
            try:
                self._keep(wait_for(self, tr("Reading the lives…"), self._reading()))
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
        return lambda *_: read_lives(None, text) if text.strip() else None

    def _keep(self, table: LifeTable | None, opened: bool = False) -> None:
        lives = Observed(table.time, table.event, table.entry) if table else None
        project = with_lives(self._document.project, lives)
        values, _ = FIT.read(project)
        # The unit stated for other lives must not be taken for theirs.
        unit = "hours" if table and table.converted else "unstated" if opened else values["unit"]
        if unit != values["unit"]:
            project = FIT.saved(project, {**values, "unit": unit})
        if lives and opened:
            self._write(_text(lives))
        self._shown, self.faulty = project.studies.get(LIVES), False
        self.message.say("\n".join(table.notices if table else ()), "muted")
        self._document.edit(tr("Edit field data"), project)

    def _refuse(self, error: InputError) -> None:
        lines = str(error).splitlines()
        if (more := len(lines) - _MOST_LINES) > 0:
            lines[_MOST_LINES:] = [tr("… and {count} more.", count=more)]
        self.faulty = True
        self.message.say("\n".join(lines), "error")

    def _forget(self) -> None:
        self.reader.cancel()
        self._write("")
        self._shown, self.faulty = None, False
        self.message.say("")

    def _write(self, text: str) -> None:
        self.setPlainText(text)
        self._pause.stop()


def _text(lives: Observed) -> str:
    rows = zip(lives.time.tolist(), lives.event.tolist(), lives.entry.tolist(), strict=True)
    lines = (f"{time:.15g}, {event:d}, {entry:.15g}" for time, event, entry in rows)
    return "\n".join(["time, event, entry", *lines])
