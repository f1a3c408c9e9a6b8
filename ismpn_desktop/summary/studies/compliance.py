"""The project's requirements against each variant, and where a missed one is lost."""

import threading
from collections.abc import Collection

from ismpn_desktop.model.figures import Chart, Finding, Series, Table
from ismpn_desktop.model.numbers import PerCent, format_probability, format_short_of_whole
from ismpn_desktop.model.project import Project, Scenario
from ismpn_desktop.model.results import Result
from ismpn_desktop.model.settings import REQUIREMENTS, SETTINGS
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.studies.requirements import Verdict, verdicts
from ismpn_desktop.studies.shares import Share, hazard_shares, simulated_shares
from ismpn_desktop.summary.estimates import format_estimate
from ismpn_desktop.summary.standings import Check, stated_count
from ismpn_desktop.summary.units import shown_in

_OUTCOMES = {"met": _("met"), "missed": _("missed"), "close": _("too close to call")}
_SHARES = {
    "mission_probability": _("{variant}: shares of the cumulative hazard"),
    "least_mtbf": _("{variant}: shares of the failures"),
    "greatest_mttr": _("{variant}: shares of the downtime"),
    "greatest_cost_per_hour": _("{variant}: shares of the cost"),
    "least_availability": _("{variant}: shares of the downtime"),
}


def compliance_finding(
    project: Project, explained: Collection[str], cancel: threading.Event | None = None
) -> Finding | None:
    """`None` if no requirement is stated. The variants in `explained` get their shares."""
    scenarios = [s for s in map(project.scenario, project.variant_names) if stated_count(s)]
    if not scenarios:
        return None
    sentences, tables, charts, rows = [], [], [], []
    groups: dict[str, list[str]] = {"met": [], "missed": [], "close": [], "open": []}
    for scenario in scenarios:
        result = project.result(scenario.name, scenario.settings.method)
        result = result if result and result.fingerprint == scenario.fingerprint else None
        judged = verdicts(scenario, result)
        rows += [
            (scenario.name, v.requirement, _found(v), v.qualified(tr(_OUTCOMES[v.outcome])))
            for v in judged
        ]
        check = Check(verdicts=tuple(judged), stated=stated_count(scenario))
        groups[check.outcome].append(scenario.name)
        for verdict in judged if scenario.name in explained else ():
            if verdict.by_exact:
                sentences.append(_by_exact(scenario.name, verdict))
            if verdict.outcome == "missed" and (
                shares := _shares(scenario, result, verdict, cancel)
            ):
                title = tr(_SHARES[verdict.setting], variant=scenario.name)
                sentences.append(_blame(scenario.name, verdict, shares[0]))
                tables.append(_table(title, shares))
                charts.append(_chart(title, shares))
    headings = (tr("Variant"), tr("Requirement"), tr("Found"), tr("Verdict"))
    if rows:
        tables.insert(0, Table(tr("Verdicts"), headings, rows))
    return Finding(tr(REQUIREMENTS), (*_overview(groups), *sentences), (*tables,), (*charts,))


def _overview(groups: dict[str, list[str]]) -> list[str]:
    wording = {
        "met": _("Every requirement is met by: {names}."),
        "missed": _("A requirement is missed by: {names}."),
        "close": _("Too close to call, until more runs narrow the intervals: {names}."),
        "open": _(
            "Not judged yet: {names}. P needs its running time and complete failure laws; the "
            "others need an up-to-date run."
        ),
    }
    return [tr(wording[key], names=listed(names, 10)) for key, names in groups.items() if names]


def _found(verdict: Verdict) -> str:
    if verdict.found is None:
        return tr("no failure seen")
    if verdict.setting == "mission_probability":
        return format_probability(verdict.found.value, verdict.failing)
    if verdict.setting == "least_availability":
        return format_estimate(verdict.found, 100) + "%"
    shown = shown_in(SETTINGS[verdict.setting].unit, [verdict.found.value])
    return shown.after(format_estimate(verdict.found, shown.factor))


def _by_exact(variant: str, verdict: Verdict) -> str:
    return tr(
        "For “{variant}” the article's roll-up is too far off to judge {requirement}, so the "
        "verdict rests on the exact method's {found}.",
        variant=variant,
        requirement=verdict.requirement,
        found=_found(verdict),
    )


def _shares(
    scenario: Scenario, result: Result | None, verdict: Verdict, cancel: threading.Event | None
) -> list[Share]:
    if result and verdict.setting != "mission_probability":
        # The shares of a roll-up that is off would blame the wrong element.
        return [] if result.exact else simulated_shares(scenario, result, verdict.setting)
    return hazard_shares(scenario, scenario.settings.mission_time or 0, cancel)


def _blame(variant: str, verdict: Verdict, largest: Share) -> str:
    return tr(
        "“{variant}” misses {requirement}. The largest share, {share}%, is that of {element}.",
        variant=variant,
        requirement=verdict.requirement,
        share=format_short_of_whole(100 * largest.share, 2),
        element=largest.element.label,
    )


def _table(title: str, shares: list[Share]) -> Table:
    rows = [
        (
            s.element.label,
            s.largest_inside.label if s.largest_inside else None,
            PerCent(100 * s.share),
        )
        for s in shares
    ]
    return Table(title, (tr("Element"), tr("Largest inside it"), tr("Share, %")), rows)


def _chart(title: str, shares: list[Share]) -> Chart:
    bars = Series(tr("Share, %"), range(len(shares)), [100 * s.share for s in shares], "bars")
    labels = tuple(share.element.label for share in shares)
    return Chart(title, tr("Element"), tr("Share, %"), (bars,), labels, sideways=True)
