"""The comparison of variants, after the article's Table 1."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Literal

from ismpn_desktop.model.display import display, in_hours
from ismpn_desktop.model.figures import Table
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.results import Estimate
from ismpn_desktop.model.settings import METHODS
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import tr
from ismpn_desktop.studies.requirements import allowing_for_roll_up
from ismpn_desktop.summary.estimates import ABSENT, format_estimate
from ismpn_desktop.summary.indicators import Indicator, change
from ismpn_desktop.summary.notices import notices
from ismpn_desktop.summary.standings import Standing, best_of, indicators_for, standings, with_exact
from ismpn_desktop.summary.units import Shown

Tone = Literal["plain", "faint", "good", "doubtful", "bad"]

_VERDICTS: dict[str, tuple[str, Tone]] = {
    "missed": (_("✗ missed"), "bad"),
    "close": (_("? too close"), "doubtful"),
    "met": (_("✓ met"), "good"),
    "open": (_("not judged"), "faint"),
}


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
    spare: int = 0
    """Where width is shorter still, those with the highest number are left out first."""


class Comparison:
    def __init__(self, rows: Sequence[Standing], baseline: str) -> None:
        self.title, self._baseline = tr("Comparison of variants"), baseline
        self.rows = with_exact(rows)
        self.columns = self._columns()
        self.cells = [[column.cell(row) for column in self.columns] for row in self.rows]

    def table(self) -> Table:
        """To be read."""
        headings = tuple(column.heading for column in self.columns)
        rows = [tuple(cell.shown for cell in cells) for cells in self.cells]
        return Table(self.title, headings, rows)

    def numbers(self) -> Table:
        """To be computed with: each value and each end of its interval is a number.

        Times are in hours.
        """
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
        failing, runs, seed = tr("Failing set E₀"), tr("Runs"), tr("Seed")
        alike = len({row.figures_method for row in self.rows}) == 1
        columns += [
            Column(
                tr("Method"), tr("How the lives of assemblies are found."), _method, spare=alike
            ),
            Column(
                failing,
                tr("How many failing elements there are."),
                _failing_count,
                (failing,),
                spare=2,
            ),
            *(column for each in indicators_for(self.rows) for column in self._columns_of(each)),
            Column(runs, tr("How many runs the figures rest on."), _runs, (runs,), spare=3),
            Column(seed, tr("One seed gives the same figures."), _seed, (seed,), True, spare=3),
            Column(tr("State"), tr("What to bear in mind about the figures."), _state),
        ]
        if any(row.check.stated for row in self.rows):
            stated = tr("Whether it meets the requirements that the settings state.")
            columns.append(Column(tr("Requirements"), stated, _verdict, folds=True))
        return columns

    def _columns_of(self, indicator: Indicator) -> Iterator[Column]:
        name = tr(indicator.name)
        figures = [row.figures for row in self.rows]
        with in_hours(display().currency):
            exported = indicator.heading()
        yield Column(
            indicator.heading(*figures),
            tr("{indicator}, with its 95% interval.", indicator=tr(indicator.title)),
            partial(_estimate, indicator, indicator.shown(*figures)),
            (exported, tr("{symbol} low", symbol=name), tr("{symbol} high", symbol=name)),
        )
        if indicator.change_heading and len({row.name for row in self.rows}) > 1:
            yield Column(
                tr(indicator.change_heading),
                tr("The change from “{name}”. ≈ 0 is within the intervals.", name=self._baseline),
                partial(self._change, indicator),
                (f"{tr(indicator.change_heading)}, %",),
                folds=True,
            )

    def _change(self, indicator: Indicator, row: Standing) -> Cell:
        nothing = Cell("", (None,))
        if not (baseline := self._measured_from(row)):
            return nothing
        if not (found := change(indicator.of(row.figures), indicator.of(baseline.figures))):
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
        if row.rough:
            warning = tr("This is by the roll-up, which is off. Go by the exact row.")
            return Cell(f"({found})", (value,), "faint", f"{detail}\n{warning}")
        if found.is_clear and not clear_of_roll_up(indicator, row, baseline):
            warning = tr("So small a change may be the roll-up's error. Run the exact method.")
            return Cell(f"({found})", (value,), "faint", f"{detail}\n{warning}")
        return Cell(str(found), (value,), tone, detail)

    def _measured_from(self, row: Standing) -> Standing | None:
        """Only a roll-up that is off is set against another that is."""
        rows = [each for each in self.rows if each.name == self._baseline and each.fresh]
        if row.name == self._baseline or not row.fresh or row.live:
            return None
        sound = [each for each in rows if row.rough or not each.rough]
        baseline = best_of(sound, self._baseline, row.figures_method)
        if not baseline or baseline.live:
            return None
        # Across methods only when the method is among the variant's changes, or had to be taken.
        forced = any(each.rough for each in self.rows if each.name in (row.name, baseline.name))
        alike = baseline.method == row.method or (row.own and baseline.own)
        return baseline if alike or forced else None


def compare(project: Project) -> Comparison:
    return Comparison(standings(project), project.baseline or project.base_name)


def clear_of_roll_up(indicator: Indicator, *rows: Standing) -> bool:
    """Whether two figures stay apart if each roll-up is as far off as it may be."""
    both = [
        allowing_for_roll_up(found) if row.check.approximate else found
        for row in rows
        if (found := indicator.of(row.figures))
    ]
    return bool((apart := change(*both)) and apart.is_clear)


def _changes(row: Standing) -> Cell:
    return Cell("" if row.beside else row.changes, tone="faint")


def _method(row: Standing) -> Cell:
    return Cell(tr(METHODS[row.figures_method]))


def _failing_count(row: Standing) -> Cell:
    if row.result and not row.live:
        return Cell(row.result.failing_count, tone=_age(row))
    return Cell(row.check.failing_count)


def _estimate(indicator: Indicator, shown: Shown, row: Standing) -> Cell:
    if (figures := row.figures) is None:
        return Cell("", (None, None, None))
    if (found := indicator.of(figures)) is None:
        return Cell(ABSENT, (None, None, None), _age(row))
    value = None if found.is_lower_bound else found.value
    tone = "doubtful" if row.rough and row.fresh else _age(row)
    return Cell(indicator.text(figures, shown), (value, found.low, found.high), tone)


def _verdict(row: Standing) -> Cell:
    detail = "\n".join(verdict.text for verdict in row.check.verdicts)
    if row.rough and row.fresh and detail:
        return Cell(tr("see exact"), (), "faint", detail)
    mark, tone = _VERDICTS[row.check.outcome]
    return Cell(tr(mark) if row.check.stated else "", (), tone, detail)


def _runs(row: Standing) -> Cell:
    figures = row.live or row.result
    return Cell(figures.runs if figures and not row.beside else None, tone=_age(row))


def _seed(row: Standing) -> Cell:
    seed = row.result.settings.seed if row.result and not row.live else row.seed
    return Cell("" if row.beside else str(seed), (seed,), "faint")


def _state(row: Standing) -> Cell:
    if row.live:
        return Cell(tr("running"))
    if row.beside:
        detail = tr("The exact method's figures, which came with the roll-up's in the row above.")
        return Cell(tr("stale") if row.check.stale else tr("go by this"), (), _age(row), detail)
    found = notices(row)
    if marked := [notice for notice in found if notice.mark]:
        tone: Tone = "bad" if row.check.blocked_by else "doubtful"
        more = f" +{len(marked) - 1}" if marked[1:] else ""
        return Cell(marked[0].mark + more, (), tone, "\n".join(notice.text for notice in found))
    detail = "\n".join(notice.text for notice in found)
    return Cell(tr("up to date") if row.result else tr("not run"), (), "faint", detail)


def _age(row: Standing) -> Tone:
    return "faint" if row.check.stale and not row.live else "plain"
