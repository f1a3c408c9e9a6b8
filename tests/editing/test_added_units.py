"""Tests that the assembly which holds added units is neutral, and is the same once it is kept."""

import random

import pytest

from ismpn_desktop.editing.added_units import (
    UNIT_CONNECTIONS,
    add_variant_with_units,
    redesigned_with_units,
)
from ismpn_desktop.model.fixed_costs import fixed_costs
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.simulation.running.runner import simulate
from tests.plant.systems import system


@pytest.mark.parametrize("seed", range(25))
def test_a_kept_variant_is_what_was_tried_and_the_base_keeps_its_figures(seed):
    rng, case = random.Random(seed), system(seed).overridden(runs=500)
    arrays = StructureArrays(case.structure)
    # These are the elements that a plan would enclose.
    in_network = arrays.tree.parent_values(arrays.has_connection("network"), False)
    fits = ~(arrays.is_group | arrays.in_group | arrays.is_reference)
    fits &= arrays.is_active & (~arrays.is_branch | in_network)
    ids = [arrays.tree.ids[row] for row in range(1, len(fits)) if fits[row]]
    chosen = rng.sample(ids, min(len(ids), 2))
    overrides = {i: {rng.choice(list(UNIT_CONNECTIONS)): rng.randint(2, 3)} for i in chosen}
    project = Project(structure=case.structure, settings=case.settings)
    kept = add_variant_with_units(project, "More", None, overrides, {})
    tried = redesigned_with_units(case, overrides)
    assert kept.scenario("More").fingerprint == tried.fingerprint
    assert fixed_costs(kept.scenario("More")) == fixed_costs(tried)
    before, after = (simulate(p.scenario()) for p in (project, kept))
    for name in ("availability", "life_cycle_cost"):
        # The new assembly can shift the random numbers that the copies get.
        expected = getattr(before, name)
        assert abs(getattr(after, name).value - expected.value) <= expected.high - expected.low
