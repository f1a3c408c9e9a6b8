"""Import life data from a file or from pasted text, for fitting a life distribution.

There are two steps, so that the window can show the columns between them. `life_data_table` decides
what each column holds, and `build_life_data` turns the table into records. `read_life_data` does
both.

A `Source` is the loaded content of a file or of pasted text, and a `Sheet` is its cells. The
`ReadingContext` holds the user's answers (the choices), and collects errors, questions and notices.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

from ismpn_desktop.core.diagnostics import life_data_tables, table_reading
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic, listing
from ismpn_desktop.exchange.life_data.ages import rows_from_ages, strip_censoring_signs
from ismpn_desktop.exchange.life_data.column_refinement import (
    main_time_column,
    refine_columns,
    stack_age_lists,
)
from ismpn_desktop.exchange.life_data.counting import expand_to_records
from ismpn_desktop.exchange.life_data.dated_rows import rows_from_dates
from ismpn_desktop.exchange.life_data.repair_histories import check_histories, detect_histories
from ismpn_desktop.exchange.life_data.status import read_statuses
from ismpn_desktop.exchange.life_data.unmapped_columns import ask_for_time, check_unmapped_columns
from ismpn_desktop.exchange.life_data.vocabulary import LifeVocabulary
from ismpn_desktop.exchange.reading.cells import Cell, Sheet, cell_text, is_number
from ismpn_desktop.exchange.reading.context import (
    ImportChoices,
    Question,
    ReadingContext,
    errors_with_advice,
    flag_advice,
)
from ismpn_desktop.exchange.reading.source import Source, load_source
from ismpn_desktop.exchange.reading.table import Table, find_headings, find_sheet, read_table
from ismpn_desktop.exchange.reading.values import read_values
from ismpn_desktop.life_data.records import FailureRecords

_SPACED_ROW = re.compile(r"\s*([^\s,;]+( +[01]( +[^\s,;]+)?)|time +event( +entry)?)\s*", re.I)
"""Matches a typed row of a time, an event and an optional entry age, or the headings of those."""


@dataclass(frozen=True)
class ImportedLifeData:
    """The life data that was read from a table, with the notices about how it was read."""

    records: FailureRecords
    unit: str
    """The unit of the ages: `hours`, `km`, `miles`, `cycles`, or `unstated` if none is named."""
    notices: tuple[Diagnostic, ...]
    mapping: ImportChoices
    """The user's answers, in the form in which they can be saved for the next table."""


def read_life_data(
    path: str | Path | None,
    text: str | None = None,
    choices: ImportChoices | None = None,
    advice: Callable[[Diagnostic], str] | None = None,
) -> ImportedLifeData:
    """Read life data from a file, or from `text` if there is no path.

    An `InputError` lists the errors and questions. `advice` says how to resolve each, and by
    default names the flags of `ismpn fit`.
    """
    reading = ReadingContext(choices or ImportChoices())
    with errors_with_advice(path, advice or _advice):
        source = pasted_source(text or "") if path is None else load_source(path, reading)
        return build_life_data(life_data_table(source, reading))


def pasted_source(text: str) -> Source:
    """Return a source for typed or pasted life data, in which spaces may be the delimiters."""
    return Source(_spaces_to_tabs(text))


def life_data_table(source: Source, reading: ReadingContext) -> Table:
    """Find the table in a source, and decide what each of its columns holds."""
    vocabulary = LifeVocabulary()
    sheet = _split_at_spaces(find_sheet(source, vocabulary, reading), vocabulary)
    recognised, heading_row = find_headings(sheet, vocabulary, reading)
    # A sheet that opens with a number has no headings, unless they were found further down.
    if is_number(sheet.rows[0][0]) and (not recognised or is_number(sheet.rows[heading_row][0])):
        # Copy the lists, because the source keeps its sheet for the next reading.
        sheet, heading_row = replace(sheet, rows=[*sheet.rows], numbers=[*sheet.numbers]), 0
        _add_headings(sheet, reading)
    # A field that one heading names outright is not to be guessed from the words of another.
    vocabulary.reserve_listed_fields(sheet.rows[heading_row])
    table = read_table(sheet, vocabulary, reading)
    if not table.row_numbers:
        reading.refuse(table_reading.TABLE_WITHOUT_ROWS())
    refine_columns(table)
    return table


