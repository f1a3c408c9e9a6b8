"""Package the PyInstaller bundle for Debian, with a menu entry, icons and the .ismpn file type."""

import shutil
import subprocess
from pathlib import Path

from build_environment import BUILD, BUNDLE, DIST, HERE, ROOT, run

_CONTROL = """\
Package: ismpn-desktop
Version: {version}
Architecture: {architecture}
Maintainer: {maintainer}
Installed-Size: {size}
Depends: {depends}, fonts-dejavu-core
Section: science
Priority: optional
Description: reliability, maintenance and cost of machines
 ISMPN Desktop simulates an object built from assemblies and parts, compares
 variants of its design and maintenance, and writes reports.
"""


def build_deb(version: str) -> Path:
    """Build the .deb from the finished bundle, and return its path."""
    tree = BUILD / "deb" / "debian" / "ismpn-desktop"
    shutil.rmtree(BUILD / "deb", ignore_errors=True)
    _lay_out(tree)
    architecture = _output("dpkg", "--print-architecture")
    files = [path for path in tree.rglob("*") if not path.is_symlink()]
    control = _CONTROL.format(
        version=version,
        architecture=architecture,
        maintainer=_output("git", "log", "-1", "--format=%an <%ae>", cwd=ROOT),
        size=sum(path.stat().st_size for path in files) // 1024,
        depends=_system_packages(tree),
    )
    (tree / "DEBIAN" / "control").write_text(control, encoding="utf-8")
    run("chmod", "-R", "u=rwX,go=rX", tree)
    package = DIST / f"ismpn-desktop_{version}_{architecture}.deb"
    run("dpkg-deb", "--root-owner-group", "-Zzstd", "-z10", "--build", tree, package)
    return package


def _lay_out(tree: Path) -> None:
    """Copy the package's files into `tree`, which stands for the root of the file system.

    The menu, the icons and the file types have dpkg triggers, so no installation script is needed.
    """
    shutil.copytree(BUNDLE, tree / "opt" / "ismpn-desktop", symlinks=True)
    shared = {
        "applications/ismpn.desktop": HERE / "linux" / "ismpn.desktop",
        "mime/packages/ismpn-desktop.xml": HERE / "linux" / "ismpn-desktop.xml",
        "icons/hicolor/scalable/apps/ismpn.svg": ROOT / "resources" / "icons" / "ismpn.svg",
    }
    for icon in (BUILD / "icons").glob("*.png"):
        shared[f"icons/hicolor/{icon.stem}x{icon.stem}/apps/ismpn.png"] = icon
    for name, source in shared.items():
        shutil.copyfile(source, _with_folder(tree / "usr" / "share" / name))
    _with_folder(tree / "usr/bin/ismpn").symlink_to("/opt/ismpn-desktop/ismpn")
    licences = _with_folder(tree / "usr/share/doc/ismpn-desktop/licences")
    licences.symlink_to("/opt/ismpn-desktop/licences")
    (tree / "DEBIAN").mkdir()


def _system_packages(tree: Path) -> str:
    """Return the `Depends` list of the packages whose libraries the bundle links to."""
    bundle = tree / "opt" / "ismpn-desktop"
    libraries = [path for path in bundle.rglob("*.so*") if not path.is_symlink()]
    folders = [f"-l{folder}" for folder in {path.parent for path in libraries}]
    # dpkg-shlibdeps works only in a source package, however empty.
    (tree.parent / "control").write_text("Source: ismpn-desktop\n", encoding="utf-8")
    options = ("-O", "--ignore-missing-info", "--warnings=0", *folders)
    printed = _output("dpkg-shlibdeps", *options, bundle / "ismpn", *libraries, cwd=tree.parents[1])
    return printed.partition("=")[2]


def _with_folder(path: Path) -> Path:
    """Create the path's parent folder if it is missing, and return the path."""
    path.parent.mkdir(parents=True, exist_ok=True)
    return path


def _output(*command: str | Path, cwd: Path | None = None) -> str:
    """Run a command and return what it prints."""
    return subprocess.check_output(command, cwd=cwd, encoding="utf-8").strip()
