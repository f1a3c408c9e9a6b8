"""Tests of importing life data in the many layouts in which people keep it. Figures are made up."""

import random
import shlex
from contextlib import suppress

import numpy as np
import pytest

from ismpn_desktop.core.errors import InputError
from ismpn_desktop.exchange.life_data.importing import read_life_data
from ismpn_desktop.exchange.life_data.text_export import records_to_text
from ismpn_desktop.exchange.life_data.vocabulary import LIFE_FIELDS
from ismpn_desktop.exchange.reading.context import ImportChoices
from ismpn_desktop.studies.life_data_fits import fit_records
from ismpn_desktop.studies.life_data_inputs import FIT
from ismpn_desktop.summary.studies.life_data import fit_section
from tests.diagnostics import assert_has, refused


def read(text, flags=""):
    """Import life data whose rows are separated by |, with answers given as command-line flags."""
    choices, words = ImportChoices(), shlex.split(flags)
    for option, answer in zip(words[::2], words[1::2], strict=True):
        choices = choices.with_answer(option.removeprefix("--"), answer)
    return read_life_data(None, text.replace("|", "\n"), choices)


def in_short_notation(lives, over=1):
    """Write lives as text: 5 is a failure, 5+ is still running, and 2-5 failed in that interval."""
    ends = zip(lives.last_working / over, lives.time / over, lives.event, strict=True)
    return " ".join(
        f"{a:g}-{b:g}" if a < b else f"{b:g}" if failed else f"{b:g}+" for a, b, failed in ends
    )


def lives_of(text, flags="", over=1):
    """Import the text and return its pooled lives in short notation, divided by `over`."""
    return in_short_notation(read(text, flags).records.pooled().lives, over)


@pytest.mark.parametrize(
    "text",
    [
        "Hours,Censoring Type|5,Failed|7,Right",
        "Hours,Result|5,Failure|7,Still running",
        "Hours,Code|5,F|7,S",
        "time,status|5,F|7,",
        "time,censored|5,|7,x",
        "time,censored|5,F|7,T",
        "time,Failure Mode|5,Seal leak|7,Censored",
        "Напрацювання;Стан|5;відмовив|7;в експлуатації",
        "Наработка;Результат|5;Вышел из строя|7;исправен",
        "time|5|7+",
        "Failure time,Suspension time|5,|,7",
        "Failures,Right censored|5,7",
        "Hours,Suspended hours|5,7",
        "left,right|5,5|7,",
        "time,event,n|5,1,1|6,1,0|7,0,1",
        "time,failed,suspended|5,1,0|7,0,1",
        "time,event,temperature|5,1,80|7,0,120",
        "time,event,Weight|5,1,83|7,0,49",
        "time,event,Number|5,1,1034|7,0,8297",
        "Sample,time,event|1034,5,1|8297,7,0",
        "Bench,time,event|2,5,1|1,7,0",
    ],
)
def test_a_failure_and_a_survivor(text):
    assert lives_of(text) == "5 7+"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("time,failed,suspended|5,2,0|7,1,2", "5 5 7 7+ 7+"),
        ("Lower Upper Event Count|1 1 Left 1|1 2 Interval 1|2 2 Right 2", "0-1 1-2 2+ 2+"),
        ("hours,inspected,failed|4,1,0|6,3,2", "4+ 0-6 0-6 6+"),
        ("inspection time,failed,suspended|4,2,0|6,1,1", "0-4 0-4 4-6 6+"),
        ("time,unit,event|2,days,1|5,h,0", "48 5+"),
        ("time,event|0,0|4,1", "0+ 4"),
        ("time,start|50,10|70,20", "50 70"),
        ("time,Comment|5,leak|7,leak|9,", "5 7 9"),
        ("Installed,time|2021-01-03,4|2021-02-03,2", "4 2"),
        ("Date,Hours|2021-01-03,4000|2021-02-03,2000", "4000 2000"),
        ("Machine,time,event|a,5,1|a,2,0|b,3,1|a,6,1|b,1,1", "5 2+ 3 6 1"),
        ("Lower,Upper,Type,Count|0,2,Left,1|2,4,Interval,2|4,,Right,1", "0-2 2-4 2-4 4+"),
        ("left,right|,2|3,3|2,4|4,Inf", "0-2 3 2-4 4+"),
        ("start,stop|0,2|2,4|4,", "0-2 2-4 4+"),
        ("time,status|2,left censored|3,failed", "0-2 3"),
        ("time|<2|2-4|>4", "0-2 2-4 4+"),
        ("start,stop,event|1,5,1|2,7,0", "5 7+"),
        ("id,time,status|a,2,1|a,5,1|a,6,0|b,1,1|b,3,1|b,6,0", "2 3 1+ 1 2 3+"),
        ("unit,time between failures,event|a,5,1|b,4,1|a,2,1|a,1,0", "5 2 1+ 4"),
        ("cumulative time,status|2,failed|3,PM|7,failed|9,running", "2 1+ 4 2+"),
    ],
)
def test_counts_inspections_and_histories(text, expected):
    assert lives_of(text) == expected


