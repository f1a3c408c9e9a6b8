"""Tests of the Markov chain of passive duplication, against SciPy's matrix exponential."""

import itertools
import math

import numpy as np
import pytest
from scipy import integrate, linalg

from ismpn_desktop.core.errors import InputError
from ismpn_desktop.studies.duplication import (
    DUPLICATION,
    DuplicationChain,
    build_chain,
    inputs_from_element,
)
from tests.objects import table_1

RATES = (0.002, 0.004, 0.003, 0.006, 0.05, 0.02)


def generator(rates):
    """Return the chain's generator matrix, written out by hand."""
    a, b, c, d, m, n = rates
    return np.array(
        [
            [-a, a, 0, 0, 0],
            [0, -b, b, 0, 0],
            [m, 0, -m - c, c, 0],
            [0, 0, 0, -d, d],
            [0, 0, n, 0, -n],
        ]
    )


def test_reference_figures():
    chain = DuplicationChain(RATES)
    expected = [
        [0.83956418, 0.14958464, 0.00959538, 0.00111506, 0.00014074],
        [0.63924109, 0.31902574, 0.02547757, 0.01252403, 0.00373158],
        [0.6385696, 0.3192848, 0.02554278, 0.01277139, 0.00383142],
    ]
    probabilities = np.vstack([chain.probabilities([100, 1000]), chain.steady_state])
    assert probabilities == pytest.approx(np.array(expected), abs=1e-8)
    assert chain.hours_sound(100, 1000) == pytest.approx(607.6772, abs=1e-4)
    assert chain.mean_time_to_failure == pytest.approx(13750)


def test_every_pattern_of_zero_rates_matches_the_matrix_exponential():
    for pattern in itertools.product([0, 1], repeat=6):
        rates = tuple(rate * keep for rate, keep in zip(RATES, pattern, strict=True))
        chain, q = DuplicationChain(rates), generator(rates)
        assert chain.probabilities(700) == pytest.approx(linalg.expm(q * 700)[0], abs=1e-12)
        assert chain.steady_state == pytest.approx(linalg.expm(q * 1e6)[0], abs=1e-9)
        if all(pattern[:4]):
            first_passage = np.linalg.solve(-q[:4, :4], np.ones(4))[0]
            assert chain.mean_time_to_failure == pytest.approx(first_passage)
        else:
            assert chain.mean_time_to_failure is None


def test_hours_sound_are_the_integral_of_the_probability():
    rates = (0.3, 2.0, 0.7, 0.1, 0, 5.0)
    expected = integrate.quad(lambda t: linalg.expm(generator(rates) * t)[0, 0], 2, 9)[0]
    assert DuplicationChain(rates).hours_sound(2, 9) == pytest.approx(expected)
    assert DuplicationChain((0,) * 6).hours_sound(2, 9) == 7
    assert DuplicationChain(rates).hours_sound(9, 9) == 0


def test_rates_far_apart_keep_small_probabilities():
    for rates in itertools.product([1e-9, 1e3], repeat=6):
        chain = DuplicationChain(rates)
        probabilities = chain.probabilities([0, 1e-6, 1, 1e9, 1e15])
        assert probabilities.min() >= 0
        assert probabilities.sum(1) == pytest.approx(1, abs=1e-14)
        assert probabilities[-1] == pytest.approx(chain.steady_state, rel=1e-9, abs=0)
    slow = DuplicationChain((1e-9, 1e3, 1e3, 1e3, 0, 0))
    assert slow.probabilities(3e9)[0] == pytest.approx(math.exp(-3), rel=1e-12)
    assert slow.hours_sound(0, 1e15) == pytest.approx(1e9, rel=1e-12)


def test_without_a_reserve():
    alone = DuplicationChain(RATES).without_reserve
    assert alone.mean_time_to_failure == 750
    assert alone.availability(alone.steady_state) == pytest.approx(750 / 770)


@pytest.mark.parametrize(
    ("field", "value", "code"),
    [
        ("since", 2000, "interval_ends_before_start"),
        ("main_repair", 1e-300, "transition_rate_too_small"),
    ],
)
def test_bad_input_names_its_field(field, value, code):
    with pytest.raises(InputError) as error:
        build_chain(DUPLICATION.defaults | {field: value})
    assert [(problem.code, problem.field) for problem in error.value.problems] == [(code, field)]


def test_it_starts_from_an_elements_life_and_quickest_replacement():
    alone = build_chain(inputs_from_element(table_1().scenario("1"), "111", None)).without_reserve
    assert alone.mean_time_to_failure == pytest.approx(10000)
    assert alone.rates[4] == 2
