"""Previews that the editor shows beside an input, so that the user sees how it was understood.

They are a small plot of a life distribution, and a sentence on an input's uncertainty range.
"""

import threading

import numpy as np

from ismpn_desktop.model.figures import Chart, Series
from ismpn_desktop.model.text import tr
from ismpn_desktop.model.units import HOURS
from ismpn_desktop.reliability.curves import tabulate
from ismpn_desktop.reliability.laws import Law
from ismpn_desktop.summary.units import with_units

_POINTS = 200
_FINAL_SURVIVAL = 0.02
"""The plot ends where the probability of survival has fallen to this."""


def law_preview(law: Law, cancel: threading.Event | None = None) -> Chart:
    """Build a chart of the distribution's survival function."""
    curve = tabulate([law], cancel)[0]
    times = np.linspace(0, curve.life_survived_with(_FINAL_SURVIVAL), _POINTS)
    title = tr("Survival without repair")
    series = Series(title, times, curve.survival(times))
    return with_units(Chart(title, tr("Operating time"), tr("Probability"), (series,)), HOURS)
