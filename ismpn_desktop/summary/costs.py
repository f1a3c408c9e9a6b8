"""Downtime and cost by cause, spares, and the life-cycle cost."""

from collections.abc import Sequence
from heapq import nlargest

from ismpn_desktop.model.figures import Chart, Finding, Series, Table
from ismpn_desktop.model.numbers import format_number
from ismpn_desktop.model.results import CAUSES, Result
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.summary.estimates import format_estimate
from ismpn_desktop.summary.standings import Standing
from ismpn_desktop.summary.weak_spots import element_label

_MOST_REPLACED = 20


def causes_finding(result: Result, label: str) -> Finding:
    causes = {cause: result.causes[cause] for cause in CAUSES if cause in result.causes}
    names = tuple(tr(CAUSES[cause]) for cause in causes)
    downtime, cost = [c.downtime for c in causes.values()], [c.cost for c in causes.values()]
    rows: list[Sequence[str | float | None]] = [
        (name, share.count, share.downtime, share.cost)
        for name, share in zip(names, causes.values(), strict=True)
    ]
    rows.append((tr("Total"), None, sum(downtime), sum(cost)))
    headings = (tr("Cause"), tr("Count"), tr("Downtime, h"), tr("Cost"))

    bars = tuple(
        Series(name, range(len(names)), [100 * x / (sum(values) or 1) for x in values], "bars")
        for name, values in ((tr("Downtime"), downtime), (tr("Cost"), cost))
    )
    title = tr("Downtime and cost by cause")
    chart = Chart(title, "", tr("Share, %"), bars, names, sideways=True)
    return Finding(title, (_per_run(result, label),), (Table(title, headings, rows),), (chart,))


def spares_finding(structure: Structure, result: Result, label: str) -> Finding:
    sentences, tables, charts = [_per_run(result, label)], [], []
    if stocks := sorted(result.stocks, key=lambda stock: -stock.stock_out_chance):
        sentences.append(
            tr("Stock-out is the chance of at least one wait for a spare within the horizon.")
        )
        headings = (tr("Stock"), tr("Elements"), tr("Spares"), tr("Used"))
        headings_of_risk = (tr("Waited for, %"), tr("Stock-out, %"))
        rows: list[Sequence[str | float]] = [
            (
                s.name,
                listed(s.elements),
                s.spares,
                s.used,
                *_per_cent(s.short_share, s.stock_out_chance),
            )
            for s in stocks
        ]
        tables.append(Table(tr("Stocks"), (*headings, *headings_of_risk), rows))
        top = stocks[:10]
        bars = Series(label, range(len(top)), [100 * s.stock_out_chance for s in top], "bars")
        names = tuple(stock.name for stock in top)
        charts.append(Chart(tr("Chance of a stock-out"), "", tr("Chance, %"), (bars,), names, True))
    else:
        sentences.append(tr("No stock is limited, so the object never waits for a spare."))
    fitted = [share for share in result.elements if share.replacements]
    if most := nlargest(_MOST_REPLACED, fitted, key=lambda share: share.replacements):
        used = [(element_label(structure, share.id), share.replacements) for share in most]
        if others := len(fitted) - len(most):
            rest = sum(s.replacements for s in fitted) - sum(s.replacements for s in most)
            used.append((tr("Others: {count}", count=others), rest))
        tables.append(Table(tr("Spares used"), (tr("Element"), tr("New ones fitted")), used))
    title = tr("Spares: {variant}", variant=label)
    return Finding(title, tuple(sentences), tuple(tables), tuple(charts))


def life_cycle_finding(rows: Sequence[Standing]) -> Finding:
    """Of all the variants that have results."""
    run = [(row.label, row.result) for row in rows if row.result]
    headings = (tr("Variant"), tr("Life-cycle cost"), tr("Purchase"), tr("Stock"), tr("Operation"))
    figures = [
        (
            label,
            format_estimate(r.life_cycle_cost),
            r.purchase_cost,
            r.stock_cost,
            max(r.life_cycle_cost.value - r.purchase_cost - r.stock_cost, 0),
        )
        for label, r in run
    ]
    terms = dict.fromkeys(
        tr(
            "Years of operation: {years}, discounted at {rate}% a year.",
            years=format_number(r.settings.horizon / r.settings.hours_per_year, 3),
            rate=format_number(r.settings.discount_rate),
        )
        for _, r in run
    )
    totals = [result.life_cycle_cost for _, result in run]
    bars = Series(
        tr("Life-cycle cost"),
        range(len(run)),
        [total.value for total in totals],
        "bars",
        [total.value if total.low is None else total.low for total in totals],
        [total.value if total.high is None else total.high for total in totals],
    )
    names = tuple(label for label, _ in run)
    chart = Chart(tr("Life-cycle cost"), "", tr("Cost, money"), (bars,), names, sideways=True)
    differing = tr("The variants differ in their years of operation or their discount rates.")
    sentences = (differing,) if len(terms) > 1 else tuple(terms)
    return Finding(tr("Life-cycle cost"), sentences, (Table("", headings, figures),), (chart,))


def _per_cent(*shares: float) -> list[float]:
    return [float(f"{100 * share:.3g}") for share in shares]


def _per_run(result: Result, label: str) -> str:
    horizon = format_number(result.settings.horizon, 6)
    return tr("{variant}: means over {hours} operating hours.", variant=label, hours=horizon)
