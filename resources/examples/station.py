"""The pumping station example, which the manual's “Model a plant” builds step by step."""

from typing import Any

from ismpn_desktop.model.element import Element
from ismpn_desktop.model.project import Project, Variant
from ismpn_desktop.model.resources import Crew
from ismpn_desktop.model.settings import Settings
from ismpn_desktop.model.structure import Structure

CREW = "Fitters"
DESCRIPTION = (
    "An illustrative pumping station: its figures are made up. A diesel stands by for the mains, "
    "and fails one start in twenty. Once started, it runs until it fails: a standby never "
    "switches back. Either of two pumps is enough, and both need one cooling water supply. One "
    "crew repairs all but the mains. The pressure trip fails unseen until its proof test, and the "
    "station counts as down meanwhile, since it runs unprotected.\n\n"
    "Press Run all, and see in the block diagram where the downtime comes from."
)


def station() -> Project:
    """Build the pumping station project. It is illustrative: its figures are made up."""
    tested = {"hidden": True, "test_interval": 730.0, "test_cost": 150.0}
    elements = [
        Element(id="0", name="Pumping station"),
        Element(id="1", parent="0", name="Power", connection="standby", switch_failure=0.05),
        _part("M", "1", "Mains", 700, 6),
        _part("D", "1", "Diesel", 500, 24, crew=CREW),
        Element(id="2", parent="0", name="Pumps", connection="parallel", crew=CREW),
    ]
    for train, letter in (("2.1", "A"), ("2.2", "B")):
        elements += [
            Element(id=train, parent="2", name=f"Pump {letter}"),
            Element(id=f"W{letter}", parent=train, same_as="W"),
            _part(f"P{letter}", train, f"Pump {letter}", 4000, 72, law="weibull", shape=2.0),
        ]
    elements += [
        _part("W", "0", "Cooling water", 20_000, 12, crew=CREW, noncritical=True),
        _part("T", "0", "Pressure trip", 500_000, 4, crew=CREW, **tested),
    ]
    return Project(
        structure=Structure(elements, [Crew(CREW, crew_size=1)]),
        settings=Settings(method="exact", downtime_cost=500.0, precision=1.5),
        variants=(
            Variant("Weekly test", None, {"T": {"test_interval": 168.0}}),
            Variant("Two fitters", None, resources={("crew", CREW): {"crew_size": 2}}),
        ),
        description=DESCRIPTION,
    )


def _part(id: str, parent: str, name: str, life: float, repair: float, **values: Any) -> Element:
    """Return a part with this mean life and repair time in hours, by default exponential."""
    values = {
        "law": "exponential",
        "mean_life": float(life),
        "replace_time": float(repair),
        **values,
    }
    return Element(id=id, parent=parent, name=name, **values)
