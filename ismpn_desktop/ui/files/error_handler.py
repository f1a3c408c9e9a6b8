"""Handle uncaught exceptions: log them to a file, show a message, and let the window carry on."""

import logging
import platform
import sys
import threading
import time
import traceback
from contextlib import closing, suppress
from logging.handlers import RotatingFileHandler
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QWidget

from ismpn_desktop.core import paths
from ismpn_desktop.core.diagnostics import window_messages
from ismpn_desktop.core.errors import Cancelled, InputError
from ismpn_desktop.core.translation import tr
from ismpn_desktop.ui.widgets import messages
from ismpn_desktop.version import VERSION

_MAX_LOG_BYTES = 2**20
_QUIET_SECONDS = 30
"""How long an error from the same place is not shown again.

An error in painting comes back at once, and its message must leave the user time to save.
"""


def install_error_handler(window: QWidget) -> None:
    """Report uncaught exceptions, from any thread, in messages over this window."""
    reporter = _ErrorReporter(window)
    sys.excepthook = reporter.catch
    threading.excepthook = lambda hook: reporter.catch(
        hook.exc_type, hook.exc_value or hook.exc_type(), hook.exc_traceback
    )


class _ErrorReporter(QObject):
    """Receives uncaught exceptions in any thread, and shows them in the window's thread."""

    caught = Signal(str, str)
    """Carries the traceback, which tells where the error was raised, and the message to show."""

    def __init__(self, window: QWidget) -> None:
        super().__init__()
        self._window = window
        self._showing = False
        """Whether a message is open now."""
        self._quiet_until: dict[str, float] = {}
        """For each traceback, the monotonic time before which its error is not shown again."""
        # Queued: the error may come from another thread, or from the middle of a paint.
        self.caught.connect(self._show, Qt.ConnectionType.QueuedConnection)

    def catch(
        self, kind: type[BaseException], error: BaseException, trace: TracebackType | None
    ) -> None:
        """Log an exception and queue its message.

        An `InputError` is shown but not logged. A cancellation, an exit or an interrupt is ignored.
        """
        if isinstance(error, Cancelled | SystemExit | KeyboardInterrupt):
            return
        if isinstance(error, InputError):
            self.caught.emit("", str(error))
            return
        details = "".join(traceback.format_exception(kind, error, trace))
        summary = f"{kind.__name__}: {error}"[:300]
        log_path = _log(details)
        details_text = tr("The details are in {path}.", path=log_path) if log_path else details
        text = window_messages.UNEXPECTED_ERROR()
        self.caught.emit(
            "".join(traceback.format_tb(trace)), f"{text}\n\n{summary}\n\n{details_text}"
        )

    def _show(self, traceback_text: str, text: str) -> None:
        """Show a message, unless one is open or the same traceback has just been reported.

        The traceback is empty for an `InputError`, which is shown however often it comes.
        """
        if self._showing or (
            traceback_text and time.monotonic() < self._quiet_until.get(traceback_text, 0)
        ):
            return
        self._showing = True
        with suppress(RuntimeError):  # The window is gone: raising would report itself for ever.
            messages.show_error(self._window, text)
        self._showing = False
        self._quiet_until[traceback_text] = time.monotonic() + _QUIET_SECONDS


def _log(details: str) -> Path | None:
    """Append an error's details to the log file. Return its path, or `None` if it is unwritable."""
    path = paths.user_data() / "errors.log"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        # A full log is set aside, and only one such older log is kept.
        handler = RotatingFileHandler(
            path, "a", _MAX_LOG_BYTES, 1, "utf-8", errors="backslashreplace"
        )
        handler.setFormatter(logging.Formatter("%(asctime)s %(message)s"))
        with closing(handler):
            heading = f"ISMPN Desktop {VERSION} on {platform.platform()}"
            handler.handle(logging.makeLogRecord({"msg": f"{heading}\n{details}"}))
    except OSError:
        return None
    return path
