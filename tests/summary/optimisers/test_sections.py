"""Tests of the sections on the optimisers' answers, and of saving an answer as a variant."""

import copy
import random
from contextlib import suppress
from dataclasses import replace

import pytest

from ismpn_desktop.core.errors import InputError
from ismpn_desktop.editing.element_edits import remove, set_values
from ismpn_desktop.editing.variant_edits import add_variant, rename_variant, set_settings
from ismpn_desktop.simulation.running.runner import simulate
from ismpn_desktop.storage.project_file import read_project, write_project
from ismpn_desktop.studies.optimisers.catalogue import OPTIMISERS
from ismpn_desktop.studies.optimisers.saved import answer_key, is_stale, saved_answer, with_answer
from ismpn_desktop.summary.optimisers import saved_optimiser_sections
from ismpn_desktop.summary.optimisers.design import design_cautions
from ismpn_desktop.summary.optimisers.plan import plan_cautions, price_cautions
from ismpn_desktop.summary.optimisers.sections import keep_as_variant
from ismpn_desktop.summary.optimisers.spares import spares_cautions, spares_kit_section
from ismpn_desktop.summary.optimisers.sweep import sweep_cautions
from tests.diagnostics import assert_has, codes, refused, shows
from tests.studies.optimisers.cases import QUICK_INPUTS, optimise, plant


def answered(name, project=None, **values):
    """Run the named optimiser, and return the project with its answer saved, and the answer."""
    optimiser, project = OPTIMISERS[name], project or plant()
    answer = optimise(name, project.scenario(), **QUICK_INPUTS[name] | values)
    return with_answer(optimiser.inputs.saved_in(project, answer.inputs), optimiser, answer), answer


def words(project):
    """Return the text of the section on the project's first saved answer."""
    return " ".join(saved_optimiser_sections(project)[0].sentences)


def opens_as_stale(project):
    """Return whether the section on the first saved answer begins by saying that it is stale."""
    return shows(saved_optimiser_sections(project)[0].sentences[0], "stale_answer")


@pytest.fixture(scope="module", params=list(OPTIMISERS))
def optimised(request):
    """Each optimiser in turn, with a project that holds its answer, and that answer."""
    return OPTIMISERS[request.param], *answered(request.param)


def test_an_answer_survives_the_file_and_reaches_the_report(optimised, tmp_path):
    optimiser, project, answer = optimised
    write_project(project, tmp_path / "p.ismpn")
    opened = read_project(tmp_path / "p.ismpn")
    assert saved_answer(opened, optimiser) == answer
    (section,) = saved_optimiser_sections(opened)
    assert not shows(section.sentences[0], "stale_answer")
    assert section.charts
    assert all(len(row) == len(table.headings) for table in section.tables for row in table.rows)
    assert ("Method: Exact" if optimiser.exact else "Method: Article") in section.sentences[-1]


def test_the_kept_variant_and_its_parent_give_the_confirmed_figures(optimised):
    optimiser, project, answer = optimised
    project, text = keep_as_variant(project, optimiser, answer)
    variant = project.variants[-1]
    assert variant.parent == ("Base, exact" if optimiser.exact else None)
    assert variant.name in text
    outcome = answer.outcome
    for name, option in ((variant.name, outcome.best), (variant.parent, outcome.reference)):
        result = simulate(project.scenario(name).overridden(seed=2))
        assert result.cost_per_hour.value == pytest.approx(option.figures.cost_per_hour.value)
    assert len(keep_as_variant(project, optimiser, answer)[0].variants) == len(project.variants) + 1


def test_it_goes_stale_with_its_variant_but_not_with_a_name(optimised):
    optimiser, project, answer = optimised
    assert not is_stale(rename_variant(project, "Base", "Old"), optimiser, answer)
    assert not is_stale(add_variant(project, "New", settings={"seed": 5}), optimiser, answer)
    for changed in (
        set_values(project, None, {"valve": {"cost": 31.0}}),
        set_settings(project, None, {"horizon": 9000.0}),
        remove(project, ["pump"]),
    ):
        assert opens_as_stale(changed)
        with refused("cannot_keep_stale_answer"):
            keep_as_variant(changed, optimiser, answer)
    dearer = set_values(project, None, {"pump": {"redesign_cost": 101.0}})
    assert is_stale(dearer, optimiser, answer) == (optimiser.name in ("plan", "design"))


def places(value):
    """Yield the container and the key of everything in a nested JSON value."""
    for key in value if isinstance(value, dict) else range(len(value)):
        yield value, key
        if isinstance(value[key], dict | list):
            yield from places(value[key])


