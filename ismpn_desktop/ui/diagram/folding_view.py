"""The base of the diagram views, which remembers which assemblies are expanded.

A `row` is an element's index in the structure's depth-first order.
"""

from ismpn_desktop.ui.diagram.folding import PAGE, open_levels
from ismpn_desktop.ui.diagram.zooming import ZoomView
from ismpn_desktop.ui.editor.insight import Insight
from ismpn_desktop.ui.widgets.refresher import Refresher

_OPEN_AT_MOST = 400
"""About how many elements the command to expand a branch may show."""


class FoldingView(ZoomView):
    """A zoomable diagram whose assemblies expand and collapse, and show their children by pages.

    A subclass provides `_refresh`, `_redraw` and `_scroll_to_row`.
    """

    open_at_first = 30
    """Levels expand by themselves while they show no more than about this many elements."""

    def __init__(self, cache: Insight) -> None:
        super().__init__()
        self.insight, self.document = cache, cache.document
        self.opened: dict[str, int] = {}
        """The ids of the expanded assemblies, each with the position of its first shown child."""
        self._closed: set[str] = set()
        """The ids of the assemblies that the user collapsed, which do not expand by themselves."""
        self.refresher = Refresher(self, self._refresh)
        self.document.replaced.connect(self._forget)
        for signal in (cache.changed, self.document.selection_changed):
            signal.connect(self.refresher.request)

    def levels(self, top: int, max_leaves: int) -> dict[str, int]:
        """Return what to expand from row `top` down, to show about `max_leaves` elements."""
        return open_levels(self.document.scenario.structure.outline, top, max_leaves)

    def expand_branch(self) -> None:
        """Expand the current element's branch, or else the root, by as many whole levels as fit."""
        tree = self.document.scenario.structure.outline
        if tree.ids:
            top = tree.row[(self.document.selection or tree.ids)[0]]
            self.opened = self.levels(top, _OPEN_AT_MOST) | self.opened
            self._redraw()
            self._show(top)

    def collapse_branches(self) -> None:
        """Collapse everything but the root."""
        self._closed |= set(self.opened)
        self.opened = dict.fromkeys(self.document.scenario.structure.outline.ids[:1], 0)
        self._redraw()

    def _id(self, row: int) -> str:
        return self.document.scenario.structure.outline.ids[row]

    def _toggle(self, row: int) -> None:
        if self.opened.pop(element_id := self._id(row), None) is None:
            self.opened[element_id] = 0
        else:
            self._closed.add(element_id)

    def _turn_page(self, row: int, forwards: bool) -> None:
        element_id = self._id(row)
        self.opened[element_id] = max(self.opened[element_id] + (PAGE if forwards else -PAGE), 0)

    def _open_first_levels(self) -> None:
        """Expand the top levels that fit the limit, except for what the user has collapsed."""
        if len(self.document.scenario.structure):
            top_levels = self.levels(0, self.open_at_first)
            self.opened = {i: 0 for i in top_levels if i not in self._closed} | self.opened

    def _forget(self) -> None:
        self.opened, self._closed, self.fitting = {}, set(), True

    def _refresh(self) -> None:
        """Bring the view up to date with the document and its selection."""
        raise NotImplementedError

    def _redraw(self) -> None:
        """Lay out and draw the diagram for the assemblies that are expanded now."""
        raise NotImplementedError

    def _show(self, row: int) -> None:
        """Scroll so that a row's shape is visible, if it is drawn."""
        raise NotImplementedError
