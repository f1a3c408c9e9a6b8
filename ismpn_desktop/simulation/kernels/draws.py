"""Random numbers and lives. `planning.sampler` explains the tables.

Each element has its own SplitMix64 stream in each run, started from the seed, the run's number
and the element's key. No figure can therefore depend on which thread or machine ran what.
"""

import math

import numpy as np

from ismpn_desktop.simulation.kernels.arrays import CELL_BITS, CELLS_A_TAIL, Numbers, Record, Stream
from ismpn_desktop.simulation.kernels.jit import bits_of, inlined, step

STEP = np.uint64(0x9E3779B97F4A7C15)
"""Added to a stream before each draw."""

_WITHIN_CELL = 52 - CELL_BITS


@inlined
def scrambled(state: Stream) -> Stream:
    state = (state ^ (state >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    state = (state ^ (state >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return state ^ (state >> np.uint64(31))


@inlined
def run_key(seed: int, run: int) -> Stream:
    return scrambled(scrambled(np.uint64(seed) + STEP) + np.uint64(run) * STEP)


@inlined
def uniform(state: Stream) -> float:
    """In (0, 1)."""
    return (np.int64(scrambled(state) >> np.uint64(12)) + 0.5) * 2.0**-52


@inlined
def draw_life(state: Stream, life: Record, cubics: Numbers, knots: Numbers) -> float:
    if life.cells >= 0:
        return life.scale * from_table(state, life.cells, cubics)
    late, odd = _tail_and_place(state)
    p = odd * 2.0**-54
    return age_at(-math.log(p) if late else -math.log1p(-p), life, knots)


@inlined
def _tail_and_place(state: Stream) -> tuple[int, float]:
    bits = scrambled(state)
    return int(np.int64(bits & np.uint64(1))), float(np.int64(bits >> np.uint64(11)) | 1)


@inlined
def from_table(state: Stream, cells: int, cubics: Numbers) -> float:
    """A life before scaling."""
    late, odd = _tail_and_place(state)
    # The float's exponent and leading bits number the cell; the rest is the place within it.
    pattern = bits_of(odd)
    cell = (pattern >> _WITHIN_CELL) - (1023 << CELL_BITS)
    at = np.uint64(4 * (cells + late * CELLS_A_TAIL + cell))
    u = (pattern & ((1 << _WITHIN_CELL) - 1)) * 2.0**-_WITHIN_CELL
    upper = cubics[at + np.uint64(2)] + u * cubics[at + np.uint64(3)]
    return cubics[at] + u * cubics[at + np.uint64(1)] + u * u * upper


@step
def age_at(cumulative_hazard: float, life: Record, knots: Numbers) -> float:
    """The inverse of `hazard_by`, to about one part in a million."""
    return life.scale * math.exp(_on_curve(math.log(cumulative_hazard), 1, life, knots)[0])


@step
def hazard_by(age: float, life: Record, knots: Numbers) -> float:
    """The cumulative hazard."""
    return math.exp(_on_curve(math.log(age / life.scale), 0, life, knots)[0]) if age > 0 else 0.0


@step
def exact_age_at(cumulative_hazard: float, life: Record, knots: Numbers) -> float:
    """The inverse of `hazard_by` to the last digits, for a short step from a known age."""
    wanted = math.log(cumulative_hazard)
    x = _on_curve(wanted, 1, life, knots)[0]
    for _ in range(2):
        y, slope = _on_curve(x, 0, life, knots)
        x += (wanted - y) / slope
    return life.scale * math.exp(x)


@step
def _on_curve(at: float, given: int, life: Record, knots: Numbers) -> tuple[float, float]:
    """A knot is ln t, ln H and a slope. From the first or the second, the other and its slope."""
    i, span = np.int64(life.first_knot), np.int64(life.last_knot - life.first_knot)
    while span > 1:
        half = span >> 1
        i += half * (knots[3 * (i + half) + given] <= at)
        span -= half
    x, y = 3 * i + given, 3 * i + 1 - given
    run, rise = knots[x + 3] - knots[x], knots[y + 3] - knots[y]
    first, last = knots[3 * i + 2], knots[3 * i + 5]
    a, b = (run / first, run / last) if given else (run * first, run * last)
    beyond = (at - knots[x]) / run
    u = min(max(beyond, 0.0), 1.0)
    square, cube = 3 * rise - 2 * a - b, a + b - 2 * rise
    slope = a + u * (2 * square + 3 * u * cube)
    return knots[y] + u * (a + u * (square + u * cube)) + slope * (beyond - u), slope / run
