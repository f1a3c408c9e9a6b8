"""The status bar's part: a run's progress, and between runs the instant estimate."""

import threading
from collections.abc import Callable

from PySide6.QtCore import QSize, Qt, QTimer
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QHBoxLayout, QLabel, QProgressBar, QToolButton, QWidget

from ismpn_desktop.model.display import display
from ismpn_desktop.model.numbers import format_duration
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.text import tr
from ismpn_desktop.summary.instant import instant_estimate
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.tasks import Task
from ismpn_desktop.ui.widgets.actions import action
from ismpn_desktop.ui.widgets.colours import colour
from ismpn_desktop.ui.widgets.messages import plain_tooltip
from ismpn_desktop.ui.widgets.refresher import Refresher

_PAUSE, _ELEMENTS_A_MILLISECOND = 250, 100
"""The estimate waits for a pause in the editing: a longer one where it is much work."""
_STEPS = 1000


class RunStatus(QWidget):
    def __init__(self, document: Document, cancel: Callable[[], None]) -> None:
        super().__init__()
        self.estimate, self.caption = _Line(), _Line()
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
        self._last = ("", "")
        """The fingerprint of the scenario last estimated, and its line."""
        self._refresher = Refresher(self.estimate, self._estimate)
        self._pause = QTimer(self, singleShot=True)
        self._pause.timeout.connect(self._refresher.request)
        self._task.succeeded.connect(self._show_estimate)
        document.replaced.connect(self.estimate.clear)
        document.changed.connect(self._outdate)
        self.set_running(False)

    def set_running(self, running: bool) -> None:
        for widget in (self.bar, self.stop, self.caption):
            widget.setVisible(running)
        self.estimate.setVisible(not running)
        if running and self._task.running:
            self._outdate()

    def show_progress(
        self, text: str, fraction: float | None = None, seconds_left: float | None = None
    ) -> None:
        """Without a fraction, the bar only shows that work goes on."""
        if seconds_left is not None:
            text = tr("{work}: about {time} left", work=text, time=format_duration(seconds_left))
        self.caption.setText(text)
        self.bar.setRange(0, 0 if fraction is None else _STEPS)
        self.bar.setValue(round(_STEPS * (fraction or 0)))

    def _outdate(self) -> None:
        self._task.cancel()
        if self.estimate.text():
            self.estimate.setText(tr("Instant estimate: computing…"))
        self._pause.start(_PAUSE + len(self._document.project.structure) // _ELEMENTS_A_MILLISECOND)

    def _estimate(self) -> None:
        scenario, last = self._document.scenario, self._last
        self._task.start(lambda _, stop: _estimated(scenario, last, stop))

    def _show_estimate(self, answer: tuple[str, str]) -> None:
        self._last, line = answer, answer[1]
        how = tr(
            "The current variant's expected figures over the horizon, from the renewal "
            "equations. They are within 0.5% of what a long simulation gives. Where the object "
            "runs through repairs, they are exact for the long run, if its parts are independent."
        )
        self.estimate.setText(line)
        self.estimate.setToolTip(plain_tooltip(f"{line}\n\n{how}" if line else ""))


class _Line(QLabel):
    """Plain text that is cut short rather than widening the window."""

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


def _estimated(scenario: Scenario, last: tuple[str, str], stop: threading.Event) -> tuple[str, str]:
    if (asked := f"{scenario.fingerprint} {display()}") == last[0]:
        return last
    return asked, instant_estimate(scenario, stop) if len(scenario.structure) else ""
