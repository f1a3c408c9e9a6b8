"""The base of the block diagram and fault tree views, which keeps a sheet up to date.

A sheet is the laid-out diagram, and its shapes are the blocks, frames and symbols on it. A `row` is
an element's index in depth-first order. A reference is a row that stands for a shared element
elsewhere.

A shape's `target` is the row that it stands for if it is a reference, and otherwise −1. Its
`subject` is that target or else its own row, and its `is_open` is `None` if it cannot be expanded.
The current element is the first of the selection. A pager is a box that turns to another page of an
assembly's children, and a port is the ring from which a network's link is dragged.
`refresher.flush` runs any `_refresh` that is pending.
"""

import numpy as np
from PySide6.QtCore import QPoint, QPointF, QRectF, Signal
from PySide6.QtWidgets import QGraphicsView

from ismpn_desktop.core.translation import tr
from ismpn_desktop.ui.diagram.folding import PAGE_SIZE
from ismpn_desktop.ui.diagram.folding_view import FoldingView
from ismpn_desktop.ui.diagram.painting import SheetStyle, format_share, rect_of
from ismpn_desktop.ui.diagram.rendering import SheetScene
from ismpn_desktop.ui.diagram.sheets import labels
from ismpn_desktop.ui.diagram.sheets.downtime import trusted_shares
from ismpn_desktop.ui.diagram.sheets.shapes import HEADER_HEIGHT, Shape, Sheet
from ismpn_desktop.ui.editor import element_text
from ismpn_desktop.ui.editor.analysis_cache import AnalysisCache

_MAX_REVEALED = 30
"""How many highlighted elements have their ancestors expanded."""


