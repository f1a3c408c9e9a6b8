"""The sections on a parameter sweep and on a tornado (one-at-a-time sensitivity) analysis.

A sweep tries a range of values of one input. A tornado moves each input down and up by one step, so
its options come in pairs.
"""

from collections.abc import Iterator

from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.core.translation import join_names, tr
from ismpn_desktop.formatting.charts_and_tables import Chart, Section, Table
from ismpn_desktop.formatting.numbers import format_exact, format_number
from ismpn_desktop.formatting.units import HOURS
from ismpn_desktop.model.element import ELEMENT_FIELDS
from ismpn_desktop.model.settings import SETTINGS
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.studies.optimisers.answer import Answer, Option, Outcome
from ismpn_desktop.studies.optimisers.sweep import SWEEP, SWEPT
from ismpn_desktop.studies.optimisers.tornado import TORNADO
from ismpn_desktop.studies.optimisers.trials import significant
from ismpn_desktop.summary.optimisers import wording
from ismpn_desktop.summary.optimisers.steps import resource_name
from ismpn_desktop.summary.weak_spots import element_label

_MOST_BARS = 12
_LEFT_OUT = {
    "screened_out": _("Left out for their smaller effect in a quick trial: {count}."),
    "refused": _("Left out, since the step would give a value that the model refuses: {count}."),
    "minor_inputs": _("Not tried, since a rough estimate gives them less effect: {count}."),
}
"""The sentence for each reason that the tornado left inputs out."""


def sweep_section(answer: Answer, structure: Structure) -> Section:
    """Build the section on a sweep: the best value, a table of all, and a chart of each
    indicator.
    """
    outcome, field = answer.outcome, SWEPT[answer.inputs["input"]]
    goal, best = outcome.goal, outcome.best
    sentences = [
        tr("The best value tried: {change}.", change=_describe_change(best, structure)),
        tr(
            "Compared with the present value. {figures}", figures=wording.against_reference(outcome)
        ),
        *wording.significance_cautions(
            outcome,
            [
                field.in_display_units().format_with_unit(option.value)
                for option in outcome.finalists
            ],
        ),
        *_end_caution(outcome),
        *_roll_up_caution(outcome),
    ]
    named = [(field.in_display_units().format(option.value), option) for option in outcome.options]
    table = wording.options_table(
        tr("Each value tried"), field.in_display_units().title, named, goal
    )

    def chart(name: str) -> Chart:
        return Chart(
            tr(wording.GOALS[name].title),
            tr(field.label) if is_time else field.title,
            tr(wording.HEADINGS[name]),
            (wording.options_series(tr(wording.HEADINGS[name]), outcome.options, name),),
            log_x=answer.inputs["scale"] == "log",
        )

    is_time = field.unit == HOURS and not field.always_in_hours
    names = dict.fromkeys([goal, *wording.INDICATORS])
    charts = tuple(
        wording.with_goal_units(chart(name), name, HOURS if is_time else "") for name in names
    )
    return Section(tr(SWEEP.title), tuple(sentences), (table,), charts)


def tornado_section(answer: Answer, structure: Structure) -> Section:
    """Build the section on a tornado: the inputs that matter most, and the best single step."""
    outcome, step = answer.outcome, format_number(answer.inputs["step"])
    goal, best = outcome.goal, outcome.best
    pairs = list(zip(outcome.options[::2], outcome.options[1::2], strict=False))
    names = [_input_name(low, structure) for low, _high in pairs]
    influential = [
        name
        for name, pair in zip(names, pairs, strict=True)
        if any(significant(option.differences[goal]) for option in pair)
    ]
    sentences = [
        tr("What matters most: {inputs}.", inputs="; ".join(influential[:3]))
        if influential
        else tr("No input tried makes a significant difference.")
    ]
    if best.change:
        sentences.append(
            tr("The best single step: {change}.", change=_describe_change(best, structure))
        )
        sentences.append(wording.against_reference(outcome))
    sentences.append(tr("Inputs moved by {step}% each way: {count}.", step=step, count=len(pairs)))
    sentences += [
        tr(text, count=count)
        for reason, text in _LEFT_OUT.items()
        if (count := outcome.left_out.get(reason))
    ]
    sides = tr("{step}% lower", step=step), tr("{step}% higher", step=step)
    unit = wording.goal_unit(goal, (option.differences[goal] for option in outcome.options))
    table = Table(
        unit.heading(wording.change_heading(goal)),
        (tr("Input"), *sides),
        [
            (
                name,
                *(
                    wording.format_difference(option.differences[goal], goal, unit)
                    for option in pair
                ),
            )
            for name, pair in zip(names, pairs, strict=True)
        ],
    )
    bars = tuple(
        wording.goal_series(
            side,
            [(i, both[end].differences) for i, both in enumerate(pairs[:_MOST_BARS])],
            goal,
            "bars",
        )
        for end, side in enumerate(sides)
    )
    title = tr(TORNADO.title)
    label, categories = wording.change_heading(goal), tuple(names[:_MOST_BARS])
    chart = wording.with_goal_units(Chart(title, "", label, bars, categories, sideways=True), goal)
    return Section(title, (*sentences, *_roll_up_caution(outcome)), (table,), (chart,))


def _input_name(option: Option, structure: Structure) -> str:
    """Return the name of the input that the option changes, with the elements that it belongs
    to.
    """
    change = option.change
    if not change.overrides:
        return join_names([tr(SETTINGS[name].label) for name in change.settings])
    name = next(iter(next(iter(change.overrides.values()))))
    labels = [
        resource_name(structure, i, [name]) or element_label(structure, i) for i in change.overrides
    ]
    return tr(
        "{input} of {elements}",
        input=tr(ELEMENT_FIELDS[name].label),
        elements=join_names(labels, 2),
    )


def _describe_change(option: Option, structure: Structure) -> str:
    """Return the input that the option changes and its new value."""
    name = next(iter(next(iter(option.change.overrides.values()), option.change.settings)), "")
    field = (ELEMENT_FIELDS | SETTINGS).get(name)
    value = (
        field.in_display_units().format_with_unit(option.value)
        if field
        else format_exact(option.value)
    )
    return f"{_input_name(option, structure)} = {value}"


def _end_caution(outcome: Outcome) -> Iterator[str]:
    """Yield a warning if the best value is at an end of the range that was tried."""
    tried = [option.value for option in outcome.options]
    if outcome.best.value in (min(tried), max(tried)):
        yield tr("That is an end of the range tried, so it need not be an optimum.")


def _roll_up_caution(outcome: Outcome) -> Iterator[str]:
    """Yield warnings if the search used the roll-up, which is the article's DN approximation."""
    if outcome.method != "article":
        return
    yield tr(
        "Where the article's method rolls assemblies up, these figures may be far off: unlike a "
        "run, a search is not checked against the exact method."
    )
    # Only a replacement time can move the failing set between candidates.
    if any("replace_time" in new for o in outcome.options for new in o.change.overrides.values()):
        yield tr(
            "By the article's method, a replacement time that changes the failing set also "
            "shifts the roll-up's error. The exact method is free of that."
        )
