"""Searches one subproblem for its best alternative at given prices, by coordinate descent.

An *alternative* is a set of moves within the subproblem. Its *effects* are what it adds to the
cost, the failures, the downtime and so on, measured by simulating only the subproblem's branches on
common random numbers. Every measured alternative is kept for the master problem to choose from.

A *subproblem* is some branches of the system that are optimised alone. A *move* gives one decision
variable, known by its *key*, a new value. *Design* moves change what the system is, and *tuning*
moves set its ages, intervals, stocks and crews. The *weights* are the prices of the effects.
"""

import math
from collections.abc import Callable, Iterator
from functools import cached_property
from itertools import combinations, product

import numpy as np

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.core.arrays import Floats
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.simulation.kernels import tally
from ismpn_desktop.simulation.running.runner import TooLong
from ismpn_desktop.studies.optimisers.answer import Change
from ismpn_desktop.studies.optimisers.decision_variables.maintenance import ReplacementAge
from ismpn_desktop.studies.optimisers.decision_variables.variable import (
    DecisionVariable,
    VariableKey,
)
from ismpn_desktop.studies.optimisers.evaluator import CandidateEvaluator
from ismpn_desktop.studies.optimisers.plan.constraints import mission_hazard
from ismpn_desktop.studies.optimisers.plan.design_options import DesignOptions
from ismpn_desktop.studies.optimisers.plan.line_search import line_search, neighbours
from ismpn_desktop.studies.optimisers.plan.moves import (
    EFFECTS,
    Move,
    Moves,
    design_moves,
    index_after,
    move_to,
    ordered,
    tuning_variables,
    with_move,
)
from ismpn_desktop.studies.optimisers.plan.outlay import plan_change
from ismpn_desktop.studies.optimisers.plan.subproblems import Subproblem

_MAX_DESIGNS = 12
"""With no more combinations of design moves than this, the search starts from every one."""
_MAX_PASSES = 4
"""The most times that the descent goes through all the variables from one start."""
_MAX_VARIABLES_PAIRED = 6
"""With no more variables than this, neighbours that differ in two of them are tried too."""
_TRIALS_PER_VARIABLE = 7
"""About how many alternatives the search along one tuning variable simulates."""
_PATIENCE = 12
"""The search is cut short after this many times the trials that it was expected to need."""
_LEAST_SAVING = 5e-4
"""The share of the subproblem's running cost that a move must save to be worth the trouble."""
_RUN_TOTALS = [tally.FAILURES, tally.REPAIR_DOWNTIME, tally.DOWNTIME, tally.COST]
"""The totals of a run that are effects, in the order of `EFFECTS`."""

_Edit = tuple[VariableKey, Move | None]
"""A variable and its new move, where `None` puts it back to its current value."""


