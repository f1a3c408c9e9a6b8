"""Reliability without repair, of the selected element or else of the object."""

from PySide6.QtWidgets import QSplitter

from ismpn_desktop.model.text import tr
from ismpn_desktop.studies.inputs import Values
from ismpn_desktop.summary.reliability import RELIABILITY, reliability_finding
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.studies.page import StudyPage
from ismpn_desktop.ui.tasks import Work
from ismpn_desktop.ui.widgets.note import Note


class ReliabilityPage(StudyPage):
    def __init__(self, document: Document) -> None:
        super().__init__(document, RELIABILITY)
        self.side.addWidget(Note(tr("Select an element in the tree to see its own life.")))
        # Three short fields leave the width to the plots.
        for splitter in self.findChildren(QSplitter):
            splitter.setSizes([self.fontMetrics().averageCharWidth() * 24, 1])

    def depends_on(self) -> object:
        return self.document.scenario, self._element()

    def work(self, values: Values) -> Work:
        scenario, element = self.document.scenario, self._element()
        return lambda _, stop: reliability_finding(scenario, element, values, cancel=stop)

    def _element(self) -> str | None:
        selection, structure = self.document.selection, self.document.scenario.structure
        return selection[0] if selection and structure[selection[0]].parent else None
