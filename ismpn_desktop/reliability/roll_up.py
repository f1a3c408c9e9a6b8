"""The rows whose life has a closed form: the article's roll-up, and what is exact of it."""

from dataclasses import dataclass

import numpy as np

from ismpn_desktop.model.makeup import Floats, Makeup
from ismpn_desktop.model.outline import Rows
from ismpn_desktop.model.pools import own_mean_life
from ismpn_desktop.model.weibull import weibull_variation
from ismpn_desktop.reliability.laws import DN, EXPONENTIAL, PROBABILITY, WEIBULL

NO_FAMILY = -1


@dataclass(frozen=True)
class ClosedForms:
    """Arrays over the rows. The figures mean nothing where the family is `NO_FAMILY`."""

    family: Rows
    mean_life: Floats
    variation: Floats


def roll_up(makeup: Makeup, method: str) -> tuple[ClosedForms, ClosedForms]:
    """The laws of one unit of each row, and of the row as a whole, redundancy included.

    Under `article`, DN parts in series or in a hot group stay DN. That is an approximation:
    two in series with ν = 1 get 0.71 of the mean life, not 0.54. Exponential parts in series
    and DN units in a cold group are exact, so both methods roll those up.
    """
    m, parent = makeup, makeup.outline.parent
    unit = _typed(m)
    whole = ClosedForms(unit.family.copy(), unit.mean_life.copy(), unit.variation.copy())
    hot, cold = m.chosen("redundancy", "hot"), m.chosen("redundancy", "cold")
    stays_dn = cold | (hot & (m.required == 1) & (method == "article"))
    children, dn, exponential, weight, variance, rate = np.zeros((6, len(parent)))
    with np.errstate(all="ignore"):
        for level in m.outline.levels[::-1]:
            rows = level[m.active[level]]
            r = rows[~m.simple[rows]]
            in_series = ~m.redundant[r] & (children[r] > 0)
            all_dn = in_series & (dn[r] == children[r]) & (method == "article")
            all_exponential = in_series & (exponential[r] == children[r])
            unit.family[r] = np.select([all_dn, all_exponential], [DN, EXPONENTIAL], NO_FAMILY)
            unit.mean_life[r] = np.where(all_dn, weight[r] ** -0.5, 1 / rate[r])
            unit.variation[r] = np.where(all_dn, np.sqrt(variance[r] / weight[r]), 1)

            n, family = m.units[rows], unit.family[rows]
            closed = (n == 1) | (stays_dn[rows] & (family == DN))
            whole.family[rows] = family = np.where(closed, family, NO_FAMILY)
            whole.mean_life[rows] = mean = unit.mean_life[rows] * np.where(cold[rows], n, n**0.5)
            whole.variation[rows] = variation = unit.variation[rows] / np.sqrt(n)

            if rows.size and rows[0]:
                critical = ~m.noncritical[rows]
                family, mean, variation = family[critical], mean[critical], variation[critical]
                count, above = m.quantity[rows[critical]], parent[rows[critical]]
                np.add.at(children, above, 1.0)
                np.add.at(dn, above, (family == DN).astype(float))
                np.add.at(exponential, above, (family == EXPONENTIAL).astype(float))
                np.add.at(weight, above, count / mean**2)
                np.add.at(variance, above, count * (variation / mean) ** 2)
                np.add.at(rate, above, count / mean)
    return unit, whole


def _typed(m: Makeup) -> ClosedForms:
    law = m.filled("law", DN)
    family = np.where(m.part & (law != PROBABILITY), law, NO_FAMILY).astype(np.intp)
    variation = np.where(family == EXPONENTIAL, 1, m.filled("variation", np.nan))
    shape = m.filled("shape", np.nan)
    shaped = (family == WEIBULL) & ~np.isnan(shape)
    variation[shaped] = weibull_variation(shape[shaped])
    return ClosedForms(family, own_mean_life(m), variation)
