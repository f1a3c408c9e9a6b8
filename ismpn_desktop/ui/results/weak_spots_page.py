"""The weak spots page, which ranks elements by a measure such as downtime or cost.

The ranking comes from the result of the design variant that the window shows. It is linked both
ways to the selection in the tree.
"""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QComboBox,
    QHBoxLayout,
    QLabel,
    QSplitter,
    QStackedLayout,
    QVBoxLayout,
    QWidget,
)

from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.charts_and_tables import Chart, Table
from ismpn_desktop.formatting.display import current_display
from ismpn_desktop.summary.cautions import details_caution
from ismpn_desktop.summary.weak_spots import (
    WeakSpots,
    horizon_sentence,
    rank_weak_spots,
    ranking_measures,
)
from ismpn_desktop.ui.results.status_cache import StatusCache
from ismpn_desktop.ui.results.topics_page import not_run_message
from ismpn_desktop.ui.tasks import Task
from ismpn_desktop.ui.widgets.chart_view import ChartView
from ismpn_desktop.ui.widgets.lazy_views import Refresher
from ismpn_desktop.ui.widgets.messages import plain_tooltip
from ismpn_desktop.ui.widgets.note import Note
from ismpn_desktop.ui.widgets.section_view import SectionView
from ismpn_desktop.ui.widgets.table_view import TableView

_MAX_MARKED = 500
"""At most this many selected elements are marked in the ranking."""


class TableAndChart(QWidget):
    """A table under a row of choices, beside a chart."""

    def __init__(self) -> None:
        super().__init__()
        self.table, self.chart, self.note = TableView(), ChartView(), Note()
        self.empty = SectionView()
        self._choices = QHBoxLayout()
        self._choices.setContentsMargins(6, 3, 6, 3)
        self._choices.setSpacing(6)
        self._choices.addWidget(self.note, 1)
        self._stack = QStackedLayout()
        self._stack.addWidget(self.empty)
        self._stack.addWidget(self.table)
        left = QWidget()
        column = QVBoxLayout(left)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addLayout(self._choices)
        column.addLayout(self._stack, 1)
        splitter = QSplitter(Qt.Orientation.Horizontal, childrenCollapsible=False)
        splitter.addWidget(left)
        splitter.addWidget(self.chart)
        splitter.setSizes([6400, 3600])
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(splitter)

    def add_choice(self, text: str, tooltip: str, widget: QWidget) -> None:
        """Add a labelled control to the row above the table."""
        label = QLabel(text)
        label.setBuddy(widget)
        widget.setToolTip(plain_tooltip(tooltip))
        for control in (label, widget):
            # Before the note, which stays last in the row.
            self._choices.insertWidget(self._choices.count() - 1, control)

    def fill(self, table: Table, chart: Chart) -> None:
        """Show a table and its chart."""
        self.table.set_table(table)
        self.chart.set_chart(chart)
        self.chart.show()
        self._stack.setCurrentWidget(self.table)

    def show_message(self, text: str) -> None:
        """Show a message in place of the table and the chart."""
        self.empty.set_message(text)
        self.chart.hide()
        self._stack.setCurrentWidget(self.empty)


