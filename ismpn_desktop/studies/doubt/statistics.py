"""Draws, and what is read from them: chances, and the inputs that a figure's doubt comes from."""

import math

import numpy as np
from scipy import linalg, special

from ismpn_desktop.model.makeup import Floats, Mask

_Z = 1.959963984540054
_MOST_DRIVERS, _LEAST_SHARE = 12, 0.01
_FALSE_ALARMS = 0.002


def latin_scores(draws: int, sources: int, seed: int) -> Floats:
    """Draws × sources, standard normal: each source takes each of equally likely values once.

    Where there are draws enough, they are paired so that no two sources go together by chance.
    """
    levels = special.ndtri((np.arange(draws) + 0.5) / draws)
    scores = np.random.default_rng(seed).permuted(np.tile(levels, (sources, 1)), axis=1).T
    if 1 < sources <= draws / 2:
        root = np.linalg.cholesky(scores.T @ scores)
        unrelated = linalg.solve_triangular(root, scores.T, lower=True).T
        scores = levels[unrelated.argsort(axis=0).argsort(axis=0)]
    return np.asarray(scores, float)


def chance_of(holds: Mask, close: Mask) -> tuple[float, float, float]:
    """The share of draws, and its 95% interval with the close ones counted either way."""
    draws = len(holds)
    low, high = _wilson(int((holds & ~close).sum()), draws), _wilson((holds | close).sum(), draws)
    return float(holds.mean()), low[0], high[1]


def shares_of_doubt(scores: Floats, figures: Floats, still: float) -> list[tuple[int, float]]:
    """The sources that stand out from chance, each with its share of the figures' variance.

    The figures' normal scores are regressed on the sources, the strongest of those left first.
    Figures that vary by no more than `still` have no doubt to share out.
    """
    from scipy.stats import rankdata  # Slow to import.

    known = np.isfinite(figures)
    scores, figures = scores[known], figures[known]
    draws, sources = scores.shape
    if draws < 10 or np.ptp(figures) <= still:
        return []
    ranked = special.ndtri((rankdata(figures) - 0.5) / draws)
    left, columns = (ranked - ranked.mean()) / ranked.std(), scores - scores.mean(axis=0)
    sizes, found = (columns**2).sum(axis=0), list[tuple[int, float]]()
    bar = float(special.ndtri(_FALSE_ALARMS / 2 / sources)) ** 2
    while len(found) < min(_MOST_DRIVERS, draws // 4):
        remaining = (columns**2).sum(axis=0)
        gains = (left @ columns) ** 2 / np.where(remaining > 1e-6 * sizes, remaining, np.inf)
        best = int(gains.argmax())
        gain = float(gains[best])
        if gain < _LEAST_SHARE * draws or gain < bar * float(left @ left) / (draws - len(found)):
            break
        found.append((best, min(gain / draws, 1.0)))
        unit = columns[:, best] / math.sqrt(remaining[best])
        left, columns = left - unit * (unit @ left), columns - np.outer(unit, unit @ columns)
    return sorted(found, key=lambda pair: -pair[1])


def _wilson(count: int, draws: int) -> tuple[float, float]:
    middle = (count + _Z**2 / 2) / (draws + _Z**2)
    arm = _Z * math.sqrt(count * (draws - count) / draws + _Z**2 / 4) / (draws + _Z**2)
    return (float(middle - arm) if count else 0.0), (float(middle + arm) if count < draws else 1.0)
