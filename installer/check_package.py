"""Install the package into a new environment outside the checkout, and do the main job."""

import argparse
import os
import sys
import tempfile
from pathlib import Path

from main_job import main_job
from places import ROOT, install_into, run


def build_wheel(folder: Path) -> Path:
    run(sys.executable, "-m", "pip", "wheel", "--quiet", "--no-deps", "--wheel-dir", folder, ROOT)
    return next(folder.glob("*.whl"))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("source", choices=["wheel", "git"], help="git: the last commit")
    source = parser.parse_args().source
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        os.environ["ISMPN_HOME"] = os.environ["ISMPN_CACHE"] = str(folder / "home")
        os.environ.pop("PYTHONPATH", None)
        package = build_wheel(folder) if source == "wheel" else f"git+{ROOT.as_uri()}"
        main_job([install_into(folder / "venv", package) / "ismpn"], folder)


if __name__ == "__main__":
    main()
