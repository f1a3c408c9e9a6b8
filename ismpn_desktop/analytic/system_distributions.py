"""The life of any row with all that it depends on, and notes on how exact that is.

A row that depends on a reference to a shared element, a common cause or a fixed probability is not
a block diagram of independent parts. It is solved as a fault tree, and so is any other row that has
no life as a block diagram, such as a standby with unlike spares for several running branches.

A *row* is an element's position in the structure, in depth-first order, and row 0 is the whole
object. A *reference* is a row that stands for another, its *target*.
"""

import math
import threading
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property

import numpy as np

from ismpn_desktop.analytic.block_diagrams.life_distributions import LifeDistributions, depends_on
from ismpn_desktop.analytic.distributions.curves import tabulate
from ismpn_desktop.analytic.distributions.families import Distribution
from ismpn_desktop.analytic.fault_trees.building import FaultTree, standby_rows
from ismpn_desktop.analytic.solver import solve_tree
from ismpn_desktop.core.arrays import Mask, Rows
from ismpn_desktop.core.diagnostics import result_cautions
from ismpn_desktop.core.diagnostics.diagnostic import (
    Diagnostic,
    Formatted,
    grouped,
    listing,
)
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.formatting.numbers import format_number
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.model.validation.life import life_problems
from ismpn_desktop.model.validation.shared_spares import shared_spare_problems


class SystemDistributions:
    """The life of each row without repair, including references and common causes.

    Rows that depend only on their own parts are passed on to `LifeDistributions`.
    """

    def __init__(self, arrays: StructureArrays, independent: LifeDistributions) -> None:
        self._arrays, self._independent = arrays, independent
        self.shared: Mask = depends_on(arrays, arrays.is_reference | arrays.has_common_cause)
        """The rows that depend on a reference or a common cause."""
        self.closed_form: Mask = independent.closed_form & ~self.shared
        """The rows whose life is one parametric distribution, so that `moments` costs nothing."""
        self.refusals: dict[int, str] = {}
        """The reason for each row to which `moments` has given NaN."""

    def known(self, row: int) -> bool:
        """Return whether the row is switched on and filled in, and depends on no fixed probability.

        A row that needs a fault tree is known only if no element's life inputs have an error.
        """
        return self._is_independent(row) or bool(self._known_as_fault_tree[row])

    def of_row(self, row: int | None, cancel: threading.Event | None = None) -> Distribution:
        """Return the life of one copy of a complete row, or of the whole object for `None`.

        Raise `NotExact` if only a simulation can give it.
        """
        if self._is_independent(row or 0):
            return self._independent.of_copies(0) if row is None else self._independent.of_row(row)
        arrays = self._arrays
        return solve_tree(
            arrays,
            # Make one event of every row that allows it, and merge the events in series.
            FaultTree(arrays, self._independent, row, arrays.is_active, True, cancel),
            cancel,
        )

    def moments(
        self, rows: Sequence[int], cancel: threading.Event | None = None
    ) -> list[tuple[float, float]]:
        """Return the mean life and coefficient of variation of each known row.

        Both are NaN where they cannot be computed, and `refusals` then says why.
        """
        moments = {}
        # Try the independent rows in one batch. If one is refused, all are tried singly below.
        with suppress(InputError):
            independent_rows = [row for row in rows if self._is_independent(row)]
            moments = dict(
                zip(
                    independent_rows,
                    self._independent.moments(independent_rows, cancel),
                    strict=True,
                )
            )
        for row in set(rows) - moments.keys():
            try:
                moments[row] = tabulate([self.of_row(row, cancel)], cancel)[0].moments()
            except InputError as error:
                moments[row], self.refusals[row] = (math.nan, math.nan), str(error)
        return [moments[row] for row in rows]

    def _is_independent(self, row: int) -> bool:
        """Return whether the row has a life as a block diagram of its own parts alone."""
        return self._independent.known(row) and not self.shared[row]

    @cached_property
    def _known_as_fault_tree(self) -> Mask:
        """The rows that are known although they may need a fault tree.

        There are none if nothing in the object could need one, or if any life input has an error.
        """
        arrays = self._arrays
        if not (
            arrays.is_reference
            | arrays.has_common_cause
            | arrays.is_redundant_assembly
            | arrays.is_noncritical
        ).any():
            return np.zeros_like(arrays.is_active)
        if any(problem.blocking for problem in life_problems(arrays)):
            return np.zeros_like(arrays.is_active)
        return arrays.is_active & ~dependency_closure(
            arrays, arrays.is_part & arrays.has_choice("law", "probability")
        )


