"""The study of doubt in words, tables and charts."""

from collections.abc import Container, Iterator, Sequence
from dataclasses import replace

from ismpn_desktop.model.element import FIELDS
from ismpn_desktop.model.figures import Chart, Finding, Series, Table
from ismpn_desktop.model.numbers import format_number
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.settings import SETTINGS
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.studies.doubt.answer import (
    Chance,
    Compliance,
    Contest,
    Doubts,
    Driver,
    Spread,
    is_stale,
    saved_doubts,
)
from ismpn_desktop.studies.doubt.inputs import DOUBT
from ismpn_desktop.summary.estimates import ABSENT
from ismpn_desktop.summary.notices import stale_answer
from ismpn_desktop.summary.studies.doubt_wording import NAMES, basis, cautions
from ismpn_desktop.summary.units import UNIT_OF, Shown, shown_in, with_units

_SHOWN = ("mtbf", "mttr", "cost_per_hour", "unavailability", "life_cycle_cost")
_MOST_INPUTS, _MOST_SENTENCES = 10, 8
_IN_WORDS = {
    "life_cycle_cost": _(
        "The chance that “{name}” has a lower life-cycle cost than “{baseline}” is {chance}."
    ),
    "unavailability": _(
        "The chance that “{name}” has less downtime than “{baseline}” is {chance}."
    ),
}


def saved_doubt_finding(project: Project) -> Finding | None:
    """Nothing is simulated. An `InputError` if the saved answer is damaged."""
    if not (found := saved_doubts(project)):
        return None
    finding = doubt_finding(found)
    stale = [stale_answer()] * is_stale(project, found)
    return replace(finding, sentences=(*stale, *finding.sentences))


def doubt_finding(found: Doubts) -> Finding:
    """The first sentence is the answer in short."""
    tables = (_requirements(found), _comparisons(found), _inputs(found), _ranges(found))
    charts = (_chart(found, name) for name in ("mtbf", _goal(found)))
    return Finding(
        tr(DOUBT.title),
        (*_answer(found, found.baseline, found.runs), *cautions(found), basis(found)),
        tuple(table for table in tables if table.rows),
        tuple(chart for chart in charts if chart.categories),
    )


def doubt_in_short(found: Doubts, variant: str) -> list[str]:
    """About that variant if it was studied, and else about the baseline."""
    name = variant if variant in found.runs else found.baseline
    return [*_answer(found, name, [name]), *cautions(found)]


def _answer(found: Doubts, name: str, rivals: Container[str]) -> Iterator[str]:
    """Where there is a choice, that comes first."""
    goal = _goal(found)
    contests = [row for row in found.comparisons if row.indicator == goal and row.equal < 1]
    contests = [row for row in contests if row.variant in rivals]
    for contest in sorted(contests, key=lambda row: -row.chance)[:_MOST_SENTENCES]:
        chance = _chance(contest)
        said = tr(_IN_WORDS[goal], name=contest.variant, baseline=found.baseline, chance=chance)
        if 0.05 < contest.chance < 0.95 and (key := _leading(found, contest.variant, goal, True)):
            said += " " + tr("That hangs most on {input}.", input=_label(key))
        yield said
    own = {row.indicator: row for row in found.ranges if row.variant == name}
    if (mtbf := own.get("mtbf")) and (cost := own.get("cost_per_hour")):
        yield tr(
            "9 times in 10, “{name}” has an MTBF of {mtbf} and a cost per hour of {cost}.",
            name=name,
            mtbf=_shown(mtbf).after(_between(mtbf)),
            cost=_shown(cost).after(_between(cost)),
        )
    met = {row.variant: row for row in found.requirements}  # The last is for all at once.
    if row := met.get(name) or next(iter(met.values()), None):
        text = _("The chance that “{name}” meets the requirements is {chance}.")
        yield tr(text, name=row.variant, chance=_chance(row))
    if first := _leading(found, found.baseline, goal, False):
        yield tr(
            "Most worth measuring better: {input}. It gives {share} of the doubt in “{indicator}”.",
            input=_label(first),
            share=_per_cent(first.share),
            indicator=tr(NAMES[goal]),
        )


def _goal(found: Doubts) -> str:
    """Money, if any is spent in operation and can be compared; otherwise downtime."""
    priced = any(row.indicator == "cost_per_hour" and row.high for row in found.ranges)
    compared = {row.indicator for row in found.comparisons} or {"life_cycle_cost"}
    return "life_cycle_cost" if priced and "life_cycle_cost" in compared else "unavailability"


def _leading(found: Doubts, variant: str, indicator: str, of_change: bool) -> Driver | None:
    wanted = variant, indicator, of_change
    return next((d for d in found.drivers if (d.variant, d.indicator, d.of_change) == wanted), None)


