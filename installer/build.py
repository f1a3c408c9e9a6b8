"""Build the bundle and the system's installer, a .deb or a Windows setup program, in dist/.

    python installer/build.py

The bundle is the folder that PyInstaller makes: the program, with Python and its libraries.
"""

import os
import runpy
import shutil
import sys
from collections.abc import Sequence
from ctypes.util import find_library
from pathlib import Path

from build_environment import BUILD, BUNDLE, DIST, HERE, ROOT, install_into, run
from debian import build_deb

VERSION = runpy.run_path(str(ROOT / "ismpn_desktop" / "version.py"))["VERSION"]


def build_bundle() -> None:
    """Build the bundle from an environment of its own, so that no other installed package gets
    in.
    """
    commands = install_into(BUILD / "venv", f"{ROOT}[dask,bundle]")
    freeze([commands / "python"], DIST, BUILD)


def freeze(python: Sequence[str | Path], dist: Path, work: Path) -> None:
    """Run PyInstaller with the command `python`, to write the bundle `dist`/ismpn.

    Paths are passed relative to the checkout, since a Python under Wine has other absolute paths.
    """
    dist, work, spec = (path.relative_to(ROOT) for path in (dist, work, HERE / "ismpn.spec"))
    options = ("--noconfirm", "--log-level", "WARN", "--distpath", dist, "--workpath", work)
    run(*python, "-m", "PyInstaller", *options, spec, cwd=ROOT)


def build_setup(bundle: Path, icon: Path, folder: Path, **overrides: str) -> Path:
    """Compile the Windows setup program into `folder` with NSIS, and return its path.

    `overrides` replace the defaults at the top of windows/ismpn.nsi.
    """
    setup = folder / f"ismpn-desktop-{VERSION}-setup.exe"
    values = {"VERSION": VERSION, "BUNDLE": bundle, "ICON": icon, "OUTPUT": setup, **overrides}
    defines = [f"-D{name}={value}" for name, value in values.items()]
    script = HERE / "windows" / "ismpn.nsi"
    run(makensis(), "-V2", "-WX", "-INPUTCHARSET", "UTF8", *defines, script)
    return setup


def makensis() -> str:
    """Return the path of the NSIS compiler, or exit with advice if it is not installed."""
    return find_tool("makensis", "Install NSIS 3 first: winget install NSIS.NSIS, or with apt.")


def find_tool(name: str, advice: str) -> str:
    """Return the path of a program, or exit with `advice` if it is not installed."""
    # NSIS does not put itself on the path.
    nsis = Path(os.environ.get("PROGRAMFILES(X86)", "/"), "NSIS")
    return shutil.which(name) or shutil.which(name, path=nsis) or sys.exit(advice)


def main() -> None:
    """Check that the packaging tools are installed, and then build the bundle and its package."""
    if sys.platform == "win32":
        makensis()
        build_bundle()
        package = build_setup(BUNDLE, BUILD / "icons" / "ismpn.ico", DIST)
    else:
        find_tool("dpkg-shlibdeps", "Build on Debian or Ubuntu, after: sudo apt install dpkg-dev")
        if not find_library("wayland-cursor"):  # The package depends on it, so dpkg must know it.
            sys.exit("First: sudo apt install libwayland-cursor0")
        build_bundle()
        package = build_deb(VERSION)
    print(f"Built {BUNDLE} and {package}")


if __name__ == "__main__":
    main()
