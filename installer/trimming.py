"""Make the PyInstaller bundle smaller by leaving out unused modules, Qt plugins and libraries.

PyInstaller lists each file as a tuple of its name in the bundle, its source path and its kind.
"""

import ast
import pkgutil
import subprocess
import sys
from fnmatch import fnmatch
from pathlib import Path
from typing import Any

import scipy
from build_environment import ROOT
from PyInstaller.depend.bindepend import get_imports

_UNUSED = (
    *("_tkinter", "tkinter", "readline", "curses", "_curses", "setuptools", "pkg_resources"),
    *("PySide6.QtNetwork", "PySide6.QtTest", "PySide6.QtDBus", "PySide6.QtUiTools"),
    *("dask.array", "dask.bag", "dask.dataframe", "numba.np.ufunc.omppool"),
    *("numba.np.ufunc.tbbpool", "pytest", "hypothesis"),
)
"""Modules that PyInstaller would bundle, but that the application never uses."""

_QT_PLUGINS = (
    *("platforms/*offscreen*", "platforms/*windows*", "platforms/*xcb*", "platforms/*wayland*"),
    *("wayland-decoration-client/*", "wayland-shell-integration/*xdg*", "styles/*"),
    *("platforminputcontexts/*compose*", "platforminputcontexts/*ibus*"),
    *("platformthemes/*xdgdesktopportal*", "iconengines/*svg*"),
    *("imageformats/*svg*", "imageformats/*qico*"),
)
"""Patterns of the Qt plugins to keep."""

_SYSTEM_LIBRARIES = (
    *("libssl*", "libcrypto*", "libsqlite3*", "libffi*", "libmpdec*"),
    *("libxcb-cursor*", "libxcb-icccm*", "libxcb-image*", "libxcb-keysyms*"),
    *("libxcb-render-util*", "libxcb-util*", "libxcb-xkb*", "libxkbcommon*"),
)
"""The system libraries to bundle, because a Linux desktop may lack them.

All others are taken from the user's system, since they must match its drivers and fonts.
"""


def unused_modules() -> list[str]:
    """Return the modules to exclude, including each part of SciPy that our imports do not load."""
    imports = {
        ast.unparse(node)
        for path in (ROOT / "ismpn_desktop").rglob("*.py")
        for node in ast.walk(ast.parse(path.read_bytes()))
        if isinstance(node, ast.Import | ast.ImportFrom) and " scipy" in ast.unparse(node)
    }
    script = "\n".join([*imports, "import sys", "print(*sys.modules)"])
    loaded = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    parts = [part.name for part in pkgutil.iter_modules(scipy.__path__, "scipy.") if part.ispkg]
    return [*_UNUSED, *(name for name in parts if name not in loaded and "._" not in name)]


def trim(analysis: Any) -> None:
    """Take unused Qt plugins, libraries and languages out of a PyInstaller analysis."""
    if sys.platform == "linux":
        analysis.exclude_system_libraries(list(_SYSTEM_LIBRARIES))
    binaries = [entry for entry in analysis.binaries if _is_needed(entry[0])]
    analysis.binaries = _without_unlinked(binaries)
    binary_names = {Path(name).name for name, _, _ in analysis.binaries}
    analysis.datas = [
        (name, source, kind)
        for name, source, kind in analysis.datas
        if (Path(name).name in binary_names if kind == "SYMLINK" else _is_needed(name))
    ]


def _is_needed(name: str) -> bool:
    """Return whether to keep the file that has this name in the bundle."""
    path = Path(name)
    if path.parts[0] != "PySide6":
        # Windows 10 has the C runtime itself.
        return not name.lower().startswith(("ucrtbase", "api-ms-win-"))
    if "plugins" in path.parts:
        return any(fnmatch(f"{path.parent.name}/{path.name}", pattern) for pattern in _QT_PLUGINS)
    if "translations" in path.parts:
        return path.name == "qtbase_uk.qm"
    return path.name != "opengl32sw.dll"


def _without_unlinked(binaries: list[tuple[str, str, str]]) -> list[tuple[str, str, str]]:
    """Return the binaries without the Qt libraries that only removed plugins were linked to."""
    sources = {Path(name).name: source for name, source, _ in binaries}
    unlinked = {name for name in sources if name.removeprefix("lib").startswith("Qt6")}
    needed = [path for name, path in sources.items() if "PySide6" in path and name not in unlinked]
    for binary in needed:  # The list grows as it is read, so indirect links are followed too.
        linked = unlinked & {Path(name).name for name, _ in get_imports(binary)}
        unlinked -= linked
        needed += [sources[name] for name in linked]
    return [entry for entry in binaries if Path(entry[0]).name not in unlinked]
