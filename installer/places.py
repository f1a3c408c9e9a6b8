"""The folders that the packaging scripts share, and their virtual environments."""

import os
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
BUILD = ROOT / "build"
DIST = ROOT / "dist"
BUNDLE = DIST / "ismpn"


def own_modules() -> list[str]:
    """Found as files, so that one which is imported late or by name is among them."""
    paths = (path.relative_to(ROOT) for path in sorted((ROOT / "ismpn_desktop").rglob("*.py")))
    return [".".join(path.with_suffix("").parts).removesuffix(".__init__") for path in paths]


def own_files() -> list[Path]:
    """The examples, translations, manual and so on, from the project's folder."""
    found = [path for name in ("resources", "docs") for path in sorted((ROOT / name).rglob("*"))]
    wanted = (path for path in found if path.suffix not in (".py", ".pyc", ".ts"))
    return [path.relative_to(ROOT) for path in wanted if path.is_file()]


def run(*command: str | Path, cwd: Path | None = None) -> None:
    subprocess.run(command, cwd=cwd, check=True)


def install_into(venv: Path, requirement: str | Path) -> Path:
    """Make the virtual environment if it is not there. Gives its folder of commands."""
    commands = venv / ("Scripts" if os.name == "nt" else "bin")
    run(sys.executable, "-m", "venv", venv)
    pip = (commands / "python", "-m", "pip", "--disable-pip-version-check")
    run(*pip, "install", "--quiet", requirement)
    return commands
