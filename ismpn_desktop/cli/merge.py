"""The `ismpn merge` command, a three-way merge of two people's changes to one project.

As in version control, “base” is the version that both started from, and “ours” and “theirs” are the
changed copies. Any of the three may be a structure table.
"""

import argparse

from ismpn_desktop.cli.common import add_json_flag, print_json, print_note, print_table, read_input
from ismpn_desktop.cli.outputs import add_project_output, project_writer
from ismpn_desktop.core.diagnostics import project_files
from ismpn_desktop.core.diagnostics.diagnostic import (
    messages,
)
from ismpn_desktop.core.translation import tr
from ismpn_desktop.storage.project_file import is_project_file
from ismpn_desktop.storage.sharing.json_output import conflict_entries, fault_entry
from ismpn_desktop.storage.sharing.merge import merge, table_as_descendant
from ismpn_desktop.storage.sharing.table_output import conflict_table


def configure(parser: argparse.ArgumentParser) -> None:
    """Add the command's arguments to its parser."""
    parser.add_argument("base", metavar="BASE", help="the project or table that both started from")
    parser.add_argument("ours", metavar="OURS", help="one changed copy")
    parser.add_argument("theirs", metavar="THEIRS", help="the other changed copy")
    add_project_output(parser, "the file to write; may be OURS or THEIRS", required=True)
    parser.add_argument(
        "--prefer",
        choices=("ours", "theirs"),
        help="the side that wins conflicts; without it they are listed, nothing is written "
        "and the exit code is 1",
    )
    parser.add_argument(
        "--keep-faults",
        action="store_true",
        help="write the merged project even if it has errors that neither copy had; without it "
        "they count as conflicts that --prefer does not settle",
    )
    add_json_flag(parser)


def run(arguments: argparse.Namespace) -> int:
    """Merge and save the projects. If conflicts remain, list them, write nothing and return 1."""
    output = arguments.output
    write = project_writer(arguments, arguments.ours, arguments.theirs)
    paths = (arguments.base, arguments.ours, arguments.theirs)
    base = read_input(arguments.base)
    # A table supplies only its structure, and takes the variants and settings of the base.
    ours, theirs = (
        read_input(path) if is_project_file(path) else table_as_descendant(base, read_input(path))
        for path in paths[1:]
    )
    has_table = not all(map(is_project_file, paths))
    # A table does not record where its elements came from, so they are also matched by id alone.
    merged = merge(base, ours, theirs, prefer=arguments.prefer, by_designation=has_table)
    is_settled = not merged.unresolved and (arguments.keep_faults or not merged.faults)
    if is_settled:
        write(merged.project)
    if arguments.json:
        print_json(
            {
                "written": is_settled,
                "conflicts": [
                    *conflict_entries(merged.conflicts, ours, theirs, base),
                    *(fault_entry(fault, is_settled) for fault in merged.faults),
                ],
                "notes": messages(merged.notes),
            }
        )
    else:
        if merged.conflicts:
            print_table(conflict_table(merged.conflicts, *paths))
        for text in (*messages(merged.notes), *map(str, merged.faults)):
            print(text)
        if is_settled:
            print(tr("Wrote {path}.", path=output))
    if merged.unresolved:
        print_note(project_files.UNRESOLVED_CONFLICTS(count=len(merged.unresolved)).message)
    elif not is_settled:
        print_note(project_files.MERGE_CREATES_ERRORS().message)
    elif merged.faults:
        print_note(project_files.MERGED_WITH_ERRORS().message)
    return 0 if is_settled else 1
