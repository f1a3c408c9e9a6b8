"""The ways to state one Weibull law: shape or variation, scale or mean life."""

from typing import Any

import numpy as np
from scipy import special


def weibull_variation(shape: Any) -> Any:
    return np.sqrt(np.expm1(_log_second_moment(1 / shape)))


def weibull_shape(variation: Any) -> Any:
    """The inverse of `weibull_variation`, by Newton's method on logarithms."""
    wanted = np.log1p(np.square(variation))
    x = np.sqrt(wanted)
    for _ in range(6):
        moment = _log_second_moment(x)
        slope = 2 * x * (special.digamma(1 + 2 * x) - special.digamma(1 + x)) / moment
        x = x * (wanted / moment) ** (1 / slope)
    return 1 / x


def weibull_mean(scale: Any, shape: Any) -> Any:
    return scale * special.gamma(1 + 1 / shape)


def _log_second_moment(inverse_shape: Any) -> Any:
    return special.gammaln(1 + 2 * inverse_shape) - 2 * special.gammaln(1 + inverse_shape)
