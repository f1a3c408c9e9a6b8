"""The sections on downtime and cost by cause, and on the life-cycle cost.

A row is one variant by one method, with its result if it has one.
"""

from collections.abc import Sequence

from ismpn_desktop.core.diagnostics import result_cautions
from ismpn_desktop.core.diagnostics.diagnostic import (
    Diagnostic,
    messages,
)
from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.charts_and_tables import Chart, Section, Series, Table
from ismpn_desktop.formatting.display import price_heading
from ismpn_desktop.formatting.numbers import format_number
from ismpn_desktop.model.results import CAUSES, Estimate, FixedCosts, Result
from ismpn_desktop.summary.estimates import format_estimate
from ismpn_desktop.summary.units import with_time_columns
from ismpn_desktop.summary.variant_status import VariantStatus, with_exact_rows
from ismpn_desktop.summary.weak_spots import horizon_sentence

_PART_LABELS = {
    "purchase": _("Purchase"),
    "added_units": _("Added units"),
    "redesigns": _("Redesigns"),
    "spares": _("Stock"),
    "wages": _("Wages"),
}
"""The untranslated label of each attribute of `FixedCosts`."""


def causes_section(result: Result, label: str) -> Section:
    """Build the section that divides a run's mean downtime and cost among their causes.

    `label` names the variant in the chart's title.
    """
    causes = {cause: result.causes[cause] for cause in CAUSES if cause in result.causes}
    names = tuple(tr(CAUSES[cause]) for cause in causes)
    downtime, cost = [c.downtime for c in causes.values()], [c.cost for c in causes.values()]
    rows: list[Sequence[str | float | None]] = [
        (name, share.count, share.downtime, share.cost)
        for name, share in zip(names, causes.values(), strict=True)
    ]
    rows.append((tr("Total"), None, sum(downtime), sum(cost)))
    headings = (tr("Cause"), tr("Count"), tr("Downtime"), price_heading(tr("Cost")))

    bars = tuple(
        Series(name, range(len(names)), [100 * x / (sum(values) or 1) for x in values], "bars")
        for name, values in ((tr("Downtime"), downtime), (tr("Cost"), cost))
    )
    title = tr("Downtime and cost by cause")
    chart = Chart(f"{title}: {label}", "", tr("Share, %"), bars, names, sideways=True)
    return Section(
        title,
        (horizon_sentence(result.settings),),
        (with_time_columns(Table(title, headings, rows), 2),),  # Column 2 is the downtime.
        (chart,),
    )


def life_cycle_section(rows: Sequence[VariantStatus]) -> Section:
    """Build the section that compares the life-cycle costs of all the variants with results.

    Where the roll-up (the article's DN approximation) is over 5% off, the exact figure is added.
    """
    with_results = [(row, row.result) for row in with_exact_rows(rows) if row.result]
    # A companion is the extra row for the exact figures, and shares the roll-up's result.
    totals = [
        (result.exact if row.is_exact_companion and result.exact else result).life_cycle_cost
        for row, result in with_results
    ]
    table = life_cycle_table(
        tr("Variant"),
        [
            (row.label, total, result.fixed_costs)
            for (row, result), total in zip(with_results, totals, strict=True)
        ],
    )
    discounting = dict.fromkeys(
        tr(
            "Years of operation: {years}, discounted at {rate}% a year.",
            years=format_number(result.settings.years, 3),
            rate=format_number(result.settings.discount_rate),
        )
        for _row, result in with_results
    )
    bars = Series(
        tr("Life-cycle cost"),
        range(len(with_results)),
        [total.value for total in totals],
        "bars",
        [total.value if total.low is None else total.low for total in totals],
        [total.value if total.high is None else total.high for total in totals],
    )
    names = tuple(row.label for row, _result in with_results)
    chart = Chart(
        tr("Life-cycle cost"), "", price_heading(tr("Cost")), (bars,), names, sideways=True
    )
    # The years and the rate are stated if all the results share them, and are otherwise a caution.
    differing = len(discounting) > 1
    cautions = [result_cautions.DIFFERENT_DISCOUNTING()] if differing else []
    cautions += crew_wages_caution(rows)
    if any(row.roll_up_is_off for row, _result in with_results):
        cautions.append(result_cautions.COST_BY_ROLL_UP_OFF())
    definition = tr(
        "Upkeep is replacements, tests and inspections. A change that has no price counts as free."
    )
    sentences = (*(() if differing else discounting), definition, *messages(cautions))
    return Section(tr("Life-cycle cost"), sentences, (table,), (chart,))


def life_cycle_table(heading: str, designs: Sequence[tuple[str, Estimate, FixedCosts]]) -> Table:
    """Build the table that divides life-cycle costs into their parts.

    Each design is given by its label, its life-cycle cost and its fixed costs. `heading` goes above
    the labels. Apart from the purchase, a part that is 0 for every design is left out.
    """
    shown = [
        name
        for name in _PART_LABELS
        if name == "purchase" or any(getattr(fixed, name) for _label, _total, fixed in designs)
    ]
    labels = (
        tr("Life-cycle cost"),
        *(tr(_PART_LABELS[name]) for name in shown),
        tr("Upkeep and downtime"),
    )
    rows = [
        (
            label,
            format_estimate(total),
            *(getattr(fixed, name) for name in shown),
            fixed.operation_in(total),
        )
        for label, total, fixed in designs
    ]
    return Table("", (heading, *map(price_heading, labels)), rows)


def crew_wages_caution(rows: Sequence[VariantStatus]) -> list[Diagnostic]:
    """Return a caution if the results have costs, and differ in their crews but not in wages.

    Otherwise the list is empty.
    """
    results = [row.result for row in rows if row.result]
    staffings = {
        frozenset((crew.name, crew.size, crew.sites) for crew in result.crews) for result in results
    }
    has_costs = any(result.life_cycle_cost.value for result in results)
    if has_costs and len(staffings) > len({result.wages for result in results}):
        return [result_cautions.WAGES_LEFT_OUT()]
    return []
