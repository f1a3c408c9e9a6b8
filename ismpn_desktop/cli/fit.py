"""The `ismpn fit` command, which fits life distributions to life data from the field.

The records are fitted as one group, or with `--by` as one group for each failure mode or part
number. With `--apply`, the fitted distributions are given to the parts of a project.

`naming(x)` puts x before the message of any `InputError` from its block. `values` always holds the
fit's inputs, which `FIT` declares.
"""

import argparse
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from ismpn_desktop.cli.common import (
    add_field_flag,
    add_json_flag,
    print_json,
    print_note,
    print_section,
    read_input,
)
from ismpn_desktop.cli.outputs import add_project_output, project_writer
from ismpn_desktop.cli.table_options import (
    add_table_options,
    print_notices,
    save_mapping_if_asked,
    table_choices,
)
from ismpn_desktop.core.diagnostics import fitting
from ismpn_desktop.core.diagnostics.diagnostic import Formatted, messages
from ismpn_desktop.core.errors import InputError, naming
from ismpn_desktop.exchange.life_data.counting import ZERO_AGE_ANSWERS
from ismpn_desktop.exchange.life_data.date_parsing import DATE_ORDERS, is_date
from ismpn_desktop.exchange.life_data.importing import ImportedLifeData, read_life_data
from ismpn_desktop.model.element import DISTRIBUTION_LABELS
from ismpn_desktop.studies.apply_fits import PartMatch, apply_matches, match_parts, match_selection
from ismpn_desktop.studies.inputs import Values
from ismpn_desktop.studies.life_data_fits import FittedGroup, fit_records
from ismpn_desktop.studies.life_data_inputs import (
    FIT,
    GROUPINGS,
    LIFE_UNITS,
    values_for_table,
    with_life_data,
)
from ismpn_desktop.summary.json_output.fits import fit_notices, fits_json
from ismpn_desktop.summary.studies.fit_application import application_notes
from ismpn_desktop.summary.studies.life_data import fit_section

_FLAGS_BY_FIELD = {
    "unit": "--unit UNIT",
    "use": "--use NUMBER",
    "shape": "--shape alone, or with --law weibull",
    "by": "--column COLUMN=mode or --column COLUMN=part",
    "despite_trend": "--despite-trend",
    "logged_unit": "--logged-unit and one of the names before the = signs",
}
"""The flags to suggest when a fit is refused, by the name of the input that the error is about."""


def configure(parser: argparse.ArgumentParser) -> None:
    """Add the command's arguments to its parser."""
    parser.add_argument(
        "data",
        type=Path,
        metavar="DATA",
        help="a table of lives, dates, inspections or repairs, such as time and event (1 failed, "
        "0 still running); results are in its own unit, or in hours if it names a unit of time",
    )
    parser.add_argument(
        "--law", type=str.lower, choices=list(DISTRIBUTION_LABELS), help="default: rank all four"
    )
    add_field_flag(parser, FIT["variation"], help="hold ν fixed, and fit only the mean life")
    add_field_flag(
        parser, FIT["shape"], help="hold the Weibull shape fixed, and fit only the mean life"
    )
    parser.add_argument("--by", choices=list(GROUPINGS), help="fit each mode or part separately")
    parser.add_argument("--unit", choices=list(LIFE_UNITS), help="of lives whose table names none")
    add_field_flag(parser, FIT["use"], help="kilometres, miles or cycles in one operating hour")
    add_table_options(parser, "B=time:years")
    parser.add_argument("--dates", choices=list(DATE_ORDERS), help="settles 01/02/2024")
    parser.add_argument(
        "--since", metavar="DATE", help="when the units of a log were new, or “first” (record)"
    )
    parser.add_argument(
        "--until", metavar="DATE", help="to which units still in service ran, or “last” (date)"
    )
    parser.add_argument(
        "--zeros", choices=list(ZERO_AGE_ANSWERS), help="settles failures at the age 0"
    )
    parser.add_argument("--apply", metavar="FILE", help="put the fits on the parts of this project")
    parser.add_argument(
        "--to",
        action="append",
        default=[],
        metavar="[NAME=]ID",
        help="a part that gets the fit; with --by, that of the mode or part number NAME",
    )
    parser.add_argument(
        "--logged-unit",
        metavar="ID|whole-object|each-part",
        help="the element that one unit of the records is; needed if that changes the mean life "
        "that is applied",
    )
    parser.add_argument("--variant", metavar="NAME", help="to apply in; default: the base")
    parser.add_argument("--despite-trend", action="store_true", help="apply even with a trend")
    add_project_output(parser, "with --apply: the project to write", required=False)
    add_json_flag(parser)


