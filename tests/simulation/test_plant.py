"""Random systems against the plain simulator. `python -m tests.plant` tries many more."""

from collections import Counter
from functools import cache

import pytest

from ismpn_desktop.simulation.running.runner import simulate
from tests.plant.agreement import (
    DETECTED_ERRORS,
    disagreements,
    quick_comparison,
    thorough_comparison,
)
from tests.plant.features import features_of
from tests.plant.systems import NAMES, system

SEEDS = range(40)
system = cache(system)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_random_system_matches_every_part_simulated(seed):
    case = system(seed)
    comparisons = quick_comparison(case, simulate(case), runs=35)
    assert not disagreements(comparisons), sorted(features_of(case))


@pytest.mark.thorough
@pytest.mark.parametrize("seed", SEEDS)
def test_a_random_system_matches_within_2_per_cent_of_downtime_and_10_of_crew_waiting(seed):
    case = system(seed)
    assert not disagreements(thorough_comparison(case)), sorted(features_of(case))


@pytest.mark.thorough
@pytest.mark.parametrize("sign", [1, -1])
def test_the_thorough_comparison_detects_errors_of_that_size(sign):
    comparisons = thorough_comparison(system(23))
    for name, error in DETECTED_ERRORS.items():
        true = comparisons[name]
        comparisons[name] = true._replace(product=true.product * (1 + sign * error))
    assert disagreements(comparisons).keys() == DETECTED_ERRORS.keys()


def test_the_seeds_cover_every_feature_several_times():
    seen = Counter(name for seed in SEEDS for name in features_of(system(seed)))
    assert not [name for name in NAMES if seen[name] < 5]
