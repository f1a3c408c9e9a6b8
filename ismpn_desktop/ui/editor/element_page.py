"""The form for the selected elements."""

from functools import partial
from typing import Any

from PySide6.QtWidgets import QMenu, QToolButton, QVBoxLayout, QWidget

from ismpn_desktop.model.element import (
    FIELDS,
    GENERAL,
    LIFE,
    REDUNDANCY,
    REPLACEMENT,
    VARIATION_PRESETS,
)
from ismpn_desktop.model.numbers import format_number
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.ui.editor import facts
from ismpn_desktop.ui.editor.edits import Edits
from ismpn_desktop.ui.editor.element_fields import (
    FORM_FIELDS,
    RATE,
    reciprocal,
    relevant_fields,
    shared_values,
)
from ismpn_desktop.ui.editor.insight import Source
from ismpn_desktop.ui.editor.law_plot import LawPlot
from ismpn_desktop.ui.editor.variant_form import VariantForm, bring_into_sight, scrolled
from ismpn_desktop.ui.widgets.colours import Meaning
from ismpn_desktop.ui.widgets.field_editors import TextEditor
from ismpn_desktop.ui.widgets.icons import icon
from ismpn_desktop.ui.widgets.note import Note
from ismpn_desktop.ui.widgets.refresher import Refresher

_ALWAYS_OPEN = (GENERAL, LIFE, REPLACEMENT)


