"""Failure records as users keep them, and the lives of each failure mode or part within them.

A table of records holds either one life in each row, or the repair histories of units with serial
numbers. Rows may name a failure mode or a part, and the argument `by` says which of those two
columns separates the lives.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ismpn_desktop.core.arrays import Floats, Mask
from ismpn_desktop.life_data.observations import LifeData

Labels = NDArray[np.object_]
"""A text for each row, which may be empty."""


@dataclass(frozen=True, eq=False)
class RepairHistory:
    """The repairs of numbered units, each watched from its age `begin[u]` to `end[u]`.

    The other arrays have an entry for each repair, sorted by unit and then by age.
    """

    begin: Floats
    end: Floats
    unit: NDArray[np.intp]
    age: Floats
    failed: Mask
    """Whether the repair followed a failure, and was not a planned replacement."""

    def lives(self) -> tuple[LifeData, Floats]:
        """Return the lives between repairs, and the unit's age at the start of each.

        Repairs at the same age count as one. A unit's last life is still running at its `end`.
        """
        # Add each unit's end of watch as one more event, which is not a failure and comes last.
        unit = np.append(self.unit, np.arange(len(self.end)))
        order = np.argsort(unit, kind="stable")
        unit, age = unit[order], np.append(self.age, self.end)[order]
        failed = np.append(self.failed, np.zeros(len(self.end), bool))[order]
        # A unit's first life starts at the age 0, though it may be watched only from later on.
        first = np.diff(unit, prepend=-1) > 0
        start = np.where(first, 0, np.roll(age, 1))
        entry = np.where(first, self.begin[unit], 0)
        has_length = age > start
        lives = LifeData((age - start)[has_length], failed[has_length], entry[has_length])
        return lives, start[has_length]


@dataclass(frozen=True, eq=False)
class Sample:
    """The lives that one distribution is fitted to."""

    lives: LifeData
    history: RepairHistory | None = None
    """The repairs between which those lives lie, if the records are repair histories."""
    whole_unit: bool = False
    """Whether a life ends when any copy of the part in a unit fails, rather than one copy."""


@dataclass(frozen=True, eq=False)
class FailureRecords(LifeData):
    """A table of failure records, as its columns.

    A row ends at the age `time`, in a failure if `event` is true, and was watched from the age
    `entry`. Where `after` is less than `time`, the failure is known only to lie between the two.

    With `serial`, the rows are repair histories, and each `time` is the unit's total age and not
    the length of one life.
    """

    serial: Labels | None = None
    replaced: Mask | None = None
    """The rows of a history at which a working part was renewed."""
    mode: Labels | None = None
    part: Labels | None = None

    def labels(self, by: str) -> Labels | None:
        """Return the column named `mode` or `part`, or `None` if the records lack it."""
        return {"mode": self.mode, "part": self.part}.get(by)

    def names(self, by: str) -> list[str]:
        """Return the modes or parts that can be fitted separately.

        The empty name stands for failures that name none. The list is empty if no row names any.
        """
        if (labels := self.labels(by)) is None:
            return []
        named = labels != ""
        # A mode needs a failure, but a part can be fitted from running units alone.
        used = self.event if by == "mode" else self.event | named
        return sorted(set(labels[used])) if (used & named).any() else []

    def pooled(self) -> Sample:
        """Return all the lives as one sample, whatever their modes and parts."""
        everything = np.ones(len(self.time), bool)
        if self.serial is not None:
            return self._repairs(everything, everything)
        return Sample(LifeData(self.time, self.event, self.entry, self.after))

    def are_competing(self, by: str) -> bool:
        """Return whether the modes or parts are competing risks, with every unit in every fit.

        Modes always are. Parts are if the rows are whole units, which shows in that no row still
        running names a part. If nothing is still running, only repair histories are whole units.
        """
        if by == "mode" or self.part is None:
            return True
        running = ~self._renewals() if self.serial is not None else ~self.event
        if running.any():
            return bool((self.part[running] == "").all())
        return self.serial is not None

    def sample(self, by: str, name: str) -> Sample:
        """Return the lives of one mode or part. Failures from competing causes are censored."""
        labels = self.labels(by)
        assert labels is not None
        matching, competing = labels == name, self.are_competing(by)
        if self.serial is not None:
            # A row that names nothing and is no failure applies to all the parts of its unit.
            all_parts = (labels == "") & ~self.event
            units = label_codes(self.serial)
            # Competing risks use every row. Otherwise only the units that have this part count.
            rows = np.isin(units, units[matching]) & (matching | all_parts) | competing
            return self._repairs(rows, matching | all_parts)
        if not competing:
            after = None if self.after is None else self.after[matching]
            return Sample(
                LifeData(self.time[matching], self.event[matching], self.entry[matching], after)
            )
        # A unit lost to another cause was working until then: on average, to mid-interval.
        time = np.where(matching, self.time, (self.last_working + self.time) / 2)
        return Sample(
            LifeData(time, self.event & matching, self.entry, self.after), whole_unit=True
        )

    def _renewals(self) -> Mask:
        """Return the mask of the rows that are a failure or a planned replacement."""
        return self.event if self.replaced is None else self.event | self.replaced

    def _repairs(self, rows: Mask, renewing: Mask) -> Sample:
        """Return the sample from these rows of repair histories.

        A unit is watched over all its `rows`, but only the failures and planned replacements among
        the `renewing` rows end a life.
        """
        assert self.serial is not None
        unit, age, failed = label_codes(self.serial[rows]), self.time[rows], self.event[rows]
        begin, end = np.full(unit.max() + 1, np.inf), np.zeros(unit.max() + 1)
        np.minimum.at(begin, unit, self.entry[rows])
        np.maximum.at(end, unit, age)
        # Sort by unit and then by age, with a failure before any other row of the same age.
        order = np.lexsort((~failed, age, unit))
        order = order[(renewing & self._renewals())[rows][order]]
        history = RepairHistory(begin, end, unit[order], age[order], failed[order])
        return Sample(history.lives()[0], history, whole_unit=True)


def label_codes(labels: Labels) -> NDArray[np.intp]:
    """Return a number for each label, counting distinct labels from 0 in order of appearance."""
    known: dict[str, int] = {}
    return np.array([known.setdefault(label, len(known)) for label in labels], np.intp)
