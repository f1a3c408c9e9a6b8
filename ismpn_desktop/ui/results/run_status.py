"""The status bar's widget, which shows a run's progress and, between runs, the instant estimate.

The instant estimate gives the current variant's main figures analytically, without a simulation. A
variant is one of the project's alternative designs, and its scenario is its complete inputs.
"""

import threading
from collections.abc import Callable

from PySide6.QtCore import QSize, Qt, QTimer
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QHBoxLayout, QLabel, QProgressBar, QToolButton, QWidget

from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.display import current_display
from ismpn_desktop.formatting.numbers import format_duration
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.summary.instant_estimate import instant_estimate
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.tasks import Task
from ismpn_desktop.ui.widgets.actions import action
from ismpn_desktop.ui.widgets.colours import colour
from ismpn_desktop.ui.widgets.lazy_views import Refresher
from ismpn_desktop.ui.widgets.messages import plain_tooltip

_PAUSE_MS, _ELEMENTS_PER_MS = 250, 100
"""The estimate waits for a pause in the editing, and for a longer one in a large structure."""
_PROGRESS_STEPS = 1000


class RunStatus(QWidget):
    """A progress bar with a Stop button and a caption, or else the line of the instant estimate."""

    def __init__(self, document: Document, cancel: Callable[[], None]) -> None:
        super().__init__()
        self.estimate, self.caption = _ElidedLabel(), _ElidedLabel()
        self.bar = QProgressBar(textVisible=False)
        self.bar.setMaximumSize(200, self.fontMetrics().height())
        self.stop = QToolButton(autoRaise=True)
        self.stop.setIconSize(QSize(14, 14))
        self.stop.setDefaultAction(action(self, tr("Stop the run"), cancel, "stop"))
        layout = QHBoxLayout(self)
        layout.setContentsMargins(4, 0, 4, 0)
        layout.addWidget(self.estimate, 1)
        layout.addWidget(self.bar)
        layout.addWidget(self.stop)
        layout.addWidget(self.caption, 1)
        self.setMinimumHeight(self.stop.sizeHint().height())
        self._document, self._task = document, Task(self)
        self._last_estimate = ("", "")
        """The last estimate as a pair of its key and its text, as `_estimate_line` gives it."""
        self._refresher = Refresher(self.estimate, self._start_estimate)
        """Starts the estimate only while its label is visible, and so never during a run."""
        self._pause = QTimer(self, singleShot=True)
        self._pause.timeout.connect(self._refresher.request)
        self._task.succeeded.connect(self._show_estimate)
        document.replaced.connect(self.estimate.clear)
        document.changed.connect(self._schedule_estimate)
        self.set_running(False)

    def set_running(self, running: bool) -> None:
        """Switch between the progress and the estimate. A run puts off an estimate under way."""
        for widget in (self.bar, self.stop, self.caption):
            widget.setVisible(running)
        self.estimate.setVisible(not running)
        if running and self._task.running:
            self._schedule_estimate()

    def show_progress(
        self, text: str, fraction: float | None = None, seconds_left: float | None = None
    ) -> None:
        """Show what a run is doing. With no `fraction`, the bar only shows that work goes on."""
        if seconds_left is not None:
            text = tr("{work}: about {time} left", work=text, time=format_duration(seconds_left))
        self.caption.setText(text)
        self.bar.setRange(0, 0 if fraction is None else _PROGRESS_STEPS)
        self.bar.setValue(round(_PROGRESS_STEPS * (fraction or 0)))

    def _schedule_estimate(self) -> None:
        """Abandon any estimate under way, and start another after a pause in the editing."""
        self._task.cancel()
        if self.estimate.text():
            self.estimate.setText(tr("Instant estimate: computing…"))
        self._pause.start(_PAUSE_MS + len(self._document.project.structure) // _ELEMENTS_PER_MS)

    def _start_estimate(self) -> None:
        scenario, last = self._document.scenario, self._last_estimate
        self._task.start(lambda _, stop: _estimate_line(scenario, last, stop))

    def _show_estimate(self, answer: tuple[str, str]) -> None:
        """Show the estimate, with a tooltip that says how it was obtained."""
        self._last_estimate = answer
        _, line = answer
        explanation = tr(
            "The current variant's expected figures over the horizon, from the renewal "
            "equations. They are within 0.5% of what a long simulation gives. Where the object "
            "runs through repairs, they are exact for the long run, if its parts are independent."
        )
        self.estimate.setText(line)
        self.estimate.setToolTip(plain_tooltip(f"{line}\n\n{explanation}" if line else ""))


class _ElidedLabel(QLabel):
    """A line of plain text that is cut short, so that it never widens the window."""

    def __init__(self) -> None:
        super().__init__(textFormat=Qt.TextFormat.PlainText)
        self.setMinimumWidth(1)

    def paintEvent(self, event: QPaintEvent) -> None:
        shown = self.fontMetrics().elidedText(
            self.text(), Qt.TextElideMode.ElideRight, self.width()
        )
        with QPainter(self) as painter:
            painter.setPen(colour("text"))
            painter.drawText(self.rect(), Qt.AlignmentFlag.AlignVCenter, shown)


def _estimate_line(
    scenario: Scenario, last: tuple[str, str], stop: threading.Event
) -> tuple[str, str]:
    """Return a key for the scenario and display units, and the text of the estimate.

    `last` is an earlier such pair, and is returned if its key matches. The text is empty if there
    are no elements.
    """
    if (key := f"{scenario.fingerprint} {current_display()}") == last[0]:
        return last
    return key, instant_estimate(scenario, stop) if len(scenario.structure) else ""
