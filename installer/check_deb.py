"""Install the built .deb, use it as an ordinary user with no Python, and remove it again.

Run it as root on a machine that can be spared, with xvfb, openbox and xdotool installed.
"""

import os
import subprocess
import sys
import tempfile
from contextlib import ExitStack
from pathlib import Path

from build_environment import DIST, run
from smoke_commands import EXAMPLE, require, require_complete_bundle, smoke_test_commands
from smoke_window import running, smoke_test_window

PACKAGE, USER = "ismpn-desktop", "ismpn-check"


class X11:
    """The `Desktop` of an X11 display, which is driven by xdotool."""

    def front(self) -> object:
        return xdotool("getactivewindow")

    def title(self) -> str:
        return xdotool("getactivewindow", "getwindowname")

    def press(self, keys: str) -> None:
        xdotool("key", keys)

    def type(self, text: str) -> None:
        xdotool("type", text)


def xdotool(*arguments: str) -> str:
    """Run xdotool and return what it prints, which is empty if it fails."""
    return subprocess.run(["xdotool", *arguments], capture_output=True, encoding="utf-8").stdout


def use_window(ismpn: list[str | Path], home: Path, name: str) -> None:
    """Run the window's smoke test on a copy of the example, which the test user owns."""
    run("install", "--owner", USER, "--mode", "644", EXAMPLE, home / f"{name}.ismpn")
    smoke_test_window(ismpn, home / f"{name}.ismpn", X11())


def check_installation(home: Path) -> None:
    """Run the smoke tests as the test user, and check that the simulator is compiled only once."""
    as_user = ["setpriv", "--reuid", USER, "--regid", USER, "--clear-groups"]
    (home / "bin").mkdir()
    (home / "bin" / "ismpn").symlink_to("/usr/bin/ismpn")
    ismpn = [*as_user, "env", "-i", f"HOME={home}", f"PATH={home / 'bin'}", "LANG=C.UTF-8"]
    find_writable = [*as_user, "find", f"/opt/{PACKAGE}", "-writable"]
    require(
        not subprocess.check_output(find_writable, cwd=home), "the user cannot write to the install"
    )
    require_complete_bundle(Path("/opt", PACKAGE))
    if (mime_globs := Path("/usr/share/mime/globs")).exists():
        require("application/x-ismpn:*.ismpn" in mime_globs.read_text(), "the file type is known")

    def cache_times() -> dict[Path, int]:
        return {path: path.stat().st_mtime_ns for path in home.glob(".cache/ismpn/**/*")}

    with ExitStack() as processes:
        screen = ("Xvfb", "-displayfd", "1", "-screen", "0", "1366x768x24")
        xvfb = processes.enter_context(running(*screen, stdout=subprocess.PIPE, text=True))
        os.environ["DISPLAY"] = display = ":" + xvfb.stdout.readline().strip()
        processes.enter_context(running("openbox", stderr=subprocess.DEVNULL))
        use_window([*ismpn, f"DISPLAY={display}", "ismpn"], home, "first")
        require(any(path.suffix == ".nbc" for path in cache_times()), "the window caches a kernel")
        # The window compiles in the background, and may be closed before both kernels are done.
        run(*ismpn, "ismpn", "--compile", cwd=home)
        compiled = cache_times()
        use_window([*ismpn, f"DISPLAY={display}", "ismpn"], home, "second")
    smoke_test_commands([*ismpn, "ismpn"], home)
    require(cache_times() == compiled, "no later start compiles again")


def main() -> None:
    """Add a test user and install the newest .deb, check it, and then remove both."""
    if os.geteuid() or Path("/opt", PACKAGE).exists():
        sys.exit(f"Run this as root, where {PACKAGE} is not installed.")
    packages = sorted(DIST.glob("*.deb"), key=os.path.getmtime) or sys.exit("Run build.py first.")
    with ExitStack() as cleanup:
        home = Path(cleanup.enter_context(tempfile.TemporaryDirectory()))
        run("useradd", "--no-create-home", "--user-group", "--home-dir", home, USER)
        cleanup.callback(run, "userdel", USER)
        run("chown", USER, home)
        run("apt-get", "install", "-qq", "--yes", packages[-1])
        cleanup.callback(run, "dpkg", "--purge", PACKAGE)
        check_installation(home)
    require(not Path("/opt", PACKAGE).exists(), "removing the package leaves nothing")


if __name__ == "__main__":
    main()
