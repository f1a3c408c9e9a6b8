"""Tests the units that a plan adds: what they gain, what they cost, and what they assume."""

import json
import math
from dataclasses import replace

import pytest
from scipy import integrate, optimize

import ismpn_desktop as ismpn
from ismpn_desktop.cli.main import main
from ismpn_desktop.editing.variant_edits import add_variant
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.fixed_costs import fixed_costs
from ismpn_desktop.model.project import Project
from ismpn_desktop.simulation.running.runner import simulate
from ismpn_desktop.simulation.running.workers import local_threads
from ismpn_desktop.studies.job import StudyJob
from ismpn_desktop.studies.optimisers.catalogue import OPTIMISERS
from ismpn_desktop.studies.optimisers.plan.design_options import design_options
from ismpn_desktop.studies.optimisers.plan.outlay import plan_change
from ismpn_desktop.studies.optimisers.saved import (
    is_stale,
    saved_answer,
    with_answer,
    with_best_as_variant,
)
from ismpn_desktop.summary.json_output.answers import optimiser_json
from ismpn_desktop.summary.optimisers.sections import optimiser_section
from tests.diagnostics import refused, shows
from tests.objects import part, scenario
from tests.studies.optimisers.cases import optimise, pump_set

PLAN, STEADY, YEAR = OPTIMISERS["plan"], {"law": "exponential"}, 8760.0


def project_of(case):
    return Project(structure=case.structure, settings=case.settings)


def text_of(case, answer, optimiser=PLAN):
    project = optimiser.inputs.saved_in(project_of(case), answer.inputs)
    return " ".join(optimiser_section(project, optimiser, answer).sentences)


def test_an_assembly_is_duplicated_at_the_cost_that_the_closed_form_gives():
    outcome = optimise("plan", pump_set().scenario()).outcome
    assert outcome.best.change.overrides == {"set": {"parallel_units": 2}}
    # Each set is down for 0.012 h and uses 0.25 in parts for each hour that it runs.
    down = 0.012 / 1.012
    exact = 3000 + 10 * YEAR * (2 * 0.25 * (1 - down) + 1000 * down**2) / (1 - down**2)
    assert outcome.best.figures.life_cycle_cost.value == pytest.approx(exact, rel=0.02)
    assert not outcome.untried


@pytest.mark.parametrize("arrangement", ["hot_online", "cold_online"])
def test_the_kept_plan_has_the_very_figures_of_the_answer(arrangement):
    project, job = pump_set(), StudyJob(local_threads(1))
    values = PLAN.inputs.defaults | {"added_units": arrangement}
    answer = PLAN.run(project.scenario(), values, job, project=project)
    project = with_answer(PLAN.inputs.saved_in(project, values), PLAN, answer)
    kept = with_best_as_variant(project, PLAN, answer, "Kept")
    # An answer's figures are those of the next seed.
    result = simulate(kept.scenario("Kept").overridden(seed=project.settings.seed + 1))
    for name in ("mtbf", "availability", "cost_per_hour", "life_cycle_cost"):
        expected = answer.outcome.best.figures[name].value
        assert getattr(result, name).value == pytest.approx(expected, rel=1e-9)
    answer = saved_answer(kept, PLAN)
    assert not is_stale(kept, PLAN, answer)
    # A second plan uses the assembly that the first one inserted.
    twice = with_best_as_variant(kept, PLAN, answer, "Again")
    assert twice.structure == kept.structure
    assert twice.scenario("Again").structure == kept.scenario("Kept").structure
    again = PLAN.run(kept.scenario(), values, job, project=kept).outcome
    assert again.best.figures.life_cycle_cost.value == pytest.approx(result.life_cycle_cost.value)


def test_the_command_keeps_a_duplicated_assembly(tmp_path, capsys):
    table, saved = tmp_path / "line.csv", str(tmp_path / "line.ismpn")
    table.write_text(
        "id,parent,law,mean_life,replace_time,cost,most_units\n"
        "line,,,,,9000,\nset,line,,,,,2\npump,set,exponential,4000,24,500,\n"
    )
    flags = ["--downtime-cost", "1000", "--runs", "200", "--json"]
    assert main(["optimise", str(table), "plan", *flags, "-o", saved, "--keep", "Two"]) == 0
    answer = json.loads(capsys.readouterr().out)
    assert answer["best"]["value"] == 500
    assert answer["independence"]["elements"] == ["set"]
    assert main(["simulate", saved, "--variant", "Two", "--seed", "2", "--json"]) == 0
    (variant,) = json.loads(capsys.readouterr().out)["variants"]
    assert variant["life_cycle_cost"] == pytest.approx(answer["best"]["life_cycle_cost"])


