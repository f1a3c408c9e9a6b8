"""The advice that is printed when the window cannot open."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="Only Linux can lack a display.")


def failed_launch(before="", **variables):
    """Launch the window with no display, after the code `before`, and return its error output."""
    hidden = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    start = "from ismpn_desktop.ui.launch import launch; sys.exit(launch(None))"
    process = subprocess.run(
        [
            sys.executable,
            "-c",
            f"import sys\n{before}\n{start}",
        ],
        env={name: value for name, value in os.environ.items() if name not in hidden} | variables,
        cwd=Path(__file__).parents[2],
        capture_output=True,
        encoding="utf-8",
        timeout=300,
    )
    assert process.returncode == 1
    assert "Traceback" not in process.stderr
    return process.stderr


def test_without_a_display_it_says_what_to_do():
    assert "ismpn simulate" in failed_launch()


def test_a_platform_that_cannot_start_gets_advice_instead_of_an_abort():
    advice = failed_launch(QT_QPA_PLATFORM="absent")
    assert "QT_QPA_PLATFORM=absent" in advice or "apt install" in advice


def test_a_missing_library_is_named_with_the_command_that_installs_it():
    missing = """
class Missing:
    def find_spec(self, name, *_):
        if name == "PySide6.QtWidgets":
            raise ImportError("libEGL.so.1: cannot open shared object file")
sys.meta_path.insert(0, Missing())"""
    advice = failed_launch(missing, QT_QPA_PLATFORM="offscreen")
    assert "libEGL.so.1" in advice
    assert "apt install libegl1" in advice
