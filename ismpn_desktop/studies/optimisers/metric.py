"""Sherbrooke's METRIC: the backorders at like sites that order from one depot.

The spares on their way to a site are taken as a Poisson count, whose mean includes the wait at
the depot. That is exact with no spares at the sites or none at the depot, and otherwise a little
hopeful.
"""

from collections.abc import Mapping
from dataclasses import dataclass

from scipy import special


def backorders(mean: float, spares: int) -> float:
    """The mean excess of a Poisson count over a stock."""
    if not spares:
        return mean
    return max(
        float(mean * special.pdtrc(spares - 1, mean) - spares * special.pdtrc(spares, mean)), 0
    )


@dataclass(frozen=True)
class Echelons:
    sites: int
    rate: float
    """Spares used an hour at all the sites."""
    stock: Mapping[str, float]
    """Its inputs."""

    def backorders(self, at_a_site: int, at_the_depot: int) -> float:
        """Over all sites."""
        given = self.stock.get
        local, ordered = (
            self.rate * s for s in (given("local_share", 0), 1 - given("local_share", 0))
        )
        on_the_way = local * given("local_time", 0) + ordered * given("lead_time", 0)
        on_the_way += backorders(ordered * given("depot_time", 0), at_the_depot)
        return self.sites * backorders(on_the_way / self.sites, at_a_site)

    def shares(self, spares: int) -> list[tuple[int, int]]:
        """The ways to share some spares between each site and the depot, the best first."""
        ways = [(each, spares - each * self.sites) for each in range(spares // self.sites + 1)]
        return sorted(ways, key=lambda way: (self.backorders(*way), way[1]))
