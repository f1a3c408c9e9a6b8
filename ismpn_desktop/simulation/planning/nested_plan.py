"""A scenario that needs no event queue, ready for its kernel."""

import threading
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from ismpn_desktop.model.results import CAUSES
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.simulation.kernels.arrays import private_copy, record_type
from ismpn_desktop.simulation.kernels.tally import FAILURE, PREVENTIVE, TOTALS, Tally, empty_bins
from ismpn_desktop.simulation.planning.blocks import make_blocks
from ismpn_desktop.simulation.planning.extremes import Extremes
from ismpn_desktop.simulation.planning.sampler import make_sampler, stream_keys
from ismpn_desktop.simulation.planning.work import failure_rates

_MEMBER = record_type("failures", streams="key stream")


class NestedPlan:
    def __init__(self, analysis: Analysis, cancel: threading.Event | None) -> None:
        m, blocks = analysis.makeup, make_blocks(analysis)
        self.settings, self.extremes = analysis.scenario.settings, Extremes.of(analysis)
        self.rows = np.union1d(blocks.member_rows, blocks.rows)
        self._blocks = records = blocks.records
        self._sampler = make_sampler(blocks.member_laws, cancel)
        self._members = np.zeros(len(blocks.member_rows), _MEMBER)
        self._members["key"] = stream_keys(m.outline.ids[row] for row in blocks.member_rows)
        sizes = records["last_member"] - records["first_member"] + 1
        self._owner = np.repeat(np.arange(len(records)), sizes)
        self._member_place = np.searchsorted(self.rows, blocks.member_rows)
        self._block_place = np.searchsorted(self.rows, blocks.rows)
        self._units = m.units[blocks.rows]

        copies, counts = m.copies[blocks.rows], np.ones(len(self._members))
        # A block's renewal draws a life for each member of every block in it, and its own.
        before = np.cumsum(np.append(0, copies * sizes))
        each, foreseen = np.zeros((2, len(self.rows)))
        each[self._block_place] = (before[records["end"]] - before[:-1]) / copies / self._units
        rates = failure_rates(
            self._owner, blocks.member_laws, counts, self._sampler.mean_life, len(records), cancel
        )
        rates += 1 / records["age"]
        foreseen[self._block_place] = self.settings.horizon * rates * copies * self._units
        self._fixed_work, self._work_each = float(before[-1]) + len(self._members) + 8, each
        self.work = self._fixed_work + float((each * foreseen).sum())

    def with_side_trips(self) -> None:
        return None

    def run(self, first_run: int, runs: int, stop: NDArray[np.uint8]) -> Tally:
        from ismpn_desktop.simulation.kernels.nested import run_nested

        blocks, members = private_copy(self._blocks), private_copy(self._members)
        totals, bins = np.zeros((len(TOTALS), runs)), empty_bins(self.settings)
        tables = (self._sampler.lives, self._sampler.cubics, self._sampler.knots)
        horizon, seed = float(self.settings.horizon), int(self.settings.seed)
        run_nested(blocks, members, *tables, horizon, seed, first_run, totals, bins, stop)
        failures = members["failures"]
        shares = np.zeros((len(self.rows), 5))
        shares[self._member_place, 0] = shares[self._member_place, 4] = failures
        shares[self._member_place, 1] = failures * blocks["time"][self._owner]
        shares[self._member_place, 2] = failures * blocks["cost"][self._owner]
        aged = blocks["aged"]
        planned = np.column_stack(
            [aged * blocks["preventive_time"], aged * blocks["preventive_cost"]]
        )
        causes = np.zeros((len(CAUSES), 3))
        causes[FAILURE] = shares[:, :3].sum(axis=0)
        causes[PREVENTIVE] = aged.sum(), *planned.sum(axis=0)
        shares[self._block_place, 1:3] += planned
        shares[self._block_place, 3] = (np.bincount(self._owner, failures) + aged) * self._units
        work = runs * self._fixed_work + float((self._work_each * shares[:, 3]).sum())
        tally = Tally.of_runs(first_run, totals)
        seen = float(failures.sum())
        return replace(tally, bins=bins[:, :2], shares=shares, causes=causes, seen=seen, work=work)
