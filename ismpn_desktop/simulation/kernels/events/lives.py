"""Draws the lives of parts, and keeps their ages and their wear.

A part's age is the time of its life clock's domain less the time `born`, so it grows only while the
part is ageing. After an imperfect repair the part starts with a *virtual age* (Kijima's second
model), and its life is drawn given that it has survived to that age.

A *node* `n` is one physical copy of an element, and its *item* holds the element's inputs. A
*domain* keeps a time of its own, which can stand still or run slowly (see `clocks`). A *stream* is
the state of a sequence of random numbers. A *biased path* is a copy of the run in which importance
sampling raises some hazards.
"""

import math

from ismpn_desktop.simulation.kernels.draws import (
    STREAM_STEP,
    cumulative_hazard_at,
    draw_life,
    exact_age_at,
    uniform,
)
from ismpn_desktop.simulation.kernels.events.clocks import clock_time, set_due
from ismpn_desktop.simulation.kernels.events.codes import NEVER, SOUND
from ismpn_desktop.simulation.kernels.events.state import State
from ismpn_desktop.simulation.kernels.jit import inlined, step


@inlined
def draw_uniform(state: State, n: int) -> float:
    """Return a random number between 0 and 1 from the auxiliary stream of node `n`."""
    state.nodes[n].auxiliary_stream += STREAM_STEP
    return uniform(state.nodes[n].auxiliary_stream)


@inlined
def draw_next_life(state: State, n: int) -> None:
    """Draw a part's next life in advance, so that finding the next event need not wait for it."""
    node = state.nodes[n]
    node.life_stream += STREAM_STEP
    table = state.life_tables[state.items[node.item].life_table]
    node.next_life = draw_life(node.life_stream, table, state.cubics, state.knots)


@inlined
def start_life(state: State, n: int, age: float) -> None:
    """Put part `n` into use at a virtual age, which is 0 if it is new, and schedule its failure."""
    node = state.nodes[n]
    item = state.items[node.item]
    node.born = clock_time(state, node.life_clock) - age
    life = _life_given_survival(state, n, age) if age else node.next_life
    set_due(state, node.life_clock, min(node.born + life, NEVER))
    draw_next_life(state, n)
    # Only a part whose wear is inspected has this variance. Its margin to failure starts at 1.
    if item.wear_variance:
        state.wear[n].margin, state.wear[n].seen_at = 1.0, node.born


@step
def _life_given_survival(state: State, n: int, age: float) -> float:
    """Return the random age at which a part fails, given that it has survived to `age`."""
    table = state.life_tables[state.items[state.nodes[n].item].life_table]
    hazard_so_far = cumulative_hazard_at(age, table, state.knots)
    hazard = hazard_so_far - math.log(uniform(state.nodes[n].life_stream))
    return max(exact_age_at(hazard, table, state.knots), age)


@step
def record_age(state: State, n: int) -> None:
    """Record the present age of a part that has been sound until now.

    On a biased path this also ends the part's raised hazard, and multiplies the likelihood ratio by
    that of its survival so far: e to the power of the extra cumulative hazard.
    """
    node = state.nodes[n]
    node.age = max(clock_time(state, node.life_clock) - node.born, 0.0)
    if state.run.biased_group >= 0 and state.biases[n].extra:
        bias, table = state.biases[n], state.life_tables[state.items[node.item].life_table]
        hazard = cumulative_hazard_at(node.age, table, state.knots)
        hazard_while_raised = max(min(hazard, bias.end) - bias.start, 0.0)
        state.run.likelihood_ratio *= math.exp(bias.extra * hazard_while_raised)
        bias.extra = 0.0


@step
def inspect_wear(state: State, top: int, threshold: float) -> bool:
    """Return whether any DN part at or inside node `top` has failed or worn to the threshold.

    A DN life is the time at which the wear, a Wiener process with drift, first reaches 1. A part's
    failure time is already drawn. Given that time, the wear's margin to 1 is a three-dimensional
    Bessel bridge: the length of a Brownian bridge in space from the margin last seen to the origin.
    So the level that is drawn here is exact, and looking at it changes no life.

    Nodes that a job has taken out are passed over, as are those with no `wear_variance`, which are
    not inspected DN parts.
    """
    is_worn = False
    for n in range(top, state.nodes[top].end):
        node = state.nodes[n]
        variance_per_hour = state.items[node.item].wear_variance
        if variance_per_hour == 0 or node.covering_job >= 0:
            continue
        wear, now = state.wear[n], clock_time(state, node.life_clock)
        if node.failure == SOUND and now > wear.seen_at:
            fails_at = max(state.clocks[node.life_clock].due, now)
            share_left = (fails_at - now) / (fails_at - wear.seen_at)
            variance = variance_per_hour * (now - wear.seen_at) * share_left
            # One normal coordinate along the bridge, by Box and Muller's method, and the sum of
            # the squares of the two across it, which is exponential.
            radius = math.sqrt(-2 * variance * math.log(draw_uniform(state, n)))
            along = wear.margin * share_left + radius * math.cos(
                2 * math.pi * draw_uniform(state, n)
            )
            across_squared = -2 * variance * math.log(draw_uniform(state, n))
            wear.margin, wear.seen_at = math.sqrt(along * along + across_squared), now
        is_worn |= node.failure != SOUND or wear.margin <= 1 - threshold
    return is_worn
