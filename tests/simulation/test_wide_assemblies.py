"""Large networks and standby groups agree with the same systems built from parallel groups.

The kernel updates the former without scanning all their blocks, and only counts the working
branches of the latter. An element's random lives follow from its id, so both forms of a system go
through the same failures.
"""

import pytest

from ismpn_desktop.simulation.kernels.events.prefetch import MANY_NODES
from ismpn_desktop.simulation.running.runner import simulate
from tests.objects import scenario
from tests.plant.wide import ladder, standby

LIFE = {"law": "weibull", "shape": 1.5, "mean_life": 1000.0, "replace_time": 40.0}


def figures(elements):
    """Simulate the elements, and return the failures, unavailability and production
    availability.
    """
    result = simulate(scenario(*elements, horizon=5000.0, horizon_in="calendar", runs=4))
    output = result.production_availability
    assert result.failures > 20
    return result.failures, result.unavailability.value, output.value if output else 1


@pytest.mark.parametrize("capacity", [None, 1 / 3, 0.7])
def test_a_ladder_is_pairs_in_series(capacity):
    pairs = ladder(150, capacity, as_network=False, **LIFE)
    assert figures(ladder(150, capacity, **LIFE)) == pytest.approx(figures(pairs), rel=1e-9)


def test_a_hot_standby_is_a_vote():
    vote = standby(1100, 1055, "parallel", **LIFE)
    assert figures(standby(1100, 1055, dormancy=1.0, **LIFE)) == pytest.approx(figures(vote))


def test_an_object_large_enough_to_be_prefetched_is_down_as_its_pairs_say():
    pairs = ladder(
        MANY_NODES // 2, as_network=False, law="exponential", mean_life=1000.0, replace_time=10.0
    )
    result = simulate(scenario(*pairs, horizon=5000.0, horizon_in="calendar", runs=40))
    expected = 1 - (1 - (10 / 1010) ** 2) ** (MANY_NODES // 2)
    assert result.unavailability.value == pytest.approx(expected, rel=0.04)
