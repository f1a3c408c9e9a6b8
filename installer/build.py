"""`python installer/build.py` builds the bundle, and a .deb or a Windows installer, in dist/."""

import os
import runpy
import shutil
import sys
from collections.abc import Sequence
from ctypes.util import find_library
from pathlib import Path

from debian import build_deb
from places import BUILD, BUNDLE, DIST, HERE, ROOT, install_into, run

VERSION = runpy.run_path(str(ROOT / "ismpn_desktop" / "version.py"))["VERSION"]


def build_bundle() -> None:
    """From an environment of its own, so that nothing else that is installed gets in."""
    commands = install_into(BUILD / "venv", f"{ROOT}[dask,bundle]")
    freeze([commands / "python"], DIST, BUILD)


def freeze(python: Sequence[str | Path], dist: Path, work: Path) -> None:
    """Write the folder `dist`/ismpn. Paths are relative, for a Python that has others than ours."""
    dist, work, spec = (path.relative_to(ROOT) for path in (dist, work, HERE / "ismpn.spec"))
    options = ("--noconfirm", "--log-level", "WARN", "--distpath", dist, "--workpath", work)
    run(*python, "-m", "PyInstaller", *options, spec, cwd=ROOT)


def build_setup(bundle: Path, icon: Path, folder: Path, **more: str) -> Path:
    """`more` overrides the defaults at the top of the script."""
    setup = folder / f"ismpn-desktop-{VERSION}-setup.exe"
    values = {"VERSION": VERSION, "BUNDLE": bundle, "ICON": icon, "OUTPUT": setup, **more}
    defines = [f"-D{name}={value}" for name, value in values.items()]
    script = HERE / "windows" / "ismpn.nsi"
    run(makensis(), "-V2", "-WX", "-INPUTCHARSET", "UTF8", *defines, script)
    return setup


def makensis() -> str:
    return find_tool("makensis", "Install NSIS 3 first: winget install NSIS.NSIS, or with apt.")


def find_tool(name: str, advice: str) -> str:
    # NSIS does not put itself on the path.
    nsis = Path(os.environ.get("PROGRAMFILES(X86)", "/"), "NSIS")
    return shutil.which(name) or shutil.which(name, path=nsis) or sys.exit(advice)


def main() -> None:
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