NEVER_FAILS = {"mean_life": 1e12, "replace_time": 1e-6, "cost": 100.0, "most_units": 3}
TESTED = {**STEADY, "hidden": True, "test_interval": 300.0, "test_cost": 7.0}
INSPECTED = {"inspection_interval": 300.0, "inspection_threshold": 0.9, "inspection_cost": 7.0}
SERVICED = {"service": "Yearly", "service_interval": 300.0, "service_cost": 7.0}
AGED = {"replace_age": 300.0, "replace_cost": 7.0}


@pytest.mark.parametrize(
    ("around", "own", "arrangement"),
    [
        ({}, TESTED, "hot_online"),
        ({}, TESTED, "hot"),
        (TESTED | {"law": "dn"}, STEADY, "hot_online"),
        ({}, INSPECTED, "hot_online"),
        (INSPECTED | {"preventive_time": 1.0}, {}, "hot_online"),
        ({}, SERVICED, "hot_online"),
        ({}, SERVICED, "cold"),
        ({}, AGED, "hot_online"),
        ({}, AGED, "hot"),
    ],
)
def test_three_units_cost_three_times_as_much_to_look_after(around, own, arrangement):
    case = scenario(
        Element(id="0", **around), part("p", "0", **NEVER_FAILS, **own), horizon=1000.0, runs=2
    )
    _two, three = design_options(case, [], arrangement).moves["units", "p"]
    tripled = plan_change(case, [three]).applied(case)
    once, thrice = (simulate(c.overridden(method="exact")) for c in (case, tripled))
    assert once.cost_per_hour.value > 0.02
    assert thrice.cost_per_hour.value == pytest.approx(3 * once.cost_per_hour.value, rel=1e-4)
    assert fixed_costs(tripled).total == 300


def test_a_variant_that_adds_units_keeps_its_typed_costs():
    pair = part("p", "0", **NEVER_FAILS, **TESTED, redundancy="hot", units=2)
    case = scenario(Element(id="0"), pair)
    variant = add_variant(project_of(case), "Three", None, {"p": {"units": 3}}).scenario("Three")
    moves = design_options(case, [variant], "hot_online").variants["Three"]
    assert plan_change(case, moves).applied(case).structure == variant.structure


def valve(**values):
    """Return a trip valve whose free yearly tests the plan leaves alone, with a PFD of 4.3%."""
    inputs = {"mean_life": 100_000.0, "replace_time": 1e-3, "cost": 5000.0, "most_units": 3}
    inputs |= {"hidden": True, "test_interval": YEAR, **STEADY, **values}
    settings = {"horizon": 10 * YEAR, "horizon_in": "calendar", "runs": 30_000}
    return scenario(Element(id="0"), part("v", "0", **inputs), least_availability=99.0, **settings)


def pfd_of_two(share, rate=1e-5):
    """Return the mean PFD of two valves that are tested together, by the β-factor model."""

    def failed(t):
        return 1 - math.exp(-share * rate * t) * (1 - math.expm1(-(1 - share) * rate * t) ** 2)

    return integrate.quad(failed, 0, YEAR)[0] / YEAR


def test_the_common_share_that_misses_a_target_is_that_of_the_closed_form():
    answer = optimise("plan", case := valve())
    independence = answer.outcome.independence
    assert answer.outcome.best.change.overrides == {"v": {"parallel_units": 2}}
    assert (independence.elements, independence.fails) == (("v",), "least_availability")
    exact = optimize.brentq(lambda share: pfd_of_two(share) - 0.01, 0, 0.5)
    assert independence.common_share == pytest.approx(exact, rel=0.06)
    assert independence.figures.unavailability.value == pytest.approx(pfd_of_two(0.05), rel=0.06)
    assert shows(text_of(case, answer), "requirement_missed_with_common_cause")
    assert "As it is now, the design misses: Availability ≥ 99%." in text_of(case, answer)


@pytest.mark.parametrize("arrangement", ["hot_online", "cold_online"])
def test_the_common_share_at_which_a_unit_stops_paying(arrangement):
    """One pump loses 10,000 to downtime. A second saves all but the share β of that, for 7,500."""
    pump = {"replace_time": 1.0, "mean_life": 1e5, "cost": 7500.0, "most_units": 2, **STEADY}
    case = scenario(
        Element(id="0"), part("p", "0", **pump), horizon=1e4, downtime_cost=1e5, runs=60_000
    )
    answer = optimise("plan", case, added_units=arrangement)
    # A second pump is also replaced 0.1 times if it runs, and otherwise only after a shock.
    # The one repairer of a hot pair restores the first unit in the same hour.
    exact = (2500 - 750) / 10_000 if arrangement == "hot_online" else 2500 / 10_750
    assert answer.outcome.independence.fails == "life_cycle_cost"
    assert answer.outcome.independence.common_share == pytest.approx(exact, abs=0.025)
    assert shows(text_of(case, answer), "units_unpaid_with_common_cause")