@pytest.mark.parametrize(
    ("text", "quoted", "flags", "expected"),
    [
        ("time,event|5,1|,1|7,0", "Row 3, column A", "--value A:=skip", "5 7+"),
        ("time,status|5,2|7,1", "“2” (1)", "--value B:2=failed --value B:1=running", "5 7+"),
        ("time,status|5,F|6,S|7,", "empty (1)", "--value B:=running", "5 6+ 7+"),
        ("time,status|5,Removed|7,F", "“Removed”", "--value B:Removed=failed", "5 7"),
        ("time,cens|5,0|7,1", "“0”, “1”", "--column B=censored", "5 7+"),
        ("time,x|5,A|7,B|8,B", "“B” (2)", "--value B:B=running --value B:*=failed", "5 7+ 8+"),
        ("time,side|5,Left|7,Right", "“Left”", "--column B=ignore", "5 7"),
        ("time,mode|5,Leak|7,", "empty (1)", "--value B:=running", "5 7+"),
        ("time,mode|5,Leak|7,Removed for access", "“Removed for", "--value B:*=running", "5 7+"),
        ("time,event,w|5,1,1|7,0,2", "“1”, “2”", "--column C=quantity", "5 7+ 7+"),
        ("time,event,seen|5,1,4|7,1,5|9,1,7|12,1,9", "“4”", "--column C=lower", "4-5 5-7 7-9 9-12"),
        ("L,U,T|5,8,1|6,inf,2", "“1”, “2”", "--column C=entry", "5-8 6+"),
        ("age,cumulative time|9,2|9,5", "“age”", "--column A=ignore", "2 3"),
        ("Date,Duration|2021-01-03,4|2021-02-03,2", "“4”, “2”", "--column B=time", "4 2"),
        ("Hours,In service|5,no|7,yes", "“no”, “yes”", "--column B=censored", "5 7+"),
        ("Start,Stop|0,2|2,4", "“0”, “2”", "--column A=lower", "0-2 2-4"),
        ("id,time|a,5|a,2|b,3", "“a”, “b”", "--column B=running_age", "2 3 3"),
        ("id,time|a,5|a,2|b,3", "“a”, “b”", "--column B=gap", "5 2 3"),
        ("pump,time|a,2|a,5|a,6|b,1|b,3|b,7", "“a”, “b”", "--column A=serial", "2 3 1 1 2 4"),
        ("time,Comment|5,leak|7,still running", "“leak”", "--column B=ignore", "5 7"),
        ("5,1|7,0", "“5,1”", "--decimal point", "5 7+"),
        ("5,1|7,0", "“5,1”", "--decimal comma", "5.1 7"),
        ("time|0|4|6", "rows: 2", "--zeros early", "0-4 4 6"),
        ("time|0|4|6", "rows: 2", "--zeros skip", "4 6"),
        ("time,n,failures|4,2,0|6,2,1", "“2”", "--column B=inspected", "4+ 4+ 0-6 6+"),
        ("time,status,result|5,1,failed|7,1,suspended", "“suspended”", "--column C=event", "5 7+"),
    ],
)  # fmt: skip
def test_a_question_shows_the_values_and_names_the_flag(text, quoted, flags, expected):
    with pytest.raises(InputError) as error:
        read(text)
    assert quoted in str(error.value)
    assert (flags.partition(":")[0].replace("--value ", "") if "value" in flags else flags) in str(
        error.value
    )
    assert lives_of(text, flags) == expected


