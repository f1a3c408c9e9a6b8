"""What lies under the pointer."""

import numpy as np
from PySide6.QtCore import QPointF

from ismpn_desktop.model.figures import Chart
from ismpn_desktop.model.numbers import format_number, format_short_of_whole
from ismpn_desktop.model.results import Estimate
from ismpn_desktop.summary.estimates import format_estimate
from ismpn_desktop.ui.widgets.chart.marks import Marks
from ismpn_desktop.ui.widgets.chart.traces import Trace


def nearest_point(marks: Marks, at: QPointF) -> tuple[Trace, int] | None:
    """Return the trace and index of the point nearest to a pixel, or `None` if none is drawn.

    Distance along the chart's x axis counts for much more than distance along its y axis.
    """
    weights = (0.15, 1.0) if marks.chart.sideways else (1.0, 0.15)
    best_distance, best_point = np.inf, None
    for trace in marks.traces:
        offsets = (marks.to_pixels(trace.x, trace.y) - (at.x(), at.y())) * weights
        distances = np.nan_to_num(np.hypot(*offsets.T), nan=np.inf, posinf=np.inf)
        if distances.size and distances.min() < best_distance:
            best_distance, best_point = distances.min(), (trace, int(distances.argmin()))
    return best_point


def point_tooltip(chart: Chart, trace: Trace, i: int) -> str:
    """Return lines that give the series, x and y of a trace's point `i`, with any interval."""
    series = trace.series
    x, y = float(series.x[i]), float(series.y[i])
    is_category = 0 <= round(x) < len(chart.categories)
    x_text = chart.categories[round(x)] if is_category else format_number(x, 5)
    y_text = format_short_of_whole(y, 6)
    if series.low is not None and series.high is not None:
        low, high = float(series.low[i]), float(series.high[i])
        if np.isfinite(low + high) and low <= y <= high:
            y_text = format_estimate(Estimate(y, low, high))
    pairs = (("", series.name), (chart.x_label, x_text), (chart.y_label, y_text))
    return "\n".join(f"{label}: {text}" if label else text for label, text in pairs if text)
