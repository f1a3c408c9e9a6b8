"""The instant estimate, in a line."""

import threading

from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.numbers import format_number
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.text import tr
from ismpn_desktop.simulation.estimating.renewal import expect


def instant_estimate(scenario: Scenario, cancel: threading.Event | None = None) -> str:
    """The expected indicators, or why there are none."""
    try:
        expected = expect(scenario, cancel)
    except InputError as error:
        return tr("No instant estimate. {reason}", reason=error.problems[0].message)
    return tr(
        "Instant estimate: T₀ ≈ {mtbf} h, T_r ≈ {mttr} h, c_e ≈ {cost} per hour",
        mtbf=format_number(float(f"{expected.mtbf:.4g}")),
        mttr=format_number(expected.mttr, 3),
        cost=format_number(expected.cost_per_hour),
    )
