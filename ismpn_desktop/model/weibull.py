"""Conversions between the parameters of a Weibull distribution.

The shape β can be stated by the coefficient of variation ν, and the scale η by the mean life. Every
function accepts numbers or arrays.

SciPy is imported only when it is needed, because the model is loaded before the welcome page.
"""

from typing import Any

import numpy as np


def weibull_variation(shape: Any) -> Any:
    """Return the coefficient of variation of a Weibull distribution with this shape."""
    return np.sqrt(np.expm1(_log_second_moment(1 / shape)))


def weibull_shape(variation: Any) -> Any:
    """Return the shape that gives this coefficient of variation ν.

    It solves `_log_second_moment(x)` = ln(1 + ν²) for x = 1 / shape, by six steps of Newton's
    method on the logarithms of both x and the moment.
    """
    from scipy import special

    wanted = np.log1p(np.square(variation))
    inverse_shape = np.sqrt(wanted)
    for _ in range(6):
        moment = _log_second_moment(inverse_shape)
        # The derivative of ln(moment) with respect to ln(x).
        slope = (
            2
            * inverse_shape
            * (special.digamma(1 + 2 * inverse_shape) - special.digamma(1 + inverse_shape))
            / moment
        )
        inverse_shape = inverse_shape * (wanted / moment) ** (1 / slope)
    return 1 / inverse_shape


def weibull_mean(scale: Any, shape: Any) -> Any:
    """Return the mean of a Weibull distribution, in the unit of its scale."""
    from scipy import special

    return scale * special.gamma(1 + 1 / shape)


def _log_second_moment(inverse_shape: Any) -> Any:
    """Return ln(E[T²] / E[T]²), which equals ln(1 + ν²), given 1 / shape."""
    from scipy import special

    return special.gammaln(1 + 2 * inverse_shape) - 2 * special.gammaln(1 + inverse_shape)
