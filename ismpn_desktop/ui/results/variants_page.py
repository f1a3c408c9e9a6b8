"""The comparison table, with its baseline and what must be known about its figures."""

from dataclasses import replace

from PySide6.QtWidgets import QComboBox, QHBoxLayout, QLabel, QPushButton, QVBoxLayout, QWidget

from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.summary.comparison import Comparison
from ismpn_desktop.summary.notices import notices, wanting_exact
from ismpn_desktop.summary.standings import Standing
from ismpn_desktop.ui.results.board import Board
from ismpn_desktop.ui.results.comparison_view import ComparisonView
from ismpn_desktop.ui.widgets.messages import plain_tooltip
from ismpn_desktop.ui.widgets.note import Note
from ismpn_desktop.ui.widgets.refresher import Refresher


class VariantsPage(QWidget):
    def __init__(self, board: Board) -> None:
        super().__init__()
        self.board = board
        self.table, self.note, self.baseline = ComparisonView(), Note(), QComboBox()
        self.exact, self.copy = QPushButton(tr("Run exact")), QPushButton(tr("Copy"))
        self.baseline.setToolTip(plain_tooltip(tr("The variant that Δ is measured from.")))
        self.baseline.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        self.baseline.setMinimumContentsLength(12)
        self.exact.setToolTip(
            plain_tooltip(tr("Run by the exact method the variants whose roll-up is over 5% off."))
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
        for widget in (self.exact, label, self.baseline, self.copy):
            footer.addWidget(widget)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.table, 1)
        layout.addLayout(footer)

    def _refresh(self) -> None:
        project, rows = self.board.document.project, self.board.rows()
        shown, baseline = self.board.shown(rows), project.baseline or project.base_name
        self.table.set_comparison(Comparison(rows, baseline))
        self.table.mark_rows([i for i, row in enumerate(rows) if row is shown])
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
        texts = [notice.text for notice in found]
        if wanting and shown.name not in wanting:
            texts.append(tr("The roll-up is over 5% off in: {variants}.", variants=listed(wanting)))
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

    def _choose_baseline(self) -> None:
        document, name = self.board.document, self.baseline.currentText()
        baseline = None if name == document.project.base_name else name
        document.edit(tr("Choose the baseline"), replace(document.project, baseline=baseline))

    def _run_exact(self) -> None:
        self.board.controller.run(wanting_exact(self.board.rows()), ("exact",))
