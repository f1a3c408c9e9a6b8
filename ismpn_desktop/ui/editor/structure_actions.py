"""The commands that add, delete, copy, paste, move and switch off the selected elements.

The Edit menu, the tree's toolbar and the context menus all use these actions. All variants share
one structure, so a command that changes the tree's shape changes every variant.

A variant is an alternative design. It takes the values of the base design, or of the variant that
it is built on, except for those that it overrides. The cache's `lineage` lists the variants that
lead from the base to the shown one, which is last. It is empty for the base. A branch is an element
with everything inside it. The current element is the first of the selection. A reference is a leaf
that stands for a shared element elsewhere in the tree. A starting value is one that the application
filled in, and that the user has not yet typed or accepted.
"""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np
from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QApplication

from ismpn_desktop.core.diagnostics import editing_checks
from ismpn_desktop.core.diagnostics.diagnostic import (
    Diagnostic,
    listing,
)
from ismpn_desktop.core.translation import tr
from ismpn_desktop.editing import copy_paste, element_edits, new_elements
from ismpn_desktop.model.currency import currencies_conflict, currency_warning
from ismpn_desktop.model.element import OVERRIDABLE
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.resources import ResourceKey, blank_resource
from ismpn_desktop.ui.editor import clipboard
from ismpn_desktop.ui.editor.edits import Edits
from ismpn_desktop.ui.editor.tree_view import TreeView
from ismpn_desktop.ui.widgets import messages
from ismpn_desktop.ui.widgets.actions import action

Keys = QKeySequence.StandardKey


