"""The plot of the selected element's law."""

from PySide6.QtCore import Qt

from ismpn_desktop.model.figures import Chart
from ismpn_desktop.model.text import tr
from ismpn_desktop.summary.law_preview import law_preview
from ismpn_desktop.ui.editor.insight import Insight
from ismpn_desktop.ui.tasks import Task
from ismpn_desktop.ui.widgets.chart_view import ChartView

_LINES_HIGH = 10


class LawPlot(ChartView):
    def __init__(self, insight: Insight) -> None:
        super().__init__()
        self._insight = insight
        self._task = Task(self)
        self._task.succeeded.connect(self.set_chart)
        self._task.refused.connect(self.hide)
        self.setFixedHeight(_LINES_HIGH * self.fontMetrics().height())
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)

    def show_row(self, row: int | None) -> None:
        """Hidden while there is no one law to show."""
        lives = self._insight.analysis.full_lives
        if row is None or not lives.known(row):
            self._task.cancel()
            self.hide()
        else:
            if not lives.closed[row]:
                # This may take a while, and the plot before must not pass for this one.
                self.set_chart(Chart(tr("Working out the plot…"), "", "", ()))
            self._task.start(lambda _, stop: law_preview(lives.law(row, stop), stop))
            self.show()
