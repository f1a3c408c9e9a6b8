"""The page that fits life distributions to field data, and applies them to parts.

The records can be fitted together, or in separate groups by failure mode or by part number, as the
form's field "by" says. Records that are fitted together make one group, whose name is `None`. A
group matches the parts that have its number or name. Fits are applied in the current variant, which
is the alternative design that the window shows. If the mean life that a part gets depends on which
element one unit of the records is, the user is asked each time, starting from the saved answer.
"""

import threading
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from PySide6.QtWidgets import QHBoxLayout, QLabel, QWidget

from ismpn_desktop.core.diagnostics import fitting
from ismpn_desktop.core.diagnostics.diagnostic import listing, messages
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import join_names, tr
from ismpn_desktop.formatting.charts_and_tables import Section
from ismpn_desktop.studies.apply_fits import (
    PartMatch,
    apply_matches,
    logged_unit_choices,
    match_parts,
    match_selection,
)
from ismpn_desktop.studies.inputs import Values
from ismpn_desktop.studies.life_data_fits import FittedGroup, check_fixed_shape, fit_records
from ismpn_desktop.studies.life_data_inputs import (
    FIT,
    GROUPINGS,
    LIFE_DATA_KEY,
    inputs_in_use,
    required_hours_per_unit,
    saved_life_data,
)
from ismpn_desktop.summary.studies.fit_application import application_notes
from ismpn_desktop.summary.studies.life_data import fit_section, shown_group
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.studies.life_data_editor import LifeDataEditor
from ismpn_desktop.ui.studies.logged_unit_dialog import ask_for_logged_unit
from ismpn_desktop.ui.studies.page import StudyPage
from ismpn_desktop.ui.tables.column_list import Chooser
from ismpn_desktop.ui.tasks import Work
from ismpn_desktop.ui.widgets.file_dialogs import choose_open, table_filters
from ismpn_desktop.ui.widgets.waiting import wait_for

CachedFits = tuple[object, Sequence[FittedGroup]]
"""The records and options that were fitted, with the fits of their groups."""


