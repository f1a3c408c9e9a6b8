"""Tests that rounding shows no positive bound as 0, and no share below 1 as 1."""

import re
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ismpn_desktop.analytic.distributions.families import part_distribution
from ismpn_desktop.formatting.numbers import PerCent, Probability, format_number, format_probability
from ismpn_desktop.model.results import Estimate
from ismpn_desktop.summary.estimates import format_complement, format_estimate, format_survival
from ismpn_desktop.summary.indicators import relative_change


def powers(least, greatest):
    """Return a strategy for numbers whose base-10 logarithm lies between these limits."""
    return st.floats(least, greatest).map(lambda power: 10.0**power)


def read(text):
    """Parse formatted text back into its exact value, low end and high end."""
    if text[0] in "<>":
        return read(text[2:])
    if (whole := re.match(r"(1|100) − (.*)", text)) and text.count("−") == 1:
        value, low, high = (int(whole[1]) - x for x in read(whole[2]))
        return value, high, low
    if ends := re.fullmatch(r"(.+) \((.+) – (.+)\)", text):
        return tuple(read(number)[0] for number in ends.groups())
    if even := re.fullmatch(r"\(?(\S+) ± ([^)]+)(?:\)(e.+))?", text):
        value, margin = (Fraction(number + (even[3] or "")) for number in even.groups()[:2])
        return value, value - margin, value + margin
    return (Fraction(text),) * 3


@st.composite
def positive(draw, least=-14, greatest=12):
    """Draw an estimate whose interval is above 0, and is either symmetric or lopsided."""
    value = draw(powers(least, greatest))
    below = draw(st.one_of(powers(-6, -0.001), st.floats(0.9, 0.999999)))
    above = draw(st.one_of(st.just(below), powers(-6, 1.5)))
    return Estimate(value, value * (1 - below), value * (1 + above))


@given(positive())
def test_a_positive_interval_reads_positive_and_close(estimate):
    value, low, high = read(format_estimate(estimate))
    assert 0 < low <= value <= high
    assert abs(value - estimate.value) <= 0.3 * (estimate.high - estimate.low) + 0.05 * value


@given(positive(-16, -1.6))
def test_an_availability_below_100_per_cent_reads_below_it(unavailability):
    value, low, high = read(format_complement(unavailability))
    assert 0 < low <= value <= high < 100
    assert float(100 - value) / 100 == pytest.approx(unavailability.value, rel=0.5, abs=0)


@given(positive(-11, -1.6))
def test_a_share_below_1_reads_below_100_per_cent(complement):
    share = Estimate(1 - complement.value, 1 - complement.high, min(1 - complement.low, 1 - 2**-53))
    assert read(format_estimate(share, 100))[2] < 100


@given(powers(-15.9, -0.001))
def test_a_probability_reads_between_0_and_1(small):
    for value in (small, 1 - small):
        assert 0 < read(format_number(Probability(value)))[0] < 1
    assert 0 < read(format_number(PerCent(100 - 100 * max(small, 1e-11))))[0] < 100


@given(powers(-11, -0.1))
def test_a_fall_short_of_everything_is_not_100_per_cent(left):
    difference = relative_change(Estimate(left, 0.9 * left, 1.1 * left), Estimate(1, 0.95, 1.05))
    assert str(difference) != "−100%"


@pytest.mark.parametrize(
    ("unavailability", "text"),
    [
        (Estimate(7.5e-10, 7.2e-10, 7.8e-10), "100 − (7.5 ± 0.3)e-8"),
        (Estimate(7.5e-10, 6e-10, 1.1e-9), "100 − 7.5e-8 (6.0e-8 – 11.0e-8)"),
        (Estimate(3.8e-4, 3.79e-4, 3.81e-4), "99.96200 ± 0.00010"),
        (Estimate(3e-5, 1e-7, 2e-2), "99.997 (98 – 100 − 1e-5)"),
        (Estimate(0, 0, 3.21e-4), "> 99.967"),
        (Estimate(2.88e-4, None, None), "99.971"),
        (Estimate(0, 0, 0), "100"),
        (Estimate(0.75, 0.74, 0.76), "25.0 ± 1.0"),
    ],
)
def test_availabilities(unavailability, text):
    assert format_complement(unavailability) == text


@pytest.mark.parametrize(
    ("estimate", "text"),
    [
        (Estimate(0, 0, 3.21e-4), "< 0.00033"),
        (Estimate(3.0, 0.04, 12.0), "3 (0.04 – 12)"),
        (Estimate(0.24, 0.01, 0.47), "0.24 ± 0.23"),
        (Estimate(0.01, -0.29, 0.31), "0.0 ± 0.3"),
    ],
)
def test_bounds(estimate, text):
    assert format_estimate(estimate) == text


def test_probabilities():
    assert [format_probability(p) for p in (0.95, 0.9999876543, 1 - 7.5e-10, 1.0, 1e-30)] == [
        *("0.95", "0.9999877", "1 − 7.5e-10", "1", "1e-30")
    ]


def test_survival_has_the_digits_of_failing():
    assert format_survival(part_distribution("exponential", 1e20), 3.0) == "1 − 3e-20"
    assert format_survival(part_distribution("dn", 1e6, 0.1), 1.0) == "> 1 − 1e-300"
    assert format_survival(part_distribution("exponential", 1.0), 1e4) == "< 1e-300"
    assert format_survival(part_distribution("exponential", 1.0), 0.0) == "1"
