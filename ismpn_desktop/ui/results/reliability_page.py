"""The page of reliability without repair, for the selected element or else for the whole object."""

from PySide6.QtWidgets import QSizePolicy

from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.charts_and_tables import Section
from ismpn_desktop.studies.inputs import Values
from ismpn_desktop.summary.reliability import RELIABILITY, reliability_section
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.studies.page import StudyPage
from ismpn_desktop.ui.tasks import Work
from ismpn_desktop.ui.widgets.messages import plain_tooltip
from ismpn_desktop.ui.widgets.note import Note
from ismpn_desktop.ui.widgets.table_view import TableView


class ReliabilityPage(StudyPage):
    """A table of figures and plots of the life distribution.

    The figures stand above their inputs, which leaves the rest of a short pane to the plots.
    """

    manual_page = "reference/results.md"

    def __init__(self, document: Document) -> None:
        super().__init__(document, RELIABILITY)
        self.subject, self.table = Note(meaning="text"), TableView()
        self.subject.setToolTip(plain_tooltip(tr("Select an element to see its own life.")))
        self.table.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.table.hide()
        self.side.setSpacing(4)
        self.side.insertWidget(0, self.subject)
        self.side.insertWidget(1, self.table)
        self.set_side_width(23)

    def depends_on(self) -> object:
        """Return what outdates the answer: the shown variant's inputs, and the selected element."""
        return self.document.scenario, self._selected_id()

    def work(self, values: Values) -> Work:
        """Return the work that calculates the selected element's reliability, or the object's."""
        scenario, element = self.document.scenario, self._selected_id()
        return lambda _, stop: reliability_section(scenario, element, values, cancel=stop)

    def update_answer(self) -> None:
        """Start calculating again, and say so above the table."""
        self.subject.show_text(tr("Computing…"), "muted")
        super().update_answer()

    def show_answer(self, answer: Section) -> None:
        """Show the sentences and the table above the form, and the plots beside it."""
        self.subject.show_text(" ".join(answer.sentences), "text")
        self.table.set_table(answer.tables[0])
        self.table.show()
        if answer.charts:
            self.view.set_section(Section(answer.title, charts=answer.charts))
        else:
            self.view.set_message(tr("Its chances do not change with time, so there is no plot."))

    def show_refusal(self, error: InputError) -> None:
        """Hide the table, and show the first few problems."""
        self.subject.show_text("")
        self.table.hide()
        super().show_refusal(InputError(*error.problems[:5]))

    def _selected_id(self) -> str | None:
        """Return the selected element's id, or `None` if the root or nothing is selected."""
        selection, structure = self.document.selection, self.document.scenario.structure
        return selection[0] if selection and structure[selection[0]].parent else None
