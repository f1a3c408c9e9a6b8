"""Tests the uncertainty analysis against the closed forms of exponential parts."""

import math
import threading
from dataclasses import replace

import numpy as np
import pytest
from scipy import stats

from ismpn_desktop.core.errors import Cancelled
from ismpn_desktop.editing.element_edits import set_values
from ismpn_desktop.editing.variant_edits import add_variant, set_settings
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.project import Project, Variant
from ismpn_desktop.model.settings import Settings
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.studies.job import StudyJob
from ismpn_desktop.studies.uncertainty.answer import (
    ANSWER_KEY,
    is_stale,
    saved_uncertainty_answer,
    with_uncertainty_answer,
)
from ismpn_desktop.studies.uncertainty.inputs import UNCERTAINTY
from ismpn_desktop.studies.uncertainty.sources import Sources
from ismpn_desktop.studies.uncertainty.statistics import latin_hypercube, variance_shares
from ismpn_desktop.studies.uncertainty.study import analyse_uncertainty
from ismpn_desktop.summary.basis import basis_sentence
from ismpn_desktop.summary.json_output.answers import uncertainty_json
from ismpn_desktop.summary.studies.saved import saved_study_sections
from ismpn_desktop.summary.studies.uncertainty import uncertainty_cautions, uncertainty_section
from tests.diagnostics import assert_has, codes, refused, shows

Z = stats.norm.ppf(0.95)


def machine(*parts, root=None, **settings):
    """Return a project of exponential parts, each given by the inputs in which it differs."""
    usual = {"law": "exponential", "mean_life": 1000.0, "replace_time": 2.0, "cost": 50.0}
    rows = [Element(id=f"P{n}", parent="0", **usual | part) for n, part in enumerate(parts, 1)]
    structure = Structure([Element(id="0", **root or {}), *rows])
    return Project(structure=structure, settings=Settings(horizon=1e6, **settings))


def study(project, **values):
    """Run the analysis with 40 draws, and default inputs except for `values`."""
    return analyse_uncertainty(project, UNCERTAINTY.defaults | {"draws": 40} | values, StudyJob())


def spread(answer, indicator, variant="Base"):
    """Return the range of one indicator in an answer."""
    return next(r for r in answer.ranges if (r.variant, r.indicator) == (variant, indicator))


def ends(row):
    return row.low, row.median, row.high


def test_a_repair_time_at_its_limit_meets_it_in_every_draw():
    alike = [{"replace_time": 0.3, "mean_life": life} for life in (1000.0, 1700.0)]
    answer = study(machine(*alike, greatest_mttr=0.3), lives="x2", draws=20)
    assert answer.requirements[0].chance == 1


def test_one_part_gives_its_own_range_and_the_lognormal_probabilities():
    limits = {"least_mtbf": 700, "mission_time": 100, "mission_probability": 0.92}
    limits["least_availability"] = 100 * 700 / 702
    answer = study(machine({"mean_life_range": "500..3000"}, **limits), draws=100)
    assert answer.runs == {"Base": 0}
    assert ends(spread(answer, "mtbf")) == pytest.approx((500, 1000, 3000), rel=0.003)
    assert ends(spread(answer, "cost_per_hour")) == pytest.approx((50 / 3000, 0.05, 0.1), rel=0.003)
    assert ends(spread(answer, "mttr")) == pytest.approx((2, 2, 2))
    assert spread(answer, "unavailability").high == pytest.approx(2 / 502, rel=0.003)
    assert spread(answer, "survival").low == pytest.approx(math.exp(-100 / 500), rel=0.001)
    long_enough = stats.norm.sf(Z * math.log(0.7) / math.log(2))
    survives = stats.norm.sf(Z * math.log(-100 / math.log(0.92) / 1000) / math.log(3))
    chances = {row.requirement: row.chance for row in answer.requirements}
    expected = {"least_mtbf": long_enough, "mission_probability": survives, "all": survives}
    expected["least_availability"] = long_enough
    assert chances == pytest.approx(expected, abs=0.006)


def test_a_part_number_shares_its_range_and_its_draw():
    shared = machine({"part_number": "B", "mean_life_range": "x3"}, *[{"part_number": "B"}] * 3)
    assert ends(spread(study(shared), "mtbf")) == pytest.approx((250 / 3, 250, 750), rel=0.02)
    apart = spread(study(machine({}, {}, {}, {}), lives="x3"), "mtbf")
    rates = np.random.default_rng(1).lognormal(0, math.log(3) / Z, (20_000, 4)).sum(axis=1) / 1000
    assert ends(apart) == pytest.approx(np.quantile(1 / rates, [0.05, 0.5, 0.95]), rel=0.15)


def test_a_range_on_an_assembly_moves_all_lives_inside_at_once():
    answer = study(machine({}, {"mean_life": 250.0}, root={"mean_life_range": "2"}))
    assert ends(spread(answer, "mtbf")) == pytest.approx((100, 200, 400), rel=0.02)
    assert answer.certain_lives == 0


