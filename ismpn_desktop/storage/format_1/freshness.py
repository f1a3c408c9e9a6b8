"""Results and answers of format 1 stay fresh, unless they were wrong."""

import hashlib
import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ismpn_desktop.model.makeup import Makeup
from ismpn_desktop.model.pools import stocks
from ismpn_desktop.model.project import Project, Scenario, fingerprint_of
from ismpn_desktop.model.results import Result
from ismpn_desktop.model.structure import Structure, digest_of
from ismpn_desktop.storage.format_1.holders import SHARED, Reading

DISTRUSTED = "distrusted"
"""The fingerprint of no scenario."""

_FEW_EVENTS = 30
_FEW_FAILURES = 100
_A_HANDFUL = 5


def with_fingerprints(project: Project, found: Mapping[str, Reading]) -> Project:
    results = tuple(_result(project, result, found[result.name]) for result in project.results)
    answers = {key: inputs for key, inputs in project.studies.items() if _fingerprint_in(inputs)}
    renewed: dict[str, str] = {}
    for name, reading in found.items() if answers else ():
        if reading.keys and not reading.misread:
            scenario = project.scenario(name)
            old, new = _old_fingerprint(scenario, reading), scenario.fingerprint
            pairs = (_of_answers(f, scenario.structure) for f in (old, new))
            renewed |= dict(zip(*pairs, strict=True))
    for key, inputs in answers.items():
        if new := renewed.get(_fingerprint_in(inputs), ""):
            answers[key] = {**inputs, "answer": inputs["answer"] | {"fingerprint": new}}
    return replace(project, results=results, studies={**project.studies, **answers})


def _result(project: Project, result: Result, reading: Reading) -> Result:
    scenario = replace(project.scenario(result.name), settings=result.settings)
    makeup = Makeup(scenario.structure)
    if _misses_stock_outs(result, makeup) or _misses_group_failures(result, makeup):
        return replace(result, fingerprint=DISTRUSTED)
    if not reading.misread and result.fingerprint == _old_fingerprint(scenario, reading):
        return replace(result, fingerprint=scenario.fingerprint)
    return result


def _misses_stock_outs(result: Result, makeup: Makeup) -> bool:
    """Format 1's intervals left out the waits that its runs had hardly seen."""
    lead_times = {stock.name: stock.values.get("lead_time") or 0.0 for stock in stocks(makeup)}
    waits = [
        lead_times.get(stock.name, math.inf)
        for stock in result.stocks
        if stock.used * stock.short_share * result.runs < _FEW_EVENTS
    ]
    return any(waits) and _would_show(result, max(waits))


def _misses_group_failures(result: Result, makeup: Makeup) -> bool:
    """Likewise an on-line repaired group's stops."""
    if not makeup.online.any():
        return False
    outline, failures = makeup.outline, np.zeros(len(makeup.online))
    for share in result.elements:
        if share.id in outline.row:
            failures[outline.row[share.id]] = share.failures * result.runs
    rare = makeup.online & (outline.gather(np.add, failures) < _FEW_EVENTS)
    return bool(rare.any()) and _would_show(
        result, float(makeup.filled("replace_time", 0)[rare].max())
    )


def _would_show(result: Result, longest: float) -> bool:
    """Whether a handful of stops so long would move the MTTR out of its interval."""
    if result.failures < _FEW_FAILURES or result.mttr is None or result.mttr.high is None:
        return True
    shift = _A_HANDFUL * max(longest, result.mttr.value) / result.failures
    return shift > max(result.mttr.high - result.mttr.value, 0.001 * result.mttr.value)


def _old_fingerprint(scenario: Scenario, reading: Reading) -> str:
    """As today's, but with the shared values in the columns of the elements that held them."""
    structure = scenario.structure
    if not reading.keys:
        return scenario.fingerprint
    columns = {name: np.full(len(structure), np.nan) for name in SHARED}
    for (element_id, name), value in reading.typed.items():
        columns[name][structure.outline.row[element_id]] = value
    digest = digest_of(
        structure.outline, lambda name: columns.get(name, structure.column(name)), {}
    )
    return fingerprint_of(digest, scenario.settings)


def _of_answers(fingerprint: str, structure: Structure) -> list[str]:
    """That of the design search takes in the redesigns."""
    redesigns = (
        structure.column(name).astype("<f8") for name in ("redesign_time", "redesign_cost")
    )
    endings = (b"", b"".join(column.tobytes() for column in redesigns))
    return [hashlib.sha256(fingerprint.encode() + ending).hexdigest() for ending in endings]


def _fingerprint_in(inputs: Mapping[str, Any]) -> str:
    match inputs:
        case {"answer": {"fingerprint": str(fingerprint)}}:
            return fingerprint
    return ""
