"""The page with the form that edits the inputs of the selected elements.

The form shows only the inputs that matter for the selection. It marks a variant's overrides and the
starting values that nobody typed, and shows each problem under its field.

A variant is an alternative design. It takes the values of the base design, or of the variant that
it is built on, except for those that it overrides. The cache's `lineage` lists the variants that
lead from the base to the shown one, which is last. It is empty for the base. A starting value is
one that the application filled in, and that the user has not yet typed or accepted. A resource is a
spares stock, a service, a repair crew or a common cause. A section is a set of fields under one
heading. `form.rows` holds each field's widgets, but a plain `row` is an element's index in
depth-first order.
"""

from typing import Any

import numpy as np
from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QToolButton, QVBoxLayout, QWidget

from ismpn_desktop.core.translation import join_names, tr
from ismpn_desktop.model.element import (
    ELEMENT_FIELDS,
    GENERAL,
    LIFE,
    LOGIC,
    REPLACEMENT,
)
from ismpn_desktop.model.resources import RESOURCE_KIND_OF_FIELD, RESOURCE_KINDS
from ismpn_desktop.model.uncertainty_ranges import RANGE_FIELDS
from ismpn_desktop.model.validation.life import assumed_problems
from ismpn_desktop.summary.input_previews import range_sentence
from ismpn_desktop.ui.editor import element_text
from ismpn_desktop.ui.editor.analysis_cache import InputOwner, ValueSource
from ismpn_desktop.ui.editor.distribution_plot import DistributionPlot
from ismpn_desktop.ui.editor.edits import Edits
from ismpn_desktop.ui.editor.element_fields import (
    ADVANCED_SECTIONS,
    FAILURE_RATE,
    FORM_FIELDS,
    add_completions,
    add_variation_presets,
    needed_sections,
    reciprocal,
    relevant_fields,
    shared_values,
)
from ismpn_desktop.ui.editor.input_locks import InputLocks
from ismpn_desktop.ui.editor.repair_question import RepairQuestion
from ismpn_desktop.ui.editor.variant_form import VariantForm, scroll_into_view, scrolling_column
from ismpn_desktop.ui.widgets.actions import flat_button
from ismpn_desktop.ui.widgets.colours import Meaning
from ismpn_desktop.ui.widgets.icons import icon
from ismpn_desktop.ui.widgets.lazy_views import Refresher
from ismpn_desktop.ui.widgets.note import Note

_MAIN_SECTIONS = (GENERAL, LIFE, REPLACEMENT)
"""The sections that start expanded, and are never collapsed automatically."""
_SHOWN_ONLY_IF_RELEVANT = ("id", "links", "marked")
"""The fields that are not shown merely because they hold a value."""


