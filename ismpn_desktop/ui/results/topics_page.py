"""A page with a short list of topics, each of which shows one section about the results.

A section is a block of text, tables and charts. A row is the status of one design variant by one
method, with its result, which is stale once its inputs have changed. The roll-up is the DN
approximation of the ISMPN method, which replaces an assembly's life by a DN distribution.
"""

from collections.abc import Callable
from dataclasses import dataclass

from PySide6.QtWidgets import QGridLayout, QListWidget, QSizePolicy, QWidget

from ismpn_desktop.core.diagnostics import result_cautions
from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.charts_and_tables import Section
from ismpn_desktop.formatting.display import current_display
from ismpn_desktop.summary.cautions import details_caution
from ismpn_desktop.summary.variant_status import VariantStatus, preferred_row
from ismpn_desktop.ui.results.status_cache import StatusCache
from ismpn_desktop.ui.widgets.lazy_views import Refresher
from ismpn_desktop.ui.widgets.note import Note
from ismpn_desktop.ui.widgets.section_view import SectionView


@dataclass(frozen=True)
class Topic:
    """One entry in the page's list, with the function that builds what it shows."""

    title: str
    build: Callable[[list[VariantStatus], VariantStatus], Section | None]
    """Builds the section from all the rows and the current one. It gives `None` with no results."""
    all_variants: bool = False
    """Whether it shows every variant, and not only the current one."""
    live: bool = False
    """Whether it follows a simulation while that goes on."""
    applies: Callable[[list[VariantStatus]], bool] = bool
    """Says, from the rows, whether to list the topic. By default any row is enough."""
    has_exact: bool = False
    """Whether it shows the exact figures beside those of an inaccurate roll-up."""


class TopicsPage(QWidget):
    """The list of topics, beside the chosen topic's section and any warning about its figures."""

    def __init__(self, status_cache: StatusCache, topics: list[Topic]) -> None:
        super().__init__()
        self._status_cache, self._topics = status_cache, topics
        self._drawn_state: object = None
        """Everything that the section on show was built from."""
        self.topics, self.view, self.note = QListWidget(), SectionView(), Note(meaning="warning")
        self.topics.addItems([topic.title for topic in topics])
        self.topics.setSpacing(2)
        self.topics.setCurrentRow(0)
        self.topics.setFixedWidth(self.topics.sizeHintForColumn(0) + 24)
        self.topics.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Ignored)
        self.note.setContentsMargins(6, 2, 6, 0)
        layout = QGridLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.topics, 0, 0, 2, 1)
        layout.addWidget(self.note, 0, 1)
        layout.addWidget(self.view, 1, 1)
        layout.setRowStretch(1, 1)
        self.refresher = Refresher(self, self._refresh)
        for signal in (self.topics.currentRowChanged, status_cache.changed):
            signal.connect(self.refresher.request)
        status_cache.controller.progressed.connect(self._follow_run)

    def _follow_run(self) -> None:
        """Redraw as a simulation progresses, if the chosen topic follows it."""
        if self._topics[self.topics.currentRow()].live:
            self.refresher.request()

    def _refresh(self) -> None:
        """List the topics that apply, and show the chosen one if what it draws has changed.

        The warning above it is updated in any case, and is left out while the topic follows a
        simulation.
        """
        rows = self._status_cache.rows()
        for i, listed_topic in enumerate(self._topics):
            self.topics.setRowHidden(i, not listed_topic.applies(rows))
        if self.topics.isRowHidden(self.topics.currentRow()):
            self.topics.setCurrentRow(0)
        topic = self._topics[self.topics.currentRow()]
        current = self._status_cache.current_row(rows)
        live = self._status_cache.controller.live if topic.live else None
        stale = any(row.check.stale for row in (rows if topic.all_variants else [current]))
        # A topic that shows the exact figures needs no warning about the roll-up.
        if topic.has_exact:
            warning = result_cautions.STALE_RESULT() if stale else None
        else:
            # The first row that is stale, or whose roll-up is inaccurate or was never checked.
            warning = next(
                filter(None, map(details_caution, _plotted_rows(topic, rows, current))), None
            )
        self.note.show_text(warning.message if warning and not live else "")
        # An edit that changes nothing here must not undo the reader's zoom.
        state = (
            topic,
            current.label,
            live,
            current_display(),
            [(row.label, row.result) for row in rows],
        )
        if state == self._drawn_state:
            return
        self._drawn_state = state
        if section := topic.build(rows, current):
            self.view.set_section(section)
        else:
            self.view.set_message(not_run_message(current))


def _plotted_rows(
    topic: Topic, rows: list[VariantStatus], current: VariantStatus
) -> list[VariantStatus]:
    """Return the rows that a topic draws: the current one, or one for each variant.

    A variant's row is by the same method as the current one, if it has such a result.
    """
    if not topic.all_variants:
        return [current]
    return [row for row in rows if row is preferred_row(rows, row.name, current.method)]


def not_run_message(row: VariantStatus) -> str:
    """Return the message for a variant that has no result yet."""
    return tr("“{name}” has no results yet. Press Run.", name=row.name)
