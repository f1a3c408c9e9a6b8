"""The two commonest events, cut short for a part that is replaced on its own with nothing else
to it: see `planning.events.failures.mark_plain_parts`. A test holds them to the long way round."""

from ismpn_desktop.simulation.kernels.events.books import pay
from ismpn_desktop.simulation.kernels.events.clocks import set_due, time_of
from ismpn_desktop.simulation.kernels.events.crews import close_job, schedule_job
from ismpn_desktop.simulation.kernels.events.jobs import repair_time
from ismpn_desktop.simulation.kernels.events.lives import draw_ahead
from ismpn_desktop.simulation.kernels.events.logic import shift
from ismpn_desktop.simulation.kernels.events.records import FAULT, KNOWN, NEVER, World
from ismpn_desktop.simulation.kernels.jit import inlined
from ismpn_desktop.simulation.kernels.tally import FAILURE


@inlined
def plain_part_fails(w: World, n: int) -> None:
    run, node, job = w.run, w.nodes[n], w.jobs[n]
    item, share = w.items[node.item], w.shares[node.item]
    job.duration = repair_time(w, n)
    schedule_job(w, n, run.now)
    if node.timer != node.clock and node.runs_on:
        set_due(w, node.clock, NEVER)
    run.blamed, run.cause, node.cover, node.taken = node.item, FAILURE, n, 1
    shift(w, n, KNOWN, -FAULT, True)
    share.own_failures += 1
    share.replacements += item.units
    pay(w, node.item, FAILURE, item.work + item.price, run.now)


@inlined
def plain_part_is_replaced(w: World, n: int) -> None:
    node = w.nodes[n]
    set_due(w, node.clock, min(time_of(w, node.clock) + node.next_life, NEVER))
    if node.timer != node.clock:
        set_due(w, node.timer, NEVER)
    close_job(w, n)
    node.cover, node.taken = -1, 0
    shift(w, n, KNOWN, FAULT, True)
    draw_ahead(w, n)
