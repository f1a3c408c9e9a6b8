"""Tests of fits to interval-censored lives, to lives with no failure, and to repair histories."""

import math

import numpy as np
import pytest
from scipy import optimize, stats

from ismpn_desktop.life_data.fitting import fit, likelihood_drop, rank
from ismpn_desktop.life_data.nonparametric import kaplan_meier, turnbull
from ismpn_desktop.life_data.observations import LifeData
from ismpn_desktop.life_data.probability_plot import confidence_band, probability_plot
from ismpn_desktop.life_data.records import FailureRecords
from ismpn_desktop.life_data.trend import mean_failures, trend
from tests.life_data.test_fitting import observed, scipy_distribution, truncated_sample


def inspected(law, count, rng):
    """Return the lives of units that are each inspected three times, at one of two intervals."""
    life, step = law.rvs(count, random_state=rng), rng.choice([0.3, 0.45], count) * law.mean()
    inspection = np.ceil(life / step)
    return LifeData(
        np.minimum(inspection, 3) * step, inspection <= 3, np.zeros(count), (inspection - 1) * step
    )


def repaired(units, end, draw):
    """Return the history of units watched until `end`. `draw` gives one unit's failure ages."""
    ages = [np.append((drawn := draw())[drawn < end], end) for _ in range(units)]
    time = np.concatenate(ages)
    serial = np.repeat([str(unit) for unit in range(units)], list(map(len, ages))).astype(object)
    return FailureRecords(time, time < end, np.zeros(len(time)), serial=serial).pooled().history


@pytest.mark.parametrize(("name", "spread"), [("dn", 0.6), ("weibull", 2.5), ("lognormal", 1.2)])
def test_inspections_give_scipys_maximum(name, spread):
    lives = inspected(scipy_distribution(name, 1000, spread), 200, np.random.default_rng(1))
    low, high = lives.last_working, np.where(lives.event, lives.time, np.inf)

    def loss(logs):
        law = scipy_distribution(name, *np.exp(logs))
        return -np.log(law.sf(low) - law.sf(high)).sum()

    best, result = optimize.minimize(loss, np.log([1000, spread])), fit(lives, name)
    assert result.log_likelihood == pytest.approx(-best.fun, abs=1e-6)
    assert (result.law.mean_life, result.law.spread) == pytest.approx(np.exp(best.x), rel=1e-4)


def test_mixed_censoring_and_a_held_shape_match_scipys_own_fit():
    data = stats.CensoredData([3, 6], left=[2], right=[7, 9], interval=[[4, 8]])
    time, after = np.array([3.0, 6, 2, 7, 9, 8]), np.array([3.0, 6, 0, 7, 9, 4])
    lives = LifeData(time, np.array([1, 1, 1, 0, 0, 1], bool), np.zeros(6), after)
    for held in ({}, {"f0": 3}):
        shape, _, scale = stats.weibull_min.fit(data, floc=0, **held)
        result = fit(lives, "weibull", shape=held.get("f0"))
        assert (result.law.spread, result.scale) == pytest.approx((shape, scale), rel=1e-3)
    assert [result.name for result in rank(lives, shape=3).fits] == ["weibull"]


def test_intervals_from_inspections_cover_the_truth():
    rng, law, covered = np.random.default_rng(2), scipy_distribution("weibull", 1, 2), []
    for _ in range(16):
        result = fit(lives := inspected(law, 50, rng), "weibull")
        (low, high), (least, most) = result.mean_life_interval, result.spread_interval
        under, over = confidence_band(lives, result, np.array([0.4]))
        covered += [low < 1 < high, least < 2 < most, under[0] < law.cdf(0.4) < over[0]]
    assert np.mean(covered) >= 0.87


def test_one_inspection_sets_no_spread():
    lives = LifeData(np.full(9, 5.0), np.arange(9) < 3, np.zeros(9), np.zeros(9))
    (only,) = rank(lives).fits
    assert only.law.mean_life == pytest.approx(5 / math.log(1.5), rel=1e-6)


