"""Reliability without repair, with cut sets and importance measures, as a JSON value.

A scenario is the full set of inputs of one variant.
"""

import math
from typing import Any

from ismpn_desktop.analytic.bdd import NotExact
from ismpn_desktop.analytic.system_distributions import accuracy_notes
from ismpn_desktop.analytic.weak_points import CutSet, Importance
from ismpn_desktop.core.diagnostics import result_cautions
from ismpn_desktop.core.diagnostics.diagnostic import (
    Diagnostic,
    messages,
)
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.studies.inputs import Values
from ismpn_desktop.summary.cut_sets import CUT_SETS, CutSetAnalysis, analyse_cut_sets
from ismpn_desktop.summary.json_output.results import diagnostic_json
from ismpn_desktop.summary.reliability import check_roll_up, summarise_life


def reliability_json(
    scenario: Scenario, element: str | None, method: str | None, values: Values, most: int | None
) -> dict[str, Any]:
    """Return the reliability of an element, or of the object if that is `None`, as a JSON object.

    `values` gives the time "at" and the "age" for the residual life, in hours, and "gamma" in per
    cent. An age of `None` means the time, and a `method` of `None` means the scenario's.

    `most` limits the cut sets listed. Cut sets are always exact, even if the life is by the method
    "article", which is the roll-up or DN approximation. If they cannot be found, their keys are
    `None` and a notice says why. "exact" holds the life's figures by the exact method if the
    roll-up is over 5% off, and is otherwise `None`.
    """
    at, method = values["at"], method or scenario.settings.method
    life = summarise_life(scenario, element, method)
    points_of_interest = at, values["gamma"], at if values["age"] is None else values["age"]
    exact, cautions = check_roll_up(scenario, element, life, *points_of_interest)
    analysis, notices = cut_sets_at(scenario, element, at, most or CUT_SETS["most"].default)
    points, unreliability = analysis.points if analysis else None, float(life.law.cdf(at))
    # Warn if the exact cut sets do not add up to the roll-up's probability of failure.
    if (
        points
        and method == "article"
        and not math.isclose(points.probability, unreliability, rel_tol=1e-4)
    ):
        notices += (result_cautions.CUT_SETS_NOT_BY_ROLL_UP(),)
    diagnostics = dict.fromkeys([*cautions, *life.notices, *accuracy_notes(life.law, at), *notices])
    return {
        "method": method,
        **life.figures(*points_of_interest),
        "exact": exact and exact.figures(*points_of_interest),
        "notices": messages(diagnostics),
        "diagnostics": list(map(diagnostic_json, diagnostics)),
        "cut_set_count": points and _count_json(points.count),
        "cut_sets": points and list(map(_cut_set_json, points.cut_sets)),
        "importance": points and list(map(_importance_json, points.importance)),
    }


def cut_sets_at(
    scenario: Scenario, element: str | None, at: float, most: int
) -> tuple[CutSetAnalysis | None, tuple[Diagnostic, ...]]:
    """Return the cut-set analysis at `at` hours without repair, and its notices.

    If it cannot be done exactly, return `None` and the reason.
    """
    values = {"basis": "mission", "at": at, "most": most}
    try:
        analysis = analyse_cut_sets(scenario, element, values)
    except NotExact as error:
        return None, (result_cautions.NO_CUT_SETS(reason=error),)
    return analysis, analysis.notices


def _count_json(count: float) -> float | None:
    """Return the count as an integer if it is exact, as a float if larger, or `None` for ∞."""
    return int(count) if count < 2**53 else count if math.isfinite(count) else None


def _cut_set_json(cut_set: CutSet) -> dict[str, object]:
    """Return a cut set, with its elements listed apart from its common causes."""
    elements = [event for event in cut_set.events if event.kind != "common_cause"]
    return {
        "elements": [event.name for event in elements],
        "copies": [event.copy for event in elements],
        "common_causes": [event.name for event in cut_set.events if event.kind == "common_cause"],
        "probability": cut_set.probability,
        "single_point": cut_set.single_point,
        "alike": cut_set.alike,
    }


def _importance_json(importance: Importance) -> dict[str, object]:
    """Return one event's importance measures under their public keys."""
    return {
        "id": importance.event.name,
        "kind": importance.event.kind,
        "probability": importance.probability,
        "birnbaum": importance.birnbaum,
        "criticality": importance.criticality,
        "fussell_vesely": importance.fussell_vesely,
        "raw": importance.achievement,
        "rrw": importance.reduction,
        "single_point": importance.single_point,
    }
