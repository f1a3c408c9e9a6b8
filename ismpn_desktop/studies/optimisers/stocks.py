"""The stocks that the spares optimiser sizes, each by one number: its *level*.

Without a depot, the level is the number of spares at each site. With one, it is the number at all
the sites and the depot together, and can be *allocated* between them in several ways.

An *assignment* is (element id, input name, value). METRIC is Sherbrooke's model of *backorders*,
the mean number of demands that wait for a spare.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.model.resource_pools import site_count
from ismpn_desktop.studies.optimisers.decision_variables.resources import StockLevel
from ismpn_desktop.studies.optimisers.decision_variables.variable import Assignment
from ismpn_desktop.studies.optimisers.demand import erlang_waiting, expected_failures, resupply_time
from ismpn_desktop.studies.optimisers.metric import Echelons


class Allocation(NamedTuple):
    """Where a stock's spares are held."""

    per_site: int | None
    """The spares at each site, or `None` for unlimited spares."""
    at_depot: int | None = None
    """The spares at the depot, or `None` to leave that input as it is."""


UNLIMITED = Allocation(None)


@dataclass(frozen=True)
class SizedStock:
    """A stock's decision variable, with the demand for its spares."""

    variable: StockLevel
    spare_price: float
    """The price of one spare, or 1 where spares are only counted."""
    echelons: Echelons
    """The number of sites, the demand per hour and the stock's inputs, as METRIC takes them."""

    @property
    def has_depot(self) -> bool:
        """Whether its level is shared between the sites and a depot."""
        return self.variable.has_depot

    @property
    def level_price(self) -> float:
        """What it costs to raise the level by one."""
        return self.spare_price * (1 if self.has_depot else self.echelons.sites)

    @property
    def current_cost(self) -> float:
        """The price of the spares that are held now, or 0 if they are unlimited."""
        if (per_site := self.variable.current) is None:
            return 0.0
        held = per_site * self.echelons.sites + (self.variable.depot.current or 0)
        return held * self.spare_price

    def allocations(self, level: int | None) -> list[Allocation]:
        """Return the ways to hold a level, the most promising first. `None` means unlimited."""
        if level is None or not self.has_depot:
            return [Allocation(level)]
        return [Allocation(*split) for split in self.echelons.splits(level)]

    def assignments(self, allocation: Allocation) -> tuple[Assignment, ...]:
        """Return the inputs to set for an allocation."""
        at_sites = self.variable.assignments(allocation.per_site)
        if allocation.at_depot is None:
            return at_sites
        return at_sites + self.variable.depot.assignments(allocation.at_depot)

    def backorders(self, allocation: Allocation) -> float:
        """Return the expected backorders over all sites, by METRIC."""
        return self.echelons.backorders(allocation.per_site or 0, allocation.at_depot or 0)

    def waiting(self, allocation: Allocation) -> float:
        """Estimate the hours of waiting per operating hour, if every wait stops the system."""
        if self.has_depot or self.echelons.sites > 1:
            # By Little's law, the mean number of waiting demands is the hours waited per hour.
            return self.backorders(allocation)
        load = self.echelons.rate * resupply_time(self.variable.pool)
        return erlang_waiting(load, allocation.per_site or 0)


def sized_stocks(analysis: Analysis, variables: list[StockLevel]) -> list[SizedStock]:
    """Pair each variable with its price and its demand, estimated from the parts' failures."""
    arrays, horizon = analysis.arrays, analysis.scenario.settings.horizon
    rates = expected_failures(arrays, horizon) / horizon
    stocks = []
    for variable in variables:
        # A spare is used by the failure of any part for which one of the stock's elements is
        # replaced.
        rate = float(rates[np.isin(analysis.roles.replaced_by, variable.rows)].sum())
        echelons = Echelons(site_count(arrays, variable.rows), rate, variable.pool.values)
        stocks.append(SizedStock(variable, variable.unit_price, echelons))
    return stocks
