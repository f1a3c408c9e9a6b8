"""Tests of maximum-likelihood fits and the Kaplan–Meier estimate, against SciPy and closed
forms.
"""

import math

import numpy as np
import pytest
from scipy import optimize, stats

from ismpn_desktop.life_data.fitting import fit, rank
from ismpn_desktop.life_data.nonparametric import kaplan_meier
from ismpn_desktop.life_data.observations import LifeData
from tests.diagnostics import codes, refused


def scipy_distribution(name, mean_life, spread):
    """Return SciPy's version of a distribution that is given by its mean life and spread."""
    if name == "dn":
        return stats.invgauss(spread**2, scale=mean_life / spread**2)
    if name == "lognormal":
        sigma = math.sqrt(math.log1p(spread**2))
        return stats.lognorm(sigma, scale=mean_life * math.exp(-(sigma**2) / 2))
    return stats.weibull_min(spread, scale=mean_life / math.gamma(1 + 1 / spread))


def observed(time, event=None, entry=None):
    """Return life data in which, by default, every unit is watched from new until it fails."""
    event = np.ones(len(time), bool) if event is None else np.array(event, bool)
    return LifeData(np.array(time, float), event, np.array(entry or [0] * len(time), float))


def truncated_sample(law, count, rng):
    """Return the lives of units that are met at a random age and followed for a random time."""
    entry = rng.uniform(0, 0.8, count) * law.mean()
    life = law.isf(law.sf(entry) * rng.random(count))
    end = entry + rng.uniform(0, 1.2, count) * law.mean()
    return LifeData(np.minimum(life, end), life <= end, entry)


@pytest.mark.parametrize(("name", "spread"), [("dn", 0.6), ("weibull", 2.5), ("lognormal", 1.2)])
def test_it_finds_the_maximum_of_scipys_likelihood(name, spread):
    lives = truncated_sample(scipy_distribution(name, 1000, spread), 300, np.random.default_rng(1))

    def loss(logs):
        law = scipy_distribution(name, *np.exp(logs))
        ends = np.where(lives.event, law.logpdf(lives.time), law.logsf(lives.time))
        return -(ends - law.logsf(lives.entry)).sum()

    best, fitted = optimize.minimize(loss, np.log([1000, spread])), fit(lives, name)
    assert fitted.log_likelihood == pytest.approx(-best.fun, abs=1e-6)
    assert (fitted.law.mean_life, fitted.law.spread) == pytest.approx(np.exp(best.x), rel=1e-4)
    assert fitted.aic == pytest.approx(4 + 2 * best.fun)


@pytest.mark.parametrize("unit", [1e-6, 1, 1e12])
def test_closed_forms_in_any_unit(unit):
    time = np.array([3, 5, 9, 10, 22]) * unit
    dn = fit(observed(time), "dn").law
    assert dn.mean_life == pytest.approx(time.mean(), rel=1e-6, abs=0)
    assert dn.variation**2 == pytest.approx(time.mean() * np.mean(1 / time) - 1, rel=1e-5)
    censored = observed(time, [1, 0, 1, 0, 1], [0, 0, 4 * unit, 0, 0])
    assert fit(censored, "exponential").law.mean_life == pytest.approx(15 * unit, rel=1e-6, abs=0)


def test_one_failure_is_enough_when_the_variation_is_held():
    fitted = fit(
        observed([40, 30, 50], [1, 0, 0], [0, 0, 10]), "weibull", math.sqrt(4 / math.pi - 1)
    )
    assert fitted.law.mean_life == pytest.approx(70 * math.gamma(1.5), rel=1e-6)
    assert fitted.variation_interval is None
    assert fitted.aic == 2 - 2 * fitted.log_likelihood


@pytest.mark.parametrize(
    "lives", [observed([7]), observed([5, 5, 5]), observed([3, 4, 9], [0, 0, 1])]
)
def test_a_likelihood_without_a_maximum_is_refused(lives):
    ranking = rank(lives)
    assert [fitted.name for fitted in ranking.fits] == ["exponential"]
    assert codes(ranking.refusals.values()) == ["no_maximum_in_spread"] * 3
    assert len(rank(lives, 0.5).fits) == 4


def test_early_failures_among_many_survivors_give_dn_no_finite_mean():
    with refused("no_maximum_in_spread", law="dn"):
        fit(observed([1, 3, 20] + [1000] * 50, [1] * 3 + [0] * 50), "dn")


def test_an_end_that_the_data_do_not_set_is_left_open():
    fitted = fit(observed([60, 75, 90] + [100] * 10, [1] * 3 + [0] * 10), "dn")
    assert fitted.mean_life_interval[0] < fitted.law.mean_life
    assert (fitted.mean_life_interval[1], fitted.variation_interval[1]) == (None, None)


def test_aic_picks_the_law_that_made_the_data():
    lives = truncated_sample(scipy_distribution("weibull", 50, 3), 500, np.random.default_rng(2))
    assert [fitted.name for fitted in rank(lives).fits[::3]] == ["weibull", "exponential"]


def test_intervals_cover_the_truth():
    rng, law, covered = np.random.default_rng(3), scipy_distribution("weibull", 1, 2), []
    for _ in range(40):
        fitted = fit(truncated_sample(law, 40, rng), "weibull")
        (low, high), (least, most) = fitted.mean_life_interval, fitted.variation_interval
        covered += [low < 1 < (high or math.inf), least < law.std() < (most or math.inf)]
    assert 0.9 <= np.mean(covered) < 1


@pytest.mark.parametrize(
    ("lives", "code", "values"),
    [
        (observed([1, 2], [1, 0], [0, 3]), "entry_after_end_of_life", {"rows": (2,)}),
        (observed([1, math.nan, -1]), "age_out_of_range", {"rows": (2, 3)}),
        (observed([0, 2]), "failure_age_too_small", {"rows": (1,)}),
        (observed([2], [1], [2]), "no_observed_time", {}),
    ],
)
def test_bad_lives_are_named(lives, code, values):
    with refused(code, **values):
        rank(lives)


def test_kaplan_meier_counts_a_unit_only_after_its_entry():
    curve = kaplan_meier(observed([2, 4, 5, 6, 8], [1, 1, 0, 1, 0], [0, 0, 2, 3, 5.5]))
    assert curve.time.tolist() == [0, 2, 4, 6, 8]
    assert curve.survival == pytest.approx([1, 1 / 2, 1 / 3, 1 / 6, 1 / 6])


def test_kaplan_meier_and_its_band_match_scipy():
    rng = np.random.default_rng(4)
    lives = observed(rng.integers(1, 30, 80), rng.random(80) < 0.6)
    other = stats.ecdf(stats.CensoredData.right_censored(lives.time, ~lives.event)).sf
    with np.errstate(all="ignore"), pytest.warns(RuntimeWarning):
        band = other.confidence_interval(method="log-log")
    curve = kaplan_meier(lives)
    for ours, theirs in ((curve.survival, other), (curve.low, band.low), (curve.high, band.high)):
        assert ours[1:-2] == pytest.approx(theirs.evaluate(curve.time[1:-2]))
