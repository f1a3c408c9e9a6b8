"""The section on the uncertainty analysis, with its cautions and a note on its method.

The analysis draws the uncertain inputs from their ranges many times. For each variant it gives the
90% range of every indicator, the probabilities of meeting the requirements and of beating the
baseline, and the drivers: the inputs that contribute most to the uncertainty.
"""

from collections.abc import Container, Iterator, Sequence
from dataclasses import replace

from ismpn_desktop.core.diagnostics import result_cautions, study_checks
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic, messages
from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.core.translation import join_names, tr
from ismpn_desktop.formatting.charts_and_tables import Chart, Section, Series, Table
from ismpn_desktop.formatting.numbers import format_number
from ismpn_desktop.model.element import ELEMENT_FIELDS
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.settings import SETTINGS
from ismpn_desktop.studies.uncertainty.answer import (
    BaselineComparison,
    DrawProbability,
    IndicatorRange,
    RequirementProbability,
    UncertaintyAnswer,
    UncertaintyDriver,
    is_stale,
    saved_uncertainty_answer,
)
from ismpn_desktop.studies.uncertainty.inputs import UNCERTAINTY
from ismpn_desktop.summary.estimates import ABSENT
from ismpn_desktop.summary.units import UNIT_OF, DisplayUnit, choose_display_unit, with_axis_units

_NOT_NEAR_ONE = ("mtbf", "mttr", "cost_per_hour", "unavailability", "life_cycle_cost")
"""The indicators that are shown to three digits. The others are probabilities close to 1."""
_MAX_INPUTS, _MAX_SENTENCES = 10, 8
_COMPARISON_SENTENCES = {
    "life_cycle_cost": _(
        "The chance that “{name}” has a lower life-cycle cost than “{baseline}” is {chance}."
    ),
    "unavailability": _(
        "The chance that “{name}” has less downtime than “{baseline}” is {chance}."
    ),
}

INDICATOR_NAMES = {
    "mtbf": _("MTBF"),
    "mttr": _("MTTR"),
    "cost_per_hour": _("Cost per hour"),
    "unavailability": _("Unavailability"),
    "life_cycle_cost": _("Life-cycle cost"),
    "availability": _("Availability"),
    "production_availability": _("Production availability"),
    "survival": _("Survival of the mission"),
}
"""The untranslated name of each indicator, in the order in which they are shown."""

_MANY_INPUTS, _FEW_DRAWS = 10, 100


def saved_uncertainty_section(project: Project) -> Section | None:
    """Build the section from the project's saved analysis, or return `None` if it has none.

    Nothing is simulated. Raise `InputError` if the saved analysis is damaged.
    """
    if not (analysis := saved_uncertainty_answer(project)):
        return None
    section = uncertainty_section(analysis)
    stale = [result_cautions.STALE_ANSWER().message] * is_stale(project, analysis)
    return replace(section, sentences=(*stale, *section.sentences))


def uncertainty_section(analysis: UncertaintyAnswer) -> Section:
    """Build the section on an uncertainty analysis. Its first sentence is the main conclusion."""
    tables = (
        _requirements_table(analysis),
        _comparisons_table(analysis),
        _drivers_table(analysis),
        _ranges_table(analysis),
    )
    charts = (_chart(analysis, name) for name in ("mtbf", _deciding_indicator(analysis)))
    return Section(
        tr(UNCERTAINTY.title),
        (
            *_conclusions(analysis, analysis.baseline, analysis.runs),
            *messages(uncertainty_cautions(analysis)),
            method_note(analysis),
        ),
        tuple(table for table in tables if table.rows),
        tuple(chart for chart in charts if chart.categories),
    )


def uncertainty_in_short(analysis: UncertaintyAnswer, variant: str) -> list[str]:
    """Return the conclusions and cautions for a variant, or for the baseline if it was not
    studied.
    """
    name = variant if variant in analysis.runs else analysis.baseline
    return [*_conclusions(analysis, name, [name]), *messages(uncertainty_cautions(analysis))]


