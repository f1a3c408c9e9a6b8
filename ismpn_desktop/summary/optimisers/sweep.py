"""The sections on a parameter sweep and on a tornado (one-at-a-time sensitivity) analysis.

A sweep tries a range of values of one input. A tornado moves each input down and up by one step, so
its options come in pairs.
"""

from collections.abc import Iterator

from ismpn_desktop.model.element import FIELDS
from ismpn_desktop.model.figures import Chart, Finding, Table
from ismpn_desktop.model.numbers import format_number, format_typed
from ismpn_desktop.model.settings import SETTINGS
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.model.units import HOURS
from ismpn_desktop.studies.optimisers.answer import Answer, Option, Outcome
from ismpn_desktop.studies.optimisers.sweep import SWEEP, SWEPT
from ismpn_desktop.studies.optimisers.tornado import TORNADO
from ismpn_desktop.studies.optimisers.trials import significant
from ismpn_desktop.summary.optimisers import wording
from ismpn_desktop.summary.optimisers.steps import resource_of
from ismpn_desktop.summary.weak_spots import element_label

_MOST_BARS = 12
_LEFT_OUT = {
    "screened_out": _("Left out for their smaller effect in a quick trial: {count}."),
    "refused": _("Left out, since the step would give a value that the model refuses: {count}."),
    "minor_inputs": _("Not tried, since a rough estimate gives them less effect: {count}."),
}
"""The sentence for each reason that the tornado left inputs out."""


def sweep_finding(answer: Answer, structure: Structure) -> Finding:
    """Build the section on a sweep: the best value, a table of all, and a chart of each
    indicator.
    """
    outcome, field = answer.outcome, SWEPT[answer.inputs["input"]]
    goal, best = outcome.goal, outcome.best
    sentences = [
        tr("The best value tried: {change}.", change=_changed(best, structure)),
        tr(
            "Compared with the present value. {figures}", figures=wording.against_reference(outcome)
        ),
        *wording.doubts(
            outcome, [field.shown().spelt(option.value) for option in outcome.finalists]
        ),
        *_end_caution(outcome),
        *_roll_up_caution(outcome),
    ]
    named = [(field.shown().format(option.value), option) for option in outcome.options]
    table = wording.options_table(tr("Each value tried"), field.shown().title, named, goal)

    def chart(name: str) -> Chart:
        return Chart(
            tr(wording.GOALS[name].title),
            tr(field.label) if is_time else field.title,
            tr(wording.HEADINGS[name]),
            (wording.curve(tr(wording.HEADINGS[name]), outcome.options, name),),
            log_x=answer.inputs["scale"] == "log",
        )

    is_time = field.unit == HOURS and not field.always_in_hours
    names = dict.fromkeys([goal, *wording.INDICATORS])
    charts = tuple(wording.of_goal(chart(name), name, HOURS if is_time else "") for name in names)
    return Finding(tr(SWEEP.title), tuple(sentences), (table,), charts)


def tornado_finding(answer: Answer, structure: Structure) -> Finding:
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
        sentences.append(tr("The best single step: {change}.", change=_changed(best, structure)))
        sentences.append(wording.against_reference(outcome))
    sentences.append(tr("Inputs moved by {step}% each way: {count}.", step=step, count=len(pairs)))
    sentences += [
        tr(text, count=count)
        for reason, text in _LEFT_OUT.items()
        if (count := outcome.left_out.get(reason))
    ]
    sides = tr("{step}% lower", step=step), tr("{step}% higher", step=step)
    unit = wording.unit_of(goal, (option.differences[goal] for option in outcome.options))
    table = Table(
        unit.head(wording.change_heading(goal)),
        (tr("Input"), *sides),
        [
            (name, *(wording.signed(option.differences[goal], goal, unit) for option in pair))
            for name, pair in zip(names, pairs, strict=True)
        ],
    )
    bars = tuple(
        wording.series(
            side,
            [(i, both[end].differences) for i, both in enumerate(pairs[:_MOST_BARS])],
            goal,
            "bars",
        )
        for end, side in enumerate(sides)
    )
    title = tr(TORNADO.title)
    label, categories = wording.change_heading(goal), tuple(names[:_MOST_BARS])
    chart = wording.of_goal(Chart(title, "", label, bars, categories, sideways=True), goal)
    return Finding(title, (*sentences, *_roll_up_caution(outcome)), (table,), (chart,))


def _input_name(option: Option, structure: Structure) -> str:
    """Return the name of the input that the option changes, with the elements that it belongs
    to.
    """
    change = option.change
    if not change.overrides:
        return listed([tr(SETTINGS[name].label) for name in change.settings])
    name = next(iter(next(iter(change.overrides.values()))))
    labels = [
        resource_of(structure, i, [name]) or element_label(structure, i) for i in change.overrides
    ]
    return tr("{input} of {elements}", input=tr(FIELDS[name].label), elements=listed(labels, 2))


def _changed(option: Option, structure: Structure) -> str:
    """Return the input that the option changes and its new value."""
    name = next(iter(next(iter(option.change.overrides.values()), option.change.settings)), "")
    field = (FIELDS | SETTINGS).get(name)
    value = field.shown().spelt(option.value) if field else format_typed(option.value)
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
