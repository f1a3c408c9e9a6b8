"""Downtime and cost by cause, and the life-cycle cost."""

from collections.abc import Sequence

from ismpn_desktop.model.display import priced
from ismpn_desktop.model.figures import Chart, Finding, Series, Table
from ismpn_desktop.model.numbers import format_number
from ismpn_desktop.model.results import CAUSES, Result
from ismpn_desktop.model.text import tr
from ismpn_desktop.summary.estimates import format_estimate
from ismpn_desktop.summary.standings import Standing, with_exact
from ismpn_desktop.summary.units import with_times
from ismpn_desktop.summary.weak_spots import over_horizon


def causes_finding(result: Result, label: str) -> Finding:
    causes = {cause: result.causes[cause] for cause in CAUSES if cause in result.causes}
    names = tuple(tr(CAUSES[cause]) for cause in causes)
    downtime, cost = [c.downtime for c in causes.values()], [c.cost for c in causes.values()]
    rows: list[Sequence[str | float | None]] = [
        (name, share.count, share.downtime, share.cost)
        for name, share in zip(names, causes.values(), strict=True)
    ]
    rows.append((tr("Total"), None, sum(downtime), sum(cost)))
    headings = (tr("Cause"), tr("Count"), tr("Downtime"), priced(tr("Cost")))

    bars = tuple(
        Series(name, range(len(names)), [100 * x / (sum(values) or 1) for x in values], "bars")
        for name, values in ((tr("Downtime"), downtime), (tr("Cost"), cost))
    )
    title = tr("Downtime and cost by cause")
    chart = Chart(f"{title}: {label}", "", tr("Share, %"), bars, names, sideways=True)
    return Finding(
        title,
        (over_horizon(result.settings),),
        (with_times(Table(title, headings, rows), 2),),
        (chart,),
    )


def life_cycle_finding(rows: Sequence[Standing]) -> Finding:
    """Of all the variants that have results."""
    run = [(row, row.result) for row in with_exact(rows) if row.result]
    totals = [(r.exact if row.beside and r.exact else r).life_cycle_cost for row, r in run]
    costs = (tr("Life-cycle cost"), tr("Purchase"), tr("Stock"), tr("Operation"))
    headings = (tr("Variant"), *map(priced, costs))
    figures = [
        (
            row.label,
            format_estimate(total),
            r.purchase_cost,
            r.stock_cost,
            max(total.value - r.purchase_cost - r.stock_cost, 0),
        )
        for (row, r), total in zip(run, totals, strict=True)
    ]
    terms = dict.fromkeys(
        tr(
            "Years of operation: {years}, discounted at {rate}% a year.",
            years=format_number(r.settings.years, 3),
            rate=format_number(r.settings.discount_rate),
        )
        for _, r in run
    )
    bars = Series(
        tr("Life-cycle cost"),
        range(len(run)),
        [total.value for total in totals],
        "bars",
        [total.value if total.low is None else total.low for total in totals],
        [total.value if total.high is None else total.high for total in totals],
    )
    names = tuple(row.label for row, _ in run)
    chart = Chart(tr("Life-cycle cost"), "", priced(tr("Cost")), (bars,), names, sideways=True)
    differing = tr("The variants differ in their years of operation or their discount rates.")
    sentences = (differing,) if len(terms) > 1 else tuple(terms)
    sentences += unpaid_crews(rows)
    if any(row.rough for row, _ in run):
        sentences += (tr("Where a variant has both, go by the exact figure: the roll-up is off."),)
    return Finding(tr("Life-cycle cost"), sentences, (Table("", headings, figures),), (chart,))


def unpaid_crews(rows: Sequence[Standing]) -> tuple[str, ...]:
    """A caution, if the variants that have results differ in their crews and cost anything."""
    results = [row.result for row in rows if row.result]
    staffs = {frozenset((c.name, c.size, c.sites) for c in each.crews) for each in results}
    if len(staffs) < 2 or not any(each.life_cycle_cost.value for each in results):
        return ()
    return (tr("The crews differ, and these costs leave out wages. The best plan counts them."),)
