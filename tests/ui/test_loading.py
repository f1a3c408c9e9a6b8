"""The welcome page appears first, and works while the rest of the window is loading."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QCommandLinkButton

from ismpn_desktop.storage.project_file import encode, write_image
from ismpn_desktop.storage.recovery import RecoveryCopy
from ismpn_desktop.ui import application, loading
from ismpn_desktop.ui.files import recent
from ismpn_desktop.ui.widgets import messages
from ismpn_desktop.ui.window import MainWindow
from tests.objects import table_1

FIRST_PAINT = """
import json, os, sys
from ismpn_desktop.cli.main import main
from ismpn_desktop.ui.welcome import WelcomePage

def painted(page, event):
    print(json.dumps(list(sys.modules)), file=sys.__stdout__, flush=True)
    os._exit(0)

WelcomePage.paintEvent = painted
main([])
"""


def test_nothing_slow_is_imported_before_the_welcome_page_is_painted():
    output = subprocess.check_output(
        [sys.executable, "-c", FIRST_PAINT],
        cwd=Path(__file__).parents[2],
        env={**os.environ, "QT_QPA_PLATFORM": "offscreen"},
        timeout=300,
    )
    assert {"scipy", "numba", "sqlalchemy", "pyqtgraph"}.isdisjoint(json.loads(output))


@pytest.fixture
def open_unloaded(qtbot, monkeypatch):
    """A function that opens a window whose loading would never end by itself."""
    monkeypatch.setattr(loading.Loader, "_start_imports", lambda _: None)
    monkeypatch.setattr(messages, "ask", lambda *_: "discard")

    def opening():
        qtbot.addWidget(window := MainWindow(welcome_only=True))
        loading.Loader(window)
        window.show()
        window.activateWindow()
        qtbot.waitUntil(window.isActiveWindow)
        return window

    return opening


def save_table_1(path):
    """Save Table 1 as a project file, and return its path."""
    write_image(encode(table_1(), path), path)
    return path


def test_a_click_during_loading_does_its_job(open_unloaded):
    window = open_unloaded()
    button = next(b for b in window.findChildren(QCommandLinkButton) if "Table 1" in b.text())
    QTest.mouseClick(button, Qt.MouseButton.LeftButton)
    assert window.document.project.variant_names == ("0", "1", "2", "3")
    assert window.workbench.isVisible() and window.commands.save.isEnabled()
    assert window.windowTitle().startswith("The article's Table 1")


def test_a_recent_file_opens_during_loading(open_unloaded, tmp_path):
    recent.remember(path := save_table_1(tmp_path / "a.ismpn"))
    window = open_unloaded()
    window.welcome.recent.setFocus()
    QTest.keyClick(window.welcome.recent, Qt.Key.Key_Return)
    assert window.document.path == path


def test_a_shortcut_does_its_job_and_moving_about_waits_for_nothing(open_unloaded):
    window = open_unloaded()
    for key in (Qt.Key.Key_Tab, Qt.Key.Key_Down, Qt.Key.Key_Control):
        QTest.keyClick(window.windowHandle(), key)
    assert not window.built
    QTest.keyClick(window.windowHandle(), Qt.Key.Key_N, Qt.KeyboardModifier.ControlModifier)
    assert len(window.document.project.structure) == 2


def test_a_menu_is_full_as_it_opens(open_unloaded):
    window = open_unloaded()
    QTest.keyClick(window.windowHandle(), Qt.Key.Key_F, Qt.KeyboardModifier.AltModifier)
    assert window.menus["file"].isVisible()
    assert window.commands.save in window.menus["file"].actions()
    assert window.commands.open.isEnabled() and not window.commands.save.isEnabled()
    window.menus["file"].close()


def test_closing_loads_nothing(open_unloaded):
    window = open_unloaded()
    assert window.close()
    assert not window.built


@pytest.mark.parametrize("waiting", ["nothing", "file", "recovery"])
def test_left_alone_it_loads_and_opens_what_waits(waiting, qtbot, monkeypatch, tmp_path):
    monkeypatch.setattr(application, "_compile_simulator", lambda _: None)
    monkeypatch.setattr(application, "_collect_garbage_from_timer", lambda _: None)
    monkeypatch.setattr(
        messages, "ask", lambda *asked: "recover" if "recover" in asked[2] else "discard"
    )
    if waiting == "recovery":
        (copy := RecoveryCopy.new()).folder.mkdir(parents=True)
        save_table_1(copy.work_file)
    file = str(save_table_1(tmp_path / "a.ismpn")) if waiting == "file" else None
    qtbot.addWidget(window := application.open_window(file))
    assert not window.built
    qtbot.waitUntil(lambda: window.built)
    assert window.welcome.isVisible() == (waiting == "nothing")
    assert (window.document.project == table_1()) == (waiting != "nothing")
