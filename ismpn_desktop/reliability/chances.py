"""The chances of being down and up, each with its own digits, and how they combine in a vote."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import reduce
from itertools import accumulate

import numpy as np
from scipy import special

from ismpn_desktop.model.makeup import Floats
from ismpn_desktop.reliability.laws import Hazards

Chances = Floats
"""Three rows, with a column for each time: down, up, and the rate of going down."""


def from_hazards(hazards: Hazards) -> Chances:
    cumulative, hazard = hazards
    up = np.exp(-cumulative)
    return np.array([-np.expm1(-cumulative), up, np.where(up > 0, hazard, 0) * up])


def to_hazards(chances: Chances) -> Hazards:
    down, up, rate = chances
    with np.errstate(all="ignore"):
        cumulative = -np.where(down < 0.5, np.log1p(-down), np.log(up))
        return cumulative, np.where(up > 0, rate / up, np.inf)


@dataclass(frozen=True)
class Count:
    """A random count, up to a limit. Only sums of positive terms are formed."""

    exactly: Floats
    """Row j: the chance that it is j. Rows that could only be 0 are left off."""
    beyond: Floats
    """The chance that it has reached the limit."""
    rate: Floats
    """Row j: the rate at which it passes from j or less to more."""
    limit: int

    def __add__(self, other: "Count") -> "Count":
        short, long = sorted((self, other), key=lambda count: len(count.exactly))
        size = min(self.limit, len(short.exactly) + len(long.exactly) - 1)
        exactly, rate = np.zeros((2, size, len(self.beyond)))
        beyond, passed = short.beyond.copy(), long.beyond.copy()
        for j, (chance, passing) in enumerate(zip(short.exactly, short.rate, strict=True)):
            n = min(len(long.exactly), size - j)
            exactly[j : j + n] += chance * long.exactly[:n]
            rate[j : j + n] += chance * long.rate[:n] + passing * long.exactly[:n]
            if n < len(long.exactly):
                passed += long.exactly[n]
            beyond += chance * passed
        return Count(exactly, beyond, rate, self.limit)

    def times(self, copies: int) -> "Count":
        if copies == 1:
            return self
        half = self.times(copies // 2)
        return half + half + self if copies % 2 else half + half

    def at_limit(self) -> Chances:
        """Down once the limit is reached."""
        rate = self.rate[-1] if len(self.rate) == self.limit else np.zeros_like(self.beyond)
        return np.array([self.beyond, self.exactly.sum(0), rate])


def failures(chances: Chances, copies: int, limit: int) -> Count:
    """How many of some independent copies are down."""
    down, up, rate = chances
    none = np.zeros_like(down)
    if copies == 0:
        return Count(np.array([none + 1]), none, np.array([none]), limit)
    if copies == 1 and limit == 1:
        return Count(up[None], down, rate[None], limit)
    if copies == 1:
        return Count(np.array([up, down]), none, np.array([rate, none]), limit)
    j = np.arange(min(copies + 1, limit))[:, None]

    def binomial(n: int) -> Floats:
        with np.errstate(all="ignore"):
            ways = -np.log(n + 1) - special.betaln(j + 1, n - j + 1)
            logs = ways + special.xlogy(j, down) + special.xlogy(n - j, up)
            return np.where(j <= n, np.exp(logs), 0)

    beyond = none
    if copies >= limit:
        beyond = special.betainc(limit, copies - limit + 1, np.minimum(down, 1))
    return Count(binomial(copies), beyond, copies * rate * binomial(copies - 1), limit)


def total(counts: Iterable[Count]) -> Count:
    return reduce(Count.__add__, counts)


def vote(members: Sequence[tuple[Chances, int]], fatal: int) -> Chances:
    """Down once `fatal` of the independent members are, with their copies counted."""
    needed = sum(copies for _, copies in members) - fatal + 1
    if fatal <= needed:
        return total(failures(each, copies, fatal) for each, copies in members).at_limit()
    # It is shorter to count those that work.
    working = (failures(each[[1, 0, 2]], copies, needed) for each, copies in members)
    return total(working).at_limit()[[1, 0, 2]]


def weigh_vote(given: Floats, copies: Floats, fatal: int) -> Chances:
    """As `vote`, with the members along the second axis, and quick where they are in series."""
    needed = int(copies.sum()) - fatal + 1
    if needed < 1:
        return np.array([[0.0], [1.0], [0.0]])
    if fatal == 1:
        cumulative, hazard = to_hazards(given)
        with np.errstate(all="ignore"):
            return from_hazards((copies @ cumulative, copies @ hazard))
    if needed == 1:
        return weigh_vote(given[[1, 0, 2]], copies, 1)[[1, 0, 2]]
    return vote([(given[:, i], int(count)) for i, count in enumerate(copies)], fatal)


def others_in_vote(given: Floats, copies: Floats, fatal: int) -> Floats:
    """At one time, for one copy of each member: the chances that the others are one failure
    short of `fatal`, that they have reached it, and that they are further off."""
    needed = int(copies.sum()) - fatal + 1
    if needed < fatal:
        return others_in_vote(given[[1, 0, 2]], copies, needed)[[0, 2, 1]]
    if fatal == 1:
        own = np.minimum(to_hazards(given)[0][:, 0], 1e4)
        each = np.pad(own * copies, 1)
        rest = np.cumsum(each)[:-2] + np.cumsum(each[::-1])[::-1][2:] + own * (copies - 1)
        return np.array([np.exp(-rest), -np.expm1(-rest), 0 * rest])
    counts = [failures(given[:, i], int(count), fatal) for i, count in enumerate(copies)]
    nothing = failures(given[:, 0], 0, fatal)
    before = list(accumulate(counts, initial=nothing))
    after = list(accumulate(counts[::-1], initial=nothing))[::-1]
    found = np.zeros((3, len(counts)))
    for i, count in enumerate(copies):
        others = before[i] + after[i + 1] + failures(given[:, i], int(count) - 1, fatal)
        short = others.exactly[:, 0]
        found[:, i] = short[fatal - 1 :].sum(), others.beyond[0], short[: fatal - 1].sum()
    return found
