"""The open project and its undo stack: the only state that views share."""

import dataclasses
from collections.abc import Iterable, Sequence
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from ismpn_desktop.model.display import set_display
from ismpn_desktop.model.project import Project, Scenario
from ismpn_desktop.model.results import Result
from ismpn_desktop.model.text import tr


class Document(QObject):
    """Views read `project` and `scenario`, and change them only through `edit`."""

    replaced = Signal()
    """Another project was opened. `changed` follows."""
    changed = Signal()
    """The inputs, the current variant or the unit that times are shown in changed."""
    results_changed = Signal()
    selection_changed = Signal()
    lit_changed = Signal()
    state_changed = Signal()
    """`path`, `read_only` or `modified` may have changed."""

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.project = Project()
        set_display(currency="")
        self.variant = self.project.base_name
        self.scenario: Scenario = self.project.scenario()
        self.selection: tuple[str, ...] = ()
        self.lit: tuple[str, ...] = ()
        self.path: Path | None = None
        self.given_name = ""
        """What a project with no file of its own goes by: its example's name, or its table's."""
        self.read_only = False
        self.undo_stack = QUndoStack(self)
        self.undo_stack.cleanChanged.connect(self.state_changed)
        self._unsaved = False

    @property
    def modified(self) -> bool:
        return self._unsaved or not self.undo_stack.isClean()

    @property
    def name(self) -> str:
        """For a report's title, and to begin the names of new files."""
        return self.path.stem if self.path else self.given_name or tr("Untitled")

    @property
    def title(self) -> str:
        """As `name`, but a file has its suffix."""
        return self.path.name if self.path else self.name

    def open(
        self,
        project: Project,
        path: Path | None = None,
        *,
        name: str = "",
        read_only: bool = False,
        modified: bool = False,
    ) -> None:
        self.light(())
        self.project, self.path, self.read_only, self._unsaved = project, path, read_only, modified
        self.given_name = name
        self.variant, self.scenario, self.selection = project.base_name, project.scenario(), ()
        set_display(currency=project.currency)
        self.undo_stack.clear()
        self.replaced.emit()
        for signal in (self.changed, self.results_changed, self.selection_changed):
            signal.emit()
        self.state_changed.emit()

    def mark_saved(self, path: Path) -> None:
        self.path, self.read_only, self._unsaved = path, False, False
        self.undo_stack.setClean()
        self.state_changed.emit()

    def edit(self, text: str, project: Project, variant: str | None = None) -> None:
        """Become `project` in one undo step named `text`, showing `variant` if one is given."""
        if project != self.project:
            self.undo_stack.push(_Edit(self, text, project, variant or self.variant))

    def show_variant(self, name: str) -> None:
        if name != self.variant:
            self._become(self.project, name)

    def show_times_in(self, times: str) -> None:
        """A key of `TIME_CHOICES`. It is the user's choice, and no part of the project."""
        if set_display(times=times):
            # A copy, so that no view takes what it shows for up to date.
            self._become(dataclasses.replace(self.project), self.variant)

    def select(self, ids: Sequence[str]) -> None:
        """Select elements in every view. The first is the current one."""
        ids = tuple(i for i in ids if i in self.project.structure)
        if ids != self.selection:
            self.selection = ids
            self.selection_changed.emit()

    def light(self, ids: Iterable[str]) -> None:
        """Pick out a set of elements, such as a cut set, in every view, until the inputs change."""
        ids = tuple(dict.fromkeys(i for i in ids if i in self.project.structure))
        if ids != self.lit:
            self.lit = ids
            self.lit_changed.emit()

    def add_results(self, results: Iterable[Result]) -> None:
        """Results are saved with the project, but a run is no step to undo."""
        self.project = self.project.with_results(results)
        self._unsaved = True
        self.results_changed.emit()
        self.state_changed.emit()

    def _become(self, project: Project, variant: str) -> None:
        new_results = project.results is not self.project.results
        selection = self.selection
        self.light(())
        self.project = project
        set_display(currency=project.currency)
        self.variant = variant if variant in project.variant_names else project.base_name
        self.scenario = project.scenario(self.variant)
        self.selection = tuple(i for i in selection if i in project.structure)
        self.changed.emit()
        if new_results:
            self.results_changed.emit()
        if self.selection != selection:
            self.selection_changed.emit()


class _Edit(QUndoCommand):
    """Its own inverse. It keeps only what differs, so a long history stays small."""

    def __init__(self, document: Document, text: str, project: Project, variant: str) -> None:
        super().__init__(text)
        self._document = document
        self._variant, self._other_variant = variant, document.variant
        self._first: Project | None = project
        self._remember(project, document.project)

    def redo(self) -> None:
        project, self._first = self._first, None
        self._document._become(project or self._swapped(), self._variant)

    def undo(self) -> None:
        self._document._become(self._swapped(), self._other_variant)

    def _remember(self, now: Project, other: Project) -> None:
        self._splice = now.structure.splice_to(other.structure)
        self._values = {
            field.name: getattr(other, field.name)
            for field in dataclasses.fields(Project)
            if field.name not in ("structure", "results")
        }
        self._results = [r for r in other.results if not any(r is kept for kept in now.results)]

    def _swapped(self) -> Project:
        now = self._document.project
        other = dataclasses.replace(
            now, structure=now.structure.spliced(self._splice), **self._values
        )
        if self._results or other.variant_names != now.variant_names:
            renamed = _renamed(now.variant_names, other.variant_names)
            carried = (
                dataclasses.replace(r, name=renamed[r.name])
                for r in now.results
                if r.name in renamed
            )
            other = other.with_results([*self._results, *carried])
        self._remember(other, now)
        return other


def _renamed(old: Sequence[str], new: Sequence[str]) -> dict[str, str]:
    """So that a result that came after a variant was renamed follows it through an undo."""
    if len(old) != len(new):
        return {}
    return {a: b for a, b in zip(old, new, strict=True) if a not in new and b not in old}
