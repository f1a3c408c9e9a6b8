"""Tests of the report's first page: the answer, the weakest spots, the advice and the cautions."""

import math
from dataclasses import replace

import pytest

from ismpn_desktop import api
from ismpn_desktop.core.diagnostics.diagnostic import warning
from ismpn_desktop.editing.element_edits import set_values
from ismpn_desktop.editing.variant_edits import set_settings
from ismpn_desktop.exchange.report.content import Diagram, report_content, variants_to_simulate
from ismpn_desktop.exchange.report.scope import ReportScope
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.project import Project, Variant
from ismpn_desktop.model.settings import Settings
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.studies.job import StudyJob
from ismpn_desktop.studies.optimisers.catalogue import OPTIMISERS
from ismpn_desktop.studies.optimisers.saved import with_answer
from ismpn_desktop.studies.uncertainty.answer import with_uncertainty_answer
from ismpn_desktop.studies.uncertainty.inputs import UNCERTAINTY
from ismpn_desktop.studies.uncertainty.study import analyse_uncertainty
from resources.examples.station import station
from tests.diagnostics import KINDS, shows
from tests.objects import table_1


def leaf(id, life, hours, price=0.0, **more):
    """Return an exponential part with this mean life, replacement time and price."""
    values = {"mean_life": life, "replace_time": hours, "cost": price}
    return Element(id=id, parent="0", law="exponential", **values, **more)


@pytest.fixture(scope="module")
def run():
    """In 1000 h the parts fail 10, 5, 2 and 1 times, for 10, 20, 4 and 1 h."""
    elements = [
        Element(id="0"),
        leaf("often", 100.0, 1.0),
        leaf("slow", 200.0, 4.0, redesign_time=1.0, redesign_cost=10.0),
        leaf("dear", 500.0, 2.0, 40.0),
        leaf("fine", 1000.0, 1.0),
    ]
    project = Project(
        structure=Structure(elements),
        settings=Settings(horizon=1000.0, runs=2000, downtime_cost=10.0),
        variants=(
            Variant("Quick", None, {"slow": {"replace_time": 1.0}}),
            Variant("Lasting", None, {"often": {"mean_life": 1000.0}}),
        ),
    )
    return project.with_results(api.simulate(project))


def page_one(project, variant=None, **more):
    """Return the first page's sections, with `variant` shown in detail."""
    return report_content(project, False, ReportScope(variant), **more).answer


def text_of(section):
    return " ".join(section.sentences)


def test_the_cheapest_is_chosen_and_set_against_the_baseline(run):
    answer, _, advice, _ = page_one(run)
    assert answer.sentences[0].startswith("Variants compared: 3. None is best in everything.")
    assert "“Quick” is shown in detail: none beats it in life-cycle cost." in text_of(answer)
    verdicts = {row[0]: row[-1] for row in answer.tables[0].rows}
    assert (verdicts["MTBF T₀, h"], verdicts["Life-cycle cost"]) == ("no", "yes, better")
    # Five stops are 3 h shorter at 10 an hour, and the redesign costs 10.
    assert "“Quick” saves about 140 over" in advice.sentences[0]


def test_a_requirement_comes_before_the_cost(run):
    answer, *_ = page_one(set_settings(run, None, {"least_mtbf": 80.0}))
    assert "“Lasting” is shown in detail" in text_of(answer)
    assert "MTBF T₀ ≥ 80 h: met." in text_of(answer)


@pytest.mark.parametrize(
    ("required", "spots", "share"),
    [
        ({}, ["slow", "often", "dear"], 20 / 35),
        ({"least_mtbf": 80.0}, ["often", "slow", "dear"], 10 / 18),
        ({"greatest_cost_per_hour": 0.1}, ["slow", "dear", "often"], 200 / 430),
    ],
)
def test_weak_spots_are_those_of_what_is_missed(run, required, spots, share):
    _, weakest, advice, _ = page_one(set_settings(run, None, required), "Base")
    assert [row[0] for row in weakest.tables[0].rows] == spots
    assert advice.sentences[0].startswith(f"Start with {spots[0]},")
    stated = advice.sentences[0].split("%")[0].split()[-1]
    assert float(stated) == pytest.approx(100 * share, abs=2)
    assert "ismpn optimise FILE plan" in advice.sentences[-1]


@pytest.mark.parametrize(
    ("name", "words"), [("design", "Redesign slow"), ("plan", "Step 1. slow: redesign")]
)
def test_saved_advice_is_given_only_while_it_holds(run, name, words):
    optimiser = OPTIMISERS[name]
    answer = optimiser.run(run.scenario(), optimiser.inputs.defaults, StudyJob(), {"runs": 100})
    advised = with_answer(run, optimiser, answer)
    assert words in text_of(page_one(advised)[2])
    *_, advice, _ = page_one(set_values(advised, None, {"fine": {"cost": 1.0}}))
    assert words not in text_of(advice)
    assert "no longer holds" in text_of(advice)


