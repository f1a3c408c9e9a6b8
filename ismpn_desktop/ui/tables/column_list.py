"""A table's columns, each with the field and the unit that it is read as."""

from collections.abc import Mapping, Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent, QWheelEvent
from PySide6.QtWidgets import QComboBox, QHeaderView, QTableWidget, QTableWidgetItem

from ismpn_desktop.exchange.reading.choices import IGNORE, shortened
from ismpn_desktop.exchange.reading.columns import Column
from ismpn_desktop.exchange.reading.units import units_of
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.text import tr
from ismpn_desktop.ui.widgets.messages import plain_tooltip

_HEADING, _VALUES, _FIELD, _UNIT = range(4)


class Chooser(QComboBox):
    """A list of keys with labels. Scrolling past it changes nothing, and nor does browsing it."""

    def __init__(self, tooltip: str, letters: int = 12) -> None:
        super().__init__()
        self.setToolTip(plain_tooltip(tooltip))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(letters)
        self.setMaxVisibleItems(20)

    def offer(self, labels: Mapping[str, str], current: str) -> None:
        self.clear()
        for key, label in labels.items():
            self.addItem(label, key)
        self.setCurrentIndex(self.findData(current))

    def showPopup(self) -> None:
        self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 40)
        super().showPopup()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """On a closed list, Qt would take each entry that a key passes over for an answer."""
        typed = event.text().strip()
        if Qt.Key.Key_Home <= event.key() <= Qt.Key.Key_PageDown or (typed and typed.isprintable()):
            self.showPopup()
            if typed:
                self.view().keyboardSearch(typed)
        else:
            super().keyPressEvent(event)

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()


class ColumnList(QTableWidget):
    chosen = Signal(str)
    """Carries an answer such as `D=mean_life:years`."""

    def __init__(self, fields: Mapping[str, Field]) -> None:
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
        """The field's and the unit's, for each column."""

    def show_columns(self, columns: Sequence[Column]) -> None:
        """The lists stay from one reading to the next, and so does the keyboard's place."""
        self._columns = columns
        self.setRowCount(len(columns))
        self.setVerticalHeaderLabels([column.letter for column in columns])
        del self.choosers[len(columns) :]
        self.choosers += map(self._add_choosers, range(len(self.choosers), len(columns)))
        fields = {name: tr(field.label) for name, field in self._fields.items()}
        for row, (column, (field, unit)) in enumerate(zip(columns, self.choosers, strict=True)):
            values = list(dict.fromkeys(filter(None, map(shortened, column.cells[:50]))))[:5]
            for section, text in (
                (_HEADING, shortened(column.heading)),
                (_VALUES, "; ".join(values)),
            ):
                item = QTableWidgetItem(text)
                item.setToolTip(plain_tooltip(text))
                self.setItem(row, section, item)
            field.offer(
                {IGNORE: tr("(ignored)"), **fields}, column.field.name if column.field else IGNORE
            )
            units = units_of(column.field) if column.field else ()
            shown = column.unit or (units[0] if units and not column.unit_unclear else None)
            unit.offer({u.key: tr(u.label) for u in units}, shown.key if shown else "")
            unit.setEnabled(len(units) > 1)

    def _add_choosers(self, row: int) -> tuple[Chooser, Chooser]:
        field = Chooser(tr("What this column holds."), 16)
        unit = Chooser(tr("The unit that this column's numbers are in."), 11)
        field.activated.connect(lambda: self._choose(row, field.currentData()))
        unit.activated.connect(
            lambda: self._choose(row, f"{field.currentData()}:{unit.currentData()}")
        )
        self.setCellWidget(row, _FIELD, field)
        self.setCellWidget(row, _UNIT, unit)
        return field, unit

    def _choose(self, row: int, meaning: str) -> None:
        self.chosen.emit(f"{self._columns[row].letter}={meaning}")
