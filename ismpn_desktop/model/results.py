"""The results of a simulation, as immutable data.

A run is one simulated history of the object, from new to the horizon. Counts, hours and money are
means per run unless stated otherwise. The roll-up is the article's approximation, which replaces
the parts of an assembly with one DN distribution.

The object is the whole system under study, and a variant is one design of it. The failing elements
are those whose lives the simulation samples.
"""

from collections.abc import Mapping
from dataclasses import astuple, dataclass

from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.model.settings import Settings

CAUSES = {
    "failure": _("Failures"),
    "preventive": _("Preventive replacements"),
    "inspection": _("Inspections and tests"),
    "waiting": _("Waiting for spares"),
}
"""The untranslated label of each cause of downtime and cost."""


@dataclass(frozen=True)
class Estimate:
    """A value with its 95% confidence interval.

    One run gives no interval, so both ends are `None`. When only `high` is `None`, no failure was
    seen and the value is a one-sided lower bound.
    """

    value: float
    low: float | None
    high: float | None

    @property
    def is_lower_bound(self) -> bool:
        """Whether the value is only a lower bound, because no failure was seen."""
        return self.low is not None and self.high is None


@dataclass(frozen=True)
class FixedCosts:
    """The parts of the life-cycle cost that are known without simulating."""

    purchase: float
    """The price of the whole object."""
    added_units: float
    """The price of what a variant adds inside assemblies whose price is typed."""
    redesigns: float
    """The cost of the redesigns that a variant's quicker replacements need."""
    spares: float
    """The price of the initial spares."""
    wages: float
    """The crews' discounted wages over the horizon."""

    @property
    def total(self) -> float:
        """The sum of all the amounts."""
        return sum(astuple(self))

    def operation_in(self, life_cycle_cost: Estimate) -> float:
        """Return the discounted cost of operation, which is the rest of a life-cycle cost."""
        return max(life_cycle_cost.value - self.total, 0.0)


@dataclass(frozen=True)
class CauseShare:
    """The number of events, hours of downtime and cost that are due to one of `CAUSES`."""

    count: float
    downtime: float
    cost: float


@dataclass(frozen=True, slots=True)
class ElementShare:
    """The failures, downtime and cost that are due to one element, with all its copies.

    The shares of all elements add up to the object's totals. A failure's downtime and cost go to
    the element that failed. `failures` counts the failures that stopped the object, and
    `own_failures` counts them all. `replacements` counts the new elements or units fitted in this
    element's place, which is the number of spares that it used.
    """

    id: str
    failures: float
    downtime: float
    cost: float
    replacements: float
    own_failures: float


@dataclass(frozen=True)
class StockUse:
    """The use of one stock of spares."""

    name: str
    """The part number, or the id of the stock's one element if it has no part number."""
    elements: tuple[str, ...]
    """The ids of the elements that draw on the stock."""
    spares: int
    price: float
    """The price of one spare."""
    used: float
    """The number of spares withdrawn."""
    short_share: float
    """The share of withdrawals that found the shelf empty."""
    stock_out_chance: float
    """The probability that the shelf is found empty at least once within the horizon."""
    backorders: float | None = None
    """The mean number of jobs waiting for a spare, over all sites.

    File format 1 did not record it.
    """
    sites: int = 1
    """The number of sites, each of which holds `spares` spares."""
    depot_spares: int | None = None


@dataclass(frozen=True)
class CrewUse:
    """The workload of one crew, over all its sites.

    A crew with no `size` is unlimited, and has no `load`.
    """

    name: str
    size: int | None
    sites: int
    jobs: float
    busy: float
    """The mean number of jobs in progress."""
    load: float | None
    """The share of the crew's capacity that is in use."""
    waited_share: float
    """The share of jobs that were ready before the crew was free."""
    mean_wait: float
    """The mean wait for the crew in hours, over all its jobs."""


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
    """A failing element whose rolled-up mean life is over 5% from its exact one.

    Both are in hours.
    """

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
    """The figures of one variant, simulated by one method."""

    name: str
    """The variant's name."""
    settings: Settings
    fingerprint: str
    """The fingerprint of the scenario that was run.

    The result is stale once the variant's differs.
    """
    version: str
    """The version of the application that ran the simulation."""
    runs: int
    failures: int
    """The number of failures of the object, summed over all runs."""
    part_failures: int
    """The number of failures of elements over all runs, whether or not the object stopped."""
    seconds: float
    """The time that the simulation took."""
    precise: bool
    """False if the limit on work was reached before the wanted precision."""

    failing: tuple[str, ...]
    """The ids of the failing set E₀: the elements whose failures are sampled."""
    failing_count: int
    """The size of the failing set, |E₀|, with quantities counted."""
    replaced_by: Mapping[str, str]
    """The id of the element that is replaced when each failing element fails."""

    mtbf: Estimate
    mttr: Estimate | None
    cost_per_hour: Estimate
    availability: Estimate
    unavailability: Estimate
    """1 − availability, kept separately so that a small value loses no digits."""
    production_availability: Estimate | None = None
    """The mean output over the demand, or `None` if the object has no capacity."""
    life_cycle_cost: Estimate
    """The sum of the five amounts below and the discounted cost of operation."""
    purchase_cost: float
    added_units_cost: float = 0.0
    """The price of what the variant adds inside assemblies whose price is typed."""
    redesign_cost: float = 0.0
    stock_cost: float
    """The price of the initial spares."""
    wages: float = 0.0
    """The crews' discounted wages over the horizon."""

    causes: Mapping[str, CauseShare]
    elements: tuple[ElementShare, ...]
    stocks: tuple[StockUse, ...]
    crews: tuple[CrewUse, ...] = ()
    failure_flow: tuple[float, ...]
    """The failure intensity, per hour, in each of the equal intervals that divide the horizon."""
    cumulative_cost: tuple[float, ...]
    """The cost up to the end of each of those intervals."""
    total_costs: tuple[float, ...]
    """The total cost of each of the first few thousand runs."""
    convergence: tuple[Checkpoint, ...]
    """The estimates as the number of runs grew."""
    roll_up_gaps: tuple[RollUpGap, ...]
    """The elements whose mean life the roll-up misjudges, the widest gap first."""
    combined_exactly: tuple[str, ...]
    """The ids of the failing elements that the roll-up cannot cover, and were combined exactly."""
    exact: Indicators | None = None
    """The exact method's figures, if one of the roll-up's differs from them by over 5%."""
    compared: bool = True
    """False for a roll-up saved in file format 1, which was not compared with the exact method."""
    side_trips: bool = False
    """Whether rare failures were estimated by importance sampling."""

    @property
    def fixed_costs(self) -> FixedCosts:
        """The parts of the life-cycle cost other than operation."""
        return FixedCosts(
            self.purchase_cost,
            self.added_units_cost,
            self.redesign_cost,
            self.stock_cost,
            self.wages,
        )
