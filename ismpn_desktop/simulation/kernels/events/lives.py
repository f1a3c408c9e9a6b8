"""A part's life and wear."""

import math

from ismpn_desktop.simulation.kernels.draws import STEP, draw_life, exact_age_at, hazard_by, uniform
from ismpn_desktop.simulation.kernels.events.clocks import set_due, time_of
from ismpn_desktop.simulation.kernels.events.records import NEVER, SOUND, World
from ismpn_desktop.simulation.kernels.jit import inlined, step


@inlined
def chance(w: World, n: int) -> float:
    """A number in (0, 1), from a stream apart from the node's lives."""
    w.nodes[n].chance_stream += STEP
    return uniform(w.nodes[n].chance_stream)


@inlined
def draw_ahead(w: World, n: int) -> None:
    """Lives are drawn one ahead, so that finding the next event need not wait for a draw."""
    node = w.nodes[n]
    node.life_stream += STEP
    law = w.lives[w.items[node.item].life]
    node.next_life = draw_life(node.life_stream, law, w.cubics, w.knots)


@inlined
def start_life(w: World, n: int, age: float) -> None:
    node = w.nodes[n]
    item = w.items[node.item]
    node.born = time_of(w, node.clock) - age
    life = _life_beyond(w, n, age) if age else node.next_life
    set_due(w, node.clock, min(node.born + life, NEVER))
    draw_ahead(w, n)
    if item.diffusion:
        w.wear[n].margin, w.wear[n].seen = 1.0, node.born


@step
def _life_beyond(w: World, n: int, age: float) -> float:
    law = w.lives[w.items[w.nodes[n].item].life]
    hazard = hazard_by(age, law, w.knots) - math.log(uniform(w.nodes[n].life_stream))
    return max(exact_age_at(hazard, law, w.knots), age)


@step
def note_age(w: World, n: int) -> None:
    """Of a sound part that stops ageing. On a side trip, its raised hazard ends here."""
    node = w.nodes[n]
    node.age = max(time_of(w, node.clock) - node.born, 0.0)
    if w.run.side >= 0 and w.biases[n].extra:
        bias = w.biases[n]
        reached = hazard_by(node.age, w.lives[w.items[node.item].life], w.knots)
        w.run.weight *= math.exp(bias.extra * max(min(reached, bias.end) - bias.start, 0.0))
        bias.extra = 0.0


@step
def is_worn(w: World, top: int, threshold: float) -> bool:
    """Whether an inspection finds a DN part's wear at the threshold.

    A part's failure time is already drawn. Given it, the wear's margin to 1 is a
    three-dimensional Bessel bridge: the length of a Brownian bridge in space from the margin
    last seen to the origin. So the level is exact, and looking at it changes no life.
    """
    found = False
    for n in range(top, w.nodes[top].end):
        node = w.nodes[n]
        diffusion = w.items[node.item].diffusion
        if diffusion == 0 or node.cover >= 0:
            continue
        wear, now = w.wear[n], time_of(w, node.clock)
        if node.failed == SOUND and now > wear.seen:
            fails_at = max(w.clocks[node.clock].due, now)
            left = (fails_at - now) / (fails_at - wear.seen)
            variance = diffusion * (now - wear.seen) * left
            radius = math.sqrt(-2 * variance * math.log(chance(w, n)))
            along = wear.margin * left + radius * math.cos(2 * math.pi * chance(w, n))
            across = -2 * variance * math.log(chance(w, n))
            wear.margin, wear.seen = math.sqrt(along * along + across), now
        found |= node.failed != SOUND or wear.margin <= 1 - threshold
    return found