def test_units_that_are_taken_from_a_variant_are_checked_too():
    project = project_of(valve(most_units=None).overridden(runs=2000))
    pair = {"redundancy": "hot", "units": 2, "online_repair": True}
    project = add_variant(project, "Two", None, {"v": pair})
    outcome = PLAN.run(
        project.scenario(), PLAN.inputs.defaults, StudyJob(), project=project
    ).outcome
    assert outcome.best.source == "Two"
    assert (outcome.independence.elements, outcome.independence.fails) == (
        ("v",),
        "least_availability",
    )


def test_units_with_a_common_cause_are_not_said_to_be_independent():
    outcome = optimise("plan", valve(common_share=0.02).overridden(runs=2000)).outcome
    assert outcome.best.change
    assert outcome.independence is None


def test_a_cold_group_says_that_it_could_not_be_checked():
    pump = part("p", "0", **STEADY, replace_time=10.0, cost=1.0, most_units=2)
    case = scenario(Element(id="0"), pump, downtime_cost=100.0, runs=50)
    text = text_of(case, optimise("plan", case, added_units="cold"))
    assert shows(text, "cold_group_escapes_common_cause")


def test_a_refused_option_is_named_and_the_headline_does_not_hide_it():
    """The units of a group hold no replacement times."""
    answer = optimise("plan", case := pump_set().scenario(), added_units="hot")
    assert not answer.outcome.best.change
    untried = optimiser_json(OPTIMISERS["plan"], answer, pump_set())["untried"]
    assert [option["overrides"]["set"]["units"] for option in untried] == [2, 3]
    text = text_of(case, answer)
    assert text.startswith("No change that could be tried")
    assert shows(text, "options_not_tried", reason=untried[0]["message"])
    assert shows(text, untried[0]["code"])


def test_a_variant_that_cannot_run_is_named():
    project = add_variant(pump_set(), "Broken", None, {"pump": {"mean_life": None}})
    answer = PLAN.run(project.scenario(), PLAN.inputs.defaults, StudyJob(), project=project)
    assert [option.source for option in answer.outcome.untried] == ["Broken"]
    assert answer.outcome.best.change.overrides == {"set": {"parallel_units": 2}}


def test_a_plan_with_no_option_left_says_why():
    with refused("options_not_tried", names=("v",)) as raised:
        optimise("plan", valve(), added_units="cold_online")
    assert shows(str(raised.value), "cold_units_with_hidden_failures")
    whole = pump_set().scenario().overridden({"0": {"most_units": 2}, "set": {"most_units": None}})
    with refused("options_not_tried", names=("0",)):
        optimise("plan", whole)


@pytest.mark.parametrize("name", ["plan", "design"])
def test_a_redesign_that_is_no_quicker_is_named(name):
    times = {"pump": 30.0, "motor": 1.0}
    redesigns = {i: {"redesign_time": time, "redesign_cost": 5.0} for i, time in times.items()}
    case = pump_set().scenario().overridden(redesigns, runs=20)
    answer = optimise(name, case)
    assert [list(option.change.overrides) for option in answer.outcome.untried] == [["pump"]]
    assert shows(text_of(case, answer, OPTIMISERS[name]), "redesign_not_quicker")


def test_a_tornado_names_the_input_that_it_could_not_move():
    shared = part("p", "0", **STEADY, replace_time=1.0, common_cause="Dust", common_share=0.9)
    other = replace(shared, id="q", mean_life=1050.0)
    case = scenario(Element(id="0"), shared, other, horizon=500.0, runs=20, method="exact")
    case = case.overridden({"p": {"hidden": True, "test_interval": 10.0, "test_time": 9.0}})
    answer = optimise("tornado", case)
    assert answer.outcome.untried
    text = text_of(case, answer, OPTIMISERS["tornado"])
    assert all(shows(text, option.code) for option in answer.outcome.untried)


def test_a_script_can_derive_a_variant_from_a_plan_that_adds_units():
    project = pump_set()
    best = ismpn.optimise(project, "plan", settings={"runs": 50})["best"]
    derived = ismpn.derive(project, "Plan", best["overrides"], settings=best["settings"])
    assert derived.scenario("Plan").structure["set"].quantity == 2
    (result,) = ismpn.simulate(derived, "Plan")
    assert result.life_cycle_cost.value == pytest.approx(best["life_cycle_cost"]["value"], rel=0.1)
