"""The parts of the report's first page that give the weakest spots and what to do about them.

The advice is about the subject, which is the variant that the report shows in detail. `subject.row`
is its row of the comparison, which holds its result and the verdicts on its requirements. The row's
`current_result` is `None` unless the result is up to date. The baseline is the variant that the
others are compared with. The roll-up (the article's DN approximation) is off if it is over 5% from
the exact figures.

A logic-only structure, such as a fault tree, cannot be simulated. Its advice rests on its cut sets
and importance measures, which are an analysis's `points`.
"""

from collections.abc import Iterator
from dataclasses import replace

from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.core.translation import join_names, tr
from ismpn_desktop.exchange.report.subject import ReportSubject, is_logic_only
from ismpn_desktop.exchange.report.table_cells import without_empty_columns
from ismpn_desktop.formatting.charts_and_tables import Section
from ismpn_desktop.formatting.display import money_text
from ismpn_desktop.formatting.numbers import format_without_rounding_up
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.results import Result
from ismpn_desktop.studies.optimisers.catalogue import OPTIMISERS
from ismpn_desktop.studies.optimisers.saved import is_stale, saved_answer, source_variant
from ismpn_desktop.studies.requirement_shares import MEASURE_FOR_REQUIREMENT
from ismpn_desktop.summary.cautions import details_caution
from ismpn_desktop.summary.comparison import differ_beyond_roll_up_error
from ismpn_desktop.summary.conclusion import costs_are_comparable, deciding_rows
from ismpn_desktop.summary.cut_sets import CutSetAnalysis, cut_sets_section, event_name
from ismpn_desktop.summary.indicators import LIFE_CYCLE_COST, relative_change
from ismpn_desktop.summary.optimisers.basis import basis_sentences
from ismpn_desktop.summary.optimisers.plan import plan_in_short
from ismpn_desktop.summary.optimisers.sections import optimiser_section
from ismpn_desktop.summary.resources import crews_section
from ismpn_desktop.summary.weak_spots import rank_weak_spots

_MAX_WEAK_SPOTS = 3
_NOTABLE_SHARE = 0.1
"""Waiting is mentioned above this share: of downtime for spares, and of jobs for a crew."""
_LEAST_CRITICALITY = 0.01
"""The criticality importance that an element needs before improving it is advised."""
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
"""The advice on the worst element for each measure, and "hidden" for one that fails unseen."""


def weak_spot_measure(subject: ReportSubject, result: Result) -> str:
    """Return what to rank elements by: "failures", "downtime" or "cost".

    That is the measure behind the first missed requirement that has one. If there is none it is
    downtime, or failures if the result has no downtime at all.
    """
    missed = [
        verdict.setting for verdict in subject.row.check.verdicts if verdict.outcome == "missed"
    ]
    otherwise = "downtime" if any(share.downtime for share in result.elements) else "failures"
    return next(
        (MEASURE_FOR_REQUIREMENT[name] for name in missed if name in MEASURE_FOR_REQUIREMENT),
        otherwise,
    )


def weakest_spots_section(subject: ReportSubject) -> Section:
    """Build the section on the subject's three weakest spots, which is empty if none is known.

    They come from its up-to-date result or, if it is logic only, from its importance measures.
    """
    structure = subject.scenario.structure
    if result := subject.row.current_result:
        ranked_by = weak_spot_measure(subject, result)
        table = rank_weak_spots(structure, result, subject.row.label, ranked_by).table
        title = tr(_TITLES[ranked_by], name=subject.name)
        # A warning if the roll-up is off, or was never checked.
        note = str(details_caution(subject.row) or "")
    elif subject.cut_sets and is_logic_only(subject.arrays):
        _sets, importance = cut_sets_section(structure, subject.cut_sets, _MAX_WEAK_SPOTS).tables
        table = without_empty_columns(importance)
        title = tr("Weakest spots of “{name}”, by criticality", name=subject.name)
        # `cut_sets.subject` is the sentence that gives the probability of failure. If no variant
        # can be simulated, the headline gives a probability already.
        note = "" if subject.probabilities else subject.cut_sets.subject
    else:
        return Section("")
    if not table.rows:
        return Section("")
    return Section(
        title,
        (note,) if note else (),
        (replace(table, title="", rows=table.rows[:_MAX_WEAK_SPOTS]),),
    )


def advice_section(subject: ReportSubject) -> Section:
    """Build the section on what to do. An up-to-date saved plan replaces all other advice."""
    saved, stale = _saved_advice(subject.project)
    if "plan" in saved:
        return Section(tr("What to do"), tuple(saved["plan"]))
    paragraphs = [sentence for sentences in saved.values() for sentence in sentences]
    if result := subject.row.current_result:
        paragraphs += [*_life_cycle_saving(subject), *_advice_from_result(subject, result)]
    elif subject.cut_sets and is_logic_only(subject.arrays):
        paragraphs += _advice_from_cut_sets(subject, subject.cut_sets)
    if stale:
        paragraphs.append(
            tr("Saved advice that no longer holds is left out: {names}.", names=join_names(stale))
        )
    if subject.row.current_result:
        paragraphs.append(
            tr(
                "There is no up-to-date plan for the whole object. For one with costs and gains, "
                "press Improve (F6), or run “ismpn optimise FILE plan -o FILE”, and make the "
                "report again."
            )
        )
    elif not is_logic_only(subject.arrays):
        paragraphs.append(tr("Run “{name}”, and make the report again.", name=subject.name))
    return Section(tr("What to do"), tuple(paragraphs))


