"""Placing a chart's series on its axes.

A trace is a series converted to axis coordinates, which are logarithms on a logarithmic axis and
transformed probabilities on probability paper.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ismpn_desktop.core.arrays import Floats
from ismpn_desktop.formatting.charts_and_tables import COLOURS, Chart, Series
from ismpn_desktop.ui.widgets.chart.probability_paper import to_paper_scale

Span = tuple[float, float]


@dataclass(frozen=True)
class Trace:
    """One series in axis coordinates, with NaN for each value that cannot be drawn."""

    series: Series
    number: int
    """The series' index in its chart, which chooses its colour and marker."""
    x: Floats
    y: Floats
    low: Floats
    """The lower end of each point's interval. `high` is the upper end."""
    high: Floats
    width: float
    """The width of a bar, in axis coordinates."""

    @property
    def colour(self) -> str:
        """The series' colour, as a hexadecimal code."""
        return COLOURS[self.number % len(COLOURS)]


def build_traces(chart: Chart) -> list[Trace]:
    """Return a trace for each series, shifting apart those that would hide one another."""
    side_by_side, traces = _overlapping_series(chart), []
    bar_xs = [_to_axis(s.x, chart.log_x) for s in chart.series if s.style == "bars"]
    bar_positions = np.unique(np.concatenate([[], *bar_xs]))
    gaps = np.diff(bar_positions[np.isfinite(bar_positions)])
    # The bars at one x share a slot. It is 0.7 wide for categories or a lone bar, and otherwise
    # nearly fills the smallest gap between bars.
    slot_width = 0.7 if chart.categories or not gaps.size else 0.94 * float(gaps.min())
    for number, series in enumerate(chart.series):
        x, width = _to_axis(series.x, chart.log_x), slot_width
        if number in side_by_side:
            width = slot_width / len(side_by_side)
            x = x + width * (side_by_side.index(number) - (len(side_by_side) - 1) / 2)
        y, low, high = (
            _to_y_axis(np.full(len(x), np.nan) if values is None else values, chart)
            for values in (series.y, series.low, series.high)
        )
        traces.append(Trace(series, number, x, y, low, high, width))
    return traces


def data_ranges(chart: Chart, traces: list[Trace]) -> tuple[Span, Span]:
    """Return the ranges of x and of y that show all the traces, in axis coordinates."""
    xs = [np.where(np.isfinite(trace.y), trace.x, np.nan) for trace in traces]
    ys = [values for trace in traces for values in (trace.y, trace.low, trace.high)]
    # `reaching` holds values that the y axis must include, whatever the data.
    ys.append(_to_axis(chart.reaching, chart.log_y))
    if chart.paper:
        # Far from the points, a band runs off to probabilities that are too extreme to matter.
        point_range = _padded_range(
            [trace.y for trace in traces if trace.series.style == "points"], 0.25
        )
        ys = [np.clip(values, point_range[0] - 0.5, point_range[1] + 1) for values in ys]
    for trace in traces:
        if trace.series.style == "bars":
            xs += [trace.x - trace.width / 2, trace.x + trace.width / 2]
            ys.append(np.array([bar_baseline(chart)]))
    x = (-0.5, len(chart.categories) - 0.5) if chart.categories else _padded_range(xs, 0.015)
    return x, _padded_range(ys, 0.05)


def bar_baseline(chart: Chart) -> float:
    """Return the axis coordinate at which bars start, or NaN if a log axis has no place for it."""
    return float(_to_axis([chart.baseline], chart.log_y)[0])


def _overlapping_series(chart: Chart) -> list[int]:
    """Return the indexes of the series to put side by side, because they would hide one another.

    These are all the bar series, if any two bars are at the same x and on the same side of the
    baseline. Failing that, they are all the point series, if any two points are in the same
    category.
    """
    bars = [i for i, series in enumerate(chart.series) if series.style == "bars"]
    bar_sides = [
        (x, y > chart.baseline)
        for i in bars
        for x, y in zip(chart.series[i].x, chart.series[i].y, strict=True)
        if abs(y - chart.baseline) > 0
    ]
    if len(set(bar_sides)) < len(bar_sides):
        return bars
    points = [i for i, series in enumerate(chart.series) if series.style == "points"]
    point_xs = [x for i in points for x in chart.series[i].x]
    return points if chart.categories and len(set(point_xs)) < len(point_xs) else []


def _to_y_axis(values: ArrayLike, chart: Chart) -> Floats:
    return to_paper_scale(values, chart.paper) if chart.paper else _to_axis(values, chart.log_y)


def _to_axis(values: ArrayLike, log: bool) -> Floats:
    """Convert values to a linear or log axis, with NaN for those that have no place on it."""
    with np.errstate(all="ignore"):
        numbers = np.log10(np.asarray(values, float)) if log else np.asarray(values, float)
    return np.where(abs(numbers) < 1e300, numbers, np.nan)


def _padded_range(arrays: list[Floats], padding: float) -> Span:
    """Return a non-empty range around all finite values, with a relative margin of `padding`.

    With no finite values, the range is 0 to 1. If all are practically equal, the margin is a tenth
    of their size.
    """
    values = np.concatenate([[], *arrays])
    if not (values := values[np.isfinite(values)]).size:
        return 0.0, 1.0
    low, high = float(values.min()), float(values.max())
    if low == high == 0:
        return -padding, 1.0  # Probabilities and counts that are all zero need no negative side.
    if high - low <= max(1e-11 * abs(high), 1e-290):
        margin = 0.1 * abs(high) if abs(high) > 1e-290 else 1.0
    else:
        margin = padding * (high - low)
    return low - margin, high + margin
