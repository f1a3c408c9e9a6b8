"""A simulation's result as a JSON value, and the flattening of such values into a table's rows."""

from dataclasses import asdict
from typing import Any

from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.results import Result
from ismpn_desktop.studies.requirements import verdicts
from ismpn_desktop.summary.indicators import INDICATORS

_MORE_ESTIMATES = ("unavailability", "production_availability", "life_cycle_cost")


def plain_result(result: Result, scenario: Scenario | None) -> dict[str, Any]:
    """Return a result as a JSON object.

    Its requirements are judged only if `scenario`, the one that was run, is given.
    """
    estimates = {
        key: getattr(result, key)
        for key in (*(indicator.key for indicator in INDICATORS), *_MORE_ESTIMATES)
    }
    return {
        "name": result.name,
        "method": result.settings.method,
        "failing": result.failing,
        "failing_count": result.failing_count,
        "replaced_by": dict(result.replaced_by),
        **{key: estimate and asdict(estimate) for key, estimate in estimates.items()},
        "exact": result.exact and asdict(result.exact),
        "failures": result.failures,
        "part_failures": result.part_failures,
        "runs": result.runs,
        "seed": result.settings.seed,
        "seconds": result.seconds,
        "causes": {cause: asdict(share) for cause, share in result.causes.items()},
        "spares": [
            {
                "name": stock.name,
                "stock": stock.spares,
                "used": stock.used,
                "stock_out_chance": stock.stock_out_chance,
                "backorders": stock.backorders,
            }
            for stock in result.stocks
        ],
        "crews": [asdict(crew) for crew in result.crews],
        "requirements": scenario
        and {verdict.setting: verdict.outcome for verdict in verdicts(scenario, result)},
        "roll_up_gaps": [asdict(gap) for gap in result.roll_up_gaps],
    }
