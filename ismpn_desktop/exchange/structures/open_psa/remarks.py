"""What the reader has to say: each thing once, with the lines that it concerns."""

from collections.abc import Callable, Mapping
from functools import cache

from ismpn_desktop.exchange.reading.choices import Caution, Reading
from ismpn_desktop.exchange.structures.open_psa.tags import Tag
from ismpn_desktop.model.text import listed, tr


class Remarks:
    def __init__(self, reading: Reading, neighbours: Callable[[], list[str]]) -> None:
        """`neighbours` gives the files that might define what this one does not."""
        self.reading, self._neighbours = reading, cache(neighbours)
        self._notices: dict[str, dict[str, None]] = {}
        self._faults: dict[str, dict[str, None]] = {}
        self._questions: dict[str, tuple[str, Mapping[str, str]]] = {}

    def note(self, text: str, place: str) -> None:
        self._notices.setdefault(text, {})[place] = None

    def warn(self, text: str, place: str) -> None:
        self.note(Caution(text), place)

    def fault(self, text: str, place: str) -> None:
        self._faults.setdefault(text, {})[place] = None

    def ask(self, text: str, place: str, option: str, answers: Mapping[str, str]) -> None:
        self.fault(text, place)
        self._questions[text] = option, answers

    def undefined(self, use: Tag) -> None:
        text = tr("Names are used that are not defined, or not as that kind of thing.")
        if files := self._neighbours():
            text += " " + tr("Does another file hold their definitions?")
            self.ask(text, use.place(), "definitions", {file: file for file in files})
        else:
            self.fault(text, use.place())

    def answer(self, option: str) -> str:
        return self.reading.choices.options.get(option, "")

    def hand_over(self) -> None:
        """Give the reading all that was said so far, and stop if there are faults."""
        for text, places in self._notices.items():
            self.reading.notices.append(type(text)(_placed(text, list(places))))
        for text, places in self._faults.items():
            if text in self._questions:
                self.reading.ask(_placed(text, list(places)), *self._questions[text])
            else:
                self.reading.fault(_placed(text, list(places)))
        self._notices.clear()
        self.reading.stop_if_faulty()


def _placed(text: str, places: list[str]) -> str:
    return tr("{notice} See: {places}.", notice=text, places=listed(places))
