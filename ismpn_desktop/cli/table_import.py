"""The `ismpn import` command, which makes or updates a project from a parts list or fault tree."""

import argparse
from dataclasses import replace
from pathlib import Path

from ismpn_desktop.cli.outputs import add_project_output, project_writer
from ismpn_desktop.cli.table_options import (
    add_table_options,
    print_notices,
    save_mapping_if_asked,
    table_choices,
)
from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.structures.failure_modes import RATE_ANSWERS
from ismpn_desktop.exchange.structures.open_psa.expressions import UNIT_ANSWERS
from ismpn_desktop.exchange.structures.open_psa.reader import FAULT_TREE_OPTIONS
from ismpn_desktop.exchange.structures.table_import import read_structure
from ismpn_desktop.exchange.structures.update import as_new_project, update_project
from ismpn_desktop.model.settings import METHODS
from ismpn_desktop.storage.project_file import read_project


def configure(parser: argparse.ArgumentParser) -> None:
    """Add the command's arguments to its parser."""
    parser.add_argument(
        "table", type=Path, metavar="TABLE", help="CSV, TSV, XLSX, XLS, ODS or Open-PSA XML"
    )
    add_project_output(parser, "the file to write", required=True)
    parser.add_argument(
        "--update",
        type=Path,
        metavar="PROJECT",
        help="revise this project's elements by id, keeping its variants and settings",
    )
    parser.add_argument(
        "--method",
        choices=list(METHODS),
        help="the project's method; default: article, or that of the project updated",
    )
    parser.add_argument(
        "--rates", choices=list(RATE_ANSWERS), help="whose rate the rows of an FMEA sheet repeat"
    )
    add_table_options(parser, "D=mean_life:years")
    tree_flags = parser.add_argument_group("for a fault tree")
    tree_flags.add_argument("--top", metavar="GATE", help="the top event, where there are several")
    tree_flags.add_argument("--definitions", metavar="FILE", help="a second file of the same model")
    tree_flags.add_argument(
        "--units", choices=list(UNIT_ANSWERS), help="for parameters in years or FIT"
    )
    tree_flags.add_argument(
        "--mission-time", metavar="HOURS", help="at which to take what no law here can follow"
    )


def run(arguments: argparse.Namespace) -> int:
    """Read the file, save the new or updated project, and print what was assumed and changed."""
    write = project_writer(arguments, arguments.update)
    imported = read_structure(
        arguments.table, table_choices(arguments, "rates", *FAULT_TREE_OPTIONS)
    )
    save_mapping_if_asked(arguments, imported.mapping)
    if arguments.update:
        outcome = update_project(read_project(arguments.update), imported)
    else:
        outcome = as_new_project(imported)
    if arguments.method:
        settings = replace(outcome.project.settings, method=arguments.method)
        outcome = replace(outcome, project=replace(outcome.project, settings=settings))
    write(outcome.project)
    print_notices(arguments.table, outcome.notices)
    count = len(outcome.project.structure)
    written = tr("Wrote {path}. Elements: {count}.", path=arguments.output, count=count)
    print(*outcome.changes, written, sep="\n")
    return 0
