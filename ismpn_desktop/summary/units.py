"""Figures, tables and charts, worked out in hours, in the units that they are shown in."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from ismpn_desktop.model.display import display, rate_unit, time_unit
from ismpn_desktop.model.figures import Chart, Numbers, Table
from ismpn_desktop.model.text import tr
from ismpn_desktop.model.units import HOURS, MONEY, MONEY_PER_HOUR, PER_HOUR

UNIT_OF = {"mtbf": HOURS, "mttr": HOURS, "cost_per_hour": MONEY_PER_HOUR, "life_cycle_cost": MONEY}
"""Of the indicators whose unit can be shown in more than one way."""


@dataclass(frozen=True)
class Shown:
    """What a figure is multiplied by, and the unit that it then has, if any."""

    factor: float = 1.0
    symbol: str = ""
    per: str = ""
    """Left out of a sentence, whose words say it."""

    def head(self, label: str) -> str:
        return f"{label}, {self.symbol}{self.per}" if self.symbol else label

    def after(self, number: str) -> str:
        return f"{number} {self.symbol}".rstrip()


def shown_in(unit: str, values: Iterable[float | None] = ()) -> Shown:
    """For these values, which are in one of the units of `model.units`."""
    if unit == HOURS:
        time = time_unit(*values)
        return Shown(time.per_hour, tr(time.symbol))
    if unit == PER_HOUR:
        time = rate_unit(*values)
        return Shown(time.rate(1.0), f"1/{tr(time.symbol)}")
    if unit in (MONEY, MONEY_PER_HOUR):
        return Shown(1.0, display().currency or "", "" if unit == MONEY else f"/{tr(HOURS)}")
    return Shown()


def with_times(table: Table, *columns: int) -> Table:
    """These columns hold hours, under headings that name no unit."""
    headings, rows = list(table.headings), [list(row) for row in table.rows]
    for i in columns:
        shown = shown_in(HOURS, (x for row in rows if not isinstance(x := row[i], str)))
        headings[i] = shown.head(headings[i])
        for row in rows if shown.factor != 1 else ():
            if isinstance(hours := row[i], int | float):
                row[i] = hours * shown.factor
    return Table(table.title, tuple(headings), list(map(tuple, rows)))


def with_units(chart: Chart, x: str = "", y: str = "") -> Chart:
    """The axes are in these units, and their labels name none."""
    across = shown_in(x, [_typical([s.x for s in chart.series])] if x else ())
    up = shown_in(y, [_typical([s.y for s in chart.series])] if y else ())
    series = tuple(
        replace(
            each,
            x=_scaled(each.x, across),
            y=_scaled(each.y, up),
            low=None if each.low is None else _scaled(each.low, up),
            high=None if each.high is None else _scaled(each.high, up),
        )
        for each in chart.series
    )
    labels = across.head(chart.x_label), up.head(chart.y_label)
    baseline = chart.baseline * up.factor
    return replace(chart, x_label=labels[0], y_label=labels[1], series=series, baseline=baseline)


def _typical(columns: list[Numbers]) -> float | None:
    sizes = np.abs(np.concatenate([[], *columns]))
    sizes = sizes[np.isfinite(sizes) & (sizes > 0)]
    return float(np.median(sizes)) if sizes.size else None


def _scaled(numbers: Numbers, shown: Shown) -> Numbers:
    return numbers if shown.factor == 1 else np.asarray(numbers, float) * shown.factor
