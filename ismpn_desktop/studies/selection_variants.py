"""Variants that carry the study of selective assembly into a project.

The study's lives are mixtures of Weibull distributions, but an element can have only a
two-parameter distribution. Each mixture is therefore replaced by the Weibull distribution with the
same mean and coefficient of variation, which is the method of moments.
"""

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
    """The Weibull distribution with a mixture's mean life and coefficient of variation."""

    law: PartLaw
    gap: float
    """The greatest difference between the two probabilities of survival."""


def matched(mixture: Mixture) -> Match:
    """Fit a Weibull distribution to the mixture's moments, and measure how far apart they are."""
    law = part_law("weibull", *mixture.moments)
    times = telling_times(mixture)
    return Match(law, float(np.abs(law.survival(times) - mixture.survival(times)).max()))


def telling_times(mixture: Mixture) -> Floats:
    """Return increasing times, in hours, that are dense wherever some of the mixture's lives
    end.
    """
    centres = np.unique(np.round(mixture.shape * mixture.log_scales * 20))
    offsets = np.arange(-round(20 * (8 + np.log(mixture.count))), 50)
    y = np.unique(np.add.outer(centres, offsets)) / 20
    return np.exp(y[:: 1 + len(y) // 5000] / mixture.shape)


def start_from(scenario: Scenario, element_id: str, cancel: threading.Event) -> Values:
    """Return inputs that take an assembly's parts, or a part's copies, as the series system.

    They give its number of parts and its exact mean life with no operating-condition factors.
    """
    analysis = Analysis(without_factors(scenario).overridden(method="exact"))
    arrays, row = analysis.makeup, analysis.own_row(element_id)
    if _copies_in_series(arrays, row):
        series, law = arrays.quantity[row], analysis.lives.law_of_copies(row)
    else:
        series, law = _parts(arrays, row)[1], analysis.lives.unit_law(row)
    values = {"series": max(int(series), 2), "mean_life": rounded(moments(law, cancel)[0])}
    return SELECTION.accepted(values)


def is_assembly(scenario: Scenario, element_id: str) -> bool:
    """Return whether the element has any elements inside it."""
    tree = scenario.structure.outline
    return bool(tree.children(tree.row[element_id]).size)


def joins_copies(scenario: Scenario, element_id: str, series: int) -> bool:
    """Return whether the element's own copies are the `series` parts that make one system."""
    arrays = Makeup(scenario.structure)
    row = arrays.outline.row[element_id]
    return bool(_copies_in_series(arrays, row) and arrays.quantity[row] == series > 1)


def _copies_in_series(arrays: Makeup, row: int) -> bool:
    """Return whether the row is a plain part whose copies are not redundant branches."""
    redundant = arrays.branch[row] and not arrays.connected("network")[arrays.outline.parent[row]]
    return bool(arrays.simple[row] and not arrays.group[row] and not redundant)


def with_variants(project: Project, variant: str, element_id: str, batch: Batch) -> Project:
    """Return the project with two new variants that differ only in random or selective assembly.

    The random one becomes the baseline, so that the comparison shows the effect of selection alone.
    Raise `InputError` if the change would bring a new problem that blocks a run.
    """
    scenario = project.scenario(variant)
    existing = {
        (problem.element, problem.field)
        for problem in Analysis(scenario).problems
        if problem.blocking
    }
    names = (
        tr("{id}: random assembly", id=element_id),
        tr("{id}: selective assembly", id=element_id),
    )
    for wanted, mixture in zip(names, (batch.at_random, batch.selective), strict=True):
        name = free_name(project, wanted)
        values = _overrides(scenario, element_id, batch.series, matched(mixture).law)
        project, variant = override(add_variant(project, name, variant), name, values), name
    problems = Analysis(project.scenario(variant)).problems
    if introduced := [
        problem
        for problem in problems
        if problem.blocking and (problem.element, problem.field) not in existing
    ]:
        cause = tr("With a Weibull life, and replaced only as a whole, it could not be run:")
        raise InputError(cause, *introduced[:3])
    return replace(project, baseline=project.variants[-2].name)


def _overrides(scenario: Scenario, element_id: str, series: int, law: PartLaw) -> Overrides:
    """Return the overrides that give the element this Weibull life and have it replaced only whole.

    Equal Weibull parts in series are Weibull again, so an assembly keeps its parts and its price,
    and each part gets a longer life of the same shape.
    """
    arrays, structure = Makeup(scenario.structure), scenario.structure
    row, element = structure.outline.row[element_id], structure[element_id]
    inside = slice(row + 1, structure.outline.end[row])
    if not arrays.active[row]:
        raise InputError(tr("Element {id} is switched off or incomplete.", id=element.label))
    if arrays.group[inside].any():
        raise InputError(
            tr("Element {id} holds a redundant group, so it is not a series.", id=element.label)
        )
    shared = arrays.active & (arrays.reference | arrays.exposed)
    if (arrays.redundant | shared)[row : inside.stop].any() or arrays.noncritical[inside].any():
        message = tr(
            "Element {id} is not a series of independent parts: it has branches, a noncritical "
            "or shared element, or a common cause.",
            id=element.label,
        )
        raise InputError(message)
    parts, count = _parts(arrays, row)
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
        descendant.id: {"replace_time": None} for descendant in structure.elements[inside]
    }
    for part in parts:
        values.setdefault(structure.outline.ids[part], {}).update(life)
    if joins_copies(scenario, element_id, series):
        cost = element.cost and FIELDS["cost"].checked(element.cost * series)
        values[element_id] |= {"quantity": 1, "cost": cost}
    return values


def _parts(arrays: Makeup, row: int) -> tuple[list[int], float]:
    """Return the active simple rows in one copy of a row, and their number counting quantities."""
    rows = row + np.flatnonzero((arrays.simple & arrays.active)[row : arrays.outline.end[row]])
    return rows.tolist(), float(arrays.copies[rows].sum() / arrays.copies[row])
