"""An illustrative pumping station, which the manual's “Model a plant” builds step by step."""

from typing import Any

from ismpn_desktop.model.element import Element
from ismpn_desktop.model.project import Project, Variant
from ismpn_desktop.model.resources import Crew
from ismpn_desktop.model.settings import Settings
from ismpn_desktop.model.structure import Structure

DESCRIPTION = (
    "An illustrative pumping station: its figures are made up. A diesel stands by for the mains, "
    "and fails one start in twenty. Either of two pumps is enough, and both need one cooling "
    "water supply. One crew repairs all but the mains. The overpressure trip fails unseen until "
    "its proof test, and the station counts as down meanwhile, since it runs unprotected.\n\n"
    "Press Run all, and see in the block diagram where the downtime comes from."
)


def station() -> Project:
    pump = {"law": "weibull", "shape": 2.0, "mean_life": 6000.0, "replace_time": 48.0}
    elements = [
        Element(id="0", name="Pumping station", crew="Fitters"),
        Element(id="P", parent="0", name="Power", connection="standby", switch_failure=0.05),
        _part("M", "P", "Mains", 1500, 4, crew="Grid"),
        _part("D", "P", "Diesel", 800, 24),
        Element(id="PP", parent="0", name="Pumps", connection="parallel"),
        *(
            element
            for n in "AB"
            for element in (
                Element(id=f"T{n}", parent="PP", name=f"Pump {n}"),
                Element(id=f"T{n}.1", parent=f"T{n}", same_as="W"),
                Element(id=n, parent=f"T{n}", name=f"Pump {n}", **pump),
            )
        ),
        _part("W", "0", "Cooling water", 30_000, 12, noncritical=True),
        _part("X", "0", "Overpressure trip", 1e6, 4, hidden=True, test_interval=4380.0),
    ]
    return Project(
        structure=Structure(elements, [Crew("Fitters", crew_size=1)]),
        settings=Settings(method="exact", downtime_cost=500.0),
        variants=(
            Variant("Monthly test", None, {"X": {"test_interval": 730.0}}),
            Variant("Two fitters", None, resources={("crew", "Fitters"): {"crew_size": 2}}),
        ),
        description=DESCRIPTION,
    )


def _part(id: str, parent: str, name: str, life: float, repair: float, **more: Any) -> Element:
    values = {"law": "exponential", "mean_life": float(life), "replace_time": float(repair)}
    return Element(id=id, parent=parent, name=name, **values, **more)
