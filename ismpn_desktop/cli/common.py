"""Arguments, reading and printing that several subcommands share."""

import argparse
import json
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

from ismpn_desktop.api import load
from ismpn_desktop.exchange.reading.choices import marked
from ismpn_desktop.model.display import set_display
from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.figures import Finding, Table
from ismpn_desktop.model.numbers import format_number
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.units import HOURS, PER_HOUR

_UNITS = {
    "%": "In %.",
    HOURS: "In hours, or with a unit: 30min, 5years.",
    PER_HOUR: "Per hour, or with a unit: 3/year, 50FIT.",
}


def typed(field: Field, may_be_empty: bool = False) -> Callable[[str], Any]:
    """An argument type that reads and checks a value as the window does."""

    def parse(text: str) -> Any:
        # A script's unset variable must not pass for the default.
        if not (text.strip() or may_be_empty):
            raise argparse.ArgumentTypeError("it cannot be empty")
        try:
            return field.parse(text)
        except InputError as error:
            raise argparse.ArgumentTypeError(str(error)) from None

    return parse


def add_field(parser: argparse._ActionsContainer, field: Field, **details: Any) -> None:
    """A flag with the field's name, range and help, unless `details` say otherwise."""
    words = [
        _UNITS.get(field.unit, ""),
        field.help,
        f"One of: {', '.join(field.choices)}." if field.choices else "",
    ]
    details.setdefault("type", typed(field))
    details.setdefault("help", " ".join(filter(None, words)).replace("%", "%%"))
    parser.add_argument("--" + field.name.replace("_", "-"), **details)


def add_file(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="a project or a structure table")


def add_json(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print only JSON")


def read_input(path: str | Path, heard: list[str] | None = None) -> Project:
    """A project file or a structure table. What the import assumed goes to standard error.

    From here on, prices are shown in its currency.
    """

    def tell(notice: str) -> None:
        note(f"{path}: {marked(notice)}")
        if heard is not None:
            heard.append(notice)

    project = load(path, on_notice=tell)
    set_display(currency=project.currency)
    return project


def note(text: str) -> None:
    print(f"ismpn: {text}", file=sys.stderr)


def print_json(value: object) -> None:
    print(json.dumps(value, indent=2, allow_nan=False))


def print_table(table: Table) -> None:
    rows = [table.headings] + [
        tuple(format_number(cell) if isinstance(cell, int | float) else cell or "" for cell in row)
        for row in table.rows
    ]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        print("  ".join(map(str.ljust, row, widths)).rstrip())


def print_finding(finding: Finding) -> None:
    for sentence in finding.sentences:
        print(sentence)
    for table in finding.tables:
        print(f"\n{table.title}".rstrip())
        print_table(table)
