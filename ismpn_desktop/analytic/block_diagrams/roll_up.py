"""The roll-up: the rows whose life is a single parametric distribution.

Under the `article` method, DN (inverse Gaussian) parts in series or in a redundant group are
replaced by one DN distribution. This is the DN approximation of the ISMPN articles. With nᵢ copies
of parts of mean life μᵢ and coefficient of variation νᵢ:

    series             μ = 1/√S, where S = Σ nᵢ/μᵢ²    ν = √(Σ nᵢνᵢ²/μᵢ² / S)
    hot group, 1 of n  μ = μ₀√n                        ν = ν₀/√n
    cold group of n    μ = μ₀n                         ν = ν₀/√n

The first two are approximate: two parts in series with ν = 1 get 0.71 of the mean life, where the
truth is 0.54. Cold groups of DN units and exponential parts in series are exact, so the `exact`
method rolls those up too.

A *row* is an element's position in the structure, and row 0 is the whole object. A redundant group
is one row with several identical *units*. A *noncritical* row is one that its parent works without.
"""

from dataclasses import dataclass

import numpy as np

from ismpn_desktop.analytic.distributions.families import DN, EXPONENTIAL, PROBABILITY, WEIBULL
from ismpn_desktop.core.arrays import Floats, Rows
from ismpn_desktop.model.resource_pools import independent_mean_life
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.model.weibull import weibull_variation

NO_FAMILY = -1
"""The family of a row whose life is not a parametric distribution."""


@dataclass(frozen=True)
class ClosedForms:
    """The parametric distribution of each row, as arrays over the rows.

    The mean life and variation mean nothing where the family is `NO_FAMILY`.
    """

    family: Rows
    mean_life: Floats
    variation: Floats


def roll_up(arrays: StructureArrays, method: str) -> tuple[ClosedForms, ClosedForms]:
    """Return the closed forms of one unit of each row, and of the row with its redundancy."""
    parent = arrays.tree.parent
    unit = _entered_forms(arrays)
    whole = ClosedForms(unit.family.copy(), unit.mean_life.copy(), unit.variation.copy())
    hot, cold = arrays.has_choice("redundancy", "hot"), arrays.has_choice("redundancy", "cold")
    stays_dn = cold | (hot & (arrays.units_required == 1) & (method == "article"))
    # Sums over each assembly's children, filled in from the deepest level up. The last three are
    # Σ n/μ², Σ nν²/μ² and Σ n/μ.
    children, dn_children, exponential_children, weight, variance, rate = np.zeros((6, len(parent)))
    with np.errstate(all="ignore"):
        for level in arrays.tree.levels[::-1]:
            rows = level[arrays.is_active[level]]
            assemblies = rows[~arrays.is_leaf[rows]]
            in_series = ~arrays.is_redundant_assembly[assemblies] & (children[assemblies] > 0)
            all_dn = (
                in_series
                & (dn_children[assemblies] == children[assemblies])
                & (method == "article")
            )
            all_exponential = in_series & (exponential_children[assemblies] == children[assemblies])
            unit.family[assemblies] = np.select(
                [all_dn, all_exponential], [DN, EXPONENTIAL], NO_FAMILY
            )
            unit.mean_life[assemblies] = np.where(
                all_dn, weight[assemblies] ** -0.5, 1 / rate[assemblies]
            )
            unit.variation[assemblies] = np.where(
                all_dn, np.sqrt(variance[assemblies] / weight[assemblies]), 1
            )

            units, family = arrays.units[rows], unit.family[rows]
            closed = (units == 1) | (stays_dn[rows] & (family == DN))
            whole.family[rows] = family = np.where(closed, family, NO_FAMILY)
            whole.mean_life[rows] = mean = unit.mean_life[rows] * np.where(
                cold[rows], units, units**0.5
            )
            whole.variation[rows] = variation = unit.variation[rows] / np.sqrt(units)

            # Add this level to its parents' sums, unless it is the root's.
            if rows.size and rows[0]:
                critical = ~arrays.is_noncritical[rows]
                family, mean, variation = family[critical], mean[critical], variation[critical]
                count, parents = arrays.quantity[rows[critical]], parent[rows[critical]]
                np.add.at(children, parents, 1.0)
                np.add.at(dn_children, parents, (family == DN).astype(float))
                np.add.at(exponential_children, parents, (family == EXPONENTIAL).astype(float))
                np.add.at(weight, parents, count / mean**2)
                np.add.at(variance, parents, count * (variation / mean) ** 2)
                np.add.at(rate, parents, count / mean)
    return unit, whole


def _entered_forms(arrays: StructureArrays) -> ClosedForms:
    """Return the distributions entered for parts. Other rows, and fixed probabilities, have
    `NO_FAMILY`.

    A mean life allows for the operating conditions, and leaves out the shocks of a common cause.
    """
    law = arrays.values_or("law", DN)
    family = np.where(arrays.is_part & (law != PROBABILITY), law, NO_FAMILY).astype(np.intp)
    variation = np.where(family == EXPONENTIAL, 1, arrays.values_or("variation", np.nan))
    shape = arrays.values_or("shape", np.nan)
    shaped = (family == WEIBULL) & ~np.isnan(shape)
    variation[shaped] = weibull_variation(shape[shaped])
    return ClosedForms(family, independent_mean_life(arrays), variation)
