"""Where bundled files and per-user files are."""

import os
from importlib.util import find_spec
from pathlib import Path

import platformdirs

_PACKAGE = Path(__file__).resolve().parent


def bundled(folder: str, *parts: str) -> Path:
    """A path under `resources` or `docs`: inside the package once installed, else beside it."""
    installed = _PACKAGE / folder
    return (installed if installed.is_dir() else _PACKAGE.parent / folder).joinpath(*parts)


def of_package(name: str) -> Path:
    """The folder of a package that is wanted for its files alone, and so is not imported."""
    spec = find_spec(name)
    if spec is None or not spec.submodule_search_locations:
        raise ModuleNotFoundError(f"No module named {name!r}", name=name)
    return Path(spec.submodule_search_locations[0])


def user_data() -> Path:
    """The folder for preferences, logs and recovery copies. `ISMPN_HOME` overrides it."""
    return Path(os.environ.get("ISMPN_HOME") or platformdirs.user_data_dir("ismpn", False))


def recovery() -> Path:
    """The folder of the copies of unsaved work."""
    return user_data() / "recovery"


def user_cache() -> Path:
    """The folder for compiled kernels. `ISMPN_CACHE` overrides it."""
    return Path(os.environ.get("ISMPN_CACHE") or platformdirs.user_cache_dir("ismpn", False))
