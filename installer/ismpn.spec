"""The PyInstaller specification for Linux and Windows. build.py runs it."""

import sys
from pathlib import Path

from PyInstaller.building.api import COLLECT, EXE, PYZ
from PyInstaller.building.build_main import Analysis
from PyInstaller.utils.hooks import collect_data_files, collect_submodules, copy_metadata

sys.path.insert(0, SPECPATH)  # noqa: F821

from icons import write_icons
from notices import write_notices
from places import BUILD, HERE
from trimming import trim, unused_modules

analysis = Analysis(
    [str(HERE / "entry.py")],
    # Subcommands and SQLAlchemy's dialects are imported by name.
    hiddenimports=[*collect_submodules("ismpn_desktop"), "sqlalchemy.dialects.sqlite"],
    datas=[
        *collect_data_files("ismpn_desktop", excludes=["**/*.ts"]),
        # Dask compares the versions of these with the cluster's.
        *(entry for name in ("cloudpickle", "msgpack", "tornado") for entry in copy_metadata(name)),
    ],
    excludes=unused_modules(),
    # Numba caches a kernel only when its source is a file on disk.
    module_collection_mode={"ismpn_desktop.simulation": "py"},
)
trim(analysis)
write_icons(BUILD / "icons")
sources = [Path(source) for _, source, _ in (*analysis.pure, *analysis.binaries, *analysis.datas)]
write_notices(BUILD / "licences", sources)

archive = PYZ(analysis.pure)
if sys.platform == "win32":
    # A program there either always opens a console or cannot print, so there is one of each.
    consoles, icon = {"ismpn": True, "ismpn-desktop": False}, str(BUILD / "icons" / "ismpn.ico")
else:
    consoles, icon = {"ismpn": True}, None
executables = [
    EXE(archive, analysis.scripts, exclude_binaries=True, name=name, console=console, icon=icon)
    for name, console in consoles.items()
]
COLLECT(*executables, analysis.binaries, analysis.datas, name="ismpn")
