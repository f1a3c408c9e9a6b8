"""The section on the uncertainty analysis, with its cautions and a note on its method.

The analysis draws the uncertain inputs from their ranges many times. For each variant it gives the
90% range of every indicator, the probabilities of meeting the requirements and of beating the
baseline, and the drivers: the inputs that contribute most to the uncertainty.

A draw is one sample of all those inputs. The baseline is the variant that the others are compared
with. A row is one record of the analysis, such as one indicator's range in one variant.
`analysis.runs` has the name of every variant studied, with the simulation runs in one of its draws,
or 0 if it was estimated without simulation. In a comparison with the baseline, `chance` is the
share of the draws in which the variant is better, and `equal` the share in which they are equal.
"""

from collections.abc import Container, Iterator, Sequence
from dataclasses import replace

from ismpn_desktop.core.diagnostics import result_cautions, study_checks
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic, Formatted, messages
from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.core.translation import join_names, tr
from ismpn_desktop.formatting.charts_and_tables import Chart, Section, Series, Table
from ismpn_desktop.formatting.numbers import format_number, round_significant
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
from ismpn_desktop.summary.basis import variants_basis
from ismpn_desktop.summary.estimates import ABSENT
from ismpn_desktop.summary.units import UNIT_OF, DisplayUnit, choose_display_unit, with_axis_units

_NOT_NEAR_ONE = ("mtbf", "mttr", "cost_per_hour", "unavailability", "life_cycle_cost")
"""The indicators that are shown to three digits. The others are probabilities close to 1."""
_MAX_INPUTS, _MAX_SENTENCES = 10, 8
"""The most inputs in the table of drivers, and the most sentences that compare variants."""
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

_MANY_INPUTS = 10
"""Above this many independent quantities, a caution says that their errors partly cancel."""
_FEW_DRAWS = 100
"""With fewer draws than this, only a driver that stands far out can be found."""


def saved_uncertainty_section(project: Project) -> Section | None:
    """Build the section from the project's saved analysis, or return `None` if it has none.

    Nothing is simulated. Raise `InputError` if the saved analysis is damaged.
    """
    if not (analysis := saved_uncertainty_answer(project)):
        return None
    if not is_stale(project, analysis):
        return uncertainty_section(analysis, project)
    section = uncertainty_section(analysis)
    return replace(section, sentences=(result_cautions.STALE_ANSWER().message, *section.sentences))


def uncertainty_section(analysis: UncertaintyAnswer, project: Project | None = None) -> Section:
    """Build the section on an uncertainty analysis. Its first sentence is the main conclusion.

    Given the project as it was analysed, it also says what the figures rest on.
    """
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
            *(variants_basis(project, analysis.runs) if project else ()),
            method_note(analysis),
        ),
        tuple(table for table in tables if table.rows),
        tuple(chart for chart in charts if chart.categories),
    )


def uncertainty_in_short(analysis: UncertaintyAnswer, variant: str) -> list[str]:
    """Return the conclusions about a variant, and the cautions.

    If that variant was not studied, the conclusions are about the baseline.
    """
    name = variant if variant in analysis.runs else analysis.baseline
    return [*_conclusions(analysis, name, [name]), *messages(uncertainty_cautions(analysis))]


def _conclusions(analysis: UncertaintyAnswer, name: str, rivals: Container[str]) -> Iterator[str]:
    """Yield the sentences that sum up the analysis, in this order.

    1. The probability that each of `rivals` beats the baseline, the likeliest first, up to
       `_MAX_SENTENCES` of them. A rival that equals the baseline in every draw is left out.
    2. The ranges of MTBF and cost per hour of the variant `name`.
    3. The probability that it meets its requirements. If it has none, this is given for the first
       variant that has.
    4. The input that contributes most to the baseline's uncertainty, whatever `name` is.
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
        # What the comparison hangs on is worth saying only if it could go either way.
        if 0.05 < comparison.chance < 0.95 and (
            driver := _leading_driver(analysis, comparison.variant, goal, of_change=True)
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
    if top_driver := _leading_driver(analysis, analysis.baseline, goal, of_change=False):
        yield tr(
            "Most worth measuring better: {input}. It gives {share} of the doubt in “{indicator}”.",
            input=_driver_label(top_driver),
            share=_per_cent(top_driver.share),
            indicator=tr(INDICATOR_NAMES[goal]),
        )


def _deciding_indicator(analysis: UncertaintyAnswer) -> str:
    """Return the key of the indicator to judge variants by.

    That is "life_cycle_cost" if operation costs anything, unless the variants were compared only in
    other indicators. Otherwise it is "unavailability".
    """
    priced = any(row.indicator == "cost_per_hour" and row.high for row in analysis.ranges)
    compared = {row.indicator for row in analysis.comparisons} or {"life_cycle_cost"}
    return "life_cycle_cost" if priced and "life_cycle_cost" in compared else "unavailability"


def _leading_driver(
    analysis: UncertaintyAnswer, variant: str, indicator: str, of_change: bool
) -> UncertaintyDriver | None:
    """Return the input that most drives a variant's indicator, or `None` if none stands out.

    With `of_change`, it is the one that most drives the indicator's change from the baseline. The
    drivers of each indicator are stored with the largest share first.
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
    """Build the table of each indicator's median and 90% range in each variant.

    Availability is left out, as the table has unavailability.
    """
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
    """Return the requirement with its limit, or “All at once” for the row that combines them."""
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
    # Reversed, so that the largest share wins if two drivers have the same label.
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
    """Return the name of an uncertain input, with the elements and variant that it belongs to.

    `row.name` is the part number or the element's label by which the input is known. Other elements
    that share its draw follow in brackets. A variant is named only if the value is its own, drawn
    separately from the original.
    """
    if row.input == "downtime_cost":
        return tr(SETTINGS[row.input].label)
    # "mean_lives" is one factor on all the lives inside an assembly.
    input_name = (
        tr("All mean lives") if row.input == "mean_lives" else tr(ELEMENT_FIELDS[row.input].label)
    )
    # `row.elements` are ids, and an element's label is its id or “id (name)”.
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
        return format_number(round_significant(value, 3), 3 if value < 1 else 4)
    return format_number(value, 4) if value < 0.999 else "1 − " + format_number(1 - value, 2)