def build_life_data(table: Table) -> ImportedLifeData:
    """Turn a table into life data, or raise `InputError` with all its errors and questions."""
    reading, mapping = table.reading, reusable_choices(table.mapping)
    # Separate lists of failures' and survivors' ages become one list with a status.
    table = stack_age_lists(table)
    age_column = main_time_column(table) or table.column("lower") or table.column("upper")
    if not (age_column or table.column("removed") or table.column("failed_on")):
        ask_for_time(table)  # This always raises.
    statuses = read_statuses(table)
    table = strip_censoring_signs(table, statuses)
    status_fields = ("event", "censored", "mode", "upper", "failures", "survivors", "failed_on")
    # Whether anything in the table says how the lives ended.
    has_status = (statuses != "").any() or any(map(table.column, status_fields))
    values = read_values(table)
    rows = (
        rows_from_ages(table, values, statuses) if age_column else rows_from_dates(table, statuses)
    )
    reading.raise_if_problems()
    if age_column:
        detect_histories(table, rows)
    # Ask about columns with no field. A row that did not fail also shows that a status is known.
    check_unmapped_columns(table, rows, has_status or not rows.failed.all())
    reading.raise_if_problems()
    # Only repair histories, which are the successive repairs of units, have `serial` set.
    if rows.serial is not None:
        check_histories(table, rows)
    elif age_column and not has_status and rows.failed.all():
        reading.add_notice(life_data_tables.ALL_LIVES_TAKEN_AS_FAILURES())
    records = expand_to_records(table, rows, values)
    table.note_ignored()
    reading.note_unused(("dates", "since", "until") if age_column else ())
    return ImportedLifeData(records, rows.unit, tuple(reading.notices), mapping)


def reusable_choices(choices: ImportChoices) -> ImportChoices:
    """Return the choices without a fixed `until` date, which would not suit the next table.

    `until` is the end of observation. Its answers `last` (the table's latest date) and `none` (each
    unit's last record) suit any table, and are kept.
    """
    options = {
        option: answer
        for option, answer in choices.options.items()
        if option != "until" or answer in ("last", "none")
    }
    return replace(choices, options=options)


def _advice(problem: Diagnostic) -> str:
    """Name the flags that resolve a problem. `--since` and `--until` can also take any date."""
    if isinstance(problem, Question) and problem.option in ("since", "until"):
        problem = replace(problem, answers=(("DATE", ""), *problem.answers))
    return flag_advice("ismpn fit")(problem)


def _spaces_to_tabs(text: str) -> str:
    """Replace spaces with tabs if every line is a typed row such as `1200 1`."""
    lines = text.splitlines()
    if all(_SPACED_ROW.fullmatch(line) for line in lines if line.strip()):
        return "\n".join("\t".join(line.split()) for line in lines)
    return text


def _split_at_spaces(sheet: Sheet, vocabulary: LifeVocabulary) -> Sheet:
    """Split a one-column sheet at its spaces, if it is a table as statistical programs write it.

    Every row must have as many words as the first, and one word of that must be a known heading.
    The sheet stays whole if its first cell is itself a heading, or if the other cells are numbers
    such as “1 200”.
    """
    if max(map(len, sheet.rows)) > 1 or vocabulary.meaning(sheet.rows[0][0]):
        return sheet
    rows: list[list[Cell]] = [
        [word.strip('"') for word in cell_text(row[0]).split()] for row in sheet.rows
    ]
    is_table = len(set(map(len, rows))) == 1 and any(map(vocabulary.meaning, rows[0]))
    if not is_table or all(is_number(row[0]) for row in sheet.rows[1:]):
        return sheet
    return replace(sheet, rows=rows, delimiter=" ")


def _add_headings(sheet: Sheet, reading: ReadingContext) -> None:
    """Insert as many of the headings “time”, “event” and “entry” as the sheet has columns for.

    A row such as “12,1” could be one number or two, so it is refused until the user gives the
    decimal mark. If that is the comma, each row's two cells are joined again. The sheet is changed
    in place.
    """
    headings: list[Cell] = ["time", "event", "entry"]
    del headings[max(map(len, sheet.rows)) :]
    all_integers = all(cell_text(cell).isdigit() for row in sheet.rows for cell in row)
    unclear = sheet.delimiter == "," and len(headings) == 2 and all_integers
    if unclear and reading.choices.decimal == "comma":
        sheet.rows[:], headings = ([",".join(map(str, row))] for row in sheet.rows), headings[:1]
    elif unclear and not reading.choices.decimal:
        reading.refuse(
            life_data_tables.AMBIGUOUS_HEADLESS_ROW(text=",".join(map(str, sheet.rows[0]))),
            ["--decimal comma", "--decimal point"],
        )
    sheet.rows.insert(0, headings)
    sheet.numbers.insert(0, 0)
    names = listing([str(heading) for heading in headings])
    reading.add_notice(life_data_tables.HEADINGS_ASSUMED(names=names))
