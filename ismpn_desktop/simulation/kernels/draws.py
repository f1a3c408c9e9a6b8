"""Random numbers and lives. `sampler` explains the tables.

Each element has its own SplitMix64 stream in each run, started from the seed, the run's number
and the element's key. No figure can therefore depend on which thread or machine ran what.
"""

import math
from typing import Any

import numpy as np

from ismpn_desktop.simulation.kernels.jit import bits_of, inlined
from ismpn_desktop.simulation.planning.sampler import CELL_BITS, CELLS_A_TAIL

STEP = np.uint64(0x9E3779B97F4A7C15)
"""Added to a stream before each draw."""

_WITHIN_CELL = 52 - CELL_BITS


@inlined
def scrambled(state: Any) -> Any:
    state = (state ^ (state >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    state = (state ^ (state >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return state ^ (state >> np.uint64(31))


@inlined
def run_key(seed: int, run: int) -> Any:
    return scrambled(scrambled(np.uint64(seed) + STEP) + np.uint64(run) * STEP)


@inlined
def uniform(state: Any) -> Any:
    """In (0, 1)."""
    return (np.int64(scrambled(state) >> np.uint64(12)) + 0.5) * 2.0**-52


@inlined
def draw_life(state: Any, life: Any, cubics: Any, knots: Any) -> Any:
    if life.cells >= 0:
        return life.scale * from_table(state, life.cells, cubics)
    late, odd = _tail_and_place(state)
    p = odd * 2.0**-54
    return life.scale * _on_curve(-math.log(p) if late else -math.log1p(-p), life, knots)


@inlined
def _tail_and_place(state: Any) -> tuple[Any, Any]:
    bits = scrambled(state)
    return np.int64(bits & np.uint64(1)), np.float64(np.int64(bits >> np.uint64(11)) | 1)


@inlined
def from_table(state: Any, cells: int, cubics: Any) -> Any:
    """A life before scaling."""
    late, odd = _tail_and_place(state)
    # The float's exponent and leading bits number the cell; the rest is the place within it.
    pattern = bits_of(odd)
    cell = (pattern >> _WITHIN_CELL) - (1023 << CELL_BITS)
    at = np.uint64(4 * (cells + late * CELLS_A_TAIL + cell))
    u = (pattern & ((1 << _WITHIN_CELL) - 1)) * 2.0**-_WITHIN_CELL
    upper = cubics[at + np.uint64(2)] + u * cubics[at + np.uint64(3)]
    return cubics[at] + u * cubics[at + np.uint64(1)] + u * u * upper


@inlined
def _on_curve(cumulative_hazard: float, life: Any, knots: Any) -> float:
    y = math.log(cumulative_hazard)
    i, span = np.int64(life.first_knot), np.int64(life.last_knot - life.first_knot)
    while span > 1:
        half = span >> 1
        i += half * (knots[1, i + half] <= y)
        span -= half
    rise, run = knots[1, i + 1] - knots[1, i], knots[0, i + 1] - knots[0, i]
    u = min(max((y - knots[1, i]) / rise, 0.0), 1.0)
    a, b = rise / knots[2, i], rise / knots[2, i + 1]
    return math.exp(knots[0, i] + u * (a + u * (3 * run - 2 * a - b + u * (a + b - 2 * run))))
