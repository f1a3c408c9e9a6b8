"""The standings that all result pages share, checked in the background."""

from dataclasses import replace

from PySide6.QtCore import QObject, QTimer, Signal

from ismpn_desktop.model.project import Project
from ismpn_desktop.summary.standings import Check, Standing, best_of, standings, unchecked
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.results.run_controller import RunController
from ismpn_desktop.ui.tasks import Task

_ELEMENTS_A_MILLISECOND, _LONGEST_PAUSE = 200, 300
"""The check of a large structure waits, so that it does not slow the redrawing of an edit."""


class Board(QObject):
    """It works only when a page asks for its rows."""

    changed = Signal()

    def __init__(self, document: Document, controller: RunController) -> None:
        super().__init__(controller)
        self.document, self.controller = document, controller
        self._asked: Project | None = None
        self._checked: dict[tuple[str, str], Standing] = {}
        self._chosen: str | None = None
        self._task, self._pause = Task(self), QTimer(self, singleShot=True)
        self._pause.timeout.connect(self._check)
        self._task.succeeded.connect(self._take)
        document.replaced.connect(self._forget)
        document.changed.connect(self._outdate)
        document.results_changed.connect(self._outdate)

    @property
    def settled(self) -> bool:
        """Whether the rows were checked against the project as it is now."""
        busy = self._task.running or self._pause.isActive()
        return self._asked is self.document.project and not busy

    def rows(self) -> list[Standing]:
        """At once. Until the project is checked, they carry the checks made before."""
        project, live = self.document.project, self.controller.live
        if project is not self._asked:
            self._asked = project
            self._task.cancel()
            self._pause.start(
                min(len(project.structure) // _ELEMENTS_A_MILLISECOND, _LONGEST_PAUSE)
            )
        running = (live.name, live.method) if live else None
        rows = []
        for row in unchecked(project, running):
            before = self._checked.get((row.name, row.method))
            check = before.check if before else Check()
            if before and before.result is not row.result:
                check = replace(check, stale=False, blocked_by="", verdicts=())
            point = live.convergence[-1] if live and (row.name, row.method) == running else None
            rows.append(replace(row, check=check, live=point))
        return rows

    def shown(self, rows: list[Standing]) -> Standing:
        """The current variant's row: the one clicked, or else the best."""
        name = self.document.variant
        clicked = (row for row in rows if (row.name, row.method) == (name, self._chosen))
        row = next(clicked, None) or best_of(rows, name)
        assert row
        return row

    def show(self, row: Standing) -> None:
        self.document.show_variant(row.name)
        self._chosen = row.method
        self.changed.emit()

    def _outdate(self) -> None:
        self._chosen = None
        self.changed.emit()

    def _forget(self) -> None:
        self._task.cancel()
        self._asked, self._checked = None, {}

    def _check(self) -> None:
        project = self._asked = self.document.project
        self._task.start(lambda _, stop: standings(project, stop))

    def _take(self, rows: list[Standing]) -> None:
        self._checked = {(row.name, row.method): row for row in rows}
        self.changed.emit()
