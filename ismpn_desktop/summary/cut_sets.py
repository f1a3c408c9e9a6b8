"""The minimal cut sets and importance measures of an object, and the section that shows them.

A minimal cut set is a smallest combination of failures that stops the object. Probabilities have
one of two bases: "mission" (of having failed by a time, with no repair) or "long_run" (of being
down at any one moment, with repair).

An event is the failure of one copy of a part, the failure of a whole standby assembly, or the shock
of a common cause. The top event is the failure of what is analysed. A scenario is the full set of
inputs of one variant.
"""

import math
import threading
from dataclasses import dataclass

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.analytic.steady_state import SteadyStateModel
from ismpn_desktop.analytic.system_distributions import assumptions
from ismpn_desktop.analytic.weak_points import (
    CutSet,
    Event,
    WeakPoints,
    weak_points,
    weak_points_at,
)
from ismpn_desktop.core.diagnostics import engine_limits, result_cautions
from ismpn_desktop.core.diagnostics.diagnostic import (
    Diagnostic,
    messages,
)
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.charts_and_tables import Section, Table
from ismpn_desktop.formatting.display import input_time_text
from ismpn_desktop.formatting.numbers import Probability, format_number, format_probability
from ismpn_desktop.formatting.units import HOURS
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.studies.inputs import StudyInputs, Values

# fmt: off
CUT_SETS = StudyInputs("cut_sets", _("Cut sets and importance"), (
    Field("basis", _("Chances"), "choice", default="mission",
          choices={"mission": _("Without repair"), "long_run": _("With repair, long run")},
          help=_("Of having failed by a time, or of being under repair at any one moment.")),
    Field("at", _("Time"), unit=HOURS,
          help=_("The running time without repair. Empty: the requirement's time, or a year.")),
    Field("most", _("Sets listed"), "integer", default=100, low=1, high=10_000,
          help=_("How many of the likeliest cut sets to list. All of them are counted.")),
))
"""The inputs of the cut-set analysis."""
# fmt: on

_HOURS_PER_YEAR = 8760.0
_MAX_NAMED = 50
"""How many events of one cut set are listed by name."""
_NEARLY_SURE = 0.99
"""The probability of failure above which importance measures say little."""


@dataclass(frozen=True)
class CutSetAnalysis:
    """Cut sets and importance measures, with the sentences that explain them."""

    points: WeakPoints
    """The top event's probability, the cut sets and the importance of each event."""
    subject: str
    """The sentence that gives the top event's probability and its basis."""
    notices: tuple[Diagnostic, ...]
    """What the analysis assumed or left out."""
    too_late: bool = False
    """Whether the time is one by which nearly every object has failed."""


def mission_hours(scenario: Scenario, values: Values) -> float:
    """Return the mission time in hours: `values["at"]`, or else the requirement's, or else a year.

    `values` are those of `CUT_SETS`.
    """
    return (
        (scenario.settings.mission_time or _HOURS_PER_YEAR)
        if values["at"] is None
        else float(values["at"])
    )


def analyse_cut_sets(
    scenario: Scenario, element: str | None, values: Values, cancel: threading.Event | None = None
) -> CutSetAnalysis:
    """Find the cut sets and importance measures of an element, or of the object if that is `None`.

    `values` are those of `CUT_SETS`. On the long-run basis the whole object is always analysed.

    That basis raises `InputError` if the object has hidden failures that are found by tests.
    """
    analysis = Analysis(scenario.overridden(method="exact"))
    # `complete_row` gives the element's index, or `None` for the object. It raises `InputError` if
    # the element cannot be analysed, as when an input that its life depends on is invalid.
    arrays, row, notices = analysis.arrays, analysis.complete_row(element), []
    if values["basis"] == "long_run":
        if (repaired := SteadyStateModel(analysis, cancel)).tested:
            raise InputError(engine_limits.NO_STEADY_IMPORTANCE_WITH_TESTS())
        points = weak_points(
            arrays, repaired.graph, repaired.solution, repaired.event_probabilities, values["most"]
        )
        subject = tr("Unavailability: {chance}.", chance=format_probability(points.probability))
    else:
        at = mission_hours(scenario, values)
        # `assumptions` warns where this analysis assumes more than a simulation would.
        points, notices = (
            weak_points_at(arrays, row, at, values["most"], cancel),
            assumptions(arrays, row),
        )
        subject = tr(
            "With nothing repaired, the chance of failing within {time} is {chance}.",
            time=input_time_text(at),
            chance=format_probability(points.probability),
        )
    if any(entry.event.kind == "standby" for entry in points.importance):
        notices.append(result_cautions.STANDBY_IS_ONE_EVENT())
    # Unless the top event's probability is 0, a missing figure is one that would be too much work.
    if points.probability and any(entry.fussell_vesely is None for entry in points.importance):
        notices.append(result_cautions.FUSSELL_VESELY_LEFT_OUT())
    # With a fixed probability among the parts, a high figure need not be due to the time chosen.
    timed = values["basis"] == "mission" and not arrays.has_choice("law", "probability").any()
    too_late = timed and points.probability > _NEARLY_SURE
    return CutSetAnalysis(points, subject, tuple(notices), too_late)


