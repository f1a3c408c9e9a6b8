"""The steps of the event kernel: renewing, wear, spares and on-line repair."""

import math
from typing import Any

import numpy as np

from ismpn_desktop.simulation.kernels.draws import STEP, draw_life, uniform
from ismpn_desktop.simulation.kernels.jit import inlined
from ismpn_desktop.simulation.kernels.queue import set_time, time_of
from ismpn_desktop.simulation.kernels.records import AGES, FAILS, UNIT_FAILS


@inlined
def draw_ahead(w: Any, clock: Any) -> None:
    """Lives are drawn one ahead, so that finding the next event need not wait for a draw."""
    clock.stream += STEP
    life = w.lives[w.items[clock.item].life]
    clock.next_life = draw_life(clock.stream, life, w.cubics, w.knots)


@inlined
def _start_life(w: Any, i: int, now: float) -> None:
    clock = w.clocks[i]
    clock.margin, clock.seen = 1.0, now
    set_time(w.queue, i, now + clock.next_life)
    draw_ahead(w, clock)


@inlined
def renew(w: Any, first: int, end: int, now: float) -> None:
    """Make new everything that a range of clocks belongs to."""
    for i in range(first, end):
        clock = w.clocks[i]
        item = w.items[clock.item]
        if clock.kind == AGES:
            set_time(w.queue, i, now + item.age)
        elif clock.kind == FAILS or (clock.kind == UNIT_FAILS and i - clock.first < item.running):
            _start_life(w, i, now)
        if clock.kind == UNIT_FAILS and i == clock.first:
            w.groups[clock.group].failed = 0
            set_time(w.repairs, clock.group, np.inf)


@inlined
def worn(w: Any, first: int, end: int, now: float, threshold: float) -> bool:
    """Whether an inspection finds a DN part's wear at the threshold.

    A part's failure time is already drawn. Given it, the wear's margin to 1 is a
    three-dimensional Bessel bridge: the length of a Brownian bridge in space from the margin
    last seen to the origin. So the level is exact, and looking at it changes no life.
    """
    found = False
    for i in range(first, end):
        clock = w.clocks[i]
        diffusion = w.items[clock.item].diffusion
        if clock.kind != FAILS or diffusion == 0:
            continue
        if now > clock.seen:
            fails_at = max(time_of(w.queue, i), now)
            left = (fails_at - now) / (fails_at - clock.seen)
            variance = diffusion * (now - clock.seen) * left
            state = clock.wear_stream
            radius = math.sqrt(-2 * variance * math.log(uniform(state)))
            along = clock.margin * left + radius * math.cos(2 * math.pi * uniform(state + STEP))
            across = -2 * variance * math.log(uniform(state + STEP + STEP))
            clock.wear_stream = state + STEP + STEP + STEP
            clock.margin, clock.seen = math.sqrt(along * along + across), now
        found |= clock.margin <= 1 - threshold
    return found


@inlined
def withdraw(w: Any, item: Any, count: int, today: float) -> float:
    """Take spares and order as many. Returns how long the last of them is waited for.

    Orders arrive in the order placed, so the shelf is a ring of arrival times.
    """
    item.replacements += count
    if item.stock < 0:
        return 0.0
    stock = w.stocks[item.stock]
    arrival = today
    for _ in range(count):
        arrival = today + stock.lead_time
        if stock.size:
            place = stock.shelf + stock.next
            arrival, w.shelves[place] = w.shelves[place], arrival
            stock.next = (stock.next + 1) % stock.size
        stock.withdrawals += 1
        if arrival > today:
            stock.shortages += 1
            stock.short_runs += not stock.ran_out
            stock.ran_out = True
    return max(arrival - today, 0.0)


@inlined
def fail_unit(w: Any, i: int, now: float, today: float) -> tuple[bool, float, float]:
    """Queue a unit for its group's repairer. Returns: the object fails, its repair, its wait.

    The group's clocks double as the ring of its repairs, which end in the order they began.
    """
    clock = w.clocks[i]
    item, group = w.items[clock.item], w.groups[clock.group]
    spare_at = today + withdraw(w, item, 1, today)
    job = w.clocks[clock.first + (group.oldest + group.failed) % item.units]
    group.free_at = max(spare_at, group.free_at if group.failed else today) + item.time
    job.spare_at, job.done_at = spare_at, group.free_at
    group.failed += 1
    oldest = w.clocks[clock.first + group.oldest]
    set_time(w.repairs, clock.group, oldest.done_at)
    working = item.units - group.failed
    if working >= item.running:
        _start_life(w, i, now)
    else:
        set_time(w.queue, i, np.inf)
    if working >= item.required:
        return False, 0.0, 0.0
    wait = max(oldest.spare_at - today, 0.0)
    return True, max(oldest.done_at - today - wait, 0.0), wait


@inlined
def finish_repair(w: Any, number: int, now: float) -> None:
    group = w.groups[number]
    item = w.items[w.clocks[group.first].item]
    group.failed -= 1
    group.oldest = (group.oldest + 1) % item.units
    next_done = w.clocks[group.first + group.oldest].done_at if group.failed else np.inf
    set_time(w.repairs, number, next_done)
    for i in range(group.first, group.first + item.running):
        if time_of(w.queue, i) == np.inf:
            _start_life(w, i, now)
            break
