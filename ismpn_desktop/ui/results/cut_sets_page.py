"""The page of the object's minimal cut sets, and of the importance measures of its parts.

A minimal cut set is a set of failures that together bring the object down, none of which can be
left out. Each such failure is an event, whose `ids` are the elements that it stands for. An
analysis's `points` hold the cut sets and the events' importance, in the order of the tables' rows.
A scenario is the structure and settings of the design variant that the window shows.
"""

import threading
from collections.abc import Callable

from PySide6.QtWidgets import QHBoxLayout, QTabWidget

from ismpn_desktop.analytic.bdd import NotExact
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.charts_and_tables import Section
from ismpn_desktop.studies.inputs import Values
from ismpn_desktop.summary.cut_sets import (
    CUT_SETS,
    CutSetAnalysis,
    analyse_cut_sets,
    cut_sets_section,
)
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.studies.page import StudyPage
from ismpn_desktop.ui.tasks import Work
from ismpn_desktop.ui.widgets.messages import plain_tooltip
from ismpn_desktop.ui.widgets.note import Note
from ismpn_desktop.ui.widgets.table_view import TableView


class CutSetsPage(StudyPage):
    """Two tables, of cut sets and of importance. Choosing a row highlights its elements.

    `simulate` runs the current variant. It is offered where there is no exact answer, and after
    Stop.
    """

    manual_page = "reference/logic.md"

    def __init__(self, document: Document, simulate: Callable[[], None]) -> None:
        super().__init__(document, CUT_SETS)
        self.summary, self.sets, self.importance = Note(meaning="text"), TableView(), TableView()
        self.tabs = QTabWidget(documentMode=True)
        self.tabs.addTab(self.sets, tr("The likeliest cut sets"))
        self.tabs.addTab(self.importance, tr("Importance of one copy"))
        self.tabs.setTabToolTip(0, plain_tooltip(tr("Choose a row to light it in the structure.")))
        self.tabs.setTabToolTip(1, plain_tooltip(_measures_tooltip()))
        self.main.addWidget(self.tabs, 1)
        self.side.addWidget(self.summary)
        self.stop_button = self.add_button(tr("Stop"), tr("Stop calculating."), self._stop)
        self.again_button = self.add_button(tr("Calculate"), tr("Start again."), self.update_answer)
        self.simulate_button = self.add_button(
            tr("Simulate instead"), tr("Run the current variant."), simulate
        )
        buttons = QHBoxLayout()
        # `add_button` puts each button on a line of its own. These share one.
        for button in (self.stop_button, self.again_button, self.simulate_button):
            self.side.removeWidget(button)
            buttons.addWidget(button)
            button.hide()
        self.side.addLayout(buttons)
        self.side.setSpacing(4)
        self.set_side_width(23)
        self._analysis: CutSetAnalysis | None = None
        """What the tables show, or `None` from the start of a calculation until its answer."""
        self._show_tables(False)
        self.sets.rows_chosen.connect(self._highlight_cut_sets)
        self.importance.rows_chosen.connect(self._highlight_events)

    def depends_on(self) -> object:
        """Return the current variant's scenario."""
        return self.document.scenario

    def work(self, values: Values) -> Work:
        """Return the work that finds the cut sets of the whole object, and tabulates them."""
        scenario = self.document.scenario

        def analyse(_: object, stop: threading.Event) -> tuple[CutSetAnalysis, Section]:
            analysis = analyse_cut_sets(scenario, None, values, stop)
            return analysis, cut_sets_section(scenario.structure, analysis)

        return analyse

    def update_answer(self) -> None:
        """Forget the old cut sets, start finding new ones, and show only the fields that apply."""
        self._analysis = None
        # The basis is a mission without repair, whose length is "at", or the long run with repair.
        # "most" is the number of cut sets to list.
        for_mission = self.form.values()["basis"] == "mission"
        self.form.show_only(["basis", "most", "at"] if for_mission else ["basis", "most"])
        self.summary.show_text(tr("Computing…"), "muted")
        for button in (self.again_button, self.simulate_button):
            button.hide()
        super().update_answer()

    def show_answer(self, answer: tuple[CutSetAnalysis, Section]) -> None:
        """Fill both tables, and clear their selection and the highlight."""
        self._analysis, section = answer
        self.summary.show_text(" ".join(section.sentences), "text")
        for view, table in zip((self.sets, self.importance), section.tables, strict=True):
            view.select_rows([])
            view.set_table(table)
        self.document.highlight(())
        self._show_tables(True)

    def show_refusal(self, error: InputError) -> None:
        """Show the first few problems, and offer a simulation if there is no exact answer."""
        self.summary.show_text("")
        self._show_tables(False)
        self.simulate_button.setVisible(isinstance(error, NotExact))
        super().show_refusal(InputError(*error.problems[:5]))

    def _show_calculating(self) -> None:
        """Replace the old tables with a message, and offer Stop, if the work is still running."""
        if self.task.running:
            self._show_tables(False)
            self.stop_button.show()
        super()._show_calculating()

    def _stop(self) -> None:
        """Cancel the calculation, and offer to start it again or to simulate instead."""
        self.task.cancel()
        self.summary.show_text("")
        self._show_tables(False)
        self.view.set_message(tr("Stopped."))
        self.again_button.show()
        self.simulate_button.show()

    def _show_tables(self, shown: bool) -> None:
        """Show either the tables or the message in their place, and hide Stop in both cases."""
        self.tabs.setVisible(shown)
        self.view.setVisible(not shown)
        self.stop_button.hide()

    def _highlight_cut_sets(self, rows: list[int]) -> None:
        """Highlight the elements of the cut sets in these rows of the first table."""
        if self._analysis:
            sets = self._analysis.points.cut_sets
            self.document.highlight(
                i for row in rows for event in sets[row].events for i in event.ids
            )

    def _highlight_events(self, rows: list[int]) -> None:
        """Highlight the elements of the events in these rows of the importance table."""
        if self._analysis:
            ranked = self._analysis.points.importance
            self.document.highlight(i for row in rows for i in ranked[row].event.ids)


def _measures_tooltip() -> str:
    """Return a line of explanation for each importance measure."""
    return tr(
        "Birnbaum: how much likelier the object is to be down when the element is.\n"
        "Criticality: the share of the risk that goes if the element never fails.\n"
        "Fussell–Vesely: the chance that a cut set with it is down, given that the object is.\n"
        "RAW: how many times the risk grows with the element down.\n"
        "RRW: how many times it shrinks if the element never fails."
    )