def run(arguments: argparse.Namespace) -> int:
    """Fit the life data, apply the fits to a project if asked to, and print them."""
    _check_flags(arguments)
    data, law = arguments.data, arguments.law
    table = read_life_data(data, None, table_choices(arguments, "dates", "since", "until", "zeros"))
    print_notices(data, table.notices)
    save_mapping_if_asked(arguments, table.mapping)
    values = values_for_table({name: getattr(arguments, name) for name in FIT.defaults}, table.unit)
    with naming(data), _suggesting_flags():
        groups = fit_records(table.records, values, laws=(law,) if law else ())
    if not arguments.by:
        with naming(data), _suggesting_flags("--variation NUMBER or --shape NUMBER"):
            groups[0].chosen_fit(values["law"])  # Raises if this distribution could not be fitted.
    part_matches = _apply_to_project(arguments, table, groups, values) if arguments.apply else []
    if not arguments.json:
        listed = part_matches if arguments.by else ()
        print_section(fit_section(table.records, groups, values, part_matches=listed))
        return 0
    # Standard output must hold only JSON, so the warnings about the fits go to standard error.
    print_notices(data, fit_notices(table.records, groups))
    print_json(fits_json(groups, values, part_matches))
    return 0


def _check_flags(arguments: argparse.Namespace) -> None:
    """Raise `InputError` for a date that cannot be read, or a flag that lacks one that it needs."""
    for name, keywords in (("since", ("first",)), ("until", ("last", "none"))):
        if (text := getattr(arguments, name)) and text not in keywords and not is_date(text):
            raise InputError(
                fitting.INVALID_DATE_FLAG(
                    flag=name, keywords=Formatted(keywords, " or ".join(keywords))
                )
            )
    if bool(arguments.apply) != bool(arguments.output):
        raise InputError(fitting.APPLY_AND_OUTPUT_UNPAIRED())
    for_applying = arguments.to, arguments.variant, arguments.logged_unit, arguments.despite_trend
    if not arguments.apply and any(for_applying):
        raise InputError(fitting.FLAGS_WITHOUT_APPLY())
    if arguments.apply and not (arguments.by or arguments.to):
        raise InputError(fitting.APPLY_WITHOUT_PARTS())


def _apply_to_project(
    arguments: argparse.Namespace,
    table: ImportedLifeData,
    groups: Sequence[FittedGroup],
    values: Values,
) -> list[PartMatch]:
    """Give the fits to the parts of the `--apply` project, and save it as the `-o` project.

    Return how the groups were matched to parts. The records and the fit's inputs are saved in the
    project too.
    """
    write = project_writer(arguments, arguments.apply)
    project, variant = read_input(arguments.apply), arguments.variant
    with naming(arguments.apply), _suggesting_flags("--to NAME=ID" if arguments.by else ""):
        structure = project.scenario(variant).structure
        if arguments.by:
            part_matches = match_parts(structure, groups, values, _elements_by_group(arguments.to))
        else:
            part_matches = [match_selection(structure, groups[0], arguments.to, values)]
        project = apply_matches(project, variant, part_matches, values)
    write(FIT.saved_in(with_life_data(project, table.records), values))
    # The text of separate fits has these notes already, beside its table of parts.
    if arguments.json or not arguments.by:
        print_note(" ".join(messages(application_notes(part_matches))))
    for match in part_matches:
        if match.obstacle:
            print_note(f"Not applied: {match.group.label}: {match.obstacle}")
    print_note(f"Wrote {arguments.output}.")
    return part_matches


def _elements_by_group(pairs: Sequence[str]) -> dict[str, list[str]]:
    """Return the element ids that `--to NAME=ID` flags give for each group, by the group's name.

    Raise `InputError` for a flag with no `=`.
    """
    element_ids: dict[str, list[str]] = {}
    for name, equals, element in (pair.rpartition("=") for pair in pairs):
        if not equals:
            raise InputError(fitting.UNKNOWN_MODE_OR_PART(name=name))
        element_ids.setdefault(name, []).append(element)
    return element_ids


@contextmanager
def _suggesting_flags(fallback: str = "") -> Iterator[None]:
    """Add a note to any `InputError` from the block, naming the flag that would resolve it.

    `fallback` is suggested if no flag is listed for the input that the error is about.
    """
    try:
        yield
    except InputError as error:
        flags = _FLAGS_BY_FIELD.get(error.problems[0].field or "", fallback)
        advice = [fitting.FIT_FLAGS_SUGGESTED(flags=flags)] if flags else []
        raise InputError(*error.problems, *advice) from None
