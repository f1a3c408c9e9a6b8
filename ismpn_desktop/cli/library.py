"""The `ismpn library` command: start a parts library, fill a project from one, or compare them.

A parts library is a table with one row of values, such as a failure rate and a price, for each kind
of part.
"""

import argparse
import os
from dataclasses import replace
from pathlib import Path

from ismpn_desktop.cli.common import (
    add_file_argument,
    add_json_flag,
    print_json,
    print_section,
    read_input,
)
from ismpn_desktop.cli.outputs import add_project_output, check_output, project_writer
from ismpn_desktop.cli.table_options import (
    add_table_options,
    print_notices,
    save_mapping_if_asked,
    table_choices,
)
from ismpn_desktop.core.diagnostics import parts_library
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.library.filling import (
    LibraryComparison,
    compare_with_library,
    fill_from_library,
    with_library_path,
)
from ismpn_desktop.exchange.library.library_file import read_library, write_library
from ismpn_desktop.exchange.library.summary import group_comparisons, library_section


def configure(parser: argparse.ArgumentParser) -> None:
    """Add the subcommands `start`, `fill` and `compare`, with their arguments, to the parser."""
    subcommands = parser.add_subparsers(dest="job", required=True, metavar="JOB")
    start_parser = subcommands.add_parser(
        "start", help="write a new library with a row for each kind of part"
    )
    fill_parser = subcommands.add_parser("fill", help="give the parts the values that they lack")
    compare_parser = subcommands.add_parser(
        "compare", help="show what is lacking, differs or is not matched"
    )
    for subparser in (start_parser, fill_parser, compare_parser):
        add_file_argument(subparser)
    start_parser.add_argument(
        "-o", "--output", type=Path, required=True, metavar="LIBRARY", help="a new .csv or .xlsx"
    )
    for subparser in (fill_parser, compare_parser):
        subparser.add_argument(
            "library", type=Path, metavar="LIBRARY", help="the flags below read it"
        )
        add_table_options(subparser, "C=failure_rate:fit")
        add_json_flag(subparser)
    add_project_output(fill_parser, "the file to write", required=True)
    fill_parser.add_argument(
        "--replace", action="store_true", help="also take the library's values where they differ"
    )


def run(arguments: argparse.Namespace) -> int:
    """Run the chosen subcommand. `fill` prints the comparison as it was before filling."""
    if arguments.job == "start":
        return _start_library(arguments)
    # Only `fill` writes a project, and its output is checked before anything is read.
    write = project_writer(arguments, arguments.file) if arguments.job == "fill" else None
    project = read_input(arguments.file)
    library = read_library(arguments.library, table_choices(arguments), project.currency)
    save_mapping_if_asked(arguments, library.mapping)
    print_notices(arguments.library, library.notices)
    comparisons = compare_with_library(project.structure, library)
    if write:
        write(
            # The project also remembers which library it was filled from.
            with_library_path(
                fill_from_library(project, comparisons, arguments.replace), arguments.library
            )
        )
    if arguments.json:
        print_json(_comparisons_json(comparisons))
        return 0
    section = library_section(comparisons)
    print_section(replace(section, tables=tuple(table for table in section.tables if table.rows)))
    if write:
        count = len(project.structure)
        print("\n" + tr("Wrote {path}. Elements: {count}.", path=arguments.output, count=count))
    return 0


def _start_library(arguments: argparse.Namespace) -> int:
    """Write a new library with a row for each kind of part. An existing file is never replaced."""
    check_output(arguments.output, arguments.file)
    if os.path.lexists(arguments.output):
        raise InputError(parts_library.LIBRARY_FILE_EXISTS(path=arguments.output))
    count = write_library(read_input(arguments.file).structure, arguments.output)
    print(tr("Wrote {path}. Kinds of part: {count}.", path=arguments.output, count=count))
    return 0


def _comparisons_json(comparisons: list[LibraryComparison]) -> dict[str, object]:
    """Return the values that parts lack or that differ, by id, and the ids of unmatched parts."""
    lacking, differing, unmatched = group_comparisons(comparisons)
    return {
        "lacking": {part.element.id: dict(part.missing) for part in lacking},
        "differing": {part.element.id: dict(part.differing) for part in differing},
        "unmatched": [part.element.id for part in unmatched],
    }
