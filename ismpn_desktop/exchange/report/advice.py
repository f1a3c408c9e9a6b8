"""The weakest spots of the chosen variant, and what to do about them."""

from collections.abc import Iterator
from dataclasses import replace

from ismpn_desktop.exchange.report.cells import without_blanks
from ismpn_desktop.exchange.report.subject import Subject, is_logic_only
from ismpn_desktop.model.display import money_text
from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.figures import Finding
from ismpn_desktop.model.numbers import format_short_of_whole
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.results import Result
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.studies.optimisers.catalogue import OPTIMISERS
from ismpn_desktop.studies.optimisers.saved import is_stale, saved_answer, source_variant
from ismpn_desktop.summary.answer import deciding_rows, over_one_span
from ismpn_desktop.summary.comparison import clear_of_roll_up
from ismpn_desktop.summary.cut_sets import Weaknesses, cut_sets_finding, event_name
from ismpn_desktop.summary.indicators import LIFE_CYCLE_COST, change
from ismpn_desktop.summary.notices import caution
from ismpn_desktop.summary.optimisers.findings import answer_finding
from ismpn_desktop.summary.optimisers.plan import plan_in_short
from ismpn_desktop.summary.resources import crews_finding
from ismpn_desktop.summary.weak_spots import rank

_SPOTS, _NOTABLE, _LEAST_GAIN = 3, 0.1, 0.01
_LOST_TO = {
    "least_mtbf": "failures",
    "greatest_mttr": "downtime",
    "greatest_cost_per_hour": "cost",
    "least_availability": "downtime",
}
_TITLES = {
    "failures": _("Weakest spots of “{name}”, by the stops that they cause"),
    "downtime": _("Weakest spots of “{name}”, by downtime"),
    "cost": _("Weakest spots of “{name}”, by cost"),
}
_REMEDIES = {
    "failures": _(
        "Start with {element}, which causes {share}% of the stops. A longer life or a reserve "
        "would cut them; a quicker replacement would not."
    ),
    "downtime": _(
        "Start with {element}, which brings {share}% of the downtime. Try a longer life, a "
        "quicker replacement or a reserve."
    ),
    "cost": _(
        "Start with {element}, which brings {share}% of the cost. Try a longer life or a cheaper "
        "replacement."
    ),
    "hidden": _(
        "Start with {element}, which brings {share}% of the downtime. It fails unseen, so try "
        "testing it more often."
    ),
}


def measure(subject: Subject, result: Result) -> str:
    """What to rank elements by: that which a missed requirement is lost to, or else downtime."""
    missed = [v.setting for v in subject.row.check.verdicts if v.outcome == "missed"]
    otherwise = "downtime" if any(share.downtime for share in result.elements) else "failures"
    return next((_LOST_TO[name] for name in missed if name in _LOST_TO), otherwise)


def weakest(subject: Subject) -> Finding:
    structure = subject.scenario.structure
    if result := subject.row.fresh:
        by = measure(subject, result)
        table = rank(structure, result, subject.row.label, by).table
        title, said = tr(_TITLES[by], name=subject.name), caution(subject.row)
    elif subject.logic and is_logic_only(subject.makeup):
        table = without_blanks(cut_sets_finding(structure, subject.logic, _SPOTS).tables[1])
        title = tr("Weakest spots of “{name}”, by criticality", name=subject.name)
        said = "" if subject.chances else subject.logic.subject
    else:
        return Finding("")
    if not table.rows:
        return Finding("")
    return Finding(
        title, (said,) if said else (), (replace(table, title="", rows=table.rows[:_SPOTS]),)
    )


def advice(subject: Subject) -> Finding:
    found, stale = _saved_advice(subject.project)
    if "plan" in found:
        return Finding(tr("What to do"), tuple(found["plan"]))
    said = [sentence for sentences in found.values() for sentence in sentences]
    if result := subject.row.fresh:
        said += [*_worth(subject), *_from_result(subject, result)]
    elif subject.logic and is_logic_only(subject.makeup):
        said += _from_logic(subject, subject.logic)
    if stale:
        said.append(
            tr("Saved advice that no longer holds is left out: {names}.", names=listed(stale))
        )
    if subject.row.fresh:
        said.append(
            tr(
                "There is no up-to-date plan for the whole object. For one with costs and gains, "
                "press Improve (F6), or run “ismpn optimise FILE plan -o FILE”, and make the "
                "report again."
            )
        )
    elif not is_logic_only(subject.makeup):
        said.append(tr("Run “{name}”, and make the report again.", name=subject.name))
    return Finding(tr("What to do"), tuple(said))


