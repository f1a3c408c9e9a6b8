"""Tests that the ranges which an applied fit leaves hold the truth 9 times in 10."""

import math

import numpy as np
import pytest
from scipy import special, stats

from ismpn_desktop.core.errors import InputError
from ismpn_desktop.editing.element_edits import set_values
from ismpn_desktop.editing.variant_edits import add_variant
from ismpn_desktop.life_data.fitting import fit
from ismpn_desktop.life_data.joint_uncertainty import joint_uncertainty
from ismpn_desktop.life_data.observations import LifeData
from ismpn_desktop.model.uncertainty_ranges import spread_in_use
from ismpn_desktop.studies.fitted_inputs import fitted_inputs
from ismpn_desktop.studies.uncertainty.inputs import UNCERTAINTY
from ismpn_desktop.studies.uncertainty.sources import Sources
from ismpn_desktop.studies.uncertainty.statistics import latin_hypercube
from tests.diagnostics import refused
from tests.studies.test_uncertainty import machine, spread, study

TRUE_SPREADS = {"weibull": 2.0, "lognormal": 0.5, "dn": 0.5}
TIMES = np.array([610.0, 790, 850, 1020, 1240, 1380, 1900, 2650])


def distribution(law, mean_life, spread):
    """Return SciPy's distribution with this mean life and Weibull shape or ν."""
    if law == "weibull":
        return stats.weibull_min(spread, scale=mean_life / special.gamma(1 + 1 / spread))
    if law == "lognormal":
        return stats.lognorm(np.sqrt(np.log1p(spread**2)), scale=mean_life / np.hypot(1, spread))
    return stats.invgauss(spread**2, scale=mean_life / spread**2)


def observed(times, end=math.inf):
    """Return the lives of units that fail at these times, if they are watched until `end`."""
    return LifeData(np.minimum(times, end), times < end, 0 * times)


def inputs_from(lives, law="weibull"):
    return fitted_inputs(lives, fit(lives, law), hours=1)


def drawn_lives(project, draws=100, variant=None):
    """Return the mean life and the spread in each draw, as an array for each part."""
    sources = Sources(project.scenario(), UNCERTAINTY.defaults)
    uncertain = sources.register(project.scenario(variant))
    scores = latin_hypercube(draws, len(sources.by_key), 1)
    drawn = [uncertain.at_scores(row).structure.elements[1:] for row in scores]
    lives = [[(p.mean_life, getattr(p, spread_in_use(p))) for p in parts] for parts in drawn]
    return np.transpose(lives, (1, 2, 0))


@pytest.mark.parametrize("law", TRUE_SPREADS)
@pytest.mark.parametrize(
    ("units", "failing"),
    [
        (10, 1),
        pytest.param(4, 1, marks=pytest.mark.thorough),
        pytest.param(30, 0.33, marks=pytest.mark.thorough),
    ],
)
def test_the_ranges_hold_the_truth_nine_times_in_ten(law, units, failing, thorough):
    """With the spread taken as certain, the early failures' range holds it under half the time."""
    truth, rng, held = distribution(law, 1000, TRUE_SPREADS[law]), np.random.default_rng(1), []
    early = truth.ppf(0.01)
    for _ in range(150 if thorough else 20):
        lives = observed(truth.rvs(units, random_state=rng), truth.ppf(failing))
        ((means, spreads),) = drawn_lives(machine(inputs_from(lives, law)))
        drawn = means, spreads, distribution(law, means, spreads).cdf(early)
        low, high = np.quantile(drawn, [0.05, 0.95], axis=1, method="hazen")
        true_values = np.array([1000, TRUE_SPREADS[law], 0.01])
        held.append((low < true_values) & (true_values < high))
    coverage = np.mean(held, axis=0)
    assert coverage.min() >= 0.75
    if thorough and failing == 1:
        assert coverage == pytest.approx(0.9, abs=0.08)