@pytest.mark.parametrize(
    ("start", "end"),
    [
        ("2021-02-01", "2021-03-13"),
        ("2021/2/1 06:00", "2021-03-13T08:00:00+02:00"),
        ("01.02.2021", "13.03.21"),
        ("1/2/2021", "13/3/2021"),
        ("2/1/2021 3:00 PM", "3/13/2021 15:00"),
        ("1-Feb-21", "March 13, 2021"),
        ("1 лютого 2021 р.", "13 марта 2021 г."),
        ("20210201", "44268"),
    ],
)
def test_spellings_of_dates(start, end):
    assert lives_of(f"Installed;Failure date|{start};{end}", over=24) == "40"


def test_a_span_of_days_beside_the_dates_is_no_count():
    text = "start_date,end_date,diff_days,observed|2021-01-01,2021-01-03,2,True"
    assert lives_of(text, over=24) == "2"


def test_dates_that_read_two_ways_and_units_still_in_service_are_questions():
    text = "start,stop|01/02/2021,03/02/2021|02/02/2021,"
    with refused("ambiguous_date_order", text="01/02/2021") as error:
        read(text)
    assert "--dates dmy | --dates mdy" in str(error.value)
    with refused("no_observation_end") as error:
        read(text, "--dates dmy")
    assert "--until last" in str(error.value)
    assert lives_of(text, "--dates dmy --until last", 24) == "2 1+"
    assert lives_of(text, "--dates mdy --until 2021-03-04", 24) == "59 30+"
    with refused("records_after_observation_end", date="2021-03-02"):
        read(text, "--dates mdy --until 2021-03-01")
    assert read(text, "--dates mdy --until 2021-03-04").mapping.options == {"dates": "mdy"}


@pytest.mark.parametrize(
    ("failed", "flags", "days"),
    [
        ("13.02.2024", "--since 01.02.2024 --until 01.03.2024", "12 17+"),
        ("13/02/2024", "--since 01/02/2024 --until 31/03/2024", "12 47+"),
        ("02/13/2024", "--since 02/01/2024 --until 03/01/2024", "12 17+"),
        ("05.02.2024", "--since 01/02/2024 --until 01/03/2024", "4 25+"),
        ("2024-02-13", "--since 01.02.2024 --until 01.03.2024 --dates dmy", "12 17+"),
        ("2024-02-13", "--since 02.01.2024 --until 03.01.2024 --dates mdy", "12 17+"),
        ("2024-02-13", "--since 01/02/2024 --until 31/03/2024", "12 47+"),
        ("2024-02-13", "--since 02/01/2024 --until 03/31/2024", "12 47+"),
    ],
)
def test_since_and_until_follow_the_order_of_the_tables_dates(failed, flags, days):
    assert lives_of(f"machine,date|a,{failed}", flags, 24) == days


def test_the_order_of_since_or_until_is_never_guessed_silently():
    text = "machine,date|a,2024-02-13"
    with refused("ambiguous_date_order", text="01/02/2024"):
        read(text, "--since 01/02/2024 --until last")
    with refused("ambiguous_date_order", text="03/04/2024"):
        read(text, "--since 2024-02-01 --until 03/04/2024")
    dotted = read(text, "--since 01.02.2024 --until none")
    assert_has(dotted.notices, "day_first_assumed", text="01.02.2024", severity="warning")
    assert in_short_notation(dotted.records, 24) == "12"


@pytest.mark.parametrize(
    "flags", ["--since 01/13/2024 --until last", "--since first --until 01/13/2024"]
)
def test_since_or_until_in_the_other_order_is_refused(flags):
    with refused("not_a_date", text="01/13/2024"):
        read("machine,date|a,13/01/2024", flags)


LOG = "machine,date,part|a,2021-01-03,belt|a,2021-01-05,fan|a,2021-01-08,belt|b,2021-01-07,fan"


def test_a_dated_log_gives_each_part_its_own_lives():
    with refused("no_installation_date") as error:
        read(LOG)
    assert "--since DATE | --since first" in str(error.value)
    records = read(LOG, "--since 2021-01-01 --until 2021-01-11").records
    assert in_short_notation(records.pooled().lives, 24) == "2 2 3 3+ 6 4+"
    assert in_short_notation(records.sample("part", "belt").lives, 24) == "2 5 3+ 10+"
    assert in_short_notation(records.sample("part", "fan").lives, 24) == "4 6+ 6 4+"
    assert lives_of(LOG, "--since first --until none", 24) == "2 3"


