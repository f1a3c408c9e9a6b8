"""The licence notices of everything that went into the bundle."""

import json
import re
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Iterable
from importlib.metadata import Distribution, distributions
from pathlib import Path

from places import HERE

_NOTICE = re.compile(
    r"(licen[cs]es?|copying|notice|authors|.*\.cyclonedx)(?!.*\.pyc?$)", re.IGNORECASE
)
_COVERED_BY_README = ("ismpn", "pyside6", "shiboken6")


def write_notices(folder: Path, sources: Iterable[Path]) -> None:
    """`sources` are the files that were bundled. A library without a notice stops the build."""
    shutil.rmtree(folder, ignore_errors=True)
    shutil.copytree(HERE / "licences", folder)
    bundled = {source.resolve() for source in sources}
    index = [_python(folder)]
    for library in distributions():
        files = (Path(file.locate()).resolve() for file in library.files or ())
        if not bundled.isdisjoint(files) and not library.name.startswith("ismpn"):
            index.append(_library(folder, library))
    if sys.platform == "linux":
        system = [path for path in bundled if path.parts[1:3] == ("usr", "lib")]
        index += [_debian_package(folder, package) for package in _owners(system)]
    lines = sorted(set(index), key=str.lower)
    (folder / "INDEX.txt").write_text("\n".join(lines) + "\n", encoding="utf-8")


def _python(folder: Path) -> str:
    homes = (Path(sysconfig.get_path("stdlib")), Path(sys.base_prefix))
    notice = next(path for home in homes if (path := home / "LICENSE.txt").exists())
    _copy(notice, folder / "Python" / notice.name)
    return f"Python {sys.version.split()[0]}"


def _library(folder: Path, library: Distribution) -> str:
    notices = [file for file in library.files or () if _NOTICE.match(file.name)]
    if not notices and not library.name.lower().startswith(_COVERED_BY_README):
        sys.exit(f"{library.name} comes with no licence notice. Add it to {HERE / 'licences'}.")
    for file in notices:
        # Flat names stay within the length that Windows allows a path.
        inside = [part for part in file.parts[1:] if part != "licenses"]
        _copy(Path(file.locate()), folder / library.name / "-".join(inside[-3:]))
        if file.name.endswith(".cyclonedx.json"):
            crates = _crates(json.loads(Path(file.locate()).read_bytes()))
            (folder / library.name / "CRATES.txt").write_text(crates, encoding="utf-8")
    return f"{library.name} {library.version}"


def _crates(bill: dict) -> str:
    """The Rust libraries in a bill of materials. One whose licence we lack stops the build."""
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


def _owners(files: list[Path]) -> set[str]:
    """By a pattern, since dpkg may know a file of /usr/lib as one of /lib."""
    patterns = ["*/" + "/".join(file.parts[3:]) for file in files]
    found = subprocess.run(["dpkg-query", "--search", *patterns], capture_output=True, text=True)
    return {line.split(":")[0] for line in found.stdout.splitlines()}


def _debian_package(folder: Path, package: str) -> str:
    _copy(Path("/usr/share/doc", package, "copyright"), folder / package / "copyright")
    query = ["dpkg-query", "--show", "--showformat", "${Package} ${Version}\n", package]
    return subprocess.check_output(query, text=True).splitlines()[0]


def _copy(source: Path, target: Path) -> None:
    target.parent.mkdir(exist_ok=True)
    shutil.copyfile(source, target)
