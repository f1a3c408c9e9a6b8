"""A drawing on screen whose assemblies open and close."""

from ismpn_desktop.ui.diagram.folding import PAGE, open_levels
from ismpn_desktop.ui.diagram.zooming import ZoomView
from ismpn_desktop.ui.editor.insight import Insight
from ismpn_desktop.ui.widgets.refresher import Refresher

_OPEN_AT_MOST = 400


class FoldingView(ZoomView):
    open_at_first = 30
    """Levels open by themselves while they show no more elements than this."""

    def __init__(self, insight: Insight) -> None:
        super().__init__()
        self.insight, self.document = insight, insight.document
        self.opened: dict[str, int] = {}
        self._closed: set[str] = set()
        """By the user, and so not to open by themselves."""
        self.refresher = Refresher(self, self._refresh)
        self.document.replaced.connect(self._forget)
        for signal in (insight.changed, self.document.selection_changed):
            signal.connect(self.refresher.request)

    def levels(self, top: int, most: int) -> dict[str, int]:
        """What to open from a row down, so as to show about `most` elements at most."""
        return open_levels(self.document.scenario.structure.outline, top, most)

    def expand_branch(self) -> None:
        outline = self.document.scenario.structure.outline
        if outline.ids:
            top = outline.row[(self.document.selection or outline.ids)[0]]
            self.opened = self.levels(top, _OPEN_AT_MOST) | self.opened
            self._redraw()
            self._show(top)

    def collapse_branches(self) -> None:
        self._closed |= set(self.opened)
        self.opened = dict.fromkeys(self.document.scenario.structure.outline.ids[:1], 0)
        self._redraw()

    def _id(self, row: int) -> str:
        return self.document.scenario.structure.outline.ids[row]

    def _toggle(self, row: int) -> None:
        if self.opened.pop(name := self._id(row), None) is None:
            self.opened[name] = 0
        else:
            self._closed.add(name)

    def _turn_page(self, row: int, onward: bool) -> None:
        name = self._id(row)
        self.opened[name] = max(self.opened[name] + (PAGE if onward else -PAGE), 0)

    def _open_first_levels(self) -> None:
        if len(self.document.scenario.structure):
            small = self.levels(0, self.open_at_first)
            self.opened = {i: 0 for i in small if i not in self._closed} | self.opened

    def _forget(self) -> None:
        self.opened, self._closed, self.fitting = {}, set(), True

    def _refresh(self) -> None:
        raise NotImplementedError

    def _redraw(self) -> None:
        raise NotImplementedError

    def _show(self, row: int) -> None:
        """Scroll to it."""
        raise NotImplementedError