def _saved_advice(project: Project) -> tuple[dict[str, list[str]], list[str]]:
    """Return the advice from the optimisers' saved answers, and the titles of the unusable ones.

    The advice is a list of paragraphs for each optimiser's name. An answer is unusable if it is
    damaged, or stale because its inputs have changed.
    """
    paragraphs, stale = {}, []
    # `exact` marks the optimisers that give advice. The sweep and the tornado only explore.
    for optimiser in (entry for entry in OPTIMISERS.values() if entry.exact):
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
            first, *rest = plan_in_short(answer, (scenario := project.scenario(name)).structure)
            rest.append(" ".join(basis_sentences(optimiser, answer, scenario)))
        else:
            # The last sentence is about the method.
            first, rest = " ".join(optimiser_section(project, optimiser, answer).sentences[:-1]), []
        lead = tr("{title}, for “{name}”. {text}", title=title, name=name, text=first)
        paragraphs[optimiser.name] = [lead, *rest]
    return paragraphs, stale


def _life_cycle_saving(subject: ReportSubject) -> Iterator[str]:
    """Yield a sentence on what the subject saves against the baseline, if it clearly saves money.

    The saving is the most that its unpriced changes can cost and still pay. It is clear if both
    variants have up-to-date results over the same horizon and discounting, and it exceeds the
    simulation's noise and any error of the roll-up.
    """
    # One up-to-date row for each variant that has any, with the exact figures if possible.
    rows = {row.name: row for row in deciding_rows(subject.rows)}
    if not (baseline := rows.get(subject.baseline)) or not (row := rows.get(subject.name)):
        return
    # Either cost may be `None`. So may the difference, as when a cost is only a bound.
    subject_cost, baseline_cost = (
        LIFE_CYCLE_COST.estimate(compared.figures) for compared in (row, baseline)
    )
    difference = relative_change(subject_cost, baseline_cost)
    if not (
        subject_cost
        and baseline_cost
        and difference
        and difference.per_cent < 0
        and costs_are_comparable([row, baseline])
    ):
        return
    if differ_beyond_roll_up_error(LIFE_CYCLE_COST, row, baseline):
        yield tr(
            "“{name}” saves about {money} over the life cycle against “{other}”. That counts "
            "everything with a price, so it pays if any changes without one cost less.",
            name=row.name,
            other=baseline.name,
            money=money_text(float(f"{baseline_cost.value - subject_cost.value:.2g}")),
        )


def _advice_from_result(subject: ReportSubject, result: Result) -> Iterator[str]:
    """Yield advice on the worst element, and on waits for spares or crews if they are notable.

    If the roll-up (the article's DN approximation) is off, advise only an exact run.
    """
    if subject.row.roll_up_is_off:
        # The shares of a roll-up that is off would blame the wrong element.
        yield tr("Run “{name}” by the exact method to find what to improve.", name=subject.name)
        return
    structure, ranked_by = subject.scenario.structure, weak_spot_measure(subject, result)
    if total := sum(getattr(share, ranked_by) for share in result.elements):
        worst = max(result.elements, key=lambda share: getattr(share, ranked_by))
        row = structure.tree.row_of[worst.id]
        # The element's own failures must be hidden, and the object as a whole must be able to be
        # down with nobody knowing.
        fails_hidden = (
            ranked_by == "downtime"
            and subject.arrays.has_hidden_failures[row]
            and subject.row.check.has_hidden_failures
        )
        yield tr(
            _REMEDIES["hidden" if fails_hidden else ranked_by],
            element=structure[worst.id].label,
            share=_per_cent(getattr(worst, ranked_by) / total),
        )
    downtime, waiting = (
        sum(c.downtime for c in result.causes.values()),
        result.causes.get("waiting"),
    )
    if result.stocks and waiting and waiting.downtime > _NOTABLE_SHARE * downtime:
        # The product is the number of withdrawals that found the shelf empty.
        stock = max(result.stocks, key=lambda stock: stock.used * stock.short_share)
        yield tr(
            "Waiting for spares is {share}% of the downtime. The stock that is most often found "
            "empty is “{name}”.",
            share=_per_cent(waiting.downtime / downtime),
            name=stock.name,
        )
    # Only the crew with the longest mean wait is judged, by the share of its jobs that waited.
    if result.crews and max(result.crews, key=lambda c: c.mean_wait).waited_share > _NOTABLE_SHARE:
        # That section opens with the sentence on the crew that jobs wait longest for.
        yield crews_section(result, subject.row.label).sentences[0]


def _advice_from_cut_sets(subject: ReportSubject, analysis: CutSetAnalysis) -> Iterator[str]:
    """Yield advice on the most critical event and on the single points of failure.

    The first is left out if that event is less critical than `_LEAST_CRITICALITY`.
    """
    structure, importance = subject.scenario.structure, analysis.points.importance
    # The most critical event is first. Where failure is all but certain, even that one makes no
    # difference.
    if importance and (gain := importance[0].criticality or 0) >= _LEAST_CRITICALITY:
        yield tr(
            "Start with {element}: if it never failed, the chance would fall by {share}%.",
            element=event_name(structure, importance[0].event),
            share=_per_cent(gain),
        )
    if singles := [
        event_name(structure, entry.event) for entry in importance if entry.single_point
    ]:
        yield tr(
            "Each of these stops the object alone, so consider a reserve: {names}.",
            names=join_names(singles),
        )


def _per_cent(share: float) -> str:
    return format_without_rounding_up(100 * share, 2)
