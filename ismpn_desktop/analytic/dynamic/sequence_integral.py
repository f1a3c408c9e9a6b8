"""The sequence integral: a dynamic module's state probabilities at one time, for any distributions.

When parts wear, the future depends on their ages, so there is no Markov chain. The probability of
being down at time t is instead a sum over every order of failures, of an integral over their times.
It is computed by randomised quasi-Monte Carlo, which follows many weighted sequences of failures,
one failure at a time:

1. The probability that nothing more fails before t is known exactly, and is added to "up".
2. The sequence goes on with the rest of its weight, and its next failure is forced to come before
   t. A rare outcome is therefore reached as often as a common one, and keeps its relative
   precision. The wait for that failure is one more dimension of the integral.
3. The sequence splits into one for each event that the failure could be, weighted by their hazard
   rates. Those that fail the module are added to "down". If there would be too many sequences, each
   draws just one successor.

The waits come from the points of a rank-1 lattice. Pilot passes find which waits contribute most,
and importance sampling concentrates the points there. The whole calculation is replicated with
independent random shifts of the lattice, and the spread of the replicates gives the numerical
error. The shifts come from a hash, so the figures are always the same.

A *dynamic module* is a part of a fault tree in which the order of failures matters. Its *events*
are the failures that can occur in it, and in its state 0 it is down. A *pass* is one evaluation of
the integral, and a *pilot* is a small pass that serves only to fit the importance sampling.
"""

import math
import threading
from dataclasses import dataclass, fields, replace
from functools import cache

import numpy as np
from numpy.typing import NDArray
from scipy import special

from ismpn_desktop.analytic.bdd import check_cancelled
from ismpn_desktop.analytic.distributions.curves import curve_of
from ismpn_desktop.analytic.dynamic.competing_risks import CompetingRisks
from ismpn_desktop.analytic.dynamic.states import DynamicModule
from ismpn_desktop.core.arrays import Floats, Rows

REPLICATES = 10
_WORK, _MORE_WORK = 200_000, 600_000
"""The budget of a pass, in sequences × ageing events summed over its steps. The larger is used if
the replicates disagree.
"""
_TARGET_SPREAD = 0.003
"""The relative standard deviation of the replicates above which more work is done."""
_MAX_POINTS, _MAX_PILOTS, _DIMENSIONS = 512, 8, 100
"""The most lattice points in a replicate, the most pilot passes for one time, and the number of
dimensions of the lattice, after which they repeat.
"""
_CHOICE_OFFSET = 5
"""The lattice's first dimensions are its most uniform, so they are kept for waits. Choices of a
successor start this many dimensions later.
"""
_GOLDEN = np.uint64(0x9E3779B97F4A7C15)
"""2⁶⁴ divided by the golden ratio, which is the usual multiplier for hashing."""
_LOGISTIC_SPREAD = math.pi / math.sqrt(3)
"""The standard deviation of the standard logistic distribution."""
_DOWN, _UP, _RATE = range(3)
"""The rows of the estimates."""


@dataclass(frozen=True)
class Proposal:
    """The importance-sampling distribution of the wait for each successive failure.

    A wait is expressed as the logit of its quantile, and that is drawn from a logistic
    distribution. A location of 0 and a scale of 1 leave the wait unbiased.
    """

    location: Floats
    scale: Floats
    rarity: float = 0.0
    """−ln of the probability of being down."""


@dataclass(frozen=True)
class _Sequences:
    """Unfinished sequences of failures, along the last axis of each array."""

    state: Rows
    """The state of the module that it has reached."""
    weight: Floats
    ages: Floats
    """The age of each event, in hours."""
    time_left: Floats
    """The hours from its last failure to the time asked about."""
    point: Rows
    """The index of its lattice point."""
    replicate: Rows
    key: NDArray[np.uint64]
    """A hash of the time, the replicate and the order of failures, which shifts the lattice."""
    waits: Floats
    """A row for each wait so far, as the logit of its quantile."""

    def __getitem__(self, indices: Rows) -> "_Sequences":
        return _Sequences(*(getattr(self, field.name)[..., indices] for field in fields(self)))


