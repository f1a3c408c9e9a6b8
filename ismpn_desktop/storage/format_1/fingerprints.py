"""Keeping the results and study answers of a format 1 file current, unless they were wrong.

A result is current while its fingerprint, a hash of the inputs, equals its scenario's. Moving
values from elements to resources changes that hash, so a fingerprint that was current is replaced
with the new one. A result whose confidence interval missed rare, long stops is marked as stale
instead.
"""

import hashlib
import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ismpn_desktop.model.project import Project, Scenario, scenario_fingerprint
from ismpn_desktop.model.resource_pools import stock_pools
from ismpn_desktop.model.results import Result
from ismpn_desktop.model.structure import Structure, structure_fingerprint
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.storage.format_1.shared_values import SHARED_FIELDS, SharedValues

DISTRUSTED = "distrusted"
"""A fingerprint that no scenario has, which makes a result stale."""

_FEW_EVENTS = 30
"""An event that all the runs together saw fewer times than this counts as rare."""
_FEW_FAILURES = 100
"""With fewer failures than this, any rare event makes a result untrustworthy."""
_MISSED_STOPS = 5


def renew_fingerprints(project: Project, values_by_variant: Mapping[str, SharedValues]) -> Project:
    """Return the converted project with new fingerprints on the results and study answers that were
    current.
    """
    results = tuple(
        _renewed_result(project, result, values_by_variant[result.name])
        for result in project.results
    )
    answers = {
        key: inputs for key, inputs in project.studies.items() if _saved_answer_fingerprint(inputs)
    }
    renewed: dict[str, str] = {}
    for name, values in values_by_variant.items() if answers else ():
        if values.resource_keys and not values.misread:
            scenario = project.scenario(name)
            old, new = _old_fingerprint(scenario, values), scenario.fingerprint
            pairs = (
                _answer_fingerprints(fingerprint, scenario.structure) for fingerprint in (old, new)
            )
            renewed |= dict(zip(*pairs, strict=True))
    for key, inputs in answers.items():
        if new := renewed.get(_saved_answer_fingerprint(inputs), ""):
            answers[key] = {**inputs, "answer": inputs["answer"] | {"fingerprint": new}}
    return replace(project, results=results, studies={**project.studies, **answers})


def _renewed_result(project: Project, result: Result, values: SharedValues) -> Result:
    """Return the result with a new fingerprint if it was current, or marked as stale if it cannot
    be trusted.
    """
    scenario = replace(project.scenario(result.name), settings=result.settings)
    arrays = StructureArrays(scenario.structure)
    if _misses_stock_outs(result, arrays) or _misses_group_failures(result, arrays):
        return replace(result, fingerprint=DISTRUSTED)
    if not values.misread and result.fingerprint == _old_fingerprint(scenario, values):
        return replace(result, fingerprint=scenario.fingerprint)
    return result


def _misses_stock_outs(result: Result, arrays: StructureArrays) -> bool:
    """Return whether rare waits for spares could move the MTTR.

    Format 1's intervals left such waits out.
    """
    lead_times = {stock.name: stock.values.get("lead_time") or 0.0 for stock in stock_pools(arrays)}
    waits = [
        lead_times.get(stock.name, math.inf)
        for stock in result.stocks
        if stock.used * stock.short_share * result.runs < _FEW_EVENTS
    ]
    return any(waits) and _could_move_mttr(result, max(waits))


def _misses_group_failures(result: Result, arrays: StructureArrays) -> bool:
    """Return whether rare stops of a group that is repaired on line could move the MTTR."""
    if not arrays.is_repaired_online.any():
        return False
    tree, failures = arrays.tree, np.zeros(len(arrays.is_repaired_online))
    for share in result.elements:
        if share.id in tree.row_of:
            failures[tree.row_of[share.id]] = share.failures * result.runs
    rare = arrays.is_repaired_online & (tree.accumulate_up(np.add, failures) < _FEW_EVENTS)
    return bool(rare.any()) and _could_move_mttr(
        result, float(arrays.values_or("replace_time", 0)[rare].max())
    )


def _could_move_mttr(result: Result, longest: float) -> bool:
    """Return whether a few more stops of `longest` hours would move the MTTR out of its interval,
    and by over 0.1%.

    This is taken to be so if there were few failures, or if the MTTR has no interval.
    """
    if result.failures < _FEW_FAILURES or result.mttr is None or result.mttr.high is None:
        return True
    shift = _MISSED_STOPS * max(longest, result.mttr.value) / result.failures
    return shift > max(result.mttr.high - result.mttr.value, 0.001 * result.mttr.value)


def _old_fingerprint(scenario: Scenario, values: SharedValues) -> str:
    """Return the scenario's fingerprint in format 1, where the values of resources were in the
    elements' columns.
    """
    structure = scenario.structure
    if not values.resource_keys:
        return scenario.fingerprint
    columns = {name: np.full(len(structure), np.nan) for name in SHARED_FIELDS}
    for (element_id, name), value in values.typed.items():
        columns[name][structure.tree.row_of[element_id]] = value
    digest = structure_fingerprint(
        structure.tree, lambda name: columns.get(name, structure.column(name)), {}
    )
    return scenario_fingerprint(digest, scenario.settings)


def _answer_fingerprints(fingerprint: str, structure: Structure) -> list[str]:
    """Return the two fingerprints that a study's answer could have for a scenario with this
    fingerprint.

    The first is for most studies. The second is for the design search, which also depends on the
    redesigns.
    """
    redesigns = (
        structure.column(name).astype("<f8") for name in ("redesign_time", "redesign_cost")
    )
    endings = (b"", b"".join(column.tobytes() for column in redesigns))
    return [hashlib.sha256(fingerprint.encode() + ending).hexdigest() for ending in endings]


def _saved_answer_fingerprint(inputs: Mapping[str, Any]) -> str:
    """Return the fingerprint of the answer among a study's saved inputs, or empty text if there is
    none.
    """
    match inputs:
        case {"answer": {"fingerprint": str(fingerprint)}}:
            return fingerprint
    return ""
