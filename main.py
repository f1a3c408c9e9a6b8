"""Start ISMPN Desktop from a checkout, first installing any missing dependencies into .venv.

`python main.py` opens the window, and other arguments go to the `ismpn` command. `python main.py
--test` runs the tests, and passes any further arguments to pytest: `--test --thorough` adds the
slow checks.

This file keeps to the syntax of Python 3.6, so that an old Python can run it far enough to say
which version is needed.
"""

import os
import re
import subprocess
import sys
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import TextIO

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
"""The interpreter of the virtual environment."""
UNFINISHED = VENV / "unfinished"
"""A marker file that exists from the creation of .venv until everything is installed."""


def requirements(extra: str) -> "list[str]":
    """Return the dependencies in pyproject.toml, with those of an extra if one is named."""
    import tomllib

    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    wanted = project["dependencies"] + project["optional-dependencies"].get(extra, [])
    # An extra may name another, as in `ismpn-desktop[dask]`. The list grows as it is read.
    for requirement in wanted:
        if requirement.startswith(project["name"] + "["):
            wanted += project["optional-dependencies"][re.split(r"[][]", requirement)[1]]
    return [line for line in wanted if not line.startswith(project["name"] + "[")]


def missing(wanted: "list[str]") -> "list[str]":
    """Return the requirements that this Python does not meet.

    Each has the form `name[extra]>=version`, which may be followed by `,<version`. An extra is
    taken to be a package of the same name, with the same range of versions.
    """
    from importlib.metadata import distributions

    def version_numbers(version: str) -> "list[int]":
        return [int(number) for number in re.findall(r"\d+", version)]

    def is_installed(name: str, versions: str) -> bool:
        installed = next(iter(distributions(name=name)), None)
        version = version_numbers(installed.version or "") if installed else []
        lowest, _, too_new = versions.partition(",<")
        return version >= version_numbers(lowest) and not (
            too_new and version >= version_numbers(too_new)
        )

    def is_met(requirement: str) -> bool:
        names, _, versions = requirement.partition(">=")
        return all(is_installed(name, versions) for name in re.findall(r"[\w.-]+", names))

    return [requirement for requirement in wanted if not is_met(requirement)]


def has_descriptor(stream: "TextIO | None") -> bool:
    """Return whether a stream has a file descriptor, and so can be handed to another program.

    The streams of IDLE and of notebooks have none.
    """
    with suppress(AttributeError, OSError, ValueError):
        return stream is not None and stream.fileno() >= 0
    return False


def call_with_output(
    command: "Sequence[str | Path]", stream: "TextIO | None", folder: "Path | None"
) -> int:
    """Run a command in `folder`, and return its exit code.

    All that it prints goes to `stream`, or is discarded if that is `None`.
    """
    if stream is None or has_descriptor(stream):
        output = stream or subprocess.DEVNULL
        return subprocess.call(command, cwd=folder, stdout=output, stderr=output)
    pipe, both = subprocess.PIPE, subprocess.STDOUT
    with subprocess.Popen(command, cwd=folder, stdout=pipe, stderr=both) as process:
        for line in process.stdout or ():
            stream.write(line.decode(errors="replace"))
    return process.returncode


def succeeds(*command: "str | Path", quiet: bool = True) -> bool:
    """Run a command in the checkout, and return whether it exits with 0.

    Unless `quiet`, what it prints goes to standard error. Standard output may be needed for JSON.
    """
    with suppress(OSError):
        return call_with_output(command, None if quiet else sys.stderr, ROOT) == 0
    return False


def venv_has(wanted: "list[str]") -> bool:
    """Return whether .venv works and meets the requirements, by asking its own Python."""
    check = "import sys, tomllib; sys.path.insert(0, '.'); import main; "
    return succeeds(PYTHON, "-c", check + "sys.exit(bool(main.missing(sys.argv[1:])))", *wanted)


def install(wanted: "list[str]") -> None:
    """Install the requirements into .venv, creating it afresh if it is absent, broken or
    unfinished.

    If that fails, exit with advice.
    """
    usable = not UNFINISHED.exists() and succeeds(PYTHON, "-c", "import tomllib")
    if not usable and Path(sys.prefix).resolve() != VENV.resolve():
        create_venv = (sys.executable, "-m", "venv", "--clear", "--without-pip", VENV)
        if not succeeds(*create_venv, quiet=False):
            sys.exit(f"Cannot make {VENV}. Delete it, or copy the project to a writable folder.")
        UNFINISHED.touch()
    if not succeeds(PYTHON, "-m", "pip", "--version") and not succeeds(PYTHON, "-m", "ensurepip"):
        sys.exit("This Python lacks venv's pip. On Debian or Ubuntu: sudo apt install python3-venv")
    pip = (PYTHON, "-m", "pip", "install", "--disable-pip-version-check", "--prefer-binary")
    if not succeeds(*pip, *wanted, quiet=False) or not venv_has(wanted):
        sys.exit(
            "The dependencies could not be installed: pip gives the cause above. Check the network"
            " (behind a proxy, set HTTPS_PROXY) and the free disk space, then run this again. They"
            " need a 64-bit Python, and may not be out yet for the very newest one."
        )
    UNFINISHED.unlink(missing_ok=True)


def run_tests(pytest_arguments: "list[str]") -> int:
    """Run pytest in parallel with no display, and return its exit code."""
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    if os.name == "nt":
        # With no window, Qt finds no fonts there by itself.
        os.environ.setdefault("QT_QPA_FONTDIR", os.path.expandvars(r"%WINDIR%\Fonts"))
    if not succeeds(sys.executable, "-c", "import PySide6.QtWidgets"):
        from ismpn_desktop.ui.launch import launch

        return launch(None)  # The window fails to load Qt too, and says what to install.
    command = [
        sys.executable,
        "-m",
        "pytest",
        "-n",
        "auto",
        "--dist",
        "worksteal",
        "--maxprocesses",
        "8",
        *pytest_arguments,
    ]
    return call_with_output(command, sys.stdout, ROOT)


def main(arguments: "list[str]") -> int:
    """Run the tests or `ismpn`, and return the exit code.

    If this Python lacks a dependency, the script is started again with the Python of .venv.
    """
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit(f"ISMPN Desktop needs Python 3.11 or later. This is {sys.version.split()[0]}.")
    testing = arguments[:1] == ["--test"]
    wanted = requirements("test" if testing else "")
    lacking = missing(wanted)
    if lacking:
        if UNFINISHED.exists() or not venv_has(wanted):
            if sys.stderr:  # Or `print` would use standard output.
                print(f"Missing or of the wrong version: {', '.join(lacking)}.", file=sys.stderr)
                print(f"Installing into {VENV}. This is done once.", file=sys.stderr, flush=True)
            install(wanted)
        command = [str(PYTHON), str(ROOT / "main.py"), *arguments]
        if not has_descriptor(sys.stdout):
            return call_with_output(command, sys.stdout, None)
        # On Windows, exec would give the prompt back at once and lose the exit code.
        return subprocess.call(command) if os.name == "nt" else os.execv(PYTHON, command)
    sys.path.insert(0, str(ROOT))
    if testing:
        return run_tests(arguments[1:])
    from ismpn_desktop.cli.main import main as ismpn

    return ismpn(arguments)


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
