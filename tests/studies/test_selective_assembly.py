"""Tests of selective assembly, against the article's printed gains, and of its variants."""

import itertools
import math
from dataclasses import replace

import numpy as np
import pytest

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.settings import Settings
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.simulation.estimating.renewal import expected_indicators
from ismpn_desktop.studies.element_life import life_moments
from ismpn_desktop.studies.selective_assembly import SELECTION, build_batch
from ismpn_desktop.studies.selective_assembly_variants import (
    inputs_from_element,
    match_weibull,
    with_assembly_variants,
)
from tests.diagnostics import refused
from tests.objects import part, table_1


def batch(shares=(0.2, 0.8), scales=(1, 0.2), shape=2, series=2, mean_life=None):
    """Build a batch from these inputs, which default to one of the article's examples."""
    return build_batch(locals())


@pytest.mark.parametrize(
    ("shares", "scales", "shape", "gain", "printed"),
    [
        ((0.2, 0.8), (1, 0.2), 1, 1.3107, 1.31),
        ((0.2, 0.8), (1, 0.2), 2, 1.4021, 1.4),
        ((0.2, 0.8), (1, 0.2), 3, 1.4492, 1.45),
        ((0.2, 0.2, 0.6), (1, 0.5, 0.1), 2, 1.685, 1.69),
        ((0.2, 0.2, 0.6), (1, 0.5, 0.1), 3, 1.7574, 1.75),
        ((0.3, 0.7), (1, 0.3), 1, 1.1837, 1.18),
        ((0.3, 0.7), (1, 0.3), 2, 1.251, 1.25),
    ],
)
def test_the_seven_printed_gains(shares, scales, shape, gain, printed):
    computed = batch(shares, scales, shape).gain
    assert computed == pytest.approx(gain, abs=1e-4)
    assert computed == pytest.approx(printed, abs=0.01)


@pytest.mark.parametrize("shape", [0.1, 0.7, 3, 40, 1000])
@pytest.mark.parametrize("scales", [(1, 0.5, 0.1), (1e15, 1, 1e-9)])
def test_moments_match_the_sum_over_every_way_to_pick_the_parts(shape, scales):
    shares, raw = (0.1, 0.3, 0.6), np.zeros(2)
    for picked in itertools.product(range(3), repeat=4):
        log_scale = -np.logaddexp.reduce([-shape * math.log(scales[j]) for j in picked]) / shape
        probability = math.prod(shares[j] for j in picked)
        raw += [probability * math.exp(k * log_scale + math.lgamma(1 + k / shape)) for k in (1, 2)]
    expected = (raw[0], math.sqrt(raw[1] / raw[0] ** 2 - 1))
    computed = batch(shares, scales, shape, 4).at_random.moments
    assert computed == pytest.approx(expected, rel=1e-8, abs=0)


@pytest.mark.parametrize("shape", [0.1, 2, 1000])
def test_millions_of_parts_from_many_groups_fail_at_their_mean_hazard(shape):
    scales = np.linspace(1, 1.5, 200)
    limit = scales.mean() * np.mean(scales**-shape) ** (1 / shape)
    assert batch([0.005] * 200, scales, shape, 10**8).gain == pytest.approx(limit, rel=1e-5)


def test_there_is_nothing_to_gain_from_one_part_or_one_group():
    assert batch(series=1).gain == pytest.approx(1, rel=1e-12)
    assert batch((1, 0), series=50).gain == pytest.approx(1, rel=1e-12)
    assert batch().with_scale_ratio(1).gain == pytest.approx(1, rel=1e-12)


def test_survival_follows_the_definitions():
    t = np.linspace(0, 2, 9)
    group_survival = np.exp(-((t[:, None] / [1, 0.2]) ** 2))
    three = batch(series=3)
    assert three.at_random.survival(t) == pytest.approx((group_survival @ [0.2, 0.8]) ** 3)
    assert three.selective.survival(t) == pytest.approx(group_survival**3 @ [0.2, 0.8])


def test_the_curves_pass_through_other_printed_cases():
    assert batch().with_first_share(0.3).with_scale_ratio(0.3).gain == pytest.approx(
        1.251, abs=1e-4
    )


