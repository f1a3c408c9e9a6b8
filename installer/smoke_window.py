"""The smoke test of an installed program's real window, which is driven from the keyboard."""

import json
import sqlite3
import subprocess
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Protocol

from smoke_commands import require, require_report, require_table_1

_TIMEOUT = 600
"""The longest wait in seconds, which lets a first start compile the simulator on a busy machine."""


class Desktop(Protocol):
    """A desktop's keyboard and its foremost window, as each operating system provides them."""

    def front(self) -> object:
        """Return a value that identifies the foremost window."""

    def title(self) -> str:
        """Return the title of the foremost window."""

    def press(self, keys: str) -> None:
        """Press a key or a combination, such as "Return" or "ctrl+F5"."""

    def type(self, text: str) -> None:
        """Type text into the foremost window."""


@contextmanager
def running(*command: str | Path, **options: object) -> Iterator[subprocess.Popen]:
    """Start a command, and terminate it when the block ends."""
    with subprocess.Popen(command, **options) as process:
        try:
            yield process
        finally:
            process.terminate()


def wait_until(holds: Callable[[], object], claim: str) -> None:
    """Check a condition every second until it holds, and exit with a failure at the timeout."""
    deadline = time.monotonic() + _TIMEOUT
    while not (held := holds()) and time.monotonic() < deadline:
        time.sleep(1)
    require(held, claim)


def saved_results(project: Path) -> list[dict]:
    """Return the figures of each result in a project file, read straight from its database."""
    # From a copy in memory: Windows would not let the program replace a file that we hold open.
    with closing(sqlite3.connect(":memory:")) as database:
        database.deserialize(project.read_bytes())
        rows = database.execute("SELECT figures FROM results ORDER BY position")
        return [json.loads(figures) for (figures,) in rows]


def smoke_test_window(ismpn: Sequence[str | Path], project: Path, desktop: Desktop) -> None:
    """Open `project`, run all its variants, save, write a report and quit.

    `project` must be a copy of the Table 1 example, and `ismpn` is the command that opens the
    window.
    """
    report = project.with_suffix(".pdf")
    require(not saved_results(project), "the example comes without results")

    def in_front() -> bool:
        return project.stem in desktop.title()

    def saved_all() -> bool:
        desktop.press("ctrl+s")
        time.sleep(2)
        return len(saved_results(project)) == 4

    with running(*ismpn, project, cwd=project.parent) as window:
        wait_until(in_front, f"the window opens {project.name}")
        desktop.press("ctrl+F5")
        wait_until(saved_all, "four variants are run and saved")
        require_table_1(saved_results(project), "the saved project")
        wait_until(in_front, "the window is ready")
        desktop.press("ctrl+p")
        wait_until(lambda: "report" in desktop.title(), "it asks what goes into a report")
        options_dialog = desktop.front()
        desktop.press("Return")
        wait_until(
            lambda: desktop.front() != options_dialog and "report" in desktop.title(), "and where"
        )
        time.sleep(2)
        desktop.press("shift+End")  # Not every file dialog selects the name that it suggests.
        desktop.type(str(report))
        desktop.press("Return")
        wait_until(lambda: report.exists() and in_front(), "the report is saved")
        require_report(report)
        desktop.press("ctrl+q")
        require(window.wait(_TIMEOUT) == 0, "the window quits cleanly")
