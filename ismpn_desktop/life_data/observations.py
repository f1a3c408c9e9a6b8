"""Observed lives, which may be right-censored, interval-censored or left-truncated.

A life is right-censored if the unit was still running when last seen, and interval-censored if its
failure is known only to lie between two inspections. It is left-truncated if the unit was first
watched at an age above 0, which is called its entry.
"""

from dataclasses import dataclass

import numpy as np

from ismpn_desktop.core.arrays import Floats, Mask
from ismpn_desktop.core.diagnostics import fitting
from ismpn_desktop.core.diagnostics.diagnostic import Formatted
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import join_names


@dataclass(frozen=True, eq=False)
class LifeData:
    """The observed lives of some units, as arrays with an entry for each life."""

    time: Floats
    """The age at which the unit failed, was found failed, or was last seen running."""
    event: Mask
    """Whether the life ended in a failure."""
    entry: Floats
    """The age from which the unit was watched."""
    after: Floats | None = None
    """Where this is less than `time`, the failure is known only to lie between the two."""

    @property
    def last_working(self) -> Floats:
        """The last age at which each unit is known to have worked."""
        if self.after is None:
            return self.time
        return np.where(self.event, np.clip(self.after, self.entry, self.time), self.time)

    @property
    def interval_censored(self) -> Mask:
        """The mask of the failures whose exact age is not known."""
        return self.last_working < self.time

    def check(self) -> None:
        """Raise `InputError` unless a distribution can be fitted to these lives.

        Each problem lists the lives concerned as rows, counted from 1.
        """
        in_range = (self.entry >= 0) & (self.time >= 0) & (self.time <= 1e15)
        bad_lives = {
            fitting.AGE_OUT_OF_RANGE: ~in_range,
            fitting.ENTRY_AFTER_END_OF_LIFE: in_range & (self.entry > self.time),
            fitting.FAILURE_AGE_TOO_SMALL: in_range & self.event & (self.time < 1e-9),
        }
        problems = []
        for kind, concerned in bad_lives.items():
            if rows := tuple((np.flatnonzero(concerned) + 1).tolist()):
                problems.append(kind(rows=Formatted(rows, join_names([str(row) for row in rows]))))
        if problems:
            raise InputError(*problems)
        if not (self.time > self.entry).any():
            raise InputError(fitting.NO_OBSERVED_TIME())
