"""The parts of the life-cycle cost that do not depend on what fails.

The life-cycle cost is their total plus the discounted cost of operation, which is simulated. The
comparison, the uncertainty analysis and every optimiser take it from here.
"""

import math

import numpy as np

from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.resource_pools import (
    crew_pools,
    pool_index_by_row,
    site_count,
    stock_cost,
)
from ismpn_desktop.model.results import FixedCosts
from ismpn_desktop.model.settings import Settings
from ismpn_desktop.model.structure_arrays import StructureArrays


def fixed_costs(scenario: Scenario, arrays: StructureArrays | None = None) -> FixedCosts:
    """Return the fixed costs of the base design or a variant. Pass its `arrays` if they exist."""
    arrays, change = arrays or StructureArrays(scenario.structure), scenario.design_change
    return FixedCosts(
        # Row 0 is the whole object.
        purchase=float(arrays.price[0] * arrays.units[0] * arrays.quantity[0]),
        added_units=change.added_units_cost if change else 0.0,
        redesigns=change.redesign_cost if change else 0.0,
        spares=stock_cost(arrays),
        wages=_yearly_wages(arrays) * scenario.settings.years * mean_discount(scenario.settings),
    )


def mean_discount(settings: Settings) -> float:
    """Return the discount factor averaged over the horizon."""
    # The factor falls by e^(−decay) over the horizon. The rate is in per cent a year.
    decay = math.log1p(settings.discount_rate / 100) * settings.years
    return -math.expm1(-decay) / decay if decay else 1.0


def _yearly_wages(arrays: StructureArrays) -> float:
    """Return the yearly cost of all crews at all sites.

    A crew is paid at each site where it has something to replace, and at least once. One with no
    size costs nothing.
    """
    if not (pools := crew_pools(arrays)):
        return 0.0
    crew_of_row = pool_index_by_row(arrays, pools, inherited=True)
    needs_work = arrays.has_value("replace_time") | arrays.is_maintained
    return sum(
        pool.values.get("crew_cost", 0)
        * pool.values.get("crew_size", 0)
        * max(site_count(arrays, np.flatnonzero(needs_work & (crew_of_row == i)).tolist()), 1)
        for i, pool in enumerate(pools)
    )