def _conclusions(analysis: UncertaintyAnswer, name: str, rivals: Container[str]) -> Iterator[str]:
    """Yield the conclusions about the named variant, after those on `rivals` beating the
    baseline.
    """
    goal = _deciding_indicator(analysis)
    comparisons = [row for row in analysis.comparisons if row.indicator == goal and row.equal < 1]
    comparisons = [row for row in comparisons if row.variant in rivals]
    for comparison in sorted(comparisons, key=lambda row: -row.chance)[:_MAX_SENTENCES]:
        probability = _format_chance(comparison)
        sentence = tr(
            _COMPARISON_SENTENCES[goal],
            name=comparison.variant,
            baseline=analysis.baseline,
            chance=probability,
        )
        if 0.05 < comparison.chance < 0.95 and (
            driver := _leading_driver(analysis, comparison.variant, goal, True)
        ):
            sentence += " " + tr("That hangs most on {input}.", input=_driver_label(driver))
        yield sentence
    ranges = {row.indicator: row for row in analysis.ranges if row.variant == name}
    if (mtbf := ranges.get("mtbf")) and (cost := ranges.get("cost_per_hour")):
        yield tr(
            "9 times in 10, “{name}” has an MTBF of {mtbf} and a cost per hour of {cost}.",
            name=name,
            mtbf=_unit_for(mtbf).append_to(_format_range(mtbf)),
            cost=_unit_for(cost).append_to(_format_range(cost)),
        )
    # A variant's last row is for all its requirements at once.
    compliance = {row.variant: row for row in analysis.requirements}
    if row := compliance.get(name) or next(iter(compliance.values()), None):
        text = _("The chance that “{name}” meets the requirements is {chance}.")
        yield tr(text, name=row.variant, chance=_format_chance(row))
    if top_driver := _leading_driver(analysis, analysis.baseline, goal, False):
        yield tr(
            "Most worth measuring better: {input}. It gives {share} of the doubt in “{indicator}”.",
            input=_driver_label(top_driver),
            share=_per_cent(top_driver.share),
            indicator=tr(INDICATOR_NAMES[goal]),
        )


def _deciding_indicator(analysis: UncertaintyAnswer) -> str:
    """Return "life_cycle_cost" if operation has a cost that can be compared, else
    "unavailability".
    """
    priced = any(row.indicator == "cost_per_hour" and row.high for row in analysis.ranges)
    compared = {row.indicator for row in analysis.comparisons} or {"life_cycle_cost"}
    return "life_cycle_cost" if priced and "life_cycle_cost" in compared else "unavailability"


def _leading_driver(
    analysis: UncertaintyAnswer, variant: str, indicator: str, of_change: bool
) -> UncertaintyDriver | None:
    """Return the input that most drives an indicator, or its change from the baseline, if any
    does.
    """
    wanted = variant, indicator, of_change
    return next(
        (
            driver
            for driver in analysis.drivers
            if (driver.variant, driver.indicator, driver.of_change) == wanted
        ),
        None,
    )


def _ranges_table(analysis: UncertaintyAnswer) -> Table:
    """Build the table of each indicator's median and 90% range in each variant."""
    order = list(INDICATOR_NAMES)
    rows = sorted(
        (row for row in analysis.ranges if row.indicator != "availability"),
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
                _unit_for(row).heading(tr(INDICATOR_NAMES[row.indicator])),
                row.variant,
                *(_format_figure(x, row) for x in (row.typed, row.median)),
                _format_range(row),
                _format_noise(row),
            )
            for row in rows
        ],
    )


def _requirements_table(analysis: UncertaintyAnswer) -> Table:
    """Build the table of each variant's probability of meeting each requirement."""
    cells = [
        (row.variant, _requirement_heading(row), _format_chance(row))
        for row in analysis.requirements
    ]
    return _pivot_table(tr("Chance of meeting the requirements"), tr("Variant"), cells)


def _requirement_heading(row: RequirementProbability) -> str:
    if row.limit is None or row.requirement not in SETTINGS:
        return tr("All at once")
    field = SETTINGS[row.requirement].in_display_units()
    return f"{tr(field.label)}: {field.format_with_unit(row.limit)}"


def _comparisons_table(analysis: UncertaintyAnswer) -> Table:
    """Build the table of each variant's probability of beating the baseline in each indicator."""

    def text(row: BaselineComparison) -> str:
        return tr("the same") if row.equal == 1 else _format_chance(row)

    cells = [
        (row.variant, tr(INDICATOR_NAMES[row.indicator]), text(row)) for row in analysis.comparisons
    ]
    return _pivot_table(
        tr("Chance of beating “{name}”", name=analysis.baseline), tr("Variant"), cells
    )


def _drivers_table(analysis: UncertaintyAnswer) -> Table:
    """Build the table of the inputs with the largest shares of the baseline's uncertainty."""
    drivers = [row for row in analysis.drivers if row.variant == analysis.baseline]
    drivers.sort(key=lambda row: -row.share)
    labels = list(dict.fromkeys(map(_driver_label, drivers)))[:_MAX_INPUTS]
    shares = {
        (_driver_label(row), row.indicator): _per_cent(row.share) for row in reversed(drivers)
    }
    names = [name for name in INDICATOR_NAMES if any(row.indicator == name for row in drivers)]
    return Table(
        tr("Where the doubt about “{name}” comes from", name=analysis.baseline),
        (tr("Input"), *(tr(INDICATOR_NAMES[name]) for name in names)),
        [(label, *(shares.get((label, name), "") for name in names)) for label in labels],
    )