class SubproblemSearch:
    """The alternatives of one subproblem, simulated as the search asks for them.

    `make_evaluator` is given this search and some typical changes when the first simulation is due.
    """

    def __init__(
        self,
        subproblem: Subproblem,
        options: DesignOptions,
        make_evaluator: Callable[["SubproblemSearch", list[Change]], CandidateEvaluator],
    ) -> None:
        self.subproblem, self._make_evaluator = subproblem, make_evaluator
        design_keys = sorted(subproblem.keys & options.moves.keys())
        self._design_options = {key: options.moves[key] for key in design_keys}
        # `None` leaves a design variable as it is.
        choices = [[None, *moves] for moves in self._design_options.values()]
        self._tries_every_design = math.prod(map(len, choices)) <= _MAX_DESIGNS
        if self._tries_every_design:
            starts = list(map(ordered, product(*choices)))
        else:
            starts = [(), *map(self._moves_within, options.variants.values())]
        self._starts = list(dict.fromkeys(starts))
        """The designs from which the descent starts."""
        trials_per_start = 1 + _TRIALS_PER_VARIABLE * (len(subproblem.keys) - len(design_keys))
        self.expected_trials = len(self._starts) * trials_per_start + 3 * len(design_keys)
        """About how many alternatives one call of `minimise` simulates."""
        self.effects: dict[Moves, Floats] = {(): np.zeros(len(EFFECTS))}
        """The effects of every alternative that was tried and can run. The first is no change."""
        self.cut_short = False
        """Whether some alternatives went untried for lack of patience."""
        self.refused: dict[Moves, Diagnostic] = {}
        """The alternatives that could not run, each with the reason."""
        self._variables: dict[Moves, dict[VariableKey, DecisionVariable]] = {}
        """The tuning variables of each design, by their keys."""
        self._hazards: dict[Moves, float] = {}
        """Each design's −ln P, where P is the probability of completing the mission."""

    @cached_property
    def evaluator(self) -> CandidateEvaluator:
        """The subproblem's evaluator, which is made only if formulas leave something to try.

        It is calibrated on the last start that can run. If every design is a start, that is
        normally the one with the most units. If that cannot run, the unchanged design serves.
        """
        typical = next((start for start in self._starts[::-1] if self._analysis(start)), ())
        try:
            return self._make_evaluator(self, [self._change(typical)])
        except TooLong:
            raise
        except InputError:
            return self._make_evaluator(self, [Change()])

    def minimise(self, weights: Floats) -> None:
        """Look for the alternative whose weighted effects are least, adding to `effects`.

        From each start, one variable at a time is set to its best value until none changes.
        """

        def loss(moves: Moves) -> float:
            return float(weights @ self.effects[moves]) if self._try(moves) else math.inf

        known, starts = sorted(self.effects, key=loss), self._starts
        # If not every design is a start, the best one known so far goes first. Each start resumes
        # from the best tuning known for its design.
        for start in starts if self._tries_every_design else [design_moves(known[0]), *starts]:
            best = next((moves for moves in known if design_moves(moves) == start), start)
            self._try(best)
            for _pass in range(_MAX_PASSES):
                before = best
                for key, offered in (
                    () if self._tries_every_design else self._design_options.items()
                ):
                    others = (self._edited(best, (key, move)) for move in (None, *offered))
                    best = min(best, *others, key=loss)
                for variable in self._tuning_variables(best).values():
                    best = line_search(best, variable, weights, loss)
                if best == before:
                    break

    def try_neighbours(self, moves: Moves) -> None:
        """Try the alternatives that differ in one variable, or in two if there are few.

        A constraint can make one of these the best, although it is the best at no prices.
        """
        edits = list(dict.fromkeys(self._single_edits(moves)))
        for edit in edits:
            self._try(self._edited(moves, edit))
        if len(self.subproblem.keys) <= _MAX_VARIABLES_PAIRED:
            for first, second in combinations(edits, 2):
                if first[0] != second[0]:
                    self._try(self._edited(moves, first, second))

    def _change(self, moves: Moves) -> Change:
        return plan_change(self.subproblem.scenario, moves)

    def _moves_within(self, moves: Moves) -> Moves:
        return tuple(move for move in moves if move.key in self.subproblem.keys)

    def _single_edits(self, moves: Moves) -> Iterator[_Edit]:
        """Yield each other design move, each step to a neighbouring value, and each undoing."""
        made = {move.key: move for move in moves}
        for key, offered in self._design_options.items():
            yield from ((key, move) for move in (None, *offered) if move != made.get(key))
        for key, variable in self._tuning_variables(moves).items():
            # A replacement age is stepped only if a move has already set it.
            if key in made or not isinstance(variable, ReplacementAge):
                near = neighbours(variable, index_after(variable, made.get(key)), (1,))
                yield from ((key, move_to(variable, index)) for index in near)
            if key in made:
                yield key, None

    def _edited(self, moves: Moves, *edits: _Edit) -> Moves:
        """Apply the edits, and fit the tuning moves to the design that results.

        A tuning move is dropped if that design lacks its variable or has its value already.
        """
        for edit in edits:
            moves = with_move(moves, *edit)
        variables = self._tuning_variables(moves)
        tuned = ((variables[move.key], move) for move in moves if move.key in variables)
        refitted = (move_to(variable, index_after(variable, move)) for variable, move in tuned)
        return ordered([*design_moves(moves), *refitted])

    def _analysis(self, design: Moves) -> Analysis | None:
        """Analyse the subproblem with some design moves, or return `None` if they cannot run.

        The unchanged design is not checked.
        """
        try:
            analysis = Analysis(self._change(design).applied(self.subproblem.scenario))
        except InputError:
            return None  # `_try` records the reason.
        return None if design and any(p.blocking for p in analysis.problems) else analysis

    def _tuning_variables(self, moves: Moves) -> dict[VariableKey, DecisionVariable]:
        """Return the subproblem's tuning variables that have a cost, in the design of `moves`."""
        if (design := design_moves(moves)) not in self._variables:
            variables = tuning_variables(analysis) if (analysis := self._analysis(design)) else []
            self._variables[design] = {
                v.key: v for v in variables if v.key in self.subproblem.keys and v.has_cost
            }
        return self._variables[design]

    def _try(self, moves: Moves) -> bool:
        """Measure an alternative if it is new, and return whether its effects are known.

        They are not if it cannot run, or if the search has used up its patience.
        """
        if moves not in self.effects and moves not in self.refused:
            if len(self.effects) > _PATIENCE * self.expected_trials:
                self.cut_short = True
                return False
            try:
                self.effects[moves] = self._measure(moves)
            except TooLong:
                raise
            except InputError as error:
                self.refused[moves] = error.problems[0]
        return moves in self.effects

    def _measure(self, moves: Moves) -> Floats:
        """Simulate an alternative and return its effects.

        The life-cycle cost is taken at the high end of its interval, so that luck alone changes
        nothing. Giving up spares must also pay for the shortages that no run met. Each move is
        charged `_LEAST_SAVING`, so that one which saves next to nothing is not made.
        """
        trial = self.evaluator.trial(self._change(moves))
        baseline = self.evaluator.baseline
        if self._gives_up_spares(moves):
            cost = trial.minus(baseline).life_cycle_cost
        else:
            cost = trial.observed_difference(baseline, "life_cycle_cost")
        running_cost = max(baseline.tally.mean[tally.DISCOUNTED_COST], 1e-6)
        penalty = _LEAST_SAVING * len(moves) * running_cost
        totals = (trial.tally.mean - baseline.tally.mean)[_RUN_TOTALS]
        capital = trial.capital - baseline.capital
        hazard = self._mission_hazard(design_moves(moves)) - self._mission_hazard(())
        return np.array([(cost.high or 0.0) + penalty, *totals, capital, hazard])

    def _gives_up_spares(self, moves: Moves) -> bool:
        """Return whether any move lowers the spares at the sites or at the depot."""
        structure = self.subproblem.scenario.structure
        return any(
            name in ("spares", "depot_spares")
            and value < (structure.effective_value(structure[element_id], name) or 0)
            for move in moves
            for element_id, name, value in move.assignments
        )

    def _mission_hazard(self, design: Moves) -> float:
        if design not in self._hazards:
            self._hazards[design] = mission_hazard(self.subproblem.scenario, self._change(design))
        return self._hazards[design]