class StructureActions(QObject):
    """The actions that edit the structure.

    `before_command` is called before each, to apply any typing and bring the structure into view.
    """

    table_pasted = Signal()
    """Emitted on Paste if the clipboard holds no copied elements, for the importer to read it."""

    def __init__(self, edits: Edits, view: TreeView, before_command: Callable[[], object]) -> None:
        super().__init__(view)
        self._edits, self._document, self._view, self._before_command = (
            edits,
            edits.document,
            view,
            before_command,
        )
        self._last_cut: tuple[object, copy_paste.CopiedSubtrees] | None = None
        """The clipboard bytes and the branches of the last Cut, so that pasting them is a move."""
        make_action = self._make_action
        self.add_inside = make_action(
            tr("Add inside"), self._add_inside, "subdirectory-arrow-right", "Ins"
        )
        self.add_after = make_action(
            tr("Add after"), self._add_after, "plus", "Ctrl+Return; Ctrl+Enter"
        )
        self.duplicate = make_action(
            tr("Duplicate"), self._duplicate, "content-duplicate", "Ctrl+D"
        )
        self.delete = make_action(tr("Delete"), self._delete, "trash-can-outline", "Del")
        self.cut = make_action(tr("Cut"), self._cut_selection, "content-cut", Keys.Cut)
        self.copy = make_action(tr("Copy"), self._copy, "content-copy", Keys.Copy)
        self.paste = make_action(tr("Paste"), self._paste, "content-paste", Keys.Paste)
        self.up = make_action(tr("Move up"), partial(self._shift, -1), "arrow-up", "Alt+Up")
        self.down = make_action(tr("Move down"), partial(self._shift, 2), "arrow-down", "Alt+Down")
        self.outdent = make_action(
            tr("Move out of its assembly"), self._outdent, "arrow-left", "Alt+Left"
        )
        self.indent = make_action(
            tr("Move into the element above"), self._indent, "arrow-right", "Alt+Right"
        )
        self.switch_off = make_action(tr("Switch off"), self._toggle_off, "power", "Ctrl+E")
        self.revert = make_action(
            tr("Revert the selection's overrides"), self._revert, "backup-restore"
        )
        self.accept = make_action(tr("Accept the starting values"), self._accept, "check-bold")
        self.by_hand = make_action(tr("Mark the failing set by hand"), self._toggle_marking_by_hand)
        self.by_hand.setCheckable(True)
        # Elsewhere in the window these keys belong to the text or the table that has the focus.
        for command in (self.delete, self.cut, self.copy, self.paste, self.outdent, self.indent):
            command.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
            view.addAction(command)
        self.entries: list[QAction | None] = [
            *(self.add_inside, self.add_after, self.duplicate, self.delete, None),
            *(self.cut, self.copy, self.paste, None),
            *(self.up, self.down, self.outdent, self.indent, None),
            *(self.switch_off, self.revert, self.accept),
        ]
        """The actions in menu order, with `None` for a separator."""
        edits.analysis_cache.changed.connect(self._update_actions)
        self._document.selection_changed.connect(self._update_actions)
        self._document.replaced.connect(self._forget_cut)
        self._update_actions()

    def _make_action(
        self,
        text: str,
        on_trigger: Callable[[], object],
        icon_name: str = "",
        keys: str | Keys = "",
    ) -> QAction:
        """Return an action that calls `before_command` first."""
        return action(self, text, on_trigger, icon_name, keys, first=self._before_command)

    def _update_actions(self) -> None:
        """Enable and word the actions to suit the selection and the variant."""
        ids, cache, scenario = (
            self._document.selection,
            self._edits.analysis_cache,
            self._document.scenario,
        )
        below_root = bool(ids) and scenario.structure.tree.ids[0] not in ids
        for selection_command in (self.delete, self.cut, self.copy, self.switch_off):
            selection_command.setEnabled(bool(ids))
        for non_root_command in (self.duplicate, self.up, self.down, self.outdent, self.indent):
            non_root_command.setEnabled(below_root)
        own_overrides = cache.lineage[-1].overrides if cache.lineage else {}
        self.revert.setEnabled(not own_overrides.keys().isdisjoint(ids))
        self.accept.setEnabled(bool(self._ids_with_starting_values()))
        self.by_hand.setChecked(scenario.settings.failing_by_hand)
        if ids and scenario.structure[ids[0]].off:
            text = tr("Switch on") if cache.on_base else tr("Switch on in this variant")
        else:
            text = tr("Switch off") if cache.on_base else tr("Switch off in this variant")
        self.switch_off.setText(text)
        self.switch_off.setToolTip(text)

    def _current_id(self) -> str:
        """Return the id of the current element or else the root, or empty if there is none."""
        return next(iter(self._document.selection or self._document.project.structure.tree.ids), "")

    def _add_inside(self) -> None:
        self._add(new_elements.add_inside)

    def _add_after(self) -> None:
        self._add(new_elements.add_after)

    def _add(self, add: Callable[[Project, str], tuple[Project, str]]) -> None:
        """Add an element with `add`, or a root to an empty project, and move to its name cell.

        `add` takes the project and the current element's id, and returns the changed project and
        the new id. A wholly new project also gets the starting settings.
        """

        def change(project: Project) -> tuple[Project, list[str]]:
            current = self._current_id()
            if project == Project():
                project = replace(project, settings=new_elements.STARTING_SETTINGS)
            project, new_id = add(project, current) if current else new_elements.add_root(project)
            return project, [new_id]

        if self._edits.apply(tr("Add an element"), change):
            self._view.go_to_column("name")
            self._view.setFocus()

    def _duplicate(self) -> None:
        ids = self._document.selection
        self._edits.apply(tr("Duplicate elements"), lambda p: copy_paste.duplicate(p, ids))

    def _delete(self) -> None:
        """Delete the selection. In a variant, first offer to switch it off there instead.

        The user is also asked before references to the selection are deleted with it.
        """
        answer: str | None = "delete"
        if not self._edits.analysis_cache.on_base:
            question = editing_checks.DELETION_AFFECTS_ALL_VARIANTS(
                name=self._document.variant,
            )
            choices = {"off": tr("Switch off in this variant"), "delete": tr("Delete everywhere")}
            answer = messages.ask(self._view, question, choices)
        if answer == "off":
            self._edits.set_field(self._document.selection, "off", True)
        elif answer == "delete" and self._confirm_deleting_references():
            self._remove(tr("Delete elements"))

    def _confirm_deleting_references(self) -> bool:
        """Return whether to go on, asking first if references to the selection would go too."""
        project = self._document.project
        if not (references := element_edits.references_to(project, self._document.selection)):
            return True
        question = editing_checks.DELETION_REMOVES_REFERENCES(
            ids=listing([project.structure[i].label for i in references]),
        )
        return messages.ask(self._view, question, {"delete": tr("Delete them all")}) == "delete"

    def _remove(self, undo_text: str, keep_references: bool = False) -> None:
        """Remove the selected branches, and select the next sibling, the last one or the parent.

        References to the removed elements go too, unless `keep_references`.
        """

        def change(project: Project) -> tuple[Project, list[str]]:
            # This is the selected element that comes first in tree order.
            first = element_edits.topmost(project.structure, self._document.selection)[0]
            parent = project.structure[first].parent
            position = copy_paste.sibling_position(project.structure, first)
            project = element_edits.remove(
                project, self._document.selection, keep_references=keep_references
            )
            remaining = [e.id for e in project.structure.children(parent)] if parent else []
            # The slices give the sibling now at `position`, or else the last, or else nothing.
            return project, remaining[: position + 1][-1:] or [parent]

        self._edits.apply(undo_text, change)

    def _copy(self) -> tuple[object, copy_paste.CopiedSubtrees]:
        """Copy the selected branches, and return their clipboard bytes and the branches."""
        copied = copy_paste.copy_subtrees(self._document.project, self._document.selection)
        data = clipboard.to_mime(copied, self._document.project.currency)
        content = data.data(clipboard.BRANCHES_MIME_TYPE)
        QApplication.clipboard().setMimeData(data)
        self._last_cut = None
        return content, copied

    def _cut_selection(self) -> None:
        """Copy and remove the selected branches, keeping references to them for the paste."""
        self._last_cut = self._copy()
        self._remove(tr("Cut elements"), keep_references=True)

    def _forget_cut(self) -> None:
        self._last_cut = None

    def _paste(self) -> None:
        """Paste inside the current element, or after it if it is a leaf other than the root.

        If the clipboard holds no copied elements, emit `table_pasted` instead. The user may be
        asked about another currency, or about resources (stocks, services, crews and common causes)
        whose names clash. Cancelling either question changes nothing.
        """
        data = QApplication.clipboard().mimeData()
        if not (data and data.hasFormat(clipboard.BRANCHES_MIME_TYPE)):
            self.table_pasted.emit()
            return

        def change(project: Project) -> tuple[Project, list[str]]:
            structure, parent, position = project.structure, self._current_id(), None
            if parent and structure[parent].parent and len(structure.subtree(parent)) == 1:
                position = copy_paste.sibling_position(structure, parent) + 1
                parent = structure[parent].parent
            # If the clipboard still holds the last Cut, this paste moves those elements.
            cut_content, cut_branches = self._last_cut or (None, None)
            cut = cut_branches if self._last_cut and cut_content == content else None
            pasted = cut or clipboard.from_mime(data)
            if not self._confirm_currency(clipboard.currency_of(data)):
                return project, list(self._document.selection)
            keep_both = self._ask_to_keep_both(copy_paste.clashing_resources(project, pasted))
            if keep_both is None:
                return project, list(self._document.selection)
            return copy_paste.paste(
                project, pasted, parent, position, moved=bool(cut), keep_resources_apart=keep_both
            )

        content = data.data(clipboard.BRANCHES_MIME_TYPE)
        self._edits.apply(tr("Paste elements"), change)

    def _ask_to_keep_both(self, clashes: list[ResourceKey]) -> bool | None:
        """Return whether pasted resources that clash with the project's get new names.

        They clash if they have the same kind and name but other values. The user is asked if there
        is any clash. `None` means that they cancelled.
        """
        if not clashes:
            return False
        question = editing_checks.PASTED_RESOURCES_CLASH(
            names=listing([blank_resource(key).label for key in clashes]),
        )
        choices = {"join": tr("Use this project’s"), "apart": tr("Keep both, under new names")}
        answer = self._ask(question, choices)
        return None if answer is None else answer == "apart"

    def _confirm_currency(self, pasted_currency: str) -> bool:
        """Return whether to go on pasting, asking first if the prices are in another currency."""
        if not currencies_conflict(
            pasted_currency, project_currency := self._document.project.currency
        ):
            return True
        return bool(
            self._ask(
                currency_warning(pasted_currency, project_currency),
                {"paste": tr("Paste them as they are")},
            )
        )

    def _ask(self, question: Diagnostic, choices: dict[str, str]) -> str | None:
        """Ask a question in the middle of an edit, suspending the edit's wait cursor."""
        QApplication.setOverrideCursor(Qt.CursorShape.ArrowCursor)
        answer = messages.ask(self._view, question, choices)
        QApplication.restoreOverrideCursor()
        return answer

    def _selected_siblings(self) -> tuple[list[str], str, int, int]:
        """Return the selected siblings of the current element, including itself.

        The tuple holds their ids in order, their parent's id, and the positions of the first and
        the last of them among its children.
        """
        structure = self._document.project.structure
        parent = structure[self._current_id()].parent
        # No sibling is inside another, so `topmost` only puts them in tree order.
        ids = element_edits.topmost(
            structure, [i for i in self._document.selection if structure[i].parent == parent]
        )
        first, last = (copy_paste.sibling_position(structure, i) for i in (ids[0], ids[-1]))
        return ids, parent, first, last

    def _shift(self, step: int) -> None:
        """Move the selected siblings up one place if `step` is −1, or down one if it is 2.

        Down is 2 because the position is counted before the elements are taken out.
        """
        ids, parent, first, last = self._selected_siblings()
        self._edits.move(ids, parent, max((first if step < 0 else last) + step, 0))

    def _outdent(self) -> None:
        """Move the selected siblings to just after their assembly, unless that is the root."""
        structure = self._document.project.structure
        ids, parent, _, _ = self._selected_siblings()
        if grandparent := structure[parent].parent:
            self._edits.move(ids, grandparent, copy_paste.sibling_position(structure, parent) + 1)

    def _indent(self) -> None:
        """Move the selected siblings to the end of the sibling before them, if there is one."""
        ids, parent, first, _ = self._selected_siblings()
        if first:
            previous = self._document.project.structure.children(parent)[first - 1]
            self._edits.move(ids, previous.id, None)

    def _toggle_off(self) -> None:
        """Switch the whole selection on if the current element is off, and otherwise off."""
        ids = self._document.selection
        self._edits.set_field(ids, "off", not self._document.scenario.structure[ids[0]].off)

    def _revert(self) -> None:
        """Remove all of the shown variant's own overrides from the selected elements."""
        own_overrides = self._edits.analysis_cache.lineage[-1].overrides
        self._edits.revert([i for i in self._document.selection if i in own_overrides], OVERRIDABLE)

    def _ids_with_starting_values(self) -> list[str]:
        """Return the elements in the selected branches that hold values which nobody typed."""
        structure = self._document.project.structure
        # An element's `assumed` names its starting values, and is empty if it has none.
        tree, rows = structure.tree, np.flatnonzero(structure.column("assumed"))
        if not len(rows):
            return []
        selected = np.zeros(len(structure), bool)
        selected[[tree.row_of[i] for i in self._document.selection]] = True
        return [tree.ids[row] for row in rows[tree.accumulate_down(np.logical_or, selected)[rows]]]

    def _accept(self) -> None:
        self._edits.accept_starting_values(self._ids_with_starting_values())

    def _toggle_marking_by_hand(self) -> None:
        """Switch between computing which elements' failures are sampled and marking them."""
        by_hand = self._document.scenario.settings.failing_by_hand
        self._edits.set_setting("failing_by_hand", not by_hand)
