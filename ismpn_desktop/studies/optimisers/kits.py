"""Finds promising kits of spares without simulating, by marginal analysis and by enumeration.

A *kit* gives each stock a level. Its loss is taken as the sum of what each stock would lose, in
availability or in backorders, if it alone were ever short.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ismpn_desktop.core.arrays import Floats

Kit = tuple[int, ...]
"""The level of each stock."""

_MAX_KITS, _MAX_PAIRS = 20_000, 2_000_000
"""The most kits that are kept, and the most pairs of a kit and a level that are priced at once."""


@dataclass(frozen=True)
class LossCurve:
    """What one stock loses at each level, and the price of raising the level by one."""

    price: float
    loss: Floats
    """The loss at each level from 0 upwards. The last is 0."""


def marginal_kits(curves: Sequence[LossCurve]) -> list[tuple[Kit, float]]:
    """Return kits from no spares to plenty, each with its loss, by marginal analysis.

    Each step buys whatever gains most for its price. It may buy several spares, since one alone is
    no use to a group that needs four.
    """
    # Each step is (minus its gain for the money, the level reached, the stock's index).
    steps = []
    for number, curve in enumerate(curves):
        level = 0
        while level < len(curve.loss) - 1:
            gains = curve.loss[level] - curve.loss[level + 1 :]
            gain_per_spare = gains / np.arange(1, len(gains) + 1)
            level += 1 + int(gain_per_spare.argmax())
            steps.append((-gain_per_spare.max() / max(curve.price, 1e-30), level, number))
    kit = [0] * len(curves)
    kits = [tuple(kit)]
    for _, level, number in sorted(steps):
        kit[number] = max(kit[number], level)
        kits.append(tuple(kit))
    return [(k, float(sum(s.loss[n] for s, n in zip(curves, k, strict=True)))) for k in kits]


def cheaper_kits(
    curves: Sequence[LossCurve], fewest: Kit, money: float
) -> tuple[NDArray[np.intp], Floats, bool]:
    """List the kits from `fewest` upwards that cost less than `money`, with the least loss first.

    Returns the kits, their prices, and whether the list is complete. If there are too many, only
    the best for their prices remain.
    """
    kits, complete = np.zeros((1, 0), np.intp), True
    price = np.array([sum(s.price * n for s, n in zip(curves, fewest, strict=True))])
    loss = np.zeros(1)
    for curve, least in zip(curves, fewest, strict=True):
        levels = np.arange(least, len(curve.loss))
        # Spares that cost nothing are always taken to the highest level.
        if not curve.price:
            levels = levels[-1:]
        if len(kits) > (most := min(_MAX_KITS, _MAX_PAIRS // len(levels))):
            retained = _frontier(price, loss, most)
            kits, price, loss, complete = kits[retained], price[retained], loss[retained], False
        prices = np.add.outer(price, curve.price * (levels - least))
        # Each kit so far is extended by each level of this stock that keeps it cheap enough.
        kit_index, level_index = np.nonzero(prices < money * (1 - 1e-12))
        price, loss = (
            prices[kit_index, level_index],
            loss[kit_index] + curve.loss[levels[level_index]],
        )
        if len(price) > _MAX_KITS:
            retained = _frontier(price, loss, _MAX_KITS)
            kit_index, level_index, price, loss, complete = (
                kit_index[retained],
                level_index[retained],
                price[retained],
                loss[retained],
                False,
            )
        kits = np.column_stack([kits[kit_index], levels[level_index]])
    order = np.lexsort((price, loss))
    return kits[order], price[order], complete


def _frontier(price: Floats, loss: Floats, most: int) -> NDArray[np.intp]:
    """Return the indices of at most `most` kits that lose less than every cheaper one.

    If there are more, they are thinned evenly in order of price.
    """
    order = np.lexsort((loss, price))
    best_before = np.minimum.accumulate(np.append(np.inf, loss[order][:-1]))
    efficient = order[loss[order] < best_before]
    stride = -(-len(efficient) // most)  # Division that rounds up.
    return efficient[::stride]
