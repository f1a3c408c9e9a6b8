"""Charts of simulation results: variants side by side, trends over time, costs and convergence.

A row is one variant by one method, with its result if it has one. The methods are the exact one and
the roll-up, which is the article's DN approximation. A result is stale if the inputs have changed
since it was run.
"""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ismpn_desktop.core.arrays import Floats
from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.charts_and_tables import COLOURS, Chart, Series
from ismpn_desktop.formatting.display import price_heading
from ismpn_desktop.formatting.units import HOURS, MONEY, PER_HOUR
from ismpn_desktop.model.results import Checkpoint, Estimate
from ismpn_desktop.model.settings import METHODS
from ismpn_desktop.summary.indicators import ARTICLE_INDICATORS, AVAILABILITY, Indicator
from ismpn_desktop.summary.units import with_axis_units
from ismpn_desktop.summary.variant_status import (
    VariantStatus,
    indicators_for,
    preferred_row,
    with_exact_rows,
)

_TIME_AXIS_LABELS = {"operating": _("Operating time"), "calendar": _("Calendar time")}


def side_by_side(rows: Sequence[VariantStatus]) -> tuple[Chart, ...]:
    """Build a chart of each indicator across the variants with results, a series for each method.

    Saved results are plotted, and never the `live` figures of a simulation that is still running.
    """
    # A roll-up that is over 5% off gets an extra row for the exact figures saved with it, whose
    # `figures_method` is "exact".
    with_results = [row for row in with_exact_rows(rows) if row.result]
    categories = list(dict.fromkeys(map(_variant_label, with_results)))
    by_method = {
        method: method_rows
        for method in METHODS
        if (method_rows := [row for row in with_results if row.figures_method == method])
    }

    def chart(indicator: Indicator) -> Chart:
        return Chart(
            tr(indicator.title),
            tr("Variant"),
            tr(indicator.label),
            tuple(
                _series_with_intervals(
                    tr(METHODS[method]),
                    [categories.index(_variant_label(row)) for row in method_rows],
                    [indicator.estimate(replace(row, live=None).figures) for row in method_rows],
                    points=True,
                )
                for method, method_rows in by_method.items()
            ),
            tuple(categories),
            # Names that are long in all are set one below another.
            sideways=sum(len(category) + 2 for category in categories) > 24,
            log_y=_spans_decades([indicator.estimate(row.figures) for row in with_results]),
        )

    return tuple(
        with_axis_units(chart(indicator_shown), y=indicator_shown.unit)
        for indicator_shown in (_plotted_indicators(with_results) if with_results else ())
    )


def over_time(
    rows: Sequence[VariantStatus], shown: VariantStatus | None = None
) -> tuple[Chart, ...]:
    """Build the charts of failure intensity and, if there is any cost, of cumulative cost.

    They have one line for each variant with a result, up to the number of colours. The variant of
    `shown` is always among them, and its method is preferred for all. With no lines there are no
    charts.
    """
    names = list(dict.fromkeys(row.name for row in rows if row.result))
    if shown and shown.name in names[len(COLOURS) :]:
        names[len(COLOURS) - 1] = shown.name
    intensities, costs = [], []
    # A legend has little room, so it names the method only where there are two.
    both_methods = len({row.method for row in rows if row.result}) > 1
    for name in names[: len(COLOURS)]:
        row = preferred_row(rows, name, shown.method if shown else None)
        if row and (result := row.result) and result.failure_flow:
            edges = np.linspace(0, result.settings.horizon, len(result.failure_flow) + 1)
            # `failure_flow` has a value for each equal interval. The last is repeated so that its
            # step reaches the horizon.
            intensity = (*result.failure_flow, result.failure_flow[-1])
            label = row.label if both_methods else _variant_label(row)
            intensities.append(Series(label, edges, intensity, "steps"))
            costs.append(Series(label, edges, (0.0, *result.cumulative_cost)))
    if not intensities:
        return ()
    bases = {row.result.settings.horizon_in for row in rows if row.result}
    time_label = tr(
        _TIME_AXIS_LABELS[bases.pop()] if len(bases) == 1 else _("Operating or calendar time")
    )
    # `reaching` makes the y axis include 0, so that noise does not fill the chart.
    intensity_chart = Chart(
        tr("Failure flow"), time_label, tr("Failures"), tuple(intensities), reaching=(0,)
    )
    cost_chart = Chart(tr("Cumulative cost"), time_label, tr("Mean cost"), tuple(costs))
    charts = (
        with_axis_units(intensity_chart, HOURS, PER_HOUR),
        with_axis_units(cost_chart, HOURS, MONEY),
    )
    return charts if any(np.any(series.y) for series in costs) else charts[:1]


