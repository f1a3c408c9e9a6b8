"""Install the built .deb, use it as an ordinary user with no Python, and remove it again.

Run it as root on a machine that can be spared, with xvfb, openbox and xdotool installed.
"""

import json
import os
import sqlite3
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path

from main_job import EXAMPLE, main_job, require, require_report, require_table_1
from places import DIST, run

PACKAGE, USER = "ismpn-desktop", "ismpn-check"
_PATIENCE = 180
"""Seconds, enough for the first start to compile on a busy machine."""


@contextmanager
def running(*command: str | Path, **options: object) -> Iterator[subprocess.Popen]:
    with subprocess.Popen(command, **options) as process:
        try:
            yield process
        finally:
            process.terminate()


def wait_until(holds: Callable[[], object], claim: str) -> None:
    deadline = time.monotonic() + _PATIENCE
    while not (held := holds()) and time.monotonic() < deadline:
        time.sleep(1)
    require(held, claim)


def xdotool(*words: str) -> str:
    return subprocess.run(["xdotool", *words], capture_output=True, encoding="utf-8").stdout


def title() -> str:
    return xdotool("getactivewindow", "getwindowname")


def saved_results(project: Path) -> list[dict]:
    with closing(sqlite3.connect(project.as_uri() + "?mode=ro", uri=True)) as database:
        rows = database.execute("SELECT figures FROM results ORDER BY position")
        return [json.loads(figures) for (figures,) in rows]


def use_window(ismpn: list[str | Path], home: Path, name: str) -> None:
    """Open a copy of Table 1, run all, save, write a report and quit, from the keyboard."""
    project, report = home / f"{name}.ismpn", home / f"{name}.pdf"
    run("install", "--owner", USER, "--mode", "644", EXAMPLE, project)
    require(not saved_results(project), "the example comes without results")

    def saved_all() -> bool:
        xdotool("key", "ctrl+s")
        time.sleep(2)
        return len(saved_results(project)) == 4

    with running(*ismpn, project, cwd=home) as window:
        wait_until(lambda: name in title(), f"the window opens {project.name}")
        xdotool("key", "ctrl+F5")
        wait_until(saved_all, "four variants are run and saved")
        require_table_1(saved_results(project), "the saved project")
        xdotool("key", "ctrl+p")
        wait_until(lambda: "report" in title(), "the window asks where to save a report")
        xdotool("type", str(report))
        xdotool("key", "Return")
        wait_until(lambda: report.exists() and name in title(), "the report is saved")
        require_report(report)
        xdotool("key", "ctrl+q")
        require(window.wait(_PATIENCE) == 0, "the window quits cleanly")


def check(home: Path) -> None:
    as_user = ["setpriv", "--reuid", USER, "--regid", USER, "--clear-groups"]
    (home / "bin").mkdir()
    (home / "bin" / "ismpn").symlink_to("/usr/bin/ismpn")
    ismpn = [*as_user, "env", "-i", f"HOME={home}", f"PATH={home / 'bin'}", "LANG=C.UTF-8"]
    find = [*as_user, "find", f"/opt/{PACKAGE}", "-writable"]
    require(not subprocess.check_output(find, cwd=home), "the user cannot write to the install")
    if (types := Path("/usr/share/mime/globs")).exists():
        require("application/x-ismpn:*.ismpn" in types.read_text(), "the file type is known")

    def cache() -> dict[Path, int]:
        return {path: path.stat().st_mtime_ns for path in home.glob(".cache/ismpn/**/*")}

    with ExitStack() as started:
        screen = ("Xvfb", "-displayfd", "1", "-screen", "0", "1366x768x24")
        xvfb = started.enter_context(running(*screen, stdout=subprocess.PIPE, text=True))
        os.environ["DISPLAY"] = display = ":" + xvfb.stdout.readline().strip()
        started.enter_context(running("openbox", stderr=subprocess.DEVNULL))
        use_window([*ismpn, f"DISPLAY={display}", "ismpn"], home, "first")
        compiled = cache()
        require(any(path.suffix == ".nbc" for path in compiled), "the kernels are cached")
        use_window([*ismpn, f"DISPLAY={display}", "ismpn"], home, "second")
    main_job([*ismpn, "ismpn"], home)
    require(cache() == compiled, "no later start compiles again")


def main() -> None:
    if os.geteuid() or Path("/opt", PACKAGE).exists():
        sys.exit(f"Run this as root, where {PACKAGE} is not installed.")
    packages = sorted(DIST.glob("*.deb"), key=os.path.getmtime) or sys.exit("Run build.py first.")
    with ExitStack() as undo:
        home = Path(undo.enter_context(tempfile.TemporaryDirectory()))
        run("useradd", "--no-create-home", "--user-group", "--home-dir", home, USER)
        undo.callback(run, "userdel", USER)
        run("chown", USER, home)
        run("apt-get", "install", "-qq", "--yes", packages[-1])
        undo.callback(run, "dpkg", "--purge", PACKAGE)
        check(home)
    require(not Path("/opt", PACKAGE).exists(), "removing the package leaves nothing")


if __name__ == "__main__":
    main()
