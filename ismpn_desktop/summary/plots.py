"""The plots of results."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ismpn_desktop.model.display import priced
from ismpn_desktop.model.figures import COLOURS, Chart, Series
from ismpn_desktop.model.makeup import Floats
from ismpn_desktop.model.results import Checkpoint, Estimate
from ismpn_desktop.model.settings import METHODS
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import tr
from ismpn_desktop.model.units import HOURS, MONEY, PER_HOUR
from ismpn_desktop.summary.indicators import ARTICLE_INDICATORS, AVAILABILITY, Indicator
from ismpn_desktop.summary.standings import Standing, best_of, indicators_for, with_exact
from ismpn_desktop.summary.units import with_units

_TIMES = {"operating": _("Operating time"), "calendar": _("Calendar time")}


def side_by_side(rows: Sequence[Standing]) -> tuple[Chart, ...]:
    """Each indicator of the variants that have results, a series for each method."""
    run = [row for row in with_exact(rows) if row.result]
    places = list(dict.fromkeys(map(_name, run)))
    by_method = {m: own for m in METHODS if (own := [r for r in run if r.figures_method == m])}

    def chart(indicator: Indicator) -> Chart:
        return Chart(
            tr(indicator.title),
            tr("Variant"),
            tr(indicator.label),
            tuple(
                _with_intervals(
                    tr(METHODS[method]),
                    [places.index(_name(row)) for row in own],
                    [indicator.of(replace(row, live=None).figures) for row in own],
                    points=True,
                )
                for method, own in by_method.items()
            ),
            tuple(places),
            sideways=sum(len(place) + 2 for place in places) > 24,
            log_y=_spans_decades([indicator.of(row.figures) for row in run]),
        )

    return tuple(with_units(chart(each), y=each.unit) for each in (_plotted(run) if run else ()))


def over_time(rows: Sequence[Standing], shown: Standing | None = None) -> tuple[Chart, ...]:
    """One row of each variant, for as many as there are colours, `shown` among them."""
    names = list(dict.fromkeys(row.name for row in rows if row.result))
    if shown and shown.name in names[len(COLOURS) :]:
        names[len(COLOURS) - 1] = shown.name
    flows, costs = [], []
    # A legend has little room, so it names the method only where there are two.
    mixed = len({row.method for row in rows if row.result}) > 1
    for name in names[: len(COLOURS)]:
        row = best_of(rows, name, shown.method if shown else None)
        if row and (result := row.result) and result.failure_flow:
            edges = np.linspace(0, result.settings.horizon, len(result.failure_flow) + 1)
            flow = (*result.failure_flow, result.failure_flow[-1])
            label = row.label if mixed else _name(row)
            flows.append(Series(label, edges, flow, "steps"))
            costs.append(Series(label, edges, (0.0, *result.cumulative_cost)))
    if not flows:
        return ()
    bases = {row.result.settings.horizon_in for row in rows if row.result}
    time = tr(_TIMES[bases.pop()] if len(bases) == 1 else _("Operating or calendar time"))
    failing = Chart(tr("Failure flow"), time, tr("Failures"), tuple(flows), reaching=(0,))
    spending = Chart(tr("Cumulative cost"), time, tr("Mean cost"), tuple(costs))
    charts = with_units(failing, HOURS, PER_HOUR), with_units(spending, HOURS, MONEY)
    return charts if any(np.any(series.y) for series in costs) else charts[:1]


def cost_distribution(row: Standing) -> tuple[Chart, ...]:
    if not row.result or not (costs := np.sort(row.result.total_costs)).size:
        return ()
    edges = _bin_edges(costs)
    shares = 100 * np.histogram(costs, edges)[0] / len(costs)
    ranks = np.unique(np.linspace(0, len(costs) - 1, 500).astype(int))
    total, share = priced(tr("Total cost over the horizon")), tr("Share of runs, %")
    bars = Series(row.label, (edges[:-1] + edges[1:]) / 2, shares, "bars")
    within = Series(row.label, costs[ranks], 100 * (ranks + 1) / len(costs), "steps")
    return (
        Chart(
            tr("Distribution of total cost: {variant}", variant=row.label), total, share, (bars,)
        ),
        Chart(tr("Runs that cost no more: {variant}", variant=row.label), total, share, (within,)),
    )


def convergence(label: str, points: Sequence[Checkpoint]) -> tuple[Chart, ...]:
    runs = [point.runs for point in points]

    def chart(indicator: Indicator) -> Chart:
        return Chart(
            f"{tr(indicator.name)}: {label}",
            tr("Runs"),
            tr(indicator.label),
            (_with_intervals(label, runs, list(map(indicator.of, points)), len(points) == 1),),
            log_x=True,
        )

    return tuple(with_units(chart(each), y=each.unit) for each in ARTICLE_INDICATORS if points)


def _plotted(rows: Sequence[Standing]) -> list[Indicator]:
    """Unavailability tells all that availability does, and shows better."""
    found = indicators_for(rows)
    both = any(each.key == "unavailability" for each in found)
    return [each for each in found if not (both and each is AVAILABILITY)]


def _spans_decades(estimates: Sequence[Estimate | None]) -> bool:
    values = [found.value for found in estimates if found and not found.is_lower_bound]
    return bool(values) and max(values) > 100 * min(values) > 0


def _name(row: Standing) -> str:
    return tr("{name} (stale)", name=row.name) if row.check.stale else row.name


def _with_intervals(
    name: str, x: Sequence[float], estimates: Sequence[Estimate | None], points: bool
) -> Series:
    """A lower bound is left out: as a point it would pass for a value."""
    triples = [
        (None,) * 3 if not found or found.is_lower_bound else (found.value, found.low, found.high)
        for found in estimates
    ]
    y, low, high = np.array(triples, float).T
    return Series(name, x, y, "points" if points else "line", low, high)


def _bin_edges(costs: Floats) -> Floats:
    """Costs often come in multiples of one failure's. Bins that cut across those look ragged."""
    gaps = np.diff(costs)
    gaps = gaps[gaps > 1e-9 * costs[-1]]
    if not gaps.size:
        return costs[0] + np.array([-0.5, 0.5]) * (0.01 * costs[0] or 1)
    step, span = gaps.min(), costs[-1] - costs[0]
    width = step * math.ceil(span / min(2 * len(costs) ** (1 / 3) + 3, 40) / step)
    return costs[0] - step / 2 + width * np.arange(int((span + step / 2) / width) + 2)
