"""Follows the manual in the real window, and saves its pictures into docs/images.

    python docs/screenshots.py [SCENE…]

Without a display, set QT_QPA_PLATFORM=offscreen.
"""

import gc
import os
import re
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

import numpy as np
from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QFont, QImage
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLineEdit, QWidget

DOCS = Path(__file__).resolve().parent
sys.path.insert(0, str(DOCS.parent))

from ismpn_desktop.ui import tasks  # noqa: E402
from ismpn_desktop.ui.optimisers.element_pages import MaintenancePage  # noqa: E402
from ismpn_desktop.ui.results.weak_spots_page import WeakSpotsPage  # noqa: E402
from ismpn_desktop.ui.studies.fitting import FitPage  # noqa: E402
from ismpn_desktop.ui.tables.import_dialog import ImportDialog  # noqa: E402
from ismpn_desktop.ui.theme import apply_theme  # noqa: E402
from ismpn_desktop.ui.widgets.field_form import FieldForm  # noqa: E402
from ismpn_desktop.ui.window import MainWindow  # noqa: E402

PARTS, LIVES = (
    re.findall(r"```csv\n(.*?)```", (DOCS / "guide" / page).read_text("utf-8"), re.DOTALL)[0]
    for page in ("import.md", "fit.md")
)
Widget = TypeVar("Widget", bound=QWidget)


def wait(done: Callable[[], object]) -> None:
    deadline = time.monotonic() + 600  # The first run compiles the simulator.
    while not done():
        if time.monotonic() > deadline:
            raise TimeoutError
        QApplication.processEvents()
        time.sleep(0.01)


def save(window: MainWindow, name: str, part: QWidget | None = None) -> None:
    """Once the window is idle, and in its 256 commonest colours, which keeps the file small."""
    soon = time.monotonic() + 1
    wait(lambda: time.monotonic() > soon)
    wait(lambda: not any(task.running for task in window.findChildren(tasks.Task)))
    QApplication.processEvents()
    image = (part or window).grab().toImage().convertToFormat(QImage.Format.Format_RGB32)
    colours, counts = np.unique(np.frombuffer(image.constBits(), np.uint32), return_counts=True)
    colours = colours[np.argsort(-counts, kind="stable")]
    # One for each cell of a coarse grid, or shades of grey would crowd out the icons' colours.
    _, firsts = np.unique(colours & 0xF8F8F8, return_index=True)
    image = image.convertToFormat(
        QImage.Format.Format_Indexed8, colours[np.sort(firsts)[:256]].tolist()
    )
    if not image.save(str(DOCS / "images" / f"{name}.png"), quality=0):
        raise OSError(f"{name}.png cannot be written")


def child(window: MainWindow, kind: type[Widget]) -> Widget:
    found = window.findChild(kind)
    assert found
    return found


def enter(form: FieldForm, name: str, text: str) -> None:
    editor = form.rows[name].editor
    if isinstance(editor, QLineEdit):
        editor.selectAll()
    QTest.keyClicks(editor, text)  # In a list, typing chooses.
    form.commit()


def table_1(window: MainWindow) -> None:
    window.commands.table_1.trigger()
    window.commands.run_all.trigger()
    wait(lambda: window.document.project.results and not window.runs.running)
    window.toolbar.variant.setCurrentText("3")
    window.document.select(["11"])
    window.workbench.rows.setSizes([390, 280])
    save(window, "window")


def parts_list(window: MainWindow) -> None:
    def answer() -> None:
        dialog = child(window, ImportDialog)
        dialog.resize(1260, 520)
        wait(dialog.import_button.isEnabled)
        save(window, "import", dialog)
        dialog.import_button.click()

    QApplication.clipboard().setText(PARTS)
    QTimer.singleShot(0, answer)
    window.tables.import_clipboard()
    window.show_settings()
    enter(window.workbench.settings.form, "downtime_cost", "300")
    enter(window.workbench.settings.form, "method", "Exact")
    window.commands.run.trigger()
    wait(lambda: window.document.project.results and not window.runs.running)
    window.workbench.rows.setSizes([1, 1])
    page = child(window, WeakSpotsPage)
    window.workbench.tabs.setCurrentWidget(page)
    page.level.setCurrentText("Assemblies")
    page.measure.setCurrentText("Downtime")
    wait(lambda: page.table.table.rows)
    page.table.selectRow(0)
    save(window, "weak-spots", window.workbench.rows)


def radar(window: MainWindow) -> None:
    window.commands.radar.trigger()
    search = window.workbench.structure.filter
    QTest.keyClicks(search, "pump")
    QTest.keyClick(search, Qt.Key.Key_Return)
    window.show_page(window.optimisers, window.optimisers.titles.index("Best maintenance"))
    maintenance = child(window, MaintenancePage)
    enter(maintenance.form, "preventive_time", "1")
    maintenance.find_button.click()
    wait(maintenance.keep_button.isEnabled)
    save(window, "maintenance", window.optimisers)

    window.show_page(window.studies, window.studies.titles.index("Parameters from field data"))
    fit = child(window, FitPage)
    fit.lives.insertPlainText(LIVES)
    fit.commit()
    enter(fit.form, "unit", "hours")
    wait(lambda: fit.view.finding)
    fit.apply_button.click()
    save(window, "field-data", window.studies)


def station(window: MainWindow) -> None:
    window.show_page(window.workbench)
    window.workbench.reset_layout()
    window.commands.station.trigger()
    window.workbench.tabs.setCurrentIndex(0)
    window.commands.run_all.trigger()
    wait(lambda: window.document.project.results and not window.runs.running)
    window.document.select(["1"])
    save(window, "plant")


def main() -> None:
    gc.disable()  # Or a background thread may destroy a widget.
    app = QApplication([])
    app.setStyle("Fusion")
    font = app.font()
    font.setStyleStrategy(QFont.StyleStrategy.NoSubpixelAntialias)
    app.setFont(font)
    apply_theme("light")
    (DOCS / "images").mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as home:
        os.environ["ISMPN_HOME"] = home
        window = MainWindow()
        window.resize(1366, 768)
        window.show()
        for scene in (table_1, parts_list, radar, station):
            if sys.argv[1:] and scene.__name__ not in sys.argv[1:]:
                continue
            scene(window)
            window.document.open(window.document.project)  # So that nothing asks to be saved.
        window.close()
        tasks.stop_all()


if __name__ == "__main__":
    main()