def test_the_range_of_a_lognormal_variation_is_the_exact_chi_square_interval():
    lives, logs = observed(TIMES), np.log(TIMES)
    fitted = fit(lives, "lognormal")
    variances = ((logs - logs.mean()) ** 2).sum() / stats.chi2.ppf([0.95, 0.05], len(logs) - 1)
    ends = np.multiply(joint_uncertainty(lives, fitted).spread, fitted.law.spread)
    assert ends == pytest.approx(np.sqrt(np.expm1(variances)), rel=0.02)


@pytest.mark.parametrize("law", TRUE_SPREADS)
def test_any_fit_of_scanty_data_leaves_ranges_that_can_be_drawn(law):
    rng, fitted = np.random.default_rng(2), 0
    for units, failures, scatter in ((2, 2, 1), (3, 3, 0.01), (3, 3, 3), (5, 1, 1), (500, 2, 1)):
        times = np.sort(rng.lognormal(7, scatter, units))
        try:
            inputs = inputs_from(observed(times, 1.05 * times[failures - 1]), law)
        except InputError:
            continue
        fitted += 1
        assert np.isfinite(drawn_lives(machine(inputs), draws=5)).all()
    assert fitted >= 3


def test_a_mean_life_that_the_data_hardly_limit_still_agrees_with_the_survivors():
    """All but one of these 102 units outlived 5000 h."""
    lives = observed(np.array([3000.0, 9000.0, *[20_000.0] * 100]), 10_000)
    survivals = distribution("weibull", *drawn_lives(machine(inputs_from(lives)))[0]).sf(5000)
    assert np.quantile(survivals, 0.05) > 0.9


def test_the_draws_have_the_stated_ranges_and_correlation():
    ranges = {"mean_life_range": "x2", "shape_range": "1..3", "range_correlation": -0.8}
    ((means, shapes),) = drawn_lives(machine({"law": "weibull", "shape": 2.0, **ranges}), 500)
    assert np.quantile(shapes, [0.05, 0.5, 0.95]) == pytest.approx([1, 2, 3], rel=0.06)
    # The rank correlation of a Gaussian copula.
    expected = 6 / math.pi * math.asin(-0.8 / 2)
    assert stats.spearmanr(means, shapes).statistic == pytest.approx(expected, abs=0.04)


def test_the_analysis_gives_the_range_of_survival_that_the_draws_imply():
    project = machine(inputs_from(observed(TIMES)), mission_time=200.0)
    answer = study(project, draws=30, seed=1)
    survivals = distribution("weibull", *drawn_lives(project, 30)[0]).sf(200)
    survival = spread(answer, "survival")
    expected = np.quantile(survivals, [0.05, 0.95], method="hazen")
    assert (survival.low, survival.high) == pytest.approx(expected, abs=1e-4)
    assert (
        max((d.share, d.input) for d in answer.drivers if d.indicator == "survival")[1] == "shape"
    )


def test_the_parts_of_one_fit_share_both_draws_in_the_base_and_in_a_variant():
    inputs = inputs_from(observed(TIMES))
    parts = {"part_number": "A"}, {"part_number": "B"}, {}
    in_base = drawn_lives(machine(*(inputs | part for part in parts)), 5)
    project = add_variant(machine(*parts), "V", None, dict.fromkeys(("P1", "P2", "P3"), inputs))
    for lives in (in_base, drawn_lives(project, 5, "V")):
        assert (lives == lives[0]).all()
        assert (lives[0].std(axis=1) > 0).all()


def test_the_range_of_a_shape_goes_with_the_shape():
    project = machine(inputs_from(observed(TIMES)))
    exponential = inputs_from(observed(TIMES), "exponential")
    for change in (exponential, {"law": "exponential", "shape": None}):
        part = set_values(project, None, {"P1": change}).structure["P1"]
        assert (part.shape_range, part.range_correlation) == ("", None)


def test_a_range_or_a_correlation_that_cannot_be_used_is_refused():
    with refused("range_of_unused_spread", element="P1"):
        study(machine({"shape_range": "x2"}))
    with refused("correlation_without_two_ranges", element="P1"):
        study(machine({"mean_life_range": "x2", "range_correlation": 0.5}))