def test_no_failures_give_the_mean_life_at_which_that_has_a_chance_of_5_per_cent():
    lives = observed([2000, 2600, 3100], [0, 0, 0], [0, 0, 100])
    (constant,) = rank(lives).fits
    assert constant.bound
    assert constant.mean_life_interval == (pytest.approx(7600 / math.log(20)), None)
    for name, held in (("dn", {"variation": 0.5}), ("weibull", {"shape": 2})):
        law = scipy_distribution(
            name, fit(lives, name, **held).mean_life_interval[0], *held.values()
        )
        assert np.prod(law.sf(lives.time) / law.sf(lives.entry)) == pytest.approx(0.05, rel=1e-4)


def test_the_band_is_the_profile_interval_of_the_share_failed():
    lives = truncated_sample(scipy_distribution("weibull", 1, 2), 60, np.random.default_rng(3))
    result = fit(lives, "weibull")

    def loss(shape, share):
        law = stats.weibull_min(shape, scale=0.5 / (-math.log1p(-share)) ** (1 / shape))
        ends = np.where(lives.event, law.logpdf(lives.time), law.logsf(lives.time))
        return -(ends - law.logsf(lives.entry)).sum()

    for (share,) in confidence_band(lives, result, np.array([0.5])):
        best = optimize.minimize_scalar(loss, bounds=(0.5, 8), args=(share,))
        assert result.log_likelihood + best.fun == pytest.approx(
            likelihood_drop(lives.event.sum()), rel=0.02
        )


def test_plotting_positions_are_the_middles_of_the_steps():
    lives = observed([1, 2, 4, 7])
    assert probability_plot(lives, fit(lives, "weibull")).points * 8 == pytest.approx([1, 3, 5, 7])


def test_turnbull_is_kaplan_meier_for_exact_ages_and_isotonic_for_single_inspections():
    lives = truncated_sample(scipy_distribution("weibull", 1, 2), 40, np.random.default_rng(4))
    (ages, survival), curve = turnbull(lives), kaplan_meier(lives)
    assert survival[np.searchsorted(ages, curve.time)] == pytest.approx(curve.survival, abs=1e-4)
    failed = np.array([0, 1, 0, 0, 1, 1, 0, 1], bool)
    _, survival = turnbull(LifeData(np.arange(1.0, 9), failed, np.zeros(8), np.zeros(8)))
    assert 1 - survival[1:] == pytest.approx(optimize.isotonic_regression(failed).x, abs=1e-3)


def test_the_power_law_and_laplace_have_their_closed_forms():
    ages = np.array([12.0, 40, 61, 75, 88, 95])
    result = trend(history := repaired(2, 100, lambda: ages))
    shape = 6 / np.log(100 / ages).sum()
    assert result.power_law.shape == pytest.approx(shape, rel=1e-6)
    assert result.power_law.failures(100) == pytest.approx(6)
    assert result.power_law.time_between(100) == pytest.approx(100 / 6 / shape, rel=1e-6)
    assert result.laplace == pytest.approx((ages.mean() - 50) / 100 * math.sqrt(12 * 12))
    assert mean_failures(history)[1].tolist() == [0, 1, 2, 3, 4, 5, 6, 6]


def test_wear_out_of_the_machine_is_found_and_the_interval_of_its_shape_covers():
    rng = np.random.default_rng(5)
    result = [
        trend(repaired(3, 4, lambda: rng.exponential(1, 60).cumsum() ** 0.5)) for _ in range(150)
    ]
    assert np.mean([outcome.significant and outcome.shortening > 0 for outcome in result]) > 0.9
    ends = np.array([outcome.power_law.shape_interval for outcome in result])
    assert 0.9 < np.mean((ends[:, 0] < 2) & (ends[:, 1] > 2)) < 1


def test_wear_out_of_a_part_that_is_renewed_is_no_trend_though_laplace_takes_it_for_one():
    rng = np.random.default_rng(6)
    result = [trend(repaired(30, 2, lambda: rng.weibull(3, 12).cumsum())) for _ in range(150)]
    assert np.mean([outcome.significant for outcome in result]) < 0.1
    assert np.mean([outcome.laplace > 1.96 for outcome in result]) > 0.5
