"""Each element's share of the object's downtime, by which the diagrams are coloured.

The object is the whole system that is modelled. A row is an element's index in depth-first order,
so row 0 is the object. A scenario is the structure and settings of one design variant. A result is
up to date if its fingerprint, a digest of the inputs that were run, equals the scenario's.
"""

import numpy as np

from ismpn_desktop.core.arrays import Floats
from ismpn_desktop.model.project import Project, Scenario
from ismpn_desktop.model.results import Result

SHARE_BOUNDS = (0.01, 0.05, 0.15, 0.40)
"""The boundaries between the classes of share, each of which has its own colour."""


def downtime_shares(scenario: Scenario, result: Result | None) -> Floats | None:
    """Return each row's share of the downtime, from 0 to 1, including all that is inside it.

    The share is NaN for a row that the result does not cover, such as one inside an element that
    was simulated as a whole. Return `None` unless the result is up to date and has some downtime.
    """
    if not result or result.fingerprint != scenario.fingerprint:
        return None
    tree = scenario.structure.tree
    rows = [tree.row_of[share.id] for share in result.elements]
    hours, counted = np.zeros(len(tree.ids)), np.zeros(len(tree.ids), bool)
    hours[rows], counted[rows] = [share.downtime for share in result.elements], True
    # `accumulate_up` combines each row's value with those of all the rows inside it.
    hours = tree.accumulate_up(np.add, hours)
    if not hours[0] > 0:
        return None
    shares: Floats = np.where(tree.accumulate_up(np.logical_or, counted), hours / hours[0], np.nan)
    return shares


def trusted_shares(project: Project, scenario: Scenario) -> Floats | None:
    """Return the shares from the result of the variant's own method, or else of the exact method.

    A result of the roll-up, the article's DN approximation, is passed over if it is over 5% from
    the exact figures, because it could blame the wrong element. Return `None` if no result will do.
    """
    result = project.result(scenario.name, scenario.settings.method)
    # A result has `exact` figures only if the roll-up's are over 5% from them.
    if result and not result.exact and result.fingerprint == scenario.fingerprint:
        return downtime_shares(scenario, result)
    exact = project.result(scenario.name, "exact")
    return downtime_shares(scenario.overridden(method="exact"), exact) if exact else None
