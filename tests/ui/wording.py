"""Gather every text that a window or a report can show, for the tests of translation."""

from PySide6.QtCore import QModelIndex, Qt
from PySide6.QtGui import QAction, QTextDocumentFragment
from PySide6.QtWidgets import (
    QAbstractItemView,
    QComboBox,
    QGraphicsScene,
    QGraphicsView,
    QHeaderView,
    QTabBar,
    QWidget,
)

from ismpn_desktop.ui.widgets.chart_view import ChartView

PROPERTIES = (
    *("text", "title", "description", "placeholderText", "prefix", "suffix", "windowTitle"),
    *("toolTip", "statusTip", "accessibleName", "accessibleDescription"),
)
ROLES = (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.ToolTipRole)


def texts_in(window):
    """Return the set of plain texts in a widget, its children and their actions."""
    # pyqtgraph gives each scene an action, for a menu of its own that is switched off.
    actions = [
        a for a in window.findChildren(QAction) if not isinstance(a.parent(), QGraphicsScene)
    ]
    parts = (window, *window.findChildren(QWidget), *actions)
    return {_plain(text) for part in parts for text in _texts_of(part) if isinstance(text, str)}


def chart_texts(chart):
    """Return a chart's title, axis labels, categories and series names."""
    names = (series.name for series in chart.series)
    return (chart.title, chart.x_label, chart.y_label, *chart.categories, *names)


def section_texts(section):
    """Yield every text in a section's sentences, charts and tables."""
    yield from (section.title, *section.sentences)
    for chart in section.charts:
        yield from chart_texts(chart)
    for table in section.tables:
        yield from (table.title, *table.headings)
        yield from (cell for row in table.rows for cell in row if isinstance(cell, str))


def _texts_of(part):
    """Yield the values that may be text in one widget or action, including its items."""
    yield from map(part.property, PROPERTIES)
    if isinstance(part, QTabBar):
        for tab in range(part.count()):
            yield from (part.tabText(tab), part.tabToolTip(tab))
    elif isinstance(part, QComboBox):
        yield from (part.itemData(row, role) for row in range(part.count()) for role in ROLES)
    elif isinstance(part, QHeaderView):
        for section in range(part.count()):
            yield from (part.model().headerData(section, part.orientation(), r) for r in ROLES)
    elif isinstance(part, QAbstractItemView) and part.model():
        yield from _cells(part.model(), QModelIndex())
    elif isinstance(part, ChartView):
        yield from chart_texts(part.chart)
    elif isinstance(part, QGraphicsView) and part.scene():
        yield from (item.toolTip() for item in part.scene().items())


def _cells(model, parent):
    """Yield the text and the tooltip of every cell under an index, at any depth."""
    for row in range(model.rowCount(parent)):
        column = 0
        while model.hasIndex(row, column, parent):
            yield from map(model.index(row, column, parent).data, ROLES)
            column += 1
        if model.inherits("QAbstractTableModel") or model.inherits("QAbstractListModel"):
            continue
        yield from _cells(model, model.index(row, 0, parent))


def _plain(text):
    return QTextDocumentFragment.fromHtml(text).toPlainText() if text.startswith("<") else text
