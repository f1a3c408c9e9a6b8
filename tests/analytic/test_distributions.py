"""Tests of the life distributions and their curves, against SciPy and high-precision values."""

import numpy as np
import pytest
from scipy import stats

from ismpn_desktop.analytic.block_diagrams.groups import ColdGroup, HotGroup
from ismpn_desktop.analytic.distributions.curves import curve_of
from ismpn_desktop.analytic.distributions.families import (
    part_distribution,
    weibull_shape,
    weibull_variation,
)
from ismpn_desktop.analytic.distributions.series import in_series
from ismpn_desktop.model.element import DISTRIBUTION_LABELS

# t, ν, F and ln S for μ = 10,000 h, computed in arbitrary precision.
DN_VALUES = [
    (100, 1.0, 4.122313403318778e-23, -4.122313403318778e-23),
    (500, 1.0, 2.0573064767017905e-05, -2.057327639541743e-05),
    (1e4, 1.0, 0.6681020012231706, -1.1029275898711641),
    (1e5, 1.0, 0.9996495854627911, -7.956393712294528),
    (2e7, 1.0, 1.0, -1010.6288921764143),
    (1000, 0.4, 1.0192450445344896e-12, -1.019245044535009e-12),
    (1e4, 0.4, 0.5769193049750063, -0.860192349749233),
    (5e4, 0.4, 0.9999987714762291, -13.609697295572937),
    (50, 1.5, 6.506259687773999e-21, -6.506259687773999e-21),
    (1e4, 1.5, 0.7218644925777845, -1.2796468472796532),
    (1e6, 1.5, 0.9999999999996093, -28.570835058552124),
    (9000, 0.02, 7.174177529561971e-08, -7.1741777869061e-08),
    (1e4, 0.02, 0.5039890239813568, -0.7011572234322087),
    (11000, 0.02, 0.999999112764405, -13.93515528116633),
    (3e4, 0.02, 1.0, -1672.3351410373486),
]
VARIATIONS = [0.001, 0.02, 0.3, 1.0, 3.0, 10.0]


@pytest.mark.parametrize(("t", "variation", "cdf", "log_survival"), DN_VALUES)
def test_dn_matches_arbitrary_precision(t, variation, cdf, log_survival):
    distribution = part_distribution("dn", 1e4, variation)
    assert distribution.cdf(t) == pytest.approx(cdf, rel=1e-9, abs=0)
    assert distribution.log_survival(t) == pytest.approx(log_survival, rel=1e-9, abs=0)


@pytest.mark.parametrize("name", DISTRIBUTION_LABELS)
@pytest.mark.parametrize("variation", VARIATIONS)
def test_no_nan_at_any_time(name, variation):
    distribution, t = (
        part_distribution(name, 1e4, variation),
        np.append(0, np.geomspace(1e-12, 1e24, 2000)),
    )
    for values in (
        distribution.survival(t),
        distribution.density(t),
        distribution.hazard(t),
        -distribution.log_survival(t),
    ):
        assert (values >= 0).all()
    assert (np.diff(distribution.cdf(t)) >= 0).all()


@pytest.mark.parametrize(
    ("distribution", "reference"),
    [
        (part_distribution("dn", 50, 0.5), stats.invgauss(0.25, scale=200)),
        (part_distribution("exponential", 50, 0.3), stats.expon(scale=50)),
        (
            part_distribution("weibull", 50, shape=2),
            stats.weibull_min(2, scale=100 / np.sqrt(np.pi)),
        ),
        (
            part_distribution("lognormal", 50, 1),
            stats.lognorm(np.sqrt(np.log(2)), scale=50 / np.sqrt(2)),
        ),
        (ColdGroup(part_distribution("exponential", 20), 3), stats.gamma(3, scale=20)),
    ],
)
def test_distributions_match_scipy(distribution, reference):
    t = np.array([5.0, 30, 50, 200])
    assert distribution.survival(t) == pytest.approx(reference.sf(t), rel=1e-10, abs=0)
    assert distribution.density(t) == pytest.approx(reference.pdf(t), rel=1e-10, abs=0)
    curve = curve_of(distribution)
    assert curve.life_survived_with(0.9) == pytest.approx(reference.ppf(0.1), rel=1e-5)
    left = reference.expect(lambda x: x - 70, lb=70, conditional=True)
    assert curve.residual_life(70) == pytest.approx(left, rel=1e-4)


def test_weibull_shape_inverts_the_variation():
    variation = np.geomspace(0.001, 10, 200)
    assert weibull_variation(weibull_shape(variation)) == pytest.approx(variation, rel=1e-8)


@pytest.mark.parametrize("name", ["dn", "weibull", "lognormal"])
@pytest.mark.parametrize("variation", VARIATIONS)
def test_a_curve_gives_back_the_moments_and_both_tails(name, variation):
    distribution = part_distribution(name, 1e4, variation)
    curve = curve_of(distribution)
    assert curve.moments() == pytest.approx((1e4, variation), rel=2e-5)
    hazards = np.geomspace(1e-18, 60, 500)
    assert -distribution.log_survival(curve.time_at(hazards)) == pytest.approx(
        hazards, rel=2e-4, abs=0
    )


@pytest.mark.parametrize(
    ("count", "means"),
    [
        (2, (0.5431, 0.7365, 0.8352)),
        (5, (0.3021, 0.5405, 0.6935)),
        (100, (0.1122, 0.2915, 0.4675)),
        (10_000, (0.0562, 0.1739, 0.3255)),
    ],
)
def test_exact_mean_life_of_dn_parts_in_series(count, means):
    laws = [in_series([(part_distribution("dn", 1, v), count)]) for v in (1, 0.5, 0.3)]
    assert [curve_of(distribution).moments()[0] for distribution in laws] == pytest.approx(
        means, abs=6e-5
    )


@pytest.mark.parametrize(("units", "required"), [(2, 1), (3, 2), (5, 5), (1000, 1), (1000, 600)])
def test_hot_exponential_group_has_the_harmonic_mean(units, required):
    group = HotGroup(part_distribution("exponential", 100), units, required)
    expected = 100 * sum(1 / i for i in range(required, units + 1))
    assert curve_of(group).moments()[0] == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize("name", ["weibull", "lognormal"])
@pytest.mark.parametrize("variation", [0.001, 0.3, 10.0])
def test_cold_group_adds_means_and_variances(name, variation):
    group = ColdGroup(part_distribution(name, 100, variation), 3)
    assert curve_of(group).moments() == pytest.approx((300, variation / 3**0.5), rel=1e-4)


@pytest.mark.parametrize("variation", [0.05, 1.0, 5.0])
def test_convolution_keeps_both_tails(variation):
    summed = ColdGroup(part_distribution("dn", 100, variation), 4)
    closed = part_distribution("dn", 400, variation / 2)
    t = curve_of(closed).time_at(np.geomspace(1e-12, 30, 50))
    assert summed.log_survival(t) == pytest.approx(closed.log_survival(t), rel=1e-3, abs=0)


def test_a_sharp_wear_out_among_random_failures():
    distribution = in_series(
        [(part_distribution("exponential", 1000), 1), (part_distribution("dn", 700, 0.001), 1)]
    )
    assert curve_of(distribution).moments()[0] == pytest.approx(1000 * -np.expm1(-0.7), rel=1e-5)


def test_residual_life_is_absent_at_an_age_that_is_never_reached():
    assert curve_of(part_distribution("dn", 100, 0.1)).residual_life(1000) is None
