"""Random systems against the plain simulator. `python -m tests.plant` tries many more."""

from collections import Counter
from functools import cache

import pytest

from ismpn_desktop.simulation.running.runner import simulate
from tests.plant.agreement import disagreements
from tests.plant.features import shown
from tests.plant.systems import NAMES, system

SEEDS = range(40)
system = cache(system)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_random_system_matches_every_part_simulated(seed):
    case = system(seed)
    assert not disagreements(case, simulate(case), runs=25), sorted(shown(case))


def test_the_seeds_cover_every_feature_several_times():
    seen = Counter(name for seed in SEEDS for name in shown(system(seed)))
    assert not [name for name in NAMES if seen[name] < 5]