def _format_noise(row: IndicatorRange) -> str:
    """Return the simulation's noise in one draw, in per cent of the median.

    The noise is half the width of the simulation's 95% interval. It is 0 if nothing was simulated,
    and `None` if a typical draw saw no failure.
    """
    if row.noise is None or (row.noise and not row.median):
        return tr("too few failures")
    return f"±{format_number(100 * row.noise / row.median, 2)}%" if row.noise else tr("none")


def _format_chance(row: DrawProbability) -> str:
    """Return a probability in per cent with its 95% interval.

    It is never shown as 0% or 100%, since no number of draws can show that something is certain.

    It reads “too close to call” if the simulation's noise left every draw undecided.
    """
    if row.close == 1:
        return tr("too close to call")
    low, high = round(100 * row.low), round(100 * row.high)
    # If it held in every draw or in none, only a bound is given, rounded outwards.
    if row.chance in (0, 1):
        return (
            f"> {min(int(100 * row.low), 99)}%" if row.chance else f"< {int(100 * row.high) + 1}%"
        )
    return f"{min(max(round(100 * row.chance), 1), 99)}% ({low} – {high})"


def _per_cent(share: float) -> str:
    return f"{100 * share:.0f}%"


def uncertainty_cautions(analysis: UncertaintyAnswer) -> Iterator[Diagnostic]:
    """Yield the warnings and notes about what the analysis assumed or could not resolve."""
    # The number of quantities that are sampled independently of one another in each draw.
    quantity_count = analysis.sources

    # The user may give one default range, such as “x2”, for all mean lives that have none.
    lives_have_default_range = bool(analysis.inputs["lives"])
    if parts_without_range := analysis.certain_lives:
        yield study_checks.LIVES_TAKEN_AS_CERTAIN(count=parts_without_range)
    elif lives_have_default_range and quantity_count > _MANY_INPUTS:
        # Many independent errors partly cancel, which hides any bias that all the lives share.
        yield study_checks.LIVES_DRAWN_INDEPENDENTLY()

    if analysis.certain_spreads:
        yield study_checks.SPREADS_TAKEN_AS_CERTAIN(count=analysis.certain_spreads)

    if sets := analysis.identical_parts:
        names = join_names(
            [f"({join_names(ids)})" if sets[1:] else join_names(ids) for ids in sets]
        )
        caution = study_checks.IDENTICAL_PARTS_DRAWN_INDEPENDENTLY(parts=Formatted(sets, names))
        yield replace(caution, elements=tuple(dict.fromkeys(i for ids in sets for i in ids)))

    # Where a variant changes an uncertain value, the user chooses whether the new value is drawn
    # "apart" from the original, as for another part, or moves "together" with it.
    variant_changes_uncertain_value = analysis.changed
    if variant_changes_uncertain_value and analysis.inputs["changed"] == "apart":
        yield study_checks.CHANGED_VALUES_DRAWN_INDEPENDENTLY()
    elif variant_changes_uncertain_value:
        yield study_checks.CHANGED_VALUES_FOLLOW_ORIGINAL()

    # Telling several drivers apart takes at least a draw for each quantity, and `_FEW_DRAWS`.
    if quantity_count > 1 and analysis.draws < max(quantity_count, _FEW_DRAWS):
        yield study_checks.FEW_DRAWS()

    # In a draw in which some variant's simulation saw no failure, its MTBF is only a lower bound.
    if draws_without_failure := analysis.unseen:
        yield study_checks.DRAWS_WITHOUT_FAILURE(count=draws_without_failure)


def method_note(analysis: UncertaintyAnswer) -> str:
    """Return the sentences that say how many inputs, draws and runs the analysis used.

    If no variant needed any runs, they say that instant estimates were used.
    """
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
