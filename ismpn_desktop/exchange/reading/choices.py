"""One reading of a table: what the user chose, and what the reader has to say."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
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
_BATCH = 2048


@dataclass(frozen=True)
class Choices:
    """Answers that the file itself cannot give. Empty: work it out."""

    sheet: str = ""
    encoding: str = ""
    decimal: str = ""
    """`point` or `comma`."""
    columns: Mapping[str, str] = field(default_factory=dict)
    """A column's heading or letter → `field`, `field:unit` or `ignore`."""

    def answered(self, option: str, answer: str) -> "Choices":
        """With one more answer. That of `column` is written `COLUMN=FIELD[:UNIT]`."""
        if option != "column":
            return replace(self, **{option: answer})  # type: ignore[arg-type]
        column, _, meaning = answer.rpartition("=")
        return replace(self, columns={**self.columns, column.strip(): meaning.strip()})


@dataclass(frozen=True)
class Question(Problem):
    """A fault that one of `answers`, given to `Choices.answered`, settles."""

    option: str = ""
    answers: tuple[tuple[str, str], ...] = ()
    """Each answer with its translated label."""


@dataclass
class Reading:
    choices: Choices = field(default_factory=Choices)
    step: Step = lambda fraction: None
    notices: list[str] = field(default_factory=list)
    _faults: list[tuple[int, Problem]] = field(default_factory=list)

    @property
    def faults(self) -> list[Problem]:
        """In the order of their rows."""
        return [problem for _, problem in sorted(self._faults, key=lambda fault: fault[0])]

    def fault(self, message: str, row: int = 0) -> None:
        self._faults.append((row, Problem(message)))

    def ask(self, message: str, option: str, answers: Mapping[str, str]) -> None:
        self._faults.append((0, Question(message, option=option, answers=tuple(answers.items()))))

    def refuse(self, message: str) -> NoReturn:
        self.fault(message)
        raise InputError(*self.faults)

    def stop_if_faulty(self) -> None:
        if self._faults:
            raise InputError(*self.faults)

    def note_rows(self, notice: str, rows: Sequence[int]) -> None:
        """Give a notice if it concerns any rows, and name the first of them."""
        if rows:
            shown = listed([str(row) for row in rows])
            self.notices.append(tr("{notice} See rows: {rows}.", notice=notice, rows=shown))

    def paced(self, items: Sequence[T], start: float, end: float) -> Iterator[T]:
        """The items, while progress goes from `start` to `end`."""
        for first in range(0, len(items), _BATCH):
            self.step(start + (end - start) * first / len(items))
            yield from items[first : first + _BATCH]


def shortened(cell: Cell) -> str:
    """A cell on one line, short enough to quote in a message."""
    text = " ".join(cell.split()) if isinstance(cell, str) else f"{cell:.15g}"
    return text if len(text) <= 60 else text[:59] + "…"


@contextmanager
def explained(path: object, advice: Callable[[Question], str]) -> Iterator[None]:
    """Where nobody can be asked: name the file, if any, and say how to settle each question."""
    try:
        yield
    except InputError as error:
        messages = [
            f"{p.message} {advice(p)}" if isinstance(p, Question) else p.message
            for p in error.problems
        ]
        with naming(path) if path else nullcontext():
            raise InputError(*messages) from None


def flag_advice(command: str) -> Callable[[Question], str]:
    """For `explained`: the flags of that command which answer a question."""

    def advice(question: Question) -> str:
        answers = [a if re.fullmatch(r"[\w=:.-]+", a) else f'"{a}"' for a, _ in question.answers]
        flags = " | ".join(f"--{question.option} {answer}" for answer in answers)
        return tr(
            "To settle it, use “{command}” with one of: {flags}", command=command, flags=flags
        )

    return advice
