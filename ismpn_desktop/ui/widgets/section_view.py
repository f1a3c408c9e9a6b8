"""A widget that shows one `Section`: a block of sentences, charts and tables.

The charts go between the sentences and the tables, or beside them both if the view is short. Unless
they say otherwise, the sizes in this module are in heights of a line of text, so that they follow
the font.
"""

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

from ismpn_desktop.formatting.charts_and_tables import Section
from ismpn_desktop.ui.widgets.chart_view import ChartView
from ismpn_desktop.ui.widgets.messages import plain_label
from ismpn_desktop.ui.widgets.note import Note
from ismpn_desktop.ui.widgets.table_view import TableView

_CHART_WIDTH, _CHART_HEIGHT = 22, 14
"""The size that a chart is given where there is room."""
_MIN_CHART_WIDTH, _MIN_CHART_HEIGHT = 11, 8
"""The size that a chart may be squeezed to in a short view."""
_GRID_CELL_WIDTH, _GRID_CELL_HEIGHT = 16, 12
"""The room that each chart should have in the grid of a section that has only charts."""
_NO_LIMIT = 2**24 - 1
"""Qt's largest widget size, in pixels, which stands for no maximum."""
_SHORT_VIEW_HEIGHT = 24
"""In a wide view that is lower than this, the charts go beside the text instead of below it."""


