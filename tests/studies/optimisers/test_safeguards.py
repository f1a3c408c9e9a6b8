"""Tests that no optimiser changes a locked input, or cuts what has no benefit in the model."""

from dataclasses import replace

import pytest

import ismpn_desktop
from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.editing.element_edits import set_values
from ismpn_desktop.editing.variant_edits import add_variant
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.settings import Settings
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.studies.optimisers import missing_benefits
from ismpn_desktop.studies.optimisers.answer import Withheld
from ismpn_desktop.studies.optimisers.plan.design_options import design_options
from ismpn_desktop.studies.optimisers.plan.moves import overrides_of, tuning_variables
from tests.diagnostics import assert_has, refused
from tests.objects import part
from tests.studies.optimisers.cases import QUICK_INPUTS, WEARING, optimise, plant

RANDOM = {"law": "exponential", "replace_time": 8.0, "cost": 10.0}
TESTED = RANDOM | {"hidden": True, "test_interval": 200.0, "test_cost": 50.0}
INSPECTED = {
    **WEARING,
    **{"law": "dn", "shape": None, "inspection_interval": 130.0, "inspection_cost": 1.0},
    "inspection_threshold": 0.63,
}
SETTINGS = Settings(horizon=10_000.0, downtime_cost=20.0, runs=40, method="exact")


def system(values, connection="series", **settings):
    """Return a project of a plain part `a`, and of a part `b` with these values."""
    top = Element(id="0", connection=connection)
    structure = Structure([top, part("a", "0", **RANDOM), part("b", "0", **values)])
    return Project(structure=structure, settings=replace(SETTINGS, **settings))


def locked(project, **texts):
    return set_values(project, None, {i: {"locked": text} for i, text in texts.items()})


def offered(project):
    """Return the design options that a plan has from the project's variants."""
    base, *variants = map(project.scenario, project.variant_names)
    return design_options(base, variants, "hot")


def offered_overrides(project):
    return [overrides_of([move]) for moves in offered(project).moves.values() for move in moves]


@pytest.mark.parametrize(
    ("values", "connection", "reason"),
    [
        (TESTED, "series", None),
        (TESTED, "parallel", None),
        (TESTED | {"dormancy": 0.5}, "standby", None),
        (TESTED, "standby", "dormancy"),
        (TESTED | {"ageing": "always"}, "standby", "dormancy"),
        (TESTED | {"hidden": False}, "series", "hidden"),
        (TESTED | {"redundancy": "cold", "units": 2}, "series", "redundancy"),
        (TESTED | {"test_coverage": 0.0, "replace_age": 3000.0}, "series", "test_coverage"),
        (TESTED | {"noncritical": True}, "series", "noncritical"),
    ],
)
def test_a_test_lacks_a_benefit_just_where_simulation_finds_none(values, connection, reason):
    found = missing_benefits.tests_without_benefit(Analysis(system(values, connection).scenario()))
    assert found == ({2: reason} if reason else {})
    often, seldom = (
        ismpn_desktop.simulate(system(values | {"test_interval": hours}, connection), runs=300)[0]
        for hours in (50.0, 2000.0)
    )
    assert (seldom.unavailability.low > often.unavailability.high) == (reason is None)


@pytest.mark.parametrize(
    ("values", "settings", "name", "reason"),
    [
        (TESTED | {"hidden": False}, {}, "test_interval", "hidden"),
        (TESTED, {"downtime_cost": 0.0}, "test_interval", "downtime_cost"),
        (RANDOM | {"replace_age": 500.0}, {}, "replace_age", "law"),
        (RANDOM | {"service": "S", "service_interval": 500.0}, {}, "service_interval", "law"),
        (RANDOM | {"law": "dn", "replace_age": 500.0}, {}, "replace_age", "preventive_time"),
        (
            WEARING | {"replace_age": 500.0, "preventive_cost": 5.0, "noncritical": True},
            {},
            "replace_age",
            "noncritical",
        ),
        (
            INSPECTED | {"preventive_cost": 5.0},
            {"downtime_cost": 0.0},
            "inspection_interval",
            "downtime_cost",
        ),
        (
            RANDOM | {"noncritical": True, "spares": 3, "lead_time": 9.0},
            {},
            "spares",
            "noncritical",
        ),
    ],
)
def test_the_plan_keeps_work_without_a_benefit_and_says_why(values, settings, name, reason):
    outcome = optimise("plan", system(values, **settings).scenario()).outcome
    assert Withheld("b", name, reason) in outcome.withheld
    assert not outcome.best.change
    # The curve may buy availability with more of the work, but never has less.
    for option in outcome.options:
        assert option.change.overrides.get("b", {}).get(name, 0) <= values[name]


