"""Passive duplication."""

from ismpn_desktop.studies.duplication import DUPLICATION, RATES, start_from
from ismpn_desktop.studies.inputs import Values
from ismpn_desktop.summary.studies.duplication import duplication_finding
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.studies.chain_view import ChainView
from ismpn_desktop.ui.studies.page import StudyPage
from ismpn_desktop.ui.tasks import Work


class DuplicationPage(StudyPage):
    manual_page = "reference/studies.md#passive-duplication"
    has_samples = True

    def __init__(self, document: Document) -> None:
        super().__init__(document, DUPLICATION, start_from)
        self.chain = ChainView()
        self.main.insertWidget(0, self.chain)

    def work(self, values: Values) -> Work:
        self.chain.set_rates([values[rate.name] for rate in RATES])
        return lambda *_: duplication_finding(values)
