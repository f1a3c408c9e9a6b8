"""Kits of spares, judged from what each stock would cost in waiting if it alone were short."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ismpn_desktop.model.makeup import Floats

Kit = tuple[int, ...]
"""The spares in each stock."""

_MOST_KITS, _MOST_CELLS = 20_000, 2_000_000


@dataclass(frozen=True)
class Shelf:
    """`loss[n]` is the availability lost with n spares. With the last, none is."""

    price: float
    loss: Floats


def marginal_kits(shelves: Sequence[Shelf]) -> list[tuple[Kit, float]]:
    """From no spares to plenty, always buying what gains most for its price; with the losses.

    A step may buy several spares: one alone is no use to a group that needs four.
    """
    steps = []
    for number, shelf in enumerate(shelves):
        level = 0
        while level < len(shelf.loss) - 1:
            gains = shelf.loss[level] - shelf.loss[level + 1 :]
            each = gains / np.arange(1, len(gains) + 1)
            level += 1 + int(each.argmax())
            steps.append((-each.max() / max(shelf.price, 1e-30), level, number))
    kit = [0] * len(shelves)
    kits = [tuple(kit)]
    for _, level, number in sorted(steps):
        kit[number] = max(kit[number], level)
        kits.append(tuple(kit))
    return [(k, float(sum(s.loss[n] for s, n in zip(shelves, k, strict=True)))) for k in kits]


def cheaper_kits(
    shelves: Sequence[Shelf], fewest: Kit, money: float
) -> tuple[NDArray[np.intp], Floats, bool]:
    """Kits from `fewest` up that cost less than `money`, the most promising first; their
    prices; and whether they are all such kits. If too many, the best for each price remain."""
    kits, complete = np.zeros((1, 0), np.intp), True
    price = np.array([sum(s.price * n for s, n in zip(shelves, fewest, strict=True))])
    loss = np.zeros(1)
    for shelf, least in zip(shelves, fewest, strict=True):
        levels = np.arange(least, len(shelf.loss))
        if not shelf.price:
            levels = levels[-1:]
        if len(kits) > (most := min(_MOST_KITS, _MOST_CELLS // len(levels))):
            kept = _frontier(price, loss, most)
            kits, price, loss, complete = kits[kept], price[kept], loss[kept], False
        prices = np.add.outer(price, shelf.price * (levels - least))
        old, new = np.nonzero(prices < money * (1 - 1e-12))
        price, loss = prices[old, new], loss[old] + shelf.loss[levels[new]]
        if len(price) > _MOST_KITS:
            kept = _frontier(price, loss, _MOST_KITS)
            old, new, price, loss, complete = old[kept], new[kept], price[kept], loss[kept], False
        kits = np.column_stack([kits[old], levels[new]])
    order = np.lexsort((price, loss))
    return kits[order], price[order], complete


def _frontier(price: Floats, loss: Floats, most: int) -> NDArray[np.intp]:
    order = np.lexsort((loss, price))
    best_before = np.minimum.accumulate(np.append(np.inf, loss[order][:-1]))
    kept = order[loss[order] < best_before]
    return kept[:: -(-len(kept) // most)]
