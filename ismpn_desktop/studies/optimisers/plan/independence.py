"""Finds the common-cause share β at which a plan's added units stop being good advice.

Added units fail independently unless the model gives their parts a common cause. So the plan is
simulated again by the β-factor model, at a few rising values of β, until it misses a requirement or
its units no longer pay. The figures are nearly linear in β, so the value at which that happens is
interpolated. Shocks at so low a β might be too rare to simulate.

A *move* gives one decision variable a new value, and a *plan* is a set of moves. Its *excess* over
a limit is positive if it misses the limit. A *scenario* is the base design or one of its variants,
with all its values filled in. A *row* is an element's index in the structure.
"""

from collections.abc import Sequence
from dataclasses import replace
from itertools import chain

import numpy as np

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.core.arrays import Floats
from ismpn_desktop.core.diagnostics import optimiser_cautions
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.editing.added_units import EXPOSING_DORMANCY
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.results import Estimate
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.studies.job import StudyJob
from ismpn_desktop.studies.optimisers.answer import Candidate, Change, Independence
from ismpn_desktop.studies.optimisers.decision_variables.design import AddedUnits
from ismpn_desktop.studies.optimisers.evaluator import CandidateEvaluator
from ismpn_desktop.studies.optimisers.plan.constraints import (
    Constraints,
    is_cost_only,
    mission_hazard,
    stated_limits,
)
from ismpn_desktop.studies.optimisers.plan.moves import Move, Moves
from ismpn_desktop.studies.optimisers.plan.outlay import plan_change
from ismpn_desktop.studies.optimisers.trials import GOALS, Figures, Trial

COMMON_SHARES = (0.05, 0.15, 0.3, 0.5)
"""The values of β that are simulated. The answer also gives the plan's figures at the first."""

_WORK = 1e8
"""The work allowed for the check, in the units of `Plan.work`."""


def check_independence(
    scenario: Scenario,
    plan: Moves,
    constraints: Constraints,
    evaluator: CandidateEvaluator,
    job: StudyJob,
) -> Independence | None:
    """Return what a common cause would do to a plan, or `None` if it adds no independent units.

    `evaluator` is the one on which the plan was confirmed.
    """
    change = plan_change(scenario, plan)
    arrays = StructureArrays(change.applied(scenario).structure)
    tree, is_independent = arrays.tree, arrays.is_part & ~arrays.has_common_cause
    parts_of: dict[str, list[str]] = {}
    added = {move: _given_more_units(move, scenario, arrays) for move in plan}
    for element_id in chain.from_iterable(added.values()):
        row = tree.row_of[element_id]
        if parts := [tree.ids[r] for r in range(row, tree.subtree_end[row]) if is_independent[r]]:
            parts_of[element_id] = parts
    if not parts_of:
        return None
    others = tuple(move for move in plan if not added[move])
    try:
        parts = [part for parts in parts_of.values() for part in parts]
        designs = [change, plan_change(scenario, others)]
        return _failing_share(
            scenario, designs, tuple(parts_of), parts, constraints, evaluator, job
        )
    except InputError as error:
        return Independence(tuple(parts_of), unchecked=error.problems[0].message)


def _given_more_units(move: Move, scenario: Scenario, planned: StructureArrays) -> list[str]:
    """Return the ids of the elements to which a move adds redundant units, even a variant's move.

    `planned` has the arrays of the scenario with the whole plan applied.
    """
    if move.kind == AddedUnits.kind:
        return move.ids
    is_redundant = {"units": planned.is_group, "quantity": planned.is_branch}
    return [
        element_id
        for element_id, name, count in move.assignments
        if name in is_redundant
        and is_redundant[name][planned.tree.row_of[element_id]]
        and (count or 1) > (getattr(scenario.structure[element_id], name) or 1)
    ]


