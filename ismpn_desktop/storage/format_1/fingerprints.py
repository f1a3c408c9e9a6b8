"""Keeping the results and study answers of a format 1 file current, unless they were wrong.

A result is current while its fingerprint, a hash of the inputs, equals its scenario's. Moving
values from elements to resources changes that hash, so a fingerprint that was current is replaced
with the new one. A result whose confidence interval missed rare, long stops is marked as stale
instead.

A scenario is the base design or a variant of it, ready to calculate. A resource is a stock or a
service, whose values format 1 kept on the elements that use it. `SharedValues` holds those values
for one scenario. It is `misread` if format 1 ignored one that now counts, in which case the old
figures are not renewed. A study is an analysis or optimisation, whose last answer is saved among
its inputs.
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
"""The number of extra stops whose effect on the MTTR `_could_move_mttr` tests."""


def renew_fingerprints(project: Project, values_by_variant: Mapping[str, SharedValues]) -> Project:
    """Return the converted project with new fingerprints on its current results and answers.

    Results that cannot be trusted are marked as stale. `values_by_variant` is keyed by the name of
    the base or variant.
    """
    results = tuple(
        _renewed_result(project, result, values_by_variant[result.name])
        for result in project.results
    )
    answers = {
        key: inputs for key, inputs in project.studies.items() if _saved_answer_fingerprint(inputs)
    }
    # An answer's new fingerprint, by its old one. The answer is matched against every variant.
    renewed: dict[str, str] = {}
    for name, values in values_by_variant.items() if answers else ():
        # If no value belongs to a named resource, the fingerprint has not changed.
        if values.resource_keys and not values.misread:
            scenario = project.scenario(name)
            old, new = _old_fingerprint(scenario, values), _new_fingerprint(scenario)
            pairs = (
                _answer_fingerprints(fingerprint, scenario.structure) for fingerprint in (old, new)
            )
            renewed |= dict(zip(*pairs, strict=True))
    for key, inputs in answers.items():
        if new := renewed.get(_saved_answer_fingerprint(inputs), ""):
            answers[key] = {**inputs, "answer": inputs["answer"] | {"fingerprint": new}}
    return replace(project, results=results, studies={**project.studies, **answers})


def _renewed_result(project: Project, result: Result, values: SharedValues) -> Result:
    """Return the result marked as stale if it cannot be trusted, or else renewed if it was current.

    A trusted result that was already stale, or whose values were misread, is returned as it is.
    """
    scenario = replace(project.scenario(result.name), settings=result.settings)
    arrays = StructureArrays(scenario.structure)
    if _misses_stock_outs(result, arrays) or _misses_group_failures(result, arrays):
        return replace(result, fingerprint=DISTRUSTED)
    if not values.misread and result.fingerprint == _old_fingerprint(scenario, values):
        return replace(result, fingerprint=_new_fingerprint(scenario))
    return result


def _misses_stock_outs(result: Result, arrays: StructureArrays) -> bool:
    """Return whether rare waits for spares could move the MTTR.

    Format 1's intervals left such waits out. A stock's waits are rare if all the runs together
    found it empty fewer than `_FEW_EVENTS` times, or never. Each is taken to last the lead time, so
    stocks with none do not matter. A stock that the scenario no longer has counts as an endless
    wait.
    """
    lead_times = {stock.name: stock.values.get("lead_time") or 0.0 for stock in stock_pools(arrays)}
    # `used` counts the withdrawals in one run, and `short_share` is the share that found no spare.
    waits = [
        lead_times.get(stock.name, math.inf)
        for stock in result.stocks
        if stock.used * stock.short_share * result.runs < _FEW_EVENTS
    ]
    return any(waits) and _could_move_mttr(result, max(waits))


def _misses_group_failures(result: Result, arrays: StructureArrays) -> bool:
    """Return whether rare stops of a redundant group that is repaired on line could move the MTTR.

    They are rare if the group and its parts stopped the object fewer than `_FEW_EVENTS` times in
    all the runs together. Each is taken to last the group's replacement time.
    """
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
    """Return whether `_MISSED_STOPS` more stops could move a result's MTTR noticeably.

    Each stop is taken to last `longest` hours or the MTTR itself, whichever is longer. The shift is
    their total time spread over the result's failures. It is noticeable if it exceeds both the
    distance from the MTTR to the top of its confidence interval and 0.1% of the MTTR.

    The answer is always true if the result has fewer than `_FEW_FAILURES` failures, no MTTR, or no
    upper end to its interval.
    """
    if result.failures < _FEW_FAILURES or result.mttr is None or result.mttr.high is None:
        return True
    shift = _MISSED_STOPS * max(longest, result.mttr.value) / result.failures
    return shift > max(result.mttr.high - result.mttr.value, 0.001 * result.mttr.value)


def _new_fingerprint(scenario: Scenario) -> str:
    """Return the hash of the scenario's inputs alone.

    It is the scenario's own fingerprint unless the figures now count something that format 1 did
    not, such as the cost of a redesign. Then the result is rightly stale.
    """
    return scenario_fingerprint(scenario.structure.fingerprint, scenario.settings)


def _old_fingerprint(scenario: Scenario, values: SharedValues) -> str:
    """Return the fingerprint that the scenario had in format 1.

    There the values of resources were in the elements' columns, so they are put back for the hash.
    """
    structure = scenario.structure
    if not values.resource_keys:
        return _new_fingerprint(scenario)
    columns = {name: np.full(len(structure), np.nan) for name in SHARED_FIELDS}
    for (element_id, name), value in values.typed.items():
        columns[name][structure.tree.row_of[element_id]] = value
    # The last argument is the resources, of which format 1 had none.
    digest = structure_fingerprint(
        structure.tree, lambda name: columns.get(name, structure.column(name)), {}
    )
    return scenario_fingerprint(digest, scenario.settings)


def _answer_fingerprints(fingerprint: str, structure: Structure) -> list[str]:
    """Return the two fingerprints that a study's answer could have, given its scenario's.

    The first is for most studies. The second is for the design search, which also depends on the
    replacement time and the cost of each element's possible redesign.
    """
    redesigns = (
        structure.column(name).astype("<f8") for name in ("redesign_time", "redesign_cost")
    )
    endings = (b"", b"".join(column.tobytes() for column in redesigns))
    return [hashlib.sha256(fingerprint.encode() + ending).hexdigest() for ending in endings]


def _saved_answer_fingerprint(inputs: Mapping[str, Any]) -> str:
    """Return the fingerprint of the answer among a study's saved inputs, or else empty text."""
    match inputs:
        case {"answer": {"fingerprint": str(fingerprint)}}:
            return fingerprint
    return ""
