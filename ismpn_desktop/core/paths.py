"""The locations of the files that come with the application, and of each user's own files."""

import os
from importlib.util import find_spec
from pathlib import Path

import platformdirs

_PACKAGE = Path(__file__).resolve().parents[1]
"""The folder of the top-level package, `ismpn_desktop`."""


def bundled(folder: str, *parts: str) -> Path:
    """Return a path under the `resources` or `docs` folder.

    These folders are inside the package once it is installed, and beside it in a source checkout.
    """
    installed = _PACKAGE / folder
    return (installed if installed.is_dir() else _PACKAGE.parent / folder).joinpath(*parts)


def package_folder(name: str) -> Path:
    """Return the folder of an installed package, without importing it.

    Use it to reach its data files.
    """
    spec = find_spec(name)
    if spec is None or not spec.submodule_search_locations:
        raise ModuleNotFoundError(f"No module named {name!r}", name=name)
    return Path(spec.submodule_search_locations[0])


def user_data() -> Path:
    """Return the folder for preferences, logs and recovery copies. `ISMPN_HOME` overrides it."""
    # `False` asks for no publisher's folder above the application's on Windows.
    return Path(os.environ.get("ISMPN_HOME") or platformdirs.user_data_dir("ismpn", False))


def recovery_folder() -> Path:
    """Return the folder for the recovery copies of unsaved work."""
    return user_data() / "recovery"


def user_cache() -> Path:
    """Return the folder for compiled simulation kernels. `ISMPN_CACHE` overrides it."""
    return Path(os.environ.get("ISMPN_CACHE") or platformdirs.user_cache_dir("ismpn", False))