def cut_sets_section(
    structure: Structure, analysis: CutSetAnalysis, most: int | None = None
) -> Section:
    """Build the section with a table of cut sets and a table of importance measures.

    Their rows keep the analysis's order. `most` limits the rows of the second table.
    """
    points = analysis.points
    counts = tr(
        "Minimal cut sets: {count}. Elements whose every copy is a single point of "
        "failure: {singles}.",
        count=format_number(points.count) if math.isfinite(points.count) else "> 1e308",
        singles=sum(entry.single_point for entry in points.importance),
    )
    sets = Table(
        tr("The likeliest cut sets"),
        (tr("Failed together"), tr("Size of the set"), tr("Probability"), tr("Note")),
        [
            (
                _members(structure, entry),
                len(entry.events),
                Probability(entry.probability),
                _note(entry),
            )
            for entry in points.cut_sets
        ],
    )
    measure_names = tr("Birnbaum"), tr("Criticality"), tr("Fussell–Vesely"), tr("RAW"), tr("RRW")
    importance = Table(
        tr("Importance of one copy"),
        (tr("Element"), tr("Probability"), *measure_names, tr("Note")),
        [
            (
                event_name(structure, entry.event),
                Probability(entry.probability),
                entry.birnbaum,
                entry.criticality,
                entry.fussell_vesely,
                entry.achievement,
                # Risk reduction worth is infinite if the object cannot fail without this event.
                "∞" if entry.reduction is None and points.probability else entry.reduction,
                tr("single point") if entry.single_point else "",
            )
            for entry in points.importance[:most]
        ],
    )
    late_warning = [result_cautions.FAILURE_NEARLY_CERTAIN().message] if analysis.too_late else []
    sentences = (analysis.subject, *late_warning, counts, *messages(analysis.notices))
    return Section(tr(CUT_SETS.title), sentences, (sets, importance))


def _members(structure: Structure, cut_set: CutSet) -> str:
    """Return the names of the cut set's events, joined by plus signs."""
    names = [event_name(structure, event) for event in cut_set.events[:_MAX_NAMED]]
    if len(cut_set.events) > _MAX_NAMED:
        names.append("…")
    return " + ".join(names)


def _note(cut_set: CutSet) -> str:
    """Return whether the cut set is a single point of failure and how many are alike, in words."""
    notes = [tr("single point")] if cut_set.single_point else []
    # Sets that differ only in copies that are in series are listed once.
    if cut_set.alike > 1:
        notes.append(tr("one of {count} alike", count=cut_set.alike))
    return ", ".join(notes)


def event_name(structure: Structure, event: Event) -> str:
    """Return the name shown for an event: an element's copy, a whole standby or a common cause.

    A copy is numbered at each level of the tree where that matters, as in “Pump #2.1”.
    """
    if event.kind == "common_cause":
        return tr("Common cause “{name}”", name=event.name)
    label = structure[event.name].label
    if event.copy:
        label += " #" + ".".join(map(str, event.copy))
    return tr("{element}: all its branches", element=label) if event.kind == "standby" else label
