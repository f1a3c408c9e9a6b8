"""Which combinations of failures stop the object, and which part matters most."""

import math
import threading
from dataclasses import dataclass

from ismpn_desktop.model.display import typed_time
from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.figures import Finding, Table
from ismpn_desktop.model.numbers import Probability, format_number, format_probability
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import tr
from ismpn_desktop.model.units import HOURS
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.reliability.availability import Repaired
from ismpn_desktop.reliability.logic.full_lives import assumptions
from ismpn_desktop.reliability.logic.weak_points import (
    CutSet,
    Event,
    WeakPoints,
    weak_points,
    weak_points_at,
)
from ismpn_desktop.studies.inputs import Inputs, Values

# fmt: off
CUT_SETS = Inputs("cut_sets", _("Cut sets and importance"), (
    Field("basis", _("Chances"), "choice", default="mission",
          choices={"mission": _("Without repair"), "long_run": _("With repair, long run")},
          help=_("Of having failed by a time, or of being under repair at any one moment.")),
    Field("at", _("Time"), unit=HOURS,
          help=_("The running time without repair. Empty: the requirement's time, or a year.")),
    Field("most", _("Sets listed"), "integer", default=100, low=1, high=10_000,
          help=_("How many of the likeliest cut sets to list. All of them are counted.")),
))
# fmt: on

_YEAR, _MOST_NAMED, _NEARLY_SURE = 8760.0, 50, 0.99


@dataclass(frozen=True)
class Weaknesses:
    points: WeakPoints
    subject: str
    notices: tuple[str, ...]
    too_late: bool = False
    """Whether the time is one by which nearly every object has failed."""


def mission_hours(scenario: Scenario, values: Values) -> float:
    return (
        (scenario.settings.mission_time or _YEAR) if values["at"] is None else float(values["at"])
    )


def weaknesses(
    scenario: Scenario, element: str | None, values: Values, cancel: threading.Event | None = None
) -> Weaknesses:
    """In the long run, always of the whole object."""
    analysis = Analysis(scenario)
    m, row, notices = analysis.makeup, analysis.complete_row(element), []
    if values["basis"] == "long_run":
        if (repaired := Repaired(analysis, cancel)).tested:
            raise InputError(
                tr(
                    "Between tests the chances of hidden failures keep changing. Choose “Without "
                    "repair”, with the test interval as the time."
                )
            )
        points = weak_points(m, repaired.graph, repaired.solution, repaired.given, values["most"])
        subject = tr("Unavailability: {chance}.", chance=format_probability(points.probability))
    else:
        at = mission_hours(scenario, values)
        points, notices = weak_points_at(m, row, at, values["most"], cancel), assumptions(m, row)
        subject = tr(
            "With nothing repaired, the chance of failing within {time} is {chance}.",
            time=typed_time(at),
            chance=format_probability(points.probability),
        )
    if any(each.event.kind == "standby" for each in points.importance):
        notices.append(tr("A standby counts as one event, since its branches fail in turn."))
    if points.probability and any(each.fussell_vesely is None for each in points.importance):
        notices.append(
            tr(
                "Fussell–Vesely importance is left out where it is too much work. Criticality is "
                "a lower bound of it, and is close to it when failures are rare."
            )
        )
    timed = values["basis"] == "mission" and not m.chosen("law", "probability").any()
    too_late = timed and points.probability > _NEARLY_SURE
    return Weaknesses(points, subject, tuple(notices), too_late)


def cut_sets_finding(structure: Structure, found: Weaknesses, most: int | None = None) -> Finding:
    """The tables' rows are in the order of the points'; `most` cuts the importances short."""
    points = found.points
    counts = tr(
        "Minimal cut sets: {count}. Single points of failure, copies aside: {singles}.",
        count=format_number(points.count) if math.isfinite(points.count) else "> 1e308",
        singles=sum(each.single_point for each in points.importance),
    )
    sets = Table(
        tr("The likeliest cut sets"),
        (tr("Failed together"), tr("Size of the set"), tr("Probability"), tr("Note")),
        [
            (
                _members(structure, each),
                len(each.events),
                Probability(each.probability),
                _note(each),
            )
            for each in points.cut_sets
        ],
    )
    names = tr("Birnbaum"), tr("Criticality"), tr("Fussell–Vesely"), tr("RAW"), tr("RRW")
    importance = Table(
        tr("Importance of one copy"),
        (tr("Element"), tr("Probability"), *names, tr("Note")),
        [
            (
                event_name(structure, each.event),
                Probability(each.probability),
                each.birnbaum,
                each.criticality,
                each.fussell_vesely,
                each.achievement,
                "∞" if each.reduction is None and points.probability else each.reduction,
                tr("single point") if each.single_point else "",
            )
            for each in points.importance[:most]
        ],
    )
    late = [tr("So likely a failure hides what matters most: choose a shorter time.")]
    sentences = (found.subject, *late * found.too_late, counts, *found.notices)
    return Finding(tr(CUT_SETS.title), sentences, (sets, importance))


def _members(structure: Structure, cut_set: CutSet) -> str:
    names = [event_name(structure, event) for event in cut_set.events[:_MOST_NAMED]]
    return " + ".join(names + ["…"] * (len(cut_set.events) > _MOST_NAMED))


def _note(cut_set: CutSet) -> str:
    notes = [tr("single point")] * cut_set.single_point
    return ", ".join(
        notes + [tr("one of {count} alike", count=cut_set.alike)] * (cut_set.alike > 1)
    )


def event_name(structure: Structure, event: Event) -> str:
    if event.kind == "common_cause":
        return tr("Common cause “{name}”", name=event.name)
    label = structure[event.name].label
    if event.copy:
        label += " #" + ".".join(map(str, event.copy))
    return tr("{element}: all its branches", element=label) if event.kind == "standby" else label
