"""Arguments, reading and printing that several subcommands share.

A `Field` is the declaration of one input: its name, unit, range and help. Flags are built from
fields, so that the command accepts the same values as the window. A *notice* is a warning or a note
that does not stop the work. A *section* is an answer in the form of sentences, tables and charts.
"""

import argparse
import json
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from ismpn_desktop.api import load_with_notices
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.reading.context import format_notice
from ismpn_desktop.formatting.charts_and_tables import Section, Table
from ismpn_desktop.formatting.display import set_display
from ismpn_desktop.formatting.numbers import format_duration, format_number
from ismpn_desktop.formatting.units import HOURS, PER_HOUR
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.project import Project

_SILENT_SECONDS = 90.0
"""How often a command is checked for silence. Work that knows its progress speaks more often."""
_has_spoken = threading.Event()

_UNIT_HINTS = {
    "%": "In %.",
    HOURS: "In hours, or with a unit: 30min, 5years.",
    PER_HOUR: "Per hour, or with a unit: 3/year, 50FIT.",
}
"""The sentence that opens a flag's help, by the unit of its field."""


def argument_type(field: Field, may_be_empty: bool = False) -> Callable[[str], Any]:
    """Return an argparse `type` function that parses and checks a value as the window does.

    Blank text is refused unless `may_be_empty`.
    """

    def parse(text: str) -> Any:
        # A script's unset variable must not pass for the default.
        if not (text.strip() or may_be_empty):
            raise argparse.ArgumentTypeError("it cannot be empty")
        try:
            return field.parse(text)
        except InputError as error:
            raise argparse.ArgumentTypeError(str(error)) from None

    return parse


def add_field_flag(parser: argparse._ActionsContainer, field: Field, **options: Any) -> None:
    """Add a flag with the field's name, range and help.

    `options` are passed to `add_argument`, and may replace the `type` and the `help`.
    """
    sentences = [
        _UNIT_HINTS.get(field.unit, ""),
        field.help,
        f"One of: {', '.join(field.choices)}." if field.choices else "",
    ]
    options.setdefault("type", argument_type(field))
    # argparse reads a single % in help as the start of a placeholder.
    options.setdefault("help", " ".join(filter(None, sentences)).replace("%", "%%"))
    parser.add_argument("--" + field.name.replace("_", "-"), **options)


def add_file_argument(parser: argparse.ArgumentParser) -> None:
    """Add the positional argument that names the project or structure table to read."""
    parser.add_argument("file", metavar="FILE", help="a project or a structure table")


def add_json_flag(parser: argparse.ArgumentParser) -> None:
    """Add `--json`, with which standard output holds one JSON object and nothing else."""
    parser.add_argument("--json", action="store_true", help="print only JSON")


def read_input(path: str | Path, notices: list[Diagnostic] | None = None) -> Project:
    """Read a project file or a structure table, and show prices in its currency from now on.

    Notices of what the import ignored or assumed are printed to standard error. They are also
    appended to `notices`, if that list is given.
    """

    project, import_notices = load_with_notices(Path(path))
    for notice in import_notices:
        print_note(f"{path}: {format_notice(notice)}")
    if notices is not None:
        notices += import_notices
    set_display(currency=project.currency)
    return project


def print_note(text: str) -> None:
    """Print a notice or an error to standard error, after the program's name."""
    print(f"ismpn: {text}", file=sys.stderr)
    _has_spoken.set()


@contextmanager
def breaking_silence() -> Iterator[None]:
    """Say that the work in the block goes on, whenever it has printed no note for a long while.

    This covers the work that cannot tell how far it has got, such as an exact calculation.
    """
    began, is_over = time.monotonic(), threading.Event()

    def watch() -> None:
        _has_spoken.clear()
        while not is_over.wait(_SILENT_SECONDS):
            if not _has_spoken.is_set():
                spent = format_duration(time.monotonic() - began)
                print_note(tr("Still running after {time}. Ctrl+C stops it.", time=spent))
            _has_spoken.clear()

    watcher = threading.Thread(target=watch, name="silence", daemon=True)
    watcher.start()
    try:
        yield
    finally:
        is_over.set()
        watcher.join()


def print_json(value: object) -> None:
    """Print a value as indented JSON. NaN and infinity, which JSON lacks, raise `ValueError`."""
    print(json.dumps(value, indent=2, allow_nan=False))


def print_table(table: Table) -> None:
    """Print a table's headings and rows in left-aligned columns, without its title."""
    rows = [table.headings] + [
        tuple(format_number(cell) if isinstance(cell, int | float) else cell or "" for cell in row)
        for row in table.rows
    ]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        print("  ".join(map(str.ljust, row, widths)).rstrip())


def print_section(section: Section) -> None:
    """Print a section's sentences and then its tables. Its charts are left out."""
    for sentence in section.sentences:
        print(sentence)
    for table in section.tables:
        print(f"\n{table.title}".rstrip())
        print_table(table)
