"""The report's section on how each result was obtained.

The two methods are the exact one and the roll-up, which is the article's DN approximation.

A result has `exact` figures beside its own only if it is a roll-up that is over 5% from them. It is
not `compared` if it is a roll-up from an old file that was never checked in that way.
"""

from collections.abc import Iterator, Sequence

from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.charts_and_tables import Section, Table
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.results import Result
from ismpn_desktop.model.settings import METHODS, SETTINGS
from ismpn_desktop.summary.variant_status import VariantStatus

_METHOD_SENTENCES = {
    "article": _(
        "The method “Article” rolls the laws of an assembly's parts up into one law. That is an "
        "approximation, which can be far from the exact life."
    ),
    "exact": _(
        "The method “Exact” draws an assembly's life from its exact law, which is the same as "
        "simulating every part."
    ),
}


def method_section(project: Project, statuses: Sequence[VariantStatus]) -> Section:
    """Build the section that defines the indicators and lists every simulation with its settings.

    A variant has a line for each method that it has a result by, even a stale one. If the method
    that its settings choose has no result, that has a line saying “not run”.
    """
    rows: list[tuple[str | float | None, ...]] = []
    methods = set()
    for scenario in map(project.scenario, project.variant_names):
        for key, label in METHODS.items():
            if result := project.result(scenario.name, key):
                is_current = result.fingerprint == scenario.overridden(method=key).fingerprint
                state = _state(result) if is_current else tr("stale: run it again")
                # As text, since a seed may have more digits than a number is shown with.
                run = (result.settings.horizon, result.runs, str(result.settings.seed))
                rows.append((scenario.name, tr(label), *run, result.version, state))
            elif key == scenario.settings.method:
                rows.append((scenario.name, tr(label), None, None, None, None, tr("not run")))
            else:
                continue
            methods.add(key)
    sentences = (
        tr(
            "The figures come from Monte Carlo simulation. MTBF T₀ is operating hours per "
            "failure, MTTR Tᵣ is downtime per failure, cₑ is all costs per operating hour, and "
            "availability is the share of time in operation. |E₀| counts the elements whose "
            "failures are drawn."
        ),
        tr(
            "Intervals are 95% confidence intervals. They show the noise of the simulation, not "
            "the uncertainty of the inputs. One seed and version give the same figures again."
        ),
        *(tr(text) for key, text in _METHOD_SENTENCES.items() if key in methods),
        *_technique_sentences(statuses),
    )
    settings = (SETTINGS[name].title for name in ("method", "horizon", "runs", "seed"))
    headings = (tr("Variant"), *settings, tr("Version"), tr("Result"))
    return Section(tr("Method"), sentences, (Table(tr("Simulations"), headings, rows),))


def _state(result: Result) -> str:
    """Return the words for how far an up-to-date result can be relied on."""
    if result.exact:
        return tr("rough roll-up")
    return tr("up to date") if result.compared else tr("run again")


def _technique_sentences(rows: Sequence[VariantStatus]) -> Iterator[str]:
    """Yield a sentence on each special technique or indicator that these results make use of."""
    results = [row.result for row in rows if row.result]
    if any(result.exact for result in results):
        yield tr(
            "Each roll-up is checked by a run of the exact method. Where an indicator is over 5% "
            "off, the exact figures stand beside it, and the answer and the verdicts rest on them."
        )
    if any(row.check.has_redundancy or row.check.has_hidden_failures for row in rows):
        yield tr(
            "The object's failures are its stops that a failure begins, and an outage belongs "
            "whole to what began it. Unavailability is the share of time out of operation."
        )
    if all(row.check.is_protective for row in rows):
        yield tr(
            "Every failure that stops this object is hidden, so its unavailability is the mean "
            "probability of failure on demand, PFDavg. It includes the time of tests and repairs."
        )
    if any(result.production_availability for result in results):
        yield tr("Production availability is the mean output over the demand.")
    if any(result.side_trips for result in results):
        yield tr(
            "Rare stops were estimated by importance sampling: whenever a reserve is lost, side "
            "trips with raised hazards explore what could follow, each weighted by its "
            "likelihood ratio."
        )
