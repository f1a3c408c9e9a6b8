"""Amounts with units and currencies are read alike when typed and in a table, in any display
unit.
"""

import random

import pytest

from ismpn_desktop import from_rows
from ismpn_desktop.exchange.structures.vocabulary import FAILURE_RATE
from ismpn_desktop.formatting.display import TIME_CHOICES, set_display, time_text
from ismpn_desktop.formatting.numbers import set_decimal_point
from ismpn_desktop.model.currency import CURRENCY
from ismpn_desktop.model.element import ELEMENT_FIELDS
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.settings import SETTINGS
from ismpn_desktop.model.uncertainty_ranges import parse_range
from ismpn_desktop.studies.optimisers.sweep import SWEEP
from ismpn_desktop.studies.selective_assembly import SELECTION
from tests.diagnostics import refused

LIFE, PRICE, RANGE = (
    ELEMENT_FIELDS["mean_life"],
    ELEMENT_FIELDS["cost"],
    ELEMENT_FIELDS["mean_life_range"],
)
DOWNTIME = SETTINGS["downtime_cost"]


def imported_mean_life(column, text):
    """Return the mean life of a part that is imported with this text in this column."""
    project = from_rows([{"id": "a", "replace_time": 1, column: text}], on_notice=len)
    return project.structure["a"].mean_life


@pytest.mark.parametrize(
    ("text", "hours"),
    {
        "30 min": 0.5, "5 years": 43800, "2 роки": 17520, "1,5 d": 36, "1.5 року": 13140,
        "48min": 0.8, "1:30": 1.5, "10 000 h": 1e4, "2e3 год": 2000, "6 months": 4380, "7": 7,
    }.items(),
)  # fmt: skip
def test_a_time_reads_alike_typed_and_in_a_table(text, hours):
    assert LIFE.parse(text) == imported_mean_life("mean_life", text) == hours


@pytest.mark.parametrize(
    ("text", "rate"),
    {
        "3 /year": 3 / 8760, "50 FIT": 5e-8, "2e-6 1/h": 2e-6, "4 per 1000 h": 0.004,
        "2 на рік": 2 / 8760, "6/day": 0.25, "2 /min": 120, "1e-4": 1e-4,
    }.items(),
)  # fmt: skip
def test_a_rate_reads_alike_typed_and_in_a_table(text, rate):
    assert FAILURE_RATE.parse(text) == pytest.approx(rate, rel=1e-14)
    assert imported_mean_life("failure_rate", text) == pytest.approx(1 / rate)


@pytest.mark.parametrize(
    ("field", "text", "code"),
    [
        (LIFE, "5 m", "minutes_or_months"),
        (LIFE, "3 /year", "rate_instead_of_time"),
        (LIFE, "3 per year", "rate_instead_of_time"),
        (LIFE, "50 FIT", "rate_instead_of_time"),
        (LIFE, "5 km", "not_a_known_unit"),
        (LIFE, "1 h 30 min", "not_a_known_unit"),
        (FAILURE_RATE, "5 years", "time_instead_of_rate"),
        (PRICE, "5 h", "unexpected_time"),
    ],
)
def test_a_unit_of_another_kind_is_refused_in_both(field, text, code):
    with refused(code):
        field.parse(text)
    with refused(code):
        imported_mean_life(field.name, text)


def test_per_cent_is_a_share_only_where_the_field_is_not_in_per_cent():
    assert SETTINGS["discount_rate"].parse("5%") == SETTINGS["precision"].parse("5 %") == 5
    assert ELEMENT_FIELDS["test_coverage"].parse("90%") == 0.9


def test_a_list_takes_units():
    assert SELECTION["scales"].parse("1 yr; 10 d; 5") == (8760, 240, 5)
    assert SELECTION["scales"].parse("2 years") == (17520,)