def dependency_closure(arrays: StructureArrays, marked: Mask, downwards: bool = False) -> Mask:
    """Return the mask of the marked rows and all that depend on them, through references too.

    An assembly depends on its children, except the noncritical ones, which it works without. With
    `downwards`, return instead the marked rows and all that they depend on.
    """
    from scipy.sparse import coo_array, csgraph  # Slow to import.

    size = len(marked)
    children = np.flatnonzero(arrays.is_active & ~arrays.is_noncritical & (arrays.tree.parent >= 0))
    references = np.flatnonzero(arrays.is_active & (arrays.reference_target >= 0))
    starts = np.flatnonzero(marked)
    below = np.concatenate([children, arrays.reference_target[references]])
    above = np.concatenate([arrays.tree.parent[children], references])
    tails, heads = (above, below) if downwards else (below, above)
    # One search, from an extra vertex that leads to every marked row.
    ends = np.append(tails, np.full(len(starts), size)), np.append(heads, starts)
    graph = coo_array((np.ones(len(ends[0])), np.array(ends, np.int32)), (size + 1, size + 1))
    return np.isin(np.arange(size), csgraph.breadth_first_order(graph.tocsr(), size)[0])


def critical_rows(arrays: StructureArrays) -> Mask:
    """Return the rows that the whole object depends on, even if only as a reserve."""
    if not arrays.is_noncritical.any():
        return arrays.is_active
    return dependency_closure(arrays, arrays.tree.parent < 0, downwards=True)


def accuracy_notes(distribution: Distribution, time: float) -> list[Diagnostic]:
    """Return a note on a distribution's numerical error at a time, unless it is negligible.

    The error is taken relative to the smaller of the failure and survival probabilities. If it is
    over a half, the note says that the figure is extrapolated.
    """
    if not (error := distribution.numerical_error(time)):
        return []
    smaller_tail = min(float(distribution.cdf(time)), float(distribution.survival(time)))
    relative_error = error / max(smaller_tail, 1e-300)
    if relative_error > 0.5:
        return [result_cautions.SEQUENCE_INTEGRAL_EXTRAPOLATED()]
    per_cent = Formatted(100 * relative_error, format_number(100 * relative_error, 2))
    return (
        [result_cautions.SEQUENCE_INTEGRAL_ERROR(share=per_cent)] if relative_error > 1e-6 else []
    )


def assumptions(arrays: StructureArrays, row: int | None) -> list[Diagnostic]:
    """Return warnings of where a row's exact life assumes more than a simulation does.

    Those of any shared spares that it depends on come first. A row of `None` means the whole
    object.
    """
    if not (arrays.is_reference.any() or arrays.has_hidden_failures.any()):
        return []
    is_top = np.arange(len(arrays.is_active)) == (row or 0)
    used = dependency_closure(arrays, is_top, downwards=True)
    warnings = grouped(shared_spare_problems(arrays, used))
    for kind, rows in (
        (result_cautions.SHARED_ELEMENTS_KEEP_AGEING, _shared_rows_that_pause(arrays, used)),
        (result_cautions.HIDDEN_FAILURE_SWITCHES_AT_ONCE, _standbys_failing_unseen(arrays, used)),
    ):
        if ids := tuple(arrays.tree.ids[concerned] for concerned in rows):
            warnings.append(replace(kind(ids=listing(ids)), elements=ids))
    return warnings


def _shared_rows_that_pause(arrays: StructureArrays, used: Mask) -> Rows:
    """Return the targets of the `used` references that a simulation can stop ageing meanwhile.

    That happens when the assembly that holds a target is down, while the object and the reference
    outside that assembly run on.
    """
    tree, references = arrays.tree, np.flatnonzero(used & arrays.is_reference)
    if not references.size:
        return references
    ages_in_use = arrays.is_part & ~arrays.ages_always & ~arrays.has_choice("law", "probability")
    can_pause = dependency_closure(arrays, ages_in_use)
    # The rows that the object may run without: those in a redundant branch or a noncritical row.
    survivable = tree.accumulate_down(np.logical_or, arrays.is_branch | arrays.is_noncritical)
    targets = arrays.reference_target[references]
    holder = tree.parent[targets]
    outside = (references < holder) | (references >= tree.subtree_end[holder])
    return np.unique(targets[(holder >= 0) & outside & survivable[holder] & can_pause[targets]])


def _standbys_failing_unseen(arrays: StructureArrays, used: Mask) -> Rows:
    """Return the `used` standbys that age inside a waiting branch and have hidden failures."""
    tree = arrays.tree
    # The dormancy is how fast a branch ages while it waits, from 0 to 1.
    warm_branches = arrays.is_standby_branch & (arrays.values_or("dormancy", 0) > 0)
    ages_while_waiting = tree.accumulate_down(np.logical_or, warm_branches)
    holds_hidden = tree.accumulate_up(np.logical_or, arrays.has_hidden_failures)
    return np.flatnonzero(used & standby_rows(arrays) & ages_while_waiting & holds_hidden)
