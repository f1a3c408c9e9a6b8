"""The replaced elements as a tree of blocks, each with the failing elements that end its life."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ismpn_desktop.model.makeup import Floats, Makeup, Mask
from ismpn_desktop.model.outline import Rows
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.reliability.laws import Law
from ismpn_desktop.reliability.series import in_series
from ismpn_desktop.simulation.kernels.arrays import record_type

BLOCK = record_type(
    "time cost age preventive_time preventive_cost aged from_time to_time ends_at",
    "outer end copies first_member last_member copies_left culprit",
)
"""In depth-first order; those inside a block come before `end`. `copies` is per `outer` block.

Costs include the price and the downtime. `culprit` is the member that ends the life, or −1 for age.
"""

DELAY = 1e-9
"""Planned work is late by this share for each level of depth. Of work due at one moment, the
outermost therefore comes first and spares what is inside it, whatever the rounding."""


@dataclass(frozen=True)
class Blocks:
    records: NDArray[Any]
    rows: Rows
    member_rows: Rows
    member_laws: list[Law]
    """Of the first failure among all of a member's copies in one copy of its block."""


def make_blocks(analysis: Analysis) -> Blocks:
    m, roles = analysis.makeup, analysis.roles
    rows, outer, copies = nesting(m, roles.replaced)
    members = np.flatnonzero(roles.failing)
    members = members[np.argsort(roles.replaced_by[members], kind="stable")]
    owner = roles.replaced_by[members]
    blocks = np.zeros(len(rows), BLOCK)
    blocks["outer"], blocks["copies"] = outer, copies
    blocks["end"] = np.searchsorted(rows, m.outline.end[rows])
    blocks["first_member"] = np.searchsorted(owner, rows)
    blocks["last_member"] = np.searchsorted(owner, rows, "right") - 1
    blocks["age"] = delayed(m, "replace_age", np.inf)[rows]
    for kind, time, work in (
        ("", m.filled("replace_time", 0), m.filled("replace_cost", 0)),
        ("preventive_", m.preventive_time, m.preventive_cost),
    ):
        blocks[kind + "time"] = time[rows]
        blocks[kind + "cost"] = (m.price * m.units + work)[rows]
        blocks[kind + "cost"] += analysis.scenario.settings.downtime_cost * time[rows]
    counts = zip(members.tolist(), m.copies[members] / m.copies[owner], strict=True)
    laws = [first_of(analysis.lives.law(row), count) for row, count in counts]
    return Blocks(blocks, rows, members, laws)


def nesting(makeup: Makeup, mask: Mask) -> tuple[Rows, Rows, Rows]:
    """A mask's rows, the position of the nearest above each (or −1), and its copies in that."""
    rows = np.flatnonzero(mask)
    above = makeup.outline.of_parent(makeup.outline.nearest(mask), -1)[rows]
    copies = makeup.copies[rows] / np.where(above >= 0, makeup.copies[above], 1)
    return rows, np.where(above >= 0, np.searchsorted(rows, above), -1), copies.astype(np.intp)


def delayed(makeup: Makeup, name: str, otherwise: float) -> Floats:
    """A column of ages or intervals, with their `DELAY`."""
    return makeup.filled(name, otherwise) * (1 + DELAY * (makeup.outline.depth + 1))


def first_of(law: Law, count: float) -> Law:
    return law if count == 1 else in_series([(law, count)])
