"""What the Edit menu, the tree's buttons and its context menu do to the selected elements."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np
from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QApplication

from ismpn_desktop.model import branches, editing, new_elements
from ismpn_desktop.model.currency import at_odds, other_currency
from ismpn_desktop.model.element import OVERRIDABLE
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.resources import Key, blank
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.ui.editor import clipboard
from ismpn_desktop.ui.editor.edits import Edits
from ismpn_desktop.ui.editor.tree_view import TreeView
from ismpn_desktop.ui.widgets import messages
from ismpn_desktop.ui.widgets.actions import action

Keys = QKeySequence.StandardKey


class StructureActions(QObject):
    """Changes of shape go to the base, and so to every variant."""

    table_pasted = Signal()
    """The clipboard holds text from elsewhere, which is for the importer to read."""

    def __init__(self, edits: Edits, view: TreeView, prepare: Callable[[], object]) -> None:
        super().__init__(view)
        self._edits, self._document, self._view, self._prepare = (
            edits,
            edits.document,
            view,
            prepare,
        )
        self._cut: tuple[object, branches.Branches] | None = None
        make = self._action
        self.add_inside = make(
            tr("Add inside"), self._add_inside, "subdirectory-arrow-right", "Ins"
        )
        self.add_after = make(tr("Add after"), self._add_after, "plus", "Ctrl+Return; Ctrl+Enter")
        self.duplicate = make(tr("Duplicate"), self._duplicate, "content-duplicate", "Ctrl+D")
        self.delete = make(tr("Delete"), self._delete, "trash-can-outline", "Del")
        self.cut = make(tr("Cut"), self._cut_out, "content-cut", Keys.Cut)
        self.copy = make(tr("Copy"), self._copy, "content-copy", Keys.Copy)
        self.paste = make(tr("Paste"), self._paste, "content-paste", Keys.Paste)
        self.up = make(tr("Move up"), partial(self._shift, -1), "arrow-up", "Alt+Up")
        self.down = make(tr("Move down"), partial(self._shift, 2), "arrow-down", "Alt+Down")
        self.outdent = make(tr("Move out of its assembly"), self._outdent, "arrow-left", "Alt+Left")
        self.indent = make(
            tr("Move into the element above"), self._indent, "arrow-right", "Alt+Right"
        )
        self.switch_off = make(tr("Switch off"), self._switch, "power", "Ctrl+E")
        self.revert = make(tr("Revert the selection's overrides"), self._revert, "backup-restore")
        self.accept = make(tr("Accept the starting values"), self._accept, "check-bold")
        self.by_hand = make(tr("Mark the failing set by hand"), self._mark_by_hand)
        self.by_hand.setCheckable(True)
        # Elsewhere in the window these keys belong to the text or the table that has the focus.
        for local in (self.delete, self.cut, self.copy, self.paste, self.outdent, self.indent):
            local.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
            view.addAction(local)
        self.entries: list[QAction | None] = [
            *(self.add_inside, self.add_after, self.duplicate, self.delete, None),
            *(self.cut, self.copy, self.paste, None),
            *(self.up, self.down, self.outdent, self.indent, None),
            *(self.switch_off, self.revert, self.accept),
        ]
        edits.insight.changed.connect(self._update)
        self._document.selection_changed.connect(self._update)
        self._document.replaced.connect(self._forget_cut)
        self._update()

    def _action(
        self, text: str, do: Callable[[], object], picture: str = "", keys: str | Keys = ""
    ) -> QAction:
        return action(self, text, do, picture, keys, first=self._prepare)

    def _update(self) -> None:
        ids, insight, scenario = (
            self._document.selection,
            self._edits.insight,
            self._document.scenario,
        )
        inner = bool(ids) and scenario.structure.outline.ids[0] not in ids
        for needs_any in (self.delete, self.cut, self.copy, self.switch_off):
            needs_any.setEnabled(bool(ids))
        for needs_inner in (self.duplicate, self.up, self.down, self.outdent, self.indent):
            needs_inner.setEnabled(inner)
        own = insight.lineage[-1].overrides if insight.lineage else {}
        self.revert.setEnabled(not own.keys().isdisjoint(ids))
        self.accept.setEnabled(bool(self._assumed()))
        self.by_hand.setChecked(scenario.settings.failing_by_hand)
        if ids and scenario.structure[ids[0]].off:
            text = tr("Switch on") if insight.on_base else tr("Switch on in this variant")
        else:
            text = tr("Switch off") if insight.on_base else tr("Switch off in this variant")
        self.switch_off.setText(text)
        self.switch_off.setToolTip(text)

    def _current(self) -> str:
        """The selected element, or else the root; empty in an empty project."""
        return next(
            iter(self._document.selection or self._document.project.structure.outline.ids), ""
        )

    def _add_inside(self) -> None:
        self._add(new_elements.add_inside)

    def _add_after(self) -> None:
        self._add(new_elements.add_after)

    def _add(self, add: Callable[[Project, str], tuple[Project, str]]) -> None:
        def change(project: Project) -> tuple[Project, list[str]]:
            current = self._current()
            if project == Project():
                project = replace(project, settings=new_elements.STARTING_SETTINGS)
            project, new = add(project, current) if current else new_elements.add_root(project)
            return project, [new]

        if self._edits.make(tr("Add an element"), change):
            self._view.go_to_column("name")
            self._view.setFocus()

    def _duplicate(self) -> None:
        ids = self._document.selection
        self._edits.make(tr("Duplicate elements"), lambda p: branches.duplicate(p, ids))

    def _delete(self) -> None:
        answer: str | None = "delete"
        if not self._edits.insight.on_base:
            question = tr(
                "All variants share one structure, so deleting takes the selection out of the "
                "base and of every variant. Switch it off in “{name}” instead?",
                name=self._document.variant,
            )
            choices = {"off": tr("Switch off in this variant"), "delete": tr("Delete everywhere")}
            answer = messages.ask(self._view, question, choices)
        if answer == "off":
            self._edits.set_field(self._document.selection, "off", True)
        elif answer == "delete" and self._may_delete_references():
            self._remove(tr("Delete elements"))

    def _may_delete_references(self) -> bool:
        project = self._document.project
        if not (references := editing.standing_for(project, self._document.selection)):
            return True
        question = tr(
            "The selection is shared. These rows stand for it, and will be deleted too: {ids}.",
            ids=listed([project.structure[i].label for i in references]),
        )
        return messages.ask(self._view, question, {"delete": tr("Delete them all")}) == "delete"

    def _remove(self, text: str, keep_references: bool = False) -> None:
        def change(project: Project) -> tuple[Project, list[str]]:
            first = editing.topmost(project.structure, self._document.selection)[0]
            parent = project.structure[first].parent
            position = branches.position_of(project.structure, first)
            project = editing.remove(
                project, self._document.selection, keep_references=keep_references
            )
            left = [e.id for e in project.structure.children(parent)] if parent else []
            return project, left[: position + 1][-1:] or [parent]

        self._edits.make(text, change)

    def _copy(self) -> tuple[object, branches.Branches]:
        taken = branches.take(self._document.project, self._document.selection)
        data = clipboard.to_mime(taken, self._document.project.currency)
        content = data.data(clipboard.BRANCHES)
        QApplication.clipboard().setMimeData(data)
        self._cut = None
        return content, taken

    def _cut_out(self) -> None:
        self._cut = self._copy()
        self._remove(tr("Cut elements"), keep_references=True)

    def _forget_cut(self) -> None:
        self._cut = None

    def _paste(self) -> None:
        """Into the selected assembly, or after the selected part."""
        data = QApplication.clipboard().mimeData()
        if not (data and data.hasFormat(clipboard.BRANCHES)):
            self.table_pasted.emit()
            return

        def change(project: Project) -> tuple[Project, list[str]]:
            structure, parent, position = project.structure, self._current(), None
            if parent and structure[parent].parent and len(structure.branch(parent)) == 1:
                position = branches.position_of(structure, parent) + 1
                parent = structure[parent].parent
            cut = self._cut[1] if self._cut and self._cut[0] == content else None
            taken = cut or clipboard.from_mime(data)
            if not self._takes_prices(clipboard.currency_of(data)):
                return project, list(self._document.selection)
            if (apart := self._keeps_apart(branches.clashes(project, taken))) is None:
                return project, list(self._document.selection)
            return branches.paste(project, taken, parent, position, moved=bool(cut), apart=apart)

        content = data.data(clipboard.BRANCHES)
        self._edits.make(tr("Paste elements"), change)

    def _keeps_apart(self, clashes: list[Key]) -> bool | None:
        """`None` if the user thinks better of pasting."""
        if not clashes:
            return False
        question = tr(
            "The pasted elements bring resources that this project has with other values: {names}.",
            names=listed([blank(key).label for key in clashes]),
        )
        choices = {"join": tr("Use this project’s"), "apart": tr("Keep both, under new names")}
        answer = self._ask(question, choices)
        return None if answer is None else answer == "apart"

    def _takes_prices(self, marked: str) -> bool:
        if not at_odds(marked, own := self._document.project.currency):
            return True
        return bool(self._ask(other_currency(marked, own), {"paste": tr("Paste them as they are")}))

    def _ask(self, question: str, choices: dict[str, str]) -> str | None:
        """In the midst of an edit, which shows the waiting cursor."""
        QApplication.setOverrideCursor(Qt.CursorShape.ArrowCursor)
        answer = messages.ask(self._view, question, choices)
        QApplication.restoreOverrideCursor()
        return answer

    def _siblings(self) -> tuple[list[str], str, int, int]:
        """The selected children of the current element's parent, that parent, and their span."""
        structure = self._document.project.structure
        parent = structure[self._current()].parent
        ids = editing.topmost(
            structure, [i for i in self._document.selection if structure[i].parent == parent]
        )
        first, last = (branches.position_of(structure, i) for i in (ids[0], ids[-1]))
        return ids, parent, first, last

    def _shift(self, step: int) -> None:
        ids, parent, first, last = self._siblings()
        self._edits.move(ids, parent, max((first if step < 0 else last) + step, 0))

    def _outdent(self) -> None:
        structure = self._document.project.structure
        ids, parent, _, _ = self._siblings()
        if above := structure[parent].parent:
            self._edits.move(ids, above, branches.position_of(structure, parent) + 1)

    def _indent(self) -> None:
        ids, parent, first, _ = self._siblings()
        if first:
            before = self._document.project.structure.children(parent)[first - 1]
            self._edits.move(ids, before.id, None)

    def _switch(self) -> None:
        ids = self._document.selection
        self._edits.set_field(ids, "off", not self._document.scenario.structure[ids[0]].off)

    def _revert(self) -> None:
        own = self._edits.insight.lineage[-1].overrides
        self._edits.revert([i for i in self._document.selection if i in own], OVERRIDABLE)

    def _assumed(self) -> list[str]:
        """The elements in the selected branches that have values which nobody typed."""
        structure = self._document.project.structure
        outline, rows = structure.outline, np.flatnonzero(structure.column("assumed"))
        if not len(rows):
            return []
        selected = np.zeros(len(structure), bool)
        selected[[outline.row[i] for i in self._document.selection]] = True
        return [outline.ids[row] for row in rows[outline.inherit(np.logical_or, selected)[rows]]]

    def _accept(self) -> None:
        self._edits.accept(self._assumed())

    def _mark_by_hand(self) -> None:
        by_hand = self._document.scenario.settings.failing_by_hand
        self._edits.set_setting("failing_by_hand", not by_hand)
