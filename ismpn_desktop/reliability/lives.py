"""The life of any row of a structure, by the article's method or the exact one."""

import threading
from collections.abc import Sequence
from functools import cached_property

import numpy as np

from ismpn_desktop.model.makeup import Floats, Makeup, Mask
from ismpn_desktop.model.outline import Rows
from ismpn_desktop.model.weibull import weibull_shape
from ismpn_desktop.reliability.curves import tabulate
from ismpn_desktop.reliability.groups import ColdGroup, HotGroup
from ismpn_desktop.reliability.laws import WEIBULL, Law, PartLaw
from ismpn_desktop.reliability.roll_up import NO_FAMILY, ClosedForms, roll_up
from ismpn_desktop.reliability.series import Series, in_series


class Lives:
    """Whatever has no closed form under the method combines its children's laws exactly."""

    def __init__(self, makeup: Makeup, method: str) -> None:
        self._makeup = makeup
        self._unit, self._whole = roll_up(makeup, method)
        self.closed: Mask = self._whole.family != NO_FAMILY
        """The rows whose `moments` cost nothing."""

    def known(self, row: int) -> bool:
        """Whether the row is switched on and all its parts' laws are filled in."""
        return bool(self._known[row])

    def law(self, row: int) -> Law:
        """Of one copy of a known row, with its redundancy."""
        if self.closed[row]:
            return self._closed_law(self._whole, row)
        element, unit = self._makeup.structure.elements[row], self.unit_law(row)
        if (units := int(self._makeup.units[row])) == 1:
            return unit
        if element.redundancy == "cold":
            return ColdGroup(unit, units)
        return HotGroup(unit, units, int(self._makeup.required[row]))

    def law_of_copies(self, row: int) -> Law:
        """Of all the copies that a row's quantity stands for, in series."""
        quantity = self._makeup.quantity[row]
        return self.law(row) if quantity == 1 else in_series([(self.law(row), quantity)])

    def unit_law(self, row: int) -> Law:
        """Of one unit of a known row, without its redundancy."""
        if self._unit.family[row] != NO_FAMILY:
            return self._closed_law(self._unit, row)
        m, inside = self._makeup, slice(row + 1, self._makeup.outline.end[row])
        members = row + 1 + np.flatnonzero(self._solid[inside] & (self._solid_above[inside] <= row))
        closed, others = members[self.closed[members]], members[~self.closed[members]]
        parts = self._parts[closed] / (1, 1, 1, m.copies[row])
        return Series(
            parts.tobytes(), tuple((self.law(i), m.copies[i] / m.copies[row]) for i in others)
        )

    def moments(
        self, rows: Sequence[int], cancel: threading.Event | None = None
    ) -> list[tuple[float, float]]:
        """The mean life and variation of one copy of each known row."""
        hard = [row for row in rows if not self.closed[row]]
        curves = dict(zip(hard, tabulate([self.law(row) for row in hard], cancel), strict=True))
        found = {curve: curve.moments() for curve in set(curves.values())}
        mean_life, variation = self._whole.mean_life, self._whole.variation
        return [
            found[curves[row]] if row in curves else (float(mean_life[row]), float(variation[row]))
            for row in rows
        ]

    def _closed_law(self, forms: ClosedForms, row: int) -> PartLaw:
        family = int(forms.family[row])
        spread = self._shape[row] if family == WEIBULL else forms.variation[row]
        return PartLaw(family, float(forms.mean_life[row]), float(spread))

    @cached_property
    def _known(self) -> Mask:
        m = self._makeup
        filled = (self._unit.mean_life > 0) & np.isfinite(self._unit.mean_life)
        missing = m.simple & ~(filled & np.isfinite(self._unit.variation))
        missing |= m.group & (~m.given("units") | (m.required > m.units))
        with np.errstate(over="ignore"):
            missing |= m.outline.inherit(np.multiply, m.quantity * m.units) > 1e9
        return m.active & ~m.outline.gather(np.logical_or, missing & m.active)

    @cached_property
    def _shape(self) -> Floats:
        shape = self._makeup.filled("shape", np.nan)
        wanted = (self._unit.family == WEIBULL) & np.isnan(shape)
        shape[wanted] = weibull_shape(self._unit.variation[wanted])
        return shape

    @cached_property
    def _parts(self) -> Floats:
        whole = self._whole
        spread = np.where(whole.family == WEIBULL, self._shape, whole.variation)
        return np.column_stack([whole.family, whole.mean_life, spread, self._makeup.copies])

    @cached_property
    def _solid(self) -> Mask:
        """The rows that enter a series as one member, where others dissolve into children."""
        return self.closed | (self._makeup.units > 1)

    @cached_property
    def _solid_above(self) -> Rows:
        outline = self._makeup.outline
        return outline.of_parent(outline.nearest(self._solid), -1)
