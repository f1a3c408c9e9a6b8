"""Systems whose answers are known: name → elements, calendar horizon and figures."""

from ismpn_desktop.model.element import Element
from tests.objects import scenario


def root(**values):
    return Element(id="S", **values)


def unit(id, mean_life, replace_time, parent="S", **values):
    life = {"law": "exponential", "mean_life": mean_life, "replace_time": replace_time}
    return Element(id=id, parent=parent, **life | values)


def assembly(id, **values):
    return Element(id=id, parent="S", **values)


def over(horizon, *elements, **settings):
    return scenario(*elements, horizon=horizon, horizon_in="calendar", method="exact", **settings)


STEADY = {"law": "dn", "variation": 0.001}
RANDOM = {"replace_law": "exponential"}
BRIDGE = "in > A; in > B; A > C; B > D; A <> E; B <> E; E > C; E > D; C > out; D > out"

CASES = {
    # Traced by hand, after ReliaSoft's deterministic example.
    "series-parallel": (
        over(
            300,
            root(),
            unit("A", 100, 10, **STEADY),
            assembly("BC", connection="parallel"),
            unit("B", 120, 10, "BC", **STEADY),
            unit("C", 140, 10, "BC", **STEADY),
            unit("D", 160, 10, **STEADY),
        ),
        {"unavailability": 0.1, "mtbf": 90.0},
    ),
    # Markov chains.
    "pair-two-repairers": (
        over(20_000, root(connection="parallel"), unit("P", 10, 1, quantity=2, **RANDOM)),
        {"unavailability": 0.00826446, "mtbf": 60.0},
    ),
    "pair-one-repairer": (
        over(
            20_000,
            root(connection="parallel", crew="Fitters", crew_size=1),
            unit("P", 10, 1, quantity=2, **RANDOM),
        ),
        {"unavailability": 0.0163934, "mtbf": 60.0},
    ),
    "standby-generator": (
        over(
            200_000,
            root(connection="standby", switch_failure=0.05),
            unit("Mains", 500, 10, **RANDOM),
            unit("Diesel", 200, 20, dormancy=0.1, **RANDOM),
        ),
        {"unavailability": 0.00179795, "mtbf": 3701.25},
    ),
    # The structure of AvailSim4's benchmark BM11.
    "mixed-branches": (
        over(
            20_000,
            root(ageing="always"),
            assembly("G1", connection="parallel"),
            unit("A", 100, 1, "G1", quantity=2),
            assembly("G2", connection="parallel"),
            unit("B", 100, 1, "G2", quantity=2),
            Element(id="C", parent="G2"),
            unit("C1", 100, 1, "C", quantity=2),
            unit("D", 100, 1),
        ),
        {"unavailability": 0.00999996},
    ),
    # Good to 0.3%. IEC 61508-6, Annex B, prints 1.1e-3.
    "trip-1oo2": (
        over(
            87_600,
            root(connection="parallel", hidden=True, test_interval=8760),
            unit("Channel", 200_000, 8, quantity=2, common_cause="Both", common_share=0.02),
        ),
        {"unavailability": 0.00103443},
    ),
    # After SCRAM's HIPPS case, without its logic solver.
    "pressure-protection": (
        over(
            86_400,
            root(hidden=True, ageing="always"),
            assembly("Sensors", connection="parallel", needed=2, test_interval=720),
            unit("PT", 1428571.429, 0, "Sensors", quantity=3),
            unit("Sensors-common", 28571428.57, 0, test_interval=720),
            unit("Valve", 243902.439, 0, quantity=2, test_interval=2160),
            unit("Solenoid", 384615.3846, 0, quantity=2, test_interval=1440),
        ),
        {"unavailability": 0.0125166},
    ),
    # The bridge polynomial at 0.9.
    "bridge-repaired": (
        over(
            20_000,
            root(connection="network", ageing="always", links=BRIDGE),
            *(unit(id, 90, 10) for id in "ABCDE"),
        ),
        {"unavailability": 0.02152},
    ),
    "two-trains": (
        over(
            50_000,
            root(connection="parallel", capacity=100, ageing="always"),
            assembly("T", capacity=60, quantity=2),
            unit("Pump", 400, 20, "T"),
            unit("Motor", 900, 50, "T"),
        ),
        {"unavailability": 0.00955396, "production_availability": 0.919894},
    ),
}


def bases_and_depot(spares, depot_spares, units=2000, horizon=876_000):
    """Sherbrooke's five bases, each with 23.2 demands a year."""
    stock = {"spares": spares, "local_share": 0.2, "local_time": 87.6, "lead_time": 87.6}
    stock |= {"depot_spares": depot_spares, "depot_time": 221.7156}
    return over(
        horizon,
        root(ageing="always"),
        assembly("Base", quantity=5, site=True, noncritical=True),
        unit("Unit", 377.5862 * units, 0, "Base", quantity=units, noncritical=True, **stock),
    )


BACKORDERS = {(0, 2): 1.92402, (0, 0): 3.50877, (1, 0): 0.98734}
"""By the spares at each base and at the depot. Exact for an endless population."""
