"""How each state is drawn: by colour, and also by height and hatching."""

from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QPainter

from ismpn_desktop.model.figures import StateLane
from ismpn_desktop.model.makeup import Floats
from ismpn_desktop.ui.widgets.colours import is_dark

_NARROWEST = 2
"""Pixels that the shortest stop takes."""


@dataclass(frozen=True)
class _Look:
    colour: str
    height: float = 0.8
    """As a share of the lane's."""
    hatching: Qt.BrushStyle = Qt.BrushStyle.NoBrush
    on_dark: str = ""


# After Okabe and Ito. Where states share a pixel, the later is painted over the earlier.
LOOKS = {
    "working": _Look("#009e73", 0.3),
    "waiting": _Look("#8c8c8c", 0.12),
    "planned": _Look("#56b4e9", 0.6, on_dark="#cfeaff"),
    "repair": _Look("#0072b2", on_dark="#4da3ff"),
    "no_spare": _Look("#e69f00", hatching=Qt.BrushStyle.HorPattern),
    "no_crew": _Look("#f0e442", hatching=Qt.BrushStyle.DiagCrossPattern),
    "down": _Look("#d55e00"),
    "unseen": _Look("#cc79a7", hatching=Qt.BrushStyle.BDiagPattern),
}
_SOUND = ("working", "waiting")
_HATCHING = QColor(0, 0, 0, 130)


def paint_state(painter: QPainter, state: str, area: QRectF) -> None:
    """`area` has the whole height of a lane."""
    look = LOOKS[state]
    margin = round(area.height() * (1 - look.height) / 2)
    band = area.adjusted(0, margin, 0, -margin)
    painter.fillRect(band, QColor(look.on_dark if look.on_dark and is_dark() else look.colour))
    if look.hatching != Qt.BrushStyle.NoBrush and band.width() > 2 * _NARROWEST:
        painter.fillRect(band, QBrush(_HATCHING, look.hatching))


def paint_lane(painter: QPainter, lane: StateLane, edges: Floats, area: QRectF) -> None:
    for state, left, right in bands(lane, edges, area.width()):
        paint_state(
            painter, state, QRectF(area.left() + left, area.top(), right - left, area.height())
        )


def bands(lane: StateLane, edges: Floats, width: float) -> list[tuple[str, float, float]]:
    """In whole pixels, joined where they touch, so that their number is bound by the width.

    `edges` are the pixels at which the lane's states begin, and that at which the last ends.
    """
    found: list[tuple[str, float, float]] = []
    in_sight = (edges[1:] >= 0) & (edges[:-1] <= width)
    for state in LOOKS:
        if (own := np.flatnonzero(in_sight & (lane.states == state))).size:
            least = 0 if state in _SOUND else _NARROWEST
            left = np.clip(np.round(edges[own]), 0, width - least)
            right = np.clip(np.round(edges[own + 1]), left + least, width)
            apart = left[1:] > right[:-1]
            starts, ends = left[np.r_[True, apart]], right[np.r_[apart, True]]
            found += [(state, *both) for both in zip(starts.tolist(), ends.tolist(), strict=True)]
    return found


def state_at(lane: StateLane, edges: Floats, x: float) -> int | None:
    """Which of the lane's states is pointed at. A short stop counts as wide as a fingertip."""
    near = np.flatnonzero((edges[1:] >= x - 2 * _NARROWEST) & (edges[:-1] <= x + _NARROWEST))
    if not near.size:
        return None
    starts, ends = edges[near], edges[near + 1]
    short_stop = ~np.isin(lane.states[near], _SOUND) & (ends - starts < 2 * _NARROWEST)
    distance = np.maximum(np.maximum(starts - x, x - ends), 0)
    return int(near[np.lexsort((starts - ends, np.round(distance), ~short_stop))[0]])
