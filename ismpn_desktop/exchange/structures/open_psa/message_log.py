"""Collect the notices, errors and questions that arise while reading a fault tree.

A large model can raise the same message thousands of times, so each is given once, with a list of
the locations that it concerns.
"""

from collections.abc import Callable, Mapping
from functools import cache

from ismpn_desktop.core.translation import join_names, tr
from ismpn_desktop.exchange.reading.context import Caution, ReadingContext
from ismpn_desktop.exchange.structures.open_psa.tags import Tag


class MessageLog:
    """The messages about a fault tree, each with the locations in the file that it concerns."""

    def __init__(self, reading: ReadingContext, neighbours: Callable[[], list[str]]) -> None:
        """Start an empty log. `neighbours` lists the files that might define what this one does
        not.
        """
        self.reading, self._neighbours = reading, cache(neighbours)
        self._notices: dict[str, dict[str, None]] = {}
        """The locations of each notice. The inner dictionaries serve as ordered sets."""
        self._errors: dict[str, dict[str, None]] = {}
        self._questions: dict[str, tuple[str, Mapping[str, str]]] = {}

    def note(self, text: str, location: str) -> None:
        """Record a notice about this location."""
        self._notices.setdefault(text, {})[location] = None

    def warn(self, text: str, location: str) -> None:
        """Record a notice of something at this location that changes the figures."""
        self.note(Caution(text), location)

    def add_error(self, text: str, location: str) -> None:
        """Record an error at this location."""
        self._errors.setdefault(text, {})[location] = None

    def ask(self, text: str, location: str, option: str, answers: Mapping[str, str]) -> None:
        """Record an error that one of `answers` to `option` would resolve."""
        self.add_error(text, location)
        self._questions[text] = option, answers

    def add_undefined(self, use: Tag) -> None:
        """Record that a tag uses an undefined name, and offer any other files that might define
        it.
        """
        text = tr("Names are used that are not defined, or not as that kind of thing.")
        if files := self._neighbours():
            text += " " + tr("Does another file hold their definitions?")
            self.ask(text, use.location(), "definitions", {file: file for file in files})
        else:
            self.add_error(text, use.location())

    def answer(self, option: str) -> str:
        """Return the user's answer to an option, or an empty string if there is none."""
        return self.reading.choices.options.get(option, "")

    def flush(self) -> None:
        """Pass the messages so far to the reading context, and raise `InputError` if any is a
        problem.
        """
        for text, locations in self._notices.items():
            self.reading.notices.append(type(text)(_with_locations(text, list(locations))))
        for text, locations in self._errors.items():
            if text in self._questions:
                self.reading.ask(_with_locations(text, list(locations)), *self._questions[text])
            else:
                self.reading.add_error(_with_locations(text, list(locations)))
        self._notices.clear()
        self.reading.raise_if_problems()


def _with_locations(text: str, locations: list[str]) -> str:
    return tr("{notice} See: {places}.", notice=text, places=join_names(locations))
