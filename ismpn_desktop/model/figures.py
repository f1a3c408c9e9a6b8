"""Charts and tables as plain data, which the window, reports and command line each draw.

All text here is already translated, and is plain text, never markup.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from ismpn_desktop.model.text import deferred as _

Numbers = Sequence[float] | NDArray[np.floating]

COLOURS = ("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#8c8c8c")
"""After Okabe and Ito: distinct with any colour vision, on light and on dark."""

STATES = {
    "working": _("Working"),
    "waiting": _("On standby"),
    "unseen": _("Failed unseen"),
    "down": _("Down"),
    "no_spare": _("Awaiting a spare"),
    "no_crew": _("Awaiting the crew"),
    "repair": _("Under repair"),
    "planned": _("Planned work"),
}


@dataclass(frozen=True)
class Series:
    """`low` and `high` draw a band round a line, and whiskers on points and bars.

    Steps hold each y from its x to the next. A bar reaches from the chart's `baseline` to y.
    """

    name: str
    x: Numbers
    y: Numbers
    style: Literal["line", "dashed", "steps", "points", "bars"] = "line"
    low: Numbers | None = None
    high: Numbers | None = None


@dataclass(frozen=True)
class Chart:
    """With `categories`, x counts them from 0. `sideways` runs x down the page."""

    title: str
    x_label: str
    y_label: str
    series: tuple[Series, ...]
    categories: tuple[str, ...] = ()
    sideways: bool = False
    baseline: float = 0.0
    log_x: bool = False
    log_y: bool = False
    paper: Literal["", "weibull", "normal"] = ""
    """Probability paper: y is in per cent, on a scale where that law's curve is straight."""
    reaching: tuple[float, ...] = ()
    """Values that y's axis takes in, so that noise or a small share does not fill the chart."""


@dataclass(frozen=True, eq=False)
class StateLane:
    label: str
    element: str
    depth: int
    times: NDArray[np.floating]
    states: NDArray[np.str_]
    """Keys of `STATES`. Each holds from its time to the next."""


@dataclass(frozen=True)
class StateChart:
    """What state the object and each of its elements is in, from 0 to `end`."""

    title: str
    time_label: str
    end: float
    whole: StateLane
    lanes: tuple[StateLane, ...]
    per_hour: float = 1.0
    """Its times are hours. This turns them into the unit of `time_label`."""

    def states(self) -> list[str]:
        """Those that occur."""
        seen = {state for lane in (self.whole, *self.lanes) for state in lane.states.tolist()}
        return [state for state in STATES if state in seen]

    def hours(self, lane: StateLane) -> dict[str, float]:
        """In each of its states."""
        lengths = np.diff(lane.times, append=self.end)
        return {s: float(lengths[own].sum()) for s in STATES if (own := lane.states == s).any()}

    def eventful(self) -> "StateChart":
        return replace(self, lanes=tuple(lane for lane in self.lanes if len(lane.times) > 1))


@dataclass(frozen=True)
class Table:
    """Cells are text, or numbers that a spreadsheet should get as numbers."""

    title: str
    headings: tuple[str, ...]
    rows: Sequence[Sequence[str | float | None]]


@dataclass(frozen=True)
class Finding:
    """An answer: plain sentences, and the tables and charts behind them."""

    title: str
    sentences: tuple[str, ...] = ()
    tables: tuple[Table, ...] = ()
    charts: tuple[Chart, ...] = ()
