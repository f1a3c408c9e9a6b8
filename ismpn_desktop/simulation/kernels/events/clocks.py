"""Time. Clocks that stop together share a domain, so a stop costs the same for one or a million.

Each domain has a tournament tree over its clocks, whose number is rounded up to a power of two.
A key is the bits of the earliest time below it, with that clock's number written over the last.
One `min` then carries both, with no branch to mispredict.
The clocks keep the exact times.
"""

from ismpn_desktop.simulation.kernels.events.records import DOMAIN, NEVER, World
from ismpn_desktop.simulation.kernels.jit import bits_of, inlined, lesser, step


@inlined
def _earliest(w: World, d: int) -> int:
    domain = w.domains[d]
    return domain.first_clock + (w.keys[domain.tree + 1] & (domain.size - 1))


@inlined
def next_event(w: World) -> tuple[int, float]:
    """Its clock, and its calendar time."""
    c = _earliest(w, 0)
    time = max(w.clocks[c].due, w.run.now)
    while w.clocks[c].kind == DOMAIN:
        c = _earliest(w, w.clocks[c].subject)
    return c, time


@inlined
def time_and_speed(w: World, d: int) -> tuple[float, float]:
    """A domain's own time, and how fast that runs by the calendar."""
    time, speed = 0.0, 1.0
    while d > 0:
        domain = w.domains[d]
        time += speed * domain.offset
        speed *= domain.speed
        d = domain.outer
    return time + speed * w.run.now, speed


@inlined
def time_of(w: World, c: int) -> float:
    """What a clock shows now."""
    return time_and_speed(w, w.clocks[c].domain)[0]


@inlined
def _enter(w: World, c: int, due: float) -> int:
    """Returns the clock's domain."""
    clock = w.clocks[c]
    clock.due = due
    domain = w.domains[clock.domain]
    slot, tree, size = c - domain.first_clock, domain.tree, domain.size
    key, place = bits_of(due) & -size | slot, size + slot
    w.keys[tree + place] = key
    while place > 1:
        key = lesser(key, w.keys[tree + (place ^ 1)])
        place >>= 1
        w.keys[tree + place] = key
    return clock.domain


@inlined
def set_due(w: World, c: int, due: float) -> None:
    """`due` is at most `NEVER`."""
    d = _enter(w, c, due)
    if d:
        _tell_outer_domains(w, d)


@step
def _tell_outer_domains(w: World, d: int) -> None:
    while d > 0:
        domain, due = w.domains[d], w.clocks[_earliest(w, d)].due
        if domain.speed == 0 or due == NEVER:
            due = NEVER
        else:
            due = min(max(due - domain.offset, 0.0) / domain.speed, NEVER)
        if due == w.clocks[domain.clock].due:
            return
        d = _enter(w, domain.clock, due)


@step
def set_speed(w: World, d: int, speed: float) -> None:
    domain = w.domains[d]
    if speed != domain.speed:
        domain.offset += (domain.speed - speed) * time_and_speed(w, domain.outer)[0]
        domain.speed = speed
        _tell_outer_domains(w, d)
