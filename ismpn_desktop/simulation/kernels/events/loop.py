"""The event loop: take the next event, call its handler, settle the state, tally."""

from ismpn_desktop.simulation.kernels.arrays import Flag, Numbers, Stream
from ismpn_desktop.simulation.kernels.draws import STEP, run_key, scrambled, uniform
from ismpn_desktop.simulation.kernels.events.books import charge_shortfall, end_stop, tally
from ismpn_desktop.simulation.kernels.events.clocks import next_event, set_due
from ismpn_desktop.simulation.kernels.events.crews import count_crew_hours
from ismpn_desktop.simulation.kernels.events.failures import call_standby, part_fails, shock_strikes
from ismpn_desktop.simulation.kernels.events.jobs import advance_job, start_age_limit
from ismpn_desktop.simulation.kernels.events.lives import draw_ahead, start_life
from ismpn_desktop.simulation.kernels.events.logic import file_branch, mark_stale
from ismpn_desktop.simulation.kernels.events.marks import mark
from ismpn_desktop.simulation.kernels.events.output import find_outputs
from ismpn_desktop.simulation.kernels.events.plain_parts import (
    plain_part_fails,
    plain_part_is_replaced,
)
from ismpn_desktop.simulation.kernels.events.planned import (
    check_ends,
    retry_soon,
    retry_waiting_work,
    work_is_due,
    would_stop,
)
from ismpn_desktop.simulation.kernels.events.pointers import copy_world, world_at
from ismpn_desktop.simulation.kernels.events.prefetch import MANY_NODES, prefetch_after
from ismpn_desktop.simulation.kernels.events.records import (
    AWAITING,
    CHECK_ENDS,
    DUE,
    FAILS,
    KNOWN,
    MARKS,
    NEVER,
    REPLACEMENT,
    SHOCK,
    TIMER,
    World,
)
from ismpn_desktop.simulation.kernels.events.side_trips import (
    begins_spell,
    chance_of_trip,
    end_spells,
    is_exposed,
    orders_of,
    raise_hazards,
    restore_hazards,
)
from ismpn_desktop.simulation.kernels.events.spares import count_wait
from ismpn_desktop.simulation.kernels.events.states import log_states
from ismpn_desktop.simulation.kernels.jit import inlined, is_set, kernel, step
from ismpn_desktop.simulation.kernels.tally import TOTALS

_TOTALS, _MARKS = len(TOTALS), len(MARKS)


@kernel
def run_events(worlds: Numbers, seed: int, first_run: int, totals: Numbers, stop: Flag) -> None:
    """`worlds` holds the addresses of three: as new, for the runs, and for their side trips.

    Given no runs to make, it surveys the first, which must come before any run.
    """
    new, w, side = world_at(worlds[0]), world_at(worlds[1]), world_at(worlds[2])
    if not totals.shape[1]:
        _survey(new)
    large = new.run.nodes > MANY_NODES
    for number in range(totals.shape[1]):
        copy_world(new, w, new.run.bytes)
        _start_run(w, run_key(seed, first_run + number))
        run, watchful = w.run, w.run.foci or w.run.logs or w.run.real
        while not (is_set(stop) or (watchful and not _look_round(w, side, stop))):
            clock, time = next_event(w)
            if time >= run.ends_at:
                break
            run.now = time
            if watchful and run.foci:
                end_spells(w)
                run.focus, run.lateness = _focus_of(w, clock), 1.0
            _handle(w, clock)
            if large:
                prefetch_after(w, clock)
        if is_set(stop) or run.ends_at == NEVER or run.logs:
            w.notes.stuck = not (is_set(stop) or run.logs)
            return
        _end_run(w, run.ends_at)
        w.notes.events += run.events
        for total in range(_TOTALS):
            totals[total, number], w.totals[total] = w.totals[total], 0.0


@step
def _look_round(w: World, side: World, stop: Flag) -> bool:
    """Between events. Returns whether the run is to go on."""
    if w.run.touched:
        _make_side_trips(w, side, stop)
    if w.run.logs:
        log_states(w)
        return w.notes.logged < w.notes.room
    return not _stands_for_good(w, w.run.now)


@inlined
def _stands_for_good(w: World, time: float) -> bool:
    """Tests may tick on for ever, while operating hours never reach the horizon."""
    return w.run.ends_at == NEVER and time - w.run.down_since > max(1e4 * w.run.horizon, 1e8)


@inlined
def _handle(w: World, c: int) -> None:
    run, kind, subject = w.run, w.clocks[c].kind, w.clocks[c].subject
    run.cause, run.spare_at = -1, 0.0
    run.events += 1
    if kind <= TIMER and w.nodes[subject].plain:
        if w.nodes[subject].stage:
            plain_part_is_replaced(w, subject)
            retry_soon(w)
        else:
            plain_part_fails(w, subject)
    else:
        _call_handler(w, kind, subject)
    if run.calls or run.stale:
        _settle(w)
    tally(w)


@step
def _call_handler(w: World, kind: int, subject: int) -> None:
    if kind == FAILS and not w.nodes[subject].stage:
        part_fails(w, subject)
    elif kind in (FAILS, TIMER):
        if advance_job(w, subject):
            retry_soon(w)
    elif kind == DUE:
        work_is_due(w, subject)
    elif kind == CHECK_ENDS:
        check_ends(w, subject)
    elif kind == SHOCK:
        shock_strikes(w, subject)
    else:
        retry_waiting_work(w)


