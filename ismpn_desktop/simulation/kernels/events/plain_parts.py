"""A fast path for the two commonest events: a plain part fails, and its replacement ends.

A *plain part* is replaced on its own, with no stock, delay, age limit or inspected wear.
`planning.events.failures.mark_plain_parts` chooses such parts. These functions do what
`failures.fail_part` and `jobs.advance_job` would do for one, without the steps that cannot apply. A
test checks that both ways give the same runs.

`n` is the part's *node*: one physical copy of an element. The part is brought down by taking
`FAULT` from its *margin*, and works while that is not negative (see `logic`).
"""

from ismpn_desktop.simulation.kernels.events.clocks import clock_time, set_due
from ismpn_desktop.simulation.kernels.events.codes import FAULT, KNOWN, NEVER
from ismpn_desktop.simulation.kernels.events.crews import close_job, schedule_job
from ismpn_desktop.simulation.kernels.events.jobs import draw_repair_time, leave_pending_service
from ismpn_desktop.simulation.kernels.events.lives import draw_next_life
from ismpn_desktop.simulation.kernels.events.logic import change_margin
from ismpn_desktop.simulation.kernels.events.state import State
from ismpn_desktop.simulation.kernels.events.statistics import charge_cost
from ismpn_desktop.simulation.kernels.jit import inlined
from ismpn_desktop.simulation.kernels.tally import FAILURE


@inlined
def fail_plain_part(state: State, n: int) -> None:
    """Fail plain part `n`, and open and pay for the job that replaces it."""
    run, node, job = state.run, state.nodes[n], state.jobs[n]
    item, statistics = state.items[node.item], state.item_statistics[node.item]
    if node.pending_service >= 0:
        leave_pending_service(state, n)
    job.duration = draw_repair_time(state, n)
    schedule_job(state, n, run.now)
    # A life clock that doubles as the job's clock has just been set for the job.
    if node.job_clock != node.life_clock and node.clock_runs_while_down:
        set_due(state, node.life_clock, NEVER)
    run.event_item, run.event_cause, node.covering_job, node.taken_out = node.item, FAILURE, n, 1
    change_margin(state, n, KNOWN, -FAULT, True)
    statistics.own_failures += 1
    statistics.replacements += item.units
    charge_cost(state, node.item, FAILURE, item.repair_cost + item.price, run.now)


@inlined
def finish_plain_replacement(state: State, n: int) -> None:
    """Close the job of plain part `n`, and put the part back as new."""
    node = state.nodes[n]
    set_due(state, node.life_clock, min(clock_time(state, node.life_clock) + node.next_life, NEVER))
    if node.job_clock != node.life_clock:
        set_due(state, node.job_clock, NEVER)
    close_job(state, n)
    node.covering_job, node.taken_out = -1, 0
    change_margin(state, n, KNOWN, FAULT, True)
    draw_next_life(state, n)