@pytest.mark.parametrize(
    ("text", "ends"),
    [("1..5 years", (8760, 43800)), ("30 min - 2 h", (0.5, 2)), ("1e-3..2", (0.001, 2))],
)
def test_a_range_takes_units(text, ends):
    assert (parse_range(text).low, parse_range(text).high) == ends


def test_a_price_may_carry_only_the_projects_currency():
    set_display(currency="EUR")
    assert [PRICE.parse(x) for x in ("12 €", "€12", "12 eur", "1.2 k€")] == [12, 12, 12, 1200]
    assert DOWNTIME.parse("100 €/h") == DOWNTIME.parse("2400 per day") == 100
    for field, text in (
        (PRICE, "$12"),
        (DOWNTIME, "5 $/h"),
        (ELEMENT_FIELDS["cost_range"], "5..9 $"),
    ):
        with refused("amount_in_other_currency", currency="EUR"):
            field.parse(text)
    set_display(currency="k€")
    assert PRICE.parse("12 k€") == 12
    set_display(currency="")
    with refused("project_has_no_currency"):
        PRICE.parse("12 €")
    assert (PRICE.title, DOWNTIME.title) == ("Price", "Downtime cost, per hour")


@pytest.mark.parametrize("text", ["x" * 13, "1000 $", "a\0b"])
def test_a_currency_is_short_and_has_no_digits(text):
    with refused("invalid_currency", limit=12):
        CURRENCY.parse(text)


def test_a_bare_number_is_in_the_unit_of_the_title():
    set_display(times="years")
    life, rate = LIFE.in_display_units(), FAILURE_RATE.in_display_units()
    assert (life.title, life.parse("5"), life.parse("5 h")) == ("Mean life μ, yr", 43800, 5)
    assert (rate.title, rate.parse("2")) == ("Failure rate λ, 1/yr", 2 / 8760)
    assert RANGE.in_display_units().parse("1..5") == "1..5 yr"
    assert RANGE.in_display_units().format("500..4000") == "500..4000 h"
    assert RANGE.in_display_units().parse("x3") == "x3"
    assert SETTINGS["hours_per_year"].in_display_units().parse("4000") == 4000
    assert (LIFE.title, LIFE.parse("5"), LIFE.format(8760.0)) == ("Mean life μ, h", 5, "8760")


def test_with_automatic_units_a_bare_number_is_refused():
    set_display(times="suited")
    assert [time_text(h) for h in (0.5, 100, 720, 17520)] == ["30 min", "100 h", "30 d", "2 yr"]
    for field, text in ((LIFE, "5"), (FAILURE_RATE, "5"), (RANGE, "1..5")):
        with refused("unit_needed"):
            field.in_display_units().parse(text)
    assert ELEMENT_FIELDS["replace_time"].in_display_units().parse("0") == 0


@pytest.mark.parametrize("mark", ".,")
@pytest.mark.parametrize("times", [key for key in TIME_CHOICES if key != "h"])
def test_text_shown_in_one_unit_reads_the_same_in_any_other(times, mark):
    rng = random.Random(1)
    set_decimal_point(mark)
    try:
        for field in (LIFE, FAILURE_RATE) * 50:
            value = 10 ** rng.uniform(-8, 9)
            set_display(times=times)
            text = field.in_display_units().format(value)
            set_display(times=rng.choice(list(TIME_CHOICES)))
            assert field.in_display_units().parse(text) == pytest.approx(value, rel=1e-5)
    finally:
        set_decimal_point(".")


def test_a_sweeps_ends_are_in_the_unit_of_its_input():
    given = SWEEP.overridden(Project(), {"input": "horizon", "low": "1 year", "high": 9000})
    assert (given["low"], given["high"]) == (8760, 9000)
    assert SWEEP.overridden(Project(), {"input": "discount_rate", "low": "5%"})["low"] == 5
    with refused("unexpected_time"):
        SWEEP.overridden(Project(), {"input": "cost", "low": "1 year"})
