"""The fault tree on screen."""

from itertools import pairwise

from ismpn_desktop.ui.diagram.canvas import Canvas
from ismpn_desktop.ui.diagram.sheets import faults
from ismpn_desktop.ui.diagram.sheets.shapes import Sheet


class FaultView(Canvas):
    open_at_first = 16

    def lay_out(self) -> Sheet:
        return faults.fault_sheet(self.insight.analysis.makeup, self.opened)

    def levels(self, top: int, most: int) -> dict[str, int]:
        return faults.open_gates(self.insight.analysis.makeup, top, most)

    def way_to(self, row: int) -> dict[int, int]:
        m = self.insight.analysis.makeup
        return {
            gate: int(faults.inputs_of(m, gate).searchsorted(below))
            for gate, below in pairwise(faults.way_to(m, row))
            if not m.simple[gate]
        }
