"""The small plot of the selected element's life distribution, in the element form.

A `row` is an element's index in the structure's depth-first order.
"""

from PySide6.QtCore import Qt

from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.charts_and_tables import Chart
from ismpn_desktop.summary.input_previews import survival_preview
from ismpn_desktop.ui.editor.analysis_cache import AnalysisCache
from ismpn_desktop.ui.tasks import Task
from ismpn_desktop.ui.widgets.chart_view import ChartView

_HEIGHT_IN_LINES = 10


class DistributionPlot(ChartView):
    """A chart of one element's life distribution, which is computed in the background."""

    def __init__(self, cache: AnalysisCache) -> None:
        super().__init__()
        self._cache = cache
        self._task = Task(self)
        self._task.succeeded.connect(self.set_chart)
        # The task is refused when the inputs do not allow the plot to be computed.
        self._task.refused.connect(self.hide)
        self.setFixedHeight(_HEIGHT_IN_LINES * self.fontMetrics().height())
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)

    def show_row(self, row: int | None) -> None:
        """Plot a row's survival function, or hide if `row` is `None` or its life is not known.

        A life is known if its inputs are complete, and it depends on no part that has a fixed
        probability of failure.
        """
        distributions = self._cache.analysis.system_distributions
        if row is None or not distributions.known(row):
            self._task.cancel()
            self.hide()
        else:
            if not distributions.closed_form[row]:
                # This may be slow, and the previous plot must not be mistaken for this one.
                self.set_chart(Chart(tr("Working out the plot…"), "", "", ()))
            self._task.start(
                lambda _, stop: survival_preview(distributions.of_row(row, stop), stop)
            )
            self.show()
