"""Hold the state of one attempt to import a table: the user's answers, problems and notices.

The importer never guesses where a wrong guess would change the figures. It records a `Question` and
fails with an `InputError`. The caller adds the user's answer to its `ImportChoices` and reads the
table again. The window offers the answers as buttons, and the command line as flags.

A problem is an error or a question, and stops the import. A notice is a warning or a note, and does
not. Each is a `Diagnostic`: a message with a code that identifies its kind. An option is the name
of a command-line flag, such as `sheet`. A saved mapping is a file of earlier answers.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass, field, replace
from typing import NoReturn, TypeVar

from ismpn_desktop.core.diagnostics import table_reading
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic, Formatted, Severity
from ismpn_desktop.core.errors import InputError, naming
from ismpn_desktop.core.translation import join_names, tr

T = TypeVar("T")


ProgressCallback = Callable[[float], None]
"""A function that is called with the fraction of the work done. It may raise `Cancelled`."""

IGNORE = "ignore"
"""The answer that leaves a column out."""
OTHER_VALUES = "*"
"""In an answer about a column's values, this stands for every value not otherwise understood."""
_PROGRESS_INTERVAL = 2048
"""How many items are processed between reports of progress."""
_MAX_SIMILAR_ERRORS = 5
"""How many similar errors are listed one by one. The rest are only counted."""
_MAX_FLAGS = 20
"""The most answers to one question that are spelt out as flags."""


@dataclass(frozen=True)
class ImportChoices:
    """The user's answers about how to read a table. Whatever is left empty is detected.

    The names of the fields are also the keys of a saved mapping file.
    """

    sheet: str = ""
    encoding: str = ""
    decimal: str = ""
    """The decimal mark: `point` or `comma`."""
    columns: Mapping[str, str] = field(default_factory=dict)
    """What each column holds (`field`, `field:unit` or `ignore`), by its heading or letter."""
    values: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    """For each column, by its heading or letter, what particular texts in its cells mean."""
    options: Mapping[str, str] = field(default_factory=dict)
    """The answers that only one kind of table needs, by the name of their command-line flag."""
    saved: frozenset[str] = frozenset()
    """The columns that were named by a saved mapping. It is no error if the table lacks them."""

    def with_revised_answer(self, option: str, answer: str) -> "ImportChoices":
        """Return a copy with one more answer, and without the earlier answers that it overturns.

        Choosing a sheet forgets the answers about columns and values. Giving a column a field makes
        any other column that was given that field ignored.
        """
        choices = self
        if option == "sheet":
            choices = replace(self, columns={}, values={})
        elif option == "column":
            # The field moves here from any column that was given it before.
            name = answer.rpartition("=")[2].partition(":")[0]
            columns = {
                column: IGNORE if meaning.partition(":")[0] == name else meaning
                for column, meaning in self.columns.items()
            }
            choices = replace(self, columns=columns)
        return choices.with_answer(option, answer)

    def with_answer(self, option: str, answer: str) -> "ImportChoices":
        """Return a copy with one more answer, which is written as it would be after `--option`.

        The answer to `column` is `COLUMN=FIELD[:UNIT]`, and that to `value` is
        `COLUMN:TEXT=MEANING`.
        """
        if option in ("sheet", "encoding", "decimal"):
            return replace(self, **{option: answer})  # type: ignore[arg-type]
        if option not in ("column", "value"):
            return replace(self, options={**self.options, option: answer})
        column, _, meaning = (part.strip() for part in answer.rpartition("="))
        if option == "column":
            # The new answer goes last, and its column no longer counts as named by a saved mapping.
            others = {name: old for name, old in self.columns.items() if name != column}
            return replace(self, columns={**others, column: meaning}, saved=self.saved - {column})
        column, _, text = (part.strip() for part in column.partition(":"))
        meanings = {**self.values.get(column, {}), text: meaning}
        return replace(self, values={**self.values, column: meanings})


@dataclass(frozen=True)
class TableProblem(Diagnostic):
    """An error in a table, with the command-line flags that could resolve it."""

    flags: tuple[str, ...] = ()
    """Flags such as `--column B=time`. A word in capitals is for the user to fill in."""
    column: str = ""
    """The column's letter, if the error is in a cell."""


