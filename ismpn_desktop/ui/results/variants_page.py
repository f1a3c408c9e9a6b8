"""The page that compares the variants, with the choice of baseline and cautions about the figures.

A variant is one of the project's alternative designs, and the baseline is the one that changes are
measured from. A row is the status of one variant by one method, with its result. The roll-up is the
DN approximation of the ISMPN method, and is off if it is over 5% from the exact figures. A variant
needs an exact run, which the page offers, if its roll-up is off and it has no up-to-date result by
the exact method.
"""

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtWidgets import QComboBox, QHBoxLayout, QLabel, QPushButton, QVBoxLayout, QWidget

from ismpn_desktop.core.diagnostics import result_cautions
from ismpn_desktop.core.diagnostics.diagnostic import (
    listing,
    messages,
)
from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.charts_and_tables import Section
from ismpn_desktop.summary.cautions import (
    comparison_cautions,
    shorten_caution,
    variant_cautions,
    variants_needing_exact,
)
from ismpn_desktop.summary.comparison import Comparison
from ismpn_desktop.summary.plots import over_time, side_by_side
from ismpn_desktop.summary.variant_status import VariantStatus
from ismpn_desktop.ui.results.comparison_view import ComparisonView
from ismpn_desktop.ui.results.status_cache import StatusCache
from ismpn_desktop.ui.widgets.lazy_views import Refresher
from ismpn_desktop.ui.widgets.messages import plain_tooltip
from ismpn_desktop.ui.widgets.note import Note
from ismpn_desktop.ui.widgets.section_view import SectionView

_FEW_ROWS = 4
"""With more rows than this, the table leaves room for only one row of plots."""


