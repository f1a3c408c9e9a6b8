"""Helpers with which the studies take their starting inputs from an element's life.

A *scenario* is the base design or one of its variants, with all its values filled in.
"""

import threading
from dataclasses import replace

import numpy as np

from ismpn_desktop.analytic.distributions.curves import tabulate
from ismpn_desktop.analytic.distributions.families import Distribution, PartDistribution
from ismpn_desktop.model.project import Scenario


def life_moments(law: Distribution, cancel: threading.Event | None = None) -> tuple[float, float]:
    """Return the distribution's mean life in hours and its coefficient of variation."""
    # A standard family states its moments. Any other distribution is integrated numerically.
    if isinstance(law, PartDistribution):
        return law.mean_life, law.variation
    return tabulate([law], cancel)[0].moments()


def without_factors(scenario: Scenario) -> Scenario:
    """Return the scenario with no operating-condition factors, so that mean lives are as typed.

    If there is nothing to clear, the result has the very same structure object.
    """
    structure = scenario.structure
    # The column holds the product of each element's own factors, which is 1 if it has none.
    rows = np.flatnonzero(structure.column("factors") != 1)
    cleared = [replace(structure.elements[row], factors=()) for row in rows]
    return replace(scenario, structure=structure.updated(cleared))