class ElementPage(QWidget):
    """The form for the selected elements, with sentences on their role and a plot of their life.

    Typing is applied to the elements and the variant that the form showed while it was typed, even
    if the selection or the variant has changed since.
    """

    wanted = Signal()
    """Emitted when the page has a question for the user, and should be brought into view."""

    def __init__(self, edits: Edits) -> None:
        super().__init__()
        self._edits, self._document, self._cache = edits, edits.document, edits.analysis_cache
        self._ids: tuple[str, ...] = ()
        """The ids of the elements that the form was last filled for."""
        self._variant = self._document.variant
        """The name of the variant that the form was last filled for."""
        self._relevant_fields: set[str] = set()
        """The names of the fields to show, besides any that have a problem."""
        self._filled_sections: set[str] = set()
        """The sections that held a value or an override when the form was last filled."""
        self.form = VariantForm(FORM_FIELDS)
        self.locks = InputLocks(self.form, edits)
        self.form.text_editor("locked").set_hint(tr("Right-click a label"))
        self.role, self.life = Note("", "text"), Note()
        self.starting_values_note = Note("", "warning")
        self.plot = DistributionPlot(self._cache)
        self.more, self.question = self._build_more_button(), RepairQuestion(edits)
        self._area = scrolling_column(
            self.role, self.life, self.starting_values_note, self.form, self.more
        )
        self.form.add_before(LOGIC, self.plot)
        self.form.add_under("redundancy", self.question)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self._area)
        self.presets = add_variation_presets(self.form, self._use_preset)
        # Keep these alive: PySide6 6.8 and 6.9 disown a submenu with its action's Python object.
        self._preset_actions = self.presets.menu().actions()
        add_completions(self.form, self._document, lambda: self._ids)
        for section in self.form.headings:
            self.form.set_expanded(section, section in _MAIN_SECTIONS)

        self.refresher = Refresher(self, self._refresh)
        """It runs `_refresh` after a `request` once the page is visible, or sooner on `flush`."""
        self.form.edited.connect(self._apply)
        self.form.reverted.connect(self._revert)
        self.form.reset.connect(self._reset)
        self.form.accepted.connect(self._accept)
        # Typing a starting value again counts as accepting it.
        self.form.retyped.connect(self._accept)
        self.more.toggled.connect(self._show_more)
        self.question.asked.connect(self._show_question)
        self._document.replaced.connect(self._on_project_replaced)
        self._document.selection_changed.connect(self.refresher.request)
        self._cache.changed.connect(self.refresher.request)
        self._cache.moments_ready.connect(self._update_description)
        self._cache.problems_ready.connect(self._show_problems)
        self._cache.problems_ready.connect(self._scroll_to_question)

    def go_to(self, name: str) -> None:
        """Show the named field, scroll to it and give it the focus."""
        self.refresher.flush()
        if name in self.form.rows:
            self._relevant_fields.add(name)
            self.form.show_only(self._relevant_fields)
            self.form.focus_field(name)
            scroll_into_view(self._area, self.form.rows[name].line)

    def _build_more_button(self) -> QToolButton:
        """Build the toggle that shows the advanced sections."""
        tip = tr("Connections, crews, hidden failures, common causes, sites and ranges of doubt.")
        button = flat_button(icon("dots-horizontal", "muted"), tip)
        button.setText(tr("More inputs"))
        button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        button.setCheckable(True)
        return button

    def _show_more(self) -> None:
        self.refresher.request()
        scroll_into_view(self._area, self.more)

    def _show_question(self) -> None:
        """Bring the page forward, and scroll to its question about repairing a redundant group."""
        self.wanted.emit()
        self.refresher.flush()
        self._scroll_to_question()

    def _scroll_to_question(self) -> None:
        if self.question.isVisible():
            scroll_into_view(self._area, self.question)

    def _use_preset(self, value: float) -> None:
        """Apply any typing, and then set the coefficient of variation to a typical value."""
        self.form.commit()
        self.form.set_values({"variation": value})
        self._apply("variation", value)

    def _apply(self, name: str, value: Any) -> None:
        """Apply an edited field to the elements. A refused id stays in its box, with the reason."""
        ids = self._ids
        if name == FAILURE_RATE.name:
            name, value = "mean_life", reciprocal(value)
        succeeded = self._edits.set_field(ids, name, value, self._variant)
        if name == "id" and succeeded:
            self._ids = (value.strip(),)
        elif name == "id" and ids:
            self.form.set_values({"id": ids[0]})
            self.form.keep_refused_text("id", value, self._edits.last_refusal)
        self.refresher.request()

    def _revert(self, name: str) -> None:
        self._edits.revert(self._ids, [name])

    def _reset(self, name: str) -> None:
        self._edits.reset_to_base(self._ids, name)

    def _accept(self, name: str) -> None:
        """Accept a field's starting value for the elements that the form shows."""
        ids = [i for i in self._ids if i in self._document.project.structure]
        self._edits.accept_starting_values(
            ids, ["mean_life" if name == FAILURE_RATE.name else name]
        )

    def _on_project_replaced(self) -> None:
        self._ids = ()
        self.form.discard_typing()

    def _refresh(self) -> None:
        """Commit typing meant for the previous selection, and fill the form for the current one.

        Text that cannot be read is reported as not applied. Unless "More inputs" is on, an advanced
        section is hidden if it is empty, is not needed and is not being typed in.
        """
        # The form's subject is the selection and the variant that it was last filled for.
        same_subject = self.form.subject == (self._document.selection, self._document.variant)
        if not same_subject:
            self.form.commit()
            if self._ids and (name := self.form.unreadable()):
                text = tr(
                    "Not applied to {ids}: {cause}",
                    ids=join_names(self._ids),
                    cause=self.form.rows[name].fault,
                )
                self._edits.refused.emit(text)
        self._ids, self._variant = self._document.selection, self._document.variant
        self.form.setVisible(bool(self._ids))
        self.more.setVisible(bool(self._ids))
        self._update_description()
        if not self._ids:
            self.starting_values_note.show_text("")
            return
        arrays, settings = self._cache.analysis.arrays, self._document.scenario.settings
        rows = [arrays.tree.row_of[i] for i in self._ids]
        values = shared_values(arrays, rows)
        self.form.show_subject((self._ids, self._variant), values)
        overridden = self._mark_overrides()
        self.locks.show_for(self._ids)
        filled_fields = [
            f for f in FORM_FIELDS if values[f.name] != f.default or f.name in overridden
        ]
        filled_sections = {field.section for field in filled_fields}
        self._relevant_fields = relevant_fields(arrays, rows, settings.failing_by_hand)
        # Also show any field that holds a value, except the parameters of other distributions.
        self._relevant_fields |= {
            f.name
            for f in filled_fields
            if f.section != LIFE and f.name not in _SHOWN_ONLY_IF_RELEVANT
        }
        focused_sections = {
            form_row.field.section
            for form_row in self.form.rows.values()
            if form_row.editor.hasFocus()
        }
        if not self.more.isChecked():
            unused_sections = (
                set(ADVANCED_SECTIONS)
                - filled_sections
                - needed_sections(arrays, rows)
                - (focused_sections if same_subject else set())
            )
            self._relevant_fields -= {
                field.name for field in FORM_FIELDS if field.section in unused_sections
            }
        # Expand or collapse only the sections that have just become filled or empty, so that the
        # others stay as the user left them.
        for section in (filled_sections ^ self._filled_sections).difference(_MAIN_SECTIONS):
            self.form.set_expanded(
                section, section in filled_sections or section in focused_sections
            )
        self._filled_sections = filled_sections
        for name in ("name", "mean_life", "cost"):
            hint = element_text.computed_text(self._cache, rows[0], name) if len(rows) == 1 else ""
            self.form.text_editor(name).set_hint(hint)
        # An element without a crew inherits one, so search from its parent up to the root.
        ancestor_crews = (
            arrays.structure.elements[row].crew
            for row in arrays.tree.path_from_root(rows[0])[-2::-1]
        )
        self.form.text_editor("crew").set_hint(
            next(filter(None, ancestor_crews), "") if len(rows) == 1 else ""
        )
        # Each element lists the names of its starting values, with spaces between them.
        assumed = " ".join(set(arrays.structure.column("assumed")[rows])).split()
        self.form.mark_assumed(
            starting_fields := {name for name in assumed if values.get(name) is not None}
        )
        text = tr("Values in italics are only a start. Type your own, or tick them to accept.")
        self.starting_values_note.show_text(text if starting_fields else "")
        self.plot.show_row(rows[0] if len(rows) == 1 else None)
        self._show_problems()

    def _mark_overrides(self) -> set[str]:
        """Mark the fields that are overridden for any shown element, and return their names.

        If several elements override a field, the mark describes just one of them.
        """
        selected = set(self._ids)
        # For each overridden field, find an element or a named resource that holds the override.
        owners: dict[str, InputOwner] = {
            name: element_id
            for variant in self._cache.lineage
            for element_id in selected.intersection(variant.overrides)
            for name in variant.overrides[element_id]
        }
        # Go through the inputs that resources have, but only if a variant overrides any resource.
        for name in (
            RESOURCE_KIND_OF_FIELD
            if any(ancestor.resources for ancestor in self._cache.lineage)
            else ()
        ):
            for owner in {self._cache.owner(i, name) for i in selected}:
                resource_source, _variant = self._cache.source(owner, name)
                if resource_source != "base":
                    owners[name] = owner
        for name in self.form.rows:
            source: ValueSource = "base"
            explanation = ""
            if name in owners:
                source, _variant = self._cache.source(owners[name], name)
                explanation = element_text.override_sentence(
                    self._cache, owners[name], ELEMENT_FIELDS[name]
                )
            self.form.mark_source(name, source, explanation)
        return set(owners)

    def _update_description(self) -> None:
        """Update the sentences above the form.

        They give the role and life of a single selected element if the page is visible, and
        otherwise a hint.
        """
        ids = self._document.selection
        if len(ids) == 1 and self.isVisible():
            row = self._cache.analysis.arrays.tree.row_of[ids[0]]
            self.role.show_text(element_text.role_sentence(self._cache, row), "text")
            self.life.show_text(element_text.life_sentence(self._cache, row))
            return
        self.life.show_text("")
        if ids:
            text = tr("Selected: {count}. What you type goes to all of them.", count=len(ids))
            self.role.show_text(text, "text")
        else:
            self.role.show_text(
                tr("Select an element in the tree to see and edit its inputs."), "muted"
            )

    def _note_shared_resources(self) -> None:
        """Say, under each field that names a resource, how many other elements share it."""
        structure, values = self._document.scenario.structure, self.form.values()
        for kind in RESOURCE_KINDS.values():
            # The value is not text if the shown elements name different resources.
            if self._ids and isinstance(name := values[kind.name_field], str) and name:
                others = np.count_nonzero(structure.column(kind.name_field) == name) - len(
                    self._ids
                )
                text = tr(
                    "Other elements that share “{name}” and its values below: {count}.",
                    name=name,
                    count=others,
                )
                self.form.rows[kind.name_field].remark = (text if others > 0 else "", "muted")

    def _note_ranges(self) -> None:
        """Explain each uncertainty range under its field, if just one element is shown."""
        arrays = self._cache.analysis.arrays
        if len(self._ids) == 1 and (row := arrays.tree.row_of.get(self._ids[0])) is not None:
            for name, range_field in RANGE_FIELDS.items():
                self.form.rows[range_field].remark = (range_sentence(arrays, row, name), "muted")

    def _show_problems(self) -> None:
        """Show the notes under the fields and, for a single element, its problems.

        A field with a problem is shown even if it has no effect, so that the user can clear it.
        """
        # The comparison of tuples fails unless exactly one element is shown.
        problems = [p for p in self._cache.problems if (p.element,) == self._ids]
        structure = self._document.scenario.structure
        # Show none for a new, blank project, or if the element has just been deleted.
        if element_text.is_blank(structure) or not self._ids or self._ids[0] not in structure:
            problems = []
        if problems:
            # Starting values have one note at the top. Under a field, the warning would hop from
            # field to field as the user types.
            about_starting_values = list(assumed_problems(self._cache.analysis.arrays))
            problems = [problem for problem in problems if problem not in about_starting_values]
        self.form.clear_errors()
        self._note_shared_resources()
        self._note_ranges()
        self.form.show_only(self._relevant_fields | {p.field for p in problems if p.field})
        # A field shows only the last message that it is given, so go backwards for the first to
        # win.
        for problem in reversed(problems):
            meaning: Meaning = "error" if problem.blocking else "warning"
            # The page already says which element it is, so its label is left out.
            text = problem.cause if problem.labels else problem.message
            self.form.show_error(problem.field, text, meaning)
