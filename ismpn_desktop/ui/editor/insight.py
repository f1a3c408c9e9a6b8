"""What follows from the document's scenario, worked out once for all the editor's views."""

from typing import Literal

from PySide6.QtCore import QObject, QTimer, Signal

from ismpn_desktop.model.errors import Problem
from ismpn_desktop.model.resources import KIND_OF, Key
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.tasks import Task

Source = Literal["base", "own", "inherited"]
"""Where the shown variant gets a value from."""

Owner = str | Key | None
"""An element's id, a resource's key, or `None` for the settings."""

_CHECK_DELAY_MS = 120
_SMALL_BRANCH = 500


class Insight(QObject):
    """The editor's views follow `changed` rather than the document's, so this is never behind."""

    changed = Signal()
    moments_found = Signal()
    problems_found = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.document = document
        self.problems: tuple[Problem, ...] = ()
        """Checked a moment after each edit, so that the edit itself shows at once."""
        self._task = Task(self)
        self._task.succeeded.connect(self._keep_moments)
        self._ask_timer = QTimer(self, singleShot=True, interval=0)
        self._ask_timer.timeout.connect(self._find_moments)
        self._check_timer = QTimer(self, singleShot=True, interval=_CHECK_DELAY_MS)
        self._check_timer.timeout.connect(self._check)
        document.changed.connect(self._follow)
        self._follow()

    @property
    def on_base(self) -> bool:
        return self.document.variant == self.document.project.base_name

    def owner(self, element_id: str, name: str) -> Owner:
        """What holds an element's input: the element, or a resource that it names."""
        element, kind = self.document.scenario.structure[element_id], KIND_OF.get(name)
        if kind and getattr(element, name) is None and (named := getattr(element, kind.pointer)):
            return kind.kind, named
        return element_id

    def source(self, owner: Owner, name: str) -> tuple[Source, str]:
        """Of an input; and the variant that sets it."""
        for variant in reversed(self.lineage):
            if isinstance(owner, tuple):
                values = variant.resources.get(owner)
            else:
                values = variant.settings if owner is None else variant.overrides.get(owner)
            if values and name in values:
                return "own" if variant is self.lineage[-1] else "inherited", variant.name
        return "base", self.document.project.base_name

    def moments(self, row: int) -> tuple[float, float] | None:
        """A known row's mean life and variation; `None` until `moments_found` if they take work."""
        if self.analysis.full_lives.closed[row]:
            return self.analysis.full_lives.moments([row])[0]
        if row not in self._moments:
            self._wanted.add(row)
            self._ask_timer.start()
        return self._moments.get(row)

    def _follow(self) -> None:
        self.analysis = Analysis(self.document.scenario)
        self.lineage = self.document.project.lineage(self.document.variant)
        self._moments: dict[int, tuple[float, float]] = {}
        self._wanted: set[int] = set()
        self._task.cancel()
        self._check_timer.start()
        self.changed.emit()

    def _check(self) -> None:
        self.problems = self.analysis.problems
        self.problems_found.emit()

    def _find_moments(self) -> None:
        if self._wanted and not self._task.running:
            lives, end = self.analysis.full_lives, self.analysis.makeup.outline.end
            # Small branches first and together, so that they do not wait for a huge one.
            by_size = sorted(self._wanted, key=lambda row: end[row] - row)
            rows = [row for row in by_size if end[row] - row <= _SMALL_BRANCH] or by_size[:1]
            self._task.start(
                lambda _, stop: list(zip(rows, lives.moments(rows, stop), strict=True))
            )

    def _keep_moments(self, found: list[tuple[int, tuple[float, float]]]) -> None:
        self._moments.update(found)
        # Rows that are still in sight will ask again; those scrolled past are forgotten.
        self._wanted.clear()
        self.moments_found.emit()
