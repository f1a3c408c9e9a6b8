"""The open project and its undo stack, which are the only state that the views share.

A project is immutable: an edit makes a new one and hands it to the `Document`. A variant is an
alternative design, stored as overrides: the values in which it differs from the base design. The
views show one variant at a time. Its scenario is the structure and settings with those overrides
applied.
"""

import dataclasses
from collections.abc import Iterable, Sequence
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.display import set_display
from ismpn_desktop.model.project import Project, Scenario
from ismpn_desktop.model.results import Result


class Document(QObject):
    """The open project, with its file, the variant shown, the selection and the undo stack.

    Views read `project` and `scenario`, and change the inputs only through `edit`.
    """

    replaced = Signal()
    """Emitted when another project has been opened. `changed` follows."""
    changed = Signal()
    """Emitted when the inputs, the current variant or the unit for showing times has changed."""
    results_changed = Signal()
    selection_changed = Signal()
    highlighted_changed = Signal()
    state_changed = Signal()
    """Emitted when `path`, `read_only` or `modified` may have changed."""

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.project = Project()
        set_display(currency="")
        self.variant = self.project.base_name
        """The name of the current variant, which the views show and edit."""
        self.scenario: Scenario = self.project.scenario()
        self.selection: tuple[str, ...] = ()
        """The ids of the selected elements. The first is the current one."""
        self.highlighted: tuple[str, ...] = ()
        """The ids of the elements that every view highlights, such as those of a cut set."""
        self.path: Path | None = None
        self.given_name = ""
        """The name of a project that has no file of its own, taken from its example or table."""
        self.read_only = False
        self.undo_stack = QUndoStack(self)
        self.undo_stack.cleanChanged.connect(self.state_changed)
        self._unsaved = False
        """Whether there is unsaved work that the undo stack does not know of, such as a result."""

    @property
    def modified(self) -> bool:
        """Whether closing the project now would lose work."""
        return self._unsaved or not self.undo_stack.isClean()

    @property
    def name(self) -> str:
        """The project's name, for a report's title and as the start of the names of new files."""
        return self.path.stem if self.path else self.given_name or tr("Untitled")

    @property
    def title(self) -> str:
        """The name to show for the project: the same as `name`, but with the file's suffix."""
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
        """Replace the open project, show its base variant, and clear the selection and undo stack.

        `name` is for a project with no `path`. `modified` marks it as unsaved from the start, as
        recovered work is.
        """
        self.highlight(())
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
        """Record that the project, as it is now, has been saved to `path`."""
        self.path, self.read_only, self._unsaved = path, False, False
        self.undo_stack.setClean()
        self.state_changed.emit()

    def edit(self, text: str, project: Project, variant: str | None = None) -> None:
        """Change to `project` in one undo step named `text`, and show `variant` if one is given.

        Nothing happens if the project is equal to the present one.
        """
        if project != self.project:
            self.undo_stack.push(_EditCommand(self, text, project, variant or self.variant))

    def show_variant(self, name: str) -> None:
        """Make the named variant the current one. This is not an undo step."""
        if name != self.variant:
            self._set_project(self.project, name)

    def show_times_in(self, times: str) -> None:
        """Show times in the unit that `times`, a key of `TIME_CHOICES`, names.

        This is the user's preference, and is not part of the project.
        """
        if set_display(times=times):
            # Pass a copy, so that no view mistakes what it shows for being up to date.
            self._set_project(dataclasses.replace(self.project), self.variant)

    def select(self, ids: Sequence[str]) -> None:
        """Select elements in every view. The first is the current one. Unknown ids are ignored."""
        ids = tuple(i for i in ids if i in self.project.structure)
        if ids != self.selection:
            self.selection = ids
            self.selection_changed.emit()

    def highlight(self, ids: Iterable[str]) -> None:
        """Highlight elements, such as a cut set, in every view. Unknown ids are ignored.

        The highlight is cleared when the inputs or the current variant change.
        """
        ids = tuple(dict.fromkeys(i for i in ids if i in self.project.structure))
        if ids != self.highlighted:
            self.highlighted = ids
            self.highlighted_changed.emit()

    def add_results(self, results: Iterable[Result]) -> None:
        """Add simulation results, in place of any for the same variant and method.

        This is not an undo step. It marks the project as unsaved, even if `results` is empty.
        """
        self.project = self.project.with_results(results)
        self._unsaved = True
        self.results_changed.emit()
        self.state_changed.emit()

    def _set_project(self, project: Project, variant: str) -> None:
        """Take on a project and a variant, and emit the signals for whatever has changed.

        The base variant is shown if the project has no variant of that name.
        """
        results_differ = project.results is not self.project.results
        old_selection = self.selection
        self.highlight(())
        self.project = project
        set_display(currency=project.currency)
        self.variant = variant if variant in project.variant_names else project.base_name
        self.scenario = project.scenario(self.variant)
        self.selection = tuple(i for i in old_selection if i in project.structure)
        self.changed.emit()
        if results_differ:
            self.results_changed.emit()
        if self.selection != old_selection:
            self.selection_changed.emit()


class _EditCommand(QUndoCommand):
    """One undo step. It keeps only what differs, so that a long history stays small.

    Undo and redo are the same operation: each swaps the document's project for the other one, and
    stores the difference that leads back.
    """

    def __init__(self, document: Document, text: str, project: Project, variant: str) -> None:
        super().__init__(text)
        self._document = document
        self._variant, self._other_variant = variant, document.variant
        self._initial_project: Project | None = project
        """The edited project, kept only until the first redo, which Qt calls on a push."""
        self._store_difference(project, document.project)

    def redo(self) -> None:
        """Apply the edit, and show the variant that it was made to show."""
        project, self._initial_project = self._initial_project, None
        self._document._set_project(project or self._swap(), self._variant)

    def undo(self) -> None:
        """Take the edit back, and show the variant that was current before it."""
        self._document._set_project(self._swap(), self._other_variant)

    def _store_difference(self, current: Project, other: Project) -> None:
        """Store what it takes to rebuild the `other` project from the `current` one."""
        # A splice is the one run of elements that differs, with what replaces it.
        self._splice = current.structure.splice_to(other.structure)
        self._other_fields = {
            field.name: getattr(other, field.name)
            for field in dataclasses.fields(Project)
            if field.name not in ("structure", "results")
        }
        # The results that `current` has lost, such as those of a deleted variant.
        self._other_results = [
            r for r in other.results if not any(r is result for result in current.results)
        ]

    def _swap(self) -> Project:
        """Return the project on the other side of this step, and store the way back.

        Results that have arrived since the step are kept, if their variants exist on that side.
        """
        current = self._document.project
        other = dataclasses.replace(
            current, structure=current.structure.spliced(self._splice), **self._other_fields
        )
        if self._other_results or other.variant_names != current.variant_names:
            renamed = _renamed_variants(current.variant_names, other.variant_names)
            carried = (
                dataclasses.replace(r, name=renamed[r.name])
                for r in current.results
                if r.name in renamed
            )
            other = other.with_results([*self._other_results, *carried])
        self._store_difference(other, current)
        return other


def _renamed_variants(old: Sequence[str], new: Sequence[str]) -> dict[str, str]:
    """Map the old name of each renamed variant to its new name.

    A result that arrived after its variant was renamed can then follow it through an undo. The
    names are paired by position, so no rename is found if a variant was added or deleted.
    """
    if len(old) != len(new):
        return {}
    pairs = zip(old, new, strict=True)
    return {before: after for before, after in pairs if before not in new and after not in old}
