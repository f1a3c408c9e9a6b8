"""Failure records as they are kept, and the lives of each failure mode or part in them."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ismpn_desktop.model.makeup import Mask
from ismpn_desktop.reliability.history import History
from ismpn_desktop.reliability.observed import Observed

Labels = NDArray[np.object_]
"""A text for each row, which may be empty."""


@dataclass(frozen=True, eq=False)
class Sample:
    """The lives that one law is fitted to."""

    lives: Observed
    history: History | None = None
    whole_unit: bool = False
    """Whether a life ends when any copy of the part in a unit fails, rather than one copy."""


@dataclass(frozen=True, eq=False)
class Records(Observed):
    """With `serial`, the rows are repair histories, and each `time` is its unit's running age."""

    serial: Labels | None = None
    replaced: Mask | None = None
    """The rows of a history at which a working part was renewed."""
    mode: Labels | None = None
    part: Labels | None = None

    def labels(self, by: str) -> Labels | None:
        return {"mode": self.mode, "part": self.part}.get(by)

    def names(self, by: str) -> list[str]:
        """The modes or parts that can be fitted apart; an empty one for failures that name none."""
        if (labels := self.labels(by)) is None:
            return []
        named = labels != ""
        used = self.event if by == "mode" else self.event | named
        return sorted(set(labels[used])) if (used & named).any() else []

    def pooled(self) -> Sample:
        everything = np.ones(len(self.time), bool)
        if self.serial is not None:
            return self._repairs(everything, everything, False)
        return Sample(Observed(self.time, self.event, self.entry, self.after))

    def shared(self, by: str) -> bool:
        """Whether every unit can fail in each of these ways, so that it counts in every fit.

        Parts are lives of their own, unless the rows are whole units that name the part at fault.
        """
        if by == "mode" or self.part is None:
            return True
        running = ~self._renewals() if self.serial is not None else ~self.event
        if running.any():
            return bool((self.part[running] == "").all())
        return self.serial is not None

    def sample(self, by: str, name: str) -> Sample:
        labels = self.labels(by)
        assert labels is not None
        own, shared = labels == name, self.shared(by)
        if self.serial is not None:
            everything = (labels == "") & ~self.event
            units = codes(self.serial)
            rows = np.isin(units, units[own]) & (own | everything) | shared
            return self._repairs(rows, own | everything, True)
        if not shared:
            after = None if self.after is None else self.after[own]
            return Sample(Observed(self.time[own], self.event[own], self.entry[own], after))
        # A unit lost to another cause was working until then: on average, to mid-interval.
        time = np.where(own, self.time, (self.last_working + self.time) / 2)
        return Sample(Observed(time, self.event & own, self.entry, self.after), whole_unit=True)

    def _renewals(self) -> Mask:
        return self.event if self.replaced is None else self.event | self.replaced

    def _repairs(self, rows: Mask, renewing: Mask, whole_unit: bool) -> Sample:
        assert self.serial is not None
        unit, age, failed = codes(self.serial[rows]), self.time[rows], self.event[rows]
        begin, end = np.full(unit.max() + 1, np.inf), np.zeros(unit.max() + 1)
        np.minimum.at(begin, unit, self.entry[rows])
        np.maximum.at(end, unit, age)
        order = np.lexsort((~failed, age, unit))
        order = order[(renewing & self._renewals())[rows][order]]
        history = History(begin, end, unit[order], age[order], failed[order])
        return Sample(history.lives()[0], history, whole_unit)


def codes(labels: Labels) -> NDArray[np.intp]:
    """Equal labels get equal numbers, from 0 in the order of appearance."""
    known: dict[str, int] = {}
    return np.array([known.setdefault(label, len(known)) for label in labels], np.intp)
