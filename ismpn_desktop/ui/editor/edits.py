"""The changes that the editor's views make to the open project, each as one undo step.

A variant is an alternative design. It takes the values of the base design, or of the variant that
it is built on, except for those that it overrides. A starting value is one that the application
filled in, and that the user has not yet typed or accepted. The failing set is the elements whose
failures the simulator samples. It is computed, unless the user chooses to mark it by hand.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QApplication

from ismpn_desktop.analytic.failing_set import find_roles
from ismpn_desktop.analytic.feature_use import FeatureUse
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import tr
from ismpn_desktop.editing import element_edits, typed_input, variant_edits
from ismpn_desktop.model.currency import CURRENCY
from ismpn_desktop.model.element import ELEMENT_FIELDS
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.settings import SETTINGS, Settings
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.editor.analysis_cache import AnalysisCache

Change = Callable[[Project], tuple[Project, Sequence[str] | None]]
"""A function that returns the changed project and the ids to select.

`None` in place of the ids leaves the selection as it is.
"""


class Edits(QObject):
    """The gateway through which views change the document.

    Each method that makes a change returns whether it succeeded. If the input was invalid,
    `refused` has been emitted with the reason.
    """

    refused = Signal(str)
    """Emitted with the message for the user when a change is refused."""
    grouped = Signal(list, str)
    """Emitted with the ids of elements that have just become redundant groups, and the variant."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.document = document
        self.analysis_cache = AnalysisCache(document)
        self.last_refusal = ""
        """The message of the last change that `apply` refused."""

    def apply(self, undo_text: str, change: Change) -> bool:
        """Apply a change as one undo step, which the Edit menu calls `undo_text`.

        Return false, and emit `refused`, if the change raises `InputError`.
        """
        try:
            self._apply_with_wait_cursor(undo_text, change)
        except InputError as error:
            self.last_refusal = str(error)
            self.refused.emit(self.last_refusal)
            return False
        return True

    def set_field(
        self, ids: Sequence[str], name: str, value: Any, variant: str | None = None
    ) -> bool:
        """Set an input of some elements, in the shown variant unless another is named.

        A change of id is the same in every variant, and applies only to the first element. Elements
        that no longer exist are skipped. If none is left, or the variant is gone, return false
        without a message.

        Of several elements, only those that the input can affect get a value. Related inputs may
        change with it: a new distribution, for example, clears the parameters that it does not use.
        """
        variant, project = variant or self.document.variant, self.document.project
        ids = [i for i in ids if i in project.structure]
        if not ids or variant not in project.variant_names:
            return False
        if name == "id":
            return self._change_id(ids[0], value)

        # Keep the old structure, to tell afterwards which elements have just become redundant
        # groups.
        before = project.scenario(variant).structure if name == "redundancy" else None
        succeeded = self.apply(
            tr("Change “{field}”", field=tr(ELEMENT_FIELDS[name].label)),
            lambda p: (typed_input.apply_typed_value(p, variant, ids, name, value), None),
        )
        if succeeded and before and value != "none":
            self.grouped.emit([i for i in ids if before[i].redundancy == "none"], variant)
        return succeeded

    def accept_starting_values(
        self, ids: Sequence[str], names: Iterable[str] = ELEMENT_FIELDS
    ) -> bool:
        """Accept the elements' starting values for the named inputs, as if they had been typed."""
        text = tr("Accept the starting values")
        return self.apply(text, lambda p: (typed_input.accept_assumed_values(p, ids, names), None))

    def edit_targets(self, element_id: str, name: str) -> Sequence[str]:
        """Return the ids that an edit of one element's input applies to.

        That is the whole selection if the element is in it, except for a change of id.
        """
        selection = self.document.selection
        return selection if name != "id" and element_id in selection else [element_id]

    def revert(self, ids: Sequence[str], names: Iterable[str]) -> bool:
        """Remove the shown variant's own overrides of the named inputs from some elements."""
        variant = self.document.variant
        return self.apply(
            tr("Revert overrides"), lambda p: (variant_edits.revert(p, variant, ids, names), None)
        )

    def reset_to_base(self, ids: Sequence[str], name: str) -> bool:
        """Give the shown variant the base's values of an input, in place of inherited overrides."""

        variant = self.document.variant
        return self.apply(
            tr("Revert overrides"),
            lambda p: (variant_edits.copy_values_from(p, variant, None, ids, [name]), None),
        )

    def set_setting(self, name: str, value: Any, variant: str | None = None) -> bool:
        """Change a setting, in the shown variant unless another is named.

        When the user starts to mark the failing elements by hand, the marks start as the computed
        failing set. A variant that stops marking by hand drops its marks, which would otherwise
        linger as overrides.
        """
        variant = variant or self.document.variant

        def change(project: Project) -> tuple[Project, None]:
            project = variant_edits.set_settings(project, variant, {name: value})
            if name == "failing_by_hand" and value:
                arrays = self.analysis_cache.analysis.arrays
                # With default settings, the failing set is computed and ignores any marks.
                failing = find_roles(FeatureUse(arrays, Settings())).failing
                rows = np.flatnonzero(failing != arrays.has_flag("marked"))
                marks = {arrays.tree.ids[row]: {"marked": bool(failing[row])} for row in rows}
                project = element_edits.set_values(project, variant, marks)
            elif name == "failing_by_hand" and variant != project.base_name:
                overridden = project.variant(variant).overrides
                project = variant_edits.revert(project, variant, overridden, ["marked"])
            return project, None

        return self.apply(tr("Change “{field}”", field=tr(SETTINGS[name].label)), change)

    def set_currency(self, currency: str) -> bool:
        """Change the name of the project's currency. No amount is converted."""
        text = tr("Change “{field}”", field=tr(CURRENCY.label))
        return self.apply(text, lambda project: (replace(project, currency=currency), None))

    def move(self, ids: Sequence[str], parent: str, position: int | None) -> bool:
        """Move elements into `parent`, at `position` or else last, and select them."""
        return self.apply(
            tr("Move elements"), lambda p: (element_edits.move(p, ids, parent, position), ids)
        )

    def _change_id(self, old: str, new: str) -> bool:
        """Change an element's id in every variant, keeping the element selected if it was."""
        selection = [new.strip() if i == old else i for i in self.document.selection]
        return self.apply(
            tr("Change a designation"), lambda p: (element_edits.rename(p, old, new), selection)
        )

    def _apply_with_wait_cursor(self, text: str, change: Change) -> None:
        """Apply a change and its selection, letting any `InputError` through."""
        QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
        try:
            project, selection = change(self.document.project)
            self.document.edit(text, project)
        finally:
            QApplication.restoreOverrideCursor()
        if selection is not None:
            self.document.select(selection)
