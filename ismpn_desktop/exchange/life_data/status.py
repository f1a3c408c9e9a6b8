"""Read each row's status: whether its life ended in a failure, or was censored.

The status may come from a column of events, of censoring or of failure modes, in English, Ukrainian
or Russian. Programs disagree on whether 1 means failed or censored, so a code that the heading does
not explain becomes a question.

A column of events (`event`) marks the failures with 1 or yes, and a column of censoring
(`censored`) marks the survivors in that way. `STATUSES` lists the statuses. A heading is listed if
the vocabulary has it outright, as opposed to guessing it from its words.
"""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from ismpn_desktop.core.diagnostics import life_data_tables
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic, Formatted
from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.core.translation import join_names, tr
from ismpn_desktop.exchange.life_data.vocabulary import is_listed
from ismpn_desktop.exchange.reading.cells import Cell, cell_text, number_readings
from ismpn_desktop.exchange.reading.columns import Column, ignore_answers
from ismpn_desktop.exchange.reading.context import Question, ReadingContext
from ismpn_desktop.exchange.reading.table import Table
from ismpn_desktop.exchange.reading.value_words import (
    BLANKS,
    interpret_column,
    quote_value,
    yes_or_no,
)
from ismpn_desktop.formatting.units import fold_case, spelling_key

Statuses = NDArray[np.object_]
"""A key of `STATUSES` for each row, or an empty string where the table does not say."""

STATUSES = {
    "failed": _("Failed"),
    "running": _("Still running"),
    "planned": _("Replaced while working"),
    "before": _("Failed before that age"),
    "between": _("Failed between two ages"),
    "skip": _("Leave the row out"),
}
"""The statuses that a row can have, with their labels."""
FAILURE_STATUSES = ("failed", "before", "between")
"""The statuses of a failure: exact, left-censored and interval-censored."""
_STATUS_FIELDS = ("event", "censored", "upper", "failures", "failed_on")
"""The fields, other than the failure mode, that say how a life ended."""

# fmt: off
_STATUS_BY_WORD = {word: status for status, words in {
    "failed": "f fail fails failed failure fault faulty broken broke breakdown dead died death "
              "defective exact uncensored notcensored event corrective unplanned unscheduled "
              "відмова відмовив відмовила відмовило відмовили несправний несправна поломка "
              "зламався вийшовзладу непрацює отказ отказал отказала отказало отказали "
              "неисправен неисправна неисправный сломался вышелизстроя неработает",
    "running": "s c suspended suspension susp censored censor cens right rightcensored running "
               "stillrunning working ok survived survivor surviving alive active operating "
               "operational inservice inuse unfailed notfailed nofailure runout good "
               "endofobservation endoftest працює справний справна справне цензуровано "
               "цензурування вроботі уроботі вексплуатації безвідмови призупинено працездатний "
               "работает исправен исправна исправно исправный цензурировано цензурирование "
               "вработе вэксплуатации безотказа приостановлено приостановка работоспособен",
    "planned": "pm preventive preventative scheduled preventivereplacement plannedreplacement "
               "planned preventivemaintenance плановазаміна профілактика плановаязамена "
               "профилактика",
    "before": "left leftcensored",
    "between": "interval intervalcensored інтервал интервал",
}.items() for word in words.split()}
"""The status that each word names. The words have no case, spaces or punctuation."""
_CENSORING_CODES = {"r": "running", "l": "before", "i": "between", "none": "failed"}
"""Codes that are understood only under a heading that mentions censoring."""
# fmt: on
_DOUBTFUL_MODE = re.compile(
    r"^(\W*|0|no|none|n/?a|null|нет|ні|немає)$|\b(cens|susp|surviv|still|running|ok\b|no f|not f|"
    r"not app|upgrad|sold|"
    r"nff|plan|prevent|schedul|pm\b|remov|retire|withdr|in service|end of|working|цензур|план|"
    r"профіл|профил|працю|работа|справн|исправ|знят|снят|без в|без о)"
)
"""Matches a “failure mode” that may mean that there was no failure, such as “none” or “sold”."""


def status_from_word(text: str) -> str | None:
    """Return the status that a word such as “failed” or “suspended” names, or None."""
    return _STATUS_BY_WORD.get(spelling_key(text))


