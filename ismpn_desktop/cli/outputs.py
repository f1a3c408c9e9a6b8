"""The rules for where a command may write, which are checked before any long work begins.

A command “continues” a project when its output is one of the projects that it read, as in `ismpn
optimise a.ismpn design -o a.ismpn`.
"""

import argparse
import errno
import os
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from ismpn_desktop.cli.common import print_note
from ismpn_desktop.core.atomic_write import write_error
from ismpn_desktop.core.diagnostics import project_files
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.model.project import Project
from ismpn_desktop.storage.concurrent_saves import current_image, write_merging
from ismpn_desktop.storage.project_file import check_project_path, read_project


def add_project_output(parser: argparse.ArgumentParser, purpose: str, required: bool) -> None:
    """Add `-o PROJECT`, with `purpose` as its help, and `--overwrite`."""
    parser.add_argument(
        "-o", "--output", type=Path, required=required, metavar="PROJECT", help=purpose
    )
    parser.add_argument("--overwrite", action="store_true", help="replace an existing project")


def project_writer(
    arguments: argparse.Namespace, *sources: str | Path | None
) -> Callable[[Project], None]:
    """Check that the `-o` project may be written, and return the function that writes it.

    `sources` are the input files that the output may replace without `--overwrite`. Call this
    before reading them. The output's content is recorded now, so that whatever somebody else saves
    there from now on is kept: it is merged, or else this command's work is saved beside it.
    """
    output = arguments.output
    original_bytes = current_image(output)
    _check_project_output(arguments, *sources)
    continues = any(path and _same_file(output, path) for path in sources)

    def write(project: Project) -> None:
        for note in write_merging(project, output, original_bytes, continues):
            print_note(note.message)

    return write


def _check_project_output(arguments: argparse.Namespace, *sources: str | Path | None) -> None:
    """Raise `InputError` if the `-o` project cannot or must not be written.

    Without `--overwrite`, the output may replace only an empty file, a project that holds nothing
    but a structure, or one of `sources`.
    """
    output = arguments.output
    check_project_path(output)
    _check_folder(output)
    # Unlike Path.is_file, this does not raise on a name that is too long.
    if arguments.overwrite or not os.path.isfile(output) or not output.stat().st_size:  # noqa: PTH113
        return
    if any(path and _same_file(output, path) for path in sources) or _holds_only_structure(
        output, arguments
    ):
        return
    if "update" in arguments:  # Only `ismpn import` has this flag.
        raise InputError(project_files.OUTPUT_HOLDS_MORE_THAN_STRUCTURE(path=output))
    raise InputError(project_files.OUTPUT_EXISTS(path=output))


def check_output(output: Path, source: str | Path) -> None:
    """Check that a table's or report's folder exists, and that it would not replace `source`."""
    _check_folder(output)
    if _same_file(output, source):
        raise InputError(project_files.OUTPUT_REPLACES_INPUT(path=output))


def _check_folder(output: Path) -> None:
    """Raise `InputError` if the output's folder does not exist."""
    if not os.path.isdir(output.parent):  # noqa: PTH112
        raise write_error(output, OSError(errno.ENOENT, ""))


def _holds_only_structure(path: Path, arguments: argparse.Namespace) -> bool:
    """Return whether the file is a project with no variants, results or settings to lose.

    A file that cannot be read as a project is not. Only `ismpn import` has `update` among its
    `arguments`.
    """
    try:
        existing = read_project(path)
    except InputError:
        return False
    structure_only = Project(
        structure=existing.structure, base_name=existing.base_name, currency=existing.currency
    )
    # An import that sets the same method again loses nothing, so the method does not count.
    if "update" in arguments and arguments.method == existing.settings.method:
        existing = replace(
            existing, settings=replace(existing.settings, method=structure_only.settings.method)
        )
    return existing == structure_only


def _same_file(first: Path, second: str | Path) -> bool:
    """Return whether two paths lead to the same existing file."""
    try:
        return first.samefile(second)
    except OSError:
        return False
