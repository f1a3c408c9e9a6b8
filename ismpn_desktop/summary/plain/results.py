"""A simulation's result."""

from dataclasses import asdict
from typing import Any

from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.results import Result
from ismpn_desktop.studies.requirements import verdicts
from ismpn_desktop.summary.indicators import INDICATORS

_MORE_ESTIMATES = ("unavailability", "production_availability", "life_cycle_cost")


def plain_result(result: Result, scenario: Scenario | None) -> dict[str, Any]:
    """The requirements are judged only given the scenario that was run."""
    estimates = {
        key: getattr(result, key) for key in (*(i.key for i in INDICATORS), *_MORE_ESTIMATES)
    }
    return {
        "name": result.name,
        "method": result.settings.method,
        "failing": result.failing,
        "failing_count": result.failing_count,
        "replaced_by": dict(result.replaced_by),
        **{key: found and asdict(found) for key, found in estimates.items()},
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
        "requirements": scenario and {v.setting: v.outcome for v in verdicts(scenario, result)},
        "roll_up_gaps": [asdict(gap) for gap in result.roll_up_gaps],
    }
