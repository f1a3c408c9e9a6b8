"""The commands that change how the selected elements are connected.

They put elements in parallel, on standby, in series or in a network, add a branch, share an
element, or turn a redundant group into separate branches. A connection is counted if each copy of a
child is a branch of its own, as in parallel and standby (k out of n).

A branch is a child of a parallel, standby or network assembly, unless it is switched off or is
noncritical (the assembly works without it). An element's copies are the identical items that its
quantity counts. A twin is a duplicate that is added as a separate element.

A group is one element that stands for several identical units, in hot or cold redundancy. A
reference is a leaf that stands for a shared element elsewhere in the tree. Each command works on
the shown variant, the alternative design that the window is displaying.
"""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget

from ismpn_desktop.core.diagnostics import editing_checks
from ismpn_desktop.core.diagnostics.diagnostic import (
    Diagnostic,
    listing,
)
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import tr
from ismpn_desktop.editing import element_edits, logic_edits
from ismpn_desktop.editing.ungrouping import ungroup
from ismpn_desktop.editing.wrapping import enclose
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.project import Project
from ismpn_desktop.ui.diagram.share_dialog import ShareDialog
from ismpn_desktop.ui.editor.edits import Edits
from ismpn_desktop.ui.widgets import messages
from ismpn_desktop.ui.widgets.actions import action

LogicChange = Callable[[Project], tuple[Project, str]]
"""A function that returns the changed project and the id of the element to select."""


class _DeclinedError(Exception):
    """The error that abandons a command when the user cancels one of its questions."""


