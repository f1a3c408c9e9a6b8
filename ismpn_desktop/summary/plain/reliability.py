"""The life without repair, with its cut sets and importances."""

import math
from typing import Any

from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.text import tr
from ismpn_desktop.reliability.bdd import NotExact
from ismpn_desktop.reliability.logic.full_lives import doubts
from ismpn_desktop.reliability.logic.weak_points import CutSet, Importance
from ismpn_desktop.studies.inputs import Values
from ismpn_desktop.summary.cut_sets import CUT_SETS, Weaknesses, weaknesses
from ismpn_desktop.summary.reliability import life_of


def plain_reliability(
    scenario: Scenario, element: str | None, method: str | None, values: Values, most: int | None
) -> dict[str, Any]:
    """`values` are those of `RELIABILITY`, and `most` limits the cut sets."""
    at, method = values["at"], method or scenario.settings.method
    life = life_of(scenario, element, method)
    found, notices = weaknesses_at(scenario, element, at, most or CUT_SETS["most"].default)
    points, failed = found.points if found else None, float(life.law.cdf(at))
    if (
        points
        and method == "article"
        and not math.isclose(points.probability, failed, rel_tol=1e-4)
    ):
        notices += (tr("Cut sets and importances rest on exact lives, not on the roll-up."),)
    return {
        "method": method,
        "survival": float(life.law.survival(at)),
        "unreliability": failed,
        "mean_life": life.mean_life,
        "variation": life.variation,
        "gamma_percent_life": life.curve.life_survived_with(values["gamma"] / 100),
        "residual_life": life.curve.residual_life(at if values["age"] is None else values["age"]),
        "notices": list(dict.fromkeys([*life.notices, *doubts(life.law, at), *notices])),
        "cut_set_count": points and _count(points.count),
        "cut_sets": points and list(map(_cut_set, points.cut_sets)),
        "importance": points and list(map(_importance, points.importance)),
    }


def weaknesses_at(
    scenario: Scenario, element: str | None, at: float, most: int
) -> tuple[Weaknesses | None, tuple[str, ...]]:
    values = {"basis": "mission", "at": at, "most": most}
    try:
        found = weaknesses(scenario, element, values)
    except NotExact as error:
        return None, (tr("No cut sets or importances. {reason}", reason=error),)
    return found, found.notices


def _count(count: float) -> float | None:
    return int(count) if count < 2**53 else count if math.isfinite(count) else None


def _cut_set(cut_set: CutSet) -> dict[str, object]:
    elements = [event for event in cut_set.events if event.kind != "common_cause"]
    return {
        "elements": [event.name for event in elements],
        "copies": [event.copy for event in elements],
        "common_causes": [event.name for event in cut_set.events if event.kind == "common_cause"],
        "probability": cut_set.probability,
        "single_point": cut_set.single_point,
        "alike": cut_set.alike,
    }


def _importance(of: Importance) -> dict[str, object]:
    return {
        "id": of.event.name,
        "kind": of.event.kind,
        "probability": of.probability,
        "birnbaum": of.birnbaum,
        "criticality": of.criticality,
        "fussell_vesely": of.fussell_vesely,
        "raw": of.achievement,
        "rrw": of.reduction,
        "single_point": of.single_point,
    }
