"""Where a chart's series lie on its axes."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ismpn_desktop.model.figures import COLOURS, Chart, Series
from ismpn_desktop.model.makeup import Floats
from ismpn_desktop.ui.widgets.chart.paper import on_paper

Span = tuple[float, float]


@dataclass(frozen=True)
class Trace:
    """In the axes' units, which are logarithms on a log axis. NaN is what cannot be drawn."""

    series: Series
    number: int
    x: Floats
    y: Floats
    low: Floats
    high: Floats
    width: float
    """Of a bar."""

    @property
    def colour(self) -> str:
        return COLOURS[self.number % len(COLOURS)]


def traces_of(chart: Chart) -> list[Trace]:
    abreast, traces = _abreast(chart), []
    bars = [_scaled(s.x, chart.log_x) for s in chart.series if s.style == "bars"]
    places = np.unique(np.concatenate([[], *bars]))
    gaps = np.diff(places[np.isfinite(places)])
    slot = 0.7 if chart.categories or not gaps.size else 0.94 * float(gaps.min())
    for number, series in enumerate(chart.series):
        x, width = _scaled(series.x, chart.log_x), slot
        if number in abreast:
            width = slot / len(abreast)
            x = x + width * (abreast.index(number) - (len(abreast) - 1) / 2)
        y, low, high = (
            _upright(np.full(len(x), np.nan) if values is None else values, chart)
            for values in (series.y, series.low, series.high)
        )
        traces.append(Trace(series, number, x, y, low, high, width))
    return traces


def extent(chart: Chart, traces: list[Trace]) -> tuple[Span, Span]:
    """The ranges of x and y that show everything."""
    xs = [np.where(np.isfinite(trace.y), trace.x, np.nan) for trace in traces]
    ys = [values for trace in traces for values in (trace.y, trace.low, trace.high)]
    ys.append(_scaled(chart.reaching, chart.log_y))
    if chart.paper:
        # Far from the points, a band runs off to shares that nobody reads.
        seen = _span([trace.y for trace in traces if trace.series.style == "points"], 0.25)
        ys = [np.clip(values, seen[0] - 0.5, seen[1] + 1) for values in ys]
    for trace in traces:
        if trace.series.style == "bars":
            xs += [trace.x - trace.width / 2, trace.x + trace.width / 2]
            ys.append(np.array([bar_foot(chart)]))
    x = (-0.5, len(chart.categories) - 0.5) if chart.categories else _span(xs, 0.015)
    return x, _span(ys, 0.05)


def bar_foot(chart: Chart) -> float:
    """NaN where a log axis has no place for the baseline."""
    return float(_scaled([chart.baseline], chart.log_y)[0])


def _abreast(chart: Chart) -> list[int]:
    """The series that stand side by side at each x, because they would hide one another."""
    bars = [i for i, series in enumerate(chart.series) if series.style == "bars"]
    arms = [
        (x, y > chart.baseline)
        for i in bars
        for x, y in zip(chart.series[i].x, chart.series[i].y, strict=True)
        if abs(y - chart.baseline) > 0
    ]
    if len(set(arms)) < len(arms):
        return bars
    points = [i for i, series in enumerate(chart.series) if series.style == "points"]
    taken = [x for i in points for x in chart.series[i].x]
    return points if chart.categories and len(set(taken)) < len(taken) else []


def _upright(values: ArrayLike, chart: Chart) -> Floats:
    return on_paper(values, chart.paper) if chart.paper else _scaled(values, chart.log_y)


def _scaled(values: ArrayLike, log: bool) -> Floats:
    with np.errstate(all="ignore"):
        numbers = np.log10(np.asarray(values, float)) if log else np.asarray(values, float)
    return np.where(abs(numbers) < 1e300, numbers, np.nan)


def _span(arrays: list[Floats], padding: float) -> Span:
    values = np.concatenate([[], *arrays])
    if not (values := values[np.isfinite(values)]).size:
        return 0.0, 1.0
    low, high = float(values.min()), float(values.max())
    if low == high == 0:
        return -padding, 1.0  # Chances and counts that are all nil have no negative side.
    if high - low <= max(1e-11 * abs(high), 1e-290):
        margin = 0.1 * abs(high) if abs(high) > 1e-290 else 1.0
    else:
        margin = padding * (high - low)
    return low - margin, high + margin
