"""The plan that the event kernel simulates, for any scenario that can be simulated.

An *item* holds the inputs of one row of the structure, and a *node* is one copy of an item. The
kernel keeps its statistics by item, and the plan converts them to rows. *Work* is computing effort,
in units of one life drawn by the queue-free kernel.

A *row* is an element's position in the structure, and a *task* is planned work on a node. A *stop*
is a period in which the object is down. `planning.plan.Plan` describes the public attributes.

The analysis's `roles` say which rows are `failing`, which are those whose failures are simulated,
and which are `replaced` after a failure. A row `is_maintained` if it is replaced preventively. An
*excursion* is a period with reserves lost, which importance sampling simulates again as a *biased
path*.
"""

import copy
import threading
from dataclasses import replace

import numpy as np

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.analytic.distributions.families import Distribution
from ismpn_desktop.analytic.engines import IMPORTANCE_SAMPLING
from ismpn_desktop.core.arrays import Floats
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.simulation.kernels.arrays import Flag, Records
from ismpn_desktop.simulation.kernels.events import codes
from ismpn_desktop.simulation.kernels.tally import BIN_COLUMNS, BIN_DISCOUNT, BINS, TOTALS, Tally
from ismpn_desktop.simulation.planning.events.biasing_groups import (
    BYTES_PER_EVENT,
    with_biasing_groups,
)
from ismpn_desktop.simulation.planning.events.clocks import lay_out_clocks
from ismpn_desktop.simulation.planning.events.endless_runs import limit_events, why_given_up
from ismpn_desktop.simulation.planning.events.failures import (
    lay_out_hidden_failures,
    lay_out_lives,
    lay_out_repairs,
    mark_plain_parts,
)
from ismpn_desktop.simulation.planning.events.initial_state import InitialState
from ismpn_desktop.simulation.planning.events.layout import Layout
from ismpn_desktop.simulation.planning.events.logic import lay_out_logic
from ismpn_desktop.simulation.planning.events.supplies import lay_out_crews, lay_out_stocks
from ismpn_desktop.simulation.planning.events.tasks import lay_out_tasks
from ismpn_desktop.simulation.planning.extremes import Extremes, longest_stops, sudden_shortages
from ismpn_desktop.simulation.planning.sampler import replacement_rates

_WORK_PER_PLAIN_EVENT, _WORK_PER_EVENT, _WORK_PER_LIFE = 4, 10, 4
"""The work of an event on the kernel's fast path, of any other event, and of starting a life."""