class SequenceIntegral:
    """The sequence integral of one dynamic module, which can be evaluated at any time."""

    def __init__(self, module: DynamicModule, cancel: threading.Event | None) -> None:
        self.module, self.cancel = module, cancel
        self.typical_life = min(
            curve_of(distribution).typical_life for distribution in module.distributions
        )
        self.unbiased = Proposal(
            np.zeros(module.max_transitions + 1), np.ones(module.max_transitions + 1)
        )
        """The proposal that applies no importance sampling."""
        # A trial with one lattice point and at most 512 sequences measures the cost of a pass.
        trial = _Pass(self, self.typical_life, self.unbiased, 1, 512)
        self._sequences_per_work = trial.widest / trial.work
        """Converts a budget of work into a limit on the sequences that are followed at once."""

    def never_fails(self) -> float:
        """Return the probability of staying up for ever, or 0 if it is negligible.

        It does not depend on the order of failures, so one lattice point is enough.
        """
        # Row 0 of a curve's knots is ln t, and a life almost never outlasts the last knot.
        longest = sum(
            math.exp(curve_of(distribution).knots[0, -1])
            for distribution in self.module.distributions
        )
        up = float(_Pass(self, longest, self.unbiased, 1, _WORK).estimates[_UP].mean())
        return up if up > 1e-30 else 0.0

    def probabilities(self, t: float, proposal: Proposal) -> tuple[Floats, Proposal]:
        """Return the estimates at time `t`, and the proposal as adapted to that time.

        The estimates have a column for each replicate, and three rows: the probability of being
        down although up at the start, that of being up, and the rate of going down. `proposal` is
        the first guess, best taken from a time nearby.
        """
        # Fit the proposal with pilots, each an eighth of the size of a full pass.
        for _ in range(_MAX_PILOTS):
            pilot = self._run_pass(t, proposal, _WORK // 8, _MAX_POINTS // 8)
            previous, proposal = proposal, pilot.adapted_proposal()
            # The proposal has settled once no wait's location moves by 0.7 of its scale or more.
            if (abs(proposal.location - previous.location) < 0.7 * previous.scale).all():
                break
        # Make a full pass, and then a larger one if that would help.
        for work in (_WORK, _MORE_WORK):
            full = self._run_pass(t, proposal, work, _MAX_POINTS)
            # Judge by the replicates of "down" or of "up", whichever is the less probable.
            proposal, lesser = full.adapted_proposal(), min(full.estimates[:2], key=np.mean)
            # If their relative spread is under the target, more work is not needed. If it is over
            # a quarter, more work would not be enough.
            if not _TARGET_SPREAD * lesser.mean() < lesser.std() < lesser.mean() / 4:
                break
        return full.estimates, proposal

    def _run_pass(self, t: float, proposal: Proposal, work: int, max_points: int) -> "_Pass":
        """Run one pass within a budget, with a power of two as its number of lattice points."""
        max_sequences = int(work * self._sequences_per_work)
        # The greatest power of two that gives all the replicates room. It is then kept between a
        # quarter of `max_points` and the whole, even if that exceeds the budget.
        points = 1 << (max_sequences // REPLICATES).bit_length() >> 1
        return _Pass(
            self, t, proposal, min(max(points, max_points // 4), max_points), max_sequences
        )


class _Pass:
    """One evaluation of the integral in all its replicates, which the constructor carries out.

    `estimates` then has the rows `_DOWN`, `_UP` and `_RATE`, and a column for each replicate.
    `work` counts the ageing events of all sequences over all steps, and `widest` is the most
    sequences that were followed at once.
    """

    def __init__(
        self,
        integral: SequenceIntegral,
        t: float,
        proposal: Proposal,
        points: int,
        max_sequences: int,
    ) -> None:
        self._module = integral.module
        self._proposal = proposal
        self._points = points
        self._max_sequences = max_sequences
        self._choice_exponent = max(1 - proposal.rarity / 15, 0.4)
        """The power to which successors' probabilities are raised when one is drawn. It evens them
        out as failure gets rarer, since the unlikely ones may then matter most.
        """
        self.estimates, self.work, self.widest = np.zeros((3, REPLICATES)), 1, 1
        self._moments = np.zeros((2, 3, len(proposal.location)))
        """For "down" and for "up": the weighted sums of the powers 0, 1 and 2 of each wait."""
        states, probabilities = self._module.initial
        replicate, point = np.indices((REPLICATES, points)).reshape(2, -1)
        size, time = len(point), np.array([t]).view(np.uint64)
        keys = _hash(_hash(time) + replicate.astype(np.uint64))
        ages, waits = np.zeros((len(self._module.distributions), size)), np.zeros((0, size))
        # The first `point` only holds the place of the states, which `_split` sets below.
        live = _Sequences(
            point, np.full(size, 1 / points), ages, np.full(size, t), point, replicate, keys, waits
        )
        # Every lattice point starts from every initial state in which the module is up.
        origin, first = np.indices((size, int(np.count_nonzero(states)))).reshape(2, -1)
        live = self._split(
            live, origin, states[states > 0][first], probabilities[states > 0][first]
        )
        with np.errstate(all="ignore"):
            while live.state.size:
                check_cancelled(integral.cancel)
                live = self._advance(live)

    def adapted_proposal(self) -> Proposal:
        """Return a proposal fitted to the waits that led to the rarer of "down" and "up".

        It is never narrower than the unbiased one, which keeps the weights bounded.
        """
        down, up, _ = self.estimates.mean(axis=1)
        weight, first_moment, second_moment = self._moments[int(up < down)]
        # A wait keeps its old proposal if hardly any of that probability came through it.
        seen = weight > 1e-3 * min(down, up)
        location, scale = self._proposal.location.copy(), self._proposal.scale.copy()
        location[seen] = first_moment[seen] / weight[seen]
        variance = np.maximum(second_moment[seen] / weight[seen] - location[seen] ** 2, 0)
        scale[seen] = np.maximum(np.sqrt(variance) / _LOGISTIC_SPREAD, 1)
        return Proposal(location, scale, -math.log(max(down, 1e-300)))

    def _advance(self, live: _Sequences) -> _Sequences:
        """Take each sequence through its next failure, and return those that are still up."""
        speeds, stage = self._module.speeds(live.state), len(live.waits)
        self.work += int(np.count_nonzero(speeds))
        self.widest = max(self.widest, len(live.state))
        # `speeds` is how fast each event ages in each sequence. Of the risks, `added_hazard` is the
        # cumulative hazard over the time left, and `final_hazards` are the rates at its end.
        risks = CompetingRisks(self._module.distributions, live.ages, speeds, live.time_left)
        no_failure = live.weight * np.exp(-risks.added_hazard)
        some_failure = -live.weight * np.expm1(-risks.added_hazard)
        # When `event` occurs in sequence `origin`, state `target` follows with probability `share`.
        origin, event, target, share = self._module.transitions(live.state)
        # For each event and sequence, the probability that the event would bring the module down.
        fatal_share = np.zeros_like(speeds)
        np.add.at(fatal_share, (event[target == 0], origin[target == 0]), share[target == 0])
        self._add(_UP, live, no_failure)
        self._add(_RATE, live, no_failure * (fatal_share * risks.final_hazards).sum(axis=0))
        # Where every possible failure brings the module down, its time does not matter.
        can_survive = np.isin(np.arange(len(some_failure)), origin[target > 0], kind="table")
        goes_on = can_survive & (some_failure > 0)
        self._add(_DOWN, live, some_failure * ~goes_on)
        columns = np.flatnonzero(goes_on)
        live, speeds, fatal_share = live[columns], speeds[:, columns], fatal_share[:, columns]

        # The tent transform makes the integrand periodic, which a lattice rule needs.
        uniform = np.clip(1 - abs(2 * self._coordinate(live, stage) - 1), 1e-12, 1 - 1e-12)
        logit = self._proposal.location[stage] + self._proposal.scale[stage] * special.logit(
            uniform
        )
        quantile, complement = special.expit(logit), special.expit(-logit)
        wait_hours, cause_shares = risks.first_failure(columns, quantile, complement)
        # The likelihood ratio is the derivative of the quantile by the uniform coordinate.
        weight = (
            some_failure[columns]
            * self._proposal.scale[stage]
            * quantile
            * complement
            / (uniform * (1 - uniform))
        )
        ages, waits = live.ages + speeds * wait_hours, np.vstack([live.waits, logit])
        live = replace(
            live, weight=weight, ages=ages, time_left=live.time_left - wait_hours, waits=waits
        )
        self._add(_DOWN, live, weight * (fatal_share * cause_shares).sum(axis=0))

        onward = np.flatnonzero((target > 0) & goes_on[origin])
        # Renumber the origins, since only the sequences that go on are left in `live`.
        origin = (np.cumsum(goes_on) - 1)[origin[onward]]
        share = cause_shares[event[onward], origin] * share[onward]
        return self._split(live, origin, target[onward], share)

    def _split(self, live: _Sequences, origin: Rows, state: Rows, share: Floats) -> _Sequences:
        """Return the successors of the sequences: all of them if there is room, or else one of
        each, drawn at random and reweighted to stand for the others.

        Successor i continues sequence `origin[i]` into `state[i]`, with probability `share[i]`.
        """
        origin, state, share = origin[share > 0], state[share > 0], share[share > 0]
        live = replace(live, key=_hash(live.key))
        salt = state.astype(np.uint64)
        if len(origin) > self._max_sequences:
            draw_probability = share**self._choice_exponent
            draw_probability /= np.bincount(origin, draw_probability)[origin]
            parents, first, count = np.unique(origin, return_index=True, return_counts=True)
            uniform = self._coordinate(live, _CHOICE_OFFSET + len(live.waits))
            # Each parent's probabilities sum to 1, so parent k has k to k + 1 of the running sum.
            drawn = np.arange(len(parents)) + uniform[parents]
            chosen = np.searchsorted(np.cumsum(draw_probability), drawn).clip(
                first, first + count - 1
            )
            origin = parents
            state = state[chosen]
            share = share[chosen] / draw_probability[chosen]
            # Drawn successors keep one shift, so that their points stay one lattice.
            salt = salt[chosen] * 0
        live = live[origin]
        return replace(live, state=state, weight=live.weight * share, key=_hash(live.key + salt))

    def _coordinate(self, live: _Sequences, dimension: int) -> Floats:
        """Return one coordinate, in [0, 1), of each sequence's randomly shifted lattice point."""
        # The key's top 53 bits, as a number from 0 to 1.
        shift = (live.key >> np.uint64(11)) * 2.0**-53
        step = _lattice(self._points)[dimension % _DIMENSIONS]
        return (live.point * step / self._points + shift) % 1

    def _add(self, row: int, live: _Sequences, amounts: Floats) -> None:
        """Add each sequence's contribution to a row of the estimates, and to the waits' moments."""
        amounts = np.nan_to_num(amounts)
        self.estimates[row] += np.bincount(live.replicate, amounts, REPLICATES)
        if row != _RATE:
            moments = self._moments[row, :, : len(live.waits)]
            for power, moment in enumerate(moments):
                moment += (live.waits**power * amounts).sum(axis=1) / REPLICATES


def _hash(keys: NDArray[np.uint64]) -> NDArray[np.uint64]:
    """Scramble 64-bit keys into values that look random."""
    for _ in range(3):
        keys = (keys ^ (keys >> np.uint64(31))) * _GOLDEN + _GOLDEN
    return keys


@cache
def _lattice(points: int) -> list[int]:
    """Return the generating vector of a rank-1 lattice with this many points.

    It is built component by component (Sloan and Reztsov): each dimension gets the step that best
    complements the earlier ones.
    """
    # The candidates are the odd steps. `factors` holds the terms of the usual error criterion,
    # which are built on the Bernoulli polynomial x² − x + 1/6.
    steps = np.arange(1, points // 2 + 2, 2)
    x = np.outer(steps, np.arange(points)) % points / points
    factors, product, vector = 1 + 6 * (x * x - x + 1 / 6), np.ones(points), []
    for _ in range(_DIMENSIONS):
        best = int((factors @ product).argmin())
        # The power makes the earlier dimensions count for gradually less.
        product = (product * factors[best]) ** 0.9
        vector.append(int(steps[best]))
    return vector
