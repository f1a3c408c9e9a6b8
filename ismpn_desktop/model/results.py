"""What a simulation found. Counts, hours and money are means per run unless said otherwise."""

from collections.abc import Mapping
from dataclasses import dataclass

from ismpn_desktop.model.settings import Settings
from ismpn_desktop.model.text import deferred as _

CAUSES = {
    "failure": _("Failures"),
    "preventive": _("Preventive replacements"),
    "inspection": _("Inspections and tests"),
    "waiting": _("Waiting for spares"),
}


@dataclass(frozen=True)
class Estimate:
    """A value with its 95% interval.

    One run gives no interval: both ends are `None`. When only `high` is `None`, no failure
    was seen and the value is a one-sided lower bound.
    """

    value: float
    low: float | None
    high: float | None

    @property
    def is_lower_bound(self) -> bool:
        return self.low is not None and self.high is None


@dataclass(frozen=True)
class CauseShare:
    count: float
    downtime: float
    cost: float


@dataclass(frozen=True, slots=True)
class ElementShare:
    """What one row, with all its copies, brought about. The rows sum to the object's totals.

    A failure's downtime and cost go to the element that failed. `failures` counts those that
    stopped the object, and `own_failures` all of them. `replacements` counts the new elements
    or units fitted in this row's place: the spares that it used.
    """

    id: str
    failures: float
    downtime: float
    cost: float
    replacements: float
    own_failures: float


@dataclass(frozen=True)
class StockUse:
    """One stock of spares: a part number, or the designation of an element without one."""

    name: str
    elements: tuple[str, ...]
    spares: int
    price: float
    used: float
    short_share: float
    """The share of withdrawals that found the shelf empty."""
    stock_out_chance: float
    """The chance that this happens at least once in the horizon."""
    backorders: float | None = None
    """The mean number of jobs waiting for it, over all sites. Format 1 did not record it."""
    sites: int = 1
    """How many kits of `spares` there are."""
    depot_spares: int | None = None


@dataclass(frozen=True)
class CrewUse:
    """One crew, over all its sites. Without a `size` it has no limit, and no `load`."""

    name: str
    size: int | None
    sites: int
    jobs: float
    busy: float
    """The mean number of jobs in hand."""
    load: float | None
    """The share of its capacity in use."""
    waited_share: float
    """The share of jobs that were ready before the crew was free."""
    mean_wait: float
    """Hours, over all its jobs."""


@dataclass(frozen=True)
class Indicators:
    """The headline figures of a result."""

    mtbf: Estimate
    mttr: Estimate | None
    cost_per_hour: Estimate
    availability: Estimate
    unavailability: Estimate
    life_cycle_cost: Estimate


@dataclass(frozen=True)
class RollUpGap:
    """A failing element whose rolled-up mean life is over 5% from its exact one."""

    id: str
    rolled_up: float
    exact: float


@dataclass(frozen=True)
class Checkpoint:
    """The estimates after a number of runs."""

    runs: int
    mtbf: Estimate
    mttr: Estimate | None
    cost_per_hour: Estimate
    availability: Estimate


@dataclass(frozen=True, kw_only=True)
class Result:
    """One variant, simulated by one method."""

    name: str
    settings: Settings
    fingerprint: str
    """That of the scenario that was run. The result is stale once they differ."""
    version: str
    runs: int
    failures: int
    """The object's, over all runs."""
    part_failures: int
    """Those too that the object ran through."""
    seconds: float
    precise: bool
    """False when the work limit came before the wanted precision."""

    failing: tuple[str, ...]
    failing_count: int
    """|E₀|, with quantities counted."""
    replaced_by: Mapping[str, str]

    mtbf: Estimate
    mttr: Estimate | None
    cost_per_hour: Estimate
    availability: Estimate
    unavailability: Estimate
    """1 − A, with its own digits."""
    production_availability: Estimate | None = None
    """Mean output over demand, where the object has a capacity."""
    life_cycle_cost: Estimate
    """`purchase_cost` + `stock_cost` + the discounted cost of operation."""
    purchase_cost: float
    stock_cost: float

    causes: Mapping[str, CauseShare]
    elements: tuple[ElementShare, ...]
    stocks: tuple[StockUse, ...]
    crews: tuple[CrewUse, ...] = ()
    failure_flow: tuple[float, ...]
    """Failures per hour in each of equal parts of the horizon."""
    cumulative_cost: tuple[float, ...]
    """Cost up to the end of each of those parts."""
    total_costs: tuple[float, ...]
    """The total cost of each of the first few thousand runs."""
    convergence: tuple[Checkpoint, ...]
    roll_up_gaps: tuple[RollUpGap, ...]
    """Widest first."""
    combined_exactly: tuple[str, ...]
    """Failing elements that the article's roll-up does not cover."""
    exact: Indicators | None = None
    """The exact method's figures, when one of the roll-up's is over 5% from them."""
    compared: bool = True
    """False for a roll-up saved in format 1, which was not compared with the exact method."""
    side_trips: bool = False
    """Whether rare failures were estimated by side trips."""