class ElementPage(QWidget):
    """Typing goes to the elements and the variant that the form showed while it was typed."""

    def __init__(self, edits: Edits) -> None:
        super().__init__()
        self._edits, self._document, self._insight = edits, edits.document, edits.insight
        self._ids: tuple[str, ...] = ()
        self._variant = self._document.variant
        self._relevant: set[str] = set()
        self._filled: set[str] = set()
        self.form = VariantForm(FORM_FIELDS)
        self.role, self.life = Note("", "text"), Note()
        self.plot = LawPlot(self._insight)
        self._area = scrolled(self.role, self.life, self.form)
        self.form.add_before(REDUNDANCY, self.plot)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self._area)
        self._offer_presets()
        for section in self.form.headings:
            self.form.unfold(section, section in _ALWAYS_OPEN)

        self.refresher = Refresher(self, self._refresh)
        self.form.edited.connect(self._apply)
        self.form.reverted.connect(self._revert)
        self.form.reset.connect(self._reset)
        self._document.replaced.connect(self._forget)
        self._document.selection_changed.connect(self.refresher.request)
        self._insight.changed.connect(self.refresher.request)
        self._insight.moments_found.connect(self._describe)
        self._insight.problems_found.connect(self._show_problems)

    def go_to(self, name: str) -> None:
        self.refresher.now()
        if name in self.form.rows:
            self._relevant.add(name)
            self.form.show_only(self._relevant)
            self.form.focus(name)
            bring_into_sight(self._area, self.form.rows[name].line)

    def _offer_presets(self) -> None:
        tip = tr("Typical ν by degradation process. A higher load means a lower ν.")
        self.presets = self.form.add_button("variation", icon("format-list-bulleted"), tip)
        menu = QMenu(self.presets)
        for process, low, high in VARIATION_PRESETS:
            inner = menu.addMenu(f"{tr(process)}: {format_number(low)}–{format_number(high)}")
            middle = round((low + high) / 2, 2)
            for text, value in (
                (tr("High load: {value}", value=format_number(low)), low),
                (tr("Medium load: {value}", value=format_number(middle)), middle),
                (tr("Low load: {value}", value=format_number(high)), high),
            ):
                inner.addAction(text).triggered.connect(partial(self._use_preset, value))
        self.presets.setMenu(menu)
        # PySide6 6.8 and 6.9 disown a submenu along with the Python object of its action.
        self._preset_actions = menu.actions()
        self.presets.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)

    def _use_preset(self, value: float) -> None:
        self.form.commit()
        self.form.set_values({"variation": value})
        self._apply("variation", value)

    def _apply(self, name: str, value: Any) -> None:
        ids = self._ids
        if name == RATE.name:
            name, value = "mean_life", reciprocal(value)
        made = self._edits.set_field(ids, name, value, self._variant)
        if name == "id" and made:
            self._ids = (value.strip(),)
        elif name == "id" and ids:
            self.form.set_values({"id": ids[0]})
            self.form.hold("id", value, self._edits.refusal)
        self.refresher.request()

    def _revert(self, name: str) -> None:
        self._edits.revert(self._ids, [name])

    def _reset(self, name: str) -> None:
        self._edits.reset(self._ids, name)

    def _forget(self) -> None:
        self._ids = ()
        self.form.forget()

    def _refresh(self) -> None:
        if self.form.subject != (self._document.selection, self._document.variant):
            self.form.commit()
            if self._ids and (name := self.form.unreadable()):
                text = tr(
                    "Not applied to {ids}: {cause}",
                    ids=listed(self._ids),
                    cause=self.form.rows[name].fault,
                )
                self._edits.refused.emit(text)
        self._ids, self._variant = self._document.selection, self._document.variant
        self.form.setVisible(bool(self._ids))
        self._describe()
        if not self._ids:
            return
        makeup, settings = self._insight.analysis.makeup, self._document.scenario.settings
        rows = [makeup.outline.row[i] for i in self._ids]
        values = shared_values(makeup, rows)
        self.form.show_subject((self._ids, self._variant), values)
        self._relevant = relevant_fields(makeup, rows, settings.failing_by_hand)
        overridden = self._mark_overrides()
        filled = {
            f.section for f in FORM_FIELDS if values[f.name] != f.default or f.name in overridden
        }
        for section in (filled ^ self._filled).difference(_ALWAYS_OPEN):
            focused = any(
                r.editor.hasFocus() for r in self.form.rows.values() if r.field.section == section
            )
            self.form.unfold(section, section in filled or focused)
        self._filled = filled
        if isinstance(price := self.form.rows["cost"].editor, TextEditor):
            price.set_hint(facts.computed(self._insight, rows[0], "cost") if len(rows) == 1 else "")
        self.plot.show_row(rows[0] if len(rows) == 1 else None)
        self._show_problems()

    def _mark_overrides(self) -> set[str]:
        selected = set(self._ids)
        holders = {
            name: element_id
            for variant in self._insight.lineage
            for element_id in selected.intersection(variant.overrides)
            for name in variant.overrides[element_id]
        }
        for name in self.form.rows:
            source: Source = "base"
            explanation = ""
            if name in holders:
                source = self._insight.source(holders[name], name)[0]
                explanation = facts.override_sentence(self._insight, holders[name], FIELDS[name])
            self.form.mark(name, source, explanation)
        return set(holders)

    def _describe(self) -> None:
        ids = self._document.selection
        if len(ids) == 1 and self.isVisible():
            row = self._insight.analysis.makeup.outline.row[ids[0]]
            self.role.say(facts.role_sentence(self._insight, row), "text")
            self.life.say(facts.life_sentence(self._insight, row))
            return
        self.life.say("")
        if ids:
            text = tr("Selected: {count}. What you type goes to all of them.", count=len(ids))
            self.role.say(text, "text")
        else:
            self.role.say(tr("Select an element in the tree to see and edit its inputs."), "muted")

    def _show_problems(self) -> None:
        """A field with a problem is shown even if it has no effect, so that it can be cleared."""
        problems = [p for p in self._insight.problems if (p.element,) == self._ids]
        structure = self._document.scenario.structure
        if facts.is_blank(structure) or not self._ids or self._ids[0] not in structure:
            problems = []
        self.form.clear_errors()
        self.form.show_only(self._relevant | {p.field for p in problems if p.field})
        for problem in reversed(problems):
            meaning: Meaning = "error" if problem.blocking else "warning"
            place = tr("Element {id}: {cause}", id=structure[self._ids[0]].label, cause="")
            self.form.show_error(problem.field, problem.message.removeprefix(place), meaning)
