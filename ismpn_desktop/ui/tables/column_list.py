"""The list of a table's columns, where the user chooses the field and unit that each is read as.

A field is one of the inputs that a column can hold, such as the mean life. This module also has
`Chooser`, the drop-down list that the table dialogs use for every answer.
"""

from collections.abc import Mapping, Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent, QWheelEvent
from PySide6.QtWidgets import QComboBox, QHeaderView, QTableWidget, QTableWidgetItem

from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.reading.cells import shorten
from ismpn_desktop.exchange.reading.columns import Column
from ismpn_desktop.exchange.reading.context import IGNORE
from ismpn_desktop.exchange.reading.units import units_of
from ismpn_desktop.model.fields import Field
from ismpn_desktop.ui.widgets.messages import plain_tooltip

_HEADING, _VALUES, _FIELD, _UNIT = range(4)


class Chooser(QComboBox):
    """A drop-down list of keys with labels, whose choice changes only when the user picks one.

    Scrolling past it changes nothing, and nor does browsing it with the keyboard.
    """

    def __init__(self, tooltip: str, letters: int = 12) -> None:
        """`letters` is the least width of the closed list, in characters."""
        super().__init__()
        self.setToolTip(plain_tooltip(tooltip))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(letters)
        self.setMaxVisibleItems(20)

    def offer(self, labels: Mapping[str, str], current: str) -> None:
        """List the labels by their keys, and select `current`, or nothing if it is absent."""
        self.clear()
        for key, label in labels.items():
            self.addItem(label, key)
        self.setCurrentIndex(self.findData(current))

    def showPopup(self) -> None:
        """Open the list, wide enough for its longest label even if the closed list is narrow."""
        self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 40)
        super().showPopup()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Open the list for an arrow, a paging key or a character. Other keys act as usual.

        With the list closed, Qt would take each entry that such a key passes for an answer.
        """
        typed = event.text().strip()
        # This range holds Home, End, the four arrows, Page Up and Page Down.
        if Qt.Key.Key_Home <= event.key() <= Qt.Key.Key_PageDown or (typed and typed.isprintable()):
            self.showPopup()
            if typed:
                self.view().keyboardSearch(typed)
        else:
            super().keyPressEvent(event)

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()


class ColumnList(QTableWidget):
    """A grid with a row for each column of a table: its heading, first values, field and unit."""

    chosen = Signal(str)
    """Carries an answer about a column, such as `D=mean_life:years`."""

    def __init__(self, fields: Mapping[str, Field]) -> None:
        """`fields` are what a column may be read as, by name."""
        super().__init__(0, 4)
        self._fields = fields
        self.setHorizontalHeaderLabels(
            [tr("Heading"), tr("First values"), tr("Read as"), tr("Unit")]
        )
        self.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.setSelectionMode(QTableWidget.SelectionMode.NoSelection)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        for section in (_FIELD, _UNIT):
            self.horizontalHeader().setSectionResizeMode(
                section, QHeaderView.ResizeMode.ResizeToContents
            )
        self._columns: Sequence[Column] = ()
        self.choosers: list[tuple[Chooser, Chooser]] = []
        """The choosers of the field and of the unit, for each column."""

    def show_columns(self, columns: Sequence[Column]) -> None:
        """Show how each column was read. The choosers are reused, so the keyboard focus stays."""
        self._columns = columns
        self.setRowCount(len(columns))
        self.setVerticalHeaderLabels([column.letter for column in columns])
        del self.choosers[len(columns) :]
        self.choosers += map(self._add_choosers, range(len(self.choosers), len(columns)))
        field_labels = {name: tr(field.label) for name, field in self._fields.items()}
        for row, (column, (field, unit)) in enumerate(zip(columns, self.choosers, strict=True)):
            filled_cells = filter(None, map(shorten, column.cells[:50]))
            values = list(dict.fromkeys(filled_cells))[:5]  # The first few that are distinct.
            for section, text in (
                (_HEADING, shorten(column.heading)),
                (_VALUES, "; ".join(values)),
            ):
                item = QTableWidgetItem(text)
                item.setToolTip(plain_tooltip(text))
                self.setItem(row, section, item)
            field.offer(
                {IGNORE: tr("(ignored)"), **field_labels},
                column.field.name if column.field else IGNORE,
            )
            units = units_of(column.field) if column.field else ()
            # A column that names no unit is read in its field's first. An unclear unit is left
            # blank.
            shown_unit = column.unit or (units[0] if units and not column.unit_unclear else None)
            unit.offer({u.key: tr(u.label) for u in units}, shown_unit.key if shown_unit else "")
            unit.setEnabled(len(units) > 1)

    def _add_choosers(self, row: int) -> tuple[Chooser, Chooser]:
        """Put the choosers of a field and a unit into a row, and return them."""
        field = Chooser(tr("What this column holds."), 16)
        unit = Chooser(tr("The unit that this column's numbers are in."), 11)
        field.activated.connect(lambda: self._emit_answer(row, field.currentData()))
        unit.activated.connect(
            lambda: self._emit_answer(row, f"{field.currentData()}:{unit.currentData()}")
        )
        self.setCellWidget(row, _FIELD, field)
        self.setCellWidget(row, _UNIT, unit)
        return field, unit

    def _emit_answer(self, row: int, meaning: str) -> None:
        """Emit what a row's column is to be read as. `meaning` is `FIELD` or `FIELD:UNIT`."""
        self.chosen.emit(f"{self._columns[row].letter}={meaning}")
