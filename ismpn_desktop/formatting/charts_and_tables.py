"""Charts, tables and sections of text as plain data.

The window, the reports and the command line each draw these in their own way. All text in them is
already translated, and is plain text, never markup.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from ismpn_desktop.core.translation import deferred as _

Numbers = Sequence[float] | NDArray[np.floating]

COLOURS = ("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#8c8c8c")
"""The colours of series, after Okabe and Ito.

They are distinct with any colour vision, on light and dark backgrounds.
"""

STATE_LABELS = {
    "working": _("Working"),
    "waiting": _("On standby"),
    "unseen": _("Failed unseen"),
    "down": _("Down"),
    "no_spare": _("Awaiting a spare"),
    "no_crew": _("Awaiting the crew"),
    "repair": _("Under repair"),
    "planned": _("Planned work"),
}
"""The untranslated label of each state that a `StateChart` can show."""


@dataclass(frozen=True)
class Series:
    """One curve, or one set of points or bars, in a chart.

    Steps hold each y from its x to the next. A bar reaches from the chart's `baseline` to y. `low`
    and `high` draw a band round a line, and whiskers on points and bars.
    """

    name: str
    x: Numbers
    y: Numbers
    style: Literal["line", "dashed", "steps", "points", "bars"] = "line"
    low: Numbers | None = None
    high: Numbers | None = None


@dataclass(frozen=True)
class Chart:
    """One or more series on a pair of axes."""

    title: str
    x_label: str
    y_label: str
    series: tuple[Series, ...]
    categories: tuple[str, ...] = ()
    """Labels for the x axis. If there are any, each x is a position in them, counted from 0."""
    sideways: bool = False
    """Whether x runs down the page, which makes bars horizontal."""
    baseline: float = 0.0
    log_x: bool = False
    log_y: bool = False
    paper: Literal["", "weibull", "normal"] = ""
    """The kind of probability paper, if any.

    On it y is in per cent, on a scale that makes that distribution's curve straight.
    """
    reaching: tuple[float, ...] = ()
    """Values that the y axis must include, so that noise or a small share does not fill the
    chart.
    """


@dataclass(frozen=True, eq=False)
class StateLane:
    """The states of one element, or of the whole object, over time: one lane of a `StateChart`."""

    label: str
    element: str
    """The element's id."""
    depth: int
    """The element's depth in the tree."""
    times: NDArray[np.floating]
    """The time at which each state begins, in hours."""
    states: NDArray[np.str_]
    """Keys of `STATE_LABELS`. Each state lasts from its time until the next."""


@dataclass(frozen=True)
class StateChart:
    """A timeline of the states of the object and of its elements, from 0 to `end` hours."""

    title: str
    time_label: str
    end: float
    whole: StateLane
    """The lane of the whole object."""
    lanes: tuple[StateLane, ...]
    per_hour: float = 1.0
    """The factor that converts the chart's times, which are hours, to the unit of `time_label`."""

    def occurring_states(self) -> list[str]:
        """Return the states that occur in any lane, in the order of `STATE_LABELS`."""
        seen = {state for lane in (self.whole, *self.lanes) for state in lane.states.tolist()}
        return [state for state in STATE_LABELS if state in seen]

    def hours_by_state(self, lane: StateLane) -> dict[str, float]:
        """Return the hours that a lane spends in each state that occurs in it."""
        lengths = np.diff(lane.times, append=self.end)
        return {
            state: float(lengths[in_state].sum())
            for state in STATE_LABELS
            if (in_state := lane.states == state).any()
        }

    def without_constant_lanes(self) -> "StateChart":
        """Return the chart without the lanes of elements whose state never changes."""
        return replace(self, lanes=tuple(lane for lane in self.lanes if len(lane.times) > 1))


@dataclass(frozen=True)
class Table:
    """A titled table.

    Each cell is text, a number that a spreadsheet should get as a number, or `None`.
    """

    title: str
    headings: tuple[str, ...]
    rows: Sequence[Sequence[str | float | None]]


@dataclass(frozen=True)
class Section:
    """A titled block of sentences, with the tables and charts that support them."""

    title: str
    sentences: tuple[str, ...] = ()
    tables: tuple[Table, ...] = ()
    charts: tuple[Chart, ...] = ()