def parse_boolean(text: str) -> bool | None:
    """Return True for yes or for statistical programs' T, False for no, and otherwise None."""
    return spelling_key(text) == "t" or yes_or_no(text)


def is_blank(text: str) -> bool:
    """Return whether the text stands for an empty cell. The Russian “нет” is a no, not a blank."""
    return fold_case(text) in BLANKS - {"нет"}


def read_statuses(table: Table) -> Statuses:
    """Return each row's status, from the columns of events, censoring and modes, which must agree.

    A row is skipped if the user said so about its value in any column.
    """
    statuses = np.full(len(table.row_numbers), "", object)
    for column in filter(None, map(table.column, ("event", "censored"))):
        stated = _statuses_from_column(table, column)
        clash = (statuses != "") & (stated != "") & (statuses != "skip") & (stated != "skip")
        clash &= np.isin(statuses, FAILURE_STATUSES) != np.isin(stated, FAILURE_STATUSES)
        for position in np.flatnonzero(clash).tolist():
            table.add_cell_error(position, column, life_data_tables.CONTRADICTORY_STATUS())
        # The later column fills in empty statuses and may refine a plain failure. A skip always
        # wins.
        statuses = np.where(
            np.isin(statuses, ("", "failed")) | (stated == "skip"), stated, statuses
        )
    if (modes := table.column("mode")) and any(map(table.column, _STATUS_FIELDS)):
        _check_modes(table, modes, statuses)
    elif modes:
        statuses = _statuses_from_modes(table, modes)
    for column in table.columns:
        if "skip" in column.value_answers.values():
            skipped = {
                cell for cell in column.distinct if column.answer_for(cell_text(cell)) == "skip"
            }
            statuses[[cell in skipped for cell in column.cells]] = "skip"
    return statuses


def ask_polarity(table: Table, column: Column) -> None:
    """Ask whether a 1 in this column is a failure or a survivor.

    Under a heading such as “Censor” or “Code”, programs use it for either.
    """
    question = life_data_tables.AMBIGUOUS_STATUS_CODES(
        column=column.mention, values=sample_values(column)
    )
    answers = {
        f"{column.letter}=event": tr("1 or yes is a failure"),
        f"{column.letter}=censored": tr("1 or yes is still running"),
    }
    table.reading.ask(question, "column", answers | ignore_answers([column]))


def sample_values(column: Column) -> Formatted:
    """Return the column's different values for a diagnostic, whose message quotes the first few."""
    return _quoted(column.distinct, 6)


def _quoted(cells: Iterable[Cell], limit: int) -> Formatted:
    """Return cells' texts for a notice, which quotes `limit` of them, or shows a dash for none."""
    texts = tuple(map(cell_text, cells))
    return Formatted(texts, join_names([quote_value(text) for text in texts], limit) or "—")


def interpret_statuses(
    table: Table,
    column: Column,
    recognise: Callable[[str], str | None],
    reason: Diagnostic | None = None,
) -> Statuses:
    """Return the status that the user or `recognise` gives each row, and ask about the rest.

    Those rows get an empty status. The question also offers other fields for the whole column.
    """
    # Catch the question in a context of its own, so that more answers can be added to it.
    scratch = ReadingContext(table.reading.choices)
    labels = {key: tr(label) for key, label in STATUSES.items()}
    statuses = interpret_column(replace(table, reading=scratch), column, labels, recognise, reason)
    for problem in scratch.problems:
        assert isinstance(problem, Question)
        answers = (*_alternative_fields(table, column).items(), *problem.answers)
        table.reading.add_problem(
            replace(problem, answers=answers), table.row_numbers[statuses.index(None)]
        )
    return np.array([status or "" for status in statuses], object)


def _alternative_fields(table: Table, column: Column) -> Mapping[str, str]:
    """Return the labelled answers that read the column as failure modes or counts, if it fits."""
    answers = {}
    if not table.column("mode"):
        answers[f"{column.letter}=mode"] = tr("They are failure modes")
    if all(cell_text(cell).isdigit() for cell in column.distinct):
        answers[f"{column.letter}=failures"] = tr("They count failures")
    return answers


