"""Small exponential systems agree with their Markov chains, over a horizon too short to settle."""

import pytest

from ismpn_desktop.model.element import Element
from ismpn_desktop.simulation.running.runner import simulate
from tests.plant.markov import Chain
from tests.plant.published import CASES, RANDOM, assembly, over, root, unit

CREW = {"crew": "Fitters", "crew_size": 1}
FLOOD = {"common_cause": "Flood", "common_share": 0.3}


def three_units(parent="S", **values):
    """Return three exponential units with different mean lives and repair times."""
    times = {"A": (100, 30), "B": (150, 50), "C": (70, 20)}
    return [unit(id, *pair, parent, **RANDOM, **values) for id, pair in times.items()]


def shared_supply(**values):
    """Return two pump trains that depend on one bus, in parallel with a diesel."""
    rows = [root(connection="parallel", **values), unit("Bus", 200, 25, noncritical=True, **RANDOM)]
    for train in "12":
        rows += [assembly(train), unit(f"Pump {train}", 90, 30, train, **RANDOM)]
        rows += [Element(id=f"Feed {train}", parent=train, same_as="Bus")]
    return [*rows, unit("Diesel", 60, 40, **RANDOM)]


def after_a_valve(connection, **values):
    """Return a valve in series with a bank of three units, of which two are needed."""
    bank = assembly("Bank", connection=connection, needed=2)
    return [
        root(**values),
        unit("Valve", 200, 40, **RANDOM),
        bank,
        *three_units("Bank", capacity=45),
    ]


SYSTEMS = {
    "series in use": [root(), *three_units()],
    "series always": [root(ageing="always"), *three_units()],
    "series always, one fitter": [root(ageing="always", **CREW), *three_units()],
    "parallel": [root(connection="parallel"), *three_units()],
    "parallel, one fitter": [root(connection="parallel", **CREW), *three_units()],
    "parallel, two fitters": [
        root(connection="parallel", crew="Fitters", crew_size=2),
        *three_units(),
    ],
    "two of three in use": [root(connection="parallel", needed=2), *three_units()],
    "two of three always": [root(connection="parallel", needed=2, ageing="always"), *three_units()],
    "cold standby": [root(connection="standby", **CREW), *three_units()],
    "cold standby, bad switch": [root(connection="standby", switch_failure=0.3), *three_units()],
    "warm standby": [root(connection="standby"), *three_units(dormancy=0.5)],
    "warm standby, bad switch, one fitter": [
        root(connection="standby", switch_failure=0.2, **CREW),
        *three_units(dormancy=0.4),
    ],
    "two running of three": [
        root(connection="standby", needed=2, switch_failure=0.2),
        *three_units(),
    ],
    "common cause": [root(connection="parallel"), *three_units(**FLOOD)],
    "common cause, cold": [root(connection="standby"), *three_units(**FLOOD)],
    "common cause, warm": [root(connection="standby"), *three_units(dormancy=0.2, **FLOOD)],
    "shared supply": shared_supply(),
    "shared supply always": shared_supply(ageing="always"),
    "capacity": after_a_valve("parallel", capacity=100),
    "capacity always, one fitter": after_a_valve("parallel", capacity=120, ageing="always", **CREW),
    "capacity on standby": after_a_valve("standby", capacity=100),
}


@pytest.mark.parametrize("name", ["pair-one-repairer", "pair-two-repairers", "standby-generator"])
def test_the_chain_gives_the_published_figures(name):
    case, figures = CASES[name]
    if name.startswith("pair"):
        crew = CREW if name == "pair-one-repairer" else {}
        pair = (unit(id, 10, 1, **RANDOM) for id in "AB")
        case = over(20_000, root(connection="parallel", **crew), *pair)
    assert Chain(case).figures() == pytest.approx(figures, rel=3e-4)


@pytest.mark.parametrize("name", SYSTEMS)
def test_a_system_matches_its_chain(name):
    result = simulate(case := over(500, *SYSTEMS[name], runs=60_000))
    for figure, expected in Chain(case).figures().items():
        estimate = getattr(result, figure)
        assert estimate.high - estimate.low < 0.08 * expected
        assert estimate.value == pytest.approx(expected, abs=estimate.high - estimate.low), figure
