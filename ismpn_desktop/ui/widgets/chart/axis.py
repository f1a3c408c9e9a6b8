"""A chart axis, and the choice and wording of its ticks.

An axis shows named categories, or numbers on a linear, logarithmic or probability-paper scale.
Numbers are written with the user's decimal point.
"""

import html
import math
from collections.abc import Sequence
from itertools import pairwise

import pyqtgraph as pg
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QFont, QFontMetrics

from ismpn_desktop.formatting.numbers import decimal_point
from ismpn_desktop.ui.widgets.chart.probability_paper import from_paper_scale, paper_ticks
from ismpn_desktop.ui.widgets.colours import colour, tint

_MAX_NAME_SHARE = 0.4
"""The share of a chart's width that category names on the left axis may take."""


class Axis(pg.AxisItem):
    """The left or bottom axis of a chart, with only as many ticks as have room for their labels."""

    def __init__(self, side: str) -> None:
        super().__init__(side)
        self._is_vertical = side == "left"
        self._metrics = QFontMetrics(QFont())
        self._categories: Sequence[str] = ()
        self._name_width_limit = self._widest_name = 0
        """The pixels to which a category's name is cut. `_widest_name` is the widest uncut one."""
        self.paper = ""
        """The kind of probability paper, "weibull" or "normal", or empty for any other scale."""
        self.enableAutoSIPrefix(False)
        self.setStyle(maxTickLevel=0, maxTextLevel=0, tickAlpha=32, hideOverlappingLabels=False)

    def configure(
        self, label: str, categories: Sequence[str], log: bool, font: QFont, size: tuple[int, int]
    ) -> None:
        """Set the axis's label, scale, font and colours.

        `size` is the chart's width and the plot's height, in pixels. An axis with categories is
        never logarithmic, and has no grid lines.
        """
        self._metrics, self._categories = QFontMetrics(font), categories
        chart_width, plot_height = size
        self._name_width_limit = int(_MAX_NAME_SHARE * chart_width)
        self._widest_name = max(map(self._metrics.horizontalAdvance, categories), default=0)
        self.logMode = log and not categories
        self.setTickFont(font)
        self.setPen(tint("text", 110))
        self.setTickPen(colour("text"))
        self.setTextPen(colour("text"))
        self.setGrid(False if categories else 255)  # The number is an opacity, out of 255.
        shown = self._elided(label, plot_height if self._is_vertical else chart_width - 60)
        self.label.setFont(font)
        self.setLabel(html.escape(shown), color=colour("text").name())
        self.resizeEvent()  # pyqtgraph centres the label only on a resize.
        self.fit_to_ticks()

    def fit_to_ticks(self) -> None:
        """Resize the axis to the room that its label and its current ticks need."""
        label_room = self._metrics.height() + 4 if self.labelText else 0
        if not self._is_vertical:
            self.setHeight(self._metrics.height() + label_room)
            return
        ticks = self.tickValues(self.range[0], self.range[1], max(self.height(), 50))
        texts = [text for step, values in ticks for text in self.tickStrings(values, 1, step)]
        self.setWidth(max(map(self._metrics.horizontalAdvance, texts), default=0) + 12 + label_room)

    def boundingRect(self) -> QRectF:
        """Return an enlarged rectangle, as pyqtgraph omits a tick label that reaches outside it."""
        return super().boundingRect().adjusted(-22, -10, 22, 10)

    def tickValues(self, low: float, high: float, size: float) -> list[tuple[float, list[float]]]:
        """Return one level of ticks, as its spacing and values, for an axis `size` pixels long.

        The spacing is 0 on logarithmic and probability-paper scales, where it is uneven. For
        categories on the bottom axis, this also sets the width to which their names are cut.
        """
        low, high = sorted((low, high))
        if not high > low:
            return []
        line_height = self._metrics.height()
        if self._categories:
            category_pixels = size / (high - low)
            min_gap = (
                line_height - 2
                if self._is_vertical
                else min(self._widest_name + 4, 2 * line_height)
            )
            step = math.ceil(min_gap / max(category_pixels, 1e-3))
            if not self._is_vertical:
                self._name_width_limit = int(category_pixels * step) - 4
            first, last = max(math.ceil(low), 0), min(int(high), len(self._categories) - 1)
            return [(step, list(range(first, last + 1, step)))]
        if self.paper:
            return [(0, paper_ticks(low, high, self.paper, size / (1.3 * line_height)))]
        # Start with a tick for every 2 line heights up the side, or 4.5 along the bottom. Along the
        # bottom, then thin the ticks until their labels fit.
        max_ticks = max(size / (2 * line_height if self._is_vertical else 4.5 * line_height), 2.5)
        while True:
            spacing, values = (
                (0, _log_ticks(low, high, 1.5 * max_ticks))
                if self.logMode
                else linear_ticks(low, high, max_ticks)
            )
            if (
                self._is_vertical
                or max_ticks < 1
                or self._labels_fit(values, spacing, size / (high - low))
            ):
                return [(spacing, values)]
            max_ticks /= 1.2

    def tickStrings(self, values: Sequence[float], scale: float, step: float) -> list[str]:
        """Return the ticks' labels. pyqtgraph passes `scale`, which is not used."""
        if self._categories:
            return [self._elided(self._categories[int(i)], self._name_width_limit) for i in values]
        if self.paper:
            return [_format_tick(from_paper_scale(value, self.paper), 6) for value in values]
        if self.logMode:
            return [_format_tick(10.0**value, 9) for value in values]
        return tick_labels(values, step)

    def _labels_fit(self, values: Sequence[float], step: float, pixels_per_unit: float) -> bool:
        """Return whether the ticks' labels leave the width of a digit between them."""
        widths = map(self._metrics.horizontalAdvance, self.tickStrings(values, 1, step))
        space = self._metrics.horizontalAdvance("0")
        return all(
            (right - left) * pixels_per_unit >= (left_width + right_width) / 2 + space
            for (left, left_width), (right, right_width) in pairwise(
                zip(values, widths, strict=True)
            )
        )

    def _elided(self, text: str, width: int) -> str:
        return self._metrics.elidedText(" ".join(text.split()), Qt.TextElideMode.ElideRight, width)