def test_copies_and_parts_of_one_fit_share_a_draw_and_others_do_not():
    fitted, named = {"mean_life_range": "600..2000"}, {"name": "Pump"}
    project = machine(fitted, fitted, named, named, named | {"mean_life": 5.0}, {}, {})
    sources = Sources(project.scenario(), UNCERTAINTY.defaults | {"lives": "x2"})
    sources.register(project.scenario())
    groups = [list(source.ids) for source in sources.by_key.values()]
    assert groups == [["P1", "P2"], ["P3", "P4"], ["P5"], ["P6"], ["P7"]]


@pytest.mark.parametrize("text", ["0.5..2000", "$0.5..$2000", "0.0005k..2k"])
def test_prices_with_one_range_share_a_draw_whatever_unit_it_is_typed_in(text):
    project = machine(*[{"cost": 100.0, "cost_range": text}] * 2)
    sources = Sources(project.scenario(), UNCERTAINTY.defaults)
    sources.register(project.scenario())
    assert [list(source.ids) for source in sources.by_key.values()] == [["P1", "P2"]]


def test_a_longer_life_wins_as_often_as_two_lognormals_say():
    project = add_variant(
        machine({"mean_life_range": "x2"}), "V", None, {"P1": {"mean_life": 1500}}
    )
    apart = {row.indicator: row for row in study(project, draws=60).comparisons}
    expected = stats.norm.cdf(math.log(1.5) / (math.sqrt(2) * math.log(2) / Z))
    assert apart["mtbf"].chance == pytest.approx(expected, abs=0.06)
    assert apart["mtbf"].low < expected < apart["mtbf"].high
    assert (apart["mttr"].equal, apart["mttr"].chance) == (1, 0)
    assert study(project, changed="together", draws=20).comparisons[0].chance == 1


def test_simulated_draws_keep_the_noise_out_of_the_range():
    """Discounting rules the instant estimate out."""
    project = machine({"cost_range": "x2"}, discount_rate=5.0)
    project = set_settings(project, None, {"horizon": 87_600})
    answer = study(add_variant(project, "V", None, {"P1": {"replace_time": 1.99}}), draws=20)
    mtbf, cost = spread(answer, "mtbf"), spread(answer, "cost_per_hour")
    assert mtbf.low == mtbf.high == pytest.approx(1000, abs=2 * mtbf.noise)
    assert 0 < mtbf.noise < 25
    assert ends(cost) == pytest.approx((0.025, 0.05, 0.1), rel=0.06)
    downtime = next(row for row in answer.comparisons if row.indicator == "unavailability")
    assert (downtime.chance, downtime.close) == (1, 0)


def test_the_uncertainty_of_a_product_is_shared_as_the_variances_of_its_logarithms():
    answer = study(machine({"mean_life_range": "x3", "cost_range": "x2"}), times="x2", draws=60)
    shares = {d.input: d.share for d in answer.drivers if d.indicator == "cost_per_hour"}
    life = math.log(3) ** 2 / (math.log(3) ** 2 + math.log(2) ** 2)
    assert shares == pytest.approx({"mean_life": life, "cost": 1 - life}, abs=0.06)
    assert [d.input for d in answer.drivers if d.indicator == "mttr"] == ["replace_time"]


def test_rare_failures_are_drawn_with_importance_sampling():
    """Three units with their own repairs fail together at 3λ³τ², which plain runs never meet."""
    rare = {"mean_life": 2e4, "replace_time": 10.0, "replace_law": "exponential"}
    project = machine(rare, rare, rare, root={"connection": "parallel"})
    project = set_settings(project, None, {"horizon": 87_600})
    answer = study(project, prices="x2", draws=20, noise=10.0)
    assert answer.unseen == 0
    assert spread(answer, "mtbf").typed == pytest.approx(2e4**3 / 300, rel=0.2)


def test_among_more_inputs_than_draws_only_the_real_ones_are_named():
    scores = latin_hypercube(200, 1000, 1)
    shares = dict(variance_shares(scores, np.exp(2 * scores[:, 7] + scores[:, 500]), 0))
    assert shares == pytest.approx({7: 0.8, 500: 0.2}, abs=0.08)


def test_the_answer_is_saved_goes_stale_and_reaches_the_report():
    project = UNCERTAINTY.saved_in(
        machine({"mean_life_range": "x2"}), UNCERTAINTY.defaults | {"draws": 20}
    )
    answer = study(project, draws=20)
    project = with_uncertainty_answer(project, answer)
    assert saved_uncertainty_answer(project) == answer
    assert "an MTBF of 49" in saved_study_sections(project)[-1].sentences[0]
    assert not is_stale(set_values(project, None, {"P1": {"notes": "Seen"}}), answer)
    for changed in (
        set_values(project, None, {"P1": {"mean_life_range": "x3"}}),
        set_settings(project, None, {"least_mtbf": 5}),
        add_variant(project, "V"),
        UNCERTAINTY.saved_in(project, UNCERTAINTY.defaults),
    ):
        assert shows(saved_study_sections(changed)[-1].sentences[0], "stale_answer")
    damaged = {"answer": project.studies[ANSWER_KEY]["answer"] | {"baseline": "?"}}
    with refused("uncertainty_answer_damaged"):
        saved_uncertainty_answer(replace(project, studies={ANSWER_KEY: damaged}))