@pytest.mark.parametrize(
    ("values", "connection", "settings", "name"),
    [
        (TESTED | {"dormancy": 0.1}, "standby", {}, "test_interval"),
        (TESTED, "parallel", {"downtime_cost": 0.0, "least_availability": 90.0}, "test_interval"),
        (WEARING | {"replace_age": 50.0}, "series", {"downtime_cost": 0.0}, "replace_age"),
    ],
)
def test_work_whose_benefit_is_modelled_may_be_cut(values, connection, settings, name):
    outcome = optimise("plan", system(values, connection, **settings).scenario()).outcome
    assert not outcome.withheld
    assert (outcome.best.change.overrides["b"][name] or 1e9) > values[name]


def test_the_maintenance_optimiser_keeps_a_service_without_a_benefit():
    project = system(RANDOM | {"service": "S", "service_interval": 500.0})
    outcome = optimise("maintenance", project.scenario(), service="S").outcome
    assert not outcome.best.change
    assert outcome.withheld == (Withheld("b", "service_interval", "law"),)
    assert all(option.kind == "service" and option.value <= 500 for option in outcome.options)


def test_the_maintenance_optimiser_counts_the_preventive_time_that_it_is_given():
    scenario = system(RANDOM | {"law": "dn", "replace_age": 50.0}).scenario()
    given = {"elements": ("b",), "strategy": "age", "preventive_time": 1.0}
    assert optimise("maintenance", scenario, **given).outcome.best.value > 200
    assert not optimise(
        "maintenance", scenario, elements=("b",), strategy="age"
    ).outcome.best.change


@pytest.mark.parametrize(
    ("values", "connection", "change", "reason"),
    [
        (TESTED, "series", {"off": True}, "purpose"),
        (TESTED, "series", {"noncritical": True}, "purpose"),
        (RANDOM | {"quantity": 3}, "series", {"quantity": 2}, "purpose"),
        (RANDOM | {"noncritical": True}, "series", {"off": True}, "noncritical"),
        (TESTED, "standby", {"test_interval": None}, "dormancy"),
        (TESTED, "standby", {"test_offset": 9000.0}, "dormancy"),
        (RANDOM | {"service": "S", "service_interval": 500.0}, "series", {"service": ""}, "law"),
        (RANDOM | {"locked": "all"}, "parallel", {"off": True}, "locked"),
        (RANDOM | {"locked": "cost"}, "series", {"cost": 99.0, "mean_life": 5e3}, "locked"),
        (RANDOM | {"locked": "cost"}, "series", {"mean_life": 5e3}, None),
        (RANDOM, "parallel", {"off": True}, None),
        (RANDOM | {"redundancy": "hot", "units": 3}, "series", {"units": 2}, None),
        (TESTED, "standby", {"test_interval": 100.0}, None),
    ],
)
def test_a_variants_change_is_offered_only_if_it_may_be_advised(values, connection, change, reason):
    project = add_variant(system(values, connection), "V", None, {"b": change})
    options = offered(project)
    assert {entry.reason for entry in options.withheld} == ({reason} if reason else set())
    assert offered_overrides(project) == ([] if reason else [{"b": change}])
    assert options.variants_in_part == (["V"] if reason else [])


def test_a_swap_is_taken_whole_but_nothing_plain_takes_the_place_of_a_trip():
    swap = {"a": {"off": True}, "b": {"off": False}}
    project = system(RANDOM | {"off": True})
    assert offered_overrides(add_variant(project, "V", None, swap)) == [swap]
    project = set_values(project, None, {"a": TESTED})
    assert offered_overrides(add_variant(project, "V", None, swap)) == []


def test_two_variants_cannot_together_leave_out_every_branch():
    project = add_variant(system(RANDOM, "parallel"), "No a", None, {"a": {"off": True}})
    (alternatives,) = offered(
        add_variant(project, "No b", None, {"b": {"off": True}})
    ).moves.values()
    assert len(alternatives) == 2


