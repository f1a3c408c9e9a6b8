"""Any scenario, ready for the event kernel."""

import copy
import threading
from dataclasses import replace

import numpy as np

from ismpn_desktop.model.makeup import Floats
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.reliability.laws import Law
from ismpn_desktop.simulation.kernels.arrays import Flag, Records
from ismpn_desktop.simulation.kernels.events import records
from ismpn_desktop.simulation.kernels.tally import BINS, TOTALS, Tally
from ismpn_desktop.simulation.planning.events.clocks import lay_out_clocks
from ismpn_desktop.simulation.planning.events.failures import (
    lay_out_hidden_failures,
    lay_out_lives,
    lay_out_repairs,
    mark_plain_parts,
)
from ismpn_desktop.simulation.planning.events.foci import BYTES_AN_EVENT, with_foci
from ismpn_desktop.simulation.planning.events.logic import lay_out_logic
from ismpn_desktop.simulation.planning.events.memory import NewWorld
from ismpn_desktop.simulation.planning.events.supplies import lay_out_crews, lay_out_stocks
from ismpn_desktop.simulation.planning.events.tasks import lay_out_tasks
from ismpn_desktop.simulation.planning.events.world import Layout
from ismpn_desktop.simulation.planning.extremes import Extremes, longest_stops, sudden_shortages
from ismpn_desktop.simulation.planning.work import failure_rates

_DRAWS_A_PLAIN_EVENT, _DRAWS_AN_EVENT, _DRAWS_A_LIFE = 4, 10, 4


