"""The table that compares variants, modelled on Table 1 of the ISMPN article.

Each row is one variant by one method: exact, or the roll-up (the article's DN approximation). Each
column holds a function that makes its cell from a row.

The baseline is the variant that changes are measured from. A roll-up is off if it is over 5% from
the exact figures, which may then follow it in a companion row. A row is `live` while its simulation
is running, and its result is stale if the inputs have changed since. A variant's own method is the
one that its settings choose.

A companion row shares the roll-up's `result` and `method`, but its `figures_method` is "exact". A
row's `figures` are those that it shows, and its `current_result` is its result unless stale.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Literal

from ismpn_desktop.core.diagnostics.diagnostic import (
    messages,
)
from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.charts_and_tables import Table
from ismpn_desktop.formatting.display import current_display, displayed_in_hours
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.results import Estimate
from ismpn_desktop.model.settings import METHODS
from ismpn_desktop.studies.requirements import widen_for_roll_up
from ismpn_desktop.summary.cautions import variant_cautions
from ismpn_desktop.summary.estimates import ABSENT, format_estimate
from ismpn_desktop.summary.indicators import Indicator, relative_change
from ismpn_desktop.summary.units import DisplayUnit
from ismpn_desktop.summary.variant_status import (
    VariantStatus,
    indicators_for,
    preferred_row,
    variant_statuses,
    with_exact_rows,
)

Tone = Literal["plain", "faint", "good", "doubtful", "bad"]
"""How a cell is to be coloured."""

_VERDICTS: dict[str, tuple[str, Tone]] = {
    "missed": (_("✗ missed"), "bad"),
    "close": (_("? too close"), "doubtful"),
    "met": (_("✓ met"), "good"),
    "open": (_("not judged"), "faint"),
}
"""The mark and the tone for each outcome of a variant's requirements."""


@dataclass(frozen=True)
class Cell:
    """One cell of the comparison: what it shows, its colour and its tooltip."""

    shown: str | int | None
    numbers: tuple[float | None, ...] = ()
    """What a spreadsheet gets in place of `shown`: a number for each export heading."""
    tone: Tone = "plain"
    detail: str = ""
    """The longer explanation, for a tooltip."""

    @property
    def text(self) -> str:
        """What the cell shows, as one line of text."""
        return "" if self.shown is None else " ".join(str(self.shown).split())


@dataclass(frozen=True)
class Column:
    """One column of the comparison: its heading, its tooltip and the maker of its cells."""

    heading: str
    help: str
    cell: Callable[[VariantStatus], Cell]
    export_headings: tuple[str, ...] = ()
    """The headings of the numbers that it is exported as. Empty for a column of text."""
    folds: bool = False
    """Whether it may be stacked under the previous column when the table is too wide."""
    drop_priority: int = 0
    """If the table is still too wide, columns with the highest number go first. 0 always stays."""