def _pivot_table(title: str, corner: str, cells: Sequence[tuple[str, str, str]]) -> Table:
    """Build a table from triples of a row's name, a column's name and the text of their cell."""
    texts = {(row, column): text for row, column, text in cells}
    rows, columns = (list(dict.fromkeys(key[axis] for key in texts)) for axis in (0, 1))
    body = [(row, *(texts.get((row, column), ABSENT) for column in columns)) for row in rows]
    return Table(title, (corner, *columns), body)


def _chart(analysis: UncertaintyAnswer, indicator: str) -> Chart:
    """Build the chart of one indicator's median and 90% range in each variant."""
    rows = [row for row in analysis.ranges if row.indicator == indicator]
    median, low, high = ([getattr(row, end) for row in rows] for end in ("median", "low", "high"))
    title = tr(
        "{indicator}: the median, and 9 times in 10", indicator=tr(INDICATOR_NAMES[indicator])
    )
    series = Series("", list(range(len(rows))), median, "points", low, high)
    names = tuple(row.variant for row in rows)
    chart = Chart(title, "", tr(INDICATOR_NAMES[indicator]), (series,), names, sideways=True)
    return with_axis_units(chart, y=UNIT_OF.get(indicator, ""))


def _driver_label(row: UncertaintyDriver) -> str:
    """Return the name of an uncertain input, with the elements and the variant that it belongs
    to.
    """
    if row.input == "downtime_cost":
        return tr(SETTINGS[row.input].label)
    input_name = (
        tr("All mean lives") if row.input == "mean_lives" else tr(ELEMENT_FIELDS[row.input].label)
    )
    others = [i for i in row.elements if row.name != i and not row.name.startswith(f"{i} (")]
    label = f"{input_name}, {row.name}" + (f" [{join_names(others, 3)}]" if others else "")
    if row.changed_in:
        return tr("{input} in “{variant}”", input=label, variant=row.changed_in)
    return label


def _unit_for(row: IndicatorRange) -> DisplayUnit:
    return choose_display_unit(UNIT_OF.get(row.indicator, ""), [row.median])


def _format_range(row: IndicatorRange) -> str:
    low, high = _format_figure(row.low, row), _format_figure(row.high, row)
    return low if low == high else f"{low} – {high}"


def _format_figure(value: float | None, row: IndicatorRange) -> str:
    """Return a value to three digits, or to four if it is a probability that is normally near 1.

    From 0.999 upwards such a probability is shown as 1 minus its complement.
    """
    if value is None:
        return ABSENT
    if row.indicator in _NOT_NEAR_ONE:
        value *= _unit_for(row).factor
        return format_number(float(f"{value:.3g}"), 3 if value < 1 else 4)
    return format_number(value, 4) if value < 0.999 else "1 − " + format_number(1 - value, 2)


def _format_noise(row: IndicatorRange) -> str:
    """Return the simulation's noise in one draw, in per cent of the median."""
    if row.noise is None or (row.noise and not row.median):
        return tr("too few failures")
    return f"±{format_number(100 * row.noise / row.median, 2)}%" if row.noise else tr("none")


def _format_chance(row: DrawProbability) -> str:
    """Return a probability in per cent with its 95% interval.

    It is never shown as 0% or 100%, since no number of draws can show that something is certain.
    """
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


def uncertainty_cautions(analysis: UncertaintyAnswer) -> Iterator[Diagnostic]:
    """Yield the warnings and notes about what the analysis assumed or could not resolve."""
    if analysis.certain_lives:
        yield study_checks.LIVES_TAKEN_AS_CERTAIN(count=analysis.certain_lives)
    elif analysis.inputs["lives"] and analysis.sources > _MANY_INPUTS:
        yield study_checks.LIVES_DRAWN_INDEPENDENTLY()
    if analysis.changed and analysis.inputs["changed"] == "apart":
        yield study_checks.CHANGED_VALUES_DRAWN_INDEPENDENTLY()
    elif analysis.changed:
        yield study_checks.CHANGED_VALUES_FOLLOW_ORIGINAL()
    if analysis.sources > 1 and analysis.draws < max(analysis.sources, _FEW_DRAWS):
        yield study_checks.FEW_DRAWS()
    if analysis.unseen:
        yield study_checks.DRAWS_WITHOUT_FAILURE(count=analysis.unseen)


def method_note(analysis: UncertaintyAnswer) -> str:
    """Return the sentences that say how many inputs, draws and runs the analysis used."""
    text = _(
        "Exact method, instant estimates. Things drawn: {sources}; draws: {draws}. A chance has "
        "its 95% interval in brackets."
    )
    if runs := max(analysis.runs.values()):
        text = _(
            "Exact method. Things drawn: {sources}; draws: {draws}; runs in a draw, on common "
            "random numbers: up to {runs}. A chance has its 95% interval in brackets."
        )
    return tr(text, sources=analysis.sources, draws=analysis.draws, runs=runs)