def test_modes_compete_and_parts_do_not():
    records = read("time,event,mode,part|2,1,leak,A|3,1,Wear,B|4,1,wear ,A|5,0,,B").records
    assert records.names("mode") == ["Wear", "leak"]
    assert in_short_notation(records.sample("mode", "Wear").lives) == "2+ 3 4 5+"
    assert in_short_notation(records.sample("part", "B").lives) == "3 5+"


def test_what_changes_the_answer_is_a_warning():
    notices = read("time,status,remark|5,F,a|7,,b").notices
    assert [notice.severity for notice in notices] == ["warning", "note"]


def test_repeated_errors_are_counted():
    with pytest.raises(InputError) as error:
        read("time,event" + "|x,1" * 3000)
    assert len(error.value.problems) == 7  # The question, five rows and the count.


@pytest.mark.parametrize(
    ("text", "flags"),
    [
        ("lower,upper,count,entry|,2,2,0|3,3,1,1|2,4.125,1,0|4,,9,0", ""),
        ('time,event,mode,part|2,1,"a, ""b""",Censored|1.234,0,,=1', ""),
        ("cumulative time,status|2,failed|3,PM|7,failed|9,running", ""),
        (LOG, "--since 2021-01-01 --until last"),
    ],
)
def test_records_come_back_from_their_text(text, flags):
    records = read(text, flags).records
    again = read_life_data(None, records_to_text(records)).records
    for name, column in vars(records).items():
        assert np.array_equal(column, getattr(again, name)), name


AGES, DATES = ["0", "1", "2", "3.5", "7", "9", "9", ""], ["2021-01-01", "2021-02-03", "3.4.22", ""]
CELLS = {
    **dict.fromkeys(("installed", "removed", "failed_on"), DATES),
    **dict.fromkeys(("quantity", "failures", "survivors", "inspected"), ("0", "1", "2", "")),
    **dict.fromkeys(("serial", "mode", "part", "other"), ("a", "a", "b", "")),
    **dict.fromkeys(("event", "censored"), ("1", "1", "0", "0", "left", "interval", "PM")),
}


def test_any_mix_of_columns_is_refused_or_gives_records_that_can_be_kept_and_shown():
    rng, read_count = random.Random(1), 0
    for _ in range(100):
        names = [rng.choice(["time", "time", "running_age", "gap", "upper", "removed", "readout"])]
        names += rng.sample(
            [n for n in (*LIFE_FIELDS, "other") if n not in names], rng.randint(1, 3)
        )
        rows = [[rng.choice(CELLS.get(n, AGES)) for n in names] for _ in range(rng.randint(1, 5))]
        text = "|".join(map(",".join, [names, *rows]))
        try:
            records = read(text, "--since first --until last --zeros early").records
        except InputError:
            continue
        read_count += 1
        assert ((records.entry >= 0) & (records.entry <= records.time)).all(), text
        assert in_short_notation(
            read_life_data(None, records_to_text(records)).records
        ) == in_short_notation(records), text
        values = FIT.defaults | {"by": next((n for n in names if n in ("mode", "part")), "none")}
        with suppress(InputError):
            fit_section(records, fit_records(records, values, laws=("exponential",)), values)
    assert read_count > 20


@pytest.mark.parametrize(
    ("text", "flags", "code", "values"),
    [
        (
            "time,event|5,1|7,0",
            "--until 2024-01-01",
            "unused_table_option",
            {"flag": "--until 2024-01-01"},
        ),
        ("time,event|5,1|7,0", "--sheet Lives", "unused_table_option", {"flag": "--sheet Lives"}),
        (
            "installed,removed|2021-01-01,2021-02-01",
            "--since first",
            "unused_table_option",
            {"flag": "--since first"},
        ),
        (
            "time,event,site|5,1,North|7,0,South",
            "--value site:Nroth=skip",
            "answered_value_missing",
            {"text": "Nroth"},
        ),
        (
            "time,event,n|5,1,2|7,0,1",
            "",
            "column_field_guessed",
            {"column": "C", "field": "quantity"},
        ),
        ("time,event,x|5,1,40|7,0,90", "", "possible_quantities_ignored", {"column": "C"}),
    ],
)
def test_every_guess_and_unused_answer_is_reported(text, flags, code, values):
    assert_has(read(text, flags).notices, code, **values)