class Comparison:
    """The comparison table: its `rows`, its `columns`, and its `cells` by row and then column."""

    def __init__(self, rows: Sequence[VariantStatus], baseline: str) -> None:
        self.title, self._baseline = tr("Comparison of variants"), baseline
        self.rows = with_exact_rows(rows)  # This adds the companion rows.
        self.columns = self._columns()
        self.cells = [[column.cell(row) for column in self.columns] for row in self.rows]

    def table(self) -> Table:
        """Return the table as it is shown to a reader."""
        headings = tuple(column.heading for column in self.columns)
        rows = [tuple(cell.shown for cell in cells) for cells in self.cells]
        return Table(self.title, headings, rows)

    def numbers(self) -> Table:
        """Return the table for a spreadsheet, with values and the ends of intervals as numbers.

        Times are in hours.
        """
        headings = [
            part for column in self.columns for part in column.export_headings or [column.heading]
        ]
        rows = [[x for cell in cells for x in cell.numbers or [cell.shown]] for cells in self.cells]
        return Table(self.title, tuple(headings), rows)

    def stacks(self, folded: bool) -> list[list[int]]:
        """Return the columns' indices in groups that are shown one above another.

        If `folded`, a column that folds joins the previous group. Otherwise each stands alone.
        """
        stacks: list[list[int]] = []
        for i, column in enumerate(self.columns):
            if not (folded and column.folds):
                stacks.append([])
            stacks[-1].append(i)
        return stacks

    def _columns(self) -> list[Column]:
        """Build the columns that suit these rows."""
        columns = [Column(tr("Variant"), tr("Click a row to show it."), lambda r: Cell(r.name))]
        if any(row.changes for row in self.rows):
            columns.append(
                Column(tr("Changes"), tr("What it overrides."), _overrides_cell, folds=True)
            )
        failing, runs, seed = tr("Failing set E₀"), tr("Runs"), tr("Seed")
        one_method = len({row.figures_method for row in self.rows}) == 1
        columns += [
            Column(
                tr("Method"),
                tr("How the lives of assemblies are found."),
                _method_cell,
                drop_priority=one_method,  # It may be dropped only if it is the same in every row.
            ),
            Column(
                failing,
                tr("How many failing elements there are."),
                _failing_count_cell,
                (failing,),
                drop_priority=2,
            ),
            *(
                column
                for indicator in indicators_for(self.rows)
                for column in self._indicator_columns(indicator)
            ),
            Column(
                runs, tr("How many runs the figures rest on."), _runs_cell, (runs,), drop_priority=3
            ),
            Column(
                seed,
                tr("One seed gives the same figures."),
                _seed_cell,
                (seed,),
                folds=True,
                drop_priority=3,
            ),
            Column(tr("State"), tr("What to bear in mind about the figures."), _state_cell),
        ]
        if any(row.check.requirement_count for row in self.rows):
            tooltip = tr("Whether it meets the requirements that the settings state.")
            columns.append(Column(tr("Requirements"), tooltip, _verdict_cell, folds=True))
        return columns

    def _indicator_columns(self, indicator: Indicator) -> Iterator[Column]:
        """Yield the indicator's column, and then that of its change from the baseline.

        The second is left out if there is only one variant, or if the indicator has no
        `change_heading`.
        """
        name = tr(indicator.name)
        figures = [row.figures for row in self.rows]
        # Exported numbers are in hours, whatever unit is shown.
        with displayed_in_hours(current_display().currency):
            exported = indicator.heading()
        yield Column(
            indicator.heading(*figures),
            tr("{indicator}, with its 95% interval.", indicator=tr(indicator.title)),
            partial(_estimate_cell, indicator, indicator.display_unit(*figures)),
            (exported, tr("{symbol} low", symbol=name), tr("{symbol} high", symbol=name)),
        )
        if indicator.change_heading and len({row.name for row in self.rows}) > 1:
            yield Column(
                tr(indicator.change_heading),
                tr("The change from “{name}”. ≈ 0 is within the intervals.", name=self._baseline),
                partial(self._change_cell, indicator),
                (f"{tr(indicator.change_heading)}, %",),
                folds=True,
            )

    def _change_cell(self, indicator: Indicator, row: VariantStatus) -> Cell:
        """Return the cell with the row's change from the baseline, in per cent.

        The change is put in brackets if the roll-up's error may account for it. The cell is empty
        if no row of the baseline is suitable, or if the figures give no ratio.
        """
        empty = Cell("", (None,))
        if not (baseline := self._baseline_for(row)):
            return empty
        if not (
            difference := relative_change(
                indicator.estimate(row.figures), indicator.estimate(baseline.figures)
            )
        ):
            return empty
        better = (difference.per_cent > 0) == indicator.more_is_better
        tone: Tone = ("good" if better else "bad") if difference.is_significant else "faint"
        value, margin = difference.per_cent, difference.margin
        ends = (None, None) if margin is None else (value - margin, value + margin)
        detail = tr(
            "{change} % from {baseline}",
            change=format_estimate(Estimate(value, *ends)),
            baseline=baseline.label,
        )
        if row.roll_up_is_off:
            warning = tr("This is by the roll-up, which is off. Go by the exact row.")
            return Cell(f"({difference})", (value,), "faint", f"{detail}\n{warning}")
        if difference.is_significant and not differ_beyond_roll_up_error(indicator, row, baseline):
            warning = tr("So small a change may be the roll-up's error. Run the exact method.")
            return Cell(f"({difference})", (value,), "faint", f"{detail}\n{warning}")
        return Cell(str(difference), (value,), tone, detail)

    def _baseline_for(self, row: VariantStatus) -> VariantStatus | None:
        """Return the baseline's row to compare this row with, or `None` if none is suitable.

        Both rows need an up-to-date result and must not be running, and the baseline is not
        compared with itself. A baseline whose roll-up is off serves only for a row whose roll-up is
        off too.
        """
        baseline_rows = [
            other for other in self.rows if other.name == self._baseline and other.current_result
        ]
        if row.name == self._baseline or not row.current_result or row.live:
            return None
        usable = [
            other for other in baseline_rows if row.roll_up_is_off or not other.roll_up_is_off
        ]
        # This prefers the baseline's row by the same method, and otherwise takes another.
        baseline = preferred_row(usable, self._baseline, row.figures_method)
        if not baseline or baseline.live:
            return None
        # Different methods are compared only if each is its variant's own, or if a roll-up that is
        # off has forced the use of exact figures.
        forced = any(
            other.roll_up_is_off for other in self.rows if other.name in (row.name, baseline.name)
        )
        like_for_like = baseline.method == row.method or (
            row.is_own_method and baseline.is_own_method
        )
        return baseline if like_for_like or forced else None


