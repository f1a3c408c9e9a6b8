"""A tangle's chances at one time, as an integral over every order and timing of its failures.

A history waits for its next failure, whose time is one more dimension of the integral, and then
splits in one for each event that it could be. The failure is always made to come in time, and the
history weighs that much less, so a rare end keeps its digits. The times are the points of a
lattice, drawn towards where pilots found that they matter, and laid down afresh in each of several
sets, whose spread gives the error. Where there is no room to split, a history draws one way to go.
"""

import math
import threading
from dataclasses import dataclass, fields, replace
from functools import cache

import numpy as np
from numpy.typing import NDArray
from scipy import special

from ismpn_desktop.model.makeup import Floats
from ismpn_desktop.model.outline import Rows
from ismpn_desktop.reliability.bdd import check
from ismpn_desktop.reliability.curves import curve_of
from ismpn_desktop.reliability.logic.race import Race
from ismpn_desktop.reliability.logic.tangle import Tangle

SETS = 10
_WORK, _MORE_WORK = 200_000, 600_000
"""Histories times events, in all the steps together: at first, and if the sets differ by more."""
_AGREEMENT = 0.003
_MOST_POINTS, _PILOTS, _DIMENSIONS = 512, 8, 100
_WAITS_FIRST = 5
"""The lattice's first dimensions are its best, and go to times, not to choices of a way."""
_GOLDEN = np.uint64(0x9E3779B97F4A7C15)
_LOGISTIC_SPREAD = math.pi / math.sqrt(3)


@dataclass(frozen=True)
class Aim:
    """Where the integrand lies: the middle and the width of each wait, as a logit of its rank."""

    middle: Floats
    width: Floats
    rarity: float = 0.0
    """−ln of the chance of being down."""


@dataclass(frozen=True)
class _Histories:
    """Along the last axis of each."""

    state: Rows
    weight: Floats
    ages: Floats
    left: Floats
    """The time until the one asked about."""
    point: Rows
    set: Rows
    key: NDArray[np.uint64]
    """Follows from the time, the set and the order of failures, and shifts the lattice."""
    waits: Floats

    def __getitem__(self, which: Rows) -> "_Histories":
        return _Histories(*(getattr(self, each.name)[..., which] for each in fields(self)))


