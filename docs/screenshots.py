"""Follow the manual's guide in the real window, and save its pictures into docs/images.

    python docs/screenshots.py [SCENE…]

The scenes are `conveyor`, `station` and `feed_pump`, and by default all are run. Without a display,
set QT_QPA_PLATFORM=offscreen.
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

from ismpn_desktop.ui import tasks
from ismpn_desktop.ui.editor.variant_actions import NameDialog
from ismpn_desktop.ui.files.merge_dialog import MergeDialog, merge_into
from ismpn_desktop.ui.results.weak_spots_page import WeakSpotsPage
from ismpn_desktop.ui.studies import on_demand_page
from ismpn_desktop.ui.studies.page import StudyPage
from ismpn_desktop.ui.tables.import_dialog import ImportDialog
from ismpn_desktop.ui.theme import apply_theme
from ismpn_desktop.ui.widgets.field_form import FieldForm
from ismpn_desktop.ui.window import MainWindow

# The tables that the guide tells its reader to paste.
PARTS, LIFE_DATA = (
    re.findall(r"```csv\n(.*?)```", (DOCS / "guide" / page).read_text("utf-8"), re.DOTALL)[0]
    for page in ("import.md", "fit.md")
)
Widget = TypeVar("Widget", bound=QWidget)


def wait_until(done: Callable[[], object]) -> None:
    """Process Qt's events until `done` returns a true value, for at most ten minutes."""
    deadline = time.monotonic() + 600  # The first run compiles the simulator.
    while not done():
        if time.monotonic() > deadline:
            raise TimeoutError
        QApplication.processEvents()
        time.sleep(0.01)


def settle(window: MainWindow) -> None:
    """Wait until the window's delayed updates and background tasks have finished."""
    for _ in range(2):  # One task's answer may start another.
        soon = time.monotonic() + 0.7
        wait_until(lambda soon=soon: time.monotonic() > soon)
        wait_until(lambda: not any(task.running for task in window.findChildren(tasks.Task)))
    QApplication.processEvents()


def save_picture(window: MainWindow, name: str, part: QWidget | None = None) -> None:
    """Save a picture of the window, or of one part of it, as docs/images/`name`.png.

    It is reduced to its 256 commonest colours, which keeps the file small.
    """
    settle(window)
    image = (part or window).grab().toImage().convertToFormat(QImage.Format.Format_RGB32)
    colours, counts = np.unique(np.frombuffer(image.constBits(), np.uint32), return_counts=True)
    colours = colours[np.argsort(-counts, kind="stable")]
    # Keep one colour from each cell of a coarse grid, or greys would crowd out the icons' colours.
    _, firsts = np.unique(colours & 0xF8F8F8, return_index=True)
    image = image.convertToFormat(
        QImage.Format.Format_Indexed8, colours[np.sort(firsts)[:256]].tolist()
    )
    if not image.save(str(DOCS / "images" / f"{name}.png"), quality=0):
        raise OSError(f"{name}.png cannot be written")


def visible_widget(window: MainWindow, kind: type[Widget]) -> Widget:
    """Return the window's first visible widget of a class."""
    return next(widget for widget in window.findChildren(kind) if widget.isVisible())


def fill_form(form: FieldForm, **texts: str) -> None:
    """Type text into a form's fields, which are given by name, and commit each one."""
    for name, text in texts.items():
        editor = form.rows[name].editor
        if isinstance(editor, QLineEdit):
            editor.selectAll()
        QTest.keyClicks(editor, text)  # In a list, typing chooses.
        form.commit()
        QApplication.processEvents()


def select(window: MainWindow, name: str, **texts: str) -> None:
    """Select the element of this name, and type into its form."""
    window.document.select([e.id for e in window.document.project.structure if e.name == name])
    window.workbench.show_field(window.workbench.element, "name")
    settle(window)
    fill_form(window.workbench.element.form, **texts)


def add_variant(window: MainWindow, name: str) -> None:
    """Add a variant, and type its name into the dialog that asks for it."""

    def answer() -> None:
        editor = visible_widget(window, NameDialog).findChildren(QLineEdit)[0]
        QTest.keyClicks(editor, name)
        QTest.keyClick(editor, Qt.Key.Key_Return)

    QTimer.singleShot(0, answer)
    window.commands.variants.add.trigger()


def run_all(window: MainWindow) -> None:
    """Press Run all, and wait for the results."""
    window.commands.run_all.trigger()
    wait_until(lambda: window.document.project.results and not window.runs.running)


def open_study(window: MainWindow, title: str) -> StudyPage:
    """Show the page of the study or optimiser with this title, and return it."""
    tabs = window.studies if title in window.studies.titles else window.optimisers
    window.show_page(tabs, tabs.titles.index(title))
    settle(window)
    return visible_widget(window, StudyPage)


