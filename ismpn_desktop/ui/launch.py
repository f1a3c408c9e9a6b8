"""Open the window, or explain on the terminal why it cannot open.

Qt is imported only inside `launch`, so that a missing display or system library gives advice and
not a traceback.
"""

import ctypes
import os
import re
import sys
from pathlib import Path

from ismpn_desktop.core.diagnostics import window_messages
from ismpn_desktop.core.diagnostics.diagnostic import (
    Diagnostic,
)
from ismpn_desktop.core.translation import tr

_DEBIAN_INSTALL = (
    "sudo apt install libegl1 libgl1 libglib2.0-0 libdbus-1-3 libfontconfig1 libxkbcommon-x11-0 "
    "libxcb-cursor0 libxcb-icccm4 libxcb-keysyms1 libxcb-shape0"
)
_FEDORA_INSTALL = (
    "sudo dnf install mesa-libEGL mesa-libGL libxkbcommon-x11 xcb-util-cursor xcb-util-wm "
    "xcb-util-keysyms"
)
_EXIT_FAILURE = 1


def launch(file: str | None) -> int:
    """Run the window, opening `file` if one is given, and return the process's exit code."""
    display_variables = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    if sys.platform == "linux" and not any(map(os.environ.get, display_variables)):
        return _fail(_no_display_advice(window_messages.NO_DISPLAY()))
    try:
        from PySide6 import QtCore, QtWidgets
    except ImportError as error:
        return _fail(_missing_library_advice(str(error)))

    def on_qt_message(kind: QtCore.QtMsgType, _context: object, _message: str) -> None:
        # Qt aborts the process as soon as this returns from a fatal message.
        if kind == QtCore.QtMsgType.QtFatalMsg:
            plugins = QtCore.QLibraryInfo.path(QtCore.QLibraryInfo.LibraryPath.PluginsPath)
            os._exit(_fail(_no_platform_advice(Path(plugins))))

    # The handler is in place only while Qt connects to the display.
    QtCore.qInstallMessageHandler(on_qt_message)
    app = QtWidgets.QApplication(sys.argv[:1])
    QtCore.qInstallMessageHandler(None)

    from ismpn_desktop.ui.application import run

    return run(app, file)


def _fail(text: str) -> int:
    """Print the text as an error, and return the exit code for a failure."""
    print(f"ismpn: {text}", file=sys.stderr, flush=True)
    return _EXIT_FAILURE


def _no_display_advice(cause: Diagnostic) -> str:
    """Return the cause, followed by advice on getting a display or working without one."""
    advice = tr(
        "Start it from a desktop session, or connect with “ssh -X”. The commands that "
        "“ismpn --help” lists, such as “ismpn simulate”, need no display."
    )
    return f"{cause}\n{advice}"


def _missing_library_advice(cause: str) -> str:
    """Return advice on a Qt that cannot be loaded, with install commands for a Linux library."""
    text = window_messages.QT_CANNOT_BE_LOADED(cause=cause).message
    if sys.platform != "linux" or not re.search(r"\.so\b", cause):
        return text + "\n" + tr("Install the application again to repair it.")
    advice = tr("Install the system libraries that it needs, and start again.")
    return f"{text}\n{advice}\n  Debian, Ubuntu: {_DEBIAN_INSTALL}\n  Fedora: {_FEDORA_INSTALL}"


def _no_platform_advice(plugins: Path) -> str:
    """Return advice on a Qt platform plugin that did not start.

    Qt's own message blames one library whatever the cause, so this looks for the real cause.
    """
    if sys.platform == "linux":
        try:
            ctypes.CDLL(str(plugins / "platforms" / "libqxcb.so"))
        except OSError as error:
            return _missing_library_advice(str(error))
    names = ("QT_QPA_PLATFORM", "DISPLAY", "WAYLAND_DISPLAY")
    settings = ", ".join(f"{name}={os.environ[name]}" for name in names if os.environ.get(name))
    return _no_display_advice(window_messages.DISPLAY_CANNOT_BE_OPENED(settings=settings))
