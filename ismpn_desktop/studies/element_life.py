"""An element's life, as the studies start from it."""

import threading
from dataclasses import replace

import numpy as np

from ismpn_desktop.model.project import Scenario
from ismpn_desktop.reliability.curves import tabulate
from ismpn_desktop.reliability.laws import Law, PartLaw


def moments(law: Law, cancel: threading.Event | None = None) -> tuple[float, float]:
    """The mean life and its variation."""
    if isinstance(law, PartLaw):
        return law.mean_life, law.variation
    return tabulate([law], cancel)[0].moments()


def without_factors(scenario: Scenario) -> Scenario:
    """Under the conditions that the typed mean lives stand for."""
    structure = scenario.structure
    rows = np.flatnonzero(structure.column("factors") != 1)
    plain = [replace(structure.elements[row], factors=()) for row in rows]
    return replace(scenario, structure=structure.updated(plain))


def rounded(value: float, digits: int = 6) -> float:
    """A computed figure, made fit to stand in a field as if it were typed."""
    return float(f"{value:.{digits}g}")
