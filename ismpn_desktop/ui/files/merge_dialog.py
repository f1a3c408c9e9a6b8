"""The dialog of a three-way merge, where the user decides conflicts and sees what will change.

The three projects are the base, which is the common ancestor, "ours", which is the open project,
and "theirs", which is the other copy.
"""

from collections.abc import Hashable
from dataclasses import dataclass
from functools import partial

from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QGroupBox,
    QHBoxLayout,
    QPlainTextEdit,
    QVBoxLayout,
    QWidget,
)

from ismpn_desktop.core.diagnostics.diagnostic import (
    messages,
)
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.charts_and_tables import Table
from ismpn_desktop.model.project import Project
from ismpn_desktop.storage.sharing.decisions import Side
from ismpn_desktop.storage.sharing.differences import compare
from ismpn_desktop.storage.sharing.merge import MergeOutcome, merge
from ismpn_desktop.storage.sharing.table_output import conflict_table, difference_table
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.files.compare_dialog import DifferenceView
from ismpn_desktop.ui.files.conflict_view import ConflictModel, ConflictView
from ismpn_desktop.ui.files.file_work import try_work
from ismpn_desktop.ui.tasks import Task
from ismpn_desktop.ui.widgets.dialog_buttons import DialogButtons, side_button
from ismpn_desktop.ui.widgets.messages import plain_label
from ismpn_desktop.ui.widgets.window_size import resize_within_screen

MergeInputs = tuple[Project, Project, Project]
"""The base, our project and their project, in that order."""


@dataclass(frozen=True)
class _MergePreview:
    """A merge under the choices so far, with tables of its conflicts and of what it changes."""

    merge: MergeOutcome
    conflicts: Table
    changes: Table


def merge_into(
    window: QWidget, document: Document, base: Project, theirs: Project, name: str
) -> bool:
    """Merge `theirs`, from the file `name`, into the document in one undo step.

    Return False if the user cancels, or if the merge is refused.
    """
    ours = document.project
    projects = (base, ours, theirs)
    if not (first := try_work(window, tr("Merging…"), lambda _: _preview_merge(projects, {}))):
        return False
    dialog = MergeDialog(window, projects, name, first)
    accepted = dialog.exec()
    dialog.deleteLater()
    if accepted:
        # A run may have ended while the dialog was open.
        old_result_ids = set(map(id, ours.results))
        new_results = [
            result for result in document.project.results if id(result) not in old_result_ids
        ]
        document.edit(tr("Merge"), dialog.project.with_results(new_results))
    return bool(accepted)


def _preview_merge(projects: MergeInputs, choices: dict[Hashable, Side]) -> _MergePreview:
    """Merge the projects, taking the sides chosen so far, and tabulate the outcome."""
    merged = merge(*projects, choices)
    _, ours, theirs = projects
    # The projects in which the tables look up the elements' names.
    name_sources = (merged.project, ours, theirs)
    return _MergePreview(
        merged,
        conflict_table(merged.conflicts, tr("Originally"), tr("Mine"), tr("Theirs"), name_sources),
        difference_table(
            compare(ours, merged.project), tr("Now"), tr("After the merge"), name_sources
        ),
    )


