"""Each element's share of the object's downtime."""

import numpy as np

from ismpn_desktop.model.makeup import Floats
from ismpn_desktop.model.project import Project, Scenario
from ismpn_desktop.model.results import Result

BOUNDS = (0.01, 0.05, 0.15, 0.40)
"""Between the classes of share that have a colour each."""


def downtime_shares(scenario: Scenario, result: Result | None) -> Floats | None:
    """With everything inside each row; NaN inside an element that was simulated as a whole.

    `None` unless the result is up to date and found some downtime.
    """
    if not result or result.fingerprint != scenario.fingerprint:
        return None
    outline = scenario.structure.outline
    rows = [outline.row[share.id] for share in result.elements]
    hours, counted = np.zeros(len(outline.ids)), np.zeros(len(outline.ids), bool)
    hours[rows], counted[rows] = [share.downtime for share in result.elements], True
    hours = outline.gather(np.add, hours)
    if not hours[0] > 0:
        return None
    shares: Floats = np.where(outline.gather(np.logical_or, counted), hours / hours[0], np.nan)
    return shares


def sound_shares(project: Project, scenario: Scenario) -> Floats | None:
    """By the variant's own method; by the exact one if a roll-up would blame the wrong element."""
    result = project.result(scenario.name, scenario.settings.method)
    if result and not result.exact and result.fingerprint == scenario.fingerprint:
        return downtime_shares(scenario, result)
    exact = project.result(scenario.name, "exact")
    return downtime_shares(scenario.overridden(method="exact"), exact) if exact else None