def _saved_advice(project: Project) -> tuple[dict[str, list[str]], list[str]]:
    """The sentences of each fresh answer by its optimiser, and the titles of the others."""
    found, stale = {}, []
    # The others only explore: they give no advice.
    for optimiser in (each for each in OPTIMISERS.values() if each.exact):
        title = tr(optimiser.inputs.title)
        try:
            if not (answer := saved_answer(project, optimiser)):
                continue
        except InputError:
            answer = None
        if not answer or is_stale(project, optimiser, answer):
            stale.append(title)
            continue
        name = source_variant(project, optimiser, answer)
        if optimiser.name == "plan":
            first, *rest = plan_in_short(answer, project.scenario(name).structure)
        else:
            # The last sentence is about the method.
            first, rest = " ".join(answer_finding(project, optimiser, answer).sentences[:-1]), []
        lead = tr("{title}, for “{name}”. {text}", title=title, name=name, text=first)
        found[optimiser.name] = [lead, *rest]
    return found, stale


def _worth(subject: Subject) -> Iterator[str]:
    """What the chosen variant's changes may cost, at most."""
    rows = {row.name: row for row in deciding_rows(subject.rows)}
    if not (baseline := rows.get(subject.baseline)) or not (row := rows.get(subject.name)):
        return
    ours, theirs = (LIFE_CYCLE_COST.of(each.figures) for each in (row, baseline))
    found = change(ours, theirs)
    if not (ours and theirs and found and found.per_cent < 0 and over_one_span([row, baseline])):
        return
    if clear_of_roll_up(LIFE_CYCLE_COST, row, baseline):
        yield tr(
            "“{name}” saves about {money} over the life cycle against “{other}”. That counts its "
            "parts, spares and operation, so it pays if making the changes costs less.",
            name=row.name,
            other=baseline.name,
            money=money_text(float(f"{theirs.value - ours.value:.2g}")),
        )


def _from_result(subject: Subject, result: Result) -> Iterator[str]:
    if subject.row.rough:
        # The shares of a roll-up that is off would blame the wrong element.
        yield tr("Run “{name}” by the exact method to find what to improve.", name=subject.name)
        return
    structure, by = subject.scenario.structure, measure(subject, result)
    if total := sum(getattr(share, by) for share in result.elements):
        worst = max(result.elements, key=lambda share: getattr(share, by))
        row = structure.outline.row[worst.id]
        unseen = by == "downtime" and subject.makeup.hidden[row] and subject.row.check.hidden
        yield tr(
            _REMEDIES["hidden" if unseen else by],
            element=structure[worst.id].label,
            share=_per_cent(getattr(worst, by) / total),
        )
    downtime, waiting = (
        sum(c.downtime for c in result.causes.values()),
        result.causes.get("waiting"),
    )
    if result.stocks and waiting and waiting.downtime > _NOTABLE * downtime:
        stock = max(result.stocks, key=lambda stock: stock.used * stock.short_share)
        yield tr(
            "Waiting for spares is {share}% of the downtime. The stock that is most often found "
            "empty is “{name}”.",
            share=_per_cent(waiting.downtime / downtime),
            name=stock.name,
        )
    if result.crews and max(result.crews, key=lambda c: c.mean_wait).waited_share > _NOTABLE:
        yield crews_finding(result, subject.row.label).sentences[0]


def _from_logic(subject: Subject, found: Weaknesses) -> Iterator[str]:
    structure, importance = subject.scenario.structure, found.points.importance
    # Where failure is all but certain, no one element makes a difference.
    if importance and (gain := importance[0].criticality or 0) >= _LEAST_GAIN:
        yield tr(
            "Start with {element}: if it never failed, the chance would fall by {share}%.",
            element=event_name(structure, importance[0].event),
            share=_per_cent(gain),
        )
    if singles := [event_name(structure, each.event) for each in importance if each.single_point]:
        yield tr(
            "Each of these stops the object alone, so consider a reserve: {names}.",
            names=listed(singles),
        )


def _per_cent(share: float) -> str:
    return format_short_of_whole(100 * share, 2)
