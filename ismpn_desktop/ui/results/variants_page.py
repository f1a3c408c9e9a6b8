"""The comparison table, with its baseline and what must be known about its figures."""

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtWidgets import QComboBox, QHBoxLayout, QLabel, QPushButton, QVBoxLayout, QWidget

from ismpn_desktop.model.figures import Finding
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.summary.comparison import Comparison
from ismpn_desktop.summary.notices import all_notices, notices, wanting_exact
from ismpn_desktop.summary.plots import over_time, side_by_side
from ismpn_desktop.summary.standings import Standing
from ismpn_desktop.ui.results.board import Board
from ismpn_desktop.ui.results.comparison_view import ComparisonView
from ismpn_desktop.ui.widgets.finding_view import FindingView
from ismpn_desktop.ui.widgets.messages import plain_tooltip
from ismpn_desktop.ui.widgets.note import Note
from ismpn_desktop.ui.widgets.refresher import Refresher

_FEW_ROWS = 4


class VariantsPage(QWidget):
    """In full, it has every notice and some plots. In brief, the shown variant's gravest notice."""

    def __init__(self, board: Board, show_more: Callable[[], None] | None = None) -> None:
        """It is brief if there is somewhere to `show_more`."""
        super().__init__()
        self.board, self._brief = board, show_more is not None
        self.more, self.details = QPushButton(tr("All results")), FindingView()
        self._detailed: object = None
        self.more.setToolTip(plain_tooltip(tr("The answer, plots, costs and the timeline.")))
        if show_more:
            self.more.clicked.connect(lambda: show_more())
        self.table, self.note, self.baseline = ComparisonView(), Note(), QComboBox()
        self.exact, self.copy = QPushButton(tr("Run exact")), QPushButton(tr("Copy"))
        self.baseline.setToolTip(plain_tooltip(tr("The variant that changes are measured from.")))
        self.baseline.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        self.baseline.setMinimumContentsLength(12)
        self.exact.setToolTip(
            plain_tooltip(tr("Get the details too by the exact method, where the roll-up is off."))
        )
        self.copy.setToolTip(plain_tooltip(tr("Copy the table, to paste it into a spreadsheet.")))
        self._lay_out()
        self.table.rows_chosen.connect(lambda rows: board.show(self.table.comparison.rows[rows[0]]))
        self.baseline.activated.connect(self._choose_baseline)
        self.exact.clicked.connect(self._run_exact)
        self.copy.clicked.connect(self.table.copy)
        self.refresher = Refresher(self, self._refresh)
        controller = board.controller
        for signal in (board.changed, controller.progressed, controller.running_changed):
            signal.connect(self.refresher.request)

    def _lay_out(self) -> None:
        label = QLabel(tr("Baseline"))
        label.setBuddy(self.baseline)
        footer = QHBoxLayout()
        footer.setContentsMargins(6, 2, 6, 3)
        footer.setSpacing(6)
        footer.addWidget(self.note, 1)
        for widget in (self.exact, label, self.baseline, self.copy, self.more):
            footer.addWidget(widget)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.table, 100)
        layout.addLayout(footer)
        layout.addWidget(self.details, 1)
        (self.details if self._brief else self.more).hide()
        self.details.setMinimumHeight(4 * self.fontMetrics().height())

    def _refresh(self) -> None:
        project, rows = self.board.document.project, self.board.rows()
        shown, baseline = self.board.shown(rows), project.baseline or project.base_name
        self.table.set_comparison(Comparison(rows, baseline))
        listed_rows = enumerate(self.table.comparison.rows)
        own = [i for i, row in listed_rows if (row.name, row.method) == (shown.name, shown.method)]
        if not set(own) & set(self.table.selected_rows()):
            self.table.mark_rows(own[:1])
        if (
            tuple(map(self.baseline.itemText, range(self.baseline.count())))
            != project.variant_names
        ):
            self.baseline.clear()
            self.baseline.addItems(project.variant_names)
        self.baseline.setCurrentText(baseline)
        self.baseline.setEnabled(bool(project.variants))
        self._explain(rows, shown)

    def _explain(self, rows: list[Standing], shown: Standing) -> None:
        wanting, found = wanting_exact(rows), notices(shown)
        texts = [notice.brief for notice in found[:1]] if self._brief else []
        if texts and found[1:]:
            texts.append(tr("More under All results: {count}.", count=len(found) - 1))
        elif wanting and not (texts and shown.rough):
            texts.append(tr("The roll-up is over 5% off in: {variants}.", variants=listed(wanting)))
        if not self._brief:
            self._show_details(rows)
        if not len(self.board.document.project.structure):
            self.note.say(tr("Build or import a structure, then press Run."), "muted")
        elif texts:
            grave = wanting or any(notice.mark for notice in found)
            self.note.say(" ".join(texts), "warning" if grave else "muted")
        elif shown.result or self.board.controller.running:
            self.note.say(tr("± gives the 95% interval. Click a row to show its variant."), "muted")
        else:
            self.note.say(tr("Press Run for the current variant, or Run all."), "muted")
        self.exact.setVisible(bool(wanting))
        self.exact.setEnabled(not self.board.controller.running)

    def _show_details(self, rows: list[Standing]) -> None:
        """The table takes only the height of its rows, and they take the rest."""
        told = tuple(f"• {text}" for text in all_notices(rows))
        # A run's progress, or an edit that changes nothing here, must not redraw the plots.
        if (detailed := (told, [(row.label, row.result) for row in rows])) != self._detailed:
            self._detailed = detailed
            several = sum(row.result is not None for row in rows) > 1
            charts = side_by_side(rows) if several else over_time(rows)
            if len(rows) > _FEW_ROWS:  # One row of plots is all that fits: the first and the last.
                charts = charts[:1] + charts[1:][-1:]
            self.details.set_finding(Finding("", told, charts=charts))
        self.table.setMaximumHeight(self.table.whole_height() + 4)

    def _choose_baseline(self) -> None:
        document, name = self.board.document, self.baseline.currentText()
        baseline = None if name == document.project.base_name else name
        document.edit(tr("Choose the baseline"), replace(document.project, baseline=baseline))

    def _run_exact(self) -> None:
        self.board.controller.run(wanting_exact(self.board.rows()), ("exact",))
