"""The `ismpn export` command, which writes a structure as a table or an Open-PSA fault tree.

`naming(x)` puts x before the message of any `InputError` from its block.
"""

import argparse
from pathlib import Path

from ismpn_desktop.cli.common import add_field_flag, read_input
from ismpn_desktop.cli.outputs import check_output
from ismpn_desktop.cli.table_options import print_notices
from ismpn_desktop.core.errors import naming
from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.reading.context import errors_with_advice, flag_advice
from ismpn_desktop.exchange.structures.open_psa.reader import MISSION_TIME
from ismpn_desktop.exchange.structures.table_export import write_structure
from ismpn_desktop.model.structure import Structure


def configure(parser: argparse.ArgumentParser) -> None:
    """Add the command's arguments to its parser."""
    source = parser.add_mutually_exclusive_group(required=True)
    source.add_argument("project", nargs="?", metavar="PROJECT", help="a project or a table")
    source.add_argument("--template", action="store_true", help="write only the headings")
    parser.add_argument(
        "-o",
        "--output",
        type=Path,
        required=True,
        metavar="TABLE",
        help="a .csv or .xlsx file, or .xml for an Open-PSA fault tree",
    )
    parser.add_argument("--variant", metavar="NAME", help="default: the base")
    add_field_flag(parser, MISSION_TIME, metavar="HOURS")


def run(arguments: argparse.Namespace) -> int:
    """Write the chosen variant's structure, or with `--template` only the table's headings."""
    structure = Structure()
    if not arguments.template:
        check_output(arguments.output, arguments.project)
        project = read_input(arguments.project)
        with naming(arguments.project):
            structure = project.scenario(arguments.variant).structure
    # An error that a flag can resolve gets a sentence that names the flag.
    with errors_with_advice("", flag_advice("ismpn export")):
        notices = write_structure(structure, arguments.output, mission_time=arguments.mission_time)
    print_notices(arguments.output, notices)
    print(tr("Wrote {path}. Elements: {count}.", path=arguments.output, count=len(structure)))
    return 0
