"""The kernel for failures and replacement by age, which needs no event queue.

What fails inside a replaced element never affects that element's own life. So each of its
lives is drawn first, and the replaced elements inside it are then run, from new, for as long
as that life lasts.
"""

import numpy as np

from ismpn_desktop.simulation.kernels.arrays import Flag, Numbers, Records
from ismpn_desktop.simulation.kernels.draws import STEP, draw_life, from_table, run_key, scrambled
from ismpn_desktop.simulation.kernels.jit import inlined, is_set, kernel
from ismpn_desktop.simulation.kernels.tally import (
    BINS,
    COST,
    DISCOUNTED_COST,
    DOWNTIME,
    FAILURES,
    LOST,
    REPAIR_DOWNTIME,
)


@inlined
def _record(bins: Numbers, place: float, failures: float, cost: float) -> float:
    """Add to the bin at `place`, and return its discount factor."""
    row = np.uint64(min(int(place), BINS - 1))
    bins[row, 0] += failures
    bins[row, 1] += cost
    return bins[row, 2]


@kernel
def run_nested(
    blocks: Records,
    members: Records,
    lives: Records,
    cubics: Numbers,
    knots: Numbers,
    horizon: float,
    seed: int,
    first_run: int,
    totals: Numbers,
    bins: Numbers,
    stop: Flag,
) -> None:
    per_hour = BINS / horizon
    for run in range(totals.shape[1]):
        key = run_key(seed, first_run + run)
        for member in members:
            member.stream = scrambled(key ^ member.key)
        failures = downtime = planned = cost = discounted = 0.0
        # Blocks from `at` to `limit` are to be run from `start` to `end`, inside `outer`.
        at, limit, outer, start, end = 0, len(blocks), -1, 0.0, horizon
        while at < limit or outer >= 0:
            if is_set(stop):
                return
            if at < limit:
                block = blocks[at]
                member, life = members[block.first_member], lives[block.first_member]
                alone = block.end == at + 1 and block.last_member == block.first_member
                if alone and life.cells >= 0 and block.age == np.inf:
                    scale, cells = life.scale, life.cells
                    stream, price, count, factors = member.stream, block.cost, 0, 0.0
                    for _ in range(block.copies):
                        now = start
                        while not is_set(stop):
                            stream += STEP
                            now += scale * from_table(stream, cells, cubics)
                            if now >= end:
                                break
                            count += 1
                            factors += _record(bins, now * per_hour, 1.0, price)
                    member.stream = stream
                    member.failures += count
                    failures += count
                    downtime += count * block.time
                    cost += count * price
                    discounted += factors * price
                    at += 1
                    continue
                block.from_time, block.to_time, block.ends_at = start, end, np.inf
                block.copies_left, outer = block.copies, at

            block = blocks[outer]
            if block.ends_at < block.to_time:
                start = block.ends_at
                failed = block.culprit >= 0
                if failed:
                    members[block.culprit].failures += 1
                    failures, downtime, price = failures + 1, downtime + block.time, block.cost
                else:
                    block.aged += 1
                    planned, price = planned + block.preventive_time, block.preventive_cost
                cost += price
                discounted += price * _record(bins, start * per_hour, 1.0 * failed, price)
            elif block.copies_left:
                start = block.from_time
                block.copies_left -= 1
            else:
                at, outer, start, end = block.end, block.outer, block.from_time, block.to_time
                limit = blocks[outer].end if outer >= 0 else len(blocks)
                continue
            shortest, culprit = block.age, -1
            for i in range(block.first_member, block.last_member + 1):
                members[i].stream += STEP
                drawn = draw_life(members[i].stream, lives[i], cubics, knots)
                culprit = i if drawn < shortest else culprit
                shortest = min(drawn, shortest)
            block.ends_at, block.culprit = start + shortest, culprit
            at, limit, end = outer + 1, block.end, min(block.ends_at, block.to_time)
        totals[FAILURES, run] = failures
        totals[REPAIR_DOWNTIME, run] = downtime
        totals[DOWNTIME, run] = totals[LOST, run] = downtime + planned
        totals[COST, run] = cost
        totals[DISCOUNTED_COST, run] = discounted
