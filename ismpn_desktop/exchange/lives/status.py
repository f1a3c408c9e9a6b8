"""Read each row's status: whether its life ended in a failure, or was censored.

The status may come from a column of events, of censoring or of failure modes, in English, Ukrainian
or Russian. Programs disagree on whether 1 means failed or censored, so a code that the heading does
not explain becomes a question.
"""

import re
from collections.abc import Callable, Mapping
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from ismpn_desktop.exchange.lives.vocabulary import is_listed
from ismpn_desktop.exchange.reading.cells import readings, text_of
from ismpn_desktop.exchange.reading.choices import Question, Reading
from ismpn_desktop.exchange.reading.columns import Column, ignoring
from ismpn_desktop.exchange.reading.meanings import meanings_of, quoted
from ismpn_desktop.exchange.reading.table import Table
from ismpn_desktop.exchange.reading.words import BLANKS, yes_or_no
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.model.units import folded, key_of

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
FAILURES = ("failed", "before", "between")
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


def word_status(text: str) -> str | None:
    """Return the status that a word such as “failed” or “suspended” names, or None."""
    return _STATUS_BY_WORD.get(key_of(text))


def truth(text: str) -> bool | None:
    """Return True for yes, False for no and None for other text. Statistical programs' T is a
    yes.
    """
    return key_of(text) == "t" or yes_or_no(text)


def is_blank(text: str) -> bool:
    """Return whether the text stands for an empty cell. Here the Russian “нет” is a no, not a
    blank.
    """
    return folded(text) in BLANKS - {"нет"}


def read_statuses(table: Table) -> Statuses:
    """Return each row's status, from the columns of events, censoring and modes, which must agree.

    A row is skipped if the user said so about its value in any column.
    """
    statuses = np.full(len(table.numbers), "", object)
    for column in filter(None, map(table.column, ("event", "censored"))):
        stated = _statuses_from_column(table, column)
        clash = (statuses != "") & (stated != "") & (statuses != "skip") & (stated != "skip")
        clash &= np.isin(statuses, FAILURES) != np.isin(stated, FAILURES)
        for position in np.flatnonzero(clash).tolist():
            table.fault(position, column, tr("It contradicts the row's event."))
        statuses = np.where(
            np.isin(statuses, ("", "failed")) | (stated == "skip"), stated, statuses
        )
    if (modes := table.column("mode")) and any(map(table.column, _STATUS_FIELDS)):
        _check_modes(table, modes, statuses)
    elif modes:
        statuses = _statuses_from_modes(table, modes)
    for column in table.columns:
        if "skip" in column.answers.values():
            skipped = {cell for cell in column.distinct if column.told(text_of(cell)) == "skip"}
            statuses[[cell in skipped for cell in column.cells]] = "skip"
    return statuses


def ask_polarity(table: Table, column: Column) -> None:
    """Ask whether a 1 in this column is a failure or a survivor.

    Under a heading such as “Censor” or “Code”, programs use it for either.
    """
    message = tr(
        "Column {column} may say which lives ended in a failure. It holds: {values}.",
        column=column.title,
        values=shown_values(column),
    )
    answers = {
        f"{column.letter}=event": tr("1 or yes is a failure"),
        f"{column.letter}=censored": tr("1 or yes is still running"),
    }
    table.reading.ask(message, "column", answers | ignoring([column]))


def shown_values(column: Column) -> str:
    """Return the column's first few different values, quoted, for a message."""
    return listed([quoted(text_of(cell)) for cell in column.distinct], 6)


def ask_statuses(
    table: Table, column: Column, recognise: Callable[[str], str | None], reason: str = ""
) -> Statuses:
    """Return the status that the user or `recognise` gives each row, and ask about the rest.

    Those rows get an empty status. The question also offers other fields for the whole column.
    """
    scratch = Reading(table.reading.choices)
    labels = {key: tr(label) for key, label in STATUSES.items()}
    statuses = meanings_of(replace(table, reading=scratch), column, labels, recognise, reason)
    for problem in scratch.faults:
        assert isinstance(problem, Question)
        answers = (*_alternative_fields(table, column).items(), *problem.answers)
        table.reading.report(replace(problem, answers=answers), table.numbers[statuses.index(None)])
    return np.array([status or "" for status in statuses], object)


