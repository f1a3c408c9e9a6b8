"""The section that judges each variant against the requirements, and explains any that is missed.

A missed requirement is explained by the assemblies with the largest shares of what it limits.

A scenario is the full set of inputs of one variant. A verdict's `setting` is the name of the
setting that states its requirement. P is the probability of surviving the mission, which needs no
simulation. The roll-up is the article's DN approximation. It is off if it is over 5% from the exact
figures, and only then does a result hold those as `exact`.
"""

import threading
from collections.abc import Collection

from ismpn_desktop.core.diagnostics import study_checks
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic, Formatted
from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.core.translation import join_names, tr
from ismpn_desktop.formatting.charts_and_tables import Chart, Section, Series, Table
from ismpn_desktop.formatting.numbers import PerCent, format_probability, format_without_rounding_up
from ismpn_desktop.model.project import Project, Scenario
from ismpn_desktop.model.results import Result
from ismpn_desktop.model.settings import REQUIREMENTS, SETTINGS
from ismpn_desktop.studies.limitations import mission_cautions, shared_spare_cautions
from ismpn_desktop.studies.requirement_shares import Contribution, hazard_shares, simulated_shares
from ismpn_desktop.studies.requirements import Verdict, judge_requirements
from ismpn_desktop.summary.basis import basis_sentence
from ismpn_desktop.summary.cautions import name_variants
from ismpn_desktop.summary.estimates import format_estimate
from ismpn_desktop.summary.units import choose_display_unit
from ismpn_desktop.summary.variant_status import VariantCheck, count_requirements

_OUTCOMES = {"met": _("met"), "missed": _("missed"), "close": _("too close to call")}
_SHARE_TITLES = {
    "mission_probability": _("{variant}: shares of the cumulative hazard"),
    "least_mtbf": _("{variant}: shares of the failures"),
    "greatest_mttr": _("{variant}: shares of the downtime"),
    "greatest_cost_per_hour": _("{variant}: shares of the cost"),
    "least_availability": _("{variant}: shares of the downtime"),
}


def compliance_section(
    project: Project, explained: Collection[str], cancel: threading.Event | None = None
) -> Section | None:
    """Build the section on the requirements, or return `None` if none is stated.

    Each variant is judged by its up-to-date result by the method that its settings choose. Missed
    requirements, and verdicts that the exact method had to decide, are explained only for the
    variants named in `explained`.
    """
    scenarios = [
        candidate
        for candidate in map(project.scenario, project.variant_names)
        if count_requirements(candidate)
    ]
    if not scenarios:
        return None
    sentences, tables, charts, rows = [], [], [], []
    names_by_outcome: dict[str, list[str]] = {"met": [], "missed": [], "close": [], "open": []}
    names_by_caution: dict[Diagnostic, list[str]] = {}
    simulated_settings = {}
    for scenario in scenarios:
        result = project.result(scenario.name, scenario.settings.method)
        # A fingerprint is a hash of the inputs, so a result with another one is out of date.
        result = result if result and result.fingerprint == scenario.fingerprint else None
        judged = judge_requirements(scenario, result)
        for caution in (*mission_cautions(scenario), *shared_spare_cautions(scenario)):
            names_by_caution.setdefault(caution, []).append(scenario.name)
        if any(verdict.setting != "mission_probability" for verdict in judged):
            simulated_settings[scenario.name] = scenario.settings
        # `qualified` adds a note if the exact method decided, or if the roll-up's error might.
        rows += [
            (scenario.name, v.requirement, _format_figure(v), v.qualified(tr(_OUTCOMES[v.outcome])))
            for v in judged
        ]
        # This is built only for its `outcome`, which is the verdict on all the requirements.
        check = VariantCheck(verdicts=tuple(judged), requirement_count=count_requirements(scenario))
        names_by_outcome[check.outcome].append(scenario.name)
        for verdict in judged if scenario.name in explained else ():
            if verdict.by_exact:
                sentences.append(_exact_method_caution(scenario.name, verdict).message)
            if verdict.outcome == "missed" and (
                shares := _largest_contributions(scenario, result, verdict, cancel)
            ):
                title = tr(_SHARE_TITLES[verdict.setting], variant=scenario.name)
                sentences.append(_largest_share_sentence(scenario.name, verdict, shares[0]))
                tables.append(_table(title, shares))
                charts.append(_chart(title, shares))
    headings = (tr("Variant"), tr("Requirement"), tr("Found"), tr("Verdict"))
    if rows:
        tables.insert(0, Table(tr("Verdicts"), headings, rows))
    for caution, names in names_by_caution.items():
        variants = name_variants(names, [scenario.name for scenario in scenarios])
        sentences.append((caution.within(variants) if variants else caution).message)
    if simulated_settings:
        sentences.append(basis_sentence(simulated_settings))
    return Section(
        tr(REQUIREMENTS), (*_overview(names_by_outcome), *sentences), (*tables,), (*charts,)
    )


