"""Small systems whose best choices are known, and a way to run an optimiser on them."""

from ismpn_desktop.model.element import Element
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.settings import Settings
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.simulation.running.workers import local_threads
from ismpn_desktop.studies.job import StudyJob
from ismpn_desktop.studies.optimisers.catalogue import OPTIMISERS
from tests.objects import part

WEARING = {
    "law": "weibull",
    "shape": 2.5,
    "cost": 10.0,
    "replace_cost": 5.0,
    "replace_time": 8.0,
    "preventive_cost": 2.0,
    "preventive_time": 1.0,
}
"""The inputs of a part that wears out.

With a mean life of 1000 h and downtime at 20 an hour, its best replacement age is 531 h.
"""

QUICK_INPUTS = {
    "plan": {"budget": 150.0},
    "design": {"budget": 150.0},
    "maintenance": {"elements": ("pump",), "strategy": "age"},
    "spares": {"target": 98.0},
    "sweep": {"elements": ("pump",), "points": 3},
    "tornado": {"inputs": 4},
}
"""The inputs with which each optimiser finds something in `plant` quickly."""


def optimise(name, scenario, **values):
    """Run an optimiser in one thread, with its default inputs except for `values`."""
    optimiser = OPTIMISERS[name]
    return optimiser.run(scenario, optimiser.inputs.defaults | values, StudyJob(local_threads(1)))


def plant():
    """Return a project with something for every optimiser to find. Its method is the article's."""
    elements = [
        Element(id="0"),
        part(
            "pump", "0", name="<b>Pump</b> {x}", **WEARING, redesign_time=2.0, redesign_cost=100.0
        ),
        part(
            "valve",
            "0",
            replace_time=4.0,
            cost=30.0,
            spares=0,
            lead_time=50.0,
            redesign_time=3.0,
            redesign_cost=80.0,
        ),
    ]
    settings = Settings(horizon=10_000.0, downtime_cost=20.0, runs=40)
    return Project(structure=Structure(elements), settings=settings)


def pump_set():
    """Return a line that stops whenever its one pump set does. It may have up to three."""
    steady = {"law": "exponential"}
    elements = [
        Element(id="0"),
        Element(id="set", parent="0", name="Pump set", most_units=3),
        part("motor", "set", **steady, mean_life=8000.0, replace_time=48.0, cost=1000.0),
        part("pump", "set", **steady, mean_life=4000.0, replace_time=24.0, cost=500.0),
    ]
    settings = Settings(downtime_cost=1000.0, runs=400, method="exact")
    return Project(structure=Structure(elements), settings=settings)
