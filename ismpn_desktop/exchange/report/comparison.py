"""The report's comparison of variants, arranged to fit the width of a page.

A row is one variant by one method, with its result if it has one. The baseline is the variant that
changes are measured from.
"""

from collections.abc import Sequence

from ismpn_desktop.core.diagnostics.diagnostic import (
    messages,
)
from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.charts_and_tables import Chart, Section, Table
from ismpn_desktop.summary import plots
from ismpn_desktop.summary.cautions import comparison_cautions
from ismpn_desktop.summary.comparison import Cell, Comparison
from ismpn_desktop.summary.costs import life_cycle_section
from ismpn_desktop.summary.indicators import COST, MTTR
from ismpn_desktop.summary.variant_status import VariantStatus


def comparison_section(rows: Sequence[VariantStatus], baseline: str, for_sheet: bool) -> Section:
    """Build the section that compares the variants' indicators and life-cycle costs.

    A spreadsheet (`for_sheet`) gets the comparison as one wide table, and a page gets it as two.
    """
    comparison, several = Comparison(rows, baseline), len({row.name for row in rows}) > 1
    legend = tr(
        "± gives the 95% interval. Changes are from “{name}”, and ≈ 0 is one within the intervals.",
        name=baseline,
    )
    sentences = [
        legend if several else tr("± gives the 95% interval."),
        *messages(comparison_cautions(rows)),
    ]
    whole = comparison.table()
    tables = [Table("", whole.headings, whole.rows)] if for_sheet else _split_for_page(comparison)
    if any(row.result for row in rows):
        costs = life_cycle_section(rows)
        sentences += costs.sentences
        tables += [Table(costs.title, table.headings, table.rows) for table in costs.tables]
    title = comparison.title if several else tr("Indicators")
    main_charts, _further_charts = comparison_plots(rows)
    return Section(title, tuple(sentences), tuple(tables), tuple(main_charts))


def comparison_plots(rows: Sequence[VariantStatus]) -> tuple[list[Chart], list[Chart]]:
    """Return two lists of charts: those that best tell the variants apart, and the rest.

    With fewer than two results there is nothing to compare, so the first list is empty and the
    second has only the charts over time.
    """
    if sum(bool(row.result) for row in rows) < 2:
        return [], list(plots.over_time(rows))
    lesser, charts = (tr(MTTR.title), tr(COST.title)), plots.side_by_side(rows)
    rest = [chart for chart in charts if chart.title in lesser]
    rest += [*life_cycle_section(rows).charts, *plots.over_time(rows)]
    return [chart for chart in charts if chart.title not in lesser], rest


def _split_for_page(comparison: Comparison) -> list[Table]:
    """Return two tables: the figures, each with its change beneath it, and what was run.

    A stack is a list of the indices of columns that share one printed column, one above another.
    """
    columns = comparison.columns
    # The first stack is the variant's name, which is column 0, above any description of the inputs
    # that it overrides. That description goes in the second table.
    name_stack, *stacks = comparison.stacks(folded=True)
    # The columns that a narrow table may drop, such as the runs and the seed, describe the run.
    # The method is always in the second table, and is in the first too if the rows differ in it.
    figures = [stack for stack in stacks if not columns[stack[0]].drop_priority]
    descriptive = [i for stack in stacks if columns[stack[0]].drop_priority for i in stack]
    method_column = stacks[0][0]

    def table(title: str, stacks: list[list[int]], rows: Sequence[list[Cell]]) -> Table:
        texts = [
            ["\n".join(filter(None, (cells[i].text for i in stack))) for stack in stacks]
            for cells in rows
        ]
        # Lower in a stack, a column of numbers (one with export headings) such as a change needs
        # no heading of its own, but a column of text such as the verdict does.
        headings = (
            "\n".join(
                columns[i].heading for i in stack if i == stack[0] or not columns[i].export_headings
            )
            for stack in stacks
        )
        return Table(title, tuple(headings), texts)

    both = zip(comparison.rows, comparison.cells, strict=True)
    # A companion row only shows the exact figures that came with the run in the row above it.
    simulated = [cells for row, cells in both if not row.is_exact_companion]
    described = [[i] for i in dict.fromkeys((0, method_column, *descriptive, *name_stack[1:]))]
    return [
        table("", [[0], *figures], comparison.cells),
        table(tr("What was run"), described, simulated),
    ]
