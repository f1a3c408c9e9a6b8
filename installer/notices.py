"""Collect the licence notices of everything that went into the PyInstaller bundle."""

import json
import re
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Iterable
from importlib.metadata import Distribution, distributions
from pathlib import Path

from build_environment import HERE

_NOTICE = re.compile(
    r"(licen[cs]es?|copying|notice|authors|.*\.cyclonedx)(?!.*\.pyc?$)", re.IGNORECASE
)
"""Matches the names of licence files and CycloneDX bills of materials, but not of Python files."""
_COVERED_BY_README = ("ismpn", "pyside6", "shiboken6")
"""The packages that may come without a notice: our own, and those in installer/licences' README."""


def write_notices(folder: Path, sources: Iterable[Path]) -> None:
    """Fill `folder` with the notices for `sources`, the files that were bundled, and an index.

    A library that has no notice stops the build.
    """
    shutil.rmtree(folder, ignore_errors=True)
    shutil.copytree(HERE / "licences", folder)
    bundled = {source.resolve() for source in sources}
    index = [_copy_python_notice(folder)]
    for library in distributions():
        files = (Path(file.locate()).resolve() for file in library.files or ())
        if not bundled.isdisjoint(files) and not library.name.startswith("ismpn"):
            index.append(_copy_library_notices(folder, library))
    if sys.platform == "linux":
        system = [path for path in bundled if path.parts[1:3] == ("usr", "lib")]
        index += [_copy_debian_notice(folder, package) for package in _owning_packages(system)]
    lines = sorted(set(index), key=str.lower)
    (folder / "INDEX.txt").write_text("\n".join(lines) + "\n", encoding="utf-8")


def _copy_python_notice(folder: Path) -> str:
    """Copy Python's licence, and return its line in the index."""
    homes = (Path(sysconfig.get_path("stdlib")), Path(sys.base_prefix))
    notice = next(path for home in homes if (path := home / "LICENSE.txt").exists())
    _copy(notice, folder / "Python" / notice.name)
    return f"Python {sys.version.split()[0]}"


def _copy_library_notices(folder: Path, library: Distribution) -> str:
    """Copy the notices of a Python package, and return its line in the index."""
    notices = [file for file in library.files or () if _NOTICE.match(file.name)]
    if not notices and not library.name.lower().startswith(_COVERED_BY_README):
        sys.exit(f"{library.name} comes with no licence notice. Add it to {HERE / 'licences'}.")
    for file in notices:
        # Flat names stay within the length that Windows allows a path.
        inside = [part for part in file.parts[1:] if part != "licenses"]
        _copy(Path(file.locate()), folder / library.name / "-".join(inside[-3:]))
        if file.name.endswith(".cyclonedx.json"):
            crates = _describe_crates(json.loads(Path(file.locate()).read_bytes()))
            (folder / library.name / "CRATES.txt").write_text(crates, encoding="utf-8")
    return f"{library.name} {library.version}"


def _describe_crates(bill: dict) -> str:
    """Return a list, as text, of the Rust libraries in a CycloneDX bill of materials.

    A library whose licence text is not in installer/licences stops the build.
    """
    lines = []
    for crate in bill["components"]:
        terms = " AND ".join(licence["expression"] for licence in crate["licenses"])
        for choice in terms.split(" AND "):
            names = re.findall(r"[\w.-]+", choice)
            if not any((HERE / "licences" / f"{name}.txt").exists() for name in names):
                sys.exit(f"{crate['name']} is under {choice}. Add that to {HERE / 'licences'}.")
        source = next((link["url"] for link in crate.get("externalReferences", [])[::-1]), "")
        about = filter(None, (terms, crate.get("author"), source))
        lines.append("\n    ".join((f"{crate['name']} {crate['version']}", *about)))
    return "\n".join(lines) + "\n"


def _owning_packages(files: list[Path]) -> set[str]:
    """Return the names of the Debian packages that own the files.

    They are searched for by a pattern, since dpkg may list a file of /usr/lib under /lib.
    """
    patterns = ["*/" + "/".join(file.parts[3:]) for file in files]
    search = subprocess.run(["dpkg-query", "--search", *patterns], capture_output=True, text=True)
    return {line.split(":")[0] for line in search.stdout.splitlines()}


def _copy_debian_notice(folder: Path, package: str) -> str:
    """Copy a Debian package's copyright file, and return its line in the index."""
    _copy(Path("/usr/share/doc", package, "copyright"), folder / package / "copyright")
    query = ["dpkg-query", "--show", "--showformat", "${Package} ${Version}\n", package]
    return subprocess.check_output(query, text=True).splitlines()[0]


def _copy(source: Path, target: Path) -> None:
    target.parent.mkdir(exist_ok=True)
    shutil.copyfile(source, target)
