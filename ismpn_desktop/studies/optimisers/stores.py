"""The stocks that a kit sizes, each by one number: its level."""

from dataclasses import dataclass

import numpy as np

from ismpn_desktop.model.element import FIELDS
from ismpn_desktop.model.makeup import Makeup
from ismpn_desktop.model.pools import Pool, pools, site_count, spare_price
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.studies.optimisers.demand import failures, resupply_time, waiting
from ismpn_desktop.studies.optimisers.metric import Echelons

MOST_SPARES = int(FIELDS["spares"].high)

Stocked = dict[str, int | None]


@dataclass(frozen=True)
class Store:
    """Its level is the spares at each site; or, with a depot, those at all sites and the depot."""

    pool: Pool
    holder: str
    spare_price: float
    echelons: Echelons

    @property
    def has_depot(self) -> bool:
        return _has_depot(self.pool)

    @property
    def price(self) -> float:
        """Of one level."""
        return self.spare_price * (1 if self.has_depot else self.echelons.sites)

    @property
    def money_now(self) -> float:
        given = self.pool.values.get
        held = given("spares", 0) * self.echelons.sites + given("depot_spares", 0)
        return held * self.spare_price if "spares" in self.pool.values else 0.0

    def ways(self, level: int | None) -> list[Stocked]:
        """To hold a level, or unlimited spares; the most promising first."""
        if level is None or not self.has_depot:
            return [{"spares": level}]
        return [
            {"spares": each, "depot_spares": rest} for each, rest in self.echelons.shares(level)
        ]

    def backorders(self, way: Stocked) -> float:
        """By METRIC."""
        return self.echelons.backorders(way["spares"] or 0, way.get("depot_spares") or 0)

    def waiting(self, way: Stocked) -> float:
        """About the hours of waiting for each operating hour, if every wait stops the object."""
        if self.has_depot or self.echelons.sites > 1:
            return self.backorders(way)
        return waiting(self.echelons.rate * resupply_time(self.pool), way["spares"] or 0)


def stocks_to_size(scenario: Scenario) -> list[Pool]:
    """Those whose spares take time to come back, whether or not they are limited now."""
    m = Makeup(scenario.structure)
    stocked = m.given("part_number") | m.given("lead_time") | m.given("local_time")
    stocked |= m.given("depot_time")
    found = pools(m, "stock", stocked & ~m.reference)
    return [pool for pool in found if resupply_time(pool) or _has_depot(pool)]


def stores(scenario: Scenario, sized: list[Pool]) -> list[Store]:
    analysis, horizon = Analysis(scenario), scenario.settings.horizon
    m, rates = analysis.makeup, failures(analysis.makeup, horizon) / horizon
    return [
        Store(
            pool,
            m.outline.ids[pool.rows[0]],
            spare_price(m, pool),
            Echelons(
                site_count(m, pool.rows),
                float(rates[np.isin(analysis.roles.replaced_by, pool.rows)].sum()),
                pool.values,
            ),
        )
        for pool in sized
    ]


def _has_depot(pool: Pool) -> bool:
    return bool(pool.values.get("depot_time")) and pool.values.get("local_share", 0) < 1
