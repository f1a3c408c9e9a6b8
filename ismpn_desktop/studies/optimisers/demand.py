"""Failures and waits for spares by formula: rough, but not blind to what is rare."""

import numpy as np

from ismpn_desktop.model.makeup import Floats, Makeup
from ismpn_desktop.model.pools import Pool, services
from ismpn_desktop.reliability.laws import (
    DN,
    EXPONENTIAL,
    LOGNORMAL,
    WEIBULL,
    family_hazards,
    weibull_shape,
)


def failures(m: Makeup, horizon: float, scale: float = 1.0) -> Floats:
    """About how many times each part fails in a run, with its life multiplied by `scale`.

    Exact for exponential parts in series.
    """
    planned = m.filled("replace_age", horizon)
    for service in services(m):
        rows = list(service.rows)
        planned[rows] = np.minimum(planned[rows], service.values.get("service_interval", horizon))
    age = np.minimum(m.outline.inherit(np.minimum, planned), horizon)
    copies = m.outline.inherit(np.multiply, m.quantity * m.units)
    life, found = scale * m.mean_life, np.zeros(len(age))
    for family in (DN, EXPONENTIAL, WEIBULL, LOGNORMAL):
        rows_of = m.part & (m.structure.column("law") == family)
        spread = m.filled("variation", 1)[rows_of]
        if family == WEIBULL:
            shape = m.filled("shape", np.nan)[rows_of]
            spread = np.where(np.isnan(shape), weibull_shape(spread), shape)
        hazard, _ = family_hazards(family, age[rows_of], life[rows_of], spread)
        found[rows_of] = np.fmin(hazard / age[rows_of], 1 / life[rows_of])
    return np.nan_to_num(found * copies * horizon)


def resupply_time(stock: Pool) -> float:
    """The mean hours until a used spare is back on the shelf, if a limited depot has none."""
    given = stock.values.get
    turnaround = given("depot_time", 0) if "depot_spares" in stock.values else 0
    local = given("local_share", 0)
    return local * given("local_time", 0) + (1 - local) * (given("lead_time", 0) + turnaround)


def waiting(load: float, spares: int) -> float:
    """Hours of waiting for each operating hour, where `load` is the demand in a lead time.

    Demand stops while the object waits, so the orders are the busy lines of Erlang's loss system
    with `spares` + 1 lines. It is exact for a constant rate and no other downtime, in the long run.
    """
    busy = 1.0
    for lines in range(1, spares + 1):
        busy = load * busy / (lines + load * busy)
    return load * busy / (spares + 1)