def _ranges(found: Doubts) -> Table:
    order = list(NAMES)
    rows = sorted(
        (row for row in found.ranges if row.indicator != "availability"),
        key=lambda row: order.index(row.indicator),
    )
    return Table(
        tr("Ranges of the indicators"),
        (
            *(tr("Indicator"), tr("Variant"), tr("As typed"), tr("Median")),
            *(tr("9 times in 10"), tr("Simulation noise")),
        ),
        [
            (
                _shown(row).head(tr(NAMES[row.indicator])),
                row.variant,
                *(_figure(x, row) for x in (row.typed, row.median)),
                _between(row),
                _noise(row),
            )
            for row in rows
        ],
    )


def _requirements(found: Doubts) -> Table:
    cells = [(row.variant, _requirement(row), _chance(row)) for row in found.requirements]
    return _grid(tr("Chance of meeting the requirements"), tr("Variant"), cells)


def _requirement(row: Compliance) -> str:
    if row.limit is None or row.requirement not in SETTINGS:
        return tr("All at once")
    field = SETTINGS[row.requirement].shown()
    return f"{tr(field.label)}: {field.spelt(row.limit)}"


def _comparisons(found: Doubts) -> Table:
    def text(row: Contest) -> str:
        return tr("the same") if row.equal == 1 else _chance(row)

    cells = [(row.variant, tr(NAMES[row.indicator]), text(row)) for row in found.comparisons]
    return _grid(tr("Chance of beating “{name}”", name=found.baseline), tr("Variant"), cells)


def _inputs(found: Doubts) -> Table:
    own = [row for row in found.drivers if row.variant == found.baseline]
    own.sort(key=lambda row: -row.share)
    labels = list(dict.fromkeys(map(_label, own)))[:_MOST_INPUTS]
    shares = {(_label(row), row.indicator): _per_cent(row.share) for row in reversed(own)}
    names = [name for name in NAMES if any(row.indicator == name for row in own)]
    return Table(
        tr("Where the doubt about “{name}” comes from", name=found.baseline),
        (tr("Input"), *(tr(NAMES[name]) for name in names)),
        [(label, *(shares.get((label, name), "") for name in names)) for label in labels],
    )


def _grid(title: str, corner: str, cells: Sequence[tuple[str, str, str]]) -> Table:
    """Each cell comes with its row and its column."""
    texts = {(row, column): text for row, column, text in cells}
    rows, columns = (list(dict.fromkeys(key[axis] for key in texts)) for axis in (0, 1))
    body = [(row, *(texts.get((row, column), ABSENT) for column in columns)) for row in rows]
    return Table(title, (corner, *columns), body)


def _chart(found: Doubts, indicator: str) -> Chart:
    rows = [row for row in found.ranges if row.indicator == indicator]
    median, low, high = ([getattr(row, end) for row in rows] for end in ("median", "low", "high"))
    title = tr("{indicator}: the median, and 9 times in 10", indicator=tr(NAMES[indicator]))
    series = Series("", list(range(len(rows))), median, "points", low, high)
    names = tuple(row.variant for row in rows)
    chart = Chart(title, "", tr(NAMES[indicator]), (series,), names, sideways=True)
    return with_units(chart, y=UNIT_OF.get(indicator, ""))


def _label(row: Driver) -> str:
    if row.input == "downtime_cost":
        return tr(SETTINGS[row.input].label)
    what = tr("All mean lives") if row.input == "mean_lives" else tr(FIELDS[row.input].label)
    others = [i for i in row.elements if row.name != i and not row.name.startswith(f"{i} (")]
    label = f"{what}, {row.name}" + (f" [{listed(others, 3)}]" if others else "")
    if row.changed_in:
        return tr("{input} in “{variant}”", input=label, variant=row.changed_in)
    return label


def _shown(row: Spread) -> Shown:
    return shown_in(UNIT_OF.get(row.indicator, ""), [row.median])


def _between(row: Spread) -> str:
    low, high = _figure(row.low, row), _figure(row.high, row)
    return low if low == high else f"{low} – {high}"


def _figure(value: float | None, row: Spread) -> str:
    """Three digits, or for a probability three of what it lacks of 1."""
    if value is None:
        return ABSENT
    if row.indicator in _SHOWN:
        value *= _shown(row).factor
        return format_number(float(f"{value:.3g}"), 3 if value < 1 else 4)
    return format_number(value, 4) if value < 0.999 else "1 − " + format_number(1 - value, 2)


def _noise(row: Spread) -> str:
    if row.noise is None or (row.noise and not row.median):
        return tr("too few failures")
    return f"±{format_number(100 * row.noise / row.median, 2)}%" if row.noise else tr("none")


def _chance(row: Chance) -> str:
    """With its 95% interval; no number of draws shows that something is certain."""
    if row.close == 1:
        return tr("too close to call")
    low, high = round(100 * row.low), round(100 * row.high)
    if row.chance in (0, 1):
        return (
            f"> {min(int(100 * row.low), 99)}%" if row.chance else f"< {int(100 * row.high) + 1}%"
        )
    return f"{min(max(round(100 * row.chance), 1), 99)}% ({low} – {high})"


def _per_cent(share: float) -> str:
    return f"{100 * share:.0f}%"
