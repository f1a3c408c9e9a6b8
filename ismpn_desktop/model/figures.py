"""Charts and tables as plain data, which the window, reports and command line each draw.

All text here is already translated, and is plain text, never markup.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import NDArray

Numbers = Sequence[float] | NDArray[np.floating]

COLOURS = ("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#8c8c8c")
"""After Okabe and Ito: distinct with any colour vision, on light and on dark."""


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