@dataclass(frozen=True)
class Question(Diagnostic):
    """A problem that the user resolves by choosing one of `answers`."""

    option: str = ""
    """The option to pass to `ImportChoices.with_answer` with the answer."""
    answers: tuple[tuple[str, str], ...] = ()
    """The possible answers, each with its translated label."""


@dataclass(frozen=True)
class ValueQuestion(Question):
    """A question about what the unrecognised values in a column mean.

    The user gives each of `cell_texts` one of `meanings`, or chooses one of `answers` for the whole
    column.
    """

    column: str = ""
    """The column's letter."""
    cell_texts: tuple[tuple[str, int], ...] = ()
    """The unrecognised texts, each with the number of rows that hold it."""
    meanings: tuple[tuple[str, str], ...] = ()
    """The possible meanings, each with its translated label. Empty if numbers are wanted."""
    check: Callable[[str], object] = field(default=str, compare=False)
    """A function that raises `InputError` if a typed number is not allowed in this column."""

    def __getstate__(self) -> dict[str, object]:
        """Leave `check` out of a pickle, because it is a closure over the table.

        A script's worker process pickles an `InputError` to hand it back.
        """
        return vars(self) | {"check": str}


@dataclass
class ReadingContext:
    """One attempt to read a table: the user's choices, and the problems and notices so far.

    Problems are collected, not raised at once, so that the user sees them all together.
    """

    choices: ImportChoices = field(default_factory=ImportChoices)
    progress: ProgressCallback = lambda fraction: None
    notices: list[Diagnostic] = field(default_factory=list)
    """Warnings of what changes the figures, and notes on how the table was read."""
    _problems: list[tuple[int, Diagnostic]] = field(default_factory=list)
    """The problems, each after its row number, which is 0 if it concerns no particular row."""
    _similar_rows: dict[tuple[str, str], list[int]] = field(default_factory=dict)
    """The rows that have an error, by the error's code and its column's letter."""

    @property
    def problems(self) -> list[Diagnostic]:
        """The problems in row order. Many similar errors appear as the first few and a count."""
        numbered = list(self._problems)
        for rows in self._similar_rows.values():
            if unlisted := rows[_MAX_SIMILAR_ERRORS:]:
                summary = table_reading.MORE_SIMILAR_ERRORS(
                    row=rows[_MAX_SIMILAR_ERRORS - 1],
                    count=len(unlisted),
                    rows=row_listing(unlisted),
                )
                summary = replace(summary, rows=tuple(unlisted))
                numbered.append((rows[_MAX_SIMILAR_ERRORS - 1], summary))
        return [problem for _, problem in sorted(numbered, key=lambda pair: pair[0])]

    def add_error(
        self, error: Diagnostic, row: int = 0, flags: Sequence[str] = (), column: str = ""
    ) -> None:
        """Record an error, with the flags that could resolve it, and carry on.

        `row` is the row's number in the spreadsheet, or 0 if the error is in no particular row.
        Errors in rows are similar if they have the same code and are in the same `column`, which is
        a letter. Only the first of those keeps its flags, and those beyond `_MAX_SIMILAR_ERRORS`
        are only counted.
        """
        if row:
            rows = self._similar_rows.setdefault((error.code, column), [])
            rows.append(row)
            if len(rows) > _MAX_SIMILAR_ERRORS:
                return
            error = replace(error, rows=(row,))
            flags = flags if len(rows) == 1 else ()
        self._problems.append((row, TableProblem(**vars(error), flags=tuple(flags), column=column)))

    def add_problem(self, problem: Diagnostic, row: int = 0) -> None:
        """Record a problem that the caller has built. `row` orders it, and 0 comes first."""
        self._problems.append((row, problem))

    def ask(self, question: Diagnostic, option: str, answers: Mapping[str, str]) -> None:
        """Record a question. `answers` maps each possible answer to its translated label."""
        self.add_problem(Question(**vars(question), option=option, answers=tuple(answers.items())))

    def refuse(self, error: Diagnostic, flags: Sequence[str] = ()) -> NoReturn:
        """Record an error after which reading cannot go on, and raise all the problems so far."""
        self.add_error(error, flags=flags)
        raise InputError(*self.problems)

    def raise_if_problems(self) -> None:
        """Raise an `InputError` with all the errors and questions so far, if there are any."""
        if self._problems:
            raise InputError(*self.problems)

    def add_notice(self, notice: Diagnostic) -> None:
        """Record a warning or a note, which does not stop the import."""
        self.notices.append(notice)

    def add_row_notice(self, notice: Diagnostic, rows: Sequence[int]) -> None:
        """Record a notice that lists the first few of these row numbers, unless there are none."""
        if rows:
            message = tr("{notice} See rows: {rows}.", notice=notice, rows=row_listing(rows).text)
            self.add_notice(replace(notice, message=message, rows=tuple(rows)))

    def note_unused(self, options: Iterable[str]) -> None:
        """Add a notice, for each of these options that the user gave, that it has no effect."""
        for option in options:
            if answer := getattr(self.choices, option, "") or self.choices.options.get(option):
                notice = table_reading.UNUSED_TABLE_OPTION(flag=format_flag(option, answer))
                self.add_notice(notice)

    def with_progress(self, items: Sequence[T], start: float, end: float) -> Iterator[T]:
        """Yield the items while reporting progress, which rises from `start` to `end`."""
        for first in range(0, len(items), _PROGRESS_INTERVAL):
            self.progress(start + (end - start) * first / len(items))
            yield from items[first : first + _PROGRESS_INTERVAL]