class EventPlan:
    """A `Plan` for the event kernel.

    With `checked`, the kernel runs as plain Python with every index checked, which is very slow.
    """

    def __init__(
        self, analysis: Analysis, cancel: threading.Event | None, *, checked: bool = False
    ) -> None:
        layout, arrays, roles = Layout(analysis), analysis.arrays, analysis.roles
        self.settings, self.extremes = analysis.scenario.settings, Extremes.of(analysis)
        self._allows_biasing = IMPORTANCE_SAMPLING.supports(analysis.features)
        self.tree = tree = layout.tree
        lay_out_logic(layout)
        lay_out_repairs(layout)
        distributions, mean_life = lay_out_lives(layout, cancel)
        lay_out_hidden_failures(layout)
        lay_out_tasks(layout)
        layout.state["members"] = layout.all_members()
        lay_out_stocks(layout)
        lay_out_crews(layout)
        lay_out_clocks(layout)
        mark_plain_parts(layout)
        run, horizon = layout.run, self.settings.horizon
        run["horizon"] = run["ends_at"] = horizon
        run["bins_per_hour"], run["main_weight"] = BINS / horizon, 1
        run["horizon_in_calendar"] = self.settings.horizon_in == "calendar"
        run["downtime_cost"] = self.settings.downtime_cost
        # Each item's statistics go to the nearest row at or above it that can be charged.
        charged = (
            roles.failing
            | roles.replaced
            | arrays.is_maintained
            | arrays.has_value("test_interval")
        )
        charged |= arrays.can_fail_to_start
        # With a demand, output can be lost before anything fails, so the root can be charged too.
        charged[0] |= run["demand"] > 0
        charged &= arrays.is_active & ~arrays.in_group & ~arrays.is_reference
        self.rows = np.flatnonzero(charged)
        self._row_of_item = np.maximum(arrays.tree.nearest_at_or_above(charged), 0)[tree.row]
        self._expected_failures = horizon * _failure_rates(layout, distributions, mean_life, cancel)
        """A rough forecast of each node's failures in one run."""
        limit_events(layout, self._estimate_work(layout))
        self._initial = InitialState(layout.state, checked)
        self._id_of_item = [arrays.tree.ids[row] for row in tree.row.tolist()]
        self._longest_stop_of_row, planned = longest_stops(analysis, sudden_shortages(arrays))
        # Planned work and a failed start can begin a stop before any excursion has begun.
        sudden = (
            arrays.is_maintained
            | arrays.has_value("switch_failure")
            | arrays.has_value("test_time")
        )
        longest = max(self._longest_stop_of_row.max(), planned.max())
        self._longest_sudden_stop = longest if sudden.any() else -1
        """The longest stop that can begin before importance sampling has any warning, or −1 if none
        can.
        """

    def _estimate_work(self, layout: Layout) -> float:
        """Set `work`, the expected work of one run, as if no replacement forestalled another.

        Also set the factors by which `run` counts the work that was really done: the nodes renewed
        with each unit of an item, and the work of each run and of each event. Return the expected
        number of events.
        """
        nodes, items, tasks = layout.nodes, layout.items, layout.state["tasks"]
        subtree_size = nodes["end"] - np.arange(len(nodes))
        self._nodes_per_unit = np.zeros(len(items))
        units = np.maximum(items["units"][nodes["item"]], 1)
        self._nodes_per_unit[nodes["item"]] = subtree_size / units
        # A task with the interval 0 never falls due by itself.
        occasions = self.settings.horizon / np.where(
            tasks["interval"] > 0, tasks["interval"], np.inf
        )
        members = (items["end_member"] - items["first_member"])[nodes["item"]]
        nodes_visited = occasions * (subtree_size + members)[tasks["node"]]
        self._work_per_run = _WORK_PER_LIFE * len(nodes) + len(layout.state["shelves"]) / 10 + 8
        self._work_per_run += _WORK_PER_LIFE * float(
            # Proof tests and inspections.
            nodes_visited[tasks["kind"] >= codes.TEST_TASK].sum()
        )
        failures, replaced_unit = self._expected_failures, nodes["replaced_unit"]
        renewed = _dot(failures, np.where(replaced_unit >= 0, subtree_size[replaced_unit], 1))
        # Planned replacements and services.
        renewed += nodes_visited[tasks["kind"] <= codes.SERVICE_TASK].sum()
        # Each failure and each occasion is counted as two events: its start and its end.
        events = 2 * (failures.sum() + occasions.sum())
        plain_share = 2 * _dot(failures, nodes["is_plain"]) / events
        self._work_per_event = (
            plain_share * _WORK_PER_PLAIN_EVENT + (1 - plain_share) * _WORK_PER_EVENT
        )
        self.work = float(
            self._work_per_run + self._work_per_event * events + _WORK_PER_LIFE * renewed
        )
        return float(events)

    def with_importance_sampling(self) -> "EventPlan | None":
        """Return this plan with importance sampling, or None if nothing in it can be biased."""
        # The scenario uses a feature for which importance sampling is not supported.
        if not self._allows_biasing:
            return None
        plan, tree = copy.copy(self), self.tree
        state, stops_main_run = with_biasing_groups(
            self._initial.completed(), tree.parent, self._expected_failures
        )
        if not len(state["biasing_groups"]):
            return None
        plan._initial = InitialState(state, self._initial.checked)
        rows = tree.row[tree.item[stops_main_run[: len(tree)]]]
        longest = max(self._longest_stop_of_row[rows].max(initial=-1), self._longest_sudden_stop)
        plan.extremes = replace(self.extremes, longest_unweighted_stop=float(longest))
        # The work of biased paths is a rough forecast. No event takes the fast path now.
        plan.work, plan._work_per_event = 4 * self.work, _WORK_PER_EVENT
        return plan

    def run(self, first_run: int, runs: int, stop: Flag) -> Tally:
        """Simulate a chunk of runs. Setting `stop` ends it at once, with a meaningless tally.

        Raises `InputError` if a run does not come to an end.
        """
        totals = np.zeros((len(TOTALS), runs))
        state = self._initial.simulate(self.settings, first_run, totals, stop)
        status = state["status"][0]
        if status["given_up"]:
            raise InputError(why_given_up(state, self._id_of_item))
        bytes_copied = state["group_statistics"]["paths"].sum() * state["run"]["state_bytes"][0]
        biased_events = 2 * status["biased_events"] + bytes_copied / BYTES_PER_EVENT
        work = self._work_per_event * status["events"] + _WORK_PER_EVENT * biased_events
        lives = _dot(state["item_statistics"]["replacements"], self._nodes_per_unit)
        work += runs * self._work_per_run + _WORK_PER_LIFE * lives
        return replace(
            Tally.of_runs(first_run, totals),
            # The columns before `BIN_DISCOUNT` are the failures and the cost.
            bins=state["bins"].reshape(-1, BIN_COLUMNS)[:, :BIN_DISCOUNT],
            shares=self._sum_by_row(_as_matrix(state["item_statistics"])),
            causes=_as_matrix(state["cause_statistics"]),
            stocks=_as_matrix(state["stock_statistics"]),
            # The last record is for repairers that belong to no crew.
            crews=_as_matrix(state["crew_statistics"])[:-1],
            biasing_groups=_as_matrix(state["group_statistics"]),
            simulated_failures=float(status["simulated_failures"]),
            work=float(work),
            largest_weighted_stop=np.array([status["max_weight"], status["max_weighted_hours"]]),
        )

    def log_run(self, run: int, max_entries: int, logged_nodes: int) -> tuple[Records, float, bool]:
        """Simulate one run, and return its first `LogEntry` records and the time that they reach.

        The log has the run's events, and the states of its first `logged_nodes` nodes. The last
        value returned is false if the run was cut short, by a full log or by being given up.
        """
        # This copies `run` and `nodes`, so changing them leaves the plan as it was.
        initial = InitialState(self._initial.arrays, self._initial.checked)
        # The fast path for plain parts writes no log.
        initial.arrays["run"]["logged_nodes"], initial.arrays["nodes"]["is_plain"] = logged_nodes, 0
        totals, stop = np.zeros((len(TOTALS), 1)), np.zeros(1, np.uint8)
        state = initial.simulate(self.settings, run, totals, stop, max_entries)
        log, final = state["log"][: state["status"]["log_length"][0]], state["run"][0]
        is_complete = len(log) < max_entries and not state["status"]["given_up"][0]
        reached_horizon = is_complete and final["ends_at"] < codes.NEVER
        return log, float(final["ends_at" if reached_horizon else "now"]), is_complete

    def _sum_by_row(self, by_item: Floats) -> Floats:
        """Return the statistics of each of the plan's rows, from those of the items.

        What is charged to a service or a common cause, whose items follow those of the tree, is
        shared equally among the nodes that it replaces or strikes. This changes `by_item`.
        """
        state, tree_items = self._initial.arrays, len(self._row_of_item)
        for item, statistics in zip(state["items"][tree_items:], by_item[tree_items:], strict=True):
            members = state["members"][item["first_member"] : item["end_member"]]
            np.add.at(by_item, state["nodes"]["item"][members], statistics / len(members))
        position = np.searchsorted(self.rows, self._row_of_item)
        columns = by_item[:tree_items].T
        return np.column_stack(
            [np.bincount(position, column, len(self.rows)) for column in columns]
        )


