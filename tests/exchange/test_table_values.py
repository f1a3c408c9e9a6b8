"""Tests of reading headings, units and numbers, and of what is assumed where they are missing."""

import pytest

from ismpn_desktop.exchange.reading.context import ImportChoices
from ismpn_desktop.exchange.structures.vocabulary import structure_vocabulary
from ismpn_desktop.formatting.units import spelling_key
from tests.diagnostics import assert_has
from tests.exchange.tables import places, problems, read


def read_element(heading, cell, **choices):
    """Import a table of one element that has these extra headings and cells, and return it."""
    return read(f"id\tparent\t{heading}\na\t\t{cell}", **choices).structure["a"]


def test_every_heading_names_its_own_field():
    vocabulary = structure_vocabulary()
    for field in vocabulary.fields.values():
        for heading in (field.name, field.label, field.title, *field.headings):
            meaning = vocabulary.meaning(heading.upper())
            assert spelling_key(heading) and meaning.field is field, heading
            assert meaning.unit or not meaning.unit_text, heading


@pytest.mark.parametrize(
    ("heading", "cell", "name", "value"),
    [
        ("MTBF [years]", "2", "mean_life", 17520),
        ("mean_life_days", "2", "mean_life", 48),
        ("MeanLife in hours", "2", "mean_life", 2),
        ("Напрацювання, тис. год", "2", "mean_life", 2000),
        ("Средняя наработка, лет", "2", "mean_life", 17520),
        ("Время замены, час", "2", "replace_time", 2),
        ("Час заміни, хв.", "48", "replace_time", 0.8),
        ("MTTR", "30 min", "replace_time", 0.5),
        ("MTTR", "1:45", "replace_time", 1.75),
        ("Failure rate (FIT)", "500", "mean_life", 2e6),
        ("FPMH", "4", "mean_life", 250_000),
        ("Failures per million hours", "4", "mean_life", 250_000),
        ("Failure rate, per 10^6 h", "4", "mean_life", 250_000),
        ("Failure rate (1/1,000,000 h)", "4", "mean_life", 250_000),
        ("λ·10⁶, 1/ч", "4", "mean_life", 250_000),
        ("Інтенсивність відмов, 10⁻⁶ 1/год", "4", "mean_life", 250_000),
        ("Failure rate, 1/year", "2", "mean_life", 4380),
        ("failure_rate", "1e-4", "mean_life", 10_000),
        ("CV, %", "40", "variation", 0.4),
        ("CV", "40%", "variation", 0.4),
        ("Price", "$1,200.50", "cost", 1200.5),
        ("Ціна, тис. грн", "1,5", "cost", 1500),
        ("cost", "1.234.567,5", "cost", 1234567.5),
        ("cost", "1'234", "cost", 1234),
        ("Кол-во, шт.", "3,0", "quantity", 3),
        ("Закон", "Вейбулла", "law", "weibull"),
        ("law", "E", "law", "exponential"),
        ("Резервування", "Ненавантажене", "redundancy", "cold"),
        ("off", "Так", "off", True),
        ("factors", "heat = 1,5; dust=2", "factors", (("heat", 1.5), ("dust", 2))),
    ],
)
def test_units_and_spellings(heading, cell, name, value):
    assert getattr(read_element(heading, cell), name) == value


@pytest.mark.parametrize(
    "heading", ["MTTF (km)", "MTTF cycles", "Наработка, год", "Failure rate", "λ (per demand)"]
)
def test_an_unclear_unit_is_a_question(heading):
    text = f"id\tparent\t{heading}\na\t\t2"
    (question,) = problems(text)
    answer = question.answers[0][0]
    settled = read(text, columns=ImportChoices().with_answer(question.option, answer).columns)
    assert settled.structure["a"].mean_life in (2, 0.5)
    assert read(text, columns={"C": "ignore"}).structure["a"].mean_life is None


def test_columns_chosen_by_the_user():
    text = "Foo;Bar;Baz (years);MTTF\na;;;\nb;a;2;7"
    columns = {"foo": "id", "B": "parent", "Baz (years)": "mean_life"}
    assert read(text, columns=columns).structure["b"].mean_life == 17520
    assert read(text, columns=columns | {"C": "mean_life:min"}).structure["b"].mean_life == 2 / 60
    assert_has(problems(text, columns=columns | {"Qux": "cost"})[0], "unknown_column", name="Qux")
    error = problems(text, columns=columns | {"D": "colour"})[0]
    assert_has(error, "unknown_column_field", name="colour")


