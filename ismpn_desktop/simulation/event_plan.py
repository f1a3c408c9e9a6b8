"""Any scenario, ready for the event kernel."""

import threading
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ismpn_desktop.model.results import CAUSES
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.simulation.event_records import LOG_ENTRY
from ismpn_desktop.simulation.event_world import Layout
from ismpn_desktop.simulation.tally import TOTALS, Tally, empty_bins

_DRAWS_AN_EVENT = 7


class EventPlan:
    def __init__(self, analysis: Analysis, cancel: threading.Event | None) -> None:
        layout = Layout(analysis, cancel)
        self.settings = analysis.scenario.settings
        self.rows, self.world = layout.rows, layout.world
        self.work = _DRAWS_AN_EVENT * layout.events + len(self.world.shelves) / 10 + 8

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
        causes = np.zeros((len(CAUSES), 3))
        inputs = (float(settings.horizon), float(settings.downtime_cost), int(settings.seed))
        logged = run_events(world, *inputs, first_run, totals, bins, causes, log, stop)
        shares = [world.items[name] for name in ("failures", "downtime", "spent", "replacements")]
        stocks = [world.stocks[name] for name in ("withdrawals", "shortages", "short_runs")]
        tally = Tally.of_runs(
            first_run, totals, bins, np.column_stack(shares), causes, np.column_stack(stocks)
        )
        return tally, log[:logged]
