"""A small plot of one law, to go beside its inputs."""

import threading

import numpy as np

from ismpn_desktop.model.figures import Chart, Series
from ismpn_desktop.model.text import tr
from ismpn_desktop.model.units import HOURS
from ismpn_desktop.reliability.curves import tabulate
from ismpn_desktop.reliability.laws import Law
from ismpn_desktop.summary.units import with_units

_POINTS = 200
_LEFT_AT_THE_END = 0.02


def law_preview(law: Law, cancel: threading.Event | None = None) -> Chart:
    curve = tabulate([law], cancel)[0]
    times = np.linspace(0, curve.life_survived_with(_LEFT_AT_THE_END), _POINTS)
    title = tr("Survival without repair")
    series = Series(title, times, curve.survival(times))
    return with_units(Chart(title, tr("Operating time"), tr("Probability"), (series,)), HOURS)
