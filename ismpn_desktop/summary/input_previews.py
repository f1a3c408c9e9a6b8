"""Previews that the editor shows beside an input, so that the user sees how it was understood.

They are a small plot of a life distribution, and a sentence on an input's uncertainty range.
"""

import threading

import numpy as np

from ismpn_desktop.analytic.distributions.curves import tabulate
from ismpn_desktop.analytic.distributions.families import Distribution
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.charts_and_tables import Chart, Series
from ismpn_desktop.formatting.numbers import round_significant
from ismpn_desktop.formatting.units import HOURS
from ismpn_desktop.model.element import ELEMENT_FIELDS
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.model.uncertainty_ranges import amount_text
from ismpn_desktop.model.validation.uncertainty import ranged_value, relative_range
from ismpn_desktop.summary.units import with_axis_units

_POINTS = 200
_FINAL_SURVIVAL = 0.02
"""The plot ends where the probability of survival has fallen to this."""


def survival_preview(law: Distribution, cancel: threading.Event | None = None) -> Chart:
    """Build a chart of the distribution's survival function."""
    curve = tabulate([law], cancel)[0]
    times = np.linspace(0, curve.life_survived_with(_FINAL_SURVIVAL), _POINTS)
    title = tr("Survival without repair")
    series = Series(title, times, curve.survival(times))
    return with_axis_units(Chart(title, tr("Operating time"), tr("Probability"), (series,)), HOURS)


def range_sentence(arrays: StructureArrays, row: int, name: str) -> str:
    """Return the 90% range of one element's input `name` in words, or empty if it is not valid.

    `row` is the element's index in `arrays`. On an assembly, the range of the mean life is a factor
    on all the lives inside it.
    """
    try:
        low, high = relative_range(arrays, row, name)
    except InputError:
        return ""
    # `low` and `high` are multiples of the value. An assembly's mean life has no value, so there
    # they are shown as plain factors.
    value = ranged_value(arrays, row, name)
    unit = ELEMENT_FIELDS[name].unit if value else ""
    ends = {
        "low": amount_text(round_significant(low * (value or 1), 3), unit),
        "high": amount_text(round_significant(high * (value or 1), 3), unit),
    }
    if value:
        return tr("9 times in 10, between {low} and {high}.", **ends)
    return tr("9 times in 10, all lives inside are {low} to {high} times as long.", **ends)
