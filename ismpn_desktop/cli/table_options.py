"""The flags that settle what a table's file leaves open."""

import argparse

from ismpn_desktop.exchange.reading.choices import Choices
from ismpn_desktop.exchange.reading.values import DECIMAL_MARKS
from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.text import tr


def add_table_options(parser: argparse.ArgumentParser, example: str) -> None:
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


def table_choices(arguments: argparse.Namespace) -> Choices:
    choices = Choices(arguments.sheet, arguments.encoding, arguments.decimal)
    for answer in arguments.column:
        if "=" not in answer:
            raise InputError(tr("Write --column as COLUMN=FIELD, not “{text}”.", text=answer))
        choices = choices.answered("column", answer)
    return choices
