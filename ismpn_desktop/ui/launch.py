"""Opening the window, or saying what keeps it from opening."""

import ctypes
import os
import re
import sys
from pathlib import Path

from ismpn_desktop.model.text import tr

_DEBIAN = (
    "sudo apt install libegl1 libgl1 libglib2.0-0 libdbus-1-3 libfontconfig1 libxkbcommon-x11-0 "
    "libxcb-cursor0 libxcb-icccm4 libxcb-keysyms1 libxcb-shape0"
)
_FEDORA = (
    "sudo dnf install mesa-libEGL mesa-libGL libxkbcommon-x11 xcb-util-cursor xcb-util-wm "
    "xcb-util-keysyms"
)
_FAILED = 1


def launch(file: str | None) -> int:
    shown_by = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    if sys.platform == "linux" and not any(map(os.environ.get, shown_by)):
        return _advise(_no_display(tr("There is no display to open the window on.")))
    try:
        from PySide6 import QtCore, QtWidgets
    except ImportError as error:
        return _advise(_missing_library(str(error)))

    def heard(kind: QtCore.QtMsgType, _context: object, _message: str) -> None:
        # Qt aborts the process as soon as this returns from a fatal message.
        if kind == QtCore.QtMsgType.QtFatalMsg:
            plugins = QtCore.QLibraryInfo.path(QtCore.QLibraryInfo.LibraryPath.PluginsPath)
            os._exit(_advise(_no_platform(Path(plugins))))

    QtCore.qInstallMessageHandler(heard)
    app = QtWidgets.QApplication(sys.argv[:1])
    QtCore.qInstallMessageHandler(None)

    from ismpn_desktop.ui.application import run

    return run(app, file)


def _advise(text: str) -> int:
    print(f"ismpn: {text}", file=sys.stderr, flush=True)
    return _FAILED


def _no_display(cause: str) -> str:
    advice = tr(
        "Start it from a desktop session, or connect with “ssh -X”. The commands that "
        "“ismpn --help” lists, such as “ismpn simulate”, need no display."
    )
    return f"{cause}\n{advice}"


def _missing_library(cause: str) -> str:
    text = tr("Qt, which draws the window, cannot be loaded: {cause}", cause=cause)
    if sys.platform != "linux" or not re.search(r"\.so\b", cause):
        return text + "\n" + tr("Install the application again to repair it.")
    advice = tr("Install the system libraries that it needs, and start again.")
    return f"{text}\n{advice}\n  Debian, Ubuntu: {_DEBIAN}\n  Fedora: {_FEDORA}"


def _no_platform(plugins: Path) -> str:
    """Qt's own message blames one library whatever the cause, so look for the real one."""
    if sys.platform == "linux":
        try:
            ctypes.CDLL(str(plugins / "platforms" / "libqxcb.so"))
        except OSError as error:
            return _missing_library(str(error))
    names = ("QT_QPA_PLATFORM", "DISPLAY", "WAYLAND_DISPLAY")
    asked = ", ".join(f"{name}={os.environ[name]}" for name in names if os.environ.get(name))
    return _no_display(tr("The display cannot be opened ({settings}).", settings=asked))