def _statuses_from_column(table: Table, column: Column) -> Statuses:
    """Return the statuses that a column of events or of censoring gives, asking about the rest.

    A row that is asked about gets an empty status. So does every row of a yes/no column whose
    heading was only guessed, until the user says which way round it is.
    """
    one_is_failure = column is table.column("event")
    texts = [cell_text(cell) for cell in column.distinct]
    heading_is_sure = column.chosen_by_user or is_listed(column.heading)
    filled = [text for text in texts if not is_blank(text)]
    booleans = {text: parse_boolean(text) for text in filled if column.answer_for(text) is None}
    if (
        not heading_is_sure
        and not column.value_answers
        and filled
        and None not in booleans.values()
    ):
        ask_polarity(table, column)
        return np.full(len(column.cells), "", object)
    # Beside a 2, a 1 is as likely a survivor as a failure.
    has_other_codes = any(
        number_readings(text)[0] is not None and parse_boolean(text) is None for text in filled
    )
    about_censoring = "cens" in fold_case(column.heading)
    # Beside a T, an F means false. Otherwise it means failed.
    uses_t_and_f = "t" in map(spelling_key, filled)

    def recognise(text: str) -> str | None:
        is_yes = False if uses_t_and_f and spelling_key(text) == "f" else parse_boolean(text)
        if is_yes is not None and heading_is_sure and not has_other_codes:
            return "failed" if is_yes == one_is_failure else "running"
        if is_yes is not None:
            return None
        return status_from_word(text) or (
            _CENSORING_CODES.get(spelling_key(text)) if about_censoring else None
        )

    meanings = {text: column.answer_for(text) or recognise(text) for text in texts}
    blanks = [text for text in texts if is_blank(text) and not meanings[text]]
    kinds = {meaning for text, meaning in meanings.items() if text not in blanks}
    # Where only failures or only survivors are marked, the blank rows are the other kind.
    if blanks and kinds in ({"failed"}, {"running"}):
        other = "running" if kinds == {"failed"} else "failed"
        meanings |= dict.fromkeys(blanks, other)
        notice = life_data_tables.EMPTY_STATUS_INFERRED(
            column=column.mention, meaning=Formatted(other, tr(STATUSES[other]))
        )
        table.reading.add_notice(notice)
    return interpret_statuses(table, column, meanings.get)


def _statuses_from_modes(table: Table, column: Column) -> Statuses:
    """Return the statuses that a column of failure modes gives, when nothing else gives any.

    A mode is a failure unless it says that there was none. If it may say so, the user is asked.
    """

    def recognise(text: str) -> str | None:
        # A single letter may be a mode's code, and “left” or “right” the side that failed.
        if len(spelling_key(text)) > 1 and (status := status_from_word(text)):
            return None if spelling_key(text) in ("left", "right") else status
        # “S” and “C” may stand for suspended and censored.
        doubtful = _DOUBTFUL_MODE.search(fold_case(text)) or spelling_key(text) in ("s", "c")
        return None if doubtful else "failed"

    statuses = interpret_statuses(
        table, column, recognise, life_data_tables.MODES_MAY_NOT_BE_FAILURES()
    )
    pairs = dict(zip(column.cells, statuses, strict=True))
    failed, running = (
        _quoted([cell for cell, status in pairs.items() if status in kind], 12)
        for kind in (FAILURE_STATUSES, ("running", "planned"))
    )
    notice = life_data_tables.STATUS_FROM_MODES(
        column=column.mention, failed=failed, running=running
    )
    table.reading.add_notice(notice)
    return statuses


def _check_modes(table: Table, column: Column, statuses: Statuses) -> None:
    """Apply the user's answers about modes to `statuses`, and report modes that contradict them.

    It is an error if a failure has a mode such as “Censored” or “Suspended”.
    """
    answers = {cell: column.answer_for(cell_text(cell)) for cell in column.distinct}
    running = {
        cell
        for cell in column.distinct
        if re.match("cens|susp|цензур", spelling_key(cell_text(cell)))
    }
    for position, cell in enumerate(column.cells if running or column.value_answers else ()):
        if answers[cell] in STATUSES:
            statuses[position] = answers[cell]
        elif cell in running and statuses[position] in FAILURE_STATUSES:
            table.add_cell_error(position, column, life_data_tables.CONTRADICTORY_STATUS())
