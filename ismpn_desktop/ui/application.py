"""Run the application: set up Qt, open the main window, and stop all background work at the end."""

import gc
import signal
import threading
from pathlib import Path

from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

from ismpn_desktop.core import paths
from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.report.fonts import require_fonts
from ismpn_desktop.ui import preferences, tasks
from ismpn_desktop.ui.files.error_handler import install_error_handler
from ismpn_desktop.ui.language import install_language
from ismpn_desktop.ui.loading import Loader
from ismpn_desktop.ui.theme import apply_theme
from ismpn_desktop.ui.widgets.messages import APPLICATION
from ismpn_desktop.ui.window import MainWindow
from ismpn_desktop.version import VERSION


def run(app: QApplication, file: str | None) -> int:
    """Open the window, with `file` if one is given, and return the exit code once it has closed."""
    app.setApplicationName(APPLICATION)
    app.setApplicationVersion(VERSION)
    app.setDesktopFileName("ismpn")
    app.setWindowIcon(QIcon(str(paths.bundled("resources", "icons", "ismpn.svg"))))
    app.setStyle("Fusion")
    require_fonts()
    user_preferences = preferences.load()
    install_language(app, user_preferences.language)
    apply_theme(user_preferences.theme)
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
    """Show the main window with only its welcome page, and return it.

    The rest of the window loads afterwards. Recovery of unsaved work is then offered, and `file` is
    opened.
    """
    window = MainWindow(welcome_only=True)
    # A file to open, or work to recover, comes before anything that the user may choose on the
    # welcome page, so the rest of the window is then loaded at once.
    loader = Loader(window, at_once=bool(file) or any(paths.recovery_folder().glob("*")))
    loader.loaded.connect(lambda: _after_loading(window, file))
    if file:
        window.statusBar().showMessage(tr("Opening {name}…", name=Path(file).name))
    window.show()
    return window


def _after_loading(window: MainWindow, file: str | None) -> None:
    """Start compiling the simulator, offer to recover unsaved work, and open `file`."""
    _collect_garbage_from_timer(window)
    tasks.Task(window).start(lambda _, stop: _compile_simulator(stop))
    window.files.offer_recovery()
    # If the recovered work belongs to that very file, opening the file would replace the work.
    if file and Path(file).absolute() != window.document.path:
        window.files.open_path(file)


def _collect_garbage_from_timer(window: MainWindow) -> None:
    """Run Python's garbage collector from a timer, and so always in the window's thread."""
    from pyqtgraph.util.garbage_collector import GarbageCollector  # Slow to import.

    gc.freeze()  # What is loaded by now stays for good, so the collector need not scan it.
    # The property only keeps the collector, and so its timer, alive as long as the window.
    window.setProperty("collector", GarbageCollector())


def _compile_simulator(stop: threading.Event) -> None:
    """Have a child process compile the simulator's Numba kernels, unless they are cached."""
    from ismpn_desktop.simulation.running.compiling import (
        compile_in_child_process,  # Slow to import.
    )

    compile_in_child_process(stop)