@step
def _settle(w: World) -> None:
    while w.run.calls:
        w.run.calls -= 1
        call_standby(w, w.calls[w.run.calls])
    find_outputs(w)


@step
def _focus_of(w: World, c: int) -> int:
    """That of the part that fails, or is due for replacement."""
    kind, subject = w.clocks[c].kind, w.clocks[c].subject
    if kind == DUE and w.tasks[subject].kind == REPLACEMENT:
        return w.nodes[w.tasks[subject].node].focus
    fails = kind in (FAILS, SHOCK) and not w.nodes[subject].stage
    return w.nodes[subject].focus if fails else -1


@step
def _survey(w: World) -> None:
    """Of a new object: its spare branches, what it puts out, and what it cannot work without."""
    mark(w, _MARKS, 0, True)
    for n in range(w.run.tree_nodes):
        if w.ties[n].branch == n:
            file_branch(w, n)
        mark_stale(w, n)
        w.ties[n].alone = would_stop(w, n, KNOWN)
    find_outputs(w)
    w.run.shortfall = 1 - w.flows[0].output / w.run.demand if w.run.demand else 0.0


@step
def _start_run(w: World, key: Stream) -> None:
    w.run.stream = scrambled(key)
    for n in range(w.run.nodes):
        node = w.nodes[n]
        node.life_stream = scrambled(key ^ node.life_stream)
        node.chance_stream = scrambled(~node.life_stream)
        if node.clock >= 0:
            draw_ahead(w, n)
            start_life(w, n, 0.0)
        if node.task >= 0:
            start_age_limit(w, n, 0.0)
    for s in range(w.run.stocks):
        w.stocks[s].stream = scrambled(key ^ w.stocks[s].stream)
    for t in range(w.run.tasks):
        if w.tasks[t].kind != REPLACEMENT:
            set_due(w, w.tasks[t].clock, w.tasks[t].first)
    for f in range(w.run.foci):
        if w.foci[f].level == 0:
            w.foci[f].touched, w.touched[w.run.touched] = 1, f
            w.run.touched += 1


@step
def _end_run(w: World, time: float) -> None:
    run = w.run
    run.now, run.spare_at = time, 0.0
    for n in range(run.nodes):
        node = w.nodes[n]
        if node.taken and node.stock >= 0:
            count_wait(w, n)
        if node.stage > AWAITING and node.crew >= 0:
            count_crew_hours(w, n)
        if node.stage and node.item == run.stop_item:
            run.ordered_at, run.spare_at = w.jobs[n].opened_at, w.jobs[n].spare_at
    if run.down:
        end_stop(w)
    if run.demand:
        charge_shortfall(w)


@step
def _make_side_trips(w: World, side: World, stop: Flag) -> None:
    """For the spells that the last event began."""
    while w.run.touched:
        w.run.touched -= 1
        f = w.touched[w.run.touched]
        if not begins_spell(w, f):
            continue
        w.run.stream += STEP
        taken = chance_of_trip(w, f)
        if uniform(w.run.stream) < taken:
            copy_world(w, side, w.run.bytes)
            run = side.run
            run.side, run.plain, run.weight = f, 0.0, 1 / taken
            run.stream, run.stop_credit, run.ran_short = scrambled(~run.stream), 0.0, 0
            run.keeps_ages, run.events = 1, 0
            w.focus_use[f].trips += 1
            w.focus_use[f].hits += _side_trip(side, stop)
            w.notes.trip_events += run.events


@step
def _side_trip(w: World, stop: Flag) -> bool:
    """Until the spell and its last stop are over. Returns whether it met what it looks for."""
    run, f = w.run, w.run.side
    focus, found, steps = w.foci[f], False, 0
    until, stalls, troubles = -1.0, 0, -1
    while not is_set(stop):
        clock, time = next_event(w)
        if until < min(time, run.ends_at) and focus.in_spell and not run.stop_credit:
            # A weight must stand still while a stop is counted, so hazards are raised between.
            run.now = max(run.now, until)
            if not is_exposed(w, f):
                break
            restore_hazards(w, -1)
            steps += 1
            before, troubles = troubles, focus.trouble + orders_of(w, f)
            stalls = stalls + 1 if troubles == before else 0
            until = NEVER if found or steps > focus.most_steps else raise_hazards(w, stalls)
            continue
        if time >= run.ends_at or _stands_for_good(w, time):
            run.now = min(run.ends_at, time)
            break
        run.now = time
        focus.in_spell = focus.in_spell and is_exposed(w, f)
        if not (focus.in_spell or run.stop_credit):
            break
        run.focus = _focus_of(w, clock)
        if run.focus == f:
            restore_hazards(w, w.clocks[clock].subject if w.clocks[clock].kind != DUE else -1)
            until, troubles = -1.0, -1
        _handle(w, clock)
        if run.stop_credit and (run.ran_short or focus.first_stock == focus.end_stock):
            found = True
    for m in range(focus.first_member, focus.end_member):
        w.biases[w.members[m]].extra = 0.0
    if run.stop_credit or run.ran_short:
        _end_run(w, run.now)
    return found
