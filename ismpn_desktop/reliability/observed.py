"""Observed lives, which may be right-censored, interval-censored or left-truncated.

A life is right-censored if the unit was still running when last seen, and interval-censored if its
failure is known only to lie between two inspections. It is left-truncated if the unit was first
watched at an age above 0, which is called its entry.
"""

from dataclasses import dataclass

import numpy as np

from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.makeup import Floats, Mask
from ismpn_desktop.model.text import listed, tr

_NORMAL_QUANTILE = 1.959964
"""The half-width of a 95% normal interval, in standard deviations."""


@dataclass(frozen=True, eq=False)
class Observed:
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
    def between(self) -> Mask:
        """The mask of the failures whose exact age is not known."""
        return self.last_working < self.time

    def check(self) -> None:
        """Raise `InputError` unless a distribution can be fitted to these lives."""
        in_range = (self.entry >= 0) & (self.time >= 0) & (self.time <= 1e15)
        faults = {
            tr("Lives {rows}: an age must be between 0 and 1e15."): ~in_range,
            tr("Lives {rows}: the entry is after the end of the life."): in_range
            & (self.entry > self.time),
            tr("Lives {rows}: a failure needs an age of at least 1e-9."): in_range
            & self.event
            & (self.time < 1e-9),
        }
        if messages := [
            text.format(rows=listed([str(row + 1) for row in np.flatnonzero(rows)]))
            for text, rows in faults.items()
            if rows.any()
        ]:
            raise InputError(*messages)
        if not (self.time > self.entry).any():
            raise InputError(tr("Every life ends at its entry, so no running time was observed."))


@dataclass(frozen=True, eq=False)
class KaplanMeier:
    """A step curve of survival from the earliest entry, `time[0]`, with a pointwise 95% band."""

    time: Floats
    survival: Floats
    low: Floats
    high: Floats


def kaplan_meier(lives: Observed) -> KaplanMeier:
    """Return the Kaplan–Meier (product-limit) estimate of the survival probability.

    A unit is at risk only after its entry. The band uses Greenwood's variance on the ln(−ln S)
    scale.
    """
    ages, failures = np.unique(lives.time[lives.event], return_counts=True)
    # A unit that fails at its very entry is at risk of that failure.
    entry = np.where(lives.event, np.minimum(lives.entry, np.nextafter(lives.time, 0)), lives.entry)
    at_risk = np.searchsorted(np.sort(entry), ages) - np.searchsorted(np.sort(lives.time), ages)
    survival = np.cumprod(1 - failures / at_risk)
    with np.errstate(divide="ignore", invalid="ignore"):
        standard_error = np.sqrt(np.cumsum(failures / at_risk / (at_risk - failures))) / -np.log(
            survival
        )
        low, high = (
            np.nan_to_num(survival ** np.exp(z * standard_error))
            for z in (_NORMAL_QUANTILE, -_NORMAL_QUANTILE)
        )
    time = np.concatenate([[lives.entry.min()], ages, [lives.time.max()]])
    curves = [np.append(1, y) for y in (survival, low, high)]
    return KaplanMeier(time, *(np.append(y, y[-1]) for y in curves))
