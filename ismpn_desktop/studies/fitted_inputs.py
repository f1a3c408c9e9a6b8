"""The inputs of an element that express a fitted distribution, and how uncertain the fit is.

The *spread* is the Weibull shape, or any other family's coefficient of variation. A *range* holds
the true value with a probability of 90%. A fit is only a *bound* if nothing failed.
"""

import threading
from typing import Any

from ismpn_desktop.formatting.numbers import round_significant
from ismpn_desktop.life_data.fitting import Fit
from ismpn_desktop.life_data.joint_uncertainty import joint_uncertainty
from ismpn_desktop.life_data.observations import LifeData
from ismpn_desktop.model.uncertainty_ranges import MAX_RANGE_FACTOR, Z_90, format_range_ends

_Z_95 = 1.959963984540054
"""The standard deviations from the middle of a 95% interval to either end."""
_EMPTY: dict[str, Any] = {
    **dict.fromkeys(("variation", "shape", "scale", "probability", "range_correlation")),
    **dict.fromkeys(("variation_range", "shape_range"), ""),
}
"""The inputs that are emptied unless the fit sets them, since they described the earlier life."""


def fitted_inputs(
    lives: LifeData, fit: Fit, hours: float, cancel: threading.Event | None = None
) -> dict[str, Any]:
    """Return the inputs of a part that has this fit to these lives, whose unit is `hours` long."""
    mean_life = round_significant(fit.law.mean_life * hours)
    inputs: dict[str, Any] = _EMPTY | {"law": fit.name, "mean_life": mean_life}
    spread = "shape" if fit.name == "weibull" else "variation"
    if fit.name != "exponential":
        inputs[spread] = round_significant(fit.law.spread)
    if fit.spread_interval is None:
        return inputs | {"mean_life_range": _range_with_spread_fixed(fit.scaled(hours))}
    uncertainty = joint_uncertainty(lives, fit, cancel)
    return inputs | {
        "mean_life_range": _range_text(mean_life, uncertainty.mean_life),
        f"{spread}_range": _range_text(inputs[spread], uncertainty.spread),
        "range_correlation": round(uncertainty.correlation, 4),
    }


def _range_text(value: float, multiples: tuple[float, float]) -> str:
    """Return the range whose ends are these multiples of a value, or as far as a range can go."""
    low, high = max(multiples[0], 1 / MAX_RANGE_FACTOR), min(multiples[1], MAX_RANGE_FACTOR)
    return format_range_ends(low * value, high * value, value)


def _range_with_spread_fixed(fit: Fit) -> str:
    """Return the text of the mean life's uncertainty range: the fit's 95% interval narrowed to 90%.

    It is empty if the fit is only a bound, or if the interval is open or too wide for a range.
    """
    mean = fit.law.mean_life
    # The ends as multiples of the mean, narrowed on a logarithmic scale. An open end stays `None`.
    low, high = (end and (end / mean) ** (Z_90 / _Z_95) for end in fit.mean_life_interval)
    if fit.bound or not (low and high) or max(1 / low, high) > MAX_RANGE_FACTOR:
        return ""
    return format_range_ends(low * mean, high * mean, round_significant(mean))