def test_the_chosen_variants_uncertainty_is_reported_while_the_analysis_holds(run):
    assert shows(text_of(page_one(run)[-1]), "uncertainty_not_analysed")
    ranged = set_values(run, None, {"slow": {"mean_life_range": "100..400"}})
    assert shows(text_of(page_one(ranged)[-1]), "uncertainty_ranges_unused")
    values = UNCERTAINTY.defaults | {"draws": 20}
    studied = with_uncertainty_answer(
        UNCERTAINTY.saved_in(ranged, values), analyse_uncertainty(ranged, values, StudyJob())
    )
    cautions = text_of(page_one(studied)[-1])
    assert "9 times in 10, “Quick” has an MTBF" in cautions
    assert "“Quick” has a lower life-cycle cost than “Base”" in cautions
    assert "Lasting" not in cautions
    changed = set_values(studied, None, {"slow": {"mean_life_range": "100..500"}})
    assert shows(text_of(page_one(changed)[-1]), "uncertainty_analysis_stale")


def test_stale_results_give_no_answer_and_no_weak_spots(run):
    answer, advice, cautions = page_one(set_values(run, None, {"fine": {"cost": 1.0}}))
    assert answer.sentences[0].startswith("There is no answer yet")
    assert (answer.tables, advice.sentences) == ((), ("Run “Base”, and make the report again.",))
    assert shows(cautions.sentences[0], "stale_result")


def test_cautions_are_in_full_for_the_chosen_and_in_brief_for_the_others(run):
    base, quick, lasting = run.results
    vague = replace(lasting, precise=False)
    project = replace(run, results=(base, replace(quick, side_trips=5), vague))
    cautions = text_of(
        page_one(project, import_notices=[warning("hours", "Hours were assumed.")()])[-1]
    )
    assert f"Quick (Article): {KINDS['importance_sampling_used']()}" in cautions
    assert shows(cautions, "more_cautions_in_comparison", names="Lasting (imprecise)")
    assert "Hours were assumed." in cautions
    assert shows(text_of(page_one(project, "Lasting")[-1]), "precision_not_reached")


def test_one_warning_about_several_elements_is_given_once(run):
    pair = {"redundancy": "hot", "units": 2}
    project = set_values(replace(run, variants=(), results=()), None, {"dear": pair, "fine": pair})
    project = project.with_results(api.simulate(project))
    caution = page_one(project)[-1].sentences[0]
    assert caution.startswith(f"Each of dear, fine: {KINDS['units_not_repaired']()}")


def test_a_roll_up_that_is_off_blames_no_element():
    project = set_settings(table_1(), None, {"runs": 20})
    project = project.with_results(api.simulate(project))
    _, weakest, advice, cautions = page_one(project, "3")
    assert shows(text_of(weakest), "details_rest_on_roll_up")
    assert "Start with" not in text_of(advice)
    assert shows(text_of(cautions), "roll_up_off")


def test_cut_sets_without_repair_give_no_advice_on_a_plant_that_is_repaired():
    content = report_content(station(), False)
    assert [part.title for part in content.answer] == ["Answer", "What to do"]
    assert "Start with" not in text_of(content.answer[1])
    assert "within 730 h" in text_of(content.main[-1])
    assert "leave repair out" in text_of(content.main[-1])


def tree(**of_c):
    """Return a fault tree whose top event occurs with C, or with both A and B."""
    fixed = {"law": "probability"}
    elements = [
        Element(id="top"),
        Element(id="both", parent="top", connection="parallel"),
        Element(id="A", parent="both", probability=0.1, **fixed),
        Element(id="B", parent="both", probability=0.2, **fixed),
        Element(id="C", parent="top", **(of_c or fixed | {"probability": 0.05})),
    ]
    return Project(structure=Structure(elements))


def test_a_fault_tree_gets_its_probability_and_its_cut_sets():
    project = replace(tree(), variants=(Variant("Better", None, {"A": {"probability": 0.0}}),))
    assert not variants_to_simulate(project)
    content = report_content(project, False, ReportScope("Base"))
    answer, weakest, advice, cautions = content.answer
    assert answer.sentences[0] == (
        "Variants compared: 2. Best: “Better”. Chance of being down: 0.05. In “Base” it is 0.069."
    )
    assert weakest.tables[0].rows[0][0] == "C"
    assert f"would fall by {100 * (0.069 - 0.02) / 0.069:.0f}%" in text_of(advice)
    assert not shows(text_of(cautions), "variant_cannot_run")
    diagram, cut_sets = content.main
    assert isinstance(diagram, Diagram) and diagram.is_fault_tree
    assert [(row[0], row[2]) for row in cut_sets.tables[0].rows] == [
        ("C", pytest.approx(0.05)),
        ("A + B", pytest.approx(0.02)),
    ]


def test_a_fault_tree_with_a_rate_states_its_time():
    project = set_settings(tree(law="exponential", mean_life=1e4), None, {"mission_time": 100.0})
    chance = 1 - 0.98 * math.exp(-0.01)
    assert page_one(project)[0].sentences[0] == f"Chance of failing within 100 h: {chance:.4g}."
