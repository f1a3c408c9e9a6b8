"""How each life ended: the words for it in three languages, and the questions that remain."""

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
"""A key of `STATUSES` for each row; empty where the table does not say."""

STATUSES = {
    "failed": _("Failed"),
    "running": _("Still running"),
    "planned": _("Replaced while working"),
    "before": _("Failed before that age"),
    "between": _("Failed between two ages"),
    "skip": _("Leave the row out"),
}
FAILURES = ("failed", "before", "between")
_TELLING = ("event", "censored", "upper", "failures", "failed_on")

# fmt: off
_WORDS = {word: status for status, words in {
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
_OF_CENSORING = {"r": "running", "l": "before", "i": "between", "none": "failed"}
# fmt: on
_DOUBTFUL_MODE = re.compile(
    r"^(\W*|0|no|none|n/?a|null|нет|ні|немає)$|\b(cens|susp|surviv|still|running|ok\b|no f|not f|"
    r"not app|upgrad|sold|"
    r"nff|plan|prevent|schedul|pm\b|remov|retire|withdr|in service|end of|working|цензур|план|"
    r"профіл|профил|працю|работа|справн|исправ|знят|снят|без в|без о)"
)


def word_status(text: str) -> str | None:
    return _WORDS.get(key_of(text))


def truth(text: str) -> bool | None:
    """Statistical programs also write T."""
    return key_of(text) == "t" or yes_or_no(text)


def is_blank(text: str) -> bool:
    return folded(text) in BLANKS - {"нет"}


def read_statuses(table: Table) -> Statuses:
    """From the columns of events, of censoring and of modes, which must agree."""
    statuses = np.full(len(table.numbers), "", object)
    for column in filter(None, map(table.column, ("event", "censored"))):
        said = _of_column(table, column)
        clash = (statuses != "") & (said != "") & (statuses != "skip") & (said != "skip")
        clash &= np.isin(statuses, FAILURES) != np.isin(said, FAILURES)
        for position in np.flatnonzero(clash).tolist():
            table.fault(position, column, tr("It contradicts the row's event."))
        statuses = np.where(np.isin(statuses, ("", "failed")) | (said == "skip"), said, statuses)
    if (modes := table.column("mode")) and any(map(table.column, _TELLING)):
        _check_modes(table, modes, statuses)
    elif modes:
        statuses = _of_modes(table, modes)
    for column in table.columns:
        if "skip" in column.answers.values():
            skipped = {cell for cell in column.distinct if column.told(text_of(cell)) == "skip"}
            statuses[[cell in skipped for cell in column.cells]] = "skip"
    return statuses


def ask_polarity(table: Table, column: Column) -> None:
    """Under “Censor” or “Code”, a 1 is a failure in one program and a survivor in another."""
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
    return listed([quoted(text_of(cell)) for cell in column.distinct], 6)


def ask_statuses(
    table: Table, column: Column, known: Callable[[str], str | None], why: str = ""
) -> Statuses:
    """What is not `known` is a question, which also offers other readings of the whole column."""
    inner = Reading(table.reading.choices)
    labels = {key: tr(label) for key, label in STATUSES.items()}
    found = meanings_of(replace(table, reading=inner), column, labels, known, why)
    for problem in inner.faults:
        assert isinstance(problem, Question)
        answers = (*_other_readings(table, column).items(), *problem.answers)
        table.reading.report(replace(problem, answers=answers), table.numbers[found.index(None)])
    return np.array([status or "" for status in found], object)


def _other_readings(table: Table, column: Column) -> Mapping[str, str]:
    answers = {}
    if not table.column("mode"):
        answers[f"{column.letter}=mode"] = tr("They are failure modes")
    if all(text_of(cell).isdigit() for cell in column.distinct):
        answers[f"{column.letter}=failures"] = tr("They count failures")
    return answers


def _of_column(table: Table, column: Column) -> Statuses:
    of_events = column is table.column("event")
    texts = [text_of(cell) for cell in column.distinct]
    sure = column.chosen or is_listed(column.heading)
    filled = [text for text in texts if not is_blank(text)]
    truths = {text: truth(text) for text in filled if column.told(text) is None}
    if not sure and not column.answers and filled and None not in truths.values():
        ask_polarity(table, column)
        return np.full(len(column.cells), "", object)
    # Beside a 2, a 1 is as likely a survivor as a failure.
    coded = any(readings(text)[0] is not None and truth(text) is None for text in filled)
    of_censoring = "cens" in folded(column.heading)
    true_false = "t" in map(key_of, filled)

    def known(text: str) -> str | None:
        said = False if true_false and key_of(text) == "f" else truth(text)
        if said is not None and sure and not coded:
            return "failed" if said == of_events else "running"
        if said is not None:
            return None
        return word_status(text) or (_OF_CENSORING.get(key_of(text)) if of_censoring else None)

    meanings = {text: column.told(text) or known(text) for text in texts}
    blanks = [text for text in texts if is_blank(text) and not meanings[text]]
    kinds = {meaning for text, meaning in meanings.items() if text not in blanks}
    # Where only one kind of life is marked, the unmarked are of the other.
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


def _of_modes(table: Table, column: Column) -> Statuses:
    """With no other status, a mode is a failure unless it says, or may say, that there was none."""

    def known(text: str) -> str | None:
        if len(key_of(text)) > 1 and (status := word_status(text)):
            return None if key_of(text) in ("left", "right") else status
        doubtful = _DOUBTFUL_MODE.search(folded(text)) or key_of(text) in ("s", "c")
        return None if doubtful else "failed"

    statuses = ask_statuses(table, column, known, tr("These may not be failures."))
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
    """An answer about a mode overrides the status; a mode of “Censored” must agree with it."""
    told = {cell: column.told(text_of(cell)) for cell in column.distinct}
    running = {c for c in column.distinct if re.match("cens|susp|цензур", key_of(text_of(c)))}
    for position, cell in enumerate(column.cells if running or column.answers else ()):
        if told[cell] in STATUSES:
            statuses[position] = told[cell]
        elif cell in running and statuses[position] in FAILURES:
            table.fault(position, column, tr("It contradicts the row's event."))
