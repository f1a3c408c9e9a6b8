"""The `ismpn diff` command, which lists the differences between two projects."""

import argparse

from ismpn_desktop.cli.common import add_json_flag, print_json, print_table, read_input
from ismpn_desktop.core.translation import tr
from ismpn_desktop.model.project import Project
from ismpn_desktop.storage.project_file import is_project_file
from ismpn_desktop.storage.sharing.differences import compare
from ismpn_desktop.storage.sharing.json_output import difference_entries
from ismpn_desktop.storage.sharing.table_output import difference_table


def configure(parser: argparse.ArgumentParser) -> None:
    """Add the command's arguments to its parser."""
    parser.add_argument("first", metavar="A", help="a project or a structure table")
    parser.add_argument("second", metavar="B", help="another; with a table, only elements count")
    add_json_flag(parser)


def run(arguments: argparse.Namespace) -> int:
    """Print the differences. The exit code is 0 whether or not there are any."""
    paths = (arguments.first, arguments.second)
    projects = [read_input(path) for path in paths]
    if not all(map(is_project_file, paths)):
        # A table has no variants or settings, so only the structures can be compared.
        projects = [Project(structure=project.structure) for project in projects]
    differences = compare(*projects)
    if arguments.json:
        print_json({"differences": difference_entries(differences, *projects)})
    elif differences:
        print_table(difference_table(differences, *paths))
    else:
        print(tr("No differences."))
    return 0
