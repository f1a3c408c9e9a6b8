"""Rare failures, by importance sampling on side trips (after Nicola and others, 1993).

A *focus* is a set of parts that can be in trouble together: a redundant module, or the users of
a stock. A *spell* lasts while its failures, jobs or orders number at least its level. The run
itself goes on unweighted, but leaves out the stops that a focus's own events begin in a spell.
Those are counted on a side trip instead: a copy of the world at the start of the spell, in which
the focus's hazards are raised, and whose stops are weighted by their likelihood ratio. Both have
the same expectation, whatever the laws and whatever else goes on, so the sum is unbiased.
"""

import math

from ismpn_desktop.simulation.kernels.draws import STEP, exact_age_at, hazard_by, uniform
from ismpn_desktop.simulation.kernels.events.clocks import set_due, time_and_speed
from ismpn_desktop.simulation.kernels.events.lives import note_age
from ismpn_desktop.simulation.kernels.events.records import AWAITING, NEVER, QUEUED, UNSEEN, World
from ismpn_desktop.simulation.kernels.jit import inlined, step

_RAISED_TO = 1.0
"""The failures expected before the next repair: another is then somewhat likelier than not."""


@step
def is_exposed(w: World, f: int) -> bool:
    return w.foci[f].trouble >= w.foci[f].level or orders_of(w, f) >= w.foci[f].level


@step
def orders_of(w: World, f: int) -> int:
    """The spares that are missing from a focus's shelves."""
    focus, orders = w.foci[f], 0
    for m in range(focus.first_stock, focus.end_stock):
        stock = w.stocks[w.members[m]]
        for place in range(stock.shelf, stock.shelf + stock.size):
            orders += w.shelves[place] > w.run.now
    return orders


@step
def end_spells(w: World) -> None:
    """Before each event, since between events trouble only ends."""
    kept = 0
    for place in range(w.run.spells):
        f = w.spells[kept] = w.spells[place]
        w.foci[f].in_spell = is_exposed(w, f)
        kept += w.foci[f].in_spell
    w.run.spells = kept


@step
def begins_spell(w: World, f: int) -> bool:
    """After an event that touched the focus."""
    focus = w.foci[f]
    focus.touched = 0
    if focus.in_spell or not is_exposed(w, f):
        return False
    focus.in_spell = 1
    if focus.level:
        w.spells[w.run.spells] = f
        w.run.spells += 1
    return True


@step
def chance_of_trip(w: World, f: int) -> float:
    """Nearly all stops come in the longest repairs, so most spells of short ones get no trip."""
    focus = w.foci[f]
    short = w.run.lateness < 1 and focus.level == 1 and focus.first_stock == focus.end_stock
    return focus.share * max(w.run.lateness**2, 0.01) if short else focus.share


@inlined
def _own_chance(w: World) -> float:
    w.run.stream += STEP
    return uniform(w.run.stream)


@step
def restore_hazards(w: World, failing: int) -> None:
    """Bring the weight up to date, and redraw the raised lives but for one that ends now."""
    focus = w.foci[w.run.side]
    for m in range(focus.first_member, focus.end_member):
        n = w.members[m]
        extra = w.biases[n].extra
        if extra:
            note_age(w, n)
            if n != failing:
                law = w.lives[w.items[w.nodes[n].item].life]
                _fail_at(w, n, hazard_by(w.nodes[n].age, law, w.knots) - math.log(_own_chance(w)))
            elif w.biases[n].forced:
                w.run.weight /= 1 + extra


@step
def raise_hazards(w: World, stalls: int) -> float:
    """Until the focus is next relieved. Returns that time.

    A stretch without a failure multiplies the weight by e to the raise. So that weights do not
    grow in circles, the raise is small where no relief came, and for a job before its delivery.
    """
    run, focus = w.run, w.foci[w.run.side]
    repair, delivery = _next_repair(w), _next_delivery(w)
    until = max(min(repair, delivery, run.ends_at, run.now + run.horizon), run.now)
    wanted = _RAISED_TO * 0.25**stalls
    if repair < delivery < NEVER:
        wanted *= 0.2
    elif delivery < NEVER:
        wanted *= max(_failures_to_run_short(w, until - run.now), 1.0)
    total, count = 0.0, 0
    run.events += focus.end_member - focus.first_member
    for m in range(focus.first_member, focus.end_member):
        n = w.members[m]
        node, bias = w.nodes[n], w.biases[n]
        bias.start = bias.end = 0.0
        # An inspection has seen some of a watched part's wear, so its age does not tell all.
        if node.clock < 0 or node.failed or node.cover >= 0 or w.items[node.item].diffusion:
            continue
        time, speed = time_and_speed(w, w.clocks[node.clock].domain)
        node.age, law = max(time - node.born, 0.0), w.lives[w.items[node.item].life]
        bias.start = hazard_by(node.age, law, w.knots)
        bias.end = hazard_by(node.age + speed * (until - w.run.now), law, w.knots)
        total += bias.end - bias.start
        count += bias.end > bias.start
    for m in range(focus.first_member, focus.end_member if total < wanted else 0):
        n = w.members[m]
        bias = w.biases[n]
        own = bias.end - bias.start
        # Half of the raise is shared out equally, so that the rarest part is tried too.
        raised = wanted * (own / total + 1 / count) / 2
        if 1e-200 < own < raised:
            drawn = -math.log(_own_chance(w))
            bias.extra, bias.forced = raised / own - 1, drawn < raised
            _fail_at(
                w,
                n,
                bias.start + own * drawn / raised if bias.forced else bias.end + drawn - raised,
            )
    return until


@step
def _failures_to_run_short(w: World, hours: float) -> float:
    """In these hours, at the pace that would empty a shelf within its lead time."""
    focus, fewest = w.foci[w.run.side], NEVER
    for m in range(focus.first_stock, focus.end_stock):
        stock = w.stocks[w.members[m]]
        fewest = min(fewest, stock.size * min(hours / max(stock.lead_time, 1e-9), 1.0))
    return fewest


@step
def _fail_at(w: World, n: int, hazard: float) -> None:
    node = w.nodes[n]
    age = exact_age_at(hazard, w.lives[w.items[node.item].life], w.knots)
    set_due(w, node.clock, min(node.born + max(age, node.age), NEVER))


@step
def _next_repair(w: World) -> float:
    """The next end of a job, or test, that can end some trouble. A wrong guess is no bias."""
    run, focus = w.run, w.foci[w.run.side]
    soonest, queued = NEVER, NEVER
    for m in range(focus.first_member, focus.end_member):
        n = w.members[m]
        node, time = w.nodes[n], NEVER
        if node.taken:
            job, duration = w.nodes[node.cover], w.jobs[node.cover].duration
            if job.stage == QUEUED:
                queued = min(queued, run.now + 2 * duration)
            else:
                time = w.clocks[job.timer].due + duration * (job.stage == AWAITING)
        elif node.failed == UNSEEN and w.ties[n].tester >= 0:
            time = w.clocks[w.ties[w.ties[n].tester].test_clock].due
        soonest = min(soonest, time)
    return soonest if soonest < NEVER else queued


@step
def _next_delivery(w: World) -> float:
    focus, soonest = w.foci[w.run.side], NEVER
    for m in range(focus.first_stock, focus.end_stock):
        stock = w.stocks[w.members[m]]
        for place in range(stock.shelf, stock.shelf + stock.size):
            soonest = min(soonest, w.shelves[place]) if w.shelves[place] > w.run.now else soonest
    return soonest
