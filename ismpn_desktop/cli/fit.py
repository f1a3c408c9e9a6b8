"""The `ismpn fit` command, which fits life distributions to life data from the field.

The records are fitted as one group, or with `--by` as one group for each failure mode or part
number. With `--apply`, the fitted distributions are given to the parts of a project.
"""

import argparse
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from ismpn_desktop.cli.common import (
    add_field,
    add_json,
    note,
    print_finding,
    print_json,
    read_input,
)
from ismpn_desktop.cli.outputs import add_project_output, project_writer
from ismpn_desktop.cli.table_options import (
    add_table_options,
    keep_mapping,
    print_notices,
    table_choices,
)
from ismpn_desktop.exchange.lives.counting import ZEROS
from ismpn_desktop.exchange.lives.dates import ORDERS, hours_of
from ismpn_desktop.exchange.lives.field_data import LifeTable, read_lives
from ismpn_desktop.exchange.reading.choices import Caution
from ismpn_desktop.model.element import LAWS
from ismpn_desktop.model.errors import InputError, naming
from ismpn_desktop.studies.field_data import FIT, GROUPINGS, UNITS, USES, with_lives
from ismpn_desktop.studies.fit_placing import Match, applied, applied_to_matches, matches
from ismpn_desktop.studies.fitted import Fitted, fit_records
from ismpn_desktop.studies.inputs import Values
from ismpn_desktop.summary.plain.fits import fit_notices, plain_fits
from ismpn_desktop.summary.studies.fitting import fit_finding

_FLAGS = {
    "unit": "--unit UNIT",
    "use": "--use NUMBER",
    "shape": "--shape alone, or with --law weibull",
    "by": "--column COLUMN=mode or --column COLUMN=part",
    "despite_trend": "--despite-trend",
}
"""The flags to suggest when the fit is refused, by the name of the input that the error is
about.
"""


def configure(parser: argparse.ArgumentParser) -> None:
    """Add the command's arguments to its parser."""
    parser.add_argument(
        "data",
        type=Path,
        metavar="DATA",
        help="a table of lives, dates, inspections or repairs, such as time and event (1 failed, "
        "0 still running); results are in its own unit, or in hours if it names a unit of time",
    )
    parser.add_argument("--law", type=str.lower, choices=list(LAWS), help="default: rank all four")
    add_field(parser, FIT["variation"], help="hold ν fixed, and fit only the mean life")
    add_field(parser, FIT["shape"], help="hold the Weibull shape fixed, and fit only the mean life")
    parser.add_argument("--by", choices=list(GROUPINGS), help="fit each mode or part separately")
    parser.add_argument("--unit", choices=list(UNITS), help="of lives whose table names none")
    add_field(parser, FIT["use"], help="kilometres, miles or cycles in one operating hour")
    add_table_options(parser, "B=time:years")
    parser.add_argument("--dates", choices=list(ORDERS), help="settles 01/02/2024")
    parser.add_argument(
        "--since", metavar="DATE", help="when the units of a log were new, or “first” (record)"
    )
    parser.add_argument(
        "--until", metavar="DATE", help="to which units still in service ran, or “last” (date)"
    )
    parser.add_argument("--zeros", choices=list(ZEROS), help="settles failures at the age 0")
    parser.add_argument("--apply", metavar="FILE", help="put the fits on the parts of this project")
    parser.add_argument(
        "--to",
        action="append",
        default=[],
        metavar="[NAME=]ID",
        help="a part that gets the fit; with --by, that of the mode or part number NAME",
    )
    parser.add_argument("--variant", metavar="NAME", help="to apply in; default: the base")
    parser.add_argument("--despite-trend", action="store_true", help="apply even with a trend")
    add_project_output(parser, "with --apply: the project to write", required=False)
    add_json(parser)


