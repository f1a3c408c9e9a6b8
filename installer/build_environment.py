"""The folders, file lists and virtual environments that the packaging scripts share."""

import os
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
BUILD = ROOT / "build"
DIST = ROOT / "dist"
BUNDLE = DIST / "ismpn"
"""The folder that PyInstaller makes: the program, with Python and its libraries."""


def application_modules() -> list[str]:
    """Return the names of all the application's modules.

    They are found as files, so that those which are imported late or by name are included.
    """
    paths = (path.relative_to(ROOT) for path in sorted((ROOT / "ismpn_desktop").rglob("*.py")))
    return [".".join(path.with_suffix("").parts).removesuffix(".__init__") for path in paths]


def data_files() -> list[Path]:
    """Return the paths, relative to the checkout, of the examples, manual and other data to
    ship.
    """
    paths = [path for name in ("resources", "docs") for path in sorted((ROOT / name).rglob("*"))]
    wanted = (path for path in paths if path.suffix not in (".py", ".pyc", ".ts"))
    return [path.relative_to(ROOT) for path in wanted if path.is_file()]


def run(*command: str | Path, cwd: Path | None = None) -> None:
    """Run a command, and raise `CalledProcessError` if it fails."""
    subprocess.run(command, cwd=cwd, check=True)


def install_into(venv: Path, requirement: str | Path) -> Path:
    """Install a requirement into a virtual environment, and return the folder of its commands.

    The environment is created if it does not exist.
    """
    commands = venv / ("Scripts" if os.name == "nt" else "bin")
    run(sys.executable, "-m", "venv", venv)
    pip = (commands / "python", "-m", "pip", "--disable-pip-version-check")
    run(*pip, "install", "--quiet", requirement)
    return commands