def test_the_answer_states_its_horizon_and_what_its_figures_ignore():
    pair = {"redundancy": "hot", "units": 2, "online_repair": True, "mean_life_range": "x2"}
    mission = {"mission_time": 10.0, "mission_probability": 0.9}
    project = machine(pair | {"spares": 1, "lead_time": 9.0}, hours_per_year=2000.0, **mission)
    project = set_settings(project, None, {"horizon": 5000.0})
    answer = study(project, draws=20)
    text = " ".join(uncertainty_section(answer, project).sentences)
    assert basis_sentence({"": project.settings}) in text
    printed = uncertainty_json(answer, project)
    assert printed["horizon"] == {"Base": 5000.0}
    for code in ("mission_ignores_repair", "lead_times_run_all_year"):
        assert shows(text, code)
        assert code in [diagnostic["code"] for diagnostic in printed["diagnostics"]]


def test_refusals_and_cancelling():
    with refused("relative_range_expected", field="lives"):
        UNCERTAINTY["lives"].parse("1..2")
    with refused("no_uncertain_inputs", field="lives"):
        study(machine({}))
    with refused("value_outside_its_range", element="P1"):
        study(machine({"mean_life_range": "1..2"}))
    stop = threading.Event()
    with pytest.raises(Cancelled):
        job = StudyJob(progress=lambda _: stop.set(), cancel=stop)
        analyse_uncertainty(machine({}), UNCERTAINTY.defaults | {"lives": "x2"}, job)


def test_with_a_choice_the_answer_opens_with_the_likeliest_winner():
    project = machine({"mean_life_range": "x2"})
    for name, life in (("Worse", 250.0), ("Better", 4000.0)):
        project = add_variant(project, name, overrides={"P1": {"mean_life": life}})
    project = with_uncertainty_answer(project, study(project, draws=20))
    first, second = (s for s in saved_study_sections(project)[-1].sentences if "chance that" in s)
    assert first.startswith("The chance that “Better”")
    assert second.startswith("The chance that “Worse”")
    assert uncertainty_section(saved_uncertainty_answer(project)).sentences[0] == first


def test_the_cautions_say_what_was_assumed_and_the_section_shows_them():
    project = machine({"mean_life_range": "x2"}, {})
    project = replace(
        project, variants=(Variant(name="New", overrides={"P1": {"mean_life": 1500.0}}),)
    )
    answer = study(project, draws=20)
    cautions = list(uncertainty_cautions(answer))
    assert codes(cautions) == [
        "lives_taken_as_certain",
        "changed_values_drawn_independently",
        "few_draws",
    ]
    assert_has(cautions, "lives_taken_as_certain", count=1)
    assert {caution.message for caution in cautions} <= set(uncertainty_section(answer).sentences)


def test_identical_parts_that_are_drawn_independently_are_named():
    project = machine({"name": "Pump A"}, {"name": "Pump B"}, {"mean_life": 5000.0})
    answer = study(project, lives="x3", draws=20)
    assert answer.identical_parts == (("P1", "P2"),)
    assert_has(uncertainty_cautions(answer), "identical_parts_drawn_independently", element="P1")
    assert saved_uncertainty_answer(with_uncertainty_answer(project, answer)) == answer


@pytest.mark.parametrize("tie", [{"name": "Pump"}, {"part_number": "P-7"}])
def test_identical_parts_that_are_tied_as_advised_share_their_draw(tie):
    answer = study(machine(tie, tie), lives="x3")
    assert answer.identical_parts == ()
    assert ends(spread(answer, "mtbf")) == pytest.approx((500 / 3, 500, 1500), rel=0.02)


def test_parts_to_which_a_variant_gives_one_fit_share_a_draw():
    fitted = {"mean_life": 1500.0, "mean_life_range": "900..3000"}
    project = add_variant(machine({}, {}), "V", None, {"P1": fitted, "P2": fitted})
    assert ends(spread(study(project), "mtbf", "V")) == pytest.approx((450, 750, 1500), rel=0.02)


def test_a_shape_that_is_taken_as_certain_is_mentioned():
    wearing = {"law": "weibull", "shape": 2.0}
    answer = study(machine({}, wearing, wearing | {"shape_range": "x1.2"}), lives="x2", draws=20)
    assert_has(uncertainty_cautions(answer), "spreads_taken_as_certain", count=1)
