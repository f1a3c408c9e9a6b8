"""Variants that carry the study of selective assembly into a project.

The study's lives are mixtures of Weibull distributions, but an element can have only a
two-parameter distribution. Each mixture is therefore replaced by the Weibull distribution with the
same mean and coefficient of variation, which is the method of moments.

A *variant* is a named set of *overrides*, which are changed values, on top of the base design or of
another variant. A *scenario* is the base design or one of its variants, with all its values filled
in. A *row* is an element's index in the structure. A *group* is one element that stands for several
redundant units. A *reference* is an element that stands for another one.
"""

import threading
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.analytic.distributions.families import PartDistribution, part_distribution
from ismpn_desktop.core.arrays import Floats
from ismpn_desktop.core.diagnostics import engine_limits, study_checks
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import tr
from ismpn_desktop.editing.variant_edits import add_variant, override, unused_variant_name
from ismpn_desktop.formatting.numbers import round_significant
from ismpn_desktop.model.element import ELEMENT_FIELDS
from ismpn_desktop.model.project import Overrides, Project, Scenario
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.studies.element_life import life_moments, without_factors
from ismpn_desktop.studies.inputs import Values
from ismpn_desktop.studies.selective_assembly import SELECTION, GradedBatch, WeibullMixture


@dataclass(frozen=True)
class WeibullMatch:
    """The Weibull distribution with a mixture's mean life and coefficient of variation."""

    law: PartDistribution
    gap: float
    """The greatest difference between the two probabilities of survival."""


def match_weibull(mixture: WeibullMixture) -> WeibullMatch:
    """Fit a Weibull distribution to the mixture's moments, and measure how far apart they are."""
    law = part_distribution("weibull", *mixture.moments)
    times = time_grid(mixture)
    return WeibullMatch(law, float(np.abs(law.survival(times) - mixture.survival(times)).max()))