class FitPage(StudyPage):
    """A box of life data and the options for fitting it, beside the fits and their plots."""

    manual_page = "reference/field-data.md"

    def __init__(self, document: Document) -> None:
        super().__init__(document, FIT)
        self.life_data_editor = LifeDataEditor(document)
        self._cached_fits: CachedFits | None = None
        # The form is added again below, so that it comes after the life data and their buttons.
        self.side.removeWidget(self.form)
        self.add_heading(tr("Lives: paste, type or open them"))
        self.side.addWidget(self.life_data_editor)
        self.open_button = self.add_button(
            tr("Open lives…"), tr("Read the lives from a table or a workbook."), self._open_file
        )
        self.columns_button = self.add_button(
            tr("Columns…"),
            tr("See and change how the table is read."),
            self.life_data_editor.review,
        )
        self.side.addLayout(buttons := QHBoxLayout())
        # `add_button` puts each button on a line of its own. These two share one.
        for button in (self.open_button, self.columns_button):
            self.side.removeWidget(button)
            buttons.addWidget(button)
        self.side.addWidget(self.life_data_editor.message)
        self.side.addWidget(self.form)
        self.match_button = self.add_button(
            tr("Apply to all matching parts"),
            tr("Give each part the fit of its number or name, in one step, in the variant shown."),
            self._apply_to_matches,
        )
        self.apply_button = self.add_button(
            tr("Apply to the selected parts"),
            tr("Give the selected parts the fitted law, in the variant shown."),
            self._apply_to_selection,
        )
        self._add_group_chooser()
        self.setTabOrder(self.life_data_editor, self.open_button)
        self.setTabOrder(self.open_button, self.columns_button)
        self.setTabOrder(self.columns_button, self.form.rows["unit"].editor)

    def commit(self) -> None:
        """Commit the life data that is being typed, as well as the form."""
        self.life_data_editor.commit()
        super().commit()

    def depends_on(self) -> object:
        """Return the saved life data and, if its groups are matched to parts, the structure."""
        structure = self.document.scenario.structure if self._is_grouped() else None
        return self.document.project.studies.get(LIFE_DATA_KEY), structure

    def refresh(self) -> None:
        """Refresh the page with the project's life data, showing only the controls that apply."""
        if not self.isVisible():
            return
        self.life_data_editor.follow()
        super().refresh()
        self.form.show_only(inputs_in_use(self.document.project, self.form.values()))
        self.match_button.setVisible(self._is_grouped())

    def work(self, values: Values) -> Work:
        """Return the work that fits the records, unless the fits are cached, and describes them.

        The work returns the description with the new cache, which `show_answer` takes apart.
        """
        project, fit_inputs, cached = (
            self.document.project,
            self._fit_inputs(),
            self._current_fits(),
        )
        structure, group_name = self.document.scenario.structure, self.group.currentData()

        def fit(_: object, stop: threading.Event) -> tuple[Section, CachedFits]:
            if (records := saved_life_data(project)) is None:
                raise InputError(fitting.NO_LIFE_DATA())
            # A fixed Weibull shape is refused along with a fixed ν or another distribution.
            check_fixed_shape(values)
            groups = cached or fit_records(records, values, stop)
            part_matches: Sequence[PartMatch] = ()
            if values["by"] in GROUPINGS:
                part_matches = match_parts(structure, groups, {**values, "logged_unit": ""})
                # The saved answer holds only while it is one of the choices.
                if values["logged_unit"] in logged_unit_choices(structure, part_matches, values):
                    part_matches = match_parts(structure, groups, values)
            section = fit_section(records, groups, values, group_name, part_matches, stop)
            return section, (fit_inputs, groups)

        return fit

    def show_answer(self, answer: Any) -> None:
        """Cache the fits, list their groups, and show the description of the chosen group."""
        section, self._cached_fits = answer
        _, groups = self._cached_fits
        shown = shown_group(groups, self.group.currentData())
        self.group.offer(
            {group.name: group.label for group in groups if group.name is not None},
            shown.name or "",
        )
        self._group_row.setVisible(shown.name is not None)
        super().show_answer(section)

    def show_refusal(self, error: InputError) -> None:
        """Show an input error in place of the fits, and hide the list of groups."""
        self._group_row.hide()
        super().show_refusal(error)

    def _add_group_chooser(self) -> None:
        """Add the list, above the answer, from which one group's fit is chosen."""
        self.group = Chooser(tr("The mode or part to describe, and to apply to a selection."), 28)
        self.group.activated.connect(lambda: self.update_answer())
        self._group_row, label = QWidget(), QLabel(tr("Show the fit of"))
        label.setBuddy(self.group)
        row = QHBoxLayout(self._group_row)
        row.setContentsMargins(6, 6, 6, 0)
        row.addWidget(label)
        row.addWidget(self.group)
        row.addStretch()
        self.main.insertWidget(0, self._group_row)
        self._group_row.hide()

    def _is_grouped(self) -> bool:
        """Return whether the form asks for a separate fit for each failure mode or part number."""
        return self.form.values()["by"] in GROUPINGS

    def _fit_inputs(self) -> object:
        """Return what a fit depends on: the records, the fixed parameters and the grouping."""
        values = self.form.values()
        options = [values[name] for name in ("variation", "shape", "by")]
        return self.document.project.studies.get(LIFE_DATA_KEY), options

    def _current_fits(self) -> Sequence[FittedGroup]:
        """Return the cached fits if they are of the present records and options, or else `()`.

        Changing the unit or the distribution to show needs no new fit.
        """
        if not self._cached_fits:
            return ()
        fitted_inputs, groups = self._cached_fits
        return groups if fitted_inputs == self._fit_inputs() else ()

    def _fits_to_apply(self) -> tuple[Values, Sequence[FittedGroup]]:
        """Return the form's values and the fits. Raise `InputError` unless they are up to date.

        It is raised too if a Weibull shape is fixed along with ν or with another distribution.
        """
        values, groups = self.committed_values(), self._current_fits()
        if not groups or self.life_data_editor.has_error or self.life_data_editor.pending:
            raise InputError(fitting.FIT_NOT_READY())
        check_fixed_shape(values)
        return values, groups

    def _open_file(self) -> None:
        if path := choose_open(self, tr("Open lives"), table_filters()):
            self.life_data_editor.open_file(path)

    def _apply_to_selection(self) -> str:
        """Give the selected parts the fit that is shown, and return a confirmation.

        The user is asked for parts if none are selected.
        """
        (values, groups), document = self._fits_to_apply(), self.document
        self.ask_for_selection()
        group, ids = shown_group(groups, self.group.currentData()), document.selection
        match = partial(match_selection, document.scenario.structure, group, ids)
        return self._apply(tr("Apply a fitted law"), lambda values: [match(values)], values)

    def _apply_to_matches(self) -> str:
        """Give each part the fit of the group that it matches, and return a confirmation."""
        values, groups = self._fits_to_apply()
        match = partial(match_parts, self.document.scenario.structure, groups)
        return self._apply(tr("Apply the fitted laws"), match, values)

    def _apply(
        self, title: str, match: Callable[[Values], Sequence[PartMatch]], values: Values
    ) -> str:
        """Apply fits in one undo step with this title, and return a confirmation.

        `match` gives the parts and their fits for some values of the form. The user is asked for
        the logged unit if it matters. The confirmation names any fits that could not be applied.
        """
        project, variant = self.document.project, self.document.variant
        required_hours_per_unit(values)  # Refuse before asking anything.
        saved_answer, values = values["logged_unit"], {**values, "logged_unit": ""}
        if choices := logged_unit_choices(self.document.scenario.structure, match(values), values):
            values = {**values, "logged_unit": ask_for_logged_unit(self, choices, saved_answer)}
            project = FIT.saved_in(project, values)
        matches = match(values)
        applied = wait_for(
            self, title, lambda _, stop: apply_matches(project, variant, matches, values, stop)
        )
        self.document.edit(title, applied)
        confirmation = tr(
            "Applied in “{variant}” to: {ids}. Any operating conditions act on top of it.",
            variant=variant,
            ids=join_names([i for match in matches if match.fit for i in match.ids]),
        )
        notes = application_notes(matches)
        if not_applied := [match.group.label for match in matches if not match.fit]:
            notes.append(fitting.SOME_FITS_NOT_APPLIED(names=listing(not_applied)))
        return " ".join([confirmation, *messages(notes)])
