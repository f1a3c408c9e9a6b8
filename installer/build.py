"""`python installer/build.py` builds the bundle, and a .deb or a Windows installer, in dist/."""

import os
import runpy
import shutil
import sys
from pathlib import Path

from debian import build_deb
from places import BUILD, BUNDLE, DIST, HERE, ROOT, install_into, run

VERSION = runpy.run_path(str(ROOT / "ismpn_desktop" / "version.py"))["VERSION"]


def build_bundle() -> None:
    """From an environment of its own, so that nothing else that is installed gets in."""
    commands = install_into(BUILD / "venv", f"{ROOT}[dask,bundle]")
    options = ("--noconfirm", "--log-level", "WARN", "--distpath", DIST, "--workpath", BUILD)
    run(commands / "pyinstaller", *options, HERE / "ismpn.spec", cwd=BUILD)
    shutil.copytree(BUILD / "licences", BUNDLE / "licences")


def build_setup(makensis: str, bundle: Path, icon: Path, folder: Path) -> Path:
    setup = folder / f"ismpn-desktop-{VERSION}-setup.exe"
    values = {"VERSION": VERSION, "BUNDLE": bundle, "ICON": icon, "OUTPUT": setup}
    defines = [f"-D{name}={value}" for name, value in values.items()]
    run(makensis, "-V2", "-WX", "-INPUTCHARSET", "UTF8", *defines, HERE / "windows" / "ismpn.nsi")
    return setup


def find_tool(name: str, advice: str) -> str:
    # NSIS does not put itself on the path.
    nsis = Path(os.environ.get("PROGRAMFILES(X86)", "/"), "NSIS")
    return shutil.which(name) or shutil.which(name, path=nsis) or sys.exit(advice)


def main() -> None:
    if sys.platform == "win32":
        makensis = find_tool("makensis", "Install NSIS 3 first: winget install NSIS.NSIS")
        build_bundle()
        package = build_setup(makensis, BUNDLE, BUILD / "icons" / "ismpn.ico", DIST)
    else:
        find_tool("dpkg-shlibdeps", "Build on Debian or Ubuntu, after: sudo apt install dpkg-dev")
        build_bundle()
        package = build_deb(VERSION)
    print(f"Built {BUNDLE} and {package}")


if __name__ == "__main__":
    main()
