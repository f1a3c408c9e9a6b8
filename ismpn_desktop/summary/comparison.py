"""The comparison of variants, after the article's Table 1."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Literal

from ismpn_desktop.model.figures import Table
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.results import Estimate
from ismpn_desktop.model.settings import METHODS
from ismpn_desktop.model.text import tr
from ismpn_desktop.summary.estimates import format_estimate
from ismpn_desktop.summary.indicators import ARTICLE_INDICATORS, INDICATORS, Indicator, change
from ismpn_desktop.summary.notices import notices
from ismpn_desktop.summary.standings import Standing, best_of, standings

Tone = Literal["plain", "faint", "good", "doubtful", "bad"]


@dataclass(frozen=True)
class Cell:
    shown: str | int | None
    numbers: tuple[float | None, ...] = ()
    """What a spreadsheet gets instead, one for each of the column's `parts`."""
    tone: Tone = "plain"
    detail: str = ""

    @property
    def text(self) -> str:
        return "" if self.shown is None else " ".join(str(self.shown).split())


@dataclass(frozen=True)
class Column:
    heading: str
    help: str
    cell: Callable[[Standing], Cell]
    parts: tuple[str, ...] = ()
    """Only a column of numbers has them."""
    folds: bool = False
    """Whether it may go under the column before, where width is short."""


class Comparison:
    def __init__(self, rows: Sequence[Standing], baseline: str) -> None:
        self.title, self.rows, self._baseline = tr("Comparison of variants"), rows, baseline
        self.columns = self._columns()
        self.cells = [[column.cell(row) for column in self.columns] for row in rows]

    def table(self) -> Table:
        """To be read."""
        headings = tuple(column.heading for column in self.columns)
        rows = [tuple(cell.shown for cell in cells) for cells in self.cells]
        return Table(self.title, headings, rows)

    def numbers(self) -> Table:
        """To be computed with: each value and each end of its interval is a number."""
        headings = [part for column in self.columns for part in column.parts or [column.heading]]
        rows = [[x for cell in cells for x in cell.numbers or [cell.shown]] for cells in self.cells]
        return Table(self.title, tuple(headings), rows)

    def stacks(self, folded: bool) -> list[list[int]]:
        """The columns' numbers, those that fold together with the one before."""
        stacks: list[list[int]] = []
        for i, column in enumerate(self.columns):
            if not (folded and column.folds):
                stacks.append([])
            stacks[-1].append(i)
        return stacks

    def _columns(self) -> list[Column]:
        columns = [Column(tr("Variant"), tr("Click a row to show it."), lambda r: Cell(r.name))]
        if any(row.changes for row in self.rows):
            columns.append(Column(tr("Changes"), tr("What it overrides."), _changes, folds=True))
        columns += [
            Column(tr("Method"), tr("How the lives of assemblies are found."), _method),
            Column("|E₀|", tr("How many failing elements there are."), _failing_count, ("|E₀|",)),
            *(column for indicator in INDICATORS for column in self._columns_of(indicator)),
            Column(tr("Runs"), tr("How many runs the figures rest on."), _runs, (tr("Runs"),)),
            Column(tr("Seed"), tr("One seed gives the same figures."), _seed, (tr("Seed"),), True),
            Column(tr("State"), tr("What to bear in mind about the figures."), _state),
        ]
        if any(row.check.stated for row in self.rows):
            stated = tr("Whether it meets the requirements that the settings state.")
            columns.append(Column(tr("Requirements"), stated, _verdict, folds=True))
        return columns

    def _columns_of(self, indicator: Indicator) -> Iterator[Column]:
        heading, symbol = tr(indicator.heading), indicator.symbol
        yield Column(
            heading,
            tr("{indicator}, with its 95% interval.", indicator=tr(indicator.title)),
            partial(_estimate, indicator),
            (heading, tr("{symbol} low", symbol=symbol), tr("{symbol} high", symbol=symbol)),
        )
        if indicator in ARTICLE_INDICATORS and len({row.name for row in self.rows}) > 1:
            yield Column(
                f"Δ{symbol}",
                tr("The change from “{name}”. ≈ 0 is within the intervals.", name=self._baseline),
                partial(self._change, indicator),
                (f"Δ{symbol}, %",),
                folds=True,
            )

    def _change(self, indicator: Indicator, row: Standing) -> Cell:
        baseline = best_of(self.rows, self._baseline, row.method)
        nothing = Cell("", (None,))
        if not baseline or baseline.name == row.name or row.live or baseline.live:
            return nothing
        # Across methods only when the method is among the variant's changes.
        if baseline.method != row.method and not (row.own and baseline.own):
            return nothing
        if not (found := change(indicator.of(row.fresh), indicator.of(baseline.fresh))):
            return nothing
        better = (found.per_cent > 0) == indicator.more_is_better
        tone: Tone = ("good" if better else "bad") if found.is_clear else "faint"
        value, margin = found.per_cent, found.margin
        ends = (None, None) if margin is None else (value - margin, value + margin)
        detail = tr(
            "{change} % from {baseline}",
            change=format_estimate(Estimate(value, *ends)),
            baseline=baseline.label,
        )
        return Cell(str(found), (value,), tone, detail)


def compare(project: Project) -> Comparison:
    return Comparison(standings(project), project.baseline or project.base_name)


def _changes(row: Standing) -> Cell:
    return Cell(row.changes, tone="faint")


def _method(row: Standing) -> Cell:
    return Cell(tr(METHODS[row.method]))


def _failing_count(row: Standing) -> Cell:
    if row.result and not row.live:
        return Cell(row.result.failing_count, tone=_age(row))
    return Cell(row.check.failing_count)


def _estimate(indicator: Indicator, row: Standing) -> Cell:
    figures = row.live or row.result
    if (found := indicator.of(figures)) is None:
        return Cell(format_estimate(None) if figures else "", (None, None, None), _age(row))
    value = None if found.is_lower_bound else found.value
    return Cell(format_estimate(found), (value, found.low, found.high), _age(row))


def _verdict(row: Standing) -> Cell:
    outcomes = [verdict.outcome for verdict in row.check.verdicts]
    detail = "\n".join(verdict.text for verdict in row.check.verdicts)
    if "missed" in outcomes:
        return Cell(tr("✗ missed"), (), "bad", detail)
    if "close" in outcomes:
        return Cell(tr("? too close"), (), "doubtful", detail)
    if outcomes and len(outcomes) == row.check.stated:
        return Cell(tr("✓ met"), (), "good", detail)
    return Cell(tr("not judged") if row.check.stated else "", (), "faint", detail)


def _runs(row: Standing) -> Cell:
    figures = row.live or row.result
    return Cell(figures.runs if figures else None, tone=_age(row))


def _seed(row: Standing) -> Cell:
    seed = row.result.settings.seed if row.result and not row.live else row.seed
    return Cell(str(seed), (seed,), "faint")


def _state(row: Standing) -> Cell:
    if row.live:
        return Cell(tr("running"))
    found = notices(row)
    if marked := [notice for notice in found if notice.mark]:
        tone: Tone = "bad" if row.check.blocked_by else "doubtful"
        return Cell(marked[0].mark, (), tone, "\n".join(notice.text for notice in found))
    return Cell(tr("up to date") if row.result else tr("not run"), tone="faint")


def _age(row: Standing) -> Tone:
    return "faint" if row.check.stale and not row.live else "plain"