def row_listing(rows: Sequence[int]) -> Formatted:
    """Return row numbers as a value of a diagnostic, whose message shows the first few."""
    return Formatted(tuple(rows), join_names([str(row) for row in rows]))


def is_warning(notice: Diagnostic) -> bool:
    """Return whether a notice is of something that changes the figures."""
    return notice.severity is Severity.WARNING


def format_notice(notice: Diagnostic) -> str:
    """Return a notice as a line of plain text, with “CHECK:” in front if it is a warning."""
    return tr("CHECK: {notice}", notice=notice) if is_warning(notice) else notice.message


@contextmanager
def errors_with_advice(path: object, advice: Callable[[Diagnostic], str]) -> Iterator[None]:
    """Add the file's name, if any, and advice on each problem to an `InputError` from the block.

    This is for callers that cannot put questions to the user, such as the command line.
    """
    try:
        yield
    except InputError as error:
        problems = [_with_advice(problem, advice(problem)) for problem in error.problems]
        # `naming` puts the path before each message.
        with naming(path) if path else nullcontext():
            raise InputError(*problems) from None


def _with_advice(problem: Diagnostic, advice: str) -> Diagnostic:
    """Return the problem with the advice after its message."""
    return problem.with_message(f"{problem.message} {advice}".rstrip())


def format_flag(option: str, answer: str) -> str:
    """Return `--option answer` as it is typed in a shell, with quotation marks if it needs them."""
    is_safe = re.fullmatch(r"[\w=:.-]+", answer)
    return f"--{option} " + (answer if is_safe else '"' + re.sub(r'(["$`])', r"\\\1", answer) + '"')


def flag_advice(command: str) -> Callable[[Diagnostic], str]:
    """Return a function that says which flags of `command` would resolve a problem.

    It is meant for `errors_with_advice`, and returns an empty string if no flag would help.
    """

    def advice(problem: Diagnostic) -> str:
        flags = list(problem.flags) if isinstance(problem, TableProblem) else []
        if isinstance(problem, Question):
            flags = [
                format_flag(problem.option, answer) for answer, _ in problem.answers[:_MAX_FLAGS]
            ]
        if isinstance(problem, ValueQuestion) and not problem.meanings:
            commonest_text, _ = problem.cell_texts[0]
            flags.insert(0, format_flag("value", f"{problem.column}:{commonest_text}=VALUE"))
        elif isinstance(problem, ValueQuestion):
            commonest_text, _ = problem.cell_texts[0]
            first_meaning, _ = problem.meanings[0]
            example = f"{problem.column}:{commonest_text}={first_meaning}"
            return tr(
                "To settle it, use “{command}” with a flag such as {example} for each value, or "
                "with {flags}. The meanings are: {meanings}. The value * stands for all others.",
                command=command,
                example=format_flag("value", example),
                flags=" | ".join(flags),
                meanings=", ".join(meaning for meaning, _ in problem.meanings),
            )
        if not flags:
            return ""
        shown = " | ".join(flags)
        return tr(
            "To settle it, use “{command}” with one of: {flags}", command=command, flags=shown
        )

    return advice
