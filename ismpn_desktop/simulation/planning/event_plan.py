"""Any scenario, ready for the event kernel."""

import threading
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ismpn_desktop.model.results import CAUSES
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.simulation.kernels.records import INSPECTS, LOG_ENTRY, private_copy
from ismpn_desktop.simulation.kernels.tally import TOTALS, Tally, empty_bins
from ismpn_desktop.simulation.planning.event_world import Layout
from ismpn_desktop.simulation.planning.work import Workload

_DRAWS_A_CLOCK = 7


class EventPlan:
    def __init__(self, analysis: Analysis, cancel: threading.Event | None) -> None:
        layout = Layout(analysis, cancel)
        self.settings = analysis.scenario.settings
        self.rows, self.world = layout.rows, layout.world
        items, clocks = self.world.items, self.world.clocks
        inspections = clocks[clocks["kind"] == INSPECTS]
        looked_at = items["size"][inspections["item"]] / inspections["interval"]
        fixed = len(clocks) + self.settings.horizon * float(looked_at.sum())
        self.workload = Workload(
            _DRAWS_A_CLOCK * fixed + len(self.world.shelves) / 10 + 8,
            _DRAWS_A_CLOCK * items["size"] / items["units"] + (items["stock"] >= 0),
        )
        self.work = self.workload.of(self.settings.horizon * layout.replacement_rates)

    def run(self, first_run: int, runs: int, stop: NDArray[np.uint8]) -> Tally:
        return self._run(first_run, runs, stop, 0)[0]

    def log(self, run: int, most: int) -> NDArray[Any]:
        """The first events of one run, as `LOG_ENTRY` records."""
        return self._run(run, 1, np.zeros(1, np.uint8), most)[1]

    def _run(
        self, first_run: int, runs: int, stop: NDArray[np.uint8], most: int
    ) -> tuple[Tally, NDArray[Any]]:
        from ismpn_desktop.simulation.kernels.events import run_events

        world, log, settings = self.world.fresh(), np.zeros(most, LOG_ENTRY), self.settings
        totals, bins = np.zeros((len(TOTALS), runs)), empty_bins(settings)
        causes = private_copy(np.zeros((len(CAUSES), 3)))
        inputs = (float(settings.horizon), float(settings.downtime_cost), int(settings.seed))
        logged = run_events(world, *inputs, first_run, totals, bins, causes, log, stop)
        shares = [world.items[name] for name in ("failures", "downtime", "spent", "replacements")]
        stocks = [world.stocks[name] for name in ("withdrawals", "shortages", "short_runs")]
        tally = Tally.of_runs(
            first_run, totals, bins, np.column_stack(shares), causes, np.column_stack(stocks)
        )
        return tally, log[:logged]
