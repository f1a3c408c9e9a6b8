"""`ismpn import`: make a project from a parts list, or update one."""

import argparse
from pathlib import Path

from ismpn_desktop.cli.common import note
from ismpn_desktop.exchange import workbook_process
from ismpn_desktop.exchange.reading import Choices
from ismpn_desktop.exchange.structure_import import read_structure
from ismpn_desktop.exchange.structure_update import as_new_project, update_project
from ismpn_desktop.exchange.values import DECIMAL_MARKS
from ismpn_desktop.exchange.workbook import CONVERT_FLAG
from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.text import tr
from ismpn_desktop.storage.project_file import is_project_file, read_project, write_project


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("table", type=Path, metavar="TABLE", help="CSV, TSV, XLSX, XLS or ODS")
    target = parser.add_mutually_exclusive_group(required=True)
    target.add_argument("-o", "--output", type=Path, metavar="PROJECT", help="the file to write")
    target.add_argument(CONVERT_FLAG, dest="converted", type=Path, help=argparse.SUPPRESS)
    parser.add_argument(
        "--update",
        type=Path,
        metavar="PROJECT",
        help="revise this project's elements by id, keeping its variants and settings",
    )
    parser.add_argument("--overwrite", action="store_true", help="replace an existing project")
    parser.add_argument("--sheet", default="", metavar="NAME", help="the sheet of a workbook")
    parser.add_argument("--encoding", default="", help="of a text file, such as cp1251 or cp1252")
    parser.add_argument(
        "--decimal", default="", choices=list(DECIMAL_MARKS), help="settles 1,000 and 1.000"
    )
    parser.add_argument(
        "--column",
        action="append",
        default=[],
        metavar="COLUMN=FIELD[:UNIT]",
        help="what a column, given by heading or letter, holds: D=mean_life:years, Type=ignore",
    )


def run(arguments: argparse.Namespace) -> int:
    if arguments.converted:
        workbook_process.convert(arguments.table, arguments.converted)
        return 0
    choices = Choices(arguments.sheet, arguments.encoding, arguments.decimal)
    for answer in arguments.column:
        if "=" not in answer:
            raise InputError(tr("Write --column as COLUMN=FIELD, not “{text}”.", text=answer))
        choices = choices.answered("column", answer)
    try:
        imported = read_structure(arguments.table, choices)
    except InputError as error:
        # Every one, where the error's own text would stop after the first hundred.
        for problem in error.problems:
            note(problem.message)
        return 2
    if arguments.update:
        outcome = update_project(read_project(arguments.update), imported)
    else:
        outcome = as_new_project(imported)
    project = outcome.project
    if not arguments.overwrite:
        _check_output(arguments.output, arguments.update)
    write_project(project, arguments.output)
    for notice in outcome.notices:
        note(f"{arguments.table}: {notice}")
    written = tr(
        "Wrote {path}. Elements: {count}.", path=arguments.output, count=len(project.structure)
    )
    print(*outcome.changes, written, sep="\n")
    return 0


def _check_output(output: Path, updated: Path | None) -> None:
    """Only the project being updated, or one that holds just a structure, is replaced unasked."""
    if not output.is_file() or not output.stat().st_size or (updated and output.samefile(updated)):
        return
    if is_project_file(output):
        old = read_project(output)
        if old == Project(structure=old.structure, base_name=old.base_name):
            return
    raise InputError(
        tr(
            "{path} exists and holds more than a structure. Add “--update {path}” to keep its "
            "variants and settings, or “--overwrite” to replace it.",
            path=output,
        )
    )
