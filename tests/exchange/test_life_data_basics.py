"""Tests of importing simple life data: times, events, entry ages and their units."""

import pytest

from ismpn_desktop.core.errors import InputError
from ismpn_desktop.exchange.life_data.importing import read_life_data
from tests.diagnostics import refused
from tests.exchange.tables import places, write_xlsx


def rows(table):
    """Return each imported life as (time, event, entry)."""
    lives = table.records
    return list(zip(lives.time.tolist(), lives.event.tolist(), lives.entry.tolist(), strict=True))


@pytest.mark.parametrize(
    "text",
    [
        "time,event,entry\n12.5,1.0,0\n30,0.0,",
        "Serial\tStatus\tLife (h)\nA1\tFailed\t12.5\nA2\trunning\t30",
        "Журнал\n\nНапрацювання, год;Відмова\n12,5;так\n30;ні",
        "Наработка, мин;Цензурировано\n750;нет\n1 800;да",
        "time,event\nmin,\n750,1\n1800,0",
        "time,event\n-,-\n12.5,1\n30,0",
        "12.5\tF\n30\tS",
        "12,5;1\n30;0",
        "12.5,1\n30,0",
        "12.5 1\n30 0",
        "time event\n12.5 1\n30  0",
    ],
)
def test_each_way_of_typing_life_data_is_read(text):
    assert rows(read_life_data(None, text)) == [(12.5, True, 0), (30, False, 0)]


def test_times_alone_are_all_failures():
    lives = read_life_data(None, "time\n12,5\n1 000")
    assert rows(lives) == [(12.5, True, 0), (1000, True, 0)]
    assert lives.notices[0].code == "all_lives_taken_as_failures"


def test_units_entry_and_counts_from_a_workbook(tmp_path):
    cells = [["Age, years", "Event", "Entry, days", "Count"], [2, True, 1, 2], [1, False, 0, 1]]
    lives = read_life_data(write_xlsx(tmp_path / "lives.xlsx", Lives=cells))
    assert rows(lives) == [(17520, True, 24), (17520, True, 24), (8760, False, 0)]


def test_all_faulty_rows_are_listed(tmp_path):
    path = tmp_path / "lives.csv"
    path.write_text("time,event,entry\nx,1,\n5,0,\n5,1,6\n,1,\n5,,-1\n5,1,1", encoding="utf-8")
    with pytest.raises(InputError) as error:
        read_life_data(path)
    assert places(error.value.problems) == ["2 A", "4 C", "5 A", "6 B", "6 C"]
    assert str(error.value).startswith(f"{path}: Row 2, column A “time”: ")


@pytest.mark.parametrize(
    ("text", "code", "values", "flag"),
    [
        ("", "empty_table", {}, ""),
        ("time,event", "table_without_rows", {}, ""),
        ("x,event\n5,1", "no_time_column", {}, "--column A=time"),
        (
            "time (laps),event\n5,1",
            "unknown_column_unit",
            {"unit": "laps"},
            "--column A=time:unstated",
        ),
        ("time (km),entry (h)\n5,1", "incompatible_age_units", {}, ""),
        ("time (years),entry\n5,1", "age_column_without_unit", {"column": "B"}, ""),
        ("time\tevent\n1,200\t1", "ambiguous_decimal_mark", {"text": "1,200"}, ""),
        ("12,1\n15,0", "ambiguous_headless_row", {"text": "12,1"}, ""),
        ("time,event,censored\n5,1,1", "contradictory_status", {"rows": (2,)}, ""),
        ("time,count\n5,2000000\n6,1", "too_many_lives", {}, ""),
    ],
)
def test_refusals(text, code, values, flag):
    with refused(code, **values) as error:
        read_life_data(None, text)
    assert flag in str(error.value)


@pytest.mark.parametrize(
    ("text", "unit", "age"),
    [
        ("time\n2", "unstated", 2),
        ("time (h)\n2", "hours", 2),
        ("time (years)\n2", "hours", 17520),
        ("time\n2 days", "hours", 48),
        ("Days\n2", "hours", 48),
        ("DaysInService\n2", "hours", 48),
        ("Kilometers\n2", "km", 2),
        ("Пробег, тыс. км;Отказ\n2;да", "km", 2000),
        ("Cycles to failure\n2", "cycles", 2),
        ("Thousands of Cycles\n2", "cycles", 2000),
        ("Mileage\n2", "unstated", 2),
    ],
)
def test_the_unit_of_the_ages(text, unit, age):
    lives = read_life_data(None, text)
    assert (lives.unit, lives.records.time.tolist()) == (unit, [age])


@pytest.mark.parametrize("text", ["Time,Censor\n5,1\n6,0", "Hours\tCode\n5\tyes\n6\tno"])
def test_survivors_under_an_unknown_heading_are_not_taken_for_failures(text):
    with refused("ambiguous_status_codes", column="B"):
        read_life_data(None, text)


def test_a_second_heading_is_not_taken_for_a_unit():
    assert read_life_data(None, "time,serial\n5,A7\n6,A8").records.time.tolist() == [5, 6]
