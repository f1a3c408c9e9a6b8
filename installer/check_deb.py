"""Install the built .deb, use it as an ordinary user with no Python, and remove it again.

Run it as root on a machine that can be spared, with xvfb, openbox and xdotool installed.
"""

import os
import subprocess
import sys
import tempfile
from contextlib import ExitStack
from pathlib import Path

from main_job import EXAMPLE, main_job, require, require_whole
from places import DIST, run
from window_job import running, window_job

PACKAGE, USER = "ismpn-desktop", "ismpn-check"


class X11:
    def front(self) -> object:
        return xdotool("getactivewindow")

    def title(self) -> str:
        return xdotool("getactivewindow", "getwindowname")

    def press(self, keys: str) -> None:
        xdotool("key", keys)

    def type(self, text: str) -> None:
        xdotool("type", text)


def xdotool(*words: str) -> str:
    return subprocess.run(["xdotool", *words], capture_output=True, encoding="utf-8").stdout


def use_window(ismpn: list[str | Path], home: Path, name: str) -> None:
    run("install", "--owner", USER, "--mode", "644", EXAMPLE, home / f"{name}.ismpn")
    window_job(ismpn, home / f"{name}.ismpn", X11())


def check(home: Path) -> None:
    as_user = ["setpriv", "--reuid", USER, "--regid", USER, "--clear-groups"]
    (home / "bin").mkdir()
    (home / "bin" / "ismpn").symlink_to("/usr/bin/ismpn")
    ismpn = [*as_user, "env", "-i", f"HOME={home}", f"PATH={home / 'bin'}", "LANG=C.UTF-8"]
    find = [*as_user, "find", f"/opt/{PACKAGE}", "-writable"]
    require(not subprocess.check_output(find, cwd=home), "the user cannot write to the install")
    require_whole(Path("/opt", PACKAGE))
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
        require(any(path.suffix == ".nbc" for path in cache()), "the window caches a kernel")
        # The window compiles in the background, and may be closed before both kernels are done.
        run(*ismpn, "ismpn", "--compile", cwd=home)
        compiled = cache()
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
