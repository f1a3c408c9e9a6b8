"""The most that one event could add to a run, whether or not any run has met it."""

from dataclasses import astuple, dataclass

import numpy as np

from ismpn_desktop.model.makeup import Floats, Makeup, Mask
from ismpn_desktop.model.pools import crews, pool_numbers, services, stocks
from ismpn_desktop.reliability.analysis import Analysis


@dataclass(frozen=True)
class Extremes:
    """The spread between runs knows nothing of an event too rare to have come up, so intervals
    leave room for one. Times are those of a single stop, and money is without its downtime."""

    shortest: float
    longest: float
    """Of a stop that a failure begins."""
    longest_planned: float
    dearest: float
    longest_in_the_run: float
    """Of the stops that are not left to side trips, or −1 if all are."""

    @classmethod
    def of(cls, analysis: Analysis, rows: Mask | None = None, waits: bool = True) -> "Extremes":
        """Of the whole object or of some rows, with the waits for spares or without."""
        m, roles = analysis.makeup, analysis.roles
        rows = m.active if rows is None or not (rows & roles.replaced).any() else rows
        failed, planned = (each * rows for each in longest_stops(analysis, rows & waits))
        replaced, maintained = roles.replaced & rows, m.maintained & rows
        overlap = roles.repaired | m.online | m.always | m.reference | m.hidden
        overlap |= m.active & (m.replace_variation > 0)
        whole = not overlap.any() and analysis.scenario.settings.horizon_in == "operating"
        time = (m.filled("replace_time", 0) + m.filled("delay", 0))[replaced]
        repair = m.price * np.where(m.online, 1, m.units) + m.filled("replace_cost", 0)
        renewal = m.price * m.units + m.preventive_cost
        return cls(
            float(time.min()) if whole and time.size else 0.0,
            float(failed.max()),
            float(planned.max()),
            float(max(repair[replaced].max(initial=0), renewal[maintained].max(initial=0))),
            float(max(failed.max(), planned.max())),
        )

    def __or__(self, other: "Extremes") -> "Extremes":
        """Of an object made of both."""
        _, *greatest = map(max, astuple(self), astuple(other))
        return Extremes(min(self.shortest, other.shortest), *greatest)


def longest_stops(analysis: Analysis, waiting: Mask) -> tuple[Floats, Floats]:
    """That each row's failure could begin, and that its planned replacement could.

    Only the `waiting` rows' waits for spares are counted.
    """
    m, roles, horizon = analysis.makeup, analysis.roles, analysis.scenario.settings.horizon
    pools = stocks(m)
    wait = np.array([*(_longest_wait(pool.values) for pool in pools), 0.0])
    wait = wait[pool_numbers(m, pools)] * waiting
    spread = np.nan_to_num(m.replace_variation)
    # A random time has no greatest value. This one stands for its tail.
    work = m.filled("replace_time", 0) * (1 + spread**2) * (1 + spread) * roles.replaced
    repair = np.maximum(wait, m.filled("delay", 0)) + work
    if crews(m):
        repair += max([work.max(), *(pool.values.get("service_time", 0) for pool in services(m))])
    found = (m.tested_by >= 0) & (m.filled("test_coverage", 1)[m.tested_by] == 1)
    waits = m.outline.inherit(np.logical_or, m.standby_branch | m.chosen("redundancy", "cold"))
    unseen = np.where(found, m.filled("test_interval", 0)[m.tested_by], horizon)
    failed = np.where(m.active & (roles.eventual >= 0), repair[roles.eventual], 0)
    failed += unseen * (m.part & m.hidden & ~waits)
    failed *= roles.drawn | (m.standby_branch & (roles.mender >= 0))
    # A service is in every run, though its wait for a spare need not be.
    planned = np.nan_to_num(m.preventive_time) * ~m.serviced + wait
    return failed, planned * m.maintained


def sudden_shortages(m: Makeup) -> Mask:
    """The rows that can find the shelf empty with no spell before it for a side trip to follow."""
    pools = stocks(m)
    bare = np.array([*(pool.values["spares"] == 0 for pool in pools), False])
    at_once = (m.units > 1) & (m.maintained | ~m.online)
    return bare[pool_numbers(m, pools)] | at_once | m.serviced | m.given("inspection_interval")


def _longest_wait(stock: dict[str, float]) -> float:
    at_the_depot = stock.get("depot_time", 0) if "depot_spares" in stock else 0
    return max(stock.get("lead_time", 0) + at_the_depot, stock.get("local_time", 0))
