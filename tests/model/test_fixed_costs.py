"""The life-cycle cost has one definition, in the comparison and in the optimisers."""

import math
from dataclasses import replace

import pytest

from ismpn_desktop.editing.element_edits import set_values
from ismpn_desktop.editing.variant_edits import add_variant
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.fixed_costs import fixed_costs
from ismpn_desktop.model.project import Project, Variant
from ismpn_desktop.model.results import FixedCosts
from ismpn_desktop.model.settings import Settings
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.simulation.running.runner import simulate
from ismpn_desktop.studies.limitations import simulation_limitations
from ismpn_desktop.studies.optimisers.catalogue import OPTIMISERS
from ismpn_desktop.studies.optimisers.saved import with_best_as_variant
from ismpn_desktop.summary.costs import life_cycle_section
from ismpn_desktop.summary.json_output.results import result_json
from ismpn_desktop.summary.variant_status import variant_statuses
from tests.diagnostics import codes
from tests.studies.optimisers.cases import optimise

STEADY = {"law": "exponential", "mean_life": 4000.0, "replace_time": 24.0}


def skids(*variants, **settings):
    """Return two skids with a typed price, each with two pumps and a drive of two priced parts."""
    elements = [
        Element(id="0"),
        Element(id="skid", parent="0", quantity=2, cost=50_000.0),
        Element(id="pump", parent="skid", quantity=2, cost=20_000.0, **STEADY, redesign_cost=900.0),
        Element(id="drive", parent="skid"),
        Element(id="motor", parent="drive", cost=300.0, **STEADY),
        Element(id="brake", parent="drive", cost=40.0, **STEADY, off=True),
    ]
    return Project(structure=Structure(elements), settings=Settings(**settings), variants=variants)


@pytest.mark.parametrize(
    ("overrides", "purchase", "added", "redesigns"),
    [
        ({"pump": {"quantity": 3}}, 100_000, 40_000, 0),
        ({"pump": {"quantity": 1}}, 100_000, 0, 0),
        ({"pump": {"cost": 21_000.0}}, 100_000, 4000, 0),
        ({"pump": {"quantity": 3}, "skid": {"cost": 65_000.0}}, 130_000, 0, 0),
        ({"pump": {"quantity": 3}, "skid": {"quantity": 3}}, 150_000, 60_000, 0),
        ({"brake": {"off": False}, "drive": {"quantity": 2}}, 100_000, 2 * (680 - 300), 0),
        ({"pump": {"replace_time": 4.0}}, 100_000, 0, 900),
        ({"pump": {"replace_time": 4.0, "redesign_cost": 70.0}}, 100_000, 0, 70),
        ({"pump": {"replace_time": 30.0}}, 100_000, 0, 0),
        ({"pump": {"replace_time": 4.0, "off": True}}, 100_000, 0, 0),
    ],
)
def test_what_a_variant_pays_for_its_changes(overrides, purchase, added, redesigns):
    project = skids(Variant("V", None, overrides))
    expected = FixedCosts(purchase, added, redesigns, 0, 0)
    assert fixed_costs(project.scenario("V")) == expected
    assert fixed_costs(project.scenario().redesigned(overrides)) == expected


def test_a_retyped_price_covers_only_what_the_assembly_then_held():
    first = Variant("A", None, {"pump": {"quantity": 3}, "skid": {"cost": 65_000.0}})
    project = skids(first, Variant("B", "A", more := {"pump": {"quantity": 4}}))
    assert fixed_costs(project.scenario("B")).added_units == 40_000
    assert fixed_costs(project.scenario("A").redesigned(more)).added_units == 40_000


def test_another_guess_at_a_time_is_no_redesign():
    guess = skids().scenario().overridden({"pump": {"replace_time": 4.0}})
    assert fixed_costs(guess).redesigns == 0


def test_a_result_is_stale_once_what_its_variant_pays_for_changes():
    project = skids(Variant("V", None, {"pump": {"replace_time": 4.0}}))
    dearer = replace(project.structure["pump"], redesign_cost=901.0)
    edited = replace(project, structure=project.structure.updated([dearer]))
    assert edited.scenario("V").fingerprint != project.scenario("V").fingerprint
    assert edited.scenario().fingerprint == project.scenario().fingerprint


def test_the_parts_are_shown_and_add_up():
    crew = {"crew": "Fitters", "crew_size": 2, "crew_cost": 1000.0, "spares": 1}
    changes = {"pump": {"quantity": 3, "replace_time": 4.0, **crew}}
    project = add_variant(skids(runs=20, discount_rate=5.0, method="exact"), "V", None, changes)
    result = simulate(project.scenario("V"))
    parts = result_json(result, None)["life_cycle_parts"]
    assert sum(parts.values()) == pytest.approx(result.life_cycle_cost.value)
    wages = 2000 * (1 - 1.05**-10) / math.log(1.05)
    assert list(parts.values())[:5] == pytest.approx([100_000, 40_000, 900, 20_000, wages])
    table = life_cycle_section(variant_statuses(project.with_results([result]))).tables[0]
    assert list(table.rows[0][2:]) == pytest.approx(list(parts.values()))


def test_a_kept_plan_costs_what_the_plan_said_and_never_less_than_nothing():
    crew = {"crew": "Fitters", "crew_size": 3, "crew_cost": 40_000.0}
    pumps = {"quantity": 4, "cost": 500.0, "most_units": 6, **STEADY}
    elements = [
        Element(id="S", connection="parallel", needed=3, cost=2500.0, **crew),
        Element(id="P", parent="S", **pumps, redesign_time=4.0, redesign_cost=900.0),
    ]
    settings = Settings(downtime_cost=500.0, method="exact", runs=300)
    project, plan = Project(structure=Structure(elements), settings=settings), OPTIMISERS["plan"]
    answer = optimise("plan", project.scenario(), budget=0.0)
    before, after = answer.outcome.fixed_costs
    assert (before.wages, after.wages) == (1_200_000, 400_000)
    kept = simulate(with_best_as_variant(project, plan, answer, "Plan").scenario("Plan"))
    assert kept.fixed_costs == after
    said = answer.outcome.best.figures.life_cycle_cost
    assert said.low > after.total - 1
    assert kept.life_cycle_cost.value == pytest.approx(said.value, rel=0.01)


@pytest.mark.parametrize(
    ("overrides", "is_warned"),
    [
        ({"pump": {"redundancy": "hot", "units": 3}}, True),
        ({"pump": {"redundancy": "hot", "units": 3, "test_cost": 30.0}}, False),
        ({"pump": {"quantity": 3}}, False),
        ({"drive": {"connection": "parallel"}, "motor": {"quantity": 2}}, True),
        ({"motor": {"quantity": 2}}, False),
    ],
)
def test_a_variant_that_tests_more_units_for_the_same_cost_is_warned_of(overrides, is_warned):
    tested = {"hidden": True, "test_interval": 1000.0, "test_cost": 10.0}
    project = set_values(skids(), None, {"pump": tested, "drive": tested})
    case = add_variant(project, "More", None, overrides).scenario("More")
    assert codes(simulation_limitations(case)) == ["added_units_checked_for_nothing"] * is_warned