def conveyor(window: MainWindow) -> None:
    """Build the first steps' conveyor, add a variant, and picture the editor and the results."""
    window.commands.new.trigger()
    settle(window)
    form = window.workbench.element.form
    fill_form(form, name="Belt", law="Exponential", mean_life="5000", replace_time="4", cost="300")
    for name, life, hours, price in (("Motor", 20000, 8, 1500), ("Gearbox", 40000, 24, 4000)):
        window.workbench.structure.commands.add_after.trigger()
        settle(window)
        fill_form(form, name=name, mean_life=str(life), replace_time=str(hours), cost=str(price))
    window.show_settings()
    fill_form(window.workbench.settings.form, downtime_cost="500")
    run_all(window)
    select(window, "Belt")
    save_picture(window, "conveyor")

    add_variant(window, "Better belt")
    select(window, "Belt", mean_life="10000", cost="700")
    run_all(window)
    window.show_page(window.results)
    save_picture(window, "results")


def station(window: MainWindow) -> None:
    """Run the pumping station example, and picture it."""
    window.commands.station.trigger()
    run_all(window)
    window.document.select(["1"])
    save_picture(window, "plant")


def feed_pump(window: MainWindow) -> None:
    """Import the feed pump's parts list, and carry on through the guide's pages that use it."""

    def answer() -> None:
        dialog = visible_widget(window, ImportDialog)
        dialog.resize(1300, 520)
        wait_until(dialog.import_button.isEnabled)
        save_picture(window, "import", dialog)
        dialog.import_button.click()

    QApplication.clipboard().setText(PARTS)
    QTimer.singleShot(0, answer)
    window.tables.import_clipboard()
    fit(window)
    decide(window)
    merge(window)


def fit(window: MainWindow) -> None:
    """Fit the bearing's life data, picture the fit, and apply it."""
    select(window, "Bearing")
    page = open_study(window, "Parameters from field data")
    page.life_data_editor.insertPlainText(LIFE_DATA)
    page.commit()
    fill_form(page.form, unit="hours")
    wait_until(lambda: page.view.section)
    save_picture(window, "field-data", window.studies)
    page.apply_button.click()


def decide(window: MainWindow) -> None:
    """Picture the weak spots, the best maintenance, the plan and the uncertainty analysis."""
    window.show_page(window.workbench)
    window.show_settings()
    fill_form(window.workbench.settings.form, downtime_cost="300", least_availability="99.9")
    run_all(window)
    weak = window.workbench.findChildren(WeakSpotsPage)[0]
    window.workbench.tabs.setCurrentWidget(weak)
    weak.level.setCurrentText("Assemblies")
    weak.measure.setCurrentText("Downtime")
    wait_until(lambda: weak.table.table.rows)
    select(window, "Pump unit")
    save_picture(window, "weak-spots", window.workbench.rows)

    add_variant(window, "Quick swap")
    select(window, "Pump unit", replace_time="1")
    run_all(window)

    window.document.show_variant("Base")
    select(window, "Seal")
    page = open_study(window, "Best maintenance")
    fill_form(page.form, preventive_time="1")
    page.find_button.click()
    wait_until(page.keep_button.isEnabled)
    save_picture(window, "maintenance", window.optimisers)
    page.keep_button.click()

    window.document.show_variant("Base")
    window.commands.improve.trigger()
    wait_until(visible_widget(window, StudyPage).keep_button.isEnabled)
    save_picture(window, "plan", window.optimisers)

    window.document.show_variant("Quick swap")
    page = open_study(window, "Doubt about the inputs")
    fill_form(page.form, lives="x2", scope="Current")
    page.find_button.click()
    save_picture(window, "doubt", window.studies)


def merge(window: MainWindow) -> None:
    """Make two conflicting versions of the project, and picture the dialog that merges them."""

    def answer() -> None:
        dialog = visible_widget(window, MergeDialog)
        dialog.resize(980, 440)
        save_picture(window, "merge", dialog)
        dialog.reject()

    document = window.document
    window.show_page(window.workbench)
    document.show_variant("Base")
    base = document.project
    select(window, "Motor", mean_life="45000", cost="2800")
    select(window, "Coupling", replace_time="3")
    theirs = document.project
    document.open(base)
    select(window, "Motor", mean_life="60000")
    timer = QTimer(interval=200)  # The dialog opens once the merge is worked out.
    timer.timeout.connect(lambda: window.findChild(MergeDialog) and (timer.stop(), answer()))
    timer.start()
    merge_into(window, document, base, theirs, "theirs.ismpn")


def main() -> None:
    """Run each chosen scene in a new window, with preferences of its own."""
    on_demand_page.ask = lambda *_: True  # On a slow computer, a long search asks first.
    gc.disable()  # Or a background thread may destroy a widget.
    app = QApplication([])
    app.setStyle("Fusion")
    font = app.font()
    font.setStyleStrategy(QFont.StyleStrategy.NoSubpixelAntialias)
    app.setFont(font)
    apply_theme("light")
    (DOCS / "images").mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as home:
        for scene in (conveyor, station, feed_pump):
            if sys.argv[1:] and scene.__name__ not in sys.argv[1:]:
                continue
            os.environ["ISMPN_HOME"] = str(Path(home, scene.__name__))
            window = MainWindow()
            window.resize(1366, 768)
            window.show()
            scene(window)
            window.document.open(window.document.project)  # So that nothing asks to be saved.
            window.close()
        tasks.stop_all()


if __name__ == "__main__":
    main()
