"""The scales of probability paper."""

import math

import numpy as np
from numpy.typing import ArrayLike
from scipy import special

from ismpn_desktop.model.makeup import Floats

_TICKS = (50, 10, 1, 90, 0.1, 99, 0.01, 1e-3, 1e-4, 99.9, 5, 20, 2, 0.5, 0.2, 30, 70, 0.05, 0.02)
"""In per cent, the most wanted first."""


def on_paper(per_cents: ArrayLike, paper: str) -> Floats:
    shares = np.clip(np.asarray(per_cents, float) / 100, 1e-300, 1 - 1e-16)
    return np.asarray(np.log(-np.log1p(-shares)) if paper == "weibull" else special.ndtri(shares))


def per_cent(place: float, paper: str) -> float:
    return 100 * float(-math.expm1(-math.exp(place)) if paper == "weibull" else special.ndtr(place))


def paper_ticks(low: float, high: float, paper: str, most: float) -> list[float]:
    ticks: list[float] = []
    for at in on_paper(_TICKS, paper).tolist():
        if low <= at <= high and all(abs(at - tick) * most >= high - low for tick in ticks):
            ticks.append(at)
    return sorted(ticks)