@pytest.mark.parametrize(
    ("name", "element", "input_name"),
    [
        ("plan", "pump", "replace_age"),
        ("plan", "pump", "replace_time"),
        ("plan", "valve", "spares"),
        ("design", "pump", "replace_time"),
        ("maintenance", "pump", "replace_age"),
    ],
)
def test_a_lock_stops_the_change_that_would_be_advised(name, element, input_name):
    inputs = (
        {"budget": 0.0} if (name, input_name) == ("plan", "replace_age") else QUICK_INPUTS[name]
    )
    free, held = (
        optimise(name, project.scenario(), **inputs).outcome
        for project in (plant(), locked(plant(), **{element: input_name}))
    )
    assert input_name in free.best.change.overrides[element]
    for option in (*held.finalists, *held.options):
        assert input_name not in option.change.overrides.get(element, {})
    assert held.withheld == (Withheld(element, input_name, "locked"),)


def test_with_everything_locked_the_plan_changes_nothing_and_the_others_refuse():
    project = set_values(
        locked(plant(), pump="all", valve="ALL"), None, {"pump": {"most_units": 3}}
    )
    outcome = optimise("plan", project.scenario()).outcome
    assert not outcome.best.change
    assert {"units", "replace_time", "replace_age", "spares"} <= {w.input for w in outcome.withheld}
    for name, field in (("design", "replace_time"), ("spares", "spares")):
        with refused("input_locked", field=field):
            optimise(name, project.scenario())


def test_the_spares_optimiser_sizes_only_the_stocks_that_it_may():
    project = set_values(plant(), None, {"pump": {"spares": 4, "lead_time": 50.0}})
    for change, reason in (
        ({"locked": "spares"}, "locked"),
        ({"noncritical": True}, "noncritical"),
    ):
        outcome = optimise("spares", set_values(project, None, {"pump": change}).scenario()).outcome
        assert list(outcome.best.change.overrides) == ["valve"]
        assert outcome.withheld == (Withheld("pump", "spares", reason),)


@pytest.mark.parametrize(
    ("held", "free"),
    [
        ("inspection_threshold", "inspection_interval"),
        ("inspection_interval", "inspection_threshold"),
    ],
)
def test_an_inspection_is_tuned_around_its_locked_input(held, free):
    values = INSPECTED | {"inspection_interval": 7.777, "inspection_threshold": 0.111}
    scenario = system(values | {"locked": held}, runs=20).scenario()
    best = optimise("maintenance", scenario, elements=("b",)).outcome.best
    after = best.change.applied(scenario).structure["b"]
    assert getattr(after, held) == values[held]
    assert getattr(after, free) > values[free]


@pytest.mark.parametrize(
    ("shared", "name"),
    [
        ({"part_number": "P", "spares": 1, "lead_time": 9.0}, "spares"),
        ({"service": "S", "service_interval": 500.0}, "service_interval"),
        ({"crew": "C", "crew_size": 1, "crew_cost": 9.0}, "crew_size"),
    ],
)
def test_any_user_locks_a_shared_input(shared, name):
    project = set_values(system(WEARING), None, dict.fromkeys("ab", WEARING | shared))
    project = add_variant(project, "V", None, {"a": {name: shared[name] + 1}})
    for each, is_free in ((project, True), (locked(project, b=name), False)):
        variables = tuning_variables(Analysis(each.scenario()))
        assert (name in [variable.input_name for variable in variables]) == is_free
        assert bool(offered_overrides(each)) == is_free


def test_a_part_can_lock_the_crew_that_it_inherits():
    project = set_values(system(RANDOM), None, {"0": {"crew_size": 1, "crew_cost": 9.0}})
    assert tuning_variables(Analysis(locked(project, b="all").scenario()))
    assert not tuning_variables(Analysis(locked(project, b="crew_size").scenario()))


def test_a_locked_test_leaves_its_twin_free_and_a_locked_offset_stays():
    twin = TESTED | {"test_offset": 100.0, "locked": "test_offset"}
    project = set_values(system(twin, "parallel"), None, {"a": TESTED | {"locked": "all"}})
    (variable,) = tuning_variables(Analysis(project.scenario()))
    assert variable.assignments(400.0) == (("b", "test_interval", 400.0),)


def test_an_unknown_lock_warns_a_run_and_stops_an_optimiser():
    scenario = locked(plant(), pump="spares, test_intervall").scenario()
    expected = {"names": ("test_intervall",), "element": "pump", "field": "locked"}
    assert_has(Analysis(scenario).problems, "unknown_locked_input", severity="warning", **expected)
    with refused("unknown_locked_input", **expected):
        optimise("design", scenario)
