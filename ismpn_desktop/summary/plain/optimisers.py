"""An optimiser's answer."""

from dataclasses import asdict
from typing import Any

from ismpn_desktop.studies.optimisers.answer import Answer, Option


def plain_answer(answer: Answer) -> dict[str, Any]:
    def option(found: Option) -> dict[str, Any]:
        head = {"kind": found.kind, "value": found.value, **asdict(found.change)}
        head |= {"source": found.source} if found.source else {}
        return head | asdict(found.figures) | {"differences": asdict(found.differences)}

    outcome = answer.outcome
    plain = ("goal", "method", "horizon", "runs", "fresh_runs", "tried", "exhaustive", "attainable")
    return {
        "variant": answer.variant,
        **{name: getattr(outcome, name) for name in plain},
        "best": option(outcome.best),
        "reference": option(outcome.reference),
        "finalists": list(map(option, outcome.finalists)),
        "lead": asdict(outcome.lead) if outcome.lead else None,
        "options": list(map(option, outcome.options)),
        "payoffs": list(map(option, outcome.payoffs)),
        "unpaid": [i for found in outcome.unpaid for i in found.change.overrides],
        "requirements": outcome.verdicts,
        "unpriced": outcome.unpriced,
        "cautions": outcome.cautions,
    }
