"""The radar station example. It is illustrative: every figure is made up.

The tree is written as nested `Node` tuples, which `elements` numbers and flattens.
"""

from collections.abc import Iterator
from typing import Any

from ismpn_desktop.model.element import Element
from ismpn_desktop.model.project import Project, Variant
from ismpn_desktop.model.settings import Settings
from ismpn_desktop.model.structure import Structure

DESCRIPTION = (
    "An illustrative surveillance radar over ten years of continuous operation. Every figure "
    "is made up. Three variants change the design and three the maintenance."
)

Node = tuple[str, dict[str, Any], tuple["Node", ...]]
"""An element's name, its input values and its children."""

# Distribution, mean life in thousands of hours, coefficient of variation, price.
PARTS = {
    "Electrolytic capacitor": ("dn", 420, 0.6, 6),
    "Film capacitor": ("dn", 2600, 0.9, 4),
    "Power transistor": ("dn", 650, 1.0, 45),
    "Rectifier diode": ("exponential", 3500, None, 8),
    "Transformer": ("dn", 700, 0.7, 160),
    "Controller chip": ("exponential", 2200, None, 30),
    "Gate array": ("exponential", 900, None, 420),
    "Memory chip": ("exponential", 3000, None, 25),
    "Converter chip": ("exponential", 1100, None, 210),
    "Crystal oscillator": ("lognormal", 800, 0.9, 70),
    "Connector": ("weibull", 1200, 0.7, 18),
    "Relay": ("weibull", 300, 0.6, 22),
    "RF transistor": ("dn", 330, 0.9, 380),
    "Limiter diode": ("dn", 450, 1.1, 120),
    "Mixer": ("exponential", 1400, None, 150),
    "Band filter": ("lognormal", 2400, 0.8, 190),
    "Circulator": ("dn", 900, 0.8, 540),
}
# The quantity of each part on each kind of circuit board.
SUPPLY = {
    "Electrolytic capacitor": 4,
    "Power transistor": 2,
    "Rectifier diode": 4,
    "Transformer": 1,
    "Controller chip": 1,
    "Connector": 2,
}
DIGITAL = {
    "Gate array": 1,
    "Memory chip": 4,
    "Controller chip": 2,
    "Crystal oscillator": 1,
    "Film capacitor": 6,
    "Connector": 2,
}
AMPLIFIER = {"RF transistor": 4, "Circulator": 1, "Film capacitor": 4, "Connector": 3}
CHANNEL = {
    "Limiter diode": 1,
    "RF transistor": 1,
    "Mixer": 1,
    "Band filter": 2,
    "Converter chip": 1,
}
CONTROL = {"Controller chip": 2, "Relay": 3, "Electrolytic capacitor": 2, "Connector": 2}


def assembly(name: str, *children: Node, **values: Any) -> Node:
    """Return the node of an assembly with these children and input values."""
    return name, values, children


def part(name: str, data: tuple[str, float, float | None, float], **values: Any) -> Node:
    """Return the node of a part. `data` has the form of an entry of `PARTS`."""
    law, thousands, variation, price = data
    inputs = {"law": law, "mean_life": 1000.0 * thousands, "variation": variation}
    return name, {**inputs, "cost": float(price), **values}, ()


def board(name: str, parts: dict[str, int], hours: float, **values: Any) -> Node:
    """Return a circuit board with these quantities of parts, which is replaced whole in `hours`."""
    children = (part(kind, PARTS[kind], quantity=count) for kind, count in parts.items())
    return assembly(name, *children, **replacement(hours), **values)


def replacement(hours: float) -> dict[str, float]:
    """Return the inputs of a replacement that takes `hours`, with labour at 80 an hour."""
    return {"replace_time": float(hours), "replace_cost": 80.0 * hours}


def redundancy(kind: str, units: int, required: int | None = None) -> dict[str, Any]:
    """Return the inputs of a hot or cold redundant group, of whose units `required` must work."""
    return {"redundancy": kind, "units": units, "required": required}


def stock(spares: int, lead_time: float) -> dict[str, Any]:
    """Return the inputs of a stock of spares, with its lead time in hours."""
    return {"spares": spares, "lead_time": float(lead_time)}


def redesign(hours: float, cost: float) -> dict[str, float]:
    """Return the inputs of a possible redesign, which cuts the replacement time to `hours`."""
    return {"redesign_time": float(hours), "redesign_cost": float(cost)}


