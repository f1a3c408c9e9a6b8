"""Repair histories of numbered units, and the lives between their repairs."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ismpn_desktop.model.makeup import Floats, Mask
from ismpn_desktop.reliability.observed import Observed


@dataclass(frozen=True, eq=False)
class History:
    """The repairs of numbered units, each watched from its age `begin[u]` to `end[u]`.

    The other arrays have an entry for each repair, sorted by unit and then by age.
    """

    begin: Floats
    end: Floats
    unit: NDArray[np.intp]
    age: Floats
    failed: Mask
    """Whether the repair followed a failure, and was not a planned replacement."""

    def lives(self) -> tuple[Observed, Floats]:
        """Return the lives between repairs, and the unit's age at the start of each.

        Repairs at the same age count as one. A unit's last life is still running at its `end`.
        """
        unit = np.append(self.unit, np.arange(len(self.end)))
        order = np.argsort(unit, kind="stable")
        unit, age = unit[order], np.append(self.age, self.end)[order]
        failed = np.append(self.failed, np.zeros(len(self.end), bool))[order]
        first = np.diff(unit, prepend=-1) > 0
        start = np.where(first, 0, np.roll(age, 1))
        entry = np.where(first, self.begin[unit], 0)
        has_length = age > start
        return Observed((age - start)[has_length], failed[has_length], entry[has_length]), start[
            has_length
        ]
