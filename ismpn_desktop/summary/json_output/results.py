"""A simulation's result as a JSON value, and the flattening of such values into a table's rows."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import asdict
from typing import Any

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.core.diagnostics.diagnostic import (
    Diagnostic,
    grouped,
)
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.results import Estimate, FixedCosts, Result
from ismpn_desktop.studies.limitations import mission_cautions, simulation_limitations
from ismpn_desktop.studies.requirements import judge_requirements
from ismpn_desktop.summary.cautions import simulation_cautions
from ismpn_desktop.summary.indicators import INDICATORS
from ismpn_desktop.summary.long_run_cautions import long_run_cautions

_MORE_ESTIMATES = ("unavailability", "production_availability", "life_cycle_cost")


def result_json(result: Result, scenario: Scenario | None) -> dict[str, Any]:
    """Return a result as a JSON object.

    `scenario` is the full set of inputs that was run. If it is `None`, the requirements are not
    judged and the inputs are not checked.
    """
    estimates = {
        key: getattr(result, key)
        for key in (*(indicator.key for indicator in INDICATORS), *_MORE_ESTIMATES)
    }
    diagnostics = simulation_cautions(result)
    if scenario:
        analysis = Analysis(scenario)
        diagnostics += [
            *long_run_cautions(analysis, result),
            *simulation_limitations(scenario),
            *mission_cautions(scenario),
            # `grouped` merges the problems that differ only in the elements that they name.
            *grouped(analysis.problems),
        ]
    return {
        "name": result.name,
        "method": result.settings.method,
        # The elements whose failures are sampled, and what is replaced when each of them fails.
        "failing": result.failing,
        "failing_count": result.failing_count,
        "replaced_by": dict(result.replaced_by),
        **{key: estimate and asdict(estimate) for key, estimate in estimates.items()},
        "life_cycle_parts": life_cycle_parts_json(result.life_cycle_cost, result.fixed_costs),
        # Set only where the article's DN approximation is over 5% from these exact figures.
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
        and {verdict.setting: verdict.outcome for verdict in judge_requirements(scenario, result)},
        # The elements whose mean life that approximation misjudges by over 5%.
        "roll_up_gaps": [asdict(gap) for gap in result.roll_up_gaps],
        "diagnostics": list(map(diagnostic_json, diagnostics)),
        "horizon": result.settings.horizon,
        "horizon_in": result.settings.horizon_in,
    }


def life_cycle_parts_json(total: Estimate, fixed: FixedCosts) -> dict[str, float]:
    """Return the amounts that add up to a life-cycle cost."""
    return asdict(fixed) | {"operation": fixed.operation_in(total)}


def diagnostic_json(diagnostic: Diagnostic) -> dict[str, Any]:
    """Return an error, warning or note as a JSON object."""
    return {
        "code": diagnostic.code,
        "severity": diagnostic.severity.value,
        "elements": diagnostic.elements,
        "message": diagnostic.message,
    }


def flatten_records(records: Iterable[Mapping[str, Any]]) -> list[dict[str, Any]]:
    """Return the records as flat rows with dotted keys, such as `mtbf.value`.

    Every row has every key, with `None` where it has no value.
    """
    rows = [dict(_leaves(record, "")) for record in records]
    keys = dict.fromkeys(key for row in rows for key in row)
    # A key such as `mttr`, which is `None` wherever it is not an object, needs no column.
    prefixes = {key[:at] for key in keys for at, character in enumerate(key) if character == "."}
    columns = [
        key for key in keys if key not in prefixes or any(row.get(key) is not None for row in rows)
    ]
    return [{key: row.get(key) for key in columns} for row in rows]


def _leaves(record: Mapping[str, Any], prefix: str) -> Iterator[tuple[str, Any]]:
    """Yield the dotted key and the value of everything in the record that is not a mapping."""
    for key, value in record.items():
        if isinstance(value, Mapping):
            yield from _leaves(value, f"{prefix}{key}.")
        else:
            yield f"{prefix}{key}", value