def _alternative_fields(table: Table, column: Column) -> Mapping[str, str]:
    """Return the answers that read the column as failure modes or as counts, where those could
    fit.
    """
    answers = {}
    if not table.column("mode"):
        answers[f"{column.letter}=mode"] = tr("They are failure modes")
    if all(text_of(cell).isdigit() for cell in column.distinct):
        answers[f"{column.letter}=failures"] = tr("They count failures")
    return answers


def _statuses_from_column(table: Table, column: Column) -> Statuses:
    """Return the statuses that a column of events or of censoring gives."""
    one_is_failure = column is table.column("event")
    texts = [text_of(cell) for cell in column.distinct]
    heading_is_sure = column.chosen or is_listed(column.heading)
    filled = [text for text in texts if not is_blank(text)]
    booleans = {text: truth(text) for text in filled if column.told(text) is None}
    if not heading_is_sure and not column.answers and filled and None not in booleans.values():
        ask_polarity(table, column)
        return np.full(len(column.cells), "", object)
    # Beside a 2, a 1 is as likely a survivor as a failure.
    has_other_codes = any(readings(text)[0] is not None and truth(text) is None for text in filled)
    about_censoring = "cens" in folded(column.heading)
    uses_t_and_f = "t" in map(key_of, filled)

    def recognise(text: str) -> str | None:
        is_yes = False if uses_t_and_f and key_of(text) == "f" else truth(text)
        if is_yes is not None and heading_is_sure and not has_other_codes:
            return "failed" if is_yes == one_is_failure else "running"
        if is_yes is not None:
            return None
        return word_status(text) or (
            _CENSORING_CODES.get(key_of(text)) if about_censoring else None
        )

    meanings = {text: column.told(text) or recognise(text) for text in texts}
    blanks = [text for text in texts if is_blank(text) and not meanings[text]]
    kinds = {meaning for text, meaning in meanings.items() if text not in blanks}
    # Where only failures or only survivors are marked, the blank rows are the other kind.
    if blanks and kinds in ({"failed"}, {"running"}):
        other = "running" if kinds == {"failed"} else "failed"
        meanings |= dict.fromkeys(blanks, other)
        notice = tr(
            "Column {column}: an empty cell is read as “{meaning}”.",
            column=column.title,
            meaning=tr(STATUSES[other]),
        )
        table.reading.warn(notice)
    return ask_statuses(table, column, meanings.get)


def _statuses_from_modes(table: Table, column: Column) -> Statuses:
    """Return the statuses that a column of failure modes gives, when nothing else gives any.

    A mode is a failure unless it says that there was none. If it may say so, the user is asked.
    """

    def recognise(text: str) -> str | None:
        if len(key_of(text)) > 1 and (status := word_status(text)):
            return None if key_of(text) in ("left", "right") else status
        doubtful = _DOUBTFUL_MODE.search(folded(text)) or key_of(text) in ("s", "c")
        return None if doubtful else "failed"

    statuses = ask_statuses(table, column, recognise, tr("These may not be failures."))
    pairs = dict(zip(column.cells, statuses, strict=True))
    failed, running = (
        listed([quoted(text_of(cell)) for cell, status in pairs.items() if status in kind], 12)
        for kind in (FAILURES, ("running", "planned"))
    )
    notice = tr(
        "Column {column} tells how each life ended. Failures: {failed}. No failure: {running}.",
        column=column.title,
        failed=failed or "—",
        running=running or "—",
    )
    table.reading.warn(notice)
    return statuses


def _check_modes(table: Table, column: Column, statuses: Statuses) -> None:
    """Apply the user's answers about modes to `statuses`, and report a “Censored” mode on a
    failure.
    """
    answers = {cell: column.told(text_of(cell)) for cell in column.distinct}
    running = {
        cell for cell in column.distinct if re.match("cens|susp|цензур", key_of(text_of(cell)))
    }
    for position, cell in enumerate(column.cells if running or column.answers else ()):
        if answers[cell] in STATUSES:
            statuses[position] = answers[cell]
        elif cell in running and statuses[position] in FAILURES:
            table.fault(position, column, tr("It contradicts the row's event."))