def cost_distribution(row: VariantStatus) -> tuple[Chart, ...]:
    """Build the histogram and the cumulative distribution of the runs' total costs.

    The tuple is empty if the row has no recorded costs.
    """
    if not row.result or not (costs := np.sort(row.result.total_costs)).size:
        return ()
    edges = _bin_edges(costs)
    shares = 100 * np.histogram(costs, edges)[0] / len(costs)
    # The cumulative curve is drawn through at most 500 of the sorted costs.
    ranks = np.unique(np.linspace(0, len(costs) - 1, 500).astype(int))
    x_label, y_label = price_heading(tr("Total cost over the horizon")), tr("Share of runs, %")
    bars = Series(row.label, (edges[:-1] + edges[1:]) / 2, shares, "bars")
    cumulative = Series(row.label, costs[ranks], 100 * (ranks + 1) / len(costs), "steps")
    return (
        Chart(
            tr("Distribution of total cost: {variant}", variant=row.label),
            x_label,
            y_label,
            (bars,),
        ),
        Chart(
            tr("Runs that cost no more: {variant}", variant=row.label),
            x_label,
            y_label,
            (cumulative,),
        ),
    )


def convergence(label: str, points: Sequence[Checkpoint]) -> tuple[Chart, ...]:
    """Build charts of how MTBF, MTTR and cost per hour settle as the number of runs grows.

    There are none if there are no points.
    """
    runs = [point.runs for point in points]

    def chart(indicator: Indicator) -> Chart:
        return Chart(
            f"{tr(indicator.name)}: {label}",
            tr("Runs"),
            tr(indicator.label),
            (
                _series_with_intervals(
                    label, runs, list(map(indicator.estimate, points)), len(points) == 1
                ),
            ),
            log_x=True,
        )

    return tuple(
        with_axis_units(chart(plotted), y=plotted.unit) for plotted in ARTICLE_INDICATORS if points
    )


def _plotted_indicators(rows: Sequence[VariantStatus]) -> list[Indicator]:
    """Return the indicators to plot. Unavailability, if present, displaces availability.

    It shows the differences between variants better.
    """
    indicators = indicators_for(rows)
    has_unavailability = any(indicator.key == "unavailability" for indicator in indicators)
    return [
        indicator
        for indicator in indicators
        if not (has_unavailability and indicator is AVAILABILITY)
    ]


def _spans_decades(estimates: Sequence[Estimate | None]) -> bool:
    """Return whether the values need a log axis: all are positive and they span a factor over 100.

    Missing estimates and lower bounds are ignored.
    """
    values = [estimate.value for estimate in estimates if estimate and not estimate.is_lower_bound]
    return bool(values) and max(values) > 100 * min(values) > 0


def _variant_label(row: VariantStatus) -> str:
    return tr("{name} (stale)", name=row.name) if row.check.stale else row.name


def _series_with_intervals(
    name: str, x: Sequence[float], estimates: Sequence[Estimate | None], points: bool
) -> Series:
    """Build a series of estimates. Lower bounds are left out, since they would look like values.

    The series is drawn as separate points if `points`, and otherwise as a line.
    """
    triples = [
        (None,) * 3
        if not estimate or estimate.is_lower_bound
        else (estimate.value, estimate.low, estimate.high)
        for estimate in estimates
    ]
    y, low, high = np.array(triples, float).T
    return Series(name, x, y, "points" if points else "line", low, high)


def _bin_edges(costs: Floats) -> Floats:
    """Return the edges of histogram bins for sorted costs.

    Costs often come in multiples of one failure's cost, and bins that cut across those look ragged.
    So each bin is a whole number of the smallest gaps between costs wide.
    """
    gaps = np.diff(costs)
    gaps = gaps[gaps > 1e-9 * costs[-1]]  # Smaller gaps are only rounding error.
    if not gaps.size:
        # Every run cost the same, so there is one bin, 1% of that cost wide (or 1 wide at 0).
        return costs[0] + np.array([-0.5, 0.5]) * (0.01 * costs[0] or 1)
    step, span = gaps.min(), costs[-1] - costs[0]
    wanted_bins = min(2 * len(costs) ** (1 / 3) + 3, 40)  # Rice's rule plus 3, up to 40.
    width = step * math.ceil(span / wanted_bins / step)
    # The edges start half a step early, so that they fall between the multiples.
    return costs[0] - step / 2 + width * np.arange(int((span + step / 2) / width) + 2)
