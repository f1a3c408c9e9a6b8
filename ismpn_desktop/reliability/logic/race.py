"""The first failure among lives of any ages, in many histories at once."""

from collections.abc import Sequence

import numpy as np

from ismpn_desktop.model.makeup import Floats
from ismpn_desktop.model.outline import Rows
from ismpn_desktop.reliability.curves import curve_of
from ismpn_desktop.reliability.laws import Law, PartLaw


class Race:
    """Arrays have a row for each law and a column for each history, which has some time `left`."""

    def __init__(self, laws: Sequence[Law], ages: Floats, speeds: Floats, left: Floats) -> None:
        self._laws = [law if isinstance(law, PartLaw) else curve_of(law) for law in laws]
        self._ages, self._speeds, self._left = ages, speeds, left
        self._before, _ = self._hazards(ages, speeds)
        reached, self.last_hazards = self._hazards(ages + speeds * left, speeds)
        self.total = np.maximum(reached - self._before, 0)
        """The cumulative hazard that the time left would add."""

    def first(self, which: Rows, early: Floats, late: Floats) -> tuple[Floats, Floats]:
        """Given that one comes in time, and the chances that it would be earlier and later:
        how soon it is, and the chance that it is of each law."""
        total, left, last = self.total[which], self._left[which], self.last_hazards[:, which]
        passed = early * -np.expm1(-total)
        wanted = -np.where(passed < 0.5, np.log1p(-passed), np.log(late + early * np.exp(-total)))
        high = np.log(np.maximum(left, 1e-300))
        steepness = np.clip(left * last.sum(axis=0) / total, 0.1, 10)
        x = high + np.nan_to_num(np.log(wanted / total) / steepness).clip(-200, 0)
        low, hazards, at = high - 700, np.zeros_like(last), np.arange(len(x))
        # Newton's method in logarithms, within bounds that close in.
        for _ in range(50):
            gap, own = np.exp(x[at]), which[at]
            speeds = self._speeds[:, own]
            reached, hazards[:, at] = self._hazards(self._ages[:, own] + speeds * gap, speeds)
            gained = np.maximum(reached - self._before[own], 1e-300)
            miss = np.log(gained / wanted[at])
            newton = x[at] - miss * gained / (gap * hazards[:, at].sum(axis=0))
            rough = (abs(miss) > 1e-5) & (abs(gained - wanted[at]) > 1e-12 * reached + 1e-290)
            at, miss, newton = at[rough], miss[rough], newton[rough]
            if not at.size:
                break
            high[at[miss > 0]], low[at[miss < 0]] = x[at[miss > 0]], x[at[miss < 0]]
            halved = np.maximum((low[at] + high[at]) / 2, high[at] - 8)
            x[at] = np.where((low[at] < newton) & (newton < high[at]), newton, halved)
        hazards = np.where(hazards.any(axis=0), hazards, last)
        return np.minimum(np.exp(x), left), np.nan_to_num(hazards / hazards.sum(axis=0))

    def _hazards(self, ages: Floats, speeds: Floats) -> tuple[Floats, Floats]:
        """The sum of the cumulative hazards of those that age, and the hazard of each."""
        total, hazards = np.zeros(ages.shape[1]), np.zeros(ages.shape)
        for law, age, speed, hazard in zip(self._laws, ages, speeds, hazards, strict=True):
            if (ageing := np.flatnonzero(speed * age > 0)).size:
                cumulative, own = law.hazards(age[ageing])
                total[ageing] += cumulative
                hazard[ageing] = own * speed[ageing]
        return total, hazards
