"""The visibility and the widths of the structure tree's columns."""

from PySide6.QtCore import QObject, QPoint, Qt
from PySide6.QtWidgets import QMenu, QTreeView

from ismpn_desktop.core.translation import tr
from ismpn_desktop.model.element import ELEMENT_FIELDS
from ismpn_desktop.ui.editor.tree_cells import COLUMNS, DEFAULT_COLUMNS
from ismpn_desktop.ui.widgets.messages import plain_caption

_WIDTHS = {"id": 14, "name": 20, "role": 10, "law": 11, "mean_life": 8}
"""The default widths of columns, in widths of a digit."""
_WIDTHS |= {"variation": 6, "replace_time": 8, "cost": 7, "redundancy": 15}
_NAME_COLUMN = COLUMNS.index("name")
_NARROWEST_NAME, _WIDEST_NAME = 12, 32
"""The limits of the name column's automatic width, in widths of a digit."""


class TreeColumns(QObject):
    """The manager of a tree view's column widths, and of the header's menu for choosing columns."""

    def __init__(self, view: QTreeView) -> None:
        super().__init__(view)
        self._view = view
        header = view.header()
        header.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        header.customContextMenuRequested.connect(self._show_column_menu)
        for column, name in enumerate(COLUMNS):
            view.setColumnWidth(column, self._default_width(column))
            view.setColumnHidden(column, name not in DEFAULT_COLUMNS)

    def fit_headings(self) -> None:
        """Widen any column that cuts its heading short, as after a change of the heading's text."""
        for column in range(len(COLUMNS)):
            if not self._view.isColumnHidden(column):
                needed = self._view.header().sectionSizeHint(column)
                self._view.setColumnWidth(column, max(self._view.columnWidth(column), needed))
        self.fit_names()

    def fit_depth(self, depth: int) -> None:
        """Widen the first column, if need be, so that ids at this depth in the tree are visible."""
        # Allow for the indentation, and seven digits' width for the cell itself.
        needed = int(depth + 1) * self._view.indentation() + 7 * self._digit_width()
        if needed > self._view.columnWidth(0):
            self._view.setColumnWidth(0, needed)
            self.fit_names()

    def fit_names(self) -> None:
        """Give the name column the spare room, within its limits.

        It is left alone if it is hidden, is the last column, or has been made wider than the limit.
        """
        view, header, digit_width = self._view, self._view.header(), self._digit_width()
        in_order = map(header.logicalIndex, range(len(COLUMNS)))
        *others, last = (i for i in in_order if not view.isColumnHidden(i))
        if _NAME_COLUMN in others and view.columnWidth(_NAME_COLUMN) <= _WIDEST_NAME * digit_width:
            # The last column stretches to fill the view, so count its default width instead.
            other_widths = self._default_width(last) + sum(
                view.columnWidth(i) for i in others if i != _NAME_COLUMN
            )
            room = max(view.viewport().width() - other_widths, _NARROWEST_NAME * digit_width)
            view.setColumnWidth(_NAME_COLUMN, min(room, _WIDEST_NAME * digit_width))

    def _default_width(self, column: int) -> int:
        """Return a column's default width in pixels, which is at least what its heading needs."""
        wanted = _WIDTHS.get(COLUMNS[column], 0) * self._digit_width()
        return max(wanted, self._view.header().sectionSizeHint(column))

    def _digit_width(self) -> int:
        return self._view.fontMetrics().horizontalAdvance("0")

    def _show_column_menu(self, at: QPoint) -> None:
        """Show a menu that turns columns on and off, with the rarer ones in submenus by section."""
        menu = QMenu(self._view)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menus = {"": menu}
        # The first column holds the ids and the tree's branches, and cannot be turned off.
        for column, name in list(enumerate(COLUMNS))[1:]:
            section = "" if name in DEFAULT_COLUMNS else ELEMENT_FIELDS[name].section
            if section not in menus:
                menus[section] = QMenu(tr(section), menu)
                menu.addMenu(menus[section])
            action = menus[section].addAction(
                plain_caption(ELEMENT_FIELDS[name].in_display_units().title)
                if name in ELEMENT_FIELDS
                else tr("Role")
            )
            action.setCheckable(True)
            action.setChecked(not self._view.isColumnHidden(column))
            action.toggled.connect(
                lambda on, column=column: self._view.setColumnHidden(column, not on)
            )
        menu.popup(self._view.header().mapToGlobal(at))
