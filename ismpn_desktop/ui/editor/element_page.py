"""The form for the selected elements."""

from typing import Any

import numpy as np
from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QToolButton, QVBoxLayout, QWidget

from ismpn_desktop.model.element import (
    FIELDS,
    GENERAL,
    LIFE,
    LOGIC,
    REPLACEMENT,
)
from ismpn_desktop.model.ranges import RANGES
from ismpn_desktop.model.resources import KIND_OF, KINDS
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.model.validation.life import assumed_problems
from ismpn_desktop.summary.ranges import range_sentence
from ismpn_desktop.ui.editor import facts
from ismpn_desktop.ui.editor.edits import Edits
from ismpn_desktop.ui.editor.element_fields import (
    FORM_FIELDS,
    FURTHER,
    RATE,
    called_for,
    reciprocal,
    relevant_fields,
    shared_values,
)
from ismpn_desktop.ui.editor.insight import Owner, Source
from ismpn_desktop.ui.editor.law_plot import LawPlot
from ismpn_desktop.ui.editor.offers import offer_names, offer_presets
from ismpn_desktop.ui.editor.repair_question import RepairQuestion
from ismpn_desktop.ui.editor.variant_form import VariantForm, bring_into_sight, scrolled
from ismpn_desktop.ui.widgets.actions import flat_button
from ismpn_desktop.ui.widgets.colours import Meaning
from ismpn_desktop.ui.widgets.icons import icon
from ismpn_desktop.ui.widgets.note import Note
from ismpn_desktop.ui.widgets.refresher import Refresher

_ALWAYS_OPEN = (GENERAL, LIFE, REPLACEMENT)
_SINGLE = ("id", "links", "marked")


