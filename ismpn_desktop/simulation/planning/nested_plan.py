"""The plan for a scenario that needs no event queue, which the kernel `run_nested` simulates.

A *block* is an element that is replaced as a whole, and its *members* are the failing elements
whose failure has it replaced. *Work* is computing effort, counted in lives drawn.

A *row* is an element's position in the structure. `planning.plan.Plan` describes the public
attributes.
"""

import threading
from dataclasses import replace
from functools import partial

import numpy as np

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.model.results import CAUSES
from ismpn_desktop.simulation.kernels.arrays import Flag, private_copy
from ismpn_desktop.simulation.kernels.checked import run_checked
from ismpn_desktop.simulation.kernels.nested_records import Member
from ismpn_desktop.simulation.kernels.tally import (
    BIN_DISCOUNT,
    FAILURE,
    PREVENTIVE,
    TOTALS,
    Tally,
    empty_bins,
)
from ismpn_desktop.simulation.planning.blocks import make_blocks
from ismpn_desktop.simulation.planning.extremes import Extremes
from ismpn_desktop.simulation.planning.sampler import make_sampler, replacement_rates, stream_keys


class NestedPlan:
    """A `Plan` for an object in series with failures and replacement by age only.

    With `checked`, its kernel runs as plain Python with every index checked, which is very slow.
    """

    def __init__(
        self, analysis: Analysis, cancel: threading.Event | None, *, checked: bool = False
    ) -> None:
        arrays, blocks = analysis.arrays, make_blocks(analysis)
        self.settings, self.extremes = analysis.scenario.settings, Extremes.of(analysis)
        self.rows = np.union1d(blocks.member_rows, blocks.rows)
        self._checked = checked
        self._blocks = records = blocks.records
        self._sampler = make_sampler(blocks.member_distributions, cancel)
        self._members = Member.array(len(blocks.member_rows))
        self._members["key"] = stream_keys(arrays.tree.ids[row] for row in blocks.member_rows)
        member_counts = records["last_member"] - records["first_member"] + 1
        self._block_of_member = np.repeat(np.arange(len(records)), member_counts)
        # Where each member and each block is in `rows`.
        self._member_position = np.searchsorted(self.rows, blocks.member_rows)
        self._block_position = np.searchsorted(self.rows, blocks.rows)
        self._units = arrays.units[blocks.rows]

        # A block's renewal draws a life for each of its members, and of every block inside it.
        copies = arrays.copies[blocks.rows]
        lives_before = np.cumsum(np.append(0, copies * member_counts))
        lives_inside = lives_before[records["end"]] - lives_before[:-1]
        work_per_unit, expected_units = np.zeros((2, len(self.rows)))
        work_per_unit[self._block_position] = lives_inside / copies / self._units
        rates = replacement_rates(
            self._block_of_member,
            blocks.member_distributions,
            np.ones(len(self._members)),
            self._sampler.mean_life,
            len(records),
            cancel,
        )
        rates += 1 / records["replace_age"]
        expected_units[self._block_position] = self.settings.horizon * rates * copies * self._units
        self._work_per_run = float(lives_before[-1]) + len(self._members) + 8
        """The work of starting a run, whatever fails in it."""
        self._work_per_unit = work_per_unit
        """For each of `rows`, the lives that are drawn when one unit of it is replaced."""
        self.work = self._work_per_run + float((work_per_unit * expected_units).sum())

    def with_importance_sampling(self) -> None:
        """Return None, because this kernel has no importance sampling."""
        return

    def run(self, first_run: int, runs: int, stop: Flag) -> Tally:
        """Simulate a chunk of runs. Setting `stop` ends it at once, with a meaningless tally."""
        from ismpn_desktop.simulation.kernels.nested import run_nested  # Imports Numba.

        blocks, members = private_copy(self._blocks), private_copy(self._members)
        totals, bins = np.zeros((len(TOTALS), runs)), empty_bins(self.settings)
        tables = (self._sampler.life_tables, self._sampler.cubics, self._sampler.knots)
        horizon, seed = float(self.settings.horizon), int(self.settings.seed)
        simulate = partial(run_checked, run_nested) if self._checked else run_nested
        simulate(blocks, members, *tables, horizon, seed, first_run, totals, bins, stop)

        failures, by_age = members["failures"], blocks["age_replacements"]
        shares = np.zeros((len(self.rows), 5))
        # These are views of the columns, so writing to them fills `shares`.
        object_failures, downtime, cost, units_replaced, own_failures = shares.T
        object_failures[self._member_position] = own_failures[self._member_position] = failures
        downtime[self._member_position] = failures * blocks["time"][self._block_of_member]
        cost[self._member_position] = failures * blocks["cost"][self._block_of_member]
        planned = np.column_stack(
            [by_age * blocks["preventive_time"], by_age * blocks["preventive_cost"]]
        )
        # A cause has a count, a downtime and a cost. So far `shares` holds only those of failures.
        causes = np.zeros((len(CAUSES), 3))
        causes[FAILURE] = shares[:, :3].sum(axis=0)
        causes[PREVENTIVE] = by_age.sum(), *planned.sum(axis=0)
        downtime[self._block_position] += planned[:, 0]
        cost[self._block_position] += planned[:, 1]
        replacements = np.bincount(self._block_of_member, failures) + by_age
        units_replaced[self._block_position] = replacements * self._units
        return replace(
            Tally.of_runs(first_run, totals),
            # The columns before `BIN_DISCOUNT` are the failures and the cost.
            bins=bins[:, :BIN_DISCOUNT],
            shares=shares,
            causes=causes,
            simulated_failures=float(failures.sum()),
            work=runs * self._work_per_run + float((self._work_per_unit * units_replaced).sum()),
        )
