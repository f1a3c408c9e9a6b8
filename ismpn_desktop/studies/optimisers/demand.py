"""Estimates the demand for spares, and the waiting for them, by formula.

The formulas are rough, but unlike a short simulation they are not blind to what is rare.

A *row* is an element's index in the structure. A stock or a service comes as a *pool*, which holds
its inputs and the rows that use it.
"""

import numpy as np

from ismpn_desktop.analytic.distributions.families import (
    DN,
    EXPONENTIAL,
    LOGNORMAL,
    WEIBULL,
    family_hazards,
    weibull_shape,
)
from ismpn_desktop.core.arrays import Floats
from ismpn_desktop.model.resource_pools import ResourcePool, service_pools
from ismpn_desktop.model.structure_arrays import StructureArrays


def expected_failures(arrays: StructureArrays, horizon: float, scale: float = 1.0) -> Floats:
    """Estimate each row's failures in a run, with its parts' lives multiplied by `scale`.

    The rate is the mean hazard up to the age of planned replacement, but at most one over the mean
    life. It is exact for exponential parts in series. All the copies and redundant units of a part
    are counted, and rows that are not parts get 0.
    """
    planned_age = arrays.values_or("replace_age", horizon)
    for service in service_pools(arrays):
        rows = list(service.rows)
        planned_age[rows] = np.minimum(
            planned_age[rows], service.values.get("service_interval", horizon)
        )
    age = np.minimum(arrays.tree.accumulate_down(np.minimum, planned_age), horizon)
    copies = arrays.tree.accumulate_down(np.multiply, arrays.quantity * arrays.units)
    life, rates = scale * arrays.mean_life, np.zeros(len(age))
    for family in (DN, EXPONENTIAL, WEIBULL, LOGNORMAL):
        in_family = arrays.is_part & (arrays.structure.column("law") == family)
        spread = arrays.values_or("variation", 1)[in_family]
        if family == WEIBULL:
            shape = arrays.values_or("shape", np.nan)[in_family]
            spread = np.where(np.isnan(shape), weibull_shape(spread), shape)
        # This is the cumulative hazard at that age.
        hazard, _ = family_hazards(family, age[in_family], life[in_family], spread)
        rates[in_family] = np.fmin(hazard / age[in_family], 1 / life[in_family])
    return np.nan_to_num(rates * copies * horizon)


def resupply_time(stock: ResourcePool) -> float:
    """Return the mean hours until a used spare is back on the shelf, if the depot has none.

    The share `local_share` is repaired on site, and the rest is ordered. The depot's repair time
    counts only if the depot's stock is limited.
    """
    given = stock.values.get
    turnaround = given("depot_time", 0) if "depot_spares" in stock.values else 0
    local = given("local_share", 0)
    return local * given("local_time", 0) + (1 - local) * (given("lead_time", 0) + turnaround)


def erlang_waiting(load: float, spares: int) -> float:
    """Return the hours of waiting per operating hour, where `load` is the demand in a lead time.

    Demand stops while the system waits, so the outstanding orders are the busy lines of Erlang's
    loss system with `spares` + 1 lines. This is exact in the long run, for a constant failure rate
    and no other downtime.
    """
    blocking = 1.0
    for lines in range(1, spares + 1):
        blocking = load * blocking / (lines + load * blocking)
    return load * blocking / (spares + 1)
