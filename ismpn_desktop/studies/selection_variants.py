"""Selective assembly carried into a project, whose elements have two-parameter laws only."""

import threading
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ismpn_desktop.model.element import FIELDS
from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.makeup import Floats, Makeup
from ismpn_desktop.model.project import Overrides, Project, Scenario
from ismpn_desktop.model.text import tr
from ismpn_desktop.model.variants import add_variant, free_name, override
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.reliability.laws import PartLaw, part_law
from ismpn_desktop.studies.element_life import moments, rounded, without_factors
from ismpn_desktop.studies.inputs import Values
from ismpn_desktop.studies.selection import SELECTION, Batch, Mixture


@dataclass(frozen=True)
class Match:
    """The Weibull law with a mixture's mean life and variation."""

    law: PartLaw
    gap: float
    """The greatest difference between the two probabilities of survival."""


def matched(mixture: Mixture) -> Match:
    law = part_law("weibull", *mixture.moments)
    times = telling_times(mixture)
    return Match(law, float(np.abs(law.survival(times) - mixture.survival(times)).max()))


def telling_times(mixture: Mixture) -> Floats:
    """Times that are dense wherever some of the mixture's lives end."""
    centres = np.unique(np.round(mixture.shape * mixture.log_scales * 20))
    near = np.arange(-round(20 * (8 + np.log(mixture.count))), 50)
    y = np.unique(np.add.outer(centres, near)) / 20
    return np.exp(y[:: 1 + len(y) // 5000] / mixture.shape)


def start_from(scenario: Scenario, element_id: str, cancel: threading.Event) -> Values:
    """The system is an assembly's parts, or a part's copies, with the mean life it has now."""
    analysis = Analysis(without_factors(scenario).overridden(method="exact"))
    makeup, row = analysis.makeup, analysis.own_row(element_id)
    if _copies_in_series(makeup, row):
        series, law = makeup.quantity[row], analysis.lives.law_of_copies(row)
    else:
        series, law = _parts(makeup, row)[1], analysis.lives.unit_law(row)
    found = {"series": max(int(series), 2), "mean_life": rounded(moments(law, cancel)[0])}
    return SELECTION.accepted(found)


def is_assembly(scenario: Scenario, element_id: str) -> bool:
    outline = scenario.structure.outline
    return bool(outline.children(outline.row[element_id]).size)


def joins_copies(scenario: Scenario, element_id: str, series: int) -> bool:
    """Whether the element's copies are themselves the system's parts."""
    makeup = Makeup(scenario.structure)
    row = makeup.outline.row[element_id]
    return bool(_copies_in_series(makeup, row) and makeup.quantity[row] == series > 1)


def _copies_in_series(makeup: Makeup, row: int) -> bool:
    """Whether it is a plain part whose copies are not branches that stand in for one another."""
    spare = makeup.branch[row] and not makeup.connected("network")[makeup.outline.parent[row]]
    return bool(makeup.simple[row] and not makeup.group[row] and not spare)


def with_variants(project: Project, variant: str, element_id: str, batch: Batch) -> Project:
    """With two more variants, random and then selective, which differ in nothing else.

    The first becomes the baseline, so the table's change for the second is that of selection.
    """
    scenario = project.scenario(variant)
    known = {(p.element, p.field) for p in Analysis(scenario).problems if p.blocking}
    names = (
        tr("{id}: random assembly", id=element_id),
        tr("{id}: selective assembly", id=element_id),
    )
    for wanted, mixture in zip(names, (batch.at_random, batch.selective), strict=True):
        name = free_name(project, wanted)
        values = _overrides(scenario, element_id, batch.series, matched(mixture).law)
        project, variant = override(add_variant(project, name, variant), name, values), name
    problems = Analysis(project.scenario(variant)).problems
    if new := [p for p in problems if p.blocking and (p.element, p.field) not in known]:
        cause = tr("With a Weibull life, and replaced only as a whole, it could not be run:")
        raise InputError(cause, *new[:3])
    return replace(project, baseline=project.variants[-2].name)


def _overrides(scenario: Scenario, element_id: str, series: int, law: PartLaw) -> Overrides:
    """N equal Weibull parts in series are Weibull, so an assembly keeps its parts and price."""
    makeup, structure = Makeup(scenario.structure), scenario.structure
    row, element = structure.outline.row[element_id], structure[element_id]
    inside = slice(row + 1, structure.outline.end[row])
    if not makeup.active[row]:
        raise InputError(tr("Element {id} is switched off or incomplete.", id=element.label))
    if makeup.group[inside].any():
        raise InputError(
            tr("Element {id} holds a redundant group, so it is not a series.", id=element.label)
        )
    shared = makeup.active & (makeup.reference | makeup.exposed)
    if (makeup.redundant | shared)[row : inside.stop].any() or makeup.noncritical[inside].any():
        message = tr(
            "Element {id} is not a series of independent parts: it has branches, a noncritical "
            "or shared element, or a common cause.",
            id=element.label,
        )
        raise InputError(message)
    parts, count = _parts(makeup, row)
    life = {
        "law": "weibull",
        "mean_life": rounded(law.mean_life * count ** (1 / law.spread)),
        "variation": None,
        "shape": rounded(law.spread),
        "scale": None,
        "probability": None,
    }
    for name, value in life.items():
        if fault := FIELDS[name].fault(value):
            raise InputError(tr("No element can have this law. {cause}", cause=fault))
    values: dict[str, dict[str, Any]] = {
        held.id: {"replace_time": None} for held in structure.elements[inside]
    }
    for part in parts:
        values.setdefault(structure.outline.ids[part], {}).update(life)
    if joins_copies(scenario, element_id, series):
        cost = element.cost and FIELDS["cost"].checked(element.cost * series)
        values[element_id] |= {"quantity": 1, "cost": cost}
    return values


def _parts(makeup: Makeup, row: int) -> tuple[list[int], float]:
    """The simple rows of one copy of a row, and their number with quantities counted."""
    rows = row + np.flatnonzero((makeup.simple & makeup.active)[row : makeup.outline.end[row]])
    return rows.tolist(), float(makeup.copies[rows].sum() / makeup.copies[row])
