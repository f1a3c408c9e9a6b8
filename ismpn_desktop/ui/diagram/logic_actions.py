"""The commands that change how the selected elements work together."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget

from ismpn_desktop.model import arranging, editing
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.model.ungrouping import ungroup
from ismpn_desktop.model.wrapping import enclose
from ismpn_desktop.ui.diagram.share_dialog import ShareDialog
from ismpn_desktop.ui.editor.edits import Edits
from ismpn_desktop.ui.widgets import messages
from ismpn_desktop.ui.widgets.actions import action

Step = Callable[[Project], tuple[Project, str]]


class _DeclinedError(Exception):
    """The user cancelled a question."""


class LogicActions(QObject):
    added = Signal()
    """A new element is selected, and wants a name."""

    def __init__(self, edits: Edits, owner: QWidget, prepare: Callable[[], object]) -> None:
        super().__init__(owner)
        self._edits, self._document, self._owner = edits, edits.document, owner

        def make(
            text: str, short: str, do: Callable[[], object], picture: str, keys: str = ""
        ) -> QAction:
            made = action(self, text, partial(self._try, do), picture, keys, first=prepare)
            made.setIconText(short)
            return made

        self.parallel, self.standby, self.series, self.network = (
            make(text, short, partial(self._arrange, connection, text), picture, keys)
            for connection, text, short, picture, keys in (
                ("parallel", tr("Put in parallel"), tr("Parallel"), "equal", "Ctrl+L"),
                ("standby", tr("Put on standby"), tr("Standby"), "electric-switch", "Ctrl+B"),
                ("series", tr("Put in series"), tr("Series"), "ray-start-vertex-end", "Ctrl+G"),
                ("network", tr("Put in a network"), tr("Network"), "graph-outline", ""),
            )
        )
        self.add_branch = make(
            tr("Add a branch"),
            tr("Add a branch"),
            self._add_branch,
            "source-branch-plus",
            "Ctrl+Shift+D",
        )
        self.share = make(
            tr("Share an element…"), tr("Share…"), self._share, "share-variant-outline"
        )
        self.ungroup = make(
            tr("Turn the group into branches"), tr("Into branches"), self._ungroup, "ungroup"
        )
        self.entries: list[QAction | None] = [
            *(self.parallel, self.standby, self.series, self.network),
            *(self.add_branch, self.share, self.ungroup),
        ]
        edits.insight.changed.connect(self._update)
        self._document.selection_changed.connect(self._update)
        self._update()

    def _update(self) -> None:
        structure, ids = self._document.scenario.structure, self._document.selection
        for command in filter(None, self.entries):
            command.setEnabled(bool(ids) and len(structure) > 1)
        self.ungroup.setEnabled(len(ids) == 1 and structure[ids[0]].redundancy != "none")

    def _try(self, do: Callable[[], object]) -> None:
        try:
            do()
        except _DeclinedError:
            pass
        except InputError as error:
            self._edits.refused.emit(str(error))

    def _ask(self, question: str, choices: dict[bool, str]) -> bool:
        if (answer := messages.ask(self._owner, question, choices)) is None:
            raise _DeclinedError
        return answer

    def _make(self, text: str, step: Step, repaired: bool | None = None) -> None:
        before, variant = self._document.project.structure, self._document.variant

        def change(project: Project) -> tuple[Project, list[str]]:
            project, chosen = step(project)
            if repaired is not None:
                project = arranging.set_repair(project, variant, chosen, repaired)
            return project, [chosen]

        if self._edits.make(text, change) and self._document.selection[0] not in before:
            self.added.emit()

    def _arrange(self, connection: str, text: str) -> None:
        structure, variant = self._document.scenario.structure, self._document.variant
        ids = arranging.siblings(self._document.scenario, self._document.selection)
        members, counted = [structure[i] for i in ids], connection in arranging.COUNTED
        first, assembly = members[0], ""
        if len(ids) > 1:
            parent = structure[first.parent]
            others = {e.id for e in structure.children(parent.id) if not e.noncritical} - set(ids)
            assembly = parent.id if parent.connection != "series" and not others else ""
        elif structure.children(first.id) and self._means_its_children(first, connection):
            assembly = first.id
        elif counted and first.quantity == 1:
            self._add_twin(first, connection, text)
            return
        was = structure[assembly].connection if assembly else "series"
        if assembly:
            members = [e for e in structure.children(assembly) if not (e.noncritical or e.off)]
        holder = assembly or first.parent
        in_series = holder and structure[holder].connection not in arranging.COUNTED
        apart = not (counted and in_series) or self._apart(members)
        new_reserve = connection != "series" and was == "series" and members
        repaired_now = self._repaired(members, connection) if new_reserve else None

        def change(project: Project) -> tuple[Project, str]:
            if assembly:
                return arranging.connect(project, variant, assembly, connection, apart=apart)
            if len(ids) == 1 and not counted:
                project, around = enclose(project, first.id)
                return arranging.connect(project, variant, around, connection)
            return arranging.combine(project, variant, ids, connection, apart=apart)

        self._make(text, change, repaired_now)

    def _means_its_children(self, assembly: Element, connection: str) -> bool:
        if not assembly.parent or connection not in arranging.COUNTED:
            return True
        if assembly.connection not in ("series", connection):
            return True
        question = tr("What are the branches to be?")
        if assembly.quantity > 1:
            whole = tr("The copies of {id}", id=assembly.id)
        else:
            whole = tr("{id} and a copy of it", id=assembly.id)
        return self._ask(
            question, {False: whole, True: tr("The elements inside {id}", id=assembly.id)}
        )

    def _apart(self, members: Sequence[Element]) -> bool:
        several = [f"{e.label} ×{e.quantity}" for e in members if e.quantity > 1]
        if len(members) == 1 or not several:
            return True
        question = tr("These have several copies, now in series: {ids}.", ids=listed(several))
        return self._ask(
            question, {False: tr("Keep them in series"), True: tr("Make each copy a branch")}
        )

    def _repaired(self, members: Sequence[Element], connection: str, news: str = "") -> bool:
        logic = {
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
        question = tr(
            "Is a failed branch repaired while the others run? If not, the branches lose their "
            "replacement times, and the assembly is replaced whole when it fails."
        )
        choices = {True: tr("Repaired while it runs"), False: tr("Runs until it fails")}
        return self._ask(f"{news}\n{logic}\n\n{question}".strip(), choices)

    def _add_branch(self) -> None:
        makeup, variant = self._edits.insight.analysis.makeup, self._document.variant
        row, text = makeup.outline.row[self._document.selection[0]], self.add_branch.text()
        children = makeup.outline.children(row)
        row = (children[makeup.branch[children]].tolist() or [row])[-1]
        element = makeup.structure.elements[row]
        if makeup.branch[row]:
            self._make(text, lambda project: arranging.add_branch(project, variant, element.id))
        else:
            self._add_twin(element, "parallel", text)

    def _add_twin(self, element: Element, connection: str, text: str) -> None:
        variant, news = self._document.variant, tr("A copy of {id} is added.", id=element.label)
        repaired = self._repaired([element], connection, news)
        self._make(text, lambda p: arranging.add_twin(p, variant, element.id, connection), repaired)

    def _share(self) -> None:
        structure, variant = self._document.scenario.structure, self._document.variant
        ids = editing.topmost(structure, self._document.selection)
        if len(ids) < 2:
            raise InputError(
                tr("Select the element to share and, with Ctrl held, each element that needs it.")
            )
        dialog = ShareDialog(self._owner, structure, ids)
        if dialog.exec():
            source, users, only = dialog.source, dialog.users, dialog.only.isChecked()
            text = dialog.windowTitle()
            self._make(text, lambda p: arranging.share(p, variant, source, users, only=only))
        dialog.deleteLater()

    def _ungroup(self) -> None:
        group, project = self._document.selection[0], self._document.project
        if any(project.scenario(name).settings.method != "exact" for name in project.variant_names):
            question = tr(
                "The exact method gives the same figures afterwards. The article's method may "
                "not: it has a roll-up for a group, and combines branches exactly."
            )
            self._ask(question, {True: self.ungroup.text()})
        self._make(self.ungroup.text(), lambda p: (ungroup(p, group), group))
