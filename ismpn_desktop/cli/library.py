"""`ismpn library`: start a parts library, fill a project from one, or compare the two."""

import argparse
import os
from dataclasses import replace
from pathlib import Path

from ismpn_desktop.cli.common import add_file, add_json, print_finding, print_json, read_input
from ismpn_desktop.cli.outputs import add_project_output, check_output, project_writer
from ismpn_desktop.cli.table_options import (
    add_table_options,
    keep_mapping,
    print_notices,
    table_choices,
)
from ismpn_desktop.exchange.library.entries import read_library, write_library
from ismpn_desktop.exchange.library.filling import Comparison, compare, fill, remembering
from ismpn_desktop.exchange.library.findings import grouped, library_finding
from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.text import tr


def configure(parser: argparse.ArgumentParser) -> None:
    jobs = parser.add_subparsers(dest="job", required=True, metavar="JOB")
    start = jobs.add_parser("start", help="write a new library with a row for each kind of part")
    filling = jobs.add_parser("fill", help="give the parts the values that they lack")
    comparing = jobs.add_parser("compare", help="show what is lacking, differs or is not matched")
    for job in (start, filling, comparing):
        add_file(job)
    start.add_argument(
        "-o", "--output", type=Path, required=True, metavar="LIBRARY", help="a new .csv or .xlsx"
    )
    for job in (filling, comparing):
        job.add_argument("library", type=Path, metavar="LIBRARY", help="the flags below read it")
        add_table_options(job, "C=failure_rate:fit")
        add_json(job)
    add_project_output(filling, "the file to write", required=True)
    filling.add_argument(
        "--replace", action="store_true", help="also take the library's values where they differ"
    )


def run(arguments: argparse.Namespace) -> int:
    if arguments.job == "start":
        return _start(arguments)
    write = project_writer(arguments, arguments.file) if arguments.job == "fill" else None
    project = read_input(arguments.file)
    library = read_library(arguments.library, table_choices(arguments), project.currency)
    keep_mapping(arguments, library.mapping)
    print_notices(arguments.library, library.notices)
    found = compare(project.structure, library)
    if write:
        write(remembering(fill(project, found, arguments.replace), arguments.library))
    if arguments.json:
        print_json(_plain(found))
        return 0
    finding = library_finding(found)
    print_finding(replace(finding, tables=tuple(table for table in finding.tables if table.rows)))
    if write:
        count = len(project.structure)
        print("\n" + tr("Wrote {path}. Elements: {count}.", path=arguments.output, count=count))
    return 0


def _start(arguments: argparse.Namespace) -> int:
    check_output(arguments.output, arguments.file)
    if os.path.lexists(arguments.output):
        raise InputError(tr("{path} exists. Choose another name.", path=arguments.output))
    count = write_library(read_input(arguments.file).structure, arguments.output)
    print(tr("Wrote {path}. Kinds of part: {count}.", path=arguments.output, count=count))
    return 0


def _plain(found: list[Comparison]) -> dict[str, object]:
    lacking, differing, unmatched = grouped(found)
    return {
        "lacking": {each.element.id: dict(each.lacking) for each in lacking},
        "differing": {each.element.id: dict(each.differing) for each in differing},
        "unmatched": [each.element.id for each in unmatched],
    }