def run(arguments: argparse.Namespace) -> int:
    """Fit the life data, apply the fits to a project if asked to, and print them."""
    _check(arguments)
    data, law = arguments.data, arguments.law
    table = read_lives(data, None, table_choices(arguments, "dates", "since", "until", "zeros"))
    print_notices(data, table.notices)
    keep_mapping(arguments, table.mapping)
    values = _values(arguments, table)
    with naming(data), _suggesting_flags():
        groups = fit_records(table.records, values, laws=(law,) if law else ())
    if not arguments.by:
        with naming(data), _suggesting_flags("--variation NUMBER or --shape NUMBER"):
            groups[0].chosen(values["law"])  # Raises if this distribution could not be fitted.
    part_matches = _apply(arguments, table, groups, values) if arguments.apply else []
    if not arguments.json:
        print_finding(fit_finding(table.records, groups, values, found=part_matches))
        return 0
    refusals, warnings = fit_notices(table.records, groups)
    print_notices(data, [*refusals, *map(Caution, warnings)])
    print_json(plain_fits(groups, values, part_matches))
    return 0


def _check(arguments: argparse.Namespace) -> None:
    """Raise `InputError` for a date that cannot be read, or a flag that lacks one that it needs."""
    for name, keywords in (("since", ("first",)), ("until", ("last", "none"))):
        if (text := getattr(arguments, name)) and text not in keywords and not hours_of(text, ""):
            raise InputError(f"--{name}: write a date as 2024-12-31, or {' or '.join(keywords)}.")
    if bool(arguments.apply) != bool(arguments.output):
        raise InputError("--apply FILE and -o PROJECT go together.")
    if not arguments.apply and (arguments.to or arguments.variant or arguments.despite_trend):
        raise InputError("--to, --variant and --despite-trend need --apply FILE.")
    if arguments.apply and not (arguments.by or arguments.to):
        raise InputError("--apply: name the parts with --to ID, or match them with --by.")


def _values(arguments: argparse.Namespace, table: LifeTable) -> dict[str, Any]:
    """Return the fit's inputs from the flags and defaults, checked against the table's unit."""
    unit = arguments.unit or table.unit
    if table.unit not in (unit, "unstated"):
        raise InputError(f"--unit: the table names its unit, and the lives are in {table.unit}.")
    if arguments.use and unit not in USES:
        raise InputError("--use is for lives in km, miles or cycles: state which with --unit.")
    given = {name: getattr(arguments, name) for name in FIT.defaults} | {"unit": unit}
    return FIT.defaults | {name: value for name, value in given.items() if value is not None}


def _apply(
    arguments: argparse.Namespace, table: LifeTable, groups: Sequence[Fitted], values: Values
) -> list[Match]:
    """Give the fits to the parts of the `--apply` project, and save it as the `-o` project.

    Return how the groups were matched to parts. Without `--by`, the list is empty.
    """
    write = project_writer(arguments, arguments.apply)
    project, variant, part_matches = read_input(arguments.apply), arguments.variant, []
    with naming(arguments.apply), _suggesting_flags("--to NAME=ID" if arguments.by else ""):
        structure = project.scenario(variant).structure
        if arguments.by:
            part_matches = matches(
                structure, groups, values, _elements_by_group(arguments.to, groups)
            )
            project = applied_to_matches(project, variant, part_matches, values)
        else:
            project = applied(project, variant, arguments.to, groups[0], values)
    write(FIT.saved(with_lives(project, table.records), values))
    for match in part_matches:
        if match.obstacle:
            note(f"Not applied: {match.group.label}: {match.obstacle}")
    note(f"Wrote {arguments.output}.")
    return part_matches


def _elements_by_group(pairs: Sequence[str], groups: Sequence[Fitted]) -> dict[str, list[str]]:
    """Return the element ids that `--to NAME=ID` flags give for each group, by the group's name."""
    element_ids: dict[str, list[str]] = {}
    for name, equals, element in (pair.rpartition("=") for pair in pairs):
        if not equals or name not in [group.name for group in groups]:
            raise InputError(f"The records have no mode or part number “{name}”.")
        element_ids.setdefault(name, []).append(element)
    return element_ids


@contextmanager
def _suggesting_flags(fallback: str = "") -> Iterator[None]:
    """Add a sentence to any `InputError` from the block, naming the flag that would resolve it.

    `fallback` is suggested if no flag is listed for the input that the error is about.
    """
    try:
        yield
    except InputError as error:
        flags = _FLAGS.get(error.problems[0].field or "", fallback)
        advice = [f"To settle it, use {flags}."] if flags else []
        raise InputError(*(problem.message for problem in error.problems), *advice) from None