def _dot(first: Floats, second: Floats) -> float:
    """Return the dot product of two vectors.

    It avoids `@`: after a long product, BLAS's threads spin on the cores that the runs need.
    """
    return float((first * second).sum())


def _as_matrix(records: Records) -> Floats:
    """Return a copy of records whose fields are all floats, with a column for each field."""
    return records.view(np.float64).reshape(len(records), len(records.dtype.names or ())).copy()


def _failure_rates(
    layout: Layout,
    distributions: list[Distribution],
    mean_life: Floats,
    cancel: threading.Event | None,
) -> Floats:
    """Estimate each node's failures per hour.

    Parts that are replaced together share out the rate of the first failure among them.
    """
    nodes, table = layout.nodes, layout.items["life_table"][layout.nodes["item"]]
    failing = np.flatnonzero(table >= 0)
    replaced_unit = nodes["replaced_unit"]
    owner = np.where(replaced_unit >= 0, replaced_unit, np.arange(len(nodes)))[failing]
    # One failing node stands for all that have the same distribution.
    _, first = np.unique(table[failing], return_index=True)
    copies = np.bincount(nodes["item"])
    owner_item = nodes["item"][owner[first]]
    counts = copies[nodes["item"][failing[first]]] / copies[owner_item]
    # For each replaced item: the rate of its first failure, and the plain sum of its parts' rates.
    together = replacement_rates(owner_item, distributions, counts, mean_life, len(copies), cancel)
    summed = np.bincount(owner_item, counts / mean_life, len(copies))
    rates = np.zeros(len(nodes))
    rates[failing] = (together[owner_item] / summed[owner_item] / mean_life)[table[failing]]
    return rates