def station() -> Node:
    """Return the tree of the whole radar station."""
    supply = {"part_number": "PS-28", **stock(2, 336)}
    return assembly(
        "Radar station",
        assembly(
            "Antenna",
            part(
                "Slewing bearing", ("dn", 70, 0.4, 9000), **replacement(48), **redesign(20, 30000)
            ),
            assembly(
                "Drive",
                part("Motor", ("weibull", 45, 0.45, 2200), **replacement(8), **redesign(3, 6000)),
                part("Gearbox", ("dn", 38, 0.35, 3400), **replacement(16), **redesign(6, 12000)),
                part("Angle encoder", ("dn", 90, 0.8, 700), **replacement(3)),
                board("Drive controller", CONTROL, 1.5),
            ),
            part("Rotary joint", ("dn", 30, 0.4, 4200), **replacement(12), **stock(1, 1440)),
            part(
                "Slip ring brushes", ("dn", 14, 0.3, 150), **replacement(5), **redesign(1.5, 2500)
            ),
        ),
        assembly(
            "Transmitter",
            board("Exciter", CHANNEL, 1.5),
            board("Driver amplifier", AMPLIFIER, 2, **stock(1, 720)),
            board("Power amplifiers", AMPLIFIER, 3, **redundancy("hot", 8, 7)),
            board("Modulator", SUPPLY, 4, **redesign(1, 4000)),
            board("Transmitter supply", SUPPLY, 1, quantity=2, **supply),
            board("Protection board", CONTROL, 1),
        ),
        assembly(
            "Receiver",
            board("Receiving channel", CHANNEL, 1.5, quantity=4, **stock(1, 720)),
            board("Frequency synthesiser", DIGITAL, 1, **redundancy("cold", 2)),
            board("Receiver supply", SUPPLY, 1, part_number="PS-28"),
        ),
        assembly(
            "Signal processor",
            board("Processing board", DIGITAL, 0.5, quantity=4, **stock(1, 504)),
            board("Track processor", DIGITAL, 0.5, **redundancy("hot", 2)),
            board("Timing board", DIGITAL, 0.5),
            board("Processor supply", SUPPLY, 1, part_number="PS-28"),
        ),
        assembly(
            "Cooling",
            part(
                "Coolant pump", ("weibull", 22, 0.4, 900), **replacement(6), **redesign(1.5, 3000)
            ),
            part("Fans", ("weibull", 35, 0.4, 120), **replacement(2), **redundancy("hot", 4, 3)),
            part("Air filter", ("dn", 9, 0.25, 40), **replacement(1)),
            part("Heat exchanger", ("lognormal", 180, 0.6, 2600), **replacement(14)),
            board("Thermostat", CONTROL, 1),
        ),
        assembly(
            "Power",
            part("Main contactor", ("weibull", 110, 0.6, 350), **replacement(2)),
            part("Battery bank", ("dn", 40, 0.3, 1800), **replacement(3)),
            board("Inverter", SUPPLY, 2, **redundancy("cold", 2)),
            board("Distribution panel", CONTROL, 2.5),
        ),
        assembly(
            "Operator position",
            part("Display", ("weibull", 60, 0.5, 600), **replacement(0.5), **redundancy("hot", 2)),
            board("Workstation", DIGITAL, 0.5),
            board("Data link", DIGITAL, 1),
        ),
    )


def elements(node: Node, designation: str = "0", parent: str = "") -> Iterator[Element]:
    """Yield a node and its descendants as elements, depth first, with ids such as 1, 1.1 and
    1.2.
    """
    name, values, children = node
    yield Element(id=designation, parent=parent, name=name, **values)
    for number, child in enumerate(children, 1):
        yield from elements(child, f"{designation}.{number}".removeprefix("0."), designation)


def radar() -> Project:
    """Build the radar project, with three design variants and three maintenance variants."""
    structure = Structure(elements(station()))
    ids = {element.name: element.id for element in structure}

    def variant(name: str, parent: str | None, changes: dict[str, dict[str, Any]]) -> Variant:
        return Variant(name, parent, {ids[element]: values for element, values in changes.items()})

    def inspected(threshold: float, hours: float) -> dict[str, float]:
        return {
            "inspection_interval": 4380.0,
            "inspection_threshold": threshold,
            "inspection_time": 0.25,
            "inspection_cost": 60.0,
            "preventive_time": hours,
        }

    yearly = {"service": "Yearly"}
    yearly_stop = {"service_interval": 8760.0, "service_time": 2.0, "service_cost": 300.0}
    return Project(
        structure=structure,
        settings=Settings(
            method="exact",
            downtime_cost=500.0,
            discount_rate=5.0,
            least_mtbf=2400.0,
            greatest_mttr=6.0,
        ),
        variants=(
            variant(
                "Quick-change drive",
                None,
                {"Motor": {"replace_time": 3.0}, "Gearbox": {"replace_time": 6.0}},
            ),
            variant("Standby pump", None, {"Coolant pump": {"redundancy": "cold", "units": 2}}),
            variant(
                "Hot-swap modules",
                None,
                {
                    "Power amplifiers": {"online_repair": True},
                    "Fans": {"online_repair": True},
                    "Transmitter supply": {
                        "redundancy": "hot",
                        "units": 2,
                        "online_repair": True,
                    },
                },
            ),
            variant(
                "Pump by age",
                None,
                {"Coolant pump": {"replace_age": 16000.0, "preventive_time": 1.0}},
            ),
            variant(
                "Yearly service",
                "Pump by age",
                {"Slip ring brushes": yearly | yearly_stop, "Air filter": yearly},
            ),
            variant(
                "Inspections too",
                "Yearly service",
                {
                    "Slewing bearing": inspected(0.8, 12.0),
                    "Gearbox": inspected(0.75, 4.0),
                    "Rotary joint": inspected(0.75, 3.0),
                },
            ),
        ),
        description=DESCRIPTION,
    )
