"""Collect the notices, errors and questions that arise while reading a fault tree.

A large model can raise the same message thousands of times, so each is given once, with a list of
the locations that it concerns.

A location is text such as “G1 (line 12)”. An option is the name under which the user's answer to a
question is kept, such as `top`.
"""

from collections.abc import Callable, Mapping
from functools import cache

from ismpn_desktop.core.diagnostics import fault_tree_files
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic
from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.reading.context import ReadingContext
from ismpn_desktop.exchange.structures.open_psa.tags import Tag, with_locations


class MessageLog:
    """The messages about a fault tree, each with the locations in the file that it concerns."""

    def __init__(self, reading: ReadingContext, neighbours: Callable[[], list[str]]) -> None:
        """Start an empty log. `neighbours` lists the files that might hold missing definitions."""
        self.reading, self._neighbours = reading, cache(neighbours)
        self._notices: dict[Diagnostic, dict[str, None]] = {}
        """The locations of each notice. The inner dictionaries serve as ordered sets."""
        self._errors: dict[Diagnostic, dict[str, None]] = {}
        """The locations of each error or question, in the same form."""
        self._questions: dict[Diagnostic, tuple[str, Mapping[str, str]]] = {}
        """For each error that is a question, its option and its answers with their labels."""

    def add_notice(self, notice: Diagnostic, location: str) -> None:
        """Record a warning or a note about this location."""
        self._notices.setdefault(notice, {})[location] = None

    def add_error(self, error: Diagnostic, location: str) -> None:
        """Record an error at this location."""
        self._errors.setdefault(error, {})[location] = None

    def ask(
        self, question: Diagnostic, location: str, option: str, answers: Mapping[str, str]
    ) -> None:
        """Record an error that one of `answers` to `option` would resolve."""
        self.add_error(question, location)
        self._questions[question] = option, answers

    def add_undefined(self, use: Tag) -> None:
        """Record that a tag uses an undefined name, and offer any files that might define it."""
        error = fault_tree_files.UNDEFINED_NAMES()
        if files := self._neighbours():
            offer = tr("Does another file hold their definitions?")
            question = error.with_message(f"{error} {offer}")
            self.ask(question, use.location(), "definitions", {file: file for file in files})
        else:
            self.add_error(error, use.location())

    def answer(self, option: str) -> str:
        """Return the user's answer to an option, or an empty string if there is none."""
        return self.reading.choices.options.get(option, "")

    def flush(self) -> None:
        """Pass the messages to the reading context. Raise `InputError` on any error or question."""
        for notice, locations in self._notices.items():
            self.reading.add_notice(with_locations(notice, list(locations)))
        for error, locations in self._errors.items():
            located = with_locations(error, list(locations))
            if error in self._questions:
                self.reading.ask(located, *self._questions[error])
            else:
                self.reading.add_error(located)
        self._notices.clear()
        self.reading.raise_if_problems()