def test_a_damaged_answer_is_refused_or_shown_but_never_crashes(optimised):
    optimiser, project, _ = optimised
    rng, refusals = random.Random(1), 0
    studies = copy.deepcopy(dict(project.studies))
    every = list(places(studies[answer_key(optimiser)]))
    for holder, key in [*every[:30], *rng.sample(every, 90)]:
        old = holder[key]
        holder[key] = rng.choice([None, "x", [], {}, [[]], {"x": {}}, True, 0, -1, 1e300, 1e-320])
        damaged = replace(project, studies=studies)
        if shows(words(damaged), "optimiser_answer_damaged"):
            refusals += 1
        else:
            with suppress(InputError):
                keep_as_variant(damaged, optimiser, saved_answer(damaged, optimiser))
        holder[key] = old
    assert refusals > 30


def test_other_inputs_make_it_stale():
    project, answer = answered("design")
    project = OPTIMISERS["design"].inputs.saved_in(project, {**answer.inputs, "budget": 1.0})
    assert opens_as_stale(project)


def test_the_sentences_say_what_to_do():
    text = words(answered("design")[0])
    assert "Redesign pump (<b>Pump</b> {x}), for 100." in text
    assert shows(text, "redesign_search_exhaustive")
    assert "No redesign within the budget" in words(answered("design", budget=1.0)[0])
    assert "The cheapest policy: Replace at age" in words(answered("maintenance")[0])
    assert "No policy keeps" in words(answered("maintenance", least_availability=99.99)[0])
    assert "99.9% is out of reach" in words(answered("spares", target=99.9)[0])
    waiting = words(answered("maintenance", elements=("valve",))[0])
    assert shows(waiting, "planned_work_orders_spares")
    in_stock = set_values(plant(), None, {"valve": {"spares": None, "lead_time": None}})
    idle = words(answered("maintenance", in_stock, elements=("valve",))[0])
    assert "Running to failure is best" in idle
    assert shows(idle, "planned_work_taken_as_corrective")


def test_a_stock_that_is_unlimited_now_is_not_shown_as_free():
    unlimited = {e.id: {"spares": None} for e in plant().structure if e.spares is not None}
    project, answer = answered("spares", set_values(plant(), None, unlimited))
    section = spares_kit_section(answer, project.structure)
    assert section.tables[1].rows[1][0] == "As it is now, with unlimited stocks"
    assert "As it is now" not in [line.name for chart in section.charts for line in chart.series]


def test_the_design_says_what_pays_and_what_does_not():
    assert "It pays for itself in" in words(answered("design")[0])
    dear = set_values(plant(), None, {"valve": {"redesign_cost": 5000.0}})
    text = words(answered("design", dear, budget=None, goal="availability")[0])
    assert "It does not pay within the horizon" in text
    assert "valve does not pay within the horizon" in text
    assert "pays for itself" not in text
    free = set_settings(plant(), None, {"downtime_cost": 0.0})
    project, answer = answered("design", free, goal="life_cycle_cost")
    assert "is shown to pay" in words(project)
    assert answer.outcome.cautions == ("free_downtime",)
    caution = assert_has(design_cautions(answer.outcome), "redesign_with_free_downtime")
    assert caution.message in words(project)


def test_an_answer_of_the_first_release_opens_and_claims_no_payback():
    project, _ = answered("design")
    for holder, key in list(places(dict(project.studies))):
        if key in ("outlay", "payoffs", "cautions"):
            del holder[key]
    (section,) = saved_optimiser_sections(project)
    assert section.sentences[0].startswith("Redesign pump")
    assert [row[2] for row in section.tables[0].rows] == ["—", "—"]


def test_a_difference_within_the_noise_is_called_not_significant():
    close = {"low": 1000.0, "high": 1000.001, "points": 2, "goal": "mtbf"}
    project, answer = answered("sweep", **close)
    for code in ("gain_not_significant", "lead_not_significant"):
        assert assert_has(sweep_cautions(answer), code).message in words(project)


def test_a_clear_sweep_warns_only_of_its_end_and_of_the_roll_up():
    cautions = sweep_cautions(answered("sweep")[1])
    assert codes(cautions) == ["best_value_at_end_of_sweep", "search_by_unchecked_roll_up"]


def test_a_plan_warns_of_free_downtime_and_of_what_it_counted_as_free():
    free = set_settings(plant(), None, {"downtime_cost": 0.0})
    free = set_values(free, None, {"valve": {"redesign_cost": 0.0}})
    project, answer = answered("plan", free)
    cautions = [*plan_cautions(answer.outcome), *price_cautions(answer.outcome, project.structure)]
    assert_has(cautions, "plan_with_free_downtime")
    assert_has(cautions, "redesigns_counted_free", names=("valve",))
    assert all(caution.message in words(project) for caution in cautions)


def test_a_kit_without_a_target_says_which_was_assumed():
    project, answer = answered("spares", target=None)
    caution = assert_has(spares_cautions(answer, project.structure), "availability_target_assumed")
    assert caution.message in words(project)
