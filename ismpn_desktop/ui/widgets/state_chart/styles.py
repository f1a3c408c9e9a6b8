"""How each state is drawn in a lane of the state chart, and which state the pointer is on.

States differ in height and hatching as well as colour, so that they can be told apart without it. A
lane's `edges` are the pixel positions at which its states begin, followed by that at which the last
one ends.

A stop is a time in any state but working or waiting in standby.
"""

from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QPainter

from ismpn_desktop.core.arrays import Floats
from ismpn_desktop.formatting.charts_and_tables import StateLane
from ismpn_desktop.ui.widgets.colours import is_dark

_MIN_STOP_WIDTH = 2
"""The fewest pixels that a failure or other stop takes, so that a short one is still visible."""


@dataclass(frozen=True)
class _StateStyle:
    """The colour, height and hatching of one state's band."""

    colour: str
    height: float = 0.8
    """The band's height as a share of the lane's."""
    hatching: Qt.BrushStyle = Qt.BrushStyle.NoBrush
    on_dark: str = ""
    """The colour to use in a dark window, if it differs."""


STATE_STYLES = {
    "working": _StateStyle("#009e73", 0.3),
    "waiting": _StateStyle("#8c8c8c", 0.12),
    "planned": _StateStyle("#56b4e9", 0.6, on_dark="#cfeaff"),
    "repair": _StateStyle("#0072b2", on_dark="#4da3ff"),
    "no_spare": _StateStyle("#e69f00", hatching=Qt.BrushStyle.HorPattern),
    "no_crew": _StateStyle("#f0e442", hatching=Qt.BrushStyle.DiagCrossPattern),
    "down": _StateStyle("#d55e00"),
    "unseen": _StateStyle("#cc79a7", hatching=Qt.BrushStyle.BDiagPattern),
}
"""The style of each state, with colours after Okabe and Ito.

Where states share a pixel, the one listed later is painted over the earlier.
"""
_UP_STATES = ("working", "waiting")
_HATCHING = QColor(0, 0, 0, 130)


def paint_state(painter: QPainter, state: str, area: QRectF) -> None:
    """Paint one state's band, centred in an area that has the full height of a lane.

    A band that is only a few pixels wide is not hatched.
    """
    style = STATE_STYLES[state]
    margin = round(area.height() * (1 - style.height) / 2)
    band = area.adjusted(0, margin, 0, -margin)
    painter.fillRect(band, QColor(style.on_dark if style.on_dark and is_dark() else style.colour))
    if style.hatching != Qt.BrushStyle.NoBrush and band.width() > 2 * _MIN_STOP_WIDTH:
        painter.fillRect(band, QBrush(_HATCHING, style.hatching))


def paint_lane(painter: QPainter, lane: StateLane, edges: Floats, area: QRectF) -> None:
    """Paint all the states of a lane that fall within its area."""
    for state, left, right in state_bands(lane, edges, area.width()):
        paint_state(
            painter, state, QRectF(area.left() + left, area.top(), right - left, area.height())
        )


def state_bands(lane: StateLane, edges: Floats, width: float) -> list[tuple[str, float, float]]:
    """Return the bands to paint, each as its state and its left and right edges in whole pixels.

    Bands of one state are merged where they touch, so that `width` limits their number.
    """
    merged: list[tuple[str, float, float]] = []
    visible = (edges[1:] >= 0) & (edges[:-1] <= width)
    for state in STATE_STYLES:
        if (intervals := np.flatnonzero(visible & (lane.states == state))).size:
            min_width = 0 if state in _UP_STATES else _MIN_STOP_WIDTH
            left = np.clip(np.round(edges[intervals]), 0, width - min_width)
            right = np.clip(np.round(edges[intervals + 1]), left + min_width, width)
            # A merged band starts at the first interval or after a gap, and ends before a gap or at
            # the last interval.
            gap_follows = left[1:] > right[:-1]
            starts, ends = left[np.r_[True, gap_follows]], right[np.r_[gap_follows, True]]
            merged += [(state, *span) for span in zip(starts.tolist(), ends.tolist(), strict=True)]
    return merged


def state_at(lane: StateLane, edges: Floats, x: float) -> int | None:
    """Return the index of the lane's state at or within a few pixels of `x`, or else `None`.

    A very short stop takes priority, so that it can be pointed at.
    """
    near = np.flatnonzero(
        (edges[1:] >= x - 2 * _MIN_STOP_WIDTH) & (edges[:-1] <= x + _MIN_STOP_WIDTH)
    )
    if not near.size:
        return None
    starts, ends = edges[near], edges[near + 1]
    short_stop = ~np.isin(lane.states[near], _UP_STATES) & (ends - starts < 2 * _MIN_STOP_WIDTH)
    distance = np.maximum(np.maximum(starts - x, x - ends), 0)
    # `lexsort` takes its last key first: short stops, then the nearest, then the longest.
    return int(near[np.lexsort((starts - ends, np.round(distance), ~short_stop))[0]])