class SectionView(QWidget):
    """A scrolling view of a section's sentences, charts and tables, or of a message in their place.

    It reuses its widgets from one section to the next, so that an answer which updates as the user
    types does not flicker.
    """

    def __init__(self, parent: QWidget | None = None, headline: bool = False) -> None:
        """Build an empty view. With `headline`, a section's first sentence is shown in bold."""
        super().__init__(parent)
        self._headline_count = int(headline)
        """How many of the first sentences are shown in bold: one or none."""
        self.section: Section | None = None
        """The section on show, or `None` while a message takes its place."""
        self.chart_views: list[ChartView] = []
        self.table_views: list[TableView] = []
        self._captions: list[QLabel] = []
        self._arrangement: object = None
        """The arguments with which `_place_charts` was last called."""
        self.headline, self.sentences, self.message = _bold_label(), plain_label(), Note()
        self.message.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.message.setContentsMargins(16, 4, 16, 4)
        self.message.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self._charts = QWidget()
        self._grid = QGridLayout(self._charts)
        self._grid.setContentsMargins(0, 0, 0, 0)
        # The main area holds everything, except that the charts move to the side area in a short
        # view.
        self._main, self._column = _scrolling_column()
        self._aside, self._aside_column = _scrolling_column()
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

    def set_section(self, section: Section) -> None:
        """Show a section, adding chart and table widgets as needed and hiding the spare ones."""
        self.section = section
        self.message.show_text("")
        for label, lines in (
            (self.headline, section.sentences[: self._headline_count]),
            (self.sentences, section.sentences[self._headline_count :]),
        ):
            label.setText("\n".join(lines))
            label.setVisible(bool(lines))
        while len(self.chart_views) < len(section.charts):
            self.chart_views.append(ChartView(self._charts))
        while len(self.table_views) < len(section.tables):
            self._add_table()
        for i, view in enumerate(self.chart_views):
            view.setVisible(i < len(section.charts))
            if i < len(section.charts):
                view.set_chart(section.charts[i])
        for i, (caption, table) in enumerate(zip(self._captions, self.table_views, strict=True)):
            table.setVisible(used := i < len(section.tables))
            caption.setVisible(used and bool(section.tables[i].title))
            if used:
                caption.setText(section.tables[i].title)
                table.set_table(section.tables[i])
        self._arrange()
        # Lay out now. Qt would take several turns of its event loop, with the charts overlapping.
        for widget in filter(None, (self._charts, self._main.widget(), self._main)):
            QCoreApplication.sendEvent(widget, QEvent(QEvent.Type.LayoutRequest))

    def set_message(self, text: str) -> None:
        """Show a message in place of a section, such as what to do next or what is wrong."""
        self.section = None
        self.message.setText(text)
        self.message.show()
        self._main.hide()
        self._aside.hide()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._arrange()

    def _add_table(self) -> None:
        """Append an empty table view, with its caption, to the main column."""
        caption, table = _bold_label(), TableView()
        table.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        for widget in (caption, table):
            # The layout's last item is the stretch, which must stay last.
            self._column.insertWidget(self._column.count() - 1, widget)
        self._captions.append(caption)
        self.table_views.append(table)

    def _arrange(self) -> None:
        """Choose the charts' position, number of columns and height to suit the view's size.

        The lengths in this method are in pixels. Nothing happens while a message is shown.
        """
        if (section := self.section) is None:
            return
        chart_count, line_height, width = (
            len(section.charts),
            self.fontMetrics().height(),
            self.width(),
        )
        is_short = self.height() < min(_SHORT_VIEW_HEIGHT * line_height, width / 1.8)
        beside = is_short and bool(chart_count) and bool(section.sentences or section.tables)
        if beside:
            table_widths = [
                view.sizeHint().width() + 32 for view in self.table_views if not view.isHidden()
            ]
            # The text gets a third of the width, or a quarter beside three charts or more. Tables
            # can widen it up to five eighths.
            text_width = min(
                max([width // (3 if chart_count < 3 else 4), *table_widths]), width * 5 // 8
            )
            width -= text_width  # From here on, this is the width that is left for the charts.
            self._row.setStretch(self._row.indexOf(self._main), text_width)
            self._row.setStretch(self._row.indexOf(self._aside), width)
        # A sideways chart has horizontal bars, with their names taking up part of its width.
        squeezed = is_short and not any(chart.sideways for chart in section.charts)
        max_columns = max(
            int(width / ((_MIN_CHART_WIDTH if squeezed else _CHART_WIDTH) * line_height)), 1
        )
        # Use as few rows as possible, and spread the charts evenly over them.
        columns = (
            math.ceil(chart_count / math.ceil(chart_count / max_columns)) if chart_count else 1
        )
        height = min(
            _CHART_HEIGHT * line_height, max(self.height() - 16, _MIN_CHART_HEIGHT * line_height)
        )
        if chart_count and not (section.sentences or section.tables):
            # More and lower charts in each row are better than a row that the edge cuts off.
            rows = min(
                max(self.height() // (_GRID_CELL_HEIGHT * line_height), 1), math.isqrt(chart_count)
            )
            wanted_columns = min(
                math.ceil(chart_count / rows), width // (_GRID_CELL_WIDTH * line_height)
            )
            columns = max(wanted_columns, columns if is_short else 1)
            row_height = (self.height() - 6) // math.ceil(chart_count / columns) - 6
            height = min(
                height,
                _GRID_CELL_HEIGHT * line_height - 16,
                max(row_height, _MIN_CHART_HEIGHT * line_height),
            )
        for view, chart in zip(self.chart_views, section.charts, strict=False):
            category_count = len(chart.categories) if chart.sideways else 0
            # A sideways chart needs a line for each category, up to 40, and five lines besides.
            view.setMinimumHeight(
                min_height := max(height, (min(category_count, 40) + 5) * line_height)
            )
            # A few bars should not swell to fill the page.
            few_bars = category_count and chart_count == 1 and section.tables and not beside
            self._charts.setMaximumHeight(
                max(min_height, (2 * category_count + 5) * line_height) if few_bars else _NO_LIMIT
            )
        self._main.show()
        self._aside.setVisible(beside)
        if self._arrangement != (beside, chart_count, columns):
            self._arrangement = (beside, chart_count, columns)
            self._place_charts(beside, chart_count, columns)

    def _place_charts(self, beside: bool, count: int, columns: int) -> None:
        """Put the first `count` charts in a grid, either beside the text or under the sentences."""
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
        # A grid never drops columns, so give no stretch to those that are now unused.
        for column in range(self._grid.columnCount()):
            self._grid.setColumnStretch(column, column < columns)


def _bold_label() -> QLabel:
    label = plain_label()
    font = label.font()
    font.setBold(True)
    label.setFont(font)
    return label


def _scrolling_column() -> tuple[QScrollArea, QVBoxLayout]:
    """Return a frameless area that scrolls vertically, and the layout of its contents."""
    area, contents = QScrollArea(widgetResizable=True), QWidget()
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    layout = QVBoxLayout(contents)
    layout.setContentsMargins(6, 6, 6, 6)
    area.setWidget(contents)
    return area, layout
