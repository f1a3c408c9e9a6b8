"""An unexpected error goes to a log file and a message, and the window carries on."""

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

from ismpn_desktop import paths
from ismpn_desktop.model.errors import Cancelled, InputError
from ismpn_desktop.model.text import tr
from ismpn_desktop.ui.widgets import messages
from ismpn_desktop.version import VERSION

_LOG_BYTES = 2**20
_QUIET_SECONDS = 30
"""An error in painting comes back at once; its message must leave time to save."""


def install_error_handler(window: QWidget) -> None:
    reporter = _Reporter(window)
    sys.excepthook = reporter.catch
    threading.excepthook = lambda hook: reporter.catch(
        hook.exc_type, hook.exc_value or hook.exc_type(), hook.exc_traceback
    )


class _Reporter(QObject):
    caught = Signal(str, str)
    """Where it was raised, and the message."""

    def __init__(self, window: QWidget) -> None:
        super().__init__()
        self._window = window
        self._showing = False
        self._shown: dict[str, float] = {}
        # Queued: the error may come from another thread, or from the middle of a paint.
        self.caught.connect(self._show, Qt.ConnectionType.QueuedConnection)

    def catch(
        self, kind: type[BaseException], error: BaseException, trace: TracebackType | None
    ) -> None:
        if isinstance(error, Cancelled | SystemExit | KeyboardInterrupt):
            return
        if isinstance(error, InputError):
            self.caught.emit("", str(error))
            return
        details = "".join(traceback.format_exception(kind, error, trace))
        summary = f"{kind.__name__}: {error}"[:300]
        log = _log(details)
        where = tr("The details are in {path}.", path=log) if log else details
        text = tr(
            "An unexpected error stopped the last action. Your work is still open: save it "
            "now, best under a new name."
        )
        self.caught.emit("".join(traceback.format_tb(trace)), f"{text}\n\n{summary}\n\n{where}")

    def _show(self, place: str, text: str) -> None:
        if self._showing or (place and time.monotonic() < self._shown.get(place, 0)):
            return
        self._showing = True
        with suppress(RuntimeError):  # The window is gone: raising would report itself for ever.
            messages.show_error(self._window, text)
        self._showing = False
        self._shown[place] = time.monotonic() + _QUIET_SECONDS


def _log(details: str) -> Path | None:
    path = paths.user_data() / "errors.log"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        handler = RotatingFileHandler(path, "a", _LOG_BYTES, 1, "utf-8", errors="backslashreplace")
        handler.setFormatter(logging.Formatter("%(asctime)s %(message)s"))
        with closing(handler):
            heading = f"ISMPN Desktop {VERSION} on {platform.platform()}"
            handler.handle(logging.makeLogRecord({"msg": f"{heading}\n{details}"}))
    except OSError:
        return None
    return path
