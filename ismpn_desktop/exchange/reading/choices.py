"""One reading of a table: what the user chose, and what the reader has to say."""

import re
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass, field, replace
from typing import NoReturn, TypeVar

from ismpn_desktop.model.errors import InputError, Problem, naming
from ismpn_desktop.model.text import listed, tr

T = TypeVar("T")

Cell = str | float
"""Text as it stands in the file, or a workbook's number."""

Step = Callable[[float], None]
"""Told the fraction done. It may raise `Cancelled`."""

IGNORE = "ignore"
OTHERS = "*"
"""In an answer about a column's values: all those not understood otherwise."""
_BATCH = 2048
_MOST_ALIKE = 5
_MOST_FLAGS = 20
_PARTICULARS = re.compile(r"“[^”]*”|«[^»]*»|[-+]?[0-9][0-9.,e+-]*")


@dataclass(frozen=True)
class Choices:
    """Answers that the file itself cannot give. Empty: work it out."""

    sheet: str = ""
    encoding: str = ""
    decimal: str = ""
    """`point` or `comma`."""
    columns: Mapping[str, str] = field(default_factory=dict)
    """A column's heading or letter → `field`, `field:unit` or `ignore`."""
    values: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    """A column's heading or letter → a cell's text → what it means."""
    options: Mapping[str, str] = field(default_factory=dict)
    """Answers that only one kind of table needs, by the name of their flag."""
    saved: frozenset[str] = frozenset()
    """The columns that a saved mapping names. The table may lack them."""

    def revised(self, option: str, answer: str) -> "Choices":
        """As `answered`, but dropping the earlier answers that this one overturns."""
        choices = self
        if option == "sheet":
            choices = replace(self, columns={}, values={})
        elif option == "column":
            # The field moves here from any column that was given it before.
            name = answer.rpartition("=")[2].partition(":")[0]
            kept = {
                c: IGNORE if m.partition(":")[0] == name else m for c, m in self.columns.items()
            }
            choices = replace(self, columns=kept)
        return choices.answered(option, answer)

    def answered(self, option: str, answer: str) -> "Choices":
        """With one more answer, written as after its flag.

        That of `column` is `COLUMN=FIELD[:UNIT]`, and that of `value` is `COLUMN:TEXT=MEANING`.
        """
        if option in ("sheet", "encoding", "decimal"):
            return replace(self, **{option: answer})  # type: ignore[arg-type]
        if option not in ("column", "value"):
            return replace(self, options={**self.options, option: answer})
        column, _, meaning = (part.strip() for part in answer.rpartition("="))
        if option == "column":
            others = {name: old for name, old in self.columns.items() if name != column}
            return replace(self, columns={**others, column: meaning}, saved=self.saved - {column})
        column, _, text = (part.strip() for part in column.partition(":"))
        meanings = {**self.values.get(column, {}), text: meaning}
        return replace(self, values={**self.values, column: meanings})


class Caution(str):
    """A notice of something that changes the figures. A plain `str` is one that does not."""

    __slots__ = ()


@dataclass(frozen=True)
class Fault(Problem):
    flags: tuple[str, ...] = ()
    """Flags that would settle it, such as `--column B=time`. Capitals stand for the user's part."""


@dataclass(frozen=True)
class Question(Problem):
    """A fault that one of `answers`, given to `Choices.answered`, settles."""

    option: str = ""
    answers: tuple[tuple[str, str], ...] = ()
    """Each answer with its translated label."""


@dataclass(frozen=True)
class ValueQuestion(Question):
    """Settled by giving each of a column's `values` one of `meanings`, or by one of `answers`."""

    column: str = ""
    """Its letter."""
    values: tuple[tuple[str, int], ...] = ()
    """Each text, with the number of its rows."""
    meanings: tuple[tuple[str, str], ...] = ()
    """Each with its translated label. There are none if the answers are to be numbers."""
    check: Callable[[str], object] = field(default=str, compare=False)
    """Raises `InputError` for a number that would not do in the cell."""