@pytest.mark.parametrize(
    ("field", "value", "code"),
    [
        ("shares", (0.2, 0.7), "group_shares_do_not_sum_to_one"),
        ("scales", (1,), "scales_do_not_match_shares"),
    ],
)
def test_bad_input_names_its_field(field, value, code):
    with refused(code, field=field):
        batch(**{field: value})


def test_the_match_reports_its_true_error():
    mixture, t = batch().selective, np.linspace(0, 3, 30001)
    match = match_weibull(mixture)
    assert (match.law.mean_life, match.law.variation) == pytest.approx(mixture.moments)
    gap = np.abs(match.law.survival(t) - mixture.survival(t)).max()
    assert match.gap == pytest.approx(gap, rel=0.01)
    assert match_weibull(batch((1,), (1,)).selective).gap < 1e-9


def project_of(*elements):
    return Project(structure=Structure(elements), settings=Settings(horizon=3e5, method="exact"))


@pytest.mark.parametrize(
    "project",
    [
        project_of(part("s", replace_time=1.0, cost=6.0)),
        project_of(part("s", replace_time=1.0, cost=6.0, law="weibull", scale=400.0)),
        project_of(part("s", replace_time=1.0, cost=2.0, quantity=3)),
        project_of(part("s", replace_time=1.0, cost=6.0, factors=(("heat", 2.0),))),
        project_of(
            Element(id="s", replace_time=1.0),
            part("a", "s", cost=2.0, replace_time=0.1, quantity=2),
            part("b", "s", cost=2.0, law="exponential"),
            part("c", "s", off=True),
        ),
    ],
)
def test_the_change_between_the_new_variants_is_the_gain(project):
    before = life_moments(Analysis(project.scenario()).life_distribution())[0]
    graded = build_batch(SELECTION.defaults | inputs_from_element(project.scenario(), "s", None))
    applied = with_assembly_variants(project, "Base", "s", graded)
    assert applied.baseline == "s: random assembly"
    random, selective = (
        expected_indicators(applied.scenario(name)) for name in applied.variant_names[1:]
    )
    assert random.mtbf == pytest.approx(before, rel=0.005)
    assert selective.mtbf / random.mtbf == pytest.approx(graded.gain, rel=0.005)
    assert selective.cost_per_hour * selective.mtbf == pytest.approx(6, rel=0.005)
    assert selective.mttr == pytest.approx(1)


def test_other_quantities_stay_as_a_number_of_systems():
    project = project_of(part("s", replace_time=1.0, quantity=5))
    applied = with_assembly_variants(project, "Base", "s", batch(mean_life=700))
    element = applied.scenario("s: random assembly").structure["s"]
    assert (element.quantity, element.mean_life) == (5, 700)


def test_parallel_copies_stay_parallel():
    project = project_of(Element(id="0", connection="parallel"), part("s", "0", quantity=2))
    computed = inputs_from_element(project.scenario(), "s", None)
    applied = with_assembly_variants(project, "Base", "s", batch(**computed))
    element = applied.scenario("s: random assembly").structure["s"]
    assert (element.quantity, element.mean_life) == (2, 1000)


def test_it_builds_on_the_variant_shown_and_takes_free_names():
    once = with_assembly_variants(table_1(), "3", "22", batch(mean_life=5000))
    twice = with_assembly_variants(once, "3", "22", batch(mean_life=5000))
    assert [v.parent for v in twice.variants[3:]] == [
        "3",
        "22: random assembly",
        "3",
        "22: random assembly (2)",
    ]


@pytest.mark.parametrize(
    ("inner", "outer", "code"),
    [
        ({"redundancy": "hot", "units": 2}, {}, "assembled_element_has_redundancy"),
        ({"quantity": 2}, {"connection": "parallel"}, "assembled_element_not_a_series"),
        ({"noncritical": True}, {}, "assembled_element_not_a_series"),
        ({"common_cause": "Heat", "common_share": 0.1}, {}, "assembled_element_not_a_series"),
        ({"replace_time": 1.0}, {"replace_time": None}, "assembly_variant_cannot_run"),
        (
            {},
            {"inspection_interval": 9.0, "inspection_threshold": 0.5},
            "assembly_variant_cannot_run",
        ),
    ],
)
def test_what_the_model_cannot_carry_is_refused(inner, outer, code):
    top = replace(Element(id="s", replace_time=1.0), **outer)
    with refused(code):
        with_assembly_variants(project_of(top, part("a", "s", **inner)), "Base", "s", batch())
