"""Tests of the section on reliability without repair."""

import math

import numpy as np
import pytest

from ismpn_desktop.summary.reliability import RELIABILITY, reliability_section
from tests.objects import part, scenario, table_1


def test_a_weibull_part_matches_its_closed_forms():
    weibull = scenario(part(law="weibull", shape=2.0, mean_life=100 * math.sqrt(math.pi) / 2))
    section = reliability_section(weibull, None, {"at": 50.0, "gamma": 95.0, "age": 100.0})
    assert [float(value) for _, value in section.tables[0].rows] == pytest.approx(
        [
            88.6227,
            math.sqrt(4 / math.pi - 1),
            100 * math.sqrt(-math.log(0.95)),
            math.exp(-0.25),
            1 - math.exp(-0.25),
            88.6227 * math.e * math.erfc(1),
        ],
        rel=1e-4,
    )
    survival, density, hazard = (chart.series[0] for chart in section.charts)
    assert survival.y == pytest.approx(np.exp(-((survival.x / 100) ** 2)), rel=1e-4)
    assert hazard.y == pytest.approx(2e-4 * hazard.x, rel=1e-3)
    assert density.y == pytest.approx(survival.y * hazard.y)


def test_both_methods_for_an_assembly():
    section = reliability_section(table_1().scenario(), "2", RELIABILITY.defaults)
    assert section.tables[0].rows[0][1:] == pytest.approx((4472, 3021), abs=1)
    assert section.tables[0].rows[3][0] == "Survival P(2000 h)"


def test_an_age_that_is_never_reached_has_no_residual_life():
    section = reliability_section(scenario(part()), None, {"at": 0.0, "gamma": 90.0, "age": 1e15})
    assert [row[1] for row in section.tables[0].rows[3:]] == ["1", 0, "fails before that age"]
