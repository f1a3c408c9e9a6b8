"""Conversion of figures, tables and charts from hours to the units that the user has chosen."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.charts_and_tables import Chart, Numbers, Table
from ismpn_desktop.formatting.display import current_display, rate_unit, time_unit
from ismpn_desktop.formatting.units import HOURS, MONEY, MONEY_PER_HOUR, PER_HOUR

UNIT_OF = {"mtbf": HOURS, "mttr": HOURS, "cost_per_hour": MONEY_PER_HOUR, "life_cycle_cost": MONEY}
"""The unit of each indicator whose unit can be shown in more than one way, by its key."""


@dataclass(frozen=True)
class DisplayUnit:
    """The unit that a figure is shown in, and the factor that converts the figure to it."""

    factor: float = 1.0
    symbol: str = ""
    """The translated symbol or the currency. Empty if there is none."""
    per: str = ""
    """A suffix such as “/h” that only headings show, since a sentence says “per hour” in words."""

    def heading(self, label: str) -> str:
        """Return the label with the unit, as in “MTBF, h”."""
        return f"{label}, {self.symbol}{self.per}" if self.symbol else label

    def append_to(self, number: str) -> str:
        """Return the number followed by the unit, as in “1503 h”."""
        return f"{number} {self.symbol}".rstrip()


def choose_display_unit(unit: str, values: Iterable[float | None] = ()) -> DisplayUnit:
    """Return the unit that suits these values, which are in `unit`, such as `HOURS` or `MONEY`."""
    if unit == HOURS:
        time = time_unit(*values)
        return DisplayUnit(time.per_hour, tr(time.symbol))
    if unit == PER_HOUR:
        time = rate_unit(*values)
        return DisplayUnit(time.from_hourly_rate(1.0), f"1/{tr(time.symbol)}")
    if unit in (MONEY, MONEY_PER_HOUR):
        return DisplayUnit(
            1.0, current_display().currency or "", "" if unit == MONEY else f"/{tr(HOURS)}"
        )
    return DisplayUnit()


def with_time_columns(table: Table, *columns: int) -> Table:
    """Return the table with the columns at these indices converted from hours.

    Each gets the unit that suits its own numbers, which is added to its heading. Cells of text are
    left as they are.
    """
    headings, rows = list(table.headings), [list(row) for row in table.rows]
    for i in columns:
        unit = choose_display_unit(
            HOURS, (cell for row in rows if not isinstance(cell := row[i], str))
        )
        headings[i] = unit.heading(headings[i])
        for row in rows if unit.factor != 1 else ():
            if isinstance(hours := row[i], int | float):
                row[i] = hours * unit.factor
    return Table(table.title, tuple(headings), list(map(tuple, rows)))


def with_axis_units(chart: Chart, x: str = "", y: str = "") -> Chart:
    """Return the chart with its axes converted from the units `x` and `y` to those shown.

    The units are added to the axes' labels, which must not name any yet.

    An axis with an empty unit is left as it is. Any other gets the unit that suits its median
    value.
    """
    x_unit = choose_display_unit(
        x, [_median_magnitude([line.x for line in chart.series])] if x else ()
    )
    y_unit = choose_display_unit(
        y, [_median_magnitude([line.y for line in chart.series])] if y else ()
    )
    series = tuple(
        replace(
            line,
            x=_scaled(line.x, x_unit),
            y=_scaled(line.y, y_unit),
            low=None if line.low is None else _scaled(line.low, y_unit),
            high=None if line.high is None else _scaled(line.high, y_unit),
        )
        for line in chart.series
    )
    labels = x_unit.heading(chart.x_label), y_unit.heading(chart.y_label)
    baseline = chart.baseline * y_unit.factor
    return replace(chart, x_label=labels[0], y_label=labels[1], series=series, baseline=baseline)


def _median_magnitude(columns: list[Numbers]) -> float | None:
    """Return the median size of the finite, non-zero numbers, or `None` if there are none."""
    sizes = np.abs(np.concatenate([[], *columns]))
    sizes = sizes[np.isfinite(sizes) & (sizes > 0)]
    return float(np.median(sizes)) if sizes.size else None


def _scaled(numbers: Numbers, unit: DisplayUnit) -> Numbers:
    return numbers if unit.factor == 1 else np.asarray(numbers, float) * unit.factor