class EventPlan:
    def __init__(self, analysis: Analysis, cancel: threading.Event | None) -> None:
        layout, m, roles = Layout(analysis), analysis.makeup, analysis.roles
        self.settings, self.extremes = analysis.scenario.settings, Extremes.of(analysis)
        self.tree = tree = layout.tree
        lay_out_logic(layout)
        laws, mean_life = lay_out_lives(layout, cancel)
        lay_out_repairs(layout)
        lay_out_hidden_failures(layout)
        lay_out_tasks(layout)
        layout.arrays["members"] = layout.all_members()
        lay_out_stocks(layout)
        lay_out_crews(layout)
        lay_out_clocks(layout)
        mark_plain_parts(layout)
        run, horizon = layout.run, self.settings.horizon
        run["horizon"] = run["ends_at"] = horizon
        run["bins_an_hour"], run["plain"] = BINS / horizon, 1
        run["calendar"] = self.settings.horizon_in == "calendar"
        run["downtime_cost"] = self.settings.downtime_cost
        self._world = NewWorld(layout.arrays)

        blamed = roles.failing | roles.replaced | m.maintained | m.given("test_interval")
        blamed |= m.switched
        blamed[0] |= run["demand"] > 0
        self.rows = np.flatnonzero(blamed & m.active & ~m.in_group & ~m.reference)
        self._row_of_item = np.maximum(
            m.outline.nearest(np.isin(np.arange(len(blamed)), self.rows)), 0
        )[tree.row]
        self._failures = horizon * _failure_rates(layout, laws, mean_life, cancel)
        self._foresee(layout)
        self._longest_at_hand, planned = longest_stops(analysis, sudden_shortages(m))
        # Planned work and a failed start can begin a stop before any spell has.
        lumpy = (m.maintained | m.given("switch_failure") | m.given("test_time")).any()
        self._longest_by_chance = max(self._longest_at_hand.max(), planned.max()) if lumpy else -1

    def _foresee(self, layout: Layout) -> None:
        """As if no replacement ever forestalled another."""
        nodes, tasks = layout.nodes, layout.arrays["tasks"]
        size = nodes["end"] - np.arange(len(nodes))
        self._sizes = np.zeros(len(layout.items))
        self._sizes[nodes["item"]] = size / np.maximum(layout.items["units"][nodes["item"]], 1)
        times = self.settings.horizon / np.where(tasks["interval"] > 0, tasks["interval"], np.inf)
        members = (layout.items["end_member"] - layout.items["first_member"])[nodes["item"]]
        looked_at = times * (size + members)[tasks["node"]]
        self._fixed = _DRAWS_A_LIFE * len(nodes) + len(layout.arrays["shelves"]) / 10 + 8
        self._fixed += _DRAWS_A_LIFE * float(looked_at[tasks["kind"] >= records.TEST].sum())
        renewed = _dot(self._failures, np.where(nodes["mender"] >= 0, size[nodes["mender"]], 1))
        renewed += looked_at[tasks["kind"] <= records.SERVICE].sum()
        events = 2 * (self._failures.sum() + times.sum())
        plain = 2 * _dot(self._failures, nodes["plain"]) / events
        self._an_event = plain * _DRAWS_A_PLAIN_EVENT + (1 - plain) * _DRAWS_AN_EVENT
        self.work = float(self._fixed + self._an_event * events + _DRAWS_A_LIFE * renewed)

    def with_side_trips(self) -> "EventPlan | None":
        """The same plan for failures that are rare, if it has anything that they could look for."""
        plan = copy.copy(self)
        arrays, in_the_run = with_foci(self._world.surveyed(), self.tree.parent, self._failures)
        if not len(arrays["foci"]):
            return None
        plan._world = NewWorld(arrays)
        rows = self.tree.row[self.tree.item[in_the_run[: len(self.tree)]]]
        longest = max(self._longest_at_hand[rows].max(initial=-1), self._longest_by_chance)
        plan.extremes = replace(self.extremes, longest_in_the_run=float(longest))
        plan.work, plan._an_event = 4 * self.work, _DRAWS_AN_EVENT
        return plan

    def run(self, first_run: int, runs: int, stop: Flag) -> Tally:
        totals = np.zeros((len(TOTALS), runs))
        books = self._world.run(self.settings, first_run, totals, stop)
        notes, by_item = books["notes"][0], _columns(books["shares"])
        copied = books["focus_use"]["trips"].sum() * books["run"]["bytes"][0] / BYTES_AN_EVENT
        work = self._an_event * notes["events"] + _DRAWS_AN_EVENT * (
            2 * notes["trip_events"] + copied
        )
        lives = _dot(books["shares"]["replacements"], self._sizes)
        work += runs * self._fixed + _DRAWS_A_LIFE * lives
        return replace(
            Tally.of_runs(first_run, totals),
            bins=books["bins"].reshape(-1, 3)[:, :2],
            shares=self._by_row(by_item),
            causes=_columns(books["causes"]),
            stocks=_columns(books["stock_use"]),
            crews=_columns(books["crew_use"])[:-1],
            foci=_columns(books["focus_use"]),
            seen=float(notes["seen"]),
            work=float(work),
            peaks=np.array([notes["heaviest"], notes["weightiest_hours"]]),
        )

    def log(self, run: int, most: int, nodes: int) -> tuple[Records, float]:
        """One run's first entries, with the states of its first nodes, and the time reached."""
        world = NewWorld(self._world.arrays)
        world.arrays["run"]["logs"], world.arrays["nodes"]["plain"] = nodes, 0
        books = world.run(
            self.settings, run, np.zeros((len(TOTALS), 1)), np.zeros(1, np.uint8), most
        )
        log, reached = books["log"][: books["notes"]["logged"][0]], books["run"][0]
        ended = len(log) < most and reached["ends_at"] < records.NEVER
        return log, float(reached["ends_at" if ended else "now"])

    def _by_row(self, by_item: Floats) -> Floats:
        """A service's stop is shared equally among what it replaces."""
        arrays, own = self._world.arrays, len(self._row_of_item)
        for item, share in zip(arrays["items"][own:], by_item[own:], strict=True):
            members = arrays["members"][item["first_member"] : item["end_member"]]
            np.add.at(by_item, arrays["nodes"]["item"][members], share / len(members))
        place = np.searchsorted(self.rows, self._row_of_item)
        return np.column_stack([np.bincount(place, c, len(self.rows)) for c in by_item[:own].T])


def _dot(first: Floats, second: Floats) -> float:
    """Not by `@`: after a long product, BLAS's threads spin on the cores that the runs need."""
    return float((first * second).sum())


def _columns(array: Records) -> Floats:
    return array.view(np.float64).reshape(len(array), len(array.dtype.names or ())).copy()


def _failure_rates(
    layout: Layout, laws: list[Law], mean_life: Floats, cancel: threading.Event | None
) -> Floats:
    """Of each node, an hour. Parts that are replaced together share the rate of the first."""
    nodes, life = layout.nodes, layout.items["life"][layout.nodes["item"]]
    failing = np.flatnonzero(life >= 0)
    owner = np.where(nodes["mender"] >= 0, nodes["mender"], np.arange(len(nodes)))[failing]
    _, first = np.unique(life[failing], return_index=True)
    copies = np.bincount(nodes["item"])
    owner_item = nodes["item"][owner[first]]
    counts = copies[nodes["item"][failing[first]]] / copies[owner_item]
    together = failure_rates(owner_item, laws, counts, mean_life, len(copies), cancel)
    apart = np.bincount(owner_item, counts / mean_life, len(copies))
    rates = np.zeros(len(nodes))
    rates[failing] = (together[owner_item] / apart[owner_item] / mean_life)[life[failing]]
    return rates