def time_grid(mixture: WeibullMixture) -> Floats:
    """Return at most 5,000 rising times, in hours, that are dense where the mixture's lives end."""
    # The grid has 20 points to a unit of y = shape · ln t. Around each scale it runs from 8 +
    # ln(count) units below to 2.5 above.
    centres = np.unique(np.round(mixture.shape * mixture.log_scales * 20))
    offsets = np.arange(-round(20 * (8 + np.log(mixture.count))), 50)
    y = np.unique(np.add.outer(centres, offsets)) / 20
    return np.exp(y[:: 1 + len(y) // 5000] / mixture.shape)


def inputs_from_element(scenario: Scenario, element_id: str, cancel: threading.Event) -> Values:
    """Return inputs that take an assembly's parts, or a part's copies, as the series system.

    They give its number of parts, but at least 2, and its exact mean life with no
    operating-condition factors.
    """
    analysis = Analysis(without_factors(scenario).overridden(method="exact"))
    # `independent_row` raises `InputError` unless the element's life follows from its own parts
    # alone. `of_copies` is the life of all its copies in series, and `of_unit` that of one unit.
    arrays, row = analysis.arrays, analysis.independent_row(element_id)
    if _copies_in_series(arrays, row):
        series, law = arrays.quantity[row], analysis.distributions.of_copies(row)
    else:
        series, law = _parts_inside(arrays, row)[1], analysis.distributions.of_unit(row)
    values = {
        "series": max(int(series), 2),
        "mean_life": round_significant(life_moments(law, cancel)[0]),
    }
    return SELECTION.validated(values)


def is_assembly(scenario: Scenario, element_id: str) -> bool:
    """Return whether the element has any elements inside it."""
    tree = scenario.structure.tree
    return bool(tree.children(tree.row_of[element_id]).size)


def joins_copies(scenario: Scenario, element_id: str, series: int) -> bool:
    """Return whether the element's own copies, two or more, are one system's `series` parts."""
    arrays = StructureArrays(scenario.structure)
    row = arrays.tree.row_of[element_id]
    return bool(_copies_in_series(arrays, row) and arrays.quantity[row] == series > 1)


def _copies_in_series(arrays: StructureArrays, row: int) -> bool:
    """Return whether the row is a plain part whose copies are not redundant branches."""
    # In a network, the copies of one block are in series.
    redundant = (
        arrays.is_branch[row] and not arrays.has_connection("network")[arrays.tree.parent[row]]
    )
    return bool(arrays.is_leaf[row] and not arrays.is_group[row] and not redundant)


def with_assembly_variants(
    project: Project, variant: str, element_id: str, batch: GradedBatch
) -> Project:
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
    # The random variant is built on `variant`, and the selective one on the random one.
    for wanted, mixture in zip(names, (batch.at_random, batch.selective), strict=True):
        name = unused_variant_name(project, wanted)
        values = _overrides(scenario, element_id, batch.series, match_weibull(mixture).law)
        project, variant = override(add_variant(project, name, variant), name, values), name
    problems = Analysis(project.scenario(variant)).problems
    if introduced := [
        problem
        for problem in problems
        if problem.blocking and (problem.element, problem.field) not in existing
    ]:
        raise InputError(study_checks.ASSEMBLY_VARIANT_CANNOT_RUN(), *introduced[:3])
    return replace(project, baseline=project.variants[-2].name)


def _overrides(
    scenario: Scenario, element_id: str, series: int, law: PartDistribution
) -> Overrides:
    """Return the overrides that give the element this Weibull life and have it replaced only whole.

    Equal Weibull parts in series are Weibull again, so an assembly keeps its parts and its price,
    and each part gets a longer life of the same shape. A part whose copies are the `series` parts
    becomes one element with the price of them all. Raise `InputError` unless the element is an
    active, plain series with no references or common causes.
    """
    arrays, structure = StructureArrays(scenario.structure), scenario.structure
    row, element = structure.tree.row_of[element_id], structure[element_id]
    inside = slice(row + 1, structure.tree.subtree_end[row])
    if not arrays.is_active[row]:
        raise InputError(engine_limits.ELEMENT_OFF_OR_INCOMPLETE(id=element.label).at(element_id))
    # The element itself may be a group, but nothing inside it may be a group or noncritical.
    if arrays.is_group[inside].any():
        raise InputError(
            study_checks.ASSEMBLED_ELEMENT_HAS_REDUNDANCY(id=element.label).at(element_id)
        )
    shared = arrays.is_active & (arrays.is_reference | arrays.has_common_cause)
    branched_or_shared = (arrays.is_redundant_assembly | shared)[row : inside.stop]
    if branched_or_shared.any() or arrays.is_noncritical[inside].any():
        raise InputError(
            study_checks.ASSEMBLED_ELEMENT_NOT_A_SERIES(id=element.label).at(element_id)
        )
    parts, count = _parts_inside(arrays, row)
    life = {
        "law": "weibull",
        "mean_life": round_significant(law.mean_life * count ** (1 / law.spread)),
        "variation": None,
        "shape": round_significant(law.spread),
        "scale": None,
        "probability": None,
    }
    for name, value in life.items():
        if problem := ELEMENT_FIELDS[name].error_for(value):
            message = tr("No element can have this law. {cause}", cause=problem.message)
            raise InputError(problem.with_message(message))
    # With no replacement time, nothing inside the element is replaced on its own.
    values: dict[str, dict[str, Any]] = {
        descendant.id: {"replace_time": None} for descendant in structure.elements[inside]
    }
    for part in parts:
        values.setdefault(structure.tree.ids[part], {}).update(life)
    if joins_copies(scenario, element_id, series):
        cost = element.cost and ELEMENT_FIELDS["cost"].checked(element.cost * series)
        values[element_id] |= {"quantity": 1, "cost": cost}
    return values


def _parts_inside(arrays: StructureArrays, row: int) -> tuple[list[int], float]:
    """Return the active leaves at or under a row, and their number in one copy of the row."""
    rows = row + np.flatnonzero(
        (arrays.is_leaf & arrays.is_active)[row : arrays.tree.subtree_end[row]]
    )
    return rows.tolist(), float(arrays.copies[rows].sum() / arrays.copies[row])
