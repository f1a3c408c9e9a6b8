"""Install the package into a new environment outside the checkout, and do the main job."""

import argparse
import os
import sys
import tempfile
from pathlib import Path

from build_environment import ROOT, install_into, run
from smoke_commands import smoke_test_commands


def build_wheel(folder: Path) -> Path:
    """Build the checkout's wheel in `folder`, and return its path."""
    run(sys.executable, "-m", "pip", "wheel", "--quiet", "--no-deps", "--wheel-dir", folder, ROOT)
    return next(folder.glob("*.whl"))


def main() -> None:
    """Install the wheel or the last commit in a temporary folder, and smoke-test its commands."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("source", choices=["wheel", "git"], help="git: the last commit")
    source = parser.parse_args().source
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        os.environ["ISMPN_HOME"] = os.environ["ISMPN_CACHE"] = str(folder / "home")
        os.environ.pop("PYTHONPATH", None)
        package = build_wheel(folder) if source == "wheel" else f"git+{ROOT.as_uri()}"
        smoke_test_commands([install_into(folder / "venv", package) / "ismpn"], folder)


if __name__ == "__main__":
    main()
