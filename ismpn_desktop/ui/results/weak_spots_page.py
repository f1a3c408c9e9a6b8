"""The ranking of elements, linked both ways to the selection in the tree."""

from PySide6.QtWidgets import QComboBox

from ismpn_desktop.model.display import display
from ismpn_desktop.model.text import tr
from ismpn_desktop.summary.notices import caution
from ismpn_desktop.summary.weak_spots import Ranking, measures, over_horizon, rank
from ismpn_desktop.ui.results.board import Board
from ismpn_desktop.ui.results.table_and_chart import TableAndChart
from ismpn_desktop.ui.results.topics_page import not_run
from ismpn_desktop.ui.tasks import Task
from ismpn_desktop.ui.widgets.refresher import Refresher

_MOST_MARKED = 500


class WeakSpotsPage(TableAndChart):
    def __init__(self, board: Board) -> None:
        super().__init__()
        self._board, self._document = board, board.document
        self._ids: tuple[str, ...] = ()
        self._places: dict[str, int] = {}
        self._asked: object = None
        self._measured: object = None
        self.level, self.measure = QComboBox(), QComboBox()
        self.level.addItems([tr("Elements"), tr("Assemblies")])
        self.measure.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self._offer(measures(None))
        levels = tr(
            "Elements: those that fail or are maintained. Assemblies: each with all inside it."
        )
        self.add_choice(tr("Show"), levels, self.level)
        self.add_choice(tr("Rank by"), tr("What the order and the plot follow."), self.measure)
        self._task = Task(self)
        self._task.succeeded.connect(self._show)
        self.refresher = Refresher(self, self._refresh)
        for signal in (
            board.changed,
            self._document.selection_changed,
            self.level.currentIndexChanged,
            self.measure.currentIndexChanged,
        ):
            signal.connect(self.refresher.request)
        self._document.replaced.connect(lambda: self._clear(""))
        self.table.rows_chosen.connect(self._select)
        self.chart.picked.connect(lambda place: self._select([place]))

    def _refresh(self) -> None:
        row = self._board.shown(self._board.rows())
        if (result := row.result) is None:
            self._clear(not_run(row))
            return
        warning = caution(row)
        self.note.say(warning or over_horizon(result.settings), "warning" if warning else "muted")
        if result is not self._measured:
            self._measured = result
            self._offer(measures(result))
        choices = (self.measure.currentData(), bool(self.level.currentIndex()))
        asked = (self._document.scenario.structure, result, row.label, *choices)
        if (*asked, display()) != self._asked:
            self._asked = (*asked, display())
            self._task.start(lambda *_: rank(*asked))
        self._mark()

    def _offer(self, labels: dict[str, str]) -> None:
        chosen = self.measure.currentData()
        self.measure.clear()
        for key, label in labels.items():
            self.measure.addItem(label, key)
        self.measure.setCurrentIndex(max(self.measure.findData(chosen), 0))

    def _clear(self, message: str) -> None:
        self._task.cancel()
        self._asked, self._ids, self._places = None, (), {}
        self.note.setText("")
        self.say(message)

    def _show(self, ranking: Ranking) -> None:
        self._ids = ranking.ids
        self._places = {element_id: i for i, element_id in enumerate(ranking.ids)}
        if ranking.ids:
            self.fill(ranking.table, ranking.chart)
            self._mark()
            self.table.scrollToTop()  # The weakest come first, wherever the selected one is.
        else:
            self.say(tr("Nothing of this kind failed or was replaced."))

    def _mark(self) -> None:
        """An element that is not listed marks the nearest listed one that holds it."""
        selection, outline = self._document.selection, self._document.project.structure.outline
        if len(selection) > _MOST_MARKED and self.table.hasFocus():
            return
        places = set()
        for element_id in selection[:_MOST_MARKED]:
            row = outline.row[element_id]
            while row >= 0 and outline.ids[row] not in self._places:
                row = outline.parent[row]
            if row >= 0:
                places.add(self._places[outline.ids[row]])
        self.table.mark_rows(sorted(places))
        self.chart.highlight(i for i in places if i < len(self.chart.chart.categories))

    def _select(self, rows: list[int]) -> None:
        self._document.select([self._ids[row] for row in rows])
