"""The view of the fault tree."""

from itertools import pairwise

from ismpn_desktop.ui.diagram.canvas import Canvas
from ismpn_desktop.ui.diagram.sheets import faults
from ismpn_desktop.ui.diagram.sheets.shapes import Sheet


class FaultView(Canvas):
    """The shown variant's structure as a fault tree, whose gates expand and collapse."""

    open_at_first = 16

    def lay_out(self) -> Sheet:
        """Return the fault tree, with the expanded gates developed."""
        return faults.fault_sheet(self.insight.analysis.makeup, self.opened)

    def levels(self, top: int, max_leaves: int) -> dict[str, int]:
        """Return the gates to expand from row `top` down, to show about `max_leaves` events."""
        return faults.open_gates(self.insight.analysis.makeup, top, max_leaves)

    def way_to(self, row: int) -> dict[int, int]:
        """Return the gates above a row, each with the position of the input that leads to it."""
        arrays = self.insight.analysis.makeup
        return {
            gate: int(faults.inputs_of(arrays, gate).searchsorted(next_row))
            for gate, next_row in pairwise(faults.way_to(arrays, row))
            if not arrays.simple[gate]
        }
