"""The scales of probability paper, on which a distribution function is a straight line.

Weibull paper puts a probability F at ln(−ln(1 − F)). Normal paper puts it at the standard normal
quantile of F. The argument `paper` is "weibull" or "normal".
"""

import math

import numpy as np
from numpy.typing import ArrayLike
from scipy import special

from ismpn_desktop.core.arrays import Floats

_TICK_PERCENTAGES = (
    50,
    10,
    1,
    90,
    0.1,
    99,
    0.01,
    1e-3,
    1e-4,
    99.9,
    5,
    20,
    2,
    0.5,
    0.2,
    30,
    70,
    0.05,
    0.02,
)
"""The candidate ticks, in per cent, in order of preference."""


def to_paper_scale(percentages: ArrayLike, paper: str) -> Floats:
    """Convert probabilities, in per cent, to positions on the axis."""
    # 0 and 1 would lie at infinity.
    probabilities = np.clip(np.asarray(percentages, float) / 100, 1e-300, 1 - 1e-16)
    return np.asarray(
        np.log(-np.log1p(-probabilities)) if paper == "weibull" else special.ndtri(probabilities)
    )


def from_paper_scale(position: float, paper: str) -> float:
    """Convert a position on the axis to a probability, in per cent."""
    return 100 * float(
        -math.expm1(-math.exp(position)) if paper == "weibull" else special.ndtr(position)
    )


def paper_ticks(low: float, high: float, paper: str, max_ticks: float) -> list[float]:
    """Return tick positions from `low` to `high`, at least 1/`max_ticks` of that range apart."""
    ticks: list[float] = []
    for position in to_paper_scale(_TICK_PERCENTAGES, paper).tolist():
        if low <= position <= high and all(
            abs(position - tick) * max_ticks >= high - low for tick in ticks
        ):
            ticks.append(position)
    return sorted(ticks)
