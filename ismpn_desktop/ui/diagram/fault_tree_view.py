"""The view of the fault tree.

A `row` is an element's index in the structure's depth-first order. The shown variant is the
alternative design that the window is displaying.
"""

from itertools import pairwise

from ismpn_desktop.ui.diagram.canvas import InteractiveSheetView
from ismpn_desktop.ui.diagram.sheets import fault_tree
from ismpn_desktop.ui.diagram.sheets.shapes import Sheet


class FaultTreeView(InteractiveSheetView):
    """The shown variant's structure as a fault tree, whose gates expand and collapse."""

    auto_expand_limit = 16

    def lay_out(self) -> Sheet:
        """Return the fault tree, with the expanded gates developed."""
        return fault_tree.fault_tree_sheet(self.analysis_cache.analysis.arrays, self.expanded)

    def assemblies_to_expand(self, top: int, max_leaves: int) -> dict[str, int]:
        """Return the gates to expand from row `top` down, to show about `max_leaves` events."""
        return fault_tree.gates_to_expand(self.analysis_cache.analysis.arrays, top, max_leaves)

    def ancestor_positions(self, row: int) -> dict[int, int]:
        """Return the gates above a row, each with the position of the input that leads to it."""
        arrays = self.analysis_cache.analysis.arrays
        # A leaf on the way is a reference, which stands for a shared element and has no inputs.
        return {
            gate: int(fault_tree.gate_inputs(arrays, gate).searchsorted(next_row))
            for gate, next_row in pairwise(fault_tree.path_from_top(arrays, row))
            if not arrays.is_leaf[gate]
        }
