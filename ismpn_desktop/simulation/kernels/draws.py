"""Random numbers, and lives drawn from tabulated distributions by inverse transform sampling.

The generator is SplitMix64 (Steele, Lea and Flood, 2014). A *stream* is its 64-bit state: the
caller adds `STREAM_STEP` to it before each draw, and the draw is a hash of the result. Each element
has its own stream in each run, started from the seed, the run's number and the element's key. No
figure can therefore depend on which thread or machine ran what.

A distribution is tabulated in up to two ways, which `planning.sampler` builds. Its *knots* define a
cubic Hermite spline of ln H against ln t, where H is the cumulative hazard. Its *cubics*, if it has
any, give the life directly from the random bits, which is quicker.
"""

import math

import numpy as np

from ismpn_desktop.simulation.kernels.arrays import (
    CELL_BITS,
    CELLS_PER_TAIL,
    Array,
    LifeTable,
    Stream,
)
from ismpn_desktop.simulation.kernels.jit import bits_of, inlined, step

STREAM_STEP = np.uint64(0x9E3779B97F4A7C15)
"""The increment of SplitMix64, which is added to a stream before each draw."""

_BITS_WITHIN_CELL = 52 - CELL_BITS
"""The bits of a float's mantissa that remain after those that number a cell."""

_LOG_TIME, _LOG_HAZARD = range(2)
"""The first two of a knot's three numbers. The third is the slope of ln H against ln t."""


@inlined
def mix_bits(stream: Stream) -> Stream:
    """Return 64 random bits for this state of a stream: the output function of SplitMix64."""
    stream = (stream ^ (stream >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    stream = (stream ^ (stream >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return stream ^ (stream >> np.uint64(31))


@inlined
def run_key(seed: int, run: int) -> Stream:
    """Return the key from which all the streams of one run are started."""
    return mix_bits(mix_bits(np.uint64(seed) + STREAM_STEP) + np.uint64(run) * STREAM_STEP)


@inlined
def uniform(stream: Stream) -> float:
    """Return a uniform random number that lies strictly between 0 and 1."""
    # The top 52 bits choose one of 2⁵² equal intervals, and the result is its middle.
    return float(np.int64(mix_bits(stream) >> np.uint64(12)) + 0.5) * 2.0**-52


@inlined
def draw_life(stream: Stream, table: LifeTable, cubics: Array[float], knots: Array[float]) -> float:
    """Return the random life of a new part, in hours."""
    if table.first_cell >= 0:
        return table.scale * draw_from_cubics(stream, table.first_cell, cubics)
    upper_tail, numerator = _draw_tail_probability(stream)
    p = numerator * 2.0**-54
    return age_at(-math.log(p) if upper_tail else -math.log1p(-p), table, knots)


@inlined
def _draw_tail_probability(stream: Stream) -> tuple[int, float]:
    """Return a tail (1 for long lives, 0 for short ones), and a probability within it.

    The probability is less than ½, and is given as an odd number of units of 2⁻⁵⁴.
    """
    bits = mix_bits(stream)
    return int(np.int64(bits & np.uint64(1))), float(np.int64(bits >> np.uint64(11)) | 1)


@inlined
def draw_from_cubics(stream: Stream, first_cell: int, cubics: Array[float]) -> float:
    """Return a random life from a table of cubics. The caller multiplies it by the scale."""
    upper_tail, numerator = _draw_tail_probability(stream)
    # The float's exponent and leading bits number the cell; the rest is the place within it.
    pattern = bits_of(numerator)
    # 1023 is the bias of a float's exponent. Each cell has four coefficients.
    cell = (pattern >> _BITS_WITHIN_CELL) - (1023 << CELL_BITS)
    # An unsigned index spares Numba's test for a negative one.
    first = np.uint64(4 * (first_cell + upper_tail * CELLS_PER_TAIL + cell))
    u = (pattern & ((1 << _BITS_WITHIN_CELL) - 1)) * 2.0**-_BITS_WITHIN_CELL
    higher_terms = cubics[first + np.uint64(2)] + u * cubics[first + np.uint64(3)]
    return cubics[first] + u * cubics[first + np.uint64(1)] + u * u * higher_terms


@step
def age_at(cumulative_hazard: float, table: LifeTable, knots: Array[float]) -> float:
    """Return the age in hours at a cumulative hazard, to about one part in a million."""
    log_age = _interpolate(math.log(cumulative_hazard), _LOG_HAZARD, table, knots)[0]
    return table.scale * math.exp(log_age)


@step
def cumulative_hazard_at(age: float, table: LifeTable, knots: Array[float]) -> float:
    """Return the cumulative hazard at an age in hours."""
    if age > 0:
        return math.exp(_interpolate(math.log(age / table.scale), _LOG_TIME, table, knots)[0])
    return 0.0


@step
def exact_age_at(cumulative_hazard: float, table: LifeTable, knots: Array[float]) -> float:
    """Return the inverse of `cumulative_hazard_at` to the last digits, by Newton's method.

    A short step from a known age would be lost in the error of `age_at`.
    """
    target = math.log(cumulative_hazard)
    log_age = _interpolate(target, _LOG_HAZARD, table, knots)[0]
    for _ in range(2):
        log_hazard, slope = _interpolate(log_age, _LOG_TIME, table, knots)
        log_age += (target - log_hazard) / slope
    return table.scale * math.exp(log_age)


@step
def _interpolate(
    value: float, given: int, table: LifeTable, knots: Array[float]
) -> tuple[float, float]:
    """Return ln H from ln t, or ln t from ln H, and the slope of the result against the value.

    `given` says which of the two the value is. Beyond its ends the spline goes on straight.
    """
    knot, span = np.int64(table.first_knot), np.int64(table.last_knot - table.first_knot)
    while span > 1:  # A binary search with no branch.
        half = span >> 1
        knot += half * (knots[3 * (knot + half) + given] <= value)
        span -= half
    # Where the interval's first knot keeps the given coordinate, and the one that is wanted.
    x, y = 3 * knot + given, 3 * knot + 1 - given
    width, rise = knots[x + 3] - knots[x], knots[y + 3] - knots[y]
    left, right = knots[3 * knot + 2], knots[3 * knot + 5]
    # The slopes at both ends, against u, which runs from 0 to 1 across the interval.
    a, b = (width / left, width / right) if given else (width * left, width * right)
    unclamped = (value - knots[x]) / width
    u = min(max(unclamped, 0.0), 1.0)
    square, cube = 3 * rise - 2 * a - b, a + b - 2 * rise
    slope = a + u * (2 * square + 3 * u * cube)
    return knots[y] + u * (a + u * (square + u * cube)) + slope * (unclamped - u), slope / width
