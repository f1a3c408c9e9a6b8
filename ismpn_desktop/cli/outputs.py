"""Where a command may write. Checked before the work, which may be long."""

import argparse
import errno
import os
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from ismpn_desktop.cli.common import note
from ismpn_desktop.model.atomic import cause_of
from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.text import tr
from ismpn_desktop.storage.continuing import content, write_merging
from ismpn_desktop.storage.project_file import check_name, read_project


def add_project_output(parser: argparse.ArgumentParser, purpose: str, required: bool) -> None:
    parser.add_argument(
        "-o", "--output", type=Path, required=required, metavar="PROJECT", help=purpose
    )
    parser.add_argument("--overwrite", action="store_true", help="replace an existing project")


def project_writer(
    arguments: argparse.Namespace, *continued: str | Path | None
) -> Callable[[Project], None]:
    """Call it before reading the inputs: the writer keeps whatever is saved there from now on."""
    output = arguments.output
    seen = content(output)
    _check_project_output(arguments, *continued)
    continues = any(path and _same(output, path) for path in continued)

    def write(project: Project) -> None:
        for text in write_merging(project, output, seen, continues):
            note(text)

    return write


def _check_project_output(arguments: argparse.Namespace, *continued: str | Path | None) -> None:
    """Unasked, only a bare structure is replaced, or a project that the new one continues."""
    output = arguments.output
    check_name(output)
    _check_folder(output)
    # Unlike Path.is_file, this does not raise on a name that is too long.
    if arguments.overwrite or not os.path.isfile(output) or not output.stat().st_size:  # noqa: PTH113
        return
    if any(path and _same(output, path) for path in continued) or _is_bare(output, arguments):
        return
    if "update" in arguments:
        message = tr(
            "{path} exists and holds more than a structure. Add “--update {path}” to keep its "
            "variants and settings, or “--overwrite” to replace it.",
            path=output,
        )
    else:
        message = tr("{path} exists. Add “--overwrite” to replace it.", path=output)
    raise InputError(message)


def check_output(output: Path, source: str | Path) -> None:
    """For a table or a report made from `source`."""
    _check_folder(output)
    if _same(output, source):
        raise InputError(tr("{path}: the output would replace its own input.", path=output))


def _check_folder(output: Path) -> None:
    if not os.path.isdir(output.parent):  # noqa: PTH112
        cause = cause_of(OSError(errno.ENOENT, ""))
        raise InputError(tr("Cannot write {path}. {cause}", path=output, cause=cause))


def _is_bare(path: Path, arguments: argparse.Namespace) -> bool:
    try:
        old = read_project(path)
    except InputError:
        return False
    bare = Project(structure=old.structure, base_name=old.base_name, currency=old.currency)
    if "update" in arguments and arguments.method == old.settings.method:
        old = replace(old, settings=replace(old.settings, method=bare.settings.method))
    return old == bare


def _same(first: Path, second: str | Path) -> bool:
    try:
        return first.samefile(second)
    except OSError:
        return False
