"""Page one: the answer, the weakest spots, what to do, and the cautions."""

from collections.abc import Iterator, Sequence

from ismpn_desktop.exchange.report.advice import advice, weakest
from ismpn_desktop.exchange.report.cautions import cautions
from ismpn_desktop.exchange.report.subject import Chances, Subject
from ismpn_desktop.model.display import typed_time
from ismpn_desktop.model.figures import Finding, Table
from ismpn_desktop.model.numbers import Probability, format_number, format_probability
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.summary.answer import answer, deciding_rows, over_one_span
from ismpn_desktop.summary.comparison import clear_of_roll_up
from ismpn_desktop.summary.indicators import LIFE_CYCLE_COST, UNAVAILABILITY, Indicator, change
from ismpn_desktop.summary.standings import Standing, indicators_for
from ismpn_desktop.summary.weak_spots import over_horizon

_MOST_NAMED = 10


def opening(subject: Subject, import_notices: Sequence[str]) -> list[Finding]:
    """The first sentence of the first is the headline."""
    parts = (_answer(subject), weakest(subject), advice(subject), cautions(subject, import_notices))
    return [part for part in parts if part.sentences or part.tables]


def _answer(subject: Subject) -> Finding:
    if subject.chances:
        said = [_by_chances(subject, subject.chances)]
        tables = [_chances_table(subject, subject.chances)] if subject.project.variants else []
    else:
        found = answer(subject.rows, subject.baseline)
        none = tr("There is no answer yet: no variant has an up-to-date result.")
        said, tables = list(found.sentences if found else [none]), list(_against(subject))
    said += [
        " ".join(_compared(subject)),
        " ".join(text for text in _chosen(subject) if text not in said[0]),
    ]
    return Finding(tr("Answer"), tuple(filter(None, said)), tuple(tables))


def _compared(subject: Subject) -> Iterator[str]:
    project = subject.project
    yield tr(
        "The object is {element}. Elements: {count}.",
        element=project.structure.elements[0].label,
        count=len(project.structure),
    )
    if project.variants:
        names = [tr("“{name}”", name=name) for name in project.variant_names]
        yield tr("Variants: {names}.", names=listed(names, _MOST_NAMED))
    results = [result for row in subject.rows if (result := row.fresh)]
    spans = list(dict.fromkeys(over_horizon(result.settings) for result in results))
    yield from [tr("The variants differ in their horizons.")] if spans[1:] else spans


def _chosen(subject: Subject) -> Iterator[str]:
    if subject.project.variants:
        yield subject.reason or tr("“{name}” is shown in detail.", name=subject.name)
    deciding = (row for row in deciding_rows(subject.rows) if row.name == subject.name)
    check = next(deciding, subject.row).check
    if not any(row.check.stated for row in subject.rows):
        yield tr("No requirement is stated.")
    yield from (verdict.text + "." for verdict in check.verdicts)
    if unjudged := check.stated - len(check.verdicts):
        yield tr("Requirements that could not be judged: {count}.", count=unjudged)


def _against(subject: Subject) -> Iterator[Table]:
    """The chosen variant's figures, beside the baseline's if that is another."""
    rows = {row.name: row for row in deciding_rows(subject.rows)}
    row, baseline = rows.get(subject.name), rows.get(subject.baseline)
    # The headline has the figures of a variant that stands alone.
    if not (row and row.figures) or len(rows) == 1:
        return
    if not (baseline and baseline.figures) or row is baseline:
        own = (*indicators_for([row]), LIFE_CYCLE_COST)
        figures = [(each.heading(), each.text(row.figures)) for each in own]
        yield Table("", (tr("With 95% intervals"), row.label), figures)
        return
    shown = list(indicators_for([row, baseline]))
    if all(each.key != UNAVAILABILITY.key for each in shown):
        shown.append(UNAVAILABILITY)
    if over_one_span([row, baseline]):
        shown.append(LIFE_CYCLE_COST)
    cells = [
        (
            each.heading(),
            each.text(baseline.figures),
            each.text(row.figures),
            *_change(each, row, baseline),
        )
        for each in shown
    ]
    headings = (tr("With 95% intervals"), baseline.label, row.label)
    yield Table("", (*headings, tr("Change"), tr("Beyond the noise?")), cells)


def _change(indicator: Indicator, row: Standing, baseline: Standing) -> tuple[str, str]:
    found = change(indicator.of(row.figures), indicator.of(baseline.figures))
    if not found or indicator.key == "availability":
        return "", ""
    if not found.is_clear:
        return str(found), tr("unknown") if found.margin is None else tr("no")
    if not clear_of_roll_up(indicator, row, baseline):
        return str(found), tr("yes, but within the roll-up's error")
    better = (found.per_cent > 0) == indicator.more_is_better
    return str(found), tr("yes, better") if better else tr("yes, worse")


def _by_chances(subject: Subject, chances: Chances) -> str:
    if not (found := chances.found):
        return tr("There is no answer yet. {reason}", reason=chances.refusals[subject.name])
    least = min(found.values())
    best = [name for name, chance in found.items() if chance <= least * (1 + 1e-12)]
    figures = {"chance": format_probability(least), "time": typed_time(chances.hours or 0)}
    wording = _("Chance of failing within {time}: {chance}.")
    said = tr(_("Chance of being down: {chance}.") if chances.hours is None else wording, **figures)
    if not subject.project.variants:
        return said
    if len(best) == len(found) > 1:
        return f"{tr('Variants compared: {count}. They are level.', count=len(found))} {said}"
    names = listed([tr("“{name}”", name=name) for name in best], 3)
    lead = tr("Variants compared: {count}. Best: {names}.", count=len(found), names=names)
    if subject.baseline in best or subject.baseline not in found:
        return f"{lead} {said}"
    was = format_probability(found[subject.baseline])
    return f"{lead} {said} {tr('In “{name}” it is {chance}.', name=subject.baseline, chance=was)}"


def _chances_table(subject: Subject, chances: Chances) -> Table:
    reference = chances.found.get(subject.baseline)
    changes = {row.name: row.changes for row in subject.rows}
    rows = [
        (
            name,
            Probability(chance),
            "×" + format_number(chance / reference, 3) if reference else None,
            changes[name],
        )
        for name, chance in chances.found.items()
    ]
    ratio = tr("Against “{name}”", name=subject.baseline)
    return Table("", (tr("Variant"), tr("Probability"), ratio, tr("Changes")), rows)