class ElementPage(QWidget):
    """Typing goes to the elements and the variant that the form showed while it was typed."""

    wanted = Signal()
    """It has a question, and should be brought into sight."""

    def __init__(self, edits: Edits) -> None:
        super().__init__()
        self._edits, self._document, self._insight = edits, edits.document, edits.insight
        self._ids: tuple[str, ...] = ()
        self._variant = self._document.variant
        self._relevant: set[str] = set()
        self._filled: set[str] = set()
        self.form = VariantForm(FORM_FIELDS)
        self.role, self.life = Note("", "text"), Note()
        self.starting = Note("", "warning")
        self.plot = LawPlot(self._insight)
        self.more, self.question = self._more_button(), RepairQuestion(edits)
        self._area = scrolled(self.role, self.life, self.starting, self.form, self.more)
        self.form.add_before(LOGIC, self.plot)
        self.form.add_under("redundancy", self.question)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self._area)
        self.presets = offer_presets(self.form, self._use_preset)
        # PySide6 6.8 and 6.9 disown a submenu along with the Python object of its action.
        self._preset_actions = self.presets.menu().actions()
        offer_names(self.form, self._document, lambda: self._ids)
        for section in self.form.headings:
            self.form.unfold(section, section in _ALWAYS_OPEN)

        self.refresher = Refresher(self, self._refresh)
        self.form.edited.connect(self._apply)
        self.form.reverted.connect(self._revert)
        self.form.reset.connect(self._reset)
        self.form.accepted.connect(self._accept)
        self.form.retyped.connect(self._accept)
        self.more.toggled.connect(self._show_more)
        self.question.asked.connect(self._show_question)
        self._document.replaced.connect(self._forget)
        self._document.selection_changed.connect(self.refresher.request)
        self._insight.changed.connect(self.refresher.request)
        self._insight.moments_found.connect(self._describe)
        self._insight.problems_found.connect(self._show_problems)
        self._insight.problems_found.connect(self._keep_question_in_sight)

    def go_to(self, name: str) -> None:
        self.refresher.now()
        if name in self.form.rows:
            self._relevant.add(name)
            self.form.show_only(self._relevant)
            self.form.focus(name)
            bring_into_sight(self._area, self.form.rows[name].line)

    def _more_button(self) -> QToolButton:
        tip = tr("Connections, crews, hidden failures, common causes, sites and ranges of doubt.")
        button = flat_button(icon("dots-horizontal", "muted"), tip)
        button.setText(tr("More inputs"))
        button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        button.setCheckable(True)
        return button

    def _show_more(self) -> None:
        self.refresher.request()
        bring_into_sight(self._area, self.more)

    def _show_question(self) -> None:
        self.wanted.emit()
        self.refresher.now()
        self._keep_question_in_sight()

    def _keep_question_in_sight(self) -> None:
        if self.question.isVisible():
            bring_into_sight(self._area, self.question)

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

    def _accept(self, name: str) -> None:
        ids = [i for i in self._ids if i in self._document.project.structure]
        self._edits.accept(ids, ["mean_life" if name == RATE.name else name])

    def _forget(self) -> None:
        self._ids = ()
        self.form.forget()

    def _refresh(self) -> None:
        same = self.form.subject == (self._document.selection, self._document.variant)
        if not same:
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
        self.more.setVisible(bool(self._ids))
        self._describe()
        if not self._ids:
            self.starting.say("")
            return
        makeup, settings = self._insight.analysis.makeup, self._document.scenario.settings
        rows = [makeup.outline.row[i] for i in self._ids]
        values = shared_values(makeup, rows)
        self.form.show_subject((self._ids, self._variant), values)
        overridden = self._mark_overrides()
        held = [f for f in FORM_FIELDS if values[f.name] != f.default or f.name in overridden]
        filled = {field.section for field in held}
        self._relevant = relevant_fields(makeup, rows, settings.failing_by_hand)
        # Whatever holds a value is shown, but for the laws' inputs that each other's hide.
        self._relevant |= {f.name for f in held if f.section != LIFE and f.name not in _SINGLE}
        focused = {r.field.section for r in self.form.rows.values() if r.editor.hasFocus()}
        if not self.more.isChecked():
            idle = set(FURTHER) - filled - called_for(makeup, rows) - (focused if same else set())
            self._relevant -= {field.name for field in FORM_FIELDS if field.section in idle}
        for section in (filled ^ self._filled).difference(_ALWAYS_OPEN):
            self.form.unfold(section, section in filled or section in focused)
        self._filled = filled
        for name in ("name", "mean_life", "cost"):
            hint = facts.computed(self._insight, rows[0], name) if len(rows) == 1 else ""
            self.form.text_editor(name).set_hint(hint)
        above = (
            makeup.structure.elements[row].crew for row in makeup.outline.path(rows[0])[-2::-1]
        )
        self.form.text_editor("crew").set_hint(
            next(filter(None, above), "") if len(rows) == 1 else ""
        )
        assumed = " ".join(set(makeup.structure.column("assumed")[rows])).split()
        self.form.mark_assumed(marked := {name for name in assumed if values.get(name) is not None})
        text = tr("Values in italics are only a start. Type your own, or tick them to accept.")
        self.starting.say(text if marked else "")
        self.plot.show_row(rows[0] if len(rows) == 1 else None)
        self._show_problems()

    def _mark_overrides(self) -> set[str]:
        selected = set(self._ids)
        holders: dict[str, Owner] = {
            name: element_id
            for variant in self._insight.lineage
            for element_id in selected.intersection(variant.overrides)
            for name in variant.overrides[element_id]
        }
        for name in KIND_OF if any(v.resources for v in self._insight.lineage) else ():
            for owner in {self._insight.owner(i, name) for i in selected}:
                if self._insight.source(owner, name)[0] != "base":
                    holders[name] = owner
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

    def _say_what_is_shared(self) -> None:
        structure, values = self._document.scenario.structure, self.form.values()
        for kind in KINDS.values():
            if self._ids and isinstance(name := values[kind.pointer], str) and name:
                others = np.count_nonzero(structure.column(kind.pointer) == name) - len(self._ids)
                text = tr(
                    "Other elements that share “{name}” and its values below: {count}.",
                    name=name,
                    count=others,
                )
                self.form.rows[kind.pointer].remark = (text if others > 0 else "", "muted")

    def _say_what_ranges_mean(self) -> None:
        makeup = self._insight.analysis.makeup
        if len(self._ids) == 1 and (row := makeup.outline.row.get(self._ids[0])) is not None:
            for name, holder in RANGES.items():
                self.form.rows[holder].remark = (range_sentence(makeup, row, name), "muted")

    def _show_problems(self) -> None:
        """A field with a problem is shown even if it has no effect, so that it can be cleared."""
        problems = [p for p in self._insight.problems if (p.element,) == self._ids]
        structure = self._document.scenario.structure
        if facts.is_blank(structure) or not self._ids or self._ids[0] not in structure:
            problems = []
        if problems:
            # `starting` says that, and in one place: under a field, it would hop as one types.
            told = list(assumed_problems(self._insight.analysis.makeup))
            problems = [problem for problem in problems if problem not in told]
        self.form.clear_errors()
        self._say_what_is_shared()
        self._say_what_ranges_mean()
        self.form.show_only(self._relevant | {p.field for p in problems if p.field})
        for problem in reversed(problems):
            meaning: Meaning = "error" if problem.blocking else "warning"
            place = tr("Element {id}: {cause}", id=structure[self._ids[0]].label, cause="")
            self.form.show_error(problem.field, problem.message.removeprefix(place), meaning)
