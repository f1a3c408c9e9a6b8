"""Observed lives, and their Kaplan–Meier curve."""

from dataclasses import dataclass

import numpy as np

from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.makeup import Floats, Mask
from ismpn_desktop.model.text import listed, tr

_Z = 1.959964


@dataclass(frozen=True, eq=False)
class Observed:
    """Each unit was watched from the age `entry` to `time`, when it failed or was still running."""

    time: Floats
    event: Mask
    entry: Floats
    after: Floats | None = None
    """Where it is less than `time`, the failure is known only to lie between the two."""

    @property
    def last_working(self) -> Floats:
        """The last age at which each unit is known to have worked."""
        if self.after is None:
            return self.time
        return np.where(self.event, np.clip(self.after, self.entry, self.time), self.time)

    @property
    def between(self) -> Mask:
        """The failures whose exact age is not known."""
        return self.last_working < self.time

    def check(self) -> None:
        """Raise an `InputError` unless a law can be fitted to them."""
        sane = (self.entry >= 0) & (self.time >= 0) & (self.time <= 1e15)
        faults = {
            tr("Lives {rows}: an age must be between 0 and 1e15."): ~sane,
            tr("Lives {rows}: the entry is after the end of the life."): sane
            & (self.entry > self.time),
            tr("Lives {rows}: a failure needs an age of at least 1e-9."): sane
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
    """Survival from the age `time[0]`, the earliest entry, with a pointwise 95% band."""

    time: Floats
    survival: Floats
    low: Floats
    high: Floats


def kaplan_meier(lives: Observed) -> KaplanMeier:
    """A unit is at risk only after its entry. The band is Greenwood's, on ln(−ln S)."""
    ages, failures = np.unique(lives.time[lives.event], return_counts=True)
    # A unit that fails at its very entry is at risk of that failure.
    entry = np.where(lives.event, np.minimum(lives.entry, np.nextafter(lives.time, 0)), lives.entry)
    at_risk = np.searchsorted(np.sort(entry), ages) - np.searchsorted(np.sort(lives.time), ages)
    survival = np.cumprod(1 - failures / at_risk)
    with np.errstate(divide="ignore", invalid="ignore"):
        spread = np.sqrt(np.cumsum(failures / at_risk / (at_risk - failures))) / -np.log(survival)
        low, high = (np.nan_to_num(survival ** np.exp(z * spread)) for z in (_Z, -_Z))
    time = np.concatenate([[lives.entry.min()], ages, [lives.time.max()]])
    curves = [np.append(1, y) for y in (survival, low, high)]
    return KaplanMeier(time, *(np.append(y, y[-1]) for y in curves))
