"""Arguments and printing that several subcommands share."""

import argparse
import json
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.errors import naming as naming
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.figures import Finding, Table
from ismpn_desktop.model.numbers import format_number
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.settings import METHODS, SETTINGS, THREADS, run_overrides

RUN_SETTINGS = ("method", "horizon", "runs", "precision", "seed", "downtime_cost")


def typed(field: Field) -> Callable[[str], Any]:
    """An argument type that reads and checks a value as the window does."""

    def parse(text: str) -> Any:
        try:
            return field.parse(text)
        except InputError as error:
            raise argparse.ArgumentTypeError(str(error)) from None

    return parse


def add_json(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print only JSON")


def add_run_options(parser: argparse.ArgumentParser) -> None:
    """Options that override the project's settings, and say where the work runs."""
    parser.add_argument("--method", choices=list(METHODS), help="how assemblies' lives are found")
    for name in RUN_SETTINGS[1:]:
        field = SETTINGS[name]
        flag = "--" + name.replace("_", "-")
        parser.add_argument(flag, type=typed(field), help=field.help.replace("%", "%%"))
    parser.add_argument("--threads", type=typed(THREADS), help="default: all cores")
    parser.add_argument("--scheduler", metavar="ADDRESS", help="run on this Dask scheduler")


def run_settings(arguments: argparse.Namespace) -> dict[str, Any]:
    """The settings that `add_run_options` were given."""
    return run_overrides({name: getattr(arguments, name) for name in RUN_SETTINGS})


def read_project(path: str | Path) -> Project:
    """A project file or a structure table. What the import assumed goes to standard error."""
    from ismpn_desktop.api import load

    return load(path, on_notice=lambda notice: note(f"{path}: {notice}"))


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
        print(f"\n{table.title}")
        print_table(table)
