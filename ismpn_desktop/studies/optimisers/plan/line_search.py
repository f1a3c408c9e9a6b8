"""Finds the best value of one decision variable while the rest of a plan is held fixed.

The search starts from the best of a few guesses, and then steps along the variable's fine grid. The
*weights* are the prices of the effects, which the master problem sets, and a plan's *loss* is its
effects multiplied by them.

A *move* gives one decision variable a new value, and a *plan* is a set of moves. Its *effects* are
what it adds to the life-cycle cost, the failures, the downtime and so on. A *stride* is a number of
places along the grid. A *row* is an element's index in the structure.
"""

from collections.abc import Callable, Sequence
from itertools import pairwise

import numpy as np

from ismpn_desktop.core.arrays import Floats
from ismpn_desktop.model.fixed_costs import mean_discount
from ismpn_desktop.simulation.planning.plan import needs_events
from ismpn_desktop.studies.optimisers.decision_variables.maintenance import (
    ReplacementAge,
    ServiceInterval,
)
from ismpn_desktop.studies.optimisers.decision_variables.variable import NEVER, DecisionVariable
from ismpn_desktop.studies.optimisers.plan.moves import (
    DOWN_HOURS,
    EFFECTS,
    FAILURES,
    LIFE_CYCLE_COST,
    REPAIR_HOURS,
    RUNNING_COST,
    Moves,
    index_after,
    move_to,
    with_move,
)

_SHARES_OF_LIFE = (0.75, 0.5, 0.3, 0.15, 0.06)
"""The guesses at an age or a service interval where no formula gives one."""
_MAX_RISES = 2
"""After this many guesses in a row that are each worse than the last, the rest are not tried."""


def line_search(
    moves: Moves, variable: DecisionVariable, weights: Floats, loss: Callable[[Moves], float]
) -> Moves:
    """Return the moves with one variable at a local minimum of the loss.

    From the best guess it steps to a better neighbour while there is one. After a step of the
    longest stride, it doubles the stride for as long as that helps. If a formula shows that no
    change can help, the variable's move is only removed.
    """

    def moves_at(index: int) -> Moves:
        return with_move(moves, variable.key, move_to(variable, index))

    def best_of(indices: Sequence[int]) -> int:
        return min(indices, key=lambda index: loss(moves_at(index)))

    if (guesses := _first_guesses(variable, weights)) is None:
        return with_move(moves, variable.key, None)
    start = index_after(variable, next((move for move in moves if move.key == variable.key), None))
    guessed = list(dict.fromkeys(map(variable.nearest_index, guesses)))
    # Drop the remaining guesses once the loss has risen `_MAX_RISES` times in a row.
    for count in range(_MAX_RISES + 1, len(guessed)):
        latest = [loss(moves_at(index)) for index in guessed[count - _MAX_RISES - 1 : count]]
        if all(a < b for a, b in pairwise(latest)):
            del guessed[count:]
            break
    best, strides = best_of([start, *guessed]), variable.strides
    while (better := best_of([best, *neighbours(variable, best, strides)])) != best:
        stride, best = better - best, better
        while abs(stride) >= max(strides) and 0 <= best + 2 * stride < len(variable.grid()):
            if best_of([best, best + 2 * stride]) == best:
                break
            stride *= 2
            best += stride
    return moves_at(best)


def neighbours(variable: DecisionVariable, index: int, strides: Sequence[int]) -> list[int]:
    """Return the places in a variable's fine grid that are one of the strides away from `index`."""
    near = (index + side * stride for stride in strides for side in (-1, 1))
    return [other for other in near if 0 <= other < len(variable.grid())]


def _first_guesses(variable: DecisionVariable, weights: Floats) -> Sequence[float] | None:
    """Return the values to try first, or `None` if a formula shows that no change can help.

    Only ages and service intervals have guesses. Other variables start from where they are.
    """
    if isinstance(variable, ReplacementAge):
        if _has_simple_renewals(variable):
            return _renewal_reward_ages(variable, weights)
        return [NEVER, *(share * variable.shortest_life for share in _SHARES_OF_LIFE)]
    if isinstance(variable, ServiceInterval):
        return [share * variable.shortest_life for share in _SHARES_OF_LIFE]
    return ()


def _has_simple_renewals(age: ReplacementAge) -> bool:
    """Return whether the formula of age replacement holds for the element.

    The element must be the unit that its failures replace, with nothing replaced inside it and
    nothing replaced or maintained around it. The whole system must be simple enough for the
    simulator's queue-free kernel, so that `needs_events` is false, and the grid must have more than
    one age.
    """
    arrays, replaced, (row,) = age.arrays, age.analysis.roles.replaced, age.rows
    tree = arrays.tree
    inside_renewed = tree.parent_values(
        tree.accumulate_down(np.logical_or, replaced | arrays.is_maintained), False
    )
    nested = inside_renewed[row] or tree.any_descendant(replaced)[row]
    return bool(replaced[row] and not nested and not needs_events(age.analysis) and age.grid()[1:])


def _renewal_reward_ages(age: ReplacementAge, weights: Floats) -> Sequence[float] | None:
    """Return the ages worth simulating, by the long-run cost rate of age replacement.

    That rate is the expected cost of a cycle divided by its expected length (Barlow and Proschan).
    `None` means that the element runs to failure, and should go on doing so.
    """
    analysis, arrays, (row,), (element,) = age.analysis, age.arrays, age.rows, age.elements
    settings, grid = analysis.scenario.settings, age.grid()

    def weighted_cost(hours: float, work_cost: float, failures: int) -> float:
        """Return the loss of one replacement. `failures` is 1 after a failure, and 0 if planned."""
        money = arrays.price[row] * arrays.units[row] + work_cost + settings.downtime_cost * hours
        effects = np.zeros(len(EFFECTS))
        effects[[LIFE_CYCLE_COST, RUNNING_COST]] = money * mean_discount(settings), money
        effects[[FAILURES, REPAIR_HOURS, DOWN_HOURS]] = failures, failures * hours, hours
        return float(weights @ effects)

    on_failure = weighted_cost(element.replace_time or 0, element.replace_cost or 0, 1)
    planned = weighted_cost(arrays.preventive_time[row], arrays.preventive_cost[row], 0)
    distribution = analysis.distributions.of_row(row)
    # The grid ends with `NEVER`. Ages below its start make the integral of survival accurate.
    ages = np.array([0, *np.geomspace(grid[0] / 100, grid[0], 8)[:-1], *grid[:-1]])
    survival = np.append(1, distribution.survival(ages[1:]))
    cycle_lengths = np.cumsum(np.diff(ages) * (survival[1:] + survival[:-1]) / 2)
    rates = (on_failure + (planned - on_failure) * survival[1:]) / cycle_lengths
    mean_life, _variation = analysis.distributions.moments([row])[0]
    # Even one planned replacement may cost more than all the failures within the horizon.
    failures = max(-distribution.log_survival(settings.horizon), settings.horizon / mean_life)
    # The best age must also beat running to failure by more than 0.1%.
    if planned < on_failure * min(failures, 1) and rates.min() < 0.999 * on_failure / mean_life:
        return [NEVER, ages[1:][rates.argmin()]]
    return [NEVER] if element.replace_age else None
