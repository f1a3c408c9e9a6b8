"""Which of the tree's columns are shown, and how wide."""

from PySide6.QtCore import QObject, QPoint, Qt
from PySide6.QtWidgets import QMenu, QTreeView

from ismpn_desktop.model.element import FIELDS
from ismpn_desktop.model.text import tr
from ismpn_desktop.ui.editor.cells import COLUMNS, USUAL_COLUMNS
from ismpn_desktop.ui.widgets.messages import plain_caption

_WIDTHS = {"id": 14, "name": 20, "role": 10, "law": 11, "mean_life": 8}
_WIDTHS |= {"variation": 6, "replace_time": 8, "cost": 7, "redundancy": 15}
_NAME, _NARROWEST_NAME, _WIDEST_NAME = COLUMNS.index("name"), 12, 32
"""Widths are in digits."""


class TreeColumns(QObject):
    def __init__(self, view: QTreeView) -> None:
        super().__init__(view)
        self._view = view
        header = view.header()
        header.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        header.customContextMenuRequested.connect(self._offer_columns)
        for column, name in enumerate(COLUMNS):
            view.setColumnWidth(column, self._usual_width(column))
            view.setColumnHidden(column, name not in USUAL_COLUMNS)

    def fit_headings(self) -> None:
        """Widen any column that cuts its heading short, as one laid out in another language can."""
        for column in range(len(COLUMNS)):
            if not self._view.isColumnHidden(column):
                needed = self._view.header().sectionSizeHint(column)
                self._view.setColumnWidth(column, max(self._view.columnWidth(column), needed))
        self.fit_names()

    def make_room(self, depth: int) -> None:
        needed = int(depth + 1) * self._view.indentation() + 7 * self._digit()
        if needed > self._view.columnWidth(0):
            self._view.setColumnWidth(0, needed)
            self.fit_names()

    def fit_names(self) -> None:
        """The names take what room the other columns leave, unless the user made them wider."""
        view, header, digit = self._view, self._view.header(), self._digit()
        in_order = map(header.logicalIndex, range(len(COLUMNS)))
        *others, last = (i for i in in_order if not view.isColumnHidden(i))
        if _NAME in others and view.columnWidth(_NAME) <= _WIDEST_NAME * digit:
            # The last is stretched, so its present width says nothing.
            taken = self._usual_width(last) + sum(view.columnWidth(i) for i in others if i != _NAME)
            room = max(view.viewport().width() - taken, _NARROWEST_NAME * digit)
            view.setColumnWidth(_NAME, min(room, _WIDEST_NAME * digit))

    def _usual_width(self, column: int) -> int:
        wanted = _WIDTHS.get(COLUMNS[column], 0) * self._digit()
        return max(wanted, self._view.header().sectionSizeHint(column))

    def _digit(self) -> int:
        return self._view.fontMetrics().horizontalAdvance("0")

    def _offer_columns(self, at: QPoint) -> None:
        menu = QMenu(self._view)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        sections = {"": menu}
        for column, name in list(enumerate(COLUMNS))[1:]:
            section = "" if name in USUAL_COLUMNS else FIELDS[name].section
            if section not in sections:
                sections[section] = QMenu(tr(section), menu)
                menu.addMenu(sections[section])
            action = sections[section].addAction(
                plain_caption(FIELDS[name].shown().title) if name in FIELDS else tr("Role")
            )
            action.setCheckable(True)
            action.setChecked(not self._view.isColumnHidden(column))
            action.toggled.connect(
                lambda on, column=column: self._view.setColumnHidden(column, not on)
            )
        menu.popup(self._view.header().mapToGlobal(at))
