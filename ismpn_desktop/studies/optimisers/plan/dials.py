"""The numbers that a plan may turn: ages, intervals, thresholds, stock levels and crew sizes."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache, partial
from typing import Any

import numpy as np

from ismpn_desktop.model.element import FIELDS
from ismpn_desktop.model.makeup import Floats, Makeup, Mask
from ismpn_desktop.model.pools import Pool, crews, services, spare_price, stocks
from ismpn_desktop.model.weibull import weibull_shape
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.simulation.planning.plan import needs_events
from ismpn_desktop.studies.element_life import rounded
from ismpn_desktop.studies.optimisers.demand import resupply_time
from ismpn_desktop.studies.optimisers.maintenance import even_spacing
from ismpn_desktop.studies.optimisers.plan import moves
from ismpn_desktop.studies.optimisers.plan.moves import Move, Slot
from ismpn_desktop.studies.optimisers.plan.prices import mean_discount

NEVER = math.inf
"""The age at which an element that runs to failure is replaced."""

_FEW_STOPS = (1.2, 1.4, 1.7, 2, 2.5, 3, 3.5, 4, 5, 6, 7, 8, 9, 10)
_OF_A_LIFE = (0.75, 0.5, 0.3, 0.15, 0.06)
_FACTORS = (1.5, 2, 3, 4, 6, 8, 12, 16, 24, 48, 96)
_THRESHOLDS = (0.3, 0.4, 0.5, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9, 0.95)


@dataclass(frozen=True)
class Dial:
    slot: Slot
    rows: tuple[int, ...]
    """Those that it bears on."""
    now: float
    rungs: Sequence[float]
    """The values that it can take, rising, with `now` among them."""
    values: Callable[[Any], Iterable[tuple[str, str, Any]]]
    """What a rung sets."""
    priced: bool = True
    """If not, the best value would be a gift, and it is left alone."""
    guesses: Callable[[Floats], Sequence[float] | None] = lambda _weights: ()
    """Where to look first under some weights of the effects; `None` if it is best as it is."""
    strides: tuple[int, ...] = (1, 2)

    def move(self, place: int) -> Move | None:
        rung = self.rungs[place]
        return None if rung == self.now else Move(self.slot, tuple(self.values(rung)))

    def place(self, move: Move | None) -> int:
        return self.nearest(self.now if move is None else move.values[0][2])

    def nearest(self, value: float | None) -> int:
        if value is None or value == NEVER:
            return len(self.rungs) - 1
        return int(np.abs(np.asarray(self.rungs) - value).argmin())


def dials(analysis: Analysis) -> list[Dial]:
    m, horizon = analysis.makeup, analysis.scenario.settings.horizon
    wearing = _wearing(analysis)
    life = m.outline.gather(np.fmin, np.where(m.part, m.mean_life, np.nan))
    return [
        *_stocks(m),
        *_crews(m),
        *_tests(m),
        *_inspections(m),
        *(_service(m, pool, life, horizon) for pool in services(m)),
        *(_age(analysis, row, life[row]) for row in np.flatnonzero(wearing).tolist()),
    ]


def _wearing(analysis: Analysis) -> Mask:
    """The rows that can be replaced by age, and for which that could help."""
    m, roles = analysis.makeup, analysis.roles
    shape = m.filled("shape", weibull_shape(m.filled("variation", 1)))
    steady = m.chosen("law", "exponential") | (m.chosen("law", "weibull") & (shape <= 1 + 1e-9))
    # Reserves that are not repaired run down, whatever their law.
    wears = (m.part & ~steady) | (m.group & ~m.online) | (m.redundant & ~roles.repaired)
    wears = m.outline.gather(np.logical_or, wears)
    possible = (roles.replaced | m.given("preventive_time")) & wears & ~m.serviced
    return (possible | m.given("replace_age")) & ~m.in_group & ~m.reference


def _one(element_id: str, name: str) -> Callable[[Any], list[tuple[str, str, Any]]]:
    return lambda rung: [(element_id, name, None if rung == NEVER else rung)]


@lru_cache(16)
def _intervals(horizon: float) -> tuple[float, ...]:
    """A few stops do best when they divide the horizon evenly; more than ten, anywhere."""
    short = (rounded(horizon / 10 / 1.12**n, 3) for n in range(1, 130))
    return tuple(sorted({*short, *(even_spacing(horizon, n) for n in _FEW_STOPS)}))


def _ages(horizon: float, life: float, *others: float) -> list[float]:
    shortest = max(min(life, horizon) / 100, 1e-6)
    return sorted({*(x for x in _intervals(horizon) if shortest <= x < 10 * life), *others})


def _age(analysis: Analysis, row: int, life: float) -> Dial:
    m, horizon = analysis.makeup, analysis.scenario.settings.horizon
    element = m.structure.elements[row]
    now = element.replace_age or NEVER
    rungs = _ages(horizon, life, now, NEVER)
    return Dial(
        ("age", element.id),
        (row,),
        now,
        rungs,
        _one(element.id, "replace_age"),
        bool(m.price[row] or m.preventive_cost[row] or m.preventive_time[row]),
        partial(_likely_ages, analysis, row, life, rungs),
    )


def _likely_ages(
    analysis: Analysis, row: int, life: float, rungs: Sequence[float], weights: Floats
) -> Sequence[float] | None:
    """By the renewal-reward rate where a failure has one price; otherwise, some of its life."""
    m, replaced = analysis.makeup, analysis.roles.replaced
    settings, element = analysis.scenario.settings, m.structure.elements[row]
    above = m.outline.of_parent(m.outline.inherit(np.logical_or, replaced | m.maintained), False)
    nested = above[row] or m.outline.holds(replaced)[row]
    if not replaced[row] or nested or needs_events(analysis) or not rungs[1:]:
        return [NEVER, *(share * life for share in _OF_A_LIFE)]

    def worth(hours: float, work: float, failures: int) -> float:
        money = m.price[row] * m.units[row] + work + settings.downtime_cost * hours
        effects = np.zeros(len(moves.EFFECTS))
        effects[[moves.MONEY, moves.RUNNING_COST]] = money * mean_discount(settings), money
        effects[[moves.FAILURES, moves.REPAIR_HOURS, moves.DOWN_HOURS]] = (
            failures,
            failures * hours,
            hours,
        )
        return float(weights @ effects)

    failure = worth(element.replace_time or 0, element.replace_cost or 0, 1)
    planned = worth(m.preventive_time[row], m.preventive_cost[row], 0)
    ages = np.array([0, *np.geomspace(rungs[0] / 100, rungs[0], 8)[:-1], *rungs[:-1]])
    survival = np.append(1, analysis.lives.law(row).survival(ages[1:]))
    lived = np.cumsum(np.diff(ages) * (survival[1:] + survival[:-1]) / 2)
    rates = (failure + (planned - failure) * survival[1:]) / lived
    mean = analysis.lives.moments([row])[0][0]
    # Even one planned replacement may cost more than all the failures within the horizon.
    failures = max(-analysis.lives.law(row).log_survival(settings.horizon), settings.horizon / mean)
    if planned < failure * min(failures, 1) and rates.min() < 0.999 * failure / mean:
        return [NEVER, ages[1:][rates.argmin()]]
    return [NEVER] if element.replace_age else None


def _service(m: Makeup, pool: Pool, life: Floats, horizon: float) -> Dial:
    rows, now = list(pool.rows), pool.values.get("service_interval", horizon)
    work = np.nansum(m.preventive_time[rows] + m.preventive_cost[rows])
    shortest = float(life[rows].min())
    return Dial(
        _slot("service", pool),
        pool.rows,
        now,
        _ages(horizon, shortest, now),
        _one(m.outline.ids[rows[0]], "service_interval"),
        bool(m.price[rows].any() or work or pool.values.keys() & {"service_time", "service_cost"}),
        lambda _weights: [share * shortest for share in _OF_A_LIFE],
    )


def _multiples(now: float, above: float) -> list[float]:
    others = (rounded(now * factor**side, 4) for factor in _FACTORS for side in (-1, 1))
    return sorted({now, *(x for x in others if above < x < 1e12)})


def _inspections(m: Makeup) -> Iterator[Dial]:
    for row in np.flatnonzero(m.given("inspection_interval") & ~m.reference).tolist():
        e = m.structure.elements[row]
        now, wear = e.inspection_interval or 1.0, e.inspection_threshold or 1.0
        priced = bool(e.inspection_time or e.inspection_cost)
        interval, threshold = (_one(e.id, f"inspection_{n}") for n in ("interval", "threshold"))
        yield Dial(("inspection", e.id), (row,), now, _multiples(now, 1e-6), interval, priced)
        yield Dial(("threshold", e.id), (row,), wear, sorted({wear, *_THRESHOLDS}), threshold)


def _tests(m: Makeup) -> Iterator[Dial]:
    """Branches tested as often as each other stay so, and keep their stagger."""
    alike: dict[tuple[int, float], list[int]] = {}
    for row in np.flatnonzero(m.given("test_interval") & ~m.reference).tolist():
        holder = m.outline.parent[row] if m.branch[row] else -1 - row
        alike.setdefault((holder, m.structure.elements[row].test_interval or 1.0), []).append(row)
    for (_holder, now), rows in alike.items():
        elements = [m.structure.elements[row] for row in rows]

        def values(hours: float, now: float = now, tested: Any = elements) -> Iterator[Any]:
            for e in tested:
                yield e.id, "test_interval", hours
                if e.test_offset:
                    yield e.id, "test_offset", rounded(e.test_offset * hours / now)

        rungs = _multiples(now, max(1e-6, *(2 * (e.test_time or 0) for e in elements)))
        priced = any(e.test_time or e.test_cost for e in elements)
        yield Dial(("test", elements[0].id), tuple(rows), now, rungs, values, priced)


def _stocks(m: Makeup) -> Iterator[Dial]:
    """A group takes its spares several at a time, so one more alone may be no use."""
    for pool in filter(resupply_time, stocks(m)):
        strides = tuple(sorted({1, 2, int(m.units[list(pool.rows)].max())}))
        for kind, name in (("stock", "spares"), ("depot", "depot_spares")):
            if name in pool.values:
                yield Dial(
                    _slot(kind, pool),
                    pool.rows,
                    pool.values[name],
                    range(int(FIELDS[name].high) + 1),
                    _one(m.outline.ids[pool.rows[0]], name),
                    bool(spare_price(m, pool)),
                    strides=strides,
                )


def _crews(m: Makeup) -> Iterator[Dial]:
    for pool in crews(m):
        if now := int(pool.values.get("crew_size", 0)):
            rungs = range(1, min(10 * now + 50, int(FIELDS["crew_size"].high)) + 1)
            size = _one(m.outline.ids[pool.rows[0]], "crew_size")
            priced = bool(pool.values.get("crew_cost"))
            yield Dial(_slot("crew", pool), pool.rows, now, rungs, size, priced, strides=(1,))


def _slot(kind: str, pool: Pool) -> Slot:
    return (kind, "", pool.name) if pool.key else (kind, pool.name)