class LogicActions(QObject):
    """The actions that edit the reliability logic.

    `before_command` is called before each, to apply any typing and bring the structure into view.
    """

    added = Signal()
    """Emitted when a command has added and selected an element, which now needs a name."""

    def __init__(self, edits: Edits, owner: QWidget, before_command: Callable[[], object]) -> None:
        super().__init__(owner)
        self._edits, self._document, self._owner = edits, edits.document, owner

        def make_action(
            text: str,
            short_text: str,
            command_body: Callable[[], object],
            icon_name: str,
            keys: str = "",
        ) -> QAction:
            command = action(
                self,
                text,
                partial(self._run_command, command_body),
                icon_name,
                keys,
                first=before_command,
            )
            command.setIconText(short_text)
            return command

        self.parallel, self.standby, self.series, self.network = (
            make_action(
                text,
                short_text,
                partial(self._connect_selection, connection, text),
                icon_name,
                keys,
            )
            for connection, text, short_text, icon_name, keys in (
                ("parallel", tr("Put in parallel"), tr("Parallel"), "equal", "Ctrl+L"),
                ("standby", tr("Put on standby"), tr("Standby"), "electric-switch", "Ctrl+B"),
                ("series", tr("Put in series"), tr("Series"), "ray-start-vertex-end", "Ctrl+G"),
                ("network", tr("Put in a network"), tr("Network"), "graph-outline", ""),
            )
        )
        self.add_branch = make_action(
            tr("Add a branch"),
            tr("Add a branch"),
            self._add_branch,
            "source-branch-plus",
            "Ctrl+Shift+D",
        )
        self.share = make_action(
            tr("Share an element…"), tr("Share…"), self._share, "share-variant-outline"
        )
        self.ungroup = make_action(
            tr("Turn the group into branches"), tr("Into branches"), self._ungroup, "ungroup"
        )
        self.entries: list[QAction | None] = [
            *(self.parallel, self.standby, self.series, self.network),
            *(self.add_branch, self.share, self.ungroup),
        ]
        """The actions in menu order."""
        edits.analysis_cache.changed.connect(self._update_enabled)
        self._document.selection_changed.connect(self._update_enabled)
        self._update_enabled()

    def _update_enabled(self) -> None:
        structure, ids = self._document.scenario.structure, self._document.selection
        for command in filter(None, self.entries):
            command.setEnabled(bool(ids) and len(structure) > 1)
        self.ungroup.setEnabled(len(ids) == 1 and structure[ids[0]].redundancy != "none")

    def _run_command(self, command_body: Callable[[], object]) -> None:
        """Run a command, stopping quietly on Cancel and reporting invalid input."""
        try:
            command_body()
        except _DeclinedError:
            pass
        except InputError as error:
            self._edits.refused.emit(str(error))

    def _ask(self, question: Diagnostic, choices: dict[bool, str]) -> bool:
        """Return the user's choice, or abandon the command if they cancel."""
        if (answer := messages.ask(self._owner, question, choices)) is None:
            raise _DeclinedError
        return answer

    def _apply(
        self, undo_text: str, logic_change: LogicChange, repaired: bool | None = None
    ) -> None:
        """Apply a change as one undo step, and select the element that it returns.

        Unless `repaired` is `None`, it sets whether that assembly's branches are repaired while it
        runs. `added` is emitted if the element is new.
        """
        before, variant = self._document.project.structure, self._document.variant

        def change(project: Project) -> tuple[Project, list[str]]:
            project, element_id = logic_change(project)
            if repaired is not None:
                project = logic_edits.set_branch_repair(project, variant, element_id, repaired)
            return project, [element_id]

        if self._edits.apply(undo_text, change) and self._document.selection[0] not in before:
            self.added.emit()

    def _connect_selection(self, connection: str, undo_text: str) -> None:
        """Give the selected siblings a connection, asking the user about whatever is ambiguous.

        An existing assembly's connection is changed if the selection is all of its branches, or is
        that assembly and its children are meant. For a counted connection, any other lone element
        without copies gets a twin. Otherwise the selection goes into a new assembly.
        """
        structure, variant = self._document.scenario.structure, self._document.variant
        # This drops any element that is inside another selected one. It raises `InputError` unless
        # the rest have one parent, and all or none of them are noncritical.
        ids = logic_edits.checked_siblings(self._document.scenario, self._document.selection)
        members, counted = [structure[i] for i in ids], connection in logic_edits.K_OUT_OF_N
        # An empty id means that a new assembly is needed.
        first, existing_assembly = members[0], ""
        if len(ids) > 1:
            parent = structure[first.parent]
            others = {e.id for e in structure.children(parent.id) if not e.noncritical} - set(ids)
            existing_assembly = parent.id if parent.connection != "series" and not others else ""
        elif structure.children(first.id) and self._applies_to_children(first, connection):
            existing_assembly = first.id
        elif counted and first.quantity == 1:
            self._add_twin(first, connection, undo_text)
            return
        old_connection = structure[existing_assembly].connection if existing_assembly else "series"
        if existing_assembly:
            members = [
                e for e in structure.children(existing_assembly) if not (e.noncritical or e.off)
            ]
        # Copies are in series now, unless the assembly that holds them has a counted connection.
        holder = existing_assembly or first.parent
        copies_in_series = holder and structure[holder].connection not in logic_edits.K_OUT_OF_N
        split_copies = not (counted and copies_in_series) or self._ask_to_split_copies(members)
        adds_redundancy = connection != "series" and old_connection == "series" and members
        repaired = self._ask_about_repair(members, connection) if adds_redundancy else None

        def change(project: Project) -> tuple[Project, str]:
            if existing_assembly:
                return logic_edits.connect(
                    project, variant, existing_assembly, connection, split_copies=split_copies
                )
            if len(ids) == 1 and not counted:
                # The new assembly takes over the element's quantity and its role in its parent.
                project, new_assembly = enclose(project, first.id)
                return logic_edits.connect(project, variant, new_assembly, connection)
            return logic_edits.combine(project, variant, ids, connection, split_copies=split_copies)

        self._apply(undo_text, change, repaired)

    def _applies_to_children(self, assembly: Element, connection: str) -> bool:
        """Return whether to connect an assembly's children, rather than copies of the assembly.

        The children are meant for the root, for a connection that is not counted, and for a change
        from one kind of redundancy to another. Otherwise the user is asked.
        """
        if not assembly.parent or connection not in logic_edits.K_OUT_OF_N:
            return True
        if assembly.connection not in ("series", connection):
            return True
        question = editing_checks.AMBIGUOUS_BRANCHES()
        if assembly.quantity > 1:
            copies_label = tr("The copies of {id}", id=assembly.id)
        else:
            copies_label = tr("{id} and a copy of it", id=assembly.id)
        return self._ask(
            question, {False: copies_label, True: tr("The elements inside {id}", id=assembly.id)}
        )

    def _ask_to_split_copies(self, members: Sequence[Element]) -> bool:
        """Return whether each copy of a member becomes a branch, rather than staying in series.

        The answer is true, without asking, if there is only one member or none has copies.
        """
        with_copies = [f"{e.label} ×{e.quantity}" for e in members if e.quantity > 1]
        if len(members) == 1 or not with_copies:
            return True
        question = editing_checks.COPIES_IN_SERIES(ids=listing(with_copies))
        return self._ask(
            question, {False: tr("Keep them in series"), True: tr("Make each copy a branch")}
        )

    def _ask_about_repair(
        self, members: Sequence[Element], connection: str, preamble: str = ""
    ) -> bool:
        """Ask whether a failed branch is repaired while the others run, and return the answer."""
        explanation = {
            "parallel": tr("All branches will run, and any one will be enough."),
            "standby": tr(
                "{id} will run, and the others will wait their turn. Nothing switches back: the "
                "branch that takes over runs until it fails.",
                id=members[0].label,
            ),
            "network": tr(
                "The blocks start in a chain. Then draw their links in the block diagram."
            ),
        }[connection]
        question = editing_checks.BRANCH_REPAIR_UNDECIDED()
        choices = {True: tr("Repaired while it runs"), False: tr("Runs until it fails")}
        text = f"{preamble}\n{explanation}\n\n{question}".strip()
        return self._ask(question.with_message(text), choices)

    def _add_branch(self) -> None:
        """Add a copy of the selected branch, or of the selected assembly's last branch.

        Any other element is put in parallel with a copy of itself.
        """
        arrays, variant = self._edits.analysis_cache.analysis.arrays, self._document.variant
        row, text = arrays.tree.row_of[self._document.selection[0]], self.add_branch.text()
        children = arrays.tree.children(row)
        # Take the last of the element's branches, or the element itself if it has none.
        row = (children[arrays.is_branch[children]].tolist() or [row])[-1]
        element = arrays.structure.elements[row]
        if arrays.is_branch[row]:
            self._apply(text, lambda project: logic_edits.add_branch(project, variant, element.id))
        else:
            self._add_twin(element, "parallel", text)

    def _add_twin(self, element: Element, connection: str, undo_text: str) -> None:
        """Put an element and a copy of it in a new assembly with this connection.

        The user is first asked whether a failed branch is repaired while the other runs.
        """
        variant, preamble = self._document.variant, tr("A copy of {id} is added.", id=element.label)
        repaired = self._ask_about_repair([element], connection, preamble)
        self._apply(
            undo_text, lambda p: logic_edits.add_twin(p, variant, element.id, connection), repaired
        )

    def _share(self) -> None:
        """Ask which selected element the others need, and give each of them a reference to it.

        Raise `InputError` unless at least two elements are selected, neither inside the other.
        """
        structure, variant = self._document.scenario.structure, self._document.variant
        ids = element_edits.topmost(structure, self._document.selection)
        if len(ids) < 2:
            raise InputError(editing_checks.SHARING_NEEDS_TWO_ELEMENTS())
        dialog = ShareDialog(self._owner, structure, ids)
        if dialog.exec():
            # With `only`, the shared element becomes noncritical where it stands.
            shared_id, dependent_ids, only = dialog.source, dialog.users, dialog.only.isChecked()
            text = dialog.windowTitle()
            self._apply(
                text, lambda p: logic_edits.share(p, variant, shared_id, dependent_ids, only=only)
            )
        dialog.deleteLater()

    def _ungroup(self) -> None:
        """Turn the selected group into branches, with a warning if that could change the figures.

        It can if any variant uses the roll-up, the article's DN approximation.
        """
        group, project = self._document.selection[0], self._document.project
        if any(project.scenario(name).settings.method != "exact" for name in project.variant_names):
            question = editing_checks.UNGROUP_MAY_CHANGE_FIGURES()
            self._ask(question, {True: self.ungroup.text()})
        self._apply(self.ungroup.text(), lambda p: (ungroup(p, group), group))
