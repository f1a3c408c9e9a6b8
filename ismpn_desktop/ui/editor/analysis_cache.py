"""The analysis of the shown variant, computed once and shared by all of the editor's views.

It covers the structure's arrays and roles, its validation problems, each element's mean life and
coefficient of variation (its moments), and which variant each value comes from.

A variant is an alternative design. It takes the values of the base design, or of the variant that
it is built on, except for those that it overrides. A scenario is a variant's structure and
settings, with its overrides applied. A `row` is an element's index in the structure's depth-first
order. A branch is an element with everything inside it. A resource is a spares stock, a service, a
repair crew or a common cause.
"""

from typing import Literal

from PySide6.QtCore import QObject, QTimer, Signal

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic
from ismpn_desktop.model.resources import RESOURCE_KIND_OF_FIELD, ResourceKey
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.tasks import Task

ValueSource = Literal["base", "own", "inherited"]
"""Where the shown variant gets a value: the base, its own override, or an ancestor's override."""

InputOwner = str | ResourceKey | None
"""What holds an input: an element's id, a resource's key, or `None` for the settings."""

_CHECK_DELAY_MS = 120
"""How long after the last change the scenario is validated."""
_SMALL_BRANCH = 500
"""The most rows that a branch can have for its moments to be computed in a batch with others."""


class AnalysisCache(QObject):
    """The analysis of the document's scenario, which is replaced whenever the document changes.

    Views connect to this object's `changed` signal instead of the document's, so that they never
    read an analysis of the previous scenario.
    """

    changed = Signal()
    """Emitted after the document has changed and `analysis` has been replaced."""
    moments_ready = Signal()
    """Emitted when moments that were computed in the background become available."""
    problems_ready = Signal()
    """Emitted when `problems` has been brought up to date."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.document = document
        self.problems: tuple[Diagnostic, ...] = ()
        """The scenario's problems. They lag a moment behind, so that an edit shows at once."""
        self._task = Task(self)
        self._task.succeeded.connect(self._store_moments)
        self._moments_timer = QTimer(self, singleShot=True, interval=0)
        self._moments_timer.timeout.connect(self._compute_moments)
        self._check_timer = QTimer(self, singleShot=True, interval=_CHECK_DELAY_MS)
        self._check_timer.timeout.connect(self._check_problems)
        document.changed.connect(self._on_document_changed)
        self._on_document_changed()

    @property
    def on_base(self) -> bool:
        """Whether the shown variant is the base."""
        return self.document.variant == self.document.project.base_name

    def owner(self, element_id: str, name: str) -> InputOwner:
        """Return what holds an element's input: the element itself, or a resource that it names.

        The resource's key (its kind and name) is returned only if the input is one that resources
        have, and the element leaves it empty. Otherwise the element's id is returned.
        """
        element, kind = (
            self.document.scenario.structure[element_id],
            RESOURCE_KIND_OF_FIELD.get(name),
        )
        if (
            kind
            and getattr(element, name) is None
            and (resource_name := getattr(element, kind.name_field))
        ):
            return kind.kind, resource_name
        return element_id

    def source(self, owner: InputOwner, name: str) -> tuple[ValueSource, str]:
        """Return where the shown variant gets an input, and the name of the variant that sets it.

        The nearest override wins. With none, the result is "base" and the base's name.
        """
        for variant in reversed(self.lineage):
            if isinstance(owner, tuple):
                values = variant.resources.get(owner)
            else:
                values = variant.settings if owner is None else variant.overrides.get(owner)
            if values and name in values:
                return "own" if variant is self.lineage[-1] else "inherited", variant.name
        return "base", self.document.project.base_name

    def moments(self, row: int) -> tuple[float, float] | None:
        """Return the mean life in hours and the coefficient of variation of a row's life.

        The row's life inputs must be complete, and it must not depend on a part that has a fixed
        probability of failure. If the moments have no closed form and are not cached, return `None`
        and compute them in the background. Ask again after `moments_ready`. They are NaN if they
        cannot be computed.
        """
        if self.analysis.system_distributions.closed_form[row]:
            return self.analysis.system_distributions.moments([row])[0]
        if row not in self._moments:
            self._requested_rows.add(row)
            self._moments_timer.start()
        return self._moments.get(row)

    def _on_document_changed(self) -> None:
        """Start a new analysis, drop the cached moments, and schedule the check for problems."""
        self.analysis = Analysis(self.document.scenario)
        self.lineage = self.document.project.lineage(self.document.variant)
        """The variants that lead from the base to the shown one, which is last.

        The base is not included, so there are none while the base is shown.
        """
        self._moments: dict[int, tuple[float, float]] = {}
        self._requested_rows: set[int] = set()
        self._task.cancel()
        self._check_timer.start()
        self.changed.emit()

    def _check_problems(self) -> None:
        self.problems = self.analysis.problems
        self.problems_ready.emit()

    def _compute_moments(self) -> None:
        """Start computing the moments of some requested rows, unless a computation is running."""
        if self._requested_rows and not self._task.running:
            distributions, subtree_end = (
                self.analysis.system_distributions,
                self.analysis.arrays.tree.subtree_end,
            )
            # Do the small branches first, in one batch, so that they do not wait for a huge one.
            # The large ones then go one at a time.
            by_size = sorted(self._requested_rows, key=lambda row: subtree_end[row] - row)
            rows = [row for row in by_size if subtree_end[row] - row <= _SMALL_BRANCH] or by_size[
                :1
            ]
            # The task passes a progress callback, unused here, and the event that cancels it.
            self._task.start(
                lambda _, stop: list(zip(rows, distributions.moments(rows, stop), strict=True))
            )

    def _store_moments(self, moments_by_row: list[tuple[int, tuple[float, float]]]) -> None:
        self._moments.update(moments_by_row)
        # Rows that are still visible will be asked for again. Those scrolled past are dropped.
        self._requested_rows.clear()
        self.moments_ready.emit()
