"""The sections on how the stocks of spares and the repair crews were used in a simulation.

A `StockUse` or `CrewUse` holds the figures of one stock or crew, as means per run. A result lists
only the limited stocks. Throughout, `label` names the variant in titles and legends.
"""

from collections.abc import Callable, Sequence
from heapq import nlargest
from typing import TypeVar

from ismpn_desktop.core.translation import join_names, tr
from ismpn_desktop.formatting.charts_and_tables import Chart, Section, Series, Table
from ismpn_desktop.formatting.display import time_text, time_unit
from ismpn_desktop.formatting.numbers import PerCent, format_number
from ismpn_desktop.model.results import CrewUse, Result, StockUse
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.summary.weak_spots import element_label, horizon_sentence

_MAX_REPLACED, _MAX_BARS = 20, 10
"""The most elements in the table of spares used, and the most bars in a chart."""

Use = TypeVar("Use", StockUse, CrewUse)
Column = tuple[str, Callable[[Use], str | float | None], bool]
"""A table column: its heading, the function that gives its cells, and whether to show it."""


def spares_section(structure: Structure, result: Result, label: str) -> Section:
    """Build the section on stock-outs and on the elements that used the most spares.

    The table of stocks comes first if any stock is limited.
    """
    sentences, tables, charts = [horizon_sentence(result.settings)], [], []
    if stocks := sorted(result.stocks, key=lambda stock: -stock.stock_out_chance):
        sentences += _stock_explanations(stocks)
        tables.append(_table(tr("Stocks"), _stock_columns(stocks), stocks))
        probabilities = {stock.name: stock.stock_out_chance for stock in stocks}
        charts.append(
            _share_chart(tr("Chance of a stock-out"), tr("Chance, %"), label, probabilities)
        )
    else:
        sentences.append(tr("No stock is limited, so the object never waits for a spare."))
    fitted = [share for share in result.elements if share.replacements]
    if most_replaced := nlargest(_MAX_REPLACED, fitted, key=lambda share: share.replacements):
        used = [(element_label(structure, share.id), share.replacements) for share in most_replaced]
        if others := len(fitted) - len(most_replaced):
            rest = sum(s.replacements for s in fitted) - sum(s.replacements for s in most_replaced)
            used.append((tr("Others: {count}", count=others), rest))
        tables.append(Table(tr("Spares used"), (tr("Element"), tr("New ones fitted")), used))
    title = tr("Spares: {variant}", variant=label)
    return Section(title, tuple(sentences), tuple(tables), tuple(charts))


def crews_section(result: Result, label: str) -> Section:
    """Build the section on the crews' load. If any job waited, it opens with the longest wait."""
    title = tr("Crews: {variant}", variant=label)
    if not (crews := sorted(result.crews, key=lambda crew: -(crew.load or 0))):
        return Section(title, (tr("No crew is named, so no job waits for one."),))
    sentences = [
        tr(
            "Load is the share of a crew's time spent on jobs. A job waits if it is ready before "
            "the crew is free; the mean wait is over all jobs."
        )
    ]
    if (slowest := max(crews, key=lambda crew: crew.mean_wait)).mean_wait:
        lead = tr(
            "Jobs wait longest for the crew “{name}”: {share}% of them wait, {hours} each.",
            name=slowest.name,
            share=format_number(PerCent(100 * slowest.waited_share)),
            # The mean wait is over all jobs, and the sentence wants it over those that waited.
            hours=time_text(slowest.mean_wait / (slowest.waited_share or 1), 3),
        )
        sentences.insert(0, lead)
    loads = {crew.name: crew.load for crew in crews if crew.load is not None}
    charts = (_share_chart(tr("Load of the crews"), tr("Load, %"), label, loads),) if loads else ()
    table = _table(tr("Crews"), _crew_columns(crews), crews)
    return Section(title, tuple(sentences), (table,), charts)


def resource_tables(result: Result) -> list[Table]:
    """Return the tables of the result's limited stocks and of its crews, if it has any."""
    tables = (
        _table(tr("Stocks"), _stock_columns(result.stocks), result.stocks),
        _table(tr("Crews"), _crew_columns(result.crews), result.crews),
    )
    return [table for table in tables if table.rows]


def _stock_explanations(stocks: Sequence[StockUse]) -> list[str]:
    """Return the sentences that explain the columns of the stocks' table."""
    sentences = [tr("Stock-out is the chance of at least one wait for a spare within the horizon.")]
    if any(stock.backorders for stock in stocks):
        sentences.append(tr("Backorders are the mean number of jobs waiting for that spare."))
    if any(stock.sites > 1 for stock in stocks):
        sentences.append(
            tr("The spares are those of each site. The other figures are over all sites.")
        )
    return sentences


def _stock_columns(stocks: Sequence[StockUse]) -> list[Column[StockUse]]:
    """Return the columns of the stocks' table. Some are shown only if a stock has such a figure."""
    return [
        (tr("Stock"), lambda use: use.name, True),
        (tr("Elements"), lambda use: join_names(use.elements), True),
        (tr("Spares"), lambda use: use.spares, True),
        (tr("Sites"), lambda use: use.sites, any(stock.sites > 1 for stock in stocks)),
        (
            tr("At the depot"),
            lambda use: tr("no limit") if use.depot_spares is None else use.depot_spares,
            any(stock.depot_spares is not None for stock in stocks),
        ),
        (tr("Used"), lambda use: use.used, True),
        (tr("Waited for, %"), lambda use: PerCent(100 * use.short_share), True),
        (tr("Stock-out, %"), lambda use: PerCent(100 * use.stock_out_chance), True),
        (tr("Backorders"), lambda use: use.backorders, any(stock.backorders for stock in stocks)),
    ]


def _crew_columns(crews: Sequence[CrewUse]) -> list[Column[CrewUse]]:
    """Return the columns of the crews' table. Some are shown only if a crew needs them.

    A crew of unlimited size has no load, so its mean number of jobs in hand is shown.
    """
    unit = time_unit(*(crew.mean_wait for crew in crews))
    return [
        (tr("Crew"), lambda use: use.name, True),
        (tr("Size"), lambda use: tr("no limit") if use.size is None else use.size, True),
        (tr("Sites"), lambda use: use.sites, any(crew.sites > 1 for crew in crews)),
        (tr("Jobs"), lambda use: use.jobs, True),
        (tr("Jobs in hand"), lambda use: use.busy, any(crew.load is None for crew in crews)),
        (tr("Load, %"), lambda use: None if use.load is None else PerCent(100 * use.load), True),
        (tr("Jobs that waited, %"), lambda use: PerCent(100 * use.waited_share), True),
        (unit.time_heading(tr("Mean wait")), lambda use: unit.from_hours(use.mean_wait), True),
    ]


def _table(title: str, columns: Sequence[Column[Use]], uses: Sequence[Use]) -> Table:
    """Build a table with a row for each stock or crew, from the columns that apply."""
    shown = {heading: cell for heading, cell, applies in columns if applies}
    return Table(title, tuple(shown), [[cell(use) for cell in shown.values()] for use in uses])


def _share_chart(title: str, axis: str, label: str, shares: dict[str, float]) -> Chart:
    """Build a bar chart, in per cent, of the first few named shares. Its axis reaches 100."""
    names = tuple(shares)[:_MAX_BARS]
    bars = Series(label, range(len(names)), [100 * shares[name] for name in names], "bars")
    return Chart(title, "", axis, (bars,), names, sideways=True, reaching=(100,))
