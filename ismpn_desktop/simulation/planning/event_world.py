"""Lays a scenario out for the event kernel: a clock for each thing that can happen."""

import threading
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.makeup import Floats
from ismpn_desktop.model.outline import Rows
from ismpn_desktop.model.pools import services, stocks
from ismpn_desktop.model.text import tr
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.reliability.laws import Law
from ismpn_desktop.simulation.kernels import records
from ismpn_desktop.simulation.planning.blocks import DELAY, delayed, first_of, nesting
from ismpn_desktop.simulation.planning.sampler import make_sampler, stream_keys
from ismpn_desktop.simulation.planning.work import failure_rates

MOST_SPARES = 10_000_000


class Layout:
    """`rows` are those of the items. `replacement_rates` foresees their new units an hour."""

    def __init__(self, analysis: Analysis, cancel: threading.Event | None) -> None:
        self._makeup = m = analysis.makeup
        self._roles = roles = analysis.roles
        self.rows, self._outer, self._copies = nesting(
            m, roles.failing | roles.replaced | m.maintained
        )
        rows, self._fails = self.rows, roles.failing[self.rows]
        # Copies that are only ever renewed together fail as one, with the first of them.
        alike = self._fails & ~(roles.replaced | m.maintained | m.watched)[rows]
        counts = np.where(alike, self._copies, 1)[self._fails]
        self._copies[alike] = 1
        laws = [
            analysis.lives.unit_law(row) if m.online[row] else first_of(analysis.lives.law(row), n)
            for row, n in zip(rows[self._fails], counts, strict=True)
        ]
        sampler = make_sampler(laws, cancel)
        self._items = self._make_items()
        clocks, firsts = self._make_clocks()
        service_clocks, service_records, jobs = self._make_services(firsts)
        clocks = np.concatenate([clocks, service_clocks])
        units = np.flatnonzero(clocks["kind"] == records.UNIT_FAILS)
        group_firsts, clocks["group"][units] = np.unique(
            clocks["first"][units], return_inverse=True
        )
        groups = np.zeros(len(group_firsts), records.GROUP)
        groups["first"] = group_firsts
        stock_records = self._make_stocks()
        self.world = records.World(
            self._items,
            clocks,
            groups,
            stock_records,
            np.zeros(stock_records["size"].sum()),
            service_records,
            jobs,
            records.empty_queue(len(clocks)),
            records.empty_queue(len(groups)),
            sampler.lives,
            sampler.cubics,
            sampler.knots,
        )
        self.replacement_rates = self._foresee(laws, sampler.mean_life, cancel)

    def _make_items(self) -> NDArray[Any]:
        m = self._makeup
        self._interval = delayed(m, "inspection_interval", 0)[self.rows]
        variance = m.filled("variation", 0) ** 2
        columns = {
            "time": m.filled("replace_time", 0),
            "work": m.filled("replace_cost", 0),
            "price": m.price * m.units,
            "preventive_time": m.preventive_time,
            "preventive_work": m.preventive_cost,
            "age": delayed(m, "replace_age", 0),
            "diffusion": np.where(m.watched, variance / m.mean_life, 0),
            "threshold": m.filled("inspection_threshold", 1),
            "inspection_time": m.filled("inspection_time", 0),
            "inspection_cost": m.filled("inspection_cost", 0),
            "replaced": np.searchsorted(self.rows, self._roles.replaced_by),
            "units": m.units,
            "running": np.where(m.chosen("redundancy", "cold"), 1, m.units),
            "required": m.required,
        }
        items = np.zeros(len(self.rows), records.ITEM)
        for name, column in columns.items():
            items[name] = column[self.rows]
        items["life"] = np.cumsum(self._fails) - 1
        items["stock"] = -1
        return items

    def _make_clocks(self) -> tuple[NDArray[Any], list[Rows]]:
        """The clocks, and for each item the first clock of each of its copies."""
        items, online = self._items, self._makeup.online[self.rows]
        own = [
            [records.UNIT_FAILS] * (units if repaired else 0)
            + [records.FAILS] * (fails and not repaired)
            + [records.AGES] * (age > 0)
            + [records.INSPECTS] * (interval > 0)
            for units, repaired, fails, age, interval in zip(
                *(a.tolist() for a in (items["units"], online, self._fails, items["age"])),
                self._interval.tolist(),
                strict=True,
            )
        ]
        # The extra last place, which −1 reaches, stands for the whole object.
        size, offset = [*map(len, own), 0], [0] * len(own)
        for i in reversed(range(len(own))):
            offset[i] = size[self._outer[i]]
            size[self._outer[i]] += size[i] * int(self._copies[i])
        items["size"] = size[:-1]
        firsts = [np.zeros(1, np.intp)] * len(size)
        kind, item, first, copy = np.zeros((4, size[-1]), np.intp)
        for i, kinds in enumerate(own):
            within = offset[i] + size[i] * np.arange(self._copies[i])
            firsts[i] = mine = np.add.outer(firsts[self._outer[i]], within).ravel()
            for place, what in enumerate(kinds):
                renewed = firsts[items["replaced"][i]] if what == records.FAILS else mine
                at = mine + place
                kind[at], item[at] = what, i
                first[at] = np.repeat(renewed, len(mine) // len(renewed))
                copy[at] = np.arange(len(mine)) + (place << 32)
        clocks = np.zeros(size[-1], records.CLOCK)
        clocks["kind"], clocks["item"], clocks["first"] = kind, item, first
        clocks["interval"] = np.where(kind == records.INSPECTS, self._interval[item], 0)
        keys = stream_keys(self._makeup.outline.ids[row] for row in self.rows)
        clocks["key"] = keys[item] + copy.astype(np.uint64)
        return clocks, firsts

    def _make_services(self, firsts: list[Rows]) -> tuple[NDArray[Any], NDArray[Any], NDArray[Any]]:
        pools = services(self._makeup)
        clocks, stops = np.zeros(len(pools), records.CLOCK), np.zeros(len(pools), records.SERVICE)
        jobs: list[tuple[int, int]] = []
        for number, pool in enumerate(pools):
            # A service that replaces an assembly does not pay again for a part inside it.
            members = np.searchsorted(self.rows, self._makeup.outline.topmost(pool.rows))
            own = [(i, first) for i in members for first in firsts[i]]
            items = self._items[[i for i, _ in own]]
            stops[number] = (
                pool.values.get("service_time", items["preventive_time"].sum()),
                pool.values.get("service_cost", items["preventive_work"].sum()),
                items["price"].sum(),
                len(jobs),
                len(jobs) + len(own),
            )
            jobs += own
            clocks["interval"][number] = pool.values["service_interval"] * (1 + DELAY / 2)
        clocks["kind"], clocks["group"] = records.SERVICES, np.arange(len(pools))
        return clocks, stops, np.array(jobs, records.JOB)

    def _make_stocks(self) -> NDArray[Any]:
        pools = stocks(self._makeup)
        shelves = np.zeros(len(pools), records.STOCK)
        shelves["size"] = [pool.values["spares"] for pool in pools]
        if shelves["size"].sum() > MOST_SPARES:
            raise InputError(tr("The stocks hold more than {limit} spares.", limit=MOST_SPARES))
        shelves["shelf"] = np.cumsum(shelves["size"]) - shelves["size"]
        shelves["lead_time"] = [pool.values.get("lead_time", 0) for pool in pools]
        stock_of = np.full(len(self._makeup.structure), -1)
        for number, pool in enumerate(pools):
            stock_of[list(pool.rows)] = number
        self._items["stock"] = stock_of[self.rows]
        return shelves

    def _foresee(
        self, laws: list[Law], mean_life: Floats, cancel: threading.Event | None
    ) -> Floats:
        """As if no replacement ever forestalled another."""
        w, items, copies = self.world, self._items, self._makeup.copies[self.rows]
        failing = np.flatnonzero(self._fails)
        owner, online = items["replaced"][failing], self._makeup.online[self.rows]
        # Copies that fail as one have one clock, so clocks are counted and not copies.
        clocks = np.bincount(w.clocks["item"], w.clocks["kind"] == records.FAILS, len(items))
        counts = np.where(online[failing], 1, clocks[failing] / copies[owner])
        rates = failure_rates(owner, laws, counts, mean_life, len(items), cancel)
        rates *= np.where(online, items["running"] / items["units"], 1)
        rates += 1 / np.where(items["age"] > 0, items["age"], np.inf)
        intervals = w.clocks["interval"][w.clocks["kind"] == records.SERVICES]
        jobs = np.repeat(1 / intervals, w.services["end_job"] - w.services["first_job"])
        return (rates * copies + np.bincount(w.jobs["item"], jobs, len(items))) * items["units"]