def linear_ticks(low: float, high: float, max_ticks: float) -> tuple[float, list[float]]:
    """Return a round step (1, 2 or 5 times a power of ten) and its multiples from `low` to `high`.

    The range holds at most `max_ticks` steps, unless more are needed to give two ticks.
    """
    min_step = (high - low) / max_ticks
    power = 10.0 ** math.floor(math.log10(min_step))
    step = next(k * power for k in (1, 2, 5, 10, 20) if k * power >= min_step)
    # Fewer than two multiples lie in the range, so try again with a finer step.
    if math.floor(high / step) <= math.ceil(low / step):
        return linear_ticks(low, high, 1.5 * max_ticks)
    return step, [i * step for i in range(math.ceil(low / step), math.floor(high / step) + 1)]


def tick_labels(values: Sequence[float], step: float) -> list[str]:
    """Return labels for evenly spaced ticks, with enough digits to tell them apart.

    All of them have an exponent if the largest is under 0.0001 or is at least ten million.
    """
    largest = max(map(abs, values), default=0)
    digits = int(math.log10(max(largest / step, 1))) + 2
    return [_format_tick(value, digits, not 1e-4 <= largest < 1e7) for value in values]


def _log_ticks(low: float, high: float, max_ticks: float) -> list[float]:
    """Return about `max_ticks` ticks for a logarithmic axis. All values are base-10 logarithms."""
    # Keep the powers of ten within the range of a float.
    low, high = max(low, -300), min(high, 300)
    if high <= low:
        return []
    if high - low < 1:
        ticks: list[float] = []
        # Within one decade, use linear ticks, and drop those that crowd together near the top.
        for position in (
            math.log10(t) for t in linear_ticks(10**low, 10**high, max_ticks)[1] if t > 0
        ):
            if not ticks or position - ticks[-1] >= (high - low) / max_ticks:
                ticks.append(position)
        return ticks
    step = math.ceil((high - low) / max_ticks)
    # With few decades, put ticks at 2 and 5 times each power of ten as well.
    offsets = (0, math.log10(2), math.log10(5)) if high - low < max(max_ticks / 4, 2) else (0,)
    decades = range(math.floor(low / step) * step, math.ceil(high) + 1, step)
    return [
        position
        for decade in decades
        for offset in offsets
        if low <= (position := decade + offset) <= high
    ]


def _format_tick(value: float, digits: int, scientific: bool | None = None) -> str:
    """Write a number with at least `digits` digits after its first, less any trailing zeros.

    If `scientific` is `None`, an exponent is used for very small and very large values.
    """
    if scientific is None:
        # The limits sit just under 1e-4 and 1e7, so that rounding cannot move a tick across them.
        scientific = not 0.99e-4 <= value < 0.99e7
    if not value:
        return "0"
    if scientific:
        mantissa, exponent = f"{value:.{digits}e}".split("e")
        text = f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}"
    else:
        decimals = max(digits - math.floor(math.log10(abs(value))), 1)
        text = f"{value:.{decimals}f}".rstrip("0").rstrip(".")
    return text.replace(".", decimal_point())
