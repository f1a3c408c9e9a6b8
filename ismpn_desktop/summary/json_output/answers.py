"""The answers of the optimisers and of the uncertainty analysis, as JSON values.

An option is a candidate change that an optimiser has simulated. Its `source`, if it has one, is the
variant that it comes from. The reference is the option that differences are measured from, and the
finalists are the best few, confirmed on fresh random numbers.
"""

from dataclasses import asdict
from typing import Any

from ismpn_desktop.model.project import Project
from ismpn_desktop.studies.limitations import all_cautions_in, shared_spare_cautions_in
from ismpn_desktop.studies.optimisers.answer import Answer, Option
from ismpn_desktop.studies.optimisers.catalogue import Optimiser
from ismpn_desktop.studies.uncertainty.answer import UncertaintyAnswer
from ismpn_desktop.summary.json_output.results import diagnostic_json, life_cycle_parts_json
from ismpn_desktop.summary.optimisers.basis import answer_cautions
from ismpn_desktop.summary.optimisers.sweep import roll_up_cautions
from ismpn_desktop.summary.studies.uncertainty import uncertainty_cautions


def optimiser_json(optimiser: Optimiser, answer: Answer, project: Project) -> dict[str, Any]:
    """Return an optimiser's answer about a project as a JSON object."""

    def option_json(candidate: Option) -> dict[str, Any]:
        entry = {"kind": candidate.kind, "value": candidate.value, **asdict(candidate.change)}
        entry |= {"source": candidate.source} if candidate.source else {}
        return entry | asdict(candidate.figures) | {"differences": asdict(candidate.differences)}

    outcome = answer.outcome
    diagnostics = (
        *roll_up_cautions(outcome),
        *shared_spare_cautions_in(project, [answer.variant]),
        *answer_cautions(optimiser, answer, project.scenario(answer.variant)),
    )
    copied_keys = (
        "goal",
        "method",
        "horizon",
        "horizon_in",
        "runs",
        "fresh_runs",
        "tried",
        "exhaustive",
        "attainable",
    )
    return {
        "variant": answer.variant,
        **{name: getattr(outcome, name) for name in copied_keys},
        "best": option_json(outcome.best),
        "reference": option_json(outcome.reference),
        "finalists": list(map(option_json, outcome.finalists)),
        # The best finalist's figure for the goal, less the second's.
        "lead": asdict(outcome.lead) if outcome.lead else None,
        "options": list(map(option_json, outcome.options)),
        # Each change within the best option, with what it adds to the others.
        "payoffs": list(map(option_json, outcome.payoffs)),
        # The ids of the elements in those changes that cost more than they save.
        "unpaid": [i for candidate in outcome.unpaid for i in candidate.change.overrides],
        "requirements": outcome.verdicts,
        "life_cycle_parts": {
            name: life_cycle_parts_json(getattr(outcome, name).figures.life_cycle_cost, fixed)
            for name, fixed in zip(("reference", "best"), outcome.fixed_costs, strict=False)
        },
        "unpriced": outcome.unpriced,
        "withheld": list(map(asdict, outcome.withheld)),
        "untried": [
            {"kind": option.kind, "source": option.source, "overrides": option.change.overrides}
            | {"settings": option.change.settings, "code": option.code, "message": option.message}
            for option in outcome.untried
        ],
        "independence": asdict(outcome.independence) if outcome.independence else None,
        "cautions": outcome.cautions,
        "diagnostics": list(map(diagnostic_json, diagnostics)),
        "currency": project.currency,
    }


def uncertainty_json(answer: UncertaintyAnswer, project: Project) -> dict[str, Any]:
    """Return the uncertainty analysis's answer as a JSON object, without its internal fields.

    Those are the hash of the model, the analysis's own inputs, and whether any variant changes an
    uncertain value.
    """
    entry = asdict(answer)
    for name in ("fingerprint", "inputs", "changed"):
        del entry[name]
    diagnostics = (*uncertainty_cautions(answer), *all_cautions_in(project, answer.runs))
    settings = {name: project.scenario(name).settings for name in answer.runs}
    return entry | {
        "horizon": {name: each.horizon for name, each in settings.items()},
        "horizon_in": {name: each.horizon_in for name, each in settings.items()},
        "diagnostics": list(map(diagnostic_json, diagnostics)),
        "currency": project.currency,
    }
