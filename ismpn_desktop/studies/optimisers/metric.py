"""Sherbrooke's METRIC model of the backorders at identical sites that order from one depot.

A *backorder* is a demand that waits for a spare. The spares on their way to a site are taken as a
Poisson count, whose mean includes the wait at the depot. That is exact with no spares at the sites
or none at the depot, and otherwise a little optimistic. The source is Sherbrooke, Operations
Research 16 (1968).
"""

from collections.abc import Mapping
from dataclasses import dataclass

from scipy import special


def backorders(mean: float, spares: int) -> float:
    """Return the expected backorders: the mean excess of a Poisson count over a stock."""
    if not spares:
        return mean
    return max(
        float(mean * special.pdtrc(spares - 1, mean) - spares * special.pdtrc(spares, mean)), 0
    )


@dataclass(frozen=True)
class Echelons:
    """One kind of spare at two levels of supply: some identical sites, and their depot."""

    sites: int
    rate: float
    """The spares used in an hour at all the sites together."""
    stock: Mapping[str, float]
    """The stock's inputs by name, such as `lead_time` and `depot_time`."""

    def backorders(self, per_site: int, at_depot: int) -> float:
        """Return the expected backorders over all sites, for these numbers of spares."""
        # The share `local_share` is repaired at the site, and the rest is ordered from the depot.
        # The pipeline is the mean number of spares on their way to all the sites.
        given = self.stock.get
        local_share = given("local_share", 0)
        local_rate, order_rate = self.rate * local_share, self.rate * (1 - local_share)
        pipeline = local_rate * given("local_time", 0) + order_rate * given("lead_time", 0)
        pipeline += backorders(order_rate * given("depot_time", 0), at_depot)
        return self.sites * backorders(pipeline / self.sites, per_site)

    def splits(self, spares: int) -> list[tuple[int, int]]:
        """Return every (per site, at depot) split of some spares, the fewest backorders first.

        Of equal splits, the one with fewer at the depot comes first.
        """
        splits = [(n, spares - n * self.sites) for n in range(spares // self.sites + 1)]
        return sorted(splits, key=lambda split: (self.backorders(*split), split[1]))
