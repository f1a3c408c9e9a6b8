"""Shows a `Finding`: its sentences, charts and tables."""

import math

from PySide6.QtCore import QCoreApplication, QEvent, Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import (
    QFrame,
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QScrollArea,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from ismpn_desktop.model.figures import Finding
from ismpn_desktop.ui.widgets.chart_view import ChartView
from ismpn_desktop.ui.widgets.messages import plain_label
from ismpn_desktop.ui.widgets.note import Note
from ismpn_desktop.ui.widgets.table_view import TableView

# In heights of a line of text.
_CHART_WIDTH, _NARROWEST, _CHART_HEIGHT, _LEAST_HEIGHT = 22, 11, 14, 8
_NARROW, _LOWEST_IN_ROWS = 16, 12
_NO_LIMIT = 2**24 - 1
_SHORT = 24
"""In a view lower than this, the charts go beside the words instead of below."""


class FindingView(QWidget):
    """It keeps its widgets from one finding to the next, so that a live answer does not flicker."""

    def __init__(self, parent: QWidget | None = None, headline: bool = False) -> None:
        """With `headline`, a finding's first sentence is its answer, and stands out."""
        super().__init__(parent)
        self._leading = int(headline)
        self.finding: Finding | None = None
        self.chart_views: list[ChartView] = []
        self.table_views: list[TableView] = []
        self._captions: list[QLabel] = []
        self._arranged: object = None
        self.headline, self.sentences, self.message = _bold_label(), plain_label(), Note()
        self.message.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.message.setContentsMargins(16, 4, 16, 4)
        self.message.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self._charts = QWidget()
        self._grid = QGridLayout(self._charts)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._main, self._column = _scrolling()
        self._aside, self._aside_column = _scrolling()
        for label in (self.headline, self.sentences):
            label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
            self._column.addWidget(label)
        self._column.addWidget(self._charts, 1)
        self._column.addStretch()
        self._row = QHBoxLayout(self)
        self._row.setContentsMargins(0, 0, 0, 0)
        self._row.setSpacing(0)
        for widget in (self.message, self._main, self._aside):
            self._row.addWidget(widget, 1)
        self.set_message("")

    def set_finding(self, finding: Finding) -> None:
        self.finding = finding
        self.message.say("")
        for label, lines in (
            (self.headline, finding.sentences[: self._leading]),
            (self.sentences, finding.sentences[self._leading :]),
        ):
            label.setText("\n".join(lines))
            label.setVisible(bool(lines))
        while len(self.chart_views) < len(finding.charts):
            self.chart_views.append(ChartView(self._charts))
        while len(self.table_views) < len(finding.tables):
            self._add_table()
        for i, view in enumerate(self.chart_views):
            view.setVisible(i < len(finding.charts))
            if i < len(finding.charts):
                view.set_chart(finding.charts[i])
        for i, (caption, table) in enumerate(zip(self._captions, self.table_views, strict=True)):
            table.setVisible(used := i < len(finding.tables))
            caption.setVisible(used and bool(finding.tables[i].title))
            if used:
                caption.setText(finding.tables[i].title)
                table.set_table(finding.tables[i])
        self._arrange()
        # Left to Qt, this takes several turns of its loop, and meanwhile the charts overlap.
        for widget in filter(None, (self._charts, self._main.widget(), self._main)):
            QCoreApplication.sendEvent(widget, QEvent(QEvent.Type.LayoutRequest))

    def set_message(self, text: str) -> None:
        """In place of a finding: what to do, or what is wrong."""
        self.finding = None
        self.message.setText(text)
        self.message.show()
        self._main.hide()
        self._aside.hide()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._arrange()

    def _add_table(self) -> None:
        caption, table = _bold_label(), TableView()
        table.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        for widget in (caption, table):
            self._column.insertWidget(self._column.count() - 1, widget)
        self._captions.append(caption)
        self.table_views.append(table)

    def _arrange(self) -> None:
        if (finding := self.finding) is None:
            return
        count, line, width = len(finding.charts), self.fontMetrics().height(), self.width()
        short = self.height() < min(_SHORT * line, width / 1.8)
        beside = short and bool(count) and bool(finding.sentences or finding.tables)
        if beside:
            tables = [
                view.sizeHint().width() + 32 for view in self.table_views if not view.isHidden()
            ]
            words = min(max([width // (3 if count < 3 else 4), *tables]), width * 5 // 8)
            self._row.setStretch(1, words)
            self._row.setStretch(2, width := width - words)
        squeezed = short and not any(chart.sideways for chart in finding.charts)
        fitting = max(int(width / ((_NARROWEST if squeezed else _CHART_WIDTH) * line)), 1)
        columns = math.ceil(count / math.ceil(count / fitting)) if count else 1
        height = min(_CHART_HEIGHT * line, max(self.height() - 16, _LEAST_HEIGHT * line))
        if count and not (finding.sentences or finding.tables):
            # Rather more to a row, and lower, than a row cut off by the edge.
            rows = min(max(self.height() // (_LOWEST_IN_ROWS * line), 1), math.isqrt(count))
            wanted = min(math.ceil(count / rows), width // (_NARROW * line))
            columns = max(wanted, columns if short else 1)
            shared = (self.height() - 6) // math.ceil(count / columns) - 6
            height = min(height, _LOWEST_IN_ROWS * line - 16, max(shared, _LEAST_HEIGHT * line))
        for view, chart in zip(self.chart_views, finding.charts, strict=False):
            names = len(chart.categories) if chart.sideways else 0
            view.setMinimumHeight(least := max(height, (min(names, 40) + 5) * line))
            # A few bars should not swell to fill the page.
            few_bars = names and count == 1 and finding.tables and not beside
            self._charts.setMaximumHeight(
                max(least, (2 * names + 5) * line) if few_bars else _NO_LIMIT
            )
        self._main.show()
        self._aside.setVisible(beside)
        if self._arranged != (beside, count, columns):
            self._arranged = (beside, count, columns)
            self._place_charts(beside, count, columns)

    def _place_charts(self, beside: bool, count: int, columns: int) -> None:
        for layout in (self._column, self._aside_column):
            layout.removeWidget(self._charts)
        if beside:
            self._aside_column.insertWidget(0, self._charts, 1)
        else:
            self._column.insertWidget(self._column.indexOf(self.sentences) + 1, self._charts, 1)
        self._charts.setVisible(bool(count))
        for i, view in enumerate(self.chart_views):
            self._grid.removeWidget(view)
            if i < count:
                self._grid.addWidget(view, *divmod(i, columns))
        for column in range(self._grid.columnCount()):
            self._grid.setColumnStretch(column, column < columns)


def _bold_label() -> QLabel:
    label = plain_label()
    font = label.font()
    font.setBold(True)
    label.setFont(font)
    return label


def _scrolling() -> tuple[QScrollArea, QVBoxLayout]:
    area, inside = QScrollArea(widgetResizable=True), QWidget()
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    layout = QVBoxLayout(inside)
    layout.setContentsMargins(6, 6, 6, 6)
    area.setWidget(inside)
    return area, layout