class WeakSpotsPage(TableAndChart):
    """The ranking of the current variant's elements or assemblies, as a table and a bar chart."""

    def __init__(self, status_cache: StatusCache) -> None:
        super().__init__()
        self._status_cache, self._document = status_cache, status_cache.document
        self._ids: tuple[str, ...] = ()
        """The id of the element in each row of the table, the weakest first."""
        self._rank_of_id: dict[str, int] = {}
        self._requested: object = None
        """The inputs and display units that a ranking was last asked for with."""
        self._measures_result: object = None
        """The result for which the list of measures was last filled."""
        self.level, self.measure = QComboBox(), QComboBox()
        self.level.addItems([tr("Elements"), tr("Assemblies")])
        self.measure.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        # `None` gives the measures to list until there is a result.
        self._list_measures(ranking_measures(None))
        level_tooltip = tr(
            "Elements: those that fail or are maintained. Assemblies: each with all inside it."
        )
        self.add_choice(tr("Show"), level_tooltip, self.level)
        self.add_choice(tr("Rank by"), tr("What the order and the plot follow."), self.measure)
        self._task = Task(self)
        self._task.succeeded.connect(self._show_ranking)
        self.refresher = Refresher(self, self._refresh)
        for signal in (
            status_cache.changed,
            self._document.selection_changed,
            self.level.currentIndexChanged,
            self.measure.currentIndexChanged,
        ):
            signal.connect(self.refresher.request)
        self._document.replaced.connect(lambda: self._clear(""))
        self.table.rows_chosen.connect(self._select_elements)
        self.chart.picked.connect(lambda position: self._select_elements([position]))

    def _refresh(self) -> None:
        """Rank again in the background if the result or the choices have changed.

        If the current variant has no result, show a message instead.
        """
        row = self._status_cache.current_row(self._status_cache.rows())
        if (result := row.result) is None:
            self._clear(not_run_message(row))
            return
        # This warns of a stale result, or of a DN approximation that is inaccurate or unchecked.
        warning = details_caution(row)
        self.note.show_text(
            str(warning or horizon_sentence(result.settings)), "warning" if warning else "muted"
        )
        if result is not self._measures_result:
            self._measures_result = result
            self._list_measures(ranking_measures(result))
        measure, by_assembly = self.measure.currentData(), bool(self.level.currentIndex())
        request = (self._document.scenario.structure, result, row.label, measure, by_assembly)
        if (*request, current_display()) != self._requested:
            self._requested = (*request, current_display())
            self._task.start(lambda *_: rank_weak_spots(*request))
        self._mark_selection()

    def _list_measures(self, labels: dict[str, str]) -> None:
        """List the measures to rank by, keeping the chosen one if it is still among them."""
        chosen = self.measure.currentData()
        self.measure.clear()
        for key, label in labels.items():
            self.measure.addItem(label, key)
        self.measure.setCurrentIndex(max(self.measure.findData(chosen), 0))

    def _clear(self, message: str) -> None:
        """Forget the ranking and abandon any under way, and show a message in its place."""
        self._task.cancel()
        self._requested, self._ids, self._rank_of_id = None, (), {}
        self.note.setText("")
        self.show_message(message)

    def _show_ranking(self, ranking: WeakSpots) -> None:
        """Show a ranking from its top, or a message if it is empty."""
        self._ids = ranking.ids
        self._rank_of_id = {element_id: i for i, element_id in enumerate(ranking.ids)}
        if ranking.ids:
            self.fill(ranking.table, ranking.chart)
            self._mark_selection()
            self.table.scrollToTop()  # The weakest come first, wherever the selected one is.
        else:
            self.show_message(tr("Nothing of this kind failed or was replaced."))

    def _mark_selection(self) -> None:
        """Mark the selected elements. One that is not ranked marks its nearest ranked ancestor."""
        selection, tree = self._document.selection, self._document.project.structure.tree
        # Marking only some would cut short a large selection that the user is making in the table.
        if len(selection) > _MAX_MARKED and self.table.hasFocus():
            return
        ranks = set()
        for element_id in selection[:_MAX_MARKED]:
            # Here a row is an element's position in the structure. A top element's parent is -1.
            row = tree.row_of[element_id]
            while row >= 0 and tree.ids[row] not in self._rank_of_id:
                row = tree.parent[row]
            if row >= 0:
                ranks.add(self._rank_of_id[tree.ids[row]])
        self.table.select_rows(sorted(ranks))
        # The chart has bars only for the first few ranks.
        self.chart.highlight(i for i in ranks if i < len(self.chart.chart.categories))

    def _select_elements(self, rows: list[int]) -> None:
        self._document.select([self._ids[row] for row in rows])
