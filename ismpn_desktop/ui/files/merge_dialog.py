"""Choosing a merge's conflicts, with a list of what it will change."""

from collections.abc import Hashable
from dataclasses import dataclass
from functools import partial

from PySide6.QtWidgets import (
    QDialog,
    QGroupBox,
    QHBoxLayout,
    QPlainTextEdit,
    QVBoxLayout,
    QWidget,
)

from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.figures import Table
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.text import tr
from ismpn_desktop.storage.sharing.decisions import Side
from ismpn_desktop.storage.sharing.differences import compare
from ismpn_desktop.storage.sharing.merge import Merge, merge
from ismpn_desktop.storage.sharing.wording import conflict_table, difference_table
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.files.conflict_view import ConflictModel, ConflictView
from ismpn_desktop.ui.files.difference_view import DifferenceView
from ismpn_desktop.ui.files.reading import attempt
from ismpn_desktop.ui.tasks import Task
from ismpn_desktop.ui.widgets.dialog_buttons import DialogButtons, side_button
from ismpn_desktop.ui.widgets.messages import plain_label
from ismpn_desktop.ui.widgets.sizes import resize_within_screen

Three = tuple[Project, Project, Project]
"""Base, ours and theirs."""


@dataclass(frozen=True)
class _Preview:
    merge: Merge
    conflicts: Table
    changes: Table


def merge_into(
    window: QWidget, document: Document, base: Project, theirs: Project, name: str
) -> bool:
    """Merge the file `name` into the document in one undo step, unless the user cancels."""
    three = (base, document.project, theirs)
    if not (first := attempt(window, tr("Merging…"), lambda _: _preview(three, {}))):
        return False
    dialog = MergeDialog(window, three, name, first)
    accepted = dialog.exec()
    dialog.deleteLater()
    if accepted:
        # A run may have ended while the dialog was open.
        before = set(map(id, three[1].results))
        fresh = [result for result in document.project.results if id(result) not in before]
        document.edit(tr("Merge"), dialog.project.with_results(fresh))
    return bool(accepted)


def _preview(three: Three, choices: dict[Hashable, Side]) -> _Preview:
    merged = merge(*three, choices)
    named = (merged.project, *three[1:])
    return _Preview(
        merged,
        conflict_table(merged.conflicts, tr("Originally"), tr("Mine"), tr("Theirs"), named),
        difference_table(
            compare(three[1], merged.project), tr("Now"), tr("After the merge"), named
        ),
    )


class MergeDialog(QDialog):
    """Every choice merges anew in the background, since it can bring up a further conflict."""

    def __init__(self, parent: QWidget, three: Three, name: str, first: _Preview) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Merge with {name}", name=name))
        resize_within_screen(self, 980, 620)
        self._three = three
        self._task = Task(self)
        self._task.succeeded.connect(self._show)
        self._task.refused.connect(self._refused)
        self.finished.connect(self._task.cancel)
        self.model = ConflictModel()
        self.model.chosen.connect(self._merge_again)
        self.changes = DifferenceView(tr("The merge changes nothing in your project."))
        self.notes = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.notes.setMaximumHeight(4 * self.fontMetrics().lineSpacing())
        self.status = plain_label()

        buttons = DialogButtons(self, tr("Merge"))
        self.merge_button = buttons.main
        self._conflicts = self._conflict_box()
        changes = QGroupBox(tr("What the merge changes in your project"))
        inside = QVBoxLayout(changes)
        inside.addWidget(self.notes)
        inside.addWidget(self.changes, 1)
        foot = QHBoxLayout()
        foot.addWidget(self.status, 1)
        foot.addWidget(buttons)
        layout = QVBoxLayout(self)
        layout.addWidget(self._conflicts, 1)
        layout.addWidget(changes, 1)
        layout.addLayout(foot)
        self._show(first)
        if first.merge.conflicts:
            self.view.begin()

    def _conflict_box(self) -> QGroupBox:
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

    def _choose_all(self, side: Side) -> None:
        self.model.choose(range(self.model.rowCount()), side)

    def _merge_again(self) -> None:
        three, choices = self._three, dict(self.model.choices)
        self.merge_button.setEnabled(False)
        self.status.setText(tr("Merging…"))
        self._task.start(lambda *_: _preview(three, choices))

    def _show(self, preview: _Preview) -> None:
        merged = preview.merge
        self.project = merged.project
        self.model.keys = [conflict.key for conflict in merged.conflicts]
        self.view.set_table(preview.conflicts)
        self._conflicts.setVisible(bool(merged.conflicts))
        self.changes.set_table(preview.changes)
        self.notes.setPlainText("\n".join(merged.notes))
        self.notes.setVisible(bool(merged.notes))
        self.merge_button.setEnabled(not merged.open)
        self.status.setText(
            tr("Conflicts left to decide: {count}", count=len(merged.open))
            if merged.open
            else tr("Ready to merge. One Undo takes it back.")
        )

    def _refused(self, error: InputError) -> None:
        self.status.setText(error.problems[0].message)
