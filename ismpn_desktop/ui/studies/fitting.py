"""Parameters from field data."""

import threading
from typing import Any

from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.figures import Finding
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.reliability.fitting import Ranking, rank
from ismpn_desktop.studies.field_data import FIT, LIVES, applied, chosen, saved_lives
from ismpn_desktop.studies.inputs import Values
from ismpn_desktop.summary.studies.fitting import fit_finding
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.studies.lives_editor import LivesEditor
from ismpn_desktop.ui.studies.page import StudyPage
from ismpn_desktop.ui.tasks import Work
from ismpn_desktop.ui.widgets.file_dialogs import choose_open, table_filters


class FitPage(StudyPage):
    manual_page = "studies/field-data.md"

    def __init__(self, document: Document) -> None:
        super().__init__(document, FIT)
        self.lives = LivesEditor(document)
        self._ranked: tuple[object, Ranking] | None = None
        self.side.removeWidget(self.form)
        self.add_heading(tr("Lives: paste, type or open them"))
        self.side.addWidget(self.lives)
        self.side.addWidget(self.lives.message)
        self.open_button = self.add_button(
            tr("Open lives…"), tr("Read the lives from a table or a workbook."), self._open
        )
        self.side.addWidget(self.form)
        self.apply_button = self.add_button(
            tr("Apply to the selected parts"),
            tr("Give the selected parts the fitted law, in the variant shown."),
            self._apply,
        )
        self.setTabOrder(self.lives, self.open_button)
        self.setTabOrder(self.open_button, self.form.rows["unit"].editor)

    def commit(self) -> None:
        self.lives.commit()
        super().commit()

    def depends_on(self) -> object:
        return self.document.project.studies.get(LIVES)

    def refresh(self) -> None:
        if self.isVisible():
            self.lives.follow()
        super().refresh()

    def work(self, values: Values) -> Work:
        project, fitted, ranking = self.document.project, self._fitted(), self._ranking()

        def find(_: object, stop: threading.Event) -> tuple[Finding, tuple[object, Ranking]]:
            if (lives := saved_lives(project)) is None:
                raise InputError(
                    tr(
                        "Paste or open observed lives: the columns time, event (1 for failed, 0 "
                        "for still running) and, if watching began late, entry."
                    )
                )
            found = ranking or rank(lives, values["variation"], stop)
            return fit_finding(lives, found, values), (fitted, found)

        return find

    def show_answer(self, answer: Any) -> None:
        finding, self._ranked = answer
        super().show_answer(finding)

    def _fitted(self) -> object:
        return self.depends_on(), self.form.values()["variation"]

    def _ranking(self) -> Ranking | None:
        """That of the present lives and ν, if it is known: the unit and law need no new fit."""
        return self._ranked[1] if self._ranked and self._ranked[0] == self._fitted() else None

    def _open(self) -> None:
        if path := choose_open(self, tr("Open lives"), table_filters()):
            self.lives.open_file(path)

    def _apply(self) -> str:
        values, document, ranking = self.entered(), self.document, self._ranking()
        if ranking is None or self.lives.faulty or self.lives.pending:
            raise InputError(tr("There is no fit of these lives yet."))
        fit, ids = chosen(ranking, values["law"]), document.selection
        project = applied(document.project, document.variant, ids, fit, values["unit"])
        document.edit(tr("Apply a fitted law"), project)
        return tr(
            "Applied in “{variant}” to: {ids}. Any operating conditions act on top of it.",
            variant=document.variant,
            ids=listed(ids),
        )
