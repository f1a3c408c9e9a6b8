"""The flags that say how to read a table where the file itself is ambiguous.

They answer the questions that the window's import dialog would ask, such as which sheet to read or
what a column holds. A “mapping” is a set of such answers, which can be saved and used again.
"""

import argparse
from collections.abc import Iterable
from pathlib import Path

from ismpn_desktop.cli.common import print_note
from ismpn_desktop.core.diagnostics import table_reading
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.exchange.reading.context import ImportChoices, format_notice, is_warning
from ismpn_desktop.exchange.reading.mappings import read_mapping, write_mapping
from ismpn_desktop.exchange.reading.values import DECIMAL_MARKS


def add_table_options(parser: argparse.ArgumentParser, example: str) -> None:
    """Add the flags that every table reader takes. `example` is shown in the help of `--column`."""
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
        help=f"what a column, given by heading or letter, holds: {example}, Type=ignore",
    )
    parser.add_argument(
        "--value",
        action="append",
        default=[],
        metavar="COLUMN:TEXT=MEANING",
        help="what a text in a column means; the text * stands for all that are not understood",
    )
    parser.add_argument(
        "--mapping", type=Path, metavar="FILE", help="reuse saved answers; other flags add to them"
    )
    parser.add_argument(
        "--save-mapping", type=Path, metavar="FILE", help="save the answers once the table is read"
    )


def table_choices(arguments: argparse.Namespace, *options: str) -> ImportChoices:
    """Return the answers in any `--mapping` file, together with those of the flags.

    `options` names the command's own flags whose answers belong in `ImportChoices.options`. Raise
    `InputError` for a `--column` or `--value` of the wrong form.
    """
    choices = read_mapping(arguments.mapping) if arguments.mapping else ImportChoices()
    for option in ("sheet", "encoding", "decimal", *options):
        if answer := getattr(arguments, option.replace("-", "_")):
            choices = choices.with_answer(option, answer)
    for answer in arguments.column:
        if "=" not in answer:
            raise InputError(table_reading.MALFORMED_COLUMN_FLAG(text=answer))
        choices = choices.with_answer("column", answer)
    for answer in arguments.value:
        if ":" not in answer.rpartition("=")[0]:
            raise InputError(table_reading.MALFORMED_VALUE_FLAG(text=answer))
        choices = choices.with_answer("value", answer)
    return choices


def save_mapping_if_asked(arguments: argparse.Namespace, mapping: ImportChoices) -> None:
    """Write the `--save-mapping` file, if one is named. It may replace only an earlier mapping."""
    if path := arguments.save_mapping:
        if path.exists():
            read_mapping(path)  # Raises if the file is anything but a mapping.
        write_mapping(mapping, path)


def print_notices(path: object, notices: Iterable[Diagnostic]) -> None:
    """Print a file's notices to standard error.

    Those that affect the figures come last, where they are most likely to be seen.
    """
    for notice in sorted(notices, key=is_warning):
        print_note(f"{path}: {format_notice(notice)}")