class VariantsPage(QWidget):
    """The comparison table, in a full or a brief form.

    The full form has every notice and some plots. The brief one has only the current variant's most
    serious notice.
    """

    def __init__(
        self, status_cache: StatusCache, show_more: Callable[[], None] | None = None
    ) -> None:
        """The page is brief if it is given `show_more`, which leads to the full results."""
        super().__init__()
        self.status_cache, self._brief = status_cache, show_more is not None
        self.more, self.details = QPushButton(tr("All results")), SectionView()
        self._details_state: object = None
        """The cautions and results that the details on show were built from."""
        self.more.setToolTip(plain_tooltip(tr("The answer, plots, costs and the timeline.")))
        if show_more:
            self.more.clicked.connect(lambda: show_more())
        self.table, self.note, self.baseline = ComparisonView(), Note(), QComboBox()
        self.exact, self.copy = QPushButton(tr("Run exact")), QPushButton(tr("Copy"))
        self.baseline.setToolTip(plain_tooltip(tr("The variant that changes are measured from.")))
        self.baseline.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        self.baseline.setMinimumContentsLength(12)
        self.exact.setToolTip(
            plain_tooltip(tr("Get the details too by the exact method, where the roll-up is off."))
        )
        self.copy.setToolTip(plain_tooltip(tr("Copy the table, to paste it into a spreadsheet.")))
        self._lay_out()
        self.table.rows_chosen.connect(
            lambda rows: status_cache.set_current_row(self.table.comparison.rows[rows[0]])
        )
        self.baseline.activated.connect(self._choose_baseline)
        self.exact.clicked.connect(self._run_exact)
        self.copy.clicked.connect(self.table.copy)
        self.refresher = Refresher(self, self._refresh)
        controller = status_cache.controller
        for signal in (status_cache.changed, controller.progressed, controller.running_changed):
            signal.connect(self.refresher.request)

    def _lay_out(self) -> None:
        """Put the table above the footer and, in the full form, the details under both."""
        label = QLabel(tr("Baseline"))
        label.setBuddy(self.baseline)
        footer = QHBoxLayout()
        footer.setContentsMargins(6, 2, 6, 3)
        footer.setSpacing(6)
        footer.addWidget(self.note, 1)
        for widget in (self.exact, label, self.baseline, self.copy, self.more):
            footer.addWidget(widget)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.table, 100)
        layout.addLayout(footer)
        layout.addWidget(self.details, 1)
        (self.details if self._brief else self.more).hide()
        self.details.setMinimumHeight(4 * self.fontMetrics().height())

    def _refresh(self) -> None:
        """Show the rows, select the current variant's, and update the baseline and the footer."""
        project, rows = self.status_cache.document.project, self.status_cache.rows()
        current, baseline = (
            self.status_cache.current_row(rows),
            project.baseline or project.base_name,
        )
        self.table.set_comparison(Comparison(rows, baseline))
        listed_rows = enumerate(self.table.comparison.rows)
        current_indices = [
            i for i, row in listed_rows if (row.name, row.method) == (current.name, current.method)
        ]
        if not set(current_indices) & set(self.table.selected_rows()):
            self.table.select_rows(current_indices[:1])
        listed_names = tuple(map(self.baseline.itemText, range(self.baseline.count())))
        if listed_names != project.variant_names:
            self.baseline.clear()
            self.baseline.addItems(project.variant_names)
        self.baseline.setCurrentText(baseline)
        self.baseline.setEnabled(bool(project.variants))
        self._update_footer(rows, current)

    def _update_footer(self, rows: list[VariantStatus], current: VariantStatus) -> None:
        """Show the most useful note under the table, and offer an exact run where one is needed."""
        needing_exact, cautions = variants_needing_exact(rows), variant_cautions(current)
        if self._brief and current.check.verdicts:  # The Results page has these under its headline.
            cautions += current.check.mission_cautions
        # The brief form shows only the first caution. The full form lists them all in its details.
        shown = [shorten_caution(caution) for caution in cautions[:1]] if self._brief else []
        if shown and cautions[1:]:
            shown.append(result_cautions.MORE_CAUTIONS_IN_RESULTS(count=len(cautions) - 1))
        # If there is no such count of further cautions, name the variants that need an exact run,
        # unless the caution shown already says that the roll-up is off.
        elif needing_exact and not (shown and current.roll_up_is_off):
            shown.append(result_cautions.ROLL_UP_OFF_IN_VARIANTS(variants=listing(needing_exact)))
        if not self._brief:
            self._show_details(rows)
        if not len(self.status_cache.document.project.structure):
            self.note.show_text(tr("Build or import a structure, then press Run."), "muted")
        elif shown:
            # A caution with a `mark` is one that is flagged in the table too, such as "stale".
            is_serious = needing_exact or any(caution.mark for caution in cautions)
            self.note.show_text(" ".join(messages(shown)), "warning" if is_serious else "muted")
        elif current.result or self.status_cache.controller.running:
            self.note.show_text(
                tr("± gives the 95% interval. Click a row to show its variant."), "muted"
            )
        else:
            self.note.show_text(tr("Press Run for the current variant, or Run all."), "muted")
        self.exact.setVisible(bool(needing_exact))
        self.exact.setEnabled(not self.status_cache.controller.running)

    def _show_details(self, rows: list[VariantStatus]) -> None:
        """Show all the cautions and the plots. The table then takes only the height of its rows."""
        bullets = tuple(f"• {caution}" for caution in comparison_cautions(rows))
        # A run's progress, or an edit that changes nothing here, must not redraw the plots.
        if (state := (bullets, [(row.label, row.result) for row in rows])) != self._details_state:
            self._details_state = state
            several = sum(row.result is not None for row in rows) > 1
            charts = side_by_side(rows) if several else over_time(rows)
            if len(rows) > _FEW_ROWS:  # One row of plots is all that fits: the first and the last.
                charts = charts[:1] + charts[1:][-1:]
            self.details.set_section(Section("", bullets, charts=charts))
        self.table.setMaximumHeight(self.table.whole_height() + 4)

    def _choose_baseline(self) -> None:
        """Save the chosen baseline in the project, where `None` stands for the base design."""
        document, name = self.status_cache.document, self.baseline.currentText()
        baseline = None if name == document.project.base_name else name
        document.edit(tr("Choose the baseline"), replace(document.project, baseline=baseline))

    def _run_exact(self) -> None:
        """Run the exact method where the roll-up is off and no exact result is up to date."""
        self.status_cache.controller.run(
            variants_needing_exact(self.status_cache.rows()), ("exact",)
        )