class SheetView(FoldingView):
    """A view that draws a sheet, and expands it to show the current and highlighted elements.

    A subclass provides `lay_out` and `ancestor_positions`.
    """

    redrawn = Signal()
    """Emitted after the sheet or its colours have been updated."""

    def __init__(self, cache: AnalysisCache) -> None:
        super().__init__(cache)
        self._revealed: tuple[tuple[str, ...], tuple[str, ...]] = ((), ())
        """The current element's id and the highlighted ids, as last brought into view."""
        self._laid_out_for: object = None
        """The analysis and the expanded assemblies that the sheet was laid out for."""
        self.drawing = SheetScene()
        self.drawing.setParent(self)
        self.setScene(self.drawing)
        self.setViewportUpdateMode(QGraphicsView.ViewportUpdateMode.FullViewportUpdate)
        document = self.document
        for signal in (
            cache.problems_ready,
            document.results_changed,
            document.highlighted_changed,
        ):
            signal.connect(self.refresher.request)

    @property
    def sheet(self) -> Sheet:
        """The sheet on show."""
        return self.drawing.sheet

    def lay_out(self) -> Sheet:
        """Return a new sheet for the current analysis and the expanded assemblies."""
        raise NotImplementedError

    def ancestor_positions(self, row: int) -> dict[int, int]:
        """Return the rows to expand to show a row, each with the next child's position."""
        raise NotImplementedError

    def shape_at(self, at: QPoint) -> Shape | None:
        """Return the topmost shape of an element at a point of the viewport, or `None`."""
        self.refresher.flush()
        point = self.mapToScene(at)
        return next((s for s in self.sheet.shapes_at(point.x(), point.y()) if s.row >= 0), None)

    def current_shape(self) -> Shape | None:
        """Return the shape of the current element or of a reference to it, or else `None`."""
        self.refresher.flush()
        rows = self._rows_of(self.document.selection[:1])
        return self._shape_of_row(rows[0]) if rows else None

    def tooltip_for(self, shape: Shape) -> str:
        """Return a shape's tooltip: its element's role, downtime share and first problems."""
        if shape.kind == "pager":
            return tr("More elements of this assembly. Click to show them.")
        if shape.kind == "port":
            return tr("Drag from here to another block, or to out, to link them.")
        arrays, share = self.analysis_cache.analysis.arrays, self.drawing.sheet_style.share(shape)
        row = shape.subject
        lines = [arrays.structure.elements[row].label, labels.symbol_explanation(shape), shape.note]
        lines.append(element_text.role_sentence(self.analysis_cache, row))
        # The share is NaN if there is none, which fails this test.
        if share >= 0:
            lines.append(
                tr("Share of the downtime, all copies: {share}", share=format_share(share))
            )
        if share >= 0 and shape.target >= 0:
            lines.append(tr("It is counted once, and not in the assemblies that need it."))
        lines += [
            p.message
            for p in self.analysis_cache.problems
            if p.element == self._id_of_row(shape.row)
        ][:3]
        return "\n".join(filter(None, lines))

    def _rows_of(self, ids: tuple[str, ...]) -> list[int]:
        row_by_id = self.document.scenario.structure.tree.row_of
        return [row_by_id[i] for i in ids if i in row_by_id]

    def _shape_of_row(self, row: int) -> Shape | None:
        """Return a row's own shape, or else that of a reference to it, or `None`."""
        references = (s for s in self.sheet.shapes if s.target == row)
        return self.sheet.find(row) or next(references, None)

    def _select(self, ids: list[str]) -> None:
        """Select elements picked in this view, without expanding or scrolling for them."""
        _current, highlighted = self._revealed
        self._revealed = tuple(ids[:1]), highlighted
        self.document.select(ids)

    def _activate(self, shape: Shape) -> None:
        """Expand or collapse an assembly, or go from a reference to what it stands for."""
        # A row may have several shapes, such as a group's frame and its unit. Prefer one that
        # can be expanded or collapsed.
        shape = next(
            (s for s in self.sheet.shapes if s.row == shape.row and s.is_open is not None), shape
        )
        if shape.is_open is not None:
            self._toggle_expanded(shape.subject)
            self._redraw_around(shape.row)
        elif shape.target >= 0:
            self.document.select([self._id_of_row(shape.target)])

    def _turn_and_redraw(self, row: int, step: int) -> None:
        """Show an assembly's next page of children if `step` is positive, or else the previous."""
        self._turn_page(row, step > 0)
        self._redraw_around(row)

    def _redraw_around(self, row: int) -> None:
        """Redraw, keeping a row's shape at the same place on screen."""
        before = self._shape_of_row(row)
        at = self.mapFromScene(QPointF(before.x, before.y)) if before else QPoint()
        self._redraw()
        if after := self._shape_of_row(row):
            self.pin_point(QPointF(after.x, after.y), at)

    def _on_project_replaced(self) -> None:
        super()._on_project_replaced()
        self._revealed, self._laid_out_for = ((), ()), None

    def _refresh(self) -> None:
        """Redraw, expanding and scrolling to any newly selected or highlighted elements."""
        document, first_time = self.document, self._laid_out_for is None
        self._expand_top_levels()
        to_reveal = document.selection[:1], document.highlighted[:_MAX_REVEALED]
        changed = [ids for ids, old in zip(to_reveal, self._revealed, strict=True) if ids != old]
        self._revealed = to_reveal
        # Highlighted rows come before the current element's. The first row is the one to scroll to,
        # so it is expanded last, and its pages win.
        rows = [row for ids in changed[::-1] for row in self._rows_of(ids)]
        for row in rows[::-1]:
            self.expanded |= {
                self._id_of_row(ancestor): position // PAGE_SIZE * PAGE_SIZE
                for ancestor, position in self.ancestor_positions(row).items()
            }
        self._redraw()
        if rows or first_time:
            self._scroll_to_row(rows[0] if rows else 0)
        if shape := self._shape_of_row(rows[0]) if rows else None:
            self.setAccessibleDescription(self.tooltip_for(shape))

    def _scroll_to_row(self, row: int) -> None:
        """Scroll to a row's shape, if it is drawn. For a frame, show the start of its title."""
        if shape := self._shape_of_row(row):
            area = rect_of(shape)
            if shape.kind == "frame":
                area = QRectF(shape.x, shape.y, min(shape.width, 300), HEADER_HEIGHT)
            self.ensureVisible(area, 60, 60)

    def _redraw(self) -> None:
        """Lay the sheet out again if need be, and colour it by downtime, highlight and errors."""
        analysis, document, sheet = self.analysis_cache.analysis, self.document, self.sheet
        if self._laid_out_for != (layout_key := (analysis, dict(self.expanded))):
            sheet, self._laid_out_for = self.lay_out(), layout_key
        scenario, highlighted = analysis.scenario, self._rows_of(document.highlighted)
        ids_with_errors = tuple(
            p.element for p in self.analysis_cache.problems if p.blocking and p.element
        )
        arrays = analysis.arrays
        references = (
            np.flatnonzero(np.isin(arrays.reference_target, highlighted)).tolist()
            if highlighted
            else []
        )
        style = SheetStyle(
            # This is `None` without an up-to-date result. An approximate one that was found to be
            # over 5% from the exact figures does not count.
            shares=trusted_shares(document.project, scenario),
            highlighted=set(highlighted),
            holding_highlighted={
                ancestor
                for row in highlighted + references
                for ancestor in arrays.tree.path_from_root(row)
            },
            # A new project with nothing typed in it yet is not outlined as an error.
            faulty=(
                set()
                if element_text.is_blank(scenario.structure)
                else set(self._rows_of(ids_with_errors))
            ),
            editable=True,
        )
        self.drawing.show_sheet(sheet, style)
        self.refit()
        self.viewport().update()
        self.redrawn.emit()