class MergeDialog(QDialog):
    """The conflicts of a merge, above the list of what it changes.

    Each choice merges again in the background, since it can bring up a further conflict. The user
    must also agree to any errors that the merge creates. Once the dialog is accepted, `project` is
    the merged project.
    """

    def __init__(
        self, parent: QWidget, projects: MergeInputs, name: str, first: _MergePreview
    ) -> None:
        """`name` is the other copy's file name, and `first` is the merge before any choice."""
        super().__init__(parent)
        self.setWindowTitle(tr("Merge with {name}", name=name))
        resize_within_screen(self, 980, 620)
        self._projects = projects
        self._task = Task(self)
        self._task.succeeded.connect(self._show_preview)
        self._task.refused.connect(self._show_error)
        self.finished.connect(self._task.cancel)
        self.model = ConflictModel()
        self.model.chosen.connect(self._merge_again)
        self.changes = DifferenceView(tr("The merge changes nothing in your project."))
        self.notes = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.notes.setMaximumHeight(4 * self.fontMetrics().lineSpacing())
        self.status = plain_label()

        buttons = DialogButtons(self, tr("Merge"))
        self.merge_button = buttons.main
        self._conflicts, self._faults = self._conflict_box(), self._fault_box()
        changes = QGroupBox(tr("What the merge changes in your project"))
        changes_layout = QVBoxLayout(changes)
        changes_layout.addWidget(self.notes)
        changes_layout.addWidget(self.changes, 1)
        footer = QHBoxLayout()
        footer.addWidget(self.status, 1)
        footer.addWidget(buttons)
        layout = QVBoxLayout(self)
        layout.addWidget(self._conflicts, 1)
        layout.addWidget(self._faults)
        layout.addWidget(changes, 1)
        layout.addLayout(footer)
        self._show_preview(first)
        if first.merge.conflicts:
            self.view.focus_first_choice()

    def _conflict_box(self) -> QGroupBox:
        """Build the box with the table of conflicts and the buttons that choose a side for all."""
        box = QGroupBox(tr("Conflicts: tick what to keep"))
        self.view = ConflictView(self.model)
        row = QHBoxLayout()
        row.addStretch()
        labels: dict[Side, str] = {"ours": tr("All mine"), "theirs": tr("All theirs")}
        for side, label in labels.items():
            row.addWidget(side_button(label, partial(self._choose_all, side)))
        layout = QVBoxLayout(box)
        layout.addWidget(self.view)
        layout.addLayout(row)
        return box

    def _fault_box(self) -> QGroupBox:
        """Build the box that lists the errors that the merge creates, and asks to keep them."""
        box = QGroupBox(tr("Conflicts: together, the changes give errors that neither copy had"))
        self.faults = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.faults.setAccessibleName(box.title())
        self.faults.setMaximumHeight(6 * self.fontMetrics().lineSpacing())
        self.keep_faults = QCheckBox(tr("Merge anyway, and correct them afterwards in Problems"))
        self.keep_faults.toggled.connect(self._show_status)
        layout = QVBoxLayout(box)
        layout.addWidget(self.faults)
        layout.addWidget(self.keep_faults)
        return box

    def _choose_all(self, side: Side) -> None:
        self.model.choose(range(self.model.rowCount()), side)

    def _merge_again(self) -> None:
        """Merge in the background with the choices so far. Merge is disabled until that ends."""
        projects, choices = self._projects, dict(self.model.choices)
        self.merge_button.setEnabled(False)
        self.keep_faults.setEnabled(False)
        self.status.setText(tr("Merging…"))
        self._task.start(lambda *_: _preview_merge(projects, choices))

    def _show_preview(self, preview: _MergePreview) -> None:
        """Show a merge with its conflicts, its new errors and what it changes."""
        merged = self._merged = preview.merge
        self.project = merged.project
        self.model.keys = [conflict.key for conflict in merged.conflicts]
        self.view.set_table(preview.conflicts)
        self._conflicts.setVisible(bool(merged.conflicts))
        self.changes.set_table(preview.changes)
        # The notes say what the merge had to renumber or move so that nothing collides.
        self.notes.setPlainText("\n".join(messages(merged.notes)))
        self.notes.setVisible(bool(merged.notes))
        self.faults.setPlainText("\n".join(map(str, merged.faults)))
        self._faults.setVisible(bool(merged.faults))
        # Agreeing to the errors of one choice is not agreeing to those of another.
        self.keep_faults.setChecked(False)
        self.keep_faults.setEnabled(True)
        self._show_status()

    def _show_status(self) -> None:
        """Say what is left to decide, and enable the Merge button if nothing is."""
        unresolved = self._merged.unresolved
        has_open_faults = bool(self._merged.faults) and not self.keep_faults.isChecked()
        self.merge_button.setEnabled(not unresolved and not has_open_faults)
        if unresolved:
            self.status.setText(tr("Conflicts left to decide: {count}", count=len(unresolved)))
        elif has_open_faults:
            self.status.setText(tr("The merged project could not run as it is."))
        else:
            self.status.setText(tr("Ready to merge. One Undo takes it back."))

    def _show_error(self, error: InputError) -> None:
        self.status.setText(error.problems[0].message)
