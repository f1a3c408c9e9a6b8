"""The page of the design optimiser, with its editable list of possible redesigns.

A redesign shortens an element's replacement time at a cost. The optimiser chooses which of them to
make.
"""

from dataclasses import replace

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtWidgets import QAbstractItemView, QHeaderView, QTableWidget, QTableWidgetItem

from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import tr
from ismpn_desktop.editing.element_edits import set_values
from ismpn_desktop.formatting.display import current_display
from ismpn_desktop.model.element import ELEMENT_FIELDS, Element
from ismpn_desktop.model.project import Overrides
from ismpn_desktop.studies.optimisers.catalogue import OPTIMISERS
from ismpn_desktop.studies.optimisers.decision_variables.design import redesigns
from ismpn_desktop.studies.optimisers.design import DESIGN, MAX_CANDIDATES
from ismpn_desktop.studies.optimisers.saved import answer_key
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.optimisers.page import OptimiserPage
from ismpn_desktop.ui.widgets.element_chooser import choose_elements
from ismpn_desktop.ui.widgets.messages import plain_tooltip

_EDITABLE_COLUMNS = {2: "redesign_time", 3: "redesign_cost"}
"""The element's field that each editable column of the list holds, by the column's index."""
_INITIAL_INPUTS = replace(
    DESIGN,
    fields=tuple(
        replace(field, default="life_cycle_cost") if field.name == "goal" else field
        for field in DESIGN.fields
    ),
)
"""The optimiser's inputs, with a default goal that counts the cost of the redesigns.

Only the window starts from that goal, because scripts rely on the command's own default.
"""


class DesignPage(OptimiserPage):
    """The design optimiser's form and answer, with the list of elements that may be redesigned."""

    def __init__(self, document: Document) -> None:
        advice = tr(
            "Add elements to the list. Give each its replacement time if redesigned and the cost "
            "of that, then press Find."
        )
        super().__init__(document, OPTIMISERS["design"], advice)
        self._redesigns: list[Element] = []
        """The element in each row of the list."""
        self.add_heading(tr("Possible redesigns"))
        self.table = self._make_table()
        self._fill_table()
        self.side.addWidget(self.table, 1)
        self.add_button(
            tr("Add elements…"), tr("Find them in a list of the whole structure."), self._add
        )
        self.remove_rows = self.add_button(
            tr("Remove from the list"), tr("Clear the redesigns of the marked rows."), self._remove
        )
        self.table.cellChanged.connect(self._cell_edited, Qt.ConnectionType.QueuedConnection)
        self.table.itemSelectionChanged.connect(self._enable_buttons)

    def refresh(self) -> None:
        """Refresh the page, and refill the list if its elements or the units have changed."""
        # An answer without saved inputs was found with the command's defaults.
        has_answer = answer_key(self.optimiser) in self.document.project.studies
        self.inputs = DESIGN if has_answer else _INITIAL_INPUTS
        super().refresh()
        if not self.isVisible():
            return
        # These are the elements that have a redesign's time or cost. The list stops one past the
        # most that a search accepts. A search with too many is refused, and says how many it has.
        elements = redesigns(self.document.scenario)[: MAX_CANDIDATES + 1]
        if (elements, current_display()) != (self._redesigns, self._display):
            self._redesigns = elements
            self._fill_table()
        self._enable_buttons()

    def _make_table(self) -> QTableWidget:
        """Make the empty list, with columns for the element, its two times and the cost."""
        table = QTableWidget(0, 4)
        table.setAccessibleName(tr("Possible redesigns"))
        table.verticalHeader().hide()
        table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        table.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        table.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        table.setTabKeyNavigation(False)
        table.setWordWrap(False)
        table.setMinimumHeight(16 * self.fontMetrics().height())
        return table

    def _fill_table(self) -> None:
        """Write the headings and rows of the list, in the units that are now displayed."""
        self._display = current_display()
        """The display units that the list was last filled in."""
        self._fields = {
            name: ELEMENT_FIELDS[name].in_display_units()
            for name in ("replace_time", *_EDITABLE_COLUMNS.values())
        }
        """The fields of the columns after the first, which format and parse in those units."""
        self.table.setHorizontalHeaderItem(0, QTableWidgetItem(tr("Element")))
        labels = tr("Time now"), tr("New time"), tr("Cost")
        for column, (field, label) in enumerate(zip(self._fields.values(), labels, strict=True), 1):
            # Break the heading into two lines, at its first space.
            heading = QTableWidgetItem(field.heading(label).replace(" ", "\n", 1))
            heading.setToolTip(plain_tooltip(f"{field.title}\n{field.help_text}"))
            self.table.setHorizontalHeaderItem(column, heading)
        with QSignalBlocker(self.table):
            self.table.setRowCount(len(self._redesigns))
            for row, element in enumerate(self._redesigns):
                values = (
                    shown_field.format(getattr(element, name))
                    for name, shown_field in self._fields.items()
                )
                texts = [element.label, *values]
                for column, text in enumerate(texts):
                    item = QTableWidgetItem(text)
                    item.setToolTip(plain_tooltip(element.label))
                    if column not in _EDITABLE_COLUMNS:
                        item.setFlags(item.flags() & ~Qt.ItemFlag.ItemIsEditable)
                    self.table.setItem(row, column, item)

    def _enable_buttons(self) -> None:
        self.remove_rows.setEnabled(bool(self.table.selectedItems()))

    def _cell_edited(self, row: int, column: int) -> None:
        """Save an edited cell. Text that cannot be read stays in it, with a message."""
        element, name, item = (
            self._redesigns[row],
            _EDITABLE_COLUMNS[column],
            self.table.item(row, column),
        )
        assert item
        try:
            value = self._fields[name].parse(item.text())
        except InputError as error:
            self.note.show_text(error.problems[0].about(element, name).message, "error")
        else:
            self.note.show_text("")
            self._edit(tr("Edit a redesign"), {element.id: {name: value}})

    def _add(self) -> str:
        """Ask for elements to add to the list, and return a prompt if any are new.

        A redesign cost of 0 puts an element on the list. Its time is left for the user to give.
        """
        listed_ids = {element.id for element in redesigns(self.document.scenario)}
        ids = choose_elements(self, self.document.scenario.structure, self.document.selection)
        new_values = {i: {"redesign_cost": 0.0} for i in ids or () if i not in listed_ids}
        self._edit(tr("Add redesigns"), new_values)
        return tr("Give each new row its time and its cost.") if new_values else ""

    def _remove(self) -> None:
        """Take the selected rows off the list, by clearing their redesign times and costs."""
        ids = {self._redesigns[item.row()].id for item in self.table.selectedItems()}
        self._edit(
            # `fromkeys` gives both fields the value `None`.
            tr("Remove redesigns"),
            {i: dict.fromkeys(_EDITABLE_COLUMNS.values()) for i in ids},
        )

    def _edit(self, text: str, values: Overrides) -> None:
        """Set elements' fields in the current variant, in one undo step named `text`.

        `values` holds the new values by element id and then by field name.
        """
        document = self.document
        document.edit(text, set_values(document.project, document.variant, values))