def compare(project: Project) -> Comparison:
    """Build the comparison of all the project's variants against its baseline."""
    return Comparison(variant_statuses(project), project.baseline or project.base_name)


def differ_beyond_roll_up_error(indicator: Indicator, *rows: VariantStatus) -> bool:
    """Return whether two rows' figures still differ if each roll-up is as far off as it may be.

    Give exactly two rows, both with an estimate of the indicator. The difference must exceed the
    simulation's noise too, so with no roll-up this is a plain test of significance.
    """
    # `approximate` marks a roll-up that is known only to be within 5% of the exact figures.
    widened = [
        widen_for_roll_up(estimate) if row.check.approximate else estimate
        for row in rows
        if (estimate := indicator.estimate(row.figures))
    ]
    return bool((difference := relative_change(*widened)) and difference.is_significant)


def _overrides_cell(row: VariantStatus) -> Cell:
    """Return the cell that describes what the variant changes. A companion row's is empty."""
    return Cell("" if row.is_exact_companion else row.changes, tone="faint")


def _method_cell(row: VariantStatus) -> Cell:
    return Cell(tr(METHODS[row.figures_method]))


def _failing_count_cell(row: VariantStatus) -> Cell:
    """Return the cell with the size of the failing set E₀: the elements whose failures are drawn.

    It is that of the saved result, or that of the present inputs if the row has none or is running.
    """
    if row.result and not row.live:
        return Cell(row.result.failing_count, tone=_staleness_tone(row))
    return Cell(row.check.failing_count)


def _estimate_cell(indicator: Indicator, unit: DisplayUnit, row: VariantStatus) -> Cell:
    """Return the cell of one indicator. A lower bound is exported with no value, only a low end."""
    if (figures := row.figures) is None:
        return Cell("", (None, None, None))
    if (estimate := indicator.estimate(figures)) is None:
        return Cell(ABSENT, (None, None, None), _staleness_tone(row))
    value = None if estimate.is_lower_bound else estimate.value
    tone = "doubtful" if row.roll_up_is_off and row.current_result else _staleness_tone(row)
    return Cell(indicator.text(figures, unit), (value, estimate.low, estimate.high), tone)


def _verdict_cell(row: VariantStatus) -> Cell:
    """Return the cell that says whether the row meets its requirements.

    A roll-up that is off shows no verdict of its own, and points to the exact row.
    """
    verdicts = [verdict.text for verdict in row.check.verdicts]
    detail = "\n".join(verdicts and [*verdicts, *messages(row.check.mission_cautions)])
    if row.roll_up_is_off and row.current_result and detail:
        return Cell(tr("see exact"), (), "faint", detail)
    mark, tone = _VERDICTS[row.check.outcome]
    return Cell(tr(mark) if row.check.requirement_count else "", (), tone, detail)


def _runs_cell(row: VariantStatus) -> Cell:
    """Return the cell with the number of runs, which is empty for a companion row or no result."""
    figures = row.live or row.result
    return Cell(
        figures.runs if figures and not row.is_exact_companion else None, tone=_staleness_tone(row)
    )


def _seed_cell(row: VariantStatus) -> Cell:
    """Return the cell with the saved result's seed, or the settings' if running or not yet run.

    A companion row shows none, but still exports it.
    """
    seed = row.result.settings.seed if row.result and not row.live else row.seed
    return Cell("" if row.is_exact_companion else str(seed), (seed,), "faint")


def _state_cell(row: VariantStatus) -> Cell:
    """Return the cell that sums up the row's cautions, with all of them in the tooltip.

    It shows the first caution's mark (a word or two) and counts the further marks, as in “stale
    +1”. If no caution has a mark, it says whether the row has been run. Running and companion rows
    just say what they are.
    """
    if row.live:
        return Cell(tr("running"))
    if row.is_exact_companion:
        detail = tr("The exact method's figures, which came with the roll-up's in the row above.")
        return Cell(
            tr("stale") if row.check.stale else tr("go by this"), (), _staleness_tone(row), detail
        )
    cautions = variant_cautions(row)
    detail = "\n".join(messages(cautions))
    if marks := [caution.mark for caution in cautions if caution.mark]:
        # `blocked_by` is an error in the inputs that prevents a run.
        tone: Tone = "bad" if row.check.blocked_by else "doubtful"
        more = f" +{len(marks) - 1}" if marks[1:] else ""
        return Cell(marks[0] + more, (), tone, detail)
    return Cell(tr("up to date") if row.result else tr("not run"), (), "faint", detail)


def _staleness_tone(row: VariantStatus) -> Tone:
    """Return the tone of the row's figures, which are faint if they are stale."""
    return "faint" if row.check.stale and not row.live else "plain"
