"""The probabilities of being down and up, and how they combine in a k-out-of-n voting gate.

The two probabilities are carried separately, because either may be too small to be recovered from 1
minus the other. A gate is down once `threshold` of its independent inputs are down, so a threshold
of 1 is an OR gate (a series system) and a threshold of all of them is an AND gate.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import reduce
from itertools import accumulate

import numpy as np
from scipy import special

from ismpn_desktop.analytic.distributions.families import Hazards
from ismpn_desktop.core.arrays import Floats

StateProbabilities = Floats
"""A column for each time, and three rows: the probability of being down, the probability of being
up, and the unconditional rate of going down (per hour).
"""


def from_hazards(hazards: Hazards) -> StateProbabilities:
    """Return the state probabilities of an item without repair, from its hazards."""
    cumulative, hazard = hazards
    up = np.exp(-cumulative)
    return np.array([-np.expm1(-cumulative), up, np.where(up > 0, hazard, 0) * up])


def to_hazards(probabilities: StateProbabilities) -> Hazards:
    """Return the cumulative hazard and hazard rate, using whichever probability is more precise."""
    down, up, rate = probabilities
    with np.errstate(all="ignore"):
        cumulative = -np.where(down < 0.5, np.log1p(-down), np.log(up))
        return cumulative, np.where(up > 0, rate / up, np.inf)


@dataclass(frozen=True)
class FailureCount:
    """The distribution of a number of failures, which are counted only up to `limit`.

    Adding two gives the distribution of the sum of independent counts. Only sums of positive terms
    are formed, so small probabilities keep their precision. The last axis of each array is time.
    """

    exactly: Floats
    """Row j is the probability that the count is j. Rows that could only be 0 are left off."""
    beyond: Floats
    """The probability that the count has reached the limit."""
    rate: Floats
    """Row j is the rate at which the count passes from j or less to more than j."""
    limit: int

    def __add__(self, other: "FailureCount") -> "FailureCount":
        short, long = sorted((self, other), key=lambda count: len(count.exactly))
        size = min(self.limit, len(short.exactly) + len(long.exactly) - 1)
        exactly, rate = np.zeros((2, size, len(self.beyond)))
        # In round j, `long_tail` is the probability that the longer count is at least `limit` − j.
        beyond, long_tail = short.beyond.copy(), long.beyond.copy()
        for j, (probability, passing_rate) in enumerate(
            zip(short.exactly, short.rate, strict=True)
        ):
            n = min(len(long.exactly), size - j)
            exactly[j : j + n] += probability * long.exactly[:n]
            rate[j : j + n] += probability * long.rate[:n] + passing_rate * long.exactly[:n]
            if n < len(long.exactly):
                long_tail += long.exactly[n]
            beyond += probability * long_tail
        return FailureCount(exactly, beyond, rate, self.limit)

    def times(self, copies: int) -> "FailureCount":
        """Return the sum of this many independent copies of the count."""
        if copies == 1:
            return self
        half = self.times(copies // 2)
        return half + half + self if copies % 2 else half + half

    def at_limit(self) -> StateProbabilities:
        """Return the state probabilities of a gate that is down once the limit is reached."""
        rate = self.rate[-1] if len(self.rate) == self.limit else np.zeros_like(self.beyond)
        return np.array([self.beyond, self.exactly.sum(0), rate])


def count_failures(probabilities: StateProbabilities, copies: int, limit: int) -> FailureCount:
    """Return the binomial distribution of how many of some independent copies are down."""
    down, up, rate = probabilities
    zeros = np.zeros_like(down)
    if copies == 0:
        return FailureCount(np.array([zeros + 1]), zeros, np.array([zeros]), limit)
    if copies == 1 and limit == 1:
        return FailureCount(up[None], down, rate[None], limit)
    if copies == 1:
        return FailureCount(np.array([up, down]), zeros, np.array([rate, zeros]), limit)
    j = np.arange(min(copies + 1, limit))[:, None]

    def binomial(n: int) -> Floats:
        with np.errstate(all="ignore"):
            # The logarithm of the binomial coefficient "n choose j".
            log_ways = -np.log(n + 1) - special.betaln(j + 1, n - j + 1)
            logs = log_ways + special.xlogy(j, down) + special.xlogy(n - j, up)
            return np.where(j <= n, np.exp(logs), 0)

    beyond = zeros
    if copies >= limit:
        beyond = special.betainc(limit, copies - limit + 1, np.minimum(down, 1))
    return FailureCount(binomial(copies), beyond, copies * rate * binomial(copies - 1), limit)


def sum_counts(counts: Iterable[FailureCount]) -> FailureCount:
    """Return the distribution of the sum of independent counts."""
    return reduce(FailureCount.__add__, counts)


def vote(members: Sequence[tuple[StateProbabilities, int]], threshold: int) -> StateProbabilities:
    """Return the state probabilities of a gate that is down once `threshold` members are down.

    The members are independent, and each comes with its number of copies.
    """
    needed = sum(copies for _, copies in members) - threshold + 1
    if threshold <= needed:
        return sum_counts(
            count_failures(member, copies, threshold) for member, copies in members
        ).at_limit()
    # It is quicker to count the members that work. [1, 0, 2] swaps the down and up rows.
    working = (count_failures(member[[1, 0, 2]], copies, needed) for member, copies in members)
    return sum_counts(working).at_limit()[[1, 0, 2]]


def evaluate_vote(inputs: Floats, copies: Floats, threshold: int) -> StateProbabilities:
    """Return the state probabilities of a gate that is down once `threshold` inputs are down.

    `inputs` has three axes: down, up and rate of going down; the independent members; and time.
    `copies` is the number of each member. OR and AND gates take a shortcut, by adding cumulative
    hazards.
    """
    # The gate is up while at least this many inputs are up.
    needed = int(copies.sum()) - threshold + 1
    if needed < 1:
        # Too few inputs to reach the threshold, so it is always up. One column serves all times.
        return np.array([[0.0], [1.0], [0.0]])
    if threshold == 1:
        # An OR gate is a series system, whose hazards are the sums of its inputs'.
        cumulative, hazard = to_hazards(inputs)
        with np.errstate(all="ignore"):
            return from_hazards((copies @ cumulative, copies @ hazard))
    if needed == 1:
        # An AND gate is an OR gate with "down" and "up" swapped, which [1, 0, 2] does.
        return evaluate_vote(inputs[[1, 0, 2]], copies, 1)[[1, 0, 2]]
    return vote([(inputs[:, i], int(count)) for i, count in enumerate(copies)], threshold)


def others_in_vote(inputs: Floats, copies: Floats, threshold: int) -> Floats:
    """Return, for one copy of each member of a voting gate, the state of all the other inputs.

    `inputs` holds one time. The result has a column for each member and three rows: the
    probabilities that the others are one failure short of the threshold (the member's Birnbaum
    importance), that they have reached it, and that they are further from it.
    """
    needed = int(copies.sum()) - threshold + 1
    if needed < threshold:
        # It is quicker to count the inputs that work. [1, 0, 2] swaps "down" and "up", and
        # [0, 2, 1] swaps the two outcomes that this reverses.
        return others_in_vote(inputs[[1, 0, 2]], copies, needed)[[0, 2, 1]]
    if threshold == 1:
        # The cap keeps out infinity, which would give NaN when multiplied by 0 other copies.
        cumulative = np.minimum(to_hazards(inputs)[0][:, 0], 1e4)
        padded = np.pad(cumulative * copies, 1)
        # Those before, those after, and the member's other copies: a sum with no subtraction.
        rest = (
            np.cumsum(padded)[:-2] + np.cumsum(padded[::-1])[::-1][2:] + cumulative * (copies - 1)
        )
        return np.array([np.exp(-rest), -np.expm1(-rest), 0 * rest])
    counts = [count_failures(inputs[:, i], int(count), threshold) for i, count in enumerate(copies)]
    no_failures = count_failures(inputs[:, 0], 0, threshold)
    # The failures among the first i members, and among those from member i on.
    before = list(accumulate(counts, initial=no_failures))
    after = list(accumulate(counts[::-1], initial=no_failures))[::-1]
    probabilities = np.zeros((3, len(counts)))
    for i, count in enumerate(copies):
        others = before[i] + after[i + 1] + count_failures(inputs[:, i], int(count) - 1, threshold)
        below_threshold = others.exactly[:, 0]
        probabilities[:, i] = (
            below_threshold[threshold - 1 :].sum(),
            others.beyond[0],
            below_threshold[: threshold - 1].sum(),
        )
    return probabilities
