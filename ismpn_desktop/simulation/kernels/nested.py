"""The queue-free kernel, for an object in series with failures and replacement by age only.

A *block* is an element that is replaced as a whole. Its *members* are the failing elements whose
failure has it replaced. Blocks nest, and replacing one renews all the blocks inside it.

What fails inside a block never affects that block's own life, and nothing ages while the object is
down. Events therefore need not be taken in order of time. Each life of a block is drawn first, and
the blocks inside it are then simulated, from new, for as long as that life lasts. The kernel is
this recursion written as a loop, with each block's record as its stack frame. All times are
operating hours.
"""

import numpy as np

from ismpn_desktop.simulation.kernels.arrays import Array, Flag, LifeTable, Matrix
from ismpn_desktop.simulation.kernels.draws import (
    STREAM_STEP,
    draw_from_cubics,
    draw_life,
    mix_bits,
    run_key,
)
from ismpn_desktop.simulation.kernels.jit import inlined, is_set, kernel
from ismpn_desktop.simulation.kernels.nested_records import Block, Member
from ismpn_desktop.simulation.kernels.tally import (
    BIN_COST,
    BIN_DISCOUNT,
    BIN_FAILURES,
    BINS,
    COST,
    DISCOUNTED_COST,
    DOWNTIME,
    FAILURES,
    LOST,
    REPAIR_DOWNTIME,
)


@inlined
def _add_to_bin(bins: Matrix, position: float, failures: float, cost: float) -> float:
    """Add to the time bin at `position`, counted in bins, and return its discount factor."""
    row = np.uint64(min(int(position), BINS - 1))
    bins[row, BIN_FAILURES] += failures
    bins[row, BIN_COST] += cost
    return bins[row, BIN_DISCOUNT]


@kernel
def run_nested(
    blocks: Array[Block],
    members: Array[Member],
    life_tables: Array[LifeTable],
    cubics: Array[float],
    knots: Array[float],
    horizon: float,
    seed: int,
    first_run: int,
    totals: Matrix,
    bins: Matrix,
    stop: Flag,
) -> None:
    """Simulate one run for each column of `totals`, and fill that column.

    The counts in `blocks`, `members` and `bins` are summed over the runs. Each member has the life
    table of its own number. Setting `stop` ends the kernel at once, with meaningless results.
    """
    bins_per_hour = BINS / horizon
    for run in range(totals.shape[1]):
        key = run_key(seed, first_run + run)
        for member in members:
            member.stream = mix_bits(key ^ member.key)
        failures = repair_downtime = planned_downtime = cost = discounted_cost = 0.0
        # The blocks from `current` up to `limit` lie inside `outer`, and are still to be
        # simulated from the time `start` to the time `end`.
        current, limit, outer, start, end = 0, len(blocks), -1, 0.0, horizon
        while current < limit or outer >= 0:
            if is_set(stop):
                return
            if current < limit:
                block = blocks[current]
                member, table = members[block.first_member], life_tables[block.first_member]
                # It holds no other block, and has one member: `last_member` is inclusive.
                is_single_part = (
                    block.end == current + 1 and block.last_member == block.first_member
                )
                # A `first_cell` of 0 or more says that lives can be drawn from the quick cubics.
                if is_single_part and table.first_cell >= 0 and block.replace_age == np.inf:
                    # The commonest case is a plain renewal process, which gets a tight loop.
                    scale, first_cell = table.scale, table.first_cell
                    stream, price, count, discount_sum = member.stream, block.cost, 0, 0.0
                    for _ in range(block.copies):
                        now = start
                        while not is_set(stop):
                            stream += STREAM_STEP
                            now += scale * draw_from_cubics(stream, first_cell, cubics)
                            if now >= end:
                                break
                            count += 1
                            discount_sum += _add_to_bin(bins, now * bins_per_hour, 1.0, price)
                    member.stream = stream
                    member.failures += count
                    failures += count
                    repair_downtime += count * block.time
                    cost += count * price
                    discounted_cost += discount_sum * price
                    current += 1
                    continue
                # Enter the block.
                block.from_time, block.to_time, block.life_ends_at = start, end, np.inf
                block.copies_left, outer = block.copies, current

            block = blocks[outer]
            if block.life_ends_at < block.to_time:
                # Its life ends within the period: replace it, and go on from there.
                start = block.life_ends_at
                # The culprit is the member that failed, or −1 for a replacement by age.
                failed = block.culprit >= 0
                if failed:
                    members[block.culprit].failures += 1
                    failures += 1
                    repair_downtime += block.time
                    price = block.cost
                else:
                    block.age_replacements += 1
                    planned_downtime += block.preventive_time
                    price = block.preventive_cost
                cost += price
                discount = _add_to_bin(bins, start * bins_per_hour, 1.0 * failed, price)
                discounted_cost += price * discount
            elif block.copies_left:
                # Begin the period again with its next copy.
                start = block.from_time
                block.copies_left -= 1
            else:
                # Leave the block, and go on to the next one inside the block around it.
                current, outer, start, end = block.end, block.outer, block.from_time, block.to_time
                limit = blocks[outer].end if outer >= 0 else len(blocks)
                continue
            # Draw the block's next life, and simulate the blocks inside it for that long.
            shortest, culprit = block.replace_age, -1
            for i in range(block.first_member, block.last_member + 1):
                members[i].stream += STREAM_STEP
                life = draw_life(members[i].stream, life_tables[i], cubics, knots)
                culprit = i if life < shortest else culprit
                shortest = min(life, shortest)
            block.life_ends_at, block.culprit = start + shortest, culprit
            current, limit, end = outer + 1, block.end, min(block.life_ends_at, block.to_time)
        totals[FAILURES, run] = failures
        totals[REPAIR_DOWNTIME, run] = repair_downtime
        totals[DOWNTIME, run] = totals[LOST, run] = repair_downtime + planned_downtime
        totals[COST, run] = cost
        totals[DISCOUNTED_COST, run] = discounted_cost
