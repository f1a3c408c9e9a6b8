"""Tests that estimates and changes are shown with as many digits as their intervals support."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ismpn_desktop.formatting import numbers
from ismpn_desktop.model.results import Estimate
from ismpn_desktop.summary.estimates import format_estimate
from ismpn_desktop.summary.indicators import relative_change


def around(value, margin):
    return Estimate(value, value - margin, value + margin)


@pytest.mark.parametrize(
    ("estimate", "text"),
    [
        (around(1503.24, 2.3), "1503 ± 2"),
        (around(1503.24, 1.41), "1503.2 ± 1.4"),
        (around(204917, 480), "204900 ± 500"),
        (around(0.0108812, 0.00003), "0.01088 ± 0.00003"),
        (around(1.2345e-9, 5e-11), "(1.23 ± 0.05)e-9"),
        (around(0.5, 0), "0.5"),
        (around(0, 0), "0"),
        (Estimate(90.4, 71.2, 123.9), "90 (71 – 124)"),
        (Estimate(2000, 150, 7.7e9), "2000 (150 – 7700000000)"),
        (Estimate(33389.9, 33389.9, None), "> 33300"),
        (Estimate(1503.24, None, None), "1500"),
        (Estimate(99.9712, None, None), "99.97"),
        (None, "—"),
    ],
)
def test_digits_match_the_interval(estimate, text):
    assert format_estimate(estimate) == text


def test_the_decimal_mark_follows_the_locale(monkeypatch):
    monkeypatch.setattr(numbers, "_decimal_point", ",")
    assert format_estimate(around(0.574, 0.003)) == "0,574 ± 0,003"


@given(st.floats(1e-4, 1e9), st.floats(1e-7, 0.9))
def test_rounding_loses_little_of_the_value_or_the_margin(value, share):
    text = format_estimate(around(value, value * share))
    if " ± " not in text:
        # Only where rounding would reach 0, 1 or 100 are the ends given instead.
        ends = [value * (1 + side * share) for side in (-1, 0, 1)]
        assert share > 0.6 or any(abs(e - w) < value * share for e in ends for w in (1, 100))
        return
    shown, margin = map(float, text.split(" ± "))
    assert abs(shown - value) <= 0.26 * value * share
    assert margin == pytest.approx(value * share, rel=0.26)


@pytest.mark.parametrize(
    ("estimate", "baseline", "text"),
    [
        (around(110, 0.1), around(100, 0.1), "+10.0%"),
        (around(50, 3), around(100, 4), "−50%"),
        (around(104.9, 3), around(100, 4), "≈ 0"),
        (around(105.1, 3), around(100, 4), "+5%"),
        (around(1, 0), around(1, 0), "≈ 0"),
        (around(0.5, 0), around(1, 0), "−50.0%"),
        (Estimate(120, None, None), around(100, 1), "+20%"),
        (Estimate(120, 120, None), around(100, 1), "None"),
        (around(1, 0), around(0, 0), "None"),
        (None, around(1, 0), "None"),
    ],
)
def test_a_change_is_shown_only_as_far_as_it_is_known(estimate, baseline, text):
    assert str(relative_change(estimate, baseline)) == text
