"""Parameters from field data."""

import threading
from collections.abc import Sequence
from typing import Any

from PySide6.QtWidgets import QHBoxLayout, QLabel, QWidget

from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.figures import Finding
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.studies.field_data import FIT, GROUPINGS, LIVES, inputs_in_use, saved_lives
from ismpn_desktop.studies.fit_placing import applied, applied_to_matches, matches
from ismpn_desktop.studies.fitted import Fitted, check_held, fit_records
from ismpn_desktop.studies.inputs import Values
from ismpn_desktop.summary.studies.fitting import fit_finding, shown_group
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.studies.lives_editor import LivesEditor
from ismpn_desktop.ui.studies.page import StudyPage
from ismpn_desktop.ui.tables.column_list import Chooser
from ismpn_desktop.ui.tasks import Work
from ismpn_desktop.ui.widgets.file_dialogs import choose_open, table_filters

Known = tuple[object, Sequence[Fitted]]
"""What was fitted, and its fits."""


class FitPage(StudyPage):
    manual_page = "reference/field-data.md"

    def __init__(self, document: Document) -> None:
        super().__init__(document, FIT)
        self.lives = LivesEditor(document)
        self._known: Known | None = None
        self.side.removeWidget(self.form)
        self.add_heading(tr("Lives: paste, type or open them"))
        self.side.addWidget(self.lives)
        self.open_button = self.add_button(
            tr("Open lives…"), tr("Read the lives from a table or a workbook."), self._open
        )
        self.columns_button = self.add_button(
            tr("Columns…"), tr("See and change how the table is read."), self.lives.review
        )
        self.side.addLayout(buttons := QHBoxLayout())
        for button in (self.open_button, self.columns_button):
            self.side.removeWidget(button)
            buttons.addWidget(button)
        self.side.addWidget(self.lives.message)
        self.side.addWidget(self.form)
        self.match_button = self.add_button(
            tr("Apply to all matching parts"),
            tr("Give each part the fit of its number or name, in one step, in the variant shown."),
            self._apply_all,
        )
        self.apply_button = self.add_button(
            tr("Apply to the selected parts"),
            tr("Give the selected parts the fitted law, in the variant shown."),
            self._apply,
        )
        self._add_group_chooser()
        self.setTabOrder(self.lives, self.open_button)
        self.setTabOrder(self.open_button, self.columns_button)
        self.setTabOrder(self.columns_button, self.form.rows["unit"].editor)

    def commit(self) -> None:
        self.lives.commit()
        super().commit()

    def depends_on(self) -> object:
        tree = self.document.scenario.structure if self._separate() else None
        return self.document.project.studies.get(LIVES), tree

    def refresh(self) -> None:
        if not self.isVisible():
            return
        self.lives.follow()
        super().refresh()
        self.form.show_only(inputs_in_use(self.document.project, self.form.values()))
        self.match_button.setVisible(self._separate())

    def work(self, values: Values) -> Work:
        project, fitted, known = self.document.project, self._fitted(), self._groups()
        structure, shown = self.document.scenario.structure, self.group.currentData()

        def find(_: object, stop: threading.Event) -> tuple[Finding, Known]:
            if (records := saved_lives(project)) is None:
                raise InputError(
                    tr(
                        "Paste or open failure records: ages with their status, dates of "
                        "installation and removal, inspections, or the repairs of numbered units."
                    )
                )
            check_held(values)
            groups = known or fit_records(records, values, stop)
            found = matches(structure, groups, values) if values["by"] in GROUPINGS else ()
            return fit_finding(records, groups, values, shown, found, stop), (fitted, groups)

        return find

    def show_answer(self, answer: Any) -> None:
        finding, self._known = answer
        groups = self._known[1]
        shown = shown_group(groups, self.group.currentData())
        self.group.offer({g.name: g.label for g in groups if g.name is not None}, shown.name or "")
        self._group_row.setVisible(shown.name is not None)
        super().show_answer(finding)

    def show_refusal(self, error: InputError) -> None:
        self._group_row.hide()
        super().show_refusal(error)

    def _add_group_chooser(self) -> None:
        self.group = Chooser(tr("The mode or part to describe, and to apply to a selection."), 28)
        self.group.activated.connect(lambda: self.outdated())
        self._group_row, label = QWidget(), QLabel(tr("Show the fit of"))
        label.setBuddy(self.group)
        row = QHBoxLayout(self._group_row)
        row.setContentsMargins(6, 6, 6, 0)
        row.addWidget(label)
        row.addWidget(self.group)
        row.addStretch()
        self.main.insertWidget(0, self._group_row)
        self._group_row.hide()

    def _separate(self) -> bool:
        return self.form.values()["by"] in GROUPINGS

    def _fitted(self) -> object:
        values = self.form.values()
        held = [values[name] for name in ("variation", "shape", "by")]
        return self.document.project.studies.get(LIVES), held

    def _groups(self) -> Sequence[Fitted]:
        """The fits of the present records, if known: the unit and the law need no new ones."""
        return self._known[1] if self._known and self._known[0] == self._fitted() else ()

    def _ready(self) -> tuple[Values, Sequence[Fitted]]:
        values, groups = self.entered(), self._groups()
        if not groups or self.lives.faulty or self.lives.pending:
            raise InputError(tr("There is no fit of these lives yet."))
        check_held(values)
        return values, groups

    def _open(self) -> None:
        if path := choose_open(self, tr("Open lives"), table_filters()):
            self.lives.open_file(path)

    def _apply(self) -> str:
        (values, groups), document = self._ready(), self.document
        self.ask_for_selection()
        group, ids = shown_group(groups, self.group.currentData()), document.selection
        project = applied(document.project, document.variant, ids, group, values)
        document.edit(tr("Apply a fitted law"), project)
        bound = tr("The mean life is a lower bound.") if not group.failures else ""
        return f"{self._done(ids)} {bound}".strip()

    def _apply_all(self) -> str:
        (values, groups), document = self._ready(), self.document
        found = matches(document.scenario.structure, groups, values)
        project = applied_to_matches(document.project, document.variant, found, values)
        document.edit(tr("Apply the fitted laws"), project)
        done = self._done([i for match in found if match.fit for i in match.ids])
        if left := [match.group.label for match in found if not match.fit]:
            done += " " + tr("Not applied, as the table explains: {names}.", names=listed(left))
        return done

    def _done(self, ids: Sequence[str]) -> str:
        return tr(
            "Applied in “{variant}” to: {ids}. Any operating conditions act on top of it.",
            variant=self.document.variant,
            ids=listed(ids),
        )
