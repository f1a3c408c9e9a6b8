"""The application's life, from the first window to the last thread."""

import gc
import signal
import threading
from pathlib import Path

from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

from ismpn_desktop import paths
from ismpn_desktop.exchange.report.fonts import require_fonts
from ismpn_desktop.model.text import tr
from ismpn_desktop.ui import preferences, tasks
from ismpn_desktop.ui.files.errors import install_error_handler
from ismpn_desktop.ui.language import install_language
from ismpn_desktop.ui.loading import Loader
from ismpn_desktop.ui.theme import apply_theme
from ismpn_desktop.ui.widgets.messages import APPLICATION
from ismpn_desktop.ui.window import MainWindow
from ismpn_desktop.version import VERSION


def run(app: QApplication, file: str | None) -> int:
    app.setApplicationName(APPLICATION)
    app.setApplicationVersion(VERSION)
    app.setDesktopFileName("ismpn")
    app.setWindowIcon(QIcon(str(paths.bundled("resources", "icons", "ismpn.svg"))))
    app.setStyle("Fusion")
    require_fonts()
    chosen = preferences.load()
    install_language(app, chosen.language)
    apply_theme(chosen.theme)
    app.styleHints().colorSchemeChanged.connect(lambda: apply_theme(preferences.load().theme))
    # Python's handler would only raise inside some slot; the recovery copy keeps the work.
    signal.signal(signal.SIGINT, signal.SIG_DFL)

    # Left alone, Python collects in whichever thread is running, and may destroy widgets there.
    gc.disable()
    window = open_window(file)
    install_error_handler(window)
    try:
        return app.exec()
    finally:
        tasks.stop_all()


def open_window(file: str | None) -> MainWindow:
    """With its welcome page alone. The rest follows, and then recovery and the file."""
    window = MainWindow(welcome_only=True)
    # These two come before anything that the user may choose on the page.
    loader = Loader(window, at_once=bool(file) or any(paths.recovery().glob("*")))
    loader.loaded.connect(lambda: _begin(window, file))
    if file:
        window.statusBar().showMessage(tr("Opening {name}…", name=Path(file).name))
    window.show()
    return window


def _begin(window: MainWindow, file: str | None) -> None:
    _collect_from_timer(window)
    tasks.Task(window).start(lambda _, stop: _compile(stop))
    window.files.offer_recovery()
    if file and Path(file).absolute() != window.document.path:
        window.files.open_path(file)


def _collect_from_timer(window: MainWindow) -> None:
    from pyqtgraph.util.garbage_collector import GarbageCollector  # Slow to import.

    gc.freeze()  # What is loaded stays for good, and need not be looked through again.
    window.setProperty("collector", GarbageCollector())


def _compile(stop: threading.Event) -> None:
    from ismpn_desktop.simulation.running.compiling import compile_apart  # Slow to import.

    compile_apart(stop)
