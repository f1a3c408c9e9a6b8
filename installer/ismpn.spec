"""The PyInstaller specification for Linux and Windows. It bundles this checkout."""

import sys
from pathlib import Path

from PyInstaller.building.api import COLLECT, EXE, PYZ
from PyInstaller.building.build_main import Analysis
from PyInstaller.utils.hooks import copy_metadata

sys.path[:0] = [SPECPATH, str(Path(SPECPATH).parent)]  # noqa: F821

from build_environment import BUILD, HERE, ROOT, application_modules, data_files
from icons import write_icons
from notices import write_notices
from trimming import trim, unused_modules

from ismpn_desktop.exchange.report.fonts import symbols_file
from ismpn_desktop.ui.widgets.icons import icon_files

fonts = [symbols_file(), *icon_files()]
analysis = Analysis(
    [str(HERE / "entry.py")],
    pathex=[str(ROOT)],
    # Subcommands and SQLAlchemy's dialects are imported by name.
    hiddenimports=[*application_modules(), "sqlalchemy.dialects.sqlite"],
    datas=[
        *((str(ROOT / path), str("ismpn_desktop" / path.parent)) for path in data_files()),
        # Python takes the folder round these for the package, whose code is not wanted.
        *((str(path), str(Path(*path.parts[-3:-1]))) for path in fonts),
        # Dask compares the versions of these with the cluster's.
        *(entry for name in ("cloudpickle", "msgpack", "tornado") for entry in copy_metadata(name)),
    ],
    excludes=unused_modules(),
    # Numba caches a kernel only when its source is a file on disk.
    module_collection_mode={"ismpn_desktop.simulation": "py"},
)
trim(analysis)
write_icons(BUILD / "icons")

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
bundle = COLLECT(*executables, analysis.binaries, analysis.datas, name="ismpn")
sources = [Path(source) for _, source, _ in (*analysis.pure, *analysis.binaries, *analysis.datas)]
write_notices(Path(bundle.name, "licences"), sources)
