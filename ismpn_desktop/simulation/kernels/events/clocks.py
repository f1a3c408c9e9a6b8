"""The event queue: clocks in nested time domains, each with a tournament tree.

A *clock* holds the time at which one thing will next happen, such as the failure of a part. Parts
age only while they are in use, so that time is kept in a *time domain*, whose own time can stand
still or run slowly. A domain's time is a linear function of that of the domain around it, and
domain 0 is the calendar. Stopping an assembly changes the speed of its domain and touches none of
its clocks, so it costs the same for one part as for a million.

Each domain finds its earliest clock with a *tournament tree*: a complete binary tree with a leaf
for each clock, in which every other entry is the lesser of the two below it. The domain around it
has one clock that stands for that earliest one. The next event is found by following those clocks
inwards from the calendar.

An entry of a tree, or *key*, is the bits of a time with the number of its clock written over the
last few. One integer minimum then carries both, with no branch to mispredict. The clocks keep the
exact times.
"""

from ismpn_desktop.simulation.kernels.events.codes import INNER_DOMAIN, NEVER
from ismpn_desktop.simulation.kernels.events.state import State
from ismpn_desktop.simulation.kernels.jit import bits_of, branchless_min, inlined, step


@inlined
def _earliest_clock(state: State, domain_index: int) -> int:
    """Return a domain's earliest clock, from the last bits of the key at its tree's root."""
    domain = state.domains[domain_index]
    return domain.first_clock + (state.tournament[domain.tree + 1] & (domain.size - 1))


@inlined
def next_event(state: State) -> tuple[int, float]:
    """Return the clock that is due next, and the calendar time at which it is due."""
    clock_index = _earliest_clock(state, 0)
    # A clock that is set to a time in the past is due now.
    time = max(state.clocks[clock_index].due, state.run.now)
    while state.clocks[clock_index].kind == INNER_DOMAIN:
        clock_index = _earliest_clock(state, state.clocks[clock_index].subject)
    return clock_index, time


@inlined
def time_and_speed(state: State, domain_index: int) -> tuple[float, float]:
    """Return a domain's own time now, and how fast that runs against the calendar."""
    time, speed = 0.0, 1.0
    while domain_index > 0:
        domain = state.domains[domain_index]
        time += speed * domain.offset
        speed *= domain.speed
        domain_index = domain.outer
    return time + speed * state.run.now, speed


@inlined
def clock_time(state: State, clock_index: int) -> float:
    """Return the present time in a clock's domain."""
    return time_and_speed(state, state.clocks[clock_index].domain)[0]


@inlined
def _update_tournament(state: State, clock_index: int, due: float) -> int:
    """Set a clock, and replay its matches up to the root of its tree. Return its domain."""
    clock = state.clocks[clock_index]
    clock.due = due
    domain = state.domains[clock.domain]
    leaf, tree, size = clock_index - domain.first_clock, domain.tree, domain.size
    # `size` is a power of two, so `& -size` clears the bits that take the leaf's number.
    key, position = bits_of(due) & -size | leaf, size + leaf
    state.tournament[tree + position] = key
    while position > 1:
        # `position ^ 1` is the other entry under the same parent.
        key = branchless_min(key, state.tournament[tree + (position ^ 1)])
        position >>= 1
        state.tournament[tree + position] = key
    return clock.domain


@inlined
def set_due(state: State, clock_index: int, due: float) -> None:
    """Set a clock to a time in its own domain. The time is at most `NEVER`, which cancels it."""
    domain_index = _update_tournament(state, clock_index, due)
    # Domain 0, the calendar, has no domain around it.
    if domain_index:
        _update_outer_domains(state, domain_index)


@step
def _update_outer_domains(state: State, domain_index: int) -> None:
    """Pass a domain's earliest time outwards, for as far as it changes anything."""
    while domain_index > 0:
        domain = state.domains[domain_index]
        due = state.clocks[_earliest_clock(state, domain_index)].due
        if domain.speed == 0 or due == NEVER:
            due = NEVER
        else:
            due = min(max(due - domain.offset, 0.0) / domain.speed, NEVER)
        if due == state.clocks[domain.clock].due:
            return
        domain_index = _update_tournament(state, domain.clock, due)


@step
def set_speed(state: State, domain_index: int, speed: float) -> None:
    """Change how fast a domain's time runs from now on, against that of the domain around it."""
    domain = state.domains[domain_index]
    if speed != domain.speed:
        domain.offset += (domain.speed - speed) * time_and_speed(state, domain.outer)[0]
        domain.speed = speed
        _update_outer_domains(state, domain_index)
