"""Arranges the replaced elements as a tree of blocks, for the queue-free kernel and renewal theory.

A *block* is an element that is replaced as a whole. Its *members* are the failing elements whose
failure has it replaced, so its life ends with the first failure among them.

A *row* is an element's position in the structure, in depth-first order.
"""

from dataclasses import dataclass

import numpy as np

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.analytic.distributions.families import Distribution
from ismpn_desktop.analytic.distributions.series import in_series
from ismpn_desktop.core.arrays import Floats, Mask, Rows
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.simulation.kernels.arrays import Records
from ismpn_desktop.simulation.kernels.nested_records import Block

TIE_BREAK = 1e-9
"""The share by which planned work is made late, for each level of depth. Of work that is due at one
moment, the outermost therefore comes first and spares what is inside it, whatever the rounding.
"""


@dataclass(frozen=True)
class Blocks:
    """The blocks of a scenario and their members."""

    records: Records
    """A `Block` for each replaced element, in depth-first order."""
    rows: Rows
    """The row of each block."""
    member_rows: Rows
    """The row of each member, block by block."""
    member_distributions: list[Distribution]
    """For each member, the distribution of the first failure among its copies in one block."""


def make_blocks(analysis: Analysis) -> Blocks:
    """Build the blocks of a scenario that needs no event queue."""
    arrays, roles = analysis.arrays, analysis.roles
    # The `replaced` rows are the blocks, and the `failing` rows the members. `replaced_by` gives
    # the row of each member's block.
    rows, outer, copies = _nesting(arrays, roles.replaced)
    member_rows = np.flatnonzero(roles.failing)
    member_rows = member_rows[np.argsort(roles.replaced_by[member_rows], kind="stable")]
    owner_rows = roles.replaced_by[member_rows]
    blocks = Block.array(len(rows))
    blocks["outer"], blocks["copies"] = outer, copies
    blocks["end"] = np.searchsorted(rows, arrays.tree.subtree_end[rows])
    blocks["first_member"] = np.searchsorted(owner_rows, rows)
    blocks["last_member"] = np.searchsorted(owner_rows, rows, "right") - 1
    blocks["replace_age"] = with_tie_break(arrays, "replace_age", np.inf)[rows]
    # This fills `time` and `cost`, and then `preventive_time` and `preventive_cost`.
    for prefix, time, work_cost in (
        ("", arrays.values_or("replace_time", 0), arrays.values_or("replace_cost", 0)),
        ("preventive_", arrays.preventive_time, arrays.preventive_cost),
    ):
        blocks[prefix + "time"] = time[rows]
        blocks[prefix + "cost"] = (arrays.price * arrays.units + work_cost)[rows]
        blocks[prefix + "cost"] += analysis.scenario.settings.downtime_cost * time[rows]
    copies_in_block = arrays.copies[member_rows] / arrays.copies[owner_rows]
    distributions = [
        first_failure_of(analysis.distributions.of_row(row), count)
        for row, count in zip(member_rows.tolist(), copies_in_block, strict=True)
    ]
    return Blocks(blocks, rows, member_rows, distributions)


def _nesting(arrays: StructureArrays, mask: Mask) -> tuple[Rows, Rows, Rows]:
    """Return the rows of a mask, and how each lies in the nearest such row above it.

    The second array has the position of that outer row among the rows returned, and the third the
    number of copies in one copy of it. An outermost row has the position −1, and the number of its
    copies in the whole object.
    """
    rows = np.flatnonzero(mask)
    above = arrays.tree.parent_values(arrays.tree.nearest_at_or_above(mask), -1)[rows]
    copies = arrays.copies[rows] / np.where(above >= 0, arrays.copies[above], 1)
    return rows, np.where(above >= 0, np.searchsorted(rows, above), -1), copies.astype(np.intp)


def with_tie_break(arrays: StructureArrays, name: str, otherwise: float) -> Floats:
    """Return a column of ages or intervals, each lengthened by `TIE_BREAK` for its depth."""
    return arrays.values_or(name, otherwise) * (1 + TIE_BREAK * (arrays.tree.depth + 1))


def first_failure_of(distribution: Distribution, count: float) -> Distribution:
    """Return the distribution of the first failure among `count` identical parts."""
    return distribution if count == 1 else in_series([(distribution, count)])