@dataclass
class Reading:
    choices: Choices = field(default_factory=Choices)
    step: Step = lambda fraction: None
    notices: list[str] = field(default_factory=list)
    _faults: list[tuple[int, Problem]] = field(default_factory=list)
    _alike: dict[Hashable, list[int]] = field(default_factory=dict)

    @property
    def faults(self) -> list[Problem]:
        """In the order of their rows. Of many that are alike, the first few and a count."""
        faults = list(self._faults)
        for rows in self._alike.values():
            if rest := rows[_MOST_ALIKE:]:
                counted = tr(
                    "More faults like that of row {row}: {count}. See rows: {rows}.",
                    row=rows[_MOST_ALIKE - 1],
                    count=len(rest),
                    rows=listed([str(row) for row in rest]),
                )
                faults.append((rows[_MOST_ALIKE - 1], Problem(counted)))
        return [problem for _, problem in sorted(faults, key=lambda fault: fault[0])]

    def fault(self, message: str, row: int = 0, flags: Sequence[str] = ()) -> None:
        """Faults of rows are alike if they differ only in numbers and quotations."""
        if row:
            rows = self._alike.setdefault(_PARTICULARS.sub("", message), [])
            rows.append(row)
            if len(rows) > _MOST_ALIKE:
                return
            flags = flags if len(rows) == 1 else ()
        self._faults.append((row, Fault(message, flags=tuple(flags))))

    def report(self, problem: Problem, row: int = 0) -> None:
        self._faults.append((row, problem))

    def ask(self, message: str, option: str, answers: Mapping[str, str]) -> None:
        self.report(Question(message, option=option, answers=tuple(answers.items())))

    def refuse(self, message: str, flags: Sequence[str] = ()) -> NoReturn:
        self.fault(message, flags=flags)
        raise InputError(*self.faults)

    def stop_if_faulty(self) -> None:
        if self._faults:
            raise InputError(*self.faults)

    def warn(self, notice: str) -> None:
        """Give a notice of something that changes the figures."""
        self.notices.append(Caution(notice))

    def note_rows(self, notice: str, rows: Sequence[int]) -> None:
        """Give a notice, or a `Caution`, if it concerns any rows, and name the first of them."""
        if rows:
            shown = listed([str(row) for row in rows])
            text = tr("{notice} See rows: {rows}.", notice=notice, rows=shown)
            self.notices.append(type(notice)(text))

    def note_unused(self, options: Iterable[str]) -> None:
        """Of those of these options that were answered, though this table has no use for them."""
        for option in options:
            if answer := getattr(self.choices, option, "") or self.choices.options.get(option):
                notice = tr("This table has no use for {flag}.", flag=flag(option, answer))
                self.notices.append(notice)

    def paced(self, items: Sequence[T], start: float, end: float) -> Iterator[T]:
        """The items, while progress goes from `start` to `end`."""
        for first in range(0, len(items), _BATCH):
            self.step(start + (end - start) * first / len(items))
            yield from items[first : first + _BATCH]


def shortened(cell: Cell) -> str:
    """A cell on one line, short enough to quote in a message."""
    text = " ".join(cell.split()) if isinstance(cell, str) else f"{cell:.15g}"
    return text if len(text) <= 60 else text[:59] + "…"


def marked(notice: str) -> str:
    """A notice as a line of plain text, in which a `Caution` stands out."""
    return tr("CHECK: {notice}", notice=notice) if isinstance(notice, Caution) else notice


@contextmanager
def explained(path: object, advice: Callable[[Problem], str]) -> Iterator[None]:
    """Where nobody can be asked: name the file, if any, and say how to settle each problem."""
    try:
        yield
    except InputError as error:
        messages = [f"{problem.message} {advice(problem)}".rstrip() for problem in error.problems]
        with naming(path) if path else nullcontext():
            raise InputError(*messages) from None


def flag(option: str, answer: str) -> str:
    """As it is typed in a shell."""
    plain = re.fullmatch(r"[\w=:.-]+", answer)
    return f"--{option} " + (answer if plain else '"' + re.sub(r'(["$`])', r"\\\1", answer) + '"')


def flag_advice(command: str) -> Callable[[Problem], str]:
    """For `explained`: the flags of that command which settle a problem."""

    def advice(problem: Problem) -> str:
        flags = list(problem.flags) if isinstance(problem, Fault) else []
        if isinstance(problem, Question):
            flags = [flag(problem.option, answer) for answer, _ in problem.answers[:_MOST_FLAGS]]
        if isinstance(problem, ValueQuestion) and not problem.meanings:
            flags.insert(0, flag("value", f"{problem.column}:{problem.values[0][0]}=VALUE"))
        elif isinstance(problem, ValueQuestion):
            example = f"{problem.column}:{problem.values[0][0]}={problem.meanings[0][0]}"
            return tr(
                "To settle it, use “{command}” with a flag such as {example} for each value, or "
                "with {flags}. The meanings are: {meanings}. The value * stands for all others.",
                command=command,
                example=flag("value", example),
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
