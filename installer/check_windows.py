"""Build the Windows installer, install it, do the main job, and uninstall it.

On Windows, run this with a Python that has the extras `dask` and `bundle`. Elsewhere, give the
command that starts such a Python, as in: python installer/check_windows.py wine python.exe

It needs NSIS on this system, and a screen that nobody types at meanwhile.
"""

import argparse
import sys

from build import build_setup, freeze, makensis
from build_environment import BUILD, HERE, ROOT, run


def main() -> None:
    """Build the setup program with a Windows Python, and run windows_trial.py on it."""
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("python", nargs=argparse.REMAINDER, help="the command of a Windows Python")
    python, native = parser.parse_args().python, sys.platform == "win32"
    if not python and not native:
        parser.error("this is not Windows, so give the command that starts a Windows Python")
    python, folder = python or [sys.executable], BUILD / "windows"
    makensis()
    freeze(python, folder, folder / "work")
    # Some builds of Wine run no 32-bit program, and LZMA would take minutes to pack.
    overrides = {"PACKING": "zlib"} | ({} if native else {"TARGET": "amd64-unicode"})
    setup = build_setup(folder / "ismpn", BUILD / "icons" / "ismpn.ico", folder, **overrides)
    trial = HERE / "windows_trial.py"
    run(*python, "-X", "utf8", trial.relative_to(ROOT), setup.relative_to(ROOT), cwd=ROOT)


if __name__ == "__main__":
    main()
