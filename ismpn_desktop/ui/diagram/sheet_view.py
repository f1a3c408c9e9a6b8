"""A sheet on screen: what is open in it, and how it follows the document."""

import numpy as np
from PySide6.QtCore import QPoint, QPointF, QRectF, Signal
from PySide6.QtWidgets import QGraphicsView

from ismpn_desktop.model.text import tr
from ismpn_desktop.ui.diagram.folding import PAGE
from ismpn_desktop.ui.diagram.folding_view import FoldingView
from ismpn_desktop.ui.diagram.painting import Look, percent, rect_of
from ismpn_desktop.ui.diagram.paper import SheetScene
from ismpn_desktop.ui.diagram.sheets import notes
from ismpn_desktop.ui.diagram.sheets.shapes import HEADER, Shape, Sheet
from ismpn_desktop.ui.diagram.sheets.shares import sound_shares
from ismpn_desktop.ui.editor import facts
from ismpn_desktop.ui.editor.insight import Insight

_MOST_REVEALED = 30


class SheetView(FoldingView):
    """A subclass says how the sheet is laid out, and what must be open to show a row."""

    redrawn = Signal()

    def __init__(self, insight: Insight) -> None:
        super().__init__(insight)
        self._revealed: tuple[tuple[str, ...], tuple[str, ...]] = ((), ())
        self._laid_out: object = None
        self.drawing = SheetScene()
        self.drawing.setParent(self)
        self.setScene(self.drawing)
        self.setViewportUpdateMode(QGraphicsView.ViewportUpdateMode.FullViewportUpdate)
        document = self.document
        for signal in (insight.problems_found, document.results_changed, document.lit_changed):
            signal.connect(self.refresher.request)

    @property
    def sheet(self) -> Sheet:
        return self.drawing.sheet

    def lay_out(self) -> Sheet:
        raise NotImplementedError

    def way_to(self, row: int) -> dict[int, int]:
        """The assemblies above a row, each with the place among its children of what leads on."""
        raise NotImplementedError

    def shape_at(self, at: QPoint) -> Shape | None:
        self.refresher.now()
        point = self.mapToScene(at)
        return next((s for s in self.sheet.at(point.x(), point.y()) if s.row >= 0), None)

    def current_shape(self) -> Shape | None:
        self.refresher.now()
        rows = self._rows(self.document.selection[:1])
        return self._find(rows[0]) if rows else None

    def tip(self, shape: Shape) -> str:
        if shape.kind == "pager":
            return tr("More elements of this assembly. Click to show them.")
        if shape.kind == "port":
            return tr("Drag from here to another block, or to out, to link them.")
        makeup, share = self.insight.analysis.makeup, self.drawing.look.share(shape)
        row = shape.subject
        lines = [makeup.structure.elements[row].label, notes.of_symbol(shape), shape.note]
        lines.append(facts.role_sentence(self.insight, row))
        if share >= 0:
            lines.append(tr("Share of the downtime, all copies: {share}", share=percent(share)))
        if share >= 0 and shape.target >= 0:
            lines.append(tr("It is counted once, and not in the assemblies that need it."))
        lines += [p.message for p in self.insight.problems if p.element == self._id(shape.row)][:3]
        return "\n".join(filter(None, lines))

    def _rows(self, ids: tuple[str, ...]) -> list[int]:
        known = self.document.scenario.structure.outline.row
        return [known[i] for i in ids if i in known]

    def _find(self, row: int) -> Shape | None:
        standing_for = (s for s in self.sheet.shapes if s.target == row)
        return self.sheet.find(row) or next(standing_for, None)

    def _select(self, ids: list[str]) -> None:
        """What was picked here is in sight already, so nothing opens or scrolls for it."""
        self._revealed = tuple(ids[:1]), self._revealed[1]
        self.document.select(ids)

    def _fold(self, shape: Shape) -> None:
        """Open or close an assembly, or go from a reference to what it stands for."""
        shape = next(
            (s for s in self.sheet.shapes if s.row == shape.row and s.is_open is not None), shape
        )
        if shape.is_open is not None:
            self._toggle(shape.subject)
            self._redraw_around(shape.row)
        elif shape.target >= 0:
            self.document.select([self._id(shape.target)])

    def _turn(self, row: int, step: int) -> None:
        self._turn_page(row, step > 0)
        self._redraw_around(row)

    def _redraw_around(self, row: int) -> None:
        before = self._find(row)
        at = self.mapFromScene(QPointF(before.x, before.y)) if before else QPoint()
        self._redraw()
        if after := self._find(row):
            self.keep(QPointF(after.x, after.y), at)

    def _forget(self) -> None:
        super()._forget()
        self._revealed, self._laid_out = ((), ()), None

    def _refresh(self) -> None:
        document, first_time = self.document, self._laid_out is None
        self._open_first_levels()
        wanted = document.selection[:1], document.lit[:_MOST_REVEALED]
        news = [ids for ids, old in zip(wanted, self._revealed, strict=True) if ids != old]
        self._revealed = wanted
        rows = [row for ids in news[::-1] for row in self._rows(ids)]
        for row in rows[::-1]:
            self.opened |= {self._id(r): at // PAGE * PAGE for r, at in self.way_to(row).items()}
        self._redraw()
        if rows or first_time:
            self._show(rows[0] if rows else 0)
        if shape := self._find(rows[0]) if rows else None:
            self.setAccessibleDescription(self.tip(shape))

    def _show(self, row: int) -> None:
        if shape := self._find(row):
            area = rect_of(shape)
            if shape.kind == "frame":
                area = QRectF(shape.x, shape.y, min(shape.width, 300), HEADER)
            self.ensureVisible(area, 60, 60)

    def _redraw(self) -> None:
        analysis, document, sheet = self.insight.analysis, self.document, self.sheet
        if self._laid_out != (wanted := (analysis, dict(self.opened))):
            sheet, self._laid_out = self.lay_out(), wanted
        scenario, lit = analysis.scenario, self._rows(document.lit)
        faulty = tuple(p.element for p in self.insight.problems if p.blocking and p.element)
        makeup = analysis.makeup
        standing_for = np.flatnonzero(np.isin(makeup.target, lit)).tolist() if lit else []
        look = Look(
            sound_shares(document.project, scenario),
            set(lit),
            {above for row in lit + standing_for for above in makeup.outline.path(row)},
            set() if facts.is_blank(scenario.structure) else set(self._rows(faulty)),
            editable=True,
        )
        self.drawing.show_sheet(sheet, look)
        self.refit()
        self.viewport().update()
        self.redrawn.emit()
