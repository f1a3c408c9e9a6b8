"""The question that the element form asks when an element is made a redundant group.

It asks whether failed units are replaced while the object runs (on-line repair).

A group is one element that stands for several identical units, in hot or cold redundancy. The
object is the whole system that is modelled.
"""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QFrame, QHBoxLayout, QPushButton, QVBoxLayout

from ismpn_desktop.core.diagnostics import editing_checks
from ismpn_desktop.core.translation import tr
from ismpn_desktop.ui.editor.edits import Edits
from ismpn_desktop.ui.widgets.note import Note


class RepairQuestion(QFrame):
    """A yes-or-no panel that stays until it is answered or no longer concerns the selection."""

    asked = Signal()
    """Emitted when the question has been put, so that the page can bring it into view."""

    def __init__(self, edits: Edits) -> None:
        super().__init__()
        self._edits, self._document = edits, edits.document
        # These are the groups that the question is about, and the design variant they were made in.
        self._ids: list[str] = []
        self._variant = ""
        self.setStyleSheet("RepairQuestion { background: rgba(240, 180, 40, 45) }")
        text = editing_checks.UNIT_REPAIR_UNDECIDED().message
        self.yes, self.no = QPushButton(tr("Yes, while it runs")), QPushButton(tr("No"))
        buttons, layout = QHBoxLayout(), QVBoxLayout(self)
        layout.setContentsMargins(6, 6, 6, 6)
        layout.addWidget(Note(text, "text"))
        layout.addLayout(buttons)
        for button in (self.yes, self.no):
            button.setAutoDefault(True)
            button.clicked.connect(partial(self._answer, button is self.yes))
            buttons.addWidget(button)
        self.hide()
        edits.grouped.connect(self._ask)
        self._document.replaced.connect(self.hide)
        self._document.selection_changed.connect(self._hide_if_outdated)
        edits.analysis_cache.changed.connect(self._hide_if_outdated)

    def _ask(self, ids: list[str], variant: str) -> None:
        """Show the question for elements that have just become groups in a variant."""
        if ids:
            self._ids, self._variant = ids, variant
            self.show()
            self._hide_if_outdated()
        if not self.isHidden():
            self.asked.emit()

    def _hide_if_outdated(self) -> None:
        """Hide the question unless one of its groups is selected and still has no on-line repair.

        It is also hidden once another variant is shown.
        """
        document, structure = self._document, self._document.scenario.structure
        groups = (structure[i] for i in set(self._ids).intersection(document.selection))
        unanswered = any(e.redundancy != "none" and not e.online_repair for e in groups)
        if not unanswered or document.variant != self._variant:
            self.hide()

    def _answer(self, repaired: bool, *_checked: bool) -> None:
        """Hide the question, and turn on-line repair on for Yes. No changes nothing."""
        self.hide()
        if repaired:
            self._edits.set_field(self._ids, "online_repair", True, self._variant)
