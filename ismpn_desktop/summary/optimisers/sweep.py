"""The sections on a parameter sweep and on a tornado (one-at-a-time sensitivity) analysis.

A sweep tries a range of values of one input. A tornado moves each input down and up by one step, so
its options come in pairs.

An option is one simulated `value` of an input. Its `change` holds that value in `overrides`, by
element id and input name, or else in `settings`, and is false if nothing changes. Its `differences`
are from the design as it is. The goal is the key of the indicator that options are ranked by, and
the finalists are the best few, confirmed on fresh random numbers.
"""

from collections.abc import Iterator

from ismpn_desktop.core.diagnostics import optimiser_cautions
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic, messages
from ismpn_desktop.core.translation import join_names, tr
from ismpn_desktop.formatting.charts_and_tables import Chart, Section, Table
from ismpn_desktop.formatting.numbers import format_exact, format_number
from ismpn_desktop.formatting.units import HOURS
from ismpn_desktop.model.element import ELEMENT_FIELDS
from ismpn_desktop.model.settings import SETTINGS
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.studies.optimisers.answer import Answer, Candidate, Outcome
from ismpn_desktop.studies.optimisers.sweep import SWEEP, SWEPT
from ismpn_desktop.studies.optimisers.tornado import TORNADO
from ismpn_desktop.studies.optimisers.trials import significant
from ismpn_desktop.summary.optimisers import wording
from ismpn_desktop.summary.optimisers.steps import resource_name
from ismpn_desktop.summary.weak_spots import element_label

_MAX_BARS = 12
_LEFT_OUT = {
    "screened_out": optimiser_cautions.INPUTS_SCREENED_OUT,
    "refused": optimiser_cautions.INPUTS_WITH_INVALID_STEP,
    "minor_inputs": optimiser_cautions.MINOR_INPUTS_NOT_TRIED,
}
"""The note for each reason that the tornado left inputs out. Only old answers count `refused`."""


def sweep_section(answer: Answer, structure: Structure) -> Section:
    """Build the section on a sweep: the best value, a table of all, and each indicator's chart."""
    outcome, field = answer.outcome, SWEPT[answer.inputs["input"]]
    goal, best = outcome.goal, outcome.best
    sentences = [
        tr("The best value tried: {change}.", change=_describe_change(best, structure)),
        tr(
            "Compared with the present value. {figures}", figures=wording.against_reference(outcome)
        ),
        *messages(sweep_cautions(answer)),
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
    # Each pair is one input lower and then higher, and the input with the widest swing is first.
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
    sentences += messages(tornado_cautions(outcome))
    sentences += messages(
        wording.untried_cautions(outcome, lambda o: _describe_change(o, structure))
    )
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
            [(i, both[end].differences) for i, both in enumerate(pairs[:_MAX_BARS])],
            goal,
            "bars",
        )
        for end, side in enumerate(sides)
    )
    title = tr(TORNADO.title)
    label, categories = wording.change_heading(goal), tuple(names[:_MAX_BARS])
    chart = wording.with_goal_units(Chart(title, "", label, bars, categories, sideways=True), goal)
    return Section(title, tuple(sentences), (table,), (chart,))


def sweep_cautions(answer: Answer) -> Iterator[Diagnostic]:
    """Yield the reasons why a sweep's best value may not be the optimum."""
    outcome, field = answer.outcome, SWEPT[answer.inputs["input"]].in_display_units()
    names = [field.format_with_unit(option.value) for option in outcome.finalists]
    yield from wording.significance_cautions(outcome, names)
    tried = [option.value for option in outcome.options]
    if outcome.best.value in (min(tried), max(tried)):
        yield optimiser_cautions.BEST_VALUE_AT_END_OF_SWEEP()
    yield from roll_up_cautions(outcome)


def tornado_cautions(outcome: Outcome) -> Iterator[Diagnostic]:
    """Yield notes on the inputs that a tornado left out, and warnings if it used the roll-up."""
    for reason, note in _LEFT_OUT.items():
        if count := outcome.left_out.get(reason):
            yield note(count=count)
    yield from roll_up_cautions(outcome)


def _input_name(option: Candidate, structure: Structure) -> str:
    """Return the name of the input that the option changes, with the elements that it is set on.

    A shared stock, crew or service is named in place of its elements. A setting has only its name.
    """
    change = option.change
    if not change.overrides:
        return join_names([tr(SETTINGS[name].label) for name in change.settings])
    # Every element has the same one input changed, so the first element gives its name.
    first_values = next(iter(change.overrides.values()))
    name = next(iter(first_values))
    labels = [
        resource_name(structure, i, [name]) or element_label(structure, i) for i in change.overrides
    ]
    return tr(
        "{input} of {elements}",
        input=tr(ELEMENT_FIELDS[name].label),
        elements=join_names(labels, 2),
    )


def _describe_change(option: Candidate, structure: Structure) -> str:
    """Return the input that the option changes and its new value, as “name = value”."""
    # The first element's new values or, if no element changes, the new settings.
    new_values = next(iter(option.change.overrides.values()), option.change.settings)
    name = next(iter(new_values), "")
    field = (ELEMENT_FIELDS | SETTINGS).get(name)
    value = (
        field.in_display_units().format_with_unit(option.value)
        if field
        else format_exact(option.value)
    )
    return f"{_input_name(option, structure)} = {value}"


def roll_up_cautions(outcome: Outcome) -> Iterator[Diagnostic]:
    """Yield warnings if the search used the roll-up, which is the article's DN approximation."""
    if outcome.method != "article":
        return
    yield optimiser_cautions.SEARCH_BY_UNCHECKED_ROLL_UP()
    # Only a replacement time can change which elements' failures are drawn (the failing set), and
    # so give the candidates different errors from the roll-up.
    if any("replace_time" in new for o in outcome.options for new in o.change.overrides.values()):
        yield optimiser_cautions.REPLACEMENT_TIME_SHIFTS_ROLL_UP_ERROR()
