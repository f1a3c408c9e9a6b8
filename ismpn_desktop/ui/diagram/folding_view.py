"""The base of the diagram views, which remembers which assemblies are expanded.

A `row` is an element's index in the structure's depth-first order.

A branch is an element with everything inside it. The current element is the first of the selection.
"""

from ismpn_desktop.ui.diagram.folding import PAGE_SIZE, levels_to_expand
from ismpn_desktop.ui.diagram.zoom_view import ZoomView
from ismpn_desktop.ui.editor.analysis_cache import AnalysisCache
from ismpn_desktop.ui.widgets.lazy_views import Refresher

_EXPAND_LIMIT = 400
"""About how many elements the command to expand a branch may show."""


class FoldingView(ZoomView):
    """A zoomable diagram whose assemblies expand and collapse, and show their children by pages.

    A subclass provides `_refresh`, `_redraw` and `_scroll_to_row`.
    """

    auto_expand_limit = 30
    """Levels expand by themselves while they show no more than about this many elements."""

    def __init__(self, cache: AnalysisCache) -> None:
        super().__init__()
        self.analysis_cache, self.document = cache, cache.document
        self.expanded: dict[str, int] = {}
        """The ids of the expanded assemblies, each with the position of its first shown child."""
        self._collapsed_by_user: set[str] = set()
        """The ids of the assemblies that the user collapsed, which do not expand by themselves."""
        self.refresher = Refresher(self, self._refresh)
        self.document.replaced.connect(self._on_project_replaced)
        for signal in (cache.changed, self.document.selection_changed):
            signal.connect(self.refresher.request)

    def assemblies_to_expand(self, top: int, max_leaves: int) -> dict[str, int]:
        """Return what to expand from row `top` down, to show about `max_leaves` elements."""
        return levels_to_expand(self.document.scenario.structure.tree, top, max_leaves)

    def expand_branch(self) -> None:
        """Expand the current element's branch, or else the root, by as many whole levels as fit."""
        tree = self.document.scenario.structure.tree
        if tree.ids:
            top = tree.row_of[(self.document.selection or tree.ids)[0]]
            # Assemblies that are expanded already keep their pages.
            self.expanded = self.assemblies_to_expand(top, _EXPAND_LIMIT) | self.expanded
            self._redraw()
            self._scroll_to_row(top)

    def collapse_branches(self) -> None:
        """Collapse everything but the root."""
        self._collapsed_by_user |= set(self.expanded)
        self.expanded = dict.fromkeys(self.document.scenario.structure.tree.ids[:1], 0)
        self._redraw()

    def _id_of_row(self, row: int) -> str:
        return self.document.scenario.structure.tree.ids[row]

    def _toggle_expanded(self, row: int) -> None:
        """Expand an assembly at its first page, or collapse it. The caller redraws."""
        if self.expanded.pop(element_id := self._id_of_row(row), None) is None:
            self.expanded[element_id] = 0
        else:
            self._collapsed_by_user.add(element_id)

    def _turn_page(self, row: int, forwards: bool) -> None:
        """Turn an expanded assembly to its next or previous page. The caller redraws."""
        element_id = self._id_of_row(row)
        self.expanded[element_id] = max(
            self.expanded[element_id] + (PAGE_SIZE if forwards else -PAGE_SIZE), 0
        )

    def _expand_top_levels(self) -> None:
        """Expand the top levels that fit the limit, except for what the user has collapsed."""
        if len(self.document.scenario.structure):
            top_levels = self.assemblies_to_expand(0, self.auto_expand_limit)
            self.expanded = {
                i: 0 for i in top_levels if i not in self._collapsed_by_user
            } | self.expanded

    def _on_project_replaced(self) -> None:
        self.expanded, self._collapsed_by_user, self.auto_fit = {}, set(), True

    def _refresh(self) -> None:
        """Bring the view up to date with the document and its selection."""
        raise NotImplementedError

    def _redraw(self) -> None:
        """Lay out and draw the diagram for the assemblies that are expanded now."""
        raise NotImplementedError

    def _scroll_to_row(self, row: int) -> None:
        """Scroll so that a row's shape is visible, if it is drawn."""
        raise NotImplementedError