def _overview(names_by_outcome: dict[str, list[str]]) -> list[str]:
    """Return a sentence for each overall outcome, naming the variants that have it."""
    wording = {
        "met": _("Every requirement is met by: {names}."),
        "missed": _("A requirement is missed by: {names}."),
        "close": _("Too close to call, until more runs narrow the intervals: {names}."),
        "open": _(
            "Not judged yet: {names}. P needs its running time and complete failure laws; the "
            "others need an up-to-date run."
        ),
    }
    return [
        tr(wording[key], names=join_names(names, 10))
        for key, names in names_by_outcome.items()
        if names
    ]


def _format_figure(verdict: Verdict) -> str:
    """Return the figure that the verdict rests on, with its unit."""
    if verdict.estimate is None:
        return tr("no failure seen")
    if verdict.setting == "mission_probability":
        return format_probability(verdict.estimate.value, verdict.unreliability)
    if verdict.setting == "least_availability":
        return format_estimate(verdict.estimate, 100) + "%"
    unit = choose_display_unit(SETTINGS[verdict.setting].unit, [verdict.estimate.value])
    return unit.append_to(format_estimate(verdict.estimate, unit.factor))


def _exact_method_caution(variant: str, verdict: Verdict) -> Diagnostic:
    """Return the warning that the exact method decided, since the DN approximation was off."""
    return study_checks.VERDICT_BY_EXACT_METHOD(
        variant=variant,
        requirement=verdict.requirement,
        found=Formatted(verdict.estimate, _format_figure(verdict)),
    )


def _largest_contributions(
    scenario: Scenario, result: Result | None, verdict: Verdict, cancel: threading.Event | None
) -> list[Contribution]:
    """Return the elements that contribute most to a missed requirement, the largest first.

    For P they are shares of the cumulative hazard. For any other requirement they come from the
    result, and the list is empty if its roll-up is off.
    """
    if result and verdict.setting != "mission_probability":
        # The shares of a roll-up that is off would blame the wrong element.
        return [] if result.exact else simulated_shares(scenario, result, verdict.setting)
    return hazard_shares(scenario, scenario.settings.mission_time or 0, cancel)


def _largest_share_sentence(variant: str, verdict: Verdict, largest: Contribution) -> str:
    """Return the sentence that names the element with the largest share."""
    return tr(
        "“{variant}” misses {requirement}. The largest share, {share}%, is that of {element}.",
        variant=variant,
        requirement=verdict.requirement,
        share=format_without_rounding_up(100 * largest.share, 2),
        element=largest.element.label,
    )


def _table(title: str, shares: list[Contribution]) -> Table:
    """Build the table of the elements' shares."""
    rows = [
        (
            share.element.label,
            share.largest_inside.label if share.largest_inside else None,
            PerCent(100 * share.share),
        )
        for share in shares
    ]
    return Table(title, (tr("Element"), tr("Largest inside it"), tr("Share, %")), rows)


def _chart(title: str, shares: list[Contribution]) -> Chart:
    """Build the bar chart of the elements' shares."""
    bars = Series(tr("Share, %"), range(len(shares)), [100 * s.share for s in shares], "bars")
    labels = tuple(share.element.label for share in shares)
    return Chart(title, tr("Element"), tr("Share, %"), (bars,), labels, sideways=True)