def _failing_share(
    scenario: Scenario,
    designs: Sequence[Change],
    elements: tuple[str, ...],
    parts: Sequence[str],
    constraints: Constraints,
    evaluator: CandidateEvaluator,
    job: StudyJob,
) -> Independence:
    """Return the least β of `parts` at which the advice fails, or else the greatest that is tried.

    `designs` are the plan, and the plan without the units that it adds to `elements`. Raises
    `InputError` if they cannot be simulated with a common cause.
    """
    names = [*stated_limits(scenario.settings), "life_cycle_cost"]

    def excess(change: Change, figures: Figures, added_cost: float) -> Floats:
        """Return the excess over each requirement, and then what the units add to the cost."""
        # The last constraint is the budget, which no common cause affects.
        over = constraints.excess(figures, 0, mission_hazard(scenario, change))[:-1]
        return np.append(over, added_cost)

    with_units, without = (evaluator.fresh_trial(change) for change in designs)
    lower, added_cost = 0.0, _added_cost(with_units, without).value
    before = excess(designs[0], _without_intervals(with_units.figures), added_cost)
    # Only what holds for independent units can fail through a common cause.
    holds = before < 0
    if not holds.any():
        return Independence(elements)
    typical = _with_common_cause(scenario, designs[0], parts, COMMON_SHARES[0])
    reference = Candidate("plan", 0.0, typical)
    shocked = CandidateEvaluator(
        scenario,
        job,
        2 * len(COMMON_SHARES),
        (),
        reference,
        work=_WORK,
        cost_only=is_cost_only(scenario.settings),
    )
    answer = Independence(elements, figures=shocked.baseline.figures)
    for share in COMMON_SHARES:
        change = _with_common_cause(scenario, designs[0], parts, share)
        trial = shocked.baseline if change == typical else shocked.trial(change)
        if holds[-1]:
            # Units that are there already get the common cause too.
            without = shocked.trial(_with_common_cause(scenario, designs[1], parts, share))
            added_cost = _added_cost(trial, without).high or 0.0
        # The worse end of each interval counts, so shocks that no run met cannot raise the answer.
        after = excess(change, trial.figures, added_cost)
        if len(failed := np.flatnonzero(holds & (after > 0))):
            fractions = before[failed] / (before[failed] - after[failed])
            crossing = float(lower + (share - lower) * fractions.min())
            return replace(answer, common_share=crossing, fails=names[failed[fractions.argmin()]])
        lower, before = share, after
    return replace(answer, common_share=lower)


def _with_common_cause(
    scenario: Scenario, change: Change, parts: Sequence[str], share: float
) -> Change:
    """Return a change that also gives the copies of each part a common cause with this β.

    Raises `InputError` if the model's shocks would miss some of those copies.
    """
    arrays = Analysis(change.applied(scenario)).arrays
    tree, overrides = arrays.tree, {i: dict(values) for i, values in change.overrides.items()}
    is_part = np.isin(tree.ids, parts)
    holds_part = tree.accumulate_up(np.logical_or, is_part)
    if (holds_part & arrays.is_group & arrays.has_choice("redundancy", "cold")).any():
        raise InputError(optimiser_cautions.COLD_GROUP_ESCAPES_COMMON_CAUSE())
    waits = arrays.is_branch & tree.parent_values(arrays.has_connection("standby"), False)
    for row in np.flatnonzero(holds_part & waits & (arrays.values_or("dormancy", 0) == 0)):
        # A unit that the plan itself makes a standby branch is exposed as the change is applied.
        element_id = tree.ids[row]
        if element_id in scenario.structure and "standby_units" not in overrides.get(
            element_id, {}
        ):
            overrides.setdefault(element_id, {})["dormancy"] = EXPOSING_DORMANCY
    for part in parts:
        overrides.setdefault(part, {})["common_share"] = share
    return Change(overrides)


def _added_cost(with_units: Trial, without: Trial) -> Estimate:
    """Return what the units add to the life-cycle cost, which is negative if they pay."""
    return with_units.observed_difference(without, "life_cycle_cost")


def _without_intervals(figures: Figures) -> Figures:
    """Return the figures with both ends of each interval at its estimate."""
    points = {goal: Estimate(*[e.value] * 3) for goal in GOALS if (e := figures[goal])}
    return replace(figures, **points)
