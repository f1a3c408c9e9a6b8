"""Tests of importing simple life data: times, events, entry ages and their units."""

import pytest

from ismpn_desktop.core.errors import InputError
from ismpn_desktop.exchange.life_data.importing import read_life_data
from tests.exchange.tables import write_xlsx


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
    assert "every life is a failure" in lives.notices[0]


def test_units_entry_and_counts_from_a_workbook(tmp_path):
    cells = [["Age, years", "Event", "Entry, days", "Count"], [2, True, 1, 2], [1, False, 0, 1]]
    lives = read_life_data(write_xlsx(tmp_path / "lives.xlsx", Lives=cells))
    assert rows(lives) == [(17520, True, 24), (17520, True, 24), (8760, False, 0)]


def test_all_faulty_rows_are_listed(tmp_path):
    path = tmp_path / "lives.csv"
    path.write_text("time,event,entry\nx,1,\n5,0,\n5,1,6\n,1,\n5,,-1\n5,1,1", encoding="utf-8")
    with pytest.raises(InputError) as error:
        read_life_data(path)
    places = [problem.message.partition(" “")[0] for problem in error.value.problems]
    expected = ["2 A", "4 C", "5 A", "6 B", "6 C"]
    assert places == ["{}: Row {}, column {}".format(path, *place.split()) for place in expected]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "empty"),
        ("time,event", "no rows"),
        ("x,event\n5,1", "No column is headed “time”.*--column A=time"),
        ("time (laps),event\n5,1", "unit “laps”.*--column A=time:unstated"),
        ("time (km),entry (h)\n5,1", "mix units"),
        ("time (years),entry\n5,1", "needs a unit"),
        ("time\tevent\n1,200\t1", "ambiguous"),
        ("12,1\n15,0", "one time, or a time and an event"),
        ("time,event,censored\n5,1,1", "contradicts"),
        ("time,count\n5,2000000\n6,1", "At most"),
    ],
)
def test_refusals(text, cause):
    with pytest.raises(InputError, match=cause):
        read_life_data(None, text)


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
    with pytest.raises(InputError, match=r"Column B .* may say which lives ended in a failure"):
        read_life_data(None, text)


def test_a_second_heading_is_not_taken_for_a_unit():
    assert read_life_data(None, "time,serial\n5,A7\n6,A8").records.time.tolist() == [5, 6]
