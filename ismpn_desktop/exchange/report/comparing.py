"""The comparison of variants, set to fit the width of a page."""

from collections.abc import Sequence

from ismpn_desktop.model.figures import Chart, Finding, Table
from ismpn_desktop.model.text import tr
from ismpn_desktop.summary import plots
from ismpn_desktop.summary.comparison import Cell, Comparison
from ismpn_desktop.summary.costs import life_cycle_finding
from ismpn_desktop.summary.indicators import COST, MTTR
from ismpn_desktop.summary.notices import all_notices
from ismpn_desktop.summary.standings import Standing


def comparison_finding(rows: Sequence[Standing], baseline: str, for_sheet: bool) -> Finding:
    comparison, several = Comparison(rows, baseline), len({row.name for row in rows}) > 1
    key = tr(
        "± gives the 95% interval. Changes are from “{name}”, and ≈ 0 is one within the intervals.",
        name=baseline,
    )
    sentences = [key if several else tr("± gives the 95% interval."), *all_notices(rows)]
    whole = comparison.table()
    tables = [Table("", whole.headings, whole.rows)] if for_sheet else _in_two(comparison)
    if any(row.result for row in rows):
        costs = life_cycle_finding(rows)
        sentences += costs.sentences
        tables += [Table(costs.title, table.headings, table.rows) for table in costs.tables]
    title = comparison.title if several else tr("Indicators")
    return Finding(title, tuple(sentences), tuple(tables), tuple(comparison_plots(rows)[0]))


def comparison_plots(rows: Sequence[Standing]) -> tuple[list[Chart], list[Chart]]:
    """Those that tell the variants apart best, and the rest."""
    if sum(bool(row.result) for row in rows) < 2:
        return [], list(plots.over_time(rows))
    lesser, charts = (tr(MTTR.title), tr(COST.title)), plots.side_by_side(rows)
    rest = [chart for chart in charts if chart.title in lesser]
    rest += [*life_cycle_finding(rows).charts, *plots.over_time(rows)]
    return [chart for chart in charts if chart.title not in lesser], rest


def _in_two(comparison: Comparison) -> list[Table]:
    """The figures, each with its change beneath it; and then what each variant is."""
    columns = comparison.columns
    first, *stacks = comparison.stacks(folded=True)
    figures = [stack for stack in stacks if not columns[stack[0]].spare]
    about = [i for stack in stacks if columns[stack[0]].spare for i in stack]
    method = stacks[0][0]

    def table(title: str, stacks: list[list[int]], rows: Sequence[list[Cell]]) -> Table:
        texts = [
            ["\n".join(filter(None, (cells[i].text for i in stack))) for stack in stacks]
            for cells in rows
        ]
        # A change needs no heading of its own, but a verdict does.
        headings = (
            "\n".join(columns[i].heading for i in stack if i == stack[0] or not columns[i].parts)
            for stack in stacks
        )
        return Table(title, tuple(headings), texts)

    both = zip(comparison.rows, comparison.cells, strict=True)
    run = [cells for row, cells in both if not row.beside]
    described = [[i] for i in dict.fromkeys((0, method, *about, *first[1:]))]
    return [
        table("", [[0], *figures], comparison.cells),
        table(tr("What was run"), described, run),
    ]
