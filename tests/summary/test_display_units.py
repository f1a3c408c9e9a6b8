"""Tests that results are shown in the user's time unit and the project's currency."""

from types import SimpleNamespace

import numpy as np
import pytest

from ismpn_desktop import from_rows
from ismpn_desktop.exchange.report.content import report_content
from ismpn_desktop.formatting.display import set_display
from ismpn_desktop.model.results import Estimate
from ismpn_desktop.summary.indicators import COST, MTBF, MTTR
from ismpn_desktop.summary.reliability import RELIABILITY, reliability_section


@pytest.fixture
def project():
    row = {"id": "a", "law": "exponential", "mean_life": "2 years", "replace_time": 1}
    return from_rows([row | {"cost": "5 €"}], on_notice=len)


def test_an_exponential_life_in_years(project):
    set_display(times="years")
    values = RELIABILITY.defaults | {"at": 8760.0}
    section = reliability_section(project.scenario(), None, values, ["exact"])
    rows = dict(section.tables[0].rows)
    assert rows["Mean life, yr"] == pytest.approx(2)
    assert rows["Residual life at 1 yr, yr"] == pytest.approx(2, rel=1e-3)
    assert rows["Survival P(1 yr)"] == "0.6065"
    survival, _, hazard = section.charts
    assert (hazard.title, hazard.x_label, hazard.y_label) == ("Hazard", "Time, yr", "λ(t), 1/yr")
    assert hazard.series[0].y == pytest.approx(0.5, rel=1e-3)
    assert survival.series[0].y == pytest.approx(np.exp(-survival.series[0].x / 2), rel=1e-3)


def test_each_indicator_takes_the_unit_that_suits_it():
    set_display(times="suited", currency="€")
    mtbf, mttr, cost = (Estimate(x, 0.9 * x, 1.1 * x) for x in (87600, 0.5, 30))
    figures = SimpleNamespace(mtbf=mtbf, mttr=mttr, cost_per_hour=cost)
    assert [indicator.text_with_unit(figures) for indicator in (MTBF, MTTR, COST)] == [
        *("10.0 ± 1.0 yr", "30 ± 3 min", "30 ± 3 €")
    ]
    assert (MTBF.heading(figures), COST.heading(figures)) == (
        "MTBF T₀, yr",
        "Cost per hour cₑ, €/h",
    )


def test_a_report_is_in_hours_and_in_its_own_currency(project):
    set_display(times="years", currency="$")
    sections = report_content(project, for_sheet=True).all_sections
    headings = {
        heading for section in sections for table in section.tables for heading in table.headings
    }
    assert {"Mean life μ, h", "Price, €"} <= headings
    assert not [heading for heading in headings if "yr" in heading or "$" in heading]
