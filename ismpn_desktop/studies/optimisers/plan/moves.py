"""The moves that a plan is made of, and the effects by which they are weighed.

A *move* gives one decision variable a value other than its current one. *Design* moves change what
the system is. *Tuning* moves set its ages, intervals, stocks and crews, and are applied after them.

A variable's *key* is its kind and then the element or resource that it belongs to, and its *fine
grid* is the rising list of its possible values. An *assignment* is (element id, input name, value),
and *overrides* are assignments grouped by element.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.model.project import Overrides
from ismpn_desktop.studies.optimisers.answer import Withheld
from ismpn_desktop.studies.optimisers.decision_variables.design import AddedUnits, Redesign
from ismpn_desktop.studies.optimisers.decision_variables.maintenance import (
    InspectionInterval,
    ProofTestInterval,
    ReplacementAge,
    ServiceInterval,
)
from ismpn_desktop.studies.optimisers.decision_variables.resources import CrewSize, StockLevel
from ismpn_desktop.studies.optimisers.decision_variables.variable import (
    Assignment,
    DecisionVariable,
    VariableKey,
    as_overrides,
)
from ismpn_desktop.studies.optimisers.safeguards import Safeguards

EFFECTS = range(7)
"""The places in a vector of *effects*, which is what some moves add to seven quantities.

These are the life-cycle cost; a run's failures, hours down after failures, hours down in all and
running cost; the money spent at the start; and the mission's cumulative hazard, −ln P. Each of
them adds up over branches in series.
"""
LIFE_CYCLE_COST, FAILURES, REPAIR_HOURS, DOWN_HOURS, RUNNING_COST, CAPITAL, HAZARD = EFFECTS

DESIGN_KINDS = ("variant", Redesign.kind, AddedUnits.kind)
"""The kinds of design move, in the order in which they are applied."""


@dataclass(frozen=True)
class Move:
    """A new value for one decision variable. A plan has at most one move for each `key`."""

    key: VariableKey
    assignments: tuple[Assignment, ...]
    variant: str = field(default="", compare=False)
    """The name of the variant that it is taken from, if any."""

    @property
    def kind(self) -> str:
        """The kind of its variable, or `variant` for a change that only a variant makes."""
        return self.key[0]

    @property
    def ids(self) -> list[str]:
        """The ids of the elements whose inputs it sets."""
        return list(dict.fromkeys(element_id for element_id, _name, _value in self.assignments))


Moves = tuple[Move, ...]
"""A plan, or one subproblem's part of one, in the order in which the moves are applied."""


def tuning_variables(
    analysis: Analysis, withheld: list[Withheld] | None = None
) -> list[DecisionVariable]:
    """Return the variables that tuning moves can set, in the order in which they are tuned.

    Those that limit nothing now, such as an unlimited stock or crew, are left out. The safeguards
    leave out or narrow some others, and add their reasons to `withheld`.
    """
    stocks, inspections = StockLevel.find(analysis), InspectionInterval.find(analysis)
    variables = [
        *(level for stock in stocks for level in (stock, stock.depot)),
        *CrewSize.find(analysis),
        *ProofTestInterval.find(analysis),
        *(variable for interval in inspections for variable in (interval, interval.threshold)),
        *ServiceInterval.find(analysis),
        *ReplacementAge.find(analysis),
    ]
    in_force = (variable for variable in variables if variable.in_force)
    return Safeguards(analysis).permitted(in_force, [] if withheld is None else withheld)


def move_to(variable: DecisionVariable, index: int) -> Move | None:
    """Return the move to a place in a variable's fine grid, or `None` if it is there already."""
    value = variable.grid()[index]
    return None if value == variable.current else Move(variable.key, variable.assignments(value))


def index_after(variable: DecisionVariable, move: Move | None) -> int:
    """Return a tuning variable's place in its fine grid after a move, or with none."""
    if move is None:
        return variable.nearest_index(variable.current)
    _element_id, _name, value = move.assignments[0]
    return variable.nearest_index(value)


def ordered(moves: Iterable[Move | None]) -> Moves:
    """Sort moves into the order in which they are applied, and drop each `None`."""

    def position(move: Move) -> tuple[int, VariableKey]:
        is_design = move.kind in DESIGN_KINDS
        return DESIGN_KINDS.index(move.kind) if is_design else len(DESIGN_KINDS), move.key

    return tuple(sorted(filter(None, moves), key=position))


def with_move(moves: Moves, key: VariableKey, move: Move | None) -> Moves:
    """Return the moves with that of one variable replaced, or removed if `move` is `None`."""
    return ordered([*(other for other in moves if other.key != key), move])


def design_moves(moves: Moves) -> Moves:
    """Return only the moves that change what the system is."""
    return tuple(move for move in moves if move.kind in DESIGN_KINDS)


def overrides_of(moves: Iterable[Move]) -> Overrides:
    """Return the overrides that apply the moves, one after another."""
    return as_overrides(assignment for move in moves for assignment in move.assignments)


def merged(moves: list[Move]) -> Move:
    """Return one move with the assignments of all these, under the first one's key."""
    return replace(moves[0], assignments=tuple(a for move in moves for a in move.assignments))


def as_steps(moves: Moves) -> Moves:
    """Merge the moves that set the same input, so that each step can be left out on its own."""
    steps: dict[VariableKey, Move] = {}
    # The key of the step that sets each input, by element id and input name.
    step_setting: dict[tuple[str, str], VariableKey] = {}
    for move in moves:
        inputs = [assignment[:2] for assignment in move.assignments]
        overlapping = dict.fromkeys(step_setting[i] for i in inputs if i in step_setting)
        step = merged([*(steps.pop(key) for key in overlapping), move])
        steps[step.key] = step
        step_setting |= {assignment[:2]: step.key for assignment in step.assignments}
    return tuple(steps.values())