def test_two_columns_for_one_field():
    (question,) = problems("id,parent,MTTF,MTBF\na,,1,2")
    assert [answer for answer, _ in question.answers] == ["C=ignore", "D=ignore"]
    assert read("id,parent,MTTF,MTBF\na,,,2").structure["a"].mean_life == 2
    imported = read("id,Description,Name\na,Long story,Shaft")
    assert imported.structure["a"].name == "Shaft"
    assert_has(imported.notices, "columns_ignored", names=("B “Description”",))


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("id;cost;variation\na;1,000;0.5", 1000),
        ("id;cost;variation\na;1,000;0,5", 1),
        ("id;cost;variation\na;1.000;0,5", 1000),
        ("id;cost;mean_life\na;1,000;2,000,000", 1000),
        ('id,cost,variation\na,"1,000",0.5', 1000),
        ("id,cost\na,1.000", 1),
    ],
)
def test_other_cells_settle_a_thousands_separator(text, value):
    imported = read(text)
    assert imported.structure["a"].cost == value
    assert_has(imported.notices, "decimal_mark_inferred", value=value)


@pytest.mark.parametrize(
    "text",
    ['id,cost\na,"1,250"', "id\tcost\na\t1,250", "id;cost;variation;shape\na;1,250;0.5;2,5"],
)
def test_an_ambiguous_number_is_a_question(text):
    (question,) = problems(text)
    assert question.option == "decimal"
    assert_has(question, "ambiguous_decimal_mark", rows=(2,), field="cost")
    assert read(text, decimal="point").structure["a"].cost == 1250
    assert read(text, decimal="comma").structure["a"].cost == 1.25


def test_all_faulty_rows_are_listed_in_order():
    rows = [
        "id,parent,law,mean_life,quantity,off",
        "r,,,,,",
        "a,r,dn,0,1,",
        "b,r,dn,-5,1.5,",
        "c,r,gauss,NaN,1,",
        "d,x,dn,1e999,1,maybe",
        "a,r,dn,#DIV/0!,1,",
        ",r,dn,1,1,",
    ]
    expected = ["3 D", "4 D", "4 E", "5 C", "5 D", "6 D", "6 F", "6 B", "7 D", "7 A", "8 A"]
    assert places(problems("\n".join(rows))) == expected


def test_mixed_currencies_are_refused():
    assert_has(problems("id,parent,cost\na,,$5\nb,a,€4")[0], "mixed_currencies_in_column")


def test_variation_is_defaulted_only_without_its_column():
    imported = read("id,parent,law,mean_life\nr,,,\na,r,,5\nb,r,weibull,5\nc,r,dn,")
    assert [e.variation for e in imported.structure] == [None, 1, None, 1]
    assert_has(imported.notices, "no_variation_column", rows=(3, 5))
    assert_has(imported.notices, "rows_without_mean_life", rows=(5,))
    assert read("id,mean_life,variation\na,5,").structure["a"].variation is None


def test_failure_rates():
    imported = read("id,parent,law,FPMH,MTTF\nr,,,,\na,r,,3,333333\nb,r,dn,4,\nc,r,,,70")
    assert [(e.law, e.mean_life) for e in imported.structure][1:] == [
        ("exponential", 333333),
        ("dn", 250_000),
        ("exponential", 70),
    ]
    assert_has(imported.notices, "rate_taken_as_exponential", rows=(3,))


@pytest.mark.parametrize(
    ("heading", "law"),
    [
        ("MTBF", "exponential"),
        ("MTTF (years)", "exponential"),
        ("Mean time between failures", "exponential"),
        ("Наработка на отказ, ч", "exponential"),
        ("mean_life", "dn"),
        ("Середній ресурс", "dn"),
    ],
)
def test_an_mtbf_alone_is_a_constant_rate(heading, law):
    assert read_element(heading, "5").law == law


def test_an_mtbf_keeps_a_law_or_a_variation():
    imported = read("id,parent,law,MTBF,CV\nr,,,,\na,r,dn,5,\nb,r,,5,1\nc,r,,5,")
    assert [imported.structure[i].law for i in "abc"] == ["dn", "dn", "exponential"]


def test_a_rate_and_a_life_that_disagree():
    question, fault = problems("id,FPMH,MTTF\na,4,1000")
    assert [answer for answer, _ in question.answers] == ["B=ignore", "C=ignore"]
    assert_has(fault, "rate_contradicts_mean_life", rate=250_000, mean=1000)
