"""The status of every variant, which the result pages share and which is checked in the background.

A variant is one of the project's alternative designs. A row is the status of one variant by one
method: its result, if it has one, and a check of whether that is stale and meets the requirements.
A result is stale once its inputs have changed. The check passes over the whole structure, and so is
slow.
"""

from dataclasses import replace

from PySide6.QtCore import QObject, QTimer, Signal

from ismpn_desktop.model.project import Project
from ismpn_desktop.summary.variant_status import (
    VariantCheck,
    VariantStatus,
    preferred_row,
    unchecked_statuses,
    variant_statuses,
)
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.results.run_controller import RunController
from ismpn_desktop.ui.tasks import Task

_ELEMENTS_PER_MS, _MAX_PAUSE_MS = 200, 300
"""The check of a large structure waits, so that it does not slow the redrawing of an edit."""


class StatusCache(QObject):
    """Gives the result pages their rows. A check starts only when a page asks for them."""

    changed = Signal()
    """Emitted when the rows, or the choice of the current one, may have changed."""

    def __init__(self, document: Document, controller: RunController) -> None:
        super().__init__(controller)
        self.document, self.controller = document, controller
        self._checked_project: Project | None = None
        """The project for which a check was last scheduled. That check may not have ended."""
        self._checked_rows: dict[tuple[str, str], VariantStatus] = {}
        """The rows of the last check that ended, by variant name and method."""
        self._chosen_method: str | None = None
        """The method of the row that the user clicked, until the project or the variant changes."""
        self._task, self._pause = Task(self), QTimer(self, singleShot=True)
        self._pause.timeout.connect(self._start_check)
        self._task.succeeded.connect(self._store_checks)
        document.replaced.connect(self._reset)
        document.changed.connect(self._on_project_changed)
        document.results_changed.connect(self._on_project_changed)

    @property
    def is_checked(self) -> bool:
        """Whether the rows have been checked against the project as it is now."""
        busy = self._task.running or self._pause.isActive()
        return self._checked_project is self.document.project and not busy

    def rows(self) -> list[VariantStatus]:
        """Return the rows at once, and schedule a check if the project has changed.

        Until that ends, the rows carry their earlier checks. A variant that is being simulated also
        carries its latest estimates.
        """
        project, live = self.document.project, self.controller.live
        if project is not self._checked_project:
            self._checked_project = project
            self._task.cancel()
            self._pause.start(min(len(project.structure) // _ELEMENTS_PER_MS, _MAX_PAUSE_MS))
        # The variant and method that are being simulated get a row even before they have a result.
        running = (live.name, live.method) if live else None
        rows = []
        for row in unchecked_statuses(project, running):
            earlier = self._checked_rows.get((row.name, row.method))
            check = earlier.check if earlier else VariantCheck()
            # What was found about an earlier result must not be said of the new one: that it is
            # stale, that a problem blocks another run, or how it fares against the requirements
            # and the long run.
            if earlier and earlier.result is not row.result:
                check = replace(
                    check, stale=False, blocked_by=None, verdicts=(), long_run_cautions=()
                )
            checkpoint = (
                live.convergence[-1] if live and (row.name, row.method) == running else None
            )
            rows.append(replace(row, check=check, live=checkpoint))
        return rows

    def current_row(self, rows: list[VariantStatus]) -> VariantStatus:
        """Return the current variant's row: the one that was clicked, or else the preferred one.

        The preference is above all for a row that has a result, and then for one that is up to
        date.
        """
        name = self.document.variant
        clicked = (row for row in rows if (row.name, row.method) == (name, self._chosen_method))
        row = next(clicked, None) or preferred_row(rows, name)
        assert row
        return row

    def set_current_row(self, row: VariantStatus) -> None:
        """Make a row's variant the current one, and show it by that row's method."""
        self.document.show_variant(row.name)
        # This comes second, because a change of variant clears the chosen method.
        self._chosen_method = row.method
        self.changed.emit()

    def _on_project_changed(self) -> None:
        self._chosen_method = None
        self.changed.emit()

    def _reset(self) -> None:
        self._task.cancel()
        self._checked_project, self._checked_rows = None, {}

    def _start_check(self) -> None:
        project = self._checked_project = self.document.project
        self._task.start(lambda _, stop: variant_statuses(project, stop))

    def _store_checks(self, rows: list[VariantStatus]) -> None:
        self._checked_rows = {(row.name, row.method): row for row in rows}
        self.changed.emit()
