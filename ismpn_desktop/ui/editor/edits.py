"""The editor's changes to the document, each one step to undo."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QApplication

from ismpn_desktop.model import editing, typing_in, variants
from ismpn_desktop.model.currency import CURRENCY
from ismpn_desktop.model.element import FIELDS
from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.settings import SETTINGS
from ismpn_desktop.model.text import tr
from ismpn_desktop.reliability.failing_set import find_roles
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.editor.insight import Insight

Change = Callable[[Project], tuple[Project, Sequence[str] | None]]
"""Gives the changed project, and what to select in it if the selection is to change."""


class Edits(QObject):
    """Each method tells whether the change was made. If not, `refused` has said why."""

    refused = Signal(str)
    grouped = Signal(list, str)
    """These elements have just been made redundant groups, in this variant."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.document = document
        self.insight = Insight(document)
        self.refusal = ""

    def make(self, text: str, change: Change) -> bool:
        try:
            self._make(text, change)
        except InputError as error:
            self.refusal = str(error)
            self.refused.emit(self.refusal)
            return False
        return True

    def set_field(
        self, ids: Sequence[str], name: str, value: Any, variant: str | None = None
    ) -> bool:
        """In the shown variant, unless another is named. A designation is the same in all."""
        variant, opened = variant or self.document.variant, self.document.project
        ids = [i for i in ids if i in opened.structure]
        if not ids or variant not in opened.variant_names:
            return False
        if name == "id":
            return self._rename(ids[0], value)

        before = opened.scenario(variant).structure if name == "redundancy" else None
        made = self.make(
            tr("Change “{field}”", field=tr(FIELDS[name].label)),
            lambda p: (typing_in.type_in(p, variant, ids, name, value), None),
        )
        if made and before and value != "none":
            self.grouped.emit([i for i in ids if before[i].redundancy == "none"], variant)
        return made

    def accept(self, ids: Sequence[str], names: Iterable[str] = FIELDS) -> bool:
        text = tr("Accept the starting values")
        return self.make(text, lambda p: (typing_in.accept(p, ids, names), None))

    def together_with(self, element_id: str, name: str) -> Sequence[str]:
        """An edit of one of several selected rows goes to them all."""
        selection = self.document.selection
        return selection if name != "id" and element_id in selection else [element_id]

    def revert(self, ids: Sequence[str], names: Iterable[str]) -> bool:
        variant = self.document.variant
        return self.make(
            tr("Revert overrides"), lambda p: (variants.revert(p, variant, ids, names), None)
        )

    def reset(self, ids: Sequence[str], name: str) -> bool:
        """Give the shown variant the base's values in place of inherited overrides."""

        variant = self.document.variant
        return self.make(
            tr("Revert overrides"),
            lambda p: (variants.take_from(p, variant, None, ids, [name]), None),
        )

    def set_setting(self, name: str, value: Any, variant: str | None = None) -> bool:
        """Marking by hand starts from the failing set as it was worked out.

        A variant that stops marking by hand drops its marks, which would linger as changes.
        """
        variant = variant or self.document.variant

        def change(project: Project) -> tuple[Project, None]:
            project = variants.set_settings(project, variant, {name: value})
            if name == "failing_by_hand" and value:
                makeup = self.insight.analysis.makeup
                failing = find_roles(makeup).failing
                rows = np.flatnonzero(failing != makeup.flag("marked"))
                marks = {makeup.outline.ids[row]: {"marked": bool(failing[row])} for row in rows}
                project = editing.set_values(project, variant, marks)
            elif name == "failing_by_hand" and variant != project.base_name:
                overridden = project.variant(variant).overrides
                project = variants.revert(project, variant, overridden, ["marked"])
            return project, None

        return self.make(tr("Change “{field}”", field=tr(SETTINGS[name].label)), change)

    def set_currency(self, currency: str) -> bool:
        text = tr("Change “{field}”", field=tr(CURRENCY.label))
        return self.make(text, lambda project: (replace(project, currency=currency), None))

    def move(self, ids: Sequence[str], parent: str, position: int | None) -> bool:
        return self.make(
            tr("Move elements"), lambda p: (editing.move(p, ids, parent, position), ids)
        )

    def _rename(self, old: str, new: str) -> bool:
        selection = [new.strip() if i == old else i for i in self.document.selection]
        return self.make(
            tr("Change a designation"), lambda p: (editing.rename(p, old, new), selection)
        )

    def _make(self, text: str, change: Change) -> None:
        QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
        try:
            project, selection = change(self.document.project)
            self.document.edit(text, project)
        finally:
            QApplication.restoreOverrideCursor()
        if selection is not None:
            self.document.select(selection)