class Integral:
    """It gives the same figures on every call."""

    def __init__(self, tangle: Tangle, cancel: threading.Event | None) -> None:
        self.tangle, self.cancel = tangle, cancel
        self.typical_life = min(curve_of(law).typical_life for law in tangle.laws)
        self.plain = Aim(np.zeros(tangle.longest + 1), np.ones(tangle.longest + 1))
        trial = _Pass(self, self.typical_life, self.plain, 1, 512)
        self._width = trial.widest / trial.work

    def never(self) -> float:
        """The chance of staying up, which does not depend on the order of failures."""
        longest = sum(math.exp(curve_of(law).knots[0, -1]) for law in self.tangle.laws)
        up = float(_Pass(self, longest, self.plain, 1, _WORK).chances[1].mean())
        return up if up > 1e-30 else 0.0

    def chances(self, t: float, aim: Aim) -> tuple[Floats, Aim]:
        """For each set: down though not from the start, up, and the rate of going down.

        The aim is that of a time nearby, and is given back as it suits this one.
        """
        for _ in range(_PILOTS):
            pilot = self._pass(t, aim, _WORK // 8, _MOST_POINTS // 8)
            before, aim = aim, pilot.aim()
            if (abs(aim.middle - before.middle) < 0.7 * before.width).all():
                break
        for work in (_WORK, _MORE_WORK):
            full = self._pass(t, aim, work, _MOST_POINTS)
            aim, lesser = full.aim(), min(full.chances[:2], key=np.mean)
            if not _AGREEMENT * lesser.mean() < lesser.std() < lesser.mean() / 4:
                break
        return full.chances, aim

    def _pass(self, t: float, aim: Aim, work: int, most_points: int) -> "_Pass":
        most = int(work * self._width)
        points = 1 << (most // SETS).bit_length() >> 1
        return _Pass(self, t, aim, min(max(points, most_points // 4), most_points), most)


class _Pass:
    def __init__(self, integral: Integral, t: float, aim: Aim, points: int, most: int) -> None:
        self._tangle, self._aim, self._points, self._most = integral.tangle, aim, points, most
        self._evenness = max(1 - aim.rarity / 15, 0.4)
        self.chances, self.work, self.widest = np.zeros((3, SETS)), 1, 1
        self._moments = np.zeros((2, 3, len(aim.middle)))
        states, chances = self._tangle.first
        set_, point = np.indices((SETS, points)).reshape(2, -1)
        size, time = len(point), np.array([t]).view(np.uint64)
        keys = _mixed(_mixed(time) + set_.astype(np.uint64))
        ages, waits = np.zeros((len(self._tangle.laws), size)), np.zeros((0, size))
        live = _Histories(
            point, np.full(size, 1 / points), ages, np.full(size, t), point, set_, keys, waits
        )
        origin, first = np.indices((size, int(np.count_nonzero(states)))).reshape(2, -1)
        live = self._split(live, origin, states[states > 0][first], chances[states > 0][first])
        with np.errstate(all="ignore"):
            while live.state.size:
                check(integral.cancel)
                live = self._advance(live)

    def aim(self) -> Aim:
        """For the lesser of the two chances."""
        down, up, _ = self.chances.mean(axis=1)
        weight, first, second = self._moments[int(up < down)]
        seen = weight > 1e-3 * min(down, up)
        middle, width = self._aim.middle.copy(), self._aim.width.copy()
        middle[seen] = first[seen] / weight[seen]
        variance = np.maximum(second[seen] / weight[seen] - middle[seen] ** 2, 0)
        width[seen] = np.maximum(np.sqrt(variance) / _LOGISTIC_SPREAD, 1)
        return Aim(middle, width, -math.log(max(down, 1e-300)))

    def _advance(self, live: _Histories) -> _Histories:
        speeds, stage = self._tangle.speeds(live.state), len(live.waits)
        self.work += int(np.count_nonzero(speeds))
        self.widest = max(self.widest, len(live.state))
        race = Race(self._tangle.laws, live.ages, speeds, live.left)
        quiet, some = live.weight * np.exp(-race.total), -live.weight * np.expm1(-race.total)
        origin, event, target, share = self._tangle.moves(live.state)
        fatal = np.zeros_like(speeds)
        np.add.at(fatal, (event[target == 0], origin[target == 0]), share[target == 0])
        self._add(1, live, quiet)
        self._add(2, live, quiet * (fatal * race.last_hazards).sum(axis=0))
        # Where any failure is the last, its time does not matter.
        goes_on = np.isin(np.arange(len(some)), origin[target > 0], kind="table") & (some > 0)
        self._add(0, live, some * ~goes_on)
        which = np.flatnonzero(goes_on)
        live, speeds, fatal = live[which], speeds[:, which], fatal[:, which]

        place = np.clip(1 - abs(2 * self._place(live, stage) - 1), 1e-12, 1 - 1e-12)
        wait = self._aim.middle[stage] + self._aim.width[stage] * special.logit(place)
        early, late = special.expit(wait), special.expit(-wait)
        gap, parts = race.first(which, early, late)
        weight = some[which] * self._aim.width[stage] * early * late / (place * (1 - place))
        ages, waits = live.ages + speeds * gap, np.vstack([live.waits, wait])
        live = replace(live, weight=weight, ages=ages, left=live.left - gap, waits=waits)
        self._add(0, live, weight * (fatal * parts).sum(axis=0))

        moves = np.flatnonzero((target > 0) & goes_on[origin])
        origin = (np.cumsum(goes_on) - 1)[origin[moves]]
        share = parts[event[moves], origin] * share[moves]
        return self._split(live, origin, target[moves], share)

    def _split(self, live: _Histories, origin: Rows, state: Rows, share: Floats) -> _Histories:
        """Each history goes all its ways if there is room, or else one that stands for all."""
        origin, state, share = origin[share > 0], state[share > 0], share[share > 0]
        live = replace(live, key=_mixed(live.key))
        salt = state.astype(np.uint64)
        if len(origin) > self._most:
            claim = share**self._evenness
            claim /= np.bincount(origin, claim)[origin]
            parents, first, count = np.unique(origin, return_index=True, return_counts=True)
            place = self._place(live, _WAITS_FIRST + len(live.waits))
            drawn = np.arange(len(parents)) + place[parents]
            at = np.searchsorted(np.cumsum(claim), drawn).clip(first, first + count - 1)
            origin, state, share, salt = parents, state[at], share[at] / claim[at], salt[at] * 0
        live = live[origin]
        return replace(live, state=state, weight=live.weight * share, key=_mixed(live.key + salt))

    def _place(self, live: _Histories, dimension: int) -> Floats:
        shift = (live.key >> np.uint64(11)) * 2.0**-53
        step = _lattice(self._points)[dimension % _DIMENSIONS]
        return (live.point * step / self._points + shift) % 1

    def _add(self, row: int, live: _Histories, amounts: Floats) -> None:
        amounts = np.nan_to_num(amounts)
        self.chances[row] += np.bincount(live.set, amounts, SETS)
        if row < 2:
            moments = self._moments[row, :, : len(live.waits)]
            for power, moment in enumerate(moments):
                moment += (live.waits**power * amounts).sum(axis=1) / SETS


def _mixed(keys: NDArray[np.uint64]) -> NDArray[np.uint64]:
    for _ in range(3):
        keys = (keys ^ (keys >> np.uint64(31))) * _GOLDEN + _GOLDEN
    return keys


@cache
def _lattice(points: int) -> list[int]:
    """Each dimension's step, chosen in turn to fit the earlier ones best (Sloan and Reztsov)."""
    steps = np.arange(1, points // 2 + 2, 2)
    x = np.outer(steps, np.arange(points)) % points / points
    factors, product, found = 1 + 6 * (x * x - x + 1 / 6), np.ones(points), []
    for _ in range(_DIMENSIONS):
        best = int((factors @ product).argmin())
        product = (product * factors[best]) ** 0.9
        found.append(int(steps[best]))
    return found
